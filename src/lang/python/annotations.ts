import { builtIn, either, instance, member, NOTHING, named, self, type Term } from "../terms.ts";
import {
  around,
  forKinds,
  kindOf,
  partOfKind,
  partsOf,
  type Reader,
  type Readings,
  type TypedNode,
} from "../typing.ts";

/** The old names of built-in types. */
const CAPITALISED = /^(?:List|Dict|Set|FrozenSet|Tuple)$/;

/** An annotation with its arguments. `written` is its name, and `type` what that refers to. */
function applied(written: string, type: Term, args: Term[], at: TypedNode, read: Reader): Term {
  const name = written.replace(/.*\./, "");
  const [argument = null] = args;
  if (name === "Any" || name === "Literal") return null;
  if (name === "None") return NOTHING;
  if (name === "Union") return either(args);
  if (/^(?:Optional|Final|ClassVar|Annotated|Required|NotRequired)$/.test(name)) return argument;
  if (/^[Tt]ype$/.test(name) && argument?.op === "instance") return argument.of;
  if (name === "Callable") return { op: "function", takes: [], returns: args.at(-1) ?? null };
  if (CAPITALISED.test(name)) return builtIn(name.toLowerCase(), ...args);
  const owner = name === "Self" ? around(at, "class_definition") : undefined;
  return owner ? self(instance(read.declared(owner))) : instance(type, args);
}

/** An annotation in quotes, which the grammar does not read. */
function quoted(node: TypedNode, read: Reader): Term {
  const text = partOfKind(node, "string_content")?.text() ?? "";
  const tokens = text.length > 500 ? [] : (text.match(/[\p{L}\d_.]+|\S/gu) ?? []);
  const list = (separator: string, item: () => Term): Term[] => {
    const items = [item()];
    while (tokens[0] === separator && tokens.shift()) items.push(item());
    return items;
  };
  const union = (): Term => either(list("|", single));
  const single = (): Term => {
    const written = tokens.shift() ?? "";
    if (!/^[\p{L}_]/u.test(written)) return null;
    const args = tokens[0] === "[" && tokens.shift() ? list(",", union) : [];
    if (args.length > 0) tokens.shift();
    const [root = "", ...rest] = written.split(".");
    return applied(written, rest.reduce(member, read.bound(root, node) ?? named(root)), args, node, read);
  };
  return union();
}

export const annotations: Readings<Term> = {
  ...forKinds("type parenthesized_expression", (node: TypedNode, read: Reader) =>
    read.type(partsOf(node)[0]),
  ),
  ...forKinds("identifier attribute", (node: TypedNode, read: Reader) =>
    applied(node.text(), read.value(node), [], node, read),
  ),
  ...forKinds("generic_type subscript", (node: TypedNode, read: Reader) => {
    const [name, ...rest] = partsOf(node);
    const args = kindOf(node) === "subscript" ? rest : partsOf(rest[0]);
    // `tuple[A, ...]` has any length.
    if (args[1]?.text() === "...") return builtIn("Sequence", read.type(args[0]));
    return applied(name?.text() ?? "", read.value(name), args.map(read.type), node, read);
  }),
  ...forKinds("union_type binary_operator", (node: TypedNode, read: Reader) =>
    either(partsOf(node).map(read.type)),
  ),
  none: () => NOTHING,
  string: quoted,
};
