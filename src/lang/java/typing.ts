import {
  ANY_NUMBER,
  builtIn,
  CALLED,
  call,
  EACH,
  either,
  type FunctionTerm,
  first,
  ITEM,
  inside,
  instance,
  type Members,
  member,
  moduleAt,
  NOTHING,
  named,
  parameter,
  type Shape,
  type Term,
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
import { javaLayout } from "./layout.ts";
import { javaPrelude } from "./prelude.ts";
import { javaScopes } from "./scopes.ts";

const TYPES = ["class_declaration", "interface_declaration", "enum_declaration", "record_declaration"];
const BODIES = ["class_body", "interface_body", "enum_body"];

const isDeprecated = (node: TypedNode): boolean =>
  /@(?:java\.lang\.)?Deprecated\b/.test(partOfKind(node, "modifiers")?.text() ?? "") ||
  /\s@deprecated\b/.test(preambleOf(node, /^block_comment$/));

const arrayOf = (element: Term, dimensions: TypedNode | null | undefined): Term =>
  (dimensions?.text().match(/\[/g) ?? []).reduce<Term>((of) => builtIn("array", of), element);

/** The types whose bodies hold the node, the innermost first. */
const ownersOf = (node: TypedNode): TypedNode[] =>
  node.ancestors().flatMap((each) => (BODIES.includes(kindOf(each)) && each.parent()) || []);

const thisOf = (owner: TypedNode | undefined, read: Reader): Term =>
  owner ? instance(read.declared(owner)) : null;

/** A name without an owner: a member of a type around it, perhaps inherited, or else an import. */
const unqualified = (name: TypedNode, otherwise: Term, read: Reader): Term =>
  first(...ownersOf(name).map((owner) => member(thisOf(owner, read), name.text())), otherwise);

function typeNamed(node: TypedNode | undefined, read: Reader): Term {
  const parts = partsOf(node);
  if (kindOf(node) === "generic_type") return typeNamed(parts[0], read);
  if (kindOf(node) === "scoped_type_identifier")
    return inside(typeNamed(parts[0], read), parts.at(-1)?.text());
  return node ? read.name(node, "type") : null;
}

function functionOf(node: TypedNode, read: Reader): FunctionTerm {
  const given = partsOf(node.field("parameters"));
  const isOpen = kindOf(given.at(-1)) === "spread_parameter";
  return {
    op: "function",
    takes: given.map((each) => read.type(each.field("type"))),
    returns: read.type(node.field("type")),
    arity: isOpen ? [given.length - 1, ANY_NUMBER] : [given.length, given.length],
    throws: partOfKind(node, "throws") !== undefined,
  };
}

function calleeOf(node: TypedNode | null | undefined, read: Reader): Term {
  const [owner, name] = [node?.field("object"), node?.field("name")];
  if (!name) return null;
  return owner ? member(read.value(owner), name.text()) : unqualified(name, read.name(name, "method"), read);
}

/** The declared type, or under `var` that of the value. */
const variable = (type: TypedNode | null | undefined, value: () => Term, read: Reader): Term =>
  type?.text() === "var" ? value() : read.type(type);

function shapeOf(node: TypedNode, read: Reader): Shape | undefined {
  const body = partOfKind(node, ...BODIES);
  if (!body) return undefined;
  const members = read.namesIn(body);
  const accessors = partsOf(node.field("parameters")).flatMap((each): Members => {
    const [name, returns] = [textAt(each, "name"), read.type(each.field("type"))];
    return [
      [name, returns],
      [name, { op: "function", takes: [], returns, arity: [0, 0] }],
    ];
  });
  // A lambda stands for the one method of an interface.
  const [only, ...others] =
    kindOf(body) === "interface_body"
      ? partsOf(body).filter((each) => kindOf(each) === "method_declaration" && !each.field("body"))
      : [];
  const clauses = partsOf(node).filter((each) =>
    /^(?:superclass|super_interfaces|extends_interfaces)$/.test(kindOf(each)),
  );
  const isAnonymous = kindOf(node) === "object_creation_expression";
  return {
    name: textAt(node, "name"),
    parameters: partsOf(node.field("type_parameters")).map(
      (each) => partOfKind(each, "type_identifier")?.text() ?? "",
    ),
    members: [
      ...members,
      ...accessors,
      ...(only && others.length === 0 ? [[CALLED, functionOf(only, read)] satisfies Members[number]] : []),
    ],
    bases: (isAnonymous
      ? [node.field("type")]
      : clauses.flatMap((each) => partsOf(partOfKind(each, "type_list") ?? each))
    ).map(read.type),
  };
}

export const javaTyping: Typing = {
  scopes: {
    ...javaScopes,
    binders: [
      ...javaScopes.binders,
      {
        kind: "type_parameter",
        within: [...TYPES, "method_declaration", "constructor_declaration"],
        spaces: ["type"],
      },
      ...["type_pattern", "record_pattern_component"].map((kind) => ({
        kind,
        within: ["switch_rule", "switch_block_statement_group", "block"],
        spaces: ["value"],
      })),
    ],
  },
  values: {
    identifier(node, read) {
      const name = node.text();
      return (
        read.bound(name, node, "value") ??
        (/^[A-Z][a-z]/.test(name) ? named(name) : unqualified(node, named(name), read))
      );
    },
    this: (node, read) => thisOf(ownersOf(node)[0], read),
    super: (node, read) => read.type(partsOf(ownersOf(node)[0]?.field("superclass"))[0]),
    field_access(node, read) {
      const [of, name] = [read.value(node.field("object")), textAt(node, "field")];
      return name === "this" ? instance(of) : member(of, name);
    },
    method_invocation: (node, read) => call(calleeOf(node, read), partsOf(node.field("arguments")).length),
    method_declaration: functionOf,
    ...forKinds("object_creation_expression cast_expression", (node: TypedNode, read: Reader) =>
      read.type(node.field("type")),
    ),
    array_creation_expression: (node, read) =>
      node.fieldChildren("dimensions").reduce(arrayOf, read.type(node.field("type"))),
    array_access: (node, read) => member(read.value(node.field("array")), ITEM),
    parenthesized_expression: (node, read) => read.value(partsOf(node)[0]),
    assignment_expression: (node, read) => read.value(node.field("left")),
    ternary_expression: (node, read) => either(partsOf(node).slice(1).map(read.value)),
    string_literal: () => instance(named("String")),
    class_literal: () => instance(named("Class")),
    decimal_integer_literal: () => builtIn("int"),
    null_literal: () => NOTHING,
  },
  types: {
    ...forKinds("type_identifier scoped_type_identifier generic_type", (node: TypedNode, read: Reader) =>
      instance(typeNamed(node, read), partsOf(partOfKind(node, "type_arguments")).map(read.type)),
    ),
    ...forKinds("integral_type floating_point_type boolean_type", (node: TypedNode) => builtIn(node.text())),
    void_type: () => NOTHING,
    array_type: (node, read) => arrayOf(read.type(node.field("element")), node.field("dimensions")),
    annotated_type: (node, read) => read.type(partsOf(node).at(-1)),
    wildcard: (node, read) => (partOfKind(node, "extends") ? read.type(partsOf(node).at(-1)) : null),
    catch_type: (node, read) => either(partsOf(node).map(read.type)),
  },
  declarations: {
    ...forKinds(
      "formal_parameter local_variable_declaration field_declaration constant_declaration resource",
      ({ binder, name }: Declaration, read: Reader) =>
        arrayOf(
          variable(binder.field("type"), () => read.value(name.parent()?.field("value")), read),
          name.parent()?.field("dimensions"),
        ),
    ),
    enhanced_for_statement: ({ binder }, read) =>
      variable(binder.field("type"), () => member(read.value(binder.field("value")), EACH), read),
    spread_parameter: ({ binder }, read) => builtIn("array", read.type(partsOf(binder).at(-2))),
    ...forKinds(
      "catch_formal_parameter instanceof_expression type_pattern record_pattern_component",
      ({ binder }: Declaration, read: Reader) => read.type(partsOf(binder).at(-2)),
    ),
    lambda_expression({ binder, name }, read) {
      const list = binder.parent();
      const callee = kindOf(list) === "argument_list" ? calleeOf(list?.parent(), read) : null;
      const index = Math.max(0, placeAmong(partsOf(binder.field("parameters")), name));
      return parameter(parameter(callee, placeAmong(partsOf(list), binder)), index);
    },
    enum_constant: ({ binder }, read) => thisOf(around(binder, "enum_declaration"), read),
    method_declaration: ({ binder }, read) => functionOf(binder, read),
    ...forKinds(TYPES.join(" "), ({ binder }: Declaration, read: Reader) => read.declared(binder)),
    type_parameter: ({ binder, name }, read) =>
      typeParameter(
        TYPES.includes(kindOf(binder.parent()?.parent())) ? name.text() : "",
        read.type(partsOf(partOfKind(binder, "type_bound"))[0]),
      ),
  },
  shapes: forKinds([...TYPES, "object_creation_expression"].join(" "), shapeOf),
  heading: (root) => ({ package: partsOf(partOfKind(root, "package_declaration")).at(-1)?.text() }),
  imported: ({ module, path }) => path.reduce(inside, moduleAt(...module.split("."))),
  hasRoots: true,
  implicit: ["java", "lang"],
  naming: { field_access: "field", method_invocation: "name", method_declaration: "name" },
  isDeprecated,
  promises: ["Future", "CompletableFuture", "CompletionStage", "ListenableFuture"],
  errors: ["Result"],
  prelude: javaPrelude,
  layout: javaLayout,
  sample: (code, name, type) => `${code.replace("{", `{\n  ${type} ${name};\n`)}\n`,
};
