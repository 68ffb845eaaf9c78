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
const separateVersion = {
  name: "separate-version",
  setup: (bundler) =>
    bundler.onResolve({ filter: /(?:^\.|\/files)\/version\.ts$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path) === resolve("src/files/version.ts")
        ? { path: "./version.js", external: true }
        : undefined,
    ),
};

const common = {
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [englishZod, separateVersion],
  legalComments: "none",
  preserveSymlinks: true,
  logLevel: "warning",
};

/** The code that ships, as file name → text, and the paths of the files that went into it. */
export async function bundle() {
  const [{ outputFiles, metafile }, history] = await Promise.all([
    build({
      ...common,
      entryPoints,
      outdir: "dist",
      splitting: true,
      minify: true,
      lineLimit: 200,
      metafile: true,
      // Bundled CommonJS packages call `require`, which an ES module lacks.
      banner: {
        js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
      },
    }),
    // Names are not shortened, since the short ones depend on code that the reader never reaches.
    build({ ...common, entryPoints: [HISTORY_ENTRY], minifyWhitespace: true }),
  ]);
  const names = stableNames(metafile.outputs);
  const renamed = (text) => text.replace(/(?<="\.\/)[\w.-]+\.js(?=")/g, (name) => names.get(name) ?? name);
  const files = new Map(outputFiles.map(({ path, text }) => [names.get(basename(path)), renamed(text)]));
  const code = digestOf([...files].sort());
  files.set(
    "version.js",
    `export const CODE_VERSION = "${code}";\nexport const HISTORY_VERSION = "${digestOf(history.outputFiles[0].text)}";\n`,
  );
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
