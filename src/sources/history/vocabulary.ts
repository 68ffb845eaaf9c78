import type { Change, Commit } from "../../history/commit.ts";

import type { Import } from "../../lang/names.ts";

import type { Inventory } from "../../prove/inventory.ts";
import { originOf, rootOf, type Vocabulary } from "../../shape/form.ts";
import type { Witness } from "../../shape/shape.ts";

/** The edits, each with the imports that its file had for its names at the time. */
export function witnessesOf(
  inventory: Inventory,
  changes: readonly (readonly [Commit, Change])[],
): Witness[] {
  const { syntax } = inventory;
  const byFile = new Map<string, Map<string, Import>>();
  const anywhere = new Map<string, Import>();
  const witnesses: Witness[] = [];
  for (const [commit, change] of changes) {
    const own = byFile.get(change.oldPath ?? change.path) ?? new Map<string, Import>();
    byFile.set(change.path, own);
    // A patch may not show all of a long import. A name that is no variable's means the same in most files.
    const importOf = (chain: string): Import | undefined => {
      const root = rootOf(chain);
      const isSafe = (root === chain || /^[A-Z]/.test(root)) && !syntax.names.isBuiltIn(root);
      return own.get(root) ?? (isSafe ? anywhere.get(root) : undefined);
    };
    const made = change.edits.map((edit): Witness => ({ edit, change, commit, from: importOf(edit.form) }));
    for (const one of change.imported) {
      own.set(one.local, one);
      anywhere.set(one.local, one);
    }
    for (const witness of made) {
      const to = importOf(witness.edit.into);
      witnesses.push({ ...witness, to: to && { ...to, module: inventory.addressOf(to.module) } });
    }
  }
  return witnesses;
}

export function vocabularyOf(inventory: Inventory, changes: readonly Change[], fewest: number): Vocabulary {
  const { syntax, terms, imports } = inventory;
  const imported = new Set(imports.map(({ local }) => local));
  for (const change of changes) for (const { local } of change.imported) imported.add(local);

  const uses = new Map<string, number>();
  for (const [term, count] of terms) {
    const chain = term.replace(/\($/, "");
    for (const form of new Set([chain, chain.slice(Math.max(chain.lastIndexOf("."), 0))]))
      uses.set(form, (uses.get(form) ?? 0) + count);
  }
  return {
    syntax,
    imported,
    fewest,
    uses: (form) => uses.get(form) ?? 0,
    ownership: (form, one) => inventory.ownershipOf(originOf(syntax, form, one)),
  };
}
