import { addressOf } from "../../gate/pull.ts";
import { isLocal } from "../../git/address.ts";
import { fileUrl } from "../../github/text.ts";
import { shortNameOf } from "./record.ts";
import type { Outcome, Step } from "./step.ts";

const SENTENCES: Record<Outcome, (step: Step) => string> = {
  added: () => "is added.",
  updated: () => "is updated.",
  merged: () => "is updated, and keeps the edits that were made here.",
  removed: () => "is removed, as it was there.",
  unchanged: () => "is up to date.",
  edited: () => "has not changed there, and keeps the edits that were made here.",
  conflict: ({ id, cause }) =>
    `stays as it is here, and lacks their change. ${cause} Take their version with \`--overwrite ${id}\`, and make your edit again if you still want it.`,
  retired: ({ id }) => `was retired here, and stays out. \`--overwrite ${id}\` brings it back.`,
  kept: () => "was removed there. It was edited here, so it stays as a rule of this repository.",
  clash: ({ cause }) => `is left out, since \`${cause}\` has its id. Rename the rule here to have both.`,
};

/** Code stands in backticks. */
export const sentenceOf = (step: Step): string => `\`${step.id}\` ${SENTENCES[step.outcome](step)}`;

export const titleOf = (url: string, isUpdate: boolean): string =>
  `${isUpdate ? "Update" : "Adopt"} the rules of ${shortNameOf(url)}`;

/** Where a browser shows a file of a commit, as GitHub and GitLab lay it out. Nothing for a folder on disk. */
export function pageOf(url: string, commit: string, path: string): string | undefined {
  if (isLocal(url) || url.startsWith("file:")) return undefined;
  const home = /^https?:/.test(url) ? url.replace(/(\.git)?\/*$/, "") : `https://${addressOf(url)}`;
  return fileUrl(home, commit, path);
}
