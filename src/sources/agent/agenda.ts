import { groupBy } from "../../group.ts";
import type { SourceInput } from "../source.ts";
import type { Memory } from "./memory.ts";
import { normalPath } from "./reading.ts";
import { bugFixesIn, guessesAt } from "./tasks/bugs.ts";
import { fixKey, fixTasks, studiedAmong } from "./tasks/fixes.ts";
import { folderTasks } from "./tasks/folders.ts";
import { LEAD_LENGTH, leadTasks } from "./tasks/leads.ts";
import { nearMissesAmong, nearMissTask } from "./tasks/near-misses.ts";
import type { Task } from "./tasks/task.ts";
import { advises, isBuiltIn, themeTask } from "./tasks/themes.ts";

export type AgendaInput = Pick<
  SourceInput,
  "snapshot" | "leads" | "remarks" | "themes" | "prospects" | "focus" | "ask"
>;

/** Each round has this many tasks of each kind, in this order, so that the weak themes do not starve the best fixes. */
const ROUND = new Map(
  Object.entries({ theme: 3, "near miss": 3, fixes: 3, review: 2, issue: 1, discussion: 1 }),
);
/** These wait until all the rounds are over. */
const LAST = ["docs", "folder"];
const WEAK_ROUNDS = 2;
const MOST = { themes: 9, nearMisses: 18 };

/** What is left to try, in order. A person's request stands alone, and is always tried. */
export async function agendaOf(input: AgendaInput, { tasks: tried }: Memory): Promise<Task[]> {
  const { snapshot, leads, remarks } = input;
  const ask = input.ask?.trim();
  if (ask) {
    const prompt = `A maintainer asks for a rule against this mistake:\n\n${ask.slice(0, LEAD_LENGTH)}`;
    return [{ key: "ask", version: "", kind: "ask", write: async () => prompt }];
  }
  const focus = normalPath(input.focus || undefined);
  const all = [
    ...(await bugTasks(input, focus, (key) => tried[key]?.settled !== undefined)),
    ...leadTasks(leads, remarks),
    ...folderTasks(snapshot, focus),
  ];
  const isOpen = ({ key, version }: Task): boolean => tried[key]?.settled !== version;
  const shown = new Set([
    ...Object.keys(tried).filter((key) => tried[key]?.settled !== undefined),
    ...all.flatMap((task) => (isOpen(task) ? [] : (task.shows ?? []))),
  ]);
  const settled = groupBy(
    Object.values(tried).filter((one) => one.settled !== undefined),
    ({ kind }) => kind,
  );
  const kinds = [...ROUND.keys(), ...LAST];
  return [...groupBy(all.filter(isOpen), ({ kind }) => kind)]
    .sort(([a], [b]) => kinds.indexOf(a) - kinds.indexOf(b))
    .flatMap(([kind, tasks]) =>
      tasks.map((task, index) => ({
        task,
        // What a run began and could not end goes behind the other bugs, so that it blocks none of them.
        stage: LAST.indexOf(kind),
        lastRun: tried[task.key]?.settled === undefined ? (tried[task.key]?.run ?? 0) : 0,
        round:
          Math.floor(((settled.get(kind)?.length ?? 0) + index) / (ROUND.get(kind) ?? 1)) +
          (task.isWeak ? WEAK_ROUNDS : 0),
      })),
    )
    .sort((a, b) => a.lastRun - b.lastRun || a.stage - b.stage || a.round - b.round)
    .map(({ task }) => task)
    .filter(({ kind, shows = [] }) => addsTo(shown, shows) || kind !== "theme");
}

/** Notes some fixes as shown, and tells whether at least half of them are new. */
function addsTo(shown: Set<string>, fixes: readonly string[]): boolean {
  const fresh = fixes.filter((key) => !shown.has(key));
  for (const key of fresh) shown.add(key);
  return fresh.length * 2 >= fixes.length;
}

async function bugTasks(
  { snapshot, themes: all = [], prospects = [] }: AgendaInput,
  focus: string,
  isSettled: (key: string) => boolean,
): Promise<Task[]> {
  const fixes = bugFixesIn(snapshot, focus);
  const byId = new Map(fixes.map((commit) => [commit.id, commit]));
  const specific = all
    .map((theme) => ({ theme, own: theme.commits.flatMap(({ commit }) => byId.get(commit) ?? []) }))
    .filter(({ theme, own }) => own.length > 1 && !isBuiltIn(theme, own));
  // `.Lock` and `.Unlock` are one theme, and take one place.
  const taken = new Set<string>();
  const themes = specific.filter(({ own }) => addsTo(taken, own.map(fixKey))).slice(0, MOST.themes);
  const studied = studiedAmong(fixes, snapshot);
  const guesses = await guessesAt(fixes, new Set(studied), prospects, snapshot);
  const recurring = nearMissesAmong(guesses);
  const nearMisses = recurring
    .filter((guess) => !themes.some(({ theme }) => advises(guess, theme)))
    .slice(0, MOST.nearMisses);
  const groups = [
    themes.map(({ theme, own }) => ({ task: themeTask(theme, own, recurring, snapshot), own })),
    nearMisses.map((guess) => ({ task: nearMissTask(guess, snapshot), own: guess.fixes })),
  ].map((group) => group.sort((a, b) => Number(a.task.isWeak) - Number(b.task.isWeak)));
  const early = groups.flatMap((group) =>
    group.filter(({ task }) => !task.isWeak).slice(0, ROUND.get("theme")),
  );
  // Only the first round is sure to be reached, so a fix that a later task shows may come up sooner by itself.
  const shown = new Set(early.flatMap(({ own }) => own));
  const unexplained = studied.filter((commit) => !shown.has(commit) && !isSettled(fixKey(commit)));
  return [...groups.flat().map(({ task }) => task), ...fixTasks(unexplained, guesses, snapshot)];
}
