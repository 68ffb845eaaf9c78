import { anywhere } from "../clauses.ts";
import { C_COMMENT, indented, type Syntax, wordSet } from "../syntax.ts";
import { rust } from "./language.ts";
import { rustNames } from "./names.ts";
import { rustNodes } from "./nodes.ts";

export const rustSyntax: Syntax = {
  language: rust,
  names: rustNames,
  nodes: rustNodes,
  comment: C_COMMENT,
  string: /b?r#+"[\s\S]*?"#+|b?r"[^"]*"|b?"(?:[^"\\]|\\[\s\S])*"|b?'(?:[^'\\\n]|\\[^']+|\\')'/,
  keywords: wordSet(`as async break const continue dyn else enum extern fn for if impl in let loop match mod
    move mut pub ref return static struct trait type unsafe use where while`),
  constants: wordSet("None true false"),
  declaration: /\b(?:fn|struct|enum|trait|type|mod|static|const(?! fn)|macro_rules!) (\w+)/g,
  functionHead: /^\s*(?:pub(?:\([^)]*\))? )?(?:(?:const|async|unsafe) )*fn /,
  emptyBody: "",
  terminator: ";",
  inlineTests: {
    start: /^#\[cfg\((?:all\()?test\b.*\n(?:pub )?mod \w+ \{/m,
    query: {
      inside: anywhere({
        kind: "mod_item",
        follows: { kind: "attribute_item", regex: "cfg\\((all\\()?test\\b" },
      }),
    },
    sample: (code) => `#[cfg(test)]\nmod tests {\n${indented(code, "    ")}}\n`,
  },

  bind: (name, code) => `let ${name} = ${code};`,

  sample: ({ imports, body, name = "f", parameter, isAsync = /\.await\b/.test(body) }) =>
    [
      imports.join("\n"),
      `${isAsync ? "async " : ""}fn ${name}(${parameter ? `${parameter}: T` : ""}) {\n${indented(body, "    ")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`${code}\n`, `struct T {\n    ${code}\n}\n`],
};
