export const PREFIX = "/linter-miner";

/** A command's name → what follows it, and what it does. */
export const USAGE = {
  ignore: ["<glob>", "Leaves these files out of the rule"],
  severity: ["<level>", "Sets `error`, `warning`, `info` or `hint`"],
  allow: [
    "",
    "With a code block below it that is a false report: narrows the rule, and keeps the block as a fixture",
  ],
  revise: ["<what>", "Has the model change the rule, where one is set up"],
  reject: ["<reason>", "Closes the proposal for good"],
} as const;

export const commandTable = [
  "| Comment | What it does |",
  "| --- | --- |",
  ...Object.entries(USAGE).map(
    ([name, [rest, does]]) => `| \`${`${PREFIX} ${name} ${rest}`.trim()}\` | ${does} |`,
  ),
].join("\n");
