import { code, codeBlock, folded, link, prose, shorten } from "../github/text.ts";
import { byAdvice, HOW_TO_PICK } from "../mine/pitch.ts";
import type { Proposal } from "../mine/proposal.ts";
import { formatBody } from "./body.ts";
import type { Outcome } from "./bot.ts";
import { branchOf } from "./branch.ts";
import type { Site } from "./pitch.ts";

const SHOWN_REJECTIONS = 50;

/** A run as blocks of Markdown for the job summary. */
export function summaryOf({ notes, mined }: Pick<Outcome, "notes" | "mined">, site: Site): string[] {
  const lines = notes.map(({ text, url }) => `- ${prose(text)}${url ? ` ${link("View", url)}` : ""}`);
  const rejected = (mined?.rejected ?? [])
    .slice(0, SHOWN_REJECTIONS)
    .map(({ id, reason }) => `- ${code(id)}: ${prose(shorten(reason, 500))}`);
  const { recommended, others } = byAdvice(mined?.proposals ?? []);
  const withNotes = { ...site, notes: mined?.notes };
  return [
    "# linter-miner",
    lines.join("\n"),
    ...notes.flatMap(({ body }) =>
      body ? folded("The body that it would write", codeBlock(body, "markdown")) : [],
    ),
    ...recommended.map(
      (one) => `## ${prose(shorten(one.decision, 200))} (${code(one.id)})\n\n${pullText(one, withNotes)}`,
    ),
    ...(others.length > 0 ? [`## Not recommended\n\n${HOW_TO_PICK}`] : []),
    ...others.map((one) => `${briefText(one)}\n\n${folded("In full", pullText(one, withNotes))}`),
    ...(rejected.length > 0
      ? [folded(`Rejected candidates (${rejected.length} of ${mined?.rejected.length})`, rejected.join("\n"))]
      : []),
  ];
}

/** The pull request as it would be opened, and the ADR that it would carry. */
function pullText(proposal: Proposal, site: Site): string {
  return [
    formatBody(proposal, { ...site, branch: branchOf(proposal) }),
    folded("The ADR draft", codeBlock(proposal.files.adr.content, "markdown")),
  ].join("\n\n");
}

function briefText({ id, candidate, pitch: { says } }: Proposal): string {
  return `${code(id)}: ${prose(shorten(candidate.title, 300))}. ${says.fixed} ${says.stands}`;
}
