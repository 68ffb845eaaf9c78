import { chmodSync, copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.mjs";
import { load } from "./load.mjs";
import { notices } from "./notices.mjs";
import { configJsonSchema } from "./schema.mjs";

const ENGINE = "@ast-grep/napi-linux-x64-gnu";

/** The files of dist/native, each with the package that it comes from and its path there. */
async function nativeFiles() {
  const { dialects } = await load("src/lang/languages.ts");
  const { installedParser } = await load("src/engine/native.ts");
  return [
    ["engine.node", ENGINE, `node_modules/${ENGINE}/ast-grep-napi.linux-x64-gnu.node`],
    ...dialects
      .filter(({ grammar }) => grammar)
      .map(({ name, grammar }) => [`${name}.so`, grammar.package, installedParser(grammar)]),
  ];
}

/** npm installs the engine for its own platform only. */
export const hasEngineForActions = process.platform === "linux" && process.arch === "x64";

/** Replaces `folder` with the bundles, the catalogue, the engine for Linux x64, the notices, and the config's schema. */
export async function writeDist(folder) {
  const [{ files, inputs }, schema] = await Promise.all([bundle(), configJsonSchema()]);
  const binaries = hasEngineForActions ? await nativeFiles() : [];
  files.set("package.json", '{ "type": "module" }\n');
  files.set("NOTICES.txt", notices(inputs, ["@ast-grep/napi", ...binaries.map(([, owner]) => owner)]));
  files.set("config.schema.json", `${JSON.stringify(schema, null, 2)}\n`);

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "native"), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  chmodSync(join(folder, "cli.js"), 0o755);
  cpSync("catalogue", join(folder, "catalogue"), { recursive: true });
  cpSync("golangci", join(folder, "golangci"), { recursive: true });
  copyFileSync("src/eslint/types.d.ts", join(folder, "eslint.d.ts"));
  for (const [name, , path] of binaries) {
    copyFileSync(path, join(folder, "native", name));
    chmodSync(join(folder, "native", name), 0o644);
  }
}
