import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { Failure } from "../failure.ts";
import type { Memo } from "../files/memo.ts";
import { emptyTree, readStrictly, type Tree } from "../files/tree.ts";
import { parseYaml, spellingHint, validate } from "../files/yaml.ts";
import { dialects, wholeProject } from "../lang/languages.ts";
import { analysisFrom } from "./analysis.ts";
import { withDocuments } from "./documents.ts";
import { atTop, FIXTURES_FOLDER, globPrefixOf, inHomes, PROJECT_FOLDER, RULES_FOLDER } from "./paths.ts";
import { type Fixtures, type Glob, projectDocument, type Rule, type RuleDocument } from "./rule.ts";
import { schemas } from "./schema.ts";

const isYamlIn = (folder: string, path: string): boolean =>
  path.startsWith(`${folder}/`) && /\.ya?ml$/.test(path);

export const isRulePath = (path: string): boolean =>
  path.endsWith("ml") && (isYamlIn(RULES_FOLDER, atTop(path)) || isYamlIn(PROJECT_FOLDER, path));

export const isFixturesPath = (path: string): boolean =>
  isYamlIn(FIXTURES_FOLDER, atTop(path)) && !path.includes("/__snapshots__/");

/** The one rule of a file. Nothing here loads the engine: `assertCompiles` makes the checks that need it. */
export function parseRule(text: string, path: string): Rule {
  const [rule, ...others] = parseRules(text, path);
  if (!rule) throw new Failure(`${path} holds no rule. A rule needs at least "language" and "rule".`);
  if (others.length === 0) return rule;
  const ids = [rule, ...others].map(({ id }) => id).join(", ");
  throw new Failure(`${path} holds several rules (${ids}). Give each a file of its own.`);
}

/** All the rules of a file: ast-grep lets unrelated ones share it. */
export function parseRules(text: string, path: string): Rule[] {
  const stem = posix.parse(path).name;
  const documents = eachDocument(text, path, (value, place): RuleDocument => {
    if (isYamlIn(PROJECT_FOLDER, path)) return readProjectDocument(value, place, stem);
    if (Object.hasOwn(Object(value), "analyzer"))
      throw new Failure(
        `${place} is a project rule, which only \`check\` runs. It belongs in ${PROJECT_FOLDER}.`,
      );
    const { id, language, severity, message, ...rest } = validate(schemas().rule, value, place);
    return {
      id: id ?? stem,
      dialect: language,
      severity: severity ?? "hint",
      message: message ?? "",
      ...rest,
      ...reachIn(globPrefixOf(path), rest),
    };
  });
  const rules = new Map<string, Rule>();
  for (const document of documents) {
    const family = familyOf(document);
    const hasKin =
      family === stem || documents.some((other) => other !== document && familyOf(other) === family);
    const id = hasKin ? family : document.id;
    const rule = rules.get(id);
    if (rule) rule.documents.push(document);
    else rules.set(id, { id, documents: [document], path });
  }
  return withDistinctIds([...rules.values()]);
}

type Reach = Pick<RuleDocument, "files" | "ignores">;

/** A package's rule is read as one that is confined to the package, so nothing else needs to know of packages. */
function reachIn(prefix: string, { files = ["**"], ignores }: Reach): Reach {
  const rooted = (glob: Glob): Glob =>
    typeof glob === "string" ? prefix + glob : { ...glob, glob: prefix + glob.glob };
  return prefix ? { files: files.map(rooted), ignores: ignores?.map(rooted) } : {};
}

function readProjectDocument(value: unknown, place: string, stem: string): RuleDocument {
  const { id, analyzer, options, severity, message, ...rest } = validate(schemas().projectRule, value, place);
  const document = projectDocument(id ?? stem, analysisFrom(analyzer, options, place));
  return { ...document, severity: severity ?? document.severity, message: message ?? "", ...rest };
}

function familyOf({ id, dialect: { idSuffix } }: RuleDocument): string {
  return idSuffix && id.endsWith(idSuffix) ? id.slice(0, -idSuffix.length) : id;
}

/** Path → the rules of that file, for the files that were read ahead. */
export type RulesAhead = ReadonlyMap<string, Rule[]>;

