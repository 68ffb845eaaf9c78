import { kinds } from "../expressions.ts";
import { indented } from "../syntax.ts";
import { nameOf } from "../templates-forms.ts";
import { afterComment, formsOfTable } from "../templates-table.ts";

const METHODS = kinds("method singleton_method");

export const rubyTemplates = formsOfTable({
  file: { kind: "program", first: "a = 1", last: "b = 2" },
  declare: (name, parameters, body) => `def ${name}(${parameters.join(", ")})\n${indented(body, "  ")}\nend`,
  statement: (code) => code,
  nest: (code) => `if ok\n${code}\nend`,
  levels: "if unless case case_match while until for begin",
  functions: "method singleton_method lambda",
  parameters: {
    list: "method_parameters",
    each: "identifier optional_parameter keyword_parameter splat_parameter",
  },
  imports: { kind: "call", head: "require(_relative)?[ (]+[\"']", write: (module) => `require "${module}"` },
  api: {
    query: nameOf({ ...METHODS, not: { follows: { stopBy: "end", regex: "^(private|protected)$" } } }),
    // The comment of a class's first method stands outside its body.
    documented: { any: [afterComment("^#"), { inside: { nthChild: 1, ...afterComment("^#") } }] },
    comment: "# Closes it.",
    sample: "%def close\nend",
  },
  names: {
    function: {
      query: { ...nameOf(METHODS), not: { regex: "[?!]$" } },
      style: "snake_case",
      sample: (name) => `def ${name}\nend`,
    },
    variable: {
      query: { kind: "identifier", inside: { kind: "assignment", field: "left" } },
      style: "snake_case",
      sample: (name) => `${name} = 1`,
    },
  },
});
