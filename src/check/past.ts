import { Failure } from "../failure.ts";
import { hasPath, type Tree } from "../files/tree.ts";
import { logChanges } from "../git/diff.ts";
import { findCommit } from "../git/repository.ts";
import { commitTree, treeOnDemand } from "../git/trees.ts";
import { groupBy } from "../group.ts";
import { once, onceEach } from "../once.ts";
import { BASELINE_FOLDER, packagesOf } from "../rule/paths.ts";
import type { Finding } from "../scan/finding.ts";
import { type Scan, scanWith } from "../scan/scan.ts";
import { contentOf } from "../scan/source.ts";
import { earlierFindings } from "./analyses.ts";
import type { Base } from "./base.ts";
import { type Project, typesIn } from "./project.ts";

/** An entry whose variable was renamed is as old as the version of the baseline that first had it. */
const MAX_ERAS = 20;

/** The code at one earlier time, as today's rules see it. */
export interface Era {
  /** Nothing where the file did not exist, or cannot be had. */
  textOf(path: string): Promise<string | undefined>;
  findingsIn(path: string): Promise<readonly Finding[]>;
  /** All those of one project rule. */
  projectFindings(rule: string): Promise<readonly Finding[]>;
}

/** The times at which the allowed findings were counted. */
export interface Past {
  /** The latest first. */
  eras(): Promise<Era[]>;
  /** Whether a file's findings must be traced even where their counts agree. */
  isChanged(path: string): boolean;
  /** Whether this clone may lack that time's code, so that a fingerprint is all there is to go by. */
  isCut: boolean;
}

function textsOf(read: Tree["read"]): Era["textOf"] {
  return onceEach(async (path: string) => {
    const bytes = await read(path);
    const content = bytes && contentOf(bytes);
    return content && "source" in content ? content.source : undefined;
  });
}

/** A baseline file's path → its past: the commits that wrote it. All the baselines share one look at the history. */
export function baselinePasts(project: Project): (path: string) => Past {
  const { repository, scanner } = project;
  const eraAt = onceEach((commit: string): Era => {
    const files = treeOnDemand(repository, commit);
    const [textOf, types] = [textsOf(files.read), typesIn(project, files)];
    const findingsIn = async (path: string): Promise<Finding[]> =>
      (await scanner.scanText(path, (await textOf(path)) ?? "", types)).findings;
    const tree = once(() => commitTree(repository, commit));
    const projectFindings = async (rule: string): Promise<Finding[]> =>
      (await earlierFindings(project, rule, await tree())) ?? [];
    return { textOf, findingsIn: onceEach(findingsIn), projectFindings };
  });
  const history = once(async () => {
    const head = await findCommit(repository, "HEAD");
    const paths = packagesOf(await project.tree.paths()).map((folder) => folder + BASELINE_FOLDER);
    // A clone without trees cannot say, and then the latest commit must do.
    const log = head ? await logChanges(repository, head, { paths }).catch(() => []) : [];
    const writes = log.flatMap(({ commit, changes }) => changes.map(({ path }) => ({ commit, path })));
    return { head, writes: groupBy(writes, ({ path }) => path) };
  });
  return (path) => ({
    async eras() {
      const { head, writes } = await history();
      const commits = (writes.get(path) ?? []).slice(0, MAX_ERAS).map(({ commit }) => commit);
      return [...new Set([...commits, ...(head ? [head] : [])])].map(eraAt);
    },
    isChanged: () => false,
    isCut: repository.shallow || repository.partial,
  });
}

/** Runs today's rules on these files of the base, so that a rule which the change itself adds blames nobody. */
export async function basePast(
  project: Project,
  { commit, tree, changed, isChanged }: Base,
  paths: readonly string[],
): Promise<{ past: Past; scan: Scan; tree: Tree }> {
  // A file that a partial clone lacks must not pass for one without findings.
  const read = async (path: string): Promise<Buffer | undefined> => {
    const bytes = await tree.read(path);
    if (bytes || !hasPath(changed, path)) return bytes;
    const short = commit.slice(0, 7);
    throw new Failure(
      `This partial clone lacks ${path} as it was in ${short}. Run \`git diff --stat ${short}\` once, which fetches it.`,
    );
  };
  const whole: Tree = { ...tree, read };
  const scan = await scanWith(project.scanner, whole, { paths, types: typesIn(project, tree) });
  const byPath = groupBy(scan.findings, ({ path }) => path);
  const era: Era = {
    textOf: textsOf(tree.read),
    findingsIn: async (path) => byPath.get(path) ?? [],
    projectFindings: async (rule) => (await earlierFindings(project, rule, whole)) ?? [],
  };
  return { scan, tree: whole, past: { eras: async () => [era], isChanged, isCut: false } };
}
