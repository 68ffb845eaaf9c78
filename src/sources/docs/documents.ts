import { posix } from "node:path";
import picomatch from "picomatch";
import { findAdrFolders, isIndex } from "../../adr/folders.ts";
import { loadAdr } from "../../adr/load.ts";
import type { Block } from "../../adr/markup/block.ts";
import { parseDocument } from "../../adr/markup/document.ts";
import { isDocument } from "../../adr/markup/names.ts";
import { isReadable } from "../../adr/read.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { readText } from "../../files/tree.ts";
import { languages } from "../../lang/languages.ts";
import { roleGlobs } from "../../lang/roles.ts";
import { RULES_FOLDER } from "../../rule/paths.ts";
import { type Located, locate } from "./locate.ts";

const MAX_DOCUMENTS = 500;

const GUIDE =
  /(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i;
const ABOUT_PROCESS =
  /\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i;
const ASSISTANT_FILE =
  /(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i;
const PLAIN_GUIDE = /(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/;
/** Folders that hold documents about the code beside them. */
const ABOUT_PARENT = /(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;

/** A document that tells contributors how to write code. */
export interface ConventionDocument {
  path: string;
  blocks: Located[];
  /** The globs of the code that it speaks of, where that is not all. */
  scope?: string[];
}

/** Guides, assistants' rule files, and the decisions of accepted ADRs. Those nearest the root come first. */
export async function conventionDocuments({
  tree,
  config,
  sourcePaths,
  log,
  memo,
}: Snapshot): Promise<ConventionDocument[]> {
  const adrFolders = await findAdrFolders(tree, config.adr);
  const foreign = languages.flatMap(roleGlobs).flatMap(([, globs]) => globs);
  const isLeftOut = picomatch([...new Set(foreign), ...config.mine.ignore], { dot: true });
  const isGuide = (path: string): boolean =>
    ASSISTANT_FILE.test(path) ||
    PLAIN_GUIDE.test(path) ||
    (isDocument(path) && GUIDE.test(path) && !ABOUT_PROCESS.test(path));
  const paths = (await tree.paths())
    .filter((path) => (isGuide(path) || adrFolders.holds(path)) && !isLeftOut(path))
    .sort((a, b) => a.split("/").length - b.split("/").length);
  if (paths.length > MAX_DOCUMENTS) {
    log.warn(
      `Only the first ${MAX_DOCUMENTS} of ${paths.length} convention documents were read. Leave some out with mine.ignore.`,
    );
  }

  const decisionOf = async (path: string, text: string): Promise<Located[]> => {
    // The ADR of one of our rules says nothing that the rule does not.
    if (isIndex(path) || text.includes(RULES_FOLDER)) return [];
    const adr = await loadAdr(tree, path, config.adr);
    if (adr instanceof Failure || adr.isTemplate || adr.status !== "accepted") return [];
    const blocks: Block[] = adr.passages.map(({ block }) => block);
    return locate(blocks, text).filter((_, index) => adr.passages[index]?.sections.includes("decision"));
  };

  const documents: ConventionDocument[] = [];
  for (const path of paths.slice(0, MAX_DOCUMENTS)) {
    const text = (await readText(tree, path))?.replace(/\r\n?/g, "\n") ?? "";
    if (!isReadable(text)) {
      log.warn(`${path} is not text of at most 512 KiB, so its conventions were not read.`);
      continue;
    }
    const blocks = adrFolders.holds(path)
      ? await decisionOf(path, text)
      : memo.now(["guide", path, text], () => locate(parseDocument(text, path), text));
    documents.push({ path, blocks, scope: scopeOf(path, text, sourcePaths) });
  }
  return documents;
}

function scopeOf(path: string, text: string, sourcePaths: readonly string[]): string[] | undefined {
  const folder = posix.dirname(path).replace(ABOUT_PARENT, "");
  const hasCode = sourcePaths.some((each) => each.startsWith(`${folder}/`));
  const prefix = hasCode ? `${folder.replace(/[*?{}[\]]/g, "[$&]")}/` : "";
  const globs = globsInFrontMatter(text).map((glob) => prefix + (glob.includes("/") ? glob : `**/${glob}`));
  return globs.length > 0 ? globs : hasCode ? [`${prefix}**`] : undefined;
}

/** Editors write these unquoted, which is not YAML. */
function globsInFrontMatter(text: string): string[] {
  const matter = /^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(text)?.[1] ?? "";
  if (/^alwaysApply:\s*true/m.test(matter)) return [];
  const value = /^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.exec(matter)?.[1] ?? "";
  const items = value.replace(/^\s*\[|\]\s*$|^[ \t]*- /gm, "").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g) ?? [];
  return items.map((glob) => glob.replace(/^\.?\//, ""));
}
