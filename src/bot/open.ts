import type { Repository } from "../git/repository.ts";
import { connect } from "../github/client.ts";
import { localConnection } from "../github/remote.ts";
import type { Log } from "../log.ts";
import type { Miner } from "../mine/miner.ts";
import { type BotOptions, type Outcome, runBot } from "./bot.ts";
import { readCheckout } from "./checkout.ts";

/** `mine --open-pr`: the action's run, from a person's clone. Print the outcome's notes with `noteLine`. */
export async function openPullRequest(
  repository: Repository,
  miner: Miner,
  log: Log,
  upkeep?: BotOptions["upkeep"],
): Promise<Outcome> {
  const connection = await localConnection(process.env, repository);
  return runBot(connect(connection, log), await readCheckout(repository), miner, { log, upkeep });
}
