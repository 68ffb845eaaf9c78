import { isUtf8 } from "node:buffer";
import { relative, sep } from "node:path";
import { readConfig } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import { writeFiles } from "../files/write.ts";
import { openRepository } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import { locate } from "./open.ts";
import { supersede } from "./supersede.ts";

/** Marks the record `old` in the work tree as superseded by `successor`, and returns its path. */
export async function markSuperseded(folder: string, old: string, successor: string): Promise<string> {
  const repository = await openRepository(folder);
  const tree = workTree(repository);
  const open = async (file: string): Promise<{ path: string; bytes: Buffer }> => {
    const place = resolveInside(repository.root, locate(folder, file));
    const path = place && relative(repository.root, place).replaceAll(sep, "/");
    const bytes = path && (await tree.read(path));
    if (!path || !bytes) throw new Failure(`${file} is not a file of this repository. Check the path.`);
    return { path, bytes };
  };
  const [{ path, bytes }, next] = [await open(old), await open(successor)];
  if (path === next.path)
    throw new Failure("A record cannot supersede itself. Give the old ADR, then the new one.");
  if (!isUtf8(bytes))
    throw new Failure(`${path} is not UTF-8, so rewriting it would change other text. Convert it first.`);
  const content = supersede(bytes.toString("utf8"), path, next.path, (await readConfig(tree)).adr);
  writeFiles(repository.root, [{ path, content }]);
  return path;
}
