import { chmodSync, copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.mjs";
import { notices } from "./notices.mjs";
import { configJsonSchema } from "./schema.mjs";

/** File in dist/native → the package and the file in it. The names are those of `lang/`'s grammars. */
const native = {
  "engine.node": ["@ast-grep/napi-linux-x64-gnu", "ast-grep-napi.linux-x64-gnu.node"],
  "go.so": ["@ast-grep/lang-go", "prebuilds/prebuild-Linux-X64/parser.so"],
  "hcl.so": [
    "@tree-sitter-grammars/tree-sitter-hcl",
    "prebuilds/linux-x64/@tree-sitter-grammars+tree-sitter-hcl.node",
  ],
  "java.so": ["@ast-grep/lang-java", "prebuilds/prebuild-Linux-X64/parser.so"],
  "python.so": ["@ast-grep/lang-python", "prebuilds/prebuild-Linux-X64/parser.so"],
  "rust.so": ["tree-sitter-rust", "prebuilds/linux-x64/tree-sitter-rust.node"],
};

/** npm installs the engine for its own platform only. */
export const hasEngineForActions = process.platform === "linux" && process.arch === "x64";

/** Replaces `folder` with the bundles, the catalogue, the engine for Linux x64, the notices, and the config's schema. */
export async function writeDist(folder) {
  const [{ files, inputs }, schema] = await Promise.all([bundle(), configJsonSchema()]);
  const binaries = hasEngineForActions ? Object.entries(native) : [];
  files.set("package.json", '{ "type": "module" }\n');
  files.set("NOTICES.txt", notices(inputs, ["@ast-grep/napi", ...binaries.map(([, [owner]]) => owner)]));
  files.set("config.schema.json", `${JSON.stringify(schema, null, 2)}\n`);

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "native"), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  chmodSync(join(folder, "cli.js"), 0o755);
  cpSync("catalogue", join(folder, "catalogue"), { recursive: true });
  for (const [name, [owner, path]] of binaries) {
    copyFileSync(`node_modules/${owner}/${path}`, join(folder, "native", name));
    chmodSync(join(folder, "native", name), 0o644);
  }
}
