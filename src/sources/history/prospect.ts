import type { Inventory } from "../../evidence/inventory.ts";
import type { Reach } from "../../evidence/relevant.ts";
import {
  ANY_MEMBER,
  type Anchor,
  anchorKey,
  isMethod,
  isNamed,
  lastName,
  ownerOf,
} from "../../facts/anchor.ts";
import { fact, partsOf } from "../../facts/fact.ts";
import { isCommonplace, weightsOf } from "../../facts/kinds.ts";
import { groupBy } from "../../group.ts";
import type { PlacedEdit } from "../../history/commit.ts";
import { saysBug } from "../../history/intent.ts";
import { hasSettled, independent } from "../../history/occasions.ts";
import type { Syntax } from "../../lang/syntax.ts";
import { apiOf, candidateOfHypothesis, type Lesson, lessonOf, tellingEdits } from "../../learn/candidate.ts";
import { advisedName, cueOf, namesOf } from "../../learn/hypothesis.ts";
import { FEW_HITS, type Rung } from "../../learn/ladder.ts";
import { asksForLocal } from "../../learn/locals.ts";
import { demandKey, isSpecific, ownersBetween } from "../../learn/mistakes.ts";
import { pitfallOfHypothesis } from "../../learn/pitfalls.ts";
import { type ReceiverType, withReceiverType } from "../../learn/receiver.ts";
import type { SiteIndex } from "../../learn/sites.ts";
import { idOf } from "../../learn/words.ts";
import { sharedWordOf } from "../../rank/dossier.ts";
import { promiseOf } from "../../rank/rank.ts";
import type { Dossier } from "../../rank/summary.ts";
import type { Candidate, Rejection, Traits } from "../../rule/candidate.ts";
import { plural } from "../../words.ts";
import type { Prospect, SourceInput } from "../source.ts";
import type { Reviewed } from "./reviewed.ts";

export interface Setting {
  input: SourceInput;
  syntax: Syntax;
  index: SiteIndex;
  inventory: Inventory;
  reviewed: Reviewed;
  /** By the remedy's last name. */
  themeMonths: ReadonlyMap<string, number>;
  undone: readonly PlacedEdit[];
  retreatOf(word: string, since: number): number;
  /** The rung holds only for a receiver of this type. */
  receiver?: ReceiverType;
  /** As in its traits. */
  laterIncidents?: number;
}

/** A rung, ranked on the learner's estimates. Its rule is written only when its turn comes. */
export function prospectOf(rung: Rung, setting: Setting): Prospect | Rejection {
  const {
    input: { snapshot, fromCommit },
    undone,
  } = setting;
  const { edits, hits, conforming } = rung;
  const id = idOf(rung);
  const commits = [...new Set(edits.map(({ commit }) => commit))];
  const [made, unmade] = [independent(commits), independent(new Set(undone.map(({ commit }) => commit)))];
  const moves = [...made, ...unmade].sort((a, b) => a.time - b.time).map((each) => !unmade.includes(each));
  const [occasions, undoings] = [made.length, hasSettled(moves) ? 0 : unmade.length];
  const pitfall = pitfallOfHypothesis(setting.syntax.language, rung, (other) =>
    isWrapper(other, rung.anchors[0], setting),
  );
  const needsOneFix =
    fromCommit !== undefined || setting.laterIncidents !== undefined || pitfall !== undefined;
  const reason =
    objectionTo(rung, occasions, undoings, setting) ??
    (needsOneFix
      ? undefined
      : (wantOfFixes(rung, occasions, setting) ?? localChoice(rung, occasions, setting)));
  if (reason) return { id, reason };
  const traits = { ...traitsOf(rung, setting), isPitfall: pitfall !== undefined };
  const nature = natureOf(rung, traits);
  const source = commits.every((commit) => setting.reviewed.mentions.has(commit)) ? "review" : "history";
  const estimates = (): Dossier => ({
    ...{ source, nature, traits, hits, conforming, today: snapshot.time },
    fixed: edits.map(({ commit, change }) => ({ commit, path: change.path })),
    undone: undoings,
    stopped: 0,
    mentions: commits.filter((commit) => setting.reviewed.mentions.has(commit)).length,
    isKnownToLinters: false,
    isExplained: commits.some((commit) => saysBug(commit) || commit.body !== ""),
    sharedWord: sharedWordOf(snapshot, commits),
  });
  return {
    id,
    promise: promiseOf(estimates()),
    estimates,
    hypothesis: rung,
    places: () => edits.map(({ commit, change, edit }) => placeKey(commit.id, change, edit.line)),
    write: (reach) =>
      candidateOfRung(rung, { nature, traits, ...(pitfall && { problem: pitfall.harm }) }, setting, reach),
  };
}

