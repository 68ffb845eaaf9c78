import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { noCache } from "../files/cache.ts";
import { realPath } from "../files/inside.ts";
import { type Stamps, watchStamps } from "../files/stamps.ts";
import { hasPath } from "../files/tree.ts";
import { isIgnoredByGit } from "../git/ignored.ts";
import { openRepository } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import { once, onceEach } from "../once.ts";
import { HOME } from "../rule/paths.ts";
import { inMemory } from "../types/store.ts";
import { type Memos, openMemos } from "./memos.ts";
import { openProject, type Project } from "./project.ts";
import { pathInRepository } from "./scope.ts";

/** A file of a project. */
export interface ProjectFile {
  project: Project;
  path: string;
}

/** The projects of a program that outlives changes to them, such as an editor. Files are named by absolute paths. */
export interface Workspace {
  /** Nothing for a file that `check` would not read. It is the same promise until the project has to be read again. */
  open(file: string): Promise<ProjectFile | undefined>;
  /** For when other files than the rules, the baselines and the config may have changed. */
  forget(): void;
}

export function openWorkspace(): Workspace {
  const checkouts = new Map<string, Checkout>();
  const stamps = watchStamps();
  const memos = openMemos(noCache, []);
  // Neither keeps every version of the file that is being edited.
  const kept: Memos = {
    ...memos,
    types: inMemory,
    findings: (count) => (count > 1 ? memos.findings(count) : undefined),
  };
  const nothing = Promise.resolve(undefined);
  return {
    open(given) {
      const file = followLinks(given);
      const folders = foldersAbove(file);
      const top = folders.findIndex((folder) => existsSync(join(folder, ".git")));
      const homes = folders.slice(0, top + 1 || undefined).map((folder) => join(folder, HOME));
      const home = homes.find((each) => existsSync(each));
      if (!home) return nothing;
      // Rules with no repository around them are opened too, so that the failure says what is missing.
      const root = folders[top] ?? dirname(home);
      const known = checkouts.get(root);
      const changed = [...homes, ...(known?.watched ?? [])].filter(stamps.hasChanged);
      const checkout = known && changed.length === 0 ? known : openCheckout(root, stamps, kept);
      checkouts.set(root, checkout);
      return checkout.open(file);
    },
    forget: () => checkouts.clear(),
  };
}

/** A link may lead into a repository, or out of one. Where it cannot be followed, opening the file says why. */
function followLinks(file: string): string {
  try {
    return realPath(file);
  } catch {
    return file;
  }
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** One reading of a repository, in which each file stays as it was when it was first asked for. */
interface Checkout extends Pick<Workspace, "open"> {
  /** What else makes it out of date when it changes. */
  watched: Set<string>;
}

function openCheckout(root: string, stamps: Stamps, memos: Memos): Checkout {
  const watched = new Set<string>();
  const open = once(() => openRepository(root));
  const read = async (): Promise<Project> => {
    const repository = await open();
    // A checkout, a pull or a commit rewrites the index.
    const index = join(repository.gitDir, "index");
    stamps.note(index);
    watched.add(index);
    const { paths, gaps, read: readFile } = workTree(repository);
    const tree = { paths, gaps, read: onceEach(readFile) };
    for (const path of await tree.paths()) {
      const at = path.indexOf(`/${HOME}/`);
      if (at >= 0) stamps.note(join(root, path.slice(0, at), HOME));
    }
    return openProject(repository, tree, [], memos);
  };
  let project: Promise<Project> | undefined;
  return {
    watched,
    open: onceEach(async (file: string) => {
      const path = pathInRepository(root, file, [root], { mustExist: false });
      project ??= read();
      if (!hasPath(await (await project).tree.paths(), path)) {
        if (await isIgnoredByGit(await open(), path)) return undefined;
        // It is newer than the list, and may be the new name of a file that has a baseline.
        if (existsSync(file)) project = read();
      }
      return { project: await project, path };
    }),
  };
}
