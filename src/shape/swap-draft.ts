import type { Matcher } from "../lang/query.ts";
import { apisOf, type Callee, calleeOf, matcherOf } from "./callee.ts";
import { callExamples, callQuery } from "./calls.ts";
import type { Draft } from "./draft.ts";
import { ANY_MEMBER, isMethod, kebab, listed, nameOf, qualifierOf, shown } from "./form.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { ImportsOf, Mistake, Witness } from "./shape.ts";
import { CONDITION, narrowingBy, placeholders } from "./traits.ts";
import { useExamples, useMatcher } from "./uses.ts";
import { commonest, traitOf } from "./witnesses.ts";

export const isCallForm = (witnesses: readonly Witness[]): boolean =>
  witnesses.filter(({ edit }) => edit.traits.includes("call")).length * 2 > witnesses.length;

export async function draftSwap(
  family: readonly [Mistake, ...Mistake[]],
  importsOf: ImportsOf,
): Promise<Draft | string> {
  const [{ syntax, trait, form, into }] = family;
  if (into === "") return `The fixes remove ${shown(form)} but do not agree on what to write instead.`;
  const banned = calleeOf(syntax, family);
  const members = family.filter((member) => banned.forms.includes(member.form));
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

  const olds = banned.forms.length > 1 || !isCall ? listed(banned.forms.map(shown)) : narrowing.shown(form);
  // A method reads better with what it is called on, where the fixes agree on that.
  const spelt = (member: Mistake): string => {
    const own = member.witnesses.filter(({ edit }) => edit.into === member.into);
    const [usual = "", other] = commonest(own, (witness) =>
      (traitOf(witness, "written") ?? "").split(".").slice(-2).join("."),
    );
    return shown(
      isMethod(member.into) && !isMethod(form) && !other && usual.length > member.into.length + 2
        ? usual
        : member.into,
    );
  };
  const news = listed([
    ...new Set([
      ...members.map(spelt),
      ...(members.length === 1 ? (members[0]?.alternatives ?? []).map(shown) : []),
    ]),
  ]);
  const pairs = members.map((member) => `${spelt(member)} for ${shown(member.form)}`);
  const [from, to] = [qualifierOf(form), qualifierOf(into)];
  const isMove =
    members.length > 2 &&
    to.length > 1 &&
    members.filter((member) => member.into === to + nameOf(member.form)).length >= members.length * 0.9;
  return {
    id: idOf(banned.forms, into, trait),
    title:
      isMove && members.length > 4
        ? `Take ${members.length} names from \`${to}*\` instead of \`${from}*\``
        : `Use ${news} instead of ${olds}`,
    problem: `Code is written with ${olds}, and then has to be changed to ${news}.`,
    message: isMove
      ? `Take this name from \`${to}*\` instead of \`${from}*\`.`
      : intos.length > 1
        ? `Use ${pairs.join(", ")}.`
        : `Use ${news} instead of ${olds}.`,
    matcher: isCall
      ? matcherOf(banned, narrowing.query, { [CONDITION]: syntax.condition })
      : matcherFor(banned),
    conforming: advised && matcherFor(advised),
    fix: isCall && members.length === 1 && advised ? fixOf(family[0], advised) : undefined,
    samples,
    blindSpots: banned.blindSpots,
    apis: [...apisOf(banned, "banned"), ...(advised ? apisOf(advised, "advised") : [])],
  };
}

const isSame = (one: Callee, other: Callee): boolean =>
  JSON.stringify(one.origin) === JSON.stringify(other.origin);

function idOf([form = "", ...others]: readonly string[], into: string, trait: string | undefined): string {
  if (trait || isMethod(form))
    return kebab("prefer", into.startsWith("new ") ? into : nameOf(into), "to", nameOf(form));
  if (nameOf(form) === ANY_MEMBER) return kebab("no", qualifierOf(form));
  if (others.length === 0) return kebab("no", form);
  const words = [form, ...others].map((each) => kebab(each).split("-"));
  const shared = words[0]?.filter((_, index, own) =>
    words.every((each) => `${each.slice(0, index + 1)}` === `${own.slice(0, index + 1)}`),
  );
  const to = qualifierOf(into);
  return to && qualifierOf(form)
    ? kebab("prefer", to, "to", ...(shared ?? []))
    : kebab("no", ...(shared ?? []), "names");
}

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