/** Two edits of one run of lines are one fix, seen from two sites. */
function placeKey(commit: string, { path, runs }: PlacedEdit["change"], line: number): string {
  const distances = runs.map(([first, count]) => Math.max(first - line, line - first - count, 0));
  return `${commit} ${path} ${distances.indexOf(Math.min(...distances))}`;
}

function ownershipOf(anchor: Anchor, { syntax, inventory }: Setting): ReturnType<Inventory["ownershipOf"]> {
  const from = anchor.from && (anchor.type === "import" ? anchor.from : inventory.importToday(anchor.from));
  const { name, module } = apiOf(syntax, { ...anchor, from }, "banned");
  return inventory.ownershipOf({ module, path: name.split(/\.|::/) });
}

const LEAST_RETREAT = 0.65;
const STRONG_CONDITION = 0.75;

/** From 0 to 1: how steadily the banned name has gone since the first fix. */
function retreatOf({ anchors: [{ name }], edits }: Rung, setting: Setting): number {
  const word = name.endsWith(ANY_MEMBER) ? lastName(ownerOf(name)) : name === "?." ? name : lastName(name);
  return word === "" ? 1 : setting.retreatOf(word, edits[0]?.commit.time ?? 0);
}

/** Whether more than a fifth of an owner's uses are of members that no fix replaced. A move to namesakes holds for all. */
function keepsOtherMembers({ edits, hits }: Rung, { index }: Setting): boolean {
  const moved = edits.filter(
    ({ edit }) => lastName(edit.anchor.name) === lastName(edit.replacement?.name ?? ""),
  );
  if (moved.length * 2 > edits.length) return false;
  const left = new Map(edits.map(({ edit }) => [anchorKey(edit.anchor), edit.anchor]));
  return [...left.values()].reduce((sum, anchor) => sum + index.uses(anchor), 0) < 0.8 * hits.length;
}

/** What the estimates are enough to tell. The proof would say the same, at a hundred times the cost. */
function objectionTo(rung: Rung, occasions: number, undoings: number, setting: Setting): string | undefined {
  const { anchors, demand, edits, hits, conforming } = rung;
  if (anchors.every((anchor) => isNamed(anchor) && ownershipOf(anchor, setting) === "gone"))
    return "A finished rename: the old name no longer exists.";
  const isRemoved = (anchor: Anchor): boolean =>
    setting.index.uses(anchor) === 0 && setting.inventory.hasRemoved(lastName(anchor.name));
  if (
    demand.form === "ban" &&
    anchors.every((anchor) => !anchor.from && isNamed(anchor) && isRemoved(anchor))
  )
    return "A finished rename: the old name no longer exists.";
  if (demand.form === "ban" ? demand.replacement && conforming === 0 : conforming + hits.length === 0)
    return "Today's code has nothing like what the fixes wrote.";
  if (undoings * 2 > occasions && setting.undone.length * 3 > edits.length)
    return `The edit goes both ways: ${plural(occasions, "commit")} made it, and ${undoings} undid it.`;
  if (hits.length > Math.max(60, 10 * edits.length, conforming))
    return `The old form is too common today: about ${plural(hits.length, "site")}, against ${edits.length} ever fixed.`;
  const isBare = demand.form === "ban" && !demand.replacement;
  const [{ type, name, from }] = anchors;
  if (isBare && type === "call" && !from && hits.length > 0 && setting.inventory.isLocal(name))
    return "It would ban the name of a variable, which means something else in each function.";
  if (asksForLocal(rung, setting.input.snapshot.sources))
    return "It asks for a variable of the code that was fixed, which most of its hits do not have.";
  if (isBare && name.endsWith(ANY_MEMBER) && (rung.conditions.length > 0 || keepsOtherMembers(rung, setting)))
    return "The fixes left several members of one owner, but today's code keeps others.";
  if (isBare && rung.conditions.length === 0 && hits.length > 0 && retreatOf(rung, setting) < LEAST_RETREAT)
    return "The name comes about as often as it goes, so the team is not leaving it.";
  const isPlain = !isSpecific(anchors[0]) && anchors[0].type !== "keyword";
  if (
    (isPlain || isMethod(anchors[0])) &&
    demand.form === "ban" &&
    !demand.replacement &&
    anchors[0].type !== "call"
  )
    return "A field or an operator went, and the fixes do not agree on what to write instead.";
  const isEveryday =
    isMethod(anchors[0]) || (!anchors[0].from && setting.syntax.names.isBuiltIn(anchors[0].name));
  if (isBare && isEveryday && anchors[0].type === "call" && hits.length > edits.length)
    return "An everyday call went in different ways, and most of its uses stay.";
  const isBuiltIn = isEveryday && !isMethod(anchors[0]);
  if (demand.form === "ban" && isBuiltIn && hits.length > Math.max(FEW_HITS, 3 * edits.length))
    return "A built-in gave way at a few sites, and most of its uses stay.";
  if (isPlain && hits.length > Math.max(FEW_HITS, edits.length, conforming / 10))
    return `Its anchor has many meanings, and about ${plural(hits.length, "site")} would break it today.`;
  if (
    !isNamed(anchors[0]) &&
    demand.form !== "ban" &&
    isCommonplace(demand.fact) &&
    !rung.conditions.some((one) => (weightsOf(one).condition ?? 0) >= STRONG_CONDITION)
  )
    return "Such code gets such a change for many reasons, and the fixed sites share nothing that tells which.";
  return undefined;
}

