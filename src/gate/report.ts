import { code, codeBlock, folded, prose, shorten } from "../github/text.ts";
import type { Draft } from "./draft.ts";
import type { Verdict } from "./verdict.ts";

const MAX_ITEMS = 10;
const MAX_ITEM_LENGTH = 400;
const MAX_DRAFT_LENGTH = 20_000;

/** The verdict as Markdown, for the comment and the job summary. With all its limits it fits into a comment. */
export function describeVerdict({ required, pass, reasons, adrs, problems }: Verdict): string {
  if (!required && pass) return "### No ADR is required";
  const why = required ? ["An ADR is required, because this pull request", list(reasons)] : [];
  if (pass)
    return ["### The ADR gate passes", ...why, "It links", list(adrs.map((path) => `\`${path}\``))].join(
      "\n\n",
    );
  return [
    "### The ADR gate is closed",
    ...why,
    "To open it:",
    list(problems.map(({ message }) => message)),
    "The gate runs again when the description is edited or a commit is pushed.",
  ].join("\n\n");
}

export function describeFailure(message: string): string {
  return `### The ADR gate cannot decide\n\n${prose(shorten(message, 2000))}`;
}

export function describeDraft({ path, content }: Draft, isCommitted: boolean): string {
  const start = isCommitted
    ? `A draft is committed to this branch as ${code(path)}. Pull it`
    : `Save the draft below as ${code(path)}`;
  const steps = [
    `${start}, replace each ${code("[TODO: …]")} with the answer, and add this line to the description:`,
    codeBlock(`ADR: ${path}`),
  ];
  const text = folded(
    "A draft from the title, description and diff",
    codeBlock(shorten(content, MAX_DRAFT_LENGTH), "markdown"),
  );
  return [...steps, ...(isCommitted ? [] : [text])].join("\n\n");
}

function list(items: readonly string[]): string {
  const lines = items.slice(0, MAX_ITEMS).map((item) => `- ${prose(shorten(item, MAX_ITEM_LENGTH))}`);
  return [...lines, ...(items.length > MAX_ITEMS ? [`- and ${items.length - MAX_ITEMS} more`] : [])].join(
    "\n",
  );
}
