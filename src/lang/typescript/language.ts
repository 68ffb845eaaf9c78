import type { Language } from "../language.ts";
import { COPY_GLOBS } from "./copies.ts";

export const typescript: Language = {
  id: "typescript",
  title: "TypeScript",
  dialects: [
    { name: "typescript", aliases: ["typescript", "ts"], extensions: ["ts", "mts", "cts"], idSuffix: "" },
    { name: "tsx", aliases: ["tsx"], extensions: ["tsx"], idSuffix: "-tsx" },
    {
      name: "javascript",
      title: "JavaScript",
      aliases: ["javascript", "js", "jsx"],
      extensions: ["js", "jsx", "mjs", "cjs"],
      idSuffix: "-js",
    },
  ],
  lineComment: "//",
  testGlobs: ["**/*.test.*", "**/*.spec.*", "**/*.test-d.*", "**/__mocks__/**"],
  generatedGlobs: ["**/*.min.js", "**/*-min.js", "**/*.bundle.js", "**/*.d.ts", "**/dist/**", "**/.yarn/**"],
  vendoredGlobs: COPY_GLOBS,
};
