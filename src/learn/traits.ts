import type { Node } from "../engine/engine.ts";
import type { Query } from "../lang/query.ts";

/** Something that is true of one match, and could be why it is no mistake. */
export interface Trait {
  /** Completes "The rule does not apply …". Code stands in backticks. */
  words: string;
  query: Query;
}

// Grammars share most of their names for kinds and fields, so these serve every language.
const LITERAL = /string|number|integer|float|_literal$|^(true|false|null|nil|none|regex)$/;
const SPREAD = /spread|splat|variadic/;
const FUNCTION = /function|method|constructor/;
/** Constructs that change what the code within them does. A loop or a branch seldom does. */
const CONSTRUCT =
  /^(try|try_with_resources|catch|except|finally|defer|go|await|with|unsafe|synchronized|assert|throw|raise|yield)(_(statement|clause|block|expression))?$/;
const CALLEE_FIELDS = ["function", "constructor", "name"];
const RECEIVER_FIELDS = ["object", "operand", "value"];
const MAX_TEXT = 80;

const kindOf = (node: Node): string => String(node.kind());
const nameOfKind = (node: Node): string => kindOf(node).replaceAll("_", " ");
const partsOf = (node: Node): Node[] => node.children().filter((child) => child.isNamed());
const exactly = (node: Node): string => `^${node.text().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`;
const isQuotable = (node: Node): boolean => node.text().length <= MAX_TEXT && !/[\n`]/.test(node.text());
/** What a variable happens to be called says nothing, unless it is a constant or a path. */
const isTelling = (node: Node): boolean => isQuotable(node) && !/^[a-z_]\w*$/.test(node.text());

/** The traits of a match, the likeliest to be meant first. */
export function traitsOf(match: Node): Trait[] {
  const call = callIn(match);
  const ofCall = (traits: (call: Node) => Trait[]): Trait[] =>
    call ? traits(call.node).map(({ words, query }) => ({ words, query: call.reach(query) })) : [];
  return [
    ...ofCall(argumentShapes),
    ...constructs(match),
    ...ofCall(argumentTexts),
    ...enclosingFunction(match),
    ...ofCall(receiver),
    ...enclosingCall(match),
    ...(call ? [] : operands(match)),
  ].map(({ words, query }) => ({ words, query: { kind: kindOf(match), ...query } }));
}

/** The call that the match is, or that it wraps as a statement does, and how to say something of it. */
function callIn(node: Node): { node: Node; reach(query: Query): Query } | undefined {
  if (node.field("arguments")) return { node, reach: (query) => query };
  const [only, ...others] = partsOf(node);
  const inner = only && others.length === 0 ? callIn(only) : undefined;
  return inner && { node: inner.node, reach: (query) => ({ has: inner.reach(query) }) };
}

function argumentsOf(call: Node): {
  list: Node[];
  at(index: number, query?: Query): Query;
  where(query: Query): Query;
} {
  const holder = call.field("arguments");
  const all = holder ? partsOf(holder) : [];
  const comment = all.find((node) => kindOf(node).includes("comment"));
  const placeOf = (position: number): Query["nthChild"] =>
    comment ? { position, ofRule: { not: { kind: kindOf(comment) } } } : position;
  return {
    list: all.filter((node) => !kindOf(node).includes("comment")),
    at: (index, query = {}) => ({ has: { nthChild: placeOf(index + 1), ...query } }),
    where: (query) => ({ has: { field: "arguments", ...query } }),
  };
}

function argumentShapes(call: Node): Trait[] {
  const { list, at, where } = argumentsOf(call);
  const keywords = list.flatMap((node): Trait[] => {
    const name = /keyword/.test(kindOf(node)) ? node.field("name") : null;
    if (!name) return [];
    const query = where({ has: { kind: kindOf(node), has: { field: "name", regex: exactly(name) } } });
    return [{ words: `to a call with the argument \`${name.text()}\``, query }];
  });
  const spreads = list
    .filter((node) => SPREAD.test(kindOf(node)))
    .map((node) => ({
      words: "to a call that spreads its arguments",
      query: where({ has: { kind: kindOf(node) } }),
    }));
  const count = {
    words: `to a call with ${list.length || "no"} argument${list.length === 1 ? "" : "s"}`,
    query: where({ ...(list.length > 0 && at(list.length - 1)), not: at(list.length) }),
  };
  const literals = list.flatMap((node, index): Trait[] =>
    LITERAL.test(kindOf(node))
      ? [
          {
            words: `where argument ${index + 1} is a literal such as ${isQuotable(node) ? `\`${node.text()}\`` : `this ${nameOfKind(node)}`}`,
            query: where(at(index, { kind: kindOf(node) })),
          },
        ]
      : [],
  );
  return [...keywords, ...spreads, count, ...literals];
}

function argumentTexts(call: Node): Trait[] {
  const { list, at, where } = argumentsOf(call);
  return list.flatMap((node, index): Trait[] =>
    isTelling(node) || (LITERAL.test(kindOf(node)) && isQuotable(node))
      ? [
          {
            words: `where argument ${index + 1} is \`${node.text()}\``,
            query: where(at(index, { regex: exactly(node) })),
          },
        ]
      : [],
  );
}

