import { groupBy } from "../group.ts";
import type { Reference } from "../history/references.ts";
import { formOf, isMethod, meaningOf, nameOf, qualifierOf, rootOf, type Vocabulary } from "./form.ts";
import type { Probe, Standing, TodaysFile, Witness } from "./shape.ts";
import { followsDeclaration, formIn } from "./witnesses.ts";

/** A witness whose names are known by what they mean, however its file spelt them. */
export interface Filed extends Witness {
  meant: string;
  meantInto: string;
}

export function filedOf(witness: Witness, vocabulary: Vocabulary): Filed | undefined {
  const { syntax, ownership } = vocabulary;
  const { edit, from, to } = witness;
  const [form, into] = [formIn(witness, "from", vocabulary), formIn(witness, "to", vocabulary)];
  const isVariable =
    !edit.traits.includes("call") && (isMethod(form) || (!qualifierOf(form) && (!from || form === "_")));
  // What these stand for depends on where they are written.
  if (isVariable || /^(?:Self|self|[A-Z])::/.test(form)) return undefined;
  const [meant, meantInto] = [meaningOf(syntax, form, from), meaningOf(syntax, into, to)];
  // A wrapper often takes the name of what it wraps, and is declared in the commit that first uses it.
  const isRename =
    (nameOf(form) !== nameOf(into) || (!qualifierOf(form) && !from)) &&
    followsDeclaration(witness) &&
    ownership(form, from) !== "library";
  if (meant === meantInto || isRename) return undefined;
  return {
    ...witness,
    meant,
    meantInto,
    edit: { ...edit, form, into, traits: [...edit.traits, `written:${edit.into}`] },
  };
}

/**
 * The latest of the fixes that wrote what most did, as far as today's code still has that. A later commit weighs
 * more, and so does a larger one.
 */
export function adviceOf(witnesses: readonly Filed[], { uses, syntax }: Vocabulary): Filed | undefined {
  const order = new Map(
    [...new Set(witnesses.map(({ commit }) => commit.id))].map((id, index) => [id, index]),
  );
  const choices = [
    ...groupBy(
      witnesses.filter(({ edit }) => edit.into),
      ({ meantInto }) => meantInto,
    ).values(),
  ].map((own) => {
    const weights = [...groupBy(own, ({ commit }) => commit.id)].map(
      ([id, { length }]) => (1 + (order.get(id) ?? 0) / order.size) * Math.log2(3 + length),
    );
    return { latest: own.at(-1), weight: weights.reduce((sum, weight) => sum + weight) };
  });
  // The names of one module speak for each other, as the levels of a logger do.
  const ownerIn = ({ latest }: (typeof choices)[number]): string =>
    qualifierOf(latest?.edit.into ?? "").length > 1 ? ownerOf(latest?.meantInto ?? "") : "";
  const byOwner = groupBy(choices, ownerIn);
  const weighed = choices.map((choice) => {
    const kin = ownerIn(choice) ? (byOwner.get(ownerIn(choice)) ?? []) : [choice];
    return { ...choice, weight: choice.weight + kin.reduce((sum, { weight }) => sum + weight, 0) };
  });
  const sorted = weighed.sort((a, b) => b.weight - a.weight).flatMap(({ latest }) => latest ?? []);
  return sorted.find(({ edit }) => uses(edit.into) > 0 || syntax.keywords.has(edit.into)) ?? sorted[0];
}

export function useProbe(
  word: string,
  { syntax }: Vocabulary,
  judge: (meaning: string, file: TodaysFile, use: Reference) => Standing,
): Probe {
  return {
    word,
    judge(file, _, use) {
      if (!use) return undefined;
      const one = file.imports.get(rootOf(use.chain));
      return judge(meaningOf(syntax, formOf(use.chain, { syntax, imported: file.imports }), one), file, use);
    },
  };
}

export const ownerOf = (meant: string): string => meant.replace(/\S*$/, "");
