const MAX_COLUMNS = 30;

/** A Markdown table, set off by blank lines, whose header is the first of the rows. */
export function tableOf(rows: readonly (readonly string[])[]): string {
  const columns = Math.min(
    rows.reduce((most, cells) => Math.max(most, cells.length), 1),
    MAX_COLUMNS,
  );
  const format = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, " ").replaceAll("|", "\\|")).join(" | ")} |`;
  const [first = [], ...rest] = rows;
  const header = Array.from({ length: columns }, (_, column) => first[column] ?? "");
  return ["", format(header), format(header.map(() => "-")), ...rest.map(format), ""].join("\n");
}
