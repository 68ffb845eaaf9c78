import { repositoryRules } from "../../../evidence/known.ts";
import type { Snapshot } from "../../../evidence/snapshot.ts";
import { lastName } from "../../../facts/anchor.ts";
import { word } from "../../../facts/clause.ts";
import type { Commit } from "../../../history/commit.ts";
import { docComment } from "../../../lang/prose.ts";
import { syntaxOfPath } from "../../../lang/syntaxes.ts";
import { advisedName } from "../../../learn/hypothesis.ts";
import { subjectWords, type Theme } from "../../../learn/themes.ts";
import { titleOf } from "../../../learn/words.ts";
import { quoted } from "../../../model/converse.ts";
import { plural } from "../../../words.ts";
import { fixText, headingOf } from "../diffs.ts";
import { gistOf } from "../history.ts";
import { listed, sampleOf } from "../lists.ts";
import { type Guess, worthOf } from "./bugs.ts";
import { fixKey } from "./fixes.ts";
import type { Task } from "./task.ts";

const SHOWN = { diffs: 4, subjects: 5, guesses: 2, hits: 5 };

/** What the fixes that share the theme's word are worth together: about one small, recent fix. */
const STRONG = 0.8;

export const advises = ({ rung }: Guess, { remedy }: Theme): boolean =>
  lastName(advisedName(rung) ?? "") === lastName(remedy);

/** Fixes add `len`, `Ok` or `Math.max` for all kinds of reasons. */
export function isBuiltIn({ remedy }: Theme, fixes: readonly Commit[]): boolean {
  const name = /^(?:new )?([A-Z]\w*|\w+(?=!?$))/.exec(remedy)?.[1] ?? "";
  return fixes.some(({ changes }) =>
    changes.some(
      ({ path, remedies }) => remedies.includes(remedy) && syntaxOfPath(path)?.names.isBuiltIn(name),
    ),
  );
}

export function themeTask(
  theme: Theme,
  fixes: readonly Commit[],
  guesses: readonly Guess[],
  snapshot: Snapshot,
): Task {
  const name = lastName(theme.remedy);
  const hasName = (text: string): boolean => new RegExp(word(name)).test(text);
  const worth = (commit: Commit): number =>
    worthOf(commit, snapshot) *
    (theme.words.some((each) => commit.subject.toLowerCase().includes(each)) ? 2 : 1);
  const telling = fixes.filter(({ subject }) => subjectWords(subject).includes(theme.words[0] ?? ""));
  return {
    key: `theme:${theme.remedy}`,
    version: theme.commits[0]?.commit ?? "",
    kind: "theme",
    shows: fixes.map(fixKey),
    isWeak: telling.reduce((sum, commit) => sum + worthOf(commit, snapshot), 0) < STRONG,
    async write() {
      if ((await repositoryRules(snapshot)).some(({ rule = "" }) => rule.includes(`\`${theme.remedy}`)))
        return undefined;
      const best = fixes.toSorted((a, b) => worth(b) - worth(a));
      const diffs = await Promise.all(
        best
          .slice(0, SHOWN.diffs)
          .map((commit) =>
            fixText(commit, snapshot, ({ lines }) =>
              lines.some((line) => line.startsWith("+") && hasName(line)),
            ),
          ),
      );
      const rest = best.slice(SHOWN.diffs).map(headingOf);
      const docs = [...snapshot.sources].flatMap(([path, source]) => {
        const doc = source.includes(name) ? docComment(source, name) : undefined;
        return doc ? `${path}:${doc.line} says of it: ${gistOf(doc.text, 300)}` : [];
      });
      const siblings = guesses
        .filter((guess) => advises(guess, theme))
        .slice(0, SHOWN.guesses)
        .map(
          ({ rung }) =>
            `A guess: ${titleOf(rung)}. It has about ${plural(rung.hits.length, "hit")} today:\n${sampleOf(rung.hits, snapshot, SHOWN.hits)}`,
        );
      const parts = [
        `The remedy: ${theme.remedy}. The fixes' subjects share: ${theme.words.join(", ")}.`,
        ...(docs.length === 1 ? docs : []),
        ...diffs,
        ...(rest.length > 0 ? [`Also:\n${listed(rest, SHOWN.subjects)}`] : []),
        ...siblings,
      ];
      return `A theme: ${fixes.length} bug fixes each added the same call, and no rule asks for it. What breaks without it, and in which places is it needed? Is it still missing in one?\n\n${quoted("theme", parts.join("\n\n"))}`;
    },
  };
}
