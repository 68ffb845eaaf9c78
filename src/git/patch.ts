export interface PatchHunk {
  /** The number of the first line on either side. */
  line: number;
  newLine: number;
  /** Each starts with its sign: a space, `-` or `+`. */
  lines: string[];
}

export interface FilePatch {
  path: string;
  oldPath?: string;
  before?: string;
  after?: string;
  hunks: PatchHunk[];
}

export const HEADER_FORMAT = "%x01%H";

/** A patch past these is a data file, a bundle or a code drop. */
const MAX_PATCH_LENGTH = 2 * 1024 * 1024;
const MAX_LINE_LENGTH = 5000;

/** Reads what `git diff-tree -p` prints, a line at a time. */
export class PatchReader {
  readonly #onCommit: (id: string) => void;
  readonly #onFile: (patch: FilePatch) => void;
  #file: FilePatch | undefined;
  #lines: string[] | undefined;
  #length = 0;

  constructor(onCommit: (id: string) => void, onFile: (patch: FilePatch) => void) {
    this.#onCommit = onCommit;
    this.#onFile = onFile;
  }

  read(line: string): void {
    const sign = line[0];
    if (this.#lines && (sign === " " || sign === "+" || sign === "-")) {
      this.#length += line.length > MAX_LINE_LENGTH ? MAX_PATCH_LENGTH / 8 : line.length;
      if (this.#length > MAX_PATCH_LENGTH) return;
      const text = line.endsWith("\r") ? line.slice(0, -1) : line;
      this.#lines.push(
        text.length > MAX_LINE_LENGTH ? sign : text[1] === "\ufeff" ? sign + text.slice(2) : text,
      );
    } else if (sign === "\x01") {
      this.end();
      this.#onCommit(line.slice(1));
    } else if (line.startsWith("diff --git ")) {
      this.end();
      this.#file = { path: "", hunks: [] };
    } else if (this.#file) this.#readHeading(this.#file, line);
  }

  end(): void {
    if (this.#file?.path && this.#length <= MAX_PATCH_LENGTH) this.#onFile(this.#file);
    this.#file = this.#lines = undefined;
    this.#length = 0;
  }

  #readHeading(file: FilePatch, line: string): void {
    const hunk = /^@@ -(\d+)(,0)?\S* \+(\d+)(,0)?/.exec(line);
    if (hunk) {
      this.#lines = [];
      const [, first, isEmpty, newFirst, isNewEmpty] = hunk;
      file.hunks.push({
        line: Number(first) + (isEmpty ? 1 : 0),
        newLine: Number(newFirst) + (isNewEmpty ? 1 : 0),
        lines: this.#lines,
      });
    } else if (line.startsWith("rename from ")) file.oldPath = unquoted(line.slice("rename from ".length));
    else if (line.startsWith("rename to ")) file.path = unquoted(line.slice("rename to ".length));
    else if (line.startsWith("index ")) {
      const [before, after] = line.split(/[ .]+/).slice(1);
      if (!/^0+$/.test(before ?? "")) file.before = before;
      if (!/^0+$/.test(after ?? "")) file.after = after;
    } else if (/^(?:---|\+\+\+) "?[ab]\//.test(line)) {
      file.path = unquoted(line.slice(4).replace(/\t$/, "")).slice(2);
    }
  }
}

function unquoted(path: string): string {
  if (!path.startsWith('"')) return path;
  const letters: Record<string, string> = { t: "\t", n: "\n", r: "\r" };
  return path
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, sequence: string) =>
      sequence.length > 1
        ? String.fromCharCode(Number.parseInt(sequence, 8))
        : (letters[sequence] ?? sequence),
    );
}
