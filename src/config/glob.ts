import { z } from "zod";

const MAX = { length: 1000, wildcards: 12, inOneName: 4 };

/** Of the alternatives in braces only one is tried at a time, so the one with most stars stands for them all. */
function worstCase(glob: string): string {
  const stars = (text: string): number => text.split("*").length;
  const flatter = glob.replace(
    /\{([^{}]*)\}/g,
    (_, inner: string) => `(${inner.split(",").sort((a, b) => stars(b) - stars(a))[0]})`,
  );
  return flatter === glob ? glob : worstCase(flatter);
}

/** Matching takes time that grows with a power of the number of wildcards. */
function isQuick(glob: string): boolean {
  const worst = worstCase(glob);
  return (
    (worst.match(/\*+|\(/g)?.length ?? 0) <= MAX.wildcards &&
    worst.split("/").every((name) => (name.match(/\*+|\+\(/g)?.length ?? 0) <= MAX.inOneName)
  );
}

/** A glob in the config. */
export const glob = z
  .string()
  .min(1)
  .max(MAX.length, { abort: true })
  .refine(
    isQuick,
    `a glob may have ${MAX.wildcards} wildcards and groups, and ${MAX.inOneName} stars in one name. Split it in two.`,
  );
