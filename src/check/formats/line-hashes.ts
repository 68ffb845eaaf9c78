const WINDOW = 100;
const END_OF_FILE = "\uffff";

/**
 * A line's number → the fingerprint by which GitHub's code scanning knows it: a hash of the 100 characters from
 * its start that are not blanks, and which of the equal ones it is. Its upload action works out the same.
 */
export function lineHashes(source: string): (line: number) => string {
  const text = source.replace(/\r\n?/g, "\n").replace(/[ \t]/g, "") + END_OF_FILE;
  const seen = new Map<string, number>();
  const lines = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)].map((start) => {
    const window = text.slice(start, start + WINDOW).padEnd(WINDOW, "\0");
    seen.set(window, (seen.get(window) ?? 0) + 1);
    return { window, ordinal: seen.get(window) };
  });
  return (line) => {
    const { window = "", ordinal = 1 } = lines[line - 1] ?? {};
    const hash = window
      .split("")
      .reduce((sum, unit) => BigInt.asUintN(64, sum * 37n + BigInt(unit.charCodeAt(0))), 0n);
    return `${hash.toString(16)}:${ordinal}`;
  };
}
