import type { Colors } from "picocolors/types.js";
import type { Mined } from "../mine/miner.ts";
import type { Proposal } from "../mine/proposal.ts";
import type { Proof } from "../prove/proof.ts";
import type { Rejection } from "../rule/candidate.ts";
import { plural } from "../words.ts";
import { printable } from "./terminal.ts";

export function jsonOfProposal({ id, language, candidate, proof, files }: Proposal, head: string): object {
  const { source, nature, title, mentions = [] } = candidate;
  const said = mentions.map((mention) =>
    "url" in mention ? { url: mention.url } : { commit: head, path: mention.path, line: mention.line },
  );
  return {
    id,
    language,
    source,
    nature,
    title,
    rule: files.rule.content,
    tests: files.tests.content,
    adr: files.adr.content,
    evidence: [...proof.fixes.map(({ commit, path, line }) => ({ commit, path, line })), ...said],
    ...jsonOfProof(proof),
  };
}

export function jsonOfProof({ hits, conforming, backtest, replay }: Proof): object {
  return { hits: hits.map(({ path, line }) => ({ path, line })), conforming, backtest, replay };
}

const SHOWN = 3;

/** The figures of a proof, with its most telling fix and today's first hits. */
export function proofLines(
  { fixes, backtest, hits, conforming, replay, authors }: Proof,
  { dim, red, green }: Colors,
  shown = 1,
): string[] {
  const history = [
    fixes.length > 0
      ? `Fixed at ${plural(backtest.fixed, "site")} in ${plural(fixes.length, "commit")} by ${plural(authors, "author")}`
      : "No fix found",
    backtest.cameBack > 0 && `came back in ${plural(backtest.cameBack, "commit")}`,
    backtest.reversed > 0 && `undone in ${plural(backtest.reversed, "commit")}`,
    replay.replayed < replay.relevant && `${replay.replayed} of ${replay.relevant} changes replayed`,
  ];
  const side = (sign: string, paint: (text: string) => string, code: string): string[] =>
    code
      ? code
          .split("\n")
          .slice(0, 4)
          .map((line) => paint(`  ${sign} ${printable(line)}`))
      : [];
  const places = hits.slice(0, SHOWN).map(({ path, line }) => printable(`${path}:${line}`));
  return [
    `${history.filter(Boolean).join(", ")}.`,
    ...fixes
      .slice(0, shown)
      .flatMap(({ commit, date, subject, before, after }) => [
        dim(`${commit.slice(0, 10)} ${date} ${printable(subject.slice(0, 80))}`),
        ...side("-", red, before),
        ...side("+", green, after),
      ]),
    `Today: ${plural(hits.length, "hit")}, ${conforming} conforming.${places.length > 0 ? dim(` ${places.join(", ")}${hits.length > SHOWN ? ", …" : ""}`) : ""}`,
  ];
}

function proposalText(
  { id, candidate, proof }: Proposal,
  rank: number,
  colours: Colors,
  shown?: number,
): string {
  const {
    nature,
    source,
    title,
    rule: {
      documents: [{ severity, fix }],
    },
  } = candidate;
  const tags = [nature, severity, ...(fix === undefined ? [] : ["has a fix"]), `from ${source}`].join(", ");
  const lines = [printable(title), ...proofLines(proof, colours, shown)];
  return [
    `${rank}. ${colours.bold(id)} ${colours.dim(`(${tags})`)}`,
    ...lines.map((line) => `   ${line}`),
  ].join("\n");
}

export function proposalsText(
  { proposals, summary }: Mined,
  written: readonly string[],
  colours: Colors,
): string {
  const next =
    written.length > 0
      ? `Wrote:\n${written.map((path) => `  ${printable(path)}`).join("\n")}\nRead the ADR draft, then commit the files and link it in the pull request.`
      : proposals.length > 0 &&
        colours.dim(
          '"mine --write" writes the files of the first, and "mine --explain ID" shows why one ranks as it does.',
        );
  return [...proposals.map((proposal, index) => proposalText(proposal, index + 1, colours)), summary, next]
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
      ? proposalText(proposal, rank, colours, SHOWN)
      : `${colours.bold(rejection?.id ?? "")} is not proposed. ${printable(rejection?.reason ?? "")}`,
    facts.length > 0 &&
      `Its score is the product of:\n${facts.map((fact) => `  ${printable(fact)}`).join("\n")}`,
    proposal && [...proposal.proof.remarks, ...proposal.candidate.blindSpots].map(printable).join("\n"),
    proposal && printable(proposal.files.rule.content),
  ]
    .filter(Boolean)
    .join("\n\n");
}
