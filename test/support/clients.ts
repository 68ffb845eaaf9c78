import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { recordBaselines } from "./check.ts";
import { cli, projectRoot, run } from "./cli.ts";
import { makeRepository, scratchFolder } from "./repository.ts";
import { ruleText } from "./rules.ts";

/** The clients are set up with the very settings that the manual gives. */
export const documented = (language) =>
  readFileSync(`${projectRoot}docs/editors.md`, "utf8").split(`\`\`\`${language}\n`)[1].split("```")[0];

export const rule = (id, keys) => ({ [`.linter-miner/rules/${id}.yml`]: ruleText({ id, ...keys }) });

const goCall = (call) => ({
  pattern: { context: `func _() { _ = ${call} }`, selector: "call_expression" },
});
export const goRule = (id, call, keys = {}) => rule(id, { language: "go", rule: goCall(call), ...keys });

/** In each language: a baselined, a suppressed, an ignored and a new finding, and a warning. */
export async function repositoryWithFindings() {
  const script = 'import { old } from "./old.js";\n\nold("before the rule");\n';
  const go = 'package shop\n\nimport "example.com/shop/clock"\n\nvar before = clock.Old(1)\n';
  const fresh = { fix: "fresh($A)", note: "It loses the zone." };
  const metadata = { adr: "docs/adr/0001 zones.md", imports: [{ module: "fresh", name: "fresh" }] };
  const repository = makeRepository({
    ...rule("no-old", { language: "javascript", ...fresh, metadata }),
    ...rule("no-old-ts", { ...fresh, metadata }),
    ...rule("no-slow", { language: "javascript", severity: "warning", rule: { pattern: "slow()" } }),
    ...goRule("no-old-go", "clock.Old($A)", {
      fix: "zone.Fresh($A)",
      metadata: { adr: metadata.adr, imports: [{ module: "example.com/shop/zone" }] },
    }),
    ...goRule("no-slow-go", "slow()", { severity: "warning" }),
    ".linter-miner/config.yml": "check: { ignore: [legacy] }\n",
    ".golangci.yml": documented("yaml"),
    "eslint.config.mjs": documented("js"),
    [metadata.adr]: "# Zones\n",
    "go.mod": "module example.com/shop\n\ngo 1.24\n",
    "clock/clock.go": "package clock\n\nfunc Old(n int) int { return n }\n",
    "zone/zone.go": "package zone\n\nfunc Fresh(n int) int { return n }\n",
    "shop/cart.js": script,
    "shop/cart.go": go,
  });
  await recordBaselines(repository);
  repository.commit("Record the baselines");
  repository.write({
    "shop/cart.js": `${script}old(2); // nolint:no-old // the protocol says so\nconsole.log("é😀", old(3));\nslow();\n`,
    "shop/typed.ts": "export const total: number = old(4);\n",
    "shop/cart.go": `${go}\nvar _ = clock.Old(2) //nolint:no-old-go // the protocol says so\n\nvar _, _ = "é😀", clock.Old(3)\n\nfunc slow() int { return slow() }\n`,
    "legacy/a.js": "old(5);\n",
    "legacy/a.go": go,
  });
  return repository;
}

/** What `check` reports, with columns in the unit of a client: `"utf8"` bytes or `"utf16le"` pairs of them. */
export async function reportedBy(repository, path, encoding) {
  const { stdout } = await cli(repository.root, "check", "--format", "json", path);
  return JSON.parse(stdout).findings.map((finding) => {
    const before = [...repository.read(finding.path).split("\n")[finding.line - 1]].slice(
      0,
      finding.column - 1,
    );
    const width = Buffer.byteLength(before.join(""), encoding) / Buffer.byteLength(" ", encoding);
    return { ...finding, place: `${finding.path}:${finding.line}:${width + 1} ${finding.rule}` };
  });
}

export const newPlaces = (findings, severity?) =>
  findings
    .filter((finding) => finding.state === "new" && (severity ?? finding.severity) === finding.severity)
    .map(({ place }) => place);

/** Opens a file in Neovim and runs Lua that has the helpers of `test/lsp/neovim.lua`. Gives what it has `seen`. */
export async function inNeovim(root, path, lua, bin) {
  const home = scratchFolder();
  const helpers = readFileSync(`${projectRoot}test/lsp/neovim.lua`, "utf8");
  const ending = "io.stdout:write(vim.json.encode(seen))";
  writeFileSync(join(home, "test.lua"), [documented("lua"), helpers, lua, ending].join("\n"));
  const { code, stdout, stderr } = await run("nvim", ["--clean", "-n", "-l", join(home, "test.lua"), path], {
    cwd: root,
    env: { PATH: `${bin}:${process.env.PATH}`, XDG_STATE_HOME: home },
  });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** ESLint's messages, and their places in the form of `reportedBy`. */
export async function inEslint(program, root, ...args) {
  const { code, stdout, stderr } = await run(program, ["--format", "json", ...args], { cwd: root });
  expect(code, stderr).toBeLessThan(2);
  const messages = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ ...message, path: filePath.slice(root.length + 1) })),
  );
  const places = messages.map(
    ({ path, line, column, message }) => `${path}:${line}:${column} ${/\[(.*?)\]/.exec(message)?.[1]}`,
  );
  return { code, messages, places };
}

/** `.ci/tools` leaves this, once it has fetched golangci-lint's modules. */
export const lacksGolangci = !process.env.CI && !existsSync(`${projectRoot}.tools/golangci-lint`);

/** Builds both programs of an exported module, and gives a way to run each. */
export async function goClients(module, env) {
  const [vettool, golangci] = ["linterminer-vet", "custom-gcl"].map((name) => join(module, name));
  const offline = { GOPROXY: "off", GOLANGCI_LINT_CACHE: scratchFolder(), ...env };
  for (const [command, ...args] of [
    ["go", "build", "./cmd/linterminer-vet"],
    [`${projectRoot}.ci/build-golangci`, module, golangci],
  ]) {
    const { code, stderr } = await run(command, args, { cwd: module, env: offline });
    expect(code, stderr).toBe(0);
  }
  const client =
    (command, ...first) =>
    async (root, ...args) => {
      const { code, stdout, stderr } = await run(command, [...first, ...args], { cwd: root, env: offline });
      const output = stdout + stderr;
      const places = [...output.matchAll(/^(?:\.\/)?(.+\.go:\d+:\d+): .*?\[(.*?)\]/gm)];
      return { code, output, places: places.map(([, place, id]) => `${place} ${id}`) };
    };
  return {
    vet: client("go", "vet", `-vettool=${vettool}`),
    golangci: client(golangci, "run", "--enable-only=linterminer", "--allow-parallel-runners"),
  };
}
