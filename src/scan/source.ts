import { isUtf8 } from "node:buffer";
import { nestsTooDeeply } from "../engine/engine.ts";
import { decode } from "../files/tree.ts";
import { dialectOfSource } from "../lang/languages.ts";

const MAX_SOURCE_BYTES = 2 * 1024 * 1024;
const MINIFIED_LINE_LENGTH = 1000;

/** A file's text, or why it is not scanned. A stray byte, as in a comment in Latin-1, is no reason. */
export function contentOf(bytes: Buffer): { source: string } | { skipped: string } {
  if (bytes.length > MAX_SOURCE_BYTES) return { skipped: "it is larger than 2 MiB" };
  const source = decode(bytes);
  if (source.slice(0, 8000).includes("\0")) return { skipped: "it is binary" };
  return isMinified(source) ? { skipped: "it is minified" } : { source };
}

/** Most of it is in very long lines full of statements. One long string or table does not make it so. */
function isMinified(source: string): boolean {
  let packed = 0;
  for (let start = 0, end = 0; start < source.length; start = end + 1) {
    end = source.lastIndexOf("\n", start + MINIFIED_LINE_LENGTH - 1);
    if (end >= start) continue;
    end = (source.indexOf("\n", start) + 1 || source.length + 1) - 1;
    if (end - start < MINIFIED_LINE_LENGTH) continue;
    const marks = source.slice(start, end).match(/[;(){}]/g)?.length ?? 0;
    if (marks * 50 > end - start) packed += end - start;
  }
  return packed * 2 > source.length;
}

/** For code that is not given to the scanner, which makes this test itself. */
export function isTooDeepAt(path: string, source: string): boolean {
  const dialect = dialectOfSource(path);
  return dialect !== undefined && nestsTooDeeply(dialect, source);
}

/** Whether the bytes are the text in UTF-8, with no byte order mark. */
export const isPlain = (bytes: Buffer): boolean => bytes[0] !== 0xef && isUtf8(bytes);
