import { codeBlock, formatRuleAdr, unknown } from "../adr/write.ts";
import type { Draft } from "../rule/draft.ts";
import { fixCommandOf } from "../rule/rule.ts";
import type { Finding } from "../scan/finding.ts";
import { plural } from "../words.ts";

const MAX_EXAMPLES = 2;
const LONG_EXAMPLE_LINES = 30;

/** What the rule and the code say is written out. The reasons, which only a person knows, are marked. */
export function adrOf(
  { rule, fixtures, title, blindSpots, commit }: Draft,
  found: readonly Finding[],
  date: string,
): string {
  // The examples are in the dialect that the mistake stands in, such as JavaScript and not TypeScript.
  const document = rule.documents.find(({ id }) => id === found[0]?.document.id) ?? rule.documents[0];
  const hits = found.length;
  const { id: mainId, dialect, severity, fix, analysis } = document;
  const { invalid = [], valid = [] } = fixtures.find(({ id }) => id === mainId) ?? {};
  const [flagged, allowed] = [invalid.slice(0, MAX_EXAMPLES), valid.slice(0, 1)];
  const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");
  const text = formatRuleAdr({
    title: title || `Adopt the rule ${rule.id}`,
    date,
    ruleId: rule.id,
    severity,
    context: sentences(
      unknown("what goes wrong without this rule, and where has it happened?"),
      commit && `Commit ${commit.slice(0, 12)} fixed it.`,
    ),
    decision: sentences(
      title ? `${title}.` : unknown("what must the code do from now on?"),
      `The rule \`${rule.id}\` reports the code that does otherwise.`,
    ),
    alternatives: unknown("what else would solve the problem, and why is a rule better?"),
    consequences: sentences(
      severity === "error" ? "A new finding fails the check." : "A new finding is shown, but fails nothing.",
      title !== "" &&
        (hits === 0 ? "Today's code has none." : `Today's code has ${plural(hits, "finding")}.`),
      fix !== undefined && `\`${fixCommandOf(document)}\` rewrites them.`,
      ...blindSpots,
    ),
    flagged,
    allowed,
    fence: analysis ? undefined : dialect.name,
  });
  return flagged.reduce((adr, code) => {
    const lines = code.split("\n").length;
    const block = codeBlock(code, dialect.name);
    const folded = `<details><summary>${lines} lines</summary>\n\n${block}\n\n</details>`;
    return lines > LONG_EXAMPLE_LINES ? adr.replace(block, () => folded) : adr;
  }, text);
}
