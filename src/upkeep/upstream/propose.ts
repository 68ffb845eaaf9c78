import { z } from "zod";
import { nextAdrPath } from "../../adr/location.ts";
import { slugOf } from "../../adr/name.ts";
import { type Amendment, topicOf } from "../../bot/amendment.ts";
import { topicOfBranch } from "../../bot/branch.ts";
import { undecided } from "../../bot/survey.ts";
import type { Note, Run } from "../../bot/wanted.ts";
import type { Project } from "../../check/project.ts";
import { attempt, attemptAsync, Failure } from "../../failure.ts";
import { gateProblems } from "../../gate/writes.ts";
import { labelOf, parseAddress } from "../../git/address.ts";
import { code, prose, shorten } from "../../github/text.ts";
import { onceEach } from "../../once.ts";
import { landingsOf } from "../landings.ts";
import { fetchOffer } from "./offer.ts";
import { planAdd } from "./plan.ts";
import { parseUpstream, readUpstreams, recordPathOf, type Upstream } from "./record.ts";
import { sentenceOf, titleOf } from "./wording.ts";

const MAX_LISTED = 50;

/** For each repository that rules were taken from and whose rules have changed, what `add` would write. It adds to `notes`. */
export async function upstreamUpdates(run: Run, project: Project, notes: Note[]): Promise<Amendment[]> {
  const amendments: Amendment[] = [];
  for (const upstream of await readUpstreams(project.tree)) {
    const update = await attemptAsync(() => updateOf(run, project, upstream, notes));
    if (update instanceof Failure)
      notes.push({
        text: `Cannot look for updates to \`${recordPathOf(upstream.name)}\`. ${update.message}`,
      });
    else if (update) amendments.push(update);
  }
  return amendments;
}

async function updateOf(
  run: Run,
  project: Project,
  upstream: Upstream,
  notes: Note[],
): Promise<Amendment | undefined> {
  const { repository, tree, config } = project;
  const { token = "" } = z.object({ token: z.string() }).safeParse(await run.github.api.auth()).data ?? {};
  const access = { serverUrl: new URL(run.github.url).origin, token };
  const offer = await fetchOffer(repository, parseAddress(labelOf(upstream), repository.root), access);
  const state = offer.rules.map(({ id, rule, tests }) => ({ id, rule, tests }));
  const title = titleOf(offer.url, true);
  const [head] = await landingsOf(repository, run.checkout.tree.commit, { limit: 1 });
  let pin = { commit: offer.commit, date: head?.date ?? upstream.date };
  const planAt = onceEach(({ commit, date }: typeof pin) =>
    onceEach((adrPath: string) => planAdd(project, { ...offer, commit }, { adrPath, date })),
  );

  const trial = await nextAdrPath(tree, config.adr, slugOf(title));
  const { steps, files, decides } = await planAt(pin)(trial);
  const conflicts = steps.filter(({ outcome }) => outcome === "conflict");
  notes.push(...conflicts.map((step) => ({ text: sentenceOf(step) })));
  if (!decides) return undefined;
  const [problem] = await gateProblems(tree, files, trial);
  if (problem) throw new Failure(`The gate would stay closed. ${problem.message}`);

  // A commit there that changes no rule must not rewrite the pull request, and untick its box.
  const pending = await pendingRecord(run, upstream.name);
  const copies = steps.flatMap(({ copy }) => copy ?? []);
  if (pending && JSON.stringify(pending.rules) === JSON.stringify(copies)) pin = pending;
  const told = steps.filter((step) => step.files.length > 0 || conflicts.includes(step));
  const list = told.slice(0, MAX_LISTED).map((step) => `- ${prose(shorten(sentenceOf(step), 500))}`);
  return {
    id: upstream.name,
    kind: "update",
    state,
    title,
    problem: `The rules of \`${offer.url}\` have changed since they were copied here.`,
    evidence: `From ${code(upstream.commit.slice(0, 7))} to ${code(pin.commit.slice(0, 7))}:\n\n${list.join("\n")}`,
    date: pin.date,
    files: async (adrPath) => (await planAt(pin)(adrPath)).files,
  };
}

async function pendingRecord({ survey }: Run, name: string): Promise<Upstream | undefined> {
  const topic = topicOf({ kind: "update", id: name });
  const pull = undecided(survey).find(({ branch }) => topicOfBranch(branch) === topic);
  const text = pull && (await (await survey.workOn(pull.branch))?.read(recordPathOf(name)));
  const record = text === undefined ? undefined : attempt(() => parseUpstream(text, name));
  return record instanceof Failure ? undefined : record;
}
