import { repositoryRules } from "../../../evidence/known.ts";
import type { Snapshot } from "../../../evidence/snapshot.ts";
import { anchorKey } from "../../../facts/anchor.ts";
import { FEW_HITS } from "../../../learn/ladder.ts";
import { demandKey } from "../../../learn/mistakes.ts";
import { titleOf } from "../../../learn/words.ts";
import { quoted } from "../../../model/converse.ts";
import { prove } from "../../../prove/prove.ts";
import { dossierOf } from "../../../rank/dossier.ts";
import { rank } from "../../../rank/rank.ts";
import { plural } from "../../../words.ts";
import { fixText, headingOf } from "../diffs.ts";
import { byFolder, listed, sampleOf } from "../lists.ts";
import { type Guess, isStrong, showsEditOf } from "./bugs.ts";
import { fixKey } from "./fixes.ts";
import type { Task } from "./task.ts";

const SHOWN = { diffs: 3, subjects: 4, hits: 6 };
/** Below this, the fixes are alike by chance more often than not. */
const LEAST_PROMISE = 0.12;

/** The guesses that several fixes bear out, the best first. Of two that read the same fixes, the better stands for both. */
export function nearMissesAmong(guesses: readonly Guess[]): Guess[] {
  const chosen: Guess[] = [];
  const likely = guesses.filter((guess) => guess.fixes.length > 1 && guess.promise >= LEAST_PROMISE);
  for (const guess of likely.sort((a, b) => b.promise - a.promise)) {
    const isSame = ({ fixes }: Guess): boolean =>
      guess.fixes.filter((commit) => fixes.includes(commit)).length * 2 > guess.fixes.length;
    if (!chosen.some(isSame)) chosen.push(guess);
  }
  return chosen;
}

export function nearMissTask(guess: Guess, snapshot: Snapshot): Task {
  const { rung, fixes } = guess;
  return {
    key: `near miss:${anchorKey(rung.anchors[0])} ${demandKey(rung.demand)}`.replace(/\s+/g, " "),
    version: String(fixes.length),
    kind: "near miss",
    isWeak: !isStrong(guess),
    shows: fixes.map(fixKey),
    async write() {
      const reason = await shortfallOf(guess, snapshot);
      if (!reason) return undefined;
      const diffs = await Promise.all(
        fixes.slice(0, SHOWN.diffs).map((commit) => fixText(commit, snapshot, showsEditOf(guess))),
      );
      const rest = fixes.slice(SHOWN.diffs).map(headingOf);
      const where = rung.hits.length > SHOWN.hits ? ` (${byFolder(rung.hits)})` : "";
      const parts = [
        `The guess: ${titleOf(rung)}.\nWhy it is not proposed: ${reason}`,
        ...diffs,
        ...(rest.length > 0 ? [`Also:\n${listed(rest, SHOWN.subjects)}`] : []),
        `Today it has about ${plural(rung.conforming, "site")} in the fixed form, and ${plural(rung.hits.length, "hit")}${where}:\n${sampleOf(rung.hits, snapshot, SHOWN.hits, 1)}`,
      ];
      return `A near miss: ${fixes.length} bug fixes made the same edit, and the miner guessed a rule. It often has the right bug and the wrong scope. Are the fixes of one bug? Which of the hits have that bug, and what tells them from the legitimate ones?\n\n${quoted("near miss", parts.join("\n\n"))}`;
    },
  };
}

/** Why the miner does not recommend its own rule. Nothing if it does, or if a linter or a known rule covers the mistake. */
async function shortfallOf({ rung, prospect }: Guess, snapshot: Snapshot): Promise<string | undefined> {
  if (!prospect)
    return rung.hits.length > FEW_HITS ? "It has too many hits." : "The miner is unsure of its scope.";
  const written = await prospect.write("likely");
  if ("reason" in written) return written.reason;
  const proved = await prove(written, snapshot, await repositoryRules(snapshot), "likely");
  if (proved.isKnown || proved.evidence.stock) return undefined;
  if (!proved.proof.accepted) return proved.proof.reasons.join(" ");
  return rank(await dossierOf(proved, snapshot), prospect.promise).isLikely
    ? undefined
    : "It passes the proof, but ranks low. Nobody has read its hits.";
}