function wantOfFixes({ demand, edits, hits }: Rung, occasions: number, setting: Setting): string | undefined {
  const isAlone =
    occasions < 2 && edits.length < 3 && !edits.some(({ commit }) => setting.reviewed.mentions.has(commit));
  if (isAlone && hits.length === 0) return "It was fixed once, and stands nowhere else.";
  if (isAlone && !edits.some(({ commit }) => saysBug(commit)))
    return "It was fixed once, in a commit that names no bug.";
  const isUnclear =
    edits.every(({ clarity }) => clarity < 0.7) || (demand.form === "ban" && !demand.replacement);
  if (
    isUnclear &&
    edits.length < (occasions < 2 ? 5 : 3) &&
    !edits.some(({ commit }) => saysBug(commit) || setting.reviewed.mentions.has(commit))
  )
    return "It was fixed once or twice, in ways that are often no fixes at all.";
  return undefined;
}

/** Some edits choose between two forms that each have their use. That today's code keeps the old one shows it. */
function localChoice(
  { anchors, demand, hits }: Rung,
  occasions: number,
  setting: Setting,
): string | undefined {
  if (demand.form !== "ban" && demand.fact === fact("used", "negated") && hits.length > 0)
    return "A test was turned around, and today's code has a use for both ways.";
  const [old, fresh] = [anchors[0], demand.form === "ban" ? demand.replacement : undefined];
  if (!fresh || hits.length === 0 || ownersBetween(old.name, fresh.name)) return undefined;
  const swap = swapOf(old, fresh, setting);
  if (swap === "wrapper") return undefined;
  if (anchors.length > 1)
    return "Several members gave way to other names, and today's code still has a use for them.";
  if (old.type === "type" || (old.type === "member" && !isMethod(old)))
    return "One type or constant gave way to another, and today's code has a use for both.";
  return swap === "sibling" && occasions < 2
    ? "One commit swapped two functions of one owner, and today's code has a use for both."
    : undefined;
}

function traitsOf(rung: Rung, setting: Setting): Omit<Traits, "isPitfall"> {
  const { anchors, demand, edits, chance } = rung;
  const advised = advisedName(rung);
  const replacement = demand.form === "ban" ? demand.replacement : undefined;
  const isFamily = anchors.length > 1 || anchors[0].name.endsWith(ANY_MEMBER);
  const agreeing = edits.filter(({ edit }) =>
    demand.form === "ban"
      ? isFamily || edit.replacement?.name === replacement?.name
      : !rung.instead || edit.gained.includes(rung.instead),
  );
  return {
    form: demand.form,
    clarity: edits.reduce((sum, { clarity }) => sum + clarity, 0) / edits.length,
    chance,
    conforming: rung.conforming,
    isSpecific: isSpecific(anchors[0]) || anchors[0].type === "keyword",
    uses: anchors.reduce((sum, anchor) => sum + setting.index.uses(anchor), 0),
    isSwap: Boolean(replacement?.name),
    isFamily: anchors.length > 1,
    laterIncidents: setting.laterIncidents,
    unanimity: 0.7 + (0.3 * agreeing.length) / edits.length,
    themeMonths: setting.themeMonths.get(lastName(advised ?? "")) ?? 0,
    names: namesOf(rung),
    cue: cueOf(rung),
    files: demand.form === "ban" ? filesWithAdvice(replacement, edits, setting) : rung.files,
    isCommonplace:
      demand.form === "fault" ||
      (demand.form === "omission" && (isCommonplace(demand.fact) || partsOf(demand.fact).kind === "given")),
    isOwn: isNamed(anchors[0]) && ownershipOf(anchors[0], setting) === "own",
    ...(replacement && { swap: swapOf(anchors[0], replacement, setting) }),
  };
}

