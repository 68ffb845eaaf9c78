import type { Evidence } from "../evidence/evidence.ts";
import { sameReason, sameRule } from "../evidence/known.ts";
import { measure } from "../evidence/measure.ts";
import type { Reach } from "../evidence/relevant.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import { harden } from "../learn/harden.ts";
import { FOR_THE_FIX, withoutCaptures } from "../learn/matcher.ts";
import type { Candidate } from "../rule/candidate.ts";
import { withDocuments } from "../rule/documents.ts";
import type { KnownRule } from "../rule/known.ts";
import { documentProblem } from "../scan/compile.ts";
import { runFixtures } from "../scan/fixtures.ts";
import { objectionsTo, objectionToFix } from "./checks.ts";
import type { Proof } from "./proof.ts";

export interface Proved {
  /** It may have been narrowed, and have more fixtures, another severity, or no fix any more. */
  candidate: Candidate;
  evidence: Evidence;
  proof: Proof;
  /** An installed, pending or refused rule is the same. */
  isKnown?: boolean;
}

/** How the sentence on a surviving mutant starts. */
export const UNNOTICED = "No fixture notices this change to the rule: ";

const UNMEASURED: Evidence = {
  ...{ fixes: [], misses: [], mended: [], writtenByFixes: [], timeline: [], hits: [], missing: [] },
  ...{ conforming: 0, authors: 0, backtest: { fixed: 0, cameBack: 0, reversed: 0 } },
  ...{ forecast: { changes: 0, stopped: [] }, replay: { replayed: 0, relevant: 0 } },
};

function proved(candidate: Candidate, evidence: Evidence, reasons: string[], remarks: string[]): Proved {
  const { fixes, misses, backtest, forecast, timeline, authors, replay, conforming } = evidence;
  const hits = evidence.hits
    .filter(({ suppressed }) => !suppressed)
    .map(({ path, line, fingerprint }) => ({ path, line, fingerprint }));
  const figures = { fixes, misses, backtest, forecast, timeline, authors, replay, conforming, hits };
  return { candidate, evidence, proof: { accepted: reasons.length === 0, reasons, remarks, ...figures } };
}

/**
 * Judges a candidate by the checks that `docs/reference/mining.md` lists. With the reach "likely" it replays only what a ranking
 * needs, and leaves the fixtures as they are.
 */
export async function prove(
  given: Candidate,
  snapshot: Snapshot,
  known: readonly KnownRule[] = [],
  reach: Reach = "whole",
): Promise<Proved> {
  const { memo } = snapshot;
  // This project's tests run the catalogue's fixtures, and the learner keeps only the fixtures that pass.
  const isTested = !given.isWritten && (given.source === "catalogue" || given.traits !== undefined);
  const faults = isTested
    ? []
    : await memo.recall(["faults", given.rule, given.fixtures], () => faultsOf(given));
  if (faults.length > 0) return proved(given, UNMEASURED, faults, []);

  const { candidate: measured, evidence, remarks } = await measure(given, snapshot, reach);
  const reasons = objectionsTo(measured, evidence);
  reasons.push(...objectionToQuotation(measured, evidence));
  const same = reasons.length === 0 || given.isWritten ? sameRule(measured, known) : undefined;
  if (same) reasons.push(sameReason(same, measured));
  if (evidence.stock?.advice) remarks.push(evidence.stock.advice);

  const againstFix = objectionToFix(measured, evidence);
  if (againstFix) (given.isWritten ? reasons : remarks).push(againstFix);
  let candidate = againstFix && !given.isWritten ? withoutFix(measured) : measured;
  // One edit does not show that its fix suits any other place, nor do a few that it suits many.
  const { fixed } = evidence.backtest;
  if (given.traits && !given.isWritten && !given.isAskedFor && (fixed < 2 || fixed < evidence.hits.length))
    candidate = withDocuments(candidate, (document) =>
      document.fix === undefined
        ? document
        : { ...document, metadata: { ...document.metadata, fixSafety: "unsafe" } },
    );
  if (reasons.length === 0 && reach === "whole") {
    const { rule, fixtures, nearMisses } = candidate;
    const hardened = await memo.recall(["hardened", rule, fixtures, nearMisses], () =>
      harden(rule, fixtures, nearMisses),
    );
    candidate = { ...candidate, fixtures: hardened.fixtures };
    const unnoticed = hardened.survivors.slice(0, 3).map((mutant) => `${UNNOTICED}${mutant}.`);
    // Only fixtures that a person handed in are theirs to mend.
    const isTheirs =
      !isTested &&
      given.fixtures.some(({ invalid }) => invalid.length > 0) &&
      !["docs", "agent", "history", "review"].includes(given.source);
    (isTheirs ? reasons : remarks).push(...unnoticed);
  }
  const severity = candidate.nature === "bug" || evidence.backtest.cameBack > 0 ? "error" : "warning";
  if (!given.isWritten) candidate = withDocuments(candidate, (document) => ({ ...document, severity }));
  return { ...proved(candidate, evidence, reasons, remarks), isKnown: same !== undefined };
}

/** A commit's words are the reason for a rule only if that commit ended one of its findings. */
function objectionToQuotation({ quotation, isWritten }: Candidate, { timeline }: Evidence): string[] {
  if (isWritten || !quotation || !("commit" in quotation.from)) return [];
  const quoted = quotation.from.commit;
  return timeline.some(({ commit, kind }) => commit === quoted && (kind === "fixed" || kind === "deleted"))
    ? []
    : [`It quotes ${quoted.slice(0, 10)}, which ended none of its findings. Quote a fix that it catches.`];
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

function withoutFix(candidate: Candidate): Candidate {
  const fixtures = candidate.fixtures.map(({ fixes: _, ...rest }) => rest);
  return withDocuments(
    { ...candidate, fixtures },
    ({ fix: _, metadata: { imports: __, fixSafety: ___, ...metadata } = {}, transform, ...document }) => {
      const { [FOR_THE_FIX]: _captures, ...utils } = document.utils ?? {};
      const rule = withoutCaptures(document.rule);
      return {
        ...document,
        rule,
        utils: Object.keys(utils).length > 0 ? utils : undefined,
        metadata,
        ...(document.message.includes("$") && { transform }),
      };
    },
  );
}
