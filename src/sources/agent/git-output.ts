import { Failure } from "../../failure.ts";
import { ending, spawnGit } from "../../git/process.ts";
import type { Repository } from "../../git/repository.ts";

const MAX_LENGTH = 2_000_000;
const MAX_SECONDS = 20;

/** What git prints, as far as it gets within the limits. A model may ask for anything, such as every `if`. */
export async function gitOutput(
  { root }: Repository,
  args: readonly string[],
): Promise<{ output: string; isWhole: boolean }> {
  const child = spawnGit(root, args);
  child.stdin.end();
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    output += text;
    if (output.length > MAX_LENGTH) child.kill();
  });
  const timer = setTimeout(() => child.kill(), MAX_SECONDS * 1000);
  const { ok, stderr } = await ending(child).finally(() => clearTimeout(timer));
  // A search that finds nothing fails without a word.
  const hasFailed = !ok && stderr !== "";
  if (hasFailed && !output) throw new Failure(`git ${args[0]} failed: ${stderr}`);
  return { output, isWhole: !child.killed && !hasFailed };
}
