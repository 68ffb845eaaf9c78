import {
  ANY_MEMBER,
  type Anchor,
  type AnchorType,
  anchorKey,
  isMethod,
  isNamed,
  lastName,
  ownerOf,
  segmentsOf,
} from "../facts/anchor.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import { isCommonplace, meaningOf, remedyOf, weightsOf } from "../facts/kinds.ts";
import { groupBy } from "../group.ts";
import type { Change, Commit, Edit, PlacedEdit } from "../history/commit.ts";
import { isRevert } from "../history/intent.ts";

/** What must be so of a site: a fact must hold, a fact must not, or the anchor must not be there at all. */
export type Demand = { form: "omission" | "fault"; fact: Fact } | { form: "ban"; replacement?: Anchor };

/** An edit, and from 0 to 1 how surely it was made to meet a demand. */
export interface Reading extends PlacedEdit {
  clarity: number;
}

/** The edits that share an anchor and a changed fact, however different they look. */
export interface Mistake {
  /** More than one for a family, such as the members of one module. */
  anchors: [Anchor, ...Anchor[]];
  demand: Demand;
  edits: Reading[];
}

const MOST_READINGS = 3;
const LEAST_CLARITY = 0.2;

/** Two facts that say something of the same thing, such as two literals of one argument. */
export function areRivals(one: Fact, other: Fact): boolean {
  const [a, b] = [partsOf(one), partsOf(other)];
  return a.kind === b.kind && (a.values.length < 2 || a.values[0] === b.values[0]);
}

const CATCHES_ALL = /^(?:(?:Base)?Exception|Throwable|)$/;

const WORDLESS: readonly AnchorType[] = ["operator", "subscript", "interpolation", "throw"];

/** Operators that can stand in each other's place. */
const KINDRED = [/^(?:[=!<>]=*|not|is|is not|in|not in|instanceof)$/, /^(?:&&|\|\||\?\?|and|or)$/];
const kinOf = ({ name }: Anchor): number => KINDRED.findIndex((kin) => kin.test(name));

/** Whether an operator only happens to stand where other code does now, as `+` where `>=` does. */
function isCoincidence(old: Anchor, fresh: Anchor): boolean {
  if (old.type !== "operator") return false;
  return fresh.type === "operator" ? kinOf(old) !== kinOf(fresh) : /^(?:!|not)$/.test(old.name);
}

/** A `return` that took a site's place says nothing of what to write. Nor does a sign that took that of a name. */
function adviceOf({ anchor, replacement }: Edit): Anchor | undefined {
  const isSign = replacement && isNamed(anchor) && WORDLESS.includes(replacement.type);
  return isSign || replacement?.type === "return" ? undefined : replacement;
}

function banClarity(edit: Edit): number {
  const [{ anchor }, replacement] = [edit, adviceOf(edit)];
  if (!replacement) return isNamed(anchor) || anchor.type === "keyword" ? 0.6 : 0.35;
  // Which types a catch needs depends on what it is around, unless it took all of them.
  if (anchor.type === "catch" && !CATCHES_ALL.test(anchor.name)) return 0.5;
  if (anchor.type === "operator") return replacement.type === "operator" ? 0.6 : 0.8;
  return anchor.type === "member" && isMethod(anchor) ? 0.65 : 0.85;
}

/** Whether a part gained the fact only because another value took its place, which had it all along. */
function isOfAnotherValue(gained: Fact, { lost, gained: all }: Edit): boolean {
  const {
    kind,
    values: [position = ""],
  } = partsOf(gained);
  const isAbout = (name: string) => (one: Fact) => one.startsWith(fact(name, position, ""));
  const isExchanged =
    lost.some(isAbout("named")) || lost.some(isAbout("literal")) || lost.some(isAbout("through"));
  return (
    all.includes(gained) &&
    (kind === "guarded" ? isExchanged : kind === "through" && isExchanged && all.some(isAbout("named")))
  );
}

const isFlag = (one: Fact): boolean => partsOf(one).kind === "mentions" && !isCommonplace(one);

const TRUTH = [fact("used", "tested"), fact("used", "chosen by")];

