import type { Dialect } from "../lang/language.ts";
import { findAll, parse } from "./engine.ts";

/** The variable that the transform given to `transformText` must read. */
export const INPUT = "$INPUT";

/** Runs one of the engine's transforms on any text. It reads only variables, so a first transform makes one. */
export function transformText(dialect: Dialect, transform: unknown, text: string): string {
  const input = { replace: { source: "$NODE", replace: "^x$", by: text.replaceAll("$", "$$$$") } };
  const [match] = findAll(parse(dialect, "x"), {
    rule: { pattern: "$NODE" },
    transform: { INPUT: input, OUTPUT: transform },
  });
  return match?.getTransformed("OUTPUT") ?? "";
}
