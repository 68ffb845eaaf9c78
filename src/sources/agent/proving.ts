import { z } from "zod";
import { focusOfDocuments } from "../../evidence/focus.ts";
import { repositoryRules } from "../../evidence/known.ts";
import { Searcher } from "../../evidence/searcher.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import type { Proof } from "../../prove/proof.ts";
import { prove } from "../../prove/prove.ts";
import type { Candidate, Place } from "../../rule/candidate.ts";
import type { Rule } from "../../rule/rule.ts";
import { formatRule } from "../../rule/write.ts";
import { plural } from "../../words.ts";
import { listed } from "./reading.ts";
import {
  candidateFrom,
  examples,
  type Revision,
  readRule,
  ruleText,
  type Submission,
  writtenRule,
} from "./submission.ts";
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
  accepted(verdict: Verdict, snapshot: Snapshot): Promise<string> | undefined;
  refused?(id: string, reason: string): void;
}

const SHOWN_HITS = 15;
const SHOWN_FIXES = 5;
/** An acceptance may bring whole files, which are of no use cut short. */
const VERDICT_LENGTH = 1_000_000;

export function provingTools(open: () => Promise<Snapshot>, host: Host): Tool[] {
  const judge = async (submission: Submission): Promise<string> => {
    const snapshot = await open();
    const drafted = await candidateFrom(submission, snapshot, host.revision).catch((error: unknown) => {
      if (error instanceof Failure) host.refused?.(idIn(submission), reasonFor(error));
      throw error;
    });
    const candidate = (await host.prepare?.(drafted, snapshot)) ?? drafted;
    const { candidate: proved, proof } = await prove(
      candidate,
      snapshot,
      host.revision ? [] : await repositoryRules(snapshot),
    );
    const report = reportOf(proof, snapshot);
    if (proof.accepted)
      return `${report}\n\n${(await host.accepted({ submission, candidate, proved, proof }, snapshot)) ?? ""}`.trim();
    host.refused?.(candidate.rule.id, reasonFor(proof.reasons.join(" ")));
    return "rule" in submission ? report : `${report}\n\nThe rule was:\n${formatRule(candidate.rule)}`;
  };
  const tools = [
    defineTool(
      {
        name: "try_rule",
        description: "Shows where a rule fires in today's production code. It proves nothing.",
        input: z.object({ rule: ruleText }),
      },
      async ({ rule }) => {
        const snapshot = await open();
        const hits = await hitsOf(readRule(rule), snapshot);
        return `${plural(hits.length, "hit")}.\n${linesAt(hits, snapshot)}`.trim();
      },
    ),
    defineTool(
      {
        name: "prove_rule",
        description:
          "Judges a rule on the repository's code and history. It is accepted, or refused with reasons and counter-examples.",
        input: writtenRule,
        answerLength: VERDICT_LENGTH,
      },
      judge,
    ),
  ];
  const description =
    "Makes a rule from code before and after a small fix, and judges it as prove_rule does.";
  const fromExamples = defineTool(
    { name: "prove_examples", description, input: examples, answerLength: VERDICT_LENGTH },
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

async function hitsOf(rule: Rule, snapshot: Snapshot): Promise<Place[]> {
  return new Searcher(rule, focusOfDocuments(rule.documents, false)).estimate(snapshot);
}

function reportOf(proof: Proof, snapshot: Snapshot): string {
  const { accepted, reasons, remarks, hits, conforming, backtest, fixes, misses } = proof;
  const { fixed, cameBack, reversed } = backtest;
  const caught = fixes.map(
    ({ commit, path, line, subject }) => `${commit.slice(0, 12)} ${path}:${line} ${subject}`,
  );
  const missed = misses.map(({ commit, path, line }) => `${commit.slice(0, 12)} ${path}:${line}`);
  return [
    accepted ? "Accepted." : `Refused.\n${reasons.map((reason) => `- ${reason}`).join("\n")}`,
    remarks.join(" "),
    `Today: ${plural(hits.length, "hit")} and ${plural(conforming, "conforming site")}. History: fixed ${fixed}, came back ${cameBack}, reversed ${reversed}.`,
    hits.length > 0 && `It fires at:\n${linesAt(hits, snapshot)}`,
    caught.length > 0 && `It catches the fixes:\n${listed(caught, SHOWN_FIXES)}`,
    missed.length > 0 && `It misses the fixes:\n${listed(missed, SHOWN_FIXES)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** An even sample, since the first places all lie in one folder and show one kind of counter-example. */
function linesAt(places: readonly Place[], { sources }: Snapshot): string {
  const stride = Math.ceil(places.length / SHOWN_HITS);
  const lines = places
    .filter((_, index) => index % stride === 0)
    .map(({ path, line }) => `${path}:${line}: ${sources.get(path)?.split("\n")[line - 1]?.trim() ?? ""}`);
  return (
    listed(lines, SHOWN_HITS) +
    (lines.length < places.length ? `\n… and ${places.length - lines.length} more.` : "")
  );
}
