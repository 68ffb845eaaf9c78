import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { languages } from "../../src/lang/languages.ts";
import { projectRoot, run } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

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

test.each([
  ["the tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s, it mines, and reads every language", async (_, source) => {
  const home = scratchFolder();
  writeFileSync(join(home, "package.json"), '{ "private": true }\n');
  await npm(home, "install", await source());
  const installed = join(home, "node_modules/linter-miner");
  for (const path of ["LICENSE", "dist/NOTICES.txt", "dist/config.schema.json"])
    expect(existsSync(join(installed, path)), path).toBe(true);
  // So the engine and the grammars must come from the dependencies, as on every other platform.
  expect(existsSync(join(installed, "dist/native"))).toBe(false);

  const { root } = repositoryWithAMistake();
  const program = async (...args) => {
    const { code, stdout, stderr } = await run(join(home, "node_modules/.bin/linter-miner"), args, {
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
