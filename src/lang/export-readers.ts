import type { ExportReader } from "./exports.ts";
import { goExports } from "./go/exports.ts";
import { hclExports } from "./hcl/exports.ts";
import { javaExports } from "./java/exports.ts";
import { pythonExports } from "./python/exports.ts";
import { rustExports } from "./rust/exports.ts";
import { typescriptExports } from "./typescript/exports.ts";

/** By the language's id. */
export const exportReaders: Readonly<Record<string, ExportReader>> = {
  go: goExports,
  typescript: typescriptExports,
  python: pythonExports,
  rust: rustExports,
  java: javaExports,
  hcl: hclExports,
};
