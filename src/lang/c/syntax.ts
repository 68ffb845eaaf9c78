import { ambientNames } from "../names.ts";
import { C_COMMENT, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { c, cpp } from "./language.ts";
import { cNodes, cppNodes } from "./nodes.ts";

const BUILT_IN =
  /^(?:std|(?:str|mem|ato)[a-z]+|[a-z]*(?:printf|scanf|alloc)|free|f?(?:open|close|read|write)|exit|assert)$/;

export const cSyntax: Syntax = {
  language: c,
  names: ambientNames({
    separator: "::",
    importKinds: ["preproc_include"],
    isBuiltIn: (name) => BUILT_IN.test(name),
    manifests: /(?:^|\/)(?:conanfile\.\w+|vcpkg\.json)$/,
  }),
  nodes: cNodes,
  comment: C_COMMENT,
  string: QUOTED,
  keywords:
    wordSet(`auto bool break case catch char class const continue default delete do double else enum float for
    goto if int long new return sizeof static struct switch throw try unsigned void while`),
  constants: wordSet("NULL nullptr true false"),
  declaration: /^(?:\w[\w:<>*& ]*[ *&:])?(\w+)(?=\()|^(?:#\s*define|struct|class|enum|namespace) (\w+)/gm,
  // With the type on the same line, so that nothing is left of a function that is left out.
  functionHead: /^(?!return\b|else\b)\w[\w:<>*& ]*[ *&][\w:~]+\(/,
  emptyBody: "",
  terminator: ";",

  bind: (name, code) => `int ${name} = ${code};`,

  sample: ({ body, name = "f", parameter }) =>
    `void ${name}(${parameter ? `T ${parameter}` : "void"}) {\n${indented(body, "    ")}\n}\n`,
  sampleAround: (code) => [`${code}\n`],
};

export const cppSyntax: Syntax = { ...cSyntax, language: cpp, nodes: cppNodes };
