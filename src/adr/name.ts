import { posix } from "node:path";
import { recordPath } from "./folders.ts";

/** The parts of a name such as `ADR-0007-use-a-queue.md` or `2024-01-31_use_a_queue.rst`. */
export interface AdrName {
  prefix: string;
  /** The number or the date, as it is written. */
  stamp: string;
  isDate: boolean;
  /** What stands between the stamp and the slug. */
  separator: string;
  slug: string;
}

const DATED = /^()((?:19|20)\d\d([-_.]?)(?:0[1-9]|1[0-2])\3(?:0[1-9]|[12]\d|3[01]))(?!\d)/;
const NUMBERED = /^((?:\D*?(?:adr|decision)\D*?|[a-z]{1,4}[-_]?)?)(\d{1,7})(?![\da-z])/i;

export function parseAdrName(path: string): AdrName | undefined {
  const name = posix.basename(recordPath(path));
  const dated = DATED.exec(name);
  const [start, prefix = "", stamp] = dated ?? NUMBERED.exec(name) ?? [];
  if (start === undefined || stamp === undefined) return undefined;
  const [, separator = "", slug = ""] = /^([-_. ]*)(.*)$/s.exec(name.slice(start.length)) ?? [];
  // In `use-2-queues` the digit is a word of the title. In `A-15` and `rfc-07` it is not.
  const isLabel = /adr|decision/i.test(prefix) || /^[A-Z][-_]\d\d|[-_]0\d/.test(start);
  if (prefix !== "" && stamp.length < 3 && !isLabel) return undefined;
  return { prefix, stamp, isDate: dated !== null, separator, slug };
}

/** Words as they can stand in a file's name. */
export function slugOf(title: string): string {
  const words = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .normalize("NFC")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return [...(words ?? ["decision"]).join("-")].slice(0, 60).join("").replace(/-$/, "");
}
