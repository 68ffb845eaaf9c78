import {
  code,
  codeBlock,
  fileUrl,
  folded,
  link,
  prose,
  shorten,
  text,
  withoutAdrLine,
} from "../github/text.ts";
import type { ShownHit } from "../mine/pitch.ts";
import type { Proposal } from "../mine/proposal.ts";
import { isQuoted, NO_REASON } from "../mine/quote.ts";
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
const SHOWN_HITS = 3;
const SHOWN_COMMITS = 3;
const CODE_LENGTH = 100;
const DIFF_LINES = 6;
const LINE_LENGTH = 160;
const SENTENCE_LENGTH = 500;
const LIST_LENGTH = 2500;
const URL_LENGTH = 400;
const RULE_LENGTH = 4000;

const sentence = (value: string): string => prose(shorten(value, SENTENCE_LENGTH));

/** What goes wrong, in the repository's words where it has some. */
export function problemText({ candidate, why }: Proposal, site: Site): string {
  const problem = `**${candidate.nature === "bug" ? "Bug" : "Convention"}:** ${sentence(candidate.problem)}`;
  if (!why) return `${problem} ${NO_REASON}`;
  if (!isQuoted(why)) return problem;
  const source = "commit" in why.from ? commitLink(why.from.commit, site) : sourceLink(why.from, site);
  return `> ${sentence(why.text)}${source ? ` (${source})` : ""}\n\n${problem}`;
}

/** Where it was fixed, and where it came back. */
export function historyText({ proof: { fixes, misses }, pitch }: Proposal, site: Site): string {
  const others = fixes.slice(SHOWN_FIXES).map((fix) => fixLine(fix, site));
  const missed = misses.map((miss) => `${commitLink(miss.commit, site)} ${placeName(miss)}`);
  const returns = pitch.cameBack.slice(0, SHOWN_COMMITS).map(({ commit }) => commitLink(commit, site));
  const whole = "`linter-miner mine --json` lists the evidence";
  return [
    "### History",
    pitch.says.fixed,
    ...fixes.slice(0, SHOWN_FIXES).flatMap((fix) => [fixLine(fix, site), diffOf(fix)]),
    ...foldedList(plural(others.length, "more fixing commit"), others, whole),
    ...foldedList(`${plural(missed.length, "edit")} that the rule misses`, missed, whole),
    [pitch.says.cameBack, returns.length > 0 ? `(${returns.join(", ")})` : ""].join(" ").trim(),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** What people have said on the mistake, in reviews, issues, discussions and documents. */
export function mentionsText({ candidate: { mentions = [] } }: Proposal, site: Site): string {
  if (mentions.length === 0) return "";
  const lines = mentions.map((mention) => mentionLine(mention, site));
  const whole = "`linter-miner mine --json` lists the evidence";
  return ["### What people said", ...listed(lines, SHOWN_MENTIONS, "more mention", whole)].join("\n\n");
}

function mentionLine(mention: Mention, site: Site): string {
  return [sourceLink(mention, site), prose(shorten(mention.title, LINE_LENGTH))].filter(Boolean).join(" · ");
}

/** Whatever suggested the rule, its links stay within this repository. */
function sourceLink(from: { url: string } | Place, site: Site): string {
  const url = "url" in from ? from.url : `${fileUrl(site.url, site.head, from.path)}?plain=1#L${from.line}`;
  const isWithin = url.toLowerCase().startsWith(`${site.url.toLowerCase()}/`) && !/\/\.\.\//.test(url);
  return isWithin && url.length <= URL_LENGTH
    ? link("url" in from ? kindOfUrl(url) : placeName(from), url)
    : "";
}

function kindOfUrl(url: string): string {
  if (/\/discussions\/\d/.test(url)) return "Discussion";
  return /\/pull\/\d/.test(url) ? "Review" : "Issue";
}

export function runNotesText(notes: readonly string[]): string {
  return foldedList("About this run", notes.map(sentence), "the job summary has them all").join("");
}

/** Where it still stands, how often the rule would have spoken, and what merging would change. */
export function todayText({ candidate, proof, pitch, files }: Proposal, site: Site): string {
  const [{ severity, message }] = candidate.rule.documents;
  const effect =
    severity === "error" ? "fails the check with" : `gets this ${severity}, and passes the check`;
  const hitLine = (hit: ShownHit): string => {
    const place = link(
      placeName(hit),
      `${fileUrl(site.url, site.head, shorten(hit.path, URL_LENGTH))}#L${hit.line}`,
    );
    return hit.code ? `${place} ${code(shorten(hit.code, CODE_LENGTH))}` : place;
  };
  const baseline = `${fileLink(files.baseline.path, site)} has them all`;
  const stopped = proof.forecast.stopped.map(
    ({ commit, date, subject }) => `${commitLink(commit, site)} ${date} · ${text(shorten(subject, 100))}`,
  );
  return [
    "### Today",
    pitch.says.stands,
    ...listed(pitch.live.map(hitLine), SHOWN_HITS, "more hit", baseline),
    ...foldedList(pitch.says.side, pitch.side.map(hitLine), baseline),
    pitch.says.forecast,
    ...listed(stopped, SHOWN_COMMITS, "more change", "`linter-miner mine --json` lists them"),
    `${proof.hits.length > 0 ? "The hits go into the baseline, so merging" : "Merging"} breaks nothing. A new hit ${effect}:`,
    `> ${sentence(message)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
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
  return site.branch ? link(code(path), fileUrl(site.url, site.branch, path)) : code(path);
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

/** The first items in the open, and the others folded. */
function listed(items: readonly string[], shown: number, noun: string, whereWhole: string): string[] {
  const open = items.slice(0, shown).map((item) => `- ${item}`);
  const others = items.slice(shown);
  return [open.join("\n"), ...foldedList(plural(others.length, noun), others, whereWhole)];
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
