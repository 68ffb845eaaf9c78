import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { z } from "zod";

/** The JSON Schema of config.yml, made from the zod schema that reads it. */
export async function configJsonSchema() {
  const config = await loadConfigSchema();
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

async function loadConfigSchema() {
  const outfile = resolve("node_modules/.cache/config-schema.mjs");
  await build({
    entryPoints: ["src/config/config.ts"],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    logLevel: "warning",
  });
  return (await import(pathToFileURL(outfile).href)).configSchema;
}

/** Key → the doc comment above it, for an editor to show. */
function commentsIn(path) {
  const source = existsSync(path) ? readFileSync(path, "utf8") : "";
  return new Map(
    [...source.matchAll(/^ {2}\/\*\* (.*) \*\/\n {2}(\w+):/gm)].map(([, text, key]) => [key, text]),
  );
}
