import { posix } from "node:path";
import { javaNames } from "../java/names.ts";
import type { Names } from "../names.ts";
import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { kotlin } from "./language.ts";
import { kotlinNodes } from "./nodes.ts";

const BUILT_INS =
  wordSet(`Any Array Int List Map Pair Regex Result Set Unit arrayOf check checkNotNull emptyList emptyMap
  emptySet error lazy listOf mapOf mutableListOf mutableMapOf mutableSetOf println require requireNotNull runCatching setOf`);

const names: Names = {
  ...javaNames,
  print: ({ module, path, local }) =>
    `import ${[module, ...path].join(".")}${local === path.at(-1) ? "" : ` as ${local}`}`,
  importing: (target) => ({ ...javaNames.importing(target), kind: "import_header" }),
  importKinds: ["import_list", "package_header"],
  isBuiltIn: (name) => BUILT_INS.has(name) || javaNames.isBuiltIn(name),
  isStandard: (module) => /^(?:javax?|kotlin|android)(?:\.|$)/.test(module),
  // A file need not be named for what it declares.
  holds: ({ module = "" }, file) => `/${posix.dirname(file)}`.endsWith(`/${module.replaceAll(".", "/")}`),
};

export const kotlinSyntax: Syntax = {
  language: kotlin,
  names,
  nodes: kotlinNodes,
  comment: C_COMMENT,
  string: either(/"""[\s\S]*?"""/, QUOTED),
  keywords:
    wordSet(`as break by catch class continue do else finally for fun if import in interface internal is it
    object override package private return super throw try val var when while`),
  constants: wordSet("null true false"),
  declaration:
    /^[ \t]*(?:[a-z]+ )*(?:fun (?:<.*?> )?(?:[^(\n]*\.)?|(?:class|interface|object|typealias) )(\w+)|^(?:[ \t]*const |[a-z]+ )?va[lr] (\w+)(?=[: ])/gm,
  // A function that is one expression has no closing brace of its own.
  functionHead: /^\s*(?:[a-z]+ )*fun (?!.*\)(?::[^=]*)? =)/,
  emptyBody: "",
  terminator: "",

  bind: (name, code) => `val ${name} = ${code}`,

  sample: ({ imports, body, name = "f", parameter, isAsync }) =>
    [
      imports.join("\n"),
      `${isAsync ? "suspend " : ""}fun ${name}(${parameter ? `${parameter}: T` : ""}) {\n${indented(body, "    ")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`${code}\n`, `class T {\n${indented(code, "    ")}\n}\n`],
};
