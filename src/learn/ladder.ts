import { isMethod } from "../facts/anchor.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import { weightsOf } from "../facts/kinds.ts";
import { type Commit, SMALL_COMMIT } from "../history/commit.ts";
import { saysBug } from "../history/intent.ts";
import { independent } from "../history/occasions.ts";
import type { Place } from "../rule/candidate.ts";
import { commonTo, type Hypothesis, isSymptom, widest, wrapperOf } from "./hypothesis.ts";
import { areRivals, isSpecific, type Mistake, type Reading } from "./mistakes.ts";
import type { SiteIndex, SiteTable, Subset } from "./sites.ts";

/** A hypothesis with what today's code says of it. The counts are estimates: the proof runs the rule. */
export interface Rung extends Hypothesis {
  hits: Place[];
  /** Whether all the hits have a fact. */
  allHitsHave(fact: Fact): boolean;
  conforming: number;
  /** How many of today's files have a hit or a site that conforms. Those of a replacement are not counted. */
  files: number;
  /** From 0 up: how much it leans on conditions that may be accidents. */
  chance: number;
  /** Compares the rungs of one ladder, and the ladders of one commit. */
  merit: number;
}

/** More hits than this are a habit of the code, unless far more sites conform. */
export const FEW_HITS = 30;

const MOST_CONDITIONS = 14;
const FOLDER_WEIGHT = 0.55;

/** Something that may narrow a hypothesis. */
interface Narrowing {
  fact?: Fact;
  folder?: string;
  weight: number;
}

/** The deepest folder that holds all the paths, with its last `/`. */
export function sharedFolder(paths: readonly string[]): string {
  const [first = ""] = paths;
  let folder = first.slice(0, first.lastIndexOf("/") + 1);
  while (!paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}

function narrowingsOf(hypothesis: Hypothesis): Narrowing[] {
  const { edits, demand, premises, conditions } = hypothesis;
  const commits = new Set(edits.map(({ commit }) => commit)).size;
  const shared = commonTo(
    edits.map(({ edit }) => edit.facts),
    commits > 3 ? 0.4 : commits > 1 ? 0.6 : 1,
  );
  // What the fix changed along with the fault is a part of the fault, and tells no sites apart.
  const taken = [...premises, ...conditions, ...(demand.form === "ban" ? [] : [demand.fact])];
  const isAddition = demand.form === "omission" && partsOf(demand.fact).kind === "given";
  // "Must be made with `b()` where it is made with `a()`" is the swap of `a`, seen from next door.
  const gaveWay = (one: Fact): boolean =>
    demand.form === "omission" &&
    ((isAddition && partsOf(one).kind === "count") ||
      (areRivals(one, demand.fact) && isSymptom(hypothesis, one)));
  const facts = shared
    .filter((one) => !taken.includes(one) && weightsOf(one).condition && !gaveWay(one))
    .map(
      (one): Narrowing => ({
        fact: one,
        weight: weightsOf(one).condition ?? 0,
      }),
    )
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_CONDITIONS);
  const folder = sharedFolder(edits.map(({ change }) => change.path));
  const inFolder: Narrowing = { folder, weight: FOLDER_WEIGHT };
  return folder ? [...facts, inFolder] : facts;
}

const LEAST_WEIGHT = { ofBareBan: 0.8, ofOthers: 0.62 };

/**
 * Among many facts, a few weak ones always happen to spare the hits. A person who names a fix reads the rungs, and can
 * tell. `mine` cannot, and least of all where the fixes do not even agree on what to write.
 */
function isTelling({ fact: one = "", weight }: Narrowing, { demand, edits }: Hypothesis): boolean {
  if (partsOf(one).kind === "function") return new Set(edits.map(({ change }) => change.path)).size > 1;
  return (
    weight >= (demand.form === "ban" && !demand.replacement ? LEAST_WEIGHT.ofBareBan : LEAST_WEIGHT.ofOthers)
  );
}

