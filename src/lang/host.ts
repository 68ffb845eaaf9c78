import { html } from "./html/host.ts";
import type { Dialect } from "./language.ts";
import type { Query } from "./query.ts";

/** A kind of file that has no rules of its own, but holds code that rules apply to. */
export interface Host {
  dialect: Dialect;
  /** The names of the dialects that it can hold. */
  guests: readonly string[];
  /** A cheap test that spares most files without code a parse. */
  mayHoldCode(source: string): boolean;
  /** Matches each piece of code. */
  code: Query;
  /** What the node before a piece of code says of its language. */
  guestAfter(opening: string): string;
}

const hosts: readonly Host[] = [html];

export function hostOfPath(path: string): Host | undefined {
  return hosts.find(({ dialect }) => dialect.extensions.some((extension) => path.endsWith(`.${extension}`)));
}
