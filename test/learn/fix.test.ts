import { expect, test } from "vitest";
import { fact } from "../../src/facts/fact.ts";
import { runsBetween } from "../../src/history/runs.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";
import { caseOf } from "../../src/learn/cases.ts";
import { templateOf } from "../../src/learn/fix.ts";
import { fileOf } from "../support/learning.ts";

/** The template of a fix to the first line of a function. */
function template(extension, anchor, old, written, imports = []) {
  const path = `a.${extension}`;
  const [before, after] = [old, written].map((body) => fileOf(path, body, imports));
  const line = before.split("\n").findIndex((text) => text.includes(old)) + 1;
  const versions = { path, before, after, runs: runsBetween(before, after) };
  return templateOf(caseOf(syntaxOfPath(path), versions, line, anchor));
}

test.each([
  [
    "ts",
    ".fetch",
    "return q.fetch(a)",
    "return await q.fetch(a)",
    { fix: "await $CALL", needs: undefined, isUnsure: true },
  ],
  [
    "ts",
    ".substr",
    "return s.substr(1)",
    "return s.slice(1)",
    { fix: "$RECEIVER.slice$ARGS", needs: fact("count", 1) },
  ],
  [
    "ts",
    "parseInt",
    "return parseInt(a)",
    "return parseInt(a, 10)",
    { fix: "$OPENING, 10)", needs: fact("count", 1), isUnsure: false },
  ],
  ["py", "fetch", "fetch(url)", "fetch(url, timeout=5)", { fix: "$OPENING, timeout=5)", needs: undefined }],
  ["py", "int", "a = int(b)", "a = print(b)", { fix: "print$ARGS", needs: fact("count", 1) }],
  [
    "py",
    ".format",
    "a = text.format(b)",
    "a = text.format(repr(b))",
    { fix: "$RECEIVER.format(repr$ARGS)", needs: fact("count", 1) },
  ],
  ["ts", "isPlain", "return isPlain(a)", "return !isPlain(a)", { fix: "!$CALL", isUnsure: true }],
  ["rs", "copy", "use_it(copy(data));", "use_it(data.into());", { fix: "$A.into()", isUnsure: true }],
  ["ts", "==", "return left == right", "return left === right", { fix: "$A === $B" }],
  ["rs", ".flush", "out.flush();", "let _ = out.flush();", { fix: "let _ = $CALL" }],
  ["rs", ".flush", "out.flush();", "out.flush()?;", { fix: "$CALL?" }],
])("in %s, at %s, from %j to %j", (extension, anchor, old, written, expected) => {
  expect(template(extension, anchor, old, written)).toMatchObject(expected);
});

test("a namesake takes any arguments, and brings its import", () => {
  const imports = ['import "path"', 'import "path/filepath"'];
  expect(
    template("go", "path.Join", "p := path.Join(a, b)", "p := filepath.Join(a, b)", imports),
  ).toMatchObject({
    fix: "filepath.Join$ARGS",
    needs: undefined,
    imports: [{ module: "path/filepath" }],
  });
});

test.each([
  ["uses a variable of that one place", "fetch", "fetch(url)", "fetch(url, timeout=limit)"],
  ["drops an argument", "run", "run(command, shell=True)", "run(command)"],
  ["drops the receiver", ".parse", "a = reader.parse(text)", "a = int(text)"],
  ["changes more of the statement", "is_box", "a = b.value if is_box(b) else b", "a = str(b)"],
])("an edit that %s gives no template", (_, anchor, old, written) => {
  expect(template("py", anchor, old, written)).toBeUndefined();
});
