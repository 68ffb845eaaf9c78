import type { Linter } from "../linter.ts";
import { globsTest } from "../patterns.ts";
import { chainOf } from "../project.ts";
import { setsOf } from "../table.ts";
import { listAt, valueAt } from "../values.ts";

/** A rule is a compiler option. */
export const tsc: Linter = {
  title: "tsc",
  language: "typescript",
  key: "tsc",
  configs: { "tsconfig.json": [] },
  async read({ path: config, data }, project) {
    const chain = await chainOf(config, project);
    const option = (name: string): unknown =>
      chain
        .map((each) => valueAt(each.data, "compilerOptions", name))
        .findLast((value) => value !== undefined);
    const manifests = project.commands + ((await project.text("pnpm-workspace.yaml")) ?? "");
    // The published bases are all strict, as TypeScript itself is from version 6.
    const isStrictByDefault =
      chain.some((each) =>
        listAt(each.data, "extends").some((base) => /^@tsconfig\/|^@[\w-]+\/tsconfig/.test(base)),
      ) || Number(/\btypescript"?:\s*["'^~]*(\d+)/.exec(manifests)?.[1]) >= 6;
    const isOn = (rule: string): boolean =>
      (option(rule) ??
        (setsOf("tsc", rule).includes("strict") && (option("strict") ?? isStrictByDefault))) === true;
    const isExcluded = globsTest(config, listAt(data, "exclude"), false);
    return (path) =>
      (/\.[cm]?tsx?$/.test(path) || option("checkJs")) && !isExcluded(path) ? { isOn } : undefined;
  },
  lineFor: (rule) => `\`"${rule}": true\` to \`compilerOptions\``,
};
