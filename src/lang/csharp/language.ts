import type { Language } from "../language.ts";

export const csharp: Language = {
  id: "csharp",
  title: "C#",
  dialects: [
    {
      name: "csharp",
      aliases: ["csharp", "cs"],
      extensions: ["cs"],
      idSuffix: "",
      // ast-grep's own package for C# is older than the grammar in its CLI.
      grammar: {
        package: "tree-sitter-c-sharp",
        layout: "tree-sitter",
        symbol: "tree_sitter_c_sharp",
        expando: "µ",
      },
    },
  ],
  lineComment: "//",
  testGlobs: ["**/*Tests.cs", "**/*Test.cs", "**/*Tests/**", "**/Test/**", "**/*.{Test,Specs,Tests.*}/**"],
  generatedGlobs: [
    "**/*.{g,g.i,generated,Generated,designer,Designer}.cs",
    "**/obj/**",
    "**/*ModelSnapshot.cs",
  ],
};
