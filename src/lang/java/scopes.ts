import { posix } from "node:path";
import { anyChildOf, GLOBAL, placesOf, type Scopes } from "../scopes.ts";

const BODIES = ["class_body", "interface_body", "enum_body", "annotation_type_body"];
const CALLABLES = [
  "method_declaration",
  "constructor_declaration",
  "lambda_expression",
  "record_declaration",
];
const BLOCKS = ["block", "constructor_body", "for_statement", "switch_block", "try_with_resources_statement"];
const VALUE = ["value"];

export const javaScopes: Scopes = {
  identifiers: ["identifier", "type_identifier"],
  qualified: [
    "field_access",
    "method_invocation",
    "method_reference",
    "scoped_identifier",
    "scoped_type_identifier",
  ],
  separator: ".",
  labels: placesOf({ element_value_pair: "key", constructor_declaration: "name" }),
  binders: [
    ...placesOf(
      { formal_parameter: "name", spread_parameter: undefined, catch_formal_parameter: "name" },
      { within: [...CALLABLES, "catch_clause"], spaces: VALUE },
    ),
    ...placesOf(
      { lambda_expression: "parameters", enhanced_for_statement: "name" },
      { holds: "inBody", spaces: VALUE },
    ),
    ...placesOf(
      { local_variable_declaration: "declarator", resource: "name", instanceof_expression: "name" },
      { within: [...BLOCKS, ...BODIES], holds: "afterwards", spaces: VALUE },
    ),
    ...placesOf(
      { field_declaration: "declarator", constant_declaration: "declarator", enum_constant: "name" },
      { within: BODIES, spaces: VALUE },
    ),
    { kind: "method_declaration", field: "name", within: BODIES, spaces: ["method"] },
    ...placesOf(
      {
        class_declaration: "name",
        interface_declaration: "name",
        enum_declaration: "name",
        record_declaration: "name",
      },
      { within: [...BLOCKS, ...BODIES], spaces: ["type", "value"] },
    ),
  ],
  patterns: [{ kind: "variable_declarator", field: "name" }, ...anyChildOf("inferred_parameters")],
  importScopes: [],
  spaceOf: (kind, parent, isOwner) =>
    kind === "type_identifier" ? "type" : parent === "method_invocation" && !isOwner ? "method" : "value",
  globalOwners: ["java"],
  spellings: ({ module, path }) => [
    [module, ...path]
      .join(".")
      .replace(/^java\.lang\.(?=[A-Z])/, `${GLOBAL}.`)
      .split("."),
  ],
  moduleOf: (path) =>
    posix
      .dirname(path)
      .replace(/^(?:.*?\/)??(?:src\/\w+\/java|src)\//, "")
      .replaceAll("/", "."),
};
