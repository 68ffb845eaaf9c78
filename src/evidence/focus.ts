import { parse } from "../engine/engine.ts";
import { word } from "../facts/clause.ts";
import { languageOf } from "../lang/languages.ts";
import { lastOf } from "../lang/names.ts";
import type { Matcher, Relation } from "../lang/query.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import { once } from "../once.ts";
import type { Api, Candidate } from "../rule/candidate.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { mayMatch } from "../scan/literals.ts";
import { regexTest } from "./regexes.ts";

/** Tells from words alone where a rule can match, so that little has to be parsed. */
export interface Focus {
  /** Whether a text has the words of a match itself. A change without them neither makes nor mends one. */
  hasMatch(text: string): boolean;
  /** Whether it has those of a match and of what must stand around it. */
  hasAll(text: string): boolean;
  /** The same two for code, whose signs and order count too. The words must have been tested first. */
  fitsMatch(code: string): boolean;
  fitsAll(code: string): boolean;
  /** Whether a function or a type may have a match in it. Absent for a rule that we know nothing of. */
  mayHold?(code: string): boolean;
  /** Whether those that cannot may be left out of a file. They may not where the rule looks names up in them. */
  isLocal: boolean;
}

/** The word by which code names an API. */
export const wordOf = ({ name, module = "" }: Api): string =>
  /^\W+$/.test(name) && name !== "*"
    ? name
    : (name
        .replace(/\{\}$|!$/, "")
        .split(/\.|::| /)
        .findLast((part) => part && part !== "*") ??
      lastOf(module.replace(/[/.]v\d+$|^node:/, "")).replace(/.*[-.]/, ""));

export function wordsTest(words: readonly string[]): (text: string) => boolean {
  const expression = new RegExp(words.map(word).join("|"));
  return (text) => expression.test(text);
}

export const isLearned = ({ source }: Pick<Candidate, "source">): boolean =>
  ["history", "review", "issue", "discussion"].includes(source);

const known = new WeakMap<Candidate, Focus>();

/** Each candidate is held against every one that was chosen before it, so its focus is kept. */
export function focusOf(candidate: Candidate): Focus {
  const focus = known.get(candidate) ?? focusOfCandidate(candidate);
  known.set(candidate, focus);
  return focus;
}

function focusOfCandidate(candidate: Candidate): Focus {
  const own = focusOfDocuments(
    candidate.rule.documents,
    isLearned(candidate) || candidate.source === "catalogue",
  );
  const words = (isLearned(candidate) ? (candidate.apis ?? []) : [])
    .filter(({ role }) => role !== "advised")
    .map(wordOf);
  if (words.length === 0 && !isLearned(candidate)) return own;
  if (words.length === 0) {
    const sign = signOf(candidate.rule.documents[0]);
    return { ...own, isLocal: true, fitsMatch: (code) => (sign?.test(code) ?? true) && own.fitsMatch(code) };
  }
  // A rule does not spell out the keyword or the sign that its kind of node stands for.
  const isNamed = wordsTest(words);
  const named = (test?: Test) => (text: string) => isNamed(text) && (test?.(text) ?? true);
  return { ...own, isLocal: true, hasMatch: named(own.hasMatch), mayHold: named(own.mayHold) };
}

/** What an interpolation or an index has in place of a word. */
function signOf({ dialect, rule: { kind } }: RuleDocument): RegExp | undefined {
  const nodes = kind && syntaxOf(languageOf(dialect))?.nodes;
  if (!nodes) return undefined;
  return kind === nodes.interpolation ? /[$#]\{|\{[^\s}]/ : kind === nodes.subscript ? /\S\[/ : undefined;
}

type Test = Focus["hasMatch"];

export function focusOfDocuments(documents: readonly RuleDocument[], isOurs: boolean): Focus {
  const testOf = (part: typeof ownPart, of: (matcher: Matcher, document: RuleDocument) => Test): Test => {
    const tests = once(() => {
      const distinct = new Map(documents.map((document) => [JSON.stringify(part(document)), document]));
      return [...distinct.values()].map((document) => of(part(document), document));
    });
    return (text) => tests().some((test) => test(text));
  };
  const ofWords = (matcher: Matcher, { dialect }: RuleDocument): Test => mayMatch(dialect, matcher);
  // Other people's regexes may take JavaScript for ever.
  const ofRegexes = (matcher: Matcher): Test => (isOurs ? regexTest(matcher) : () => true);
  const [hasMatch, fitsMatch] = [testOf(ownPart, ofWords), testOf(ownPart, ofRegexes)];
  const [hasNear, fitsNear] = [testOf(nearPart, ofWords), testOf(nearPart, ofRegexes)];
  // What is indented may stand within something that has the rest.
  const mayHold: Test = (code) =>
    /^[ \t]/.test(code) ? hasMatch(code) && fitsMatch(code) : hasNear(code) && fitsNear(code);
  return {
    hasMatch,
    fitsMatch,
    hasAll: testOf(wholeOf, ofWords),
    fitsAll: testOf(wholeOf, ofRegexes),
    mayHold: isOurs ? mayHold : undefined,
    isLocal: isOurs && !documents.some(searchesTheFile) && !(hasMatch("") && documents.some(mayLookUp)),
  };
}

const wholeOf = ({ rule, utils, constraints }: Matcher): Matcher => ({ rule, utils, constraints });

const without =
  (isLeftOut: (key: string, relation: Relation | undefined) => boolean) =>
  (matcher: Matcher): Matcher =>
    JSON.parse(JSON.stringify(wholeOf(matcher), (key, value) => (isLeftOut(key, value) ? undefined : value)));

/** What a matcher asks of the matched node and of what is in it. */
const ownPart = without((key) => key === "inside" || key === "precedes" || key === "follows");

/** What it asks of the outermost function or type around a match. */
const nearPart = without((key, relation) => key === "inside" && relation?.stopBy === "end");

const hasPart = (matcher: Matcher, part: (matcher: Matcher) => Matcher): boolean =>
  JSON.stringify(part(matcher)) !== JSON.stringify(wholeOf(matcher));

/** Whether it goes up to the root and from there through everything, or looks a name up at every level on the way. */
function searchesTheFile(document: RuleDocument): boolean {
  const isSearch = (key: string, relation: Relation | undefined): boolean =>
    key === "inside" &&
    relation?.stopBy === "end" &&
    (relation.kind === undefined
      ? JSON.stringify(relation.has ?? {}).includes('"pattern"')
      : relation.has?.stopBy === "end" && relation.kind === parse(document.dialect, "").kind());
  return hasPart(without((key) => key === "not")(document), without(isSearch));
}

/** Whether it may look far up for what a variable stands for. */
const mayLookUp = (matcher: Matcher): boolean =>
  JSON.stringify(wholeOf(matcher)).includes('"pattern"') && hasPart(matcher, nearPart);
