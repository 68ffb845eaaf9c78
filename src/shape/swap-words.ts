import { groupBy } from "../group.ts";
import { lastOf } from "../lang/names.ts";
import type { Callee } from "./callee.ts";
import type { Draft } from "./draft.ts";
import { ANY_MEMBER, isMethod, kebab, listed, nameOf, qualifierOf, shown } from "./form.ts";
import type { Mistake } from "./shape.ts";
import { commitCount, commonest, traitOf } from "./witnesses.ts";

type Words = Pick<Draft, "id" | "title" | "problem" | "message">;

/** What a rule for swaps is called and what it says. `old` is the first member's old form, as narrowed. */
export function wordsOf(members: readonly [Mistake, ...Mistake[]], banned: Callee, old: string): Words {
  const [first, ...others] = members;
  const id = idOf(members, banned);
  if (others.length === 0) {
    const news = listed([...new Set([adviceOf(first), ...(first.alternatives ?? []).map(shown)])]);
    return plainly(id, old, news);
  }
  const olds = listed(members.map(({ form }) => shown(form)));
  const byAdvice = [...groupBy(members, adviceOf)];
  if (byAdvice.length === 1) return plainly(id, olds, adviceOf(first));

  const [from, to] = [first.form, first.into].map((form) => qualifierOf(form).replace(/\W+$/, ""));
  const moved = members.filter(({ form, into }) => into === qualifierOf(first.into) + nameOf(form));
  if (from && to && others.length > 1 && moved.length >= members.length * 0.9) {
    const names = listed(
      members.map(({ form }) => shown(nameOf(form))),
      "and",
    );
    return {
      id,
      title: `Take ${names} from \`${to}\` instead of \`${from}\``,
      problem: `Code takes ${names} from \`${from}\`, and then has to be changed to \`${to}\`.`,
      message: `Take this from \`${to}\` instead of \`${from}\`: it has the same name there.`,
    };
  }
  const pairs = byAdvice.map(
    ([advice, own]) => `${advice} instead of ${own.map(({ form }) => shown(form)).join(" or ")}`,
  );
  const likewise = others.length === 1 ? shown(others[0]?.form ?? "") : `${others.length} related names`;
  return {
    id,
    title: `Use ${adviceOf(first)} instead of ${old}, and likewise for ${likewise}`,
    problem: `Code is written with ${olds}, and then has to be changed.`,
    message: `Use ${pairs.join("; ")}.`,
  };
}

const plainly = (id: string, olds: string, news: string): Words => ({
  id,
  title: `Use ${news} instead of ${olds}`,
  problem: `Code is written with ${olds}, and then has to be changed to ${news}.`,
  message: `Use ${news} instead of ${olds}.`,
});

/** A method reads better with what it is called on, where several commits agree on that. */
function adviceOf({ form, into, witnesses }: Mistake): string {
  const own = witnesses.filter(({ edit }) => edit.into === into);
  const [usual = "", other] = commonest(own, (witness) =>
    (traitOf(witness, "written") ?? "").split(".").slice(-2).join("."),
  );
  const isAgreed = !other && commitCount(own) > 1 && usual.length > into.length + 2;
  return shown(isMethod(into) && !isMethod(form) && isAgreed ? usual : into);
}

function idOf([first, ...others]: readonly [Mistake, ...Mistake[]], { origin }: Callee): string {
  const { form, into, trait } = first;
  const preference = kebab("prefer", into.startsWith("new ") ? into : nameOf(into), "to", nameOf(form));
  if (trait || isMethod(form)) return preference;
  if (nameOf(form) === ANY_MEMBER) return kebab("no", qualifierOf(form));
  if (others.length === 0) return kebab("no", form);

  const owner = kebab(qualifierOf(form) || lastOf(origin.module ?? ""));
  const newOwner = kebab(qualifierOf(into));
  if (owner && newOwner)
    return owner === newOwner
      ? preference
      : kebab("prefer", newOwner, "to", owner, prefixOf([first, ...others]));
  if (others.length === 1) return kebab("no", form, "or", nameOf(others[0]?.form ?? ""));
  const shared = [owner, prefixOf([first, ...others])];
  return shared.some(Boolean)
    ? kebab("no", ...new Set(shared), first.terms?.[0]?.endsWith("(") ? "calls" : "names")
    : kebab("no", form, "and-the-like");
}

/** The words that all the old names start with. */
function prefixOf(members: readonly Mistake[]): string {
  const [words = [], ...others] = members.map(({ form }) => kebab(nameOf(form)).split("-"));
  const end = words.findIndex((word, index) => others.some((each) => each[index] !== word));
  return words.slice(0, end < 0 ? undefined : end).join("-");
}
