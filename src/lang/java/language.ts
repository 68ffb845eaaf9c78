import type { Language } from "../language.ts";

export const java: Language = {
  id: "java",
  title: "Java",
  dialects: [
    {
      name: "java",
      aliases: ["java"],
      extensions: ["java"],
      idSuffix: "",
      grammar: { package: "@ast-grep/lang-java", layout: "ast-grep", symbol: "tree_sitter_java" },
    },
  ],
  lineComment: "//",
  testGlobs: ["**/*Test.java", "**/*Tests.java", "**/androidTest/**", "**/testFixtures/**"],
  generatedGlobs: ["**/generated-sources/**"],
};
