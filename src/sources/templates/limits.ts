import { Failure } from "../../failure.ts";
import type { Query } from "../../lang/query.ts";
import type { Settings, Template } from "./template.ts";

/** The engine's work and the rule's own size grow with the limit. */
function limitIn({ max }: Settings, usual: number, [least, most]: [number, number]): number {
  if (max === undefined || (least <= max && max <= most)) return max ?? usual;
  throw new Failure(`This template takes a --max from ${least} to ${most}.`);
}

const longerThan = (lines: number): string => `^(?:.*\\n){${lines}}(?s:.)`;
const ALL_LINES = "Blank lines and comments count as lines.";

export const maxParameters: Template = {
  name: "max-parameters",
  takes: ["max"],
  fill({ functions }, settings) {
    const max = limitIn(settings, 5, [1, 20]);
    return (
      functions && {
        ...functions.moreParametersThan(max),
        title: `Keep the parameters of a function to ${max}`,
        message: `This function has more parameters than the limit of ${max}. Group those that belong together.`,
      }
    );
  },
};

export const maxNesting: Template = {
  name: "max-nesting",
  takes: ["max"],
  fill({ nesting, functions }, settings) {
    const max = limitIn(settings, 4, [1, 12]);
    const stopBy = functions ? { matches: "function" } : "end";
    const utils: Record<string, Query> = {
      ...(functions && { function: functions.query }),
      "level-1": nesting.level,
    };
    for (let depth = 2; depth <= max + 1; depth++)
      utils[`level-${depth}`] = { matches: "level-1", inside: { matches: `level-${depth - 1}`, stopBy } };
    const tooDeep = { matches: `level-${max + 1}` };
    return {
      rule: { matches: "first-too-deep" },
      utils: { ...utils, "first-too-deep": { ...tooDeep, not: { inside: { ...tooDeep, stopBy } } } },
      invalid: [nesting.sample(max + 1)],
      valid: [nesting.sample(max), ...(nesting.flat ? [nesting.flat] : [])],
      title: `Keep nesting to a depth of ${max}`,
      message: `This block is nested deeper than the limit of ${max}. Flatten it, or move a part out.`,
    };
  },
};

export const maxFunctionLength: Template = {
  name: "max-function-length",
  takes: ["max"],
  fill({ functions }, settings) {
    const max = limitIn(settings, 60, [3, 5000]);
    return (
      functions && {
        rule: { matches: "function", regex: longerThan(max) },
        utils: { function: functions.query },
        invalid: [functions.sample(max + 1)],
        valid: [functions.sample(3), functions.sample(max)],
        blindSpots: [ALL_LINES],
        title: `Keep a function to ${max} lines`,
        message: `This function is longer than ${max} lines. Split it.`,
      }
    );
  },
};

export const maxFileLength: Template = {
  name: "max-file-length",
  takes: ["max"],
  fill({ file: { kind, first, last } }, settings) {
    const max = limitIn(settings, 500, [3, 5000]);
    const sample = (lines: number): string => `${first}${"\n".repeat(lines - 1)}${last}`;
    return {
      rule: { kind, regex: longerThan(max) },
      invalid: [sample(max + 1)],
      valid: [first, `${sample(max)}\n`],
      blindSpots: [ALL_LINES],
      title: `Keep a file to ${max} lines`,
      message: `This file is longer than ${max} lines. Split it.`,
    };
  },
};
