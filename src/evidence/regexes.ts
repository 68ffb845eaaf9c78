import type { Matcher, Query } from "../lang/query.ts";
import { onceEach } from "../once.ts";
import { unanchored } from "../scan/regex-words.ts";

type Test = (code: string) => boolean;

/** JavaScript's regexes take what the engine counts as one character for two. */
const SURROGATE = /[\ud800-\udfff]/;

/** The operators of a pattern. The engine passes over those after a `$$$`. */
const operatorsOf = (pattern: Query["pattern"]): string[] =>
  (typeof pattern === "string" &&
    !pattern.includes("$$$") &&
    pattern.match(/(?<=\w )[-+*%<>=!&|?]+(?= \$)/g)) ||
  [];

const every =
  (tests: readonly Test[]): Test =>
  (code) =>
    tests.every((test) => test(code));

/** Whether the regexes and operators that a matcher asks for are anywhere in some code. They say more than its words. */
export function regexTest({ rule, utils = {} }: Matcher): Test {
  const ofUtil = onceEach((name: string): Test[] => testsOf(utils[name] ?? {}));
  const testsOf = ({
    pattern,
    regex,
    all = [],
    any,
    matches,
    inside,
    has,
    precedes,
    follows,
  }: Query): Test[] => {
    const own = regex === undefined ? undefined : unanchored(regex);
    const choices = any?.map(testsOf) ?? [[]];
    const alternatives = choices.map(every);
    return [
      ...operatorsOf(pattern).map((sign) => (code: string) => code.includes(sign)),
      ...(own ? [(code: string) => own.test(code)] : []),
      ...[...all, inside, has, precedes, follows].flatMap((part) => (part ? testsOf(part) : [])),
      ...(choices.some(({ length }) => length === 0)
        ? []
        : [(code: string) => alternatives.some((test) => test(code))]),
      ...(matches === undefined ? [] : ofUtil(matches)),
    ];
  };
  const tests = [...new Set(testsOf(rule))];
  const passes = every(tests);
  return (code) => tests.length === 0 || SURROGATE.test(code) || passes(code);
}
