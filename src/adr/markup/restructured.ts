import { codeBlock } from "../write.ts";
import { tableOf } from "./table.ts";

const ADORNMENT = /^([!-/:-@[-`{-~])\1{2,}$/;
const DIRECTIVE = /^\s*\.\.(?:\s+([\w:-]+)::(.*)|\s.*)?$/;
const CODE_DIRECTIVE = /^(code|code-block|sourcecode)$/;
const SILENT_DIRECTIVE = /^(contents|toctree|image|figure|include|raw|highlight|index|meta|todo)$/;

/** The Markdown that says the same, as far as sections, fields, tables and code go. */
export function restructuredToMarkdown(text: string): string {
  const lines = text
    .split("\n")
    .map((line) => line.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length)).trimEnd());
  const styles: string[] = [];
  const output: string[] = [];
  for (let at = 0; at < lines.length; ) {
    const [line = "", next = "", third = ""] = lines.slice(at, at + 3);
    const isOverlined = ADORNMENT.test(line) && next !== "" && third[0] === line[0] && ADORNMENT.test(third);
    const directive = DIRECTIVE.exec(line);
    if (isOverlined || (/^\S/.test(line) && !directive && !ADORNMENT.test(line) && ADORNMENT.test(next))) {
      const style = isOverlined ? line.slice(0, 2) : next.slice(0, 1);
      if (!styles.includes(style)) styles.push(style);
      const level = Math.min(styles.indexOf(style) + 1, 6);
      output.push("", `${"#".repeat(level)} ${inline((isOverlined ? next : line).trim())}`, "");
      at += isOverlined ? 3 : 2;
    } else if (/^\s*(\+[-=+]+\+|=+( +=+)+)$/.test(line)) {
      const end = endOf(lines, at, (row) => row !== "");
      output.push(tableOf(drawnRows(lines.slice(at, end)).map((cells) => cells.map(inline))));
      at = end;
    } else if (directive || line.endsWith("::")) {
      const [, name = "", argument = ""] = directive ?? [];
      const isProse =
        name !== "" && name !== "list-table" && !CODE_DIRECTIVE.test(name) && !SILENT_DIRECTIVE.test(name);
      const margin = directive ? indentOf(line) : line.search(/[^\s*+-]/);
      const end = isProse ? at + 1 : endOf(lines, at + 1, (row) => row === "" || indentOf(row) > margin);
      const content = dedent(lines.slice(at + 1, end)).replace(/^(:[\w-]+:.*\n?)+/, "");
      if (isProse) output.push("", inline(argument.trim()));
      else if (!directive) output.push(prose(line.slice(0, -1)), "", codeBlock(content.trim(), ""), "");
      else if (CODE_DIRECTIVE.test(name)) output.push("", codeBlock(content.trim(), argument.trim()), "");
      else if (name === "list-table") output.push(tableOf(listedRows(content)));
      at = end;
    } else {
      output.push(ADORNMENT.test(line) ? "" : prose(line));
      at += 1;
    }
  }
  return output.join("\n");
}

/** Indentation makes a quote or a definition here, and would make code in Markdown. */
function prose(line: string): string {
  const item = /^(\s*)(?:[-*+]|#\.|\d+[.)])\s+(.*)/.exec(line);
  if (item) return `${item[1] ? "  " : ""}- ${inline(item[2] ?? "")}`;
  return inline(line.trim().replace(/^:([^:`]+):(?=\s|$)/, "$1:")).replace(/^[#>]/, "\\$&");
}

function inline(text: string): string {
  return text
    .replace(/(?::[\w:-]{1,30}:)?(?<!`)`([^`<]{1,200})<([^`>]{1,500})>`_{0,2}/g, "[$1]($2)")
    .replace(/(?<!`)`([^`]{1,200})`__?/g, "$1");
}

function drawnRows(lines: readonly string[]): string[][] {
  return lines
    .map((line) => line.trim())
    .filter((line) => !/^[-=+ ]+$/.test(line))
    .map((line) => (line.startsWith("|") ? line.slice(1, -1).split("|") : line.split(/ {2,}|(?<=:) /)));
}

function listedRows(content: string): string[][] {
  return content
    .split(/^\* /m)
    .slice(1)
    .map((row) =>
      row
        .split(/^ *-(?: |$)/m)
        .slice(1)
        .map(inline),
    );
}

function endOf(lines: readonly string[], start: number, belongs: (line: string) => boolean): number {
  let end = start;
  while (end < lines.length && belongs(lines[end] ?? "")) end++;
  return end;
}

function indentOf(line: string): number {
  return line.search(/\S|$/);
}

function dedent(lines: readonly string[]): string {
  const margin = lines.reduce((least, line) => (line ? Math.min(least, indentOf(line)) : least), Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}
