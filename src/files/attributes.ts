import { posix } from "node:path";
import picomatch from "picomatch";
import { readText, type Tree } from "./tree.ts";

/** `name` is true, `-name` false, `name=text` that text, and `!name` nothing. */
type State = boolean | string | undefined;
type Setting = [name: string, state: State];

interface Line {
  fits(path: string): boolean;
  settings: Setting[];
}

const FILE = ".gitattributes";
const MACRO = "[attr]";
const LINE = /^[ \t]*(?:"((?:[^"\\\n]|\\.)*)"|([^#\s]\S*))(.*)/gm;

/** A path's attributes, as `git check-attr` tells them. With `paths`, only the files above those are read. */
export async function readAttributes(
  tree: Tree,
  paths?: readonly string[],
): Promise<(path: string) => ReadonlyMap<string, State>> {
  const wanted = paths && new Set(paths.flatMap(foldersAbove));
  const linesIn = new Map<string, Line[]>();
  const macros = new Map<string, Setting[]>();
  for (const file of await tree.paths()) {
    const folder = file.slice(0, -FILE.length);
    if (posix.basename(file) !== FILE || wanted?.has(folder) === false) continue;
    const lines: Line[] = [];
    for (const [, quoted = "", bare, rest = ""] of ((await readText(tree, file)) ?? "").matchAll(LINE)) {
      const pattern = bare ? bytesOf(bare) : unquote(bytesOf(quoted));
      const settings = rest.match(/\S+/g)?.map(settingOf) ?? [];
      if (!pattern.startsWith(MACRO)) lines.push({ fits: patternTest(pattern), settings });
      else if (folder === "") macros.set(pattern.slice(MACRO.length), settings);
    }
    linesIn.set(folder, lines.reverse());
  }
  return (path) => {
    // The nearest file and its last line come first, and the first word on an attribute stands.
    const states = new Map<string, State>();
    const apply = (settings: readonly Setting[]): void => {
      for (const [name, state] of settings.toReversed()) {
        if (states.has(name)) continue;
        states.set(name, state);
        if (state === true) apply(macros.get(name) ?? []);
      }
    };
    for (const folder of foldersAbove(path).reverse()) {
      const rest = bytesOf(path.slice(folder.length));
      for (const { fits, settings } of linesIn.get(folder) ?? []) if (fits(rest)) apply(settings);
    }
    return states;
  };
}

/** From the top down, each with its last slash. */
function foldersAbove(path: string): string[] {
  return ["", ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))];
}

function settingOf(word: string): Setting {
  const [, sign, name = "", value] = /^([-!]?)([^=]*)(?:=(.*))?/.exec(word) ?? [];
  return [name, sign === "!" ? undefined : sign === "-" ? false : (value ?? true)];
}

/** Git matches bytes, so `?` fits no `é`. */
function bytesOf(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** Git quotes as C does, with a byte as three octal digits. */
function unquote(text: string): string {
  return text.replace(/\\([0-3][0-7]{2})|\\(.)/g, (_, digits: string | undefined, sign: string) =>
    digits ? String.fromCharCode(Number.parseInt(digits, 8)) : sign === "t" ? "\t" : sign,
  );
}

/** Unlike in `.gitignore`, a pattern that fits a folder does not reach into it, and none may be negated. */
function patternTest(pattern: string): (path: string) => boolean {
  if (/^(!|\/?$|\.\/)|\/$/.test(pattern)) return () => false;
  // Only `*`, `?` and `[…]` are special to git. Picomatch would take the rest for a regex's or a shell's signs.
  const glob = pattern.replace(/\\.|\[!|[(){}|+@!"$]/g, (sign) =>
    sign === "[!" ? "[^" : sign.length > 1 ? sign : `\\${sign}`,
  );
  const options = {
    dot: true,
    strictSlashes: true,
    literalBrackets: false,
    fastpaths: false,
    windows: false,
  };
  const expression = picomatch.makeRe(glob.replace(/^\//, ""), options);
  return (path) => expression.test(pattern.includes("/") ? path : posix.basename(path));
}
