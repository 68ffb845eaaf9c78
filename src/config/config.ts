import { z } from "zod";
import { Failure } from "../failure.ts";
import { readStrictly, type Tree } from "../files/tree.ts";
import { keys, parseYaml, validate } from "../files/yaml.ts";
import { CONFIG_PATH, CONFIG_PATHS } from "../rule/paths.ts";
import { adrConfig } from "./adr.ts";
import { agentConfig } from "./agent.ts";
import { botConfig } from "./bot.ts";
import { checkConfig } from "./check.ts";
import { gateConfig } from "./gate.ts";
import { mineConfig } from "./mine.ts";
import { remarksConfig } from "./remarks.ts";
import { upkeepConfig } from "./upkeep.ts";

/** A section that is absent, or has only comments under its name, takes its defaults. */
const section = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>> =>
  z.preprocess((value) => value ?? {}, schema);

export const configSchema = keys({
  mine: section(mineConfig),
  remarks: section(remarksConfig),
  agent: section(agentConfig),
  upkeep: section(upkeepConfig),
  bot: section(botConfig),
  adr: section(adrConfig),
  gate: section(gateConfig),
  check: section(checkConfig),
});

export type Config = z.output<typeof configSchema>;

export function parseConfig(text: string, path: string = CONFIG_PATH): Config {
  const [document = {}, extra] = parseYaml(text, path);
  if (extra !== undefined) throw new Failure(`${path} holds several YAML documents. Join them into one.`);
  return validate(configSchema, document, path);
}

export async function readConfig(tree: Tree): Promise<Config> {
  for (const path of CONFIG_PATHS) {
    const text = await readStrictly(tree, path);
    if (text !== undefined) return parseConfig(text, path);
  }
  return validate(configSchema, {}, CONFIG_PATH);
}
