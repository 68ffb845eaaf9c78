import type { Candidate } from "../rule/candidate.ts";
import { withDocuments } from "../rule/documents.ts";
import { isTyped, withFilters } from "../rule/where.ts";
import { plural } from "../words.ts";
import { focusOf } from "./focus.ts";
import { type Hit, Searcher } from "./searcher.ts";
import type { Head } from "./snapshot.ts";

const SHOWN = 3;

/** For a rule with types: a sentence on what stock ast-grep reports today besides its hits. */
export async function stockRemarks(
  candidate: Candidate,
  hits: readonly Hit[],
  head: Head,
): Promise<string[]> {
  if (!candidate.rule.documents.some(isTyped)) return [];
  const untyped = withDocuments(candidate, (document) => withFilters(document, []));
  const placeOf = ({ path, line }: Hit): string => `\`${path}:${line}\``;
  const own = new Set(hits.map(placeOf));
  const others = (await new Searcher(untyped.rule, focusOf(untyped)).check(head))
    .map(placeOf)
    .filter((place) => !own.has(place));
  const besides =
    others.length === 0
      ? "Today it reports nothing besides."
      : `It would also report ${plural(others.length, "place")} that \`linter-miner check\` lets through${others.length > SHOWN ? ", such as" : ":"} ${others.slice(0, SHOWN).join(", ")}.`;
  return [`Stock ast-grep knows no types, and ignores \`metadata.where\`. ${besides}`];
}
