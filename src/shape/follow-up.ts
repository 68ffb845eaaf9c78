import { groupBy } from "../group.ts";
import { blockEnd, keyOf, sourceOf, textAt } from "../history/code.ts";
import type { Insertion, Piece } from "../history/hunk.ts";
import { argumentsOf, boundBy, expressionStart, isStatement, type Reference } from "../history/references.ts";
import { anywhere, holding, named } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import { apisOf, calleeOf, matcherOf } from "./callee.ts";
import { callExamples, callQuery } from "./calls.ts";
import { isMethod, kebab, nameOf, shown } from "./form.ts";
import {
  alone,
  bindingOf,
  insertedCall,
  later,
  partnerOf,
  receiverOf,
  sourceOfStatement,
  VALUE,
  withinFunction,
} from "./inserted.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { Mistake, Shape, Standing, Witness } from "./shape.ts";
import { callProbe, isExit, lineOf } from "./site.ts";
import { commitCount, commonest, omissions, traitOf } from "./witnesses.ts";

/*
 * `into` is the inserted call with `$VALUE` for the shared variable: `$VALUE.Close`, `release($VALUE)` or `$VALUE`
 * itself. The trait `position` is the variable's place among the anchor's results, or 0 where it is its receiver.
 */

function linkOf(
  insertion: Insertion,
  call: Reference,
): { anchor: Reference; position: number; into: string } | undefined {
  const [only, second] = argumentsOf(insertion, call);
  const links: [string | undefined, string][] = [
    [receiverOf(insertion, call), `$VALUE.${call.name}`],
    [call.chain, "$VALUE"],
    [only && !second ? keyOf(insertion, only) : undefined, `${call.chain}($VALUE)`],
  ];
  for (const [variable, into] of links) {
    const binding = variable ? bindingOf(insertion, variable) : undefined;
    if (binding) return { ...binding, into };
  }
  const anchor = only ? undefined : partnerOf(insertion, call);
  return anchor && { anchor, position: 0, into: `$VALUE.${call.name}` };
}

const written = (into: string, value: string, args = ""): string =>
  into.replace("$VALUE", () => value) + (into.endsWith(")") ? "" : `(${args})`);

function standingOf(
  piece: Piece,
  anchor: Reference,
  { into, trait }: Pick<Mistake, "into" | "trait">,
  position: number,
): Standing {
  const value =
    position > 0
      ? boundBy(piece, anchor)[position - 1]
      : isStatement(piece, anchor)
        ? receiverOf(piece, anchor)
        : undefined;
  if (!value || value === "_") return undefined;
  const wanted = written(into, value).replace(/\s|\)$/g, "");
  const rest = piece.tokens.slice(anchor.end, blockEnd(piece, expressionStart(piece, anchor)));
  const texts = rest.map(({ text }) => text).join("");
  if (
    trait
      ? new RegExp(`defer(?:func\\(\\)\\{.*)?${wanted.replace(/\W/g, "\\$&")}`).test(texts)
      : texts.includes(wanted)
  )
    return "conforming";
  const isHandedOn = rest.some(
    (token, index) =>
      token.text === value &&
      !/^(?:\.|[=!]==?)$/.test(rest[index + 1]?.text ?? "") &&
      (textAt(piece, token.parent) !== "(" ||
        rest.slice(0, index).findLast(({ startsLine }) => startsLine)?.text === "return"),
  );
  return isHandedOn ? undefined : "hit";
}

const sharingClosers = (all: readonly Witness[], fewest: number): Witness[] =>
  [...groupBy(all, ({ edit }) => edit.into).values()].filter((own) => commitCount(own) >= fewest).flat();

