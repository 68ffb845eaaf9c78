import { posix } from "node:path";
import { EVERY_NAME } from "../imports.ts";
import {
  argument,
  awaited,
  builtIn,
  call,
  EACH,
  either,
  firstOf,
  ITEM,
  instance,
  type Members,
  member,
  moduleAt,
  NOTHING,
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
  type Reader,
  type TypedNode,
  type Typing,
  textAt,
} from "../typing.ts";
import { annotations } from "./annotations.ts";
import { pythonLayout } from "./layout.ts";
import { pythonPrelude } from "./prelude.ts";
import { pythonScopes } from "./scopes.ts";

const SCOPES = ["function_definition", "lambda", "class_definition"];

/** The last name of each: `@a.b(c)` gives `b`. */
const decoratorsOf = (node: TypedNode | null | undefined): string[] =>
  kindOf(node?.parent()) === "decorated_definition"
    ? partsOf(node?.parent()).flatMap((each) => /^@\s*(?:\w+\.)*(\w+)/.exec(each.text())?.[1] ?? [])
    : [];

const isDeprecated = (node: TypedNode): boolean =>
  decoratorsOf(node).includes("deprecated") ||
  (kindOf(node) === "function_definition" &&
    partsOf(node.field("body")).some((each) =>
      /^(?:warnings\.)?warn\(.*DeprecationWarning/s.test(each.text()),
    ));

function functionOf(node: TypedNode, read: Reader): Term {
  const decorators = decoratorsOf(node).join(" ");
  if (/\b(?:setter|deleter)\b/.test(decorators)) return NOTHING;
  const [stated, isAsync] = [node.field("return_type"), partOfKind(node, "async") !== undefined];
  const exits =
    stated && !isAsync
      ? []
      : read
          .find(node.field("body"), "return_statement", "yield")
          .filter((each) => around(each, ...SCOPES)?.id() === node.id());
  const yields = exits.filter((each) => kindOf(each) === "yield");
  const given = yields.length > 0 ? yields : exits;
  const inferred = (): Term => {
    // One that returns nothing may be there only to be overridden.
    const value = given.length > 0 ? either(given.flatMap((each) => partsOf(each).map(read.value))) : null;
    const isDelegating = yields.some((each) => partOfKind(each, "from"));
    return yields.length > 0 ? builtIn("Iterator", isDelegating ? null : value) : value;
  };
  const result = stated ? read.type(stated) : inferred();
  const returns = /contextmanager\b/.test(decorators)
    ? builtIn("ContextManager", member(result, EACH))
    : isAsync && yields.length === 0
      ? builtIn("Coroutine", null, null, result)
      : result;
  return /property\b/.test(decorators) ? returns : { op: "function", takes: [], returns };
}

/** The class of a method that has a receiver. */
function classOfMethod(method: TypedNode | null | undefined): TypedNode | undefined {
  const owner = method && around(method, ...SCOPES);
  return owner && kindOf(owner) === "class_definition" && !decoratorsOf(method).includes("staticmethod")
    ? owner
    : undefined;
}

function receiver({ binder, name }: Declaration, read: Reader): Term {
  const method = binder.parent();
  const owner = placeAmong(partsOf(binder), name) === 0 ? classOfMethod(method) : undefined;
  if (!owner) return null;
  const own = instance(read.declared(owner));
  return name.text() === "cls" || decoratorsOf(method).includes("classmethod")
    ? typeParameter("Self", own)
    : self(own);
}

function stated({ binder, name }: Declaration, read: Reader): Term | undefined {
  const parent = name.parent();
  const isSplat = kindOf(parent).endsWith("splat_pattern");
  const type = (isSplat ? parent?.parent() : parent)?.field("type");
  if (!type || /^(?:\w+\.)?(?:TypeAlias|Final)$/.test(type.text())) return undefined;
  if (!isSplat) return read.type(type);
  return kindOf(binder) === "parameters" && parent?.text().startsWith("**")
    ? builtIn("dict", builtIn("str"), read.type(type))
    : builtIn("Sequence", read.type(type));
}

const indexed = (of: Term, index: number): Term =>
  firstOf(of, (it) => [member(it, ITEM), call(member(it, "__getitem__")), argument(it, index)]);
const eachOf = (of: Term): Term =>
  firstOf(of, (it) => [member(it, EACH), member(call(member(it, "__iter__")), EACH)]);

/** What a name or a pattern gets, from the pattern or the statement around it. */
function given(node: TypedNode, read: Reader): Term {
  const parent = node.parent();
  const kind = kindOf(parent);
  if (!parent) return null;
  if (kind === "assignment") return read.value(parent.field("right"));
  if (kind === "named_expression") return read.value(parent.field("value"));
  if (kind === "for_statement" || kind === "for_in_clause") return eachOf(read.value(parent.field("right")));
  if (/^(?:pattern_list|tuple_pattern|list_pattern|tuple)$/.test(kind))
    return parent.text().includes("*")
      ? null
      : indexed(given(parent, read), placeAmong(partsOf(parent), node));
  const clause = kind === "as_pattern_target" ? parent.parent() : undefined;
  const value = read.value(partsOf(clause)[0]);
  if (kindOf(clause?.parent()) === "except_clause") return instance(value);
  const statement = clause && around(clause, "with_statement");
  return partOfKind(statement, "async")
    ? awaited(call(member(value, "__aenter__")))
    : call(member(value, "__enter__"));
}

/** An assignment may declare a type: an alias, a parameter, or a new name for another. */
function assigned({ binder, name }: Declaration, read: Reader): Term {
  const [right, own] = [binder.field("right"), name.text()];
  const maker = textAt(right, "function").replace(/.*\./, "");
  const list = partsOf(right?.field("arguments"));
  if (maker === "TypeVar")
    return typeParameter(
      own,
      read.type(list.find((each) => textAt(each, "name") === "bound")?.field("value")),
    );
  const isAlias =
    textAt(binder, "type").endsWith("TypeAlias") ||
    (/^_?[A-Z][A-Z]*[a-z]/.test(own) && /^(?:subscript|binary_operator)$/.test(kindOf(right)));
  if (isAlias || maker === "NewType")
    return { op: "alias", name: own, parameters: [], of: read.type(isAlias ? right : list[1]) };
  return given(name, read);
}

function classOf(node: TypedNode, read: Reader): Shape {
  const bases = partsOf(node.field("superclasses")).filter((each) => kindOf(each) !== "keyword_argument");
  const generic = bases.find((each) => /^(?:\w+\.)?(?:Generic|Protocol)\[/.test(each.text())) ?? bases[0];
  const parameters = node.field("type_parameters")
    ? partsOf(node.field("type_parameters"))
    : (generic?.fieldChildren("subscript") ?? []);
  const fields = read.find(node.field("body"), "attribute").flatMap((target) => {
    const [parent, name] = [target.parent(), /^self\.(\w+)$/.exec(target.text())?.[1]];
    const isTarget =
      kindOf(parent) === "pattern_list" ||
      (kindOf(parent) === "assignment" && parent?.field("left")?.id() === target.id());
    return name && isTarget && classOfMethod(around(target, ...SCOPES))?.id() === node.id()
      ? { name, target, type: parent?.field("type") }
      : [];
  });
  const declared = read.namesIn(node);
  // An annotation, or a property, has the last word on a field.
  const inBody = partsOf(node.field("body")).map((each) => partsOf(each).at(-1));
  const settled = new Set([
    ...fields.flatMap(({ name, type }) => (type ? name : [])),
    ...inBody.map((each) => (each?.field("type") ? textAt(each, "left") : textAt(each, "name"))),
  ]);
  const isEnum = bases.some((each) => /(?:Enum|Flag)$/.test(each.text()));
  return {
    name: textAt(node, "name"),
    parameters: parameters.map((each) => /\w+/.exec(each.text())?.[0] ?? ""),
    members: [
      ...declared.map(([name, term]): Members[number] => [
        name,
        isEnum && /^[A-Z]/.test(name) ? instance(read.declared(node)) : term,
      ]),
      ...fields.flatMap(
        ({ name, target, type }): Members =>
          type || !settled.has(name)
            ? [
                [
                  name,
                  {
                    op: "declaration",
                    of: type ? read.type(type) : given(target, read),
                    isDeprecated: false,
                  },
                ],
              ]
            : [],
      ),
    ],
    bases: bases.map(read.type),
  };
}

/** The `isinstance(a, B)` that must hold for a test to. */
function instancesIn(test: TypedNode | null | undefined): Omit<Guard, "region">[] {
  if (partOfKind(test, "and")) return partsOf(test).flatMap(instancesIn);
  const [value, type] = textAt(test, "function") === "isinstance" ? partsOf(test?.field("arguments")) : [];
  return value && kindOf(type) !== "tuple" ? [{ name: value.text(), type }] : [];
}

const allOf = (node: TypedNode, read: Reader): Term => either(partsOf(node).map(read.value));

export const pythonTyping: Typing = {
  scopes: {
    ...pythonScopes,
    binders: [
      ...pythonScopes.binders,
      { kind: "type_alias_statement", field: "left", within: SCOPES },
      ...["case_pattern", "keyword_pattern"].map((kind) => ({ kind, within: ["case_clause"] })),
    ],
    patterns: [
      ...pythonScopes.patterns.map((place) => ({ ...place, except: "type" })),
      { kind: "type" },
      { kind: "dotted_name" },
    ],
  },
  values: {
    identifier: (node, read) => read.name(node),
    attribute: (node, read) => member(read.value(node.field("object")), textAt(node, "attribute")),
    call(node, read) {
      const [callee, [given]] = [node.field("function"), partsOf(node.field("arguments"))];
      const name = callee?.text() ?? "";
      if (/^(?:\w+\.)?cast$/.test(name) && partsOf(node.field("arguments")).length === 2)
        return read.type(given);
      if (name === "super")
        return read.type(partsOf(around(node, "class_definition")?.field("superclasses"))[0]);
      if (/^(?:list|sorted|reversed)$/.test(name)) return builtIn("list", eachOf(read.value(given)));
      if (name === "enumerate")
        return builtIn("Iterator", tuple([builtIn("int"), eachOf(read.value(given))]));
      return kindOf(callee) === "subscript" && /^[\w.]*\b[A-Z][a-z]\w*\[/.test(name)
        ? read.type(callee)
        : call(read.value(callee));
    },
    subscript(node, read) {
      const [of, index] = [read.value(node.field("value")), node.field("subscript")];
      return kindOf(index) === "slice"
        ? of
        : indexed(of, kindOf(index) === "integer" ? Number(index?.text()) : -1);
    },
    await: (node, read) => awaited(allOf(node, read)),
    parenthesized_expression: allOf,
    boolean_operator: (node, read) => (partOfKind(node, "or") ? allOf(node, read) : null),
    conditional_expression: (node, read) => either(partsOf(node).toSpliced(1, 1).map(read.value)),
    assignment: (node, read) => read.value(node.field("right")),
    named_expression: (node, read) => read.value(node.field("value")),
    ...forKinds("tuple expression_list", (node: TypedNode, read: Reader) =>
      tuple(partsOf(node).map(read.value)),
    ),
    // What a collection starts with says nothing if it starts empty.
    list: (node, read) => builtIn("list", partsOf(node).length > 0 ? allOf(node, read) : null),
    list_comprehension: (node, read) => builtIn("list", read.value(node.field("body"))),
    ...forKinds("dictionary dictionary_comprehension", () => builtIn("dict")),
    ...forKinds("set set_comprehension", () => builtIn("set")),
    string: (node) => builtIn(/^r?b/i.test(node.text()) ? "bytes" : "str"),
    integer: () => builtIn("int"),
    float: () => builtIn("float"),
    ...forKinds("true false", () => builtIn("bool")),
    none: () => NOTHING,
  },
  types: annotations,
  declarations: {
    parameters: receiver,
    assignment: assigned,
    ...forKinds(
      "named_expression for_statement for_in_clause as_pattern",
      ({ name }: Declaration, read: Reader) => given(name, read),
    ),
    function_definition: ({ binder }, read) => functionOf(binder, read),
    class_definition: ({ binder }, read) => read.declared(binder),
    type_alias_statement: ({ binder, name }, read) => ({
      op: "alias",
      name: name.text(),
      parameters: [],
      of: read.type(binder.field("right")),
    }),
  },
  stated,
  runsInOrder: true,
  guards: forKinds("if_statement elif_clause", (node: TypedNode) =>
    textAt(node, "condition").includes("isinstance")
      ? instancesIn(node.field("condition")).map((each) => ({ ...each, region: node.field("consequence") }))
      : [],
  ),
  shapes: { class_definition: classOf },
  imported({ local, module, path }) {
    if (local === EVERY_NAME) return moduleAt(module, ...path);
    if (path.length > 0) return member(moduleAt(module, ...path.slice(0, -1)), path.at(-1));
    // In `from . import a`, the name may be a module or something in the package.
    return module.startsWith("/")
      ? member(moduleAt(posix.dirname(module)), posix.basename(module))
      : moduleAt(module);
  },
  passesImportsOn: true,
  implicit: ["builtins"],
  naming: { attribute: "attribute" },
  isDeprecated,
  // By custom, only a class has such a name.
  constructed: (segments) =>
    /^(?:_?[A-Z]+[a-z]\w*|str|int|dict|set|bytes|deque|defaultdict)$/.test(segments.at(-1) ?? "")
      ? segments
      : undefined,
  promises: ["Coroutine", "Awaitable"],
  errors: ["Exception", "BaseException", "Result"],
  prelude: pythonPrelude,
  layout: pythonLayout,
  sample: (code, name, type) => `${name}: ${type}\n\n${code}\n`,
};
