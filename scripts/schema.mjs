import { existsSync, readFileSync } from "node:fs";
import { z } from "zod";
import { load } from "./load.mjs";

/** The JSON Schema of config.yml, made from the zod schema that reads it. */
export async function configJsonSchema() {
  const { configSchema: config } = await load("src/config/config.ts");
  const defaults = config.parse({});
  const schema = z.toJSONSchema(config, { io: "input", target: "draft-7" });
  for (const [name, section] of Object.entries(schema.properties)) {
    // A section with only comments under its name is null to YAML.
    section.type = ["object", "null"];
    const comments = commentsIn(`src/config/${name}.ts`);
    for (const [key, property] of Object.entries(section.properties)) {
      property.description ??= comments.get(key);
      // zod leaves out the default of a value that it transforms.
      property.default = defaults[name][key];
    }
  }
  const { required: _, ...rest } = schema;
  return { ...rest, title: "linter-miner config", type: ["object", "null"] };
}

/** Key → the doc comment above it, for an editor to show. */
function commentsIn(path) {
  const source = existsSync(path) ? readFileSync(path, "utf8") : "";
  return new Map(
    [...source.matchAll(/^ {2}\/\*\* (.*) \*\/\n {2}(\w+):/gm)].map(([, text, key]) => [key, text]),
  );
}
