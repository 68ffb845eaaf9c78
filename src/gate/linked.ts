import { hasContent } from "../adr/content.ts";
import { type AdrFolders, DEFAULT_FOLDER } from "../adr/folders.ts";
import { isRecord } from "../adr/template.ts";
import { Failure } from "../failure.ts";
import { type LinkLine, linkLines } from "./link.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { type Inquiry, type LinkedAdr, measureAdr } from "./record.ts";
import { targetsOf } from "./target.ts";

const WAIVER = /^[`*_]*none[`*_]*(?:\s*[,:;–—]|\s+-+\s|\s+because\b)\s*(.*)/i;

export interface Linked {
  /** The ADR files that the body links. */
  paths: string[];
  /** Those of them that can be read. */
  adrs: LinkedAdr[];
  /** What is wrong with the links, or that there is none. */
  problems: Problem[];
  /** The reason in a line `ADR: none, REASON`, where the config allows one. */
  waiver: string | undefined;
  /** Whether the body names no ADR, linked or not, and the pull request adds none. */
  hasNoAdr: boolean;
}

export async function readLinked(pull: PullRequest, inquiry: Inquiry): Promise<Linked> {
  const { config, folders, demands } = inquiry;
  const lines = linkLines(pull.body);
  const shown = lines.filter(({ hiddenBy }) => !hiddenBy);
  const links = shown.filter((line) => !(config.gate.waivers && waiverIn(line)));
  const waiver = config.gate.waivers ? shown.map(waiverIn).find(Boolean) : undefined;
  const { paths, problems } = await targetsOf(links, pull, folders);
  const adrs: LinkedAdr[] = [];
  for (const path of paths) {
    const adr = await measureAdr(path, pull, inquiry);
    if (adr instanceof Failure) problems.push({ code: "adr-unreadable", message: adr.message });
    else adrs.push(adr);
  }

  const added = pull.changes.find(
    ({ path, from, isRemoved }) =>
      !isRemoved && isRecord(path, folders) && !(from && isRecord(from, folders)),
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
  const last = problems.at(-1);
  if (config.gate.waivers && demands.every(({ needs }) => needs === "reason")) {
    if (last && paths.length === 0)
      last.message += " If the change decides nothing, say why in a line `ADR: none, REASON`.";
  } else if (waiver && paths.length === 0) {
    const message =
      "`ADR: none` answers only the size and the labels, and this pull request changes what is enforced.";
    problems.push({ code: "waiver-refused", message });
  }
  return {
    paths,
    adrs,
    problems,
    waiver,
    hasNoAdr: paths.length + meant.length === 0 && added === undefined,
  };
}

/** A placeholder that a template left there is no reason. */
function waiverIn({ text }: LinkLine): string | undefined {
  const reason = WAIVER.exec(text)?.[1] ?? "";
  const lines = [{ text: reason.replace(/^\W*reason\W*$/i, ""), bold: "", links: [] }];
  return hasContent([{ kind: "paragraph", lines, depth: 1 }], new Set()) ? reason : undefined;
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
