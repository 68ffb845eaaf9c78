import check from "../../workflows/check.yml" with { type: "text" };
import commands from "../../workflows/commands.yml" with { type: "text" };
import gate from "../../workflows/gate.yml" with { type: "text" };
import mine from "../../workflows/mine.yml" with { type: "text" };
import assisted from "../../workflows/mine-assistant.yml" with { type: "text" };
import sharded from "../../workflows/mine-sharded.yml" with { type: "text" };

/** The shipped workflows, which the build puts into the bundle. */
export const templates = { mine, sharded, assisted, gate, check, commands };
