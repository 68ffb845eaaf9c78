import { anyChildOf, endingsOf, GLOBAL, placesOf, type Scopes } from "../scopes.ts";

const BLOCKS = ["block", "mod_item"];
const VALUE = ["value"];

export const rustScopes: Scopes = {
  identifiers: ["identifier", "type_identifier", "shorthand_field_identifier", "crate"],
  qualified: ["scoped_identifier", "scoped_type_identifier"],
  separator: "::",
  labels: [
    { kind: "enum_variant", field: "name" },
    ...anyChildOf("shorthand_field_initializer", "lifetime", "label"),
  ],
  binders: [
    ...placesOf(
      { parameter: "pattern", closure_parameters: undefined },
      {
        within: ["function_item", "function_signature_item", "function_type", "closure_expression"],
        holds: "inBody",
        spaces: VALUE,
      },
    ),
    { kind: "for_expression", field: "pattern", holds: "inBody", spaces: VALUE },
    { kind: "match_arm", field: "pattern", spaces: VALUE },
    { kind: "let_declaration", field: "pattern", within: BLOCKS, holds: "afterwards", spaces: VALUE },
    {
      kind: "let_condition",
      field: "pattern",
      within: ["if_expression", "while_expression"],
      holds: "afterwards",
      spaces: VALUE,
    },
    ...placesOf(
      { function_item: "name", function_signature_item: "name", const_item: "name", static_item: "name" },
      { within: [...BLOCKS, "impl_item", "trait_item"], spaces: VALUE },
    ),
    { kind: "struct_item", field: "name", within: BLOCKS, spaces: ["type", "value"] },
    ...placesOf(
      { mod_item: "name", enum_item: "name", trait_item: "name", type_item: "name" },
      { within: [...BLOCKS, "impl_item", "trait_item"], spaces: ["type"] },
    ),
    { kind: "macro_definition", field: "name", within: BLOCKS, holds: "afterwards", spaces: ["macro"] },
  ],
  patterns: [
    ...anyChildOf(
      "tuple_pattern",
      "slice_pattern",
      "or_pattern",
      "ref_pattern",
      "mut_pattern",
      "reference_pattern",
      "captured_pattern",
      "field_pattern",
    ),
    { kind: "match_pattern", except: "condition" },
    { kind: "tuple_struct_pattern", except: "type" },
    { kind: "struct_pattern", except: "type" },
  ],
  importScopes: BLOCKS,
  // A method is reached through `Self` or a value, and never by its bare name.
  closed: { kinds: ["impl_item", "trait_item"], to: ["declaration_list"] },
  spaceOf: (kind, parent, isOwner) =>
    isOwner || kind === "type_identifier" ? "type" : parent === "macro_invocation" ? "macro" : "value",
  spellings({ module, path }) {
    const whole = [module, ...path]
      .join("::")
      .replace(/^(?:(?:self|super)::)+/, "super::")
      .split("::");
    const [first, ...rest] = whole;
    // `use std::panic` leaves `panic!` what it was.
    if (first === "std" && rest.length === 1) return [whole, [GLOBAL, ...rest]];
    // `super` and `self` may be any module of the crate.
    return first === "crate" ? [whole, ...endingsOf(rest).map((ending) => ["super", ...ending])] : [whole];
  },
  moduleOf: (path) =>
    path
      .replace(/^(?:.*\/)?src\//, "crate/")
      .replace(/(?:\/(?:mod|lib|main))?\.rs$/, "")
      .replaceAll("/", "::"),
};
