import { EVERY_NAME, type ImportReader } from "../imports.ts";
import type { Import } from "../names.ts";
import { childOfKind } from "../node.ts";

/** By custom, the package is what comes before the first capital. */
export function importOfSegments(segments: readonly string[], local: string | undefined): Import[] {
  const capital = segments.findIndex((segment) => /^[A-Z]/.test(segment));
  const end = capital > 0 ? capital : segments.length - (local === EVERY_NAME ? 0 : 1);
  return local && end > 0
    ? [{ local, module: segments.slice(0, end).join("."), path: segments.slice(end) }]
    : [];
}

export const javaImports: ImportReader = {
  statements: "import_declaration",
  read(statement) {
    const name = childOfKind(statement, "scoped_identifier") ?? childOfKind(statement, "identifier");
    const segments = name?.text().split(/\s*\.\s*/) ?? [];
    const local = childOfKind(statement, "asterisk") ? EVERY_NAME : segments.at(-1);
    return importOfSegments(segments, local);
  },
};
