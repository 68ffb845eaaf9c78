import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findAll, freeTrees, parse } from "../../src/engine/engine.ts";
import { countSyntaxErrors } from "../../src/engine/errors.ts";
import { elideLines } from "../../src/history/elide.ts";
import { pythonSyntax } from "../../src/lang/python/syntax.ts";
import { typescriptSyntax } from "../../src/lang/typescript/syntax.ts";
import { projectRoot } from "../support/cli.ts";

const elide = (...given: Parameters<typeof elideLines>) => elideLines(...given).join("\n");

test("what is left of this project's own source parses, and has every match on its line", async () => {
  const [dialect] = typescriptSyntax.language.dialects;
  const lines = (text) =>
    findAll(parse(dialect, text), { rule: { pattern: "$A.filter($$$)" } }).map(
      (node) => node.range().start.line,
    );
  let [whole, left] = [0, 0];
  for (const path of readdirSync(`${projectRoot}src`, { recursive: true }).filter((each) =>
    each.endsWith(".ts"),
  )) {
    const text = readFileSync(`${projectRoot}src/${path}`, "utf8");
    const elided = elide(typescriptSyntax, text, (_, __, code) => code.includes("filter"));
    expect(lines(elided), path).toEqual(lines(text));
    expect(countSyntaxErrors(parse(dialect, elided)), path).toBe(countSyntaxErrors(parse(dialect, text)));
    whole += text.length;
    left += elided.length;
    await freeTrees();
  }
  expect(left).toBeLessThan(whole * 0.8);
});

test("a class keeps a body, and a string that looks like a function's end is left whole", () => {
  const text =
    'class A:\n    wanted = 1\n    @cached\n    def a(self):\n        return 1\n\ndef b():\n    return """\nx\n"""\n';
  expect(elide(pythonSyntax, text, (_, __, code) => code.includes("wanted"))).toBe(
    'class A:\n    wanted = 1\n\n    pass\n\n\ndef b():\n    return """\nx\n"""\n',
  );
});

test("a long table is left out of a class, but not out of a function", () => {
  const table = `    rows = [{\n${"        'a': 1,\n    }, {\n".repeat(10)}    }]\n`;
  const keeps = (_, __, code) => code.includes("wanted");
  expect(elide(pythonSyntax, `class A:\n${table}    wanted = 1\n`, keeps)).toBe(
    `class A:\n    pass\n${"\n".repeat(21)}    wanted = 1\n`,
  );
  const long = `def wanted():\n${table.repeat(10)}`;
  expect(elide(pythonSyntax, long, keeps)).toBe(long);
});
