import { freeTrees } from "../engine/engine.ts";
import type { Tree } from "../files/tree.ts";
import type { Rule } from "../rule/rule.ts";
import type { Finding, Note } from "./finding.ts";
import { type FileScan, type Scanner, scannerOf } from "./scanner.ts";
import { contentOf } from "./source.ts";

export interface ScanOptions {
  /** Only these paths of the tree. */
  paths?: readonly string[];
}

export interface Scan {
  /** By path and place, the suppressed ones too. */
  findings: Finding[];
  notes: Note[];
  /** The files that a rule covers and that were read. */
  scanned: string[];
}

/** Enough files in flight to keep the engine's threads parsing while this one matches. */
const LANES = 8;
const FILES_BETWEEN_FREES = 64;

/** Runs rules over a tree. Fails if one of them does not compile. */
export function scan(tree: Tree, rules: readonly Rule[], options: ScanOptions = {}): Promise<Scan> {
  return scanWith(scannerOf(rules), tree, options);
}

export async function scanWith(scanner: Scanner, tree: Tree, options: ScanOptions = {}): Promise<Scan> {
  const paths = (options.paths ?? (await tree.paths()))
    .filter((path) => scanner.rulesFor(path).length > 0)
    .sort();
  const results = new Map<string, FileScan>();
  const skips = new Map<string, Note>();
  const queue = paths.entries();
  const lane = async (): Promise<void> => {
    for (const [index, path] of queue) {
      const bytes = await tree.read(path);
      if (!bytes) continue;
      const content = contentOf(bytes);
      if ("source" in content) results.set(path, await scanner.scanText(path, content.source));
      else skips.set(path, { code: "skipped-file", path, message: `Skipped: ${content.skipped}.` });
      if (index % FILES_BETWEEN_FREES === 0) await freeTrees();
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  return {
    findings: paths.flatMap((path) => results.get(path)?.findings ?? []),
    notes: paths.flatMap((path) => results.get(path)?.notes ?? skips.get(path) ?? []),
    scanned: paths.filter((path) => results.has(path)),
  };
}
