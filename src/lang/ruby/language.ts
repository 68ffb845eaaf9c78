import type { Language } from "../language.ts";

export const ruby: Language = {
  id: "ruby",
  title: "Ruby",
  dialects: [
    {
      name: "ruby",
      aliases: ["ruby", "rb"],
      extensions: ["rb", "rbw", "gemspec"],
      idSuffix: "",
      grammar: {
        package: "@ast-grep/lang-ruby",
        layout: "ast-grep",
        symbol: "tree_sitter_ruby",
        expando: "µ",
      },
    },
  ],
  lineComment: "#",
  testGlobs: ["**/spec/**", "**/*_spec.rb", "**/*_test.rb", "**/features/{step_definitions,support}/**"],
  generatedGlobs: ["**/db/schema.rb", "**/db/*_schema.rb", "**/*_pb.rb"],
};
