import { groupBy } from "../group.ts";
import type { Reference } from "../history/references.ts";
import { ANY_MEMBER, isMethod, meaningOf, nameOf, qualifierOf, segmentsOf, type Vocabulary } from "./form.ts";
import type { Mistake, Probe, Shape, Standing } from "./shape.ts";
import { draftSwap, isCallForm } from "./swap-draft.ts";
import { swapsIn } from "./swap-edits.ts";
import type { Filed } from "./swap-filed.ts";
import { adviceOf, filedOf, ownerOf, useProbe } from "./swap-filed.ts";
import { hasTrait } from "./traits.ts";
import { agreesWith, commitCount, commonest } from "./witnesses.ts";

/** A callee, a receiver or a constructor gives way to another. Narrowed by a trait, it is a restructured call. */
export const swap: Shape = {
  name: "swap",
  inRewrite: swapsIn,
  mistakes(all, vocabulary) {
    const filed = all.flatMap((witness) => filedOf(witness, vocabulary) ?? []);
    const byMeaning = groupBy(filed, ({ meant }) => meant);
    const members = [...byMeaning.values()].flatMap((witnesses) => ofName(witnesses, byMeaning, vocabulary));
    return [...ofOwners(filed, vocabulary), ...members];
  },
  draft: draftSwap,
};

const NARROWING = /^(?:arity|arguments|after|compared|condition)\b/;

function ofName(all: Filed[], byMeaning: Map<string, Filed[]>, vocabulary: Vocabulary): Mistake[] {
  const commits = commitCount(all);
  const latest = all.at(-1);
  if (!latest || (isMethod(latest.meant) && commits < vocabulary.fewest)) return [];
  const {
    meant,
    from,
    edit: { form },
  } = latest;
  const isCall = isCallForm(all);
  const traits =
    isCall && commits >= vocabulary.fewest
      ? commonest(all, ({ edit }) => edit.traits.filter((trait) => NARROWING.test(trait)))
      : [];
  const ownership = vocabulary.ownership(form, from);
  // The repository's own names move between modules and variables, and keep their spelling.
  const isLookAlike = ({ chain, name }: Reference): boolean =>
    ownership === "own" && name === nameOf(form) && (chain === form || /^[A-Z_\d]+$/.test(name));
  const termsOf = (forms: string[]): string[] =>
    [...new Set(forms)].map((each) => (isCall ? `${each}(` : each));
  // Where nearly every fix took one part of the call away, that part is the mistake, and the call without it is none.
  const hasMost = (test: (trait: string) => boolean): boolean =>
    all.filter(({ edit }) => edit.traits.some(test)).length >= all.length * 0.7;
  const isSpecial =
    hasMost((trait) => trait.startsWith("compared:")) ||
    traits
      .slice(0, 4)
      .some((trait) => /^(?:arguments|after):/.test(trait) && hasMost((each) => each === trait));
  const variants = isSpecial
    ? traits.filter((trait) => /^(?:arguments|after|compared):/.test(trait)).slice(0, 3)
    : [undefined, ...traits.slice(0, 4)];
  return (variants.length > 0 ? variants : [undefined]).flatMap((trait): Mistake[] => {
    const own = trait ? all.filter(({ edit }) => edit.traits.includes(trait)) : all;
    const share = trait?.startsWith("arity") ? 0.4 : 0.25;
    if (trait && commitCount(own) < Math.max(vocabulary.fewest, commits * share)) return [];
    const advice = adviceOf(own, vocabulary);
    const { into = "" } = advice?.edit ?? {};
    // Every spelling of the advice is filed as the latest one.
    const witnesses = own.map((each) =>
      each.meantInto === advice?.meantInto ? { ...each, edit: { ...each.edit, into } } : each,
    );
    const undone = [...new Set(own.map(({ meantInto }) => meantInto))]
      .flatMap((cure) => byMeaning.get(cure) ?? [])
      .filter(
        ({ edit, meantInto }) =>
          meantInto === meant &&
          (!trait || !edit.traits.includes("template:$*") || edit.traits.includes(trait)),
      );
    const probes = [
      useProbe(nameOf(form), vocabulary, (meaning, file, use) =>
        (meaning === meant || isLookAlike(use)) && (!isCall || use.open >= 0) && hasTrait(file, use, trait)
          ? "hit"
          : undefined,
      ),
      useProbe(nameOf(into), vocabulary, (meaning) =>
        meaning === advice?.meantInto ? "conforming" : undefined,
      ),
    ];
    const advised =
      into === "" || vocabulary.syntax.keywords.has(into)
        ? undefined
        : vocabulary.ownership(into, advice?.to);
    const isAgreed =
      witnesses.filter((witness) => agreesWith(into, witness)).length * 2 >=
      witnesses.filter(({ edit }) => edit.into).length;
    return [
      {
        shape: swap,
        syntax: vocabulary.syntax,
        form,
        into,
        trait,
        alternatives: [
          ...groupBy(
            witnesses.filter((each) => agreesWith(into, each)),
            ({ edit }) => edit.into,
          ),
        ]
          .filter(
            ([other, { length }]) =>
              other !== into && length * 12 >= witnesses.length && length > 1 && vocabulary.uses(other) > 0,
          )
          .map(([other]) => other)
          .slice(0, 2),
        subject: ownership,
        advised,
        witnesses,
        undone,
        probes,
        terms: trait ? undefined : termsOf(all.map(({ edit }) => edit.form)),
        cure: (
          isMethod(into)
            ? advised === "own" && /[a-z][_A-Z]/.test(into)
            : !vocabulary.syntax.names.isBuiltIn(into)
        )
          ? into
          : undefined,
        kin: trait || !isAgreed || !advice ? undefined : kinOf(form, into, meant, advice.meantInto),
      },
    ];
  });
}

