import { expect, test } from "vitest";
import { messageWith, titleWith } from "../../src/mine/quote.ts";
import { VARIABLE } from "../../src/scan/template.ts";

const why = (text) => ({ text, from: { commit: "a".repeat(40) } });

test("a quotation in a message is no metavariable, command, mention or second line", () => {
  const text = "$HOME and $$$ARGS fail,\n::error::x ##[group] @kim fixes #1";
  const message = messageWith("Wrap $X.", why(text));
  expect(message.match(VARIABLE)).toEqual(["$X"]);
  expect(message).not.toMatch(/\n|::error|##\[|@\w|#\d/);
  expect(message.replace(/[\u200b\u2060]/g, "")).toBe(
    `Wrap $X. Why: “${text.replace("\n", " ")}” (aaaaaaaaaa)`,
  );
});

test("a title quotes the reason once, and cuts a long one outside code", () => {
  const title = titleWith("Wrap it", why("It fails."));
  expect([title, titleWith(title, why("It fails."))]).toEqual(["Wrap it: “It fails”", title]);
  expect(titleWith("Wrap it", why(`It fails in \`${"a b ".repeat(60)}\``))).toBe("Wrap it: “It fails in…”");
});

test("a catalogue entry keeps its own words", () => {
  const own = { text: "It fails.", from: { catalogue: "a" } };
  expect([titleWith("Wrap it", own), messageWith("Wrap it.", own)]).toEqual(["Wrap it", "Wrap it."]);
});
