import { escaped } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import { onceEach, onceInARow } from "../once.ts";
import { plural } from "../words.ts";
import { lastName } from "./anchor.ts";
import { ofKind, type Writer, word } from "./clause.ts";
import { type FactKind, isQuotable, partWords } from "./fact.ts";
import { hasWord } from "./nearby.ts";
import type { TreeNode } from "./node.ts";
import type { Site } from "./site.ts";

const MOST_ARGUMENTS = 6;

const isSpread = ({ parts, nodes }: Site): boolean => parts.some(({ kind }) => nodes.spreads.includes(kind));

const isPlainCall = (site: Site): boolean =>
  site.anchor.type === "call" &&
  (site.list !== undefined || !!site.nodes.hasBareCalls) &&
  !site.anchor.name.endsWith("{}");

const spreading = ({ nodes, list }: Writer): Query =>
  list({ has: nodes.argument ? { has: ofKind(nodes.spreads) } : ofKind(nodes.spreads) });

/** A call that spreads its arguments may pass anything. */
const orSpread = (writer: Writer, query: Query): Query =>
  writer.nodes.spreads.length > 0 ? { any: [query, spreading(writer)] } : query;

export const count: FactKind = {
  name: "count",
  read(site, state) {
    if (isPlainCall(site) && site.parts.length <= MOST_ARGUMENTS) state(site.parts.length);
  },
  clause: ({ part }, [total]) => ({
    ...(Number(total) > 0 && part(Number(total))),
    not: part(Number(total) + 1),
  }),
  words: ([total]) => ({
    predicate: `called with ${total === "0" ? "no arguments" : plural(Number(total), "argument")}`,
    holding: `%-with-${plural(Number(total), "argument")}`,
    lacking: `%-without-${plural(Number(total), "argument")}`,
  }),
  weights: () => ({ condition: 0.7 }),
};

export const given: FactKind = {
  name: "given",
  read(site, state) {
    const total = !isPlainCall(site) ? 0 : isSpread(site) ? MOST_ARGUMENTS : site.parts.length;
    for (let position = 1; position <= Math.min(total, MOST_ARGUMENTS); position++) state(position);
  },
  clause: (writer, [position]) => orSpread(writer, writer.part(Number(position))),
  words: ([position = ""]) => ({
    predicate: `given a ${partWords(position)}`,
    holding: `%-with-${partWords(position)}`,
    lacking: `%-without-${partWords(position)}`,
  }),
  weights: () => ({ remedy: 0.8, fault: 0.5 }),
};

export const spread: FactKind = {
  name: "spread",
  read(site, state) {
    if (isSpread(site)) state();
  },
  clause: spreading,
  words: () => ({ predicate: "a call that spreads its arguments", holding: "spread-into-%", lacking: "%" }),
  weights: () => ({ fault: 0.6, condition: 0.6 }),
};

