import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { SOURCE_PATHSPECS } from "../src/history/stream.ts";
import { nameOf, type Pin } from "./clones.ts";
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
    const [cold, second] = [mine(folder, ...whole), mine(folder, ...whole)];
    for (const shard of ["1/2", "2/2"]) mine(folder, ...shared, "--shard", shard);
    const isSame = [second, mine(folder, ...shared), mine(folder, "--no-cache")].every(
      ({ stdout }) => stdout === cold.stdout,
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
      ],
    ];
  });
  return table(
    ["Repository", "git, s", "Cold, s", "Cold / git", "Second / cold", "Peak MB", "Same bytes"],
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
