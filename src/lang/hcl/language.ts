import type { Language } from "../language.ts";

export const hcl: Language = {
  id: "hcl",
  title: "HCL",
  dialects: [
    {
      name: "hcl",
      aliases: ["hcl"],
      extensions: ["hcl", "nomad", "tf", "tfvars", "workflow"],
      idSuffix: "",
      grammar: {
        package: "@tree-sitter-grammars/tree-sitter-hcl",
        layout: "tree-sitter",
        symbol: "tree_sitter_hcl",
        expando: "µ",
      },
    },
  ],
  lineComment: "#",
  testGlobs: ["**/*.tftest.hcl"],
  generatedGlobs: ["**/.terraform/**", "**/.terraform.lock.hcl"],
};
