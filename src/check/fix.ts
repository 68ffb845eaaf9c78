import { formatPatch, structuredPatch } from "diff";
import { freeTrees } from "../engine/engine.ts";
import { decode } from "../files/tree.ts";
import type { FileContent } from "../files/write.ts";
import type { Note } from "../scan/finding.ts";
import { fixText } from "./fix-text.ts";
import { type Project, scanToday, typesIn } from "./project.ts";
import type { Scope } from "./scope.ts";

export interface FixedFile extends FileContent {
  original: Buffer;
  content: Buffer;
}

export interface FixPlan {
  files: FixedFile[];
  /** How many rewrites were made. */
  fixed: number;
  /** The fixes that were held back, and why. */
  notes: Note[];
}

/** Fixes every finding that is not suppressed, the baselined ones too. Nothing is written. */
export async function planFixes(project: Project, scope: Scope, unsafe: boolean): Promise<FixPlan> {
  const { scanner, tree } = project;
  const { findings } = await scanToday(project, scope.files);
  const types = typesIn(project, tree);
  const plan: FixPlan = { files: [], fixed: 0, notes: [] };
  for (const path of new Set(
    findings.filter(({ fix, suppressed }) => fix && !suppressed).map((each) => each.path),
  )) {
    const original = (await tree.read(path)) ?? Buffer.alloc(0);
    const before = decode(original);
    if (!encodeLike(original, before).equals(original)) {
      plan.notes.push({
        code: "not-fixed",
        path,
        message: "Not fixed: it is not valid UTF-8, so other bytes would change.",
      });
      continue;
    }
    const { source, fixed, notes } = await fixText(scanner, tree, path, before, unsafe, types);
    if (source !== before) plan.files.push({ path, original, content: encodeLike(original, source) });
    plan.fixed += fixed;
    plan.notes.push(...notes);
    await freeTrees();
  }
  return plan;
}

/** The text in the encoding of `original`, with its byte order mark. */
function encodeLike(original: Buffer, text: string): Buffer {
  const mark = original.toString("hex", 0, 3);
  if (mark.startsWith("fffe")) return Buffer.from(`\ufeff${text}`, "utf16le");
  if (mark.startsWith("feff")) return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
  return Buffer.from(mark === "efbbbf" ? `\ufeff${text}` : text);
}

/** A unified diff that `git apply` takes, where the file is in UTF-8. */
export function diffOf({ path, original, content }: FixedFile): string {
  const textOf = (bytes: Buffer): string => (bytes[0] === 0xef ? bytes.toString("utf8") : decode(bytes));
  const patch = structuredPatch(
    `a/${path}`,
    `b/${path}`,
    textOf(original),
    textOf(content),
    undefined,
    undefined,
    { context: 3 },
  );
  return formatPatch(patch, { includeIndex: false, includeUnderline: false, includeFileHeaders: true });
}
