import type { Candidate } from "./candidate.ts";
import { withDocuments } from "./documents.ts";

/** A rule that a person asked for, before it has files. Without a title, its decision is yet to be written. */
export interface Draft extends Pick<Candidate, "rule" | "fixtures" | "title" | "blindSpots"> {
  /** The commit whose fix it generalises. */
  commit?: string;
  /** What its values were taken from. */
  origin?: string;
}

/** The same rule and fixtures under another id. */
export function renamed<Holder extends Pick<Draft, "rule" | "fixtures">>(holder: Holder, id: string): Holder {
  const ids = new Map(holder.rule.documents.map((document) => [document.id, id + document.dialect.idSuffix]));
  const rename = <Part extends { id: string }>(part: Part): Part => ({
    ...part,
    id: ids.get(part.id) ?? part.id,
  });
  const { rule } = withDocuments(holder, rename);
  return { ...holder, rule: { ...rule, id }, fixtures: holder.fixtures.map(rename) };
}
