import type { Why } from "../evidence/why.ts";
import { plain } from "../github/text.ts";

export const NO_REASON = "No sentence in the repository was found that says what goes wrong.";

const TITLE_LENGTH = 180;
/** A quotation that must be cut shorter than this says nothing. */
const LEAST_ROOM = 40;

/** A reason in the repository's words. A catalogue entry's own is in its title and message already. */
type Quoted = Why & { from: Exclude<Why["from"], { catalogue: string }> };

export const isQuoted = (why: Why | undefined): why is Quoted =>
  why !== undefined && !("catalogue" in why.from);

/** Where the reason stands, as a reader would name it. */
export function labelOf({ from }: Why): string {
  if ("commit" in from) return from.commit.slice(0, 10);
  if ("catalogue" in from) return "the catalogue";
  return "url" in from ? from.url : `${from.path}:${from.line}`;
}

export function titleWith(decision: string, why: Why | undefined): string {
  const room = TITLE_LENGTH - decision.length;
  if (!isQuoted(why) || room < LEAST_ROOM) return decision;
  const whole = why.text.replace(/\.$/, "");
  if (decision.includes(whole)) return decision;
  // It is cut between words, and not inside a piece of code.
  const start = whole
    .slice(0, room)
    .replace(/\s+\S*$/, "")
    .replace(/^((?:[^`]*`[^`]*`)*[^`]*)`[^`]*$/, "$1");
  return `${decision}: “${whole.length > room ? `${start.trim()}…` : whole}”`;
}

/** A message is a template, and is printed in logs and comments. The quotation must be mere text in all of them. */
export function messageWith(message: string, why: Why | undefined): string {
  if (!isQuoted(why) || message.includes(why.text)) return message;
  const source = "url" in why.from ? why.from.url.replace(/[^\w:/#.-]/g, "") : plain(labelOf(why));
  const quotation = `“${plain(why.text)}” (${source})`.replace(
    /\$(?=[A-Z_$])|#(?=#\[)|:(?=:\w+[: ])/g,
    "$&\u200b",
  );
  return `${message.trimEnd()} Why: ${quotation}`;
}
