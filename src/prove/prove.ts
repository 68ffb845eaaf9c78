import { digestOf } from "../files/memo.ts";
import { languageOf } from "../lang/languages.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { KnownRule } from "../rule/known.ts";
import { formatFixtures, formatRule } from "../rule/write.ts";
import { documentProblem } from "../scan/compile.ts";
import { runFixtures } from "../scan/fixtures.ts";
import { disagreement } from "./agreement.ts";
import { withRealCases } from "./cases.ts";
import { focusOf, focusOfDocuments } from "./focus.ts";
import type { Grounds } from "./grounds.ts";
import { harden } from "./harden.ts";
import { forSources, ignoring, literalGlob, outside, withDocuments, wrappersAround } from "./narrow.ts";
import { missingApis } from "./possible.ts";
import type { Proof } from "./proof.ts";
import { type Replay, replay } from "./replay.ts";
import { sameReason, sameRule } from "./same.ts";
import { type Hit, Searcher, TooSlow } from "./searcher.ts";

export interface Proved {
  /** It may have been narrowed, and have more fixtures, another severity, or no fix any more. */
  candidate: Candidate;
  proof: Proof;
}

const UNMEASURED: Omit<Proof, "accepted" | "reasons"> = {
  fixes: [],
  misses: [],
  hits: [],
  conforming: 0,
  backtest: { fixed: 0, cameBack: 0, reversed: 0 },
  timeline: [],
  authors: 0,
  remarks: [],
  replay: { replayed: 0, relevant: 0 },
};

const refused = (candidate: Candidate, reasons: string[]): Proved => ({
  candidate,
  proof: { ...UNMEASURED, accepted: false, reasons },
});

/** Judges a candidate by the eight checks that `docs/mining.md` lists. */
export async function prove(
  candidate: Candidate,
  grounds: Grounds,
  known: readonly KnownRule[] = [],
): Promise<Proved> {
  const key = digestOf([formatRule(candidate.rule), formatFixtures(candidate.fixtures)]);
  // This project's tests run the catalogue's fixtures, and a shape keeps only the fixtures that pass.
  const isTested =
    !candidate.isWritten &&
    (candidate.source === "catalogue" ||
      (candidate.citedFixes !== undefined && candidate.source !== "agent"));
  const faults = isTested ? [] : await grounds.memo.recall(["faults", key], () => faultsOf(candidate));
  if (faults.length > 0) return refused(candidate, faults);
  try {
    return await measure(candidate.isWritten ? candidate : forSources(candidate, grounds), grounds, known);
  } catch (error) {
    if (error instanceof TooSlow) return refused(candidate, [error.message]);
    throw error;
  }
}

function faultsOf({ rule, fixtures }: Candidate): string[] {
  const broken = rule.documents.flatMap((document) => {
    const problem = documentProblem(document);
    return problem ? `The rule ${document.id} cannot run: ${problem}` : [];
  });
  if (broken.length > 0) return broken;
  return runFixtures(rule, fixtures).map(
    ({ id, list, number, reason }) => `Fixture ${number} under "${list}" of ${id} fails: ${reason}.`,
  );
}

async function measure(given: Candidate, grounds: Grounds, known: readonly KnownRule[]): Promise<Proved> {
  const syntax = syntaxOf(languageOf(given.rule.documents[0].dialect));
  const reasons = await missingApis(given, grounds);
  if (reasons.length > 0 && !given.isWritten) return refused(given, reasons);
  const remarks: string[] = [];
  let { candidate, searcher, hits } = await today(given, grounds, syntax, remarks);
  const replayed = await replay(
    candidate,
    searcher,
    grounds,
    !candidate.isWritten &&
      (candidate.source === "catalogue" ? hits.length === 0 : Boolean(candidate.citedFixes?.length)),
  );
  reasons.push(...withoutEvidence(candidate, replayed, hits, grounds));
  const conforming =
    reasons.length === 0 || candidate.isWritten ? await conformingSites(candidate, grounds) : undefined;
  const objection = disagreement(
    candidate,
    replayed,
    hits.filter(({ suppressed }) => !suppressed).length,
    conforming,
  );
  if (objection && (reasons.length === 0 || candidate.isWritten)) reasons.push(objection);

  if (reasons.length === 0 || candidate.isWritten) {
    const hasOwnFixtures = candidate.fixtures.some(({ invalid }) => invalid.length > 0);
    candidate = await withRealCases(candidate, replayed, hits, grounds);
    const same = sameRule(candidate, known);
    if (same) reasons.push(sameReason(same));
    if (reasons.length === 0) {
      const { rule, fixtures } = candidate;
      const hardened = await grounds.memo.recall(["hardened", formatRule(rule), fixtures], () =>
        harden(rule, fixtures, syntax),
      );
      candidate = { ...candidate, fixtures: hardened.fixtures };
      const unnoticed = hardened.survivors
        .slice(0, 3)
        .map((mutant) => `No fixture notices this change to the rule: ${mutant}.`);
      (candidate.isWritten && !hasOwnFixtures ? remarks : reasons).push(...unnoticed);
    }
    candidate = withJudgedFix(candidate, replayed, candidate.isWritten ? reasons : remarks);
  }
  const isError = candidate.nature === "bug" || replayed.backtest.cameBack > 0;
  if (!candidate.isWritten)
    candidate = withDocuments(candidate, (document) => ({
      ...document,
      severity: isError ? "error" : "warning",
    }));
  const { mended: _, occasions: __, ...figures } = replayed;
  const places = hits
    .filter(({ suppressed }) => !suppressed)
    .map(({ path, line, fingerprint }) => ({ path, line, fingerprint }));
  return {
    candidate,
    proof: {
      accepted: reasons.length === 0,
      reasons,
      remarks,
      ...figures,
      hits: places,
      conforming: conforming ?? 0,
    },
  };
}

