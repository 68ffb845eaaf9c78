import { groupBy } from "../group.ts";
import { lineAt, type Span, textAt } from "../history/code.ts";
import type { Piece, Side } from "../history/hunk.ts";
import { argumentsOf, expressionOf, isClosedCall } from "../history/references.ts";
import { choice, named } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import { apisOf, calleeOf, matcherOf } from "./callee.ts";
import { callQuery } from "./calls.ts";
import { formOf, kebab, listed, nameOf, shown, type Vocabulary } from "./form.ts";
import { joined, realCases } from "./samples.ts";
import type { Found, Mistake, Shape, Witness } from "./shape.ts";
import { coreOf, isKept, lineOf } from "./site.ts";
import { commitCount, commonest, traitOf } from "./witnesses.ts";

/* `form` is the sign of equality and the operand that makes the comparison special: `== io.EOF`, `== None`. */

const NEGATIONS: Record<string, string> = { "==": "!=", "===": "!==", is: "is not" };
const ANY_STRING = "a string";
const ANY_CONSTANT = "a named constant";
const CONSTANT = "^([\\w$]+(\\.|::))*([A-Z]|[a-z]+[A-Z])\\w*$";

interface Comparison {
  sign: string;
  operand: string;
  /** The last name of the other side. */
  subject: string;
  span: Span;
}

