import { keyOf, lineAt, type Span, sourceOf } from "../history/code.ts";
import type { Rewrite, Side } from "../history/hunk.ts";
import { argumentsOf, expressionOf, isClosedCall, type Reference } from "../history/references.ts";
import { qualifierOf } from "./form.ts";
import type { Found } from "./shape.ts";
import { coreOf, isChanged, isKept, lineOf, wordsIn } from "./site.ts";
import { isLiteral, traitsOf } from "./traits.ts";

/** Names that a change took out, each with the name that took its place. */
export function swapsIn({ before, after }: Rewrite): Found[] {
  const removed = surplus(before, after);
  if (removed.length === 0) return [];
  const added = surplus(after, before);
  return removed.filter(isNotable).flatMap((old): Found[] => {
    const scores = added.map((fresh) => likeness(before, old, after, fresh));
    const best = Math.max(...scores, 0);
    const fresh = best >= ALIKE ? added[scores.indexOf(best)] : undefined;
    const place = fresh ? undefined : survivingPlace(before, old, after);
    if (!fresh && !place) return [];
    const traits = traitsOf(before, old).filter(({ span }) => !span || isChanged(before, span));
    const template = fresh && templateOf(before, old, after, fresh);
    const keyword =
      place &&
      after.tokens
        .slice(...place)
        .find(({ type }, index) => type === "keyword" && !isKept(after, place[0] + index));
    return [
      {
        form: old.chain,
        into:
          fresh?.chain ??
          (keyword && /^(?:for|in|instanceof|with|await)$/.test(keyword.text) ? keyword.text : ""),
        traits: [
          ...(old.open < 0 ? [] : ["call"]),
          ...traits.map(({ text }) => text),
          ...(template === undefined ? [] : [`template:${template}`]),
        ],
        line: lineOf(before, old.at),
        before: old.open < 0 || isClosedCall(old) ? coreOf(before, expressionOf(before, old)) : "",
        after:
          fresh && (fresh.open < 0 || isClosedCall(fresh)) ? coreOf(after, expressionOf(after, fresh)) : "",
      },
    ];
  });
}

/** A plain variable, or a field of the receiver, is renamed all the time. */
const isNotable = ({ chain, open }: Reference): boolean =>
  open >= 0 || (/^[A-Z]|_|\.|::/.test(chain) && !/^(?:\.|this\.|self\.)/.test(chain));

/** The changed references of which this side has more than the other. */
function surplus(side: Side, other: Side): Reference[] {
  const changed = side.references.filter(({ start, at }) => isChanged(side, [start, at + 1]));
  const count = ({ references }: Side, chain: string): number =>
    references.reduce((sum, each) => sum + Number(each.chain === chain), 0);
  return changed.filter(({ chain }) => count(side, chain) > count(other, chain));
}

const ALIKE = 3;

/** What a reference works on: its arguments, and its receiver where it is a method. */
function operandsOf(side: Side, reference: Reference): string[] {
  const [from, to] = expressionOf(side, reference);
  const end = reference.open < 0 || isClosedCall(reference) ? to : side.tokens.length;
  return [...wordsIn(side, [from, reference.at]), ...wordsIn(side, [reference.at + 1, end])];
}

function likeness(before: Side, old: Reference, after: Side, fresh: Reference): number {
  const [[from, to], [newFrom, newTo]] = [expressionOf(before, old), expressionOf(after, fresh)];
  const follows = (index: number, other: number): boolean =>
    index < 0 || index >= before.tokens.length
      ? other < 0 || other >= after.tokens.length
      : before.partners[index] === other;
  const inPlace = Number(follows(from - 1, newFrom - 1)) + Number(follows(to, newTo));
  const sameName = old.name.toLowerCase() === fresh.name.toLowerCase();
  if (old.open < 0 || fresh.open < 0) {
    const isSimilar = before.partners.filter((partner) => partner >= 0).length * 2 >= before.tokens.length;
    return old.open < 0 === fresh.open < 0 && isSimilar ? inPlace * 1.5 + (sameName ? 2 : 0) : 0;
  }
  const roots = new Set(
    [old, fresh].flatMap(({ chain }) =>
      /^[\w$]+(?:\.|::)/.test(chain) ? qualifierOf(chain).split(/\.|::/) : [],
    ),
  );
  const [had, has] = [new Set(operandsOf(before, old)), new Set(operandsOf(after, fresh))];
  // A qualifier that only one side has is a module, and no operand.
  const own = [...had].filter((word) => has.has(word) || !roots.has(word));
  const kept = own.filter((word) => has.has(word)).length;
  const isBare = own.length === 0;
  const shared = isBare ? 0.4 : kept / own.length;
  const hasOnlyRoot = kept > 0 && own.every((word) => !has.has(word) || roots.has(word)) && own.length > kept;
  return (
    (hasOnlyRoot ? 1 : 3) * shared +
    inPlace +
    (sameName ? 2 : 0) +
    (kept > 2 ? 0.5 : 0) +
    kept / (has.size + 1) / 2
  );
}

/** Where the operands of a call stand now that no other call has them, if they all survive. */
function survivingPlace(before: Side, old: Reference, after: Side): Span | undefined {
  if (old.open < 0 || before.tokens.length > 120) return undefined;
  const [from] = expressionOf(before, old);
  const [first] = argumentsOf(before, old);
  const isQualified = old.chain.includes("::");
  const span: Span = first && first[1] - first[0] < 8 ? first : [isQualified ? old.at : from, old.at];
  const words = wordsIn(before, span);
  if (words.length === 0 || !words.every((word) => after.text.includes(word))) return undefined;
  const [lineFrom, lineTo] = lineAt(before, old.at);
  const anchors = [...before.partners.slice(lineFrom, lineTo)].filter(
    (partner) => partner >= 0 && after.tokens[partner]?.type !== "sign",
  );
  return anchors[0] === undefined ? undefined : lineAt(after, anchors[0]);
}

/** The new arguments as `$1, nil`, where each is an old one or a literal. */
function templateOf(before: Side, old: Reference, after: Side, fresh: Reference): string | undefined {
  if (!isClosedCall(old) || !isClosedCall(fresh)) return undefined;
  const keys = argumentsOf(before, old).map((span) => keyOf(before, span));
  const parts = argumentsOf(after, fresh).map((span, index) => {
    const key = keyOf(after, span);
    const position = keys[index] === key ? index : keys.indexOf(key);
    if (position >= 0) return `$${position + 1}`;
    return isLiteral(after, span) && !/[$,\n]/.test(key) ? sourceOf(after, span) : undefined;
  });
  if (parts.includes(undefined)) return undefined;
  const all = keys.map((_, index) => `$${index + 1}`).join(", ");
  const template = parts.join(", ");
  return template === all
    ? "$*"
    : keys.length > 0 && template.endsWith(all)
      ? `${template.slice(0, -all.length)}$*`
      : template;
}
