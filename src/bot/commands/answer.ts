import { attempt, attemptAsync, Failure } from "../../failure.ts";
import type { GitHub } from "../../github/client.ts";
import { type Comment, commentsByPeople, mayWrite, postOnce } from "../../github/conversation.ts";
import { findKept } from "../../github/kept-comment.ts";
import { getPull, type Pull } from "../../github/pulls.ts";
import { code, prose, shorten } from "../../github/text.ts";
import { refusalFor, updateBody } from "../body.ts";
import { hasLaterMarker, parseMarker } from "../marker.ts";
import { readPending } from "../pending.ts";
import { reconcile } from "../reconcile.ts";
import { asksToDecide, idOfProposal } from "../survey.ts";
import type { Note, Run, Wanted } from "../wanted.ts";
import type { Tools } from "./change.ts";
import { type Command, commandsOf, saidIn } from "./parse.ts";
import { wantedChanges } from "./wanted.ts";

const OWN = "<!-- linter-miner:";
const ANSWER = `${OWN}answer `;
const TRIES = 3;
const MOST_DENIED = 500;

/**
 * Answers every command that has no answer yet, on all open proposals and on the pull request `also`: GitHub drops
 * runs that wait. The answer is written last, so a command that was cut off is taken up again.
 */
export async function answerCommands(run: Run, tools: Tools, also?: number): Promise<Note[]> {
  const { github, survey } = run;
  const notes: Note[] = [];
  for (const pull of survey.pulls.filter(asksToDecide)) {
    if ((pull.state !== "open" && pull.number !== also) || hasLaterMarker(pull.body)) continue;
    const reply = async (comments: readonly Comment[], sentences: readonly string[]): Promise<void> => {
      const marker = `${ANSWER}${comments.map(({ id }) => id).join(" ")} -->`;
      const names = [...new Set(comments.map(({ author }) => author))].slice(0, 10);
      const text = sentences.map((sentence) => prose(shorten(sentence, 2000))).join(" ");
      const address = `[To ${names.map(code).join(", ")}](${pull.url}#issuecomment-${comments[0]?.id}):`;
      await postOnce(github, pull.number, marker, `${address} ${text}`);
      notes.push({ text: `Answered ${names.join(", ")}: ${sentences.join(" ")}`, url: pull.url });
    };
    const writers = new Map<string, boolean>();
    const denied: Comment[] = [];
    for (const comment of await unanswered(github, pull.number)) {
      const { author } = comment;
      writers.set(author, writers.get(author) ?? (await mayWrite(github, author)));
      if (writers.get(author)) await reply([comment], await obey(run, tools, pull.number, comment));
      else denied.push(comment);
    }
    if (denied.length > 0) {
      await reply(denied.slice(0, MOST_DENIED), cannot("Only people with write access can give commands."));
    }
  }
  return notes;
}

async function unanswered(github: GitHub, number: number): Promise<Comment[]> {
  // With a personal token, the bot's own comments are a person's.
  const asking = (await commentsByPeople(github, number)).filter(
    ({ body }) => !body.startsWith(OWN) && saidIn(body).length > 0,
  );
  const answers = asking.length > 0 ? await findKept(github, number, ANSWER) : [];
  const answered = answers.flatMap(({ body }) => body.slice(0, body.indexOf("-->")).match(/\d+/g) ?? []);
  return asking.filter(({ id }) => !answered.includes(String(id)));
}

const cannot = (why: string): string[] => ["Nothing was changed.", why];

/** Does what the comment asks, and returns the answer. */
async function obey(run: Run, tools: Tools, number: number, comment: Comment): Promise<string[]> {
  const commands = attempt(() => commandsOf(saidIn(comment.body)));
  if (commands instanceof Failure) return cannot(commands.message);
  for (let tries = 1; tries <= TRIES; tries++) {
    const pull = await getPull(run.github, number);
    run.survey.record(pull);
    const { wanted, sentences } = await replyTo(run, tools, pull, comment, commands);
    if (!wanted || !(await reconcile(run, wanted)).isOvertaken) return sentences;
    await run.github.pause(tries ** 2);
  }
  return cannot("The branch kept moving while the bot worked on it. Comment again.");
}

async function replyTo(
  run: Run,
  tools: Tools,
  pull: Pull,
  comment: Comment,
  commands: readonly Command[],
): Promise<{ wanted?: Wanted; sentences: string[] }> {
  const refuse = (why: string): { sentences: string[] } => ({ sentences: cannot(why) });
  const { state, branch } = pull;
  if (state === "merged") return refuse("This proposal is merged. Change the rule in a pull request.");
  const rejection = commands.find((command) => command.name === "reject");
  if (rejection) {
    const marker = parseMarker(pull.body);
    // If this very comment closed it before, a person has reopened it since.
    if (state === "open" && marker?.refusedBy === comment.id) return refuse("The proposal was reopened.");
    const edit = (body: string): string =>
      marker ? updateBody(body, refusalFor(marker, comment.id, comment.author, rejection.reason)) : body;
    return {
      wanted: { name: "the proposal", branch, edit, isClosed: true, answers: comment.id },
      sentences: ["The proposal is refused, and will not be made again. Reopen it to change your mind."],
    };
  }
  if (state === "closed") return refuse("This proposal is closed. Reopen it, and comment again.");
  const id = idOfProposal(pull);
  if (!id) {
    return refuse(
      "This proposal changes an installed rule, and takes only `reject`. Push to its branch instead.",
    );
  }
  const pending = await readPending(run, id, branch);
  if (!pending) return refuse("The rule, its fixtures or its ADR were moved or deleted on the branch.");
  const changes = commands.filter((command) => command.name !== "reject");
  const request = { comment: comment.id, changes, branch, pending };
  const reply = await attemptAsync(() => wantedChanges(run, request, tools));
  return reply instanceof Failure ? refuse(reply.message) : reply;
}
