import { type AdrFolders, DEFAULT_FOLDER, findAdrFolders, isIndex } from "../adr/folders.ts";
import { loadAdr } from "../adr/load.ts";
import type { Adr } from "../adr/read.ts";
import { hasTemplateName } from "../adr/template.ts";
import type { Config } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { type LinkLine, linkLines } from "./link.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { recordProblems, type Touch } from "./record.ts";
import { targetsOf } from "./target.ts";

export interface Linked {
  /** The ADR files that the body links. */
  paths: string[];
  /** Those of them that can stand behind a change. */
  valid: { adr: Adr; touch: Touch }[];
  /** What is wrong with the others, or that there is no link. */
  problems: Problem[];
  /** Whether the body names no ADR, linked or not, and the pull request adds none. */
  hasNoAdr: boolean;
}

export async function readLinked(pull: PullRequest, config: Config): Promise<Linked> {
  const folders = await findAdrFolders(pull.base, config.adr);
  const lines = linkLines(pull.body);
  const links = lines.filter(({ hiddenBy }) => !hiddenBy);
  const { paths, problems } = await targetsOf(links, pull, folders);
  const valid: Linked["valid"] = [];
  for (const path of paths) {
    const adr = await loadAdr(pull.head, path, config.adr);
    if (adr instanceof Failure) {
      problems.push({ code: "adr-unreadable", message: adr.message });
      continue;
    }
    const touch = touchOf(path, pull, folders);
    const faults = recordProblems(adr, touch, config.gate.sections);
    if (faults.length === 0) valid.push({ adr, touch });
    problems.push(...faults);
  }

  const added = pull.changes.find(
    ({ path }) => isRecord(path, folders) && touchOf(path, pull, folders) === "added",
  )?.path;
  // A pull request template's empty or made-up line is a prompt, not an attempt at a link.
  const meant: LinkLine[] = [];
  // A box comes first: a rule that the body quotes has the key `adr:` too.
  const hidden = [
    ...lines.filter(({ hiddenBy }) => hiddenBy === "box"),
    ...lines.filter(({ hiddenBy }) => hiddenBy && hiddenBy !== "box"),
  ];
  for (const line of hidden.slice(0, links.length > 0 ? 0 : 3)) {
    if ((await targetsOf([line], pull, folders)).paths.length > 0) meant.push(line);
  }
  if (links.length === 0) problems.push(missingLink(meant[0], added, folders));
  return { paths, valid, problems, hasNoAdr: paths.length + meant.length === 0 && added === undefined };
}

function isRecord(path: string, folders: AdrFolders): boolean {
  return folders.holds(path) && !isIndex(path) && !hasTemplateName(path);
}

/** A document that moves in from elsewhere, or was the template, is a new ADR. */
function touchOf(path: string, pull: PullRequest, folders: AdrFolders): Touch {
  const change = pull.changes.find((candidate) => candidate.path === path);
  if (!change || change.isRemoved) return "none";
  if (change.from === undefined || !isRecord(change.from, folders)) return "added";
  return change.isEdited ? "changed" : "none";
}

function missingLink(hidden: LinkLine | undefined, added: string | undefined, folders: AdrFolders): Problem {
  if (hidden?.hiddenBy === "box") {
    const message =
      "The `ADR:` box in the description is not ticked. Read the ADR, and tick the box if you agree with it.";
    return { code: "unticked-link", message };
  }
  const line = `\`ADR: ${added ?? `${folders.named[0] ?? DEFAULT_FOLDER}/<number>-<title>.md`}\``;
  const cure = hidden
    ? `Its \`ADR:\` line is in a ${hidden.hiddenBy === "code" ? "code block" : "quote"}, where it does not count. Put it on a line of its own.`
    : added
      ? `Add the line ${line} to it.`
      : `Write one or pick one that is there, and add a line such as ${line} to the description.`;
  return { code: "missing-link", message: `The description links no ADR. ${cure}` };
}
