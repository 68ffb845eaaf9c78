import { z } from "zod";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { languageOf } from "../../lang/languages.ts";
import type { Candidate, CitedFix } from "../../rule/candidate.ts";
import { parseFixtures, parseRule } from "../../rule/read.ts";
import type { Fixtures, Rule, RuleDocument } from "../../rule/rule.ts";
import { candidateOf } from "../../rule/written.ts";
import { assertCompiles } from "../../scan/compile.ts";
import { candidateFromExamples } from "../examples/examples.ts";
import { sitesFixedBy } from "./cited.ts";
import { ancestorNamed, commitId } from "./history.ts";
import { locate, why } from "./quotation.ts";
import { dialectOf, languageName, normalPath } from "./reading.ts";
import { assertConfirmed } from "./words.ts";

const snippet = z.string().min(1).max(4000);
const place = { path: z.string().max(500), line: z.int().min(1) };

export const LONGEST_FILE = 40_000;

export const isId = (id: string): boolean => /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(id) && id.length <= 60;

/** What a submission may say of its rule. */
const claims = {
  title: z.string().trim().min(1).max(120).optional().describe("The decision, in a few words"),
  problem: z.string().trim().min(1).max(400).optional().describe("One sentence on what goes wrong"),
  nature: z
    .enum(["bug", "convention"])
    .optional()
    .describe("A bug breaks something, and needs `why`. A convention is a choice between forms that work."),
  why: why.optional(),
  fixes: z
    .array(z.union([commitId, z.object(place).partial().extend({ commit: commitId })]))
    .max(20)
    .optional()
    .describe("Commits that fixed it. Their ids will do."),
};

export const ruleText = z.string().min(1).max(LONGEST_FILE).describe("An ast-grep rule, as YAML");

export const writtenRule = z.object({
  rule: ruleText,
  invalid: z.array(snippet).max(20).optional().describe("Code that the rule must report, with its imports"),
  valid: z
    .array(snippet)
    .max(20)
    .optional()
    .describe("The fixed forms and near misses, which it must leave alone"),
  tests: z
    .string()
    .max(LONGEST_FILE)
    .optional()
    .describe("In place of invalid and valid: an ast-grep test file"),
  ...claims,
  hits: z
    .array(z.object(place))
    .max(20)
    .optional()
    .describe("Places in today's code where you saw the mistake"),
});

export const examples = z.object({
  language: languageName,
  examples: z
    .array(z.object({ before: snippet, after: snippet }))
    .min(1)
    .max(10)
    .describe("The mistake and its fix, each with its imports"),
  ...claims,
});

/** What a model hands in to be proved. */
export const submissionSchema = z.union([writtenRule, examples]);
export type Submission = z.output<typeof submissionSchema>;

/** The proposal that a submission revises, and what a maintainer wants of it. */
export interface Revision {
  rule: Rule;
  fixtures: Fixtures[];
  /** The files and the wish. They come from people, so a model may repeat what they hold. */
  said: string;
}

/** Fails, in words for the model, on a submission that is malformed or says what no proof could confirm. */
export async function candidateFrom(
  submission: Submission,
  snapshot: Snapshot,
  revision?: Revision,
): Promise<Candidate> {
  const isWritten = "rule" in submission;
  const drafted = isWritten ? written(submission, revision) : generalised(submission);
  const texts = isWritten ? drafted.rule.documents.flatMap(({ message, note }) => [message, note]) : [];
  const words = [submission.title, submission.problem, ...texts].filter(Boolean).join("\n");
  await assertConfirmed(words, drafted, snapshot, revision?.said ?? "");
  // A revision is judged as the bot will judge it: as a file that a person keeps, with the severity that they wish.
  if (revision) return drafted;
  const {
    title = drafted.title,
    problem = drafted.problem,
    nature = "convention",
    why,
    fixes = [],
  } = submission;
  if (nature === "bug" && !why)
    throw new Failure('A bug needs "why": the words of a fix, or of a file, on what goes wrong.');
  const candidate: Candidate = { ...drafted, title, problem, nature, source: "agent", isWritten: false };
  const quoted = why && commitId.safeParse(why.source).success ? [why.source] : [];
  const citedFixes = await cited([...fixes, ...quoted], candidate, snapshot);
  return {
    ...candidate,
    citedFixes,
    quotation: why && (await locate(why, { ...candidate, citedFixes }, snapshot)),
  };
}

