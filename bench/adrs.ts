import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SECTIONS } from "../src/adr/headings.ts";
import { readAdr } from "../src/adr/read.ts";
import { parseConfig } from "../src/config/config.ts";
import { Failure } from "../src/failure.ts";
import { decode } from "../src/files/tree.ts";
import { tryGit } from "../src/git/process.ts";

export interface AdrMeasure {
  rows: number;
  /** Rows in which all six readings agree with the labels. */
  agreed: number;
  disagreements: { repo: string; path: string; field: string; labelled: string; read: string }[];
  /** Rows whose file the corpus lacks. They count as not agreed. */
  missing: string[];
}

/** Compares what `adr show` reads with a table of labelled ADRs. Clones are named `<owner>+<name>`. */
export async function measureAdrs(tsvPath: string, corpusFolder: string): Promise<AdrMeasure> {
  if (!existsSync(tsvPath)) throw new Failure(`${tsvPath} does not exist. Give the table of labelled ADRs.`);
  const [header = [], ...rows] = decode(readFileSync(tsvPath))
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "")
    .map((line) => line.split("\t"));
  const measure: AdrMeasure = { rows: rows.length, agreed: 0, disagreements: [], missing: [] };
  for (const cells of rows) {
    const cell = (name: string): string => cells[header.indexOf(name)] ?? "";
    const [repo, path] = [cell("repo"), cell("path")];
    const text = await readFromClone(join(corpusFolder, repo.replace("/", "+")), `${cell("commit")}:${path}`);
    if (text === undefined) {
      measure.missing.push(`${repo}:${path}`);
      continue;
    }
    const adr = readAdr(text, path, parseConfig("").adr);
    const readings = {
      ...Object.fromEntries(SECTIONS.map((section) => [section, adr.sections[section] ? "1" : "0"])),
      status: adr.status ?? "none",
      is_template: adr.isTemplate ? "1" : "0",
    };
    const wrong = Object.entries(readings).filter(([field, read]) => read !== cell(field));
    if (wrong.length === 0) measure.agreed++;
    measure.disagreements.push(
      ...wrong.map(([field, read]) => ({ repo, path, field, labelled: cell(field), read })),
    );
  }
  return measure;
}

async function readFromClone(clone: string, object: string): Promise<string | undefined> {
  const folder = [join(clone, "repo"), clone].find((candidate) => existsSync(candidate));
  if (!folder) return undefined;
  const { ok, stdout } = await tryGit(folder, ["cat-file", "blob", object]);
  return ok ? decode(stdout) : undefined;
}
