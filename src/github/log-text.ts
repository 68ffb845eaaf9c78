/** The runner obeys a line of a job's log that starts with `::` after any space, and `##[` anywhere in a line. */
export function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}

/** JSON that holds no such command, and still gives the same value. */
export function inertJson(value: object): string {
  return JSON.stringify(value, null, 2).replaceAll("##[", "##\\u005b");
}
