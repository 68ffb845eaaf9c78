import { titleOf } from "../bot/body.ts";
import { digest, UPKEEP_PREFIX } from "../bot/branch.ts";
import { reconcile } from "../bot/reconcile.ts";
import type { Note, Run, Wanted } from "../bot/wanted.ts";
import type { Project } from "../check/project.ts";
import { BODY_LIMIT, codeCell, prose, shorten, text } from "../github/text.ts";
import { type Chore, choresOf } from "./chores.ts";

/** A pull request of chores. It decides nothing, so it is no draft and has no box. */
export interface Errand extends Pick<Wanted, "name" | "branch"> {
  subject: string;
  why: string;
  /** Markdown, on how to stop it. */
  footer: string;
}

const UPKEEP: Errand = {
  name: "the upkeep pull request",
  branch: UPKEEP_PREFIX,
  subject: "Bring the baselines and the rules' ADRs up to date",
  why: "This records what has already happened. It changes no rule and needs no ADR.",
  footer: "`upkeep.pullRequest: false` in the config stops it.",
};

/** The bot's part of the body, which starts with a digest of the change that it describes. */
const PART = /^<!-- linter-miner:upkeep (\w+) -->.*?^<!-- \/linter-miner:upkeep -->/ms;

/** Keeps the one upkeep pull request in step with the checkout. */
export async function tidy(run: Run, project: Project): Promise<Note[]> {
  const chores = await choresOf(run, project);
  const last = await run.survey.latest(UPKEEP.branch);
  if (chores.length === 0 && last?.state !== "open") return [];
  if (last?.state === "closed" && describes(last.body, chores)) {
    return [
      { text: "The upkeep pull request was closed, and there is nothing new for another.", url: last.url },
    ];
  }
  return [(await reconcile(run, wantedErrand(UPKEEP, chores))).note];
}

/** With no chores, it is closed. */
export function wantedErrand(errand: Errand, chores: readonly Chore[]): Wanted {
  const { name, branch, subject, why } = errand;
  const edit = (body: string): string => (describes(body, chores) ? body : bodyWith(body, errand, chores));
  return {
    name,
    branch,
    opening: { title: titleOf({ title: subject }), body: edit(""), draft: false },
    edit,
    content: { subject, why, files: [...chores], over: "checkout" },
    ...(chores.length === 0 && { isClosed: true, remark: NOTHING_LEFT }),
  };
}

const NOTHING_LEFT = "Nothing is left to do.";

export function describes(body: string, chores: readonly Chore[]): boolean {
  return PART.exec(body)?.[1] === digest(chores);
}

/** What people wrote around the bot's part stays. */
function bodyWith(body: string, { why, footer }: Errand, chores: readonly Chore[]): string {
  const rows = chores.map(
    ({ path, what }) => `| ${codeCell(shorten(path, 200))} | ${text(shorten(what, 200))} |`,
  );
  const blocks = [
    prose(why),
    ["| File | Change |", "| --- | --- |", ...rows].join("\n"),
    "A finding that has left its baseline cannot come back unseen. Each run of the bot brings this pull " +
      `request up to date, unless you push to it. ${footer}`,
  ];
  const part = [
    `<!-- linter-miner:upkeep ${digest(chores)} -->`,
    ...(chores.length > 0 ? blocks : [NOTHING_LEFT]),
    "<!-- /linter-miner:upkeep -->",
  ].join("\n\n");
  const whole = PART.test(body) ? body.replace(PART, () => part) : `${part}\n\n${body}`.trim();
  return whole.length <= BODY_LIMIT ? whole : body;
}
