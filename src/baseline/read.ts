import { z } from "zod";
import { Failure } from "../failure.ts";
import { readStrictly, type Tree } from "../files/tree.ts";
import { once } from "../once.ts";
import { baselinePath } from "../rule/paths.ts";
import { type Baseline, total } from "./baseline.ts";

/** Covers the layout of the file and the way that fingerprints are made. */
export const BASELINE_VERSION = 1;

const MAX_LENGTH = 32 * 1024 * 1024;
const CURE = "Restore it from git, or delete it and run `linter-miner check --update-baseline`.";

const versioned = once(() => z.object({ version: z.int() }));
const baselineSchema = once(() =>
  z.object({
    version: z.literal(BASELINE_VERSION),
    rule: z.string(),
    files: z.record(z.string(), z.record(z.string(), z.int().positive())),
  }),
);

export function parseBaseline(text: string, path: string): Baseline {
  if (text.length > MAX_LENGTH) throw new Failure(`${path} is larger than 32 MiB. Narrow the rule. ${CURE}`);
  const value = parseJson(text, path);
  if ((versioned().safeParse(value).data?.version ?? 0) > BASELINE_VERSION) {
    throw new Failure(`${path} was written by a newer linter-miner. Upgrade this one.`);
  }
  const { data, error } = baselineSchema().safeParse(value);
  if (!data) {
    const key = error.issues[0]?.path.join(".");
    throw new Failure(`${path} is not a baseline${key ? `: "${key}" is wrong or missing` : ""}. ${CURE}`);
  }
  const files = Object.entries(data.files).map(
    ([file, counts]) => [file, new Map(Object.entries(counts))] as const,
  );
  return { rule: data.rule, files: new Map(files.filter(([, counts]) => total(counts) > 0)) };
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const cause = /^<{7} /m.test(text) ? "has an unresolved merge conflict" : "is not valid JSON";
    throw new Failure(`${path} ${cause}. ${CURE}`);
  }
}

/** A rule with no baseline file has an empty baseline. */
export async function readBaseline(tree: Tree, rule: string, path = baselinePath(rule)): Promise<Baseline> {
  const text = await readStrictly(tree, path);
  return text === undefined ? { rule, files: new Map() } : { ...parseBaseline(text, path), rule };
}
