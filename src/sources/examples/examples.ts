import { type Anchor, isMethod } from "../../facts/anchor.ts";
import { type Fact, partsOf } from "../../facts/fact.ts";
import type { Commit, PlacedEdit } from "../../history/commit.ts";
import { escaped } from "../../lang/clauses.ts";
import type { Language } from "../../lang/language.ts";
import type { Syntax } from "../../lang/syntax.ts";
import { syntaxOf } from "../../lang/syntaxes.ts";
import { candidateOfHypothesis, lessonOf } from "../../learn/candidate.ts";
import { changeBetween } from "../../learn/examples.ts";
import { withCases } from "../../learn/harden.ts";
import { commonTo, type Hypothesis, widest } from "../../learn/hypothesis.ts";
import { draftOfRewrites } from "../../learn/literal.ts";
import { familiesOf, isSpecific, mistakesIn } from "../../learn/mistakes.ts";
import { type Example, framed, importsOfSnippet, rewritesIn, withNames } from "../../learn/snippet.ts";
import type { Candidate, Rejection } from "../../rule/candidate.ts";
import type { Rule } from "../../rule/rule.ts";
import { firesOn } from "../../scan/fires.ts";
import { replaceIn } from "../../scan/replacement.ts";
import { kebab } from "../../words.ts";

/** What a person writes around a mistake is there for a reason. */
const CONTEXT = ["under", "inside", "caught"];

/** The hypotheses that every pair of files bears out, the clearest first. */
function hypothesesOf(edits: readonly PlacedEdit[], pairs: number): Hypothesis[] {
  const single = mistakesIn(edits);
  const clarity = ({ edits: own }: Hypothesis): number => Math.max(...own.map((reading) => reading.clarity));
  return [...single, ...familiesOf(single)]
    .map(widest)
    .filter(({ edits: own }) => new Set(own.map(({ commit }) => commit)).size === pairs)
    .sort((a, b) => clarity(b) - clarity(a))
    .flatMap((hypothesis) => {
      const [anchor] = hypothesis.anchors;
      const isContext = (fact: Fact): boolean =>
        CONTEXT.includes(partsOf(fact).kind) &&
        (hypothesis.demand.form === "ban" || fact !== hypothesis.demand.fact);
      const context = commonTo(
        hypothesis.edits.map(({ edit }) => edit.facts),
        1,
      )
        .filter(isContext)
        .slice(0, 2);
      const conditions = [...hypothesis.conditions, ...context];
      const isKnown = isSpecific(anchor) || isMethod(anchor) || ["keyword", "catch"].includes(anchor.type);
      const saysEnough = isKnown || context.length > 0 || hypothesis.premises.length > 0;
      return saysEnough ? { ...hypothesis, conditions } : [];
    });
}

/**
 * Without imports, nothing tells a module from a variable. A name of some length that only ever stands before a dot is
 * taken for a module, so that `yaml.load(f)` is no example of every `.load()`.
 */
function withModules(syntax: Syntax, hypothesis: Hypothesis, files: readonly Example[]): Hypothesis {
  const { names, language } = syntax;
  if (names.separator !== "." || files.some(({ before }) => importsOfSnippet(language, before).length > 0))
    return hypothesis;
  const code = files.flatMap(({ before, after }) => [before, after]).join("\n");
  const isModule = (name: string): boolean =>
    (name.length > 2 || (name.length === 2 && names.isStandard(name))) &&
    !/^(?:self|this)$/.test(name) &&
    !new RegExp(`(?<![.\\w])${name}\\b(?!\\.)`).test(code);
  const qualified = (anchor: Anchor, side: keyof Example): Anchor => {
    const owned = new RegExp(`(?<![.\\w$])\\w+(?=${escaped(anchor.name)}\\b)`);
    const [owner, ...others] = new Set(files.map((file) => owned.exec(file[side])?.[0]));
    return isMethod(anchor) && owner && others.length === 0 && isModule(owner)
      ? { ...anchor, name: owner + anchor.name }
      : anchor;
  };
  const {
    anchors: [anchor, ...others],
    demand,
  } = hypothesis;
  return {
    ...hypothesis,
    anchors: others.length > 0 ? hypothesis.anchors : [qualified(anchor, "before")],
    demand:
      demand.form === "ban" && demand.replacement
        ? { ...demand, replacement: qualified(demand.replacement, "after") }
        : demand,
  };
}