function comparisonAt(piece: Piece, index: number): Comparison | undefined {
  const sign = textAt(piece, index).replace("!", "=");
  if (!Object.hasOwn(NEGATIONS, sign)) return undefined;
  const first = index + (textAt(piece, index + 1) === "not" ? 2 : 1);
  const token = piece.tokens[first];
  let end = first + 1;
  while (token?.type === "name" && /^(?:\.|::)$/.test(textAt(piece, end))) end += 2;
  const text = piece.tokens
    .slice(first, end)
    .map((each) => each.text)
    .join("");
  const isNamed =
    token?.type === "name" && new RegExp(CONSTANT).test(text) && !/^[([]$/.test(textAt(piece, end));
  const operand =
    token?.type === "string" && text.length > 2
      ? ANY_STRING
      : token?.type === "constant" || token?.type === "string" || isNamed
        ? text
        : "";
  let from = index - 1;
  while (/^(?:\.|::)$/.test(textAt(piece, from - 1))) from -= 2;
  const subject = piece.tokens[index - 1]?.type === "name" ? textAt(piece, index - 1) : "";
  return operand
    ? { sign, operand, subject, span: [piece.tokens[from]?.type === "name" ? from : index, end] }
    : undefined;
}

function removedSigns(side: Side): number[] {
  const indices: number[] = [];
  for (let index = side.partners.indexOf(-1); index >= 0; index = side.partners.indexOf(-1, index + 1))
    if (side.tokens[index]?.type !== "name" && /^(?:[=!]==?|is)$/.test(textAt(side, index)))
      indices.push(index);
  return indices;
}

const isNamedConstant = (operand: string, { syntax }: Pick<Vocabulary, "syntax">): boolean =>
  new RegExp(CONSTANT).test(operand) && !syntax.constants.has(operand);

/** A comparison with a certain value gives way to a call, or to another operator. */
export const operator: Shape = {
  name: "operator",
  inRewrite: ({ before, after }) =>
    removedSigns(before).flatMap((index): Found[] => {
      const old = comparisonAt(before, index);
      if (!old) return [];
      const last = textAt(before, old.span[1] - 1);
      const found = (into: string, span: Span): Found[] => [
        {
          form: `${old.sign} ${old.operand}`,
          into,
          traits: [`subject:${old.subject}`],
          line: lineOf(before, index),
          before: old.span[0] < index ? coreOf(before, old.span) : "",
          after: coreOf(after, span),
        },
      ];
      const holdsBoth = (span: Span): boolean => {
        const texts = after.tokens.slice(...span).map(({ text }) => text);
        return texts.includes(last) && texts.includes(old.subject || last);
      };
      const call = after.references.find(
        (each) =>
          isClosedCall(each) &&
          !isKept(after, each.at) &&
          argumentsOf(after, each).length <= 2 &&
          each.end - each.open < 16 &&
          holdsBoth(expressionOf(after, each)),
      );
      if (call) return found(call.chain, expressionOf(after, call));
      for (const at of after.tokens.keys()) {
        const fresh = isKept(after, at) ? undefined : comparisonAt(after, at);
        if (fresh && fresh.sign !== old.sign && fresh.operand === old.operand && holdsBoth(lineAt(after, at)))
          return found(fresh.sign, fresh.span);
      }
      return [];
    }),

  mistakes(all, vocabulary) {
    const intoOf = ({ edit }: Witness): string => formOf(edit.into, vocabulary);
    const groups = groupBy(all, (witness) => `${witness.edit.form}\n${intoOf(witness)}`);
    const named = all.filter(({ edit }) => isNamedConstant(edit.form.replace(/^\S+ /, ""), vocabulary));
    const bySubject = groupBy(
      named,
      (witness) =>
        `${witness.edit.form.split(" ")[0]} ${ANY_CONSTANT}\n${intoOf(witness)}\n${traitOf(witness, "subject")}`,
    );
    const general = [...bySubject].filter(
      ([key, witnesses]) => !key.endsWith("\n") && commonest(witnesses, ({ edit }) => edit.form).length > 1,
    );
    return [...general, ...groups].flatMap(([key, witnesses]): Mistake[] => {
      const [form = "", into = "", trait] = key.split("\n");
      const [sign = "", operand = ""] = form.split(/ (.*)/s);
      // Strict equality is wanted whatever the operands are, which makes it a matter of syntax.
      if (commitCount(witnesses) < vocabulary.fewest || into === "===") return [];
      // Alone, a name without a capital may as well be a variable's.
      if (!trait && isNamedConstant(operand, vocabulary) && !/^[A-Z]/.test(nameOf(operand))) return [];
      const probe = (word: string, standing: "hit" | "conforming", wanted: string) => ({
        word,
        judge(piece: Piece, index: number) {
          const found = comparisonAt(piece, index);
          const isMeant = trait
            ? found?.subject === trait && isNamedConstant(found.operand, vocabulary)
            : found?.operand === operand;
          return isMeant && found?.sign === wanted ? standing : undefined;
        },
      });
      const signs = (one: string): string[] => (one === "is" ? [one] : [one, NEGATIONS[one] ?? ""]);
      const conforming = NEGATIONS[into]
        ? signs(into).map((word) => probe(word, "conforming", into))
        : [
            {
              word: into.replace(/.*[.:]/, ""),
              judge: (_: Piece, index: number, use?: { at: number; chain: string }) =>
                use?.at === index && formOf(use.chain, vocabulary) === into
                  ? ("conforming" as const)
                  : undefined,
            },
          ];
      const undone = groups.get(`${into} ${operand}\n${sign}`) ?? [];
      const probes = [...signs(sign).map((word) => probe(word, "hit", sign)), ...conforming];
      return [{ shape: operator, syntax: vocabulary.syntax, form, into, trait, witnesses, undone, probes }];
    });
  },

  async draft([{ syntax, form, into, trait, witnesses }], importsOf) {
    const [sign = "", operand = ""] = form.split(/ (.*)/s);
    const side = (query: Query): Query => ({ has: query });
    const constants = { regex: `^${choice([...syntax.constants])}$` };
    const special: Query = trait
      ? { regex: CONSTANT, not: constants }
      : operand === ANY_STRING
        ? { regex: "^[\"'].+[\"']$" }
        : named(operand);
    const comparing = (one: string): Query => ({
      kind: syntax.kinds.comparison,
      all: [
        side(named(one, NEGATIONS[one] ?? one)),
        side({ matches: "is-the-operand" }),
        ...(trait ? [side(named(trait))] : []),
      ],
    });
    const advised = NEGATIONS[into] ? undefined : calleeOf(syntax, [{ form: into, witnesses }], "to");
    const operands = commonest(witnesses, ({ edit }) => edit.form.replace(/^\S+ /, ""));
    const [value = ""] = operands.map((each) => (each === ANY_STRING ? '"text"' : each));
    const subject = trait ?? "value";
    const used = (code: string): string => syntax.bind("result", code);
    const file = (code: string): string => syntax.sample({ imports: [], body: used(code) });
    const what = trait
      ? `\`${trait}\` with a constant such as ${listed(operands.slice(0, 2).map(shown))}`
      : `with ${operand === ANY_STRING ? operand : shown(operand)}`;
    return {
      id: kebab(
        "compare",
        trait ?? operand.replace(/^["']+$/, "empty string"),
        "with",
        NEGATIONS[into] ? into.replace("===", "strict equality").replace("==", "equality") : into,
      ),
      title: `Compare ${what} through ${shown(into)}, not \`${sign}\``,
      problem: `Code compares ${what} through \`${sign}\`, and then has to be changed to ${shown(into)}.`,
      message: `Use ${shown(into)} instead of \`${sign}\` or \`${NEGATIONS[sign]}\` to compare ${what}.`,
      matcher: { rule: comparing(sign), utils: { "is-the-operand": special } },
      conforming: advised
        ? matcherOf(advised, callQuery(advised))
        : { rule: comparing(into), utils: { "is-the-operand": special } },
      samples: joined(await realCases(syntax, witnesses, importsOf, used), {
        invalid: [`${subject} ${sign} ${value}`, `${value} ${NEGATIONS[sign]} ${subject}`].map(file),
        valid: [
          `${subject} ${sign} other`,
          `${subject} < ${value}`,
          `other ${sign} ${value}`,
          ...[...syntax.constants].map((constant) => `${subject} ${sign} ${constant}`),
          JSON.stringify(`${subject} ${sign} ${value}`),
        ].map(file),
      }),
      blindSpots: [
        "The rule goes by how the operands are written: an alias, or a `switch` on the value, is not seen.",
      ],
      apis: [
        ...(trait
          ? [{ name: trait, role: "word" as const }]
          : operand === ANY_STRING
            ? []
            : [{ name: operand, role: "word" as const }]),
        ...(advised ? apisOf(advised, "advised") : []),
      ],
    };
  },
};
