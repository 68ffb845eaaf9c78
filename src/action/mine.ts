import { existsSync } from "node:fs";
import { z } from "zod";
import { notesOn, type Outcome, runBot } from "../bot/bot.ts";
import { answerCommands } from "../bot/commands/answer.ts";
import type { Tools } from "../bot/commands/change.ts";
import { disclosureFor, discreetMiner } from "../bot/disclosure.ts";
import { openRun } from "../bot/open.ts";
import { summaryOf } from "../bot/summary.ts";
import { noteLine } from "../bot/wanted.ts";
import { openSnapshot } from "../evidence/snapshot.ts";
import { Failure } from "../failure.ts";
import { type Cache, openCache } from "../files/cache.ts";
import { deepen } from "../git/remote.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { connect, connectionFrom, type GitHub } from "../github/client.ts";
import { currentEvent } from "../github/event.ts";
import { parseShard } from "../history/shard.ts";
import { type MineOptions, minerFor, readShard } from "../mine/mine.ts";
import type { Miner } from "../mine/miner.ts";
import { assertModelChoice, type ModelChoice } from "../model/choice.ts";
import { runUpkeep } from "../upkeep/run.ts";
import { plural } from "../words.ts";
import { assertAssistantInputs, prepareAssistant } from "./assistant.ts";
import { type Job, modelOf, runAction } from "./runner.ts";
import { openWorkspace } from "./workspace.ts";

/** How many proposals a person sees who started the run to look. */
const SHOWN = 10;

interface Task {
  job: Job;
  repository: Repository;
  options: { log: Job["log"]; cache: Cache; timeBudget?: number; model?: ModelChoice };
}

type Result = Pick<Outcome, "notes" | "mined">;

await runAction(async (job) => {
  const dryRun = job.flag("dry-run");
  const shard = job.input("shard") ? parseShard(job.input("shard")) : undefined;
  const model = modelOf(job);
  if (model) assertModelChoice(model);
  if (job.input("ask") && !model) throw new Failure('The input "ask" needs a model. Set the input "model".');
  const isForAssistant = job.flag("assistant");
  if (isForAssistant) assertAssistantInputs(job);
  if (!job.token && !dryRun && !shard && !isForAssistant) {
    throw new Failure('The input "token" is empty. Give a token, or set "dry-run" to true.');
  }
  const timeBudget = secondsOf(job.input("time-budget"));
  const connection = connectionFrom(process.env, job.token);
  const repository = await wholeHistory(job, connection.serverUrl);
  const cache = openCache(repository.gitDir, { cacheDir: job.input("cache-dir") }, job.log);
  const task: Task = { job, repository, options: { log: job.log, cache, timeBudget, model } };
  if (shard) {
    const { read, unread } = await readShard(repository, shard, task.options);
    job.log.info(`The shard has ${plural(read, "commit")} in the cache, and ${unread} left to read.`);
    job.output("partial", unread > 0);
    return;
  }

  const github = job.token ? connect(connection, job.log) : undefined;
  if (isForAssistant) {
    const text = await prepareAssistant(job, repository, { ...task.options, github });
    job.log.info(text);
    return job.summary(text);
  }
  const isComment = currentEvent().name === "issue_comment";
  const result = isComment
    ? await answer(task, dryRun ? undefined : github)
    : await propose(task, github, dryRun);
  for (const note of result.notes) job.log.info(noteLine(note));
  const url = `${connection.serverUrl}/${connection.repository}`;
  job.summary(...summaryOf(result, { url, head: await resolveCommit(repository, "HEAD") }));
  job.output("partial", result.mined?.partial ?? false);
});

function secondsOf(text: string): number | undefined {
  if (text === "") return undefined;
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new Failure(`The input "time-budget" is "${text}". Give a number of seconds, such as 1500.`);
}

async function wholeHistory(job: Job, serverUrl: string): Promise<Repository> {
  const repository = await openWorkspace(job);
  if (!repository.shallow) return repository;
  job.log.info("The checkout is shallow, so its history is fetched first.");
  return deepen(repository, { serverUrl, token: job.token });
}

function publicMiner(repository: Repository, options: MineOptions, github: GitHub | undefined): Miner {
  return discreetMiner(
    minerFor(repository, options),
    disclosureFor(repository, github, currentEvent().payload),
  );
}

/** A job that kept no candidate uploads no artifact, and then there is no folder. */
function candidatesOf(job: Job): string | undefined {
  const folder = job.input("candidates");
  if (folder && existsSync(folder)) return folder;
  if (folder) job.log.info(`There are no candidates: the folder ${folder} does not exist.`);
  return undefined;
}

async function propose(
  { job, repository, options }: Task,
  github: GitHub | undefined,
  dryRun: boolean,
): Promise<Result> {
  const [focus, fromCommit, ask, pick] = ["focus", "from-commit", "ask", "pick"].map(
    (name) => job.input(name) || undefined,
  );
  const candidates = candidatesOf(job);
  const miner = publicMiner(
    repository,
    { ...options, focus, fromCommit, ask, pick, candidates, github },
    github,
  );
  if (!github) {
    const mined = await miner.mine({ max: SHOWN, known: [], takenAdrPaths: [] });
    return { mined, notes: notesOn(mined) };
  }
  const isAimed = Boolean(focus ?? fromCommit ?? ask ?? pick);
  const run = await openRun(github, repository, { ...options, dryRun });
  const outcome = await runBot(run, miner, {
    pick,
    shown: dryRun || isAimed ? SHOWN : 0,
    upkeep: isAimed ? undefined : runUpkeep,
  });
  const [pull] = outcome.opened;
  if (pull) {
    job.output("pull-request-number", pull.number);
    job.output("pull-request-url", pull.url);
  }
  return outcome;
}

async function answer({ repository, options }: Task, github: GitHub | undefined): Promise<Result> {
  if (!github) return { notes: [{ text: "A dry run answers no commands." }] };
  // A proof on a part of the history would put wrong figures into the ADR.
  const { reprove } = publicMiner(repository, { ...options, timeBudget: undefined }, github);
  const { model } = options;
  const tools: Tools = {
    reprove,
    revise:
      model &&
      (async (request) => {
        const { reviseProposal } = await import("../sources/agent/revise.ts");
        return reviseProposal(model, await openSnapshot(repository, options), request);
      }),
  };
  const { data } = z.object({ issue: z.object({ number: z.int() }) }).safeParse(currentEvent().payload);
  const notes = await answerCommands(await openRun(github, repository, options), tools, data?.issue.number);
  return {
    notes: notes.length > 0 ? notes : [{ text: "No proposal has a command that waits for an answer." }],
  };
}
