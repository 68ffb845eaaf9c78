import { shorten } from "../github/text.ts";
import { isSideCode } from "../lang/roles.ts";
import type { Moment, Proof } from "../prove/proof.ts";
import type { Place } from "../rule/candidate.ts";
import { plural } from "../words.ts";

export interface ShownHit extends Place {
  code: string;
}

/** The case for a rule. The terminal, the pull request, the ADR and the report all say it in these words. */
export interface Pitch {
  /** Plain sentences, with nothing of the repository's text in them. One that has nothing to say is empty. */
  says: Record<"fixed" | "cameBack" | "stands" | "side" | "forecast", string>;
  /** The commits that made the mistake anew, the newest first. */
  cameBack: Moment[];
  /** The hits in the product's code. */
  live: ShownHit[];
  /** The hits in benchmarks, scripts, examples and docs. */
  side: ShownHit[];
}

const CODE_LENGTH = 200;

/** A short line that only opens something, as `if !ok {` does, shows nothing without the next. */
const OPENER = /^.{0,40}[{([:]$/;

export function pitchOf(proof: Proof, sources: ReadonlyMap<string, string>): Pitch {
  const { conforming, forecast, timeline } = proof;
  const files = new Map<string, string[]>();
  const hits = proof.hits.map(({ path, line }) => {
    const lines = files.get(path) ?? sources.get(path)?.split("\n") ?? [];
    files.set(path, lines);
    const [first = "", second = ""] = lines.slice(line - 1, line + 1).map((text) => text.trim());
    return { path, line, code: shorten(OPENER.test(first) ? `${first} ${second}` : first, CODE_LENGTH) };
  });
  const [live, side] = [
    hits.filter(({ path }) => !isSideCode(path)),
    hits.filter(({ path }) => isSideCode(path)),
  ];
  const cameBack = timeline
    .filter(({ kind }) => kind === "came-back")
    .reverse()
    .sort((a, b) => b.date.localeCompare(a.date));
  const nowhere = side.length > 0 ? "It stands nowhere in the product" : "It stands nowhere today";
  const stands = live.length > 0 ? `It still stands in ${plural(live.length, "place")}` : nowhere;
  const says = {
    fixed: fixedSentence(proof),
    cameBack: cameBackSentence(proof, cameBack[0]),
    stands: `${stands}${conforming > 0 ? `, against ${plural(conforming, "conforming site")}` : ""}.`,
    side: side.length > 0 ? `Benchmarks, scripts, examples and docs have ${plural(side.length, "hit")}.` : "",
    forecast:
      forecast.changes > 0
        ? `Of the last ${plural(forecast.changes, "change")}, the rule would have stopped ${forecast.stopped.length || "none"}.`
        : "",
  };
  return { says, cameBack, live, side };
}

function fixedSentence({ fixes, backtest, authors, misses, replay }: Proof): string {
  return [
    fixes.length > 0
      ? `Fixed at ${plural(backtest.fixed, "site")} in ${plural(fixes.length, "commit")} by ${plural(authors, "author")}.`
      : "No fix found.",
    misses.length > 0 && `The rule misses ${plural(misses.length, "similar edit")}.`,
    replay.replayed < replay.relevant &&
      `${replay.replayed} of the ${replay.relevant} changes that could concern it were replayed, so there may be more.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function cameBackSentence({ fixes, backtest }: Proof, last: Moment | undefined): string {
  if (fixes.length === 0) return "";
  const undone =
    backtest.reversed > 0 ? ` The fix was undone in ${plural(backtest.reversed, "commit")}.` : "";
  return last
    ? `It came back in ${plural(backtest.cameBack, "commit")}, last on ${last.date}.${undone}`
    : undone.trim() || "It was not seen to come back.";
}

export const HOW_TO_PICK =
  "These hold, but are less likely to be worth a rule. `linter-miner mine --pick ID` takes one.";
export const THEMES_ARE = "Bug fixes keep adding these.";

export function byAdvice<One extends { recommended: boolean }>(
  proposals: readonly One[],
): Record<"recommended" | "others", One[]> {
  return {
    recommended: proposals.filter(({ recommended }) => recommended),
    others: proposals.filter(({ recommended }) => !recommended),
  };
}
