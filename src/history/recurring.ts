import { freeTrees } from "../engine/engine.ts";
import type { Repository } from "../git/repository.ts";
import { sourceOf } from "../lang/languages.ts";
import { saysGenerated } from "../lang/roles.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Change, Edit } from "./commit.ts";
import { editsIn } from "./edits.ts";
import type { Run } from "./runs.ts";
import { textOfBlob } from "./text.ts";

/** A change of a commit that was not read whole, with those of its runs that are worth a parse after all. */
export type Recurring = Pick<Change, "path" | "oldPath" | "before" | "after" | "runs"> & { small: Run[] };

export async function editsOfRecurring(repository: Repository, change: Recurring): Promise<Edit[]> {
  const syntax = syntaxOfPath(change.path);
  const [before, after] = await Promise.all(
    [change.before, change.after].map(async (id) =>
      sourceOf(change.path, (await textOfBlob(repository, id)) ?? ""),
    ),
  );
  if (!syntax || !before || !after || saysGenerated(after, change.path)) return [];
  await freeTrees();
  return editsIn(syntax, { ...change, before, after }, change.small, false).edits;
}
