import type { Matcher, Query } from "../lang/query.ts";
import { onceEach } from "../once.ts";
import { unanchored } from "../scan/regex-words.ts";

type Test = (code: string) => boolean;

/** JavaScript's regexes may go back over a long line for longer than its parse takes, and their `\w` is ASCII's. */
const UNTESTED = /^.{400}|[^\t-~]/m;

const every =
  (tests: readonly Test[]): Test =>
  (code) =>
    tests.every((test) => test(code));

/** Whether the regexes that a matcher asks of its nodes match anywhere in some code. They say far more than their words. */
export function regexTest({ rule, utils = {} }: Matcher): Test {
  const ofUtil = onceEach((name: string): Test[] => testsOf(utils[name] ?? {}));
  const testsOf = ({ regex, all = [], any, matches, inside, has, precedes, follows }: Query): Test[] => {
    const own = regex === undefined ? undefined : unanchored(regex);
    const choices = any?.map(testsOf) ?? [[]];
    const alternatives = choices.map(every);
    return [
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
  return (code) => tests.length === 0 || UNTESTED.test(code) || passes(code);
}
