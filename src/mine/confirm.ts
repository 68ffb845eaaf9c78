import { languageOf } from "../lang/languages.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import type { Proved } from "../prove/prove.ts";
import type { Candidate } from "../rule/candidate.ts";
import { type Factor, productOf, type Score } from "../sources/score.ts";
import type { Prospect } from "../sources/source.ts";
import { plural } from "../words.ts";

/** A prospect's score, as far as the proof bears it out. No factor is above 1. */
export function confirmed(prospect: Prospect, { candidate, proof }: Proved): Score {
  const { misses, fixes, backtest, hits } = proof;
  const factors: Factor[] = [
    [
      Math.sqrt((backtest.fixed + 1) / (backtest.fixed + misses.length + 1)),
      `the replay confirms ${fixes.length} of its commits, and misses ${plural(misses.length, "edit")}`,
    ],
  ];
  const expected = 2 * (prospect.hits ?? hits.length) + 2;
  if (hits.length > expected)
    factors.push([Math.sqrt(expected / hits.length), `the rule has ${plural(hits.length, "hit")}`]);
  if (hits.length === 0 && backtest.cameBack === 0 && bansForeignName(candidate))
    factors.push([0.6, "a move away from a name that nobody has written since"]);
  const { score, facts } = productOf(factors);
  return { score: prospect.score * score, facts: [...prospect.facts, ...facts] };
}

/** People bring the standard library's names with them. Any other they copy from the code around. */
function bansForeignName({ nature, apis = [], rule }: Candidate): boolean {
  const names = syntaxOf(languageOf(rule.documents[0].dialect))?.names;
  return (
    nature === "convention" &&
    apis.some(({ role }) => role === "advised") &&
    apis.some(({ role, module }) => role === "banned" && module !== undefined && !names?.isStandard(module))
  );
}
