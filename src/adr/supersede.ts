import { posix } from "node:path";
import type { AdrConfig } from "../config/adr.ts";
import { Failure } from "../failure.ts";
import { recordPath } from "./folders.ts";
import { markupOf } from "./markup/document.ts";
import { readAdr } from "./read.ts";
import { declaredStatus, type StatusStatement } from "./status.ts";

const MAX_ATTEMPTS = 50;

/** The record's text with its status changed to "Superseded by" and a link. Every other character stays. */
export function supersede(text: string, path: string, successor: string, config: AdrConfig): string {
  const statusOf = (version: string): StatusStatement | undefined =>
    declaredStatus(readAdr(version, path, config).passages, config);
  const old = statusOf(text);
  if (!old) {
    throw new Failure(
      `${path} has no status in its front matter, a bullet, a table or a section. Add "Status: Accepted" under its title first.`,
    );
  }
  const name = posix.basename(recordPath(successor)).replace(/[^\p{L}\p{N}_.-]+/gu, " ");
  const target = encodeURI(posix.relative(posix.dirname(path), successor)).replace(
    /[()'#?]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  if (old.status === "superseded") {
    if (old.text.includes(name)) return text;
    throw new Failure(`${path} is already superseded ("${old.text}"). Supersede its successor instead.`);
  }

  const words = /\p{L}[\p{L} ]*\p{L}/u.exec(old.text)?.[0] ?? old.text;
  const lead = /^\p{Ll}/u.test(words) ? "superseded" : "Superseded";
  // A date or a remark after the old status is about that status, so it keeps its word.
  const rest = /[\p{L}\p{N}]/u.test(old.text.slice(old.text.indexOf(words) + words.length))
    ? `, formerly ${words}`
    : "";
  const replacement = `${lead} by ${markupOf(path).link(name, target)}${rest}`;
  // The word may also stand in the title or the prose. Reading the result back tells which one is the status.
  let at = text.indexOf(words);
  for (let attempt = 0; at >= 0 && attempt < MAX_ATTEMPTS; attempt++, at = text.indexOf(words, at + 1)) {
    const end = at + words.length;
    const ticks = text[at - 1] === "`" && text[end] === "`" ? 1 : 0;
    const changed = text.slice(0, at - ticks) + replacement + text.slice(end + ticks);
    if (statusOf(changed)?.status === "superseded") return changed;
  }
  throw new Failure(
    `Cannot rewrite the status of ${path} ("${old.text}"). Change it to "${replacement}" by hand.`,
  );
}
