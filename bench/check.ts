import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ruleSets } from "./check-rules.ts";

const RUNS = 7;
const RULES = 20;

export const RULE_SETS = ["mined", "calls", "mixed"] as const;

/** In seconds. A cold run starts with an empty cache, and fills it for the warm one. */
type Medians = Record<"cold" | "warm" | "stock", number>;

export interface CheckMeasure {
  rules: number;
  files: number;
  findings: number;
  /** Findings that only one of the two reports. */
  onlyOurs: string[];
  onlyStock: string[];
  equal: boolean;
  wall: Medians;
  /** The time on all cores together, which other load disturbs less. */
  cpu: Medians;
}

/** Times the built `check` against stock `ast-grep scan` on the repository's `HEAD`. Call it from this project's root. */
export function measureCheck(repositoryFolder: string, set: (typeof RULE_SETS)[number]): CheckMeasure {
  const root = mkdtempSync(join(tmpdir(), "linter-miner-bench-"));
  try {
    execFileSync("git", ["clone", "--quiet", "--shared", resolve(repositoryFolder), root], { stdio: "pipe" });
    const folder = join(root, ".linter-miner/rules");
    mkdirSync(folder, { recursive: true });
    if (set === "mined") {
      const args = [resolve("dist/cli.js"), "mine", "--write", "--max", String(RULES)];
      execFileSync(process.execPath, args, { cwd: root, stdio: "pipe" });
    }
    // Where the miner proposes too few, bans of calls make up the number.
    const written = Object.entries(ruleSets[set === "mined" ? "calls" : set]);
    for (const [id, text] of written.slice(0, RULES - readdirSync(folder).length))
      writeFileSync(join(folder, `${id}.yml`), text);
    writeFileSync(join(root, "sgconfig.yml"), "ruleDirs: [.linter-miner/rules]\n");
    return { rules: readdirSync(folder).length, ...compare(root) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function compare(root: string): Omit<CheckMeasure, "rules"> {
  const check = (run: number): ReturnType<typeof timed> =>
    timed(root, process.execPath, [
      resolve("dist/cli.js"),
      "check",
      "--cache-dir",
      `.git/cache-${run}`,
      "--format",
      "json",
    ]);
  // They take turns, so that other load on the machine weighs on all alike.
  const runs = Array.from({ length: RUNS }, (_, run) => ({
    cold: check(run),
    warm: check(run),
    // The program itself: the package's launcher would add the start of Node to its time.
    stock: timed(root, resolve("node_modules/@ast-grep/cli-linux-x64-gnu/ast-grep"), [
      "scan",
      "--json=compact",
    ]),
  }));
  const medians = (clock: "wall" | "cpu"): Medians => {
    const [cold = 0, warm = 0, stock = 0] = (["cold", "warm", "stock"] as const).map(
      (who) => runs.map((run) => run[who][clock]).sort((a, b) => a - b)[RUNS >> 1],
    );
    return { cold, warm, stock };
  };
  const report = JSON.parse(runs[0].cold.output);
  const ours = new Set<string>(
    report.findings.map(({ message, path, line, column, endLine, endColumn }) =>
      [message, path, line, column, endLine, endColumn].join(":"),
    ),
  );
  const stock = new Set<string>(
    JSON.parse(runs[0].stock.output).map(({ message, file, range: { start, end } }) =>
      [message, file, start.line + 1, start.column + 1, end.line + 1, end.column + 1].join(":"),
    ),
  );
  const onlyOurs = [...ours].filter((finding) => !stock.has(finding));
  const onlyStock = [...stock].filter((finding) => !ours.has(finding));
  return {
    files: report.files,
    findings: ours.size,
    onlyOurs,
    onlyStock,
    equal: onlyOurs.length + onlyStock.length === 0 && runs[0].warm.output === runs[0].cold.output,
    wall: medians("wall"),
    cpu: medians("cpu"),
  };
}

/** Node cannot tell a child's processor time; the shell can. */
export function timed(
  cwd: string,
  command: string,
  args: string[],
): { wall: number; cpu: number; output: string } {
  const { status, stdout, stderr } = spawnSync("bash", ["-c", 'time "$@"', "bash", command, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 30,
    // Node reads extra certificates as it starts, which is no work of ours.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, LC_ALL: "C", TIMEFORMAT: "%R %U %S" },
  });
  // Both exit with 1 on a finding that is an error.
  if (status !== 0 && status !== 1) throw new Error(`${command} failed: ${stderr}`);
  const [wall = 0, user = 0, system = 0] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { wall, cpu: user + system, output: stdout };
}
