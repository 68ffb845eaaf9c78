import { placesOf } from "../scopes.ts";
import {
  ANY_NUMBER,
  argument,
  awaited,
  builtIn,
  CALLED,
  call,
  EACH,
  either,
  type FunctionTerm,
  first,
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
  type Guard,
  kindOf,
  partOfKind,
  partsOf,
  placeAmong,
  placeInList,
  type Reader,
  type TypedNode,
  type Typing,
  textAt,
} from "../typing.ts";
import { DEFAULT, exportsOf } from "./heading.ts";
import { moduleNamed } from "./imports.ts";
import { commentOf, documented } from "./jsdoc.ts";
import { typescriptLayout } from "./layout.ts";
import { typescriptPrelude } from "./prelude.ts";
import { FUNCTIONS, typescriptScopes } from "./scopes.ts";

const CLASSES = ["class_declaration", "abstract_class_declaration", "class"];
/** What gives `this` a new meaning. */
const OWNERS = [
  ...FUNCTIONS.filter((kind) => kind !== "arrow_function"),
  "public_field_definition",
  "field_definition",
  "class_static_block",
  "interface_declaration",
];

const has = (node: TypedNode | null | undefined, word: string): boolean =>
  partOfKind(node, word) !== undefined;
const inner = (node: TypedNode, read: Reader): Term => read.value(partsOf(node)[0]);
const parametersOf = (node: TypedNode): string[] =>
  partsOf(node.field("type_parameters")).map((each) => textAt(each, "name"));
