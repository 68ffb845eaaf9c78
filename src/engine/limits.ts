import type { Matcher } from "../lang/query.ts";

/** The engine writes a util out wherever it is named, and recurses through the result. */
const MAX_PARTS = 50_000;
const MAX_DEPTH = 300;
/** Each search with `stopBy` is repeated at every node that the one around it tries. */
const MAX_SEARCHES = 15;

interface Extent {
  parts: number;
  depth: number;
  /** How many far searches lie within each other. */
  searches: number;
}

class Excess extends Error {}

/** Why the matcher would hang the engine or overflow its stack, which kills the process, if it would. */
export function excessOf({ rule, utils = {}, constraints }: Matcher): string | undefined {
  const known = new Map<string, Extent>();
  const open: string[] = [];
  const ofUtil = (name: string, above: number): Extent => {
    if (open.includes(name)) {
      throw new Excess(
        `its utils refer to themselves (${[...open.slice(open.indexOf(name)), name].join(" → ")})`,
      );
    }
    open.push(name);
    const extent = known.get(name) ?? measure(utils[name], above);
    known.set(name, extent);
    open.pop();
    return extent;
  };
  const measure = (value: unknown, above: number): Extent => {
    const entries = typeof value === "object" && value && above < MAX_DEPTH ? Object.entries(value) : [];
    const own = Number(entries.some(([key, child]) => key === "stopBy" && child !== "neighbor"));
    const extent = { parts: 1, depth: 1, searches: own };
    for (const [key, child] of entries) {
      const { parts, depth, searches } =
        key === "matches" && typeof child === "string" ? ofUtil(child, above + 1) : measure(child, above + 1);
      extent.parts += parts;
      extent.searches = Math.max(extent.searches, own + searches);
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    const excess =
      (above + extent.depth > MAX_DEPTH && `is more than ${MAX_DEPTH} levels deep`) ||
      (extent.searches > MAX_SEARCHES &&
        `has more than ${MAX_SEARCHES} searches with "stopBy" within each other`) ||
      (extent.parts > MAX_PARTS && `has more than ${MAX_PARTS} parts`);
    if (excess) throw new Excess(`with its utils written out, it ${excess}. Simplify it.`);
    return extent;
  };
  try {
    measure([rule, constraints], 0);
    for (const name of Object.keys(utils)) ofUtil(name, 0);
    return undefined;
  } catch (error) {
    if (error instanceof Excess) return error.message;
    throw error;
  }
}

/** The code of each pattern in a matcher. */
export function patternsIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    (key === "pattern" || key === "context") && typeof child === "string" ? child : patternsIn(child),
  );
}
