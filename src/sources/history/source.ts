import { inventoryOf } from "../../evidence/inventory.ts";
import { giveWay } from "../../evidence/measure.ts";
import { typedMistakes } from "../../evidence/receivers.ts";
import { indexOf, outlinesOf, pathsIn } from "../../evidence/sites.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { anchorKey, isMethod, lastName } from "../../facts/anchor.ts";
import { isCommonplace } from "../../facts/kinds.ts";
import { groupBy } from "../../group.ts";
import { type Commit, type PlacedEdit, SMALL_COMMIT } from "../../history/commit.ts";
import { saysBug } from "../../history/intent.ts";
import { independent } from "../../history/occasions.ts";
import { syntaxes, syntaxOfPath } from "../../lang/syntaxes.ts";
import { editIndexOf, undoingsOf } from "../../learn/edit-index.ts";
import { ladderOf, type Rung } from "../../learn/ladder.ts";
import {
  demandKey,
  departuresOf,
  editsOfCommits,
  familiesOf,
  type Mistake,
  mistakesIn,
} from "../../learn/mistakes.ts";
import { mayMarkPitfall, pitfallOf } from "../../learn/pitfalls.ts";
import type { SiteIndex } from "../../learn/sites.ts";
import { monthsOf, themesOf } from "../../learn/themes.ts";
import { retreatsIn } from "../../learn/trends.ts";
import { onceEach } from "../../once.ts";
import type { Rejection } from "../../rule/candidate.ts";
import type { Prospect, Source, SourceInput } from "../source.ts";
import { latestFixesIn, siblingsOf } from "./latest.ts";
import { editsInPassing } from "./passing.ts";
import { prospectOf, type Setting } from "./prospect.ts";
import { reviewedChanges } from "./reviewed.ts";

/** Of the thousands of edits that recur and are no mistakes, the commonest are listed with the reason. */
const LISTED_REJECTIONS = 40;

const MOST_INCIDENTS = 12;

const byScore = (a: Prospect, b: Prospect): number => b.promise.score - a.promise.score;

