import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { codeOf, Failure, messageOf } from "../../failure.ts";
import { decodeStrictly } from "../../files/tree.ts";
import { validate } from "../../files/yaml.ts";
import type { Candidate, Rejection } from "../../rule/candidate.ts";
import { withDocuments } from "../../rule/documents.ts";
import { parseRule } from "../../rule/read.ts";
import { formatFixtures, formatRule } from "../../rule/write.ts";
import { plural } from "../../words.ts";
import type { Suggested } from "../source.ts";
import { candidateFrom, isId, LONGEST_FILE, writtenRule } from "./submission.ts";
import { reasonFor } from "./words.ts";

/** Each costs a proof. */
const MAX_CANDIDATES = 50;

/** The texts of `<id>.yml` and `<id>-test.yml`. */
interface CandidateFiles {
  rule: string;
  tests?: string;
}

/** Judges nothing, and trusts nothing: a file is read as a model's submission is, and a bad one is a rejection. */
export async function readFolder(folder: string, snapshot: Snapshot): Promise<Suggested> {
  const names = namesIn(folder);
  const isFixtures = (name: string): boolean =>
    name.endsWith("-test.yml") && names.includes(name.replace(/-test\.yml$/, ".yml"));
  const ids = names.filter((name) => !isFixtures(name)).map((name) => name.replace(/\.yml$/, ""));
  const candidates: Candidate[] = [];
  const rejected: Rejection[] = [];
  for (const id of ids.slice(0, MAX_CANDIDATES)) {
    try {
      if (!isId(id)) throw new Failure("Name the file ID.yml, in lower-case letters, digits and hyphens.");
      const tests = names.includes(`${id}-test.yml`) ? textOf(folder, `${id}-test.yml`) : undefined;
      candidates.push(await candidateIn(id, { rule: textOf(folder, `${id}.yml`), tests }, snapshot));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      rejected.push({ id: id.replace(/[^\w-]/g, "-").slice(0, 60), reason: reasonFor(error) });
    }
  }
  const rest = ids.length > MAX_CANDIDATES ? `, of which the first ${MAX_CANDIDATES} were read` : "";
  return {
    candidates,
    rejected,
    notes: [`The folder of candidates holds ${plural(ids.length, "rule")}${rest}.`],
  };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => name.endsWith(".yml"))
      .sort();
  } catch (error) {
    throw new Failure(`Cannot read the folder ${folder} (${codeOf(error)}). Give a folder of ID.yml files.`);
  }
}

function textOf(folder: string, name: string): string {
  const path = join(folder, name);
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) throw new Failure(`${name} is a link or a folder. Only plain files are read.`);
    if (stats.size > LONGEST_FILE) throw new Failure(`${name} is longer than ${LONGEST_FILE} bytes.`);
    return decodeStrictly(readFileSync(path), name);
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`Cannot read ${name} (${codeOf(error)}).`);
  }
}

/** What `prove_rule` takes beside the rule stands under the file's `metadata`. */
const claims = writtenRule
  .pick({ title: true, problem: true, nature: true, why: true })
  .extend({ fixedIn: z.array(z.coerce.string()).optional() });

export async function candidateIn(id: string, files: CandidateFiles, snapshot: Snapshot): Promise<Candidate> {
  const name = `${id}.yml`;
  const rule = parseRule(files.rule, name);
  if (rule.id !== id) throw new Failure(`The rule in ${name} has another id. Name the file after it.`);
  const { fixedIn, ...said } = validate(claims, rule.documents[0].metadata ?? {}, `The metadata of ${name}`);
  const submission = { ...said, fixes: fixedIn, rule: formatRule(rule), tests: files.tests };
  return candidateFrom(validate(writtenRule, submission, name), snapshot);
}

export function filesOf(candidate: Candidate): Required<CandidateFiles> {
  const { title, problem, nature, quotation, citedFixes = [], fixtures } = candidate;
  const [first] = candidate.rule.documents;
  const said = {
    ...(title !== first.message.replace(/\.$/, "") && { title }),
    ...(problem !== (first.note || first.message) && { problem }),
    nature,
    ...(quotation && {
      why: {
        quote: quotation.text,
        source: "commit" in quotation.from ? quotation.from.commit : quotation.from.path,
      },
    }),
    ...(citedFixes.length > 0 && { fixedIn: [...new Set(citedFixes.map(({ commit }) => commit))] }),
  };
  const { rule } = withDocuments(candidate, (document) =>
    document === first ? { ...document, metadata: { ...document.metadata, ...said } } : document,
  );
  return { rule: formatRule(rule), tests: formatFixtures(fixtures) };
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new Failure(`Cannot make the folder of candidates: ${messageOf(error)}`);
  }
}

/** Writes a candidate as `readFolder` reads it, in place of an earlier one with its id. */
export function keepIn(folder: string, candidate: Candidate): void {
  const { id } = candidate.rule;
  const { rule, tests } = filesOf(candidate);
  makeFolder(folder);
  for (const [name, text] of Object.entries({ [`${id}-test.yml`]: tests, [`${id}.yml`]: rule })) {
    try {
      // A link of that name is replaced, not followed.
      rmSync(join(folder, name), { force: true });
      writeFileSync(join(folder, name), text, { flag: "wx" });
    } catch (error) {
      throw new Failure(`The rule was accepted, but cannot be kept: ${messageOf(error)}`);
    }
  }
}

export function withdrawFrom(folder: string, id: string): void {
  if (!isId(id) || !namesIn(folder).includes(`${id}.yml`))
    throw new Failure("No candidate with that id is kept.");
  for (const name of [`${id}.yml`, `${id}-test.yml`]) rmSync(join(folder, name), { force: true });
}
