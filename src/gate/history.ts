import { parseConfig, readConfig } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { landedCommits } from "../git/ancestry.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { currentTree } from "../git/trees.ts";
import { demandsOf, sizeDemand } from "./examine.ts";
import { localChange } from "./local.ts";
import { configDemands, configOf } from "./settings.ts";
import { isLarge } from "./source.ts";

export interface PastChange {
  commit: string;
  subject: string;
  required: boolean;
  reasons: string[];
}

/**
 * What the gate would have asked of the last changes that landed on `revision`, newest first. The config is the one
 * on disk, so that a team can try one out. Git keeps no labels, so those do not count.
 */
export async function replayGate(
  repository: Repository,
  revision: string,
  count: number,
): Promise<PastChange[]> {
  const config = await readConfig(await currentTree(repository));
  const tip = await resolveCommit(repository, revision);
  const changes: PastChange[] = [];
  for (const { commit, parent, subject } of await landedCommits(repository, tip, count)) {
    const pull = { ...(await localChange(repository, parent, commit)), body: "", labels: [], addresses: [] };
    const [old, now] = [await configOf(pull.base), await configOf(pull.head)];
    const before = old instanceof Failure ? parseConfig("") : old;
    const merged = now instanceof Failure ? before : now;
    const { demands } = await demandsOf(pull, {
      config,
      merged,
      demands: configDemands(before, merged),
      problems: [],
    });
    if (await isLarge(pull, config.gate)) demands.push(sizeDemand(config));
    changes.push({
      commit,
      subject,
      required: demands.length > 0,
      reasons: demands.map(({ reason }) => reason),
    });
  }
  return changes;
}
