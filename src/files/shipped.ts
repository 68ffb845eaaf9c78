import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Failure } from "../failure.ts";

/** A path in `catalogue/`. The build copies that folder beside the bundle; the source finds it at the project's root. */
export function cataloguePath(path: string, folder = dirname(fileURLToPath(import.meta.url))): string {
  if (existsSync(join(folder, "catalogue/stock"))) return join(folder, "catalogue", path);
  if (dirname(folder) !== folder) return cataloguePath(path, dirname(folder));
  throw new Failure("The folder catalogue/ is missing from this installation. Install linter-miner again.");
}
