import { BODY_LIMIT, code, folded, plain, prose, shorten } from "../github/text.ts";
import { opinionText } from "../mine/opinion/opinion.ts";
import type { Proposal } from "../mine/proposal.ts";
import { invalidFixtures } from "../rule/known.ts";
import type { Amendment } from "./amendment.ts";
import { digest } from "./branch.ts";
import { commandTable } from "./commands/usage.ts";
import { formatMarker, type Marker, parseMarker, withMarker } from "./marker.ts";
import {
  blindSpotsText,
  fileLink,
  historyText,
  mentionsText,
  problemText,
  ruleText,
  runNotesText,
  type Site,
  todayText,
} from "./pitch.ts";

/** The parts of a body that the bot rewrites. Everything outside them is left as people leave it. */
type Parts = Partial<Record<"notice" | "history" | "today" | "rule", string>>;

/** What a body should say now. */
export interface BodyUpdate {
  marker: Marker;
  parts: Parts;
  /** The ADR's earlier paths, which the body may still link. */
  formerAdrs: string[];
}

export function titleOf({ title }: { title: string }): string {
  return `[linter-miner] ${shorten(plain(title).trim(), 200)}`;
}

const EVIDENCE_LIMIT = 40_000;
const COMMANDS = [
  "Anybody with write access can comment with one of these. The bot proves the rule again, and updates its files.",
  commandTable,
].join("\n\n");

export function formatBody(proposal: Proposal, site: Site): string {
  const { marker, parts } = updateFor(proposal, site);
  return [
    formatMarker(marker),
    part("notice"),
    problemText(proposal, site),
    part("history", historyText(proposal, site)),
    mentionsText(proposal, site),
    part("today", parts.today),
    proposal.opinion && prose(opinionText(proposal.opinion)),
    part("rule", parts.rule),
    blindSpotsText(proposal),
    runNotesText(site.notes ?? []),
    folded("To change the rule", COMMANDS),
    decisionText(proposal.files.adr.path, site),
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function formatAmendmentBody(amendment: Amendment, adr: string, site: Site): string {
  const { marker, parts } = updateForAmendment(amendment, adr);
  const problem = prose(shorten(amendment.problem, 500));
  return [
    formatMarker(marker),
    part("notice"),
    problem,
    part("today", parts.today),
    decisionText(adr, site),
  ].join("\n\n");
}

function decisionText(adr: string, site: Site): string {
  const steps = [
    `1. Read the ADR, ${fileLink(adr, site)}. Change it or the rule on this branch as you see fit.`,
    "2. If the checks wait for approval, as they do with the default token, approve the workflows to run.",
    "3. Tick the box below. That links the ADR, and is the decision.",
    "4. Mark the pull request ready for review, if it is a draft, and merge it.",
  ];
  return [
    "### To decide",
    "To refuse it, close this pull request: it will not be proposed again. To accept it:",
    steps.join("\n"),
    `- [ ] ADR: ${linkedPath(adr)}`,
  ].join("\n\n");
}

/** Takes back a person's link, whether they ticked the box or wrote a line of their own. */
export function untick(body: string): string {
  return body
    .replace(/^([ \t]*(?:[-*+]|\d+[.)]) +)\[x\](?= +[*_]{0,3}ADR[*_]{0,3} ?:)/gim, "$1[ ]")
    .replace(/^(?:[-*+] +)?(?=[*_]{0,3}ADR[*_]{0,3} ?:)/gim, "- [ ] ");
}

/** A folder's name may hold a space or a sign that Markdown would read. */
function linkedPath(path: string): string {
  return /^[\p{L}\p{N}./-]*(?:[\p{L}\p{N}]_[\p{L}\p{N}./-]*)*$/u.test(path) ? path : `\`${path}\``;
}

export function updateFor(proposal: Proposal, site: Site): BodyUpdate {
  const { rule, tests, baseline, adr } = proposal.files;
  return {
    marker: {
      id: proposal.id,
      invalid: invalidFixtures(proposal.candidate.rule, proposal.candidate.fixtures),
      rule: rule.content,
      adr: adr.path,
      shows: digest([rule.content, tests.content, baseline.content, adr.path]),
    },
    parts: { notice: "", today: todayText(proposal, site), rule: ruleText(proposal, site) },
    formerAdrs: [],
  };
}

/** The figures are those of the day on which the ADR got its path. */
export function updateForAmendment({ id, evidence }: Amendment, adr: string): BodyUpdate {
  const today =
    evidence.length <= EVIDENCE_LIMIT ? evidence : "The evidence is too long to show. See the ADR.";
  return { marker: { id, adr, shows: digest(adr) }, parts: { notice: "", today }, formerAdrs: [] };
}

/** Says at the top why the proposal cannot stand. An edit, unlike a comment, notifies nobody. */
export function noticeFor(marker: Marker, reason: string): BodyUpdate {
  const notice = `> [!WARNING]\n> This proposal no longer holds. ${prose(shorten(reason, 500))}\n> Mend it on this branch, or close it to make room for the next one.`;
  // Reasons hold counts, and a count that moves is no news.
  const shows = digest(reason.replace(/\d+/g, ""));
  return { marker: { ...marker, shows }, parts: { notice }, formerAdrs: [] };
}

/** Says at the top who refused the proposal, and why. */
export function refusalFor(marker: Marker, comment: number, author: string, reason: string): BodyUpdate {
  const notice = `> [!NOTE]\n> Refused by ${code(author)}${reason ? `: ${prose(shorten(reason, 500))}` : "."}`;
  return {
    marker: { ...marker, shows: digest(comment), refusedBy: comment },
    parts: { notice },
    formerAdrs: [],
  };
}

export function needsUpdate(body: string, { marker }: BodyUpdate): boolean {
  return parseMarker(body)?.shows !== marker.shows;
}

/** The box keeps its tick. Where a person's additions leave no room, only the marker and the link change. */
export function updateBody(body: string, update: BodyUpdate): string {
  if (!needsUpdate(body, update)) return body;
  const { marker, parts, formerAdrs } = update;
  let linked = body;
  for (const former of new Set([...formerAdrs, parseMarker(body)?.adr])) {
    const { adr } = marker;
    if (!former || !adr) continue;
    linked = linked
      .replaceAll(`/${encodeURI(former)})`, () => `/${encodeURI(adr)})`)
      .replaceAll(former, () => adr);
  }
  const rewritten = Object.entries(parts).reduce(
    (text, [name, content]) => withPart(text, name, content),
    linked,
  );
  const choices = [
    withMarker(rewritten, formatMarker(marker)),
    withMarker(rewritten, formatMarker(marker, 0)),
    withMarker(linked, formatMarker(marker, 0)),
  ];
  return choices.find(({ length }) => length <= BODY_LIMIT) ?? body;
}

function part(name: string, content = ""): string {
  return [`<!-- linter-miner:${name} -->`, content, `<!-- /linter-miner:${name} -->`]
    .filter(Boolean)
    .join("\n\n");
}

function withPart(body: string, name: string, content: string): string {
  const bounds = new RegExp(`^<!-- linter-miner:${name} -->$.*?^<!-- /linter-miner:${name} -->$`, "ms");
  return body.replace(bounds, () => part(name, content));
}
