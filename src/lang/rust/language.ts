import type { Language } from "../language.ts";

export const rust: Language = {
  id: "rust",
  title: "Rust",
  dialects: [
    {
      name: "rust",
      aliases: ["rust", "rs"],
      extensions: ["rs"],
      idSuffix: "",
      // ast-grep's own package for Rust is older than the grammar in its CLI.
      grammar: {
        package: "tree-sitter-rust",
        layout: "tree-sitter",
        symbol: "tree_sitter_rust",
        expando: "µ",
      },
    },
  ],
  lineComment: "//",
  testGlobs: ["**/tests.rs", "**/*_test.rs", "**/*_tests.rs", "**/benches/**"],
  generatedGlobs: [],
};
