import { goImportEdits } from "./go/import-edits.ts";
import type { ImportEdits } from "./import-edits.ts";
import { javaImportEdits } from "./java/import-edits.ts";
import { dialectOfPath, languageOf } from "./languages.ts";
import { pythonImportEdits } from "./python/import-edits.ts";
import { rustImportEdits } from "./rust/import-edits.ts";
import { typescriptImportEdits } from "./typescript/import-edits.ts";

const byLanguage: Record<string, ImportEdits> = {
  go: goImportEdits,
  typescript: typescriptImportEdits,
  python: pythonImportEdits,
  rust: rustImportEdits,
  java: javaImportEdits,
};

/** Nothing for a language without imports, or for code inside a page. */
export function importEditsFor(path: string): ImportEdits | undefined {
  const dialect = dialectOfPath(path);
  return dialect && byLanguage[languageOf(dialect).id];
}
