import { setFlagsFromString } from "node:v8";
import { freeTreesAfter } from "./engine.ts";

/** A run is short and keeps every core busy, so compiling most functions well costs more time than it wins back. */
export function tuneCompiler(): void {
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--no-flush-bytecode");
  // Later versions lack this flag, and have a quick compiler for such functions.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000");
}

/**
 * Left to itself, the heap grows to four times what it holds before it is collected, and keeps the trees that long.
 * Only a short history can afford that.
 */
export function tuneHeap(commits: number): void {
  const percent = Math.round(Math.min(Math.max(450_000 / commits, 20), 200));
  setFlagsFromString(`--heap-growing-percent=${percent}`);
  setFlagsFromString("--no-parallel-scavenge");
  freeTreesAfter(percent * 100_000);
}
