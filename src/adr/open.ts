import { existsSync, readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import type { AdrConfig } from "../config/adr.ts";
import { readConfig } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import { decode, type Tree } from "../files/tree.ts";
import { liesInRepository, openRepository } from "../git/repository.ts";
import { currentTree } from "../git/trees.ts";
import { loadAdr } from "./load.ts";
import { type Adr, readAdr } from "./read.ts";

const NO_FILES: Tree = { paths: async () => [], read: async () => undefined };

/** Where a file that a person named lies on disk: from the repository's folder, or else from the current one. */
export function locate(folder: string, file: string): string {
  return [resolve(folder, file), resolve(file)].find(existsSync) ?? resolve(folder, file);
}

/** Reads the ADR that a person named. It need not lie in a repository; in one, the config and template apply. */
export async function openAdr(folder: string, file: string): Promise<Adr> {
  const isPlainFolder = existsSync(folder) && !(await liesInRepository(folder));
  const repository = isPlainFolder ? undefined : await openRepository(folder);
  const tree = repository ? await currentTree(repository) : NO_FILES;
  const config: AdrConfig = (await readConfig(tree)).adr;
  const place = locate(folder, file);
  const inside = repository && resolveInside(repository.root, place);
  if (repository && inside) {
    const adr = await loadAdr(tree, relative(repository.root, inside).replaceAll(sep, "/"), config);
    if (adr instanceof Failure) throw adr;
    return adr;
  }
  if (!statSync(place, { throwIfNoEntry: false })?.isFile())
    throw new Failure(`${file} is not a file. Check the path.`);
  return readAdr(decode(readFileSync(place)), place.replaceAll(sep, "/"), config);
}
