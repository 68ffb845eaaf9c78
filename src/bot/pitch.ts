import { code, codeBlock, folded, link, prose, shorten, text, withoutAdrLine } from "../github/text.ts";
import type { Proposal } from "../mine/proposal.ts";
import type { Fix } from "../prove/proof.ts";
import type { Mention, Place } from "../rule/candidate.ts";
import { plural } from "../words.ts";

/** Where the text's links lead. */
export interface Site {
  /** The repository's address. */
  url: string;
  /** The commit that the proposal was proved at. */
  head: string;
  /** The branch with the proposal's files, once there is one. */
  branch?: string;
  /** What the run that found it has to say, such as a source that it could not read. */
  notes?: readonly string[];
}

// Every part has a bound, so that their sum stays below the limit of a body whatever the repository holds.
const SHOWN_FIXES = 3;
const SHOWN_MENTIONS = 3;
const DIFF_LINES = 6;
const LINE_LENGTH = 160;
const SENTENCE_LENGTH = 500;
const LIST_LENGTH = 3500;
const URL_LENGTH = 400;
const RULE_LENGTH = 4000;

const sentence = (value: string): string => prose(shorten(value, SENTENCE_LENGTH));

export function problemText({ candidate }: Proposal): string {
  const kind = candidate.nature === "bug" ? "Bug" : "Convention";
  return `**${kind}:** ${sentence(candidate.problem)}`;
}

/** The fixes and the replay. */
export function historyText({ proof }: Proposal, site: Site): string {
  const { fixes, misses, backtest, replay } = proof;
  if (fixes.length === 0) return "### History\n\nNo commit has fixed this mistake yet.";
  const facts = [
    `Fixed at **${plural(backtest.fixed, "site")}** in ${plural(fixes.length, "commit")}: the rule fires before each of these fixes and is silent after it.`,
    backtest.cameBack > 0
      ? `After its first fix, the mistake **came back in ${plural(backtest.cameBack, "commit")}**.`
      : "The mistake has not come back since its first fix.",
    backtest.reversed > 0 && `The fix was undone in ${plural(backtest.reversed, "commit")}.`,
    misses.length > 0 && `The rule misses ${plural(misses.length, "similar edit")}.`,
    replay.replayed < replay.relevant &&
      `${replay.replayed} of the ${replay.relevant} changes that could concern it were replayed.`,
  ];
  const others = fixes.slice(SHOWN_FIXES).map((fix) => fixLine(fix, site));
  const missed = misses.map((miss) => `${commitLink(miss.commit, site)} ${placeName(miss)}`);
  const whole = "`linter-miner mine --json` lists the evidence";
  return [
    "### History",
    facts.filter(Boolean).join(" "),
    ...fixes.slice(0, SHOWN_FIXES).flatMap((fix) => [fixLine(fix, site), diffOf(fix)]),
    ...foldedList(plural(others.length, "more fixing commit"), others, whole),
    ...foldedList(`${plural(missed.length, "edit")} that the rule misses`, missed, whole),
  ].join("\n\n");
}

/** What people have said on the mistake, in reviews, issues, discussions and documents. */
export function mentionsText({ candidate: { mentions = [] } }: Proposal, site: Site): string {
  if (mentions.length === 0) return "";
  const lines = mentions.map((mention) => mentionLine(mention, site));
  const others = lines.slice(SHOWN_MENTIONS);
  return [
    "### What people said",
    lines
      .slice(0, SHOWN_MENTIONS)
      .map((line) => `- ${line}`)
      .join("\n"),
    ...foldedList(
      plural(others.length, "more mention"),
      others,
      "`linter-miner mine --json` lists the evidence",
    ),
  ].join("\n\n");
}

function mentionLine(mention: Mention, site: Site): string {
  const title = prose(shorten(mention.title, LINE_LENGTH));
  const url =
    "url" in mention ? mention.url : `${fileUrl(site, site.head, mention.path)}?plain=1#L${mention.line}`;
  // Whatever suggested the rule, its links stay within this repository.
  if (
    !url.toLowerCase().startsWith(`${site.url.toLowerCase()}/`) ||
    /\/\.\.\//.test(url) ||
    url.length > URL_LENGTH
  )
    return title;
  return `${link("url" in mention ? kindOfUrl(url) : placeName(mention), url)} · ${title}`;
}

