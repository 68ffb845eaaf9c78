import { type Ban, type Linter, namesTest } from "../linter.ts";
import { globsTest } from "../patterns.ts";
import { chainOf, type Project } from "../project.ts";
import { setsOf } from "../table.ts";
import { entriesOf, listAt, valueAt } from "../values.ts";

const PIN = /\bruff(?:-pre-commit\s+rev:|\s*[=~]=|@|\s*=|"\s+version =)\s*["'^~]*v?0\.(\d+)/;
/** A command, or a hook or an action with the lines that hold its arguments. */
const RUN =
  /\bruff(?: check\b| \.| --).*|(?:\bid: ruff(?:-check)?[ \t]*$|\bruff-action\b.*)(?:\n(?![ \t]*- (?:id|repo|name|uses|run):)[ \t].*)*/gm;

/** A config or a command line. Each changes the choice of the one before it. */
interface Selection {
  select?: string[];
  add: string[];
  ignore: string[];
}

/** How closely the selectors name the rule: -1 for not at all. `S` names `S113`, and not `SIM101`. */
function precision(selectors: readonly string[], code: string): number {
  const [name, category] = setsOf("ruff", code);
  const ranks = selectors.map((selector) => {
    if (selector === "ALL") return 0;
    if (selector === category) return 0.5;
    if (selector === name) return code.length;
    const isPrefix =
      code.startsWith(selector) && (selector === "PL" || /^\d*$/.test(code.slice(selector.length)));
    return isPrefix ? selector.length : -1;
  });
  return Math.max(-1, ...ranks);
}

export const ruff: Linter = {
  title: "Ruff",
  language: "python",
  key: "ruff",
  configs: { "ruff.toml": [], ".ruff.toml": [], "pyproject.toml": ["tool", "ruff"] },
  command: new RegExp(RUN.source, "m"),
  async read({ path: config }, project) {
    const sectionOf = (data: unknown): unknown => valueAt(data, "tool", "ruff") ?? data;
    const chain = await chainOf(config, project, (data) => listAt(sectionOf(data), "extend"));
    // Older versions have the keys of `lint` at the top.
    const layers = chain.map(({ data }) => [sectionOf(data), valueAt(sectionOf(data), "lint")]);
    const lists = (tables: unknown[], ...keys: string[]): string[] =>
      keys.flatMap((key) => tables.flatMap((table) => listAt(table, key)));
    const selections = layers.map(
      (tables): Selection => ({
        select: tables.some((table) => valueAt(table, "select")) ? lists(tables, "select") : undefined,
        add: lists(tables, "extend-select"),
        ignore: lists(tables, "ignore", "extend-ignore"),
      }),
    );
    const commands = (project.commands.match(RUN) ?? [""])
      .filter((run) => !/args:\W*format/.test(run))
      .map(selectionIn);
    const defaults = (await pinnedMinor(project)) >= 16 ? "default" : "early-default";
    const tables = layers.flat();
    const isPreview = tables.some((table) => valueAt(table, "preview") === true);
    const isExcluded = globsTest(config, lists(tables, "exclude", "extend-exclude"));
    const perFile = ["per-file-ignores", "extend-per-file-ignores"]
      .flatMap((key) => tables.flatMap((table) => entriesOf(valueAt(table, key))))
      .map(([glob, codes]) => ({
        covers: globsTest(config, glob.startsWith("!") ? ["**", glob] : [glob]),
        codes: listAt(codes),
      }));
    const bans = tables.map(
      (table): Ban => ({
        of: "TID251",
        names: namesTest(
          entriesOf(valueAt(table, "flake8-tidy-imports", "banned-api")).map(([name]) => name),
        ),
      }),
    );
    return (path) => {
      const ignored = perFile.flatMap(({ covers, codes }) => (covers(path) ? codes : []));
      const isOn = (code: string): boolean =>
        precision(ignored, code) < 0 &&
        (isPreview || !setsOf("ruff", code).includes("preview")) &&
        commands.some((command) =>
          [...selections, command].reduce((wasOn, { select, add, ignore }) => {
            const [selected, dropped] = [
              precision([...(select ?? []), ...add], code),
              precision(ignore, code),
            ];
            return Math.max(selected, dropped) < 0 ? wasOn && !select : selected > dropped;
          }, setsOf("ruff", code).includes(defaults)),
        );
      return isExcluded(path) ? undefined : { isOn, bans };
    };
  },
  lineFor: (rule) => `\`"${rule}"\` to \`lint.extend-select\``,
};

/** The arguments may be words of a command or items of a YAML list. */
function selectionIn(command: string): Selection {
  const values = (flag: string): string[] =>
    [...command.matchAll(new RegExp(`--${flag}((?:["'=,\\s]+(?:- ["']?)?[A-Z]+\\d*\\b)+)`, "g"))].flatMap(
      ([, list = ""]) => list.match(/\w+/g) ?? [],
    );
  const select = values("select");
  return {
    select: select.length > 0 ? select : undefined,
    add: values("extend-select"),
    ignore: values("ignore"),
  };
}

/** Ruff's default rules grew in 0.16. With no pin, it is the newest. */
async function pinnedMinor(project: Project): Promise<number> {
  let minor = PIN.exec(project.commands)?.[1];
  for (const path of ["requirements-dev.txt", "requirements.txt", "uv.lock", "poetry.lock"]) {
    minor ??= PIN.exec((await project.text(path)) ?? "")?.[1];
  }
  return minor === undefined ? Number.POSITIVE_INFINITY : Number(minor);
}
