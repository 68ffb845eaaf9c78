import { posix } from "node:path";
import { escaped } from "../clauses.ts";
import type { Names } from "../names.ts";
import type { Query } from "../query.ts";
import { wordSet } from "../syntax.ts";
import { goImportEdits } from "./import-edits.ts";
import { isStandard } from "./modules.ts";

const BUILT_INS = wordSet(`any append bool byte cap clear close complex copy delete error float32 float64 imag
  int int8 int16 int32 int64 len make max min new panic print println real recover rune string uint uint8
  uint16 uint32 uint64 uintptr`);

const packageOf = (module: string): string => goImportEdits.nameOf({ module });

const spec = (module: string): Query => ({
  kind: "import_spec",
  regex: `"${escaped(module)}"$`,
});

export const goNames: Names = {
  separator: ".",
  print: ({ local, module }) => `import ${local === packageOf(module) ? "" : `${local} `}"${module}"`,
  needed: ({ local, module }) => (local === packageOf(module) ? { module } : { module, as: local }),
  unimported: (path) => ({ path }),
  importing: ({ module = "" }) => spec(module),
  importKinds: ["import_declaration"],
  isBuiltIn: (name) => BUILT_INS.has(name),
  isStandard,
  holds({ module = "" }, path) {
    if (isStandard(module)) return false;
    const folder = posix.dirname(path);
    const unversioned = module.replace(/\/v\d+(?=\/|$)/, "");
    return folder === "." ? false : unversioned.endsWith(`/${folder}`);
  },
  manifests: /(?:^|\/)go\.mod$/,
};
