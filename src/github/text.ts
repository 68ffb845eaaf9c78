/** Text from a repository or a person, made inert for GitHub's Markdown. */

/** The most characters in a pull request's body or in a comment. */
export const BODY_LIMIT = 65_536;

/** GitHub finds mentions and references after it has undone escapes, so only an unseen character stops them. */
const JOINER = "\u2060";

const STEERING = /[^\P{Cc}\n\t]|[\u2028-\u202e\u2066-\u2069]|\p{Cs}/gu;
/** A squash merge can copy the body into a commit message, where backticks protect nothing. */
const CLOSING =
  /\b(clos|fi|resolv)(?=(?:e[sd]?|x|xe[sd])\b[\s:]{1,20}(?:[\w./-]{0,140}#\d|GH-\d|https?:\/\/))/gi;

function visible(value: string): string {
  return value.replace(/\r\n?/g, "\n").replace(STEERING, "\ufffd").replace(CLOSING, `$1${JOINER}`);
}

export function withoutAdrLine(value: string): string {
  return value.replace(/(AD)(R)(?=[*_ ]{0,8}:)/gi, `$1${JOINER}$2`);
}

function oneLine(value: string): string {
  return withoutAdrLine(visible(value).replace(/\s+/g, " "));
}

/** One line for a place without Markdown, such as a title or a commit's subject. It cannot skip CI. */
export function plain(value: string): string {
  return oneLine(value)
    .replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)/gi, `$&${JOINER}`)
    .replace(/\[(?=(skip|no|ci|actions) (ci|skip|actions)\])/gi, `$&${JOINER}`)
    .replace(/:(?=\/\/)|\bwww(?=\.)/gi, `$&${JOINER}`);
}

function escaped(value: string): string {
  return plain(value)
    .replace(/[\\`*_[\]|~$#!]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/:(?=[\w+\\-]{1,60}:)/g, `:${JOINER}`);
}

/** What would start a list or underline a heading, if the text came first on its line. */
function unmarked(line: string): string {
  return line.replace(/^[-+=]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** One line that reads as it was written, and is safe anywhere outside code. */
export function text(value: string): string {
  return unmarked(escaped(value).trim());
}

/** Like `text`, except that what stands between two backticks stays code. */
export function prose(value: string): string {
  const parts = value.split(/(?<!`)`([^`]+)`(?!`)/);
  // After a word, code cannot start an ADR line, and a reader may need to copy it as it is.
  const codeOf = /\p{L}{2}/u.test(parts[0] ?? "") ? (part: string) => span(visible(part)) : code;
  return unmarked(
    parts
      .map((part, index) => (index % 2 ? codeOf(part) : escaped(part)))
      .join("")
      .trim(),
  );
}

function fenceFor(value: string, least: number): string {
  const longest = (value.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

/** Inline code. In a table, use `codeCell`. */
export function code(value: string): string {
  return span(oneLine(value));
}

function span(value: string): string {
  const line = value.replace(/\s+/g, " ").trim() || " ";
  const fence = fenceFor(line, 1);
  const padding = line.includes("`") ? " " : "";
  return `${fence}${padding}${line}${padding}${fence}`;
}

/** Inline code in a table, where a bare `|` ends the cell even between backticks. */
export function codeCell(value: string): string {
  return code(value)
    .replace(/\\(?=\|)/g, `\\${JOINER}`)
    .replaceAll("|", "\\|");
}

/** A fenced block. It must start a line, outside any list or quote, and after a blank line if HTML precedes it. */
export function codeBlock(value: string, language = ""): string {
  const content = visible(value).replace(/\n$/, "");
  const fence = fenceFor(content, 3);
  return `${fence}${language.replace(/[^\w+-]/g, "")}\n${content}\n${fence}`;
}

/** A link. `label` is Markdown: pass it through `text` or `code` first. */
export function link(label: string, url: string): string {
  const target = url.replace(/[^\w%:/?#=&.,;~+@-]/gu, (character) =>
    Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
  return `[${label}](${target})`;
}

/** A section that is closed until the reader opens it. `summary` is our own words; `content` is Markdown. */
export function folded(summary: string, content: string): string {
  return `<details>\n<summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

/** At most `limit` UTF-16 units, ending in `…` where something was cut. Cut before escaping, never after. */
export function shorten(value: string, limit: number): string {
  if (value.length <= limit) return value;
  return `${value.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** A path as a part of an address. `link` encodes the other signs. */
export const urlPath = (path: string): string => path.replace(/[%#?\\]/g, encodeURIComponent);

/** Where a browser shows a file of the repository at `url`. */
export const fileUrl = (url: string, ref: string, path: string): string =>
  `${url}/blob/${ref}/${urlPath(path)}`;
