import { ambientNames } from "../names.ts";
import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { csharp } from "./language.ts";
import { csharpNodes } from "./nodes.ts";

const TYPES = wordSet("bool byte char decimal double float int long object string");
const BUILT_INS =
  wordSet(`Array Console Convert CultureInfo DateTime DateTimeOffset Directory Encoding Enum Environment
  File GC Guid Math Path Regex String StringComparer StringComparison Task Thread TimeSpan Uri`);
const METHOD =
  "^[ \\t]+(?!(?:return|new|throw|else|await|case|yield|using)\\b)\\w[\\w<>,.?[\\] ]*[\\w>\\]?] (?<!new )(\\w+)(?=(?:<[\\w, ]+>)?\\()";

export const csharpSyntax: Syntax = {
  language: csharp,
  names: ambientNames({
    importKinds: ["using_directive"],
    isBuiltIn: (name) => BUILT_INS.has(name) || TYPES.has(name),
    globalObjects: TYPES,
    manifests: /\.(?:csproj|props)$|(?:^|\/)packages\.config$/,
  }),
  nodes: csharpNodes,
  comment: C_COMMENT,
  string: either(/"""[\s\S]*?"""|@"(?:[^"]|"")*"/, QUOTED),
  keywords:
    wordSet(`as async await base break case catch class continue default do else finally for foreach if in
    internal is lock nameof new not out private protected public ref return static switch throw try typeof using var
    void while`),
  constants: wordSet("null true false"),
  declaration: new RegExp(
    `\\b(?:class|interface|enum|record|struct) (\\w+)|${METHOD}|^[ \\t]+(?:public|internal|protected) [^=(\\n]* (\\w+)(?= [={]|\\r?$)`,
    "gm",
  ),
  functionHead: new RegExp(METHOD),
  emptyBody: "",
  terminator: ";",

  bind: (name, code) => `var ${name} = ${code};`,

  sample: ({ body, name = "f", parameter, isAsync = /\bawait\b/.test(body) }) =>
    `class T\n{\n    ${isAsync ? "async Task" : "void"} ${name}(${parameter ? `T ${parameter}` : ""})\n    {\n${indented(body, "        ")}\n    }\n}\n`,
  sampleAround: (code) => [`${code}\n`, `class T\n{\n${indented(code, "    ")}\n}\n`],
};
