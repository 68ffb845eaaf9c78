import { diffLines } from "diff";
import { readAdr } from "../../adr/read.ts";
import { codeBlock } from "../../adr/write.ts";
import type { AdrConfig } from "../../config/adr.ts";
import { Failure } from "../../failure.ts";
import { disagreements } from "../../gate/agreement.ts";
import { prose } from "../../github/text.ts";
import { parseRule } from "../../rule/read.ts";
import type { Pending } from "../pending.ts";
import type { Changed } from "./change.ts";

const CHANGES = "## Changes in review";
const SEVERITY = /^([ \t>*_|-]*Severity[*_]* *[:|][ *_`]*)(error|warning|info|hint|off)\b/gim;
const EXAMPLES = /^## Examples\n.*?(?=^## |$(?!.))/ms;

/**
 * The ADR for the changed rule. It is edited and not drafted anew, since its words come from mining or from people.
 * Throws a failure where the result would not get through the gate, and the old one did.
 */
export function amendedAdr({ id, files, authorship }: Pending, changed: Changed, config: AdrConfig): string {
  const { path, content } = files.adr;
  if (!/\.(md|markdown)$/i.test(path)) {
    throw new Failure(`\`${path}\` is not Markdown, so the bot cannot update it. Push the change instead.`);
  }
  const problemsOf = (adr: string, text: string): string[] => {
    const found = disagreements(readAdr(adr, path, config), [parseRule(text, files.rule.path)]);
    return (found.get(id) ?? []).map(({ message }) => message);
  };
  const draft = changed.after.files.adr.content;
  const { severity } = parseRule(changed.rule, files.rule.path).documents[0];
  let text = followDraft(content.replaceAll("\r\n", "\n"), changed.before?.files.adr.content ?? draft, draft);
  text = text.replace(SEVERITY, `$1${severity}`);
  if (problemsOf(text, changed.rule).length > 0 && authorship?.wrote(files.adr)) {
    text = text.replace(EXAMPLES, (old) => `${(EXAMPLES.exec(draft)?.[0] ?? old).trimEnd()}\n\n`);
  }
  for (const { code, fence } of changed.allowed) {
    if (!text.includes(code.trim())) text = appendUnder(text, "### Allowed", codeBlock(code, fence));
  }
  text = appendUnder(text, CHANGES, changed.sentences.map((sentence) => `- ${prose(sentence)}`).join("\n"));

  const [problem] = problemsOf(text, changed.rule);
  if (problem && problemsOf(content, files.rule.content).length === 0) {
    throw new Failure(`The ADR would no longer agree with the rule. ${problem}`);
  }
  return content.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}

/** Where two drafts differ in a line of prose, such as in a count, and the ADR still has that line, it follows. */
function followDraft(adr: string, before: string, after: string): string {
  const parts = diffLines(before.replace(EXAMPLES, ""), after.replace(EXAMPLES, ""));
  return parts.reduce((text, { removed, value }, index) => {
    const next = parts[index + 1];
    return removed && next?.added && value.trim()
      ? text.replace(`\n${value}`, () => `\n${next.value}`)
      : text;
  }, adr);
}

/** Adds a block at the end of the section with this heading, which is made if it is not there. */
function appendUnder(text: string, heading: string, block: string): string {
  const lines = text.trimEnd().split("\n");
  let fence = "";
  const isHeading = lines.map((line) => {
    const sign = /^(`{3,}|~{3,})/.exec(line)?.[0] ?? "";
    if (sign) fence = fence === "" ? sign : sign.startsWith(fence) ? "" : fence;
    return fence === "" && /^#{1,6} /.test(line);
  });
  const start = lines.findIndex((line, index) => isHeading[index] && line.trim() === heading);
  if (start < 0) return `${lines.join("\n")}\n\n${heading}\n\n${block}\n`;
  const end = isHeading.indexOf(true, start + 1);
  const head = lines
    .slice(0, end < 0 ? undefined : end)
    .join("\n")
    .trimEnd();
  const gap = block.startsWith("- ") && /\n- .*$/.test(head) ? "\n" : "\n\n";
  return `${head}${gap}${block}\n${end < 0 ? "" : `\n${lines.slice(end).join("\n")}\n`}`;
}
