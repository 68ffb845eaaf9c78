import { posix } from "node:path";
import { z } from "zod";
import { foldersAbove } from "../../files/folders.ts";
import { parseJsonc } from "../../files/yaml.ts";
import { once } from "../../once.ts";
import type { Files, Layout } from "../typing.ts";
import { MODULE_ENDING } from "./imports.ts";

const EXTENSIONS = ["ts", "tsx", "mts", "cts", "d.ts", "js", "jsx", "mjs", "cjs"];
const ENDINGS = ["", ...["", "/index"].flatMap((stem) => EXTENSIONS.map((end) => `${stem}.${end}`))];

const settingsSchema = once(() =>
  z.object({
    name: z.string().optional(),
    types: z.string().optional(),
    main: z.string().optional(),
    compilerOptions: z
      .object({ baseUrl: z.string().optional(), paths: z.record(z.string(), z.array(z.string())).optional() })
      .optional(),
  }),
);
type Settings = z.output<ReturnType<typeof settingsSchema>>;

/** What a tsconfig or a manifest says. One that cannot be read says nothing. */
function parseSettings(text: string): Settings {
  try {
    return settingsSchema().parse(parseJsonc(text, ""));
  } catch {
    return {};
  }
}

/** The `paths` of every config above the file, the nearest first. A base that others extend lies there too. */
function aliased(module: string, from: string, files: Files): string[] {
  const configs = foldersAbove(from).flatMap((folder) =>
    files.inFolder(folder).filter((path) => /(?:^|\/)[jt]sconfig[^/]*\.json$/.test(path)),
  );
  return configs.flatMap((config) => {
    const { baseUrl, paths = {} } = files.parsed(config, parseSettings).compilerOptions ?? {};
    const targets = Object.entries(paths).flatMap(([pattern, own]) => {
      const [start = "", end] = pattern.split("*");
      const fits = end === undefined ? module === start : module.startsWith(start) && module.endsWith(end);
      const middle = module.slice(start.length, module.length - (end?.length ?? 0));
      return fits ? own.map((target) => target.replace("*", () => middle)) : [];
    });
    return [...targets, ...(baseUrl === undefined ? [] : [module])].map((target) =>
      posix.join(config, "..", baseUrl ?? "", target),
    );
  });
}

/** A package of the repository, by its sources where its manifest names what is built from them. */
function inWorkspace(module: string, files: Files): string[] {
  return files.named("package.json").flatMap((manifest) => {
    if (manifest.includes("node_modules/")) return [];
    const { name, types, main } = files.parsed(manifest, parseSettings);
    if (!name || !`${module}/`.startsWith(`${name}/`)) return [];
    const entries =
      module === name ? [types ?? [], main ?? [], "index"].flat() : [module.slice(name.length + 1)];
    return entries
      .flatMap((entry) => [
        `src/${entry.replace(/^(?:\.\/)?(?:(?:dist|lib|build)\/)?|\.d(?=\.)/g, "")}`,
        entry,
      ])
      .map((entry) => posix.join(manifest, "..", entry));
  });
}

function fileAmong(stems: readonly string[], files: Files): string | undefined {
  return stems
    .flatMap((stem) => ENDINGS.map((ending) => posix.join(".", stem.replace(MODULE_ENDING, "") + ending)))
    .find(files.has);
}

export const typescriptLayout: Layout = {
  declaring(_name, [module = "", ...rest], from, files) {
    if (rest.length > 0) return [];
    const path = /^(?:\/|$)/.test(module)
      ? fileAmong([module], files)
      : (fileAmong(aliased(module, from, files), files) ?? fileAmong(inWorkspace(module, files), files));
    return path ? [path] : [];
  },
  modulesOf(path, files) {
    const manifest = foldersAbove(path)
      .map((folder) => posix.join(folder, "package.json"))
      .find(files.has);
    const name = manifest && files.parsed(manifest, parseSettings).name;
    return [path.replace(/\.d(?=\.)/, "").replace(MODULE_ENDING, ""), ...(name ? [name] : [])];
  },
};
