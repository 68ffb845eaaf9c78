import { groupBy } from "../../group.ts";
import type { Commit } from "../../history/commit.ts";
import { syntaxes, syntaxOfPath } from "../../lang/syntaxes.ts";
import { type Inventory, inventoryOf } from "../../prove/inventory.ts";
import { kebab } from "../../shape/form.ts";
import { spoken } from "../../shape/phrase.ts";
import type { Mistake, Witness } from "../../shape/shape.ts";
import { shapes } from "../../shape/shapes.ts";
import { commitCount } from "../../shape/witnesses.ts";
import { YEAR } from "../score.ts";
import type { Source, SourceInput } from "../source.ts";
import { familiesOf, type Sorted } from "./families.ts";
import { ledgerOf } from "./ledger.ts";
import { prospectOf } from "./prospect.ts";
import { reviewedChanges } from "./reviewed.ts";
import { scoreOf } from "./score.ts";
import type { Evidence } from "./tally.ts";
import { sitesOf } from "./today.ts";
import { vocabularyOf, witnessesOf } from "./vocabulary.ts";
import { shortfallOf } from "./weigh.ts";

/** Of the thousands of edits that recur and are no mistakes, the commonest are listed with the reason. */
const LISTED_REJECTIONS = 40;
const RECENT = 2.5 * YEAR;

export const history: Source = {
  name: "history",
  async suggest(input) {
    const { snapshot, remarks, fromCommit, explain } = input;
    const reviewed = reviewedChanges(remarks.corrections);
    const commits = [...snapshot.history.commits, ...reviewed.commits];
    const present = syntaxes.filter((syntax) =>
      snapshot.sourcePaths.some((path) => syntaxOfPath(path) === syntax),
    );
    const results: Sorted[] = [];
    for (const syntax of present) {
      snapshot.log.progress(`Weighing the edits in ${syntax.language.title}`);
      results.push(inLanguage(await inventoryOf(syntax, snapshot), commits, input));
    }
    const judged = results
      .flatMap(({ families }) => families)
      .map((family) => ({
        ...family,
        reason: fromCommit ? undefined : shortfallOf(family.members[0], family.tally),
      }));
    const prospects = judged
      .filter(({ reason }) => !reason)
      .map((family) => prospectOf(idOf(family.members[0]), family, reviewed, input));
    const standing = new Set(prospects.map(({ id }) => id));
    const fallen = [...results.flatMap((result) => result.fallen), ...judged]
      .filter(
        ({ reason, tally, members }) =>
          reason && (tally.fixes > 1 || fromCommit || explain) && !standing.has(idOf(members[0])),
      )
      .sort((a, b) => b.tally.fixes - a.tally.fixes)
      .slice(0, explain ? undefined : LISTED_REJECTIONS);
    const rejected = fallen.map((family) => ({
      id: idOf(family.members[0]),
      reason: family.reason ?? "",
      facts: scoreOf(family, snapshot.time).facts,
    }));
    return { candidates: [], prospects, rejected };
  },
};

function inLanguage(
  inventory: Inventory,
  commits: readonly Commit[],
  { snapshot, remarks, focus, fromCommit, explain }: SourceInput,
): Sorted {
  const { syntax, files } = inventory;
  const changes = commits.flatMap((commit) =>
    commit.changes
      .filter(({ path }) => syntaxOfPath(path) === syntax)
      .map((change) => [commit, change] as const),
  );
  const vocabulary = vocabularyOf(
    inventory,
    changes.map(([, change]) => change),
    fromCommit ? 1 : 2,
  );
  const byShape = groupBy(witnessesOf(inventory, changes), ({ edit }) => edit.shape);
  const isWanted = ({ commit, change }: Witness): boolean =>
    (!fromCommit || commit.id === fromCommit) &&
    (!focus || change.path === focus || change.path.startsWith(`${focus}/`));
  const mistakesSince = (time: number): Mistake[] =>
    shapes
      .filter(({ isOmission }) => time === 0 || !isOmission)
      .flatMap((shape) =>
        shape.mistakes(
          byShape.get(shape.name)?.filter(({ commit }) => commit.time >= time) ?? [],
          vocabulary,
        ),
      )
      .filter(
        (mistake) => mistake.witnesses.some(isWanted) && (fromCommit || explain || isWorthCounting(mistake)),
      )
      // Today's code cannot save a name that is gone.
      .map((mistake) =>
        mistake.subject === "gone" || mistake.advised === "gone"
          ? { ...mistake, probes: [], terms: undefined }
          : mistake,
      );
  const mistakes = mistakesSince(0);
  const recent = mistakesSince(snapshot.time - RECENT).filter(
    ({ terms, witnesses }) => terms && commitCount(witnesses) > 1,
  );
  const all = [...mistakes, ...recent];
  const evidence: Evidence = {
    sites: sitesOf(syntax, all, files),
    ledger: ledgerOf(
      changes,
      new Set(all.flatMap(({ terms, cure }) => (terms ? [...terms, ...(cure ? [cure] : [])] : []))),
      vocabulary,
    ),
    incidents: new Set(remarks.incidents.flatMap((incident) => incident.commits)),
  };
  return familiesOf(
    mistakes,
    recent,
    evidence,
    files.map(([path]) => path),
  );
}

/** A single small edit can count only as a member of a family. */
const isWorthCounting = ({ witnesses, kin, subject }: Mistake): boolean =>
  commitCount(witnesses) > 1 || (subject !== "gone" && (kin !== undefined || witnesses.length >= 3));

/** A name for a mistake that has no rule yet. */
const idOf = ({ shape, form, into, trait }: Mistake): string =>
  shape.isOmission
    ? kebab(shape.name, trait?.replace(/^on:/, "") ?? "", form, into.replace(/\$VALUE|^await$/, ""))
    : kebab("no", spoken(form), trait?.replace(/:.*/s, "") ?? "");
