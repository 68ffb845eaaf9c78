import type { Language } from "../../lang/language.ts";
import type { Matcher, Query } from "../../lang/query.ts";
import type { Equivalent } from "../../linters/equivalent.ts";
import type { Candidate, Nature } from "../../rule/candidate.ts";
import type { Fixtures, NeededImport, RuleDocument } from "../../rule/rule.ts";

/** A well-known mistake. One matcher serves every dialect of its language. */
export interface Entry extends Omit<Fixtures, "id"> {
  id: string;
  language: Language;
  nature: Nature;
  title: string;
  problem: string;
  /** Says what to write instead. */
  message: string;
  blindSpots: string[];
  matcher: Matcher;
  fix?: string;
  /** What the fix needs. */
  imports?: NeededImport[];
  conforming?: Matcher;
  /** Rules of other linters that report all that this one does. */
  equivalents?: Equivalent[];
  /** More invalid fixtures, in syntax that only these dialects have. */
  invalidIn?: { dialects: string[]; code: string }[];
}

export function candidateOfEntry(entry: Entry): Candidate {
  const { id, language, nature, title, problem, blindSpots, conforming, fix, imports, fixes } = entry;
  const [first, ...others] = language.dialects;
  const documentOf = (dialect: RuleDocument["dialect"]): RuleDocument => ({
    id: id + dialect.idSuffix,
    dialect,
    severity: nature === "bug" ? "error" : "warning",
    message: entry.message,
    note: problem,
    ...withUsedUtils(entry.matcher),
    ...(fix && { fix }),
    ...(imports && { metadata: { imports } }),
  });
  return {
    source: "catalogue",
    nature,
    rule: { id, documents: [documentOf(first), ...others.map(documentOf)] },
    fixtures: language.dialects.map(({ name, idSuffix }) => ({
      id: id + idSuffix,
      valid: entry.valid,
      invalid: [
        ...entry.invalid,
        ...(entry.invalidIn ?? []).filter(({ dialects }) => dialects.includes(name)).map(({ code }) => code),
      ],
      ...(fixes && { fixes }),
    })),
    title,
    problem,
    blindSpots,
    ...(conforming && {
      conforming: Object.fromEntries(language.dialects.map(({ name }) => [name, withUsedUtils(conforming)])),
    }),
    // The names are the standard library's, or the rule itself asks for their import.
    apis: [],
  };
}

/** Entries share sets of utils. A rule keeps those that it reaches, in the order in which a reader meets them. */
function withUsedUtils({ utils = {}, ...matcher }: Matcher): Matcher {
  const used: Record<string, Query> = {};
  const visit = (value: unknown): void => {
    for (const [, name = ""] of JSON.stringify(value).matchAll(/"matches":"([\w-]+)"/g)) {
      const util = utils[name];
      if (!util || name in used) continue;
      used[name] = util;
      visit(util);
    }
  };
  visit(matcher);
  return Object.keys(used).length > 0 ? { ...matcher, utils: used } : matcher;
}
