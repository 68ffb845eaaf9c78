import {
  argument,
  awaited,
  builtIn,
  call,
  EACH,
  either,
  type FunctionTerm,
  firstOf,
  ITEM,
  inside,
  instance,
  type Members,
  member,
  moduleAt,
  NOTHING,
  parameter,
  record,
  type Shape,
  self,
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
  placeInList,
  preambleOf,
  type Reader,
  type TypedNode,
  type Typing,
  textAt,
} from "../typing.ts";
import { rustLayout } from "./layout.ts";
import { rustPrelude } from "./prelude.ts";
import { rustScopes } from "./scopes.ts";

const GENERIC = [
  "function_item",
  "function_signature_item",
  "impl_item",
  "trait_item",
  "struct_item",
  "enum_item",
  "type_item",
];
/** Those whose `new` holds its argument. */
const WRAPPER = /(?:^|::)(Box|Rc|Arc|Mutex|RwLock|RefCell)::new$/;

const MACROS = new Map<string, Term>([
  ["vec", builtIn("Vec")],
  ["format", builtIn("String")],
  ...["panic", "unreachable", "todo", "bail"].map((name): [string, Term] => [name, NOTHING]),
]);

const isDeprecated = (node: TypedNode): boolean =>
  /^#\[\s*deprecated\b/m.test(preambleOf(node, /comment$|^attribute_item$/));

const withoutLifetimes = (list: TypedNode | null | undefined): TypedNode[] =>
  partsOf(list).filter((each) => !kindOf(each).startsWith("lifetime"));
const parametersOf = (node: TypedNode): string[] =>
  withoutLifetimes(node.field("type_parameters")).map((each) => textAt(each, "name"));
const lastType = (node: TypedNode, read: Reader): Term => read.type(partsOf(node).at(-1));
const lastValue = (node: TypedNode, read: Reader): Term => read.value(partsOf(node).at(-1));
const allOf = (bases: Term[]): Term =>
  bases.length > 1 ? record({ members: [], bases }) : (bases[0] ?? null);

function selfAt(node: TypedNode, read: Reader): Term {
  const owner = around(node, "impl_item", "trait_item", "struct_item", "enum_item");
  if (!owner) return null;
  return self(
    kindOf(owner) === "impl_item" ? read.type(owner.field("type")) : instance(read.declared(owner)),
  );
}

/** In a module that is written inline, `super` is the file's own. */
const rootAt = (root: string, at: TypedNode): Term =>
  moduleAt(root === "super" && around(at, "mod_item") ? "self" : root);

/** Of the names that an `impl` declares, only its type parameters hold in its methods. */
function parameterOfImpl(node: TypedNode, read: Reader): Term | undefined {
  const owner = kindOf(node) === "type_identifier" ? around(node, "impl_item", "trait_bounds") : undefined;
  const binder = partsOf(owner?.field("type_parameters")).find(
    (each) => textAt(each, "name") === node.text(),
  );
  return binder && boundsOf({ binder, name: node }, read);
}

/** What a path names. */
function pathOf(node: TypedNode | null, read: Reader, space = "type"): Term {
  const kind = kindOf(node);
  if (!node || node.text() === "Self") return node && selfAt(node, read);
  if (/^(?:crate|self|super)$/.test(kind)) return rootAt(kind, node);
  if (kind.startsWith("generic_type")) return pathOf(node.field("type"), read);
  if (!kind.startsWith("scoped_"))
    return kind.endsWith("identifier") ? (parameterOfImpl(node, read) ?? read.name(node, space)) : null;
  return node.field("path")
    ? inside(pathOf(node.field("path"), read), textAt(node, "name"))
    : moduleAt(textAt(node, "name"));
}

const typeAt = (node: TypedNode | null, read: Reader, args: Term[] = []): Term =>
  node?.text() === "Self" ? selfAt(node, read) : instance(pathOf(node, read), args);

function functionOf(node: TypedNode, read: Reader): FunctionTerm {
  const given = partsOf(node.field("parameters")).filter((each) => kindOf(each) !== "self_parameter");
  const result = node.field("return_type") ? read.type(node.field("return_type")) : NOTHING;
  return {
    op: "function",
    takes: given.map((each) => read.type(kindOf(each) === "parameter" ? each.field("type") : each)),
    returns: partOfKind(partOfKind(node, "function_modifiers"), "async") ? builtIn("Future", result) : result,
  };
}

function fieldsOf(body: TypedNode | null, read: Reader): Members {
  if (kindOf(body) === "ordered_field_declaration_list")
    return (body?.fieldChildren("type") ?? []).map((type, index) => [String(index), read.type(type)]);
  return partsOf(body)
    .filter((each) => kindOf(each) === "field_declaration")
    .map((each) => [
      textAt(each, "name"),
      { op: "declaration", of: read.type(each.field("type")), isDeprecated: isDeprecated(each) },
    ]);
}

