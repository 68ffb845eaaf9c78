import { decode, hasPath, readText, withWrites } from "../files/tree.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { type Background, check, readBackground } from "./check.ts";
import { planFixes } from "./fix.ts";
import { fixFindings } from "./fix-text.ts";
import type { Project } from "./project.ts";
import type { JudgedFinding } from "./report.ts";
import { scopeOfFile } from "./scope.ts";
import { withSuppression } from "./suppress.ts";
import type { ProjectFile } from "./workspace.ts";

/** What `check` says of one file, and the texts that its remedies would give. */
export interface CheckedText {
  /** The text without its byte order mark. All offsets count from here. */
  source: string;
  /** Those that are not suppressed. Only `fixed` tells whether a fix can be applied. */
  findings: JudgedFinding[];
  notes: Note[];
  /** With the fixes of these findings, unsafe ones too, except those that `--fix` would hold back. */
  fixed(findings: readonly Finding[]): Promise<string>;
  /** As `check --fix` would leave it. */
  allFixed(): Promise<string>;
  suppressed(finding: Finding, reason: string): Promise<string | undefined>;
}

const backgrounds = new WeakMap<Project, Promise<Background>>();

/** Checks a text as if it were saved as the file, which need not exist. */
export async function checkText({ project: saved, path }: ProjectFile, text: string): Promise<CheckedText> {
  const background = backgrounds.get(saved) ?? readBackground(saved);
  backgrounds.set(saved, background);
  const options = { background: await background, findingsOnly: true };
  const scope = scopeOfFile(saved, path);
  const projectWith = (content: string): Project => ({
    ...saved,
    tree: withWrites(saved.tree, [{ path, content }]),
  });
  const source = text.replace(/^\ufeff/, "");
  // What project rules and types have worked out for the saved tree then serves all of its files.
  const isSaved = hasPath(await saved.tree.paths(), path) && source === (await readText(saved.tree, path));
  const project = isSaved ? saved : projectWith(source);
  const report = await check(project, scope, options);
  return {
    source,
    findings: report.findings.filter(({ state }) => state !== "suppressed"),
    notes: report.notes,
    fixed: (findings) => fixFindings(project.tree, path, source, findings),
    async allFixed() {
      const [file] = (await planFixes(project, scope, false)).files;
      return file ? decode(file.content) : source;
    },
    suppressed: (finding, reason) =>
      withSuppression(
        source,
        finding,
        reason,
        async (content) => (await check(projectWith(content), scope, options)).findings,
      ),
  };
}
