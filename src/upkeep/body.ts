import { digest } from "../bot/branch.ts";
import { BODY_LIMIT, codeCell, shorten, text } from "../github/text.ts";
import { WHY } from "./branch.ts";
import type { Chore } from "./chores.ts";

/** The bot's part of the body, which starts with a digest of the change that it describes. */
const PART = /^<!-- linter-miner:upkeep (\w+) -->.*?^<!-- \/linter-miner:upkeep -->/ms;

export function isDescribed(body: string, chores: readonly Chore[]): boolean {
  return PART.exec(body)?.[1] === digest(chores);
}

/** What people wrote around the bot's part stays. */
export function bodyWith(body: string, chores: readonly Chore[]): string {
  const rows = chores.map(
    ({ path, what }) => `| ${codeCell(shorten(path, 200))} | ${text(shorten(what, 200))} |`,
  );
  const blocks = [
    WHY,
    ["| File | Change |", "| --- | --- |", ...rows].join("\n"),
    "A finding that has left its baseline cannot come back unseen. Each run of the bot brings this pull " +
      "request up to date, unless you push to it. `upkeep.pullRequest: false` in the config stops it.",
  ];
  const part = [
    `<!-- linter-miner:upkeep ${digest(chores)} -->`,
    ...(chores.length > 0 ? blocks : ["Nothing is left to do."]),
    "<!-- /linter-miner:upkeep -->",
  ].join("\n\n");
  const whole = PART.test(body) ? body.replace(PART, () => part) : `${part}\n\n${body}`.trim();
  return whole.length <= BODY_LIMIT ? whole : body;
}