export const history: Source = {
  name: "history",
  async suggest(input) {
    const { snapshot, remarks, explain } = input;
    const reviewed = reviewedChanges(remarks.corrections, snapshot.sources);
    const all = editsOfCommits(
      [...snapshot.history.commits, ...reviewed.commits],
      await editsInPassing(snapshot),
    );
    const byLanguage = groupBy(all, ({ change }) => syntaxOfPath(change.path));
    const calls = new Map<string, number>();
    for (const text of snapshot.sources.values())
      for (const name of text.match(/(?<![\w$])[\w$]+[?!]?(?=\()/g) ?? [])
        calls.set(name, (calls.get(name) ?? 0) + 1);
    const themes = themesOf(snapshot.history.commits, (name) => calls.get(lastName(name)) ?? 0);
    const themeMonths = new Map(themes.map((theme) => [lastName(theme.remedy), monthsOf(theme)]));
    const isWanted = wantedTest(input);
    const retreatOf = retreatsIn(snapshot.history.commits);
    const prospects: Prospect[] = [];
    const fallen: (Rejection & { weight: number })[] = [];
    for (const syntax of syntaxes) {
      const [edits = [], paths] = [byLanguage.get(syntax), pathsIn(snapshot, syntax)];
      if (paths.length === 0 || edits.length === 0) continue;
      snapshot.log.progress(`Weighing the edits in ${syntax.language.title}`);
      const single = mistakesIn(edits);
      const harmOf = onceEach((mistake: Mistake) => pitfallOf(syntax.language, mistake, () => true)?.harm);
      // Methods have no owner to make them a family, but one pitfall does.
      const alike = familiesOf(single, (mistake) => {
        const harm = isMethod(mistake.anchors[0]) ? harmOf(mistake) : undefined;
        return harm && mistake.demand.form !== "ban" ? `${harm} ${demandKey(mistake.demand)}` : undefined;
      });
      const mistakes = [...single, ...familiesOf(single), ...alike, ...departuresOf(edits)]
        .filter(
          (mistake) =>
            mistake.edits.some(isWanted) &&
            (input.fromCommit || isWorthCounting(mistake, input) || harmOf(mistake)),
        )
        .sort((a, b) => (anchorKey(a.anchors[0]) < anchorKey(b.anchors[0]) ? -1 : 1));
      const latest = input.fromCommit ? [] : latestFixesIn(edits.filter(isWanted), snapshot.time);
      const index = indexOf(
        await outlinesOf(
          snapshot,
          paths,
          [...mistakes, ...latest.flat()].flatMap(({ anchors }) => anchors),
        ),
      );
      const inventory = await inventoryOf(syntax, snapshot);
      const byAnchor = editIndexOf(edits);
      const typed = await typedMistakes(mistakes, syntax, index, snapshot);
      const setting = { input, syntax, index, inventory, reviewed, themeMonths, retreatOf };
      const weigh = (rung: Rung, own: Pick<Setting, "receiver" | "laterIncidents">): Prospect | Rejection =>
        prospectOf(rung, { ...setting, ...own, undone: undoingsOf(rung, byAnchor) });
      let laterIncidents = 0;
      for (const readings of latest) {
        const rung = laterIncidents < MOST_INCIDENTS ? siblingsOf(readings, index) : undefined;
        const result = rung && weigh(rung, { laterIncidents });
        if (!result || "reason" in result) continue;
        prospects.push(result);
        laterIncidents++;
      }
      for (const mistake of mistakes) {
        await giveWay(snapshot);
        const rungs = rungsOf(mistake, typed.get(mistake)?.index ?? index, {
          isIncident: input.fromCommit !== undefined,
          isPitfall: harmOf(mistake) !== undefined,
        });
        const results = rungs.map((rung) => weigh(rung, { receiver: typed.get(mistake)?.type }));
        // Almost any site may get a commonplace change, so there the further hits of a wider rung promise nothing.
        const isVague = mistake.demand.form !== "ban" && isCommonplace(mistake.demand.fact);
        const holding = results.flatMap((each) => ("reason" in each ? [] : each)).sort(byScore);
        // Otherwise each rung has its turn, since the proof may refuse the wider.
        prospects.push(...holding.slice(0, isVague ? 1 : undefined));
        const [first] = results;
        if (holding.length === 0 && first && "reason" in first)
          fallen.push({ ...first, weight: new Set(mistake.edits.map(({ commit }) => commit)).size });
      }
    }
    const rejected = fallen
      .sort((a, b) => b.weight - a.weight)
      .slice(0, explain ? undefined : LISTED_REJECTIONS);
    return {
      candidates: [],
      prospects,
      rejected: rejected.map(({ id, reason }) => ({ id, reason })),
      themes,
    };
  },
};

/** The best rung, and the widest unless one edit is all that speaks for it. A pitfall also gets the best that still is one. */
function rungsOf(
  mistake: Mistake,
  index: SiteIndex,
  { isIncident, isPitfall }: Record<"isIncident" | "isPitfall", boolean>,
): Rung[] {
  const rungs = ladderOf(mistake, index, {
    most: 1,
    isIncident,
    withWidest: isPitfall || mistake.edits.length > 1,
  });
  const marked = isPitfall ? ladderOf(mistake, index, { most: 1, isIncident, allows: mayMarkPitfall }) : [];
  const keyOf = ({ conditions, folder }: Rung): string => `${conditions} ${folder}`;
  return [...new Map([...rungs, ...marked].map((rung) => [keyOf(rung), rung])).values()];
}

/** Two occasions make a mistake worth a look at today's code, and so does a sweep, or one clear bug fix. */
function isWorthCounting({ edits }: Mistake, { remarks }: SourceInput): boolean {
  const isIncident = (commit: Commit): boolean =>
    commit.size <= SMALL_COMMIT / 2 &&
    (saysBug(commit) || remarks.incidents.some(({ commits }) => commits.includes(commit.id)));
  const clarity = Math.max(...edits.slice(0, 50).map((reading) => reading.clarity));
  if (edits.some(({ commit }) => isIncident(commit))) return clarity >= 0.5 || edits.length > 1;
  return (
    clarity >= 0.5 &&
    (edits.length >= 4 || independent(new Set(edits.map(({ commit }) => commit))).length > 1)
  );
}

function wantedTest({ snapshot, focus, fromCommit }: SourceInput): (placed: PlacedEdit) => boolean {
  const paths = focus ? formerPaths(snapshot, focus) : undefined;
  return ({ commit, change }) =>
    (!fromCommit || commit.id === fromCommit) && (!paths || paths.has(change.path));
}

/** Every path in the folder, or of the file, with all the paths that those files had before. */
function formerPaths({ history: { commits } }: Snapshot, focus: string): Set<string> {
  const paths = new Set<string>();
  for (const { changes } of commits.toReversed())
    for (const { path, oldPath } of changes) {
      if (path === focus || path.startsWith(`${focus}/`)) paths.add(path);
      if (oldPath && paths.has(path)) paths.add(oldPath);
    }
  return paths;
}
