import { openRepository } from "../../src/git/repository.ts";
import { workTree } from "../../src/git/trees.ts";
import { projectRoot } from "./cli.ts";

/** This project's own files. */
export const ownTree = async () => workTree(await openRepository(projectRoot));
