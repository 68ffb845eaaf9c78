import { isUtf8 } from "node:buffer";
import { freeTrees } from "../engine/engine.ts";
import type { Memo } from "../files/memo.ts";
import { decode, type Tree } from "../files/tree.ts";
import type { Rule } from "../rule/rule.ts";
import { type Types, typesOf } from "../types/types.ts";
import { type Finding, type Note, skippedNote } from "./finding.ts";
import { keptScan } from "./kept.ts";
import { type FileScan, type Scanner, scannerOf } from "./scanner.ts";
import type { SourceFile } from "./sift.ts";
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

/** While the engine's threads work on one batch, this thread reads the next. */
const LANES = 2;
/** The trees of a batch are all in memory at once. */
const BATCH = { files: 400, length: 512 * 1024 };
/** The engine is idle until the first batch is read, so that one is small, and each is twice the last. */
const FIRST_LENGTH = 64 * 1024;
const READS_AT_ONCE = 16;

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
  const read = async (path: string): Promise<SourceFile[]> => {
    const bytes = await tree.read(path);
    const earlier = bytes && options.memo && keptScan(options.memo, scanner, path, bytes);
    if (earlier?.kept) {
      results.set(path, earlier.kept);
      if (bytes && earlier.kept.findings.length > 0) sources.set(path, decode(bytes));
      return [];
    }
    const content = bytes ? contentOf(bytes) : { skipped: "it cannot be read" };
    if (!bytes || "skipped" in content) {
      results.set(path, { findings: [], notes: [], ...content });
      return [];
    }
    if (!isUtf8(bytes) && content.source.includes("\ufffd")) damaged.add(path);
    else if (earlier) keepers.set(path, earlier.keep);
    return [
      { path, source: content.source, location: isPlain(bytes) ? await tree.locate?.(path) : undefined },
    ];
  };
  const batches = batchesOf([...paths], read);
  const lane = async (): Promise<void> => {
    for await (const batch of batches) {
      for (const [path, result] of await scanner.scanFiles(batch)) {
        results.set(path, result);
        keepers.get(path)?.(result);
        keepers.delete(path);
      }
      for (const { path, source } of batch) if (results.get(path)?.findings.length) sources.set(path, source);
      await freeTrees();
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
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

async function* batchesOf(
  queue: string[],
  read: (path: string) => Promise<SourceFile[]>,
): AsyncGenerator<SourceFile[]> {
  for (let limit = FIRST_LENGTH; queue.length > 0; limit = Math.min(2 * limit, BATCH.length)) {
    const batch: SourceFile[] = [];
    const length = (): number => batch.reduce((sum, { source }) => sum + source.length, 0);
    while (queue.length > 0 && batch.length < BATCH.files && length() < limit)
      batch.push(...(await Promise.all(queue.splice(-READS_AT_ONCE).map(read))).flat());
    yield batch;
  }
}
