import type { Adr } from "../adr/read.ts";
import { addCommand, type CommonFlags, print, printJson, type Register } from "./command.ts";
import { printable } from "./terminal.ts";

export const adr: Register = (program) => {
  const parent = program.command("adr").description("read and update architecture decision records");

  addCommand(parent, "show <file>", "print what the gate reads in one ADR")
    .option("--json", "print it as JSON")
    .action(async (file: string, flags: CommonFlags & { json?: boolean }) => {
      const { openAdr } = await import("../adr/open.ts");
      const record = await openAdr(flags.repo, file);
      const { title = null, isTemplate, status = null, sections, marks } = record;
      if (flags.json) printJson({ title, template: isTemplate, status, sections, marks });
      else print(printable(describe(record)));
    });

  addCommand(
    parent,
    "supersede <old> <new>",
    "mark an ADR as superseded by another, and change nothing else",
  ).action(async (old: string, successor: string, flags: CommonFlags) => {
    const { markSuperseded } = await import("../adr/mark.ts");
    print(printable(`${await markSuperseded(flags.repo, old, successor)} is superseded by ${successor}.`));
  });
};

function describe({ title, isTemplate, status, sections, marks }: Adr): string {
  const rows: [string, string][] = [
    ["title", title || "none found"],
    ["status", status ?? "none found"],
    ["template", isTemplate ? "yes" : "no"],
    ...Object.entries(sections).map(([name, has]): [string, string] => [
      name,
      has ? "yes" : "no real content",
    ]),
    ...marks.map((mark): [string, string] => ["open", mark.replaceAll("\n", " ")]),
  ];
  return rows.map(([name, value]) => `${name.padEnd(14)}${value}`).join("\n");
}
