import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import type { Pull } from "../github/pulls.ts";
import { readRules } from "../rule/read.ts";
import { formatRule } from "../rule/write.ts";
import { type Amendment, branchOfAmendment, topicOf } from "./amendment.ts";
import { formatAmendmentBody, noticeFor, titleOf, updateBody, updateForAmendment } from "./body.ts";
import { topicOfBranch } from "./branch.ts";
import { hasLaterMarker, parseMarker } from "./marker.ts";
import { siteOf } from "./proposal.ts";
import { reconcile } from "./reconcile.ts";
import { adrPathNow } from "./renumber.ts";
import { adrPathsOf, undecided } from "./survey.ts";
import { type Note, type Run, roomIn, type Wanted } from "./wanted.ts";

/**
 * Opens amendments as ordinary proposals: within `bot.maxPending`, with an unticked box, and never again once
 * refused. Give all that hold today, the most pressing first: a pending one that is not among them is told so.
 */
export async function proposeAmendments(run: Run, amendments: readonly Amendment[]): Promise<Note[]> {
  const { tree, config } = run.checkout;
  const notes: Note[] = [];
  for (const pull of undecided(run.survey).filter(({ branch }) => topicOfBranch(branch))) {
    const amendment = amendments.find((one) => topicOf(one) === topicOfBranch(pull.branch));
    notes.push((await reconcile(run, await wantedAgain(run, pull, amendment))).note);
  }

  const rules = await readRules(tree);
  const ruleOf = (topic = ""): string | undefined => topic.split("/")[1];
  for (const amendment of amendments) {
    const topic = topicOf(amendment);
    const branch = branchOfAmendment(
      amendment,
      amendment.state ?? rules.filter(({ id }) => id === amendment.id).map(formatRule),
    );
    const standsInTheWay = (pull: Pull): boolean =>
      pull.branch === branch ||
      (pull.state === "closed" && amendment.kind !== "update" && topicOfBranch(pull.branch) === topic) ||
      (pull.state === "open" && ruleOf(topicOfBranch(pull.branch)) === ruleOf(topic));
    if (run.survey.pulls.some(standsInTheWay)) continue;
    if (roomIn(run) === 0) {
      notes.push({ text: `Waiting until \`bot.maxPending\` leaves room: ${amendment.title}.` });
      continue;
    }
    const place = { taken: adrPathsOf(undecided(run.survey)), date: amendment.date };
    const adr = await nextAdrPath(tree, config.adr, slugOf(amendment.title), place);
    const { note, opened } = await reconcile(run, await wantedAmendment(run, amendment, branch, adr));
    notes.push(note);
    // A pull request has its number only once it is open.
    if (opened && config.adr.numbering === "pull-request") {
      await reconcile(run, await wantedAgain(run, opened, amendment));
    }
  }
  return notes;
}

const nameOf = (branch: string): string => `the proposal to ${topicOfBranch(branch)?.replace("/", " `")}\``;

async function wantedAmendment(run: Run, amendment: Amendment, branch: string, adr: string): Promise<Wanted> {
  const { title: subject, problem: why } = amendment;
  const body = formatAmendmentBody(amendment, adr, siteOf(run, branch));
  return {
    name: nameOf(branch),
    branch,
    opening: { title: titleOf(amendment), body, draft: run.checkout.config.bot.draft },
    edit: (text) => updateBody(text, updateForAmendment(amendment, adr)),
    content: { subject, why, files: await amendment.files(adr), over: "checkout", decides: true },
  };
}

async function wantedAgain(
  run: Run,
  { branch, body }: Pull,
  amendment: Amendment | undefined,
): Promise<Wanted> {
  const marker = parseMarker(body);
  if (hasLaterMarker(body) || !marker?.adr) return { name: nameOf(branch), branch };
  if (!amendment) {
    const notice = noticeFor(marker, "The rule or its record has changed since.");
    return { name: nameOf(branch), branch, edit: (text) => updateBody(text, notice) };
  }
  // A person may edit a proposal, and its files are then theirs to keep up.
  if (await (await run.survey.workOn(branch))?.isEdited(await amendment.files(marker.adr))) {
    return { ...(await wantedAmendment(run, amendment, branch, marker.adr)), content: undefined };
  }
  return wantedAmendment(run, amendment, branch, await adrPathNow(run, branch, marker.adr, true));
}
