import { blockEnd, sourceOf, textAt } from "../history/code.ts";
import { expressionStart, isStatement } from "../history/references.ts";
import { anyOf, named } from "../lang/clauses.ts";
import { apisOf, calleeOf, matcherOf } from "./callee.ts";
import { callExamples, callQuery } from "./calls.ts";
import { kebab, shown } from "./form.ts";
import { alone, callsAbove, later, sourceOfStatement, statementOf, withinFunction } from "./inserted.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { Shape, Standing } from "./shape.ts";
import { callProbe, functionEnd, isExit, lineOf } from "./site.ts";
import { omissions } from "./witnesses.ts";

/** A call that must be the last thing that its branch does gets a `return` after it. */
export const exit: Shape = {
  name: "exit",
  isBug: true,
  isOmission: true,
  inInsertion(insertion) {
    const [from] = insertion.inserted;
    if (!isExit(insertion, from)) return [];
    const anchor = callsAbove(insertion).find(
      (call) => isStatement(insertion, call) && statementOf(insertion, call)[1] === from,
    );
    if (!anchor) return [];
    const before = sourceOfStatement(insertion, anchor);
    const after = `${before}\n${sourceOf(insertion, insertion.inserted)}`;
    return [
      {
        form: anchor.chain,
        into: textAt(insertion, from),
        traits: [],
        line: lineOf(insertion, anchor.at),
        before,
        after,
      },
    ];
  },

  mistakes: (all, vocabulary) =>
    omissions(all, vocabulary).map((group) => {
      const probe = callProbe(group.form, vocabulary, (piece, call): Standing => {
        if (!isStatement(piece, call)) return undefined;
        const start = expressionStart(piece, call);
        const [end, indent] = [blockEnd(piece, start), piece.tokens[start]?.indent ?? 0];
        for (let at = call.end; at < end; at++)
          if (isExit(piece, at) && piece.tokens[at]?.indent === indent) return "conforming";
        const rest = piece.tokens.slice(end, functionEnd(piece, start));
        const next = rest.findIndex(
          (token) =>
            token.startsLine &&
            token.indent < indent &&
            !/^(?:[})]|else|elif|case|default)$/.test(token.text),
        );
        return next < 0 || isExit(piece, end + next) ? undefined : "hit";
      });
      return { shape: exit, syntax: vocabulary.syntax, ...group, probes: [probe] };
    }),

  async draft(family, importsOf) {
    const [{ syntax, form, into, witnesses }] = family;
    const callee = calleeOf(syntax, family);
    const statement = alone(callQuery(callee));
    const branch = { kind: syntax.kinds.if };
    const goesOn = later({ not: { any: [{ matches: "is-exit" }, { regex: "^(\\W*$|//|/\\*|#)" }] } });
    const utils = {
      "is-exit": anyOf(Object.values(syntax.exits)),
      "is-in-branch-with-code-after": {
        inside: withinFunction(syntax, {
          any: [branch, alone(branch)],
          not: { precedes: named("else") },
          ...goesOn,
        }),
      },
    };
    const ended = (code: string): string => code + syntax.terminator;
    const inBranch = (code: string): string => `${syntax.ifBlock("failed", code)}\n${ended("proceed()")}`;
    return {
      id: kebab(into, "after", form),
      title: `Follow ${shown(form)} with \`${into}\``,
      problem: `Without \`${into}\` after ${shown(form)}, the function goes on as if that branch had not been taken.`,
      message: `Add \`${into}\` after ${shown(form)}: the code below this branch still runs.`,
      matcher: matcherOf(
        callee,
        { ...statement, matches: "is-in-branch-with-code-after", not: later({ matches: "is-exit" }) },
        utils,
      ),
      conforming: matcherOf(callee, { ...statement, ...later({ matches: "is-exit" }) }, utils),
      samples: joined(
        await realCases(syntax, witnesses, importsOf, inBranch),
        madeCases(callee, callExamples(callee), (code) => inBranch(ended(code)), [
          (code) => inBranch(`${ended(code)}\n${ended("return")}`),
          (code) => syntax.ifBlock("failed", ended(code)),
          ended,
        ]),
      ),
      blindSpots: [...callee.blindSpots, "Only a call in an `if` with more code after it is reported."],
      apis: apisOf(callee, "banned"),
    };
  },
};
