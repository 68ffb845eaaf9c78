import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build } from "esbuild";

const entryPoints = {
  cli: "src/cli/main.ts",
  mine: "src/action/mine.ts",
  gate: "src/action/gate.ts",
  "check-action": "src/action/check.ts",
  eslint: "src/eslint/plugin.ts",
  "eslint-worker": "src/eslint/worker.ts",
};

const HISTORY_ENTRY = "src/history/threads.ts";

/** `z.locales` would bring in zod's messages in fifty languages, to be compiled at every start. */
const englishZod = {
  name: "english-zod",
  setup: (bundler) =>
    bundler.onLoad({ filter: /zod\/v4\/locales\/index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    })),
};

/** The digests get a file of their own, so that a change to the code rewrites no unrelated bundle. */
const separateVersion = (file) => ({
  name: "separate-version",
  setup: (bundler) =>
    bundler.onResolve({ filter: /(?:^\.|\/files)\/version\.ts$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path) === resolve("src/files/version.ts") ? { path: file, external: true } : undefined,
    ),
});

const CHECK_ENTRY = "src/cli/check-alone.ts";

/** `import()` would first search all of a CommonJS file for its exports. `__createRequire` is the banner's. */
const requiredCheck = {
  name: "required-check",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\/src\/cli\/main\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        'import("./check-alone.ts")',
        '__createRequire(import.meta.url)("./check.cjs")',
      ),
      loader: "ts",
    })),
};

/** What `check` needs only late, or only for some rules: the name of its file → the package. */
const CHECK_PACKAGES = {
  "check-diff": "diff",
  "check-globals": "globals",
  "check-graphql": "graphql",
  "check-lru-cache": "lru-cache",
  "check-picomatch": "picomatch",
  "check-yaml": "yaml",
};

const separatePackages = {
  name: "separate-packages",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path, kind }) => {
      const name = Object.keys(CHECK_PACKAGES).find(
        (each) => CHECK_PACKAGES[each] === path.replace("/globals.json", ""),
      );
      return name && kind !== "entry-point" ? { path: `./${name}.cjs`, external: true } : undefined;
    }),
};

/** esbuild leaves out the unused half of zod only where `z` is the module itself. */
const leanZod = {
  name: "lean-zod",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace('import { z } from "zod"', 'import * as z from "zod"'),
      loader: "ts",
    })),
};

const common = {
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [englishZod, separateVersion("./version.js")],
  legalComments: "none",
  preserveSymlinks: true,
  logLevel: "warning",
};

/** Code that always runs imports yaml and lru-cache, and often calls neither, so they load at their first use. */
const CHECK_BANNER = `"use strict";
const __url = require("node:url").pathToFileURL(__filename).href;
const __load = require;
require = (name) => /-(yaml|lru-cache)\\.cjs$/.test(name) ? new Proxy({}, { get: (_, key) => __load(name)[key] }) : __load(name);`;

/** As one CommonJS file, `check` starts a tenth of a second sooner than as the 75 chunks that it shares with the rest. */
const bundleCheck = () =>
  build({
    ...common,
    entryPoints: { check: CHECK_ENTRY, ...CHECK_PACKAGES },
    // Its build for Node looks at the environment for each token, and is 75 modules.
    alias: { yaml: "./node_modules/yaml/browser/index.js" },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    minify: true,
    lineLimit: 200,
    plugins: [englishZod, leanZod, separatePackages, separateVersion("./version.cjs")],
    // V8 works out each \p{…} of a literal as it loads the file, whether the regex is ever used or not.
    supported: { "dynamic-import": false, "regexp-unicode-property-escapes": false },
    define: { "import.meta.url": "__url" },
    banner: { js: CHECK_BANNER },
  });

/** The code that ships, as file name → text, and the paths of the files that went into it. */
export async function bundle() {
  const [{ outputFiles, metafile }, check, history] = await Promise.all([
    build({
      ...common,
      entryPoints,
      outdir: "dist",
      splitting: true,
      minify: true,
      lineLimit: 200,
      metafile: true,
      plugins: [...common.plugins, requiredCheck],
      // Bundled CommonJS packages call `require`, which an ES module lacks.
      banner: {
        js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
      },
    }),
    bundleCheck(),
    // Names are not shortened, since the short ones depend on code that the reader never reaches.
    build({ ...common, entryPoints: [HISTORY_ENTRY], minifyWhitespace: true }),
  ]);
  const names = stableNames(metafile.outputs);
  const renamed = (text) => text.replace(/(?<="\.\/)[\w.-]+\.js(?=")/g, (name) => names.get(name) ?? name);
  const files = new Map(outputFiles.map(({ path, text }) => [names.get(basename(path)), renamed(text)]));
  for (const { path, text } of check.outputFiles) files.set(basename(path), text);
  const digests = Object.entries({
    CODE_VERSION: digestOf([...files].sort()),
    HISTORY_VERSION: digestOf(history.outputFiles[0].text),
  });
  const assigned = (start) => digests.map(([name, digest]) => `${start}${name} = "${digest}";\n`).join("");
  files.set("version.js", assigned("export const ")).set("version.cjs", assigned("exports."));
  return { files, inputs: Object.keys(metafile.inputs) };
}

/** The dependencies are the engine and the grammars, each pinned to one version. */
function digestOf(code) {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  return createHash("sha256")
    .update(JSON.stringify([code, dependencies]))
    .digest("hex")
    .slice(0, 12);
}

/**
 * esbuild tells chunks apart by a hash of their content, so one edit renames every chunk that leads to it.
 * A source file lies in one chunk only, and so can give it a name that lasts.
 */
function stableNames(outputs) {
  const names = new Map();
  for (const [path, { entryPoint, inputs }] of Object.entries(outputs)) {
    const [first = "runtime"] = Object.keys(inputs).sort(
      (a, b) => b.startsWith("src/") - a.startsWith("src/") || (a < b ? -1 : 1),
    );
    const source = (entryPoint ?? first).replace(/^src\/|node_modules\/@?|\.\w+$/g, "").replace(/\W+/g, "-");
    const isPublic = Object.values(entryPoints).includes(entryPoint);
    const name = isPublic ? basename(path) : `${entryPoint ? "lazy" : "shared"}-${source}.js`;
    if ([...names.values()].includes(name)) throw new Error(`Two chunks would be named ${name}.`);
    names.set(basename(path), name);
  }
  return names;
}
