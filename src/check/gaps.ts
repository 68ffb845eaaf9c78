import { Failure } from "../failure.ts";
import type { Gap, Tree } from "../files/tree.ts";
import { atTop, HOME, PROJECT_FOLDER, RULES_FOLDER } from "../rule/paths.ts";

export const GAPS: Record<Gap, { cause: string; cure: string }> = {
  link: { cause: "is a symbolic link", cure: "Put what it leads to in its place." },
  submodule: { cause: "is a repository of its own", cure: "Commit a copy of its files in its place." },
  "not-fetched": {
    cause: "lies outside the sparse checkout, and was never fetched",
    cure: `Run \`git sparse-checkout add ${HOME}\`.`,
  },
  "bad-name": { cause: "has a name that is not UTF-8", cure: "Rename it." },
  forbidden: { cause: "may not be read by this user", cure: "Change its permissions." },
};

/** Rules must be plain files of this repository, since only those are seen by every clone and by the gate. */
export async function assertRulesReadable(tree: Tree): Promise<void> {
  for (const [path, gap] of (await tree.gaps?.()) ?? []) {
    const own = atTop(path);
    // A sparse checkout may leave out a whole package, with its rules.
    if (!`${own}/`.startsWith(`${HOME}/`) || (own !== path && gap === "not-fetched")) continue;
    const mayHoldRules =
      own === HOME ||
      ([RULES_FOLDER, PROJECT_FOLDER].some((folder) => `${own}/`.startsWith(`${folder}/`)) &&
        !path.endsWith(".md"));
    if (mayHoldRules || gap !== "link" || (/\.(ya?ml|json)$/.test(path) && !(await tree.read(path))))
      throw new Failure(`The rules cannot be read: ${path} ${GAPS[gap].cause}. ${GAPS[gap].cure}`);
  }
}
