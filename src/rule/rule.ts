import type { NeededImport } from "../lang/import-edits.ts";
import type { Dialect } from "../lang/language.ts";
import { wholeProject } from "../lang/languages.ts";
import type { Matcher, Relation } from "../lang/query.ts";
import type { Analysis } from "./analysis.ts";

export const SEVERITIES = ["error", "warning", "info", "hint", "off"] as const;
export type Severity = (typeof SEVERITIES)[number];

export type { NeededImport };

/** Our own data in a rule. A person may keep anything else beside it. */
export interface Metadata {
  /** The path of the rule's ADR. */
  adr?: string;
  suppressible?: boolean;
  imports?: NeededImport[];
  /** A name as the rule spells it → `{ module, name }`, or `{}` for a built-in. Any other value is the user's own. */
  resolve?: unknown;
  /** A variable → `{ type }` or `{ is }`. Any other value is the user's own. */
  where?: unknown;
  /** With any value but `safe`, the fix is right only sometimes, and is applied only on request. */
  fixSafety?: unknown;
  [key: string]: unknown;
}

export type Glob = string | { glob: string; caseInsensitive?: boolean };

/** A fix that also replaces the siblings around the match, such as a comma. */
export interface FixConfig {
  template: string;
  expandStart?: Relation;
  expandEnd?: Relation;
  title?: string;
}

/** Of a list, the first one is applied. */
export type FixTemplate = string | FixConfig | FixConfig[];

/** A rule that a `rewrite` transform applies inside a captured node. */
export interface Rewriter extends Matcher {
  id: string;
  fix: FixTemplate;
}

/** One YAML document of a rule file: a stock ast-grep rule. */
export interface RuleDocument extends Matcher {
  id: string;
  dialect: Dialect;
  severity: Severity;
  message: string;
  note?: string;
  url?: string;
  fix?: FixTemplate;
  rewriters?: Rewriter[];
  labels?: Record<string, { style: "primary" | "secondary"; message?: string }>;
  files?: Glob[];
  ignores?: Glob[];
  metadata?: Metadata;
  /** Only in a project rule, which has one document, matches nothing, and has the dialect of `wholeProject`. */
  analysis?: Analysis;
}

/** A rule, with one document for each dialect that it covers. */
export interface Rule {
  id: string;
  documents: [RuleDocument, ...RuleDocument[]];
  /** The file that it was read from. */
  path?: string;
}

/** One YAML document of a fixture file: a stock ast-grep test of the rule document with this id. */
export interface Fixtures {
  id: string;
  valid: string[];
  invalid: string[];
  /** What the rule's fix makes of some code. Stock ast-grep passes over this key. */
  fixes?: { before: string; after: string }[];
  /** Code that only `metadata.resolve` or `metadata.where` gets right. Stock ast-grep passes over this key too. */
  resolved?: { valid?: string[]; invalid?: string[] };
  /** Those of a project rule: small repositories, as path → text. Stock ast-grep passes over this key too. */
  projects?: { valid?: Record<string, string>[]; invalid?: Record<string, string>[] };
}

export function projectDocument(id: string, analysis: Analysis): RuleDocument {
  return {
    id,
    dialect: wholeProject.dialects[0],
    rule: { any: [] },
    severity: "error",
    message: "",
    analysis,
  };
}

export const isProjectRule = ({ documents: [{ analysis }] }: Rule): boolean => analysis !== undefined;

export const hasUnsafeFix = ({ metadata }: RuleDocument): boolean =>
  (metadata?.fixSafety ?? "safe") !== "safe";

/** The command that applies a document's fix. */
export const fixCommandOf = (document: RuleDocument): string =>
  `linter-miner check --fix${hasUnsafeFix(document) ? " --unsafe" : ""}`;

/** That of its strictest document. */
export function severityOf({ documents }: Rule): Severity {
  return SEVERITIES.find((level) => documents.some(({ severity }) => severity === level)) ?? "off";
}

export const isInForce = (rule: Rule): boolean => severityOf(rule) !== "off";