/** What one call opens, a second must close. */
export const followUp: Shape = {
  name: "follow-up",
  isBug: true,
  isOmission: true,
  inInsertion(insertion) {
    const { call, keyword } = insertedCall(insertion) ?? {};
    const link = call && !isExit(insertion, insertion.inserted[1]) ? linkOf(insertion, call) : undefined;
    // A method with arguments adds something to the value, as the next entry of a list does.
    if (!call || !link || (!keyword && !link.into.endsWith(")") && argumentsOf(insertion, call).length > 0))
      return [];
    const { anchor, position, into } = link;
    const before = sourceOfStatement(insertion, anchor);
    const after = `${before}\n${sourceOf(insertion, insertion.inserted)}`;
    const traits = [`position:${position}`, `keyword:${keyword}`];
    return [{ form: anchor.chain, into, traits, line: lineOf(insertion, anchor.at), before, after }];
  },

  mistakes: (all, vocabulary) =>
    // Several methods may give what one call closes, and each may have been fixed just once.
    omissions(sharingClosers(all, vocabulary.fewest), { ...vocabulary, fewest: 1 }).flatMap((group) => {
      const [position] = commonest(group.witnesses, (witness) => traitOf(witness, "position") ?? "");
      const isDeferred = group.witnesses.some((witness) => traitOf(witness, "keyword") === "defer");
      // Some fixes only moved the call up into a `defer`, and the plain rule is silent before those.
      return [undefined, ...(isDeferred ? ["deferred"] : [])].map((trait) => ({
        shape: followUp,
        syntax: vocabulary.syntax,
        ...group,
        trait,
        undone: group.undone.filter(
          ({ commit }) => !group.witnesses.some((witness) => witness.commit === commit),
        ),
        kin: isMethod(group.form) ? `${group.into} ${position} ${trait}` : undefined,
        probes: [
          callProbe(group.form, vocabulary, (piece, call) =>
            standingOf(piece, call, { into: group.into, trait }, Number(position)),
          ),
        ],
      }));
    }),

  async draft(family, importsOf) {
    const [{ syntax, form, into, trait }] = family;
    const witnesses = family.flatMap((member) => member.witnesses);
    const [position, keyword] = ["position", "keyword"].map(
      (name) => commonest(witnesses, (witness) => traitOf(witness, name) ?? "")[0],
    );
    const isReceiver = position === "0";
    if (isReceiver && !isMethod(form)) return "The two calls share no variable.";
    const callee = calleeOf(syntax, family);
    const callForm = isReceiver ? { receiver: "$VALUE" } : {};
    const call = callQuery(callee, callForm);
    const anchor = isReceiver ? alone(call) : syntax.binding(call, Number(position));
    const closing = syntax.expression(written(into, "$VALUE", "$$$"), "call");
    const handedOn: Query = {
      ...VALUE,
      not: { precedes: named(".", "?.", "==", "!=", "===", "!==") },
      any: [
        { not: { inside: { regex: "^\\(" } } },
        { inside: { follows: { regex: "\\b(append|push|add|put|insert)$" } } },
        { inside: anywhere(syntax.exits.return ?? {}) },
      ],
    };
    const utils = {
      "closes-it": holding(
        trait && syntax.kinds.defer ? { kind: syntax.kinds.defer, has: anywhere(closing) } : closing,
      ),
      "hands-it-on": holding(handedOn),
      "is-closed-after-its-branch": { inside: withinFunction(syntax, later({ matches: "closes-it" })) },
    };
    const excuses = [{ matches: "closes-it" }, ...(isReceiver ? [] : [{ matches: "hands-it-on" }])];
    const ended = (code: string): string => code + syntax.terminator;
    const opened = (code: string): string =>
      isReceiver ? ended(code) : syntax.bind("value", code, Number(position));
    const advice = `${keyword ? `${keyword} ` : ""}${written(into, "value")}`;
    const anchors = callee.forms.map(shown).join(" or ");
    return {
      id: kebab(into === "$VALUE" ? "call-result" : nameOf(into.replace(/\(.*/, "")), "after", nameOf(form)),
      title: `Follow ${anchors} with \`${advice}\``,
      problem: `${anchors} is not followed by \`${advice}\`, which then has to be added.`,
      message: `Follow this call with \`${advice}\`.`,
      matcher: matcherOf(
        callee,
        { all: [{ matches: "opens-it" }, { not: later({ any: excuses }) }] },
        { ...utils, "opens-it": { all: [anchor, { not: { matches: "is-closed-after-its-branch" } }] } },
      ),
      conforming: matcherOf(callee, { all: [anchor, later({ matches: "closes-it" })] }, utils),
      samples: joined(
        await realCases(syntax, witnesses, importsOf, (core) => core),
        madeCases(
          callee,
          callExamples(callee, callForm),
          (code) => `${opened(code)}\n${ended(written(into, "other"))}`,
          [
            (code) => `${opened(code)}\n${ended(advice)}`,
            (code) => `${opened(code)}\n${ended("return value")}`,
            (code) => `${opened(code)}\n${ended("kept.push(value)")}`,
            (code) => `${syntax.ifBlock("wanted", opened(code))}\n${ended(advice)}`,
          ],
        ),
      ),
      blindSpots: [
        ...callee.blindSpots,
        "The rule asks only that the call stands later in the function, not that every path reaches it.",
        ...(isReceiver
          ? []
          : ["A value that is returned or stored is taken to be somebody else's to finish."]),
      ],
      apis: apisOf(callee, "banned"),
    };
  },
};