/** The named arguments, and the keys of the literals among the others. */
const optionsOf = onceInARow(({ parts, nodes, anchor }: Site): { key: string; value: string }[] => {
  const isCollection = ({ kind }: TreeNode): boolean => nodes.sorts.collection?.includes(kind) ?? false;
  const isOption = ({ kind }: TreeNode): boolean => nodes.options.includes(kind);
  if (anchor.type !== "call" || !(parts.some(isCollection) || parts.some(isOption))) return [];
  return parts
    .slice(0, 24)
    .flatMap((part) => (isCollection(part) ? (part.field("body") ?? part).children : part))
    .filter(isOption)
    .slice(0, 24)
    .flatMap(({ text }) => {
      const [, key, value = ""] = /^["':]?([\w$]+)["']?\s*(?:[=:]>?\s*(.*)|$)/s.exec(text) ?? [];
      return key ? { key, value } : [];
    });
});

export const option: FactKind = {
  name: "option",
  read(site, state) {
    for (const { key } of optionsOf(site)) state(key);
  },
  holds: (site, [key = ""]) => isSpread(site) || hasWord(site.list?.text ?? "", key),
  clause: (writer, [key = ""]) => orSpread(writer, writer.list({ regex: word(key) })),
  words: ([key]) => ({
    predicate: `given \`${key}\``,
    holding: `%-with-${key}`,
    lacking: `%-without-${key}`,
  }),
  weights: () => ({ remedy: 0.92, fault: 0.6, condition: 0.65 }),
  blindSpot: "An option that is passed by position or in a variable is not seen, and is reported as missing.",
};

export const setting: FactKind = {
  name: "setting",
  read(site, state) {
    for (const { key, value } of optionsOf(site))
      if (/^(?:[A-Z]\w*|true|false|null|nil|-?\d+|"[^ ]*"|'[^ ]*')$/.test(value) && isQuotable(value))
        state(key, value);
  },
  clause: ({ list }, [key = "", value = ""]) =>
    list({ regex: `${word(key)}["']?\\s*[=:]>?\\s*${word(value).replace(/^\\b/, "")}` }),
  words: ([key, value]) => ({
    subject: `\`${key}\``,
    predicate: `\`${value}\``,
    holding: `%-with-${key}-${value}`,
    lacking: `%-without-${key}-${value}`,
  }),
  weights: () => ({ fault: 0.9, condition: 0.75 }),
};

const MOST_WORDS = 10;
const FLAG = /^[A-Z][A-Z\d_]{3,}$/;

/** The code that a site's facts speak of, such as a call's arguments. */
function insideOf({ anchor, node, list }: Site): string {
  if (anchor.type === "call") return (list ?? node).text.replace(/^[^([{]*/, "");
  return ["member", "type", "catch"].includes(anchor.type)
    ? ""
    : node.text.replace(/^(?:return|throw|raise)/, "");
}

export const mentions: FactKind = {
  name: "mentions",
  read(site, state) {
    if (site.node.text.length > 400) return;
    const { syntax } = site.code;
    const code = insideOf(site).replace(proseIn(syntax), "");
    const names = (code.match(/[A-Za-z_][\w]{2,}/g) ?? []).filter(
      (name, index, all) =>
        all.indexOf(name) === index &&
        !(syntax.keywords.has(name) || syntax.constants.has(name) || name === "self" || name === "this"),
    );
    for (const name of names.slice(0, MOST_WORDS)) state(name);
  },
  holds: ({ node }, [name = ""]) => hasWord(node.text, name),
  clause: (_, [name = ""]) => ({ regex: word(name) }),
  words: ([name]) => ({
    predicate: `written with \`${name}\``,
    holding: `%-with-${name}`,
    lacking: `%-without-${name}`,
  }),
  // A flag, such as `O_CLOEXEC`, does the work of an option.
  weights: ([name = ""]) => ({ remedy: FLAG.test(name) ? 0.85 : 0.4, fault: 0.25, condition: 0.55 }),
  isCommonplace: ([name = ""]) => !FLAG.test(name),
};

const proseIn = onceEach(
  ({ comment }: Site["code"]["syntax"]) => new RegExp(`${comment.source}|"[^"\\n]*"|'[^'\\n]*'`, "g"),
);

export const handling: FactKind = {
  name: "handling",
  read(site, state) {
    if (site.anchor.type !== "catch") return;
    const { node, code } = site;
    const calls = code.nearby
      .uses([node.start, node.end], node.start)
      .filter(({ rest, head }) => rest[0] !== " " && !head.includes("catch"));
    for (const use of calls.slice(0, 5)) state(site.nameOf(use));
  },
  holds: ({ node }, [name = ""]) => hasWord(node.text, lastName(name)),
  clause: (_, [name = ""]) => ({ has: { regex: word(lastName(name)) } }),
  words: ([name = ""]) => ({
    predicate: `handled with \`${name}()\``,
    holding: `%-with-${lastName(name)}`,
    lacking: `%-without-${lastName(name)}`,
  }),
  weights: () => ({ remedy: 0.9, fault: 0.4, condition: 0.6 }),
  remedy: ([name = ""]) => name,
};

export const piece: FactKind = {
  name: "piece",
  read({ anchor, parts, node, nodes }, state) {
    if (anchor.type !== "call" && anchor.type !== "operator") return;
    const texts = anchor.name.endsWith("!")
      ? [node]
      : parts.filter(({ kind }) => nodes.sorts.string?.includes(kind) || nodes.sorts.regex?.includes(kind));
    for (const { text } of texts) for (const each of text.match(/%[a-z]|\\[dws]|\{:\?\}/g) ?? []) state(each);
  },
  clause: (_, [text = ""]) => ({ regex: escaped(text) }),
  words: ([text = ""]) => ({
    predicate: `given a text with \`${text}\``,
    holding: `%-with-${text.replace(/\W/g, "")}`,
    lacking: `%-without-${text.replace(/\W/g, "")}`,
  }),
  weights: () => ({ fault: 0.6, remedy: 0.3, condition: 0.75 }),
};

export const lead: FactKind = {
  name: "lead",
  read({ anchor, node, code }, state) {
    if (anchor.type !== "interpolation") return;
    const before = code.text.slice(Math.max(node.parent?.start ?? 0, node.start - 24), node.start);
    const text = /[^`}\n]*$/.exec(before)?.[0].replace(/^[a-z]*(["'])\1*(?=.)|^[a-z]+["']$/, "") ?? "";
    const tails = [/["'/]$/, /[A-Za-z]+[^A-Za-z]{0,3}$/].flatMap((tail) => tail.exec(text) ?? []);
    for (const tail of new Set(tails)) if (isQuotable(tail)) state(tail.replaceAll("'", '"'));
  },
  clause: (_, [text = ""]) => ({ follows: { regex: `${escaped(text).replaceAll('"', `["']`)}$` } }),
  words: ([text]) => ({ predicate: `put right after \`${text}\``, holding: "%-in-text", lacking: "%" }),
  weights: () => ({ fault: 0.7, condition: 0.9 }),
};
