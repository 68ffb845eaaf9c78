import { posix } from "node:path";
import { choice, escaped } from "../clauses.ts";
import type { Names } from "../names.ts";
import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { php } from "./language.ts";
import { phpNodes } from "./nodes.ts";

/** PHP has thousands of functions, nearly all in families. */
const BUILT_IN =
  /^(?:(?:array|call_user|class|ctype|curl|file|hash|in|is|json|mb|method|ob|preg|random|str|stream|substr)_\w+|str[a-z]+|[lr]?trim|count|empty|explode|implode|isset|sprintf|substr|time|DateTime\w*|Exception|Throwable|PDO)$/;

const names: Names = {
  separator: "::",
  moduleSeparator: "\\",
  isAmbient: true,
  print: ({ module, path: [name = ""], local }) =>
    `use ${/^[a-z]/.test(name) ? "function " : ""}${module}\\${name}${local === name ? "" : ` as ${local}`};`,
  needed: ({ module, path }) => ({ module, name: path[0] }),
  unimported: (path) => ({ path }),
  importing: ({ module = "", names: members }) => ({
    kind: "namespace_use_declaration",
    regex: ` \\\\?${escaped(module)}\\\\${members.length > 0 ? `(\\{[^}]*\\b)?${choice(members)}[\\s,;}]` : ""}`,
  }),
  importKinds: ["namespace_use_declaration", "php_tag"],
  isBuiltIn: (name) => BUILT_IN.test(name),
  isStandard: () => false,
  dropped: wordSet("create_function ereg ereg_replace mysql_query"),
  // The root of a namespace lies in a folder of any name, mostly one of these.
  holds: ({ module = "", path: [type] }, file) =>
    posix.basename(file) === `${type}.php` &&
    ["src", "lib", "app", ".", module.replace(/.*\\/, "")].includes(posix.basename(posix.dirname(file))),
  manifests: /(?:^|\/)composer\.json$/,
};

export const phpSyntax: Syntax = {
  language: php,
  names,
  nodes: phpNodes,
  comment: either(C_COMMENT, /#(?!\[).*/),
  string: QUOTED,
  keywords:
    wordSet(`array as bool break case catch class const continue default do echo else elseif finally float fn
    for foreach function if instanceof int match new private protected public return static string switch throw try
    use while`),
  constants: wordSet("null true false"),
  declaration: /^[ \t]*(?:[a-z]+ )*(?:function &?|class |interface |trait |enum |const )(\w+)/gm,
  functionHead: /^\s*(?:[a-z]+ )*function &?\w+ ?\(/,
  emptyBody: "",
  terminator: ";",

  bind: (name, code) => `$${name} = ${code};`,

  sample: ({ imports, body, name = "f", parameter }) =>
    [
      "<?php",
      imports.join("\n"),
      `function ${name}(${parameter ? `$${parameter}` : ""})\n{\n${indented(body, "    ")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`<?php\n\n${code}\n`, `<?php\n\nclass T\n{\n${indented(code, "    ")}\n}\n`],
};
