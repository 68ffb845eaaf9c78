import { type Block, textOf } from "../adr/markup/block.ts";
import { parseDocument } from "../adr/markup/document.ts";
import { fileUrl } from "../github/text.ts";
import type { Place } from "../rule/candidate.ts";
import type { AdrEntry, ReportData, Site } from "./data.ts";
import { type Content, html, type Markup, prose } from "./markup.ts";

/** Where the page's links lead. */
export type Home = Pick<ReportData, "url" | "head" | "date">;

const LISTED = 200;

export const number = (value: number): string => value.toLocaleString("en-US");

/** For a count that is shown apart from its noun. */
export const nounFor = (count: number, noun: string): string => (count === 1 ? noun : `${noun}s`);

export function linked(url: string | null, label: Content): Markup {
  return url && /^https?:\/\//.test(url) ? html`<a href="${url}">${label}</a>` : html`${label}`;
}

export function commitLink({ url }: Home, commit: string): Markup {
  return html`<span class="mono">${linked(url && `${url}/commit/${commit}`, commit.slice(0, 7))}</span>`;
}

export function placeLink({ url, head }: Home, { path, line }: Place): Markup {
  const target = url && `${fileUrl(url, head, path)}#L${line}`;
  return html`<span class="mono">${linked(target, `${path}:${line}`)}</span>`;
}

export function siteItem(home: Home, site: Site, mark?: Content): Markup {
  return html`<li><div class="quiet">${placeLink(home, site)} ${mark}</div><div class="mono">${site.code}</div></li>`;
}

export const tag = (text: string, tone = ""): Markup => html`<span class="tag ${tone}">${text}</span>`;

/** A figure of zero has no tone: nothing has happened that needs a colour. */
export function figure(value: number, label: Content, tone = ""): Markup {
  return html`<li><b class="${value > 0 && tone}">${number(value)}</b><span>${label}</span></li>`;
}

export function folded(summary: Content, content: Content): Markup {
  return html`<details><summary>${summary}</summary>${content}</details>`;
}

/** The first `shown` items, with the next ones folded. The JSON has those beyond the limit. */
export function list<Item>(
  items: readonly Item[],
  shown: number,
  itemOf: (item: Item) => Markup,
  limit = LISTED,
): Markup {
  const rows = (from: number, to: number): Markup =>
    html`<ul class="rows">${items.slice(from, to).map(itemOf)}</ul>`;
  const beyond =
    items.length > limit &&
    html`<p class="quiet">${number(items.length - limit)} more are in <code>linter-miner report --json</code>.</p>`;
  return html`${rows(0, shown)}${
    items.length > shown
      ? folded(`${number(items.length - shown)} more`, [rows(shown, limit), beyond])
      : beyond
  }`;
}

export const yamlPart = (rule: string): Markup => folded("The rule", html`<pre>${rule.trimEnd()}</pre>`);

/** Shown from the blocks that the gate reads, so none of the record's own HTML, links or images gets in. */
export function adrPart(label: string, { path, status, text }: AdrEntry): Markup {
  const summary = html`${label} <span class="mono quiet">${path}</span> ${status && tag(status, status)}`;
  const blocks =
    text === null
      ? html`<p>This file is missing or cannot be read.</p>`
      : parseDocument(text, path).map(blockOf);
  return folded(summary, html`<div class="adr">${blocks}</div>`);
}

function blockOf(block: Block): Markup {
  if (block.kind === "code") return html`<pre>${block.text.trimEnd()}</pre>`;
  const words = prose(textOf(block));
  if (block.kind === "heading") return html`<h5 class="level-${block.level}">${words}</h5>`;
  return block.kind === "paragraph" && block.depth > 0
    ? html`<ul><li>${words}</li></ul>`
    : html`<p>${words}</p>`;
}
