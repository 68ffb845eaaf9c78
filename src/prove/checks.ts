import type { Evidence } from "../evidence/evidence.ts";
import { groupBy } from "../group.ts";
import { saysBug } from "../history/intent.ts";
import { hasSettled, independent } from "../history/occasions.ts";
import { FEW_HITS, sharedFolder } from "../learn/ladder.ts";
import type { Candidate } from "../rule/candidate.ts";
import { plural } from "../words.ts";

/** Says why a rule is refused, if it is. */
type Check = (candidate: Candidate, evidence: Evidence) => string | string[] | undefined;

const openHits = ({ hits }: Evidence): Evidence["hits"] => hits.filter(({ suppressed }) => !suppressed);

const occasionsOf = ({ mended }: Evidence): number =>
  independent(new Set(mended.map(({ commit }) => commit))).length;

const isBugFix = ({ mended }: Evidence): boolean => mended.some(({ commit }) => saysBug(commit));

const firesWhereSaid: Check = (
  { citedHits = [], citedFixes = [], fixCommit },
  { hits, fixes, misses, backtest },
) => {
  const invented = citedHits.filter(
    (place) =>
      !hits.some((hit) => hit.path === place.path && hit.line <= place.line && place.line <= hit.endLine),
  );
  if (invented.length > 0)
    return `It does not fire at ${invented
      .slice(0, 5)
      .map(({ path, line }) => `${path}:${line}`)
      .join(", ")}, where it was said to.`;
  if (fixCommit && !fixes.some(({ commit }) => commit === fixCommit))
    return `It does not fire before ${fixCommit.slice(0, 10)}, or still fires after it. It must tell the two apart.`;
  if (citedFixes.length > 0 && fixes.length === 0)
    return "It fires before none of the fixes that were cited, or still fires after them.";
  if (misses.length > 3 * backtest.fixed)
    return `It misses ${misses.length} of the cited fixes, and catches only ${backtest.fixed}.`;
  return undefined;
};

const sparesWhatFixesWrote: Check = (_, evidence) => {
  const { writtenByFixes, backtest } = evidence;
  const standing = openHits(evidence).filter(({ fingerprint }) => writtenByFixes.includes(fingerprint));
  const [first] = standing;
  if (!first || standing.length < backtest.fixed || standing.length * 2 < openHits(evidence).length)
    return undefined;
  return `It reports what a fix wrote, as at ${first.path}:${first.line}. Narrow it past that code.`;
};

const isStillPossible: Check = (_, { missing }) => missing;

/** Few hits are no evidence by themselves: it takes a fix, a habit of the code, or somebody's word. */
const hasEvidence: Check = (candidate, evidence) => {
  const { source, nature, mentions = [], isWritten, isAskedFor, traits } = candidate;
  const { hits, fixes, timeline, conforming, backtest } = evidence;
  const isAskedByPeople = mentions.length > 0 && source !== "agent";
  if (
    hits.length + fixes.length === 0 &&
    (source === "catalogue" || timeline.length === 0) &&
    !isAskedByPeople
  )
    return "It fires nowhere: not in today's code, and not before any fix.";
  const isHabit = conforming >= Math.max(3, 2 * openHits(evidence).length);
  const isVouchedFor = isAskedByPeople || isAskedFor || (source === "catalogue" && nature === "bug");
  if (fixes.length === 0 && !isHabit && !isVouchedFor)
    return `Nothing shows that the team wants it: no commit fixed it, and today's code has ${conforming > 0 ? plural(conforming, "conforming site") : "no such habit that can be counted"}. Name a fix with --fix-commit, or write the convention down.`;
  const corrections = mentions.filter((mention) => "url" in mention).length;
  const isAlone = occasionsOf(evidence) + corrections < 2 && backtest.cameBack === 0 && backtest.fixed < 3;
  if (traits && !isWritten && !isAskedFor && isAlone && hits.length === 0 && !(traits.isPitfall && isHabit))
    return "It was fixed once, never came back, and stands nowhere else.";
  return undefined;
};

const goesOneWay: Check = ({ nature }, { backtest, timeline, fixes }) => {
  const moves = timeline.flatMap(({ kind }) =>
    kind === "fixed" || kind === "reversed" ? kind === "fixed" : [],
  );
  // A team may have changed its mind on a convention. A bug that was just made again is why the rule is needed.
  const hasTurned = moves.at(-1) === false && nature !== "bug";
  const undone = timeline.reduce((sum, { kind, sites }) => sum + (kind === "reversed" ? sites : 0), 0);
  const isOften = backtest.reversed * (hasTurned ? 4 : 2.5) > fixes.length && undone * 4 > backtest.fixed;
  return isOften && !hasSettled(moves)
    ? `The edit goes both ways: ${plural(fixes.length, "commit")} made it, and ${backtest.reversed} undid it.`
    : undefined;
};

