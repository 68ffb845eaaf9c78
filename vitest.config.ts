import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Tests start git, compilers and the built actions, on machines with two cores.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