/** The learner's rule that tells every `before` from its `after`. They are whole files. */
export function learnFromFiles(
  syntax: Syntax,
  files: readonly Example[],
  adjust = (hypothesis: Hypothesis): Hypothesis => hypothesis,
): Candidate | undefined {
  const { language } = syntax;
  const [{ name, extensions }] = language.dialects;
  const path = `example.${extensions[0]}`;
  const texts = new Map<Commit, Example>();
  const edits = files.flatMap((pair, index) => {
    const change = changeBetween(syntax, path, pair);
    const commit: Commit = {
      id: String(index),
      time: index,
      author: "",
      subject: "",
      body: "",
      size: 2,
      changes: [change],
    };
    texts.set(commit, pair);
    return change.edits.map((edit) => ({ edit, change, commit }));
  });
  for (const hypothesis of hypothesesOf(edits, files.length).map(adjust)) {
    const lessons = hypothesis.edits.map((placed) =>
      lessonOf(syntax, hypothesis, placed, {
        ...placed.change,
        before: "",
        after: "",
        ...texts.get(placed.commit),
      }),
    );
    // A swap is meant for any arguments, so its fix is too.
    const whole = lessons.map(({ template, ...rest }) => ({
      ...rest,
      template: template && {
        ...template,
        isUnsure: false,
        needs: template.fix.includes("$ARGS") ? undefined : template.needs,
      },
    }));
    const found = candidateOfHypothesis(syntax, hypothesis, whole, { mayNarrow: () => true });
    if ("reason" in found) continue;
    const fires = (code: string): boolean => firesOn(found.rule, { [name]: [code] });
    if (!files.every(({ before, after }) => fires(before) && !fires(after))) continue;
    const flagged = withCases(
      found.rule,
      found.fixtures,
      "invalid",
      files.map(({ before }) => before),
    );
    return {
      ...found,
      source: "person",
      fixtures: withCases(
        found.rule,
        flagged,
        "valid",
        files.map(({ after }) => after),
      ),
    };
  }
  return undefined;
}

/**
 * The rule for some examples, which may be bare expressions and have metavariables. The literal pattern is the
 * narrowest rung. It is taken where the learner's rule overlooks a part of the example, or lacks a fix that it has.
 */
export function candidateFromExamples(
  language: Language,
  examples: readonly Example[],
  id?: string,
): Candidate | Rejection {
  const syntax = syntaxOf(language);
  const files = examples.flatMap((example) => framed(language, example) ?? []);
  const isPlain =
    files.length === examples.length && examples.every(({ before }) => withNames(before) === before);
  const learned =
    syntax && isPlain ? learnFromFiles(syntax, files, (one) => withModules(syntax, one, files)) : undefined;
  const literal = draftOfRewrites(
    id ?? kebab("no", examples[0]?.before.slice(-60) ?? "example"),
    language,
    examples,
  );
  if ("reason" in literal) return learned ?? literal;
  const hasFix = ({ documents }: Rule): boolean => documents[0].fix !== undefined;
  const isWhole = learned && !files.some((example) => overlooksPartOf(learned.rule, language, example));
  // The learner's rule follows imports, which is worth more than a fix.
  const isRewrite = learned?.nature === "convention" && !learned.apis?.some(({ module }) => module);
  if (learned && isWhole && (hasFix(learned.rule) || !hasFix(literal.rule) || !isRewrite)) return learned;
  return { ...literal, source: "person", nature: "convention", problem: `${literal.title}.` };
}

/** Whether the rule fires without a word that the example removes, as a ban on `a` does for `a(b(x))` → `c(x)`. */
function overlooksPartOf(rule: Rule, language: Language, example: Example): boolean {
  const { old, fresh } = rewritesIn(language, example)[0] ?? {};
  if (!old) return false;
  const kept = new Set(fresh?.text().match(/\w+/g));
  return [...old.text().matchAll(/\w{2,}|\d/g)].some(({ 0: word, index }) => {
    const start = old.range().start.index + index;
    const changed = replaceIn(example.before, [{ start, end: start + word.length, text: "other" }]);
    return !kept.has(word) && firesOn(rule, { [language.dialects[0].name]: [changed] });
  });
}
