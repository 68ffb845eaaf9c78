import { spawnSync } from "node:child_process";

export interface Run {
  stdout: string;
  seconds: number;
  megabytes: number;
}

const REPORT_MEMORY = `import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => console.error("peak " + process.resourceUsage().maxRSS));`;

export function timed(command: string, args: readonly string[], keepsOutput = true): Run {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: ["ignore", keepsOutput ? "pipe" : "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${stderr}`);
  return {
    stdout,
    seconds: (performance.now() - started) / 1000,
    megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024,
  };
}

/** Runs the built `mine --json`. */
export function mine(repository: string, ...flags: string[]): Run {
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`;
  return timed(process.execPath, [
    "--import",
    preload,
    "dist/cli.js",
    "mine",
    "--json",
    "--repo",
    repository,
    ...flags,
  ]);
}

export const table = (head: readonly string[], rows: readonly (readonly (string | number)[])[]): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

export const shareOf = (results: readonly boolean[]): string => {
  const count = results.filter(Boolean).length;
  return `${count} of ${results.length} (${Math.round((100 * count) / Math.max(results.length, 1))}%)`;
};