/** The installed rules, by id. */
export async function readRules(tree: Tree, memo?: Memo, ahead?: RulesAhead): Promise<Rule[]> {
  const rules = await readAll(tree, isRulePath, (path) => ahead?.get(path) ?? readRuleFile(tree, path, memo));
  return withDistinctIds(rules).sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Reads the rules in the usual folder on disk while git still lists the files. What is wrong, `readRules` will say. */
export async function readRulesAhead(root: string, memo?: Memo): Promise<RulesAhead> {
  const disk: Tree = { ...emptyTree, read: async (path) => readFileSync(`${root}/${path}`) };
  const ahead = new Map<string, Rule[]>();
  try {
    for (const entry of readdirSync(`${root}/${RULES_FOLDER}`, { withFileTypes: true })) {
      const path = `${RULES_FOLDER}/${entry.name}`;
      if (entry.isFile() && isRulePath(path)) ahead.set(path, await readRuleFile(disk, path, memo));
    }
  } catch {}
  return ahead;
}

async function readRuleFile(tree: Tree, path: string, memo: Memo | undefined): Promise<Rule[]> {
  const text = (await readStrictly(tree, path)) ?? "";
  const slot = memo?.slot<Rule[]>([path], text);
  if (slot?.kept) return slot.kept[0].map(withOwnDialects);
  const parsed = parseRules(text, path);
  slot?.keep(parsed);
  return parsed;
}

/** Dialects are compared by identity, which JSON does not keep. */
export function withOwnDialects(rule: Rule): Rule {
  return withDocuments({ rule }, (document) => ({
    ...document,
    dialect:
      [...dialects, ...wholeProject.dialects].find(({ name }) => name === document.dialect.name) ??
      document.dialect,
  })).rule;
}

/** The rule that a person named, by its id or by that of one of its documents. */
export function ruleNamed(rules: readonly Rule[], id: string): Rule {
  const rule = rules.find((each) => each.id === id || each.documents.some((document) => document.id === id));
  if (rule) return rule;
  throw new Failure(unknownId(rules, id));
}

export function unknownId(rules: readonly Rule[], id: string): string {
  const known = rules.flatMap(({ documents }) => documents.map((document) => document.id));
  return `No rule has the id "${id}". ${known.length > 0 ? spellingHint(id, known) : "No rules are installed."}`;
}

function withDistinctIds(rules: Rule[]): Rule[] {
  const owners = new Map<string, Rule>();
  for (const rule of rules) {
    const ids = rule.documents.map(({ id }) => id);
    for (const id of ids.includes(rule.id) ? ids : [rule.id, ...ids]) {
      const owner = owners.get(id);
      if (owner) {
        const where = owner.path === rule.path ? "twice" : `which ${owner.path} has too`;
        throw new Failure(`${rule.path} has the id "${id}", ${where}. Rename one of them.`);
      }
      owners.set(id, rule);
    }
  }
  return rules;
}

export function parseFixtures(text: string, path: string): Fixtures[] {
  return eachDocument(text, path, (value, place) => {
    const {
      id,
      valid = [],
      invalid = [],
      fixes,
      resolved,
      projects,
    } = validate(schemas().fixtures, value, place);
    return {
      id,
      valid,
      invalid,
      ...(fixes && { fixes }),
      ...(resolved && { resolved }),
      ...(projects && { projects }),
    };
  });
}

/** Every fixture document. Its id is that of a rule document, such as `<id>-tsx`. */
export function readFixtures(tree: Tree): Promise<Fixtures[]> {
  return readAll(tree, isFixturesPath, async (path) =>
    parseFixtures((await readStrictly(tree, path)) ?? "", path),
  );
}

function eachDocument<Value>(
  text: string,
  path: string,
  read: (value: unknown, place: string) => Value,
): Value[] {
  const values = parseYaml(text, path);
  return values.map((value, index) =>
    read(value, values.length > 1 ? `${path} (document ${index + 1})` : path),
  );
}

async function readAll<Value>(
  tree: Tree,
  isWanted: (path: string) => boolean,
  read: (path: string) => Value[] | Promise<Value[]>,
): Promise<Value[]> {
  const values: Value[] = [];
  for (const path of inHomes(await tree.paths()).filter(isWanted)) values.push(...(await read(path)));
  return values;
}
