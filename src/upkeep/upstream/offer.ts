import { isReadable, readAdr } from "../../adr/read.ts";
import { adrsOf } from "../../check/adrs.ts";
import { assertRulesReadable } from "../../check/gaps.ts";
import { failuresOf } from "../../check/test.ts";
import { type Config, parseConfig, readConfig } from "../../config/config.ts";
import { attemptAsync, Failure } from "../../failure.ts";
import { readStrictly, readText, type Tree } from "../../files/tree.ts";
import { type Address, labelOf } from "../../git/address.ts";
import { withForeignCommit } from "../../git/foreign.ts";
import type { Access } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import type { CommitTree } from "../../git/trees.ts";
import { groupBy } from "../../group.ts";
import { documentTexts } from "../../rule/edit.ts";
import { HOME } from "../../rule/paths.ts";
import { isFixturesPath, isRulePath, parseFixtures, parseRule, readRules } from "../../rule/read.ts";
import type { Rule } from "../../rule/rule.ts";
import { assertCompiles } from "../../scan/compile.ts";
import { examplesShown } from "../decision.ts";
import { type Copy, PLAIN_ID } from "./record.ts";

const MAX_FILES = 5000;

export interface Offered extends Copy {
  parsed: Rule;
  /** The path of its ADR over there, or a URL. */
  adr: string | undefined;
  /** The examples in that ADR, by the id of the rule's document. */
  shown: Map<string, { flagged: readonly string[]; allowed: readonly string[] }>;
}

/** The rules at the top of another repository. */
export interface Offer extends Pick<Address, "url" | "ref"> {
  commit: string;
  rules: Offered[];
}

/** Fails unless every rule there compiles and passes its fixtures, since one that cannot be read would seem removed. */
export function fetchOffer(repository: Repository, address: Address, access?: Access): Promise<Offer> {
  const read = async (tree: CommitTree): Promise<Offer> => {
    const rules = await attemptAsync(() => offeredIn(tree));
    if (!(rules instanceof Failure))
      return { url: address.url, ref: address.ref, commit: tree.commit, rules };
    throw new Failure(
      `The rules of ${labelOf(address)} cannot be used, and must be mended there. ${rules.message}`,
    );
  };
  return withForeignCommit(repository, address, read, access);
}

async function offeredIn(whole: CommitTree): Promise<Offered[]> {
  const isOwn = (path: string): boolean => `${path}/`.startsWith(`${HOME}/`);
  const paths = (await whole.paths()).filter(
    (path) => isOwn(path) && (isRulePath(path) || isFixturesPath(path)),
  );
  if (paths.length > MAX_FILES)
    throw new Failure(`It has more than ${MAX_FILES} files of rules and fixtures.`);
  const gaps = new Map([...((await whole.gaps?.()) ?? [])].filter(([path]) => isOwn(path)));
  const tree: Tree = { paths: async () => paths, read: whole.read, gaps: async () => gaps };
  await assertRulesReadable(tree);
  const rules = await readRules(tree);
  const parts: { path: string; id: string; source: string }[] = [];
  for (const path of paths) {
    const text = ((await readStrictly(tree, path)) ?? "").replace(/\r\n?/g, "\n");
    if (isFixturesPath(path)) parseFixtures(text, path);
    parts.push(...documentTexts(text, path).map((part) => ({ ...part, path })));
  }
  const byId = groupBy(parts, ({ id }) => id);
  const textOf = ({ documents }: Rule, isWanted: (path: string) => boolean): string =>
    documents
      .flatMap(({ id }) => byId.get(id) ?? [])
      .flatMap(({ path, source }) => (isWanted(path) ? source : []))
      .join("---\n");

  // Their config says only where their ADRs are, and may be of another release.
  const theirs = await attemptAsync(() => readConfig(whole));
  const config = theirs instanceof Failure ? parseConfig("") : theirs;
  const adrs = await adrsOf({ tree: whole, config }, rules);
  const offered: Offered[] = [];
  for (const parsed of rules) {
    const { id, path = id } = parsed;
    if (!PLAIN_ID.test(id))
      throw new Failure(`${path} has the id "${id}". Use up to 100 letters, digits, hyphens and dots.`);
    const copy = { id, rule: textOf(parsed, isRulePath), tests: textOf(parsed, isFixturesPath) };
    await soundRule(copy, path);
    const adr = adrs.get(id);
    offered.push({ ...copy, parsed, adr, shown: await shownIn(whole, config, parsed, adr) });
  }
  return offered;
}

/** The rule in these texts. Fails unless it has this id, compiles and passes the fixtures. */
export async function soundRule({ id, rule: text, tests }: Copy, path: string): Promise<Rule> {
  const rule = parseRule(text, path);
  if (rule.id !== id) throw new Failure(`${path} does not hold the rule ${id}.`);
  assertCompiles(rule);
  const fixtures = parseFixtures(tests, `The fixtures of ${id}`);
  const stray = fixtures.find((each) => !rule.documents.some((document) => document.id === each.id));
  if (stray) throw new Failure(`The fixtures of ${stray.id} would belong to no rule.`);
  const [failure] = await failuresOf(rule, fixtures);
  if (failure)
    throw new Failure(`${id} fails its ${failure.list} fixture ${failure.number}: ${failure.reason}.`);
  return rule;
}

async function shownIn(tree: Tree, config: Config, rule: Rule, path = ""): Promise<Offered["shown"]> {
  const text = await readText(tree, path);
  const adr = text !== undefined && isReadable(text) ? readAdr(text, path, config.adr) : undefined;
  return new Map(rule.documents.map((document) => [document.id, examplesShown(adr, document)]));
}
