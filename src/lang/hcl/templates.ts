import { posix } from "node:path";
import { escaped } from "../clauses.ts";
import type { Query } from "../query.ts";
import {
  braced,
  type NameForms,
  oneOf,
  SAME_NAME,
  type Sampled,
  type TemplateForms,
  wayDown,
} from "../templates-forms.ts";
import { otherValues } from "./values.ts";

const block = (type: string): Query => ({ kind: "block", has: { kind: "identifier", regex: `^${type}$` } });

/** A module's `source` is this language's import. */
function sourcesMatching(regex: string, samples: readonly string[]): Sampled {
  const use = (source: string): string => `module "m" {\n  source = "${source}"\n}`;
  return {
    rule: { kind: "attribute", regex: `^source\\s*=\\s*"${regex}([/?].*)?"$`, matches: "in-module" },
    utils: { "in-module": { inside: { inside: block("module") } } },
    invalid: samples.map(use),
    valid: [use(`${samples[0]}x`), `locals {\n  source = "${samples[0]}"\n}`],
  };
}

/** The last label of a block is its name. */
const labelOf = (owner: Query): Query => ({
  kind: "template_literal",
  inside: { kind: "string_lit", precedes: { kind: "block_start" }, inside: owner },
});

const named = (types: string, head: string): NameForms => ({
  query: labelOf(block(types)),
  style: "snake_case",
  sample: (name) => `${head} "${name}" {}`,
});

export const hclTemplates: TemplateForms = {
  starter: {
    rule: { kind: "function_call", has: { kind: "identifier", regex: "^replace_me$" } },
    invalid: ["a = replace_me(1)"],
    valid: ["a = better(1)"],
  },
  imports: (modules) => sourcesMatching(oneOf(modules.map(escaped)), modules),
  crossings: async (all) => ({
    ...sourcesMatching(
      `(\\./)?(\\.\\./)+${oneOf(all.map((crossing) => escaped(wayDown(crossing).join("/"))))}`,
      [...new Set(all.map(({ from, to }) => posix.relative(from, to)))],
    ),
    blindSpots: [SAME_NAME],
  }),
  file: { kind: "config_file", first: "terraform {}", last: "locals {}" },
  nesting: { level: { kind: "block" }, sample: (depth) => braced(depth, "setting", "a = 1", "  ") },
  undocumented: {
    rule: { pattern: "$NAME", matches: "public", not: { matches: "documented" } },
    utils: {
      public: labelOf(block("(variable|output)")),
      documented: {
        inside: {
          precedes: { kind: "body", stopBy: "end", has: { kind: "attribute", regex: "^description\\s*=" } },
        },
      },
    },
    invalid: ['variable "size" {}', 'output "size" {\n  value = 1\n}'],
    valid: ['variable "size" {\n  description = "How many there are."\n}', 'module "size" {}'],
  },
  otherValues,
  names: {
    resource: named("(resource|data)", 'resource "type"'),
    variable: named("variable", "variable"),
    output: named("output", "output"),
    module: named("module", "module"),
  },
};
