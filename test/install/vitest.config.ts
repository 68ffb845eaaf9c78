import { defineConfig } from "vitest/config";

// These tests need the npm registry and take minutes, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ["test/install/*.slow.ts"],
    globalSetup: ["test/support/build.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 900_000,
    hookTimeout: 300_000,
  },
});
