import { buildHistory } from "../../demo/repository.mjs";
import { cli } from "./cli.ts";
import { COMMITS } from "./durations.ts";
import { addRemarks } from "./github/routes/remarks.ts";
import { upkeepRoutes } from "./github/routes/upkeep.ts";
import { startGitHub } from "./github/server.ts";
import { actionsOf } from "./github/workflows.ts";
import { scratchFolder } from "./repository.ts";

const ACTION = "acme/linter-miner@v1";
export const [GATE, CHECK] = ["linter-miner gate", "linter-miner check"];

/** A shop's history on the stand-in, set up as the manual says. `flags` go to `init`. */
export async function installed({ flags = [], commits = COMMITS, ...settings } = {}) {
  const root = scratchFolder();
  const history = buildHistory(root, commits);
  await cli(root, "init", "--action", ACTION, ...flags);
  history.commit("2024-03-01", "dev-1", "Add linter-miner");
  const hub = await startGitHub(root);
  hub.addRoutes(upkeepRoutes);
  hub.settings.requiredChecks = [GATE, CHECK];
  return {
    hub,
    root,
    remarks: addRemarks(hub),
    actions: actionsOf(hub, ACTION, settings),
    person: hub.maintainer,
  };
}
