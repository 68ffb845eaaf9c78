import { openRepository } from "../src/git/repository.ts";
import { commitTree } from "../src/git/trees.ts";
import { silentLog } from "../src/log.ts";
import { draftOfCommit } from "../src/new/generalise.ts";
import type { Rule } from "../src/rule/rule.ts";
import { scan } from "../src/scan/scan.ts";
import type { Corpus } from "./clones.ts";
import { proposalsAt, readCorpus } from "./mining.ts";
import { shareOf, table } from "./run.ts";

/** A bug that was fixed at `fix`, and again at `later`, in whose parent it stands on `lines` of `path`. */
interface Pair {
  repo: string;
  name: string;
  fix: string;
  later: string;
  path: string;
  lines: [number, number];
}

export const PAIR_SETS = ["first", "open", "aside"];
const MOST_HITS = 30;
const TOP = 20;

/** Whether the rule reports the later bug, and less in that file once it is fixed. */
async function catches(
  rule: Rule,
  { later, path, lines: [from, to] }: Pair,
  folder: string,
): Promise<boolean> {
  const repository = await openRepository(folder);
  const [before, after] = await Promise.all(
    [`${later}^`, later].map(
      async (revision) =>
        (await scan(await commitTree(repository, revision), [rule], { paths: [path] })).findings,
    ),
  );
  return (
    (before ?? []).some(({ line, endLine }) => line <= to && endLine >= from) &&
    (after ?? []).length < (before ?? []).length
  );
}

/** `new --from-commit` on the first fix, run where the later bug still stands. */
async function fromCommit(pair: Pair, folder: string): Promise<[isCaught: boolean, note: string]> {
  const repository = await openRepository(folder);
  const draft = await draftOfCommit("learned", repository, { revision: pair.fix }, silentLog);
  if ("reason" in draft) return [false, "no rule"];
  const hits = (await scan(await commitTree(repository, "HEAD"), [draft.rule])).findings.length;
  return [hits <= MOST_HITS && (await catches(draft.rule, pair, folder)), `${draft.title} (${hits})`];
}

async function byMining(
  pair: Pair,
  folder: string,
  corpus: Corpus,
): Promise<[isCaught: boolean, note: string]> {
  const { chosen } = await proposalsAt(corpus, { repo: pair.repo, commit: `${pair.later}^` }, TOP, {
    sources: ["history"],
  });
  for (const [index, { candidate }] of chosen.entries())
    if (await catches(candidate.rule, pair, folder)) return [true, `${index + 1}. ${candidate.rule.id}`];
  return [false, ""];
}

export async function measurePairs(
  corpus: Corpus,
  how: "new" | "mine",
  sets: readonly string[],
): Promise<string> {
  const rows: string[][] = [];
  for (const set of sets) {
    const results: boolean[] = [];
    for (const pair of readCorpus<Record<string, Pair[]>>("pairs")[set] ?? []) {
      const folder = corpus.open({ repo: pair.repo, commit: `${pair.later}^` });
      if (!folder) continue;
      const [isCaught, note] = await (how === "new"
        ? fromCommit(pair, folder)
        : byMining(pair, folder, corpus));
      results.push(isCaught);
      // The pairs that were set aside stay unread.
      console.error(
        set === "aside"
          ? pair.repo
          : `${isCaught ? "+" : "-"} ${pair.repo} ${pair.fix.slice(0, 8)} ${pair.name}: ${note}`,
      );
    }
    rows.push([set, shareOf(results)]);
  }
  return table(
    ["Pairs", how === "new" ? "Caught by `new --from-commit`" : `In the top ${TOP} of \`mine\``],
    rows,
  );
}
