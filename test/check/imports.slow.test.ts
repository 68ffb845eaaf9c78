import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixFile } from "../support/check.ts";
import { isInstalled, outputOf, SEED } from "../support/programs.ts";

/*
 * A program has many modules that call `twice` of the module `stale`, and a rule moves them to `double` of `fresh`.
 * Each module is put together at random: how it imports, what else it uses, and what may be in the new name's way.
 */

const MODULES = 24;
const lines = (...parts) => `${parts.flat().filter(Boolean).join("\n")}\n`;
const sum = (...terms) => terms.filter(Boolean).join(" + ");

const traits = fc.record({
  hasHeader: fc.boolean(),
  isGrouped: fc.boolean(),
  hasComment: fc.boolean(),
  isCrlf: fc.boolean(),
  usesStale: fc.boolean(),
  /** The new name is already imported, or is something else's. */
  name: fc.constantFrom("free", "free", "free", "imported", "local"),
});

const languages = [
  {
    language: "python",
    rule: { pattern: "twice($A)" },
    fix: "double($A)",
    imports: [{ module: "fresh", name: "double" }],
    path: (index) => `m${index}.py`,
    module: (index, { hasHeader, isGrouped, hasComment, usesStale, name }) =>
      lines(
        hasHeader && ['"""Docs."""', "from __future__ import annotations"],
        "import sys",
        'sys.path.insert(0, "lib")',
        isGrouped
          ? "from stale import (\n    twice,\n    ONE,\n)"
          : ["from stale import twice", usesStale && "from stale import ONE"],
        name === "imported" && "from fresh import double",
        `def value(${name === "local" ? "double=1" : ""}):`,
        `    result = ${sum(`twice(${index}${hasComment ? "  # KEEP\n    " : ""})`, usesStale && "ONE", name === "imported" && "double(1)")}`,
        '    sys.path.remove("lib")',
        "    return result",
      ),
    support: (indexes) => ({
      "lib/stale.py": "ONE = 1\ndef twice(a): return a * 2\n",
      "lib/fresh.py": "def double(a): return a + a\n",
      "main.py": lines(
        "import sys",
        indexes.map((index) => `sys.modules.pop("fresh", None)\nimport m${index}\nprint(m${index}.value())`),
      ),
    }),
    commands: [["python3", "main.py"]],
  },
  ...["commonjs", "module"].map((type) => {
    const take = (names, from) =>
      type === "module"
        ? `import { ${names} } from "./${from}.js";`
        : `const { ${names} } = require("./${from}.js");`;
    const give = type === "module" ? "export const " : "exports.";
    return {
      language: "javascript",
      rule: { pattern: "twice($A)" },
      fix: "double($A)",
      imports: [{ module: "/fresh", name: "double" }],
      path: (index) => `m${index}.js`,
      module: (index, { hasHeader, isGrouped, hasComment, usesStale, name }) =>
        lines(
          hasHeader && ["#!/usr/bin/env node", '"use strict";'],
          isGrouped
            ? take("twice, ONE", "stale")
            : [take("twice", "stale"), usesStale && take("ONE", "stale")],
          name === "imported" && take("double", "fresh"),
          `${give}value = (${name === "local" ? "double" : ""}) =>`,
          `  ${sum(`twice(${index}${hasComment ? " // KEEP\n" : ""})`, usesStale && "ONE", name === "imported" && "double(1)")};`,
        ),
      support: (indexes) => ({
        "package.json": JSON.stringify({ type }),
        "stale.js": `${give}ONE = 1;\n${give}twice = (a) => a * 2;\n`,
        "fresh.js": `${give}double = (a) => a + a;\n`,
        "main.mjs": lines(indexes.map((index) => `console.log((await import("./m${index}.js")).value());`)),
      }),
      commands: [[process.execPath, "main.mjs"]],
    };
  }),
  {
    language: "go",
    rule: { pattern: { context: "func _() { _ = stale.Twice($A) }", selector: "call_expression" } },
    fix: "fresh.Double($A)",
    imports: [{ module: "x.org/shop/fresh" }],
    path: (index) => `m${index}.go`,
    module: (index, { hasHeader, isGrouped, hasComment, usesStale, name }) => {
      const specs = [name === "imported" && '"x.org/shop/fresh"', '"x.org/shop/stale"'].filter(Boolean);
      return lines(
        hasHeader && "//go:build go1.1\n",
        "package main\n",
        isGrouped
          ? ["import (", ...specs.map((spec) => `\t${spec}`), ")"]
          : specs.map((spec) => `import ${spec}`),
        `\nfunc value${index}(${name === "local" ? "fresh" : "_"} int) int {`,
        `\treturn ${sum(`stale.Twice(${index}${hasComment ? ", // KEEP\n" : ""})`, usesStale && "stale.One", name === "imported" && "fresh.Double(1)")}`,
        "}",
      );
    },
    support: (indexes) => ({
      "go.mod": "module x.org/shop\n\ngo 1.20\n",
      "stale/a.go": "package stale\n\nconst One = 1\n\nfunc Twice(a int) int { return a * 2 }\n",
      "fresh/a.go": "package fresh\n\nfunc Double(a int) int { return a + a }\n",
      "main.go": lines(
        'package main\nimport "fmt"\nfunc main() {',
        indexes.map((index) => `fmt.Println(value${index}(0))`),
        "}",
      ),
    }),
    commands: [["go", "run", "."]],
  },
  {
    language: "rust",
    rule: { pattern: "twice($A)" },
    fix: "double($A)",
    imports: [{ module: "crate::fresh", name: "double" }],
    path: (index) => `m${index}.rs`,
    module: (index, { hasHeader, isGrouped, hasComment, usesStale, name }) =>
      lines(
        hasHeader && "//! Docs.\n#![allow(dead_code)]",
        isGrouped
          ? `use crate::stale::{twice${usesStale ? ", ONE" : ""}};`
          : ["use crate::stale::twice;", usesStale && "use crate::stale::ONE;"],
        name === "imported" && "use crate::fresh::double;",
        `pub fn value(${name === "local" ? "double" : "_"}: i32) -> i32 {`,
        `    ${sum(`twice(${index}${hasComment ? ", // KEEP\n" : ""})`, usesStale && "ONE", name === "imported" && "double(1)")}`,
        "}",
      ),
    support: (indexes) => ({
      "main.rs": lines(
        "#![deny(unused_imports)]",
        "mod stale { pub const ONE: i32 = 1; pub fn twice(a: i32) -> i32 { a * 2 } }",
        "mod fresh { pub fn double(a: i32) -> i32 { a + a } }",
        indexes.map((index) => `mod m${index};`),
        "fn main() {",
        indexes.map((index) => `println!("{}", m${index}::value(0));`),
        "}",
      ),
    }),
    commands: [["rustc", "--edition=2021", "main.rs"], ["./main"]],
  },
  {
    language: "java",
    rule: { pattern: "Stale.twice($A)" },
    fix: "Fresh.doubled($A)",
    imports: [{ module: "lib.Fresh" }],
    path: (index) => `app/M${index}.java`,
    module: (index, { hasHeader, isGrouped, hasComment, usesStale, name }) =>
      lines(
        hasHeader && "/* Copyright. */",
        "package app;\n",
        isGrouped ? "import lib.*;" : [name === "imported" && "import lib.Fresh;", "import lib.Stale;"],
        `class M${index} {`,
        name === "local" && "  static class Fresh {}",
        `  static int value() { return ${sum(`Stale.twice(${index}${hasComment ? " // KEEP\n" : ""})`, usesStale && "Stale.ONE", name === "imported" && "Fresh.doubled(1)")}; }`,
        "}",
      ),
    support: (indexes) => ({
      "lib/Stale.java":
        "package lib; public class Stale { public static int ONE = 1; public static int twice(int a) { return a * 2; } }",
      "lib/Fresh.java":
        "package lib; public class Fresh { public static int doubled(int a) { return a + a; } }",
      "app/Main.java": lines(
        "package app; class Main { public static void main(String[] args) {",
        indexes.map((index) => `System.out.println(M${index}.value());`),
        "} }",
      ),
    }),
    commands: [
      ["javac", "app/Main.java"],
      ["java", "app.Main"],
    ],
  },
];

describe.each(languages)("$language", ({ language, rule, fix, imports, path, module, support, commands }) => {
  test.skipIf(!isInstalled(commands))(
    "a program prints the same after its imports have changed",
    async () => {
      const modules = fc.sample(traits, { seed: SEED, numRuns: MODULES });
      const before = support(modules.map((_, index) => index));
      for (const [index, each] of modules.entries())
        before[path(index)] = module(index, each).replaceAll("\n", each.isCrlf ? "\r\n" : "\n");
      const after = { ...before };
      for (const [index, { name, hasComment, usesStale, isGrouped }] of modules.entries()) {
        const file = path(index);
        const { source, fixed } = await fixFile(
          { [file]: "", ...before },
          { language, rule, fix, metadata: { imports } },
        );
        after[file] = source;
        expect([fixed, source.includes("KEEP")], source).toEqual([name === "local" ? 0 : 1, hasComment]);
        if (fixed) expect(source).not.toMatch(usesStale || isGrouped ? /twice/i : /twice|stale/i);
      }
      const expected = await outputOf(before, commands);
      expect(expected).toHaveLength(MODULES);
      expect(await outputOf(after, commands)).toEqual(expected);
    },
  );
});
