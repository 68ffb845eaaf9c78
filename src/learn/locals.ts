import { partsOf } from "../facts/fact.ts";
import { hasWord } from "../facts/nearby.ts";
import { onceInARow } from "../once.ts";
import type { Rung } from "./ladder.ts";

type Sources = ReadonlyMap<string, string>;

const callablesIn = onceInARow(
  (sources: Sources) =>
    new Set([...sources.values()].flatMap((text) => [...new Set(text.match(/(?<=\.|::|->)\w+|\w+(?=\()/g))])),
);

/** Whether a rung asks for a variable of the code that was fixed, which most of its hits do not have. */
export function asksForLocal({ demand, hits }: Rung, sources: Sources): boolean {
  if (demand.form !== "omission") return false;
  const {
    kind,
    values: [name = ""],
  } = partsOf(demand.fact);
  if (!["checked", "mentions"].includes(kind) || !/^[a-z]/.test(name)) return false;
  const lacking = hits.filter(({ path }) => !hasWord(sources.get(path) ?? "", name));
  return lacking.length * 2 > hits.length && !callablesIn(sources).has(name);
}
