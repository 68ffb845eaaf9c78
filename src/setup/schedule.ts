import { isMap, isNode, isScalar, type Pair, parseDocument } from "yaml";
import { Failure } from "../failure.ts";
import type { Schedule } from "./cron.ts";

/** The workflow with these schedules in place of its own. Every other byte stays as it is. */
export function withSchedule(workflow: string, path: string, schedules: readonly Schedule[]): string {
  const triggers = parseDocument(workflow).get("on");
  if (!isMap(triggers) || triggers.flow) {
    throw new Failure(
      `The "on" of ${path} is not a block with one trigger a line. Edit its schedule by hand.`,
    );
  }
  const named = (name: string): Pair | undefined =>
    triggers.items.find(({ key }) => isScalar(key) && key.value === name);
  const old = named("schedule");
  const keyStart = rangeOf((old ?? triggers.items[0])?.key)[0];
  const start = workflow.lastIndexOf("\n", keyStart) + 1;
  const end = old ? endOfLine(workflow, rangeOf(old.value)[1] - 1) : start;
  const entries = schedules.flatMap(({ cron, timezone }) => [
    `  - cron: ${JSON.stringify(cron)}`,
    ...(timezone === undefined ? [] : [`    timezone: ${JSON.stringify(timezone)}`]),
  ]);
  const lines = entries.length > 0 ? ["schedule:", ...entries] : [];
  // Without a schedule, a person must still be able to start it.
  if (entries.length === 0 && !named("workflow_dispatch")) lines.push("workflow_dispatch:");
  const indent = workflow.slice(start, keyStart);
  const newline = workflow.includes("\r\n") ? "\r\n" : "\n";
  return (
    workflow.slice(0, start) + lines.map((line) => indent + line + newline).join("") + workflow.slice(end)
  );
}

function rangeOf(node: unknown): readonly [number, number, number] {
  return (isNode(node) && node.range) || [0, 0, 0];
}

function endOfLine(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}
