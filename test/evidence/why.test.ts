import { expect, test } from "vitest";
import { speaksOfSecurity } from "../../src/evidence/security.ts";
import { findWhy } from "../../src/evidence/why.ts";
import { noCache } from "../../src/files/cache.ts";
import { openMemo } from "../../src/files/memo.ts";
import { readBlob } from "../../src/git/blobs.ts";
import { openRepository } from "../../src/git/repository.ts";
import { commitTree } from "../../src/git/trees.ts";
import { docComment } from "../../src/lang/prose.ts";
import { makeRepository } from "../support/repository.ts";

const [BEFORE, AFTER] = ["emit(relative(dir));", "emit(toPosix(relative(dir)));"];
const code = (line) => `export function write(dir) {\n  ${line}\n}\n`;
const others = Object.fromEntries([..."abcdefgh"].map((name) => [`src/${name}.js`, `${name}();\n`]));

/** The reason for a rule with one fix, which has this message and also changes these files. */
async function whyOf(message, { also = {}, existing = {}, mentions = [] } = {}) {
  const { root, commit } = makeRepository({ "src/write.js": code(BEFORE), ...existing });
  const fix = commit(message, { "src/write.js": code(AFTER), ...also });
  const repository = await openRepository(root);
  const why = await findWhy(
    { source: "history", apis: [{ name: "toPosix", role: "advised" }], mentions },
    [{ commit: fix, path: "src/write.js", line: 2, before: BEFORE, after: AFTER }],
    {
      repository,
      memo: openMemo(noCache),
      tree: await commitTree(repository, "HEAD"),
      sources: new Map(Object.entries(existing)),
      textOf: async (blob) => (await readBlob(repository, blob))?.toString(),
    },
  );
  return why && { text: why.text, from: why.from.commit === fix ? "the fix" : why.from };
}

const REASON = "Backslashes break the import on Windows.";
const found = (text, from = "the fix") => ({ text, from });

test.each([
  [
    "the subject",
    "fix(sync): crash when the path has a drive (#12)",
    {},
    found("crash when the path has a drive"),
  ],
  [
    "the body, among other sentences",
    "Use toPosix\r\n\r\nThis tidies up. Backslashes break the\r\nimport on Windows. Fixes #3\r\n\r\nSigned-off-by: A <a@example.com>",
    {},
    found(REASON),
  ],
  [
    "a comment beside the fix, in a large commit",
    "Add a watcher",
    { also: { ...others, "src/write.js": code(`// ${REASON}\n  ${AFTER}`) } },
    found(REASON),
  ],
  [
    "a release note",
    "Use toPosix",
    { also: { ".changeset/a.md": `---\n"a": patch\n---\n\n${REASON}\n` } },
    found(REASON),
  ],
  [
    "a test's name",
    "Use toPosix",
    { also: { "test/write.js": 'it("does not crash when the path is on a drive", run);\n' } },
    found("does not crash when the path is on a drive"),
  ],
  [
    "the issue",
    "Use toPosix",
    { mentions: [{ title: `[Bug]: ${REASON}`, url: "https://example.com/issues/3" }] },
    found(REASON, { url: "https://example.com/issues/3" }),
  ],
  [
    "a convention's paragraph",
    "Use toPosix",
    {
      existing: {
        "STYLE.md": `# Style\n\n- Use \`toPosix\`.\n  ${REASON}\n- A long line causes a crash in review.\n`,
      },
      mentions: [{ title: "Use `toPosix`.", path: "STYLE.md", line: 3 }],
    },
    found(REASON, { path: "STYLE.md", line: 3 }),
  ],
  [
    "the doc comment of what is advised",
    "Use toPosix",
    {
      existing: {
        "src/paths.js":
          "/**\n * Throws if the path is null. Needed because backslashes break imports.\n */\nexport function toPosix(path) {}\n",
      },
    },
    found("Needed because backslashes break imports.", { path: "src/paths.js", line: 4 }),
  ],
  [
    "a large commit, where it names the code",
    "Rework the output\n\nThe watcher leaks memory. Without `toPosix`, imports fail on Windows.",
    { also: others },
    found("Without `toPosix`, imports fail on Windows."),
  ],
])("the reason is taken from %s", async (_, message, more, expected) => {
  expect(await whyOf(message, more)).toEqual(expected);
});

test.each([
  ["relative was changed to toPosix"],
  ["Use toPosix instead of the wrong helper"],
  ["Add missing toPosix call"],
  ["Fix lint failures when running on Windows"],
  ["Fix the failing test on Windows"],
  ["Fix bug"],
  ["Tidy\n\n<!-- Say what crashes or leaks when this is not merged. -->\n- [ ] It does not crash on Windows"],
  ["Tidy\n\nDoes this crash on Windows?"],
  ["Fix a memory leak when the watcher restarts", { also: others }],
])("%j gives no reason", async (message, more = {}) => {
  expect(await whyOf(message, more)).toBeUndefined();
});

test.each([
  ["Go", "x := parse(a)\n\n// Reads days.\nfunc parse(s string) {}\n"],
  ["Rust", "let x = parse(a);\n/// Reads days.\n#[inline]\npub(crate) fn parse(s: &str) {}\n"],
  [
    "Java",
    "  int x = parse(a);\n  /** Reads days. */\n  @Nullable\n  public static Duration parse(String s) {}\n",
  ],
  ["Python", 'x = parse(a)\n\n\ndef parse(\n    s: str = "",\n) -> int:\n    """Reads days."""\n'],
])("a doc comment is found in %s", (_, text) => {
  const doc = docComment(text, "parse");
  expect([doc.line, doc.text.trim()]).toEqual([4, "Reads days."]);
});

test.each([
  ["Escape the name (CVE-2024-12345)", true],
  ["Escape the name\n\nSee GHSA-2c3f-4g5h-6j7m.", true],
  ["fix(security): escape the name", true],
  ["Prevent path traversal in the archive", true],
  ["Fix SQL injection", true],
  ["Use dependency injection", false],
  ["Import java.security.MessageDigest", false],
  ["Fix DOS line endings\n\n<!-- Is this a security issue? -->", false],
])("%j tells of a security fix: %s", (message, expected) => {
  expect(speaksOfSecurity(message)).toBe(expected);
});
