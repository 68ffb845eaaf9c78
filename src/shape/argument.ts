import { type Code, keyOf, type Span, sourceOf, textAt } from "../history/code.ts";
import { argumentsOf, expressionOf, isClosedCall } from "../history/references.ts";
import { anyOf } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import { apisOf, calleeOf, matcherOf } from "./callee.ts";
import { callExamples, callQuery } from "./calls.ts";
import type { Draft } from "./draft.ts";
import { kebab, nameOf, shown } from "./form.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { Found, Shape, Standing } from "./shape.ts";
import { callProbe, coreOf, keptCalls, lineOf } from "./site.ts";
import { isLiteral, placeholders } from "./traits.ts";
import { commonest, omissions, traitOf } from "./witnesses.ts";

const nameIn = (code: Code, [from]: Span): string | undefined =>
  textAt(code, from + 1) === code.syntax.namedArgument?.sign ? textAt(code, from) : undefined;

const isSpread = (code: Code, [from, to]: Span): boolean =>
  /^(?:\*|\.\.\.)$/.test(textAt(code, from)) || textAt(code, to - 1) === "...";

/** `into` is the argument's name, or the number of arguments that is too few. */
const arityOf = (into: string): number | undefined => (/^\d+$/.test(into) ? Number(into) : undefined);

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];

/** A call gets one more argument. */
export const argument: Shape = {
  name: "argument",
  isOmission: true,
  inRewrite: ({ before, after }) =>
    keptCalls(before, after).flatMap(([old, fresh]): Found[] => {
      if (!isClosedCall(old) || !isClosedCall(fresh) || fresh.end - fresh.open <= old.end - old.open)
        return [];
      const [had, has] = [argumentsOf(before, old), argumentsOf(after, fresh)];
      if (has.length <= had.length) return [];
      const found = (into: string, value: Span): Found => ({
        form: old.chain,
        into,
        traits: [`value:${isLiteral(after, value) ? "=" : "~"}${sourceOf(after, value).slice(0, 60)}`],
        line: lineOf(before, old.at),
        before: coreOf(before, expressionOf(before, old)),
        after: coreOf(after, expressionOf(after, fresh)),
      });
      const names = had.map((span) => nameIn(before, span));
      const keys = new Set(had.map((span) => keyOf(before, span)));
      const last = has.at(-1);
      if (last && !nameIn(after, last)) {
        const isAppended = had.every(
          (span, index) => keyOf(before, span) === keyOf(after, has[index] ?? [0, 0]),
        );
        return isAppended && had.length < ORDINALS.length && has.length === had.length + 1
          ? [found(`${had.length}`, last)]
          : [];
      }
      return has.flatMap((span) => {
        const name = nameIn(after, span);
        const value: Span = [span[0] + 2, span[1]];
        return name && !names.includes(name) && !keys.has(keyOf(after, value)) ? [found(name, value)] : [];
      });
    }),

  mistakes: (all, vocabulary) =>
    omissions(all, vocabulary).map((group) => {
      const arity = arityOf(group.into);
      const probe = callProbe(group.form, vocabulary, (piece, call): Standing => {
        const spans = argumentsOf(piece, call);
        if (arity === undefined && spans.some((span) => nameIn(piece, span) === group.into))
          return "conforming";
        if (spans.some((span) => isSpread(piece, span))) return undefined;
        return arity === undefined || spans.length === arity
          ? "hit"
          : spans.length > arity
            ? "conforming"
            : undefined;
      });
      return { shape: argument, syntax: vocabulary.syntax, ...group, probes: [probe] };
    }),

  async draft(family, importsOf) {
    const [{ syntax, form, into, witnesses }] = family;
    const callee = calleeOf(syntax, family);
    const arity = arityOf(into);
    const holds = (query: Query): Query => ({ has: { field: "arguments", has: query } });
    const given = arity === undefined ? syntax.namedArgument?.query(into) : { nthChild: arity + 1 };
    if (!given) return "The language has no named arguments.";
    const args = arity === undefined ? undefined : placeholders(arity).join(", ");
    const spreads = arity === 0 ? [] : syntax.kinds.spread;
    const excuses = [
      ...(arity === undefined ? [{ matches: "is-the-argument" }] : []),
      ...(spreads.length > 0 ? [{ matches: "is-spread" }] : []),
    ];
    const values = commonest(witnesses, (witness) => traitOf(witness, "value") ?? "");
    const [value = ""] = values.map((each) => each.slice(1));
    const added = arity === undefined ? `${into}${syntax.namedArgument?.sign}${value}` : value;
    const what = arity === undefined ? `\`${into}\`` : `a ${ORDINALS[arity]} argument`;
    const statement = (code: string): string => code + syntax.terminator;
    const ending = (last: string) => (code: string) => statement(code.replace(/\w*\)$/, () => `${last})`));
    const example = value.length < 40 && !value.includes("\n") ? `, such as \`${added}\`` : "";
    return {
      id: kebab(
        "require",
        arity === undefined ? into : `${ORDINALS[arity]}-argument`,
        "in",
        form.length > 25 ? nameOf(form) : form,
      ),
      title: `Pass ${what} to ${shown(form)}`,
      problem: `Calls of ${shown(form)} leave out ${what}, which then has to be added.`,
      message: `Pass ${what} to ${shown(form)}${example}.`,
      matcher: matcherOf(
        callee,
        { ...callQuery(callee, { args }), ...(excuses.length > 0 && { not: holds(anyOf(excuses)) }) },
        { "is-the-argument": given, "is-spread": anyOf(spreads.map((kind) => ({ kind }))) },
      ),
      conforming: matcherOf(callee, { ...callQuery(callee), ...holds(given) }),
      fix:
        values.length === 1 && values[0]?.startsWith("=") && !value.includes("$")
          ? fixAdding(added)
          : undefined,
      samples: joined(
        await realCases(syntax, witnesses, importsOf, statement),
        madeCases(callee, callExamples(callee, { args }), statement, [
          ending(syntax.spreadSample ?? "a, b"),
          ...(arity === undefined ? [ending(`a, ${into}=1`)] : []),
        ]),
      ),
      blindSpots: [
        ...callee.blindSpots,
        ...(arity === undefined ? ["A call that passes the argument by position is reported too."] : []),
        ...(spreads.length > 0 ? ["A call that spreads its arguments is let through."] : []),
      ],
      apis: apisOf(callee, "banned"),
    };
  },
};

/** Rewrites the call's end, so that a trailing comma stays legal. A comment there is left alone. */
function fixAdding(added: string): Draft["fix"] {
  return {
    template: "$COMPLETED",
    transform: {
      OPENED: {
        replace: { source: "$CALL", replace: "^([^#]*?(?:[^\\s,(#]))[\\s,]*\\)$", by: `\${1}, ${added})` },
      },
      COMPLETED: { replace: { source: "$OPENED", replace: "\\(\\s*\\)$", by: `(${added})` } },
    },
  };
}
