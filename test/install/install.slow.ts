import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { languages } from "../../src/lang/languages.ts";
import { lacks, projectRoot, run } from "../support/cli.ts";
import {
  goClients,
  inEslint,
  inNeovim,
  lacksGolangci,
  newPlaces,
  reportedBy,
  repositoryWithFindings,
} from "../support/clients.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

/** The parser does not run on the TypeScript that builds this project. */
const ESLINT = ["eslint@9", "@typescript-eslint/parser@8", "typescript@5"];

async function npm(cwd, ...args) {
  const { code, stdout, stderr } = await run("npm", [...args, "--no-audit", "--no-fund"], { cwd });
  expect(code, stderr).toBe(0);
  return stdout;
}

async function tarball() {
  const folder = scratchFolder();
  await npm(projectRoot, "pack", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

/** The work tree as a commit of its own, so that what is tested is what is about to be committed. */
function gitUrl() {
  const repository = makeRepository();
  const listed = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: projectRoot,
    encoding: "utf8",
  });
  for (const path of listed.split("\0").filter((each) => each && existsSync(join(projectRoot, each))))
    cpSync(join(projectRoot, path), join(repository.root, path));
  repository.commit("Release");
  return `git+file://${repository.root}`;
}

/** Three people each replace one call, on different days, and today's code has the new form. */
function repositoryWithAMistake() {
  const file = (name, module) => ({
    [`shop/${name}.py`]: `import ${module}\n\n\ndef read_${name}(text):\n    return ${module}.loads(text)\n`,
  });
  const names = ["orders", "carts", "stock", "prices"];
  const repository = makeRepository(Object.assign({}, ...names.map((name) => file(name, "pickle"))));
  for (const name of names)
    repository.commit(`Stop unpickling ${name}`, file(name, "json"), { author: name });
  repository.commit("Add refunds", file("refunds", "pickle"));
  return repository;
}

describe.each([
  ["the tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  const home = scratchFolder();
  const [installed, bin] = ["linter-miner", ".bin"].map((name) => join(home, "node_modules", name));
  beforeAll(async () => {
    writeFileSync(join(home, "package.json"), '{ "private": true }\n');
    await npm(home, "install", await source(), ...ESLINT);
  });

  test("it mines, and reads every language", async () => {
    for (const path of ["LICENSE", "dist/NOTICES.txt", "dist/config.schema.json"])
      expect(existsSync(join(installed, path)), path).toBe(true);
    // So the engine and the grammars must come from the dependencies, as on every other platform.
    expect(existsSync(join(installed, "dist/native"))).toBe(false);

    const { root } = repositoryWithAMistake();
    const program = async (...args) => {
      const { code, stdout, stderr } = await run(join(bin, "linter-miner"), args, {
        cwd: root,
      });
      expect(code, stdout + stderr).toBe(0);
      return stdout;
    };
    for (const { id } of languages) await program("new", `start-${id}`, "--lang", id);
    expect(await program("test")).toContain(`${languages.length} rules passed`);
    await program("init", "--action", "acme/linter-miner@v1");
    const { proposals } = JSON.parse(await program("mine", "--json"));
    expect(proposals.flatMap(({ hits }) => hits)).toContainEqual({ path: "shop/refunds.py", line: 5 });
  });

  test("every file resolves by its path, as it does without `exports`", () => {
    const { resolve } = createRequire(join(home, "main.js"));
    for (const path of readdirSync(installed, { recursive: true }).filter(
      (each) => /\.\w+$/.test(each) && !each.startsWith("node_modules"),
    ))
      expect(resolve(`linter-miner/${path}`)).toBe(join(installed, path));
    for (const path of ["package.json", "dist/cli.js", "dist/config.schema.json"])
      expect(resolve(`linter-miner/${path.replace(/\.\w+$/, "")}`)).toBe(join(installed, path));
  });

  test("ESLint runs its plugin on TypeScript too, from a config that has types or uses require", async () => {
    const repository = await repositoryWithFindings();
    symlinkSync(join(home, "node_modules"), join(repository.root, "node_modules"));
    const list = '[{ files: ["**/*.ts"], languageOptions: { parser } }, plugin.configs.recommended]';
    repository.write({
      "eslint.config.cjs": `const parser = require("@typescript-eslint/parser");\nconst plugin = require("linter-miner/eslint");\nmodule.exports = ${list};\n`,
      "config.mts":
        'import type { Linter } from "eslint";\nimport plugin from "linter-miner/eslint";\nexport const list: Linter.Config[] = [plugin.configs.recommended];\n',
    });
    const reported = await reportedBy(repository, "shop", "utf16le");
    const places = (pattern) => newPlaces(reported.filter(({ path }) => pattern.test(path)));
    const eslint = (...args) => inEslint(join(bin, "eslint"), repository.root, "shop", ...args);
    expect((await eslint()).places).toEqual(places(/\.js$/));
    expect((await eslint("--config", "eslint.config.cjs")).places).toEqual(places(/\.[jt]s$/));
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2023", "--skipLibCheck"];
    expect(await run(join(bin, "tsc"), [...flags, "config.mts"], { cwd: repository.root })).toMatchObject({
      code: 0,
      stdout: "",
    });
  });

  test.skipIf(lacks("nvim"))("Neovim runs its server", async () => {
    const repository = await repositoryWithFindings();
    const { opening } = await inNeovim(repository.root, "shop/cart.go", "", bin);
    expect(opening.filter(({ severity }) => severity !== "HINT").map(({ place }) => place)).toEqual(
      newPlaces(await reportedBy(repository, "shop/cart.go", "utf8")),
    );
  });

  test.skipIf(lacksGolangci)(
    "go vet and golangci-lint run its export, on a machine that has it on PATH",
    async () => {
      const repository = await repositoryWithFindings();
      const module = scratchFolder();
      await run(join(bin, "linter-miner"), ["export", "golangci", "--out", module]);
      rmSync(join(module, "local.go"));
      const places = newPlaces(await reportedBy(repository, "shop/cart.go", "utf8"), "error");
      for (const lint of Object.values(await goClients(module, { PATH: `${bin}:${process.env.PATH}` })))
        expect(await lint(repository.root, "./...")).toMatchObject({ code: 1, places });
    },
  );
});
