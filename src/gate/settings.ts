import { isDeepStrictEqual } from "node:util";
import { type Config, parseConfig } from "../config/config.ts";
import { attempt, Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { CONFIG_PATH, CONFIG_PATHS } from "../rule/paths.ts";
import type { Demand } from "./demand.ts";
import type { Problem, PullRequest } from "./pull.ts";

/** The setting's values, each of which makes enforcement stricter, or each of which makes it `isLax`. */
interface Setting {
  values(config: Config): readonly unknown[];
  isLax?: boolean;
}

/** The settings that enforcement depends on. The others steer the miner and the bot, and change no finding. */
const SETTINGS: Record<string, Setting> = {
  "check.ignore": { values: ({ check }) => check.ignore, isLax: true },
  "gate.ignore": { values: ({ gate }) => gate.ignore, isLax: true },
  "gate.maxAddedLines": { values: ({ gate }) => [gate.maxAddedLines], isLax: true },
  "gate.waivers": { values: ({ gate }) => [Number(gate.waivers)], isLax: true },
  "gate.mode": { values: ({ gate }) => [Number(gate.mode === "advise")], isLax: true },
  "gate.directories": { values: ({ gate }) => gate.directories },
  "gate.extensions": { values: ({ gate }) => gate.extensions },
  "gate.labels": { values: ({ gate }) => gate.labels },
  "gate.sections": { values: ({ gate }) => gate.sections },
  "gate.rules": { values: ({ gate }) => [Number(gate.rules)] },
  "gate.config": { values: ({ gate }) => [Number(gate.config)] },
  "gate.baselines": { values: ({ gate }) => [Number(gate.baselines)] },
};

const GATE_WORKFLOW = ".github/workflows/linter-miner-gate.yml";

export interface Settings {
  /** The base branch's. Where that is broken, the defaults judge the pull request that mends it. */
  config: Config;
  /** What the merge would leave. */
  merged: Config;
  demands: Demand[];
  /** Why the merged config cannot be read. It would close the gate for everybody. */
  problems: Problem[];
}

export async function readSettings(pull: PullRequest): Promise<Settings> {
  const touches = pull.changes.filter(({ path, from }) =>
    CONFIG_PATHS.some((own) => own === path || own === from),
  );
  const base = await configOf(pull.base);
  if (base instanceof Failure && touches.length === 0) {
    throw new Failure(
      `The base branch's config is broken, and a pull request must mend it first. ${base.message}`,
    );
  }
  const config = base instanceof Failure ? parseConfig("") : base;
  const merged = touches.length > 0 ? await configOf(pull.head) : config;
  if (merged instanceof Failure) {
    return {
      config,
      merged: config,
      demands: [],
      problems: [{ code: "invalid-config", message: merged.message }],
    };
  }
  // The pull request that brings both the gate and its first config loosens nothing.
  const installs =
    touches.every(({ from }) => from === undefined) &&
    pull.changes.some(({ path, from }) => path === GATE_WORKFLOW && from === undefined);
  const demands = configDemands(
    config,
    installs ? { ...merged, gate: config.gate, adr: config.adr } : merged,
  );
  return { config, merged, demands, problems: [] };
}

export function configDemands(before: Config, after: Config): Demand[] {
  const demands = Object.entries(SETTINGS).flatMap(([key, { values, isLax }]): Demand[] => {
    const [old, now] = [values(before), values(after)];
    const [loosened, tightened] = isLax
      ? [beyond(now, old), beyond(old, now)]
      : [beyond(old, now), beyond(now, old)];
    if (loosened.length === 0) {
      return tightened.length > 0
        ? [{ reason: `tightens \`${key}\` in \`${CONFIG_PATH}\``, needs: "link" }]
        : [];
    }
    const names = loosened.flatMap((value) => String(value).match(/\p{L}[\p{L}\p{N}_-]+/gu) ?? []);
    const subjects = [key, ...names, ...(key.startsWith("gate.") ? ["gate"] : [])] as const;
    return [{ reason: `loosens \`${key}\` in \`${CONFIG_PATH}\``, needs: "words", subjects }];
  });
  const reading = ({ adr }: Config): unknown => [new Set(adr.folders), adr.headings, adr.statuses];
  if (isDeepStrictEqual(reading(before), reading(after))) return demands;
  return [...demands, { reason: `changes how ADRs are read, in \`${CONFIG_PATH}\``, needs: "link" }];
}

/** The values that `others` lack. A number is held by any that is as large. */
function beyond(values: readonly unknown[], others: readonly unknown[]): unknown[] {
  return values.filter((value) =>
    others.every((other) => (typeof value === "number" ? value > Number(other) : value !== other)),
  );
}

/** A config that cannot be fetched throws. One that is wrong is returned as its failure. */
export async function configOf(tree: Tree): Promise<Config | Failure> {
  for (const path of CONFIG_PATHS) {
    const text = await readText(tree, path);
    if (text !== undefined) return attempt(() => parseConfig(text, path));
  }
  return parseConfig("");
}