const shapeOf = (node: TypedNode, members: Members): Shape => ({
  name: textAt(node, "name"),
  parameters: parametersOf(node),
  members,
});

/** What a closure's parameter gets from the function that the closure is given to. */
function contextual(list: TypedNode, node: TypedNode, read: Reader): Term {
  const [closure, args] = [list.parent(), list.parent()?.parent()];
  const callee = kindOf(args) === "arguments" ? read.value(args?.parent()?.field("function")) : null;
  return parameter(parameter(callee, placeAmong(partsOf(args), closure)), placeAmong(partsOf(list), node));
}

/** What a name or a pattern gets, from the pattern or the statement around it. */
function given(node: TypedNode, read: Reader): Term {
  const parent = node.parent();
  if (!parent) return null;
  const index = (): number => (parent.text().includes("..") ? -1 : placeInList(parent, node));
  switch (kindOf(parent)) {
    case "parameter":
    case "let_declaration":
    case "let_condition":
      return parent.field("type") ? read.type(parent.field("type")) : read.value(parent.field("value"));
    case "for_expression":
      return member(read.value(parent.field("value")), EACH);
    case "match_arm":
      return read.value(around(parent, "match_expression")?.field("value"));
    case "closure_parameters":
      return contextual(parent, node, read);
    case "tuple_pattern":
      return argument(given(parent, read), index());
    case "field_pattern":
      return member(typeAt(parent.parent()?.field("type") ?? null, read), textAt(parent, "name"));
    case "tuple_struct_pattern": {
      const variant = ["Some", "Ok", "Err"].indexOf(textAt(parent, "type"));
      if (variant >= 0) return argument(given(parent, read), Math.max(0, variant - 1));
      return parameter(pathOf(parent.field("type"), read, "value"), index());
    }
    default:
      return /^(?:match|mut|ref|reference)_pattern$/.test(kindOf(parent)) ? given(parent, read) : null;
  }
}

function boundsOf({ binder, name }: Declaration, read: Reader): Term {
  const item = binder.parent()?.parent();
  const clauses = partsOf(partOfKind(item, "where_clause")).filter(
    (each) => textAt(each, "left") === name.text(),
  );
  const bounds = [binder, ...clauses].flatMap((each) => withoutLifetimes(each.field("bounds")));
  const callable = bounds.find((each) => kindOf(each) === "function_type");
  return typeParameter(
    kindOf(item).startsWith("function") ? "" : name.text(),
    callable ? read.type(callable) : allOf(bounds.map(read.type)),
  );
}