/** What an edit may have been made for, the likeliest first. */
export function demandsOf(edit: Edit): { demand: Demand; clarity: number }[] {
  const { lost, gained } = edit;
  if (edit.isGone)
    return [{ demand: { form: "ban", replacement: adviceOf(edit) }, clarity: banClarity(edit) }];
  // A call that takes the place of another is that call's swap, seen from next door.
  const discount = (fact: Fact, others: readonly Fact[]): number =>
    ((remedyOf(fact) || isFlag(fact)) &&
      others.some((other) => areRivals(fact, other) && isFlag(fact) === isFlag(other))) ||
    isOfAnotherValue(fact, edit)
      ? 0.35
      : 1;
  // That an argument was added says less than which.
  const isNamedArgument = gained.some((one) => isFlag(one) || partsOf(one).kind === "option");
  // A test that gained an `&&` still tests the same. Only a comparison takes its place.
  const isCompared = gained.some((one) => partsOf(one).kind === "compared" && !/\|\||\bor\b/.test(one));
  const faults = lost.filter((one) => isCompared || !TRUTH.includes(one));
  const readings = [
    ...faults.map((fact) => ({
      demand: { form: "fault", fact } as const,
      clarity: (weightsOf(fact).fault ?? 0) * discount(fact, gained),
    })),
    ...gained.map((fact) => ({
      demand: { form: "omission", fact } as const,
      clarity:
        (weightsOf(fact).remedy ?? 0) *
        discount(fact, lost) *
        (isNamedArgument && partsOf(fact).kind === "given" ? 0.5 : 1),
    })),
  ].sort((a, b) => b.clarity - a.clarity);
  // A site that changed in many ways was rewritten, and none of the ways is the point.
  const rewritten =
    Math.min(1, 4 / readings.filter(({ clarity }) => clarity >= 0.5).length) * (edit.isEcho ? 0.5 : 1);
  return readings
    .slice(0, MOST_READINGS)
    .map(({ demand, clarity }) => ({ demand, clarity: clarity * rewritten }))
    .filter(({ clarity }) => clarity >= LEAST_CLARITY);
}

export const demandKey = (demand: Demand): string =>
  `${demand.form} ${demand.form === "ban" ? (demand.replacement?.name ?? "") : meaningOf(demand.fact)}`;

/** The edits of some commits, but for those of reverts. `more` holds those that were made in passing. */
export const editsOfCommits = (
  commits: readonly Commit[],
  more?: ReadonlyMap<Change, Edit[]>,
): PlacedEdit[] =>
  commits.flatMap((commit) =>
    isRevert(commit)
      ? []
      : commit.changes.flatMap((change) =>
          (more?.get(change) ?? change.edits).map((edit) => ({ edit, change, commit })),
        ),
  );

/** The whole path of a name, as far as its import tells. */
function pathOf({ type, name, from }: Anchor): string {
  const isWhole = !from || type === "import";
  const path = isWhole ? name : [from.module, ...from.path, ...segmentsOf(name).slice(1)].join(".");
  return path.replace(/^\//, "").replace(/::|\//g, ".");
}

/** Whether both name one thing: alike, by a longer and a shorter path, or from another place. */
function isRespelt(old: Anchor, fresh: Anchor): boolean {
  if (old.name === fresh.name) return true;
  if (lastName(old.name) !== lastName(fresh.name)) return false;
  const isRelative = ({ name }: Anchor): boolean => /^(?:Self|self|super)::/.test(name);
  if (isRelative(old) || isRelative(fresh)) return true;
  const isPath = (anchor: Anchor): boolean => anchor.from !== undefined || anchor.name.includes("::");
  return isPath(old) && isPath(fresh) && pathOf(old) === pathOf(fresh);
}

/** As `S::Error`, which means something else in each declaration. */
const isTypeParameter = ({ name }: Anchor): boolean => /^[A-Z]::/.test(name);

const mistakeKey = (anchor: Anchor, demand: Demand): string => `${anchorKey(anchor)}\n${demandKey(demand)}`;

/** Groups edits of one language by what they changed. */
export function mistakesIn(edits: readonly PlacedEdit[]): Mistake[] {
  const mistakes = new Map<string, Mistake>();
  const add = (placed: PlacedEdit, demand: Demand, clarity: number): void => {
    const { anchor } = placed.edit;
    const key = mistakeKey(anchor, demand);
    // The latest edit knows best where the names come from.
    const own = mistakes.get(key)?.edits ?? [];
    if (own.at(-1)?.edit !== placed.edit) own.push({ ...placed, clarity });
    mistakes.set(key, { anchors: [anchor], demand, edits: own });
  };
  for (const placed of edits) {
    const { anchor, replacement } = placed.edit;
    const name = lastName(anchor.name);
    if (isTypeParameter(anchor)) continue;
    if (replacement && (isRespelt(anchor, replacement) || isCoincidence(anchor, replacement))) continue;
    // The calls of a function follow when its declaration changes. They were right before.
    if (
      isNamed(anchor) &&
      placed.commit.changes.some(({ declared }) => declared.includes(name)) &&
      !replacement
    )
      continue;
    for (const { demand, clarity } of demandsOf(placed.edit)) add(placed, demand, clarity);
    // Fixes may agree on what must go, and not on what to write.
    if (replacement && (isSpecific(anchor) || anchor.type === "keyword")) add(placed, { form: "ban" }, 0.6);
  }
  return [...mistakes.values()].filter(({ demand, edits: own }) => {
    const written = groupBy(own, ({ edit }) => adviceOf(edit)?.name);
    const isOneSwap = [...written].some(
      ([name, { length }]) => name !== undefined && length >= 0.7 * own.length,
    );
    return demand.form !== "ban" || demand.replacement !== undefined || !isOneSwap;
  });
}

/** Whether a name means one thing, as a library's function does and `.get` or `return` do not. */
export function isSpecific(anchor: Anchor): boolean {
  if (anchor.type === "catch") return anchor.name !== "";
  return isNamed(anchor) && (!isMethod(anchor) || /[a-z][A-Z_]/.test(anchor.name));
}

/** The owners that differ between two namesakes: `std::fs::` and `fs_err::` of their `File::open`. */
export function ownersBetween(old: string, fresh: string): [string, string] | undefined {
  const [one = [], other = []] = [old, fresh].map((name) => name.split(/(?<=\.|::)/));
  let shared = 0;
  while (shared < one.length - 1 && one.at(-1 - shared) === other.at(-1 - shared)) shared++;
  return shared > 0 ? [one.slice(0, -shared).join(""), other.slice(0, -shared).join("")] : undefined;
}

/** The marks of a constructor, a macro and a literal, which are spelt unlike a plain call. */
const ODD_CALL = /^new |[!}]$/;

