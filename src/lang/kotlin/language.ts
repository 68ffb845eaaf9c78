import type { Language } from "../language.ts";

export const kotlin: Language = {
  id: "kotlin",
  title: "Kotlin",
  dialects: [
    {
      name: "kotlin",
      aliases: ["kotlin", "kt"],
      extensions: ["kt", "ktm", "kts"],
      idSuffix: "",
      // The CLI's grammar is newer, and is not on npm. Our tables name only the nodes that both have.
      grammar: {
        package: "@ast-grep/lang-kotlin",
        layout: "ast-grep",
        symbol: "tree_sitter_kotlin",
        expando: "µ",
      },
    },
  ],
  lineComment: "//",
  testGlobs: ["**/*Test.kt", "**/*Tests.kt", "**/*Test/**", "**/testFixtures/**"],
  generatedGlobs: ["**/generated-sources/**"],
};
