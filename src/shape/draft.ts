import { compileProblem, findAll, parse } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import type { NeededImport } from "../lang/import-edits.ts";
import type { Dialect } from "../lang/language.ts";
import type { Matcher } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Api, Candidate, Nature, Rejection, SourceName } from "../rule/candidate.ts";
import type { Fixtures, RuleDocument } from "../rule/rule.ts";
import type { Samples } from "./samples.ts";

/** A rule as a shape writes it: once, for all the dialects of its language. */
export interface Draft {
  id: string;
  title: string;
  problem: string;
  message: string;
  matcher: Matcher;
  conforming?: Matcher;
  fix?: { template: string; transform?: Record<string, unknown>; imports?: NeededImport[] };
  /** Offers. Those that do not parse, or that the rule judges otherwise, are left out. */
  samples: Samples;
  blindSpots: string[];
  apis: Api[];
}

const IN_TEST = "is-in-test";

export function candidateOfDraft(
  syntax: Syntax,
  draft: Draft,
  source: SourceName,
  nature: Nature,
): Candidate | Rejection {
  const { id, title, problem, blindSpots, apis, fix } = draft;
  const plain = tidied(outsideTests(syntax, draft.matcher));
  const { rule: query } = plain;
  // A fix that keeps the match whole reads it as `$CALL`.
  const whole = query.pattern ? { all: [query, { pattern: "$CALL" }] } : { ...query, pattern: "$CALL" };
  const matcher = JSON.stringify(fix ?? "").includes("$CALL") ? { ...plain, rule: whole } : plain;
  const documents: RuleDocument[] = [];
  const fixtures: Fixtures[] = [];
  const conforming: Record<string, Matcher> = {};
  let reason = "The rule that the edits suggest does not fire on them.";
  for (const dialect of syntax.language.dialects) {
    const trouble = compileProblem(dialect, matcher);
    if (trouble) reason = `The edits give no pattern that compiles: ${trouble}`;
    const own = trouble ? undefined : fixturesFor(syntax, dialect, matcher, draft.samples);
    if (!own) continue;

    fixtures.push({ id: id + dialect.idSuffix, ...own });
    documents.push({
      id: id + dialect.idSuffix,
      dialect,
      severity: "warning",
      // A message may name metavariables, so a sign from the code must not pass for one.
      message: draft.message.replace(/\$(?=[A-Z_$])/g, "$\u200b"),
      ...matcher,
      ...(fix && { fix: fix.template, ...(fix.transform && { transform: fix.transform }) }),
      ...(fix?.imports?.length && { metadata: { imports: fix.imports } }),
    });
    const right = draft.conforming && tidied(outsideTests(syntax, draft.conforming));
    if (right && !compileProblem(dialect, right)) conforming[dialect.name] = right;
  }
  const [first, ...others] = documents;
  if (!first) return { id, reason };
  const rule = { id, documents: [first, ...others] satisfies [RuleDocument, ...RuleDocument[]] };
  return {
    source,
    nature,
    rule,
    fixtures,
    title,
    problem,
    blindSpots,
    apis,
    ...(draft.conforming && { conforming }),
  };
}

function outsideTests({ inlineTests }: Syntax, matcher: Matcher): Matcher {
  if (!inlineTests) return matcher;
  const clause = { not: { matches: IN_TEST } };
  const { rule } = matcher;
  return {
    ...matcher,
    rule: rule.not ? { all: [rule, clause] } : { ...rule, ...clause },
    utils: { ...matcher.utils, [IN_TEST]: inlineTests.query },
  };
}

/** Without empty sections, and without the utils that nothing refers to. */
function tidied({ rule, utils = {}, constraints = {} }: Matcher): Matcher {
  const used: NonNullable<Matcher["utils"]> = {};
  const visit = (value: unknown): void => {
    for (const [, name = ""] of JSON.stringify(value).matchAll(/"matches":"([^"]+)"/g)) {
      const util = utils[name];
      if (!util || used[name]) continue;
      used[name] = util;
      visit(util);
    }
  };
  visit(rule);
  return {
    rule,
    ...(Object.keys(constraints).length > 0 && { constraints }),
    ...(Object.keys(used).length > 0 && { utils: used }),
  };
}

function fixturesFor(
  { inlineTests }: Syntax,
  dialect: Dialect,
  matcher: Matcher,
  samples: Samples,
): Samples | undefined {
  const keep = (codes: readonly string[], fires: boolean): string[] =>
    [...new Set(codes)].filter((code) => {
      const root = parse(dialect, code);
      return countSyntaxErrors(root) === 0 && findAll(root, matcher).length > 0 === fires;
    });
  const invalid = keep(samples.invalid, true);
  const valid = keep(
    [...samples.valid, ...(inlineTests && invalid[0] ? [inlineTests.sample(invalid[0])] : [])],
    false,
  );
  return invalid.length > 0 && valid.length > 0 ? { valid, invalid } : undefined;
}
