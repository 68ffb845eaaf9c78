import { ANY_MEMBER, type Anchor, anchorWords, isMethod, isNamed, ownerOf } from "../facts/anchor.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import { kindOf, wordsOfFact } from "../facts/kinds.ts";
import { groupBy } from "../group.ts";
import { isAddress } from "../lang/names.ts";
import { kebab } from "../words.ts";
import { type Hypothesis, usualGains } from "./hypothesis.ts";
import { ownersBetween } from "./mistakes.ts";

const SIGNS: Record<string, string> = {
  "==": "equals",
  "===": "strict-equals",
  "!=": "not-equals",
  "!==": "strict-not-equals",
  "<": "less-than",
  ">": "greater-than",
  "<=": "at-most",
  ">=": "at-least",
  "&&": "and",
  "||": "or",
  "??": "nullish-default",
  "?.": "optional-chain",
  "+": "sum",
  "-": "difference",
  "*": "product",
  "/": "quotient",
  "%": "percent",
  "!": "bang",
  "@": "silenced-errors",
  "!!": "double-bang",
  "&": "ampersand",
  "interface{}": "empty-interface",
  ".(": "type-assertion",
};

function spoken({ type, name }: Anchor): string {
  if (type === "catch") return `catch-${name || "all"}`;
  if (type === "import") return `${name}-import`;
  return SIGNS[name] ?? (/[a-z]/i.test(name) ? name : type);
}

/** The name of the mistake, such as `unawaited-close`. */
export function idOf({ anchors, demand, conditions }: Hypothesis): string {
  const [anchor] = anchors;
  // `no-os-calls` would say that all of them are banned.
  const family =
    demand.form === "ban"
      ? `${spoken(anchor)} etc`
      : `${ownerOf(anchor.name)} ${anchor.type === "call" ? "calls" : "names"}`;
  const name = anchors.length > 1 ? family : spoken(anchor);
  // A name says what the rule is about. A piece of the language needs its first condition for that.
  const [first] = conditions;
  const needsMore = first && (!isNamed(anchor) || demand.form === "ban" || isMethod(anchor));
  const subject = needsMore ? wordsOfFact(first).holding.replace("%", () => name) : name;
  if (demand.form === "ban") return kebab("no", subject);
  const { holding, lacking } = wordsOfFact(demand.fact);
  return kebab((demand.form === "fault" ? holding : lacking).replace("%", () => subject));
}

const listed = new Intl.ListFormat("en-GB", { type: "disjunction" });

function anchorsWords(anchors: Hypothesis["anchors"]): string {
  const words = anchors.slice(0, 4).map(anchorWords);
  const [{ name, from }] = anchors;
  // Packages share short names, as `errors` and `github.com/pkg/errors` do.
  const home = name.endsWith(ANY_MEMBER) && from && isAddress(from.module) ? ` of \`${from.module}\`` : "";
  return listed.format(anchors.length > 4 ? [...words, "the like"] : words) + home;
}

/** An operator has operands, and a `return` a value. */
function subjectAt({ type }: Anchor, subject: string): string {
  if (type === "call" || !subject.endsWith("argument")) return subject;
  return type === "operator"
    ? subject.replace("argument", "operand")
    : subject.replace(/(first )?argument/, "value");
}

/** "its first argument is `0`" */
export function statementOf(anchor: Anchor, one: Fact): string {
  const { subject, predicate } = wordsOfFact(one);
  return `${subject ? `its ${subjectAt(anchor, subject)}` : "it"} is ${predicate}`;
}

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** What most of the fixes called the new method on. Without it, `.Get()` would be no advice for `http.Get()`. */
function usualReceiver(edits: Hypothesis["edits"]): string {
  const named = usualGains(edits).find((one) => one.startsWith(fact("named", 0, "")));
  const name = (named && partsOf(named).values[1]) ?? "";
  // An argument that became the receiver is whatever stands there.
  const wasArgument = edits.some(({ edit }) => edit.facts.includes(fact("named", 1, name)));
  return wasArgument ? "" : name;
}

