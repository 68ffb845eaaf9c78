import { posix } from "node:path";
import { type Config, type Linter, memberBan } from "../linter.ts";
import type { Project } from "../project.ts";
import { setsOf } from "../table.ts";
import { entriesOf, itemsAt, listAt, namesIn, valueAt } from "../values.ts";

const RUNS_CLIPPY =
  /\b(cargo|cross|CARGO[)}])( \+\S+)?[ -]clippy\b|\bclippy-(check|action)\b|\b(command|id): clippy\b/;
const DEFAULT_GROUPS = ["correctness", "suspicious", "style", "complexity", "perf"];

/** A lint or a group, such as `clippy::pedantic`, and whether it reports. Later ones win. */
type Level = [name: string, isOn: boolean];

export const clippy: Linter = {
  title: "Clippy",
  language: "rust",
  key: "clippy",
  configs: { "Cargo.toml": [] },
  async read(config, project) {
    const levels = await levelsOf(config, project);
    const [path] = project.above(config.path, ["clippy.toml", ".clippy.toml"]);
    if (!path && !RUNS_CLIPPY.test(project.commands) && !levels.some(([name]) => name.startsWith("clippy::")))
      return undefined;
    const settings = path && (await project.data(path));
    const bans = ["methods", "types", "macros"].map((kind) =>
      memberBan(`disallowed_${kind}`, namesIn(itemsAt(settings, `disallowed-${kind}`), "path")),
    );
    const isOn = (lint: string): boolean => {
      const groups = setsOf("clippy", lint);
      const isDefault = groups.some((group) => DEFAULT_GROUPS.includes(group));
      const names = [lint, ...groups, ...(isDefault ? ["all"] : [])].map((name) => `clippy::${name}`);
      return levels.findLast(([name]) => names.includes(name))?.[1] ?? isDefault;
    };
    return () => ({ isOn, bans });
  },
  otherFiles: /(^|\/)\.?clippy\.toml$/,
  lineFor: (lint) => `\`${lint} = "warn"\` to \`[lints.clippy]\``,
};

export const rustc: Linter = {
  title: "rustc",
  language: "rust",
  key: "rustc",
  configs: { "Cargo.toml": [] },
  async read(config, project) {
    const levels = await levelsOf(config, project);
    const isOn = (lint: string): boolean => {
      const sets = setsOf("rustc", lint);
      return (
        levels.findLast(([name]) => name === lint || sets.includes(name))?.[1] ?? !sets.includes("optional")
      );
    };
    return () => ({ isOn });
  },
  lineFor: (lint) => `\`${lint} = "warn"\` to \`[lints.rust]\``,
};

/** From the manifest, the commands' flags, `rustflags` and the crate's attributes, in the compiler's order. */
async function levelsOf({ path, data }: Config, project: Project): Promise<Level[]> {
  const manifests = await Promise.all(project.above(path, ["Cargo.toml"]).map(project.data));
  const table = valueAt(data, "lints", "workspace")
    ? manifests.map((manifest) => valueAt(manifest, "workspace", "lints")).find(Boolean)
    : valueAt(data, "lints");
  const declared = Object.entries({ rust: "", clippy: "clippy::" })
    .flatMap(([tool, prefix]) =>
      entriesOf(valueAt(table, tool)).map(([name, value]) => ({ name: prefix + name, value })),
    )
    .sort((a, b) => Number(valueAt(a.value, "priority") ?? 0) - Number(valueAt(b.value, "priority") ?? 0))
    .map(({ name, value }): Level => [name, (valueAt(value, "level") ?? value) !== "allow"]);

  const cargoConfigs = await Promise.all(
    project.above(path, [".cargo/config.toml"]).reverse().map(project.data),
  );
  const rustflags = cargoConfigs
    .flatMap((cargo) => [
      valueAt(cargo, "build"),
      ...entriesOf(valueAt(cargo, "target")).map(([, target]) => target),
    ])
    .flatMap((section) => listAt(section, "rustflags"));
  const flags = [
    ...[project.commands, ...rustflags]
      .join(" ")
      .matchAll(/(?<![\w-])-([AWDF]|-allow|-warn|-deny|-forbid)[ =]?([\w:-]+)/g),
  ].map(([, level, name = ""]): Level => [name, level !== "A" && level !== "-allow"]);

  const roots = await Promise.all(
    ["src/lib.rs", "src/main.rs"].map((name) => project.text(posix.join(path, "..", name))),
  );
  const attributes = [
    ...roots
      .join("\n")
      .replace(/\/\/.*/g, "")
      .matchAll(/^#!\[(allow|expect|warn|deny|forbid)\(([^)]*)\)/gm),
  ].flatMap(([, level, names = ""]) =>
    (names.match(/[\w:]+/g) ?? []).map((name): Level => [name, level !== "allow" && level !== "expect"]),
  );
  return [...declared, ...flags, ...attributes].map(([name, isOn]) => [name.replaceAll("-", "_"), isOn]);
}
