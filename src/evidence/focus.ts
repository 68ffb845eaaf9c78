import { word } from "../facts/clause.ts";
import { lastOf } from "../lang/names.ts";
import type { Matcher } from "../lang/query.ts";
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
  /** Whether a function without a match's words can be left out of a file. It cannot for a rule that we know nothing of. */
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
  if (words.length === 0) return own;
  // A rule does not spell out the keyword or the sign that its kind of node stands for.
  const isNamed = wordsTest(words);
  return { ...own, isLocal: true, hasMatch: (text) => isNamed(text) && own.hasMatch(text) };
}

export function focusOfDocuments(documents: readonly RuleDocument[], isLocal: boolean): Focus {
  type Test = Focus["hasMatch"];
  const testOf = (part: typeof ownPart, of: (matcher: Matcher, document: RuleDocument) => Test): Test => {
    const distinct = new Map(documents.map((document) => [JSON.stringify(part(document)), document]));
    const tests = [...distinct.values()].map((document) => of(part(document), document));
    return (text) => tests.some((test) => test(text));
  };
  const ofWords = (matcher: Matcher, { dialect }: RuleDocument): Test => mayMatch(dialect, matcher);
  // Other people's regexes may take JavaScript for ever.
  const ofRegexes = (matcher: Matcher): Test => (isLocal ? regexTest(matcher) : () => true);
  const hasMatch = testOf(ownPart, ofWords);
  return {
    hasMatch,
    hasAll: testOf(wholeOf, ofWords),
    fitsMatch: testOf(ownPart, ofRegexes),
    fitsAll: testOf(wholeOf, ofRegexes),
    // A match that spells nothing out, as a bare `return` does, may be in any function.
    isLocal: isLocal && !hasMatch(""),
  };
}

const wholeOf = ({ rule, utils, constraints }: Matcher): Matcher => ({ rule, utils, constraints });

/** What a matcher asks of the matched node and of what is in it. */
function ownPart({ rule, utils, constraints }: Matcher): Matcher {
  const outside = ["inside", "precedes", "follows"];
  return JSON.parse(
    JSON.stringify({ rule, utils, constraints }, (key, value) => (outside.includes(key) ? undefined : value)),
  );
}
