// Runs a TypeScript file of this project on Node 20, which cannot strip types: `node scripts/run.mjs FILE ARGS…`.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [entry] = process.argv.splice(2, 1);
const outfile = resolve("node_modules/.cache/run", entry.replace(/\W+/g, "-").concat(".mjs"));
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  logLevel: "warning",
});
await import(pathToFileURL(outfile).href);
