import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { attempt, Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { isRulePath, parseRules } from "../rule/read.ts";
import { isInForce, type Rule, type RuleDocument } from "../rule/rule.ts";
import { filterProblem, filtersOf } from "../rule/where.ts";
import { documentProblem } from "../scan/compile.ts";
import type { Problem, PullRequest } from "./pull.ts";

/** What decides whether a rule reports a piece of code. Its wording, its fix and its link decide nothing. */
const ASPECTS = {
  severity: ({ severity }) => severity,
  match: (document) => {
    const { rule, utils = {}, constraints = {}, metadata = {} } = document;
    const filters = filtersOf(document).map(({ variable, types, qualities }) => [
      variable,
      new Set(types),
      new Set(qualities),
    ]);
    // Under `resolve`, any other value is a person's own note.
    return [
      { rule, utils, constraints },
      new Set(filters),
      filterProblem(document),
      typeof metadata.resolve === "object" && metadata.resolve,
    ];
  },
  options: ({ analysis }) => analysis,
  reach: ({ files, ignores, metadata }) => [
    files && new Set(files),
    new Set(ignores),
    metadata?.suppressible ?? true,
  ],
} satisfies Record<string, (document: RuleDocument) => unknown>;

export interface RuleChange {
  id: string;
  verb: "adds" | "changes" | "switches off" | "removes";
  /** The rule on the base, and after the merge, where it is there and can be read. */
  before: Rule | undefined;
  rule: Rule | undefined;
  /** The names of the aspects that differ. */
  aspects: string[];
}

/** By id. A file that cannot be read stands under its name, without a rule. */
export type Rules = Map<string, Rule | undefined>;

/** The rules whose findings the merge would change, and what is broken in the rule files that it touches. */
export async function ruleChanges(pull: PullRequest): Promise<{ rules: RuleChange[]; problems: Problem[] }> {
  const old = await rulesIn(
    pull.base,
    pull.changes.flatMap(({ from }) => from ?? []),
  );
  const now = await rulesIn(
    pull.head,
    pull.changes.map(({ path }) => path),
  );
  const problems = now.problems;
  const rules = [...new Set([...old.rules.keys(), ...now.rules.keys()])]
    .sort()
    .flatMap((id): RuleChange[] => {
      const [before, written] = [old.rules.get(id), now.rules.get(id)];
      const cause = written?.documents.map(documentProblem).find(Boolean);
      if (cause) problems.push({ code: "invalid-rule", message: `The rule \`${id}\` cannot run: ${cause}` });
      const rule = cause ? undefined : written;
      const aspects = Object.entries(ASPECTS)
        .filter(([, of]) => !isDeepStrictEqual(effectOf(before, of), effectOf(written, of)))
        .map(([name]) => name);
      const isUnread = (old.rules.has(id) && !before) || (now.rules.has(id) && !written);
      if (aspects.length === 0 && !isUnread) return [];
      const isOff = rule !== undefined && !isInForce(rule);
      const verb = !now.rules.has(id)
        ? "removes"
        : isOff
          ? "switches off"
          : old.rules.has(id)
            ? "changes"
            : "adds";
      return [{ id, verb, before, rule, aspects }];
    });
  return { rules, problems };
}

function effectOf(rule: Rule | undefined, aspect: (document: RuleDocument) => unknown): Map<string, unknown> {
  const running = rule?.documents.filter(({ severity }) => severity !== "off") ?? [];
  return new Map(running.map((document) => [`${document.id} ${document.dialect.name}`, aspect(document)]));
}

export function isRetired({ verb }: RuleChange): boolean {
  return verb === "removes" || verb === "switches off";
}

/** The path in `metadata.adr`. */
export function adrLinkOf(rule: Rule | undefined): string | undefined {
  const link = rule?.documents.map(({ metadata }) => metadata?.adr).find(Boolean);
  return link && posix.normalize(link);
}

/** The rules in those of `paths` that are rule files. A broken file is a problem; one that cannot be fetched throws. */
export async function rulesIn(
  tree: Tree,
  paths: readonly string[],
): Promise<{ rules: Rules; problems: Problem[] }> {
  const rules: Rules = new Map();
  const problems: Problem[] = [];
  for (const path of paths.filter(isRulePath)) {
    const text = (await readText(tree, path)) ?? "";
    const parsed = attempt(() => parseRules(text, path));
    if (parsed instanceof Failure) {
      rules.set(posix.parse(path).name, undefined);
      problems.push({ code: "invalid-rule", message: parsed.message });
      continue;
    }
    for (const rule of parsed) {
      const twin = rules.get(rule.id)?.path;
      const message = `${path} has the id "${rule.id}", which ${twin} has too. Rename one of them.`;
      if (twin) problems.push({ code: "invalid-rule", message });
      rules.set(rule.id, rule);
    }
  }
  return { rules, problems };
}
