import { groupBy } from "../group.ts";
import type { Commit } from "../history/commit.ts";
import { formOf, nameOf, qualifierOf, type Vocabulary } from "./form.ts";
import type { Mistake, Witness } from "./shape.ts";

export const commitCount = (witnesses: readonly Pick<Witness, "commit">[]): number =>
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

const declaredBy = new WeakMap<Commit, Set<string>>();

/** A caller that follows its callee's new name or signature was not wrong before. */
export function followsDeclaration({ edit, commit }: Witness, name = nameOf(edit.form)): boolean {
  const declared = declaredBy.get(commit) ?? new Set(commit.changes.flatMap((change) => change.declared));
  declaredBy.set(commit, declared);
  return declared.has(name);
}

/** The form of an edit's old or new name, by what its own file imported. */
export const formIn = (witness: Witness, side: "from" | "to", { syntax, isModule }: Vocabulary): string =>
  formOf(witness.edit[side === "from" ? "form" : "into"], {
    syntax,
    imported: { has: (name) => !!witness[side] || !!isModule?.(name) },
  });

type Group = Pick<Mistake, "form" | "into" | "subject" | "witnesses" | "undone">;

/** Groups the edits of an omission by their callee and by what was added. */
export function omissions(all: readonly Witness[], vocabulary: Vocabulary): Group[] {
  const groups = groupBy(all, (witness) => `${formIn(witness, "from", vocabulary)} ${witness.edit.into}`);
  return [...groups.values()].flatMap((group) => {
    // A constructor's call of another follows that one's signature.
    if (group.length < vocabulary.fewest || /^(?:super|this)$/.test(group[0]?.edit.form ?? "")) return [];
    const own = group.filter((witness) => !followsDeclaration(witness));
    const witnesses = own.filter(({ edit }) => !edit.undo);
    const [first] = witnesses;
    if (!first || commitCount(witnesses) < vocabulary.fewest) return [];
    const undone = own.filter(({ edit }) => edit.undo);
    const form = formIn(first, "from", vocabulary);
    const subject = vocabulary.ownership(form, witnesses.at(-1)?.from);
    return [{ form, into: first.edit.into, subject, witnesses, undone }];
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

/** Whether a fix wrote what a mistake advises, or another name of the same module. */
export const agreesWith = (into: string, { edit }: Witness): boolean =>
  edit.into === into || (qualifierOf(into).length > 1 && qualifierOf(edit.into) === qualifierOf(into));
