import { type Span, textAt } from "../history/code.ts";
import type { Piece } from "../history/hunk.ts";
import { argumentsOf, expressionOf, isClosedCall, type Reference } from "../history/references.ts";
import { escaped, ofKinds } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import { apisOf, calleeOf, matcherOf } from "./callee.ts";
import { callExamples, callQuery } from "./calls.ts";
import { kebab, nameOf, shown } from "./form.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { Found, Shape, Standing } from "./shape.ts";
import { callProbe, coreOf, isChanged, isKept, keptCalls, lineOf } from "./site.ts";
import { isLiteral, placeholders } from "./traits.ts";
import { followsDeclaration, omissions } from "./witnesses.ts";

/* `into` is the wrapper and a position: that of the anchor's argument which it wraps, or 0 for the anchor's result. */
function partsOf(into: string): [wrapper: string, position: number] {
  const space = into.lastIndexOf(" ");
  return [into.slice(0, space), Number(into.slice(space + 1))];
}

const fills = (piece: Piece, call: Reference, [from, to]: Span): boolean =>
  call.end === to && expressionOf(piece, call)[0] === from;

/** A value is passed through a function on its way from one call, or to one. */
export const wrap: Shape = {
  name: "wrap",
  trust: 0.8,
  isOmission: true,
  inRewrite({ before, after }) {
    const wrappers = after.references.filter(
      (call) => isClosedCall(call) && !isKept(after, call.at) && !call.chain.startsWith("."),
    );
    if (wrappers.length === 0) return [];
    const kept = keptCalls(before, after).filter(([old, fresh]) => isClosedCall(old) && isClosedCall(fresh));
    return wrappers.flatMap((wrapper) => {
      const [inner] = argumentsOf(after, wrapper);
      if (!inner || isChanged(after, [inner[0], inner[1] - 1]) || isLiteral(after, inner)) return [];
      if (before.references.some(({ chain, at }) => chain === wrapper.chain && !isKept(before, at)))
        return [];
      const whole = expressionOf(after, wrapper);
      return kept.flatMap(([old, fresh]): Found[] => {
        const position = argumentsOf(after, fresh).findIndex((span) => fills(after, wrapper, span)) + 1;
        const [from] = expressionOf(before, old);
        const given = argumentsOf(before, old)[position - 1];
        const isResult =
          fills(after, fresh, inner) &&
          !(
            textAt(before, from - 1) === "(" &&
            before.tokens[from - 2]?.type === "name" &&
            !isKept(before, from - 2)
          );
        if (!isResult && (!given || given[1] - given[0] !== inner[1] - inner[0])) return [];
        return [
          {
            form: old.chain,
            into: `${wrapper.chain} ${isResult ? 0 : position}`,
            traits: [],
            line: lineOf(before, old.at),
            before: coreOf(before, expressionOf(before, old)),
            after: coreOf(after, isResult ? whole : expressionOf(after, fresh)),
          },
        ];
      });
    });
  },

  mistakes: (all, vocabulary) =>
    omissions(all, vocabulary).map((group) => {
      const [wrapper, position] = partsOf(group.into);
      const name = nameOf(wrapper);
      const probe = callProbe(group.form, vocabulary, (piece, call): Standing => {
        if (position === 0) {
          const [from] = expressionOf(piece, call);
          return textAt(piece, from - 1) === "(" && textAt(piece, from - 2) === name ? "conforming" : "hit";
        }
        const span = argumentsOf(piece, call)[position - 1];
        if (!span || isLiteral(piece, span)) return undefined;
        return piece.tokens.slice(...span).some(({ text }) => text === name) ? "conforming" : "hit";
      });
      const undone = group.undone.filter((witness) => !followsDeclaration(witness, name));
      return { shape: wrap, syntax: vocabulary.syntax, ...group, undone, probes: [probe] };
    }),

  async draft(family, importsOf) {
    const [{ syntax, form, into, witnesses }] = family;
    const [wrapper, position] = partsOf(into);
    const callee = calleeOf(syntax, family);
    const advised = calleeOf(syntax, [{ form: wrapper, witnesses }], "to");
    const wraps = { regex: `^(new )?([\\w$]+(\\.|::))*${escaped(nameOf(wrapper))}!?\\(` };
    const argument = (query: Query): Query => ({
      has: { field: "arguments", has: { nthChild: position, ...query } },
    });
    const isWrapped = position === 0 ? { inside: { inside: wraps } } : argument(wraps);
    const utils = {
      "is-wrapped": isWrapped,
      "needs-wrapping": argument({ not: { any: [wraps, ofKinds(syntax.kinds.literal)] } }),
    };
    const call = callQuery(callee);
    const statement = (code: string): string => code + syntax.terminator;
    const args = position === 0 ? undefined : placeholders(position).join(", ");
    const ending = (last: string) => (code: string) => statement(code.replace(/\w+\)$/, () => `${last})`));
    const what = position === 0 ? `the result of ${shown(form)}` : `argument ${position} of ${shown(form)}`;
    return {
      id: kebab("wrap", nameOf(form), position === 0 ? "" : "argument", "in", nameOf(wrapper)),
      title: `Pass ${what} through ${shown(wrapper)}`,
      problem: `Code does not pass ${what} through ${shown(wrapper)}, which then has to be added.`,
      message: `Pass ${what} through ${shown(wrapper)}.`,
      matcher: matcherOf(
        callee,
        { all: [call, position === 0 ? { not: { matches: "is-wrapped" } } : { matches: "needs-wrapping" }] },
        utils,
      ),
      conforming: matcherOf(callee, { all: [call, isWrapped] }),
      samples: joined(
        await realCases(syntax, witnesses, importsOf, statement),
        madeCases(
          callee,
          callExamples(callee, { args }),
          statement,
          position === 0
            ? [(code) => statement(`${wrapper}(${code})`)]
            : [ending(`${wrapper}(a)`), ending('"literal"')],
        ),
      ),
      blindSpots: [
        ...callee.blindSpots,
        `A value that goes through ${shown(wrapper)} in another statement is reported all the same.`,
      ],
      apis: [...apisOf(callee, "banned"), ...apisOf(advised, "advised")],
    };
  },
};
