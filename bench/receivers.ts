import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import type { Symbol as Named, Node, Type } from "typescript-classic";

/** What a compiler says of the receiver of one method call. */
export interface Receiver {
  path: string;
  start: number;
  end: number;
  /** For each member of a union, its names. `path` is given for one that the repository declares. */
  types: { name: string; path?: string }[][];
}

export function goReceivers(root: string): Receiver[] {
  const program = join(root, ".git/receivers");
  const env = { ...process.env, CGO_ENABLED: "0", GOTOOLCHAIN: "local" };
  execFileSync("go", ["build", "-o", program, resolve("bench/receivers.go")], { env });
  const lines = execFileSync(program, { cwd: root, env, encoding: "utf8", maxBuffer: 1 << 28 });
  return lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Of the code under `src`, without its tests. Dependencies are not installed, so a type from one is `any`, and left out. */
export function typescriptReceivers(root: string): Receiver[] {
  const ts: typeof import("typescript-classic") = createRequire(resolve("package.json"))(
    "typescript-classic",
  );
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const paths = ts.sys.readDirectory(join(root, "src"), [".ts", ".tsx"], ["**/*.test.*", "**/*.d.ts"]);
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const nameOf = (symbol: Named | undefined): Receiver["types"][number] => {
    const [declaration] = symbol?.declarations ?? [];
    // A default export's symbol is called "default", and a function's is no type.
    const name = declaration && ts.getNameOfDeclaration(declaration)?.getText();
    if (
      !symbol ||
      !declaration ||
      !name ||
      !(symbol.flags & ts.SymbolFlags.Type) ||
      symbol.name.startsWith("__")
    )
      return [];
    const path = relative(root, declaration.getSourceFile().fileName);
    return [{ name, path: path.startsWith("..") ? undefined : path }];
  };
  const namesOf = (type: Type): Receiver["types"][number] => {
    const widened = checker.getBaseTypeOfLiteralType(type);
    const plain = widened.symbol || widened.aliasSymbol ? [] : [{ name: checker.typeToString(widened) }];
    return [...nameOf(type.aliasSymbol), ...nameOf(widened.symbol), ...plain];
  };
  const receivers: Receiver[] = [];
  const visit = (node: Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
    const owner = node.expression.expression;
    const given = checker.getNonNullableType(checker.getTypeAtLocation(owner));
    // `this` is a type parameter too.
    const type = (given.isTypeParameter() && given.getConstraint()) || given;
    // A class, an enum or a module is no value of a type.
    const isStatic =
      type.symbol?.valueDeclaration &&
      type.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Enum | ts.SymbolFlags.Module) &&
      type === checker.getTypeOfSymbol(type.symbol);
    if (type.flags & ts.TypeFlags.Any || isStatic) return;
    receivers.push({
      path: relative(root, node.getSourceFile().fileName),
      start: owner.getStart(),
      end: owner.getEnd(),
      types: (type.isUnion() ? type.types : [type]).map((part) => [
        ...nameOf(type.aliasSymbol),
        ...namesOf(part),
      ]),
    });
  };
  for (const path of paths) ts.forEachChild(program.getSourceFile(path) ?? ts.factory.createNull(), visit);
  return receivers;
}
