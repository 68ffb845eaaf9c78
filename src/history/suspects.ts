import type { Code } from "../facts/code.ts";
import type { Site } from "../facts/site.ts";
import type { Syntax } from "../lang/syntax.ts";
import { overlapping, type Run } from "./runs.ts";
import { wordsIn } from "./words.ts";

/** A run with its text, and the lines around it that it may concern. */
export interface Passage {
  run: Run;
  old: string;
  written: string;
  /** A statement, a test or a call came or went. Nothing less changes what is true of the code around. */
  isStructural: boolean;
  names: ReadonlySet<string>;
  /** The nearest first. */
  above: number[];
  below: number[];
}

const skeletonOf = (text: string): string =>
  text.match(/[({]|&&|\|\||\n|\b(?:if|and|or|defer)\b/g)?.join("") ?? "";

export function passageOf(
  { keywords, constants }: Syntax,
  run: Run,
  oldLines: readonly string[],
  newLines: readonly string[],
  isThorough: boolean,
): Passage {
  const [line, count, newLine, newCount] = run;
  const old = oldLines.slice(line - 1, line - 1 + count).join("\n");
  const written = newLines.slice(newLine - 1, newLine - 1 + newCount).join("\n");
  const isStructural = count === 0 || newCount === 0 || skeletonOf(old) !== skeletonOf(written);
  const isName = (word: string): boolean =>
    /^[a-z_]/i.test(word) && !keywords.has(word) && !constants.has(word) && !/^(?:self|this|err)$/.test(word);
  const names = new Set(wordsIn(`${old} ${written}`).filter(isName));
  const [reach, most] = isThorough ? [40, 6] : [6, 2];
  const along = (first: number, step: 1 | -1): number[] => {
    const found: number[] = [];
    for (let at = first; isStructural && Math.abs(at - first) < reach && found.length < most; at += step) {
      const text = oldLines[at - 1] ?? "";
      if (/^\S/.test(text)) break;
      if (at === first || wordsIn(text).some((word) => names.has(word))) found.push(at);
    }
    return found;
  };
  return {
    run,
    old,
    written,
    isStructural,
    names,
    above: along(line - 1, -1),
    below: along(line + count, 1),
  };
}

export const LONGEST_SITE = 14;
const MOST_SITES = 40;

/** The sites whose facts a run may have changed: those on its lines, next to them, or with a name in common. */
export function suspects(code: Code, { run, names, above, below }: Passage, isThorough: boolean): Site[] {
  const [line, count] = run;
  const isShort = ({ node }: Site): boolean => node.endLine - node.line < LONGEST_SITE;
  const own = code
    .sitesOn(line - Number(count === 0), line + count - 1)
    .filter(
      (site) =>
        overlapping([run], site.node).length > 0 &&
        (site.node.line >= line || isShort(site) || site.anchor.type === "catch"),
    );
  const isConcerned = (site: Site): boolean => {
    const { node, anchor } = site;
    if (!["call", "subscript", "member", "return", "throw"].includes(anchor.type)) return false;
    if (!isShort(site) || overlapping([run], node).length > 0) return false;
    if (anchor.type === "member") return names.has(anchor.name.slice(1));
    if (node.endLine === line - 1 || node.line === line + count) return true;
    const subjects = [site.receiver, site.parts[0]].map(
      (part) => /[\w$]+$/.exec(part?.text.slice(-30) ?? "")?.[0],
    );
    return [...subjects, node.line < line ? site.variable : undefined].some(
      (name) => name && names.has(name),
    );
  };
  const among = (lines: readonly number[]): Site[] => {
    const found = new Set<Site>();
    for (const at of lines)
      if (found.size < (isThorough ? 4 : 2))
        for (const site of code.sitesOn(at, at).filter(isConcerned)) found.add(site);
    return [...found];
  };
  // A call has the first claim on what replaced it, before the comparison that went with it.
  const isOperator = ({ anchor }: Site): number => Number(anchor.type === "operator");
  return [
    ...own.slice(0, MOST_SITES).sort((a, b) => isOperator(a) - isOperator(b)),
    ...among(above),
    ...among(below),
  ];
}
