// Times the built CLI on a large repository and on a tenth of it.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { timed } from "./check.ts";
import { table } from "./run.ts";

const LARGE = { rules: 500, files: 50_000, findings: 20_000 };
const TENTH = { rules: 50, files: 5000, findings: 2000 };
const MAX_RATIO = 12;
const CLI = resolve("dist/cli.js");

const COMMANDS = {
  check: ["check", "--no-cache"],
  "check --base": ["check", "--base", "main", "--no-cache"],
  gate: ["gate", "--base", "main", "--body-file", "/dev/null"],
  report: ["report", "--max", "0", "--json", "--no-cache"],
};

const pathOf = (file: number): string => `src/p${Math.floor(file / 100)}/m${file}.py`;

/** Every tenth rule has a glob that no other has. */
const ruleText = (rule: number): string => `id: no-old${rule}
language: python
severity: error
message: Use fresh.
ignores: ["**/tests/**"${rule % 10 === 0 ? `, "src/legacy${rule}/**"` : ""}]
rule:
  pattern: old${rule}x($A)
`;

const sourceText = (file: number, call: string): string =>
  ["load", "save", "drop"]
    .map(
      (verb, index) => `def ${verb}_${file}(store, key):
    record = store.find(key, limit=${file})
    if record is None:
        raise KeyError(key)
    return ${index === 0 ? call : verb}(record)
`,
    )
    .join("\n\n");

