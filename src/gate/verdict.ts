import type { Config } from "../config/config.ts";
import type { Demand } from "./demand.ts";
import { type Examination, type ExamineOptions, examine } from "./examine.ts";
import type { Problem, PullRequest } from "./pull.ts";
import type { LinkedAdr } from "./record.ts";
import { isRetired, type RuleChange } from "./rules.ts";

export interface Verdict {
  required: boolean;
  pass: boolean;
  /** With `advise`, a verdict of no fails nothing. */
  mode: Config["gate"]["mode"];
  /** Why an ADR is required. Each completes "This pull request …". */
  reasons: string[];
  /** The ADR files that the body links. */
  adrs: string[];
  /** The reason that the body gives for having no ADR, where that answers a demand. */
  waiver?: string;
  problems: Problem[];
  /** What its author should know, and closes nothing. */
  notes: Problem[];
  /** What a draft needs, where the pull request has no ADR yet. */
  missing?: { config: Config; rules: RuleChange[] };
  /** What advice needs, where a required ADR is linked: the valid ones. */
  decided?: { config: Config; paths: string[] };
}

export async function judge(pull: PullRequest, options?: ExamineOptions): Promise<Verdict> {
  return decide(await examine(pull, options));
}

/** Depends on nothing but its argument, so the command and the action cannot disagree. */
export function decide({ config, demands, faults, clashes, linked }: Examination): Verdict {
  const { mode } = config.gate;
  if (demands.length === 0 || !linked) {
    return {
      required: false,
      pass: faults.length === 0,
      mode,
      reasons: [],
      adrs: [],
      problems: faults,
      notes: clashes,
    };
  }
  const valid = linked.adrs.filter(({ problems }) => problems.length === 0);
  const isWaived = ({ needs }: Demand): boolean =>
    linked.waiver !== undefined && needs === "reason" && valid.length === 0;
  const answers = demands
    .filter((demand) => !isWaived(demand))
    .map((demand) => {
      const retires = demand.change !== undefined && isRetired(demand.change);
      const adrs = linked.adrs.filter((adr) => valid.includes(adr) || (retires && adr.isWithdrawn));
      const attempts = adrs
        .map((adr) => shortfalls(demand, adr))
        .sort((a, b) => a.rank - b.rank || a.problems.length - b.problems.length);
      return { adrs, problems: attempts[0]?.problems };
    });
  // A faulty link beside a sound one matters only where the sound one is not enough.
  const unmet = answers.filter(({ problems }) => problems?.length !== 0);
  const ofLinks = unmet.flatMap(({ adrs }) =>
    linked.adrs.flatMap((adr) => (adrs.includes(adr) ? [] : adr.problems)),
  );
  const all = [
    ...faults,
    ...clashes,
    ...(unmet.length > 0 ? linked.problems : []),
    ...ofLinks,
    ...unmet.flatMap(({ problems = [] }) => problems),
  ];
  const problems = [...new Map(all.map(({ code, message }) => [message, { code, message }])).values()];
  const rules = demands.flatMap(({ change }) => change ?? []);
  return {
    required: true,
    pass: problems.length === 0 && unmet.length === 0,
    mode,
    reasons: demands.map(({ reason }) => reason),
    adrs: linked.paths,
    waiver: demands.some(isWaived) ? linked.waiver : undefined,
    problems,
    notes: [],
    missing: linked.hasNoAdr && unmet.length > 0 ? { config, rules } : undefined,
    decided: valid.length > 0 ? { config, paths: valid.map(({ path }) => path) } : undefined,
  };
}

/** Why the ADR does not answer the demand. The lower the rank, the nearer it comes. */
function shortfalls(
  { reason, needs, subjects, change }: Demand,
  adr: LinkedAdr,
): { rank: number; problems: Problem[] } {
  const because = (rank: number, code: string, message: string): ReturnType<typeof shortfalls> => ({
    rank,
    problems: [{ code, message }],
  });
  const name = `\`${adr.path}\``;
  if (needs === "reason" || needs === "link") return { rank: 0, problems: [] };
  if (adr.touch === "none") {
    const message = `This pull request ${reason}, but leaves the words of ${name} as they are. Record the decision in a new ADR, or in the one that it changes, and link that.`;
    return because(3, "adr-unchanged", message);
  }
  if (subjects && !subjects.some((subject) => adr.subjects.has(subject))) {
    if (change) {
      const message = `${name} does not name the rule that this pull request ${change.verb}. Add the line \`Rule: ${change.id}\`.`;
      return because(2, "rule-not-named", message);
    }
    if (adr.touch === "changed") {
      const message = `This pull request ${reason}, but ${name} is about something else. Write a new ADR, or name \`${subjects[0]}\` in this one.`;
      return because(2, "adr-unrelated", message);
    }
  }
  const isShown = change !== undefined && !isRetired(change) && adr.shown.has(change.id);
  if (needs === "words" && !givesReason(adr) && !isShown) {
    const fault = adr.touch === "added" ? "only repeats an older ADR" : "gives no new reason";
    return because(
      1,
      "adr-unchanged",
      `This pull request ${reason}, but ${name} ${fault}. Add a sentence that says why.`,
    );
  }
  const problems = (change && !adr.isWithdrawn && adr.disagreements.get(change.id)) || [];
  // A rule that is switched off has no examples to show.
  return {
    rank: 0,
    problems:
      change && isRetired(change) ? problems.filter(({ code }) => code === "severity-mismatch") : problems,
  };
}

/** One new word may be a mended typo, unless it is all the reason for a withdrawal, or a new record decides by it. */
function givesReason({ touch, isWithdrawn, newWords, addsSentence }: LinkedAdr): boolean {
  return (
    addsSentence ||
    newWords.anywhere > (isWithdrawn ? 0 : 1) ||
    (touch === "added" && newWords.inDecision > 0)
  );
}
