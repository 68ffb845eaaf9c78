import {
  argument,
  builtIn,
  CALLED,
  call,
  either,
  type FunctionTerm,
  firstOf,
  ITEM,
  instance,
  KEY,
  type Members,
  member,
  NOTHING,
  record,
  type Shape,
  type Term,
  tuple,
  typeParameter,
} from "../terms.ts";
import {
  around,
  type Declaration,
  forKinds,
  kindOf,
  partOfKind,
  partsOf,
  placeAmong,
  preambleOf,
  type Reader,
  type TypedNode,
  type Typing,
  textAt,
} from "../typing.ts";
import { goImportEdits } from "./import-edits.ts";
import { goLayout } from "./layout.ts";
import { goScopes } from "./scopes.ts";

const PRELUDE = `package builtin
type slice[T any] struct { key__ int; item__ T }
type mapping[K any, V any] struct { key__ K; item__ V }
type channel[T any] struct { key__ T }
type error interface { Error() string }`;

/** `*a.B[C]` gives `B`. */
const bareName = (type: TypedNode | null | undefined): string =>
  /([\p{L}\d_]+)\s*(?:\[.*)?$/su.exec(type?.text() ?? "")?.[1] ?? "";

const parametersOf = (node: TypedNode): string[] =>
  partsOf(node.field("type_parameters")).flatMap((each) =>
    each.fieldChildren("name").map((name) => name.text()),
  );

function isDeprecated(node: TypedNode): boolean {
  // The comment of `type A …` stands above the keyword, and that of a group speaks for all in it.
  const group = /_spec$|^type_alias$/.test(kindOf(node))
    ? around(node, "type_declaration", "var_declaration", "const_declaration")
    : undefined;
  return [node, group].some((each) => /^\W*Deprecated:/m.test(preambleOf(each)));
}

function functionOf(node: TypedNode, read: Reader): FunctionTerm {
  const result = node.field("result");
  const results =
    kindOf(result) === "parameter_list"
      ? partsOf(result).flatMap((each) =>
          Array<Term>(each.fieldChildren("name").length || 1).fill(read.type(each.field("type"))),
        )
      : [result ? read.type(result) : NOTHING];
  return { op: "function", takes: [], returns: results.length > 1 ? tuple(results) : either(results) };
}

const declare = (node: TypedNode, name: string, of: Term): Members[number] => [
  name,
  { op: "declaration", of, isDeprecated: isDeprecated(node) },
];

function shapeOf(type: TypedNode | null, read: Reader): Omit<Shape, "name"> {
  const kind = kindOf(type);
  if (type && kind === "function_type") return { members: [[CALLED, functionOf(type, read)]] };
  if (kind !== "struct_type" && kind !== "interface_type")
    return { members: [], underlying: read.type(type) };
  const members: Members = [];
  const embeds: Term[] = [];
  for (const part of partsOf(partOfKind(type, "field_declaration_list") ?? type)) {
    const names = part.fieldChildren("name").map((name) => name.text());
    const written = kindOf(part) === "type_elem" ? partsOf(part)[0] : part.field("type");
    const term = kindOf(part) === "method_elem" ? functionOf(part, read) : read.type(written);
    if (names.length === 0) embeds.push(term);
    members.push(
      ...(names.length > 0 ? names : [bareName(written)]).map((name) => declare(part, name, term)),
    );
  }
  return { members, embeds };
}

/** The type that a node names, and not a value of it. */
function typeNamed(node: TypedNode | null, read: Reader): Term {
  const [owner, name] = kindOf(node) === "qualified_type" ? partsOf(node) : [];
  return owner ? member(read.name(owner), name?.text()) : node && read.name(node);
}

/** What one of the names on the left gets from the values on the right. */
function assigned(
  names: readonly TypedNode[],
  name: TypedNode,
  values: readonly TypedNode[],
  read: Reader,
): Term {
  const [index, [only]] = [placeAmong(names, name), values];
  if (names.length === values.length) return read.value(values[index]);
  if (/call|conversion/.test(kindOf(only))) return argument(read.value(only), index);
  return index === 0 ? read.value(only) : builtIn("bool");
}

function specified({ binder, name }: Declaration, read: Reader): Term {
  // A constant without a value repeats the one above it.
  let spec: TypedNode | null = binder;
  while (spec && !spec.field("type") && !spec.field("value")) spec = spec.prev();
  const type = spec?.field("type");
  if (type) return read.type(type);
  const names = binder.fieldChildren("name").filter((each) => kindOf(each) === "identifier");
  return assigned(names, name, partsOf(spec?.field("value")), read);
}

export const goTyping: Typing = {
  scopes: goScopes,
  values: {
    identifier: (node, read) => read.name(node),
    selector_expression: (node, read) => member(read.value(node.field("operand")), textAt(node, "field")),
    call_expression(node, read) {
      const [callee, [given]] = [node.field("function"), partsOf(node.field("arguments"))];
      const name = kindOf(callee) === "identifier" ? callee?.text() : undefined;
      if (name === "new" || name === "make") return read.type(given);
      // `F[int]()` reads as an index.
      if (kindOf(callee) === "index_expression")
        return firstOf(read.value(callee?.field("operand")), (it) => [call(member(it, ITEM)), call(it)]);
      return name === "append" ? read.value(given) : call(read.value(callee));
    },
    // `F[int](x)` reads as a conversion too.
    type_conversion_expression(node, read) {
      const type = node.field("type");
      return kindOf(type) === "generic_type"
        ? call(typeNamed(type?.field("type") ?? null, read))
        : read.type(type);
    },
    ...forKinds("composite_literal type_assertion_expression", (node: TypedNode, read: Reader) =>
      read.type(node.field("type")),
    ),
    unary_expression(node, read) {
      const operand = read.value(node.field("operand"));
      return textAt(node, "operator") === "<-" ? member(operand, KEY) : operand;
    },
    parenthesized_expression: (node, read) => read.value(partsOf(node)[0]),
    index_expression: (node, read) => member(read.value(node.field("operand")), ITEM),
    slice_expression: (node, read) => read.value(node.field("operand")),
    ...forKinds("func_literal method_declaration", functionOf),
    ...forKinds("interpreted_string_literal raw_string_literal", () => builtIn("string")),
    int_literal: () => builtIn("int"),
    float_literal: () => builtIn("float64"),
    ...forKinds("true false", () => builtIn("bool")),
  },
  types: {
    ...forKinds("type_identifier qualified_type", (node: TypedNode, read: Reader) =>
      instance(typeNamed(node, read)),
    ),
    generic_type: (node, read) =>
      instance(typeNamed(node.field("type"), read), partsOf(node.field("type_arguments")).map(read.type)),
    ...forKinds(
      "pointer_type parenthesized_type type_elem type_constraint",
      (node: TypedNode, read: Reader) => either(partsOf(node).map(read.type)),
    ),
    ...forKinds("slice_type array_type implicit_length_array_type", (node: TypedNode, read: Reader) =>
      builtIn("slice", read.type(node.field("element"))),
    ),
    map_type: (node, read) =>
      builtIn("mapping", read.type(node.field("key")), read.type(node.field("value"))),
    channel_type: (node, read) => builtIn("channel", read.type(node.field("value"))),
    function_type: functionOf,
    ...forKinds("struct_type interface_type", (node: TypedNode, read: Reader) => record(shapeOf(node, read))),
  },
  declarations: {
    parameter_declaration: ({ binder }, read) => read.type(binder.field("type")),
    variadic_parameter_declaration: ({ binder }, read) => builtIn("slice", read.type(binder.field("type"))),
    ...forKinds("short_var_declaration receive_statement", ({ binder, name }: Declaration, read: Reader) => {
      const right = binder.field("right");
      const values = kindOf(right) === "expression_list" || !right ? partsOf(right) : [right];
      return assigned(partsOf(binder.field("left")), name, values, read);
    }),
    range_clause: ({ binder, name }, read) =>
      member(read.value(binder.field("right")), placeAmong(partsOf(binder.field("left")), name) ? ITEM : KEY),
    ...forKinds("var_spec const_spec", specified),
    function_declaration: ({ binder }, read) => functionOf(binder, read),
    type_spec: ({ binder }, read) => read.declared(binder),
    type_alias: ({ binder, name }, read) => ({
      op: "alias",
      name: name.text(),
      parameters: parametersOf(binder),
      of: read.type(binder.field("type")),
    }),
    type_parameter_declaration: ({ binder, name }, read) =>
      kindOf(binder.parent()?.parent()) === "type_spec"
        ? typeParameter(name.text(), null)
        : typeParameter("", textAt(binder, "type") === "any" ? null : read.type(binder.field("type"))),
    type_switch_statement({ binder, use }, read) {
      const branch = use?.ancestors().find((each) => each.parent()?.id() === binder.id());
      const [type, ...others] = branch?.fieldChildren("type") ?? [];
      return type && others.length === 0 && type.text() !== "nil"
        ? read.type(type)
        : read.value(binder.field("value"));
    },
  },
  shapes: {
    type_spec: (node, read) => ({
      name: textAt(node, "name"),
      parameters: parametersOf(node),
      ...shapeOf(node.field("type"), read),
    }),
  },
  extensions: {
    method_declaration(node, read) {
      const receiver = partsOf(node.field("receiver"))[0]?.field("type");
      return {
        name: bareName(receiver),
        of: read.type(receiver),
        parameters: /\[(.*)\]/s.exec(receiver?.text() ?? "")?.[1]?.match(/[^\s,]+/g) ?? [],
        members: [declare(node, textAt(node, "name"), functionOf(node, read))],
      };
    },
  },
  heading: (root) => ({ package: partsOf(partOfKind(root, "package_clause"))[0]?.text() }),
  imported: ({ module }) => ({
    op: "module",
    segments: [module],
    others: [[goImportEdits.nameOf({ module })]],
  }),
  naming: { selector_expression: "field", method_declaration: "name" },
  isDeprecated,
  promises: [],
  errors: ["error"],
  prelude: PRELUDE,
  layout: goLayout,
  sample: (code, name, type) => `${code}\n\nvar ${name} ${type}\n`,
};
