import type { Dialect } from "../lang/language.ts";
import type { Query, Relation } from "../lang/query.ts";
import { loosenedCounts, loosenedNames } from "./loosen.ts";

/** One small change to a query. */
export interface Mutation {
  description: string;
  query: Relation;
  /** Whether the whole rule then matches more, not less. */
  widens: boolean;
}

/** Where a query stands in its rule. */
export interface Position {
  dialect: Dialect;
  path: string;
  /** False under an odd number of `not`s. */
  isPositive: boolean;
  /** Whether it describes the matched node itself, not one around or within it. */
  isSubject: boolean;
  /** Whether dropping it whole is a mutation already, which making it match anything would repeat. */
  isDroppable: boolean;
}

const RELATIONS = ["inside", "has", "follows", "precedes"] as const;
const CLAUSES = [...RELATIONS, "not", "matches", "regex", "nthChild"] as const;
const ANYTHING = "^";

const clauseCount = ({ stopBy: _, field: __, ...clauses }: Relation): number =>
  Object.values(clauses).filter((clause) => clause !== undefined).length;

/** A named util is one unit: `matches` may be dropped, but what it names is left alone. */
export function mutationsOf(query: Relation, position: Position): Mutation[] {
  return [
    ...droppedClauses(query, position),
    ...loosenedText(query, position),
    ...inList(query, "all", position),
    ...inList(query, "any", position),
    ...inClauses(query, position),
  ];
}

function droppedClauses(query: Relation, { path, isPositive }: Position): Mutation[] {
  if (clauseCount(query) === 1) return [];
  return CLAUSES.filter((key) => query[key] !== undefined && !(key === "regex" && isShortcut(query))).map(
    (key) => {
      const { [key]: dropped, ...rest } = query;
      return { description: `drop ${path}.${key} (${brief(dropped)})`, query: rest, widens: isPositive };
    },
  );
}

/** A word that the other clauses spell out too only saves time, so no fixture could miss it. */
function isShortcut({ regex = "", pattern, has, all, any }: Relation): boolean {
  return /^\w+$/.test(regex) && wordsIn([pattern, has, all, any]).includes(regex);
}

function wordsIn(value: unknown): string[] {
  if (typeof value === "string") return value.split(/\W+/);
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    /^(\d+|pattern|context|regex|has|all|any)$/.test(key) ? wordsIn(child) : [],
  );
}

function loosenedText(query: Relation, position: Position): Mutation[] {
  const { dialect, path, isPositive: widens, isSubject, isDroppable } = position;
  const { pattern, ...rest } = query;
  const isAlone = clauseCount(query) === 1;
  if (pattern === undefined) {
    if (query.regex === undefined || !isAlone || isDroppable) return [];
    const description = `let ${path}.regex (${brief(query.regex)}) match anything`;
    return [{ description, query: { ...query, regex: ANYTHING }, widens }];
  }
  const names = loosenedNames(dialect, pattern)
    .filter(({ subject }) => !(isAlone && isDroppable && subject === pattern))
    .map(({ subject, patterns }) => ({
      description: `let any name stand for ${subject} in ${path}.pattern`,
      query: { ...query, pattern: patterns[0] },
      widens,
    }));
  const counts = (isSubject ? loosenedCounts(dialect, pattern) : []).map(({ subject, patterns }) => {
    const any = [pattern, ...patterns].map((each) => ({ pattern: each }));
    return {
      description: `let ${brief(subject)} take any number of arguments in ${path}.pattern`,
      query: { ...rest, all: [{ any }, ...(rest.all ?? [])] },
      widens,
    };
  });
  return [...names, ...counts];
}

function inList(query: Relation, key: "all" | "any", position: Position): Mutation[] {
  const { [key]: members = [], ...rest } = query;
  const mayDrop = members.length > 1 || (key === "all" && clauseCount(rest) > 0);
  return members.flatMap((member, index) => {
    const path = `${position.path}.${key}[${index + 1}]`;
    const others = members.toSpliced(index, 1);
    const isRedundant =
      others.some((other) => JSON.stringify(other) === JSON.stringify(member)) ||
      (key === "all" && member.kind !== undefined && clauseCount(member) === 1);
    const dropped = {
      description: `drop ${path} (${brief(member)})`,
      query: others.length > 0 ? { ...rest, [key]: others } : rest,
      widens: position.isPositive === (key === "all"),
    };
    const inner = mutationsOf(member, { ...position, path, isDroppable: key === "all" }).map((mutation) => ({
      ...mutation,
      query: { ...query, [key]: members.with(index, mutation.query) },
    }));
    return mayDrop && !isRedundant ? [dropped, ...inner] : inner;
  });
}

function inClauses(query: Relation, position: Position): Mutation[] {
  return [...RELATIONS, "not" as const].flatMap((key) => {
    const clause: Query | undefined = query[key];
    if (!clause) return [];
    const isPositive = position.isPositive !== (key === "not");
    // Under `not`, a clause that matches anything silences the rule, which every invalid fixture notices.
    const isDroppable = key === "not" || (isPositive && clauseCount(query) > 1);
    const path = `${position.path}.${key}`;
    return mutationsOf(clause, { ...position, path, isPositive, isSubject: false, isDroppable }).map(
      (mutation) => ({ ...mutation, query: { ...query, [key]: mutation.query } }),
    );
  });
}

const BRIEF_LENGTH = 60;

/** A clause on one short line. */
export function brief(value: unknown): string {
  const flat = (part: unknown): string => {
    if (Array.isArray(part)) return `[${part.map(flat).join(", ")}]`;
    if (typeof part !== "object" || part === null) return String(part);
    const entries = Object.entries(part).filter(([key, child]) => key !== "stopBy" && child !== undefined);
    return entries.map(([key, child]) => `${key}: ${flat(child)}`).join(", ");
  };
  const characters = [...flat(value).replace(/\s+/g, " ").trim()];
  return characters.slice(0, BRIEF_LENGTH).join("") + (characters.length > BRIEF_LENGTH ? "…" : "");
}
