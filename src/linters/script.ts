import { findAll, type Node, parse } from "../engine/engine.ts";
import { importsIn } from "../facts/imports.ts";
import { dialectOfPath } from "../lang/languages.ts";
import { entriesOf, isMap, itemsAt, listAt, valueAt } from "./values.ts";

/** Something from a package that is not in the repository, such as `@eslint/js/configs/recommended`. */
export class Foreign {
  readonly name: string;
  constructor(name: string) {
    this.name = name;
  }
}

interface Files {
  text(path: string): Promise<string | undefined>;
  resolve(config: string, name: string): string | undefined;
}

/** The value of a name, or of `default` for what the file exports. */
type Scope = (name: string) => unknown;

/** Bounds the work on a config whose values refer to each other in a circle, or double at each step. */
const MAX_ITEMS = 5000;

/**
 * What an ESLint config in JavaScript exports, as far as its text shows. It is parsed, never run.
 * A call is taken to join its arguments, as `defineConfig` does, and a spread preset is listed under `extends`.
 */
export async function scriptValue(path: string, files: Files): Promise<unknown> {
  return (await scopeOf(path, files, new Map()))("default");
}

async function scopeOf(path: string, files: Files, scopes: Map<string, Scope>): Promise<Scope> {
  const dialect = dialectOfPath(path);
  const known = scopes.get(path);
  if (known || !dialect) return known ?? (() => undefined);
  const root = parse(dialect, (await files.text(path)) ?? "");
  const sources = new Map<string, () => unknown>();
  const values = new Map<string, unknown>();
  const scope: Scope = (name) => {
    // The first `set` ends the search for a value that refers to itself.
    if (!values.has(name)) values.set(name, undefined).set(name, sources.get(name)?.());
    return values.get(name);
  };
  scopes.set(path, scope);
  for (const pattern of ["export default $VALUE", "module.exports = $VALUE"]) {
    for (const node of findAll(root, { rule: { pattern } })) {
      sources.set("default", () => evaluate(node.getMatch("VALUE"), scope));
    }
  }
  for (const node of findAll(root, { rule: { kind: "variable_declarator" } })) {
    sources.set(node.field("name")?.text() ?? "", () => evaluate(node.field("value"), scope));
  }
  for (const { local, module, path: members } of importsIn(root, path)) {
    const own = files.resolve("root", module.replace(/^\//, "./"));
    const other = own && (await scopeOf(own, files, scopes));
    const [member = "default"] = members;
    sources.set(local, () =>
      other
        ? (other(member) ?? valueAt(other("default"), member))
        : new Foreign([module, ...members].join("/")),
    );
  }
  return scope;
}

const partsOf = (node: Node | null): Node[] =>
  node?.children().filter((child) => child.isNamed() && child.kind() !== "comment") ?? [];

function evaluate(node: Node | null | undefined, scope: Scope): unknown {
  if (!node) return undefined;
  const at = (field: string): unknown => evaluate(node.field(field), scope);
  switch (node.kind()) {
    case "string":
    case "template_string":
      return node.text().slice(1, -1).replaceAll("\\\\", "\\");
    case "property_identifier":
      return node.text();
    case "number":
      return Number(node.text());
    case "true":
    case "false":
      return node.text() === "true";
    case "identifier":
      return scope(node.text());
    case "array":
    case "arguments":
      return partsOf(node)
        .flatMap((item) => evaluate(item, scope) ?? [])
        .slice(0, MAX_ITEMS);
    case "object":
      return objectOf(partsOf(node), scope);
    case "member_expression":
    case "subscript_expression": {
      const [owner, key] = [at("object"), String(at("property") ?? at("index"))];
      if (owner instanceof Foreign) return new Foreign(`${owner.name}/${key}`);
      return Array.isArray(owner) ? owner : valueAt(owner, key);
    }
    case "call_expression":
      return resultOf(node, scope);
    case "arrow_function":
      return at("body");
    case "statement_block":
      return evaluate(partsOf(node).at(-1), scope);
    case "ternary_expression":
      return at("consequence");
    default:
      // Parentheses, `await`, `as`, a spread and `return` pass their first operand on.
      return evaluate(partsOf(node)[0], scope);
  }
}

function objectOf(members: Node[], scope: Scope): object {
  const entries = members.flatMap((member): [string, unknown][] => {
    if (member.kind() === "shorthand_property_identifier") return [[member.text(), scope(member.text())]];
    if (member.kind() === "pair") {
      return [[String(evaluate(member.field("key"), scope)), evaluate(member.field("value"), scope)]];
    }
    const spread = member.kind() === "spread_element" ? evaluate(member, scope) : undefined;
    return spread instanceof Foreign ? [["extends", spread]] : entriesOf(spread);
  });
  const bases = entries.flatMap(([key, value]) => (key === "extends" ? value : []));
  return { ...Object.fromEntries(entries), ...(bases.length > 0 && { extends: bases }) };
}

function resultOf(call: Node, scope: Scope): unknown {
  const callee = call.field("function");
  const name = (callee?.field("property") ?? callee)?.text();
  if (name === "map") {
    const [callback] = partsOf(call.field("arguments"));
    const parameter = /\w+/.exec(callback?.text() ?? "")?.[0];
    return itemsAt(evaluate(callee?.field("object"), scope)).map((item) =>
      evaluate(callback, (each) => (each === parameter ? item : scope(each))),
    );
  }
  const given = itemsAt(evaluate(call.field("arguments"), scope));
  if (name === "require") return new Foreign(listAt(given).join());
  if (name === "extends") return { extends: given };
  if (name === "globalIgnores") return { ignores: given };
  return [...itemsAt(evaluate(callee, scope)), ...given.filter(isMap)].slice(0, MAX_ITEMS);
}
