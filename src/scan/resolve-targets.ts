import { z } from "zod";
import type { Dialect } from "../lang/language.ts";
import { languageOf } from "../lang/languages.ts";
import { scopeTables } from "../lang/scope-tables.ts";
import { GLOBAL } from "../lang/scopes.ts";
import { once } from "../once.ts";
import type { Metadata } from "../rule/rule.ts";
import type { Need } from "./regex-words.ts";

/** One entry of `metadata.resolve`: a name as the rule spells it, and where it must come from. */
export interface Target {
  spelled: string;
  module?: string;
  name?: string;
  /** Its full name in segments, and then the other ways to say the same. */
  spellings: string[][];
}

export const NAME = /^[\p{L}_$][\p{L}\d_$]*$/u;

const schema = once(() => {
  const part = z.string().min(1).optional();
  return z.record(z.string().regex(NAME), z.strictObject({ module: part, name: part, as: part }));
});

/** None where the key has another shape, since `metadata` is also the user's. */
export function targetsOf(dialect: Dialect, metadata: Metadata | undefined): Target[] {
  if (!metadata?.resolve) return [];
  const scopes = scopeTables[languageOf(dialect).id];
  const { data } = schema().safeParse(metadata.resolve);
  if (!scopes || !data) return [];
  return Object.entries(data).map(([spelled, { module, name }]) => ({
    spelled,
    module,
    name,
    spellings: module ? scopes.spellings({ module, path: name ? [name] : [] }) : [[GLOBAL, name ?? spelled]],
  }));
}

/** Widens a need of words. A file that reaches a target under another name still says its last word. */
export function allowingAliases(need: Need, targets: readonly Target[]): Need {
  const clues = targets.map(({ spelled, module = "", name, spellings: [whole = []] }) => {
    const last = whole.at(-1) ?? "";
    // A module of the repository has many spellings, down to ".".
    return { spelled, clue: last !== name && /^[@~]?\//.test(module) ? "" : last };
  });
  const widen = (part: Need): Need => {
    if (typeof part !== "string")
      return "all" in part ? { all: part.all.map(widen) } : { any: part.any.map(widen) };
    const others = clues.filter(({ spelled }) => spelled.includes(part));
    return { any: [part, ...others.map(({ clue }) => clue || { all: [] })] };
  };
  return targets.length > 0 ? widen(need) : need;
}
