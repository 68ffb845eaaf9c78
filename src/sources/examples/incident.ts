import { focusOf, wordOf } from "../../evidence/focus.ts";
import { outcomeOf } from "../../evidence/outcome.ts";
import { typedMistakes } from "../../evidence/receivers.ts";
import { type Hit, Searcher } from "../../evidence/searcher.ts";
import { indexOf, outlinesOf, pathsIn } from "../../evidence/sites.ts";
import type { Head } from "../../evidence/snapshot.ts";
import { today } from "../../evidence/today.ts";
import { typesAt } from "../../evidence/types.ts";
import { stockRemarks } from "../../evidence/untyped.ts";
import { isNamed } from "../../facts/anchor.ts";
import { Code } from "../../facts/code.ts";
import { groupBy } from "../../group.ts";
import type { Change, PlacedEdit } from "../../history/commit.ts";
import { readCommits } from "../../history/commits.ts";
import { overlapping, reversed } from "../../history/runs.ts";
import type { Language } from "../../lang/language.ts";
import { dialectOfSource } from "../../lang/languages.ts";
import type { Syntax } from "../../lang/syntax.ts";
import { syntaxOfPath } from "../../lang/syntaxes.ts";
import { candidateOfHypothesis, lessonOf, tellingEdits } from "../../learn/candidate.ts";
import { dedented } from "../../learn/examples.ts";
import { DOUBTFUL_MERIT, incidentMerit } from "../../learn/incident.ts";
import { FEW_HITS, ladderOf, type Rung } from "../../learn/ladder.ts";
import { asksForLocal } from "../../learn/locals.ts";
import { familiesOf, mistakesIn } from "../../learn/mistakes.ts";
import { pitfallOfHypothesis } from "../../learn/pitfalls.ts";
import { type ReceiverType, withReceiverType } from "../../learn/receiver.ts";
import type { SiteIndex } from "../../learn/sites.ts";
import type { Example } from "../../learn/snippet.ts";
import { onceEach } from "../../once.ts";
import type { Candidate } from "../../rule/candidate.ts";
import { withDocuments } from "../../rule/documents.ts";
import { candidateFromExamples } from "./examples.ts";

/** A rule that one commit suggests, with the places where the same still stands. */
export interface Sibling {
  candidate: Candidate;
  hits: Hit[];
  /** Little speaks for this reading of the commit. */
  isDoubtful: boolean;
}

export interface Incident {
  /** The best first. */
  rungs: Sibling[];
  /** The commit's smallest changes, for a person to start from where there is no rule. */
  changed: (Example & { path: string; line: number; syntax: Syntax })[];
}

const SHOWN_RUNGS = 6;
const TRIED_RUNGS = 24;
const RUNGS_OF_ONE_LADDER = 3;
/** A reading with less than this share of the best one's merit is not listed. */
const LEAST_SHARE = 1 / 4;

/** The rules that tell the code before one commit from the code after it. */
export async function learnFromCommit(head: Head, id: string, language?: Language): Promise<Incident> {
  const [commit] = await readCommits(head.repository, [id], true);
  const changes = (commit?.changes ?? []).filter(
    ({ path }) => !language || syntaxOfPath(path)?.language === language,
  );
  if (!commit) return { rungs: [], changed: [] };
  const texts = new Map<Change, Example>();
  for (const change of changes.slice(0, 200)) {
    const [before, after] = await Promise.all(
      [change.before, change.after].map((blob) => head.textOf(blob ?? "", change.path)),
    );
    if (before && after) texts.set(change, { before, after });
  }
  const edits = [...texts.keys()].flatMap((change) => change.edits.map((edit) => ({ edit, change, commit })));
  const offers: { rung: Rung; syntax: Syntax; merit: number; receiver?: ReceiverType }[] = [];
  for (const [syntax, own] of groupBy(edits, ({ change }) => syntaxOfPath(change.path))) {
    if (!syntax) continue;
    const index = await indexFor(syntax, own, head);
    const single = mistakesIn(own);
    const typed = await typedMistakes(single, syntax, index, head);
    for (const mistake of [...single, ...familiesOf(single)])
      for (const rung of ladderOf(mistake, typed.get(mistake)?.index ?? index, {
        most: RUNGS_OF_ONE_LADDER,
        isIncident: true,
      }))
        if (!asksForLocal(rung, head.sources))
          offers.push({ rung, syntax, receiver: typed.get(mistake)?.type, merit: incidentMerit(rung) });
  }
  const rungs: Sibling[] = [];
  const consider = async (given: Candidate, isDoubtful: boolean): Promise<void> => {
    if (!(await tellsApart(given, commit.id, changes.slice(0, 200), head))) return;
    const { candidate, hits } = await today(given, head, "likely");
    const places = (own: readonly Hit[]): string => own.map(({ path, line }) => `${path}:${line}`).join();
    if (rungs.some((other) => places(other.hits) === places(hits))) return;
    const blindSpots = [...candidate.blindSpots, ...(await stockRemarks(candidate, hits, head))];
    rungs.push({ candidate: { ...candidate, blindSpots }, hits, isDoubtful });
  };
  /** The merit of the first rule that is not too wide. */
  let best: number | undefined;
  for (const { rung, syntax, receiver, merit } of offers
    .sort((a, b) => b.merit - a.merit)
    .slice(0, TRIED_RUNGS)) {
    if (best !== undefined && (rungs.length >= SHOWN_RUNGS || merit < best * LEAST_SHARE)) break;
    const lessons = tellingEdits(rung).map((placed) =>
      lessonOf(syntax, rung, placed, {
        ...placed.change,
        before: "",
        after: "",
        ...texts.get(placed.change),
      }),
    );
    const candidate = candidateOfHypothesis(syntax, rung, lessons, {
      mayNarrow: (fact) => rung.hits.length > 0 && rung.allHitsHave(fact),
    });
    if ("reason" in candidate) continue;
    const typed = receiver ? withReceiverType(candidate, syntax, rung.anchors[0], receiver) : candidate;
    const harm = pitfallOfHypothesis(syntax.language, rung, () => false)?.harm;
    const explained = withDocuments(typed, (one) =>
      harm ? { ...one, message: `${one.message} ${harm}` } : one,
    );
    await consider(explained, merit < DOUBTFUL_MERIT && !harm);
    if (rungs.some(({ hits }) => hits.length <= FEW_HITS)) best ??= merit;
  }
  const changed = smallestChanges(texts);
  for (const { syntax, before, after } of best === undefined ? changed : []) {
    const candidate = before ? candidateFromExamples(syntax.language, [{ before, after }]) : undefined;
    // Of several changes, the smallest need not be the fix.
    if (candidate && "rule" in candidate) await consider(candidate, changed.length > 1);
  }
  // The estimates chose the order, and the real counts have the last word on what is too wide.
  const isWide = ({ hits }: Sibling): number => Number(hits.length > FEW_HITS);
  return { rungs: rungs.sort((a, b) => isWide(a) - isWide(b)), changed };
}

