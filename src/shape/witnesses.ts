import { groupBy } from "../group.ts";
import type { Commit } from "../history/commit.ts";
import { formOf, nameOf, type Vocabulary } from "./form.ts";
import type { Witness } from "./shape.ts";

export const commitCount = (witnesses: readonly Witness[]): number =>
  new Set(witnesses.map(({ commit }) => commit)).size;

/** The values that witnesses have, that of the most commits first. Of equals, the more recent comes first. */
export function commonest(
  witnesses: readonly Witness[],
  valuesOf: (witness: Witness) => string | string[],
): string[] {
  const commits = new Map<string, Set<Commit>>();
  for (const witness of witnesses.toReversed()) {
    for (const value of [valuesOf(witness)].flat())
      commits.set(value, (commits.get(value) ?? new Set<Commit>()).add(witness.commit));
  }
  return [...commits].sort(([, a], [, b]) => b.size - a.size).map(([value]) => value);
}

/** The value of a trait such as `arity:2`. */
export function traitOf({ edit }: Witness, name: string): string | undefined {
  return edit.traits.find((trait) => trait.startsWith(`${name}:`))?.slice(name.length + 1);
}

/** A caller that follows its callee's new signature was not wrong before. */
export const followsDeclaration = ({ edit, commit }: Witness, name = nameOf(edit.form)): boolean =>
  commit.changes.some(({ declared }) => declared.includes(name));

export interface Group {
  form: string;
  into: string;
  witnesses: Witness[];
  undone: Witness[];
}

/** Groups the edits of an omission by their callee and by what was added. */
export function omissions(all: readonly Witness[], vocabulary: Vocabulary): Group[] {
  const groups = groupBy(all, ({ edit }) => `${formOf(edit.form, vocabulary)} ${edit.into}`);
  return [...groups.values()].flatMap((group) => {
    if (group.length < vocabulary.fewest) return [];
    const own = group.filter((witness) => !followsDeclaration(witness));
    const witnesses = own.filter(({ edit }) => !edit.undo);
    const [first] = witnesses;
    if (!first || commitCount(witnesses) < vocabulary.fewest) return [];
    const undone = own.filter(({ edit }) => edit.undo);
    return [{ form: formOf(first.edit.form, vocabulary), into: first.edit.into, witnesses, undone }];
  });
}

/** Some short and different witnesses, the recent ones first. */
export function examplesOf(witnesses: readonly Witness[], most: number): Witness[] {
  const recent = [...new Map(witnesses.map((witness) => [witness.edit.before, witness])).values()].reverse();
  const isShort = ({ edit }: Witness): boolean =>
    edit.before !== "" && edit.before.length + edit.after.length < 200;
  const sorted = [...recent.filter(isShort), ...recent.filter((witness) => !isShort(witness))];
  const firsts = sorted.filter(
    ({ commit }, index) => index < 50 && sorted.findIndex((other) => other.commit === commit) === index,
  );
  return [...new Set([...firsts, ...sorted])].slice(0, most);
}
