// Builds dist/: the bundles, the engine for Linux x64, the notices of everything in them, and the config's schema.
import { createHash } from "node:crypto";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { build } from "esbuild";
import { notices } from "./notices.mjs";
import { configJsonSchema } from "./schema.mjs";

const entryPoints = {
  cli: "src/cli/main.ts",
  mine: "src/action/mine.ts",
  gate: "src/action/gate.ts",
  "check-action": "src/action/check.ts",
};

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

/** Names the cache's folder, so that what other code worked out is never read back. */
function sourceDigest() {
  const hash = createHash("sha256");
  const sources = readdirSync("src", { recursive: true }).filter((path) => path.endsWith(".ts"));
  for (const path of sources.sort()) hash.update(readFileSync(`src/${path}`));
  return hash.update(readFileSync("package-lock.json")).digest("hex").slice(0, 12);
}

/** `z.locales` would bring in zod's messages in fifty languages, to be compiled at every start. */
const englishZod = {
  name: "english-zod",
  setup: (bundler) =>
    bundler.onLoad({ filter: /zod\/v4\/locales\/index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    })),
};

if (process.platform !== "linux" || process.arch !== "x64") {
  console.error("dist/ holds the engine for Linux x64, so it must be built there.");
  process.exit(2);
}

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minify: true,
  lineLimit: 200,
  metafile: true,
  plugins: [englishZod],
  legalComments: "none",
  define: { BUILD_DIGEST: JSON.stringify(sourceDigest()) },
  // Bundled CommonJS packages call `require`, which an ES module lacks.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
});

mkdirSync("dist/native");
for (const [name, [owner, path]] of Object.entries(native)) {
  copyFileSync(`node_modules/${owner}/${path}`, `dist/native/${name}`);
  chmodSync(`dist/native/${name}`, 0o644);
}
chmodSync("dist/cli.js", 0o755);
writeFileSync("dist/package.json", '{ "type": "module" }\n');
const nativeOwners = ["@ast-grep/napi", ...Object.values(native).map(([owner]) => owner)];
writeFileSync("dist/NOTICES.txt", notices(Object.keys(metafile.inputs), nativeOwners));
writeFileSync("dist/config.schema.json", `${JSON.stringify(await configJsonSchema(), null, 2)}\n`);
