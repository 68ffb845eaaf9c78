import type { Dialect } from "../lang/language.ts";
import type { Matcher } from "../lang/query.ts";

export const SEVERITIES = ["error", "warning", "info", "hint", "off"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** An import that a rule's fix needs. */
export interface NeededImport {
  /**
   * The module as an import statement spells it. Where imports are relative to the importing file,
   * `/path/from/the/root` names a module of this repository.
   */
  module: string;
  /** The member taken from the module. Without it the module itself is imported. */
  name?: string;
  /** The name that the fix uses for it, where that is not the usual one. */
  as?: string;
}

/** Our own data in a rule. A person may keep anything else beside it. */
export interface Metadata {
  /** The path of the rule's ADR. */
  adr?: string;
  suppressible?: boolean;
  imports?: NeededImport[];
  [key: string]: unknown;
}

/** One YAML document of a rule file: a stock ast-grep rule. */
export interface RuleDocument extends Matcher {
  id: string;
  dialect: Dialect;
  severity: Severity;
  message: string;
  note?: string;
  fix?: string;
  files?: string[];
  ignores?: string[];
  metadata?: Metadata;
}

/** A rule, with one document for each dialect that it covers. */
export interface Rule {
  id: string;
  documents: [RuleDocument, ...RuleDocument[]];
}

/** One YAML document of a fixture file: a stock ast-grep test of the rule document with this id. */
export interface Fixtures {
  id: string;
  valid: string[];
  invalid: string[];
}
