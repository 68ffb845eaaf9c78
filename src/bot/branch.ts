import { createHash } from "node:crypto";
import { decode, type FileWrite } from "../files/tree.ts";
import { plain, shorten } from "../github/text.ts";
import type { Proposal } from "../mine/proposal.ts";

export const BRANCH_PREFIX = "linter-miner/";
/** The pull requests of the upkeep decide nothing, so they are no proposals. */
export const UPKEEP_PREFIX = `${BRANCH_PREFIX}upkeep`;

const HEAD_TRAILER = "Linter-Miner-Proved-At";
const ANSWER_TRAILER = "Linter-Miner-Answers";
const FILE_TRAILER = "Linter-Miner-Wrote";

export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

/** Only what the rule matches goes into the hash, so the name holds while history and the ADR's number move. */
export function branchOf({ id, candidate }: Proposal): string {
  const matchers = candidate.rule.documents.map(({ rule, constraints, utils }) => [rule, constraints, utils]);
  return `${BRANCH_PREFIX}${id}-${digest(matchers).slice(0, 8)}`;
}

/** The rule's id, if the branch is named as a proposal's. */
export function idOfBranch(branch: string): string | undefined {
  return new RegExp(`^${BRANCH_PREFIX}([^/]+)-[0-9a-f]{8}$`).exec(branch)?.[1];
}

/** The kind and the rule, as in `raise/no-print`, if the branch is named as an amendment's. */
export function topicOfBranch(branch: string): string | undefined {
  return new RegExp(`^${BRANCH_PREFIX}((?:raise|narrow|retire|update)/[^/]+)-[0-9a-f]{8}$`).exec(branch)?.[1];
}

/**
 * The trailers say which files are the bot's, byte for byte. An author cannot tell that:
 * a personal token makes the bot a person, and a rebase or an amended commit keeps the author.
 */
export function commitMessage(
  subject: string,
  why: string,
  head: string,
  files: readonly FileWrite[],
  comment?: number,
): string {
  const trailers = [`${HEAD_TRAILER}: ${head}`, ...files.map(trailerOf)];
  if (comment !== undefined) trailers.push(`${ANSWER_TRAILER}: ${comment}`);
  return [shorten(plain(subject).trim(), 200), shorten(plain(why).trim(), 1000), trailers.join("\n")].join(
    "\n\n",
  );
}

/** The digest is of the text as it will be read back, with a deleted file as empty. */
function trailerOf({ path, content }: FileWrite): string {
  return `${FILE_TRAILER}: ${digest(decode(Buffer.from(content ?? "")))} ${path}`;
}

/** What the messages of a branch's commits say about the bot's work on it. */
export interface Authorship {
  /** The subject and the reason of its first commit. */
  title: string;
  problem: string;
  /** The commit of the base branch that the proposal was last proved at. */
  provedAt: string;
  /** The paths that its last commit wrote. */
  latest: string[];
  wrote(file: FileWrite): boolean;
  named(path: string): boolean;
  /** Whether a commit carried out the commands of this comment. */
  answered(comment: number): boolean;
}

/** Nothing where none of the commits is the bot's. */
export function authorshipOf(messages: readonly string[]): Authorship | undefined {
  const headOf = (message = ""): string | undefined =>
    new RegExp(`^${HEAD_TRAILER}: (\\w+)$`, "m").exec(message)?.[1];
  const own = messages.filter((message) => headOf(message));
  const provedAt = headOf(own.at(-1));
  if (!provedAt) return undefined;
  const [title = "", problem = ""] = own[0]?.split("\n\n") ?? [];
  const trailers = own.flatMap((message) => message.split("\n"));
  const pathsIn = (message = ""): string[] =>
    message.match(new RegExp(`(?<=^${FILE_TRAILER}: \\w+ ).*`, "gm")) ?? [];
  return {
    title,
    problem,
    provedAt,
    latest: pathsIn(own.at(-1)),
    wrote: (file) => trailers.includes(trailerOf(file)),
    answered: (comment) => trailers.includes(`${ANSWER_TRAILER}: ${comment}`),
    named: (path) => own.flatMap(pathsIn).includes(path),
  };
}
