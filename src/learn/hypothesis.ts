import { type Anchor, lastName, ownerOf } from "../facts/anchor.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import { kindOf, premisesOf, remedyOf, weightsOf } from "../facts/kinds.ts";
import type { Edit } from "../history/commit.ts";
import { kebab } from "../words.ts";
import { areRivals, type Mistake } from "./mistakes.ts";

/** "At this anchor, where the conditions hold, the demand must be met", with the edits behind it. */
export interface Hypothesis extends Mistake {
  /** Without these the demand would make no sense, as "is closed" makes none of a value that is returned. */
  premises: Fact[];
  conditions: Fact[];
  /** It holds only in this folder, given with its last `/`. */
  folder?: string;
  /** For a fault: what the fixes made true instead. */
  instead?: Fact;
}

/** The facts that at least this share of the lists have, in the order of the first. */
export function commonTo(lists: readonly (readonly Fact[])[], share: number): Fact[] {
  const counts = new Map<Fact, number>();
  for (const list of lists) for (const fact of list) counts.set(fact, (counts.get(fact) ?? 0) + 1);
  return [...counts].flatMap(([fact, count]) => (count >= lists.length * share ? fact : []));
}

/** What most of the fixes made true. */
export const usualGains = (edits: Mistake["edits"]): Fact[] =>
  commonTo(
    edits.map(({ edit }) => edit.gained),
    0.6,
  );

const TAKEN_ALONG = ["compared", "chained", "through", "passed", "used", "spread"];

/** A call for its effect that gave way to one for its value says nothing of the other calls. */
const DROPPED = fact("used", "dropped");

/** What went with a swapped anchor, as `!= -1` goes with `indexOf`. The anchor alone is then no mistake. */
function takenAlong({ lost, gained, facts, replacement }: Edit): Fact[] {
  const remedies = gained.map(remedyOf);
  const own = lost.filter(
    (fact) =>
      TAKEN_ALONG.includes(partsOf(fact).kind) &&
      fact !== DROPPED &&
      !(remedyOf(fact) && remedies.includes(remedyOf(fact))),
  );
  // `Array.isArray(a)` stands for `a instanceof Array`, and for no other class.
  const owner = replacement && ownerOf(replacement.name);
  own.push(...facts.filter((one) => partsOf(one).kind === "named" && partsOf(one).values[1] === owner));
  return own.toSorted((a, b) => (weightsOf(b).condition ?? 0) - (weightsOf(a).condition ?? 0));
}

/** The widest hypothesis that a mistake allows. */
export function widest(mistake: Mistake): Hypothesis {
  const { demand } = mistake;
  const edits = mistake.edits.map(({ edit }) => edit);
  if (demand.form === "ban")
    return { ...mistake, premises: [], conditions: commonTo(edits.map(takenAlong), 0.9).slice(0, 1) };
  const worth = (fact: Fact): number => Number(areRivals(fact, demand.fact)) + (weightsOf(fact).remedy ?? 0);
  const gains = demand.form === "fault" ? usualGains(mistake.edits) : [];
  const [instead] = gains.filter((fact) => worth(fact) >= 0.4).sort((a, b) => worth(b) - worth(a));
  const shared = commonTo(
    edits.map(({ facts }) => facts),
    0.7,
  );
  const { needs = [] } = demand.form === "omission" ? kindOf(demand.fact).kind : {};
  const having = (one: Fact): number => edits.filter(({ facts }) => facts.includes(one)).length;
  const [needed] = needs.toSorted((a, b) => having(b) - having(a));
  const usual = [demand.fact, ...(instead && areRivals(instead, demand.fact) ? [instead] : [])]
    .flatMap(premisesOf)
    .filter((fact) => fact !== demand.fact && shared.includes(fact));
  const premises = [...new Set([...usual, ...(needed ? [needed] : [])])];
  const kept = mistake.edits.filter(({ edit }) => premises.every((fact) => edit.facts.includes(fact)));
  return {
    ...mistake,
    edits: kept.length > 0 || needed ? kept : mistake.edits,
    premises,
    conditions: [],
    instead,
  };
}

/** Whether a condition ended with the fixes, as "has one argument" does when a second is added. No fixed site has it. */
export const isSymptom = ({ demand, edits }: Hypothesis, one: Fact): boolean =>
  demand.form !== "ban" && edits.filter(({ edit }) => edit.lost.includes(one)).length * 2 > edits.length;

/** The name that a hypothesis tells people to write, if it has one. */
export function advisedName({ demand, instead }: Hypothesis): string | undefined {
  if (demand.form === "ban") return demand.replacement?.name;
  const fact = demand.form === "omission" ? demand.fact : instead;
  return fact && remedyOf(fact);
}

/** The advised function, whose body is where the old form belongs, unless that is just where it was fixed. */
export function wrapperOf(hypothesis: Hypothesis): string | undefined {
  const name = lastName(advisedName(hypothesis) ?? "");
  return hypothesis.edits.some(({ edit }) => edit.facts.includes(fact("function", name))) ? undefined : name;
}

/** The names that a commit's message would use for it. */
export function namesOf(hypothesis: Hypothesis): string[] {
  const { anchors, demand } = hypothesis;
  const values = demand.form === "ban" ? [] : partsOf(demand.fact).values;
  const names = [...anchors.map(({ name }: Anchor) => name), advisedName(hypothesis) ?? "", ...values];
  return [...new Set(names.map(lastName))].filter((name) => /^[A-Za-z_]\w{3,}$/.test(name));
}

/** The words, as a regex, in which a fix's subject would speak of it without naming any code. */
export function cueOf(hypothesis: Hypothesis): string {
  const { demand } = hypothesis;
  const own = demand.form === "ban" ? undefined : kindOf(demand.fact);
  const stems = namesOf(hypothesis)
    .flatMap((name) => kebab(name).split("-"))
    .filter((word) => word.length > 3 && !/^(?:error|with|from|string|value)$/.test(word))
    .map((word) => word.replace(/(?<=....)(?:ing|ed|e|s)$/, ""));
  return [...new Set(stems), own?.kind.cue?.(own.values) ?? "(?!)"].join("|");
}
