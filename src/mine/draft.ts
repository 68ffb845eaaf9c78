import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import { formatRuleAdr } from "../adr/write.ts";
import { formatBaseline } from "../baseline/write.ts";
import { wasSecurityFix } from "../evidence/security.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import { findWhy } from "../evidence/why.ts";
import { prose } from "../github/text.ts";
import { dateOf } from "../history/commit.ts";
import { languageOf } from "../lang/languages.ts";
import type { Proof } from "../prove/proof.ts";
import type { Candidate } from "../rule/candidate.ts";
import { withDocuments } from "../rule/documents.ts";
import { baselinePath, fixturesPath, rulePath } from "../rule/paths.ts";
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
  const pitch = pitchOf(proof, snapshot.sources);
  const candidate = withDocuments({ ...proved, title: titleWith(proved.title, why) }, (document) => ({
    ...document,
    message: proved.isWritten ? document.message : messageWith(document.message, why),
    metadata: {
      adr,
      ...(document === first && !proved.isWritten && metadataOf(proved, proof)),
      ...document.metadata,
      ...(options.adrPath && { adr }),
    },
  }));
  const { valid = [], invalid = [] } = candidate.fixtures.find((one) => one.id === first.id) ?? {};
  const text = formatRuleAdr({
    title: prose(candidate.title),
    date,
    ...sectionsOf({ ...candidate, title: proved.title }, proof, pitch, why),
    ruleId: id,
    severity: first.severity,
    flagged: invalid.slice(0, 1),
    allowed: valid.slice(0, 1),
    fence: first.dialect.name,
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