function write(root: string, path: string, text: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

/** `main` has the rules and their baselines. The branch on top of it moves a tenth of the files and edits a hundredth. */
function generate(root: string, { rules, files, findings }: typeof LARGE): void {
  const identity = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", "-c", "gc.auto=0"];
  const git = (...args: string[]): unknown => execFileSync("git", [...identity, ...args], { cwd: root });
  const commit = (): unknown => [git("add", "-A"), git("commit", "-qm", "Change")];
  git("init", "-qb", "main");
  for (let rule = 0; rule < rules; rule++)
    write(root, `.linter-miner/rules/no-old${rule}.yml`, ruleText(rule));
  for (let file = 0, found = 0; file < files; file++) {
    const isOld = found * files <= file * findings;
    write(root, pathOf(file), sourceText(file, isOld ? `old${found++ % rules}x` : "fresh"));
  }
  execFileSync(process.execPath, [CLI, "check", "--update-baseline"], { cwd: root, stdio: "ignore" });
  commit();
  git("checkout", "-qb", "change");
  mkdirSync(join(root, "lib"));
  git("mv", ...Array.from({ length: files / 1000 }, (_, folder) => `src/p${folder}`), "lib");
  for (let file = files / 10; file < files; file += 90)
    appendFileSync(join(root, pathOf(file)), "\nA = 1\nB = 2\nC = 3\n");
  commit();
  git("gc", "--quiet");
}

/** The processor time of the command and of the programs that it starts, and its peak of memory. It needs GNU time. */
function measure(root: string, args: readonly string[]): { seconds: number; megabytes: number } {
  const { status, stderr } = spawnSync("time", ["-q", "-f", "%U %S %M", process.execPath, CLI, ...args], {
    cwd: root,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  // The change is large enough to close the gate.
  if (status !== (args[0] === "gate" ? 1 : 0))
    throw new Error(`${args.join(" ")} ended with ${status}: ${stderr}`);
  const [user = 0, system = 0, kilobytes = 0] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { seconds: user + system, megabytes: kilobytes / 1024 };
}

function rowOf(name: string, roots: readonly string[], args: readonly string[]): string[] {
  const [small, large] = roots.map((root) => measure(root, args));
  const cells = (key: "seconds" | "megabytes", unit: string, digits: number): string[] => {
    const ratio = large[key] / small[key];
    return [
      ...[small, large].map((each) => `${each[key].toFixed(digits)} ${unit}`),
      `${ratio.toFixed(1)}×${ratio > MAX_RATIO ? " TOO HIGH" : ""}`,
    ];
  };
  return [name, ...cells("seconds", "s", 1), ...cells("megabytes", "MB", 0)];
}

/** One edited file of the large repository against a full run, as the best of three turns. */
export function measureChanged(scratch: string): string {
  const root = mkdtempSync(join(scratch, "repository-"));
  generate(root, LARGE);
  appendFileSync(join(root, pathOf(LARGE.files - 1)), "\nold1x(2)\n");
  const commands = [["--no-cache"], [], ["--changed", "HEAD", "--no-cache"], ["--changed", "HEAD"]];
  const turns = [1, 2, 3].map(() =>
    commands.map((flags) => timed(root, process.execPath, [CLI, "check", ...flags])),
  );
  const best = (index: number, clock: "wall" | "cpu"): number =>
    Math.min(...turns.map((turn) => turn[index][clock]));
  const rows = commands.map((flags, index) => [
    `\`${["check", ...flags].join(" ")}\``,
    ...(["wall", "cpu"] as const).flatMap((clock) => [
      `${best(index, clock).toFixed(2)} s`,
      (best(index, clock) / best(0, clock)).toFixed(3),
    ]),
  ]);
  return table(["Command", "Time", "Share", "CPU", "Share"], rows);
}

const FILES_OF_FUNCTIONS = 10_000;
const FUNCTIONS_IN_FILE = 5;

/** Functions of ten statements from a small vocabulary, so that all are somewhat alike. */
function statementsOf(seed: string): string[] {
  const forms = [
    (word: string, call: string) => `total += row.${word} * ${call}(row)`,
    (word: string, call: string) => `if row.${word} is None:\n        return ${call}(total)`,
    (word: string, call: string) => `row = ${call}(store, row.${word}, total)`,
    (word: string, call: string) => `for item in store.${word}:\n        total = ${call}(item)`,
  ];
  const bytes = createHash("sha256").update(seed).digest();
  return Array.from({ length: 10 }, (_, index) => {
    const [form = 0, word = 0, call = 0] = bytes.subarray(3 * index);
    return forms[form % forms.length]?.(`field${word % 20}`, `step${call % 20}`) ?? "";
  });
}

/** Every tenth file starts with a copy of the function that starts the one before it, renamed and one line longer. */
function generateFunctions(root: string, files: number): void {
  execFileSync("git", ["init", "-q"], { cwd: root });
  write(root, ".linter-miner/project/once.yml", "analyzer: near-duplicates\nseverity: warning\n");
  for (let file = 0; file < files; file++) {
    const functions = Array.from({ length: FUNCTIONS_IN_FILE }, (_, index) => {
      const isCopy = index === 0 && file % 10 === 1;
      const lines = isCopy
        ? statementsOf(`${file - 1} 0`).toSpliced(5, 0, "log(row)")
        : statementsOf(`${file} ${index}`);
      const code = [`def job_${file}_${index}(store, row, total):`, ...lines].join("\n    ");
      return isCopy ? code.replaceAll("row", "record") : code;
    });
    write(root, pathOf(file), `${functions.join("\n\n\n")}\n`);
  }
}

export function measureDuplicates(scratch: string): string[] {
  const roots = [FILES_OF_FUNCTIONS / 10, FILES_OF_FUNCTIONS].map((files) => {
    const root = mkdtempSync(join(scratch, "functions-"));
    generateFunctions(root, files);
    return root;
  });
  return rowOf("near-duplicates", roots, ["check", "--no-cache"]);
}

export function measureScaling(scratch: string): string {
  const roots = [TENTH, LARGE].map((size) => {
    const root = mkdtempSync(join(scratch, "repository-"));
    generate(root, size);
    return root;
  });
  const rows = [
    ...Object.entries(COMMANDS).map(([name, args]) => rowOf(name, roots, args)),
    measureDuplicates(scratch),
  ];
  return table(
    ["Command", "CPU, a tenth", "CPU, all", "Ratio", "Memory, a tenth", "Memory, all", "Ratio"],
    rows,
  );
}