/** How much a commit's edit says: a small fix most, and one line of a large feature least. */
export const weightOf = (commit: Commit): number =>
  (commit.size <= SMALL_COMMIT / 4 ? 1 : commit.size <= SMALL_COMMIT ? 0.75 : 0.4) *
  (saysBug(commit) ? 1 : 0.7);

function supportOf(edits: readonly Reading[]): number {
  const best = new Map<Commit, number>();
  for (const { commit, clarity } of edits) best.set(commit, Math.max(best.get(commit) ?? 0, clarity));
  const occasions = independent(best.keys()).map((commit) => (best.get(commit) ?? 0) * weightOf(commit));
  return occasions.reduce((sum, each) => sum + each, 0) * (1 + 0.1 * Math.log2(edits.length / best.size));
}

/**
 * How well a rung fits today's code. Most sites should obey it, or few should break it. A hit is what makes one fix
 * worth a rule, so `isIncident` prefers the widest rung that a person can still read through.
 */
function fitOf(hits: number, obeying: number, isIncident: boolean): number {
  const conformity = (obeying + 1) / (obeying + 1 + hits);
  if (hits === 0) return isIncident ? 0.35 : 0.8;
  if (!isIncident)
    return Math.max(conformity ** 1.5, 0.75 * (1 + hits / 4) ** -0.6) * Math.min(1, FEW_HITS / hits) ** 0.3;
  return hits <= FEW_HITS
    ? (0.75 + 0.25 * conformity) * Math.min(1, 0.8 + hits / 30)
    : 0.2 * conformity * (FEW_HITS / hits);
}

export interface Climb {
  /** How many rungs are wanted. */
  most: number;
  /** A person named the one fix, or it is among the latest. */
  isIncident?: boolean;
  /** Adds the rung without conditions, however it fits. */
  withWidest?: boolean;
  /** Which facts may be conditions, in place of those that are strong enough. */
  allows?(condition: Fact): boolean;
}

const BARE = fact("count", 0);

/** What takes the place of `new Date()` is no advice for `new Date(time)`. */
function withoutOverloads(top: Hypothesis, table: SiteTable): Hypothesis {
  const isOfBare = top.demand.form === "ban" && top.edits.every(({ edit }) => edit.facts.includes(BARE));
  return isOfBare && table.having(BARE).size < table.under().size
    ? { ...top, conditions: [...top.conditions, BARE] }
    : top;
}

