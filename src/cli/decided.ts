import type { FileWrite } from "../files/tree.ts";
import { writeFiles } from "../files/write.ts";
import { print } from "./command.ts";
import { printable } from "./terminal.ts";

export const today = (): string => new Date().toISOString().slice(0, 10);

export const howToLink = (adrs: readonly string[]): string[] => [
  adrs.length > 1
    ? "Link the ADRs in the pull request with these lines:"
    : "Link the ADR in the pull request with this line:",
  ...adrs.map((adr) => `ADR: ${adr}`),
];

/** Writes all of the files or none, and then prints the lines and what was done. */
export function carryOut(
  root: string,
  { files, adr }: { files: readonly FileWrite[]; adr: string | undefined },
  lines: readonly string[],
): void {
  writeFiles(
    root,
    files.flatMap(({ path, content }) => (content === null ? [] : { path, content })),
    files.flatMap(({ path, content }) => (content === null ? path : [])),
  );
  const done = files.map(({ path, content }) => `${content === null ? "Removed" : "Wrote"} ${path}.`);
  const link = adr ? howToLink([adr]) : [];
  print(printable([...lines, ...done, ...link].join("\n")));
}
