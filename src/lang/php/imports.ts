import type { ImportReader } from "../imports.ts";

export const phpImports: ImportReader = {
  statements: { kind: "namespace_use_declaration" },
  read(statement) {
    const [, group = "", list = ""] =
      /^use\s+(?:(?:function|const)\s+)?(?:([^{]*)\{)?([^};]*)/.exec(statement.text()) ?? [];
    return list.split(",").flatMap((clause) => {
      const [full = "", alias] = clause.trim().split(/\s+as\s+/);
      const [, module, name] = /^\\?([\w\\]+)\\(\w+)$/.exec(group + full) ?? [];
      return module && name ? { local: alias ?? name, module, path: [name] } : [];
    });
  },
};