/** Members of one owner make one rule where they move to another, or where their names change alike. */
function kinOf(form: string, into: string, meant: string, meantInto: string): string | undefined {
  if (isMethod(form) || form.startsWith("new ") || form.endsWith("!")) return undefined;
  const [from, to] = [ownerOf(meant), ownerOf(meantInto)];
  const [name, newName] = [nameOf(form).toLowerCase(), nameOf(into).toLowerCase()];
  const isOwned = from.trim() !== "" && !from.startsWith("/");
  if (isOwned && isMethod(into)) return name.startsWith(newName) ? `${from}methods` : undefined;
  if (isOwned && from !== to && (qualifierOf(into) || name === newName)) return `${from}→ ${to}`;
  // As in `legacy_open` → `open`, or `Sets.newHashSet` → `new HashSet`.
  if (name.endsWith(newName))
    return `${from}${name === newName ? "" : /^_*[A-Za-z][a-z]*/.exec(nameOf(form))}…`;
  return isOwned && newName.endsWith(name) ? `${from}${newName.slice(0, -name.length)}+` : undefined;
}

/** Owners whose members all move, as in `a.x` → `b.x` and `a.y` → `b.y`. */
function ofOwners(filed: readonly Filed[], vocabulary: Vocabulary): Mistake[] {
  const { syntax } = vocabulary;
  const moves = filed.flatMap((witness): Filed[] => {
    const { edit } = witness;
    const written = edit.traits.at(-1)?.slice("written:".length) ?? "";
    if (isMethod(edit.form) || isMethod(written) || edit.form.startsWith("new ")) return [];
    const [from, to] = [segmentsOf(edit.form), segmentsOf(written)];
    const meant = witness.meant.split(" ");
    let shared = 0;
    while (shared < meant.length - 1 && meant.at(-1 - shared) === to.at(-1 - shared)) shared++;
    if (shared === 0 || shared >= from.length || shared >= to.length) return [];
    const owner = (segments: string[]): string =>
      [...segments.slice(0, -shared), ANY_MEMBER].join(syntax.names.separator);
    const [form, into] = [owner(from), owner(to)];
    const traits = [`member:${meant.slice(-shared)}`];
    return [
      {
        ...witness,
        meant: meaningOf(syntax, form, witness.from),
        meantInto: meaningOf(syntax, into, witness.to),
        edit: { ...edit, form, into, traits },
      },
    ];
  });
  const byOwner = groupBy(moves, ({ meant }) => meant);
  return [...byOwner].flatMap(([meant, witnesses]): Mistake[] => {
    const [latest, advice] = [witnesses.at(-1), adviceOf(witnesses, { ...vocabulary, uses: () => 1 })];
    if (!latest || !advice || commonest(witnesses, ({ edit }) => edit.traits).length < 3) return [];
    const [{ form }, { into }] = [latest.edit, advice.edit];
    const undone = (byOwner.get(advice.meantInto) ?? []).filter(({ meantInto }) => meantInto === meant);
    const probe = (spelt: string, owner: string, standing: Standing): Probe =>
      useProbe(segmentsOf(spelt).at(-2) ?? "", vocabulary, (meaning) =>
        meaning.replace(/^new /, "").startsWith(ownerOf(owner)) ? standing : undefined,
      );
    const probes = [probe(form, meant, "hit"), probe(into, advice.meantInto, "conforming")];
    const terms = [...new Set(witnesses.map(({ edit }) => edit.form))];
    return [
      {
        shape: swap,
        syntax,
        form,
        into,
        subject: vocabulary.ownership(form, latest.from),
        cure: into,
        witnesses,
        undone,
        probes,
        terms,
      },
    ];
  });
}
