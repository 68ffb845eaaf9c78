import type { Snapshot } from "../../evidence/snapshot.ts";
import { attemptAsync, Failure } from "../../failure.ts";
import { lackOf, spendOf } from "../../model/budget.ts";
import type { ModelChoice } from "../../model/choice.ts";
import type { Candidate, Mention, Rejection } from "../../rule/candidate.ts";
import { plural } from "../../words.ts";
import type { SourceInput, Suggested } from "../source.ts";
import { agendaOf } from "./agenda.ts";
import { attempt } from "./attempt.ts";
import { lintersNote } from "./linters.ts";
import { type Memory, noteTask, readMemory, writeMemory } from "./memory.ts";
import { runBudget } from "./run-budget.ts";
import { candidateFrom } from "./submission.ts";
import { promptOf, type Task } from "./tasks/task.ts";

/** Takes up the agenda's first tasks. Whatever the model does, the rules that were accepted so far are returned. */
export async function runAgent(model: ModelChoice, input: SourceInput): Promise<Suggested> {
  const { snapshot } = input;
  const { cache, config, log } = snapshot;
  const budget = runBudget(snapshot, input.deadline);
  const memory = readMemory(cache, model, config.agent.maxReplyTokens);
  const agenda = await agendaOf(input, memory);
  const linters = await lintersNote(snapshot);
  const earlier = await remembered(memory, snapshot);
  const found = new Map<string, Candidate>();
  const rejected = new Map<string, Rejection>();
  const troubles = new Set<string>();
  memory.runs++;
  let taken = 0;

  for (const task of agenda) {
    if (taken === config.agent.maxTasks) break;
    const lack = lackOf(budget);
    if (lack) {
      troubles.add(`It ran out of ${lack}.`);
      break;
    }
    const prompt = await promptOf(task, input.remarks);
    if (prompt === undefined) continue;
    log.progress(`Asking ${model.name}: task ${++taken}`);
    const prepare = (candidate: Candidate): Candidate => ({
      ...citing(candidate, mentionFor(candidate, task)),
      ...(task.kind === "ask" && { isAskedFor: true }),
    });
    const { ending, accepted, refused, used } = await attempt(model, snapshot, budget, {
      prompt: `${prompt}\n\n${linters}`,
      prepare,
    });
    if (accepted) {
      const { candidate, submission } = accepted;
      const { id } = candidate.rule;
      found.set(id, candidate);
      memory.rules = [
        ...memory.rules.filter((one) => one.id !== id),
        { id, submission, mention: candidate.mentions?.[0] },
      ];
    } else if (refused) rejected.set(refused.id, refused);
    const outcome = accepted ? "a rule was accepted" : refused ? "its rule was refused" : "no rule";
    log.info(`Task ${taken} (${task.key}): ${outcome}. Tools used: ${used.join(", ") || "none"}.`);
    const mayGoOn = ending.kind !== "spent" && ending.kind !== "failed";
    // What a task shows can be declined on sight, but a folder or a request takes a look.
    const isUnseen = ending.kind === "done" && used.length === 0 && ["folder", "ask"].includes(task.kind);
    // What is not settled goes to the back, so that a task which a server always refuses blocks no other.
    noteTask(
      memory,
      task,
      mayGoOn && !isUnseen && ending.kind !== "interrupted",
      ending.kind === "cut" ? config.agent.maxReplyTokens : undefined,
    );
    writeMemory(cache, model, memory);
    if (isUnseen) troubles.add("It called no tool. Check that the model and its server support tool calls.");
    if (ending.kind !== "done") troubles.add(ending.reason);
    if (!mayGoOn) break;
  }

  if (troubles.size > 0) log.warn(`The model ${model.name} did not finish. ${[...troubles].join(" ")}`);
  const summary =
    agenda.length === 0
      ? `The model ${model.name} was not asked: it has seen every lead and every file.`
      : `The model ${model.name} took up ${taken} of ${plural(agenda.length, "task")}, and the proof accepted ${found.size} of its rules. Spent: ${spendOf(budget)}.`;
  return {
    candidates: [...found.values(), ...earlier.filter(({ rule }) => !found.has(rule.id))],
    rejected: [...rejected.values()].filter(({ id }) => !found.has(id)),
    notes: [[summary, ...troubles].join(" ")],
  };
}

/** The rules of earlier runs. `mine` proves them anew, and passes over those that were proposed since. */
async function remembered({ rules }: Memory, snapshot: Snapshot): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const { submission, mention } of rules) {
    const candidate = await attemptAsync(() => candidateFrom(submission, snapshot));
    // The cited lines have moved since.
    if (!(candidate instanceof Failure))
      candidates.push({ ...citing(candidate, mention), citedHits: undefined });
  }
  return candidates;
}

const citing = (candidate: Candidate, mention: Mention | undefined): Candidate =>
  mention ? { ...candidate, mentions: [mention] } : candidate;

/** A lead is evidence only for a rule about something that it names. */
function mentionFor({ fixtures, rule }: Candidate, { lead }: Task): Mention | undefined {
  const namesIn = (text: string): Set<string> => new Set(text.match(/[\p{L}_][\p{L}\p{N}_]{3,}/gu));
  const [{ rule: query, utils, constraints, fix }] = rule.documents;
  const ruled = namesIn(JSON.stringify([query, utils, constraints, fix]));
  const shown = namesIn(fixtures.flatMap(({ valid, invalid }) => [...valid, ...invalid]).join("\n"));
  return [...namesIn(lead?.text ?? "")].some((name) => ruled.has(name) && shown.has(name))
    ? lead?.mention
    : undefined;
}
