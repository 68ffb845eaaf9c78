import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests spend much of their time waiting for the programs that they start.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    setupFiles: ["test/support/setup.ts"],
    // Tests start git, compilers and the built actions, on machines with two cores.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
