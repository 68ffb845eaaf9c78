import { isMap, parseDocument } from "yaml";
import { parseConfig } from "../config/config.ts";
import { readStrictly, type Tree } from "../files/tree.ts";
import { CONFIG_PATH, CONFIG_PATHS } from "../rule/paths.ts";
import type { PlannedFile } from "./install.ts";

/** Baselines and `check.ignore` keep their guard, since they too can switch a rule off. */
const EMPTIED = ["directories", "labels"] as const;
const HEADING =
  "# Only changes to what the rules enforce need an ADR: no size of change does, and no label.\n";

/** The config in which only changes to rules need an ADR. Its other keys and its comments stay. */
export async function planRulesGate(tree: Tree, force: boolean): Promise<PlannedFile> {
  const paths = await tree.paths();
  const path = CONFIG_PATHS.find((candidate) => paths.includes(candidate)) ?? CONFIG_PATH;
  const old = await readStrictly(tree, path);
  const { gate } = parseConfig(old ?? "", path);
  const document = parseDocument(old ?? HEADING);
  const open = EMPTIED.filter((key) => gate[key].length > 0);
  const isChosen = open.some((key) => isMap(document.get("gate")) && document.hasIn(["gate", key]));
  if (!isMap(document.get("gate"))) document.set("gate", document.createNode({}));
  for (const key of open) document.setIn(["gate", key], document.createNode([], { flow: true }));
  const text = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  const content = old?.includes("\r\n") ? text.replace(/\r?\n/g, "\r\n") : text;
  if (old === undefined) return { path, content, change: "created" };
  return {
    path,
    content,
    change: open.length === 0 ? "unchanged" : isChosen && !force ? "kept" : "replaced",
  };
}
