import { z } from "zod";
import { readConfig } from "../config/config.ts";
import type { Repository } from "../git/repository.ts";
import { currentTree } from "../git/trees.ts";
import type { GitHub } from "../github/client.ts";
import { isPrivate } from "../github/settings.ts";
import type { Mined, Miner } from "../mine/miner.ts";
import { knownOf } from "../mine/proposal.ts";

/** Whether a security bug that still stands may be shown where the run's results go. */
export type MayDisclose = () => Promise<boolean>;

const ON_A_CLONE = "Run `linter-miner mine` on a clone to see it.";
/** How often the miner is asked for others in place of those that are held back. */
const MAX_ROUNDS = 10;
const privateEvent = z.object({ repository: z.object({ private: z.literal(true) }) });

/** Without a token only the run's event can tell. A repository that is not known to be private is public. */
export function disclosureFor(
  repository: Repository,
  github: GitHub | undefined,
  event?: unknown,
): MayDisclose {
  return async () =>
    (await readConfig(await currentTree(repository))).mine.discloseSecurityBugs ||
    (github ? isPrivate(github) : privateEvent.safeParse(event).success);
}

/** The same miner, but nothing that it returns tells of a security bug that still stands. */
export function discreetMiner(miner: Miner, mayDisclose: MayDisclose): Miner {
  const sensitiveIn = ({ proposals }: Mined): Mined["proposals"] =>
    proposals.filter(({ isSensitive }) => isSensitive);
  return {
    ...miner,
    async reprove(files) {
      const result = await miner.reprove(files);
      if ("reason" in result || !result.isSensitive || (await mayDisclose())) return result;
      return { id: result.id, reason: `What it finds is not shown in public. ${ON_A_CLONE}` };
    },
    async mine(request) {
      let mined = await miner.mine(request);
      if (sensitiveIn(mined).length === 0 || (await mayDisclose())) return mined;
      // Once those rules count as known, the next ones take their places and their ADRs' numbers.
      let { known } = request;
      for (let round = 0; round < MAX_ROUNDS && sensitiveIn(mined).length > 0 && !mined.partial; round++) {
        known = [...known, ...sensitiveIn(mined).map((proposal) => knownOf(proposal, "pending"))];
        mined = await miner.mine({ ...request, known });
      }
      const proposals = mined.proposals.filter(({ isSensitive }) => !isSensitive);
      const withheld = `A result is held back, because this repository may be public. ${ON_A_CLONE}`;
      const summary = proposals.length > 0 ? `${mined.summary} ${withheld}` : withheld;
      // A rejection or a theme may describe the same bug.
      return { ...mined, proposals, rejected: [], themes: [], isWithheld: true, summary };
    },
  };
}
