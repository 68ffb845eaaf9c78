import type { Language } from "../language.ts";

export const python: Language = {
  id: "python",
  title: "Python",
  dialects: [
    {
      name: "python",
      aliases: ["python", "py"],
      extensions: ["py", "py3", "pyi", "bzl"],
      idSuffix: "",
      grammar: {
        package: "@ast-grep/lang-python",
        layout: "ast-grep",
        symbol: "tree_sitter_python",
        expando: "µ",
      },
    },
  ],
  lineComment: "#",
  testGlobs: [
    "**/test_*.py",
    "**/*_test.py",
    "**/tests.py",
    "**/conftest.py",
    "**/features/steps/**",
    "**/features/environment.py",
  ],
  generatedGlobs: ["**/*_pb2.py", "**/*_pb2_grpc.py"],
};
