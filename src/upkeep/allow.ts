import { narrow, type Texts, withAllowed } from "../bot/commands/narrow.ts";
import { openProject, type Project, scanToday, typesIn } from "../check/project.ts";
import type { Node } from "../engine/engine.ts";
import { attemptAsync, Failure } from "../failure.ts";
import { type FileWrite, readText, withWrites } from "../files/tree.ts";
import { declaredIn } from "../history/words.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Exception } from "../learn/allow.ts";
import type { Miner } from "../mine/miner.ts";
import type { Proposal } from "../mine/proposal.ts";
import type { Rejection } from "../rule/candidate.ts";
import { withAdr } from "../rule/edit.ts";
import { baselinePathOf, fixturesPathOf, rulePath } from "../rule/paths.ts";
import { parseRules, readFixtures } from "../rule/read.ts";
import { type Fixtures, isProjectRule, type Rule } from "../rule/rule.ts";
import { formatRule } from "../rule/write.ts";
import type { Finding } from "../scan/finding.ts";
import { piecesOf } from "../scan/pieces.ts";
import { matchesIn } from "../scan/resolve.ts";
import { scannerOf } from "../scan/scanner.ts";
import { prunings } from "./chores.ts";
import { type Decided, examplesShown, recordDecision, ruleAdr } from "./decision.ts";
import { exceptionsAround } from "./false-report.ts";
import { fixtureFiles, sourceOf } from "./rule-files.ts";

export interface Allowed extends Decided {
  sentence: string;
  /** Today's findings that the exception covers besides. */
  silenced: Finding[];
  isProved: boolean;
}

/** What narrows an installed rule past its false reports on one line, or why nothing does. It writes nothing. */
export async function planAllow(
  project: Project,
  rule: Rule,
  place: { path: string; line: number },
  { reprove, date }: { reprove: Miner["reprove"]; date: string },
): Promise<Allowed | { reason: string }> {
  if (isProjectRule(rule))
    return {
      reason: `${rule.id} is a project rule. Suppress the finding with a comment, or add its file to \`ignores\` in ${rule.path}.`,
    };
  const { repository, tree } = project;
  const path = rule.path ?? rulePath(rule.id);
  const [testsPath = fixturesPathOf(rule)] = await fixtureFiles(tree, rule);
  const texts = { rule: await sourceOf(tree, path), tests: await sourceOf(tree, testsPath) };
  const ruleIn = (text: string): Rule => parseRules(text, path).find(({ id }) => id === rule.id) ?? rule;
  const prove = async ({ rule: text, tests }: Texts): Promise<Proposal | Rejection> => {
    const proved = await attemptAsync(() => reprove({ rule: formatRule(ruleIn(text)), tests, adrPath: "" }));
    return proved instanceof Failure ? { id: rule.id, reason: proved.message } : proved;
  };

  const source = (await readText(tree, place.path)) ?? "";
  const isWrong = ({ path, line }: Finding): boolean => path === place.path && line === place.line;
  const before = await findingsOf(project, rule);
  const document = before.find(isWrong)?.document;
  const offsets = new Set(before.flatMap(({ path, offset }) => (path === place.path ? offset : [])));
  const isFound = (node: Node): boolean => offsets.has(node.range().start.index);
  const matches = (await piecesOf(place.path, source)).flatMap(({ root, dialect }) =>
    dialect === document?.dialect
      ? matchesIn({ path: place.path, source, root }, document)
          .map(({ node }) => node)
          .filter(isFound)
      : [],
  );
  const [first, ...more] = matches.filter((node) => node.range().start.line + 1 === place.line);
  if (!first) {
    const lines = before.filter(({ path }) => path === place.path).map(({ line }) => line);
    const hint =
      lines.length > 0
        ? `Its lines in that file: ${lines.join(", ")}.`
        : "`linter-miner check` lists its findings.";
    throw new Failure(`${rule.id} reports nothing at ${place.path}:${place.line}. ${hint}`);
  }

  const others = matches.filter((node) => node.range().start.line + 1 !== place.line);
  const found = exceptionsAround(rule, await mustFire(project, rule, others), [first, ...more], others);
  if ("reason" in found) return found;
  // An exception for a piece of the file need not hold in the whole of it.
  const exceptions: Exception[] = [];
  for (const exception of found) {
    if (exception.function && (await hasNamesake(project, rule, exception.function, place.path))) continue;
    const scanner = scannerOf([ruleIn(withAllowed(texts, rule, exception).rule)]);
    if (!(await scanner.scanText(place.path, source, typesIn(project, tree))).findings.some(isWrong))
      exceptions.push(exception);
  }
  const narrowed = await narrow(texts, rule, exceptions, prove);
  if ("reason" in narrowed) return narrowed;

  const { sentence, allowed, isProved } = narrowed;
  const adr = await recordDecision(project, rule, {
    date,
    title: `Narrow \`${rule.id}\``,
    what: `\`${rule.id}\` is narrowed. ${sentence}`,
    why: `It gave a false report in \`${place.path}\`, on code that is right as it stands.`,
    allowed,
  });
  const files: FileWrite[] = [
    { path, content: withAdr(narrowed.texts.rule, rule, adr.path) },
    { path: testsPath, content: narrowed.texts.tests },
    adr,
  ];
  const next = await openProject(repository, withWrites(tree, files), [rule.id]);
  const left = new Set((await findingsOf(next, rule)).map(keyOf));
  const gone = before.filter((finding) => !left.has(keyOf(finding)));
  const pruned = await prunings(
    next,
    gone.map(({ path }) => path),
  );
  files.push(...pruned.filter(({ path }) => path === baselinePathOf(rule)));
  return { files, adr: adr.path, sentence, isProved, silenced: gone.filter((finding) => !isWrong(finding)) };
}

/** Whether another file that the rule covers has a function of this name, which an exception would exempt as well. */
async function hasNamesake(
  { tree, isIgnored }: Project,
  rule: Rule,
  name: string,
  home: string,
): Promise<boolean> {
  const { covers } = scannerOf([rule]);
  for (const path of (await tree.paths()).filter((each) => covers(each) && !isIgnored(each))) {
    const [syntax, text = ""] = [syntaxOfPath(path), await readText(tree, path)];
    if (path !== home && syntax && text.includes(name) && declaredIn(syntax, text).includes(name))
      return true;
  }
  return false;
}

const keyOf = ({ path, line, column }: Finding): string => `${path}:${line}:${column}`;

async function findingsOf(project: Project, rule: Rule): Promise<Finding[]> {
  const paths = (await project.tree.paths()).filter((path) => !project.isIgnored(path));
  return (await scanToday(project, paths)).findings.filter((finding) => finding.rule === rule.id);
}

/** The fixtures, and what the ADR shows as flagged. With neither, the file's other matches stand in. */
async function mustFire(project: Project, rule: Rule, others: readonly Node[]): Promise<Fixtures[]> {
  const [fixtures, own] = [await readFixtures(project.tree), await ruleAdr(project, rule)];
  return rule.documents.flatMap((document) => {
    const { id } = document;
    const written = fixtures.filter((one) => one.id === id);
    const { flagged } = examplesShown(own?.adr, document);
    const isBare = flagged.length === 0 && written.every(({ invalid }) => invalid.length === 0);
    return [...written, { id, valid: [], invalid: isBare ? others.map((node) => node.text()) : flagged }];
  });
}
