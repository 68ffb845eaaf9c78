import type { ImportEdits, NeededImport, Statement } from "../import-edits.ts";
import { placeImport } from "../import-lines.ts";

const KIND = "import_declaration";

const partsOf = ({ module, name }: NeededImport): string[] => [...module.split("."), ...(name ? [name] : [])];
const nameOf = (needed: NeededImport): string => partsOf(needed).at(-1) ?? "";
const isPackage = ({ kind }: Statement): boolean => kind === "package_declaration";

export const javaImportEdits: ImportEdits = {
  nameOf,
  isImplicit({ statements }, needed) {
    const owner = partsOf(needed).slice(0, -1).join(".");
    return (
      owner === "java.lang" ||
      statements.some((each) => isPackage(each) && each.text.replace(/\s/g, "") === `package${owner};`)
    );
  },
  // Javadoc resolves its links through the imports.
  mentions: { kind: "block_comment", regex: "@(link|see|throws|exception|value)" },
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
