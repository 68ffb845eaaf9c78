import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import { type Branch, leadOver, type NewCommit, textAt } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { labelsNeverGiven, type Pull } from "../github/pulls.ts";
import { type Amendment, topicOfBranch } from "./amendment.ts";
import { formatAmendmentBody, needsUpdate, noticeFor, titleOf, updateForAmendment } from "./body.ts";
import { type Authorship, authorshipOf, commitMessage } from "./branch.ts";
import type { Checkout } from "./checkout.ts";
import { hasLaterMarker, parseMarker } from "./marker.ts";
import type { Planned } from "./plan-pending.ts";
import { needsAnotherPath } from "./renumber.ts";
import type { Opening, Refreshing } from "./step.ts";

interface Setting {
  github: GitHub;
  checkout: Checkout;
  base: string;
}

/** `stranded` is the branch, where an earlier run made it and stopped. One that a person touched is left alone. */
export async function planAmendment(
  setting: Setting,
  amendment: Amendment,
  name: string,
  stranded: Branch | undefined,
  taken: readonly string[],
): Promise<Planned<Opening>> {
  const { github, checkout, base } = setting;
  const work = stranded && (await workOn(setting, stranded.head));
  if (stranded && !work?.isAlone) return {};
  const adr = await adrPathFor(amendment, checkout, taken);
  const isCurrent = work?.provedAt === checkout.tree.commit && work.named(adr);
  const site = { url: github.url, head: checkout.tree.commit, branch: name };
  const { draft, labels } = checkout.config.bot;
  const body = formatAmendmentBody(amendment, adr, site);
  const step: Opening = {
    kind: "open",
    id: amendment.id,
    pull: { branch: name, base, title: titleOf(amendment), body, draft },
    labels,
    isResumed: stranded !== undefined,
    commit: isCurrent ? undefined : await commitOf(amendment, adr, checkout, stranded?.head),
  };
  return { step, adr };
}

/** It is written anew where the base has changed one of its files or taken its ADR's number, unless a person has. */
export async function planAmendmentRefresh(
  setting: Setting,
  amendment: Amendment | undefined,
  pull: Pull,
  taken: readonly string[],
): Promise<Planned<Refreshing>> {
  const { github, checkout } = setting;
  const marker = parseMarker(pull.body);
  const id = amendment?.id ?? marker?.id ?? topicOfBranch(pull.branch) ?? pull.branch;
  const labels = await labelsNeverGiven(github, pull, checkout.config.bot.labels);
  const planned = ({ commit, body }: Partial<Refreshing> = {}): Planned<Refreshing> => {
    const step: Refreshing = { kind: "refresh", id, pull, labels, commit, unticks: commit !== undefined };
    if (body && needsUpdate(pull.body, body)) step.body = body;
    return {
      step: commit || step.body || labels.length > 0 ? step : undefined,
      note: { text: `The proposal for \`${id}\` is pending.`, url: pull.url },
      adr: body?.marker.adr ?? marker?.adr,
    };
  };
  if (hasLaterMarker(pull.body) || !marker?.adr) return planned();
  if (!amendment) return planned({ body: noticeFor(marker, "The rule or its record has changed since.") });

  const work = await workOn(setting, pull.head);
  if (!work?.isAlone) return planned({ body: updateForAmendment(amendment, marker.adr) });
  const moves = await needsAnotherPath(marker.adr, checkout, taken, pull.number, true);
  const adr = moves ? await adrPathFor(amendment, checkout, taken, pull.number) : marker.adr;
  const changed = await checkout.changedSince(work.provedAt);
  const isStale = !work.paths.includes(adr) || work.paths.some((path) => changed.includes(path));
  return planned({
    commit: isStale ? await commitOf(amendment, adr, checkout, pull.head) : undefined,
    body: updateForAmendment(amendment, adr),
  });
}

async function workOn(
  { github, base }: Setting,
  head: string,
): Promise<(Authorship & { paths: string[] }) | undefined> {
  const lead = await leadOver(github, base, head);
  const authorship = lead && authorshipOf(lead.messages);
  if (!authorship) return undefined;
  const paths = lead.files.map(({ path }) => path);
  let { isAlone } = authorship;
  // An amended commit keeps the bot's message, so the files must be the bot's too.
  for (const path of isAlone ? paths : []) {
    const content = await textAt(github, head, path);
    isAlone &&= content === undefined || authorship.wrote({ path, content });
  }
  return { ...authorship, isAlone, paths };
}

function adrPathFor(
  { title, date }: Amendment,
  { tree, config }: Checkout,
  taken: readonly string[],
  pullRequest?: number,
): Promise<string> {
  return nextAdrPath(tree, config.adr, slugOf(title), { taken, date, pullRequest });
}

/** With an `earlier` head it is a merge, so that the branch is never forced. */
async function commitOf(
  amendment: Amendment,
  adrPath: string,
  { tree }: Checkout,
  earlier: string | undefined,
): Promise<NewCommit> {
  const all = await amendment.files(adrPath);
  const files = all.filter(({ path, content }) => content !== null || tree.blobs.has(path));
  const written = files.flatMap(({ path, content }) => (content === null ? [] : [{ path, content }]));
  return {
    message: commitMessage(amendment.title, amendment.problem, tree.commit, written),
    parents: [...(earlier ? [earlier] : []), tree.commit],
    onto: tree.commit,
    files,
  };
}
