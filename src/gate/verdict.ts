import type { Config } from "../config/config.ts";
import { CONFIG_PATH } from "../rule/paths.ts";
import { agreementProblems } from "./agreement.ts";
import { raisedBaselines } from "./baselines.ts";
import { readLinked } from "./linked.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { type RuleChange, ruleChanges } from "./rules.ts";
import { readSettings } from "./settings.ts";
import { isLarge } from "./source.ts";

export interface Verdict {
  required: boolean;
  pass: boolean;
  /** Why an ADR is required. Each completes "This pull request …". */
  reasons: string[];
  /** The ADR files that the body links. */
  adrs: string[];
  problems: Problem[];
  /** What a draft needs, where the pull request has no ADR yet. */
  missing?: { config: Config; rules: RuleChange[] };
  /** What advice needs, where a required ADR is linked: the valid ones. */
  decided?: { config: Config; paths: string[] };
}

export interface JudgeOptions {
  /**
   * Where a valid ADR is linked, the size cannot change `pass`. With this, no file is then opened to see whether
   * a tool wrote it, and `required` goes by the paths.
   */
  frugal?: boolean;
}

/** Depends on nothing but its arguments, so the command and the action cannot disagree. */
export async function judge(pull: PullRequest, options: JudgeOptions = {}): Promise<Verdict> {
  const { config, changesConfig, problems: configProblems } = await readSettings(pull);
  const { gate } = config;
  const rules = gate.rules ? await ruleChanges(pull) : { rules: [], problems: [] };
  const baselines = gate.baselines ? await raisedBaselines(pull) : { paths: [], problems: [] };
  const asking = gate.labels.map((label) => label.toLowerCase());
  const reasons = [
    ...rules.rules.map(({ verb, id }) => `${verb} the rule \`${id}\``),
    ...(gate.config && changesConfig ? [`changes \`${CONFIG_PATH}\``] : []),
    ...baselines.paths.map((path) => `raises a count in \`${path}\``),
    ...pull.labels
      .filter((label) => asking.includes(label.toLowerCase()))
      .map((label) => `has the label \`${label}\``),
  ];

  const mayBeLarge = await isLarge(pull, gate, true);
  const faults = [...configProblems, ...rules.problems, ...baselines.problems];
  const unneeded = { required: false, pass: faults.length === 0, reasons, adrs: [], problems: faults };
  if (reasons.length === 0 && !mayBeLarge) return unneeded;

  const linked = await readLinked(pull, config);
  const hasValid = linked.valid.length > 0;
  if (reasons.length === 0) {
    if (!(options.frugal && hasValid) && !(await isLarge(pull, gate))) return unneeded;
    reasons.push(`adds more than ${gate.maxAddedLines} lines of source in business directories`);
  }

  const touched = linked.valid.filter(({ touch }) => touch !== "none").map(({ adr }) => adr);
  const disagreements = hasValid
    ? rules.rules.flatMap((change) => agreementProblems(change, rules.rules, touched))
    : [];
  // A faulty link beside a sound one matters only where the sound one is not enough.
  const all = [
    ...faults,
    ...(hasValid && disagreements.length === 0 ? [] : linked.problems),
    ...disagreements,
  ];
  const problems = [...new Map(all.map((problem) => [problem.message, problem])).values()];
  const missing = linked.hasNoAdr ? { config, rules: rules.rules } : undefined;
  const decided = hasValid ? { config, paths: linked.valid.map(({ adr }) => adr.path) } : undefined;
  return {
    required: true,
    pass: problems.length === 0,
    reasons,
    adrs: linked.paths,
    problems,
    missing,
    decided,
  };
}
