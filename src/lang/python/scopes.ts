import { anyChildOf, endingsOf, GLOBAL, placesOf, type Scopes } from "../scopes.ts";

const SCOPES = ["function_definition", "lambda", "class_definition"];
const COMPREHENSIONS = [
  "list_comprehension",
  "set_comprehension",
  "dictionary_comprehension",
  "generator_expression",
];

export const pythonScopes: Scopes = {
  identifiers: ["identifier"],
  qualified: ["attribute", "dotted_name"],
  separator: ".",
  labels: [
    { kind: "keyword_argument", field: "name" },
    ...anyChildOf("global_statement", "nonlocal_statement"),
  ],
  binders: [
    ...placesOf(
      {
        parameters: undefined,
        lambda_parameters: undefined,
        default_parameter: "name",
        typed_default_parameter: "name",
        assignment: "left",
        augmented_assignment: "left",
        named_expression: "name",
        for_statement: "left",
        as_pattern: "alias",
        function_definition: "name",
        class_definition: "name",
      },
      { within: SCOPES, holds: "inBody" },
    ),
    { kind: "for_in_clause", field: "left", within: COMPREHENSIONS },
  ],
  patterns: anyChildOf(
    "typed_parameter",
    "pattern_list",
    "tuple_pattern",
    "list_pattern",
    "list_splat_pattern",
    "dictionary_splat_pattern",
    "as_pattern_target",
    "tuple",
  ),
  importScopes: SCOPES,
  branches: ["if_statement", "try_statement"],
  closed: { kinds: ["class_definition"], to: SCOPES },
  spellings({ module, path }) {
    if (!module.startsWith("/")) return [[...module.replace(/^builtins$/, GLOBAL).split("."), ...path]];
    // Any folder above the module may be the top package, by whose name others import it.
    const segments = module.replace(/(?:\/__init__)?(?:\.pyi?)?$/, "").split("/");
    return endingsOf(segments)
      .filter((ending, index) => ending.length > 1 || index < 2)
      .map((ending) => [...ending, ...path]);
  },
  moduleOf: (path) => `/${path}`,
};
