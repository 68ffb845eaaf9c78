import { existsSync, readdirSync, readFileSync } from "node:fs";
import { z } from "zod";
import type { Memo } from "../../files/memo.ts";
import { cataloguePath } from "../../files/shipped.ts";
import { keys, parseYaml, validate } from "../../files/yaml.ts";
import type { Language } from "../../lang/language.ts";
import type { Matcher, Query } from "../../lang/query.ts";
import { isSideCode } from "../../lang/roles.ts";
import type { Candidate } from "../../rule/candidate.ts";
import { parseRule, withOwnDialects } from "../../rule/read.ts";
import type { RuleDocument } from "../../rule/rule.ts";
import { schemas } from "../../rule/schema.ts";

/** A public commit that fixed the entry's bug, and a file in which it did. */
const publicFixSchema = keys({
  repo: z.string().regex(/^[\w.-]+\/[\w.-]+$/, "must be OWNER/NAME"),
  commit: z.string().regex(/^[0-9a-f]{40}$/, "must be a full commit id"),
  path: z.string(),
});

export interface Entry extends Candidate {
  publicFix: z.infer<typeof publicFixSchema>;
  /** A regex for code that takes the harm away in the whole program, such as a default timeout. */
  mootWith?: string;
}

/** The part of `metadata` that describes an entry. The rest stays in the rule that is proposed. */
const aboutSchema = z.looseObject({
  title: z.string(),
  blindSpots: z.array(z.string()),
  fixedIn: publicFixSchema,
  mootWith: z.string().optional(),
  minor: z.boolean().optional(),
  conforming: keys({
    rule: schemas().query,
    utils: z.record(z.string(), schemas().query).optional(),
  }).optional(),
});

/** A document of fixtures may be for the dialects that have its syntax. */
const casesSchema = z.intersection(
  schemas().fixtures,
  z.object({ dialects: z.array(z.string()).optional() }),
);

/** The entries of one language, read from `catalogue/`. */
export function entriesOf(language: Language, memo?: Memo): Entry[] {
  const folder = cataloguePath(`rules/${language.id}`);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".yml")) : [];
  return names.sort().map((name) => {
    const id = name.replace(/\.yml$/, "");
    const [rule, test] = [
      fileAt(`rules/${language.id}/${name}`),
      fileAt(`tests/${language.id}/${id}-test.yml`),
    ];
    const read = (): Entry => readEntry(language, id, rule, test);
    const entry = memo?.now(["entry", id, rule.text, test.text], read) ?? read();
    return { ...entry, rule: withOwnDialects(entry.rule) };
  });
}

/** Whether the production code, given by path, makes the entry needless. A script's settings end with the script. */
export function isMoot({ mootWith }: Entry, sources: ReadonlyMap<string, string>): boolean {
  if (!mootWith) return false;
  const sign = new RegExp(mootWith);
  return [...sources].some(([path, text]) => sign.test(text) && !isSideCode(path));
}

interface File {
  path: string;
  text: string;
}

function fileAt(name: string): File {
  const path = cataloguePath(name);
  return { path, text: readFileSync(path, "utf8") };
}

/** One rule and one set of fixtures serve every dialect of the language. */
function readEntry({ dialects }: Language, id: string, rule: File, test: File): Entry {
  const [written] = parseRule(rule.text, rule.path).documents;
  const { title, blindSpots, fixedIn, minor, mootWith, conforming, ...metadata } = validate(
    aboutSchema,
    written.metadata,
    rule.path,
  );
  const cases = parseYaml(test.text, test.path).map((value) => validate(casesSchema, value, test.path));
  const documentOf = (dialect: RuleDocument["dialect"]): RuleDocument => ({
    ...written,
    id: id + dialect.idSuffix,
    dialect,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
  });
  const [first, ...others] = dialects;
  return {
    source: "catalogue",
    nature: written.severity === "error" ? "bug" : "convention",
    rule: { id, documents: [documentOf(first), ...others.map(documentOf)] },
    fixtures: dialects.map(({ name, idSuffix }) => {
      const own = cases.filter((each) => each.dialects?.includes(name) ?? true);
      const fixes = own.flatMap((each) => each.fixes ?? []);
      const resolved = own.find((each) => each.resolved)?.resolved;
      return {
        id: id + idSuffix,
        valid: own.flatMap(({ valid = [] }) => valid),
        invalid: own.flatMap(({ invalid = [] }) => invalid),
        ...(fixes.length > 0 && { fixes }),
        ...(resolved && { resolved }),
      };
    }),
    title,
    problem: written.note ?? "",
    blindSpots,
    publicFix: fixedIn,
    ...(mootWith && { mootWith }),
    ...(minor && { isMinor: true }),
    ...(conforming && {
      conforming: Object.fromEntries(
        dialects.map(({ name }) => [name, withUtils(conforming, written.utils)]),
      ),
    }),
    // The names are the standard library's, or the rule itself asks for their import.
    apis: [],
  };
}

/** The matcher with its own utils, and with those of the entry's rule that it reaches. */
function withUtils({ rule, utils: own }: Matcher, shared: Matcher["utils"]): Matcher {
  const all = { ...shared, ...own };
  const utils: Record<string, Query> = {};
  const visit = (query: Query): void => {
    for (const [, name = ""] of JSON.stringify(query).matchAll(/"matches":"([\w-]+)"/g)) {
      const util = all[name];
      if (!util || name in utils) continue;
      utils[name] = util;
      visit(util);
    }
  };
  visit(rule);
  return Object.keys(utils).length > 0 ? { rule, utils } : { rule };
}
