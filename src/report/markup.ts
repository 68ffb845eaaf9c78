/** HTML that is safe as it stands. Only `html` makes it, so a string from a repository never is. */
class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type { Markup };
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** What could reorder or hide the text around it. */
const STEERING = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu;

/** A template whose strings become text, in an element or in a quoted attribute. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + textOf(values[index])).join(""));
}

function textOf(value: Content): string {
  if (value instanceof Markup) return value.text;
  if (value === false || value === null || value === undefined) return "";
  if (typeof value === "object") return value.map(textOf).join("");
  return String(value)
    .replace(/\r\n?/g, "\n")
    .replace(STEERING, "\ufffd")
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A sentence in which what stands between two backticks is code. */
export function prose(text: string): Markup {
  return html`${text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? html`<code>${part}</code>` : part))}`;
}