export const rustTyping: Typing = {
  scopes: {
    ...rustScopes,
    binders: [
      ...rustScopes.binders,
      { kind: "type_parameter", field: "name", within: GENERIC, spaces: ["type"] },
    ],
  },
  values: {
    ...forKinds("identifier scoped_identifier", (node: TypedNode, read: Reader) =>
      pathOf(node, read, "value"),
    ),
    self: selfAt,
    field_expression(node, read) {
      const [of, name] = [read.value(node.field("value")), textAt(node, "field")];
      return /^\d/.test(name)
        ? firstOf(of, (it) => [member(it, name), argument(it, Number(name))])
        : member(of, name);
    },
    call_expression(node, read) {
      const [callee, list] = [node.field("function"), partsOf(node.field("arguments"))];
      const name = kindOf(callee).endsWith("identifier") ? (callee?.text() ?? "") : "";
      const wrapper = WRAPPER.test(name) ? pathOf(callee?.field("path") ?? null, read) : null;
      if (wrapper) return instance(wrapper, list.map(read.value));
      if (/^(?:Rc|Arc)::clone$/.test(name)) return read.value(list[0]);
      if (name === "Some" || name === "Ok")
        return builtIn(name === "Ok" ? "Result" : "Option", read.value(list[0]));
      return name === "Self" ? selfAt(node, read) : call(read.value(callee), list.length);
    },
    generic_function: (node, read) => read.value(node.field("function")),
    struct_expression: (node, read) => typeAt(node.field("name"), read),
    ...forKinds("reference_expression parenthesized_expression", lastValue),
    unary_expression: (node, read) => (node.text().startsWith("*") ? lastValue(node, read) : null),
    try_expression: (node, read) => argument(lastValue(node, read), 0),
    await_expression: (node, read) => awaited(lastValue(node, read)),
    index_expression(node, read) {
      const [of, index] = partsOf(node);
      return kindOf(index) === "range_expression" ? read.value(of) : member(read.value(of), ITEM);
    },
    type_cast_expression: (node, read) => read.type(node.field("type")),
    tuple_expression: (node, read) => tuple(partsOf(node).map(read.value)),
    ...forKinds("block unsafe_block else_clause expression_statement", lastValue),
    ...forKinds("return_expression continue_expression break_expression", () => NOTHING),
    match_expression: (node, read) =>
      either(partsOf(node.field("body")).map((arm) => read.value(arm.field("value")))),
    if_expression: (node, read) =>
      either(["consequence", "alternative"].map((field) => read.value(node.field(field)))),
    macro_invocation: (node) => MACROS.get(textAt(node, "macro")) ?? null,
    string_literal: () => builtIn("str"),
  },
  types: {
    ...forKinds("type_identifier scoped_type_identifier", (node: TypedNode, read: Reader) =>
      typeAt(node, read),
    ),
    generic_type: (node, read) =>
      typeAt(node.field("type"), read, withoutLifetimes(node.field("type_arguments")).map(read.type)),
    primitive_type: (node) => builtIn(node.text()),
    ...forKinds("reference_type pointer_type dynamic_type abstract_type type_binding", lastType),
    // The others are markers, such as `Send`.
    bounded_type: (node, read) => read.type(partsOf(node)[0]),
    array_type: (node, read) => builtIn("slice", read.type(node.field("element"))),
    tuple_type: (node, read) => tuple(partsOf(node).map(read.type)),
    function_type: functionOf,
  },
  declarations: {
    ...forKinds(
      "parameter closure_parameters for_expression match_arm let_declaration let_condition",
      ({ name }: Declaration, read: Reader) => given(name, read),
    ),
    ...forKinds("function_item function_signature_item", ({ binder }: Declaration, read: Reader) =>
      functionOf(binder, read),
    ),
    ...forKinds("const_item static_item", ({ binder }: Declaration, read: Reader) =>
      read.type(binder.field("type")),
    ),
    ...forKinds("struct_item enum_item trait_item", ({ binder }: Declaration, read: Reader) =>
      read.declared(binder),
    ),
    mod_item: ({ binder, name }, read) =>
      binder.field("body") ? read.declared(binder) : moduleAt("self", name.text()),
    type_item: ({ binder, name }, read) => ({
      op: "alias",
      name: name.text(),
      parameters: parametersOf(binder),
      of: read.type(binder.field("type")),
    }),
    type_parameter: boundsOf,
  },
  shapes: {
    struct_item: (node, read) => shapeOf(node, fieldsOf(node.field("body"), read)),
    enum_item(node, read) {
      const returns = instance(read.declared(node));
      const variants = partsOf(node.field("body")).filter((each) => kindOf(each) === "enum_variant");
      return shapeOf(
        node,
        variants.map((each) => {
          const takes = fieldsOf(each.field("body"), read).map(([, term]) => term);
          const of: Term = takes.length > 0 ? { op: "function", takes, returns } : returns;
          return [textAt(each, "name"), { op: "declaration", of, isDeprecated: isDeprecated(each) }];
        }),
      );
    },
    trait_item: (node, read) => ({
      ...shapeOf(node, read.namesIn(node)),
      bases: withoutLifetimes(node.field("bounds")).map(read.type),
    }),
    mod_item: (node, read) => (node.field("body") ? shapeOf(node, read.namesIn(node)) : undefined),
  },
  extensions: {
    impl_item(node, read) {
      const [type, trait] = [node.field("type"), node.field("trait")];
      const target = /\bDeref$/.test(trait?.text() ?? "")
        ? partOfKind(node.field("body"), "type_item")?.field("type")
        : undefined;
      return {
        name: /(\w+)\s*(?:<.*)?$/s.exec(type?.text() ?? "")?.[1] ?? "",
        of: read.type(type),
        parameters: withoutLifetimes(type?.field("type_arguments")).map((each) => each.text()),
        members: read.namesIn(node),
        // What a pointer points to is used as if it were that.
        bases: trait ? [read.type(target ?? trait)] : [],
      };
    },
  },
  imported: ({ module, path }, statement, read) =>
    path.reduce(inside, read.bound(module, statement, "type") ?? rootAt(module, statement)),
  passesImportsOn: true,
  hasRoots: true,
  naming: { field_expression: "field", scoped_identifier: "name" },
  isDeprecated,
  constructed: (segments) =>
    /^[A-Z]\w* (?:new|default|from|with_capacity)$/.test(segments.slice(-2).join(" "))
      ? segments.slice(0, -1)
      : undefined,
  promises: ["Future", "BoxFuture"],
  errors: ["Result"],
  prelude: rustPrelude,
  layout: rustLayout,
  sample: (code, name, type) => `static ${name}: ${type};\n\n${code}\n`,
};
