import { z } from "zod";
import { messageOf } from "../failure.ts";
import type { Cache } from "../files/cache.ts";
import type { GitHub } from "./client.ts";
import { GitHubFailure, isRefusal } from "./failure.ts";

export interface Entry {
  id: number;
  /** Seconds since 1970. */
  updated: number;
  url?: string;
}

/** A list on GitHub, the latest change first. */
export interface Feed<Item extends Entry> {
  /** What it lists, as in "review comments". */
  title: string;
  /** The permission that reading it takes. */
  permission: string;
  item: z.ZodType<Item>;
  /** Whether an item is worth its room in the cache. */
  keeps(item: Item): boolean;
  read(github: GitHub, cursor: string | undefined): Promise<{ items: Item[]; next?: string }>;
  /** Asks for one item, and fails where it is deleted. */
  get?(github: GitHub, id: number): Promise<unknown>;
}

/** A feed as far as this run and the earlier ones have read it. */
export interface Follower<Item extends Entry> {
  title: string;
  /** The latest change first. */
  items(): Item[];
  isBehind(): boolean;
  /** Reads one more page. Returns why it could not, if it could not. */
  advance(): Promise<string | undefined>;
  /** False where it has the item at this address and GitHub no longer shows it. A deleted one is forgotten. */
  confirm(url: string): Promise<boolean>;
  save(): void;
}

const MAX_ITEMS = 10_000;

/** A stretch that is still unread: from `cursor` on, or by the time of the last change, from `reached` to `until`. */
const gapSchema = z.object({
  cursor: z.string().optional(),
  reached: z.number().optional(),
  until: z.number(),
});

/**
 * Each run starts at the top and reads down to what it knows, then goes on where earlier runs stopped.
 * A change only moves items towards later pages, so an old cursor may repeat some but skips none.
 */
export function follow<Item extends Entry>(feed: Feed<Item>, github: GitHub, cache: Cache): Follower<Item> {
  const name = `feed-${feed.title.replaceAll(" ", "-")}`;
  const { data: saved } = z
    .object({
      url: z.literal(github.url),
      newest: z.number(),
      gaps: z.array(gapSchema),
      items: z.array(feed.item),
    })
    .safeParse(cache.read(name));
  let newest = saved?.newest ?? 0;
  const gaps: z.output<typeof gapSchema>[] = [{ until: newest }, ...(saved?.gaps ?? [])];
  const known = new Map(saved?.items.map((item) => [item.id, item]));
  const items = (): Item[] =>
    [...known.values()].sort((a, b) => b.updated - a.updated || b.id - a.id).slice(0, MAX_ITEMS);
  const save = (): void =>
    cache.write(name, { url: github.url, newest, gaps: gaps.filter(({ cursor }) => cursor), items: items() });
  return {
    title: feed.title,
    items,
    isBehind: () => gaps.length > 0,
    async advance() {
      const [gap] = gaps;
      if (!gap) return undefined;
      try {
        const page = await feed.read(github, gap.cursor);
        // A deletion shows in no list, except as a hole between what is listed.
        const top = gap.cursor ? (gap.reached ?? 0) : Number.POSITIVE_INFINITY;
        gap.reached = page.next ? (page.items.at(-1)?.updated ?? top) : 0;
        for (const { id, updated } of known.values()) {
          if (updated > gap.reached && updated < top) known.delete(id);
        }
        for (const item of page.items) {
          if (feed.keeps(item)) known.set(item.id, item);
          else known.delete(item.id);
          newest = Math.max(newest, item.updated);
        }
        gap.cursor = page.next;
        if (!page.next || page.items.some(({ updated }) => updated < gap.until)) gaps.shift();
        return undefined;
      } catch (error) {
        return reasonOf(error, feed.permission);
      }
    },
    async confirm(url) {
      const item = [...known.values()].find((one) => one.url === url);
      try {
        if (item) await feed.get?.(github, item.id);
        return true;
      } catch (error) {
        const type = graphqlError.safeParse(error).data?.errors[0]?.type;
        if (item && (isRefusal(error, 404) || isRefusal(error, 410) || type === "NOT_FOUND"))
          known.delete(item.id);
        save();
        return false;
      }
    },
    save,
  };
}

const graphqlError = z.object({
  errors: z.array(z.object({ type: z.string().optional(), message: z.string() })),
});

function reasonOf(error: unknown, permission: string): string {
  if (error instanceof GitHubFailure) return error.message;
  const [first] = graphqlError.safeParse(error).data?.errors ?? [];
  if (!first) return `GitHub's answer could not be understood (${messageOf(error).split("\n")[0]}).`;
  const cure = /FORBIDDEN|SCOPES/.test(first.type ?? "")
    ? ` Give the token the permission "${permission}: read".`
    : "";
  return `GitHub answered: ${first.message.replace(/\.$/, "")}.${cure}`;
}

/** Reads a page of each in turn until all are read or `mayAsk` says no. Returns sentences on what is missing. */
export async function catchUp(
  followers: readonly Follower<Entry>[],
  mayAsk: (asked: number) => boolean,
): Promise<string[]> {
  const notes: string[] = [];
  const queue = [...followers];
  for (let asked = 0; mayAsk(asked); asked++) {
    const follower = queue.shift();
    if (!follower) break;
    const problem = await follower.advance();
    if (problem) notes.push(`Went on without the unread ${follower.title}. ${problem}`);
    else if (follower.isBehind()) queue.push(follower);
  }
  for (const follower of followers) follower.save();
  if (queue.length === 0) return notes;
  const titles = new Intl.ListFormat("en").format(queue.map(({ title }) => title).sort());
  return [...notes, `Some ${titles} are unread for want of budget. With the cache, the next run goes on.`];
}
