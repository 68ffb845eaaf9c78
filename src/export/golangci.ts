import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Failure, messageOf } from "../failure.ts";
import { type FileContent, writeFiles } from "../files/write.ts";
// nolint:no-language-outside-lang // What this file writes is a Go module, whatever the rules are for.
import { moduleNameIn } from "../lang/go/modules.ts";

const shipped = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** The module holds no rule. It asks the CLI, and so never needs to be written again when the rules change. */
export function writeGoModule(out: string): void {
  const folder = shipped("golangci");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path): FileContent => ({ path, content: readFileSync(join(folder, path)) }));
  const command = [process.execPath, shipped("cli.js")].map((word) => JSON.stringify(word)).join(", ");
  files.push(
    { path: "local.go", content: `package linterminer\n\nfunc init() { exporter = []string{${command}} }\n` },
    { path: ".gitignore", content: "/local.go\n/linterminer-vet\n/custom-gcl\n" },
  );
  try {
    mkdirSync(out, { recursive: true });
  } catch (error) {
    throw new Failure(`Cannot make the folder ${out}: ${messageOf(error)}. Give --out another place.`);
  }
  const taken = files.find(({ path }) => existsSync(join(out, path)));
  if (taken && moduleIn(out) !== moduleIn(folder))
    throw new Failure(
      `${join(out, taken.path)} is not from an earlier export. Give --out a folder of its own.`,
    );
  writeFiles(realpathSync(out), files);
}

function moduleIn(folder: string): string | undefined {
  const location = join(folder, "go.mod");
  return existsSync(location) ? moduleNameIn(readFileSync(location, "utf8")) : undefined;
}
