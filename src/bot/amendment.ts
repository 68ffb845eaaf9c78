import { slugOf } from "../adr/name.ts";
import type { FileWrite } from "../files/tree.ts";
import { BRANCH_PREFIX, digest } from "./branch.ts";

/** A proposal to change or remove an installed rule. */
export interface Amendment {
  /** The rule's id. For an update, the name of the repository that the rules come from. */
  id: string;
  /** Once one is refused, no other of its kind is proposed for this rule, unless it is an update. */
  kind: "raise" | "narrow" | "retire" | "update";
  /** What tells it from others of its topic. By default, that is the rule as it is installed. */
  state?: unknown;
  /** The decision in a few words. It also names the ADR's file. Code stands in backticks. */
  title: string;
  /** One sentence on why. Code stands in backticks. */
  problem: string;
  /** Markdown for the pull request, with a repository's text made inert by `github/text.ts`. */
  evidence: string;
  /** `YYYY-MM-DD`, for a folder whose ADRs are named by date. */
  date?: string;
  /** All that it writes or deletes, the new ADR at `adrPath` among them. */
  files(adrPath: string): FileWrite[] | Promise<FileWrite[]>;
}

/** What the branches of all amendments of this kind to this rule have in common. */
export function topicOf({ kind, id }: Pick<Amendment, "kind" | "id">): string {
  return `${kind}/${slugOf(id)}`;
}

/** `installed` tells one state of the rule from another, so that a rule can be narrowed twice. */
export function branchOfAmendment(amendment: Amendment, installed: unknown): string {
  return `${BRANCH_PREFIX}${topicOf(amendment)}-${digest(installed).slice(0, 8)}`;
}