function kindOfUrl(url: string): string {
  if (/\/discussions\/\d/.test(url)) return "Discussion";
  return /\/pull\/\d/.test(url) ? "Review" : "Issue";
}

export function runNotesText(notes: readonly string[]): string {
  return foldedList("About this run", notes.map(sentence), "the job summary has them all").join("");
}

/** Today's hits, and what merging would change. */
export function todayText({ candidate, proof, files }: Proposal, site: Site): string {
  const { hits, conforming } = proof;
  const [{ severity, message }] = candidate.rule.documents;
  const effect =
    severity === "error" ? "fails the check with" : `gets this ${severity}, and passes the check`;
  const lines = hits.map((hit) => {
    const url = `${fileUrl(site, site.head, hit.path)}#L${hit.line}`;
    return link(placeName(hit), url);
  });
  return [
    "### Today",
    `The code has **${plural(hits.length, "hit")}** and ${plural(conforming, "conforming site")}. ` +
      `${hits.length > 0 ? "The hits go into the baseline, so merging" : "Merging"} breaks nothing. A new hit ${effect}:`,
    `> ${sentence(message)}`,
    ...foldedList(plural(hits.length, "hit"), lines, `${fileLink(files.baseline.path, site)} has them all`),
  ].join("\n\n");
}

export function ruleText({ files: { rule } }: Proposal, site: Site): string {
  const blocks = [codeBlock(shorten(rule.content, RULE_LENGTH), "yaml")];
  if (rule.content.length > RULE_LENGTH)
    blocks.push(`Shortened. The full text is in ${fileLink(rule.path, site)}.`);
  return folded("The rule", blocks.join("\n\n"));
}

export function blindSpotsText({ candidate, proof }: Proposal): string {
  return foldedList(
    "What the rule leaves out",
    [...proof.remarks, ...candidate.blindSpots].map(sentence),
    "the ADR has them all",
  ).join("");
}

export function fileLink(path: string, site: Site): string {
  return site.branch ? link(code(path), fileUrl(site, site.branch, path)) : code(path);
}

function fileUrl({ url }: Site, ref: string, path: string): string {
  return `${url}/blob/${ref}/${path.replace(/[%#?]/g, encodeURIComponent)}`;
}

function commitLink(commit: string, { url }: Site): string {
  return link(code(commit.slice(0, 7)), `${url}/commit/${commit}`);
}

function placeName({ path, line }: Place): string {
  return code(`${shorten(path, LINE_LENGTH)}:${line}`);
}

function fixLine(fix: Fix, site: Site): string {
  return `${commitLink(fix.commit, site)} ${fix.date} · ${text(shorten(fix.subject, 100))} · ${placeName(fix)}`;
}

/** Each line has its sign, so none can pass for the marker or for the bounds of a part. */
function diffOf({ before, after }: Fix): string {
  const side = (sign: string, snippet: string): string[] => {
    const lines = snippet ? snippet.trimEnd().split(/\r\n?|\n/) : [];
    const shown = lines.slice(0, DIFF_LINES).map((line) => `${sign} ${shorten(line, LINE_LENGTH)}`);
    return lines.length > DIFF_LINES ? [...shown, "  …"] : shown;
  };
  // With its sign, a line could look like the ADR box to whatever reads the body as plain text.
  const diff = withoutAdrLine([...side("-", before), ...side("+", after)].join("\n"));
  return codeBlock(diff, "diff");
}

function foldedList(summary: string, items: readonly string[], whereWhole: string): string[] {
  if (items.length === 0) return [];
  let room = LIST_LENGTH;
  const lines = items.map((item) => `- ${item}`);
  const fitting = lines.findIndex((line) => {
    room -= line.length + 1;
    return room < 0;
  });
  const rest = `- … and ${lines.length - fitting} more, left out for length: ${whereWhole}.`;
  return [folded(summary, (fitting < 0 ? lines : [...lines.slice(0, fitting), rest]).join("\n"))];
}
