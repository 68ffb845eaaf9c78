import { groupBy } from "../group.ts";
import { ANY_MEMBER, formOf, isMethod, nameOf, qualifierOf, segmentsOf, type Vocabulary } from "./form.ts";
import type { Mistake, Probe, Shape, Standing, Witness } from "./shape.ts";
import { callProbe } from "./site.ts";
import { draftSwap, isCallForm } from "./swap-draft.ts";
import { swapsIn } from "./swap-edits.ts";
import { hasTrait } from "./traits.ts";
import { commitCount, commonest } from "./witnesses.ts";

/** A callee, a receiver or a constructor gives way to another. Narrowed by a trait, it is a restructured call. */
export const swap: Shape = {
  name: "swap",
  inRewrite: swapsIn,
  mistakes(all, vocabulary) {
    const filed = all.flatMap((witness): Witness[] => {
      const [form, into] = [formOf(witness.edit.form, vocabulary), formOf(witness.edit.into, vocabulary)];
      const isCall = witness.edit.traits.includes("call");
      const isVariable =
        !isCall && (isMethod(form) || (!qualifierOf(form) && !vocabulary.imported.has(form)));
      // A new receiver is no new method, but a module that gives way to a variable is a change.
      if (form === into || isVariable || /^(?:Self|self)::/.test(form)) return [];
      return [{ ...witness, edit: { ...witness.edit, form, into } }];
    });
    const byForm = groupBy(filed, ({ edit }) => edit.form);
    const members = [...byForm].flatMap(([form, witnesses]) => ofForm(form, witnesses, byForm, vocabulary));
    return [...ofOwners(all, vocabulary), ...members];
  },
  draft: draftSwap,
};

const NARROWING = /^(?:arity|arguments|after|compared|condition)\b/;

function ofForm(
  form: string,
  all: Witness[],
  byForm: Map<string, Witness[]>,
  vocabulary: Vocabulary,
): Mistake[] {
  const commits = commitCount(all);
  if (isMethod(form) && commits < vocabulary.fewest) return [];
  const isCall = isCallForm(all);
  const traits = commonest(all, ({ edit }) => edit.traits.filter((trait) => NARROWING.test(trait)));
  return [undefined, ...(isCall && commits >= vocabulary.fewest ? traits.slice(0, 4) : [])].flatMap(
    (trait): Mistake[] => {
      const witnesses = trait ? all.filter(({ edit }) => edit.traits.includes(trait)) : all;
      if (
        trait &&
        commitCount(witnesses) <
          Math.max(vocabulary.fewest, commits * (trait.startsWith("arity") ? 0.6 : 0.25))
      )
        return [];
      const into = adviceOf(witnesses, vocabulary);
      const arity = trait?.startsWith("arity") ? trait : undefined;
      const undone = (byForm.get(into) ?? []).filter(
        ({ edit }) =>
          edit.into === form &&
          (!arity || !edit.traits.includes("template:$*") || edit.traits.includes(arity)),
      );
      const probes = [
        isCall
          ? callProbe(form, vocabulary, (piece, call) => (hasTrait(piece, call, trait) ? "hit" : undefined))
          : useProbe(form, vocabulary, "hit"),
        useProbe(into, vocabulary, "conforming"),
      ];
      const term = trait ? undefined : isCall ? `${form}(` : form;
      const kin = trait ? undefined : kinOf(form, into, isCall);
      return [
        { shape: swap, syntax: vocabulary.syntax, form, into, trait, witnesses, undone, probes, term, kin },
      ];
    },
  );
}

/** What the fixes wrote most, as far as today's code still has it. The later half of the fixes counts twice. */
function adviceOf(witnesses: readonly Witness[], { uses, syntax }: Vocabulary): string {
  const later = witnesses
    .slice(witnesses.length >> 1)
    .map((witness) => ({ ...witness, commit: { ...witness.commit } }));
  const commits = new Map(later.map(({ commit }) => [commit.id, commit]));
  const weighted = [
    ...witnesses,
    ...later.map((witness) => ({ ...witness, commit: commits.get(witness.commit.id) ?? witness.commit })),
  ];
  const choices = commonest(weighted, ({ edit }) => edit.into).filter(Boolean);
  return choices.find((into) => uses(into) > 0 || syntax.keywords.has(into)) ?? choices[0] ?? "";
}

function useProbe(form: string, vocabulary: Vocabulary, standing: Standing): Probe {
  const isAny = nameOf(form) === ANY_MEMBER;
  const qualifier = qualifierOf(form);
  return {
    word: isAny ? (segmentsOf(form)[0] ?? "") : nameOf(form),
    judge(_, index, use) {
      if (isAny) return use?.chain.replace(/^new /, "").startsWith(qualifier) ? standing : undefined;
      return use?.at === index && formOf(use.chain, vocabulary) === form ? standing : undefined;
    },
  };
}

/** Members of one owner that move to another, or that share their first word, make one rule. */
function kinOf(form: string, into: string, isCall: boolean): string | undefined {
  if (isMethod(form) || form.startsWith("new ") || into === "") return undefined;
  const [from, to] = [qualifierOf(form), qualifierOf(into)];
  if (form.endsWith("!")) return undefined;
  if (from !== "" && to !== "" && to !== "." && from !== to) return `${isCall} ${from} ${to}`;
  const stem = /^_*[A-Za-z][a-z]{2,}(?:_|(?=[A-Z]))/.exec(nameOf(form))?.[0];
  return stem && !nameOf(into).startsWith(stem) ? `${isCall} ${from}${stem}` : undefined;
}

/** Owners whose members all move, as in `a.x` → `b.x` and `a.y` → `b.y`. */
function ofOwners(all: readonly Witness[], vocabulary: Vocabulary): Mistake[] {
  const moves = all.flatMap((witness): Witness[] => {
    const { edit } = witness;
    if (isMethod(formOf(edit.form, vocabulary)) || !qualifierOf(edit.form) || edit.form.startsWith("new "))
      return [];
    const [from, to] = [segmentsOf(edit.form), segmentsOf(edit.into)];
    let shared = 0;
    while (shared < from.length - 1 && from.at(-1 - shared) === to.at(-1 - shared)) shared++;
    if (shared === 0 || isMethod(edit.into)) return [];
    const owner = (segments: string[]): string =>
      [...segments.slice(0, -shared), ANY_MEMBER].join(vocabulary.syntax.names.separator);
    return [
      {
        ...witness,
        edit: { ...edit, form: owner(from), into: owner(to), traits: [`member:${from.at(-shared)}`] },
      },
    ];
  });
  const byForm = groupBy(moves, ({ edit }) => edit.form);
  return [...byForm].flatMap(([form, witnesses]): Mistake[] => {
    const [into = ""] = commonest(witnesses, ({ edit }) => edit.into);
    if (commonest(witnesses, ({ edit }) => edit.traits).length < 3 || into === ANY_MEMBER) return [];
    const undone = (byForm.get(into) ?? []).filter(({ edit }) => edit.into === form);
    const probes = [useProbe(form, vocabulary, "hit"), useProbe(into, vocabulary, "conforming")];
    return [{ shape: swap, syntax: vocabulary.syntax, form, into, witnesses, undone, probes, term: form }];
  });
}
