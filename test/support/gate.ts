import { judge } from "../../src/gate/verdict.ts";
import { treeOf } from "./tree.ts";

/** The files after some edits. `null` deletes a file, and `{ from, text }` moves one, with a new text or its own. */
export function edited(base, edits) {
  const files = { ...base };
  for (const [path, edit] of Object.entries(edits)) {
    if (edit?.from) delete files[edit.from];
    if (edit === null) delete files[path];
    else files[path] = edit.from ? (edit.text ?? base[edit.from]) : edit;
  }
  return files;
}

/** The gate's verdict on such edits, with no git. */
export function verdictOfEdits(base, edits, body = "", labels = []) {
  const head = edited(base, edits);
  const changes = Object.entries(edits)
    .filter(([path]) => base[path] !== head[path])
    .map(([path, edit]) => {
      const from = edit?.from ?? (path in base ? path : undefined);
      return {
        path,
        from,
        isRemoved: edit === null,
        isEdited: base[from] !== head[path],
        addedLines: undefined,
      };
    });
  return judge({ body, labels, changes, base: treeOf(base), head: treeOf(head), addresses: [] });
}
