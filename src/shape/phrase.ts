import { parse } from "../engine/engine.ts";
import { groupBy } from "../group.ts";
import { type Code, keyOf, lineAt, type Span } from "../history/code.ts";
import { anyOf } from "../lang/clauses.ts";
import { dialectOfPath } from "../lang/languages.ts";
import type { Query } from "../lang/query.ts";
import { kebab } from "./form.ts";
import { changedRuns, count, gainOf, isConstruct } from "./phrase-edits.ts";
import { fileAround, queryFor } from "./phrase-query.ts";
import type { Found, Mistake, Shape } from "./shape.ts";
import { coreOf, lineOf, wordsIn } from "./site.ts";
import { commitCount, commonest, examplesOf } from "./witnesses.ts";

/* `form` is a keyword or a sign, or a few tokens with spaces between them. */

const EQUALITY = /^[=!]=$/;

/** A piece of syntax goes: a keyword, an operator, an annotation. */
export const phrase: Shape = {
  name: "syntax",
  inRewrite({ before, after }) {
    const found = new Map<string, Found>();
    for (const [from, to] of changedRuns(before)) {
      const spans: Span[] = [];
      for (let at = from; at < to; at++)
        if (
          isConstruct(before, at) &&
          count(before, before.tokens[at]?.text ?? "") > count(after, before.tokens[at]?.text ?? "")
        )
          spans.push([at, at + (at + 3 <= to && keyOf(before, [at + 1, at + 3]) === "{ }" ? 3 : 1)]);
      const isDeletion = from > 0 && (before.partners[to] ?? -1) === (before.partners[from - 1] ?? -2) + 1;
      const isAnnotation =
        before.tokens[from]?.text === ":" &&
        before.tokens[from - 1]?.type === "name" &&
        before.tokens[from - 1]?.text !== before.tokens[from + 1]?.text;
      if (isDeletion && isAnnotation && to - from === 2 && /^[A-Z]/.test(before.tokens[from + 1]?.text ?? ""))
        spans.push([from - 1, to]);
      for (const span of spans) {
        const line = lineAt(before, span[0]);
        const words = wordsIn(before, line);
        const partner = before.partners
          .slice(...line)
          .find((each) => each >= 0 && after.tokens[each]?.type === "name");
        if (
          partner === undefined ||
          words.filter((word) => count(after, word) > 0).length < words.length * 0.7
        )
          continue;
        const [form, now] = [keyOf(before, span), lineAt(after, partner)];
        const into = span[0] < from ? (before.tokens[span[0]]?.text ?? "") : gainOf(before, after, now);
        // A comparison that gives way to a call is the operator's business.
        if (EQUALITY.test(form) && !/^(?:[=!]==|is)$/.test(into)) continue;
        found.set(form, {
          form,
          into,
          traits: [],
          line: lineOf(before, span[0]),
          before: coreOf(before, line),
          after: coreOf(after, now),
        });
      }
    }
    return [...found.values()];
  },

  mistakes(all, { syntax, fewest, uses }) {
    const groups = groupBy(all, ({ edit }) => edit.form);
    return [...groups].flatMap(([form, witnesses]): Mistake[] => {
      if (commitCount(witnesses) < fewest) return [];
      const [into = ""] = commonest(witnesses, ({ edit }) => edit.into || []);
      const [word = "", ...rest] = form.split(" ");
      const judge = (code: Code, index: number): "hit" | undefined =>
        (
          rest.length > 0
            ? keyOf(code, [index, index + rest.length + 1]) === form
            : code.tokens[index]?.type !== "name"
        )
          ? "hit"
          : undefined;
      const undone = (groups.get(into) ?? []).filter(({ edit }) => edit.into === form);
      return [
        {
          shape: phrase,
          syntax,
          form,
          into,
          advised: into.endsWith("()") && uses(into.slice(0, -2)) === 0 ? "gone" : undefined,
          witnesses,
          undone,
          probes: [{ word, judge }],
          kin: EQUALITY.test(form) ? "equality" : undefined,
          terms: form.endsWith("{ }") ? undefined : [rest.at(-1) ?? form],
        },
      ];
    });
  },

  async draft(family) {
    const [{ syntax, form, into, witnesses }] = family;
    const queries = new Map<string, Query>();
    const [invalid, valid]: [string[], string[]] = [[], []];
    for (const { edit, change } of family.flatMap((member) => examplesOf(member.witnesses, 12))) {
      const dialect = dialectOfPath(change.path) ?? syntax.language.dialects[0];
      const sample = fileAround(syntax, dialect, edit.before);
      const found = sample ? queryFor(syntax, parse(dialect, sample), sample, edit.form) : undefined;
      if (!sample || !found) continue;
      const key = JSON.stringify(found);
      if (!queries.has(key) || invalid.length < 3) invalid.push(sample);
      queries.set(key, found);
      const fixed = valid.length < 3 && fileAround(syntax, dialect, edit.after);
      if (fixed) valid.push(fixed);
    }
    const [first] = queries.values();
    const text = form.replace(/ (?=\W)/g, "");
    if (into === "") return `The fixes remove \`${text}\` but do not agree on what to write instead.`;
    if (!first) return `No piece of the syntax tree stands for \`${text}\`.`;
    const example = examplesOf(
      witnesses.filter(({ edit }) => edit.into === into),
      6,
    ).find(
      ({ edit }) => edit.before.length < 70 && edit.after.length < 80 && !/`/.test(edit.before + edit.after),
    );
    const [olds, news] = [
      family.length > 1 ? family.map((member) => member.form) : [text],
      family.map((member) => member.into),
    ];
    const advice = `Write \`${news.join("` or `")}\` instead of \`${olds.join("` or `")}\``;
    const quoted = `${syntax.language.lineComment} ${text}\n${syntax.bind("text", JSON.stringify(text))}`;
    const name = kebab(form.endsWith("{ }") ? "empty" : "", spoken(form));
    return {
      id: kebab("no", name, form.includes(":") ? "annotation" : ""),
      title: advice,
      problem: `Code is written with \`${text}\`, and then has to be rewritten without it.`,
      message: `${advice}${example ? `, as in \`${example.edit.after}\`` : ""}.`,
      matcher: {
        rule: { matches: `uses-${name}` },
        utils: { [`uses-${name}`]: anyOf([...queries.values()]) },
      },
      samples: { invalid, valid: [...valid, syntax.sample({ imports: [], body: quoted })] },
      blindSpots: [`The rule knows \`${text}\` only in the kinds of code where it was fixed.`],
      apis: family.map((member) => ({
        name: member.form.split(" ").findLast((token) => /\w/.test(token)) ?? member.form,
        role: "word",
      })),
    };
  },
};

const SIGN_NAMES: Record<string, string> = {
  "?.": "optional chaining",
  "??": "nullish coalescing",
  "==": "loose equality",
  "!=": "loose equality",
  "++": "increment",
  "--": "decrement",
  "...": "spread",
};

/** A form in words, where it is a sign. */
export const spoken = (form: string): string => (/\w/.test(form) ? form : (SIGN_NAMES[form] ?? form));
