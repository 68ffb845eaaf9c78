import { kinds } from "../expressions.ts";
import { indented } from "../syntax.ts";
import { nameOf } from "../templates-forms.ts";
import { afterComment, formsOfTable } from "../templates-table.ts";

const FUNCTIONS = "function_definition method_declaration";
const TYPES = "class_declaration interface_declaration trait_declaration enum_declaration";

export const phpTemplates = formsOfTable({
  file: { kind: "program", first: "<?php", last: "work();" },
  declare: (name, parameters, body) =>
    `<?php\nfunction ${name}(${parameters.map((each) => `$${each}`).join(", ")}) {\n${indented(body, "    ")}\n}`,
  statement: (code) => `${code};`,
  nest: (code) => `if ($ok) {\n${code}\n}`,
  levels:
    "if_statement for_statement foreach_statement while_statement do_statement switch_statement try_statement",
  elseIf: { inside: { kind: "else_clause" } },
  functions: `${FUNCTIONS} anonymous_function`,
  parameters: {
    list: "formal_parameters",
    each: "simple_parameter variadic_parameter property_promotion_parameter",
  },
  imports: {
    kind: "namespace_use_declaration",
    head: "use\\s+((function|const)\\s+)?\\\\?",
    write: (module) => `<?php\nuse ${module};`,
    namespaces: { extension: "php", separator: "\\" },
  },
  api: {
    query: nameOf(
      { ...kinds(`${FUNCTIONS} ${TYPES}`), not: { has: { kind: "visibility_modifier", regex: "^pr" } } },
      "name",
    ),
    documented: afterComment("^/\\*\\*"),
    comment: "/** A store. */",
    sample: "<?php\n%class Store {}",
  },
  names: {
    function: {
      query: nameOf(kinds(FUNCTIONS), "name"),
      style: "camelCase",
      sample: (name) => `<?php\nfunction ${name}() {}`,
    },
    type: {
      query: nameOf(kinds(TYPES), "name"),
      style: "PascalCase",
      sample: (name) => `<?php\nclass ${name} {}`,
    },
  },
});
