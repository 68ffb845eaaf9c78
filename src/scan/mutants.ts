import type { Fixtures, Rule, RuleDocument } from "../rule/rule.ts";
import { filtersOf, isTyped, withFilters } from "../rule/where.ts";
import { documentProblem } from "./compile.ts";
import { trialsOf } from "./fixtures.ts";
import { brief, mutationsOf } from "./mutations.ts";
import { VARIABLE } from "./template.ts";

/** A rule document with one small change, which good fixtures must notice. */
export interface Mutant {
  description: string;
  document: RuleDocument;
}

export interface MutantTally {
  killed: number;
  survivors: Mutant[];
}

export function survivingMutants(rule: Rule, fixtures: readonly Fixtures[]): Mutant[] {
  return tallyMutants(rule, fixtures).survivors;
}

/**
 * The same mutant in several dialects counts once, and the fixtures of any of them may kill it.
 * A fixture that the rule itself fails kills nothing.
 */
export function tallyMutants(rule: Rule, fixtures: readonly Fixtures[]): MutantTally {
  const killed = new Set<string>();
  const survivors = new Map<string, Mutant>();
  for (const original of rule.documents) {
    const changes = changesOf(original).filter(({ document }) => !killed.has(keyOf(document)));
    if (changes.length === 0) continue;
    const trials = fixtures
      .filter(({ id }) => id === original.id)
      .flatMap((own) => trialsOf(original.dialect, own));
    for (const { description, document, widens } of changes) {
      if (!isViable(document, original)) continue;
      // Valid fixtures come first in the list, and they are the ones that kill a wider rule.
      const kills = (mutant: RuleDocument, rule: RuleDocument): boolean =>
        (widens ? trials : trials.toReversed()).some(
          (trial) => trial.faultsOf(mutant).length > 0 && trial.faultsOf(rule).length === 0,
        );
      // A near miss need not declare its types.
      const isKilled =
        kills(document, original) ||
        (isTyped(original) && kills(withFilters(document, []), withFilters(original, [])));
      const key = keyOf(document);
      if (isKilled) killed.add(key);
      else if (!survivors.has(key)) survivors.set(key, { description, document });
    }
  }
  return {
    killed: killed.size,
    survivors: [...survivors].flatMap(([key, mutant]) => (killed.has(key) ? [] : mutant)),
  };
}

const keyOf = (document: RuleDocument): string =>
  JSON.stringify([document.rule, document.constraints ?? {}, filtersOf(document)]);

function changesOf(document: RuleDocument): (Mutant & { widens: boolean })[] {
  const { dialect, rule, constraints = {} } = document;
  const top = { dialect, path: "rule", isPositive: true, isSubject: true, isDroppable: false };
  const changes = [
    ...mutationsOf(rule, top).map(({ query, ...rest }) => ({
      ...rest,
      document: { ...document, rule: query },
    })),
    ...Object.entries(constraints).flatMap(([name, constraint]) => {
      const path = `constraints.${name}`;
      const { [name]: _, ...others } = constraints;
      return [
        {
          description: `drop ${path} (${brief(constraint)})`,
          document: { ...document, constraints: others },
          widens: true,
        },
        ...mutationsOf(constraint, { ...top, path, isSubject: false, isDroppable: true }).map(
          ({ query, ...rest }) => ({
            ...rest,
            document: { ...document, constraints: { ...constraints, [name]: query } },
          }),
        ),
      ];
    }),
    ...filtersOf(document).map((filter, index, all) => ({
      description: `drop metadata.where.${filter.variable}`,
      document: withFilters(document, all.toSpliced(index, 1)),
      widens: true,
    })),
  ];
  return [...new Map(changes.map((change) => [keyOf(change.document), change])).values()];
}

/** A clause that captures something for the message is there for that, whatever else it does. */
function isViable(mutant: RuleDocument, original: RuleDocument): boolean {
  const captures = ({ rule, constraints, utils }: RuleDocument, variable: string): boolean =>
    [...JSON.stringify([rule, constraints, utils]).matchAll(VARIABLE)].some(([each]) => each === variable);
  const losesWord = [...original.message.matchAll(VARIABLE)].some(
    ([variable]) => captures(original, variable) && !captures(mutant, variable),
  );
  return !losesWord && documentProblem(mutant) === undefined;
}
