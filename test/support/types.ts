import { expect } from "vitest";
import { scanFiles } from "./rules.ts";

/** The rule must report the lines that end in a comment with this word, and no others. */
export async function expectMarked(files, word, language, pattern, where) {
  const { findings } = await scanFiles(files, { language, rule: { pattern }, metadata: { where } });
  const marked = Object.entries(files).flatMap(([path, text]) =>
    text
      .split("\n")
      .flatMap((line) =>
        new RegExp(`(//|#)( \\w+)* ${word}( \\w+)*$`).test(line) ? `${path}: ${line.trim()}` : [],
      ),
  );
  const found = findings.map(({ path, line }) => `${path}: ${files[path].split("\n")[line - 1].trim()}`);
  expect([...new Set(found)].sort()).toEqual([...new Set(marked)].sort());
  expect(marked).not.toEqual([]);
}
