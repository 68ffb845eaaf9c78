import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseConfig } from "../../src/config/config.ts";
import { cli, projectRoot } from "../support/cli.ts";
import { minedRepository } from "../support/mined.ts";

const read = (path) => readFileSync(join(projectRoot, path), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(projectRoot, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const SUBCOMMANDS = { adr: ["adr show", "adr supersede"], export: ["export golangci", "export findings"] };

/** The code in the first column of the table under a heading. */
function firstColumn(page, heading) {
  const section =
    read(page)
      .split(/^#+ /m)
      .find((part) => part.startsWith(`${heading}\n`)) ?? "";
  return [...section.matchAll(/^\| `([^` ]+)/gm)].map(([, name]) => name).sort();
}

test("the reference has every command with its real flags", async () => {
  const help = async (...command) => (await cli(projectRoot, ...command, "--help")).stdout;
  const listed = [...(await help()).split("Commands:")[1].matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name);
  const common = firstColumn("docs/reference.md", "Commands");
  expect(listed.length).toBeGreaterThan(10);
  for (const command of listed
    .filter((name) => name !== "help")
    .flatMap((name) => SUBCOMMANDS[name] ?? name)) {
    const flags = [...(await help(...command.split(" "))).matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(
      ([, flag]) => flag,
    );
    expect(read("docs/reference.md")).toContain(`### ${command}\n`);
    expect([...common, ...firstColumn("docs/reference.md", command)].sort(), command).toEqual(flags.sort());
  }
});

test.each(["action.yml", "gate/action.yml", "check/action.yml"])(
  "the reference has the inputs and outputs of %s",
  (path) => {
    const { inputs, outputs } = parse(read(path));
    expect(firstColumn("docs/reference.md", path)).toEqual(
      [...Object.keys(inputs), ...Object.keys(outputs)].sort(),
    );
  },
);

test("the configuration page has every key", () => {
  const keys = Object.entries(parseConfig("")).flatMap(([name, section]) =>
    Object.keys(section).map((key) => `${name}.${key}`),
  );
  expect(firstColumn("docs/reference/configuration.md", "Keys")).toEqual(keys.sort());
});

test("every link between the pages leads somewhere", () => {
  const anchors = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[\s\S]*?```|`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(projectRoot, target)) && (!anchor || anchors(target).includes(anchor))
        ? []
        : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("the README's commands run, one after the other", async () => {
  const { root } = minedRepository();
  const blocks = [...read("README.md").matchAll(/```sh\n([\s\S]*?)```/g)].flatMap(([, block]) =>
    block.split("\n"),
  );
  const commands = blocks.map((line) => line.replace(/ +#.*/, ""));
  const own = commands.filter((line) => line.startsWith("linter-miner "));
  expect(own.length).toBeGreaterThan(4);
  for (const command of own) {
    const { code, stderr } = await cli(root, ...command.split(" ").slice(1));
    expect(code, `${command}: ${stderr}`).toBe(0);
  }
  const { scripts } = JSON.parse(read("package.json"));
  for (const [, script] of commands.join("\n").matchAll(/npm (?:run )?(?!ci|install|pack|run)(\w+)/g))
    expect(scripts).toHaveProperty(script);
});
