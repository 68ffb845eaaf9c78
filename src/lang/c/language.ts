import type { Language } from "../language.ts";

const shared = {
  lineComment: "//",
  testGlobs: ["**/*{_test,_tests,_unittest,Test,Tests}.*", "**/test_*", "**/{Test,Tests,unittests}/**"],
  generatedGlobs: ["**/*.{pb,pb-c,tab,yy,generated}.*", "**/{moc,qrc}_*.cpp", "**/CMakeFiles/**"],
  vendoredGlobs: ["**/thirdparty/**", "{deps,extern,external}/**"],
};

export const c: Language = {
  ...shared,
  id: "c",
  title: "C",
  dialects: [
    {
      name: "c",
      aliases: ["c"],
      extensions: ["c", "h"],
      // Most headers of C++ end in `.h`.
      foreign: /^[ \t]*(?:namespace\s+\w+\s*\{|template\s*<|class\s+[A-Z][\w ]*\s*[:{])/m,
      idSuffix: "",
      grammar: { package: "@ast-grep/lang-c", layout: "ast-grep", symbol: "tree_sitter_c", expando: "µ" },
    },
  ],
};

export const cpp: Language = {
  ...shared,
  id: "cpp",
  title: "C++",
  dialects: [
    {
      name: "cpp",
      aliases: ["cpp", "cc", "c++", "cxx"],
      extensions: ["cpp", "cc", "cxx", "c++", "hpp", "hh", "cu", "ino"],
      idSuffix: "",
      grammar: { package: "@ast-grep/lang-cpp", layout: "ast-grep", symbol: "tree_sitter_cpp", expando: "µ" },
    },
  ],
};
