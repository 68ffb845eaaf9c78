import { CONFIG_PATHS, type Config, parseConfig } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { attempt } from "./attempt.ts";
import type { Problem, PullRequest } from "./pull.ts";

export interface Settings {
  config: Config;
  changesConfig: boolean;
  /** Why the pull request's own config cannot be read. Once merged, it would close the gate for everybody. */
  problems: Problem[];
}

/** The base branch's config. Where that is broken, the defaults judge the pull request that mends it. */
export async function readSettings(pull: PullRequest): Promise<Settings> {
  const changesConfig = pull.changes.some(({ path, from }) =>
    CONFIG_PATHS.some((own) => own === path || own === from),
  );
  const base = await configOf(pull.base);
  if (base instanceof Failure && !changesConfig) {
    throw new Failure(
      `The base branch's config is broken, and a pull request must mend it first. ${base.message}`,
    );
  }
  const head = changesConfig ? await configOf(pull.head) : base;
  return {
    config: base instanceof Failure ? parseConfig("") : base,
    changesConfig,
    problems: head instanceof Failure ? [{ code: "invalid-config", message: head.message }] : [],
  };
}

/** A config that cannot be fetched throws. One that is wrong is returned as its failure. */
async function configOf(tree: Tree): Promise<Config | Failure> {
  for (const path of CONFIG_PATHS) {
    const text = await readText(tree, path);
    if (text !== undefined) return attempt(() => parseConfig(text, path));
  }
  return parseConfig("");
}
