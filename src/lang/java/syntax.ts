import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { java } from "./language.ts";
import { javaNames } from "./names.ts";
import { javaNodes } from "./nodes.ts";

const METHOD =
  "^[ \\t]+(?!(?:return|new|throw|else|assert|case|yield)\\b)[\\w@<][\\w@<>,.?[\\] ]*[\\w>\\]] (?<!new )(\\w+)(?=\\()";

export const javaSyntax: Syntax = {
  language: java,
  names: javaNames,
  nodes: javaNodes,
  comment: C_COMMENT,
  string: either(/"""[\s\S]*?"""/, QUOTED),
  keywords:
    wordSet(`abstract assert break case catch class continue default do else enum extends final finally
    for if implements import instanceof interface new package private protected public return static switch
    synchronized throw throws transient try volatile while`),
  constants: wordSet("null true false"),
  declaration: new RegExp(
    `\\b(?:class|interface|enum|record) (\\w+)|${METHOD}|\\bstatic [^=(\\n]* (\\w+)(?= =)`,
    "gm",
  ),
  functionHead: new RegExp(METHOD),
  emptyBody: "",
  terminator: ";",

  bind: (name, code) => `var ${name} = ${code};`,

  sample: ({ imports, body, name = "f", parameter }) =>
    [
      imports.join("\n"),
      `class T {\n  void ${name}(${parameter ? `T ${parameter}` : ""}) {\n${indented(body, "    ")}\n  }\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`${code}\n`, `class T {\n${indented(code, "  ")}\n}\n`],
};
