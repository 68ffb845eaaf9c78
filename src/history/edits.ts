import type { Anchor } from "../facts/anchor.ts";
import type { Code } from "../facts/code.ts";
import { factsOf, holdsToo, weightsOf } from "../facts/kinds.ts";
import type { Site } from "../facts/site.ts";
import { groupBy } from "../group.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Change, Edit } from "./commit.ts";
import { codeAround } from "./excerpt.ts";
import { lineOf, Pairing } from "./pairing.ts";
import { movedTo, type Run, reversed } from "./runs.ts";
import { type Passage, passageOf, suspects } from "./suspects.ts";
import { shareIn, squeezed, wordsIn } from "./words.ts";

/** A file before and after a change. */
export interface Versions {
  path: string;
  oldPath?: string;
  before: string;
  after: string;
  runs: readonly Run[];
}

export type Edited = Pick<Change, "edits" | "remedies" | "isUnparsed"> & { words: string[] };

/**
 * Pairs the sites around the `small` runs, and subtracts their facts. A large commit changes much in passing, so
 * unless `isThorough` only the changes of fact that say most are kept.
 */
export function editsIn(
  syntax: Syntax,
  versions: Versions,
  small: readonly Run[],
  isThorough: boolean,
): Edited {
  const { path, oldPath = path, runs } = versions;
  const [oldLines, newLines] = [versions.before.split("\n"), versions.after.split("\n")];
  const passages = small.map((run) => passageOf(syntax, run, oldLines, newLines, isThorough));
  const near = passages.flatMap(({ above, below }) => [...above, ...below]);
  const before = codeAround(syntax, oldPath, versions.before, small, near);
  const after =
    before &&
    codeAround(
      syntax,
      path,
      versions.after,
      reversed(small),
      near.map((line) => movedTo(runs, line)),
    );
  if (!before || !after) return { edits: [], remedies: [], words: [], isUnparsed: true };
  const pairing = new Pairing(before, after, runs, small);
  const edited: Edited = { edits: importEdits(before, after, oldLines), remedies: [], words: [] };
  const seen = new Set<Site>();
  for (const passage of passages) {
    const { run, old, written } = passage;
    const found: { edit: Edit; site: Site; isRewritten: boolean }[] = [];
    for (const site of suspects(before, passage, isThorough)) {
      if (seen.has(site) || isInlineTest(site)) continue;
      seen.add(site);
      const partner = pairing.partnerOf(site);
      if (partner && isUntouched(site, partner, passage)) continue;
      const isInRun = lineOf(site) >= run[0] && lineOf(site) < run[0] + run[1];
      const edit = partner
        ? changeOfFacts(site, partner, isThorough)
        : isInRun && departure(site, pairing.replacementOf(site, run), written, isThorough);
      if (!edit) continue;
      found.push({
        edit,
        site,
        isRewritten: !partner || squeezed(partner.node.text) !== squeezed(site.node.text),
      });
      edited.words.push(...wordsIn(site.node.text.slice(0, 300)));
    }
    for (const { edit, site, isRewritten } of found) {
      const isEcho = found.some(
        (other) =>
          other.site !== site &&
          other.isRewritten &&
          (site.node.holds(other.site.node)
            ? !edit.isGone
            : other.edit.replacement !== undefined && !isRewritten),
      );
      if (!isEcho) edited.edits.push(edit);
      else if (isThorough) edited.edits.push({ ...edit, isEcho });
    }
    edited.remedies.push(...remediesIn(pairing.newIn(run), old, run));
  }
  return edited;
}

const testStarts = new WeakMap<Site["code"], number>();

export function isInlineTest({ code, node }: Site): boolean {
  const start = testStarts.get(code) ?? code.text.search(code.syntax.inlineTests?.start ?? /(?!)/y);
  testStarts.set(code, start);
  return start >= 0 && node.start > start;
}

/** Whether no fact of the site can have changed in a way that matters, which is quicker to see than its facts. */
function isUntouched(site: Site, partner: Site, { isStructural, old, written }: Passage): boolean {
  if (site.node.text !== partner.node.text || site.way.at(-1)?.text !== partner.way.at(-1)?.text)
    return false;
  if (!isStructural) return site.statement.text === partner.statement.text || site.anchor.type !== "call";
  // A member can only come to be tested.
  const times = (text: string): number => text.split(site.anchor.name).length;
  return (
    !["call", "subscript", "return", "throw"].includes(site.anchor.type) && times(old) === times(written)
  );
}

