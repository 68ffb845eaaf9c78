import { createHash } from "node:crypto";
import type { AgentConfig } from "../config/agent.ts";
import { messageOf } from "../failure.ts";
import { readText } from "../files/tree.ts";
import type { Log } from "../log.ts";
import type { PullRequest } from "./pull.ts";
import type { Verdict } from "./verdict.ts";

/** Says, as Markdown that is safe in a comment, where a diff departs from an ADR. */
export type Adviser = (
  texts: { adr: string; diff: string },
  limits: AgentConfig,
) => Promise<string | undefined>;

/** The verdict is the exit code, so a slow model must not run the job into its time limit. */
const MAX_MINUTES = 3;
const MAX_ADRS = 3;

/**
 * The end of the gate's comment, if the model has something to say. What an `earlier` comment holds for the same
 * ADRs and diff is kept, since each edit starts a run.
 */
export async function adviceOn(
  pull: PullRequest,
  { config, paths }: NonNullable<Verdict["decided"]>,
  earlier: readonly string[],
  adviser: Adviser,
  log: Log,
): Promise<string | undefined> {
  try {
    const records = await Promise.all(paths.slice(0, MAX_ADRS).map((path) => readText(pull.head, path)));
    const adr = records.join("\n\n");
    const diff = pull.changes
      .filter(({ path, patch }) => patch && !paths.includes(path))
      .map(({ path, from, patch }) => `--- a/${from ?? path}\n+++ b/${path}\n${patch}`)
      .join("\n");
    const digest = createHash("sha256")
      .update(JSON.stringify([adr, diff]))
      .digest("hex");
    const marker = `<!-- advice ${digest.slice(0, 16)} -->`;
    const kept = earlier.find((body) => body.includes(marker));
    if (kept) return kept.slice(kept.indexOf(marker));
    const limits = { ...config.agent, maxMinutes: Math.min(config.agent.maxMinutes, MAX_MINUTES) };
    const findings = await adviser({ adr, diff }, limits);
    if (!findings) return undefined;
    const lead = "A model compared the diff with the ADR. It may be wrong, and it has no say in the verdict.";
    return [marker, "### Advice", lead, findings].join("\n\n");
  } catch (error) {
    log.warn(`There is no advice, which does not change the verdict. ${messageOf(error)}`);
    return undefined;
  }
}