async function indexFor(syntax: Syntax, edits: readonly PlacedEdit[], head: Head): Promise<SiteIndex> {
  const anchors = edits.flatMap(({ edit }) => [edit.anchor, ...(edit.replacement ? [edit.replacement] : [])]);
  const words = anchors.map((anchor) => (isNamed(anchor) ? wordOf({ name: anchor.name, role: "word" }) : ""));
  const paths = pathsIn(head, syntax).filter((path) =>
    words.some((word) => head.sources.get(path)?.includes(word)),
  );
  return indexOf(await outlinesOf(head, paths, anchors));
}

/** Whether the rule fires before the commit, and on nothing that the commit wrote. */
async function tellsApart(
  candidate: Candidate,
  commit: string,
  changes: readonly Change[],
  head: Head,
): Promise<boolean> {
  const searcher = new Searcher(candidate.rule, focusOf(candidate));
  let ended = 0;
  for (const change of changes.filter(({ path }) => searcher.covers(path))) {
    const text = (await head.textOf(change.after ?? "", change.path)) ?? "";
    const matches = await searcher.matchesIn(change.path, text, typesAt(head, commit));
    const written = reversed(change.runs).filter(([, count]) => count > 0);
    if (matches.some(({ line }) => overlapping(written, { line, endLine: line }).length > 0)) return false;
    const outcome = await outcomeOf(change, { searcher, commit }, head);
    ended += (outcome?.fixed.length ?? 0) + (outcome?.deleted.length ?? 0);
  }
  return ended > 0;
}

const SHOWN_CHANGES = 3;

function smallestChanges(texts: ReadonlyMap<Change, Example>): Incident["changed"] {
  const cut = (text: string, line: number, count: number): string =>
    dedented(
      text
        .split(/\r?\n/)
        .slice(line - 1, line - 1 + count)
        .join("\n"),
    );
  const all = [...texts].flatMap(([{ path, runs }, { before, after }]) => {
    const [syntax, dialect] = [syntaxOfPath(path), dialectOfSource(path)];
    if (!syntax || !dialect) return [];
    const codeOf = onceEach((text: string) => new Code(syntax, dialect, path, text));
    const hasCode = (text: string, line: number, count: number): boolean =>
      count > 0 && codeOf(text).hasCodeOn(line, line + count - 1);
    return runs.map(([line, count, newLine, newCount]) => ({
      change: { syntax, path, line, before: cut(before, line, count), after: cut(after, newLine, newCount) },
      isCode: () => hasCode(before, line, count) || hasCode(after, newLine, newCount),
    }));
  });
  const size = ({ before, after }: Example): number => before.length + after.length + (before ? 0 : 200);
  const found: Incident["changed"] = [];
  for (const { change, isCode } of all.sort((a, b) => size(a.change) - size(b.change)))
    if (found.length < SHOWN_CHANGES && /\w/.test(change.before + change.after) && isCode())
      found.push(change);
  return found;
}
