import { isTyped } from "../rule/where.ts";
import { keptByTypes } from "../scan/where.ts";
import type { Base } from "./base.ts";
import { type Project, scanToday, typesIn } from "./project.ts";

/**
 * The base, for which a file counts as changed too where a declaration elsewhere changes its findings. Only the
 * wanted files are looked at.
 */
export async function withRetyped(
  project: Project,
  base: Base,
  isWanted: (path: string) => boolean,
): Promise<Base> {
  const { tree, scanner, rules } = project;
  const typed = new Set(rules.filter(({ documents }) => documents.some(isTyped)).map(({ id }) => id));
  if (typed.size === 0 || base.touched.length + base.changed.length === 0) return base;
  const same = (await tree.paths()).filter(
    (path) => isWanted(path) && !base.isChanged(path) && scanner.rulesFor(path).some((id) => typed.has(id)),
  );
  const { matches = [], findings, sources } = await scanToday(project, same);
  const [now, then] = [
    new Set(findings),
    new Set(await keptByTypes(matches, (path) => sources.get(path), typesIn(project, base.tree))),
  ];
  const retyped = new Set(matches.filter((each) => now.has(each) !== then.has(each)).map(({ path }) => path));
  return {
    ...base,
    changed: [...base.changed, ...retyped].sort(),
    touched: [...base.touched, ...retyped].sort(),
    isChanged: (path) => base.isChanged(path) || retyped.has(path),
  };
}
