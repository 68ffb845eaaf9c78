import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findAll, parse } from "../engine/engine.ts";
import { findInFiles } from "../engine/files.ts";
import type { RuleDocument } from "../rule/rule.ts";
import type { Finding } from "./finding.ts";
import { findingOf, findingsIn } from "./matches.ts";
import { targetsOf } from "./resolve-targets.ts";
import { runnable } from "./rewrite.ts";

/** Below this, writing files costs more than compiling the rule again. */
const FEWEST = 3;

/**
 * What one document finds in each of many texts, before suppressions. The engine compiles a rule anew for every
 * text in memory, but once for many files, which it also searches on every core. So the texts go through files.
 */
export async function findingsInAll(
  rule: string,
  document: RuleDocument,
  texts: readonly string[],
): Promise<Finding[][]> {
  const { dialect } = document;
  if (targetsOf(dialect, document.metadata).length > 0)
    return texts.map((source) =>
      findingsIn({ path: "", source, root: parse(dialect, source) }, rule, document),
    );
  const matcher = runnable(document);
  const folder = texts.length < FEWEST ? undefined : folderWith(texts, dialect.extensions[0] ?? "");
  try {
    const found = folder && (await findInFiles(dialect, folder.paths, matcher));
    return texts.map((source, index) => {
      const nodes = found
        ? (found.get(folder.paths[index] ?? "") ?? [])
        : findAll(parse(dialect, source), matcher);
      return nodes.map((node) => findingOf(node, { path: "", source }, rule, document));
    });
  } finally {
    if (folder) rmSync(folder.path, { recursive: true, force: true });
  }
}

/** Nothing where there is no room for temporary files. */
function folderWith(
  texts: readonly string[],
  extension: string,
): { path: string; paths: string[] } | undefined {
  let path = "";
  try {
    path = mkdtempSync(join(tmpdir(), "linter-miner-"));
    const paths = texts.map((_, index) => join(path, `${index}.${extension}`));
    for (const [index, file] of paths.entries()) writeFileSync(file, texts[index] ?? "");
    return { path, paths };
  } catch {
    if (path) rmSync(path, { recursive: true, force: true });
    return undefined;
  }
}
