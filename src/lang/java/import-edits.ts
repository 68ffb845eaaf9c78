import type { ImportEdits, NeededImport, Statement } from "../import-edits.ts";
import { placeImport } from "../import-lines.ts";

const KIND = "import_declaration";

const partsOf = ({ module, name }: NeededImport): string[] => [...module.split("."), ...(name ? [name] : [])];
const nameOf = (needed: NeededImport): string => partsOf(needed).at(-1) ?? "";
const isPackage = ({ kind }: Statement): boolean => kind === "package_declaration";

export const javaImportEdits: ImportEdits = {
  kinds: [KIND],
  nameOf,
  isPresent({ statements }, needed) {
    const owner = partsOf(needed).slice(0, -1).join(".");
    const forms = [`import${owner}.${nameOf(needed)};`, `import${owner}.*;`, `package${owner};`];
    const declarations = statements.filter((each) => each.kind === KIND || isPackage(each));
    return (
      owner === "java.lang" ||
      declarations.some(({ text }) => forms.includes(text.replace(/\bstatic\b|\s/g, "")))
    );
  },
  add(importer, needed) {
    const parts = partsOf(needed);
    // A method or a constant of a class, as opposed to a class inside it.
    const isStatic = /^[A-Z]/.test(parts.at(-2) ?? "") && !/^[A-Z].*[a-z]/.test(nameOf(needed));
    const imports = importer.statements.filter(({ kind }) => kind === KIND);
    return placeImport(
      importer,
      `import ${isStatic ? "static " : ""}${parts.join(".")};`,
      imports,
      isPackage,
    );
  },
};
