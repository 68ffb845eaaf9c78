export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The indentation of the line that holds `offset`. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

/** The column of `offset`, from 1 and in characters. `start` is where its line starts. */
export function columnAt(text: string, offset: number, start = lineStart(text, offset)): number {
  return offset - start + 1 - (text.slice(start, offset).match(/[\udc00-\udfff]/g)?.length ?? 0);
}
