import type { Syntax } from "../lang/syntax.ts";
import type { Callee, Example } from "./callee.ts";
import type { ImportsOf, Witness } from "./shape.ts";
import { examplesOf } from "./witnesses.ts";

/** Whole files that a rule should report, and files that it should not. */
export interface Samples {
  invalid: string[];
  valid: string[];
}

const REAL_CASES = 3;

/** Real edits cut down to their core, each with the imports that it uses. `place` makes statements of a core. */
export async function realCases(
  syntax: Syntax,
  witnesses: readonly Witness[],
  importsOf: ImportsOf,
  place: (core: string, side: "before" | "after") => string,
): Promise<Samples> {
  const samples: Samples = { invalid: [], valid: [] };
  for (const witness of examplesOf(witnesses, REAL_CASES)) {
    const isAsync = /\bawait\b/.test(witness.edit.before + witness.edit.after);
    for (const side of ["before", "after"] as const) {
      const core = witness.edit[side];
      if (core === "") continue;
      const words = new Set(core.match(/(?<![.:\w$])[\w$]+|(?<=\.\.\.)\w+/g));
      const used = (await importsOf(witness, side)).filter(({ local }) => words.has(local));
      const imports = [...new Set(used.map(syntax.names.print))];
      samples[side === "before" ? "invalid" : "valid"].push(
        syntax.sample({ imports, body: place(core, side), isAsync }),
      );
    }
  }
  return samples;
}

/**
 * A case for each way to write the callee, and its near misses: the name shadowed, and the code in a comment and in a
 * string. `wrong` makes the mistake of a use, and each of `right` makes something that is none.
 */
export function madeCases(
  { syntax, spellings }: Callee,
  examples: readonly Example[],
  wrong: (code: string) => string,
  right: readonly ((code: string) => string)[] = [],
  isAsync = false,
): Samples {
  const invalid = examples.map(({ code, imports }) => syntax.sample({ imports, body: wrong(code), isAsync }));
  const [first] = examples;
  if (!first) return { invalid, valid: [] };
  const { code, imports } = first;
  const quoted = `${syntax.language.lineComment} ${code}\n${syntax.bind("text", JSON.stringify(code))}`;
  const valid = [...right.map((make) => make(code)), quoted].map((body) =>
    syntax.sample({ imports, body, isAsync }),
  );
  const shadowed = examples.find((_, index) => spellings[index]?.util);
  if (shadowed) {
    const parameter = /[\w$]+/.exec(shadowed.code.replace(/^new /, ""))?.[0];
    valid.push(syntax.sample({ imports: shadowed.imports, body: wrong(shadowed.code), parameter, isAsync }));
  }

  return { invalid, valid };
}

export const joined = (...all: Samples[]): Samples => ({
  invalid: all.flatMap(({ invalid }) => invalid),
  valid: all.flatMap(({ valid }) => valid),
});
