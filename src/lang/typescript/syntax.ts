import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { typescript } from "./language.ts";
import { typescriptNames } from "./names.ts";
import { typescriptNodes } from "./nodes.ts";

const REGEX = /\/(?<=(?:[(,=:!&|?]|return)\s?\/)(?![*/\s])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/;
const MODIFIERS = "(?:(?:public|private|protected|static|async|override|get|set) )*";
const METHOD = `[ \\t]+${MODIFIERS}(?!(?:if|for|while|switch|catch|function|return|with)\\b)([\\w$]+)(?=(?:<[^>\\n]*>)? ?\\([^()\\n]*\\)(?:: [^\\n=]+)? \\{$)`;

export const typescriptSyntax: Syntax = {
  language: typescript,
  names: typescriptNames,
  nodes: typescriptNodes,
  comment: C_COMMENT,
  string: either(QUOTED, /`(?:[^`\\]|\\[\s\S])*`/, REGEX),
  keywords: wordSet(`as async await break case catch class const continue debugger default delete do else enum
    export extends finally for function if implements import in instanceof interface let namespace new of
    return satisfies switch throw try typeof var void while with yield`),
  constants: wordSet("null undefined true false NaN"),
  declaration: new RegExp(
    `\\b(?:function\\*?|class|interface|enum) ([\\w$]+)|^(?:export )?(?:const|let|var|type) ([\\w$]+)(?! = require)\\b|^${METHOD}|\\.([\\w$]+) = (?:async )?function\\b|^(?:module\\.)?exports\\.([\\w$]+) =`,
    "gm",
  ),
  functionHead: new RegExp(
    `^(?:export )?(?:default )?(?:async )?function\\b|^(?:(?:export )?const |[ \\t]+${MODIFIERS})[\\w$]+ = (?:async )?\\((?:.*=> \\{)?$|^[ \\t]+(?:(?:public|private|protected|static|async) )+[\\w$]+\\($|= function\\b|^${METHOD}`,
  ),
  emptyBody: "",
  terminator: ";",

  bind: (name, code) => `const ${name} = ${code};`,

  sample: ({ imports, body, name = "f", parameter = "", isAsync = /\bawait\b/.test(body) }) =>
    [
      imports.join("\n"),
      `${isAsync ? "async " : ""}function ${name}(${parameter}) {\n${indented(body, "  ")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`${code}\n`, `class T {\n${indented(code, "  ")}\n}\n`],
};
