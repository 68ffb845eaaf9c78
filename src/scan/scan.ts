import { isUtf8 } from "node:buffer";
import { freeTrees } from "../engine/engine.ts";
import type { Memo } from "../files/memo.ts";
import { decode, type Tree } from "../files/tree.ts";
import { once } from "../once.ts";
import type { Rule } from "../rule/rule.ts";
import { typesOf } from "../types/open.ts";
import type { Types } from "../types/types.ts";
import { inBatches } from "./batches.ts";
import { type Finding, type Note, skippedNote } from "./finding.ts";
import { keptScan } from "./kept.ts";
import { type FileScan, type Scanner, scannerOf, type Task } from "./scanner.ts";
import { contentOf, isPlain } from "./source.ts";
import { keptByTypes } from "./where.ts";

export interface ScanOptions {
  /** Only these paths of the tree. */
  paths?: readonly string[];
  /** Spares the files whose content these rules have seen before. */
  memo?: Memo;
  /** For `metadata.where`. By default, those of the tree. */
  types?: Types;
}

export interface Scan {
  /** By path and place, the suppressed ones too. */
  findings: Finding[];
  /** The same, with those that `metadata.where` drops. */
  matches?: Finding[];
  notes: Note[];
  /** The files that a rule covers and that were read. */
  scanned: string[];
  /** The files that a rule covers and that were not. Each has a note. */
  skipped: string[];
  /** Path → text, for the files with findings. */
  sources: Map<string, string>;
}

const NOT_UTF8 = "It is not valid UTF-8, so only its other characters were checked. Save it as UTF-8.";

/** A shorter file is sooner searched for the rules' words than looked up in the memo. */
const LEAST_KEPT = 2000;

/** Runs rules over a tree. Fails if one of them does not compile. */
export function scan(tree: Tree, rules: readonly Rule[], options: ScanOptions = {}): Promise<Scan> {
  return scanWith(scannerOf(rules), tree, options);
}

export async function scanWith(scanner: Scanner, tree: Tree, options: ScanOptions = {}): Promise<Scan> {
  const paths = (options.paths ?? (await tree.paths())).filter(scanner.covers).sort();
  const results = new Map<string, FileScan>();
  const sources = new Map<string, string>();
  const damaged = new Set<string>();
  const keepers = new Map<string, (result: FileScan) => void>();
  const prepare = (path: string, bytes: Buffer): Task | undefined => {
    const content = contentOf(bytes);
    if ("skipped" in content) return void results.set(path, { findings: [], notes: [], ...content });
    if (!isUtf8(bytes) && content.source.includes("\ufffd")) damaged.add(path);
    return scanner.taskFor(path, content.source);
  };
  const read = async (path: string): Promise<Task | undefined> => {
    const bytes = await tree.read(path);
    if (!bytes) return void results.set(path, { findings: [], notes: [], skipped: "it cannot be read" });
    const prepared = once(() => prepare(path, bytes));
    if (bytes.length < LEAST_KEPT && !prepared()) return undefined;
    const earlier = options.memo && keptScan(options.memo, scanner, path, bytes);
    if (earlier?.kept) {
      if (earlier.kept.findings.length > 0) sources.set(path, decode(bytes));
      return void results.set(path, earlier.kept);
    }
    const task = prepared();
    const keep = damaged.has(path) ? undefined : earlier?.keep;
    if (!task) return void keep?.(results.get(path) ?? { findings: [], notes: [] });
    if (keep) keepers.set(path, keep);
    const location = isPlain(bytes) ? await tree.locate?.(path) : undefined;
    return location ? { ...task, disk: { location, bytes } } : task;
  };
  await inBatches(paths, read, async (batch) => {
    for (const [path, result] of await scanner.scanFiles(batch)) {
      results.set(path, result);
      keepers.get(path)?.(result);
      keepers.delete(path);
    }
    for (const { path, source } of batch) if (results.get(path)?.findings.length) sources.set(path, source);
    await freeTrees();
  });
  const matches = paths.flatMap((path) => results.get(path)?.findings ?? []);
  return {
    findings: await keptByTypes(matches, (path) => sources.get(path), options.types ?? typesOf(tree)),
    matches,
    notes: paths.flatMap((path): Note[] => {
      const { skipped, notes = [] } = results.get(path) ?? {};
      if (skipped) return [skippedNote(path, skipped)];
      return damaged.has(path) ? [{ code: "not-utf8", path, message: NOT_UTF8 }, ...notes] : notes;
    }),
    scanned: paths.filter((path) => !results.get(path)?.skipped),
    skipped: paths.filter((path) => results.get(path)?.skipped),
    sources,
  };
}
