import { diffLines } from "diff";
import { appendUnder } from "../../adr/append.ts";
import { NAMES } from "../../adr/markup/names.ts";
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
  if (!NAMES.markdown.test(path)) {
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
