import type { Cache } from "../files/cache.ts";
import type { Repository } from "../git/repository.ts";
import type { GitHub } from "../github/client.ts";
import type { Log } from "../log.ts";
import { readCheckout } from "./checkout.ts";
import { takeSurvey } from "./survey.ts";
import type { Run } from "./wanted.ts";

/** Reads the checkout and surveys GitHub, for one run of the bot. */
export async function openRun(
  github: GitHub,
  repository: Repository,
  { log, cache, dryRun = false }: { log: Log; cache: Cache; dryRun?: boolean },
): Promise<Run> {
  const checkout = await readCheckout(repository);
  return { github, checkout, survey: await takeSurvey(github, checkout, cache), cache, log, dryRun };
}
