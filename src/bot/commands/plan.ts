import { Failure } from "../../failure.ts";
import type { Pull } from "../../github/pulls.ts";
import type { Proposal } from "../../mine/proposal.ts";
import { type BodyUpdate, updateFor } from "../body.ts";
import { commitMessage } from "../branch.ts";
import type { Checkout } from "../checkout.ts";
import type { Pending } from "../pending.ts";
import { historyText, type Site } from "../pitch.ts";
import type { Refreshing } from "../step.ts";
import { amendedAdr } from "./adr.ts";
import { type Changed, makeChanges, type Tools } from "./change.ts";
import type { Change } from "./parse.ts";

export interface Request {
  /** The id of the comment. */
  comment: number;
  changes: readonly Change[];
  pull: Pull;
  pending: Pending;
}

/** What to write, and the sentences of the answer. It asks GitHub nothing; a failure says why it cannot be done. */
export async function planChanges(
  { comment, changes, pull, pending }: Request,
  { tree, config }: Checkout,
  url: string,
  tools: Tools,
): Promise<{ step?: Refreshing; sentences: string[] }> {
  const { id, files: old, authorship } = pending;
  const site = { url, head: tree.commit, branch: pull.branch };
  const step = { kind: "refresh", id, pull, unticks: true } as const;
  if (authorship?.answered(comment)) {
    // An earlier run was stopped after its commit.
    const proved = await tools.reprove({
      rule: old.rule.content,
      tests: old.tests.content,
      adrPath: old.adr.path,
    });
    if ("reason" in proved) return { sentences: ["The change is on the branch.", proved.reason] };
    const body = bodyFor(
      { ...proved, files: { ...proved.files, ...old, baseline: proved.files.baseline } },
      site,
    );
    return { step: { ...step, labels: [], body }, sentences: ["The change is on the branch.", UNTICKED] };
  }
  if (tree.blobs.has(old.rule.path)) throw new Failure("A rule with this id is already installed.");

  const changed = await makeChanges(changes, pending, await tree.paths(), tools);
  if (!changed) return { sentences: ["The rule is like that already, so nothing was changed."] };
  const { baseline } = changed.after.files;
  const files = {
    rule: { ...old.rule, content: changed.rule },
    tests: { ...old.tests, content: changed.tests },
    baseline,
    adr: { ...old.adr, content: amendedAdr(pending, changed, config.adr) },
  };
  const keepsBaseline =
    old.baseline?.content !== baseline.content && !(old.baseline && authorship?.wrote(old.baseline));
  const written = Object.values(files).filter((file) => !(keepsBaseline && file === baseline));
  // The bot claims only what was its own before.
  const own = written.filter(({ path }) =>
    Object.values(old).some((file) => file?.path === path && authorship?.wrote(file)),
  );
  const subject = `Change the proposal ${id} as asked`;
  const message = commitMessage(subject, changed.sentences.join(" "), tree.commit, own, comment);
  const commit = { message, parents: [pull.head], onto: pull.head, files: written };
  return {
    step: { ...step, labels: [], commit, body: bodyFor({ ...changed.after, files }, site) },
    sentences: [
      ...changed.sentences,
      figuresOf(changed),
      ...(keepsBaseline ? [KEPT_BASELINE] : []),
      UNTICKED,
    ],
  };
}

const UNTICKED = "The box is unticked: read the ADR again, and tick it to agree.";
const KEPT_BASELINE =
  "A person changed the baseline, so it stays. Run `linter-miner check --update-baseline` on the branch.";

function bodyFor(proposal: Proposal, site: Site): BodyUpdate {
  const update = updateFor(proposal, site);
  return { ...update, parts: { ...update.parts, history: historyText(proposal, site) } };
}

function figuresOf({ before, after }: Changed): string {
  const figure = (of: (proposal: Proposal) => number): string =>
    before && of(before) !== of(after) ? `${of(after)} (before: ${of(before)})` : String(of(after));
  return `It passes its proof. Fixed sites that it catches: ${figure(({ proof }) => proof.backtest.fixed)}. Hits today: ${figure(({ proof }) => proof.hits.length)}.`;
}
