import { indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { python } from "./language.ts";
import { pythonNames } from "./names.ts";
import { pythonNodes } from "./nodes.ts";

export const pythonSyntax: Syntax = {
  language: python,
  names: pythonNames,
  nodes: pythonNodes,
  comment: /#.*/,
  string: new RegExp(`[rbfuRBFU]{0,2}(?:"""[\\s\\S]*?"""|'''[\\s\\S]*?'''|${QUOTED.source})`),
  keywords: wordSet(`and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`),
  constants: wordSet("None True False"),
  declaration: /\b(?:def|class) (\w+)|^(\w+)(?=(?:: [^=\n]+)? = )/gm,
  functionHead: /^\s*(?:async )?def /,
  emptyBody: "pass",
  terminator: "",

  bind: (name, code) => `${name} = ${code}`,

  sample: ({ imports, body, name = "f", parameter = "", isAsync = /\bawait\b/.test(body) }) =>
    [
      imports.join("\n"),
      `${isAsync ? "async " : ""}def ${name}(${parameter}):\n${indented(/^[^#]/m.test(body) ? body : `${body}\npass`, "    ")}\n`,
    ]
      .filter(Boolean)
      .join("\n\n\n"),
  sampleAround: (code) => [`${code}\n`, `${code}\n    pass\n`, `def f(${code}):\n    pass\n`],
};
