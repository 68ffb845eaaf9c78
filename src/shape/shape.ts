import type { EditFinder } from "../history/change.ts";
import type { Change, Commit, Edit } from "../history/commit.ts";
import type { Insertion, Piece, Rewrite } from "../history/hunk.ts";
import type { Reference } from "../history/references.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Draft } from "./draft.ts";
import type { Ownership, Vocabulary } from "./form.ts";

/** An edit, with where it was made. */
export interface Witness {
  edit: Edit;
  change: Change;
  commit: Commit;
  /** The imports of the first names of the edit's `form` and `into`, where the file had any. */
  from?: Import;
  to?: Import;
}

export type Found = Omit<Edit, "shape">;

export type Standing = "hit" | "conforming" | undefined;

export interface TodaysFile extends Piece {
  /** By the name that they bind. */
  imports: ReadonlyMap<string, Import>;
}

/** Judges the tokens of today's code that read as `word`. This estimate costs far less than a rule. */
export interface Probe {
  word: string;
  judge(file: TodaysFile, index: number, reference: Reference | undefined): Standing;
}

/** A guess at what a group of edits has in common. */
export interface Mistake {
  shape: Shape;
  syntax: Syntax;
  form: string;
  into: string;
  /** Other names of the advised module that the fixes often wrote. */
  alternatives?: string[];
  /** What it is narrowed to. Of the mistakes with one shape and form, one at most is proposed. */
  trait?: string;
  /** Whose the name in `form` is, where that is a name. */
  subject?: Ownership;
  /** The same for `into`. */
  advised?: Ownership;
  witnesses: Witness[];
  /** Edits that went the other way. */
  undone: Witness[];
  probes: Probe[];
  judgeImport?(one: Import): Standing;
  /** The terms whose comings and goings in history are those of the mistake, where there are any. */
  terms?: string[];
  /** A term so particular that a change which trades the mistake for it is a fix, however much else it rewrites. */
  cure?: string;
  /** Mistakes with the same kin can share one rule. */
  kin?: string;
}

/** The imports of a witness's file, before or after the edit. */
export type ImportsOf = (witness: Witness, side: "before" | "after") => Promise<Import[]>;

/** One kind of mistake, in every language. */
export interface Shape {
  name: string;
  /** What its mistakes are, where the shape alone tells. */
  isBug?: boolean;
  /** Whether the old form is an ordinary call, and only the habit of today's code makes it a mistake. */
  isOmission?: boolean;
  /** Below 1 for a shape whose recurring edits are often ordinary changes. */
  trust?: number;
  /** For an omission: how many conforming sites today's code must have for each hit, if not the usual number. */
  leastRatio?: number;
  inRewrite?(rewrite: Rewrite): Found[];
  inInsertion?(insertion: Insertion): Found[];
  inImports?(...imports: Parameters<EditFinder["inImports"]>): Found[];
  mistakes(witnesses: Witness[], vocabulary: Vocabulary): Mistake[];
  /** The rule for one mistake or for several of one kin, or the reason why there is none. */
  draft(family: readonly [Mistake, ...Mistake[]], importsOf: ImportsOf): Promise<Draft | string>;
}
