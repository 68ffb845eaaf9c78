import type { AdrFolders } from "../adr/folders.ts";
import { loadAdr } from "../adr/load.ts";
import type { Adr } from "../adr/read.ts";
import { namesRule, statedSeverities } from "../adr/rule.ts";
import { isRecord } from "../adr/template.ts";
import type { AdrConfig } from "../config/adr.ts";
import { Failure } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import { severityMismatch } from "./agreement.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { recordProblems } from "./record.ts";
import { adrLinkOf, isInForce, rulesIn } from "./rules.ts";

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
  const rulesOf = async (tree: Tree): ReturnType<typeof rulesIn> =>
    rulesIn(
      tree,
      touched.size > 0
        ? await tree.paths()
        : changes.flatMap(({ path, from = path }) => (tree === base ? from : path)),
    );
  const [old, now] = [(await rulesOf(base)).rules, (await rulesOf(head)).rules];
  const [findOld, findNew] = [finder(base, config), finder(head, config)];
  const problems: Problem[] = [];
  for (const [id, rule] of now) {
    const before = old.get(id);
    if (!rule || !before || !isInForce(rule)) continue;
    const [was, link] = [adrLinkOf(before), adrLinkOf(rule)];
    if (was !== undefined && was === link && !touched.has(was)) continue;
    const names = (adr: Adr): boolean => namesRule(adr, id);
    const earlier = await (was ? findOld([was], () => true) : findOld([...touched.keys()], names));
    if (!earlier) continue;
    const place = touched.get(earlier.path) ?? earlier.path;
    const decides = (adr: Adr): boolean => names(adr) || (adr.path === place && !names(earlier));
    const later = await findNew([link ?? place], decides);
    if (later) {
      const [first, second] = [earlier, later].map((adr) => statedSeverities(adr, [...now.keys()]).get(id));
      if (second && second !== first) problems.push(...severityMismatch(later, rule, second));
      continue;
    }
    const records = (await head.paths()).filter((path) => isRecord(path, folders));
    const heir = await findNew([place, ...records.reverse()], decides);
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
  const loaded = new Map<string, Adr | Failure>();
  return async (paths, fits) => {
    for (const path of paths) {
      const adr = loaded.get(path) ?? (await loadAdr(tree, path, config));
      loaded.set(path, adr);
      if (!(adr instanceof Failure) && recordProblems(adr, "none", []).length === 0 && fits(adr)) return adr;
    }
    return undefined;
  };
}
