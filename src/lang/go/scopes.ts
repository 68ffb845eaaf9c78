import { placesOf, type Scopes } from "../scopes.ts";

const FUNCTIONS = ["function_declaration", "method_declaration", "func_literal"];
const SIGNATURES = [...FUNCTIONS, "function_type", "method_elem"];
const BLOCKS = [
  "block",
  "if_statement",
  "for_statement",
  "expression_switch_statement",
  "type_switch_statement",
  "expression_case",
  "type_case",
  "communication_case",
  "default_case",
];

export const goScopes: Scopes = {
  identifiers: ["identifier", "type_identifier", "package_identifier"],
  qualified: ["selector_expression", "qualified_type"],
  separator: ".",
  labels: [{ kind: "package_clause" }],
  binders: [
    ...placesOf(
      { parameter_declaration: "name", variadic_parameter_declaration: "name" },
      { within: SIGNATURES, holds: "inBody" },
    ),
    ...placesOf(
      {
        short_var_declaration: "left",
        range_clause: "left",
        receive_statement: "left",
        var_spec: "name",
        const_spec: "name",
      },
      { within: BLOCKS, holds: "afterwards" },
    ),
    ...placesOf({ function_declaration: "name", type_spec: "name", type_alias: "name" }, { within: BLOCKS }),
    { kind: "type_parameter_declaration", field: "name", within: [...FUNCTIONS, "type_spec"] },
    { kind: "type_switch_statement", field: "alias" },
  ],
  patterns: [{ kind: "expression_list" }],
  importScopes: [],
  spellings: ({ module, path }) => [[module, ...path]],
};
