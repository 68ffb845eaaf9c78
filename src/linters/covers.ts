import { onceEach } from "../once.ts";
import type { Candidate } from "../rule/candidate.ts";
import { matchesIn } from "../scan/resolve.ts";
import type { IsDeclared } from "./declarations.ts";
import type { Ban } from "./linter.ts";
import {
  isSamePlace,
  matchesOf,
  type Reference,
  type Sample,
  type Span,
  sampleOf,
  spanOf,
  textMatchesOf,
} from "./sample.ts";
import type { Check } from "./table.ts";

/** A check of the table, or a ban from a config. */
type Reporter = Omit<Check, "in"> & Omit<Ban, "of">;

/** A fixture, with the places that the candidate reports in it. */
type Case = Sample & { hits: Span[] };

const MAX_FIXTURES = 6;

/**
 * The reporters that cover the candidate, each with the code that it reports. One must report the first invalid
 * fixture where the candidate does, and be satisfied by its fix, or do so for the next two. Most other invalid
 * fixtures must be reported too.
 */
export function covering<One extends Reporter>(
  { rule, fixtures, apis }: Pick<Candidate, "rule" | "fixtures" | "apis">,
  reporters: readonly One[],
  isDeclared: IsDeclared,
): { reporter: One; code: string }[] {
  const cases = fixtures.find(({ invalid }) => invalid.length > 0);
  const document = rule.documents.find(({ id }) => id === cases?.id);
  if (!cases || !document || reporters.length === 0) return [];
  const read = onceEach((text: string): Case => {
    const sample = sampleOf(document.dialect, text, apis ?? []);
    const matches = matchesIn({ path: "", source: text, root: sample.root }, document);
    return { ...sample, hits: matches.map(({ node }) => spanOf(node)) };
  });
  const invalid = cases.invalid.slice(0, MAX_FIXTURES);
  const others = invalid.slice(1);
  const readFix = onceEach((index: number) =>
    sampleOf(document.dialect, cases.valid[index] ?? "", apis ?? []),
  );
  const isAdviceless = apis?.every(({ role }) => role !== "advised");
  const found = reporters.flatMap((reporter) => {
    const fixed = reporter.fixed ?? reporter.advises;
    const mendedIn = (index: number, asked: RegExp | undefined): string | undefined =>
      mendedReport({ ...reporter, fixed: asked }, read(invalid[index] ?? ""), readFix(index), isDeclared);
    const byOtherFixes = (): string | undefined => {
      if (!fixed || Math.min(invalid.length, cases.valid.length) < 3) return undefined;
      return mendedIn(1, fixed) && mendedIn(2, fixed);
    };
    // The candidate asks for nothing of its own, and the linter reports the very same code, however it was fixed.
    const byBanAlone = (): string | undefined =>
      reporter.advises &&
      isAdviceless &&
      invalid.every((text) => reportsHitItself(reporter, read(text), isDeclared))
        ? mendedIn(0, undefined)
        : undefined;
    const code = mendedIn(0, fixed) ?? byOtherFixes() ?? byBanAlone();
    return code === undefined ? [] : [{ reporter, code }];
  });
  if (found.length === 0) return [];
  // A candidate may ban a family of names that the linter spreads over several rules.
  const family = [...found.map(({ reporter }) => reporter), ...reporters.filter((each) => !each.rule)];
  const missed = others.filter((text) => !family.some((each) => reportAtHit(each, read(text), isDeclared)));
  return missed.length * 2 <= others.length ? found : [];
}

/** The code that is reported before the fix, if the fix is the one that the reporter asks for. */
function mendedReport(
  reporter: Reporter,
  before: Case,
  after: Sample,
  isDeclared: IsDeclared,
): string | undefined {
  const { fixed, keepsCalls, rule } = reporter;
  const growth = (find: (sample: Sample) => unknown[]): number => find(after).length - find(before).length;
  // This is the cheapest test, and most checks end here.
  if (fixed && growth((sample) => textMatchesOf(fixed, sample)) <= 0) return undefined;
  const report = reportAtHit(reporter, before, isDeclared);
  if (!report) return undefined;
  const code = before.text.slice(report.start, report.end);
  // One name of a module may be banned while the fix uses another.
  const isAlike = ({ text }: Sample, { start, end }: Span): boolean =>
    rule !== undefined || text.slice(start, end) === code;
  const isMended =
    growth((sample) => reportsOf(reporter, sample, isDeclared).filter((span) => isAlike(sample, span))) < 0;
  // A rule on how a name is used does not ask for what a fix that drops the name did.
  const needed = keepsCalls
    ? before.references.filter(({ end }) => before.text[end] === "(")
    : rule
      ? usesOf(reporter, before, isDeclared)
      : [];
  const isKept = ({ names: [name] }: Reference): boolean =>
    growth(({ references }) => references.filter(({ names }) => names[0] === name)) >= 0;
  return isMended && needed.filter((use) => holds(report, use)).every(isKept) ? code : undefined;
}

function reportAtHit(reporter: Reporter, sample: Case, isDeclared: IsDeclared): Span | undefined {
  return reportsOf(reporter, sample, isDeclared).find((span) =>
    sample.hits.some((hit) => isSamePlace(sample, span, hit)),
  );
}

/** Whether the report is on the hit's own name or keyword, and not on an argument or on the statement around it. */
function reportsHitItself(reporter: Reporter, sample: Case, isDeclared: IsDeclared): boolean {
  return reportsOf(reporter, sample, isDeclared).some((span) =>
    sample.hits.some((hit) => isCallee(sample, hit, span)),
  );
}

function reportsOf(reporter: Reporter, sample: Sample, isDeclared: IsDeclared): Span[] {
  const { rule, names, declared, text } = reporter;
  if (text) return textMatchesOf(text, sample);
  if (!rule) return usesOf(reporter, sample, isDeclared);
  if (names && usesOf(reporter, sample, isDeclared).length === 0) return [];
  return matchesOf(rule, sample).filter(
    (span) =>
      !(names || declared) || usesOf(reporter, sample, isDeclared).some((use) => isCallee(sample, span, use)),
  );
}

function usesOf({ names, declared, written }: Reporter, sample: Sample, isDeclared: IsDeclared): Reference[] {
  return sample.references.filter(
    (reference) =>
      written?.test(sample.text.slice(reference.start, reference.end)) ||
      reference.names.some((name) => names?.test(name) || (declared && isDeclared(declared, name))),
  );
}

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Whether the reference is what the code calls, and not one of its arguments. */
function isCallee({ text }: Sample, code: Span, reference: Span): boolean {
  const lead = text.slice(code.start, reference.start);
  return holds(code, reference) && lead.split("(").length === lead.split(")").length;
}
