import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { measureAdrs } from "./adrs.ts";
import { measureCheck, RULE_SETS } from "./check.ts";
import { findClone, type Pin, pinned } from "./clones.ts";
import { measureRecall } from "./recall.ts";
import { table } from "./run.ts";
import { measureScale, measureSpeed, SPEED_PINS } from "./speed.ts";

const PARTS = ["rules", "speed", "scale", "check", "adrs"];

const { corpus, only, out } = new Command("npm run bench --")
  .requiredOption("--corpus <dir>", "the clones, each in OWNER+NAME, OWNER/NAME or NAME")
  .addOption(new Option("--only <part...>", "measure only these").choices(PARTS).default(PARTS))
  .option("--out <dir>", "keep each repository's proposals here")
  .parse()
  .opts<{ corpus: string; only: string[]; out?: string }>();

const scratch = mkdtempSync(join(tmpdir(), "linter-miner-bench-"));

function open(pin: Pin): string | undefined {
  const clone = findClone(corpus, pin.repo);
  if (!clone) console.error(`${corpus} has no clone of ${pin.repo}, so it is left out.`);
  return clone && pinned(clone, pin, scratch);
}

const measures: Record<string, () => string | Promise<string>> = {
  rules: () => measureRecall(open, SPEED_PINS, out),
  speed: () => measureSpeed(open, scratch),
  scale: () => measureScale(scratch),
  check() {
    const vite = SPEED_PINS[1] && open(SPEED_PINS[1]);
    const rows = (vite ? RULE_SETS : []).map((set) => {
      const { findings, equal, ratio, cpu } = measureCheck(vite ?? "", set);
      return [set, findings, equal ? "yes" : "NO", `${ratio.toFixed(2)}×`, `${cpu.ratio.toFixed(2)}×`];
    });
    return table(["20 rules on vite", "Findings", "Same as stock", "Time / stock", "CPU / stock"], rows);
  },
  async adrs() {
    const { rows, agreed, missing } = await measureAdrs("bench/corpus/adrs.tsv", corpus);
    return `\`adr show\` agrees with ${agreed} of ${rows} labelled ADRs (${missing.length} not in the corpus).`;
  },
};

try {
  if (out) mkdirSync(out, { recursive: true });
  for (const part of only) console.log(`## ${part}\n\n${await measures[part]?.()}\n`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
