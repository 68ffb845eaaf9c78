import { posix } from "node:path";
import { EVERY_NAME, type ImportReader } from "../imports.ts";
import type { Import } from "../names.ts";
import { childOfKind, fieldText } from "../node.ts";

const FUTURE = "future_import_statement";

/** `import a.b` binds `a`, and `import a.b as c` binds `a.b`. */
function plainImport(name: string, alias: string | undefined): Import {
  const [module = "", ...path] = name.split(".");
  return alias ? { local: alias, module, path } : { local: module, module, path: [] };
}

function fromImport(from: string, names: string[], local: string, folder: string): Import {
  const rest = from.replace(/^\.+/, "");
  if (rest === from) {
    const [module = "", ...path] = from.split(".");
    return { local, module, path: [...path, ...names] };
  }
  const up = "../".repeat(from.length - rest.length - 1);
  const module = posix.resolve(folder, up, rest.replaceAll(".", "/"));
  // In `from . import a`, the name is itself a module.
  return rest ? { local, module, path: names } : { local, module: posix.join(module, ...names), path: [] };
}

export const pythonImports: ImportReader = {
  statements: { any: ["import_statement", "import_from_statement", FUTURE].map((kind) => ({ kind })) },
  read(statement, folder) {
    const from = statement.kind() === FUTURE ? "__future__" : fieldText(statement, "module_name");
    if (from && childOfKind(statement, "wildcard_import")) return [fromImport(from, [], EVERY_NAME, folder)];
    return statement.fieldChildren("name").map((item) => {
      const name = fieldText(item, "name") ?? item.text();
      const alias = fieldText(item, "alias");
      return from ? fromImport(from, [name], alias ?? name, folder) : plainImport(name, alias);
    });
  },
};
