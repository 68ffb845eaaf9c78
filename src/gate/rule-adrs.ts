import type { AdrFolders } from "../adr/folders.ts";
import { loadAdr } from "../adr/load.ts";
import type { Adr } from "../adr/read.ts";
import { namedIn, statedSeverities } from "../adr/rule.ts";
import { isRecord } from "../adr/template.ts";
import type { AdrConfig } from "../config/adr.ts";
import { Failure } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import { once, onceEach } from "../once.ts";
import { isInForce } from "../rule/rule.ts";
import { severityMismatch } from "./agreement.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { recordProblems } from "./record.ts";
import { adrLinkOf, type Rules, rulesIn } from "./rules.ts";

/** The rules that stay in force while the merge takes their ADR away, or makes it say something else. */
export async function lostAdrs(
  pull: PullRequest,
  folders: AdrFolders,
  config: AdrConfig,
): Promise<Problem[]> {
  const { base, head, changes } = pull;
  const touched = new Map(
    changes.flatMap(({ from, path }) => (from && isRecord(from, folders) ? [[from, path]] : [])),
  );
  // Where no ADR changes, only a rule's own file can lose it.
  const rulesOf = async (tree: Tree, changed: string[]): Promise<Rules> =>
    (await rulesIn(tree, touched.size > 0 ? await tree.paths() : changed)).rules;
  const old = await rulesOf(
    base,
    changes.flatMap(({ from }) => from ?? []),
  );
  const now = await rulesOf(
    head,
    changes.map(({ path }) => path),
  );
  const [findOld, findNew] = [finder(base, config), finder(head, config)];
  const rulesNamed = onceEach((adr: Adr) => namedIn(adr, [...now.keys()]));
  const severities = onceEach((adr: Adr) => statedSeverities(adr, [...rulesNamed(adr)]));
  const records = once(async () => (await head.paths()).filter((path) => isRecord(path, folders)).reverse());
  const problems: Problem[] = [];
  for (const [id, rule] of now) {
    if (!rule || !isInForce(rule)) continue;
    const before = old.get(id);
    const [was, link] = [adrLinkOf(before), adrLinkOf(rule)];
    if (was !== undefined && was === link && !touched.has(was)) continue;
    const names = (adr: Adr): boolean => rulesNamed(adr).has(id);
    const earlier =
      before && (await (was ? findOld([was], () => true) : findOld([...touched.keys()], names)));
    if (!earlier) {
      const isDead =
        link && link !== was && !URL.canParse(link) && folders.holds(link) && !(await head.read(link));
      const message = `The rule \`${id}\` links \`${link}\`, which does not exist. Correct \`metadata.adr\` in ${rule.path}.`;
      if (isDead) problems.push({ code: "rule-without-adr", message });
      continue;
    }
    const place = touched.get(earlier.path) ?? earlier.path;
    const decides = (adr: Adr): boolean => names(adr) || (adr.path === place && !names(earlier));
    const later = await findNew([link ?? place], decides);
    if (later) {
      const [first, second] = [earlier, later].map((adr) => severities(adr).get(id));
      if (second && second !== first) problems.push(...severityMismatch(later, rule, second));
      continue;
    }
    const heir = await findNew([place, ...(await records())], decides);
    // A superseded record still leads a reader to its successor.
    if (heir && (!link || (link === place && (await head.read(link))))) continue;
    const cure = heir
      ? `Set \`metadata.adr\` in ${rule.path} to \`${heir.path}\`.`
      : "Keep that ADR in force, supersede it with one that names the rule, or retire the rule too.";
    const message = `The rule \`${id}\` stays in force but loses its ADR, \`${earlier.path}\`. ${cure}`;
    problems.push({ code: "rule-without-adr", message });
  }
  return problems;
}

/** Finds the first of some ADRs that is in force and fits. Each is read once, however many rules ask. */
function finder(
  tree: Tree,
  config: AdrConfig,
): (paths: readonly string[], fits: (adr: Adr) => boolean) => Promise<Adr | undefined> {
  const inForce = onceEach(async (path: string) => {
    const adr = await loadAdr(tree, path, config);
    return adr instanceof Failure || recordProblems(adr, "none", []).length > 0 ? undefined : adr;
  });
  return async (paths, fits) => {
    for (const path of paths) {
      const adr = await inForce(path);
      if (adr && fits(adr)) return adr;
    }
    return undefined;
  };
}
