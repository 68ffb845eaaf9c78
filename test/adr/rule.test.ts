import fc from "fast-check";
import { expect, test } from "vitest";
import { examplesIn } from "../../src/adr/examples.ts";
import { namesRule, statedSeverities } from "../../src/adr/rule.ts";
import { adrOf, adrText, ruleAdrText } from "../support/adr.ts";

const statedSeverity = (adr, id, others) => statedSeverities(adr, [id, ...others]).get(id);

const deciding = (decision) => adrOf(adrText({ decision }));
const examples = (adr) =>
  examplesIn(adr.passages, (fence) => fence !== "diff").map(
    ({ expectation, code }) => `${expectation} ${code.trim()}`,
  );
const fenced = (code, info = "ts") => `\n\n\`\`\`${info}\n${code}\n\`\`\`\n\n`;

test.each([
  ["We add `no-old`.", true],
  ["See [the rule](../../.linter-miner/rules/no-old.yml).", true],
  ["We add no-old-timers and a-no-old.", false],
  ["<!-- no-old -->", false],
])("%j names the rule: %s", (text, expected) => {
  expect(namesRule(deciding(text), "no-old")).toBe(expected);
});

test.each([
  ["**Severity:** `warning`", "warning"],
  ["Rule: no-old\nSeverity: Error", "error"],
  ["### Severity\n\nWarning, until May.", "warning"],
  ["| Rule | Severity |\n|-|-|\n| no-old | hint |", "hint"],
  ["Severity: warning → error", "error"],
  ["We raise no-old from `warning` to `error`.", "error"],
  ["We add the rule with severity\n`warning`.", "warning"],
  ["It runs at error level.", "error"],
  ["We promote no-old to an error.", "error"],
  ["The rule is a warning. We may raise it from warning to error.", "warning"],
  ["`no-old` is a warning.", "warning"],
  ["The rule reports each call as an error.", "error"],
  ["The rule reports code that returns nil as an error value. Its severity is warning.", "warning"],
  [fenced("id: no-old\nseverity: info", "yaml"), "info"],
  ["Callers must return it as an error.", undefined],
])("%j states the severity %s", (text, expected) => {
  expect(statedSeverity(deciding(text), "no-old", [])).toBe(expected);
});

test("the severity of an alternative, or of another rule, is not the rule's", () => {
  expect(statedSeverity(adrOf(adrText({ alternatives: "Severity: hint" })), "no-old", [])).toBeUndefined();
  const both = deciding("### no-old\nSeverity: error\n### no-new\nSeverity: warning");
  expect([statedSeverity(both, "no-old", ["no-new"]), statedSeverity(both, "no-new", ["no-old"])]).toEqual([
    "error",
    "warning",
  ]);
});

test.each([
  ["### Flagged", "### Allowed"],
  ["**Bad**", "**Good**"],
  ["❌", "✅"],
  ["Don't:", "Do:"],
  ["Not allowed:", "Not flagged:"],
  ["Examples of incorrect code:", "Examples of correct code:"],
  ["#### Non-compliant", "#### Compliant"],
  ["It is a good rule. It reports this:", "It doesn't report this:"],
  ["Instead of this:", "Write this instead:"],
  ["Before", "After"],
])("%j and %j mark examples", (bad, good) => {
  expect(examples(deciding(bad + fenced("a") + good + fenced("b")))).toEqual(["flagged a", "allowed b"]);
});

test.each([
  fenced("a", "ts flagged") + fenced("b", "ts allowed"),
  fenced("// bad\na\n// good: it is fresh\nb"),
  "- Flagged: `a`\n- Allowed: `b`",
  "| Bad | Good |\n|-|-|\n| `a` | `b` |",
  `${fenced("x")}Bad:${fenced("-y", "diff")}Bad:${fenced("a")}Good:${fenced("b")}It came from here.${fenced("z")}`,
])("%j holds two examples", (text) => {
  expect(examples(deciding(text))).toEqual(["flagged a", "allowed b"]);
});

test("examples are read from reStructuredText and AsciiDoc", () => {
  const rst = "Ttt\n===\n\nFlagged:\n\n.. code-block:: ts\n   :linenos:\n\n   a\n\nAllowed::\n\n   b\n";
  const adoc = "= T\n\n.Flagged\n[source,ts]\n----\na\n----\n\n[source,ts]\n.Allowed\n----\nb\n----\n";
  expect(examples(adrOf(rst, "a.rst"))).toEqual(["flagged a", "allowed b"]);
  expect(examples(adrOf(adoc, "a.adoc"))).toEqual(["flagged a", "allowed b"]);
});

test("what formatRuleAdr writes is read back, whatever the code and the prose around it", () => {
  const pieces = fc.constantFrom(
    "x",
    "\n",
    "```",
    "````",
    "~~~",
    "// good",
    "## Allowed",
    "<!--",
    "</pre>",
    "&amp;",
    "\t",
    "é",
  );
  const code = fc.array(pieces, { maxLength: 12 }).map((parts) => `a${parts.join("")}z`);
  const context = `The rule flags 14 sites, with severity hint. Wrong:${fenced("c")}Fixed:${fenced("d")}`;
  fc.assert(
    fc.property(code, code, fc.constantFrom("error", "warning"), (bad, good, severity) => {
      const adr = adrOf(ruleAdrText({ flagged: [bad], allowed: [good], severity, context }));
      expect(examples(adr)).toEqual([`flagged ${bad}`, `allowed ${good}`]);
      expect([statedSeverity(adr, "no-old", []), adr.status, adr.marks]).toEqual([severity, "proposed", []]);
    }),
    { seed: 1 },
  );
});