/** What the mistakes of one family share. */
function familyKey({ anchors: [anchor], demand }: Mistake): string | undefined {
  const owner = ownerOf(anchor.name);
  if (!owner || !isNamed(anchor)) return undefined;
  // One rule matches one kind of node, and `a.B{}` is another than `a.b()`.
  const sort = `${anchor.type}${ODD_CALL.exec(anchor.name) ?? ""}`;
  if (demand.form !== "ban")
    return isCommonplace(demand.fact) ? undefined : `${sort} ${owner} ${demandKey(demand)}`;
  const advised = demand.replacement?.name;
  if (advised === undefined) return undefined;
  const target = ownerOf(advised) === owner ? advised : ownerOf(advised) || advised;
  return `${sort} ${ownersBetween(anchor.name, advised)?.join(" ") ?? `${owner} ${target}`}`;
}

/**
 * Joins the mistakes that differ only in the member of one owner, as those of `os.IsExist` and `os.IsNotExist` do.
 * Where the fixes moved several members to their namesakes, the whole owner is offered too.
 */
export function familiesOf(mistakes: readonly Mistake[], keyOf = familyKey): Mistake[] {
  return [...groupBy(mistakes, keyOf)].flatMap(([key, members]): Mistake[] => {
    const [first, ...others] = members.toSorted((a, b) => b.edits.length - a.edits.length).slice(0, 12);
    if (!key || !first || others.length === 0) return [];
    const { anchors, demand } = first;
    const edits = [first, ...others]
      .flatMap((member) => member.edits)
      .sort((a, b) => a.commit.time - b.commit.time);
    // One member may have gone in several ways.
    const [, ...rest] = new Map([first, ...others].map(({ anchors: [one] }) => [one.name, one])).values();
    const family: Mistake = { anchors: [anchors[0], ...rest], demand, edits };
    const moved = demand.form === "ban" && ownersBetween(anchors[0].name, demand.replacement?.name ?? "");
    if (!moved || others.length < 2 || anchors[0].type === "import") return [family];
    return [family, { ...family, anchors: [{ ...anchors[0], name: moved[0] + ANY_MEMBER }] }];
  });
}

/** How many members of an owner must have gone, before the owner itself may be the mistake. */
const FEWEST_MEMBERS = 3;

/**
 * The owners that fixes keep leaving, whatever they write instead, as `log.Printf` and `log.Println` give way to several
 * functions of the repository's own.
 */
export function departuresOf(edits: readonly PlacedEdit[]): Mistake[] {
  const rootOf = ({ name }: Anchor): string => /^(?:new )?((?:\w+::)+|[\w$]+\.)/.exec(name)?.[1] ?? "";
  const left = edits.filter(
    ({ edit: { anchor, replacement } }) =>
      replacement &&
      !isRespelt(anchor, replacement) &&
      !isTypeParameter(anchor) &&
      ["call", "member"].includes(anchor.type) &&
      !ODD_CALL.test(anchor.name) &&
      rootOf(anchor) !== "" &&
      rootOf(anchor) !== rootOf(replacement),
  );
  return [...groupBy(left, ({ edit }) => rootOf(edit.anchor))].flatMap(([root, own]): Mistake[] => {
    const latest = own.at(-1)?.edit.anchor;
    if (!latest || new Set(own.map(({ edit }) => edit.anchor.name)).size < FEWEST_MEMBERS) return [];
    const type =
      root.endsWith("::") || own.every(({ edit }) => edit.anchor.type === "call") ? "call" : "member";
    return [
      {
        anchors: [{ ...latest, type, name: root + ANY_MEMBER }],
        demand: { form: "ban" },
        edits: own.map((placed) => ({ ...placed, clarity: 0.6 })),
      },
    ];
  });
}
