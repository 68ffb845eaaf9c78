import { anchorKey, lastName } from "../facts/anchor.ts";
import type { Code } from "../facts/code.ts";
import type { Site } from "../facts/site.ts";
import { groupBy } from "../group.ts";
import { movedTo, type Run } from "./runs.ts";
import { shareIn, squeezed, wordsIn } from "./words.ts";

/** The line of a site's name, which in a chain of calls is not its first. */
export function lineOf({ anchor, node, list }: Site): number {
  if (node.line === node.endLine) return node.line;
  return anchor.type === "member" ? node.endLine : anchor.type === "call" && list ? list.line : node.line;
}

const namedOn = (code: Code, line: number, count: number): Site[] =>
  (count === 0 ? [] : code.sitesOn(line, line + count - 1)).filter(
    (site) => lineOf(site) >= line && lineOf(site) < line + count,
  );

const textOf = ({ node }: Site): string => node.text.slice(0, 400);

/** What a site works on, without its own name. */
const operandsOf = ({ receiver, parts }: Site): string[] =>
  [...(receiver ? [receiver] : []), ...parts].flatMap(({ text }) => wordsIn(text.slice(0, 200)));

/** Tells what became of each site of a file in a change. */
export class Pairing {
  readonly #before: Code;
  readonly #after: Code;
  readonly #runs: readonly Run[];
  readonly #partners = new Map<Site, Site>();
  readonly #taken = new Set<Site>();
  readonly #written = new Map<Run, Site[]>();

  /** The sites of the `small` runs are paired. Those in other runs count as gone. */
  constructor(before: Code, after: Code, runs: readonly Run[], small: readonly Run[]) {
    this.#before = before;
    this.#after = after;
    this.#runs = runs;
    const old = small.map((run) => {
      const [own, written] = [namedOn(before, run[0], run[1]), namedOn(after, run[2], run[3])];
      this.#written.set(run, written);
      this.#pair(own, written, (one, other) =>
        // Of two that read the same, as in `a.b && a.b.c`, the one in the same surroundings is the partner.
        squeezed(textOf(one)) === squeezed(textOf(other))
          ? 1 + Number(one.node.parent?.text === other.node.parent?.text)
          : 0,
      );
      this.#pair(own, written, (one, other) => {
        const [a, b] = [wordsIn(textOf(one)), wordsIn(textOf(other))];
        const likeness = (2 * shareIn(a, b) + shareIn(b, a)) / 3;
        return likeness >= 0.3 ? likeness : 0;
      });
      return own;
    });
    // A statement may have moved within its function.
    this.#pair(old.flat(), [...this.#written.values()].flat(), (one, other) =>
      Number(textOf(one) === textOf(other) && movedTo(runs, one.scope.line) === other.scope.line),
    );
  }

  /** The same site afterwards. */
  partnerOf(site: Site): Site | undefined {
    const line = lineOf(site);
    if (this.#runs.some(([first, count]) => first <= line && line < first + count))
      return this.#partners.get(site);
    const isAlike = ({ anchor }: Site): boolean => anchor.name === site.anchor.name;
    const place = namedOn(this.#before, line, 1).filter(isAlike).indexOf(site);
    return namedOn(this.#after, movedTo(this.#runs, line), 1).filter(isAlike)[place];
  }

  /** The sites that a run wrote, and that were not there before. */
  newIn(run: Run): Site[] {
    return (this.#written.get(run) ?? []).filter((site) => !this.#taken.has(site));
  }

  /** The new site that does the work of one that went: it has its operands, its name or its place. */
  replacementOf(site: Site, run: Run): Site | undefined {
    const operands = operandsOf(site);
    const frameOf = ({ code, node, statement }: Site): string =>
      squeezed(
        `${code.text.slice(Math.max(statement.start, node.start - 40), node.start)}\0${code.text.slice(node.end, Math.min(statement.end, node.end + 12))}`,
      );
    const likeness = (other: Site): number => {
      const own = operandsOf(other);
      const isNamesake = lastName(other.anchor.name) === lastName(site.anchor.name);
      const kept = operands.length + own.length === 0 ? 0.5 : shareIn(operands, own);
      const isInPlace = frameOf(other) === frameOf(site);
      if (kept < 0.5 && !isNamesake && !(isInPlace && (kept > 0 || operands.length === 0))) return 0;
      return (
        kept +
        Number(isNamesake) +
        0.7 * Number(isInPlace) +
        0.3 * Number(other.anchor.type === site.anchor.type)
      );
    };
    const scored = this.newIn(run).map((other) => ({ other, score: likeness(other) }));
    // Whatever is around the new site holds its operands too, among others.
    const fitOf = ({ other, score }: (typeof scored)[number]): number =>
      score + 0.5 * shareIn(operandsOf(other), operands);
    const [best] = scored.filter(({ score }) => score >= 0.8).sort((a, b) => fitOf(b) - fitOf(a));
    if (best) this.#taken.add(best.other);
    return best?.other;
  }

  #pair(old: readonly Site[], fresh: readonly Site[], likeness: (one: Site, other: Site) => number): void {
    const open = groupBy(
      fresh.filter((site) => !this.#taken.has(site)),
      ({ anchor }) => anchorKey(anchor),
    );
    const offers = old
      .filter((site) => !this.#partners.has(site))
      .flatMap((one) =>
        (open.get(anchorKey(one.anchor)) ?? []).map((other) => ({ one, other, score: likeness(one, other) })),
      );
    for (const { one, other, score } of offers.sort((a, b) => b.score - a.score)) {
      if (score === 0 || this.#partners.has(one) || this.#taken.has(other)) continue;
      this.#partners.set(one, other);
      this.#taken.add(other);
    }
  }
}
