import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import { type AdrText, formatAdr, formatRuleAdr, unknown } from "../adr/write.ts";
import type { Config } from "../config/config.ts";
import { attempt, Failure } from "../failure.ts";
import { readText } from "../files/tree.ts";
import { fixturesPathOf } from "../rule/paths.ts";
import { parseFixtures } from "../rule/read.ts";
import type { Rule } from "../rule/rule.ts";
import { inert, sectionsOfDescription } from "./description.ts";
import type { Change, PullRequest } from "./pull.ts";
import type { RuleChange } from "./rules.ts";

export interface Draft {
  path: string;
  content: string;
}

export interface Subject {
  number: number;
  title: string;
  /** `YYYY-MM-DD`. */
  opened: string;
}

const MAX_LISTED = 8;
const MAX_EXAMPLE_LENGTH = 2000;

/** An ADR made of what the pull request says and does. It invents no reason: each gap is a mark. */
export async function draftAdr(
  subject: Subject,
  pull: PullRequest,
  { config, rules }: { config: Config; rules: readonly RuleChange[] },
): Promise<Draft> {
  const words =
    subject.title.replace(/^\s*(\[[^\]]*\]\s*)*([a-z]+(\([^)]*\))?!?:\s+)?/, "").trim() || subject.title;
  const title = inert(words.charAt(0).toUpperCase() + words.slice(1));
  const said = sectionsOfDescription(pull.body, config.adr);
  const text: AdrText = {
    title,
    date: subject.opened,
    context: said.context || unknown("what problem or force made this change necessary?"),
    decision: [
      said.decision || unknown("what was decided, and why?"),
      ...rules.slice(0, MAX_LISTED).map(describeRule),
      `Pull request ${subject.number} carries it out:`,
      describeChanges(pull.changes),
    ].join("\n\n"),
    alternatives: said.alternatives || unknown("what else was considered, and why was it not chosen?"),
    consequences: said.consequences || unknown("what becomes easier, and what becomes harder?"),
  };
  const rule = rules.find((change) => change.rule)?.rule;
  return {
    path: await nextAdrPath(pull.base, config.adr, slugOf(words), {
      date: subject.opened,
      pullRequest: subject.number,
    }),
    content: rule ? await withRule(text, rule, pull) : formatAdr(text),
  };
}

function describeRule({ id, verb, rule }: RuleChange): string {
  const severity = rule ? `, with severity ${rule.documents[0].severity}` : "";
  return inert(`It ${verb} the rule \`${id}\`${severity}.`);
}

function describeChanges(changes: readonly Change[]): string {
  const lines = changes
    .toSorted((a, b) => (b.addedLines ?? 0) - (a.addedLines ?? 0))
    .slice(0, MAX_LISTED)
    .map(({ path, from, isRemoved, addedLines }) => {
      const verb = isRemoved
        ? "removes"
        : from === undefined
          ? "adds"
          : from === path
            ? "changes"
            : "moves a file to";
      return `- ${inert(`${verb} \`${path.slice(-200)}\``)}${addedLines ? ` (+${addedLines})` : ""}`;
    });
  const rest = changes.length - lines.length;
  return [...lines, ...(rest > 0 ? [`- touches ${rest} more`] : [])].join("\n");
}

/** The examples come from the rule's fixtures, where it has any. */
async function withRule(text: AdrText, rule: Rule, pull: PullRequest): Promise<string> {
  const [{ id, severity, dialect, analysis }] = rule.documents;
  const source = (await readText(pull.head, fixturesPathOf(rule))) ?? "";
  const all = attempt(() => parseFixtures(source, fixturesPathOf(rule)));
  const fixtures = all instanceof Failure ? undefined : all.find((one) => one.id === id);
  const first = (samples: readonly string[] = []): string[] =>
    samples.filter((code) => code.length <= MAX_EXAMPLE_LENGTH).slice(0, 1);
  return formatRuleAdr({
    ...text,
    ruleId: rule.id,
    severity,
    fence: analysis ? undefined : dialect.name,
    flagged: first(fixtures?.invalid),
    allowed: first(fixtures?.valid),
  });
}