export function titleOf({ anchors, demand, conditions, folder, edits }: Hypothesis): string {
  const [anchor] = anchors;
  const clauses = conditions.map((one) => statementOf(anchor, one)).join(" and ");
  const where = `${clauses && ` where ${clauses}`}${folder ? `, in \`${folder}\`` : ""}`;
  const old = anchorsWords(anchors);
  if (demand.form !== "ban") {
    const { subject, predicate } = wordsOfFact(demand.fact);
    const what = subject ? `The ${subjectAt(anchor, subject)} of ${old}` : capital(old);
    return `${what} must ${demand.form === "fault" ? "not " : ""}be ${predicate}${where}`;
  }
  const { replacement } = demand;
  if (!replacement) return `Do not use ${old}${where}`;
  const isFamily = anchors.length > 1 || anchor.name.endsWith(ANY_MEMBER);
  const moved = isFamily ? ownersBetween(anchor.name, replacement.name) : undefined;
  if (moved?.[1].match(/\w/))
    return `Use ${anchorWords({ ...replacement, name: moved[1] + ANY_MEMBER })} instead of ${old}${where}`;
  const owner = isMethod(replacement) && !isMethod(anchor) ? usualReceiver(edits) : "";
  const written = isFamily ? edits.flatMap(({ edit }) => edit.replacement ?? []) : [];
  const words = [replacement, ...written].map((one) =>
    anchorWords(isMethod(one) ? { ...one, name: owner + one.name } : one),
  );
  const advised = [...new Set(words)].slice(0, 3);
  return `Use ${listed.format(advised)} instead of ${old}${where}`;
}

/** That an argument is missing does not tell which to write. */
function whatFixesPassed(demanded: Fact, edits: Hypothesis["edits"]): string {
  const { kind, values } = partsOf(demanded);
  const isValue = (one: Fact): boolean =>
    ["named", "literal"].some((name) => one.startsWith(fact(name, values[0], "")));
  const usual = kind === "given" && usualGains(edits).find(isValue);
  return usual ? ` Earlier fixes passed \`${partsOf(usual).values[1]}\`.` : "";
}

/** A plain ban names no replacement, but whoever meets it wants to know what others wrote. */
function whatFixesWrote({ demand, edits }: Hypothesis): string {
  if (demand.form === "omission") return whatFixesPassed(demand.fact, edits);
  if (demand.form !== "ban" || demand.replacement) return "";
  const written = groupBy(edits.flatMap(({ edit }) => edit.replacement ?? []).filter(isNamed), anchorWords);
  const usual = [...written].filter(([, { length }]) => length > 1).sort((a, b) => b[1].length - a[1].length);
  return usual.length > 0
    ? ` Earlier fixes wrote ${listed.format(usual.slice(0, 3).map(([words]) => words))}.`
    : "";
}

export function messageOf(hypothesis: Hypothesis): string {
  const { instead, anchors } = hypothesis;
  const advice = instead
    ? ` In the fixed code, ${statementOf(anchors[0], instead)}.`
    : whatFixesWrote(hypothesis);
  // A message may name metavariables, so a sign from the code must not pass for one.
  return `${titleOf(hypothesis)}.${advice}`.replace(/\$(?=[A-Z_$])/g, "$\u200b");
}

/** What the code was like, for want of the repository's own words on why that was wrong. */
export function problemOf({ anchors, demand }: Hypothesis): string {
  const old = anchorsWords(anchors);
  if (demand.form === "ban") return `Uses of ${old} had to be rewritten.`;
  const statement = statementOf(anchors[0], demand.fact);
  return `${capital(old)} had to be fixed where ${statement.replace(" is ", demand.form === "fault" ? " was " : " was not ")}.`;
}

export function blindSpotsOf({ anchors: [anchor], demand, conditions }: Hypothesis): string[] {
  const isByName = conditions.some((one) => one.startsWith(fact("named", 0, "")));
  const reach = isByName
    ? "knows the receiver by its name alone"
    : `reports \`${anchor.name}\` on every receiver`;
  const own = demand.form === "ban" ? undefined : kindOf(demand.fact).kind.blindSpot;
  return [...(isMethod(anchor) ? [`It sees no types, so it ${reach}.`] : []), ...(own ? [own] : [])];
}
