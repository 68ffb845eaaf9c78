import { code, codeBlock, folded, prose, shorten } from "../github/text.ts";
import type { Draft } from "./draft.ts";
import type { Verdict } from "./verdict.ts";

const MAX_ITEMS = 10;
const MAX_ITEM_LENGTH = 400;
const MAX_DRAFT_LENGTH = 20_000;

export const ADVISORY = "The gate only advises here (`gate.mode: advise`), so this fails nothing.";

/** The verdict as Markdown, for the comment and the job summary. With all its limits it fits into a comment. */
export function describeVerdict({
  required,
  pass,
  mode,
  reasons,
  adrs,
  waiver,
  problems,
  notes,
}: Verdict): string {
  const closed = mode === "advise" ? "The ADR gate would be closed" : "The ADR gate is closed";
  const section = (lead: string, items: readonly string[]): string[] =>
    items.length > 0 ? [lead, list(items)] : [];
  return [
    `### ${!pass ? closed : required ? "The ADR gate passes" : "No ADR is required"}`,
    ...section("An ADR is required, because this pull request", reasons),
    ...section("Its description waives the ADR, with this reason:", waiver === undefined ? [] : [waiver]),
    ...section("It links", pass ? adrs.map((path) => `\`${path}\``) : []),
    ...section(
      "To open it:",
      problems.map(({ message }) => message),
    ),
    ...section(
      "Please note:",
      notes.map(({ message }) => message),
    ),
    ...(pass ? [] : ["The gate runs again when the description is edited or a commit is pushed."]),
    ...(!pass && mode === "advise" ? [ADVISORY] : []),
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
