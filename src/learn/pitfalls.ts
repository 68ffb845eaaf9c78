import { z } from "zod";
import { ANY_MEMBER, type Anchor, isMethod, lastName, ownerOf, segmentsOf } from "../facts/anchor.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import { readTable } from "../files/table.ts";
import { keys } from "../files/yaml.ts";
import { groupBy } from "../group.ts";
import type { Language } from "../lang/language.ts";
import { lastOf } from "../lang/names.ts";
import { onceEach } from "../once.ts";
import type { Hypothesis } from "./hypothesis.ts";
import type { Mistake } from "./mistakes.ts";

const guardSchema = z.enum(["try", "with", "tested", "awaited", "deferred", "exit", "kept"]);

/** The starts of the facts that a site gains with each guard. With `kept` it loses them. */
const GUARDS: Record<z.output<typeof guardSchema>, Fact[]> = {
  try: [fact("inside", "try"), fact("caught")],
  with: [fact("inside", "with"), fact("inside", "try-with-resources")],
  tested: [fact("tested")],
  awaited: [fact("used", "awaited")],
  deferred: [fact("used", "deferred"), fact("inside", "finally"), fact("inside", "defer")],
  exit: [fact("exits")],
  kept: [fact("used", "dropped"), fact("used", "discarded")],
};

const names = z.array(z.string()).default([]);

const pitfallSchema = keys({
  at: z.array(z.string()).min(1),
  instead: names,
  with: names,
  without: names,
  guard: z.array(guardSchema).default([]),
  harm: z.string(),
});

/**
 * A library's call that is known to go wrong, with its known cures. It is too often harmless to be reported by itself,
 * but tells the fix of a bug from the many edits that only look like one.
 */
export type Pitfall = z.output<typeof pitfallSchema>;

/** In `instead`: any function of the repository's own that wraps the call. */
const WRAPPER = "wrapper";

export const pitfallsOf = onceEach(({ id }: Language): Pitfall[] =>
  readTable(`pitfalls/${id}`, z.array(pitfallSchema)),
);

const wordOf = (name: string): string => lastName(name.replace(/^catch /, ""));

const byWord = onceEach((language: Language) =>
  groupBy(
    pitfallsOf(language).flatMap((pitfall) => pitfall.at.map((name) => ({ name, pitfall }))),
    ({ name }) => wordOf(name),
  ),
);

/** With the module that it comes from, where the code imports it by a short name. */
function pathOf({ name, from }: Anchor): string[] {
  const [first = "", ...rest] = segmentsOf(name);
  return [...(from ? [lastOf(from.module.replace(/^node:/, "")), ...from.path] : [first]), ...rest];
}

const endsWith = (path: readonly string[], end: readonly string[]): boolean =>
  ` ${path.join(" ")}`.endsWith(` ${end.join(" ")}`);

function isAt(name: string, anchor: Anchor, { edits }: Mistake): boolean {
  if (anchor.type === "catch") return name === `catch ${anchor.name}`;
  if (name === anchor.name) return true;
  if (anchor.type !== "call" && anchor.type !== "member") return false;
  // In `decoder.decode`, the owner is the usual name of a variable.
  if (isMethod(anchor)) return edits.some(({ edit }) => edit.facts.includes(fact("named", 0, ownerOf(name))));
  return segmentsOf(name).length > 1 && endsWith(pathOf(anchor), segmentsOf(name));
}

const namesOneOf = (words: readonly string[], one: Fact): boolean =>
  words.includes(lastName(partsOf(one).values.at(-1)?.replaceAll('"', "") ?? ""));

function cures(pitfall: Pitfall, { demand, edits }: Mistake, wraps: (other: Anchor) => boolean): boolean {
  if (demand.form === "ban") {
    const { replacement: fresh } = demand;
    const isIt = (name: string, other: Anchor): boolean =>
      name.endsWith(ANY_MEMBER)
        ? segmentsOf(other.name).at(-2) === segmentsOf(name)[0]
        : name === WRAPPER
          ? wraps(other)
          : name === lastName(other.name);
    return fresh !== undefined && pitfall.instead.some((name) => isIt(name, fresh));
  }
  const isFault = demand.form === "fault";
  const isGuard = pitfall.guard.some(
    (guard) => (guard === "kept") === isFault && GUARDS[guard].some((start) => demand.fact.startsWith(start)),
  );
  if (isGuard || namesOneOf(isFault ? pitfall.without : pitfall.with, demand.fact)) return true;
  const { kind, values } = partsOf(demand.fact);
  if (isFault || kind !== "given") return false;
  // One more argument is the cure where the fixes wrote one of its words there.
  const curing = edits.filter(({ edit }) => edit.gained.some((one) => namesOneOf(pitfall.with, one)));
  return pitfall.with.includes(`argument ${values[0]}`) || curing.length * 2 > edits.length;
}

/** The known pitfall that the edits of a mistake cure, if there is one. `wraps` tells whether a function wraps its anchor. */
export function pitfallOf(
  language: Language,
  mistake: Mistake,
  wraps: (other: Anchor) => boolean,
): Pitfall | undefined {
  const at = (anchor: Anchor): Pitfall[] =>
    (byWord(language).get(lastName(anchor.name)) ?? []).flatMap(({ name, pitfall }) =>
      isAt(name, anchor, mistake) ? pitfall : [],
    );
  return at(mistake.anchors[0]).find(
    (pitfall) =>
      mistake.anchors.every((anchor) => at(anchor).includes(pitfall)) && cures(pitfall, mistake, wraps),
  );
}

/** Whether a line that gained the word `came` may have been cured. `word` went from it, or is what it calls. */
export function mayCure(language: Language, word: string, came: string): boolean {
  return (byWord(language).get(lastName(word)) ?? []).some(
    ({ pitfall }) =>
      pitfall.with.includes(came) || pitfall.instead.some((name) => segmentsOf(name)[0] === came),
  );
}

/**
 * Whether a condition may tell the harmful calls from the others, as `"%s:%d"` or a count of arguments may. The rest,
 * such as a text with a word in it, only describe the site that was fixed.
 */
export function mayMarkPitfall(condition: Fact): boolean {
  const { kind, values } = partsOf(condition);
  if (kind === "literal") return !/^["'].*\w{3}/.test(values[1] ?? "");
  return ["piece", "count", "sort", "setting", "async"].includes(kind);
}

/** The pitfall of a hypothesis, unless its conditions only describe the site that was fixed. */
export const pitfallOfHypothesis = (
  language: Language,
  hypothesis: Hypothesis,
  wraps: (other: Anchor) => boolean,
): Pitfall | undefined =>
  hypothesis.conditions.every(mayMarkPitfall) ? pitfallOf(language, hypothesis, wraps) : undefined;
