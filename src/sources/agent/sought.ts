import { runInNewContext } from "node:vm";
import { z } from "zod";
import { Failure, messageOf } from "../../failure.ts";

const MATCH_MILLISECONDS = 2000;

export const sought = {
  text: z
    .string()
    .min(2)
    .max(200)
    .regex(/^[^\0\n\r]*$/, "give one line of text."),
  regex: z.boolean().optional().describe("The text is a regex, without lookaround"),
};

/** What to look for in a line. */
export interface Sought {
  /** As git takes it: a POSIX extended regex. */
  posix: string;
  among(lines: readonly string[]): Set<string>;
}

const CLASSES: Record<string, string> = { "\\d": "0-9", "\\w": "[:alnum:]_", "\\s": "[:space:]" };

export function soughtOf({ text, regex }: { text: string; regex?: boolean }): Sought {
  if (!regex)
    return {
      posix: text.replace(/[\\^$.*+?()[{|]/g, "\\$&"),
      among: (lines) => new Set(lines.filter((line) => line.includes(text))),
    };
  if (/(?<!\\)\(\?[^:]/.test(text))
    throw new Failure("A regex cannot have lookaround, flags or named groups.");
  const expression = compiled(text);
  // Models write the shorthands of other dialects, which git does not know everywhere.
  const posix = text.replace(/\[(?:\\.|[^\]\\])*\]|\\.|\(\?:|(?<=[*+])\?/g, (part) => {
    if (part.startsWith("[")) return part.replace(/\\[dws]/g, (name) => CLASSES[name] ?? name);
    return CLASSES[part] ? `[${CLASSES[part]}]` : ({ "(?:": "(", "?": "" }[part] ?? part);
  });
  return {
    posix,
    among(lines) {
      try {
        // Only a script can be stopped in the middle of a match.
        const script = "lines.filter((line) => expression.test(line))";
        return new Set(runInNewContext(script, { lines, expression }, { timeout: MATCH_MILLISECONDS }));
      } catch {
        throw new Failure("The regex takes too long. Give a simpler one.");
      }
    },
  };
}

function compiled(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new Failure(`${messageOf(error)}.`);
  }
}
