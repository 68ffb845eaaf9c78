import { type Baseline, baselineOf, type Counts, type Site } from "./baseline.ts";
import { BASELINE_VERSION } from "./read.ts";

/** The last entry, so that removing a file never takes the comma from the line before it. */
const END = "";

/** The baseline file for one rule's findings. */
export function formatBaseline(ruleId: string, findings: readonly Site[]): string {
  return reformatBaseline(baselineOf(ruleId, findings), "");
}

/**
 * The text that replaces `previous`. Git merges two changes only if an untouched line parts them,
 * so a blank line stands between entries, and stays when an entry goes.
 */
export function reformatBaseline({ rule, files }: Baseline, previous: string): string {
  const gaps = gapsIn(previous.replaceAll("\r\n", "\n"));
  const paths = [...new Set([...gaps.keys(), ...files.keys()])].filter((path) => path !== END).sort();
  const entries = [...paths, END].map((path, index) => {
    const counts = files.get(path);
    const gap = "\n".repeat(Math.max(gaps.get(path) ?? 0, index === 0 ? 0 : 1));
    return gap + (path === END ? '    "": {}\n' : counts ? formatEntry(path, counts) : "");
  });
  const text = `{
  "version": ${BASELINE_VERSION},
  "rule": ${JSON.stringify(rule)},
  "files": {${files.size === 0 ? "" : `\n${entries.join("")}  `}}
}
`;
  return previous.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}

/** One line that no other is like, so that a diff cannot take a part of one entry for another's. */
function formatEntry(path: string, counts: Counts): string {
  const pairs = [...counts].map(([fingerprint, count]) => `${JSON.stringify(fingerprint)}: ${count}`);
  return `    ${JSON.stringify(path)}: { ${pairs.sort().join(", ")} },\n`;
}

/** Path → the blank lines before its entry. */
function gapsIn(text: string): Map<string, number> {
  const gaps = new Map<string, number>();
  let blank = 0;
  for (const line of text.split("\n")) {
    const key = /^ {4}("(?:[^"\\]|\\.)*"): \{/.exec(line)?.[1];
    if (key) gaps.set(JSON.parse(key), blank);
    blank = line === "" ? blank + 1 : 0;
  }
  return gaps;
}
