import { goImports } from "./go/imports.ts";
import type { ImportReader } from "./imports.ts";
import { javaImports } from "./java/imports.ts";
import { kotlinImports } from "./kotlin/imports.ts";
import { phpImports } from "./php/imports.ts";
import { pythonImports } from "./python/imports.ts";
import { rustImports } from "./rust/imports.ts";
import { typescriptImports } from "./typescript/imports.ts";

/** By the language's id. */
export const importReaders: Readonly<Record<string, ImportReader>> = {
  go: goImports,
  java: javaImports,
  kotlin: kotlinImports,
  php: phpImports,
  python: pythonImports,
  rust: rustImports,
  typescript: typescriptImports,
};
