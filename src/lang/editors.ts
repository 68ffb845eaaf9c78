import { cExpressions, cppExpressions } from "./c/expressions.ts";
import { csharpExpressions } from "./csharp/expressions.ts";
import type { Expressions } from "./expressions.ts";
import { goExpressions } from "./go/expressions.ts";
import { goImportEdits } from "./go/import-edits.ts";
import { hclExpressions } from "./hcl/expressions.ts";
import type { ImportEdits } from "./import-edits.ts";
import { javaExpressions } from "./java/expressions.ts";
import { javaImportEdits } from "./java/import-edits.ts";
import { kotlinExpressions } from "./kotlin/expressions.ts";
import type { Dialect } from "./language.ts";
import { dialectOfSource, languageOf } from "./languages.ts";
import { phpExpressions } from "./php/expressions.ts";
import { pythonExpressions } from "./python/expressions.ts";
import { pythonImportEdits } from "./python/import-edits.ts";
import { rubyExpressions } from "./ruby/expressions.ts";
import { rustExpressions } from "./rust/expressions.ts";
import { rustImportEdits } from "./rust/import-edits.ts";
import { typescriptExpressions } from "./typescript/expressions.ts";
import { typescriptImportEdits } from "./typescript/import-edits.ts";

/** What a fix must know of each language. */
const editors: Record<string, { expressions: Expressions; imports?: ImportEdits }> = {
  go: { expressions: goExpressions, imports: goImportEdits },
  typescript: { expressions: typescriptExpressions, imports: typescriptImportEdits },
  python: { expressions: pythonExpressions, imports: pythonImportEdits },
  rust: { expressions: rustExpressions, imports: rustImportEdits },
  java: { expressions: javaExpressions, imports: javaImportEdits },
  ruby: { expressions: rubyExpressions },
  php: { expressions: phpExpressions },
  csharp: { expressions: csharpExpressions },
  kotlin: { expressions: kotlinExpressions },
  c: { expressions: cExpressions },
  cpp: { expressions: cppExpressions },
  hcl: { expressions: hclExpressions },
};

/** A language without a table is read by the names that most grammars give their expressions. */
export const expressionsOf = (dialect: Dialect): Expressions =>
  editors[languageOf(dialect).id]?.expressions ?? { kinds: /_expression$/ };

/** Nothing for a language without imports, or for code inside an HTML page. */
export function importEditsFor(path: string): ImportEdits | undefined {
  const dialect = dialectOfSource(path);
  return dialect && editors[languageOf(dialect).id]?.imports;
}
