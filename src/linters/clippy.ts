import { posix } from "node:path";
import type { Equivalent, Project } from "./equivalent.ts";
import { entriesOf, valueAt } from "./project.ts";

/** A lint of Clippy, in one of the groups that are on by default. */
export function clippy(lint: string, group: "correctness" | "suspicious"): Equivalent {
  const covers = (name: string): boolean => [lint, group, "all"].includes(name.replaceAll("-", "_"));

  /** The levels in a `[lints.clippy]` table that concern the lint, the one that wins last. */
  const levelsIn = (table: unknown): string[] =>
    entriesOf(table)
      .filter(([name]) => covers(name))
      .map(([name, value]) => ({
        level: String(valueAt(value, "level") ?? value),
        rank: Number(valueAt(value, "priority") ?? 0) + (name === group || name === "all" ? 0 : 0.5),
      }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ level }) => level);

  const flagsIn = (commands: string): string[] =>
    [...commands.matchAll(/(?:-([AWDF])|--(allow|warn|deny|forbid))[ =]?clippy::([\w-]+)/g)]
      .filter(([, , , name = ""]) => covers(name))
      .map(([, letter, word]) => word ?? (letter === "A" ? "allow" : "warn"));

  const attributesIn = (source: string): string[] =>
    [...source.matchAll(/^#!\[(allow|warn|deny|forbid)\(([^)]*)\)/gm)]
      .filter(([, , names = ""]) =>
        [...names.matchAll(/clippy::(\w+)/g)].some(([, name = ""]) => covers(name)),
      )
      .map(([, level = ""]) => level);

  return {
    title: `\`${lint}\` in Clippy`,
    configNames: ["Cargo.toml"],
    async isOn(path, project) {
      const folder = posix.dirname(path);
      const own = valueAt(await project.data(path), "lints");
      const table = valueAt(
        valueAt(own, "workspace") === true ? await workspaceLints(folder, project) : own,
        "clippy",
      );
      if (table === undefined && !(await isRun(project))) return false;
      const roots = await Promise.all(
        ["src/lib.rs", "src/main.rs"].map((name) => project.text(posix.join(folder, name))),
      );
      const levels = [
        ...levelsIn(table),
        ...flagsIn(await project.commands()),
        ...attributesIn(roots.join("\n")),
      ];
      return levels.at(-1) !== "allow";
    },
  };
}

async function workspaceLints(folder: string, project: Project): Promise<unknown> {
  const workspace = valueAt(await project.data(posix.join(folder, "Cargo.toml")), "workspace");
  return workspace || folder === "."
    ? valueAt(workspace, "lints")
    : workspaceLints(posix.dirname(folder), project);
}

async function isRun(project: Project): Promise<boolean> {
  const configs = await Promise.all(["clippy.toml", ".clippy.toml"].map(project.text));
  return (
    configs.some((config) => config !== undefined) ||
    /\b(cargo|cross)( \+\S+)?[ -]clippy\b|\bclippy-(check|action)\b|\b(command|id): clippy\b/.test(
      await project.commands(),
    )
  );
}
