import { anchorKey } from "../facts/anchor.ts";
import { Code } from "../facts/code.ts";
import type { Fact } from "../facts/fact.ts";
import { factsOf } from "../facts/kinds.ts";
import { dialectOfSource } from "../lang/languages.ts";
import type { Import } from "../lang/names.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import { importAnchor, isInlineTest } from "./edits.ts";
import { lineOf } from "./pairing.ts";

/** What one version of a file holds. */
export interface Outline {
  imports: readonly Import[];
  /** How many sites it has, by the key of their anchor. */
  uses: Record<string, number>;
  /** For the anchors that were asked for: the sites, packed, since most are never looked at. */
  sites: Record<string, string>;
}

export function outlineOf(path: string, text: string, wanted: ReadonlySet<string>): Outline {
  const [syntax, dialect] = [syntaxOfPath(path), dialectOfSource(path)];
  const outline: Outline = { imports: [], uses: {}, sites: {} };
  if (!syntax || !dialect) return outline;
  const code = new Code(syntax, dialect, path, text);
  const add = (key: string, site: () => (string | number)[]): void => {
    outline.uses[key] = (outline.uses[key] ?? 0) + 1;
    if (wanted.has(key)) outline.sites[key] = `${outline.sites[key] ?? ""}${site().join("\r")}\n`;
  };
  for (const site of code.sites)
    if (!isInlineTest(site)) add(anchorKey(site.anchor), () => [lineOf(site), ...factsOf(site)]);
  for (const one of code.imports) add(anchorKey(importAnchor(syntax, one)), () => [1]);
  return { ...outline, imports: code.imports };
}

export function unpackSites(packed: string): { line: number; facts: Fact[] }[] {
  return packed
    .split("\n")
    .slice(0, -1)
    .map((site) => {
      const facts = site.split("\r");
      return { line: Number(facts.shift()), facts };
    });
}
