import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** What mostly starts the CLI, the actions, a compiler or a browser, or mines whole histories. */
const SLOW = [
  "test/{action,bench,bot,cli,eslint,export,lsp,mcp,mine,new,release,report,setup,sources,upkeep}/**/*.test.ts",
  "test/project/{build,manual,own-use,release}.test.ts",
  "test/demo.test.ts",
  "test/**/*.slow.test.ts",
];

const common = {
  setupFiles: ["test/support/setup.ts"],
  // Tests start git, compilers and the built actions, on machines with two cores.
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    globalSetup: ["test/support/build.ts"],
    // Tests spend much of their time waiting for the programs that they start.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      { test: { ...common, name: "quick", include: ["test/**/*.test.ts"], exclude: SLOW } },
      { test: { ...common, name: "slow", include: SLOW } },
    ],
  },
});
