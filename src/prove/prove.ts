import type { Snapshot } from "../evidence/snapshot.ts";
import { digestOf } from "../files/memo.ts";
import { languageOf } from "../lang/languages.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { KnownRule } from "../rule/known.ts";
import { formatFixtures, formatRule } from "../rule/write.ts";
import { documentProblem } from "../scan/compile.ts";
import { runFixtures } from "../scan/fixtures.ts";
import { disagreement } from "./agreement.ts";
import { withRealCases } from "./cases.ts";
import { withoutEvidence } from "./evidence.ts";
import { withJudgedFix } from "./fix.ts";
import { harden } from "./harden.ts";
import { forSources, withDocuments } from "./narrow.ts";
import { missingApis } from "./possible.ts";
import type { Proof } from "./proof.ts";
import { replay } from "./replay.ts";
import { sameReason, sameRule } from "./same.ts";
import { TooSlow } from "./searcher.ts";
import { conformingSites, today } from "./today.ts";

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
  forecast: { changes: 0, stopped: [] },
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
  snapshot: Snapshot,
  known: readonly KnownRule[] = [],
): Promise<Proved> {
  const key = digestOf([formatRule(candidate.rule), formatFixtures(candidate.fixtures)]);
  // This project's tests run the catalogue's fixtures, and a shape keeps only the fixtures that pass.
  const isTested =
    !candidate.isWritten &&
    (candidate.source === "catalogue" ||
      (candidate.citedFixes !== undefined && candidate.source !== "agent"));
  const faults = isTested ? [] : await snapshot.memo.recall(["faults", key], () => faultsOf(candidate));
  if (faults.length > 0) return refused(candidate, faults);
  try {
    return await measure(candidate.isWritten ? candidate : forSources(candidate, snapshot), snapshot, known);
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

async function measure(given: Candidate, snapshot: Snapshot, known: readonly KnownRule[]): Promise<Proved> {
  const syntax = syntaxOf(languageOf(given.rule.documents[0].dialect));
  const reasons = await missingApis(given, snapshot);
  if (reasons.length > 0 && !given.isWritten) return refused(given, reasons);
  const remarks: string[] = [];
  let { candidate, searcher, hits } = await today(given, snapshot, syntax, remarks);
  const replayed = await replay(
    candidate,
    searcher,
    snapshot,
    !candidate.isWritten &&
      (candidate.source === "catalogue" ? hits.length === 0 : Boolean(candidate.citedFixes?.length)),
  );
  reasons.push(...withoutEvidence(candidate, replayed, hits, snapshot));
  const conforming =
    reasons.length === 0 || candidate.isWritten ? await conformingSites(candidate, snapshot) : undefined;
  const objection = disagreement(
    candidate,
    replayed,
    hits.filter(({ suppressed }) => !suppressed).length,
    conforming,
  );
  if (objection && (reasons.length === 0 || candidate.isWritten)) reasons.push(objection);

  if (reasons.length === 0 || candidate.isWritten) {
    const hasOwnFixtures = candidate.fixtures.some(({ invalid }) => invalid.length > 0);
    candidate = await withRealCases(candidate, replayed, hits, snapshot);
    const same = sameRule(candidate, known);
    if (same) reasons.push(sameReason(same));
    if (reasons.length === 0) {
      const { rule, fixtures } = candidate;
      const hardened = await snapshot.memo.recall(["hardened", formatRule(rule), fixtures], () =>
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
      forecast: UNMEASURED.forecast,
      hits: places,
      conforming: conforming ?? 0,
    },
  };
}
