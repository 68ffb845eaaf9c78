import { blobIdsAt, readBlob } from "../../git/blobs.ts";
import type { Repository } from "../../git/repository.ts";
import type { ClosedPull, ReviewComment } from "../../github/feeds.ts";
import { shorten } from "../../github/text.ts";
import { roleOfPath } from "../../lang/roles.ts";
import { contentOf } from "../../scan/source.ts";
import type { Lead } from "../lead.ts";
import type { Correction } from "../remarks.ts";
import { holds, type Passage, passageOf, rewriteOf, squeezed, suggestionIn } from "./passage.ts";

/** Words with which a reviewer states a rule, as opposed to asking about one line. */
const ADVICE = /\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;

/** Sorts review comments into corrections, where the change is known, and leads, where it takes reading. */
export async function readReviews(
  repository: Repository,
  all: readonly ReviewComment[],
  pulls: ReadonlyMap<number, ClosedPull>,
): Promise<{ corrections: Correction[]; leads: Lead[] }> {
  const comments = all.filter(({ path }) => roleOfPath(path) === "source" && !/[\n\r]/.test(path));
  const merged = await mergedBlobs(repository, comments, pulls);
  const corrections = new Map<string, Correction>();
  const leads: Lead[] = [];
  for (const comment of comments) {
    const { path, url, author, time, body } = comment;
    const pull = pulls.get(comment.pull);
    const passage = passageOf(comment);
    const after =
      passage && correctedLines(comment, passage, pull, await linesOf(repository, merged.get(comment)));
    if (after) {
      const before = passage.lines.join("\n");
      const context = passage.context.join("\n");
      // Two comments on one line are one correction.
      const key = JSON.stringify([comment.pull, path, context, before]);
      corrections.set(key, {
        path,
        context,
        before,
        after: after.join("\n"),
        url,
        title: titleOf(body),
        author,
        time,
      });
    } else if (!comment.isBot && !comment.isReply && author !== pull?.author && ADVICE.test(body)) {
      const text = `A review comment on ${path}:\n${comment.hunk.slice(-8).join("\n")}\n\n${body}`;
      leads.push({
        key: `review:${comment.id}`,
        source: "review",
        text,
        mention: { title: titleOf(body), url },
      });
    }
  }
  return { corrections: [...corrections.values()], leads };
}

/** What was merged outranks what was suggested. Until the merge, only a suggestion by one of the team counts. */
function correctedLines(
  { body, isBot, isStranger, author }: ReviewComment,
  passage: Passage,
  pull: ClosedPull | undefined,
  merged: string[] | undefined,
): string[] | undefined {
  const block = suggestionIn(body);
  const suggested = block && ![squeezed(passage.lines), ""].includes(squeezed(block)) ? block : undefined;
  if (!merged) return isBot || isStranger ? undefined : suggested;
  if (suggested && holds(merged, passage, suggested)) return suggested;
  return author === pull?.author ? undefined : rewriteOf(merged, passage);
}

/** The id of each commented file as its pull request's merge left it, where this clone has that. */
async function mergedBlobs(
  repository: Repository,
  comments: readonly ReviewComment[],
  pulls: ReadonlyMap<number, ClosedPull>,
): Promise<Map<ReviewComment, string | undefined>> {
  const asked = comments.filter(({ pull }) => pulls.get(pull)?.merge);
  const ids = await blobIdsAt(
    repository,
    asked.map(({ pull, path }) => ({ commit: pulls.get(pull)?.merge ?? "", path })),
  );
  return new Map(asked.map((comment, index) => [comment, ids[index]]));
}

async function linesOf(repository: Repository, id: string | undefined): Promise<string[] | undefined> {
  const bytes = id === undefined ? undefined : await readBlob(repository, id);
  const content = bytes && contentOf(bytes);
  return content && "source" in content ? content.source.split(/\r?\n/) : undefined;
}

function titleOf(body: string): string {
  const words = body
    .replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms, "")
    .replace(/^>.*/gm, "")
    .replace(/\s+/g, " ")
    .trim();
  return shorten(words, 120) || "A suggested change";
}
