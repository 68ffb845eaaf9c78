import { findAdrFolders } from "../adr/folders.ts";
import type { Config } from "../config/config.ts";
import { raisedBaselines } from "./baselines.ts";
import type { Demand } from "./demand.ts";
import { linkDemands, moveDemands, projectMoveDemands } from "./evasion.ts";
import { type Linked, readLinked } from "./linked.ts";
import { takenNumbers } from "./numbers.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { lostAdrs } from "./rule-adrs.ts";
import { ruleChanges } from "./rules.ts";
import { readSettings, type Settings } from "./settings.ts";
import { isLarge } from "./source.ts";

/** All that the verdict depends on, as plain values. */
export interface Examination {
  config: Config;
  demands: Demand[];
  /** What the merge would break. No ADR answers these. */
  faults: Problem[];
  /** New ADRs whose number another has. */
  clashes: Problem[];
  /** Nothing where there is no demand. */
  linked: Linked | undefined;
}

export interface ExamineOptions {
  /**
   * Where a valid ADR is linked, the size cannot change `pass`. With this, no file is then opened to see whether
   * a tool wrote it, and `required` goes by the paths.
   */
  frugal?: boolean;
}

/** Reads what the verdict needs, and judges nothing. */
export async function examine(pull: PullRequest, { frugal }: ExamineOptions = {}): Promise<Examination> {
  const settings = await readSettings(pull);
  const { config } = settings;
  const { demands, faults } = await demandsOf(pull, settings);
  const folders = await findAdrFolders(pull.base, config.adr);
  if (config.gate.rules) faults.push(...(await lostAdrs(pull, folders, config.adr)));
  const mayBeLarge = await isLarge(pull, config.gate, true);
  const linked =
    demands.length > 0 || mayBeLarge ? await readLinked(pull, { config, folders, demands }) : undefined;
  const goesByPaths = frugal && linked?.adrs.some(({ problems }) => problems.length === 0);
  if (mayBeLarge && (goesByPaths || (await isLarge(pull, config.gate)))) demands.push(sizeDemand(config));
  return { config, demands, faults, clashes: await takenNumbers(pull, folders), linked };
}

/** What the change asks for, apart from its size. */
export async function demandsOf(
  pull: PullRequest,
  settings: Settings,
): Promise<Pick<Examination, "demands" | "faults">> {
  const { gate } = settings.config;
  const { rules, problems } = gate.rules ? await ruleChanges(pull) : { rules: [], problems: [] };
  const baselines = gate.baselines ? await raisedBaselines(pull, rules) : { demands: [], problems: [] };
  const asking = gate.labels.map((label) => label.toLowerCase());
  const demands: Demand[] = [
    ...rules.map(
      (change): Demand => ({
        reason: `${change.verb} the rule \`${change.id}\``,
        needs: change.verb === "adds" ? "edit" : "words",
        subjects: [change.id],
        change,
      }),
    ),
    ...(gate.rules ? await moveDemands(pull, settings.merged) : []),
    ...(gate.rules ? await projectMoveDemands(pull, settings.merged) : []),
    ...(gate.rules || gate.config || gate.baselines ? await linkDemands(pull) : []),
    ...(gate.config ? settings.demands : []),
    ...baselines.demands,
    ...pull.labels
      .filter((label) => asking.includes(label.toLowerCase()))
      .map((label): Demand => ({ reason: `has the label \`${label}\``, needs: "reason" })),
  ];
  return { demands, faults: [...settings.problems, ...problems, ...baselines.problems] };
}

export function sizeDemand({ gate }: Config): Demand {
  return {
    reason: `adds more than ${gate.maxAddedLines} lines of source in business directories`,
    needs: "reason",
  };
}
