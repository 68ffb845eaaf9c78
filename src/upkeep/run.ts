import { proposeAmendments } from "../bot/amend.ts";
import type { Amendment } from "../bot/amendment.ts";
import type { Note, Run } from "../bot/wanted.ts";
import { openProject } from "../check/project.ts";
import { amendmentOf } from "./amendment.ts";
import { burnDown } from "./burn-down.ts";
import { goneSubjects } from "./gone.ts";
import { readHealth } from "./health.ts";
import { needOf } from "./need.ts";
import { tidy } from "./tidy.ts";
import { upstreamUpdates } from "./upstream/propose.ts";
import { ruleHistory } from "./versions.ts";

/** In milliseconds. Where the history is too long for that, fewer subjects are seen to be gone. */
const READING_TIME = 180_000;

/** Looks after the installed rules: keeps the upkeep pull request, and proposes what their health calls for. */
export async function runUpkeep(run: Run): Promise<Note[]> {
  const { github, cache, log } = run;
  const { repository, tree, config } = run.checkout;
  if ((await ruleHistory(repository, tree.commit)).length === 0) return [];
  // Opened as bare, it is read from `HEAD`. What is not committed is not on GitHub.
  const project = await openProject({ ...repository, bare: true });
  const notes = config.upkeep.pullRequest ? await tidy(run, project) : [];
  if (config.upkeep.burnDown) notes.push(...(await burnDown(run, project)));

  const healths = config.upkeep.propose.length > 0 ? await readHealth(project, tree, { cache, log }) : [];
  const gone = await goneSubjects(project, healths, { cache, log, deadline: Date.now() + READING_TIME });
  const amendments: Amendment[] = [];
  for (const health of healths) {
    const need = needOf(health, gone.get(health.rule.id) ?? [], config.upkeep);
    if (!need) continue;
    const made = await amendmentOf(project, health, need, github.url);
    if ("reason" in made)
      notes.push({ text: `Cannot propose to ${need.kind} \`${made.id}\`. ${made.reason}` });
    else amendments.push(made);
  }
  // A rule that hinders people is more pressing than one that could be stricter.
  amendments.sort((a, b) => Number(a.kind === "raise") - Number(b.kind === "raise"));
  if (config.upkeep.propose.includes("update"))
    amendments.push(...(await upstreamUpdates(run, project, notes)));
  return [...notes, ...(await proposeAmendments(run, amendments))];
}
