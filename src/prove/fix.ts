import type { Candidate } from "../rule/candidate.ts";
import { withDocuments } from "./narrow.ts";
import type { Replay } from "./replay.ts";

/** People change more than one thing on a line, so a few sites may differ from what the fix writes. */
const AGREEING_SHARE = 0.75;

export function withJudgedFix(candidate: Candidate, { mended }: Replay, objections: string[]): Candidate {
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
