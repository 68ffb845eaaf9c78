import type { Language } from "../language.ts";

export const go: Language = {
  id: "go",
  title: "Go",
  dialects: [
    {
      name: "go",
      aliases: ["go", "golang"],
      extensions: ["go"],
      idSuffix: "",
      grammar: { package: "@ast-grep/lang-go", layout: "ast-grep", symbol: "tree_sitter_go", expando: "µ" },
    },
  ],
  lineComment: "//",
  testGlobs: ["**/*_test.go"],
  generatedGlobs: ["**/*.pb.go", "**/*.pb.gw.go", "**/*_gen.go", "**/*_generated.go", "**/zz_generated*.go"],
};
