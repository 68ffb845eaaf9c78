import { stringify } from "yaml";
import { z } from "zod";
import { readText, type Tree } from "../files/tree.ts";
import type { FileContent } from "../files/write.ts";
import { keys, parseYaml, validate } from "../files/yaml.ts";
import type { KnownRule } from "./known.ts";
import { DISMISSED_FOLDER } from "./paths.ts";

const schema = keys({
  id: z.string().min(1),
  reason: z.string().optional(),
  invalid: z.record(z.string(), z.array(z.string())),
  rule: z.string().optional(),
});

/** The file that records a refusal. It holds the rule and its cases, by which it is known under any id. */
export function dismissalOf({ id, invalid, rule }: KnownRule, reason: string): FileContent {
  const head = "# linter-miner never proposes this rule. Delete this file to let it.\n";
  return {
    path: `${DISMISSED_FOLDER}/${id}.yml`,
    content: head + stringify({ id, reason, invalid, rule }, { lineWidth: 0, compat: "yaml-1.1" }),
  };
}

export async function readDismissed(tree: Tree): Promise<KnownRule[]> {
  const known: KnownRule[] = [];
  for (const path of await tree.paths()) {
    if (!path.startsWith(`${DISMISSED_FOLDER}/`) || !/\.ya?ml$/.test(path)) continue;
    for (const document of parseYaml((await readText(tree, path)) ?? "", path)) {
      const { id, invalid, rule } = validate(schema, document, path);
      known.push({ id, state: "refused", invalid, rule });
    }
  }
  return known;
}