function subtract(site: Site, partner: Site): Pick<Edit, "facts" | "lost" | "gained"> {
  const [facts, now] = [factsOf(site), factsOf(partner)];
  return {
    facts,
    lost: facts.filter((fact) => !now.includes(fact) && !holdsToo(partner, fact)),
    gained: now.filter((fact) => !facts.includes(fact) && !holdsToo(site, fact)),
  };
}

function changeOfFacts(site: Site, partner: Site, isThorough: boolean): Edit | undefined {
  const { facts, lost, gained } = subtract(site, partner);
  const least = isThorough ? 0.3 : 0.7;
  const isTelling =
    lost.some((fact) => (weightsOf(fact).fault ?? 0) >= least) ||
    gained.some((fact) => (weightsOf(fact).remedy ?? 0) >= least);
  return isTelling ? { anchor: site.anchor, line: lineOf(site), facts, lost, gained } : undefined;
}

/** A site that went is an edit only where its work goes on. Otherwise the code was merely deleted. */
function departure(
  site: Site,
  replacement: Site | undefined,
  written: string,
  isThorough: boolean,
): Edit | undefined {
  const { anchor, receiver, parts, node } = site;
  const isPlain = anchor.type === "member" && anchor.name.startsWith(".");
  if (["return", "throw", "interpolation"].includes(anchor.type) || (isPlain && !isThorough))
    return undefined;
  const edit = { anchor, line: lineOf(site), isGone: true } as const;
  if (replacement) return { ...edit, ...subtract(site, replacement), replacement: replacement.anchor };
  const isWord = anchor.type === "keyword" || anchor.type === "type";
  // A keyword may be a node of its own, or start one.
  const core = !isWord ? (receiver ?? parts[0]) : node.text.length > anchor.name.length ? node : node.parent;
  const words = wordsIn(
    core?.text
      .slice(0, 200)
      .split("\n", isThorough ? undefined : 1)
      .join(" ") ?? "",
  );
  const stays = shareIn(words, wordsIn(written)) >= (isWord ? 0.4 : 1);
  if (!stays || (anchor.type === "operator" && !isThorough)) return undefined;
  return { ...edit, facts: factsOf(site), lost: [], gained: [] };
}

export function importAnchor({ names }: Syntax, from: Import): Anchor {
  return {
    type: "import",
    name: [from.module, ...from.path].join(names.moduleSeparator ?? names.separator),
    from,
  };
}

/** A name that stays, and comes from somewhere else. */
function importEdits(before: Code, after: Code, lines: readonly string[]): Edit[] {
  const byName = groupBy(after.imports, ({ local }) => local);
  return before.imports.flatMap((old): Edit[] => {
    const namesakes = byName.get(old.local) ?? [];
    const [fresh] = namesakes;
    if (!fresh || namesakes.some(({ module }) => module === old.module) || old.module.startsWith("/"))
      return [];
    const line = lines.findIndex(
      (text) => text.includes(old.module.replace(/\/.*/, "")) && text.includes(old.local),
    );
    const [anchor, replacement] = [importAnchor(before.syntax, old), importAnchor(before.syntax, fresh)];
    return [
      { anchor, replacement, isGone: true, line: Math.max(line, 0) + 1, facts: [], lost: [], gained: [] },
    ];
  });
}

function remediesIn(written: readonly Site[], old: string, [, count, , newCount]: Run): string[] {
  const had = squeezed(old);
  return written.flatMap(({ anchor, parts, node, statement }) => {
    const [first] = parts;
    // A sentence makes it a message.
    if (anchor.type !== "call" || /["'`][^"'`]*\w \w/.test(node.text.slice(0, 200))) return [];
    const isAround =
      first !== undefined && /^[A-Za-z_$]/.test(first.text) && had.includes(squeezed(first.text));
    const isAfter = count === 0 && newCount === 1 && statement.end - node.end < 2;
    return (isAround && count > 0 && !anchor.name.startsWith(".")) || isAfter ? anchor.name : [];
  });
}
