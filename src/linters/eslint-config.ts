import { findAll, type Node, parse } from "../engine/engine.ts";
import { ofKinds } from "../lang/clauses.ts";
import { typescript } from "../lang/typescript/language.ts";

/** A config's setting of a rule, or its use of a preset. */
export interface Choice {
  kind: "rule" | "preset";
  name: string;
  isOn: boolean;
  /** The literal globs of the `files` that it is limited to, if it is. */
  files?: string[];
}

const unquoted = (node: Node | null | undefined): string => node?.text().replace(/^['"`]|['"`]$/g, "") ?? "";

const stringsIn = (node: Node): string[] =>
  findAll(node, { rule: { kind: "string" } })
    .map(unquoted)
    .filter(Boolean);

/** What a config chooses, in its order, and the relative paths that it builds on. It is parsed, never run. */
export function choicesIn(source: string): { choices: Choice[]; bases: string[] } {
  const root = parse(typescript.dialects[0], source);
  const imports = importsIn(root);
  const bases = [...imports.values()];
  const choices: Choice[] = [];
  const add = (node: Node, kind: Choice["kind"], name: string, isOn = true): void => {
    choices.push({ kind, name, isOn, files: filesAround(node) });
  };
  for (const node of findAll(root, {
    rule: ofKinds(["pair", "member_expression", "subscript_expression", "call_expression"]),
  })) {
    const [key, value] = [unquoted(node.field("key")), node.field("value")];
    if (value && key === "extends") {
      for (const item of value.kind() === "array" ? value.children() : [value]) {
        if (item.kind() !== "string") continue;
        bases.push(unquoted(item));
        add(item, "preset", presetName(unquoted(item)));
      }
    } else if (value) {
      const level = /^[[\s'"`]*(off|warn|error|[012])\b/.exec(value.text())?.[1];
      if (level) add(node, "rule", key, level !== "off" && level !== "0");
    } else if (node.kind() === "call_expression") {
      // `FlatCompat` takes legacy names.
      if (node.field("function")?.text().endsWith(".extends")) {
        for (const name of stringsIn(node)) add(node, "preset", presetName(name));
      }
    } else {
      const [, local = "", preset] =
        /^(\w+)\.configs(?:\.|\[['"])([\w/-]+)(?:['"]\])?$/.exec(node.text()) ?? [];
      if (preset) add(node, "preset", presetName(`${imports.get(local) ?? local}/${preset}`));
    }
  }
  const shared = [...imports.values()]
    .filter((module) => /eslint-config|^neostandard$/.test(module))
    .map((module): Choice => ({ kind: "preset", name: presetName(module), isOn: true }));
  return { choices: [...shared, ...choices], bases: bases.filter((base) => /^\.\.?\//.test(base)) };
}

/** Local name → module. */
function importsIn(root: Node): Map<string, string> {
  const imports = new Map<string, string>();
  for (const node of findAll(root, {
    rule: { any: [{ kind: "import_statement" }, { pattern: "require($MODULE)" }] },
  })) {
    const [module = ""] = stringsIn(node);
    const holder = node.kind() === "import_statement" ? node : node.parent()?.field("name");
    const names = holder ? findAll(holder, { rule: { kind: "identifier" } }).map((name) => name.text()) : [];
    for (const name of names.length > 0 ? names : [module]) imports.set(name, module);
  }
  return imports;
}

function presetName(written: string): string {
  return written
    .replace(/^plugin:|\/?eslint-(config|plugin)(?=\/|$)|eslint-(config|plugin)-/g, "")
    .replace(/^(eslint:|@eslint\/js\/|js\/)/, "eslint/")
    .replace(/^@typescript-eslint\//, "typescript-eslint/");
}

function filesAround(node: Node): string[] | undefined {
  for (const object of node.ancestors().filter((ancestor) => ancestor.kind() === "object")) {
    const files = object.children().find((child) => unquoted(child.field("key") ?? child) === "files");
    if (files) return stringsIn(files.field("value") ?? files);
  }
  return undefined;
}