const keyOf = (node: TypedNode | null): string => node?.text().replace(/^(["'])(.*)\1$/, "$2") ?? "";

const isDeprecated = (node: TypedNode): boolean =>
  /(?:\/\*\*|^\s*\*)\s*@deprecated\b|\s@deprecated\b.*\*\//m.test(commentOf(node));

/** What the `return`s of a function without a declared result give. */
function inferred(node: TypedNode, read: Reader): Term {
  const body = node.field("body");
  if (kindOf(body) !== "statement_block") return read.value(body);
  const own = read
    .find(body, "return_statement")
    .filter((each) => around(each, ...FUNCTIONS)?.id() === node.id());
  return either(own.flatMap((each) => partsOf(each).map(read.value)));
}

function functionOf(node: TypedNode, read: Reader): FunctionTerm {
  const given = partsOf(node.field("parameters")).filter((each) => textAt(each, "pattern") !== "this");
  const stated = node.field("return_type");
  const result = (): Term => {
    if (stated) return read.type(stated);
    if (has(node, "*")) return null;
    const described = documented(node, "return", read);
    if (described) return described;
    return has(node, "async") ? builtIn("Promise", awaited(inferred(node, read))) : inferred(node, read);
  };
  const term: FunctionTerm = {
    op: "function",
    takes: given.map((each) => read.type(each.field("type"))),
    returns: result(),
  };
  if (!kindOf(node).endsWith("signature")) return term;
  const isRest = (each: TypedNode): boolean => each.text().startsWith("...");
  const needed = given.filter((each) => kindOf(each) === "required_parameter" && !isRest(each));
  return { ...term, arity: [needed.length, given.some(isRest) ? ANY_NUMBER : given.length] };
}

const valueOrType = (node: TypedNode, read: Reader): Term =>
  node.field("type")
    ? read.type(node.field("type"))
    : (documented(node, "type", read) ?? (node.field("value") ? read.value(node.field("value")) : NOTHING));

/** The members of a class, an interface, a type literal or an object. */
function membersOf(body: TypedNode | null, read: Reader): Members {
  return partsOf(body).flatMap((node): Members => {
    const kind = kindOf(node);
    const name = keyOf(node.field("name") ?? node.field("property") ?? node.field("key"));
    const declare = (own: string, of: Term): Members => [
      [own, { op: "declaration", of, isDeprecated: isDeprecated(node) }],
    ];
    if (kind === "shorthand_property_identifier") return [[node.text(), read.name(node, "value")]];
    if (kind === "index_signature") return declare(ITEM, read.type(node.field("type")));
    if (kind === "call_signature") return declare(CALLED, functionOf(node, read));
    if (/field_definition$|^property_signature$|^pair$/.test(kind))
      return declare(name, valueOrType(node, read));
    if (!kind.includes("method_") || has(node, "set")) return [];
    if (name !== "constructor")
      return declare(name, has(node, "get") ? functionOf(node, read).returns : functionOf(node, read));
    return partsOf(node.field("parameters"))
      .filter((each) => partOfKind(each, "accessibility_modifier", "readonly"))
      .map((each) => [textAt(each, "pattern"), valueOrType(each, read)]);
  });
}

function classOf(node: TypedNode, read: Reader): Shape {
  const body = node.field("body");
  const members = membersOf(body, read);
  const stated = new Set(
    partsOf(body).flatMap((each) =>
      /field_definition$/.test(kindOf(each)) && !each.field("type") ? [] : textAt(each, "name"),
    ),
  );
  const assigned = read.find(body, "assignment_expression").flatMap((each): Members => {
    const name = /^this\.([\w$#]+)$/.exec(textAt(each, "left"))?.[1];
    const isOwn =
      name &&
      !stated.has(name) &&
      around(each, ...OWNERS)
        ?.parent()
        ?.id() === body?.id();
    return isOwn
      ? [[name, { op: "declaration", of: read.value(each.field("right")), isDeprecated: false }]]
      : [];
  });
  const bases = partsOf(partOfKind(node, "class_heritage")).flatMap((clause) => {
    if (kindOf(clause) === "implements_clause") return partsOf(clause).map(read.type);
    const base = kindOf(clause) === "extends_clause" ? clause.field("value") : clause;
    return instance(read.value(base), partsOf(clause.field("type_arguments")).map(read.type));
  });
  const name = textAt(node, "name") || textAt(node.parent(), "name");
  return { name, parameters: parametersOf(node), members: [...members, ...assigned], bases };
}

function thisAt(node: TypedNode, read: Reader): Term {
  const owner = around(node, ...OWNERS);
  if (owner && kindOf(owner) === "interface_declaration") return self(instance(read.declared(owner)));
  const [stated] = partsOf(owner?.field("parameters"));
  if (textAt(stated, "pattern") === "this") return read.type(stated?.field("type"));
  const type = owner?.parent()?.parent();
  if (!type || !CLASSES.includes(kindOf(type))) return null;
  return has(owner, "static") ? read.declared(type) : self(instance(read.declared(type)));
}

/** What the function that a callback is given to says of the callback's parameter. */
function contextual(callback: TypedNode | null, index: number, read: Reader): Term {
  const list = callback?.parent();
  if (/^variable_declarator$|field_definition$/.test(kindOf(list)))
    return parameter(read.type(list?.field("type")), index);
  // It is what another function returns.
  const maker = list && kindOf(list) === "return_statement" ? around(list, ...FUNCTIONS) : list;
  if (maker?.field("return_type")) return parameter(read.type(maker.field("return_type")), index);
  if (kindOf(list) !== "arguments") return null;
  const callee = read.value(list?.parent()?.field("function"));
  return parameter(parameter(callee, placeAmong(partsOf(list), callback)), index);
}

/** The `a instanceof B` that must hold for a test to. */
function instancesIn(test: TypedNode | null | undefined): Omit<Guard, "region">[] {
  if (kindOf(test) === "parenthesized_expression" || has(test, "&&"))
    return partsOf(test).flatMap(instancesIn);
  return has(test, "instanceof") ? [{ name: textAt(test, "left"), type: test?.field("right") }] : [];
}

const ITEMS = /^(?:object|array)_pattern$/;

/** What a name or a pattern gets, from the pattern or the declaration around it. */
function given(node: TypedNode, read: Reader): Term {
  const parent = node.parent();
  if (!parent) return null;
  switch (kindOf(parent)) {
    case "variable_declarator":
      return valueOrType(parent, read);
    case "required_parameter":
    case "optional_parameter":
      return parent.field("type") || parent.field("value") ? valueOrType(parent, read) : given(parent, read);
    case "formal_parameters":
      return (
        documented(parent.parent(), "param", read, textAt(node, "left") || node.text()) ??
        contextual(parent.parent(), placeInList(parent, node), read)
      );
    case "arrow_function":
      return contextual(parent, 0, read);
    case "for_in_statement": {
      const each = has(parent, "of") ? member(read.value(parent.field("right")), EACH) : builtIn("string");
      return has(parent, "await") ? awaited(each) : each;
    }
    case "object_pattern":
      return member(given(parent, read), keyOf(node.field("key") ?? node.field("left") ?? node));
    case "array_pattern":
      return indexed(given(parent, read), placeInList(parent, node));
    case "rest_pattern":
      return ITEMS.test(kindOf(parent.parent())) ? null : read.type(parent.parent()?.field("type"));
    case "assignment_pattern":
    case "object_assignment_pattern":
    case "pair_pattern":
      return given(parent, read);
    default:
      return null;
  }
}

const indexed = (of: Term, index: number): Term =>
  firstOf(of, (it) => [member(it, ITEM), argument(it, index)]);

function typeNamed(node: TypedNode | null | undefined, read: Reader): Term {
  const [owner, name] = /^nested_|^member_/.test(kindOf(node)) ? partsOf(node) : [];
  return owner ? inside(typeNamed(owner, read), name?.text()) : node ? read.name(node, "type") : null;
}

/** Its default export, or else the module itself. */
const wholeModule = (name: string, others?: string[][]): Term =>
  first(member(moduleAt(name), DEFAULT), { op: "module", segments: [name], others });

const onlyType = (node: TypedNode, read: Reader): Term => read.type(partsOf(node)[0]);

export const typescriptTyping: Typing = {
  scopes: {
    ...typescriptScopes,
    binders: [
      ...typescriptScopes.binders.map((binder) =>
        binder.kind === "type_parameter"
          ? { ...binder, within: [...(binder.within ?? []), ...CLASSES] }
          : binder,
      ),
      ...placesOf({ function_signature: "name" }, { within: ["statement_block"], spaces: ["value"] }),
    ],
  },
  values: {
    ...forKinds("identifier shorthand_property_identifier", (node: TypedNode, read: Reader) =>
      read.name(node, "value"),
    ),
    this: thisAt,
    super(node, read) {
      const [clause] = partsOf(partOfKind(around(node, ...CLASSES), "class_heritage"));
      return instance(read.value(clause?.field("value") ?? clause));
    },
    member_expression: (node, read) => member(read.value(node.field("object")), textAt(node, "property")),
    subscript_expression(node, read) {
      const [of, index] = [read.value(node.field("object")), node.field("index")];
      if (kindOf(index) === "number") return indexed(of, Number(index?.text()));
      return kindOf(index) === "string"
        ? firstOf(of, (it) => [member(it, keyOf(index)), member(it, ITEM)])
        : member(of, ITEM);
    },
    call_expression(node, read) {
      const list = partsOf(node.field("arguments"));
      if (textAt(node, "function") === "Promise.all" && kindOf(list[0]) === "array")
        return builtIn("Promise", tuple(partsOf(list[0]).map((each) => awaited(read.value(each)))));
      if (textAt(node, "function") === "require" && kindOf(list[0]) === "string")
        return wholeModule(moduleNamed(keyOf(list[0] ?? null), read.folder));
      return call(
        read.value(node.field("function")),
        list.some((each) => kindOf(each) === "spread_element") ? undefined : list.length,
      );
    },
    new_expression: (node, read) =>
      instance(read.value(node.field("constructor")), partsOf(node.field("type_arguments")).map(read.type)),
    await_expression: (node, read) => awaited(inner(node, read)),
    ...forKinds("parenthesized_expression non_null_expression satisfies_expression", inner),
    as_expression: (node, read) => (has(node, "const") ? inner(node, read) : read.type(partsOf(node)[1])),
    type_assertion: (node, read) => read.type(partsOf(partsOf(node)[0])[0]),
    assignment_expression: (node, read) => read.value(node.field("right")),
    ternary_expression: (node, read) => either(partsOf(node).slice(1).map(read.value)),
    binary_expression: (node, read) =>
      has(node, "??") || has(node, "||") ? either(partsOf(node).map(read.value)) : null,
    ...forKinds("arrow_function function_expression generator_function method_definition", functionOf),
    class: (node, read) => read.declared(node),
    object: (node, read) => record({ members: membersOf(node, read) }),
    array: (node, read) =>
      builtIn(
        "Array",
        either(
          partsOf(node).map((each) =>
            kindOf(each) === "spread_element" ? member(inner(each, read), EACH) : read.value(each),
          ),
        ),
      ),
    ...forKinds("string template_string", () => builtIn("string")),
    number: () => builtIn("number"),
    regex: () => builtIn("RegExp"),
    ...forKinds("true false", () => builtIn("boolean")),
    ...forKinds("null undefined", () => NOTHING),
  },
  types: {
    ...forKinds("type_annotation parenthesized_type constraint optional_type", onlyType),
    ...forKinds("type_identifier nested_type_identifier", (node: TypedNode, read: Reader) =>
      instance(typeNamed(node, read)),
    ),
    generic_type(node, read) {
      const args = partsOf(node.field("type_arguments")).map(read.type);
      const [name, [of = null]] = [textAt(node, "name"), args];
      if (name === "ReturnType" || name === "Awaited") return name === "Awaited" ? awaited(of) : call(of);
      return instance(typeNamed(node.field("name"), read), args);
    },
    predefined_type(node) {
      const name = node.text();
      return /^(?:void|never)$/.test(name) ? NOTHING : /^(?:any|unknown)$/.test(name) ? null : builtIn(name);
    },
    ...forKinds("literal_type type_query", inner),
    this_type: thisAt,
    readonly_type(node, read) {
      const [type] = partsOf(node);
      return type && kindOf(type) === "array_type"
        ? builtIn("ReadonlyArray", onlyType(type, read))
        : read.type(type);
    },
    array_type: (node, read) => builtIn("Array", onlyType(node, read)),
    tuple_type: (node, read) => tuple(partsOf(node).map((each) => read.type(each.field("type") ?? each))),
    union_type: (node, read) => either(partsOf(node).map(read.type)),
    intersection_type: (node, read) => record({ members: [], bases: partsOf(node).map(read.type) }),
    object_type: (node, read) => record({ members: membersOf(node, read) }),
    function_type: functionOf,
    lookup_type: (node, read) =>
      member(onlyType(node, read), /\[["'](.*)["']\]$/.exec(node.text())?.[1] ?? ITEM),
  },
  declarations: {
    ...forKinds(
      "lexical_declaration variable_declaration required_parameter optional_parameter formal_parameters arrow_function for_in_statement",
      ({ name }: Declaration, read: Reader) => given(name, read),
    ),
    ...forKinds(
      "function_declaration generator_function_declaration function_expression function_signature",
      ({ binder }: Declaration, read: Reader) => functionOf(binder, read),
    ),
    ...forKinds(
      "class_declaration abstract_class_declaration interface_declaration enum_declaration internal_module",
      ({ binder }: Declaration, read: Reader) => read.declared(binder),
    ),
    type_alias_declaration: ({ binder, name }, read) => ({
      op: "alias",
      name: name.text(),
      parameters: parametersOf(binder),
      of: read.type(binder.field("value")),
    }),
    type_parameter: ({ binder, name }, read) =>
      typeParameter(
        binder.parent()?.parent()?.field("parameters") ? "" : name.text(),
        read.type(binder.field("constraint")),
      ),
  },
  stated: ({ name }, read) => (name.parent()?.field("type") ? given(name, read) : undefined),
  assignment: "assignment_expression",
  guards: forKinds("if_statement ternary_expression", (node: TypedNode) =>
    textAt(node, "condition").includes("instanceof")
      ? instancesIn(node.field("condition")).map((each) => ({ ...each, region: node.field("consequence") }))
      : [],
  ),
  shapes: {
    ...forKinds(CLASSES.join(" "), (node: TypedNode, read: Reader) =>
      node.field("body") ? classOf(node, read) : undefined,
    ),
    interface_declaration: (node, read) => ({
      name: textAt(node, "name"),
      parameters: parametersOf(node),
      members: membersOf(node.field("body"), read),
      bases: partsOf(partOfKind(node, "extends_type_clause")).map(read.type),
    }),
    enum_declaration: (node, read) => ({
      name: textAt(node, "name"),
      members: partsOf(node.field("body")).map((each) => [
        keyOf(each.field("name") ?? each),
        { op: "declaration", of: instance(read.declared(node)), isDeprecated: isDeprecated(each) },
      ]),
    }),
    internal_module: (node, read) => ({
      name: textAt(node, "name"),
      members: read.namesIn(node.field("body")),
    }),
  },
  heading: exportsOf,
  imported({ local, module, path }, statement) {
    const name = module.replace(/^node:/, "");
    if (path.length > 0) return path.reduce(member, moduleAt(name));
    if (/\*\s*as\s+([\w$]+)/.exec(statement.text())?.[1] === local) return moduleAt(name);
    // A default export from outside is known only by the name that the file gives it.
    return wholeModule(name, [[name, local]]);
  },
  naming: { member_expression: "property", method_definition: "name" },
  isDeprecated,
  promises: ["Promise", "PromiseLike"],
  errors: ["Error", "Result"],
  prelude: typescriptPrelude,
  layout: typescriptLayout,
  sample: (code, name, type) => `const ${name} = new ${type}();\n\n${code}\n`,
};