async function cited(
  fixes: NonNullable<Submission["fixes"]>,
  candidate: Candidate,
  snapshot: Snapshot,
): Promise<CitedFix[]> {
  const all: CitedFix[] = [];
  for (const fix of fixes) {
    const { commit, path, line } = typeof fix === "string" ? { commit: fix } : fix;
    if (path && line)
      all.push({ commit: await ancestorNamed(snapshot, commit), path: normalPath(path), line });
    else if (!all.some((one) => one.commit.startsWith(commit)))
      all.push(...(await sitesFixedBy(commit, candidate, snapshot)));
  }
  return all;
}

function generalised(submission: z.output<typeof examples>): Candidate {
  const result = candidateFromExamples(languageOf(dialectOf(submission.language)), submission.examples);
  if ("reason" in result) throw new Failure(`${result.reason} Write the rule yourself and call prove_rule.`);
  return result;
}

function written(
  { rule: text, invalid = [], valid = [], tests, hits }: z.output<typeof writtenRule>,
  revision: Revision | undefined,
): Candidate {
  const { id, documents } = readRule(text, revision?.rule.id);
  if (revision ? id !== revision.rule.id : !isId(id)) {
    throw new Failure(
      revision
        ? `Keep the id ${revision.rule.id}.`
        : 'Give the rule an "id" of at most 60 lower-case letters, digits and hyphens.',
    );
  }
  const [first, ...others] = documents;
  const rule: Rule = {
    id,
    documents: [confined(first, revision), ...others.map((one) => confined(one, revision))],
  };
  const given = tests === undefined ? (revision?.fixtures ?? []) : parseFixtures(tests, "tests");
  const fixtures = documents.map((document): Fixtures => {
    const own = given.filter((one) => one.id === document.id);
    const fixed = own.flatMap((one) => one.fixes ?? []);
    const resolved = own.find((one) => one.resolved)?.resolved;
    return {
      id: document.id,
      valid: [...new Set([...own.flatMap((one) => one.valid), ...valid])],
      invalid: [...new Set([...own.flatMap((one) => one.invalid), ...invalid])],
      ...(fixed.length > 0 && { fixes: fixed }),
      ...(resolved && { resolved }),
    };
  });
  const citedHits = hits?.map(({ path, line }) => ({ path: normalPath(path), line }));
  return { ...candidateOf(rule, fixtures), citedHits, citedFixes: [] };
}

/** A rule that can run. Models like to put YAML in a fence. */
export function readRule(text: string, id = "your rule"): Rule {
  const rule = parseRule(text.replace(/^\s*```\w*\r?\n(.*)```\s*$/s, "$1"), id);
  assertCompiles(rule);
  return rule;
}

/** A model says what to match and what to write. Where a reader is sent, and what may be suppressed, it does not. */
function confined(
  { url: _url, labels: _labels, metadata, ...document }: RuleDocument,
  revision: Revision | undefined,
): RuleDocument {
  if (!document.message.trim())
    throw new Failure('Give the rule a "message" that says what to write instead.');
  const former = revision?.rule.documents.find(({ id }) => id === document.id) ?? revision?.rule.documents[0];
  const imports = metadata?.imports ?? former?.metadata?.imports;
  const own = {
    ...(imports && { imports }),
    ...(metadata?.where !== undefined && { where: metadata.where }),
    ...(metadata?.fixSafety === "unsafe" && { fixSafety: "unsafe" }),
  };
  return {
    ...document,
    url: former?.url,
    metadata: Object.keys(own).length > 0 ? { ...former?.metadata, ...own } : former?.metadata,
  };
}
