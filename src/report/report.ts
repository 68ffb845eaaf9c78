import { openProject } from "../check/project.ts";
import type { Cache } from "../files/cache.ts";
import type { Repository } from "../git/repository.ts";
import { commitTree } from "../git/trees.ts";
import type { Log } from "../log.ts";
import { mine } from "../mine/mine.ts";
import type { Mined } from "../mine/miner.ts";
import { goneSubjects } from "../upkeep/gone.ts";
import { readHealth } from "../upkeep/health.ts";
import { type ReportData, reportData } from "./data.ts";

export interface ReportOptions {
  log: Log;
  cache: Cache;
  /** The most proposals. With 0 nothing is mined. */
  max: number;
}

const NOT_MINED: Mined = {
  partial: false,
  proposals: [],
  rejected: [],
  summary: "Nothing was mined for this report.",
};

export async function makeReport(
  repository: Repository,
  { log, cache, max }: ReportOptions,
): Promise<ReportData> {
  const head = await commitTree(repository, "HEAD");
  const project = await openProject(repository);
  const healths = await readHealth(project, head, { cache, log });
  const mined = max > 0 ? await mine(repository, { log, cache, max }) : NOT_MINED;
  return reportData(project, head, {
    mined,
    healths,
    gone: await goneSubjects(project, healths, { cache, log }),
  });
}
