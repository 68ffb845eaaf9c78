import type { Snapshot } from "../evidence/snapshot.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Candidate } from "../rule/candidate.ts";
import { documentProblem } from "../scan/compile.ts";
import { focusOf, focusOfDocuments } from "./focus.ts";
import { ignoring, literalGlob, outside, wrappersAround } from "./narrow.ts";
import { type Hit, Searcher } from "./searcher.ts";

/** Today's hits, after the rule has been narrowed by those that are none. */
export async function today(
  given: Candidate,
  snapshot: Snapshot,
  syntax: Syntax | undefined,
  remarks: string[],
): Promise<{ candidate: Candidate; searcher: Searcher; hits: Hit[] }> {
  const searcher = new Searcher(given.rule, focusOf(given));
  const hits = await searcher.today(snapshot);
  const wrappers = wrappersAround(hits, given, snapshot);
  if (given.isWritten) {
    if (wrappers.length > 0)
      remarks.push(
        `It fires inside \`${wrappers.join("`, `")}\`, which it recommends. Exempt that function.`,
      );
    return { candidate: given, searcher, hits };
  }
  const foreign = [...new Set(hits.map(({ path }) => path))].filter((path) => !snapshot.sources.has(path));
  let candidate = foreign.length > 0 ? ignoring(given, foreign.map(literalGlob)) : given;
  if (syntax && wrappers.length > 0) {
    candidate = outside(candidate, wrappers, syntax);
    remarks.push(`The body of \`${wrappers.join("`, `")}\` is exempt, since the rule recommends it.`);
  }
  if (candidate === given) return { candidate, searcher, hits };
  const narrower = new Searcher(candidate.rule, searcher.focus);
  return { candidate, searcher: narrower, hits: await narrower.today(snapshot) };
}

export async function conformingSites(candidate: Candidate, snapshot: Snapshot): Promise<number | undefined> {
  const { conforming, rule } = candidate;
  const [first, ...others] = rule.documents.flatMap(({ id, dialect, files, ignores }) => {
    const matcher = conforming?.[dialect.name];
    const document = matcher && {
      id,
      dialect,
      files,
      ignores,
      severity: "hint" as const,
      message: "",
      ...matcher,
    };
    return document && !documentProblem(document) ? document : [];
  });
  if (!first) return undefined;
  const own = focusOf(candidate, ["banned", "word", "advised"]);
  const focus = own.words ? own : focusOfDocuments([first, ...others], own.isLocal);
  const sites = await new Searcher({ id: rule.id, documents: [first, ...others] }, focus).today(snapshot);
  return sites.filter(({ path }) => snapshot.sources.has(path)).length;
}
