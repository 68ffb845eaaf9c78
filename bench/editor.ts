import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { timed } from "./check.ts";
import { ruleSets } from "./check-rules.ts";
import { startEditor } from "./editor-client.ts";
import { table } from "./run.ts";

const EDITS = 40;
const CHECKS = 5;

/** Each adds its rules to those before. The percentiles choose among the TypeScript files under `src`, by size. */
const STAGES = [
  { name: "20 calls", folder: "rules", rules: ruleSets.calls, percentiles: [50, 90] },
  {
    name: "and near-duplicates",
    folder: "project",
    rules: { copies: "analyzer: near-duplicates\nseverity: warning\n" },
    percentiles: [50],
  },
];

/** What is typed at the end of the file. No two edits give the same text. */
const TYPED = {
  "plain code": (count: number) => `const total = ${count};\n`,
  "a new finding": (count: number) => `process.exit(${count});\n`,
};

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? 0;

/** In milliseconds, with that of the programs that it has waited for. */
function cpuOf(pid: number): number {
  const ticks = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 15);
  return 10 * ticks.reduce((sum, each) => sum + Number(each), 0);
}

/** Times the built server's answer to an edit against a cold `check` of that file. Call it from this project's root. */
export async function measureEditor(repositoryFolder: string): Promise<string> {
  const cli = resolve("dist/cli.js");
  const root = mkdtempSync(join(tmpdir(), "linter-miner-bench-"));
  const git = (...args: string[]): string => execFileSync("git", args, { cwd: root, encoding: "utf8" });
  try {
    git("clone", "--quiet", "--shared", resolve(repositoryFolder), ".");
    const sizeOf = (path: string): number => statSync(join(root, path)).size;
    const paths = git("ls-files", "*/src/*.ts", ":!*__tests__*").trim().split("\n");
    paths.sort((a, b) => sizeOf(a) - sizeOf(b));
    const rows = [];
    for (const { name, folder, rules, percentiles } of STAGES) {
      mkdirSync(join(root, ".linter-miner", folder), { recursive: true });
      for (const [id, text] of Object.entries(rules))
        writeFileSync(join(root, ".linter-miner", folder, `${id}.yml`), text);
      timed(root, process.execPath, [cli, "check", "--update-baseline"]);
      git("add", "--all");
      git("-c", "user.name=bench", "-c", "user.email=bench@example.com", "commit", "--quiet", "-m", name);
      for (const path of percentiles.map((share) => paths[Math.floor((paths.length * share) / 100)]))
        for (const [what, typed] of Object.entries(TYPED))
          rows.push([name, what, ...(await compare(cli, root, path, typed))]);
    }
    return table(
      [
        "Rules",
        "Typed",
        "Lines",
        "Same as check",
        "Cold check, CPU",
        "Edit, CPU",
        "Time / check",
        "CPU / check",
      ],
      rows,
    );
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

async function compare(cli: string, root: string, path: string, typed: (count: number) => string) {
  const location = join(root, path);
  const [uri, saved] = [pathToFileURL(location).href, readFileSync(location, "utf8")];
  const editor = await startEditor(cli);
  await editor.open(uri, saved);
  // The first new finding has the server read the files that it may have come from.
  let diagnostics = await editor.edit(uri, saved + typed(0));
  const [waits, before] = [[], cpuOf(editor.pid)];
  for (let count = 1; count <= EDITS; count++) {
    const started = performance.now();
    diagnostics = await editor.edit(uri, saved + typed(count));
    waits.push(performance.now() - started);
  }
  const edit = { wall: median(waits), cpu: (cpuOf(editor.pid) - before) / EDITS };
  await editor.stop();

  writeFileSync(location, saved + typed(EDITS));
  const args = [cli, "check", "--no-cache", "--format", "json", path];
  const checks = Array.from({ length: CHECKS }, () => timed(root, process.execPath, args));
  writeFileSync(location, saved);
  const [wall, cpu] = ["wall", "cpu"].map((clock) => 1000 * median(checks.map((run) => run[clock])));
  const reported = JSON.parse(checks[0].output).findings.map(({ rule, line, state }) => [
    rule,
    line,
    state === "new",
  ]);
  const shown = diagnostics.map(({ code, range, severity }) => [code, range.start.line + 1, severity < 4]);
  return [
    saved.split("\n").length,
    `${reported}` === `${shown}` ? "yes" : "NO",
    ...[cpu, edit.cpu].map((time) => `${time.toFixed(0)} ms`),
    ...[edit.wall / wall, edit.cpu / cpu].map((ratio) => ratio.toFixed(3)),
  ];
}
