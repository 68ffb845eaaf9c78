import { resolve } from "node:path";
import type { Linter, Rule } from "eslint";
import manifest from "../../package.json" with { type: "json" };
import type { Replacement } from "../scan/replacement.ts";
import { ask } from "./ask.ts";
import type { Problem } from "./problems.ts";
import type { Plugin } from "./types.d.ts";

const { name, version } = manifest;

/** Both rules share one check of a text. */
const checked = new WeakMap<object, Problem[]>();

function problemsOf({ sourceCode, cwd, filename, physicalFilename }: Rule.RuleContext): Problem[] {
  // A processor's block, such as the code in a Markdown page, is no file that `check` reads.
  if (filename !== physicalFilename) return [];
  const known = checked.get(sourceCode);
  if (known) return known;
  const { failure, problems } = ask({ file: resolve(cwd, filename), text: sourceCode.text });
  const found = problems ?? [
    { start: 0, end: 0, isError: true, message: `${name} cannot check: ${failure}` },
  ];
  checked.set(sourceCode, found);
  return found;
}

const fixerOf =
  ({ start, end, text }: Replacement): Rule.ReportFixer =>
  () => ({ range: [start, end], text });

/** ESLint gives each of its rules one severity, so there is one for errors and one for the rest. */
function ruleFor(isError: boolean, description: string): Rule.RuleModule {
  return {
    meta: { type: "problem", docs: { description }, fixable: "code", hasSuggestions: true, schema: [] },
    create: (context) => ({
      Program() {
        const { sourceCode } = context;
        for (const { start, end, message, fix, suggestion, ...problem } of problemsOf(context)) {
          if (problem.isError !== isError) continue;
          context.report({
            loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
            message,
            fix: fix && fixerOf(fix),
            suggest: suggestion && [
              { desc: "Apply the fix, which is right only sometimes.", fix: fixerOf(suggestion) },
            ],
          });
        }
      },
    }),
  };
}

const recommended: Linter.Config = {
  name: `${name}/recommended`,
  rules: { [`${name}/errors`]: "error", [`${name}/warnings`]: "warn" },
};

const plugin: Plugin = {
  meta: { name, version },
  rules: {
    errors: ruleFor(true, "Report the new findings that fail `linter-miner check`"),
    warnings: ruleFor(false, "Report the new findings that do not fail `linter-miner check`"),
  },
  configs: { recommended },
};
recommended.plugins = { [name]: plugin };

// `eslint --cache` keeps its results for as long as the config stays the same, and knows a plugin by this version.
Object.defineProperty(plugin, "version", {
  get() {
    const { digest, failure } = ask({ folder: process.cwd() });
    return `${version}+${digest ?? failure}`;
  },
});

// The second name is what `require` gives.
export { plugin as default, plugin as "module.exports" };
