import { Option } from "commander";
import { SEVERITIES } from "../rule/rule.ts";
import { addCommand, type Register, repeated, wholeNumber } from "./command.ts";
import type { NewFlags } from "./new-run.ts";

const TEMPLATES = `
Templates:
  forbidden-import      --module NAME...
  dependency-direction  --from FOLDER... --to FOLDER...
  max-parameters        [--max 5]
  max-nesting           [--max 4]
  max-function-length   [--max 60]
  max-file-length       [--max 500]
  undocumented-api
  naming                --kind KIND [--style STYLE | --match REGEX [--example NAME]]
  allowed-values        --resource TYPE --attribute NAME --values-from FILE [--enum NAME]

Templates of project rules, which need no --lang:
  readme-required         --files GLOB...
  max-exports             [--max 20]
  near-duplicates
  graphql-required-field  [--field id] [--schema GLOB...]
  graphql-deprecated      [--schema GLOB...]`;

export const scaffold: Register = (program, log) => {
  addCommand(program, "new <id>", "write a rule, its fixtures and an ADR draft")
    .option("--lang <language>", "the rule's language")
    .option("--bad <code>", "code with the mistake (repeatable)", repeated)
    .option("--good <code>", "the same code, put right (one for each --bad)", repeated)
    .addOption(
      new Option("--from-commit <revision>", "generalise the fix in a commit").conflicts(["bad", "good"]),
    )
    .option(
      "--pick <number>",
      "with --from-commit: which of the commit's rules (default: the best)",
      wholeNumber(1),
    )
    .addOption(new Option("--template <name>", "fill in a template").conflicts(["bad", "good", "fromCommit"]))
    .option("--module <name>", "a module that must not be imported (repeatable)", repeated)
    .option("--from <folder>", "a folder whose imports are limited (repeatable)", repeated)
    .option("--to <folder>", "a folder that it must not import (repeatable)", repeated)
    .option("--max <number>", "the limit", wholeNumber(1))
    .option("--kind <kind>", "what is named, such as function, type or variable")
    .option("--style <style>", "camelCase, PascalCase, MixedCaps, snake_case or UPPER_CASE")
    .addOption(new Option("--match <regex>", "what a name must match").conflicts("style"))
    .option("--example <name>", "a name that matches it")
    .option("--resource <type>", "a type of Terraform resource")
    .option("--attribute <name>", "its attribute, or BLOCK.NAME for one in a nested block")
    .option("--values-from <file>", "a list of values, or an API model with an enum")
    .option("--enum <name>", "which enum of the model (default: the one named like the attribute)")
    .option("--field <name>", "the GraphQL field that must be selected")
    .option("--schema <glob>", "the GraphQL schema's files (repeatable; default: found by itself)", repeated)
    .addOption(
      new Option("--severity <level>", "how grave a finding is").choices(SEVERITIES).default("error"),
    )
    .option("--message <text>", "what a finding says")
    .option("--files <glob>", "only these files (repeatable)", repeated)
    .option("--ignores <glob>", "not these files (repeatable)", repeated)
    .option("--no-baseline", "let today's findings count as new")
    .option("--dry-run", "print the files and write nothing")
    .addHelpText("after", TEMPLATES)
    .action(async (id: string, flags: NewFlags) => {
      const { runNew } = await import("./new-run.ts");
      await runNew(id, flags, log);
    });
};
