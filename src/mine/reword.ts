import { z } from "zod";
import { readAdr } from "../adr/read.ts";
import { statedSeverities } from "../adr/rule.ts";
import { SECTIONS } from "../config/gate.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import { Failure } from "../failure.ts";
import { lackOf, spendOf } from "../model/budget.ts";
import type { ModelChoice } from "../model/choice.ts";
import { linksIn, unconfirmed } from "../model/claims.ts";
import { converse, quoted, UNTRUSTED } from "../model/converse.ts";
import { defineTool } from "../model/tool.ts";
import { runBudget } from "../sources/agent/run-budget.ts";
import { isFileName } from "../sources/agent/words.ts";
import type { Proposal } from "./proposal.ts";

const HEADINGS = {
  context: "Context",
  decision: "Decision",
  alternatives: "Alternatives Considered",
  consequences: "Consequences",
} as const;
type Words = Partial<Record<(typeof SECTIONS)[number], string>>;

const MAX_STEPS = 3;

const SYSTEM = `You edit the draft of an architecture decision record (ADR) for a lint rule, so that a busy maintainer grasps it in a minute.
Call reword_adr with those sections that you can make clearer. Keep every fact, link, code block and TODO mark. Add no fact, reason, number, path, name or link, and no heading. If the draft reads well, answer "Keep".
${UNTRUSTED}`;

const section = z.string().trim().min(1).max(8000).optional().describe("Markdown, without the heading");

/** The proposal with its ADR in a model's words, or as it was if those words claim anything new. */
export async function rewordAdr(
  model: ModelChoice,
  proposal: Proposal,
  snapshot: Snapshot,
): Promise<Proposal> {
  const { adr } = proposal.files;
  const budget = runBudget(snapshot);
  if (budget.hasFailed || lackOf(budget)) return proposal;
  let content: string | undefined;
  const reword = defineTool(
    {
      name: "reword_adr",
      description: "Replaces sections of the ADR. A section that is left out stays as it is.",
      input: z.object({ context: section, decision: section, alternatives: section, consequences: section }),
    },
    (words) => {
      content = reworded(proposal, words, snapshot);
      return "Reworded.";
    },
  );
  const prompt = quoted("draft", adr.content);
  const ending = await converse(
    model,
    { system: SYSTEM, prompt, tools: [reword], maxSteps: MAX_STEPS, isDone: () => content !== undefined },
    budget,
  );
  if (ending.kind !== "done") snapshot.log.warn(`${model.name} did not reword the ADR. ${ending.reason}`);
  else
    snapshot.log.info(
      `${model.name} ${content ? "reworded" : "kept"} the ADR. Spent in all: ${spendOf(budget)}.`,
    );
  return content ? { ...proposal, files: { ...proposal.files, adr: { ...adr, content } } } : proposal;
}

function reworded({ id, files, proof }: Proposal, words: Words, { config }: Snapshot): string {
  const { fixes, hits, conforming, backtest } = proof;
  const draft = files.adr.content;
  const known = [
    draft,
    [fixes.length, hits.length, conforming, ...Object.values(backtest)].join(" "),
    ...fixes.map(({ commit, date, path }) => `${commit} ${date} ${path}`),
    ...hits.map(({ path }) => path),
  ].join("\n");
  let content = draft;
  for (const name of SECTIONS) {
    const given = words[name]?.replace(/\r\n?/g, "\n");
    const bounds = new RegExp(`(?<=^## ${HEADINGS[name]}\n\n).*?(?=\n\n## |\n?(?!.))`, "ms");
    const old = bounds.exec(content)?.[0];
    if (given === undefined || old === undefined) continue;
    const problem = sectionProblem(old, given, known, files.rule.content);
    if (problem) throw new Failure(`Not taken: "${name}" ${problem}`);
    content = content.replace(bounds, () => given);
  }
  const [before, after] = [draft, content].map((text) => {
    const adr = readAdr(text, files.adr.path, config.adr);
    return JSON.stringify([
      adr.title,
      adr.status,
      adr.sections,
      adr.marks,
      statedSeverities(adr, [id]).get(id),
    ]);
  });
  if (before === after) return content;
  throw new Failure(
    "Not taken: each section needs real content, and the status, the severity and the TODO marks must stay.",
  );
}

function sectionProblem(old: string, given: string, known: string, rule: string): string | undefined {
  const blocksIn = (text: string): string =>
    text.match(/^ *(`{3,}|~{3,}).*?(^ *\1|(?!.))/gms)?.join("\n") ?? "";
  if (blocksIn(old) !== blocksIn(given)) return "must keep its code blocks as they are, and gain none.";
  const kept = new Set(old.split("\n"));
  const added = given
    .split("\n")
    .filter((line) => !kept.has(line))
    .join("\n");
  if (/^ *(#{1,6}\s|[-=]{2,} *$)|!\[/m.test(added)) return "may gain no heading and no image.";
  const names = [...added.matchAll(/`([^`\n]+)`/g)]
    .map(([, name = ""]) => name)
    .filter((name) => !known.includes(name) && !rule.includes(name));
  const claims = [...new Set([...unconfirmed(added, known, isFileName), ...names])];
  if (claims.length > 0) return `has what neither the draft nor the proof has: ${claims.join(", ")}`;
  const lost = linksIn(old).filter((link) => !given.includes(link.replace(/[.,;:]+$/, "")));
  return lost.length > 0 ? `must keep its links: ${lost.join(", ")}` : undefined;
}
