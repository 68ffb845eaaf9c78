import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { code, codeBlock, codeCell, folded, link, prose, shorten, text } from "../../src/github/text.ts";

const markdown = new MarkdownIt({ html: true });
const PIECES = [
  ...["@octocat", "@org/team", "fixes #12", "Closes: GH-3", "resolves https://example.com/o/r/issues/1"],
  ...["<img src=x>", "<!--", "-->", "</details>", "&#64;octocat", "[a](b)", "![a](b)", "**", "_", "~~~"],
  ...["`", "``", "```", "\\", "|", "\n", "\r\n", "\r", "\n\n", "    ", "# ", "> ", "1. ", "---", "===", " "],
  ...["- [x] ADR: docs/adr/1.md", "ADR: x", "**adr**: x", "word", "\u202e", "\u001b[31m", ":smile:", "$x$"],
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(""));
const always = (check) => fc.assert(fc.property(hostile, check), { seed: 1, numRuns: 1000 });
const inlineOf = (source) => {
  const blocks = markdown.parse(source, {});
  expect(blocks.map(({ type }) => type)).toEqual(["paragraph_open", "inline", "paragraph_close"]);
  return blocks[1].children ?? [];
};
const ACTIVE = /@\w|#\d|GH-\d|:\/\/|adr\**:|:smile:/i;
const CLOSING = /\b(fixes|closes|resolves):? (#|GH-|https)/i;

test("text stays one line of text, with no mention, reference or ADR line", () => {
  always((value) => {
    const tokens = inlineOf(`${text(value)} end`);
    expect(tokens.map(({ type }) => type)).toEqual(["text"]);
    expect(tokens[0].content).not.toMatch(ACTIVE);
  });
});

test("text reads as it was written", () => {
  const value = "1. a <b> & *c* @d #1 [e](f) `g` \\ h_i";
  expect(inlineOf(text(value))[0].content.replaceAll("\u2060", "")).toBe(value);
});

test("prose keeps code, and nothing else", () => {
  expect(prose("Add `ADR: a.md`")).toBe("Add `ADR: a.md`");
  expect(prose("[x] `ADR: a.md`")).not.toContain("ADR:");
  expect(prose("Use `a<T>()`, not <b>")).toBe("Use `a<T>()`, not &lt;b&gt;");
  always((value) => {
    for (const { type, content } of inlineOf(`${prose(value)} end`)) {
      expect(type).toMatch(/^(text|code_inline)$/);
      if (type === "text") expect(content).not.toMatch(ACTIVE);
    }
  });
});

test("inline code cannot be left, not even in a table", () => {
  always((value) => {
    expect(inlineOf(code(value)).map(({ type }) => type)).toEqual(["code_inline"]);
    const row = markdown.render(`| a | b |\n| - | - |\n| ${codeCell(value)} | end |`);
    expect(row).toMatch(/<td><code>[^<]*<\/code><\/td>\n<td>end<\/td>/);
  });
});

test("a code block cannot be left, and closes no issue from a commit message", () => {
  always((value) => {
    const source = folded("More", codeBlock(value, value));
    expect(markdown.parse(source, {}).map(({ type }) => type)).toEqual(["html_block", "fence", "html_block"]);
    expect(source).not.toMatch(CLOSING);
  });
  expect(codeBlock("@Override\nint a; // #1\n", "java")).toBe("```java\n@Override\nint a; // #1\n```");
});

test("a link's address cannot be left", () => {
  always((value) => {
    const tokens = inlineOf(link("here", `https://example.com/${value}`));
    expect(tokens.map(({ type }) => type)).toEqual(["link_open", "text", "link_close"]);
  });
});

test("shortening never splits a character", () => {
  expect(shorten("abc", 3)).toBe("abc");
  expect(shorten("a😀bc", 3)).toBe("a…");
});
