import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { SOURCE_PATHSPECS } from "../src/history/commits.ts";
import { type Corpus, nameOf, type Pin } from "./clones.ts";
import { generate } from "./generator/generate.ts";
import { mine, table, timed } from "./run.ts";

export const SPEED_PINS: readonly Pin[] = [
  { repo: "caddyserver/caddy", commit: "0cf03d32f7d99cf160d5375e8a40fbe3d910d515" },
  { repo: "vitejs/vite", commit: "a98c8d95d552c6fa98ab66fb810f5b39ad5abf49" },
  { repo: "scrapy/scrapy", commit: "11079cb1c85b9e75a39a7269943c69d1a975d485" },
  { repo: "cli/cli", commit: "44ee17760709bedf1cad7e452e61751489b81a33" },
];

export function measureSpeed(open: (pin: Pin) => string | undefined, scratch: string): string {
  const rows = SPEED_PINS.flatMap((pin) => {
    const folder = open(pin);
    if (!folder) return [];
    console.error(`Timing ${nameOf(pin)}`);
    const cache = (): string[] => ["--cache-dir", mkdtempSync(join(scratch, "cache-"))];
    const log = (): number =>
      timed("git", ["-C", folder, "log", "-p", "--no-merges", "--", ...SOURCE_PATHSPECS], false).seconds;
    const git = Math.min(log(), log());
    const [whole, shared] = [cache(), cache()];
    const cold = mine(folder, ...whole);
    // The shards read the history as it was one commit earlier, so the last run has one commit to add.
    const earlier = open({ ...pin, commit: `${pin.commit}^` }) ?? folder;
    for (const shard of ["1/2", "2/2"]) mine(earlier, ...shared, "--shard", shard);
    mine(earlier, ...shared);
    const second = mine(folder, ...shared);
    const isSame = second.stdout === cold.stdout;
    const lengths: number[] = JSON.parse(cold.stdout).proposals.flatMap(
      ({ source, rule }: Record<string, string>) =>
        source === "history" ? (rule?.split("\n---\n")[0]?.trimEnd().split("\n").length ?? 0) : [],
    );
    const ratios = [`${(cold.seconds / git).toFixed(1)}×`, (second.seconds / cold.seconds).toFixed(2)];
    return [
      [
        pin.repo,
        git.toFixed(1),
        cold.seconds.toFixed(1),
        ...ratios,
        cold.megabytes.toFixed(0),
        isSame ? "yes" : "NO",
        lengths.sort((a, b) => a - b).join(" "),
      ],
    ];
  });
  return table(
    [
      "Repository",
      "git, s",
      "Cold, s",
      "Cold / git",
      "One commit later / cold",
      "Peak MB",
      "Same bytes",
      "Lines of its rules",
    ],
    rows,
  );
}

export function measureScale(scratch: string): string {
  const runs = [1500, 15_000].map((commits) => {
    console.error(`Generating ${commits} commits`);
    const folder = mkdtempSync(join(scratch, "generated-"));
    generate(folder, "go", 1, commits);
    return { commits, ...mine(folder) };
  });
  const rows = runs.map(({ commits, seconds, megabytes }) => [
    commits,
    seconds.toFixed(1),
    `${(seconds / (runs[0]?.seconds ?? 1)).toFixed(1)}×`,
    megabytes.toFixed(0),
  ]);
  return table(["Generated commits", "Seconds", "Against the first", "Peak MB"], rows);
}

/** A real history of more than 20,000 commits. */
const LONG_HISTORY: Pin = { repo: "yt-dlp/yt-dlp", commit: "db50f19d76c6870a5a13d0cab9287d684fd7449a" };

export function measureMemory(corpus: Corpus, scratch: string): string {
  const folder = corpus.open(LONG_HISTORY);
  const run = folder && mine(folder, "--cache-dir", mkdtempSync(join(scratch, "cache-")));
  return run ? `A cold run on ${nameOf(LONG_HISTORY)} takes at most ${run.megabytes.toFixed(0)} MB.` : "";
}
