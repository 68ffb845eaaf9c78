import { code, codeBlock, folded, link, prose, shorten } from "../github/text.ts";
import type { Proposal } from "../mine/proposal.ts";
import type { Outcome } from "./bot.ts";
import { historyText, mentionsText, problemText, ruleText, type Site, todayText } from "./pitch.ts";

const SHOWN_REJECTIONS = 50;

/** A run as blocks of Markdown for the job summary. */
export function summaryOf({ notes, mined }: Pick<Outcome, "notes" | "mined">, site: Site): string[] {
  const lines = notes.map(({ text, url }) => `- ${prose(text)}${url ? ` ${link("View", url)}` : ""}`);
  const rejected = (mined?.rejected ?? [])
    .slice(0, SHOWN_REJECTIONS)
    .map(({ id, reason }) => `- ${code(id)}: ${prose(shorten(reason, 500))}`);
  return [
    "# linter-miner",
    lines.join("\n"),
    ...notes.flatMap(({ body }) =>
      body ? folded("The body that it would write", codeBlock(body, "markdown")) : [],
    ),
    ...(mined?.proposals ?? []).map((proposal) => proposalText(proposal, site)),
    ...(rejected.length > 0
      ? [folded(`Rejected candidates (${rejected.length} of ${mined?.rejected.length})`, rejected.join("\n"))]
      : []),
  ];
}

function proposalText(proposal: Proposal, site: Site): string {
  return [
    `## ${prose(shorten(proposal.candidate.title, 200))} (${code(proposal.id)})`,
    problemText(proposal),
    historyText(proposal, site),
    mentionsText(proposal, site),
    todayText(proposal, site),
    ruleText(proposal, site),
    folded("The ADR draft", codeBlock(proposal.files.adr.content, "markdown")),
  ]
    .filter(Boolean)
    .join("\n\n");
}
