import type { Block, Row } from "./block.ts";
import { type Element, renderRuns } from "./render.ts";

const FRONT_MATTER = /^\s*(---|\+\+\+)[ \t]*\n((?:.*\n){0,200}?)(?:\1|\.\.\.)[ \t]*(?:\n|$)/;
const FIELD =
  /^[ \t]*["']?([\p{L}][\p{L}\w -]{0,40}?)["']?[ \t]*[:=][ \t]*(?:[>|]-?)?(?:\n[ \t]+(?![\w-]+:)|\n(?=- ))?(.*)/gmu;

/** Front matter is read line by line: that of templates is seldom valid YAML. */
export function splitFrontMatter(text: string): { fields: [string, string][]; body: string } {
  const [whole, , matter = ""] = FRONT_MATTER.exec(text) ?? [];
  // A page may also start with a rule, and have another after its title.
  const isProse = /^#+ .*\n\n|^[*-] /m.test(matter) && !/^[\w-]+ *[:=]/m.test(matter);
  if (whole === undefined || isProse) return { fields: [], body: text };
  const fields = [...matter.matchAll(FIELD)].map(([, key = "", value = ""]): [string, string] => [
    key,
    (/^(?:- )?(["'])(.*)\1/.exec(value)?.[2] ?? value.replace(/^- |(^|\s)#.*/g, "")).trim(),
  ]);
  return { fields, body: text.slice(whole.length) };
}

export function markdownBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  const rows = new Map<Element, Row>();
  const firstRows = new Map<Element | undefined, Row>();
  // `##Context` is no heading to a renderer, but is one to its author.
  for (const { lines, raw, path } of renderRuns(text.replace(/^(#{2,6})(?=\p{L})/gmu, "$1 "))) {
    const inside = (pattern: RegExp): Element | undefined => path.findLast(({ name }) => pattern.test(name));
    const [code, heading, row] = [inside(/^pre$/), inside(/^h[1-6]$/), inside(/^tr$/)];
    const words = lines.map((line) => line.text).join(" ");
    if (code) blocks.push({ kind: "code", info: code.attributes.lang ?? "", text: raw });
    else if (heading) blocks.push({ kind: "heading", level: Number(heading.name[1]), text: words });
    else if (row) {
      const table = inside(/^table$/);
      const block = rows.get(row) ?? { kind: "row", cells: [], header: firstRows.get(table)?.cells };
      if (!rows.has(row)) blocks.push(block);
      if (!firstRows.has(table)) firstRows.set(table, block);
      rows.set(row, block);
      const column = inside(/^t[dh]$/)?.position ?? 0;
      while (block.cells.length <= column) block.cells.push("");
      block.cells[column] = `${block.cells[column]} ${words}`.trim();
    } else if (lines.length > 0) {
      const isLabel = inside(/^(summary|dt)$/) !== undefined;
      blocks.push({
        kind: "paragraph",
        lines: isLabel ? lines.map((line) => ({ ...line, bold: line.text })) : lines,
        depth: path.filter(({ name }) => name === "li").length,
      });
    }
  }
  return blocks;
}
