import type { Colors } from "picocolors/types.js";
import { sourceOf } from "../evidence/why.ts";
import { shorten } from "../github/text.ts";
import { isSideCode } from "../lang/roles.ts";
import type { Mined } from "../mine/miner.ts";
import { opinionText } from "../mine/opinion/opinion.ts";
import { byAdvice, HOW_TO_PICK, type Pitch, type ShownHit, THEMES_ARE } from "../mine/pitch.ts";
import type { Proposal } from "../mine/proposal.ts";
import { isQuoted, labelOf, NO_REASON } from "../mine/quote.ts";
import type { Moment, Proof } from "../prove/proof.ts";
import type { Rejection } from "../rule/candidate.ts";
import { hasUnsafeFix } from "../rule/rule.ts";
import { plural } from "../words.ts";
import { howToLink } from "./decided.ts";
import { printable } from "./terminal.ts";

export function jsonOfMined({ partial, proposals, rejected, themes = [] }: Mined, head: string): object {
  return {
    head,
    partial,
    proposals: proposals.map((proposal) => jsonOfProposal(proposal, head)),
    rejected: rejected.map(({ id, reason }) => ({ id, reason })),
    themes: themes.map(({ remedy, words, commits, rule }) => ({
      remedy,
      words,
      commits: idsOf(commits),
      rule,
    })),
  };
}

const idsOf = (commits: readonly { commit: string }[]): string[] => commits.map(({ commit }) => commit);

function jsonOfProposal(
  { id, language, candidate, proof, recommended, why, opinion, files }: Proposal,
  head: string,
): object {
  const { source, nature, title, mentions = [] } = candidate;
  const said = mentions.map((mention) =>
    "url" in mention ? { url: mention.url } : { commit: head, path: mention.path, line: mention.line },
  );
  return {
    id,
    language,
    source,
    nature,
    recommended,
    title,
    why: why ? { text: why.text, source: sourceOf(why) } : null,
    ...(opinion && { opinion }),
    rule: files.rule.content,
    tests: files.tests.content,
    adr: files.adr.content,
    evidence: [...proof.fixes.map(({ commit, path, line }) => ({ commit, path, line })), ...said],
    ...jsonOfProof(proof),
  };
}

export function jsonOfProof({ hits, conforming, backtest, forecast, timeline, replay }: Proof): object {
  const having = (wanted: Moment["kind"]): string[] =>
    idsOf(timeline.filter(({ kind }) => kind === wanted)).reverse();
  return {
    hits: hits.map(({ path, line }) => ({ path, line, ...(isSideCode(path) && { side: true }) })),
    conforming,
    backtest,
    forecast: { changes: forecast.changes, stopped: forecast.stopped.length },
    commits: {
      fixed: having("fixed"),
      cameBack: having("came-back"),
      reversed: having("reversed"),
      stopped: idsOf(forecast.stopped),
    },
    replay,
  };
}

/** How many of each are listed. */
export interface Detail {
  fixes: number;
  hits: number;
}

const SHOWN = 3;
const DIFF_LINES = 6;
const BRIEF: Detail = { fixes: 2, hits: SHOWN };
export const IN_FULL: Detail = { fixes: SHOWN, hits: Number.POSITIVE_INFINITY };

const commitLine = ({ commit, date, subject }: { commit: string; date: string; subject: string }): string =>
  `  ${commit.slice(0, 10)} ${date} ${printable(shorten(subject, 80))}`.trimEnd();

function listed<Item>(items: readonly Item[], shown: number, lineOf: (item: Item) => string): string[] {
  return [
    ...items.slice(0, shown).map(lineOf),
    ...(items.length > shown ? [`  and ${items.length - shown} more`] : []),
  ];
}

