import { randomUUID } from "node:crypto";

/** The runner obeys a line of a job's log that starts with `::` after any space, and `##[` anywhere in a line. */
export function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}

/** JSON that holds no such command, and still gives the same value. */
export function inertJson(value: object): string {
  return JSON.stringify(value, null, 2).replaceAll("##[", "##\\u005b");
}

/** A unified diff that still applies. An unchanged line that reads as a command is shown as removed and added again. */
export function inertDiff(diff: string, isInWorkflow: boolean): string {
  const rewritten = diff.replace(/^ ([^\S\n]*::[^\n]*\n(?:\\[^\n]*\n)?)/gm, "-$1+$1");
  if (!isInWorkflow || !rewritten.includes("##[")) return rewritten;
  const token = randomUUID();
  return `::stop-commands::${token}\n${rewritten}::${token}::\n`;
}
