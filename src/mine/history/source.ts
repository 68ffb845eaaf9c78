import { groupBy } from "../../group.ts";
import type { Commit } from "../../history/commit.ts";

import { syntaxes, syntaxOfPath } from "../../lang/syntaxes.ts";
import type { Rejection } from "../../propose/proposal.ts";
import { type Inventory, inventoryOf } from "../../prove/inventory.ts";
import { homeFolders } from "../../prove/narrow.ts";
import { ANY_MEMBER, kebab } from "../../shape/form.ts";
import type { Mistake, Witness } from "../../shape/shape.ts";
import { shapes } from "../../shape/shapes.ts";
import type { Prospect, Source, SourceInput } from "../source.ts";
import { ledgerOf } from "./ledger.ts";
import { type Family, prospectOf } from "./prospect.ts";
import { type Reviewed, reviewedChanges } from "./reviewed.ts";
import { type Evidence, type Tally, tallyOf } from "./tally.ts";
import { sitesOf } from "./today.ts";
import { vocabularyOf, witnessesOf } from "./vocabulary.ts";
import { objectionTo, scoreOf, shortfallOf } from "./weigh.ts";

/** Of the thousands of edits that recur and are no mistakes, the commonest are listed with the reason. */
const LISTED_REJECTIONS = 40;

export const history: Source = {
  name: "history",
  async suggest(input) {
    const reviewed = reviewedChanges(input.remarks.corrections);
    const commits = [...input.grounds.history.commits, ...reviewed.commits];
    const present = syntaxes.filter((syntax) =>
      input.grounds.sourcePaths.some((path) => syntaxOfPath(path) === syntax),
    );
    const inventories = await Promise.all(present.map((syntax) => inventoryOf(syntax, input.grounds)));
    const results = inventories.map((inventory) => inLanguage(inventory, commits, reviewed, input));
    const rejected = results.flatMap((result) => result.rejected).sort((a, b) => b.fixes - a.fixes);
    return {
      candidates: [],
      prospects: results.flatMap((result) => result.prospects),
      rejected: rejected
        .slice(0, input.explain ? undefined : LISTED_REJECTIONS)
        .map(({ fixes: _, ...rejection }) => rejection),
    };
  },
};

function inLanguage(
  inventory: Inventory,
  commits: readonly Commit[],
  reviewed: Reviewed,
  input: SourceInput,
): { prospects: Prospect[]; rejected: (Rejection & { fixes: number })[] } {
  const { grounds, remarks, focus, fromCommit } = input;
  const { syntax, files } = inventory;
  grounds.log.progress(`Weighing the edits in ${syntax.language.title}`);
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
  const byShape = groupBy(witnessesOf(syntax, changes), ({ edit }) => edit.shape);
  const isWanted = ({ commit, change }: Witness): boolean =>
    (!fromCommit || commit.id === fromCommit) &&
    (!focus || change.path === focus || change.path.startsWith(`${focus}/`));
  const mistakes = shapes
    .flatMap((shape) => shape.mistakes(byShape.get(shape.name) ?? [], vocabulary))
    .filter(({ witnesses }) => witnesses.some(isWanted));
  const evidence: Evidence = {
    sites: sitesOf(syntax, mistakes, files),
    ledger: ledgerOf(
      changes,
      new Set(mistakes.flatMap(({ terms, cure }) => (terms ? [...terms, ...(cure ? [cure] : [])] : []))),
      vocabulary,
    ),
    incidents: new Set(remarks.incidents.flatMap((incident) => incident.commits)),
  };

  const rejected = new Map<string, Rejection & { fixes: number }>();
  const reject = (mistake: Mistake, tally: Tally, reason: string): void => {
    const id = idOf(mistake);
    if (tally.fixes < 2 && !fromCommit) return;
    if (!rejected.has(id))
      rejected.set(id, {
        id,
        reason,
        fixes: tally.fixes,
        facts: scoreOf(mistake, tally, grounds.time, false).facts,
      });
  };
  const families: Family[] = [];
  const kin = new Map<string, [Mistake, ...Mistake[]]>();
  const paths = files.map(([path]) => path);
  const holding = new Set<string>();
  for (const mistake of mistakes) {
    // The plain form comes first. Where it holds, there is no need to narrow it.
    const whole = `${mistake.shape.name} ${mistake.form}`;
    if (holding.has(whole)) continue;
    const tally = tallyOf([mistake], evidence);
    const objection = objectionTo(mistake, tally);
    const scoped = objection ? scopedFamily(mistake, tally, evidence, paths) : undefined;
    const key = `${mistake.shape.name} ${mistake.kin}`;
    if (!objection && !mistake.shape.isOmission && !mistake.trait && tally.hits <= tally.sites / 4)
      holding.add(whole);
    if (scoped) families.push(scoped);
    else if (objection) reject(mistake, tally, objection);
    else if (mistake.kin) kin.set(key, [...(kin.get(key) ?? []), mistake]);
    else families.push({ members: [mistake], tally, ignored: [] });
  }
  for (const members of kin.values()) {
    members.sort((a, b) => b.witnesses.length - a.witnesses.length);
    families.push({ members, tally: tallyOf(members, evidence), ignored: [] });
  }
  const prospects = families.flatMap((family) => {
    const shortfall = fromCommit ? undefined : shortfallOf(family.members[0], family.tally);
    if (shortfall) reject(family.members[0], family.tally, shortfall);
    return shortfall ? [] : prospectOf(idOf(family.members[0]), family, reviewed, input);
  });
  for (const { id } of prospects) rejected.delete(id);
  return { prospects, rejected: [...rejected.values()] };
}

/** The mistake outside the folders where its old form is at home, if it holds there. */
function scopedFamily(
  mistake: Mistake,
  { fixes }: Tally,
  evidence: Evidence,
  paths: readonly string[],
): Family | undefined {
  if (fixes < 2 || mistake.trait || mistake.shape.isOmission) return undefined;
  const fixed = mistake.witnesses.map(({ change }) => change.path);
  const ignored = homeFolders(evidence.sites.get(mistake)?.hit ?? [], fixed, paths);
  if (!ignored) return undefined;
  const tally = tallyOf([mistake], evidence, (path) => !ignored.some((folder) => path.startsWith(folder)));
  return objectionTo(mistake, tally) ? undefined : { members: [mistake], tally, ignored };
}

/** A name for a mistake that has no rule yet. */
const idOf = ({ shape, form, into }: Mistake): string =>
  shape.isOmission
    ? kebab(shape.name, form, into.replace("$VALUE", ""))
    : kebab("no", form.replace(ANY_MEMBER, "")).replace(
        /^no$/,
        kebab("no", shape.name, Buffer.from(form).toString("hex")),
      );
