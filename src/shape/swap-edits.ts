import { keyOf, lineAt, type Span, sourceOf } from "../history/code.ts";
import type { Rewrite, Side } from "../history/hunk.ts";
import { argumentsOf, expressionOf, isClosedCall, type Reference } from "../history/references.ts";
import { qualifierOf } from "./form.ts";
import type { Found } from "./shape.ts";
import { coreOf, isChanged, isKept, lineOf, wordsIn } from "./site.ts";
import { isLiteral, traitsOf } from "./traits.ts";

/** A reference that only one side has, with what it works on. */
interface Surplus {
  reference: Reference;
  span: Span;
  /** The words of its arguments, and of its receiver where that is more than a name. */
  operands: Set<string>;
  /** The names before its last one. They may be a module or a receiver. */
  qualifiers: string[];
}

/** Names that a change took out, each with the name that took its place. */
export function swapsIn({ before, after }: Rewrite): Found[] {
  const removed = surplus(before, after);
  const added = removed.length > 0 ? surplus(after, before) : [];
  const found: Found[] = [];
  for (const old of removed) {
    if (!isNotable(old.reference)) continue;
    let [fresh, best]: [Surplus | undefined, number] = [undefined, ALIKE];
    for (const other of added) {
      const score = likeness(before, old, after, other);
      if (score > best) [fresh, best] = [other, score];
    }
    const into = fresh?.reference.chain ?? syntaxInPlaceOf(before, old.reference, after);
    if (into === undefined) continue;
    const traits = traitsOf(before, old.reference).filter(({ span }) => !span || isChanged(before, span));
    const template = fresh && templateOf(before, old.reference, after, fresh.reference);
    const core = (side: Side, { reference, span }: Surplus): string =>
      reference.open < 0 || isClosedCall(reference) ? coreOf(side, span) : "";
    found.push({
      form: old.reference.chain,
      into,
      traits: [
        ...(old.reference.open < 0 ? [] : ["call"]),
        ...traits.map(({ text }) => text),
        ...(template === undefined ? [] : [`template:${template}`]),
      ],
      line: lineOf(before, old.reference.at),
      before: core(before, old),
      after: fresh ? core(after, fresh) : "",
    });
  }
  return found;
}

/** A plain variable, or a field of the receiver, is renamed all the time. */
const isNotable = ({ chain, open }: Reference): boolean =>
  open >= 0 || (/^[A-Z]|_|\.|::/.test(chain) && !/^(?:\.|this\.|self\.)/.test(chain));

/** The changed references of which this side has more than the other. */
function surplus(side: Side, other: Side): Surplus[] {
  const changed = side.references.filter(({ start, at }) => isChanged(side, [start, at + 1]));
  if (changed.length === 0) return [];
  const counts = new Map<string, number>();
  for (const { chain } of side.references) counts.set(chain, (counts.get(chain) ?? 0) + 1);
  for (const { chain } of other.references) counts.set(chain, (counts.get(chain) ?? 0) - 1);
  return changed
    .filter(({ chain }) => (counts.get(chain) ?? 0) > 0)
    .map((reference) => {
      const span = expressionOf(side, reference);
      const end = reference.open < 0 || isClosedCall(reference) ? span[1] : side.tokens.length;
      const operands = new Set([
        ...wordsIn(side, [span[0], reference.start]),
        ...wordsIn(side, [reference.at + 1, end]),
      ]);
      return { reference, span, operands, qualifiers: qualifierOf(reference.chain).match(/[\w$]+/g) ?? [] };
    });
}

const ALIKE = 2.9;

/** How sure it is that one took the place of the other: by what they work on, by their neighbours and by their names. */
function likeness(before: Side, old: Surplus, after: Side, fresh: Surplus): number {
  const follows = (index: number, other: number): boolean =>
    index < 0 || index >= before.tokens.length
      ? other < 0 || other >= after.tokens.length
      : before.partners[index] === other;
  const inPlace =
    Number(follows(old.span[0] - 1, fresh.span[0] - 1)) + Number(follows(old.span[1], fresh.span[1]));
  const [name, newName] = [old.reference.name.toLowerCase(), fresh.reference.name.toLowerCase()];
  const kinship =
    name === newName
      ? 2
      : Math.min(name.length, newName.length) > 4 && (name.includes(newName) || newName.includes(name))
        ? 1
        : 0;
  const isCall = old.reference.open >= 0;
  if (isCall !== fresh.reference.open >= 0) return 0;
  if (!isCall) return inPlace * 1.5 + kinship * inPlace;

  let kept = 0;
  for (const word of old.operands) if (fresh.operands.has(word) || fresh.qualifiers.includes(word)) kept++;
  // A receiver may become an argument, as in `text.match(pattern)` → `pattern.test(text)`.
  const moved = old.qualifiers.filter((word) => fresh.operands.has(word)).length;
  const shared = old.operands.size + moved === 0 ? 0.4 : (kept + moved) / (old.operands.size + moved);
  return 3 * shared + inPlace + kinship + (kept > 2 ? 0.5 : 0) + kept / (fresh.operands.size + 1) / 2;
}

/** For a call whose operand survives with no call around it: the keyword that took over, or "" for none. */
function syntaxInPlaceOf(before: Side, old: Reference, after: Side): string | undefined {
  if (old.open < 0 || before.tokens.length > 120) return undefined;
  const [first] = argumentsOf(before, old);
  const span: Span = first && first[1] - first[0] < 8 ? first : [expressionOf(before, old)[0], old.at];
  const words = wordsIn(before, span);
  if (words.length === 0 || !words.every((word) => after.text.includes(word))) return undefined;
  const anchor = before.partners
    .slice(...lineAt(before, old.at))
    .find((partner) => partner >= 0 && after.tokens[partner]?.type !== "sign");
  if (anchor === undefined) return undefined;
  const [from, to] = lineAt(after, anchor);
  const keyword = after.tokens
    .slice(from, to)
    .findLast(
      ({ type, text }, index) => type === "keyword" && TAKES_OVER.test(text) && !isKept(after, from + index),
    );
  return keyword?.text === "in" && after.tokens.slice(from, to).some(({ text }) => text === "for")
    ? "for"
    : (keyword?.text ?? "");
}

const TAKES_OVER = /^(?:for|in|instanceof|with|await|import)$/;

/** The new arguments as `$1, nil`, where each is an old one or a literal. `$*` stands for all the old ones. */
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