/** The lines of a fix. Where the change itself would be cut off, the lines that lead up to it give way. */
function sidesOf({ before, after }: Proof["fixes"][number]): [string[], string[]] {
  const [old = [], fresh = []] = [before, after].map((code) => (code ? code.trimEnd().split("\n") : []));
  const shared = fresh.findIndex((line, index) => line !== old[index]);
  const late = fresh.findIndex((line, index) => index >= shared && !/^\s*(?:$|\/\/|#)/.test(line));
  const skipped = Math.min(Math.max(late + 1 - DIFF_LINES, 0), Math.max(shared, 0));
  return [old.slice(skipped), fresh.slice(skipped)];
}

/** The pitch, with the commits and places behind each of its sentences. */
export function proofLines(
  { proof: { fixes, forecast }, pitch: { says, cameBack, live, side } }: { proof: Proof; pitch: Pitch },
  { dim, red, green }: Colors,
  detail: Detail,
): string[] {
  const diff = (sign: string, lines: readonly string[]): string[] =>
    listed(lines, DIFF_LINES, (line) => `  ${sign} ${printable(line)}`).map((line) => `  ${line}`);
  const hitLine = ({ path, line, code }: ShownHit): string =>
    `  ${printable(`${path}:${line}`)}  ${dim(printable(code))}`;
  return [
    says.fixed,
    ...fixes.slice(0, detail.fixes).flatMap((fix) => {
      const [before, after] = sidesOf(fix);
      return [dim(commitLine(fix)), ...diff("-", before).map(red), ...diff("+", after).map(green)];
    }),
    says.cameBack,
    ...listed(cameBack, SHOWN, commitLine).map(dim),
    says.stands,
    ...listed(live, detail.hits, hitLine),
    says.side,
    ...listed(side, detail.hits, hitLine),
    says.forecast,
    ...listed(forecast.stopped, SHOWN, commitLine).map(dim),
  ].filter(Boolean);
}

function entryText(
  { id, candidate }: Proposal,
  rank: number,
  lines: readonly string[],
  colours: Colors,
): string {
  const { nature, source, rule } = candidate;
  const [first] = rule.documents;
  const fix = first.fix === undefined ? [] : hasUnsafeFix(first) ? "has an unsafe fix" : "has a fix";
  const tags = [nature, first.severity, fix, `from ${source}`].flat().join(", ");
  return [
    `${rank}. ${colours.bold(id)} ${colours.dim(`(${tags})`)}`,
    ...lines.map((line) => `   ${line}`),
  ].join("\n");
}

const opinionLines = ({ opinion }: Proposal): string[] => (opinion ? [printable(opinionText(opinion))] : []);

function proposalText(proposal: Proposal, rank: number, colours: Colors, detail = BRIEF): string {
  const { candidate, decision, why } = proposal;
  const reason = why && `Why: ${isQuoted(why) ? `“${why.text}”` : why.text} (${labelOf(why)})`;
  const lines = [
    printable(decision),
    ...(candidate.traits?.isPitfall ? [printable(candidate.problem)] : []),
    printable(reason ?? NO_REASON),
    ...proofLines(proposal, colours, detail),
    ...opinionLines(proposal),
  ];
  return entryText(proposal, rank, lines, colours);
}

function themeText(
  { remedy, words, commits }: NonNullable<Mined["themes"]>[number],
  { bold, dim }: Colors,
): string {
  const about = words.length > 0 ? `, about ${printable(words.join(", "))}` : "";
  const head = `${bold(printable(remedy))}, added in ${plural(commits.length, "commit")}${about}`;
  return [head, ...listed(commits, SHOWN, commitLine).map(dim)].join("\n");
}

const adviceOn = ({ recommended }: Proposal): string => `It is ${recommended ? "" : "not "}recommended.`;

const SHOWN_THEMES = 5;

/** A proposal that was picked or written is shown whole, recommended or not. */
export function proposalsText(
  { proposals, summary, themes = [] }: Mined,
  { written, isPicked }: { written: readonly string[]; isPicked: boolean },
  colours: Colors,
): string {
  const isWhole = isPicked || written.length > 0;
  const { recommended, others } = isWhole ? { recommended: proposals, others: [] } : byAdvice(proposals);
  const open = isWhole ? [] : themes.filter(({ rule }) => rule === null).slice(0, SHOWN_THEMES);
  const briefs = others.map((one, index) =>
    entryText(
      one,
      recommended.length + index + 1,
      [
        printable(one.decision),
        colours.dim(`${one.pitch.says.fixed} ${one.pitch.says.stands}`),
        ...opinionLines(one),
      ],
      colours,
    ),
  );
  const next =
    written.length > 0
      ? [
          "Wrote:",
          ...written.map((path) => `  ${path}`),
          "Read the ADR draft, then commit the files.",
          ...howToLink(proposals.map(({ files }) => files.adr.path)),
        ]
          .map(printable)
          .join("\n")
      : proposals.length > 0 &&
        !isPicked &&
        colours.dim(
          `${recommended.length > 0 ? '"mine --write" writes the files of the first' : '"mine --pick ID --write" writes the files of one'}, and "mine --explain ID" shows why one ranks as it does.`,
        );
  return [
    ...recommended.map((proposal, index) =>
      proposalText(proposal, index + 1, colours, isPicked ? IN_FULL : BRIEF),
    ),
    briefs.length > 0 && [`${colours.bold("Not recommended.")} ${HOW_TO_PICK}`, ...briefs].join("\n"),
    open.length > 0 &&
      [
        `${colours.bold("Themes with no rule yet.")} ${THEMES_ARE}`,
        ...open.map((one) => themeText(one, colours)),
      ].join("\n"),
    // The summary would speak of one proposal as if it were all that there is.
    isWhole && proposals[0] && proposals.length === 1 ? adviceOn(proposals[0]) : summary,
    next,
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function explanationText(
  rank: number,
  proposal: Proposal | undefined,
  rejection: Rejection | undefined,
  colours: Colors,
): string {
  const facts = (proposal ?? rejection)?.facts ?? [];
  return [
    proposal
      ? proposalText(proposal, rank, colours, IN_FULL)
      : `${colours.bold(rejection?.id ?? "")} is not proposed. ${printable(rejection?.reason ?? "")}`,
    proposal && adviceOn(proposal),
    facts.length > 0 &&
      `Its score rises with the sum of:\n${facts.map((fact) => `  ${printable(fact)}`).join("\n")}`,
    proposal && [...proposal.proof.remarks, ...proposal.candidate.blindSpots].map(printable).join("\n"),
    proposal && printable(proposal.files.rule.content),
  ]
    .filter(Boolean)
    .join("\n\n");
}
