import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Napi from "@ast-grep/napi";
import { Failure, messageOf } from "../failure.ts";
import type { Dialect, Grammar } from "../lang/language.ts";
import { dialects } from "../lang/languages.ts";

const load = createRequire(import.meta.url);
const BUNDLED = fileURLToPath(new URL("native", import.meta.url));

let loaded: { engine: typeof Napi; isBundled: boolean } | undefined;
let hasGrammars = false;

/** The engine, ready for a dialect. Nothing native is loaded before the first call, and no grammar for a built-in one. */
export function native({ grammar }: Dialect): typeof Napi {
  try {
    if (!loaded) {
      const bundled = bundledEngine();
      loaded = { engine: bundled ?? load("@ast-grep/napi"), isBundled: bundled !== undefined };
    }
    if (grammar && !hasGrammars) {
      register(loaded.engine, loaded.isBundled);
      hasGrammars = true;
    }
    return loaded.engine;
  } catch (error) {
    throw new Failure(
      `The matching engine cannot be loaded on ${process.platform} ${process.arch} (${messageOf(error).split("\n")[0]}). ` +
        "The actions carry it for Linux x64 only. Elsewhere, install the npm package linter-miner with its optional dependencies, and run its CLI.",
    );
  }
}

/** The engine ignores a second registration, so all are mapped at once. A grammar's tables are read when it first parses. */
function register(engine: typeof Napi, isBundled: boolean): void {
  const grammars = dialects.flatMap(({ name, extensions, grammar }) => {
    if (!grammar) return [];
    const libraryPath = isBundled ? join(BUNDLED, `${name}.so`) : installedParser(grammar);
    return [
      [name, { libraryPath, extensions, languageSymbol: grammar.symbol, expandoChar: grammar.expando }],
    ];
  });
  engine.registerDynamicLanguage(Object.fromEntries(grammars));
}

function bundledEngine(): typeof Napi | undefined {
  if (process.platform !== "linux" || process.arch !== "x64" || !existsSync(BUNDLED)) return undefined;
  try {
    return load(join(BUNDLED, "engine.node"));
  } catch {
    // It needs glibc. The installed package has a build for musl.
    return undefined;
  }
}

/** The file of a grammar for this platform. */
export function installedParser(grammar: Grammar): string {
  if (grammar.layout === "ast-grep") return load(grammar.package).libraryPath;
  const folder = dirname(load.resolve(`${grammar.package}/package.json`));
  return join(
    folder,
    "prebuilds",
    `${process.platform}-${process.arch}`,
    `${grammar.package.replace("/", "+")}.node`,
  );
}
