import { z } from "zod";
import { repositoryRules } from "../../evidence/known.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { conformityOf } from "../../evidence/twin.ts";
import { Failure } from "../../failure.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import type { Proof } from "../../prove/proof.ts";
import { type Proved, prove, UNNOTICED } from "../../prove/prove.ts";
import type { Candidate } from "../../rule/candidate.ts";
import { formatRule } from "../../rule/write.ts";
import { plural } from "../../words.ts";
import { verdictOn } from "./cited.ts";
import { listed, sampleOf } from "./lists.ts";
import { candidateFrom, examples, type Revision, type Submission, writtenRule } from "./submission.ts";
import { tryingTool } from "./trying.ts";
import { reasonFor } from "./words.ts";

export interface Verdict {
  submission: Submission;
  /** As it was handed in. */
  candidate: Candidate;
  /** As the proof left it. */
  proved: Candidate;
  proof: Proof;
}

/** Whoever offers the tools, and what they do with a verdict. */
export interface Host {
  revision?: Revision;
  /** Completes a candidate before it is proved. */
  prepare?(candidate: Candidate, snapshot: Snapshot): Candidate | Promise<Candidate>;
  /** May return more to tell the model. */
  accepted(verdict: Verdict, snapshot: Snapshot, wantsFiles?: boolean): Promise<string> | undefined;
  /** The tools take `files`, with which a model asks `accepted` for the proposal's files. */
  hasFiles?: boolean;
  refused?(id: string, reason: string): void;
}

const SHOWN_HITS = 10;
const SHOWN_FIXES = 4;
/** An acceptance may bring whole files, which are of no use cut short. */
const VERDICT_LENGTH = 1_000_000;

const withFiles = {
  files: z.boolean().optional().describe("Whether an acceptance shows the four files to write"),
};

export function provingTools(open: () => Promise<Snapshot>, host: Host): Tool[] {
  const judge = async ({ files, ...submission }: Submission & { files?: boolean }): Promise<string> => {
    const snapshot = await open();
    const drafted = await candidateFrom(submission, snapshot, host.revision).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      host.refused?.(idIn(submission), reasonFor(error));
      throw new Failure(refusalOf([error.message]));
    });
    const candidate = (await host.prepare?.(drafted, snapshot)) ?? drafted;
    const result = await prove(candidate, snapshot, host.revision ? [] : await repositoryRules(snapshot));
    const { candidate: proved, proof } = result;
    const report = await reportOf(result, snapshot);
    if (proof.accepted)
      return `${report}\n\n${(await host.accepted({ submission, candidate, proved, proof }, snapshot, files)) ?? ""}`.trim();
    host.refused?.(candidate.rule.id, reasonFor(proof.reasons.join(" ")));
    return "rule" in submission ? report : `${report}\n\nThe rule was:\n${formatRule(candidate.rule)}`;
  };
  const tools = [
    tryingTool(open),
    defineTool(
      {
        name: "prove_rule",
        description:
          "Hands a rule in, once you have read its hits. It is judged on the code and the history, and accepted or refused with reasons.",
        input: host.hasFiles ? writtenRule.extend(withFiles) : writtenRule,
        answerLength: VERDICT_LENGTH,
      },
      judge,
    ),
  ];
  const description =
    "Makes a rule from code before and after a small fix, and judges it as prove_rule does.";
  const fromExamples = defineTool(
    {
      name: "prove_examples",
      description,
      input: host.hasFiles ? examples.extend(withFiles) : examples,
      answerLength: VERDICT_LENGTH,
    },
    judge,
  );
  return host.revision ? tools : [...tools, fromExamples];
}

/** The id of a rule that may be too broken to read. */
function idIn(submission: Submission): string {
  return (
    ("rule" in submission && /^id: *["']?([a-z][a-z0-9-]{0,59})["']?\s*$/m.exec(submission.rule)?.[1]) ||
    "unnamed"
  );
}

const refusalOf = (reasons: readonly string[]): string =>
  ["Refused.", ...reasons.map((reason) => `- ${reason.replace("with --fix-commit", 'in "fixes"')}`)].join(
    "\n",
  );

async function reportOf({ candidate, proof, evidence }: Proved, snapshot: Snapshot): Promise<string> {
  const { accepted, reasons, remarks, hits, conforming, backtest, fixes, misses } = proof;
  const { fixed, cameBack, reversed } = backtest;
  const caught = fixes.map(
    ({ commit, path, line, subject }) => `${commit.slice(0, 10)} ${path}:${line} ${subject}`,
  );
  const missed = await Promise.all(
    misses
      .slice(0, SHOWN_FIXES)
      .map(
        async ({ commit, path, line }) =>
          `${commit.slice(0, 10)} ${path}:${line}: ${await verdictOn(commit, candidate, snapshot, path)}`,
      ),
  );
  if (misses.length > SHOWN_FIXES) missed.push(`… and ${misses.length - SHOWN_FIXES} more.`);
  const unnoticed = remarks.flatMap((remark) =>
    remark.startsWith(UNNOTICED) ? remark.replace(UNNOTICED, "- ") : [],
  );
  const counts = conformityOf(candidate, evidence.hits, snapshot)?.counts;
  const against = counts ? ` and ${plural(conforming, "conforming site")} (${counts})` : "";
  return [
    accepted ? "Accepted." : refusalOf(reasons),
    `Today: ${plural(hits.length, "hit")}${against}. History: fixed ${fixed}, came back ${cameBack}, reversed ${reversed}.`,
    evidence.stock?.isOn === false &&
      `The stock rule \`${evidence.stock.rule}\` of ${evidence.stock.linter} reports the same, so this one is of little worth.`,
    remarks.filter((remark) => !remark.startsWith(UNNOTICED)).join(" "),
    hits.length > 0 && `It fires at:\n${sampleOf(hits, snapshot, SHOWN_HITS)}`,
    caught.length > 0 && `It catches the fixes:\n${listed(caught, SHOWN_FIXES)}`,
    missed.length > 0 && `It misses the fixes:\n${missed.join("\n")}`,
    unnoticed.length > 0 &&
      `You need not act on this. These changes to the rule pass every fixture; if one would be wrong, add a snippet that shows it:\n${unnoticed.join("\n")}`,
    accepted &&
      hits.length > 0 &&
      "The proof has not read the hits. If they are legitimate code, the rule is worthless.",
    accepted &&
      !candidate.quotation &&
      !candidate.isWritten &&
      'It has no "why", which is the first thing that a maintainer reads.',
  ]
    .filter(Boolean)
    .join("\n");
}
