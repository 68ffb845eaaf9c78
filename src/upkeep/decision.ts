import { appendUnder } from "../adr/append.ts";
import { examplesIn } from "../adr/examples.ts";
import { nextAdrPath } from "../adr/location.ts";
import { NAMES } from "../adr/markup/names.ts";
import { slugOf } from "../adr/name.ts";
import { type Adr, isReadable, readAdr } from "../adr/read.ts";
import { withStatus } from "../adr/restate.ts";
import { formatAdr, formatRuleAdr, type RuleAdrText } from "../adr/write.ts";
import { adrsOf } from "../check/adrs.ts";
import type { Project } from "../check/project.ts";
import { editableText, type FileWrite, type Tree } from "../files/tree.ts";
import { prose, shorten } from "../github/text.ts";
import { dialectNamed, dialectOfPath } from "../lang/languages.ts";
import type { TextFile } from "../mine/proposal.ts";
import { readFixtures, readRules } from "../rule/read.ts";
import { isProjectRule, type Rule, type RuleDocument, severityOf } from "../rule/rule.ts";
import { firesOn } from "../scan/fires.ts";
import { removalOf } from "./rule-files.ts";

type Place = Pick<Project, "tree" | "config">;

/** What a person decided about an installed rule. Code stands in backticks. */
export interface Decision {
  /** `YYYY-MM-DD`. */
  date: string;
  title: string;
  what: string;
  why: string;
  /** The code that the rule now leaves alone. Absent where the rule is retired. */
  allowed?: { code: string; fence: string };
}

/** The files that carry a decision out, and the path of the ADR among them that records it. */
export interface Decided {
  files: FileWrite[];
  adr: string;
}

export async function planRetire(place: Place, rule: Rule, reason: string, date: string): Promise<Decided> {
  const adr = await recordDecision(place, rule, {
    date,
    title: `Retire \`${rule.id}\``,
    what: `\`${rule.id}\` is retired, and removed with its fixtures and its baseline.`,
    why: `The reason for retiring it: ${reason}`,
  });
  return { files: [...(await removalOf(place.tree, rule)), adr], adr: adr.path };
}

/** The rule's ADR with a dated note, or a new one where it has none that is in force. */
export async function recordDecision(place: Place, rule: Rule, decision: Decision): Promise<TextFile> {
  const { tree, config } = place;
  const { date, title, what, why, allowed } = decision;
  const own = await ruleAdr(place, rule);
  if (own && !["rejected", "superseded", "deprecated"].includes(own.adr.status ?? "")) {
    const { path } = own.adr;
    const deprecation = { status: "deprecated", phrase: `Deprecated on ${date}` } as const;
    // An ADR that other rules rest on stays in force for them.
    const text =
      (!allowed && !own.isShared && withStatus(own.text, path, config.adr, deprecation)) || own.text;
    const note = `On ${date}: ${what} ${why}`.replace(/\s+/g, " ");
    const lines = text.replaceAll("\r\n", "\n");
    const noted = NAMES.markdown.test(path)
      ? appendUnder(lines, "## Later changes", `- ${prose(note)}`)
      : `${lines.trimEnd()}\n\n${note}\n`;
    return { path, content: text.includes("\r\n") ? noted.replaceAll("\n", "\r\n") : noted };
  }

  const { message } = rule.documents[0];
  const words = {
    title: prose(title),
    date,
    context: [message.trim() && `The rule says: ${prose(shorten(message, 500))}`, prose(why)]
      .filter(Boolean)
      .join("\n\n"),
    decision: prose(what),
    alternatives: "- Keep the rule as it is, and suppress each unwanted finding with a comment.",
    consequences: `The check no longer reports ${allowed ? "such code" : "the mistake"}, so only a review can catch it.`,
  };
  const path = await nextAdrPath(tree, config.adr, slugOf(title), { date });
  if (!allowed) return { path, content: formatAdr(words) };
  const { flagged } = await examplesOf(tree, rule, own?.adr);
  const examples = { flagged, allowed: [allowed.code], fence: allowed.fence };
  return {
    path,
    content: formatRuleAdr({ ...words, ...examples, ruleId: rule.id, severity: severityOf(rule) }),
  };
}

/** Nothing where the rule has no ADR that can be edited. */
export async function ruleAdr(
  place: Place,
  { id }: Rule,
): Promise<{ adr: Adr; text: string; isShared: boolean } | undefined> {
  const adrs = await adrsOf(place, await readRules(place.tree));
  const path = adrs.get(id);
  const text = path && (await editableText(place.tree, path));
  if (!path || !text || !isReadable(text)) return undefined;
  const isShared = [...adrs.values()].filter((each) => each === path).length > 1;
  return { adr: readAdr(text, path, place.config.adr), text, isShared };
}

type Examples = Pick<RuleAdrText, "flagged" | "allowed" | "fence">;

/** In an ADR for several rules, a flagged example may be meant for another. */
export function examplesShown(
  adr: Adr | undefined,
  document: RuleDocument,
): Examples & { flagged: string[] } {
  const { id, dialect } = document;
  const isReported = (code: string): boolean =>
    firesOn({ id, documents: [document] }, { [dialect.name]: [code] });
  const isOwn = (fence: string): boolean => (dialectNamed(fence) ?? dialectOfPath(`.${fence}`)) === dialect;
  const shown = examplesIn(adr?.passages ?? [], isOwn).filter(({ fence }) => isOwn(fence));
  const of = (kind: string): string[] => shown.flatMap((one) => (one.expectation === kind ? one.code : []));
  return { flagged: of("flagged").filter(isReported), allowed: of("allowed"), fence: dialect.name };
}

/** The old ADR's examples were chosen to be read. The first fixtures serve where it has none. */
export async function examplesOf(tree: Tree, rule: Rule, old: Adr | undefined): Promise<Examples> {
  if (isProjectRule(rule)) return { flagged: [], allowed: [], fence: undefined };
  const fixtures = await readFixtures(tree);
  const choices = rule.documents.flatMap((document) => {
    const { id, dialect } = document;
    const { invalid = [], valid = [] } = fixtures.find((one) => one.id === id) ?? {};
    return [
      examplesShown(old, document),
      { flagged: invalid.slice(0, 1), allowed: valid.slice(0, 1), fence: dialect.name },
    ];
  });
  const flagging = choices.filter(({ flagged }) => flagged.length > 0);
  return (
    flagging.find(({ allowed }) => allowed.length > 0) ??
    flagging[0] ?? { flagged: [], allowed: [], fence: "" }
  );
}
