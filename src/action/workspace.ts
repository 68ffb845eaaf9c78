import { Failure } from "../failure.ts";
import { openRepository, type Repository } from "../git/repository.ts";
import type { Job } from "./runner.ts";

/** In a `container:` job another user owns the checkout, and git opens it only if told to trust it. */
export function openWorkspace({ workspace }: Job): Promise<Repository> {
  return openRepository(workspace, { isTrusted: true }).catch((error: unknown) => {
    if (!(error instanceof Failure) || !/not a (git repository|folder)/.test(error.message)) throw error;
    throw new Failure("The workspace holds no repository. Run actions/checkout before this step.");
  });
}
