import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";

export const COLOUR_CHOICES = ["auto", "always", "never"] as const;
export type ColourChoice = (typeof COLOUR_CHOICES)[number];

/** The library's own guess colours a pipe whenever `CI` is set, which breaks scripts that read it. */
export function coloursFor(choice: ColourChoice): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb";
  return picocolors.createColors(choice === "auto" ? !NO_COLOR && isWanted : choice === "always");
}
