import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Napi from "@ast-grep/napi";
import { Failure, messageOf } from "../failure.ts";
import type { Grammar } from "../lang/language.ts";
import { dialects } from "../lang/languages.ts";

const load = createRequire(import.meta.url);
const BUNDLED = fileURLToPath(new URL("native", import.meta.url));

let loaded: typeof Napi | undefined;

/** The engine with every grammar registered. Nothing native is loaded before the first call. */
export function native(): typeof Napi {
  loaded ??= start();
  return loaded;
}

function start(): typeof Napi {
  try {
    const bundled = bundledEngine();
    const engine: typeof Napi = bundled ?? load("@ast-grep/napi");
    const grammars = dialects.flatMap(({ name, extensions, grammar }) => {
      if (!grammar) return [];
      const libraryPath = bundled ? join(BUNDLED, `${name}.so`) : installedParser(grammar);
      return [
        [name, { libraryPath, extensions, languageSymbol: grammar.symbol, expandoChar: grammar.expando }],
      ];
    });
    // The engine ignores a second registration.
    engine.registerDynamicLanguage(Object.fromEntries(grammars));
    return engine;
  } catch (error) {
    throw new Failure(
      `The matching engine cannot be loaded on ${process.platform} ${process.arch} (${messageOf(error).split("\n")[0]}). ` +
        "The actions carry it for Linux x64 only: use such a runner, or install the npm package linter-miner and run its CLI.",
    );
  }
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

function installedParser(grammar: Grammar): string {
  if (grammar.layout === "ast-grep") return load(grammar.package).libraryPath;
  const folder = dirname(load.resolve(`${grammar.package}/package.json`));
  return join(
    folder,
    "prebuilds",
    `${process.platform}-${process.arch}`,
    `${grammar.package.replace("/", "+")}.node`,
  );
}
