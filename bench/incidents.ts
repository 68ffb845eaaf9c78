import { openHead } from "../src/evidence/snapshot.ts";
import { noCache } from "../src/files/cache.ts";
import { openRepository } from "../src/git/repository.ts";
import { silentLog } from "../src/log.ts";
import { learnFromCommit } from "../src/sources/examples/incident.ts";
import { type Corpus, nameOf, type Pin } from "./clones.ts";
import { readCorpus } from "./mining.ts";
import { shareOf, table } from "./run.ts";

/** A bug's fix, with the grade of each rule's title: 2 is the bug, 1 is too narrow or too wide, and 0 is something else. */
interface Incident extends Pin {
  grades: Record<string, number>;
}

/** Whether the rule that `new --from-commit` takes, right after a fix, is the bug that was fixed. */
export async function measureIncidents(corpus: Corpus): Promise<string> {
  const taken: { grade: number; isDoubtful: boolean; hasRight: boolean }[] = [];
  for (const { grades, ...pin } of readCorpus<{ aside: Incident[] }>("incidents").aside) {
    const folder = corpus.open(pin);
    if (!folder) continue;
    const head = await openHead(await openRepository(folder), { cache: noCache, log: silentLog });
    const [first] = (await learnFromCommit(head, pin.commit)).rungs;
    if (!first) continue;
    const grade = grades[first.candidate.title];
    if (grade === undefined) console.error(`No grade at ${nameOf(pin)}: ${first.candidate.title}`);
    taken.push({
      grade: grade ?? 0,
      isDoubtful: first.isDoubtful,
      hasRight: Object.values(grades).includes(2),
    });
  }
  const row = (title: string, own: typeof taken): string[] => [
    title,
    ...[2, 1, 0].map((wanted) => shareOf(own.map(({ grade }) => grade === wanted))),
  ];
  return table(
    ["Fixes", "The bug", "Too narrow or too wide", "Something else"],
    [
      row("All", taken),
      row(
        "Where some reading is the bug",
        taken.filter(({ hasRight }) => hasRight),
      ),
      row(
        "Where `new` warns",
        taken.filter(({ isDoubtful }) => isDoubtful),
      ),
    ],
  );
}
