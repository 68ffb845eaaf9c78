import { Failure } from "../../failure.ts";
import { attemptAsync } from "../../gate/attempt.ts";
import { defaultBranch } from "../../github/branches.ts";
import type { GitHub } from "../../github/client.ts";
import { type Comment, commentsByPeople, mayWrite, postOnce } from "../../github/conversation.ts";
import { findKept } from "../../github/kept-comment.ts";
import { getPull, type Pull, pullsFrom } from "../../github/pulls.ts";
import { code, prose, shorten } from "../../github/text.ts";
import { closePull } from "../../github/withdraw.ts";
import type { Log } from "../../log.ts";
import { topicOfBranch } from "../amendment.ts";
import { tryRefresh } from "../apply.ts";
import { refusalFor, updateBody } from "../body.ts";
import { BRANCH_PREFIX } from "../branch.ts";
import type { Checkout } from "../checkout.ts";
import { hasLaterMarker, parseMarker } from "../marker.ts";
import { readPending } from "../pending.ts";
import type { Note } from "../step.ts";
import { idOfProposal } from "../survey.ts";
import type { Tools } from "./change.ts";
import { type Command, commandsOf, saidIn } from "./parse.ts";
import { planChanges } from "./plan.ts";

interface Setting {
  github: GitHub;
  checkout: Checkout;
  tools: Tools;
  log: Log;
}

const OWN = "<!-- linter-miner:";
const ANSWER = `${OWN}answer `;
const TRIES = 3;
const MOST_DENIED = 500;

/**
 * Answers every command that has no answer yet, on all open proposals and on the pull request `also`: GitHub drops
 * runs that wait. The answer is written last, so a command that was cut off is taken up again.
 */
export async function answerCommands(setting: Setting, also?: number): Promise<Note[]> {
  const { github } = setting;
  const notes: Note[] = [];
  for (const pull of await pullsFrom(github, BRANCH_PREFIX)) {
    const isProposal = idOfProposal(pull) ?? topicOfBranch(pull.branch);
    if (!isProposal || (pull.state !== "open" && pull.number !== also) || hasLaterMarker(pull.body)) continue;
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
      if (writers.get(author)) await reply([comment], await obey(setting, pull.number, comment));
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
async function obey(setting: Setting, number: number, comment: Comment): Promise<string[]> {
  const { github, checkout, tools, log } = setting;
  const commands = await attemptAsync(async () => commandsOf(saidIn(comment.body)));
  if (commands instanceof Failure) return cannot(commands.message);
  const changes = commands.filter((command) => command.name !== "reject");
  const rejection = commands.find((command) => command.name === "reject");
  for (let tries = 1; tries <= TRIES; tries++) {
    const pull = await getPull(github, number);
    if (pull.state === "merged") return cannot("This proposal is merged. Change the rule in a pull request.");
    if (rejection) return reject(github, pull, comment, rejection);
    if (pull.state === "closed") return cannot("This proposal is closed. Reopen it, and comment again.");
    const id = idOfProposal(pull);
    if (!id)
      return cannot(
        "This proposal changes an installed rule, and takes only `reject`. Push to its branch instead.",
      );
    const branch = { name: pull.branch, head: pull.head };
    const pending = await readPending(github, checkout, await defaultBranch(github), id, branch);
    if (!pending) return cannot("The rule, its fixtures or its ADR were moved or deleted on the branch.");
    const request = { comment: comment.id, changes, pull, pending };
    const plan = await attemptAsync(() => planChanges(request, checkout, github.url, tools));
    if (plan instanceof Failure) return cannot(plan.message);
    if (!plan.step || (await tryRefresh(github, plan.step, log))) return plan.sentences;
    await github.pause(tries ** 2);
  }
  return cannot("The branch kept moving while the bot worked on it. Comment again.");
}

async function reject(
  github: GitHub,
  pull: Pull,
  { id, author }: Comment,
  { reason }: Extract<Command, { name: "reject" }>,
): Promise<string[]> {
  const marker = parseMarker(pull.body);
  // If this very comment closed it before, a person has reopened it since.
  if (pull.state === "open" && marker?.refusedBy === id) return cannot("The proposal was reopened.");
  if (pull.state === "open") {
    const body = marker ? updateBody(pull.body, refusalFor(marker, id, author, reason)) : pull.body;
    await closePull(github, pull.number, body);
  }
  return ["The proposal is refused, and will not be made again. Reopen it to change your mind."];
}
