import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { measureAdrs } from "./adrs.ts";
import { measureCheck, RULE_SETS } from "./check.ts";
import { openCorpus, type Pin } from "./clones.ts";
import { measureEditor } from "./editor.ts";
import { fittedOn } from "./fit.ts";
import { measureIncidents } from "./incidents.ts";
import { measurePairs, PAIR_SETS } from "./pairs.ts";
import { rankingReport, repositories, type Sample, samplesOfThePast, samplesOfToday } from "./ranking.ts";
import { measureRecall } from "./recall.ts";
import { type Forecast, forecastsOf } from "./recurrence.ts";
import { table } from "./run.ts";
import { measureChanged, measureScaling } from "./scaling.ts";
import { measureMemory, measureScale, measureSpeed, SPEED_PINS } from "./speed.ts";
import { measureTypes } from "./types.ts";

const WEIGHTS = "src/rank/weights.json";
const PARTS = [
  "pairs",
  "pairs-mined",
  "incidents",
  "ranking",
  "memory",
  "rules",
  "speed",
  "scale",
  "scaling",
  "check",
  "changed",
  "editor",
  "adrs",
  "types",
];

const { corpus, only, out, cache } = new Command("npm run bench --")
  .requiredOption("--corpus <dir>", "the clones, each in OWNER+NAME, OWNER/NAME or NAME")
  .addOption(new Option("--only <part...>", "measure only these").choices([...PARTS, "fit"]).default(PARTS))
  .option("--out <dir>", "write the proposals that lack a label here, for a reader")
  .option("--cache <dir>", "keep what was read of the histories here, for the next run")
  .parse()
  .opts<{ corpus: string; only: string[]; out?: string; cache?: string }>();

const scratch = mkdtempSync(join(tmpdir(), "linter-miner-bench-"));

const clones = openCorpus(corpus, scratch, cache);
const { open } = clones;

async function samplesOf(pins: readonly Pin[], max: number): Promise<{ today: Sample[]; past: Sample[] }> {
  const [today, past]: [Sample[], Sample[]] = [[], []];
  for (const pin of pins.filter(open)) {
    console.error(`Mining ${pin.repo}, today and three years ago`);
    today.push(...(await samplesOfToday(clones, pin, max, out)));
    past.push(...(await samplesOfThePast(clones, pin)));
  }
  return { today, past };
}

const measures: Record<string, () => string | Promise<string>> = {
  pairs: () => measurePairs(clones, "new", PAIR_SETS),
  "pairs-mined": () => measurePairs(clones, "mine", PAIR_SETS),
  incidents: () => measureIncidents(clones),
  rules: () => measureRecall(clones),
  async ranking() {
    const { today, past } = await samplesOf(repositories("aside"), 5);
    return rankingReport(today, past, repositories("aside"));
  },
  async fit() {
    const [today, forecasts]: [Sample[], Forecast[]] = [[], []];
    for (const pin of repositories("fit").filter(open)) {
      console.error(`Mining ${pin.repo}, today and three years ago`);
      today.push(...(await samplesOfToday(clones, pin, 12, out)));
      forecasts.push(...(await forecastsOf(clones, pin)));
    }
    writeFileSync(WEIGHTS, `${JSON.stringify(fittedOn(today, forecasts), null, 2)}\n`);
    return `Wrote ${WEIGHTS}. Build again, since other proposals may now come first and lack a label.`;
  },
  memory: () => measureMemory(clones, scratch),
  speed: () => measureSpeed(open, scratch),
  scaling: () => measureScaling(scratch),
  changed: () => measureChanged(scratch),
  scale: () => measureScale(scratch),
  check() {
    const vite = SPEED_PINS[1] && open(SPEED_PINS[1]);
    const rows = (vite ? RULE_SETS : []).map((set) => {
      const { findings, equal, wall, cpu } = measureCheck(vite ?? "", set);
      const ratios = [wall, cpu].flatMap(({ cold, warm, stock }) => [cold / stock, warm / stock]);
      return [set, findings, equal ? "yes" : "NO", ...ratios.map((ratio) => `${ratio.toFixed(2)}×`)];
    });
    return table(
      ["20 rules on vite", "Findings", "Same as stock", "Time, cold", "Time, warm", "CPU, cold", "CPU, warm"],
      rows,
    );
  },
  editor() {
    const vite = SPEED_PINS[1] && open(SPEED_PINS[1]);
    return vite ? measureEditor(vite) : "";
  },
  types: () => measureTypes(clones, scratch),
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
