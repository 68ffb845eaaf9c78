import type { Matcher } from "../lang/query.ts";
import { apisOf, type Callee, calleeOf, matcherOf } from "./callee.ts";
import { callExamples, callQuery } from "./calls.ts";
import type { Draft } from "./draft.ts";
import { isMethod, nameOf, shown } from "./form.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { ImportsOf, Mistake, Witness } from "./shape.ts";
import { wordsOf } from "./swap-words.ts";
import { CONDITION, narrowingBy, placeholders } from "./traits.ts";
import { useExamples, useMatcher } from "./uses.ts";
import { commonest, traitOf } from "./witnesses.ts";

export const isCallForm = (witnesses: readonly Witness[]): boolean =>
  witnesses.filter(({ edit }) => edit.traits.includes("call")).length * 2 > witnesses.length;

export async function draftSwap(
  family: readonly [Mistake, ...Mistake[]],
  importsOf: ImportsOf,
): Promise<Draft | string> {
  const [first, ...others] = family;
  const { syntax, trait, form, into } = first;
  if (into === "") return `The fixes remove ${shown(form)} but do not agree on what to write instead.`;
  const banned = calleeOf(syntax, family);
  const members = [first, ...others.filter((member) => banned.forms.includes(member.form))] as const;
  const witnesses = members.flatMap((member) => member.witnesses);
  const intos = [...new Set(members.map((member) => member.into))];
  const advice = intos
    .filter((each) => !syntax.keywords.has(each))
    .map((each) => ({ form: each, witnesses: witnesses.filter(({ edit }) => edit.into === each) }));
  const advised = advice.length > 0 ? calleeOf(syntax, advice, "to") : undefined;
  if (advised && isSame(banned, advised))
    return `${shown(form)} and ${shown(into)} are two ways to write one name.`;

  const isCall = members.every((member) => isCallForm(member.witnesses));
  const narrowing = narrowingBy(syntax, banned, trait);
  const used = (code: string): string => syntax.bind("value", code);
  const place = isCall ? narrowing.place : used;
  const samples = joined(
    await realCases(syntax, witnesses, importsOf, (core, side) =>
      side === "before" ? place(core) : isCall ? core + syntax.terminator : used(core),
    ),
    {
      invalid: [],
      valid: (advised ? callExamples(advised).slice(0, 1) : []).map(({ code, imports }) =>
        syntax.sample({ imports, body: code + syntax.terminator }),
      ),
    },
    isCall
      ? madeCases(banned, callExamples(banned, narrowing.form), place, [used])
      : madeCases(banned, useExamples(banned), place),
  );
  const matcherFor = (callee: Callee): Matcher =>
    isCall ? matcherOf(callee, callQuery(callee)) : useMatcher(callee, callee.forms.map(nameOf));

  return {
    ...wordsOf(members, banned, isCall ? narrowing.shown(form) : shown(form)),
    matcher: isCall
      ? matcherOf(banned, narrowing.query, { [CONDITION]: syntax.condition })
      : matcherFor(banned),
    conforming: advised && matcherFor(advised),
    fix: isCall && members.length === 1 && advised ? fixOf(first, advised) : undefined,
    samples,
    blindSpots: banned.blindSpots,
    apis: [...apisOf(banned, "banned"), ...(advised ? apisOf(advised, "advised") : [])],
  };
}

const isSame = (one: Callee, other: Callee): boolean =>
  JSON.stringify(one.origin) === JSON.stringify(other.origin);

/** A fix is offered where the new name's import is known and the fixes all treat the arguments alike. */
function fixOf({ witnesses, form, into, trait, syntax }: Mistake, advised: Callee): Draft["fix"] {
  const { import: one, origin } = advised;
  const isReachable =
    one !== undefined || origin.module !== undefined || syntax.names.isBuiltIn(origin.path[0] ?? "");
  if (isMethod(form) || isMethod(into) || !isReachable || /^(?:after|compared)/.test(trait ?? ""))
    return undefined;
  const [template] = commonest(witnesses, (witness) => traitOf(witness, "template") ?? "?");
  if (template === undefined || template === "?") return undefined;
  const [, kind, value = ""] = /^(arity|arguments):(.*)/s.exec(trait ?? "") ?? [];
  const fixed = kind === "arity" ? placeholders(Number(value)) : kind ? value.split(", ") : undefined;
  if (fixed ? value.includes("$$$") : !template.includes("$*")) return undefined;
  const args = template.replace(/\$(\*|\d+)/g, (_, position: string) =>
    position === "*" ? (fixed?.join(", ") ?? "$$$ARGS") : (fixed?.[Number(position) - 1] ?? ""),
  );
  // The fixes show whether the new name takes type arguments.
  const [callee = into] = commonest(witnesses, ({ edit }) =>
    edit.after.startsWith(`${into}<>(`) ? `${into}<>` : into,
  );
  return { template: `${callee}(${args})`, imports: one && [syntax.names.needed(one)] };
}
