import { exampleBlocks, formatAdr } from "../../adr/write.ts";
import { code, link, prose, shorten } from "../../github/text.ts";
import { languageOf } from "../../lang/languages.ts";
import { parseFixtures } from "../../rule/read.ts";
import { isProjectRule, type Rule, type RuleDocument, severityOf } from "../../rule/rule.ts";
import { firesOn } from "../../scan/fires.ts";
import { mayMatch } from "../../scan/literals.ts";
import { plural } from "../../words.ts";
import type { Offer } from "./offer.ts";
import type { Upstream } from "./record.ts";
import type { Step } from "./step.ts";
import { pageOf, sentenceOf, titleOf } from "./wording.ts";

type Written = NonNullable<Step["written"]>;

/** A baselined finding: the id of its rule's document, and the code that it matches. */
export interface Found {
  id: string;
  code: string;
}

const MAX_EXAMPLE_LENGTH = 5000;
/** Cut out of its file, a finding's code may not be reported. */
const MAX_TRIED = 10;

/** One ADR for all that a run changes. The reasons for each rule stay in theirs, which it links. */
export function adrOf(
  offer: Offer,
  earlier: Upstream | undefined,
  steps: readonly Step[],
  { date, found }: { date: string; found: readonly Found[] },
): string {
  const [from, commit] = [code(offer.url), code(offer.commit.slice(0, 12))];
  const written = steps.flatMap((step) => step.written ?? []);
  const told = steps.filter(({ outcome }) => outcome !== "unchanged" && outcome !== "edited");
  const head = formatAdr({
    title: prose(titleOf(offer.url, earlier !== undefined)),
    date,
    context: earlier
      ? `This repository takes rules from ${from}, and was pinned to its commit ${code(earlier.commit.slice(0, 12))}.`
      : `The repository ${from} keeps rules against mistakes that can be made here too. Its ADRs give the reasons.`,
    decision: [
      `We take the rules from commit ${commit} over there, on ${date}, with their fixtures.`,
      told.map((step) => `- ${prose(sentenceOf(step))}`).join("\n"),
    ].join("\n\n"),
    alternatives: earlier
      ? "- Stay at the old commit. The two repositories would then hold their code to different rules."
      : "- Write rules of our own. They would drift from theirs, and miss what is learned there.",
    consequences:
      `The baselines of these rules list ${plural(found.length, "finding")} in today's code, so only new ones count. ` +
      "The rules are copies, and change only when `linter-miner add` is run again or the bot's update is merged.",
  });
  const isSilent = silenceOf(written.map(({ rule }) => rule));
  const sections = written.flatMap((each) => sectionOf(offer, each, found, isSilent));
  return [head.trimEnd(), ...(sections.length > 0 ? ["## Rules", ...sections] : [])]
    .join("\n\n")
    .concat("\n");
}

type Test = (code: string, document: RuleDocument) => boolean;

/** The gate runs each rule on every allowed example in its language, whichever rule that was written for. */
function silenceOf(rules: readonly Rule[]): Test {
  const documents = rules
    .filter((rule) => !isProjectRule(rule))
    .flatMap((rule) => rule.documents)
    .map((document) => ({ document, isPossible: mayMatch(document.dialect, document) }));
  return (snippet, { dialect }) =>
    !documents.some(
      ({ document, isPossible }) =>
        languageOf(document.dialect) === languageOf(dialect) &&
        isPossible(snippet) &&
        fires(snippet, document),
    );
}

const fires: Test = (snippet, document) =>
  firesOn({ id: document.id, documents: [document] }, { [document.dialect.name]: [snippet] });

function sectionOf(
  { url, commit }: Offer,
  { rule, tests, theirs }: Written,
  found: readonly Found[],
  isSilent: Test,
): string[] {
  const { adr } = theirs;
  const page = adr && (/^https?:\/\//.test(adr) ? adr : pageOf(url, commit, adr));
  const { message } = rule.documents[0];
  const fields = [
    `Rule: ${code(rule.id)}`,
    `Severity: ${severityOf(rule)}`,
    message.trim() && `It says: ${prose(shorten(message, 500))}`,
    adr &&
      `Their record: ${page ? link(code(adr), page) : `${code(adr)} in ${code(url)} at ${code(commit)}`}`,
  ];
  const head = [`### ${code(rule.id)}`, fields.flatMap((field) => (field ? `- ${field}` : [])).join("\n")];
  if (isProjectRule(rule)) return head;

  const fixtures = parseFixtures(tests, rule.id);
  const choices = rule.documents.map((document) => {
    const own = fixtures.filter(({ id }) => id === document.id);
    const { flagged = [], allowed = [] } = theirs.shown.get(document.id) ?? {};
    const first = (snippets: readonly string[], test: Test): string[] =>
      [
        snippets.find((each) => each.trim() && each.length < MAX_EXAMPLE_LENGTH && test(each, document)) ??
          [],
      ].flat();
    const here = found
      .filter(({ id }) => id === document.id)
      .slice(0, MAX_TRIED)
      .map((each) => each.code);
    const { pattern } = document.rule;
    // With no fixtures, the pattern shows what is meant, and a comment is what the rule surely leaves alone.
    const sketch = (typeof pattern === "object" ? pattern.context : (pattern ?? "")).replace(
      /\$+([A-Z_]\w*|(?<=\$\$\$))/g,
      "x",
    );
    const other = `${languageOf(document.dialect).lineComment} Any other code.`;
    return {
      flagged: first([...flagged, ...own.flatMap(({ invalid }) => invalid), ...here, sketch], fires),
      allowed: first([...allowed, ...own.flatMap(({ valid }) => valid), other], isSilent),
      fence: document.dialect.name,
    };
  });
  const [best] = choices.sort((a, b) => b.flagged.length - a.flagged.length);
  return [...head, ...(best ? exampleBlocks(best, "####") : [])];
}
