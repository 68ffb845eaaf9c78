import { findAdrFolders, isIndex } from "../adr/folders.ts";
import { isReadable, readAdr } from "../adr/read.ts";
import { withStatus } from "../adr/restate.ts";
import { namesRule } from "../adr/rule.ts";
import type { Run } from "../bot/wanted.ts";
import type { Project } from "../check/project.ts";
import { editableText } from "../files/tree.ts";
import { mergeOf } from "../github/merges.ts";
import type { TextFile } from "../mine/proposal.ts";
import { type Landing, landingsOf } from "./landings.ts";
import { ruleHistory } from "./versions.ts";

export interface Acceptance extends TextFile {
  /** The new status, with its date and who merged. */
  status: string;
}

/** The ADRs of rules that were merged and still say Proposed, each as it should read. */
export async function acceptances(run: Run, project: Project, limit: number): Promise<Acceptance[]> {
  const { checkout, log } = run;
  const { tree, config } = checkout;
  const { holds } = await findAdrFolders(tree, config.adr);
  const decisions = await ruleHistory(project.repository, tree.commit);
  const linked = project.rules.flatMap(({ documents }) => documents.map(({ metadata }) => metadata?.adr));
  const accepted: Acceptance[] = [];
  for (const path of (await tree.paths()).filter((each) => holds(each) && !isIndex(each))) {
    if (accepted.length >= limit) break;
    const text = await editableText(tree, path);
    const adr = text !== undefined && isReadable(text) ? readAdr(text, path, config.adr) : undefined;
    if (text === undefined || adr?.status !== "proposed" || adr.isTemplate) continue;
    const own = decisions.filter(({ id }) => namesRule(adr, id));
    if (own.length === 0 && !linked.includes(path)) continue;
    // The decision is the merge that brought both the ADR and a change to its rule.
    const landings = await landingsOf(project.repository, tree.commit, { paths: [path] });
    const landing =
      landings.find(({ commit }) => own.some((decision) => decision.commit === commit)) ??
      (linked.includes(path) ? landings.at(-1) : undefined);
    if (!landing) continue;
    const status = await statusFor(run, landing);
    const content = withStatus(text, path, config.adr, { status: "accepted", phrase: status });
    if (content) accepted.push({ path, content, status });
    else log.warn(`The status of ${path} cannot be rewritten. Change it to "${status}" by hand.`);
  }
  return accepted;
}

async function statusFor({ github, survey }: Run, { commit, date, author }: Landing): Promise<string> {
  const merge = await mergeOf(github, commit, survey.base);
  // The status may stand in a table or in front matter, so a name keeps no sign that means something there.
  const by = (name = ""): string =>
    name
      .replace(/[^\p{L}\p{M}\p{N}-]+/gu, " ")
      .trim()
      .replace(/^(?=.)/, " by ");
  return merge
    ? `Accepted on ${merge.date}, merged${by(merge.by)} in pull request ${merge.number}`
    : `Accepted on ${date}, committed${by(author)} as ${commit.slice(0, 7)}`;
}
