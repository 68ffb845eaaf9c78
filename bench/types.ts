import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { openRepository } from "../src/git/repository.ts";
import { workTree } from "../src/git/trees.ts";
import { groupBy } from "../src/group.ts";
import { dialectOfPath, languageOf } from "../src/lang/languages.ts";
import type { TypeName } from "../src/types/inquiry.ts";
import { typesOf } from "../src/types/open.ts";
import { timed } from "./check.ts";
import { type Corpus, nameOf } from "./clones.ts";
import { goReceivers, type Receiver, typescriptReceivers } from "./receivers.ts";
import { table } from "./run.ts";

/** The types were developed on other repositories: nsqio/nsq and honojs/hono. */
const PINS = [
  {
    repo: "go-task/task",
    commit: "b250872d9aebcd4857679553339d167478b63514",
    language: "go",
    oracle: goReceivers,
  },
  {
    repo: "video-dev/hls.js",
    commit: "afe5b8bf1a43a8d8711c325b597f8782465e1e05",
    language: "typescript",
    oracle: typescriptReceivers,
  },
];
const RULES = 10;
const RUNS = 7;

export interface Compared extends Receiver {
  code: string;
  ours: TypeName[][] | undefined;
  agrees: boolean;
}

/** We agree where we give each type that the compiler gives and no other, by name and by the file that declares it. */
export async function compare(root: string, receivers: readonly Receiver[]): Promise<Compared[]> {
  const types = typesOf(workTree(await openRepository(root)));
  const compared: Compared[] = [];
  for (const [path, own] of groupBy(receivers, (each) => each.path)) {
    const source = readFileSync(join(root, path), "utf8");
    const spans = own.map(({ start, end }) => ({ start, end }));
    const text = { path, source, language: languageOf(dialectOfPath(path)) };
    const answers = await types.about(text, {
      spans,
      items: spans,
      key: "types",
      answer: (span, ask) => ask(span, (inquiry) => inquiry.types()),
    });
    for (const [index, receiver] of own.entries()) {
      // Code that may be of several types has none that a rule could name.
      const [first = [], ...others] = answers[index] ?? [];
      const isOne = first.some(
        (a) => !a.isBase && others.every((names) => names.some((b) => !b.isBase && a.name === b.name)),
      );
      const ours = isOne ? answers[index] : undefined;
      const isSame = (mine: TypeName[], theirs: Receiver["types"][number]): boolean =>
        mine.some((a) => !a.isBase && theirs.some((b) => a.name === b.name && a.path === b.path));
      const agrees =
        receiver.types.every((theirs) => ours?.some((mine) => isSame(mine, theirs))) &&
        (ours ?? []).every((mine) => receiver.types.some((theirs) => isSame(mine, theirs)));
      compared.push({ ...receiver, code: source.slice(receiver.start, receiver.end), ours, agrees });
    }
  }
  return compared;
}

export const isOwn = ({ types }: Receiver): boolean => types.every((names) => names.some(({ path }) => path));

/** The processor time of a warm `check` with rules on the most called methods of own types, typed and untyped. */
function warmSeconds(root: string, language: string, compared: readonly Compared[]): number[] {
  const methodOf = ({ path, end }: Receiver): string =>
    /\w+/.exec(readFileSync(join(root, path), "utf8").slice(end))?.[0] ?? "";
  const methods = [...groupBy(compared.filter(isOwn), methodOf)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, RULES);
  mkdirSync(join(root, ".linter-miner/rules"), { recursive: true });
  const seconds = (isTyped: boolean): number => {
    for (const [method, [first]] of methods) {
      const call = `$X.${method}($$$)`;
      const pattern =
        language === "go" ? { context: `func _() { _ = ${call} }`, selector: "call_expression" } : call;
      const metadata = isTyped ? { where: { X: { type: first?.types[0]?.[0]?.name } } } : {};
      writeFileSync(
        join(root, `.linter-miner/rules/${method}.yml`),
        JSON.stringify({ language, rule: { pattern }, metadata }),
      );
    }
    // A file with such calls has changed since the last run.
    appendFileSync(join(root, methods[0]?.[1][0]?.path ?? ""), "// More.\n");
    return timed(root, process.execPath, [resolve("dist/cli.js"), "check", "--format", "json"]).cpu;
  };
  // The two take turns, and the first turn fills the cache.
  const runs = Array.from({ length: RUNS + 1 }, () => [seconds(true), seconds(false)]).slice(1);
  return [0, 1].map((side) => runs.map((run) => run[side] ?? 0).sort((a, b) => a - b)[RUNS >> 1] ?? 0);
}

const share = (part: number, whole: number): string =>
  `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;

export async function measureTypes({ open }: Corpus, scratch: string): Promise<string> {
  const rows: string[][] = [];
  for (const pin of PINS) {
    const [clone, root] = [open(pin), join(scratch, `types-${pin.language}`)];
    if (!clone) continue;
    execFileSync("git", ["clone", "--quiet", "--shared", clone, root], { stdio: "pipe" });
    const compared = await compare(root, pin.oracle(root));
    const [given, own] = [compared.filter(({ ours }) => ours), compared.filter(isOwn)];
    const [typed = 0, untyped = 0] = warmSeconds(root, pin.language, compared);
    rows.push([
      nameOf(pin),
      share(given.filter(({ agrees }) => agrees).length, given.length),
      share(own.filter(({ agrees }) => agrees).length, own.length),
      `${typed.toFixed(2)} s / ${untyped.toFixed(2)} s = ${(typed / untyped).toFixed(2)}×`,
    ]);
  }
  return table(
    ["Repository", "Our types that agree", "Own types that we know", "Warm check, typed / untyped"],
    rows,
  );
}
