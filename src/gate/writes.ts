import { type FileWrite, type Tree, withWrites } from "../files/tree.ts";
import type { Problem } from "./pull.ts";
import { judge } from "./verdict.ts";

/** What the gate would say to a pull request with these files that links this ADR. */
export async function gateProblems(
  base: Tree,
  files: readonly FileWrite[],
  adrPath: string,
): Promise<Problem[]> {
  const before = new Set(await base.paths());
  const head = withWrites(base, files);
  const changes = files.map(({ path, content }) => ({
    path,
    from: before.has(path) ? path : undefined,
    isRemoved: content === null,
    isEdited: true,
    addedLines: undefined,
  }));
  const body = `ADR: \`${adrPath}\``;
  const { problems } = await judge({ body, labels: [], changes, base, head, addresses: [] });
  return problems;
}
