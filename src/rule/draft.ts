import type { Candidate } from "./candidate.ts";

/** A rule that a person asked for, before it has files. Without a title, its decision is yet to be written. */
export interface Draft extends Pick<Candidate, "rule" | "fixtures" | "title" | "blindSpots"> {
  /** The commit whose fix it generalises. */
  commit?: string;
}

/** The same draft under another id. */
export function renamed({ rule, fixtures, ...rest }: Draft, id: string): Draft {
  const ids = new Map(rule.documents.map((document) => [document.id, id + document.dialect.idSuffix]));
  const rename = <Part extends { id: string }>(part: Part): Part => ({
    ...part,
    id: ids.get(part.id) ?? part.id,
  });
  const [first, ...others] = rule.documents;
  return {
    ...rest,
    rule: { id, documents: [rename(first), ...others.map(rename)] },
    fixtures: fixtures.map(rename),
  };
}
