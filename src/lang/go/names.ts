import { posix } from "node:path";
import { anywhere, escaped, hiddenBy, holding, inScopeOf } from "../clauses.ts";
import { ALIAS, IMPORTED, type Names } from "../names.ts";
import type { Query } from "../query.ts";
import { wordSet } from "../syntax.ts";
import { goImportEdits } from "./import-edits.ts";

const SPEC = /^[ \t]*(?:import[ \t]+)?(?:(?!return\b)([\w.]+)[ \t]+)?"([\w.~/-]+)"[ \t]*(?:\/\/.*)?$/gm;

const BUILT_INS = wordSet(`any append bool byte cap clear close complex copy delete error float32 float64 imag
  int int8 int16 int32 int64 len make max min new panic print println real recover rune string uint uint8
  uint16 uint32 uint64 uintptr`);

const packageOf = (module: string): string => goImportEdits.nameOf({ module });
const isStandard = (module: string): boolean => !/^[^/]*\./.test(module);

const spec = (module: string): Query => ({
  kind: "import_spec",
  regex: `"${escaped(module)}"$`,
});

const importsIt = (query: Query): Query => inScopeOf({ kind: "import_declaration", has: anywhere(query) });

export const goNames: Names = {
  separator: ".",
  imports(text) {
    const end = text.search(/^(?:func|type|var|const) /m);
    return [...text.slice(0, end < 0 ? undefined : end).matchAll(SPEC)].map(([, alias, module = ""]) => ({
      local: alias && alias !== "import" ? alias : packageOf(module),
      module,
      path: [],
    }));
  },
  print: ({ local, module }) => `import ${local === packageOf(module) ? "" : `${local} `}"${module}"`,
  needed: ({ local, module }) => (local === packageOf(module) ? { module } : { module, as: local }),
  unimported: (path) => ({ path }),
  ways({ module = "" }) {
    const local = packageOf(module);
    return [
      {
        head: local,
        covers: 0,
        clause: importsIt({ kind: "import_spec", regex: `^"${escaped(module)}"$` }),
        local,
        sample: { local, module, path: [] },
      },
      {
        head: IMPORTED,
        covers: 0,
        clause: importsIt({ ...spec(module), has: { field: "name", pattern: IMPORTED } }),
        local: ALIAS,
        sample: { local: ALIAS, module, path: [] },
      },
    ];
  },
  importing: ({ module = "" }) => spec(module),
  importKinds: ["import_declaration"],
  shadowed: (name) =>
    hiddenBy(name, {
      any: [
        { kind: "short_var_declaration", has: { field: "left", has: name } },
        {
          kind: "var_declaration",
          inside: { not: { kind: "source_file" } },
          ...holding({ kind: "var_spec", has: name }),
        },
      ],
    }),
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
