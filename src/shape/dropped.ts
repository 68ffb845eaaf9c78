import { type Code, type Span, textAt } from "../history/code.ts";
import { expressionOf, isClosedCall, isStatement, type Reference } from "../history/references.ts";
import type { Syntax } from "../lang/syntax.ts";
import { apisOf, calleeOf, matcherOf } from "./callee.ts";
import { callExamples } from "./calls.ts";
import { isMethod, kebab } from "./form.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { Found, Mistake, Shape } from "./shape.ts";
import { callProbe, coreOf, keptCalls, lineOf } from "./site.ts";
import { hasTrait, narrowingBy, traitsOf } from "./traits.ts";
import { commitCount, commonest, omissions } from "./witnesses.ts";

/** What can be done with a call, instead of letting it stand alone: how it is written, and how it is said. */
const HANDLINGS: Record<string, { verb: string; done: string; write(call: string, syntax: Syntax): string }> =
  {
    await: { verb: "Await", done: "awaited", write: (call) => `await ${call}` },
    ".await": { verb: "Await", done: "awaited", write: (call) => `${call}.await` },
    defer: { verb: "Defer", done: "deferred", write: (call) => `defer ${call}` },
    throw: { verb: "Throw", done: "thrown", write: (call) => `throw ${call}` },
    raise: { verb: "Raise", done: "raised", write: (call) => `raise ${call}` },
    "=": {
      verb: "Use the result of",
      done: "used",
      write: (call, syntax) => syntax.bind("result", call).replace(/;$/, ""),
    },
  };

function handlingOf(code: Code, call: Reference): { into: string; span: Span } | undefined {
  if (!isClosedCall(call)) return undefined;
  const [from, to] = expressionOf(code, call);
  const before = textAt(code, from - 1);
  if (textAt(code, to) === "." && textAt(code, to + 1) === "await")
    return { into: ".await", span: [from, to + 2] };
  if (code.tokens[from - 1]?.type === "keyword" && HANDLINGS[before])
    return { into: before, span: [from - 1, to] };
  const isTaken = textAt(code, to) === "?" || (/^:?=$/.test(before) && textAt(code, from - 2) !== "_");
  return isTaken ? { into: "=", span: [from, from] } : undefined;
}

/** A call stood alone, and is now awaited, deferred, thrown or checked. */
export const dropped: Shape = {
  name: "await",
  isBug: true,
  isOmission: true,
  leastRatio: 2.5,
  inRewrite: ({ before, after }) =>
    keptCalls(before, after).flatMap(([old, fresh]): Found[] => {
      const handling = handlingOf(after, fresh);
      if (!handling || !isStatement(before, old)) return [];
      // A call in a function that only now can wait was not wrong before.
      if (after.tokens.some(({ text }, index) => text === "async" && after.partners[index] === -1)) return [];
      return [
        {
          form: old.chain,
          into: handling.into,
          traits: traitsOf(before, old).flatMap(({ text }) => (text.startsWith("on:") ? text : [])),
          line: lineOf(before, old.at),
          before: coreOf(before, expressionOf(before, old)),
          after: coreOf(after, handling.span),
        },
      ];
    }),

  mistakes: (all, vocabulary) =>
    omissions(all, vocabulary).flatMap((group) => {
      const receivers = isMethod(group.form)
        ? commonest(group.witnesses, ({ edit }) => edit.traits).slice(0, 2)
        : [];
      return [undefined, ...receivers].flatMap((trait): Mistake[] => {
        const [witnesses = [], undone = []] = [group.witnesses, group.undone].map((each) =>
          each.filter(({ edit }) => !trait || edit.traits.includes(trait)),
        );
        if (commitCount(witnesses) < vocabulary.fewest) return [];
        const probe = callProbe(group.form, vocabulary, (piece, call) => {
          if (!hasTrait(piece, call, trait)) return undefined;
          return isStatement(piece, call)
            ? "hit"
            : handlingOf(piece, call)?.into === group.into
              ? "conforming"
              : undefined;
        });
        return [
          { shape: dropped, syntax: vocabulary.syntax, ...group, trait, witnesses, undone, probes: [probe] },
        ];
      });
    }),

  async draft(family, importsOf) {
    const [{ syntax, form, into, trait, witnesses }] = family;
    const handling = HANDLINGS[into];
    if (!handling) return `Nothing is known of "${into}".`;
    const callee = calleeOf(syntax, family);
    const { query, form: callForm, shown } = narrowingBy(syntax, callee, trait);
    const awaiting = into.endsWith("await") ? syntax.awaiting : undefined;
    const statement = (code: string): string => code + syntax.terminator;
    const alone = { kind: "expression_statement" };
    const examples = callExamples(callee, callForm);
    const outside = examples
      .slice(0, 1)
      .map(({ code, imports }) => syntax.sample({ imports, body: statement(code) }));
    return {
      id: kebab(into === "=" ? "use-result-of" : handling.verb, trait?.slice(3) ?? "", form),
      title: `${handling.verb} ${shown(form)}`,
      problem:
        into === "="
          ? `The result of ${shown(form)} is dropped, and then has to be taken up.`
          : `${shown(form)} is called without being ${handling.done}${awaiting ? ", so the code goes on before it is done and misses its failure" : ""}.`,
      message: `${handling.verb} ${shown(form)}.`,
      matcher: matcherOf(
        callee,
        { all: [query, ...(awaiting ? [{ matches: "may-await" }] : [])], inside: alone },
        awaiting && { "may-await": awaiting },
      ),
      conforming: matcherOf(callee, { ...query, not: { inside: alone } }),
      fix: awaiting && { template: handling.write("$CALL", syntax) },
      samples: joined(
        await realCases(syntax, witnesses, importsOf, statement),
        madeCases(
          callee,
          examples,
          statement,
          [(code) => statement(handling.write(code, syntax))],
          awaiting !== undefined,
        ),
        { invalid: [], valid: outside },
      ),
      blindSpots: [
        ...callee.blindSpots,
        ...(awaiting ? ["A call in a function that is not async is let through."] : []),
      ],
      apis: apisOf(callee, "banned"),
    };
  },
};