/** Without a bug behind it, this many hits may be left over from a change that the team is making. */
const FEW_LEFTOVERS = 10;

const teamAgrees: Check = (candidate, evidence) => {
  const { source, nature, traits, isWritten, fixCommit, apis = [] } = candidate;
  const { conforming, backtest, mended } = evidence;
  const hits = openHits(evidence);
  if (traits?.form === "ban" && conforming === 0 && !isWritten && apis.some(({ role }) => role === "advised"))
    return "Today's code has no use of what the fixes wrote, so the advice is out of date.";
  // A real fix and a few more hits is the best case, and no disagreement.
  const isKnownBug = source === "catalogue" && nature === "bug";
  const few =
    fixCommit || isBugFix(evidence) ? FEW_HITS : backtest.fixed > 0 || isKnownBug ? FEW_LEFTOVERS : 3;
  if (hits.length <= Math.max(few, backtest.fixed, conforming / 2)) return undefined;
  if (
    (isMoving(evidence) || wasSwept(evidence)) &&
    hits.length <= backtest.fixed * (backtest.fixed >= 5 ? 10 : 1)
  )
    return undefined;
  const folder = sharedFolder(mended.map(({ path }) => path));
  const inScope = hits.filter(({ path }) => path.startsWith(folder)).length;
  const cure =
    folder && inScope < hits.length
      ? `All the fixes are in ${folder}, which has ${plural(inScope, "hit")}: try \`files: ['${folder}**']\`.`
      : "Narrow it to what the fixed sites share.";
  const against = conforming > 0 ? ` against ${plural(conforming, "conforming site")}` : "";
  return `Today's code does not mostly obey it: ${plural(hits.length, "hit")}${against}, and it is not being moved that way. ${cure}`;
};

/** Whether the latest commits take the mistake out more than they put it in. */
function isMoving(evidence: Evidence): boolean {
  const { timeline, backtest } = evidence;
  const fixing = timeline.flatMap(({ kind }, index) => (kind === "fixed" ? index : []));
  const recent = timeline.slice(fixing.at(-2) ?? 0);
  const sites = (...kinds: string[]): number =>
    recent.reduce((sum, { kind, sites }) => sum + (kinds.includes(kind) ? sites : 0), 0);
  const occasions = occasionsOf(evidence);
  return (
    occasions >= 2 && backtest.reversed * 10 <= occasions && sites("fixed") >= sites("came-back", "reversed")
  );
}

/** A sweep ends this many findings, and changes at most so many lines for each. */
const SWEEP = { sites: 5, linesEach: 6 };

/** Whether a commit was made just to take the mistake out. Hits that came after it are why the rule is needed. */
const wasSwept = (evidence: Evidence): boolean =>
  occasionsOf(evidence) >= 2 &&
  [...groupBy(evidence.mended, ({ commit }) => commit)].some(
    ([{ size }, { length }]) => length >= SWEEP.sites && size <= SWEEP.linesEach * length,
  );

const isNotEnforced: Check = (_, { stock }) =>
  stock?.isOn
    ? `The repository already enables \`${stock.rule}\` in ${stock.linter}, which reports the same.`
    : undefined;

const checks: readonly Check[] = [
  isStillPossible,
  firesWhereSaid,
  isNotEnforced,
  sparesWhatFixesWrote,
  goesOneWay,
  hasEvidence,
  teamAgrees,
];

/** Why the evidence does not bear a rule out, a sentence each. */
export const objectionsTo = (candidate: Candidate, evidence: Evidence): string[] =>
  checks.flatMap((check) => check(candidate, evidence) ?? []);

/** People change more than one thing on a line, so a few sites may differ from what the fix writes. */
const AGREEING_SHARE = 0.75;

/** Why the rule must go without its fix, if it must. */
export function objectionToFix(
  { rule, isWritten, source }: Candidate,
  { mended }: Evidence,
): string | undefined {
  if (rule.documents.every(({ fix }) => fix === undefined)) return undefined;
  const judged = mended.filter(({ agrees }) => agrees !== undefined);
  const agreeing = judged.filter(({ agrees }) => agrees).length;
  if (judged.length === 0)
    return isWritten || source === "catalogue"
      ? undefined
      : "It ships without a fix, since no commit shows what the maintainers would write.";
  return agreeing >= judged.length * AGREEING_SHARE
    ? undefined
    : `Its fix writes what the maintainers wrote at only ${agreeing} of ${judged.length} sites, so the rule must go without it.`;
}
