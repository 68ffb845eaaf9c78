import { escaped } from "../lang/clauses.ts";
import { lastOf } from "../lang/names.ts";
import type { Matcher } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Api, Candidate } from "../rule/candidate.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { mayMatch } from "../scan/literals.ts";

/** Tells from words alone where a rule can match, so that little has to be parsed. */
export interface Focus {
  /** Whether a text has what a match must have. */
  test(text: string): boolean;
  /** Whether a function without that can be left out of a file. It cannot for a rule that we know nothing of. */
  isLocal: boolean;
  /** The words behind `test`, where the source of the rule has named them. */
  words?: string[];
}

const wordOf = ({ name, module = "" }: Api): string =>
  /^\W+$/.test(name) && name !== "*"
    ? name
    : (name.split(/\.|::/).findLast((part) => part && part !== "*") ??
      lastOf(module.replace(/[/.]v\d+$|^node:/, "")));

export function wordsTest(words: readonly string[]): (text: string) => boolean {
  const bounded = words.map((word) => escaped(word).replace(/^\w/, "\\b$&").replace(/\w$/, "$&\\b"));
  const expression = new RegExp(bounded.join("|"));
  return (text) => expression.test(text);
}

export function focusOf(candidate: Candidate, roles: readonly Api["role"][] = ["banned", "word"]): Focus {
  const isShaped = ["history", "review", "issue", "discussion"].includes(candidate.source);
  const words = (candidate.apis ?? []).filter(({ role }) => roles.includes(role)).map(wordOf);
  if (isShaped && words.length > 0) return { test: wordsTest(words), isLocal: true, words };
  return focusOfDocuments(candidate.rule.documents, candidate.source === "catalogue");
}

export function focusOfDocuments(documents: readonly RuleDocument[], isLocal: boolean): Focus {
  const tests = documents.map((document) => mayMatch(document.dialect, ownPart(document)));
  if (!tests.some((test) => test(""))) return { test: (text) => tests.some((test) => test(text)), isLocal };
  // The match itself spells nothing out, as a bare `return` does. What surrounds it must.
  const wider = documents.map((document) => mayMatch(document.dialect, document));
  return { test: (text) => wider.some((test) => test(text)), isLocal: false };
}

/** What a matcher asks of the matched node and of what is in it. */
function ownPart({ rule, utils, constraints }: Matcher): Matcher {
  const outside = ["inside", "precedes", "follows"];
  return JSON.parse(
    JSON.stringify({ rule, utils, constraints }, (key, value) => (outside.includes(key) ? undefined : value)),
  );
}

/** The focus in one file, where an import may have given one of its words another name. */
export function testIn(
  { test, words }: Focus,
  syntax: Syntax,
  text: string,
  path: string,
): (text: string) => boolean {
  if (!words || !/\bas\b|\brequire\(|^\s*(?:import )?\w+ "|^import \w/m.test(text)) return test;
  const aliases = syntax.names
    .imports(text, path)
    .filter((one) => !words.includes(one.local) && test(one.path.at(-1) ?? one.module))
    .map(({ local }) => local);
  return aliases.length > 0 ? wordsTest([...words, ...aliases]) : test;
}
