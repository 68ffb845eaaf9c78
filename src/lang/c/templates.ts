import { indented } from "../syntax.ts";
import { formsOfTable, type TemplateTable } from "../templates-table.ts";

const LEVELS = "if_statement for_statement while_statement do_statement switch_statement";
const FUNCTION = { kind: "identifier", inside: { kind: "function_declarator" } };
const DECLARATIONS = { kind: "function_definition, declaration" };

const table: TemplateTable = {
  file: { kind: "translation_unit", first: "int a;", last: "int b;" },
  declare: (name, parameters, body) =>
    `void ${name}(${parameters.map((each) => `int ${each}`).join(", ")}) {\n${indented(body, "    ")}\n}`,
  statement: (code) => `${code};`,
  nest: (code) => `if (ok) {\n${code}\n}`,
  levels: LEVELS,
  elseIf: { inside: { kind: "else_clause" } },
  functions: "function_definition",
  parameters: { list: "parameter_list", each: "parameter_declaration" },
  imports: {
    kind: "preproc_include",
    head: '#\\s*include\\s*["<]',
    write: (module) => `#include "${module}"\n`,
  },
  api: {
    query: { ...FUNCTION, not: { inside: { stopBy: "end", ...DECLARATIONS, regex: "^static\\b" } } },
    documented: { inside: { stopBy: DECLARATIONS, follows: { kind: "comment" } } },
    comment: "/* Closes it. */",
    sample: "%void close(void);",
  },
  names: { function: { query: FUNCTION, style: "snake_case", sample: (name) => `void ${name}(void);` } },
};

export const cTemplates = formsOfTable(table);

export const cppTemplates = formsOfTable({
  ...table,
  levels: `${LEVELS} for_range_loop try_statement`,
  functions: "function_definition lambda_expression",
  parameters: { list: "parameter_list", each: "parameter_declaration optional_parameter_declaration" },
});
