import { readText } from "../files/tree.ts";
import { docComment } from "../lang/prose.ts";
import type { Api, Candidate, CitedFix } from "../rule/candidate.ts";
import { type Account, readAccounts } from "./accounts.ts";
import { readHarm } from "./harm.ts";
import { bare, sentencesIn, withoutReferences, wordsOf } from "./sentences.ts";
import type { Snapshot } from "./snapshot.ts";

/** One sentence on what goes wrong, as the repository has it. */
export interface Why {
  text: string;
  from: { commit: string } | { path: string; line: number } | { url: string } | { catalogue: string };
}

/** Where the sentence stands: a commit's id, a path or an address. */
export function sourceOf({ from }: Why): string {
  if ("commit" in from) return from.commit;
  if ("catalogue" in from) return `linter-miner:catalogue/${from.catalogue}`;
  return "url" in from ? from.url : from.path;
}

export interface ShownFix extends CitedFix {
  before: string;
  after: string;
}

/** A sentence that may be the reason. */
interface Quote extends Why {
  /** How sure it is, from 0 to 1, that the sentence is about this mistake, going by where it stands. */
  bearing: number;
}

/** The fixes come the most telling first, and the later ones seldom say more. */
const READ_FIXES = 12;
const LEAST_HARM = 2.2;
const LEAST_BEARING = 0.6;
/** "This breaks on Windows" needs the sentence before it. */
const LEANING =
  /^(?:(?:if|when|in) )?(?:this|that|it|they|these|which|so|and|but|or|otherwise|however|also)\b/i;

/** The sentence that says best what goes wrong, or nothing where none says it. */
export async function findWhy(
  candidate: Candidate,
  allFixes: readonly ShownFix[],
  snapshot: Pick<Snapshot, "repository" | "memo" | "textOf" | "sources" | "tree">,
): Promise<Why | undefined> {
  if (candidate.source === "catalogue")
    return { text: candidate.problem, from: { catalogue: candidate.rule.id } };
  if (candidate.quotation) return candidate.quotation;
  const fixes = allFixes.slice(0, READ_FIXES);
  const accounts = await readAccounts(fixes, snapshot);
  const subject = subjectOf(candidate.apis ?? [], fixes);
  // A sentence in the words of a known pitfall is about it, even if it names no code.
  if (candidate.traits?.isPitfall) for (const stem of stemsOf(candidate.problem)) subject.stems.add(stem);
  const quotes = [
    ...fixes.flatMap(({ commit }, index) => {
      const sites = candidate.citedFixes?.filter((one) => one.commit === commit).length;
      const account = accounts[index];
      return account ? fromAccount(commit, account, shareOf(account.size, sites || 1, fixes.length)) : [];
    }),
    ...(await fromMentions(candidate, snapshot)),
    ...fromDocComments(candidate.apis ?? [], snapshot.sources, subject),
  ];
  return bestOf(quotes, subject);
}

