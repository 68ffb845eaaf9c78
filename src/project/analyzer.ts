import type { Tree } from "../files/tree.ts";
import type { Dialect } from "../lang/language.ts";
import type { Lineage, Note } from "../scan/finding.ts";
import type { Suppression } from "../scan/suppressions.ts";

/** What an analyzer reports. Offsets are in UTF-16 units. */
export interface Hit {
  /** It may be that of a missing file. */
  path: string;
  start: number;
  end: number;
  /** What is wrong here. The rule's message follows it. */
  detail: string;
  /** Tells it from the others in its file. Baselines store its hash, so it must not change between releases. */
  name: string;
  lineage: Lineage;
  /** That of the code, where it is one that the engine reads. */
  dialect?: Dialect;
  /** Hits with one group are each other's cause, so the last falls away when the others are suppressed. */
  group?: number;
}

/** What one file holds. It depends on the file alone, since the result is kept for the next tree. */
export type Reader<Value> = (path: string, source: string) => Promise<Value>;

/** The repository, as one rule sees it. */
export interface View {
  tree: Tree;
  /** Whether the rule may report on a path. */
  admits(path: string): boolean;
  /** Path → what it holds. Files that a tool wrote are left out, and so are those that cannot be read, with a note. */
  read<Value>(paths: readonly string[], reader: Reader<Value>): Promise<Map<string, Value>>;
  note(note: Note): void;
}

export interface Result {
  hits: Hit[];
  /** The files or folders that were judged. */
  covered: string[];
  /** Finds the comments that the engine does not see. */
  suppressionsIn?: Reader<Suppression[]>;
}

/** It throws a `Failure` where it cannot judge. */
export type Analyzer<Options> = (options: Options, view: View) => Promise<Result>;
