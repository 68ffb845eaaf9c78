import { codeBlock } from "../write.ts";
import { tableOf } from "./table.ts";

const VERBATIM = /^(-{4,}|\.{4,}|\/{4,}|\|={3,}|```)/;

/** The Markdown that says the same, as far as sections, fields, tables and code go. */
export function asciidocToMarkdown(text: string): string {
  const lines = text.split("\n").map((line) => line.trimEnd());
  const output: string[] = [];
  let attributes = "";
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const next = lines[at + 1] ?? "";
    const delimiter = VERBATIM.exec(line)?.[0];
    if (/^\[.*\]$/.test(line) && /^\[([[#.%,]|[A-Z]+\]|source|\w+[=,]|\w+\]$)/.test(line)) {
      attributes = line;
      continue;
    }
    if (delimiter && (delimiter === line || delimiter === "```")) {
      const close = lines.indexOf(delimiter, at + 1);
      const end = close < 0 ? lines.length : close;
      const content = lines.slice(at + 1, end);
      const language =
        /^\[(?:source[^,]*)?,\s*([\w+#-]+)/.exec(attributes)?.[1] ?? line.slice(delimiter.length);
      if (line[0] === "|") output.push(tableOf(rowsOf(content, attributes)));
      else if (line[0] !== "/") output.push("", codeBlock(content.join("\n"), language), "");
      at = end;
    } else if (
      /^\p{L}/u.test(line) &&
      /^([=~^-])\1{2,}$/.test(next) &&
      Math.abs(line.length - next.length) < 2 &&
      !line.endsWith(":")
    ) {
      output.push("", `${"#".repeat("=-~^".indexOf(next.charAt(0)) + 1)} ${line}`, "");
      at++;
    } else if (!line.startsWith("//")) output.push(prose(line.trim()));
    if (!/^\.\p{L}/u.test(line)) attributes = "";
  }
  return output.join("\n");
}

function prose(line: string): string {
  const [, marks = "", rest = ""] = /^(={1,6}|\*{1,5}|\.{1,5}|-) +(.*)/.exec(line) ?? [];
  if (marks.startsWith("=")) return `\n${"#".repeat(marks.length)} ${inline(rest)}\n`;
  if (marks) return `${"  ".repeat(marks.length - 1)}- ${inline(rest)}`;
  if (/^([=*_+-])\1*$|^(ifn?def|ifeval|endif|include|image|toc)::/.test(line)) return "";
  const [, term, definition = ""] =
    /^(?:\.(?=\p{L}))(.*)()$/u.exec(line) ?? /^([^:`]{1,60}):{2,4}(?:\s+(.*)|$)/.exec(line) ?? [];
  if (term) return `\n**${term.replaceAll("*", "").trim()}:** ${inline(definition)}`;
  return inline(line.replace(/^:([\w-]+):/, "$1:").replace(/ \+$/, ""));
}

function inline(text: string): string {
  return text
    .replace(/\[\.?line-through\]#([^#]{1,200})#/g, "~~$1~~")
    .replace(
      /\b(?:link:|xref:|(?=https?:))([^\s[]{1,500})\[([^\]]{0,200})\]/g,
      (_, to, words) => `[${words || to}](${to})`,
    )
    .replace(/<<([^,<>]{1,200})(?:,([^<>]{1,200}))?>>/g, (_, to, words) => `[${words ?? to}](${to})`)
    .replace(/(?<![\w*])\*([^*\s][^*]{0,200})\*(?![\w*])/g, "**$1**");
}

/** Cells may be spread over lines in any way; `cols`, or else the first row, says how many make a row. */
function rowsOf(lines: readonly string[], attributes: string): string[][] {
  const cellsOf = (text: string): string[] => text.split(/(?:(?<=^|\s)[adehlms])?\|/m).slice(1);
  const text = lines.join("\n").trim();
  const [firstLine = ""] = text.split("\n", 1);
  const [firstGroup = ""] = text.split("\n\n", 1);
  const cols = /cols="?([^"\]]+)/.exec(attributes)?.[1] ?? "";
  const declared = cols.includes(",") ? cols.split(",").length : Number.parseInt(cols, 10);
  const columns = declared || cellsOf(cellsOf(firstLine).length > 1 ? firstLine : firstGroup).length || 1;
  const cells = cellsOf(text).map(inline);
  return Array.from({ length: Math.ceil(cells.length / columns) }, (_, row) =>
    cells.slice(row * columns, (row + 1) * columns),
  );
}
