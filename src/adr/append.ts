/** Adds a block at the end of the Markdown section with this heading, which is made if it is not there. */
export function appendUnder(text: string, heading: string, block: string): string {
  const lines = text.trimEnd().split("\n");
  let fence = "";
  const isHeading = lines.map((line) => {
    const sign = /^(`{3,}|~{3,})/.exec(line)?.[0] ?? "";
    if (sign) fence = fence === "" ? sign : sign.startsWith(fence) ? "" : fence;
    return fence === "" && /^#{1,6} /.test(line);
  });
  const start = lines.findIndex((line, index) => isHeading[index] && line.trim() === heading);
  if (start < 0) return `${lines.join("\n")}\n\n${heading}\n\n${block}\n`;
  const end = isHeading.indexOf(true, start + 1);
  const head = lines
    .slice(0, end < 0 ? undefined : end)
    .join("\n")
    .trimEnd();
  const gap = block.startsWith("- ") && /\n- .*$/.test(head) ? "\n" : "\n\n";
  return `${head}${gap}${block}\n${end < 0 ? "" : `\n${lines.slice(end).join("\n")}\n`}`;
}
