import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import { formatRuleAdr } from "../adr/write.ts";
import { formatBaseline } from "../baseline/write.ts";
import { wasSecurityFix } from "../evidence/security.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import { findWhy } from "../evidence/why.ts";
import { prose } from "../github/text.ts";
import { dateOf } from "../history/commit.ts";
import { dialectOfPath, languageOf } from "../lang/languages.ts";
import type { Proof } from "../prove/proof.ts";
import type { Candidate } from "../rule/candidate.ts";
import { withDocuments } from "../rule/documents.ts";
import { baselinePath, fixturesPath, rulePath } from "../rule/paths.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { formatFixtures, formatRule } from "../rule/write.ts";
import { metadataOf } from "../rule/written.ts";
import { sectionsOf } from "./adr-text.ts";
import { pitchOf } from "./pitch.ts";
import type { Proposal } from "./proposal.ts";
import { messageWith, titleWith } from "./quote.ts";

export interface DraftOptions {
  /** The paths that other proposals' ADRs hold. */
  takenAdrPaths?: readonly string[];
  adrPath?: string;
}

/** Writes the four files of a proved candidate. Every figure in them comes from the proof. */
export async function proposalOf(
  proved: Candidate,
  proof: Proof,
  snapshot: Snapshot,
  options: DraftOptions = {},
): Promise<Proposal> {
  const {
    id,
    documents: [first],
  } = proved.rule;
  const date = dateOf(snapshot.time);
  const adr =
    options.adrPath ??
    (await nextAdrPath(snapshot.current, snapshot.config.adr, slugOf(id), {
      taken: options.takenAdrPaths,
      date,
    }));
  const why = await findWhy(proved, proof.fixes, snapshot);
  const harm = proved.traits?.isPitfall ? ` ${proved.problem}` : "";
  const pitch = pitchOf(proof, snapshot.sources);
  const candidate = withDocuments({ ...proved, title: titleWith(proved.title, why) }, (document) => ({
    ...document,
    message: proved.isWritten ? document.message : messageWith(document.message + harm, why),
    metadata: {
      adr,
      ...(document === first && !proved.isWritten && metadataOf(proved, proof)),
      ...document.metadata,
      ...(options.adrPath && { adr }),
    },
  }));
  // The examples are in the dialect that the team made the mistake in, such as JavaScript and not TypeScript.
  const used = new Set([...proof.fixes, ...proof.hits].map(({ path }) => dialectOfPath(path)));
  const hasExamples = ({ id }: RuleDocument): boolean =>
    candidate.fixtures.some((one) => one.id === id && one.valid.length > 0 && one.invalid.length > 0);
  const shown = proved.rule.documents.find((one) => used.has(one.dialect) && hasExamples(one)) ?? first;
  const { valid = [], invalid = [] } = candidate.fixtures.find((one) => one.id === shown.id) ?? {};
  const text = formatRuleAdr({
    title: prose(candidate.title),
    date,
    ...sectionsOf({ ...candidate, title: proved.title }, proof, pitch, why),
    ruleId: id,
    severity: first.severity,
    flagged: invalid.slice(0, 1),
    allowed: valid.slice(0, 1),
    fence: shown.dialect.name,
  });
  return {
    id,
    language: languageOf(first.dialect).id,
    candidate,
    proof,
    decision: proved.title,
    why,
    pitch,
    isSensitive: proof.hits.length > 0 && (await wasSecurityFix(proved, proof.fixes, snapshot)),
    recommended: true,
    files: {
      rule: { path: rulePath(id), content: formatRule(candidate.rule) },
      tests: { path: fixturesPath(id), content: formatFixtures(candidate.fixtures) },
      baseline: { path: baselinePath(id), content: formatBaseline(id, proof.hits) },
      adr: { path: adr, content: text },
    },
  };
}
