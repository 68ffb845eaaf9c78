import { posix } from "node:path";
import { z } from "zod";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { shorten } from "../../github/text.ts";
import { groupBy } from "../../group.ts";
import type { Place } from "../../rule/candidate.ts";

const LINE_LENGTH = 240;
/** Less than a tool's answer may have, so that a list is cut here, where it can say so. */
const LIST_LENGTH = 14_000;
const SHOWN_FOLDERS = 6;
/** Of a longer match, the start is shown. */
const MATCH_LINES = 4;

export const page = z.int().min(1).max(1000).optional().describe("From 1");

export const clipped = (line: string): string => shorten(line, LINE_LENGTH);

/** The first lines, and how many were left out. `next` tells how to see those, given how many are shown. */
export function listed(lines: readonly string[], most: number, next?: (shown: number) => string): string {
  let length = 0;
  const shown = lines
    .slice(0, most)
    .map(clipped)
    .filter((line) => {
      length += line.length + 1;
      return length <= LIST_LENGTH;
    });
  const rest = lines.length - shown.length;
  return [...shown, ...(rest > 0 ? [`… and ${rest} more.${next ? ` ${next(shown.length)}` : ""}`] : [])].join(
    "\n",
  );
}

/** One page of the items, and a last line if there are more. */
export function paged<Item>(
  items: readonly Item[],
  size: number,
  number = 1,
): { items: Item[]; end: string[] } {
  const last = Math.max(1, Math.ceil(items.length / size));
  if (number > last) throw new Failure(`The last page is ${last}.`);
  const rest = items.length - number * size;
  return {
    items: items.slice((number - 1) * size, number * size),
    end: rest > 0 ? [`… and ${rest} more. Ask for page ${number + 1}.`] : [],
  };
}

/** In such an order that the first `size` are an even sample. Otherwise they would all lie in one folder. */
export function spread<Item>(items: readonly Item[], size: number): Item[] {
  const stride = Math.ceil(items.length / size);
  return [...groupBy([...items.entries()], ([index]) => index % stride).values()]
    .flat()
    .map(([, item]) => item);
}

/** Lines without the indentation that they share. */
export function dedented(lines: readonly string[]): string[] {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent).trimEnd());
}

/** A place in today's code: its line alone, or marked with `>` among the lines around it. */
export function placeText(
  { path, line, endLine = line }: Place & { endLine?: number },
  { sources }: Pick<Snapshot, "sources">,
  context = 0,
): string {
  const lines = sources.get(path)?.split("\n") ?? [];
  if (context === 0) return clipped(`${path}:${line}: ${lines[line - 1]?.trim() ?? ""}`);
  const [first, last] = [Math.max(1, line - context), Math.min(endLine, line + MATCH_LINES - 1) + context];
  const shown = dedented(lines.slice(first - 1, last)).flatMap((text, index) =>
    text ? clipped(`${first + index === line ? ">" : " "} ${text}`) : [],
  );
  return [`${path}:${line}`, ...shown].join("\n");
}

/** An even sample of places, and how many were left out. */
export function sampleOf(
  places: readonly Place[],
  snapshot: Pick<Snapshot, "sources">,
  most: number,
  context = 0,
): string {
  const shown = spread(places, most).slice(0, most);
  const rest = places.length - shown.length;
  return [
    ...shown.map((place) => placeText(place, snapshot, context)),
    ...(rest > 0 ? [`… and ${rest} more.`] : []),
  ].join("\n");
}

/** "a/ 12, b/ 3" */
export function byFolder(places: readonly Place[]): string {
  const folders = [...groupBy(places, ({ path }) => posix.dirname(path))].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const shown = folders.slice(0, SHOWN_FOLDERS).map(([folder, { length }]) => `${folder}/ ${length}`);
  return [...shown, ...(folders.length > SHOWN_FOLDERS ? ["and others"] : [])].join(", ");
}
