import { kinds } from "../expressions.ts";
import { indented } from "../syntax.ts";
import { nameOf } from "../templates-forms.ts";
import { afterComment, formsOfTable } from "../templates-table.ts";

const TYPES =
  "class_declaration interface_declaration struct_declaration record_declaration enum_declaration";

const declare = (name: string, parameters: readonly string[], body: string): string =>
  `class C {\n    void ${name}(${parameters.map((each) => `int ${each}`).join(", ")}) {\n${indented(body, "        ")}\n    }\n}`;

export const csharpTemplates = formsOfTable({
  file: { kind: "compilation_unit", first: "class A {}", last: "class B {}" },
  declare,
  statement: (code) => `${code};`,
  nest: (code) => `if (ok) {\n${code}\n}`,
  levels:
    "if_statement for_statement foreach_statement while_statement do_statement switch_statement try_statement",
  elseIf: { kind: "if_statement", inside: { kind: "if_statement", field: "alternative" } },
  functions: "method_declaration constructor_declaration local_function_statement lambda_expression",
  parameters: { list: "parameter_list", each: "parameter" },
  imports: {
    kind: "using_directive",
    head: "(global )?using (static |\\w+ = )?",
    write: (module) => `using ${module};`,
    namespaces: { extension: "cs", separator: "." },
  },
  api: {
    query: nameOf({
      ...kinds(`method_declaration property_declaration ${TYPES}`),
      has: { kind: "modifier", regex: "^public$" },
      not: { has: { kind: "modifier", regex: "^override$" } },
    }),
    documented: afterComment("^(///|/\\*\\*)"),
    comment: "/// <summary>A store.</summary>",
    sample: "%public class Store {}",
  },
  names: {
    function: {
      query: nameOf({ kind: "method_declaration" }),
      style: "PascalCase",
      sample: (name) => declare(name, [], ""),
    },
    type: { query: nameOf(kinds(TYPES)), style: "PascalCase", sample: (name) => `class ${name} {}` },
  },
});