/** Today's hits, after the rule has been narrowed by those that are none. */
async function today(
  given: Candidate,
  grounds: Grounds,
  syntax: Syntax | undefined,
  remarks: string[],
): Promise<{ candidate: Candidate; searcher: Searcher; hits: Hit[] }> {
  const searcher = new Searcher(given.rule, focusOf(given));
  const hits = await searcher.today(grounds);
  const wrappers = wrappersAround(hits, given, grounds);
  if (given.isWritten) {
    if (wrappers.length > 0)
      remarks.push(
        `It fires inside \`${wrappers.join("`, `")}\`, which it recommends. Exempt that function.`,
      );
    return { candidate: given, searcher, hits };
  }
  const foreign = [...new Set(hits.map(({ path }) => path))].filter((path) => !grounds.sources.has(path));
  let candidate = foreign.length > 0 ? ignoring(given, foreign.map(literalGlob)) : given;
  if (syntax && wrappers.length > 0) {
    candidate = outside(candidate, wrappers, syntax);
    remarks.push(`The body of \`${wrappers.join("`, `")}\` is exempt, since the rule recommends it.`);
  }
  if (candidate === given) return { candidate, searcher, hits };
  const narrower = new Searcher(candidate.rule, searcher.focus);
  return { candidate, searcher: narrower, hits: await narrower.today(grounds) };
}

function withoutEvidence(
  candidate: Candidate,
  { fixes, misses, timeline, occasions, backtest }: Replay,
  hits: readonly Hit[],
  grounds: Grounds,
): string[] {
  const { citedHits = [], citedFixes = [], mentions = [], source } = candidate;
  const invented = citedHits.filter(
    (place) =>
      !hits.some((hit) => hit.path === place.path && hit.line <= place.line && place.line <= hit.endLine),
  );
  if (invented.length > 0)
    return [
      `It does not fire at ${invented
        .slice(0, 5)
        .map(({ path, line }) => `${path}:${line}`)
        .join(", ")}, where it was said to.`,
    ];
  if (citedFixes.length > 0 && fixes.length === 0)
    return ["It fires before none of the fixes that were cited, or still fires after them."];
  const corrections = mentions.filter((mention) => "url" in mention).length;
  const needed =
    grounds.history.commits.length > 0 &&
    source === "history" &&
    !candidate.isWritten &&
    !candidate.isAskedFor;
  // Where the other commits added the missing statement along with the code that needs it, they still show the habit.
  const isHabit = candidate.nature === "bug" && new Set(citedFixes.map(({ commit }) => commit)).size > 2;
  if (needed && !isHabit && occasions + corrections + Math.min(backtest.cameBack, 1) < 2)
    return ["The replay confirms one fix alone, and the mistake never came back."];
  if (misses.length > 3 * backtest.fixed)
    return [`It misses ${misses.length} of the cited fixes, and catches only ${backtest.fixed}.`];
  const isAskedByPeople = mentions.length > 0 && source !== "agent";
  return hits.length > 0 ||
    fixes.length > 0 ||
    (source !== "catalogue" && timeline.length > 0) ||
    isAskedByPeople
    ? []
    : ["It fires nowhere: not in today's code, and not before any fix."];
}

async function conformingSites(candidate: Candidate, grounds: Grounds): Promise<number | undefined> {
  const { conforming, rule } = candidate;
  const [first, ...others] = rule.documents.flatMap(({ id, dialect, files, ignores }) => {
    const matcher = conforming?.[dialect.name];
    const document = matcher && {
      id,
      dialect,
      files,
      ignores,
      severity: "hint" as const,
      message: "",
      ...matcher,
    };
    return document && !documentProblem(document) ? document : [];
  });
  if (!first) return undefined;
  const own = focusOf(candidate, ["banned", "word", "advised"]);
  const focus = own.words ? own : focusOfDocuments([first, ...others], own.isLocal);
  const sites = await new Searcher({ id: rule.id, documents: [first, ...others] }, focus).today(grounds);
  return sites.filter(({ path }) => grounds.sources.has(path)).length;
}

/** People change more than one thing on a line, so a few sites may differ from what the fix writes. */
const AGREEING_SHARE = 0.75;

function withJudgedFix(candidate: Candidate, { mended }: Replay, objections: string[]): Candidate {
  const judged = mended.filter(({ agrees }) => agrees !== undefined);
  const agreeing = judged.filter(({ agrees }) => agrees).length;
  const hasFix = candidate.rule.documents.some(({ fix }) => fix !== undefined);
  const isVouchedFor = candidate.isWritten || candidate.source === "catalogue";
  if (!hasFix || (judged.length === 0 ? isVouchedFor : agreeing >= judged.length * AGREEING_SHARE))
    return candidate;
  objections.push(
    judged.length === 0
      ? "It ships without a fix, since no commit shows what the maintainers would write."
      : `Its fix writes what the maintainers wrote at only ${agreeing} of ${judged.length} sites, so the rule must go without it.`,
  );
  if (candidate.isWritten) return candidate;
  const fixtures = candidate.fixtures.map(({ fixes: _, ...rest }) => rest);
  return withDocuments(
    { ...candidate, fixtures },
    ({ fix: _, metadata: { imports: __, ...metadata } = {}, ...document }) => {
      const { transform, ...rest } = document;
      return { ...(transform && document.message.includes("$") ? document : rest), metadata };
    },
  );
}
