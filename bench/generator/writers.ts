/** How the generator writes each language. It shares nothing with the miner, so that neither can hide the other's faults. */
export interface Writer {
  path(name: string): string;
  manifest(libraries: readonly string[]): [path: string, text: string];
  file(
    name: string,
    libraries: readonly string[],
    functions: readonly string[],
    imports?: readonly string[],
  ): string;
  function(name: string, lines: readonly string[]): string;
  /** A library's member, as code names it. */
  member(library: string, name: string): string;
  statement(code: string): string;
  let(name: string, code: string): string;
  if(condition: string, lines: readonly string[]): string[];
  absent(name: string): string;
  /** An import that binds `name` to something of the library, where one can. */
  importOf?(library: string, name: string): string;
  argument(name: string, value: string): string;
  /** A call that is awaited, or whatever the language has in place of that. */
  awaited(call: string): string;
  /** A piece of syntax, and what a team may want in its place. */
  syntax?(name: string): [bad: string, good: string];
}

const capital = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const indent = (lines: readonly string[], by: string): string[] => lines.map((line) => by + line);
const braces = (head: string, lines: readonly string[], by: string): string[] => [
  `${head} {`,
  ...indent(lines, by),
  "}",
];
const semicolon = (code: string): string => `${code};`;
const paragraphs = (...parts: (string | readonly string[])[]): string =>
  `${parts.flat().filter(Boolean).join("\n\n")}\n`;

/** Code as PHP spells it, with a sign before each variable and arrows for dots. */
export const inPhp = (code: string): string =>
  code
    .replace(
      /"[^"]*"|(?<![\w$.:\\>%])(?!(?:return|if|throw|null|global|true|false)\b)[a-z]\w*\b(?![(:])/g,
      (word) => (word.startsWith('"') ? word : `$${word}`),
    )
    .replace(/(?<=[\w)])\.(?=[a-z])/g, "->");

/** What the languages with C's statements share. */
const curly = {
  statement: semicolon,
  if: (condition, lines) => braces(`if (${condition})`, lines, "    "),
  absent: (name) => `${name} == null`,
  argument: (_, value) => value,
  awaited: (call) => `throw ${call};`,
  member: (library, name) => `${capital(library)}.${name}`,
} satisfies Partial<Writer>;

const inClass = (head: string, functions: readonly string[]): string =>
  [head, "{", ...indent(functions.join("\n\n").split("\n"), "    "), "}"].join("\n");

const cLike = (extension: string, sign: string): Writer => ({
  ...curly,
  path: (name) => `src/${name}.${extension}`,
  manifest: (libraries) => ["vcpkg.json", JSON.stringify({ dependencies: libraries })],
  file: (_, libraries, functions) =>
    paragraphs(libraries.map((name) => `#include <${name}.h>`).join("\n"), functions),
  function: (name, lines) => braces(`void ${name}(Input input, Input other)`, lines, "    ").join("\n"),
  member: (library, name) => `${library}${sign}${name}`,
  let: (name, code) => `Input ${name} = ${code};`,
  absent: (name) => `!${name}`,
  awaited: (call) => `return ${call};`,
});

