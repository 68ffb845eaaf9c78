import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { go } from "./language.ts";
import { goNames } from "./names.ts";
import { goNodes } from "./nodes.ts";

export const goSyntax: Syntax = {
  language: go,
  names: goNames,
  nodes: goNodes,
  comment: C_COMMENT,
  string: either(QUOTED, /`[^`]*`/),
  keywords: wordSet(`break case chan const continue default defer else fallthrough for func go goto if import
    interface map package range return select struct switch type var`),
  constants: wordSet("nil true false"),
  declaration: /^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/gm,
  functionHead: /^func /,
  emptyBody: "",
  terminator: "",

  bind: (name, code, position = 1) => `${"_, ".repeat(position - 1)}${name} := ${code}`,

  sample: ({ imports, body, name = "f", parameter }) =>
    [
      "package p",
      imports.join("\n"),
      `func ${name}(${parameter ? `${parameter} T` : ""}) {\n${indented(body, "\t")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`package p\n\n${code}\n`, `package p\n\ntype T struct {\n\t${code}\n}\n`],
};