function bestOf(quotes: readonly Quote[], subject: Subject): Why | undefined {
  const read = quotes.map((quote) => ({ ...quote, ...readHarm(quote.text, subject.names) }));
  const sure = read.filter(({ bearing }) => bearing >= LEAST_BEARING);
  const scored = read.flatMap(({ text, from, bearing: placed, harm, signs }) => {
    const isEchoed = sure.some(
      (other) => other.from !== from && other.signs.some((sign) => signs.includes(sign)),
    );
    const bearing = Math.min(placed + closeness(text, subject) + (isEchoed ? 0.3 : 0), 2);
    if (harm < LEAST_HARM || bearing < LEAST_BEARING || harm * bearing < LEAST_HARM) return [];
    return { text, from, score: harm ** 1.5 * bearing * (LEANING.test(text) ? 0.7 : 1) };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best && { text: best.text, from: best.from };
}

/** What the mistake is about: the names in the rule and those that the fixes changed, whole and as stems. */
interface Subject {
  names: Set<string>;
  stems: Set<string>;
}

const COMMON = new Set(
  wordsOf(
    "the and for not err error return new this self let var const null nil none true false get set with from string else",
  ),
);
const namesIn = (code: string): string[] => code.match(/[A-Za-z_]\w{2,}/g) ?? [];
const stemsOf = (text: string): string[] =>
  wordsOf(text)
    .filter((word) => word.length > 2 && !COMMON.has(word))
    .map((word) => word.replace(/(?<=...)(?:ing|ed|es|e|s)$/, "").slice(0, 6));

function subjectOf(apis: readonly Api[], fixes: readonly ShownFix[]): Subject {
  const changed = fixes.map(({ before, after }) => {
    const [old, fresh] = [namesIn(before), namesIn(after)];
    return new Set([
      ...old.filter((name) => !fresh.includes(name)),
      ...fresh.filter((name) => !old.includes(name)),
    ]);
  });
  // A name that few of the fixes changed belongs to their sites, and not to the mistake.
  const shared = changed
    .flatMap((names) => [...names])
    .filter((name) => 2 * changed.filter((names) => names.has(name)).length > fixes.length);
  const names = [...apis.flatMap(({ name }) => namesIn(name)), ...shared].filter(
    (name) => !COMMON.has(name.toLowerCase()),
  );
  return { names: new Set(names), stems: new Set(names.flatMap(stemsOf)) };
}

/** What a sentence gains by speaking of the subject. A name that is also a plain word counts as a word. */
function closeness(text: string, { names, stems }: Subject): number {
  const code = text.match(/`[^`]*`|\w*(?:\w[._]\w|[a-z][A-Z])[\w.]*|\w+\(/g) ?? [];
  if (code.flatMap(namesIn).some((name) => names.has(name))) return 0.7;
  return 0.25 * Math.min(2, new Set(stemsOf(text).filter((stem) => stems.has(stem))).size);
}

/**
 * A message is about the whole commit, so it bears on the mistake as far as the commit did nothing else. Among many
 * fixes some only mend it in passing, so each is allowed fewer other lines.
 */
function shareOf({ files, lines, siteLines }: Account["size"], sites: number, fixes: number): number {
  const ofLines = lines === null ? sites / (1.5 * files) : (sites * siteLines + 2 + 12 / fixes) / lines;
  return Math.min(1, (2 * sites) / files, ofLines);
}

function fromAccount(commit: string, account: Account, share: number): Quote[] {
  const [subject = "", ...body] = account.message.split("\n");
  const from = { commit };
  const quoted = (texts: readonly string[], bearing: number): Quote[] =>
    texts.map((text) => ({ text, from, bearing }));
  // The longer a text, the more of it is about other things.
  const within = (text: string, bearing: number): Quote[] => {
    const sentences = sentencesIn(text);
    const isList = (text.match(/^[*-] /gm) ?? []).length > 1;
    return quoted(sentences, bearing * (sentences.length > 8 ? 0.55 : isList ? 0.7 : 1));
  };
  // In "fix: paths with spaces", only the label says that something was wrong.
  const needsLabel =
    /^(?:bug)?fix\b\S*:/i.test(subject) && readHarm(bare(subject), new Set()).harm < LEAST_HARM;
  const tests = account.tests.map((name) => (name.includes(" ") ? name : wordsOf(name).join(" ")));
  return [
    ...quoted([needsLabel ? withoutReferences(subject) : bare(subject)], share),
    ...within(body.join("\n"), share),
    ...within(account.releaseNote, share),
    ...within(account.comment, 0.8 + share / 5),
    ...within(account.testComment, 0.5 * share),
    ...quoted(tests, (tests.length > 2 ? 0.25 : 0.6) * share),
  ];
}

/** How many lines after a convention may give its reason. */
const REASON_LINES = 6;

async function fromMentions(
  { mentions = [] }: Candidate,
  { tree }: Pick<Snapshot, "tree">,
): Promise<Quote[]> {
  const quotes: Quote[] = [];
  for (const mention of mentions) {
    if ("url" in mention) {
      quotes.push(
        ...sentencesIn(mention.title).map((text) => ({ text, from: { url: mention.url }, bearing: 0.8 })),
      );
      continue;
    }
    const from = { path: mention.path, line: mention.line };
    const lines = ((await readText(tree, from.path)) ?? "")
      .split(/\r?\n/)
      .slice(from.line - 1, from.line + REASON_LINES);
    const [item = ""] = lines.join("\n").split(/\n\s*(?:\n|[-*+#]|\d+\. )/);
    const sentences = [...sentencesIn(mention.title), ...sentencesIn(item)];
    quotes.push(...sentences.map((text) => ({ text, from, bearing: 1 })));
  }
  return quotes;
}

/** A doc comment says what a helper does. Only a sentence that explains or names the old form says why to use it. */
function fromDocComments(apis: readonly Api[], sources: Snapshot["sources"], subject: Subject): Quote[] {
  const lastName = (name: string): string => name.match(/\w+/g)?.at(-1) ?? "";
  return apis
    .filter(({ role, name }) => role === "advised" && !name.startsWith("."))
    .flatMap(({ name, module }) => {
      const found = [...sources].flatMap(([path, source]) => {
        const doc = docComment(source, lastName(name));
        return doc ? { path, ...doc } : [];
      });
      // Where a module is named, a declaration elsewhere is another thing of the same name, unless it is re-exported.
      const inModule = found.filter(({ path }) => module && path.split(/[/.]/).includes(lastName(module)));
      const [doc, rival] = inModule.length > 0 || wordsOf(lastName(name)).length < 2 ? inModule : found;
      if (!doc || rival) return [];
      return sentencesIn(doc.text)
        .filter((text) => readHarm(text, subject.names).explains)
        .map((text) => ({ text, from: { path: doc.path, line: doc.line }, bearing: 0.8 }));
    });
}