/** How many files have what the fixes wrote in the anchor's place. Where they did not agree, the most widespread counts. */
function filesWithAdvice(
  agreed: Anchor | undefined,
  edits: readonly PlacedEdit[],
  { index }: Setting,
): number | undefined {
  const written = agreed ? [agreed] : edits.flatMap(({ edit }) => edit.replacement ?? []);
  const [commonest, ...others] = [...groupBy(written, ({ name }) => name).values()].sort(
    (a, b) => b.length - a.length,
  );
  const latest = [commonest, ...others.filter(({ length }) => length > 1)].flatMap(
    (own) => own?.at(-1) ?? [],
  );
  return latest.length > 0 && latest.every(isNamed) ? Math.max(...latest.map(index.filesWith)) : undefined;
}

/** A name that nothing calls any more was moved or renamed. */
const isWrapper = (fresh: Anchor, old: Anchor, { inventory, index }: Setting): boolean =>
  index.uses(old) > 0 && inventory.wraps(lastName(fresh.name), lastName(old.name));

function swapOf(old: Anchor, fresh: Anchor, setting: Setting): Traits["swap"] {
  if (!isNamed(old) || !isNamed(fresh)) return undefined;
  if (isWrapper(fresh, old, setting)) return "wrapper";
  return ownerOf(old.name) === ownerOf(fresh.name) && isMethod(old) === isMethod(fresh)
    ? "sibling"
    : undefined;
}

/** A known pitfall or a missing safeguard breaks something by its nature. Anything else is a bug where most of its fixes say so. */
function natureOf({ edits }: Rung, { form, clarity, isPitfall }: Traits): Candidate["nature"] {
  const commits = [...new Set(edits.map(({ commit }) => commit))];
  const bugFixes = commits.filter(saysBug).length;
  return isPitfall || (form !== "ban" && clarity > 0.9) || bugFixes > commits.length / 2
    ? "bug"
    : "convention";
}

async function candidateOfRung(
  rung: Rung,
  known: Pick<Candidate, "nature" | "traits"> & Partial<Pick<Candidate, "problem">>,
  { input: { snapshot, remarks, fromCommit }, syntax, inventory, reviewed, receiver }: Setting,
  reach: Reach,
): Promise<Candidate | Rejection> {
  const { anchors, demand, premises, conditions, edits } = rung;
  const lessons: Lesson[] = [];
  for (const placed of tellingEdits(rung)) {
    // One real case is enough for a ranking.
    if (reach === "likely" && lessons.some(({ cut }) => cut)) break;
    const { change, edit } = placed;
    const key = [
      "lesson",
      anchors,
      demandKey(demand),
      premises,
      conditions,
      advisedName(rung),
      change.path,
      change.before,
      change.after,
      edit.line,
    ];
    const learn = async (): Promise<Lesson> => {
      const [before, after] =
        reviewed.texts.get(change) ??
        (await Promise.all(
          [change.before, change.after].map((blob) => snapshot.textOf(blob ?? "", change.path)),
        ));
      return before && after ? lessonOf(syntax, rung, placed, { ...change, before, after }) : {};
    };
    lessons.push(await (reviewed.texts.has(change) ? learn() : snapshot.memo.recall(key, learn)));
  }
  const candidate = candidateOfHypothesis(syntax, rung, lessons, {
    mayNarrow: rung.allHitsHave,
    today: (one) => inventory.importToday(one),
  });
  if ("reason" in candidate) return candidate;
  const commits = [...new Set(edits.map(({ commit }) => commit))];
  const cited = edits.filter(({ commit }) => !reviewed.mentions.has(commit));
  const closed = remarks.incidents.filter((incident) =>
    commits.some(({ id }) => incident.commits.includes(id)),
  );
  const mentions = [
    ...closed.map(({ url, title }) => ({ url, title })),
    ...commits.flatMap((commit) => reviewed.mentions.get(commit) ?? []),
  ];
  return {
    ...(receiver ? withReceiverType(candidate, syntax, anchors[0], receiver) : candidate),
    ...known,
    ...(closed.length * 2 > commits.length && { nature: "bug" }),
    source: cited.length > 0 ? "history" : "review",
    citedFixes: cited.map(({ commit, change, edit }) => ({
      commit: commit.id,
      path: change.oldPath ?? change.path,
      line: edit.line,
    })),
    ...(mentions.length > 0 && { mentions }),
    ...(fromCommit && { isAskedFor: true }),
  };
}
