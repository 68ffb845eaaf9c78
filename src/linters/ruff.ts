import { posix } from "node:path";
import type { Equivalent, Project } from "./equivalent.ts";
import { listAt, valueAt } from "./project.ts";

const MAX_EXTENSIONS = 10;
const PIN = /\bruff(?:-pre-commit\s+rev:|\s*[=~]=|@|\s*=|"\s+version =)\s*["'^~]*v?0\.(\d+)/;

/** A rule of Ruff. `defaultSince` is the minor version from which it is on by default. */
export function ruff(code: string, { defaultSince }: { defaultSince?: number } = {}): Equivalent {
  const isDefault = async (project: Project): Promise<boolean> =>
    defaultSince !== undefined && (await pinnedMinor(project)) >= defaultSince;

  /** How closely the list names the rule: -1 for not at all. `S` names `S113` and not `SIM101`. */
  const precision = (selectors: string[]): number =>
    selectors.reduce((best, selector) => {
      if (selector === "ALL") return Math.max(best, 0);
      const fits = code.startsWith(selector) && /^\d*$/.test(code.slice(selector.length));
      return fits ? Math.max(best, selector.length) : best;
    }, -1);

  const isOn = async (path: string, project: Project, depth = 0): Promise<boolean | undefined> => {
    const data = await project.data(path);
    const config = path.endsWith("pyproject.toml") ? valueAt(data, "tool", "ruff") : data;
    if (config === undefined) return undefined;
    // Older versions have these keys at the top.
    const list = (key: string): string[] => [...listAt(config, "lint", key), ...listAt(config, key)];
    const selected = precision([...list("select"), ...list("extend-select")]);
    const ignored = precision([...list("ignore"), ...list("extend-ignore")]);
    if (selected >= 0 || ignored >= 0) return selected > ignored;
    if (valueAt(config, "lint", "select") ?? valueAt(config, "select")) return false;
    const [base] = listAt(config, "extend");
    if (base === undefined) return isDefault(project);
    return (
      depth < MAX_EXTENSIONS &&
      ((await isOn(posix.join(posix.dirname(path), base), project, depth + 1)) ?? false)
    );
  };

  return {
    title: `\`${code}\` in Ruff`,
    configNames: [".ruff.toml", "ruff.toml", "pyproject.toml"],
    isOn,
    isOnByDefault: async (project) =>
      /\bruff(-action| check)\b|\bid: ruff(-check)?\s*$/m.test(await project.commands()) &&
      isDefault(project),
  };
}

/** Ruff's default rules depend on its version. With no pin, it is the newest. */
async function pinnedMinor(project: Project): Promise<number> {
  const files = ["pyproject.toml", "requirements-dev.txt", "requirements.txt", "uv.lock", "poetry.lock"];
  let minor = PIN.exec(await project.commands())?.[1];
  for (const path of files) minor ??= PIN.exec((await project.text(path)) ?? "")?.[1];
  return minor === undefined ? Number.POSITIVE_INFINITY : Number(minor);
}