function receiver(call: Node): Trait[] {
  const callee = call.field("function");
  const found = fieldOf(callee ?? call, RECEIVER_FIELDS);
  if (!found || !isQuotable(found.node)) return [];
  const has = { field: found.field, regex: exactly(found.node) };
  return [
    {
      words: `to a call on \`${found.node.text()}\``,
      query: { has: callee ? { field: "function", has } : has },
    },
  ];
}

function operands(match: Node): Trait[] {
  return partsOf(match).flatMap((node, index): Trait[] =>
    isTelling(node) || (LITERAL.test(kindOf(node)) && isQuotable(node))
      ? [
          {
            words: `where its part ${index + 1} is \`${node.text()}\``,
            query: { has: { nthChild: index + 1, regex: exactly(node) } },
          },
        ]
      : [],
  );
}

function constructs(match: Node): Trait[] {
  const ancestors = match.ancestors();
  return ancestors
    .filter((node) => CONSTRUCT.test(kindOf(node)))
    .map((node): Trait => {
      const kind = kindOf(node);
      // What is awaited or deferred is the call itself, not all that stands in its arguments.
      return node === ancestors[0]
        ? { words: `directly within the construct "${nameOfKind(node)}"`, query: { inside: { kind } } }
        : { words: `within the construct "${nameOfKind(node)}"`, query: { inside: { kind, stopBy: "end" } } };
    });
}

function enclosingFunction(match: Node): Trait[] {
  return match.ancestors().flatMap((node): Trait[] => {
    // A function without a name of its own takes that of the variable that holds it.
    const holder = node.field("name") ? node : node.parent();
    const name = FUNCTION.test(kindOf(node)) && !node.field("arguments") && holder?.field("name");
    if (!holder || !name || !isQuotable(name)) return [];
    const has = { field: "name", regex: exactly(name) };
    return [
      {
        words: `within the function \`${name.text()}\``,
        query: { inside: { kind: kindOf(holder), has, stopBy: "end" } },
      },
    ];
  });
}

function enclosingCall(match: Node): Trait[] {
  return match.ancestors().flatMap((node): Trait[] => {
    const found = node.field("arguments") && fieldOf(node, CALLEE_FIELDS);
    if (!found || !isQuotable(found.node)) return [];
    const has = { field: found.field, regex: exactly(found.node) };
    return [
      {
        words: `within a call of \`${found.node.text()}\``,
        query: { inside: { kind: kindOf(node), has, stopBy: "end" } },
      },
    ];
  });
}

function fieldOf(parent: Node, fields: readonly string[]): { field: string; node: Node } | undefined {
  return fields.flatMap((field) => {
    const node = parent.field(field);
    return node ? [{ field, node }] : [];
  })[0];
}
