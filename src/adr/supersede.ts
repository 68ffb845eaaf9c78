import { posix } from "node:path";
import type { AdrConfig } from "../config/adr.ts";
import { Failure } from "../failure.ts";
import { recordPath } from "./folders.ts";
import { markupOf } from "./markup/document.ts";
import { statusOf, withStatus } from "./restate.ts";

/** The record's text with its status changed to "Superseded by" and a link. Every other character stays. */
export function supersede(text: string, path: string, successor: string, config: AdrConfig): string {
  const old = statusOf(text, path, config);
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

  const phrase = `Superseded by ${markupOf(path).link(name, target)}`;
  const changed = withStatus(text, path, config, { status: "superseded", phrase });
  if (changed) return changed;
  throw new Failure(
    `Cannot rewrite the status of ${path} ("${old.text}"). Change it to "${phrase}" by hand.`,
  );
}
