import type { Language } from "../language.ts";

export const php: Language = {
  id: "php",
  title: "PHP",
  dialects: [
    {
      name: "php",
      aliases: ["php"],
      extensions: ["php"],
      idSuffix: "",
      // ast-grep's own package lacks the grammar of its CLI, which reads a pattern without `<?php`.
      grammar: {
        package: "tree-sitter-php",
        layout: "tree-sitter",
        symbol: "tree_sitter_php_only",
        expando: "µ",
      },
    },
  ],
  lineComment: "//",
  testGlobs: ["**/*Test.php", "**/{Test,Tests,spec}/**", "**/*{Spec,Cest,_test}.php"],
  generatedGlobs: ["**/_ide_helper*.php", "**/{var,bootstrap}/cache/**", "**/storage/framework/**"],
};
