import { anyChildOf, endingsOf, GLOBAL, placesOf, type Scopes } from "../scopes.ts";
import { MODULE_ENDING } from "./imports.ts";

export const FUNCTIONS = [
  "function_declaration",
  "function_expression",
  "generator_function",
  "generator_function_declaration",
  "arrow_function",
  "method_definition",
];
const SIGNATURES = [
  ...FUNCTIONS,
  "function_signature",
  "method_signature",
  "abstract_method_signature",
  "call_signature",
  "construct_signature",
  "function_type",
  "constructor_type",
];
const BLOCKS = ["statement_block", "for_statement", "switch_body"];
const GENERIC = [...SIGNATURES, "class_declaration", "interface_declaration", "type_alias_declaration"];
const VALUE = ["value"];

const GLOBAL_OWNERS = ["globalThis", "global", "window"];
/** Node's modules that are globals too, and those whose members are. */
const GLOBAL_MODULES = ["console", "process"];
const OF_GLOBALS = [...GLOBAL_OWNERS, "buffer", "timers", "url", "util"];

export const typescriptScopes: Scopes = {
  identifiers: ["identifier", "type_identifier", "shorthand_property_identifier_pattern"],
  qualified: ["member_expression", "nested_identifier", "nested_type_identifier"],
  separator: ".",
  labels: [{ kind: "export_specifier" }],
  binders: [
    ...placesOf(
      { formal_parameters: undefined, required_parameter: "pattern", optional_parameter: "pattern" },
      { within: SIGNATURES, spaces: VALUE },
    ),
    ...placesOf(
      { arrow_function: "parameter", function_expression: "name", catch_clause: "parameter" },
      { spaces: VALUE },
    ),
    { kind: "for_in_statement", field: "left", holds: "inBody", spaces: VALUE },
    { kind: "variable_declaration", within: FUNCTIONS, spaces: VALUE },
    ...placesOf(
      {
        lexical_declaration: undefined,
        function_declaration: "name",
        generator_function_declaration: "name",
      },
      { within: BLOCKS, spaces: VALUE },
    ),
    ...placesOf(
      {
        class_declaration: "name",
        abstract_class_declaration: "name",
        enum_declaration: "name",
        internal_module: "name",
      },
      { within: BLOCKS },
    ),
    ...placesOf(
      { interface_declaration: "name", type_alias_declaration: "name" },
      { within: BLOCKS, spaces: ["type"] },
    ),
    { kind: "type_parameter", field: "name", within: GENERIC, spaces: ["type"] },
  ],
  patterns: [
    ...placesOf({
      variable_declarator: "name",
      pair_pattern: "value",
      assignment_pattern: "left",
      object_assignment_pattern: "left",
    }),
    ...anyChildOf("object_pattern", "array_pattern", "rest_pattern"),
  ],
  importScopes: FUNCTIONS,
  spaceOf: (kind, parent) =>
    kind === "type_identifier" || parent === "nested_type_identifier" ? "type" : "value",
  globalOwners: GLOBAL_OWNERS,
  spellings({ module, path }) {
    const members = path.filter((name, index) => index > 0 || name !== "default");
    const name = module.replace(/^node:/, "").replace(/^@\//, "~/");
    if (/^~?\//.test(name)) {
      const file = name.replace(MODULE_ENDING, "");
      const parts = name.startsWith("/") ? file.split("/").slice(1) : [];
      // By custom, `@/a` and `~/a` are `a` in some folder, and a folder's index passes on the names below it.
      const aliases = endingsOf(parts).map((ending) => `~/${ending.join("/")}`);
      const indexes = members.length > 0 ? parts.map((_, end) => `/${parts.slice(0, end).join("/")}`) : [];
      return [file, ...aliases, ...indexes].map((each) => [each, ...members]);
    }
    if (GLOBAL_MODULES.includes(name)) return [[GLOBAL, name, ...members]];
    return [name, ...(OF_GLOBALS.includes(name) && members.length > 0 ? [GLOBAL] : [])].map((each) => [
      each,
      ...members,
    ]);
  },
  moduleOf: (path) => `/${path}`,
};
