import { posix } from "node:path";
import type { Tree } from "../files/tree.ts";
import { type Log, silentLog } from "../log.ts";
import type { Candidate } from "../rule/candidate.ts";
import { readerOf } from "./project.ts";

/** A rule of a linter or compiler that the repository runs. */
export interface StockRule {
  linter: string;
  rule: string;
  isOn: boolean;
  /** Where it is off: a sentence with the file and the line that would switch it on. */
  advice?: string;
}

export interface Linters {
  /** The stock rule that reports what the candidate does in `paths`, or in all source files if there are none. */
  stockRuleFor(
    candidate: Pick<Candidate, "rule" | "fixtures" | "apis">,
    paths: readonly string[],
  ): Promise<StockRule | undefined>;
  /** Whether this name stands in some linter's config. */
  names(word: string): boolean;
}

const CONFIG =
  /^\.?(golangci\.|eslint(rc|\.config)|biome\.json|oxlintrc|ruff\.toml|clippy\.toml|flake8|pylintrc)/;

export async function openLinters(
  tree: Tree,
  _sourcePaths: readonly string[],
  log: Log = silentLog,
): Promise<Linters> {
  const configs = (await tree.paths()).filter((path) => CONFIG.test(posix.basename(path)));
  const texts = await Promise.all(configs.map(readerOf(tree, log).text));
  const words = new Set(texts.join("\n").match(/\w+/g));
  return {
    // The table of stock rules is still empty.
    stockRuleFor: async () => undefined,
    names: (word) => word.match(/\w+/g)?.every((part) => words.has(part)) ?? false,
  };
}
