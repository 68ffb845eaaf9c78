import { existsSync, readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { repositoryRules } from "../evidence/known.ts";
import { openSnapshot } from "../evidence/snapshot.ts";
import { codeOf, Failure, messageOf } from "../failure.ts";
import { openCache } from "../files/cache.ts";
import { decode } from "../files/tree.ts";
import { openRepository, resolveCommit } from "../git/repository.ts";
import { currentTree } from "../git/trees.ts";
import type { Log } from "../log.ts";
import { pitchOf } from "../mine/pitch.ts";
import { prove } from "../prove/prove.ts";
import { HOME } from "../rule/paths.ts";
import { isRulePath, parseFixtures, parseRule, readFixtures, readRules } from "../rule/read.ts";
import { isProjectRule } from "../rule/rule.ts";
import { candidateOf } from "../rule/written.ts";
import { assertCompiles } from "../scan/compile.ts";
import { coloursFor } from "./colours.ts";
import { type CommonFlags, print, printJson, setVerdict } from "./command.ts";
import { IN_FULL, jsonOfProof, proofLines } from "./proposals.ts";
import { printable } from "./terminal.ts";

export interface ProveFlags extends CommonFlags {
  tests?: string;
  fixCommit?: string;
  json?: boolean;
}

export async function runProve(path: string, flags: ProveFlags, log: Log): Promise<void> {
  const repository = await openRepository(flags.repo);
  const locate = (given: string): string =>
    existsSync(given) ? resolve(given) : resolve(repository.root, given);
  const installed = statSync(locate(path), { throwIfNoEntry: false })?.isFile()
    ? undefined
    : (await readRules(await currentTree(repository))).find(({ id }) => id === path);
  // Where a rule lies decides which package it is for.
  const inRepository = relative(repository.root, locate(path)).replaceAll(sep, "/");
  const rule = installed ?? parseRule(textOf(locate(path), path), path.includes(HOME) ? inRepository : path);
  if (isProjectRule(rule))
    throw new Failure(
      `${rule.id} is a project rule, which history cannot prove. Run \`linter-miner check --rule ${rule.id}\`.`,
    );
  assertCompiles(rule);
  const given =
    flags.tests === undefined
      ? undefined
      : parseFixtures(textOf(locate(flags.tests), flags.tests), flags.tests);
  const fixCommit =
    flags.fixCommit === undefined ? undefined : await resolveCommit(repository, flags.fixCommit);
  const snapshot = await openSnapshot(repository, { cache: openCache(repository.gitDir, flags, log), log });
  // An installed rule is not its own duplicate.
  const isInstalled = installed !== undefined || isRulePath(inRepository);
  const known = (await repositoryRules(snapshot)).filter(({ id }) => !isInstalled || id !== rule.id);
  const candidate = candidateOf(rule, given ?? (await readFixtures(snapshot.current)));
  const { proof } = await prove(
    fixCommit ? { ...candidate, fixCommit, fixedIn: [fixCommit, ...(candidate.fixedIn ?? [])] } : candidate,
    snapshot,
    known,
  );
  snapshot.memo.save();
  const { accepted, reasons, remarks, fixes } = proof;
  const colours = coloursFor("auto");
  if (flags.json) {
    const evidence = fixes.map(({ commit, path: file, line }) => ({ commit, path: file, line }));
    printJson({ accepted, reasons, remarks, evidence, ...jsonOfProof(proof) });
  } else {
    const verdict = accepted ? colours.green("holds") : colours.red("is refused");
    const sentences = [...reasons, ...remarks].map((sentence) => `- ${printable(sentence)}`);
    print(
      [
        `${colours.bold(printable(rule.id))} ${verdict}.`,
        ...sentences,
        "",
        ...proofLines({ proof, pitch: pitchOf(proof, snapshot.sources) }, colours, IN_FULL),
      ].join("\n"),
    );
  }
  setVerdict(accepted);
}

function textOf(location: string, shown: string): string {
  try {
    return decode(readFileSync(location));
  } catch (error) {
    const cause =
      codeOf(error) === "ENOENT"
        ? "there is no such file"
        : codeOf(error) === "EISDIR"
          ? "it is a folder"
          : messageOf(error);
    throw new Failure(
      `Cannot read ${shown}: ${cause}. Give the path of a YAML file, or an installed rule's id.`,
    );
  }
}
