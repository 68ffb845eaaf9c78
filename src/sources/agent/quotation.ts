import { z } from "zod";
import { readAccounts } from "../../evidence/accounts.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { readText } from "../../files/tree.ts";
import { linksIn } from "../../model/claims.ts";
import type { Candidate, Quotation } from "../../rule/candidate.ts";
import { ancestorNamed, commitId } from "./history.ts";
import { normalPath } from "./reading.ts";

export const why = z
  .object({
    quote: z.string().trim().min(12).max(280).describe("Copied word for word"),
    source: z.string().max(500).describe("The id of a commit that fixed it, or a file's path"),
  })
  .describe(
    "The repository's own sentence on what goes wrong: from a fix's message, a comment or release note that the fix added, or a file of today",
  );

/** How many lines from a quotation in a file the rule's subject may be named. */
const NEAR = 15;

/** Line breaks, and the signs that start a comment's lines, are no part of a sentence. */
const flat = (text: string): string =>
  text
    .replace(/^\s*(?:\/\/[/!]?|#:?|\/?\*+)(?=\s|$)/gm, "")
    .replace(/\s+/g, " ")
    .trim();

/** Where the words stand. Fails unless they are there, word for word. */
export async function locate(
  { quote, source }: z.output<typeof why>,
  candidate: Candidate,
  snapshot: Snapshot,
): Promise<Quotation> {
  const text = flat(quote);
  if (linksIn(text).length > 0) throw new Failure("The quotation holds a link. Quote the words without it.");
  if (text.split(" ").length < 3) throw new Failure("The quotation is too short. Quote a whole statement.");
  const from = commitId.safeParse(source).success
    ? await inCommit(text, source, candidate, snapshot)
    : await inFile(text, normalPath(source.replace(/:\d+$/, "")), candidate, snapshot);
  return { text, from };
}

async function inCommit(
  text: string,
  id: string,
  { citedFixes = [] }: Candidate,
  snapshot: Snapshot,
): Promise<Quotation["from"]> {
  const commit = await ancestorNamed(snapshot, id);
  const accounts = await readAccounts(
    citedFixes.filter((fix) => fix.commit === commit),
    snapshot,
  );
  const said = accounts.flatMap((one) => [one.message, one.comment, one.releaseNote, one.testComment]);
  if (said.some((each) => flat(each).includes(text))) return { commit };
  throw new Failure(
    `The quotation is not in the message of ${id}, nor in a comment or release note that it added. Copy the words exactly; show_commit has them.`,
  );
}

async function inFile(
  text: string,
  path: string,
  { rule }: Candidate,
  { tree }: Snapshot,
): Promise<Quotation["from"]> {
  const lines = (await readText(tree, path))?.split(/\r?\n/);
  if (!lines) throw new Failure("The quotation's source is neither a commit's id nor a tracked file.");
  const holds = (start: number): boolean => flat(lines.slice(start, start + NEAR).join("\n")).includes(text);
  const starts = flat(lines.join("\n")).includes(text)
    ? [...lines.keys()].filter((start) => holds(start) && !holds(start + 1))
    : [];
  if (starts.length === 0) throw new Failure(`The quotation is not in ${path}. Copy the words exactly.`);
  const names =
    rule.documents[0].message
      .match(/`[^`]+`/g)
      ?.join(" ")
      .match(/[A-Za-z_]\w{2,}/g) ?? [];
  const start = starts.find((index) => {
    const around = lines.slice(Math.max(0, index - NEAR), index + NEAR).join("\n");
    return names.some((name) => around.includes(name));
  });
  if (start !== undefined) return { path, line: start + 1 };
  throw new Failure(
    `Near the quotation, ${path} names nothing that the rule's message has in backticks. Quote a sentence about this mistake.`,
  );
}
