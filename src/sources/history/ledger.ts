import type { Change, Commit } from "../../history/commit.ts";
import { eachTerm } from "../../history/terms.ts";
import { ANY_MEMBER, formOf, nameOf, type Vocabulary } from "../../shape/form.ts";

/** How many uses of a term one change added, or removed. */
export interface Entry {
  commit: Commit;
  path: string;
  count: number;
}

/** The comings and goings of the wanted terms, oldest first. A term is a form, a called form, or all of an owner's. */
export function ledgerOf(
  changes: readonly (readonly [Commit, Change])[],
  wanted: ReadonlySet<string>,
  vocabulary: Vocabulary,
): Map<string, Entry[]> {
  const ledger = new Map([...wanted].map((term): [string, Entry[]] => [term, []]));
  const accounts = new Map<string, Entry[][]>();
  // Most terms have none of the wanted names, which is quicker to see than their form.
  const names = new Set([...wanted].map((term) => nameOf(term.replace(/(?:\.|::)\*$|\($/, ""))));
  const accountsOf = (term: string): Entry[][] => {
    if (!term.split(/new |[.(!]|::/).some((part) => names.has(part)) && !wanted.has(term)) return [];
    const form = formOf(term.replace(/\($/, ""), vocabulary);
    const owners = [...form.matchAll(/\.|::/g)].map(
      (joint) => form.slice(0, joint.index + joint[0].length) + ANY_MEMBER,
    );
    const keys = new Set([term, form, ...(term.endsWith("(") ? [`${form}(`] : []), ...owners]);
    return [...keys].flatMap((key) => (ledger.has(key) ? [ledger.get(key) ?? []] : []));
  };
  for (const [commit, { terms, path }] of wanted.size > 0 ? changes : []) {
    eachTerm(terms, (term, count) => {
      if (count === 0) return;
      let own = accounts.get(term);
      if (!own) {
        own = accountsOf(term);
        accounts.set(term, own);
      }
      for (const entries of own) entries.push({ commit, path, count });
    });
  }
  return ledger;
}
