import { indented } from "../syntax.ts";
import { afterComment, formsOfTable } from "../templates-table.ts";

const FUNCTION = { kind: "simple_identifier", inside: { kind: "function_declaration" } };
const TYPE = { kind: "type_identifier", inside: { kind: "class_declaration, object_declaration" } };
/** The grammar counts a comment after the imports to the last of them. */
const ENDS_IN_DOC = "/\\*\\*([^*]|\\*+[^*/])*\\*+/\\s*$";

export const kotlinTemplates = formsOfTable({
  file: { kind: "source_file", first: "class A", last: "class B" },
  declare: (name, parameters, body) =>
    `fun ${name}(${parameters.map((each) => `${each}: Int`).join(", ")}) {\n${indented(body, "    ")}\n}`,
  statement: (code) => code,
  nest: (code) => `if (ok) {\n${code}\n}`,
  levels: "if_expression when_expression for_statement while_statement do_while_statement try_expression",
  elseIf: { inside: { kind: "control_structure_body", follows: { regex: "^else$" } } },
  functions: "function_declaration secondary_constructor anonymous_function",
  parameters: { list: "function_value_parameters", each: "parameter" },
  imports: {
    kind: "import_header",
    head: "import ",
    write: (module) => `import ${module}`,
    namespaces: { extension: "kt", separator: "." },
  },
  api: {
    query: {
      any: [FUNCTION, TYPE],
      not: {
        inside: {
          stopBy: "end",
          any: [
            { kind: "function_body" },
            { has: { kind: "modifiers", regex: "\\b(private|internal|override)\\b" } },
          ],
        },
      },
    },
    documented: afterComment(ENDS_IN_DOC),
    comment: "/** A store. */",
    sample: "%class Store",
  },
  names: {
    function: { query: FUNCTION, style: "camelCase", sample: (name) => `fun ${name}() {}` },
    type: { query: TYPE, style: "PascalCase", sample: (name) => `class ${name}` },
  },
});
