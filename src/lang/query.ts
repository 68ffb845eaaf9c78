export type Pattern = string | { context: string; selector?: string; strictness?: string };

/** An ast-grep rule object. The design keeps the word "rule" for the whole file, so this is a query. */
export interface Query {
  pattern?: Pattern;
  kind?: string;
  regex?: string;
  nthChild?: number | string | { position: number | string; ofRule?: Query; reverse?: boolean };
  range?: { start: { line: number; column: number }; end: { line: number; column: number } };
  inside?: Relation;
  has?: Relation;
  precedes?: Relation;
  follows?: Relation;
  all?: Query[];
  any?: Query[];
  not?: Query;
  matches?: string;
}

export interface Relation extends Query {
  stopBy?: "neighbor" | "end" | Query;
  field?: string;
}

/** The part of a rule document that decides what matches. */
export interface Matcher {
  rule: Query;
  utils?: Record<string, Query>;
  constraints?: Record<string, Query>;
  transform?: Record<string, unknown>;
}
