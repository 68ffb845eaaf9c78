import { z } from "zod";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { defineTool, type Tool } from "../../model/tool.ts";
import { plural } from "../../words.ts";
import { headingOf } from "./diffs.ts";
import { pastPath } from "./history.ts";
import { page, paged } from "./lists.ts";
import { within } from "./reading.ts";
import { bugFixesIn, worthOf } from "./tasks/bugs.ts";

const SHOWN_FIXES = 30;

export function fixesTool(open: () => Promise<Snapshot>): Tool {
  return defineTool(
    {
      name: "list_fixes",
      description:
        "Lists the commits that say that they fix a bug. First come the small, recent ones that name a harm.",
      input: z.object({ path: within, page }),
    },
    async ({ path, page }) => {
      const snapshot = await open();
      const fixes = bugFixesIn(snapshot, pastPath(path)).sort(
        (a, b) => worthOf(b, snapshot) - worthOf(a, snapshot),
      );
      const { items, end } = paged(fixes, SHOWN_FIXES, page);
      const lines = items.map((commit) => `${headingOf(commit)} [${plural(commit.size, "line")}]`);
      return [`Bug fixes: ${fixes.length}.`, ...lines, ...end].join("\n");
    },
  );
}
