import type { Snapshot } from "../../evidence/snapshot.ts";
import type { GitHub } from "../../github/client.ts";
import { closedPulls, discussions, issues, reviewComments } from "../../github/feeds.ts";
import { catchUp, type Entry, type Feed, type Follower, follow } from "../../github/follow.ts";
import { noRemarks, type Remarks } from "../remarks.ts";
import { readClosers } from "./closers.ts";
import { isBugReport, readIncidents } from "./incidents.ts";
import { readReviews } from "./reviews.ts";

/** The sources and the proofs need the rest. */
const SHARE_OF_TIME = 0.25;

/** What people said on GitHub, as far as the budgets reach. What cannot be read costs a note. */
export async function gatherRemarks(github: GitHub, snapshot: Snapshot, deadline: number): Promise<Remarks> {
  const { repository, tree, cache, log } = snapshot;
  const config = snapshot.config.remarks;
  if (!config.reviews && !config.issues && !config.discussions) return noRemarks;
  const followers: Follower<Entry>[] = [];
  const open = <Item extends Entry>(feed: Feed<Item>, isWanted: boolean): (() => Item[]) => {
    if (!isWanted) return () => [];
    const follower = follow(feed, github, cache);
    followers.push(follower);
    return follower.items;
  };
  const read = {
    pulls: open(closedPulls, true),
    comments: open(reviewComments, config.reviews),
    issues: open(issues, config.issues),
    discussions: open(discussions, config.discussions),
  };
  const end = Date.now() + (deadline - Date.now()) * SHARE_OF_TIME;
  log.progress("Reading reviews, issues and discussions");
  const notes = await catchUp(followers, (asked) => asked < config.maxRequests && Date.now() < end);

  const pulls = new Map(read.pulls().map((pull) => [pull.id, pull]));
  const reviews = await readReviews(repository, read.comments(), pulls);
  const bugs = read.issues().filter((issue) => isBugReport(issue, config.bugLabels));
  const closers = await readClosers(repository, tree.commit, github.repo, pulls);
  const { incidents, leads } = readIncidents(bugs, read.discussions(), closers);
  const confirm = async (url: string): Promise<boolean> =>
    (await Promise.all(followers.map((follower) => follower.confirm(url)))).every(Boolean);
  return { corrections: reviews.corrections, incidents, leads: [...reviews.leads, ...leads], notes, confirm };
}
