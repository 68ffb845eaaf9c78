import { z } from "zod";
import { focusOf } from "../../evidence/focus.ts";
import { Searcher } from "../../evidence/searcher.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import type { Candidate } from "../../rule/candidate.ts";
import { candidateOf } from "../../rule/written.ts";
import { plural } from "../../words.ts";
import { verdictOn } from "./cited.ts";
import { commitId } from "./history.ts";
import { byFolder, page, paged, placeText, spread } from "./lists.ts";
import { readRule, ruleText } from "./submission.ts";

/** About how many lines of code a page of hits has. */
const PAGE_LINES = 72;

export function tryingTool(open: () => Promise<Snapshot>): Tool {
  return defineTool(
    {
      name: "try_rule",
      description:
        "Shows where a rule fires in today's production code, and whether it catches what some commits fixed. It hands nothing in.",
      input: z.object({
        rule: ruleText,
        commits: z.array(commitId).max(10).optional().describe("Fixes that it should catch"),
        context: z.int().min(0).max(10).optional().describe("Lines around each hit; 2 by default"),
        page,
      }),
    },
    async ({ rule, commits = [], context = 2, page }) => {
      const snapshot = await open();
      const candidate: Candidate = { ...candidateOf(readRule(rule), []), source: "agent", apis: undefined };
      const hits = await new Searcher(candidate.rule, focusOf(candidate)).estimate(snapshot);
      const size = Math.floor(PAGE_LINES / (2 * context + 2));
      const { items, end } = paged(spread(hits, size), size, page);
      return [
        `${plural(hits.length, "hit")}.${hits.length > size ? ` By folder: ${byFolder(hits)}.` : ""}`,
        ...(await Promise.all(
          commits.map(async (id) => `${id}: ${await verdictOn(id, candidate, snapshot)}`),
        )),
        ...(hits.length + commits.length === 0
          ? ["If you expected some, check the pattern with show_syntax_tree."]
          : []),
        ...items.map((hit) => placeText(hit, snapshot, context)),
        ...end,
      ].join("\n");
    },
  );
}
