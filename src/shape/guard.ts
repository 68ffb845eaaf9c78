import { blockEnd, lineAt, sourceOf, textAt } from "../history/code.ts";
import { boundBy, expressionStart } from "../history/references.ts";
import { anywhere, holding, named } from "../lang/clauses.ts";
import { apisOf, calleeOf, matcherOf } from "./callee.ts";
import { callExamples, callQuery } from "./calls.ts";
import { kebab, shown } from "./form.ts";
import { bindingOf, later, sourceOfStatement, VALUE } from "./inserted.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { Shape, Standing } from "./shape.ts";
import { callProbe, isExit, lineOf } from "./site.ts";
import { commonest, omissions, traitOf } from "./witnesses.ts";

/** The result of a call is tested before it is used. */
export const guard: Shape = {
  name: "guard",
  trust: 0.7,
  isBug: true,
  isOmission: true,
  inInsertion(insertion) {
    const [from, to] = insertion.inserted;
    if (textAt(insertion, from) !== "if") return [];
    const [variable, other] = insertion.tokens
      .slice(...lineAt(insertion, from))
      .filter(({ type }) => type === "name");
    const leaves = insertion.tokens.slice(from, to).some((_, index) => isExit(insertion, from + index));
    const isPlain = variable && (!other || /^is_?(?:none|null|empty)$/i.test(other.text));
    const binding = isPlain && leaves ? bindingOf(insertion, variable.text) : undefined;
    if (!binding || !variable) return [];
    const bound = sourceOfStatement(insertion, binding.anchor);
    const use = `${variable.text}.use()${insertion.syntax.terminator}`;
    return [
      {
        form: binding.anchor.chain,
        into: "if",
        traits: [`position:${binding.position}`],
        line: lineOf(insertion, binding.anchor.at),
        before: `${bound}\n${use}`,
        after: `${bound}\n${sourceOf(insertion, insertion.inserted)}\n${use}`,
      },
    ];
  },

  mistakes: (all, vocabulary) =>
    omissions(
      all.filter(({ edit }) => !vocabulary.syntax.names.isBuiltIn(edit.form)),
      vocabulary,
    ).map((group) => {
      const [position] = commonest(group.witnesses, (witness) => traitOf(witness, "position") ?? "");
      const probe = callProbe(group.form, vocabulary, (piece, call): Standing => {
        const value = boundBy(piece, call)[Number(position) - 1];
        let isUsed = false;
        for (
          let at = call.end, end = value ? blockEnd(piece, expressionStart(piece, call)) : 0;
          at < end;
          at++
        ) {
          if (textAt(piece, at) !== value || textAt(piece, at - 1) === ".") continue;
          const isMember =
            textAt(piece, at + 1) === "." && !/^is_?(?:none|null|empty)$/i.test(textAt(piece, at + 2));
          if (!isMember && textAt(piece, lineAt(piece, at)[0]) === "if") return "conforming";
          isUsed ||= isMember;
        }
        return isUsed ? "hit" : undefined;
      });
      return { shape: guard, syntax: vocabulary.syntax, ...group, probes: [probe] };
    }),

  async draft(family, importsOf) {
    const [{ syntax, form, witnesses }] = family;
    const position = Number(commonest(witnesses, (witness) => traitOf(witness, "position") ?? "")[0]);
    const callee = calleeOf(syntax, family);
    const isMember = { precedes: named(".") };
    const tested = {
      ...VALUE,
      any: [{ not: isMember }, { inside: { regex: "(?i)\\.is_?(none|null|empty|some)$" } }],
    };
    const decides = { precedes: named("&&", "and", "?", "else") };
    const utils = {
      "takes-result": syntax.binding(callQuery(callee), position),
      "tests-it": holding({
        any: [
          { kind: syntax.kinds.if, has: { field: "condition", ...holding(tested) } },
          { ...VALUE, any: [decides, { inside: { kind: syntax.kinds.comparison, ...decides } }] },
        ],
      }),
      "uses-it": { has: anywhere({ ...VALUE, ...isMember }) },
    };
    const ended = (code: string): string => code + syntax.terminator;
    const bound = (code: string): string => syntax.bind("value", code, position);
    const use = ended("value.use()");
    const isTested = later({ matches: "tests-it" });
    return {
      id: kebab("check-result-of", form),
      title: `Test the result of ${shown(form)} before using it`,
      problem: `The result of ${shown(form)} can be absent, and code uses it without a test.`,
      message: `Test the result of ${shown(form)} before using it.`,
      matcher: matcherOf(
        callee,
        { all: [{ matches: "takes-result" }, later({ matches: "uses-it" }), { not: isTested }] },
        utils,
      ),
      conforming: matcherOf(callee, { all: [{ matches: "takes-result" }, isTested] }, utils),
      samples: joined(
        await realCases(syntax, witnesses, importsOf, (core) => core),
        madeCases(callee, callExamples(callee), (code) => `${bound(code)}\n${use}`, [
          (code) => `${bound(code)}\n${syntax.ifBlock("value != absent", use)}`,
          (code) => `${bound(code)}\n${ended("pass_on(value)")}`,
          ...["value != absent && value.use()", "value.use() if value else absent"].map(
            (test) => (code: string) => `${bound(code)}\n${syntax.bind("result", test)}`,
          ),
        ]),
      ),
      blindSpots: [
        ...callee.blindSpots,
        "Any later condition on the result counts as its test, and a test in a helper is not seen.",
      ],
      apis: apisOf(callee, "banned"),
    };
  },
};
