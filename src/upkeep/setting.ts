import type { Checkout } from "../bot/checkout.ts";
import type { Project } from "../check/project.ts";
import type { GitHub } from "../github/client.ts";
import type { Log } from "../log.ts";

/** What keeping the upkeep pull request takes. */
export interface Setting {
  github: GitHub;
  checkout: Checkout;
  /** The rules as the checkout's commit has them. */
  project: Project;
  /** The default branch. */
  base: string;
  log: Log;
  dryRun: boolean;
}