const plain = {
  go: {
    path: (name) => `internal/app/${name}.go`,
    manifest: (libraries) => [
      "go.mod",
      `module example.com/team/app\n\n${libraries.map((name) => `require example.com/libs/${name} v1.0.0\n`).join("")}`,
    ],
    file: (_, libraries, functions, imports = []) =>
      paragraphs(
        "package app",
        [
          "import (",
          ...indent([...libraries.map((name) => `"example.com/libs/${name}"`), ...imports], "\t"),
          ")",
        ].join("\n"),
        functions,
      ),
    function: (name, lines) => braces(`func ${name}(input Input, other Input)`, lines, "\t").join("\n"),
    member: (library, name) => `${library}.${capital(name)}`,
    statement: (code) => code,
    let: (name, code) => `${name} := ${code}`,
    if: (condition, lines) => braces(`if ${condition}`, lines, "\t"),
    absent: (name) => `${name} == nil`,
    importOf: (library, name) => `"example.com/libs/${library}/${name}"`,
    argument: (_, value) => value,
    awaited: (call) => `defer ${call}`,
    syntax: (name) => [`var ${name} interface{} = input`, `var ${name} any = input`],
  },
  typescript: {
    path: (name) => `src/${name}.ts`,
    manifest: (libraries) => [
      "package.json",
      JSON.stringify({ dependencies: Object.fromEntries(libraries.map((name) => [name, "1"])) }),
    ],
    file: (_, libraries, functions, imports = []) =>
      paragraphs(
        [...libraries.map((name) => `import * as ${name} from "${name}";`), ...imports].join("\n"),
        functions,
      ),
    function: (name, lines) =>
      braces(`export async function ${name}(input: Input, other: Input)`, lines, "  ").join("\n"),
    member: (library, name) => `${library}.${name}`,
    statement: semicolon,
    let: (name, code) => `const ${name} = ${code};`,
    if: (condition, lines) => braces(`if (${condition})`, lines, "  "),
    absent: (name) => `!${name}`,
    importOf: (library, name) => `import { ${name} } from "${library}";`,
    argument: (_, value) => value,
    awaited: (call) => `await ${call};`,
    syntax: (name) => [`var ${name} = input;`, `let ${name} = input;`],
  },
  python: {
    path: (name) => `app/${name}.py`,
    manifest: (libraries) => ["requirements.txt", libraries.join("\n")],
    file: (_, libraries, functions, imports = []) =>
      paragraphs([...libraries.map((name) => `import ${name}`), ...imports].join("\n"), functions),
    function: (name, lines) => [`async def ${name}(input, other):`, ...indent(lines, "    ")].join("\n"),
    member: (library, name) => `${library}.${name}`,
    statement: (code) => code,
    let: (name, code) => `${name} = ${code}`,
    if: (condition, lines) => [`if ${condition}:`, ...indent(lines, "    ")],
    absent: (name) => `${name} is None`,
    importOf: (library, name) => `from ${library} import ${name}`,
    argument: (name, value) => `${name}=${value}`,
    awaited: (call) => `await ${call}`,
    syntax: (name) => [`del input.${name}`, `input.${name} = None`],
  },
  rust: {
    path: (name) => `src/${name}.rs`,
    manifest: (libraries) => [
      "Cargo.toml",
      `[dependencies]\n${libraries.map((name) => `${name} = "1"\n`).join("")}`,
    ],
    file: (_, __, functions, imports = []) =>
      paragraphs(["use crate::Input;", ...imports].join("\n"), functions),
    function: (name, lines) =>
      braces(`pub async fn ${name}(input: Input, other: Input)`, lines, "    ").join("\n"),
    member: (library, name) => `${library}::${name}`,
    statement: semicolon,
    let: (name, code) => `let ${name} = ${code};`,
    if: (condition, lines) => braces(`if ${condition}`, lines, "    "),
    absent: (name) => `${name}.is_null()`,
    importOf: (library, name) => `use ${library}::${name};`,
    argument: (_, value) => value,
    awaited: (call) => `${call}.await;`,
    syntax: (name) => [`let ref ${name} = input;`, `let ${name} = &input;`],
  },
  java: {
    path: (name) => `src/main/java/app/${capital(name)}.java`,
    manifest: (libraries) => [
      "pom.xml",
      libraries.map((name) => `<groupId>org.${name}</groupId>\n`).join(""),
    ],
    file: (name, libraries, functions, imports = []) =>
      paragraphs(
        "package app;",
        [...libraries.map((library) => `import org.${library}.${capital(library)};`), ...imports].join("\n"),
        braces(`class ${capital(name)}`, functions.join("\n\n").split("\n"), "  ").join("\n"),
      ),
    function: (name, lines) => braces(`void ${name}(Input input, Input other)`, lines, "  ").join("\n"),
    member: (library, name) => `${capital(library)}.${name}`,
    statement: semicolon,
    let: (name, code) => `var ${name} = ${code};`,
    if: (condition, lines) => braces(`if (${condition})`, lines, "  "),
    absent: (name) => `${name} == null`,
    importOf: (library, name) => `import org.${library}.${capital(name)};`,
    argument: (_, value) => value,
    awaited: (call) => `throw ${call};`,
    syntax: (name) => [`assert input.${name};`, `Objects.requireNonNull(input.${name});`],
  },
  ruby: {
    path: (name) => `lib/app/${name}.rb`,
    manifest: (libraries) => ["Gemfile", libraries.map((name) => `gem "${name}"\n`).join("")],
    file: (name, libraries, functions) =>
      paragraphs(
        libraries.map((library) => `require "${library}"`).join("\n"),
        [`class ${capital(name)}`, ...indent(functions.join("\n\n").split("\n"), "  "), "end"].join("\n"),
      ),
    function: (name, lines) => [`def ${name}(input, other)`, ...indent(lines, "  "), "end"].join("\n"),
    member: curly.member,
    statement: (code) => code.replace(/\(\)$/, ""),
    let: (name, code) => `${name} = ${code}`,
    if: (condition, lines) => [`if ${condition}`, ...indent(lines, "  "), "end"],
    absent: (name) => `${name}.nil?`,
    argument: (name, value) => `${name}: ${value}`,
    awaited: (call) => `raise ${call}`,
    syntax: (name) => [`${name} = input rescue other`, `${name} = input || other`],
  },
  php: {
    ...curly,
    path: (name) => `src/${capital(name)}.php`,
    manifest: (libraries) => [
      "composer.json",
      JSON.stringify({ require: Object.fromEntries(libraries.map((name) => [`${name}/${name}`, "1"])) }),
    ],
    file: (name, libraries, functions, imports = []) =>
      paragraphs(
        "<?php",
        "namespace App;",
        [...libraries.map((library) => `use ${capital(library)}\\${capital(library)};`), ...imports].join(
          "\n",
        ),
        inClass(`class ${capital(name)}`, functions),
      ),
    function: (name, lines) =>
      [`public function ${name}($input, $other)`, "{", ...indent(lines.map(inPhp), "    "), "}"].join("\n"),
    member: (library, name) => `${capital(library)}::${name}`,
    let: (name, code) => `${name} = ${code};`,
    importOf: (library, name) => `use ${capital(library)}\\${capital(name)};`,
    argument: (name, value) => `${name}: ${value}`,
    syntax: (name) => [`${name} = @input.${name};`, `${name} = input.${name};`],
  },
  csharp: {
    ...curly,
    path: (name) => `src/App/${capital(name)}.cs`,
    manifest: (libraries) => [
      "src/App/App.csproj",
      libraries.map((name) => `<PackageReference Include="${capital(name)}" />\n`).join(""),
    ],
    file: (name, libraries, functions) =>
      paragraphs(
        libraries.map((library) => `using ${capital(library)}.Core;`).join("\n"),
        "namespace App;",
        inClass(`class ${capital(name)}`, functions),
      ),
    function: (name, lines) =>
      [`async Task ${name}(Input input, Input other)`, "{", ...indent(lines, "    "), "}"].join("\n"),
    member: (library, name) => `${capital(library)}.${capital(name)}`,
    let: (name, code) => `var ${name} = ${code};`,
    awaited: (call) => `await ${call};`,
    syntax: (name) => [`lock (input.${name}) { }`, `using (input.${name}) { }`],
  },
  kotlin: {
    ...curly,
    path: (name) => `src/main/kotlin/app/${capital(name)}.kt`,
    manifest: (libraries) => [
      "build.gradle",
      libraries.map((name) => `implementation("org.${name}:core:1")\n`).join(""),
    ],
    file: (_, libraries, functions, imports = []) =>
      paragraphs(
        "package app",
        [...libraries.map((library) => `import org.${library}.${capital(library)}`), ...imports].join("\n"),
        functions,
      ),
    function: (name, lines) => braces(`fun ${name}(input: Input, other: Input)`, lines, "    ").join("\n"),
    statement: (code) => code,
    let: (name, code) => `val ${name} = ${code}`,
    importOf: (library, name) => `import org.${library}.${capital(name)}`,
    argument: (name, value) => `${name} = ${value}`,
    awaited: (call) => `throw ${call}`,
    syntax: (name) => [`val ${name} = input.${name}!!`, `val ${name} = checkNotNull(input.${name})`],
  },
  c: cLike("c", "_"),
  cpp: cLike("cpp", "::"),
} satisfies Record<string, Writer>;

/** TypeScript as the script of a component, after some markup that looks like code. */
const vue: Writer = {
  ...plain.typescript,
  path: (name) => `src/${name}.vue`,
  file: (...parts) =>
    `<p>{ a < b } var it's</p>\n\n<script setup lang="ts">\n${plain.typescript.file(...parts)}</script>\n`,
};

export const writers: Record<string, Writer> = {
  ...plain,
  vue,
};
