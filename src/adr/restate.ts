import type { AdrConfig } from "../config/adr.ts";
import { readAdr } from "./read.ts";
import { declaredStatus, type Status, type StatusStatement } from "./status.ts";

const MAX_ATTEMPTS = 50;

export function statusOf(text: string, path: string, config: AdrConfig): StatusStatement | undefined {
  return declaredStatus(readAdr(text, path, config).passages, config);
}

/**
 * The record's text with `phrase`, which says `status`, for its own status. Every other character stays.
 * Nothing where it declares none that can be rewritten.
 */
export function withStatus(
  text: string,
  path: string,
  config: AdrConfig,
  { status, phrase }: { status: Status; phrase: string },
): string | undefined {
  const old = statusOf(text, path, config)?.text;
  const words = old && /\p{L}(?:[\p{L} ]*\p{L})?/u.exec(old)?.[0];
  if (!words) return undefined;
  const lead = /^\p{Ll}/u.test(words) ? phrase.charAt(0).toLowerCase() + phrase.slice(1) : phrase;
  // A date or a remark after the old status is about that status, so it keeps its word.
  const hasRest = /[\p{L}\p{N}]/u.test(old.slice(old.indexOf(words) + words.length));
  const replacement = hasRest ? `${lead}, formerly ${words}` : lead;
  // The word may also stand in the title or the prose. Reading the result back tells which one is the status.
  let at = text.indexOf(words);
  for (let attempt = 0; at >= 0 && attempt < MAX_ATTEMPTS; attempt++, at = text.indexOf(words, at + 1)) {
    const end = at + words.length;
    const ticks = text[at - 1] === "`" && text[end] === "`" ? 1 : 0;
    const changed = text.slice(0, at - ticks) + replacement + text.slice(end + ticks);
    if (statusOf(changed, path, config)?.status === status) return changed;
  }
  return undefined;
}
