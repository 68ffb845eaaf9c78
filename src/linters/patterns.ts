import { posix } from "node:path";
import picomatch from "picomatch";

/** A regex of Go, Python or Java. One that JavaScript cannot read matches nothing. */
export function regexOf(source: string): RegExp {
  const [, flags = "", rest = source] = /^\(\?([ims]+)\)(.*)/s.exec(source) ?? [];
  try {
    return new RegExp(rest.replaceAll("(?P<", "(?<"), flags.includes("m") ? flags : `${flags}m`);
  } catch {
    return /(?!)/;
  }
}

/** The path as a config in this file sees it. */
export const seenFrom = (config: string, path: string): string =>
  posix.relative(`/${posix.dirname(config)}`, `/${path}`);

/**
 * Tests paths against a config's globs. A folder stands for all that is in it, and a later `!` takes files back out.
 * Where `isLoose`, a glob without a slash matches at any depth, as in `.gitignore`.
 */
export function globsTest(
  config: string,
  globs: readonly string[],
  isLoose = true,
): (path: string) => boolean {
  const tests = globs.map((written) => {
    const bare = written.replace(/^!+|\/$/g, "");
    const glob = isLoose && !bare.includes("/") ? `**/${bare}` : bare.replace(/^\.?\//, "");
    const all = glob === "." || glob === "" || glob === "**/." ? ["**"] : [glob, `${glob}/**`];
    return { isNegated: written.startsWith("!"), matches: picomatch(all, { dot: true }) };
  });
  return (path) => {
    const relative = tests.length > 0 ? seenFrom(config, path) : path;
    return tests.findLast(({ matches }) => matches(relative))?.isNegated === false;
  };
}
