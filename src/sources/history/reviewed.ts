import { parse } from "../../engine/engine.ts";
import { importsIn } from "../../facts/imports.ts";
import type { Change, Commit } from "../../history/commit.ts";
import { dialectOfSource } from "../../lang/languages.ts";
import { syntaxOfPath } from "../../lang/syntaxes.ts";
import { changeBetween, completed } from "../../learn/examples.ts";
import type { Mention } from "../../rule/candidate.ts";
import type { Correction } from "../remarks.ts";

/** Reviewers' corrections, each as if it were a commit. */
export interface Reviewed {
  commits: Commit[];
  mentions: ReadonlyMap<Commit, Mention>;
  /** The files before and after, which git does not hold. */
  texts: ReadonlyMap<Change, [string, string]>;
}

/** A review shows a few lines of a file, whose imports are taken to be today's. */
export function reviewedChanges(
  corrections: readonly Correction[],
  sources: ReadonlyMap<string, string>,
): Reviewed {
  const mentions = new Map<Commit, Mention>();
  const texts = new Map<Change, [string, string]>();
  for (const { path, context, before, after, url, title, author, time } of corrections.toSorted(
    (a, b) => a.time - b.time,
  )) {
    const [syntax, dialect] = [syntaxOfPath(path), dialectOfSource(path)];
    if (!syntax || !dialect) continue;
    const imports = importsIn(parse(dialect, sources.get(path) ?? ""), path);
    const files = completed(syntax, { before, after }, imports, context);
    const change = files && changeBetween(syntax, path, files);
    if (!files || !change) continue;
    texts.set(change, [files.before, files.after]);
    mentions.set(
      { id: url, time, author, subject: "", body: title, size: 2, changes: [change] },
      { url, title },
    );
  }
  return { commits: [...mentions.keys()], mentions, texts };
}
