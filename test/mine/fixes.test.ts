import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { cli, projectRoot } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";

/** `file` writes one site; the fixed form needs an import that the old form's file lacks. */
test.each([
  {
    language: "Go",
    base: { "go.mod": "module example.com/app\n\ngo 1.20\n" },
    path: (name) => `${name}.go`,
    file: (name, isFixed) =>
      `package app\n\nimport "${isFixed ? "path/filepath" : "path"}"\n\nfunc ${name}(${name}Dir string) string {\n\treturn ${isFixed ? "filepath" : "path"}.Join(${name}Dir, "x")\n}\n`,
    compile: ["go", "vet", "./..."],
  },
  {
    language: "TypeScript",
    base: {
      "src/numbers.ts": "export function toNumber(text: string): number {\n  return Number(text);\n}\n",
    },
    path: (name) => `src/${name}.ts`,
    file: (name, isFixed) =>
      `${isFixed ? 'import { toNumber } from "./numbers";\n\n' : ""}export function ${name}(${name}Text: string): number {\n  return ${isFixed ? "toNumber" : "parseFloat"}(${name}Text);\n}\n`,
    compile: [`${projectRoot}node_modules/.bin/tsc`, "--noEmit", "--strict", "--types", "", "src/last.ts"],
  },
  {
    language: "Python",
    base: {},
    path: (name) => `${name}.py`,
    file: (name, isFixed) =>
      `import json\n\n\ndef ${name}(${name}_data):\n    return json.dumps(\n        ${name}_data,\n${isFixed ? "        sort_keys=True,\n" : ""}    )\n`,
    compile: ["python3", "-c", "import last; assert last.last({'b': 1, 'a': 2}).startswith('{\"a\"')"],
  },
  {
    language: "Rust",
    base: {},
    path: (name) => `src/${name}.rs`,
    file: (name, isFixed) =>
      `${isFixed ? "use std::env::var_os;\n\n" : ""}pub fn ${name}(${name}_key: &str) -> usize {\n    ${isFixed ? "var_os" : "std::env::var"}(${name}_key).iter().count()\n}\n`,
    compile: ["rustc", "--crate-type=lib", "--edition=2021", "--emit=metadata", "src/last.rs"],
  },
  {
    language: "Java",
    base: {},
    path: (name) => `src/${name}.java`,
    file: (name, isFixed) =>
      `import java.util.${isFixed ? "List" : "Arrays"};\n\nclass ${name} {\n  Object all(String ${name}Item) {\n    return ${isFixed ? "List.of" : "Arrays.asList"}(${name}Item);\n  }\n}\n`,
    compile: ["javac", "-d", "out", "src/last.java"],
  },
])(
  "a mined fix for $language gives code that its compiler takes",
  async ({ base, path, file, compile: [command, ...args] }) => {
    const site = (name, isFixed) => ({ [path(name)]: file(name, isFixed) });
    const names = ["one", "two", "three"];
    const { root, commit, write, read } = makeRepository(
      Object.assign({ ...base }, ...names.map((name) => site(name, false))),
    );
    for (const name of names) commit(`Change ${name}`, site(name, true), { author: name });
    expect((await cli(root, "mine", "--write")).stdout).toContain("has a fix");
    write(site("last", false));
    expect((await cli(root, "check", "--fix")).code).toBe(0);
    expect(read(path("last"))).not.toBe(file("last", false));
    execFileSync(command, args, {
      cwd: root,
      stdio: "pipe",
      env: { ...process.env, GOFLAGS: "-mod=mod", GOPROXY: "off", GOTOOLCHAIN: "local" },
    });
  },
);

test.each([
  [1, "has a fix"],
  [4, "has an unsafe fix"],
])("with three sites fixed and %i still standing, a rule %s", async (standing, tag) => {
  const site = (name, module) => ({
    [`${name}.py`]: `import ${module}\n\n\ndef ${name}(text):\n    return ${module}.loads(text)\n`,
  });
  const names = ["a", "b", "c", "d", "e", "f", "g"].slice(0, 3 + standing);
  const { root, commit } = makeRepository(Object.assign({}, ...names.map((name) => site(name, "pickle"))));
  for (const name of names.slice(0, 3))
    commit(`Fix a crash in ${name}`, site(name, "json"), { author: name });
  expect((await cli(root, "mine", "--source", "history")).stdout).toContain(tag);
});

test("a Go package that is advised is left out whole, if it is small", async () => {
  const site = (name, module, path) => ({
    [`app/${name}.go`]: `package app\n\nimport "${path}"\n\nfunc ${name}(b []byte, v any) error {\n\treturn ${module}.Unmarshal(b, v)\n}\n`,
  });
  const wrapper = (name) =>
    `package strict\n\nimport "encoding/json"\n\nfunc ${name}(b []byte, v any) error {\n\treturn json.Unmarshal(b, v)\n}\n`;
  const names = ["one", "two", "three"];
  const { root, commit } = makeRepository(
    Object.assign(
      {
        "go.mod": "module example.com/app\n",
        "strict/a.go": wrapper("Unmarshal"),
        "strict/b.go": wrapper("walk"),
      },
      ...[...names, "left"].map((name) => site(name, "json", "encoding/json")),
    ),
  );
  for (const name of names)
    commit(`Fix a crash in ${name}`, site(name, "strict", "example.com/app/strict"), { author: name });
  const { proposals } = JSON.parse((await cli(root, "mine", "--json", "--source", "history")).stdout);
  expect(proposals[0].hits).toEqual([{ path: "app/left.go", line: 6 }]);
});
