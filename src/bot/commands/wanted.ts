import { Failure } from "../../failure.ts";
import type { Proposal } from "../../mine/proposal.ts";
import { needsUpdate, untick, updateBody, updateFor } from "../body.ts";
import { isInstalled, type Pending, revisedFiles } from "../pending.ts";
import { historyText } from "../pitch.ts";
import { nameOf, siteOf } from "../proposal.ts";
import type { Run, Wanted } from "../wanted.ts";
import { amendedAdr } from "./adr.ts";
import { type Changed, makeChanges, type Tools } from "./change.ts";
import type { Change } from "./parse.ts";

export interface Request {
  /** The id of the comment. */
  comment: number;
  changes: readonly Change[];
  branch: string;
  pending: Pending;
}

/** The pull request that a comment asks for, and the sentences of the answer. A failure says why it cannot be. */
export async function wantedChanges(
  run: Run,
  { comment, changes, branch, pending }: Request,
  tools: Tools,
): Promise<{ wanted?: Wanted; sentences: string[] }> {
  const { tree, config } = run.checkout;
  const { id, files: old, authorship } = pending;
  const showing = (proposal: Proposal): Wanted => {
    const site = siteOf(run, branch);
    const update = updateFor(proposal, site);
    update.parts.history = historyText(proposal, site);
    const edit = (body: string): string =>
      needsUpdate(body, update) ? updateBody(untick(body), update) : body;
    return { name: nameOf(id), branch, answers: comment, edit };
  };
  if (authorship?.answered(comment)) {
    // An earlier run was stopped after its commit.
    const proved = await tools.reprove({
      rule: old.rule.content,
      tests: old.tests.content,
      adrPath: old.adr.path,
    });
    if ("reason" in proved) return { sentences: ["The change is on the branch.", proved.reason] };
    const wanted = showing({ ...proved, files: { ...old, baseline: proved.files.baseline } });
    return { wanted, sentences: ["The change is on the branch.", UNTICKED] };
  }
  if (isInstalled(run, id)) throw new Failure("A rule with this id is already installed.");

  const changed = await makeChanges(changes, pending, await tree.paths(), tools);
  if (!changed) return { sentences: ["The rule is like that already, so nothing was changed."] };
  const revised = {
    rule: { ...old.rule, content: changed.rule },
    tests: { ...old.tests, content: changed.tests },
    baseline: changed.after.files.baseline,
    adr: { ...old.adr, content: amendedAdr(pending, changed, config.adr) },
  };
  const { files, remark = [] } = revisedFiles(pending, revised);
  const words = { subject: `Change the proposal ${id} as asked`, why: changed.sentences.join(" ") };
  return {
    wanted: {
      ...showing({ ...changed.after, files: revised }),
      content: { ...words, files, over: "branch", decides: true },
    },
    sentences: changed.sentences.concat(figuresOf(changed), remark, UNTICKED),
  };
}

const UNTICKED = "The box is unticked: read the ADR again, and tick it to agree.";

function figuresOf({ before, after }: Changed): string {
  const figure = (of: (proposal: Proposal) => number): string =>
    before && of(before) !== of(after) ? `${of(after)} (before: ${of(before)})` : String(of(after));
  return `It passes its proof. Fixed sites that it catches: ${figure(({ proof }) => proof.backtest.fixed)}. Hits today: ${figure(({ proof }) => proof.hits.length)}.`;
}