/** The hypotheses that a mistake allows, with at most two conditions each, the best first. */
export function ladderOf(
  mistake: Mistake,
  index: SiteIndex,
  { most, isIncident = false, withWidest, allows }: Climb,
): Rung[] {
  const table = index.tableOf(mistake.anchors);
  const top = withoutOverloads(widest(mistake), table);
  const { anchors, demand, instead } = top;
  // The advised function is where the old form belongs.
  const home = table.having(fact("function", wrapperOf(top) ?? ""));
  const given = [...top.premises, ...top.conditions];
  const having = (facts: readonly Fact[]): Subset =>
    facts.reduce((own, one) => own.and(table.having(one)), table.under().without(home));
  const [sites, alike] = [having(given), having(given.filter((one) => !isSymptom(top, one)))];
  const demanded = demand.form === "ban" ? sites : table.having(demand.fact);
  const wrong = demand.form === "omission" ? sites.without(demanded) : sites.and(demanded);
  // Not to have a fault is no habit, unless the fixes show what to have instead.
  const unfaulty = alike.without(instead !== undefined || top.premises.length > 0 ? demanded : alike);
  const right =
    demand.form === "omission" ? alike.and(demanded) : unfaulty.and(instead ? table.having(instead) : alike);
  const replaced = demand.form === "ban" && demand.replacement ? index.uses(demand.replacement) : 0;

  type Step = { by: Narrowing[]; wrong: Subset; right: Subset; edits: Reading[] };
  const narrowed = (step: Step, next: Narrowing): Step => {
    const own = next.fact ? table.having(next.fact) : table.under(next.folder);
    const edits = step.edits.filter(({ edit }) => !next.fact || edit.facts.includes(next.fact));
    return {
      by: [...step.by, next],
      wrong: step.wrong.and(own),
      right: next.fact && isSymptom(top, next.fact) ? step.right : step.right.and(own),
      edits,
    };
  };
  const edits = top.edits.filter(({ edit }) => top.conditions.every((one) => edit.facts.includes(one)));
  const root: Step = { by: [], wrong, right, edits };
  const needsContext = !isSpecific(anchors[0]) && !isMethod(anchors[0]) && anchors[0].type !== "keyword";
  const narrowings = narrowingsOf(top).filter((each) =>
    each.folder
      ? index.hasFolder(each.folder)
      : (allows?.(each.fact ?? "") ?? (isIncident || needsContext || isTelling(each, top))),
  );
  // A condition that spares no hit only makes the rule longer, unless the anchor says nothing without one.
  const helps = (step: Step, wider: Step): boolean =>
    step.edits.length > 0 && (step.wrong.size < wider.wrong.size || (needsContext && step.by.length === 1));
  const singles = narrowings.map((each) => narrowed(root, each)).filter((step) => helps(step, root));
  const doubles = singles.flatMap((one, place) =>
    one.wrong.size === 0
      ? []
      : singles.slice(place + 1).flatMap((other) => {
          const both = other.by.reduce(narrowed, one);
          return helps(both, one) && helps(both, other) ? both : [];
        }),
  );
  const whole = supportOf(edits);
  const rungs = [root, ...singles, ...doubles].flatMap(({ by, wrong, right, edits: readings }) => {
    if (readings.length === 0) return [];
    const conditions = [...top.conditions, ...by.flatMap((each) => each.fact ?? [])];
    const conforming = demand.form === "ban" ? replaced : right.size;
    // The replacement has uses of its own, which were never the old form.
    const obeying =
      demand.form === "ban" ? readings.length + Math.min(replaced / 3, 2 * readings.length) : conforming;
    const support = readings.length === edits.length ? whole : supportOf(readings);
    const isBare = needsContext && conditions.length === 0 && !saysEnough(top);
    // A condition that several occasions share is less likely to be an accident.
    const occasions = Math.min(new Set(readings.map(({ commit }) => commit)).size, 4);
    const chance =
      by.reduce((sum, { weight }) => sum - Math.log(weight), isBare ? 1 : 0) / Math.sqrt(occasions);
    // Where the anchor also went at sites without the condition, the condition was not why.
    const coverage = readings.length / edits.length;
    const merit =
      support *
      (demand.form === "ban" ? coverage : 1) *
      Math.exp(-chance) *
      fitOf(wrong.size, obeying, isIncident);
    const folder = by.find((each) => each.folder)?.folder;
    return { edits: readings, conditions, folder, wrong, right, conforming, chance, merit };
  });
  const [wide] = rungs;
  // Of two rungs that find as much, the better stands for both.
  const varied = rungs
    .sort((a, b) => b.merit - a.merit)
    .filter((rung, place) => rungs.findIndex((other) => other.wrong.size === rung.wrong.size) === place);
  const taken = varied.slice(0, most);
  if (withWidest && wide && !needsContext && !taken.includes(wide)) taken.push(wide);

  return taken.map(({ wrong: own, right, ...rung }) => ({
    ...top,
    ...rung,
    hits: table.placesOf(own),
    files: new Set([own, right].flatMap((each) => table.placesOf(each)).map(({ path }) => path)).size,
    allHitsHave: holdsForAll(own, anchors, index),
  }));
}

/** Apart from the ladder, since a closure in there would keep every rung and the whole table alive. */
const holdsForAll =
  (sites: Subset, anchors: Mistake["anchors"], index: SiteIndex) =>
  (one: Fact): boolean =>
    sites.and(index.tableOf(anchors).having(one)).size === sites.size;

/** Whether the demand itself names something, so that even a `return` is known well enough by it. */
function saysEnough({ demand }: Hypothesis): boolean {
  return (
    demand.form === "fault" &&
    partsOf(demand.fact).values.some((value) => /^[A-Z]|^\w{6}/.test(value) && value !== "computed")
  );
}
