import { compileProblem, findAll, parse } from "../engine/engine.ts";
import { shorten } from "../github/text.ts";
import type { Dialect, Language } from "../lang/language.ts";
import type { Pattern } from "../lang/query.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import type { Rejection } from "../rule/candidate.ts";
import type { Draft } from "../rule/draft.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { runFixtures } from "../scan/fixtures.ts";
import { VARIABLE } from "../scan/template.ts";
import { withVariables } from "./pattern.ts";
import { type Example, framed, framesOf, rewritesIn, withNames } from "./snippet.ts";

/** One example, generalised. */
interface Form extends Example {
  files: Example;
  /** The kind of node that `before` is. */
  kind: string;
}

const MAX_QUOTED = 80;
const MOST_FORMS = 8;

/** The rule that matches the code which the examples replace, with as little around it as tells bad from good. */
export function draftOfRewrites(
  id: string,
  language: Language,
  examples: readonly Example[],
): Draft | Rejection {
  const choices: Form[][] = [];
  for (const example of examples) {
    const files = framed(language, example);
    if (!files)
      return {
        id,
        reason: `An example does not parse as ${language.title}. Give whole expressions or statements.`,
      };
    const forms = formsOf(language, example, files);
    if (forms.length === 0)
      return { id, reason: "An example changes several places. Cut it down to one statement." };
    choices.push(forms);
  }
  for (let step = 0; choices.some((forms) => step < forms.length); step++) {
    const draft = draftOfForms(
      id,
      language,
      choices.flatMap((forms) => forms[step] ?? forms.slice(-1)),
    );
    if (draft) return draft;
  }
  return {
    id,
    reason:
      "No pattern matches the bad code and leaves the good code alone. Mark what may vary, as in `$A.old($$$ARGS)`.",
  };
}

/** The ways to read an example, the smallest first. None takes in the frame that it was parsed in. */
function formsOf(language: Language, example: Example, files: Example): Form[] {
  const bare = (code: string): string => code.replace(/[\s;]/g, "");
  const written = bare(withNames(example.before));
  const rewrites = rewritesIn(language, files).filter(({ old }) => written.includes(bare(old.text())));
  // A person who marks a variable means the code around it too.
  const marks = (example.before.match(VARIABLE) ?? []).map(withNames);
  const whole = rewrites.filter(({ old }) => marks.every((name) => old.text().includes(name)));
  return (whole.length > 0 ? whole : rewrites).slice(0, MOST_FORMS).map((rewrite) => ({
    ...withVariables(rewrite, example, syntaxOf(language)),
    files,
    kind: String(rewrite.old.kind()),
  }));
}

function draftOfForms(id: string, language: Language, forms: readonly Form[]): Draft | undefined {
  const [form, ...more] = forms;
  const parts = language.dialects.flatMap(
    (dialect) => (form && partFor(id, language, dialect, [form, ...more])) ?? [],
  );
  const [first, ...others] = parts.map(({ document }) => document);
  if (!first || !form) return undefined;
  return {
    rule: { id, documents: [first, ...others] },
    fixtures: parts.map(({ fixtures }) => fixtures),
    title: adviceOf(form).replace(VARIABLE, (_, __, name: string) => name.toLowerCase()),
    blindSpots: ["It matches the code as it is spelt, and does not follow imports or aliases."],
  };
}

function adviceOf({ before, after }: Example): string {
  const quoted = (code: string): string =>
    `\`${shorten(code.replace(/\s+/g, " ").replaceAll("`", "'"), MAX_QUOTED)}\``;
  return after === "" ? `Remove ${quoted(before)}` : `Write ${quoted(after)} instead of ${quoted(before)}`;
}

/** A message fills its variables in, which suits one short form alone. */
function messageOf(form: Form, isOnly: boolean): string {
  const isShort = isOnly && !`${form.before}${form.after}`.includes("\n");
  return `${isShort ? adviceOf(form) : adviceOf(form).replace(VARIABLE, "…")}.`;
}

function partFor(
  id: string,
  language: Language,
  dialect: Dialect,
  forms: readonly [Form, ...Form[]],
): { document: RuleDocument; fixtures: Draft["fixtures"][number] } | undefined {
  const patterns = forms.map((form) => patternFor(language, dialect, form));
  if (patterns.includes(undefined)) return undefined;
  const any = [...new Map(patterns.map((pattern) => [JSON.stringify(pattern), { pattern }])).values()];
  const only =
    new Set(forms.map(({ before, after }) => `${before}\0${after}`)).size === 1 ? forms[0] : undefined;
  const document: RuleDocument = {
    id: id + dialect.idSuffix,
    dialect,
    severity: "error",
    message: messageOf(forms[0], only !== undefined),
    rule: any.length > 1 ? { any } : { ...any[0] },
  };
  const files = forms.map((form) => form.files);
  const fixtures = {
    id: document.id,
    valid: files.map(({ after }) => after),
    invalid: files.map(({ before }) => before),
  };
  const choices = [
    ...(only && needsNoImport(only)
      ? [{ document: { ...document, fix: only.after }, fixtures: { ...fixtures, fixes: files } }]
      : []),
    { document, fixtures },
  ];
  return choices.find(
    (part) => runFixtures({ id, documents: [part.document] }, [part.fixtures]).length === 0,
  );
}

/** The bare pattern where that parses as the example does, and otherwise the pattern in a file. */
function patternFor(
  language: Language,
  dialect: Dialect,
  { before, files, kind }: Form,
): Pattern | undefined {
  const root = parse(dialect, files.before);
  const patterns = [
    before,
    ...framesOf(language).map((frame) => ({ context: frame(before), selector: kind })),
  ];
  return patterns.find(
    (pattern) =>
      !compileProblem(dialect, { rule: { pattern } }) &&
      findAll(root, { rule: { pattern } }).some((node) => node.kind() === kind),
  );
}

/** A name that the fix brings in at the start of a path may have to be imported, and we cannot tell from where. */
function needsNoImport({ before, after }: Example): boolean {
  const roots = (code: string): string[] => code.match(/(?<![\w$.:])[a-z_]\w*(?=[.(]|::)/gi) ?? [];
  return roots(after).every((name) => roots(before).includes(name));
}
