import { createHash } from "node:crypto";
import { z } from "zod";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { attemptAsync, Failure } from "../../failure.ts";
import type { Budget } from "../../model/budget.ts";
import type { ModelChoice } from "../../model/choice.ts";
import { converse } from "../../model/converse.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import type { Proved } from "../../prove/prove.ts";
import { formatRule } from "../../rule/write.ts";
import { historyTools } from "../../sources/agent/history.ts";
import { readingTools } from "../../sources/agent/reading.ts";
import { assertConfirmed } from "../../sources/agent/words.ts";
import { narrowingSchema, proveNarrower, withNarrowing } from "./narrow.ts";
import type { Opinion } from "./opinion.ts";
import { promptFor, SYSTEM } from "./prompt.ts";

/** A proved candidate as the opinion leaves it. */
export type Judged = Proved & { opinion: Opinion };

const MAX_STEPS = 8;
const MEMORY = "opinions";
const REMEMBERED = 200;

const reason = z
  .string()
  .trim()
  .min(10)
  .max(300)
  .describe(
    "For the maintainers: one sentence on what you saw, with no count or link, and code in backticks",
  );
const fault = z.enum(["legitimate-hits", "unrelated-fixes", "one-spot", "cannot-compile"]);

const answers = {
  keep: z.object({ reason }),
  narrow: narrowingSchema.extend({ reason }),
  veto: z.object({ fault, reason }),
};
const answerSchema = z.discriminatedUnion("verdict", [
  answers.keep.extend({ verdict: z.literal("keep") }),
  answers.narrow.extend({ verdict: z.literal("narrow") }),
  answers.veto.extend({ verdict: z.literal("veto") }),
]);
type Answer = z.output<typeof answerSchema>;

const memorySchema = z.array(z.tuple([z.string(), answerSchema]));

/**
 * What the model makes of one proposal, or a sentence on why it says nothing.
 * It is asked again only once the rule, its hits or its fixes have changed.
 */
export async function askOpinion(
  model: ModelChoice,
  proved: Proved,
  snapshot: Snapshot,
  budget: Budget,
): Promise<Judged | { failure: string }> {
  const memory = new Map(memorySchema.safeParse(snapshot.cache.read(MEMORY)).data);
  const key = keyOf(model, proved);
  const earlier = memory.get(key);
  const recalled = earlier && (await attemptAsync(() => judged(model, earlier, proved, snapshot)));
  if (recalled && !(recalled instanceof Failure)) return recalled;
  if (budget.hasFailed) return { failure: "It had failed before." };

  let result: Judged | undefined;
  const take = async (answer: Answer): Promise<string> => {
    result = await judged(model, answer, proved, snapshot);
    snapshot.cache.write(MEMORY, [...memory.set(key, answer)].slice(-REMEMBERED));
    return "Taken.";
  };
  const open = async (): Promise<Snapshot> => snapshot;
  const tools = [...verdictTools(take), ...readingTools(open), ...historyTools(open)];
  const prompt = await promptFor(proved, snapshot);
  snapshot.log.progress(`Asking ${model.name} about ${proved.candidate.rule.id}`);
  const isDone = (): boolean => result !== undefined;
  const ending = await converse(
    model,
    { system: SYSTEM, prompt, tools, maxSteps: MAX_STEPS, isDone },
    budget,
  );
  return result ?? { failure: ending.kind === "done" ? "It gave no verdict." : ending.reason };
}

/** A fingerprint stays when its line moves. */
function keyOf({ name }: ModelChoice, { candidate, proof }: Proved): string {
  const hits = proof.hits.map(({ fingerprint }) => fingerprint).sort();
  const fixes = proof.fixes.map(({ commit }) => commit).sort();
  const parts = [name, SYSTEM, formatRule(candidate.rule), hits, fixes];
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

function verdictTools(take: (answer: Answer) => Promise<string>): Tool[] {
  return [
    defineTool(
      { name: "keep_rule", description: "Lets the rule be proposed as it is.", input: answers.keep },
      (input) => take({ ...input, verdict: "keep" }),
    ),
    defineTool(
      {
        name: "narrow_rule",
        description: "Spares the legitimate hits. The narrower rule is proposed if the proof accepts it.",
        input: answers.narrow,
      },
      (input) => take({ ...input, verdict: "narrow" }),
    ),
    defineTool(
      { name: "veto_rule", description: "Keeps the rule from being proposed.", input: answers.veto },
      (input) => take({ ...input, verdict: "veto" }),
    ),
  ];
}

/** Fails, in words for the model, on an answer that the evidence contradicts. */
async function judged(
  model: ModelChoice,
  answer: Answer,
  proved: Proved,
  snapshot: Snapshot,
): Promise<Judged> {
  const { candidate, proof } = proved;
  const changed = answer.verdict === "narrow" ? withNarrowing(candidate, answer) : candidate;
  const known = [
    formatRule(candidate.rule),
    ...candidate.fixtures.flatMap(({ valid, invalid, fixes = [] }) => [
      ...valid,
      ...invalid,
      ...fixes.flatMap(({ before, after }) => [before, after]),
    ]),
    ...proof.fixes.map(({ commit, path, line }) => `${commit} ${path}:${line}`),
    ...proof.hits.map(({ path, line }) => `${path}:${line}`),
  ];
  await assertConfirmed(answer.reason, changed, snapshot, known.join("\n"));

  const opinion: Opinion = {
    model: model.name,
    verdict: answer.verdict,
    reason: answer.reason.replace(/\s+/g, " "),
  };
  if (answer.verdict === "keep") return { ...proved, opinion };
  if (answer.verdict === "narrow") {
    const blindSpots = [...changed.blindSpots, `A model narrowed it: ${opinion.reason}`];
    return { ...(await proveNarrower({ ...changed, blindSpots }, proved, snapshot)), opinion };
  }
  const objection = {
    "legitimate-hits": proof.hits.length === 0 && "The rule has no hit.",
    "unrelated-fixes": proof.fixes.length < 2 && "The rule has fewer than two fixes.",
    "one-spot": false,
    "cannot-compile": proof.hits.length > 0 && "The old form stands in today's code, at the hits.",
  }[answer.fault];
  if (objection) throw new Failure(`That cannot be its fault. ${objection}`);
  return { ...proved, opinion: { ...opinion, fault: answer.fault } };
}
