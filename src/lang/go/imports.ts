import { EVERY_NAME, type ImportReader } from "../imports.ts";
import { childOfKind, fieldText } from "../node.ts";
import { goImportEdits } from "./import-edits.ts";

export const goImports: ImportReader = {
  statements: "import_declaration",
  read: (statement) =>
    (childOfKind(statement, "import_spec_list") ?? statement).children().flatMap((spec) => {
      const module = fieldText(spec, "path")?.slice(1, -1);
      if (!module) return [];
      const local = fieldText(spec, "name") ?? goImportEdits.nameOf({ module });
      return [{ local: local === "." ? EVERY_NAME : local, module, path: [] }];
    }),
};
