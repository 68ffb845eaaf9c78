import type { ImportReader } from "../imports.ts";
import { importOfSegments } from "../java/imports.ts";

export const kotlinImports: ImportReader = {
  statements: { kind: "import_header" },
  read(statement) {
    const [, name = "", star, alias] =
      /^import\s+(\w+(?:\.\w+)*)(?:\.(\*)|\s+as\s+(\w+))?/.exec(statement.text()) ?? [];
    const segments = name.split(".");
    return importOfSegments(segments, star ?? alias ?? segments.at(-1));
  },
};
