import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { recordBaselines } from "../support/check.ts";
import { cli } from "../support/cli.ts";
import {
  goClients,
  goRule,
  lacksGolangci,
  newPlaces,
  reportedBy,
  repositoryWithFindings,
} from "../support/clients.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

test("an export replaces an earlier one, and nobody else's files", async () => {
  const repository = makeRepository({ "go.mod": "module example.com/shop\n" });
  const write = (out) => cli(repository.root, "export", "golangci", "--out", out);
  expect(await write(".")).toMatchObject({ code: 2, stderr: expect.stringContaining("a folder of its own") });
  expect(await write("go.mod")).toMatchObject({ code: 2, stderr: expect.stringContaining("another place") });
  expect(readdirSync(repository.root)).toEqual([".git", "go.mod"]);
  expect([(await write("tools/lint")).code, (await write("tools/lint")).code]).toEqual([0, 0]);
  // What is committed names no path of this machine.
  repository.commit("Export");
  expect(repository.git("ls-files", "tools/lint/*.go")).toMatch(/^(?!.*local\.go).*analyzer\.go/s);
});

describe.skipIf(lacksGolangci)("the exported module", () => {
  let clients = {};
  beforeAll(async () => {
    const module = join(scratchFolder(), "a module");
    await cli(scratchFolder(), "export", "golangci", "--out", module);
    clients = await goClients(module, {});
  }, 900_000);

  describe.each([
    ["vet", "-fix"],
    ["golangci", "--fix"],
  ])("in %s", (name, fix) => {
    const lint = ({ root }, ...flags) => clients[name](root, ...flags, "./...");

    test("reports check's new errors, and its cache follows baselines and rules", async () => {
      const repository = await repositoryWithFindings();
      const places = newPlaces(await reportedBy(repository, "shop/cart.go", "utf8"), "error");
      expect(places).toHaveLength(1);
      const output = expect.stringContaining("Use fresh. [no-old-go] (ADR: docs/adr/0001 zones.md)");
      expect(await lint(repository)).toEqual({ code: 1, places, output });
      await recordBaselines(repository);
      expect(await lint(repository)).toMatchObject({ code: 0, places: [] });
      repository.write(goRule("no-recursion", "slow()"));
      expect(await lint(repository)).toMatchObject({ code: 1, places: ["shop/cart.go:11:26 no-recursion"] });
      repository.write({ ".linter-miner/rules/no-recursion.yml": "rule: [" });
      const broken = await lint(repository);
      expect(broken.output).toContain("no-recursion.yml");
      expect(broken.code).toBeGreaterThan(0);
    });

    test("reports a package that an earlier run met only as an import", async () => {
      const repository = await repositoryWithFindings();
      repository.write({ "app/app.go": 'package app\n\nimport _ "example.com/shop/shop"\n' });
      expect((await clients[name](repository.root, "./app")).code).toBe(0);
      expect((await clients[name](repository.root, "./shop")).places).toHaveLength(1);
    });

    test("reports warnings on request, and findings in tests", async () => {
      const repository = await repositoryWithFindings();
      repository.write({
        ".golangci.yml": `${repository.read(".golangci.yml")}        settings: { warnings: true }\n`,
        "shop/more_test.go": "package shop\n\nvar _ = slow()\n",
      });
      const reported = await reportedBy(repository, "shop", "utf8");
      const { places } = await lint(repository, ...(name === "vet" ? ["-linterminer.warnings"] : []));
      expect(places.sort()).toEqual(newPlaces(reported.filter(({ path }) => path.endsWith(".go"))).sort());
    });

    test("fixes as check does, with the imports", async () => {
      const repository = await repositoryWithFindings();
      const text =
        'package pay\n\nimport "example.com/shop/clock"\n\nvar a, b = "é😀", clock.Old(7)\nvar c = clock.Old(8)\n';
      repository.write({ "pay/pay.go": text });
      await cli(repository.root, "check", "--fix", "pay");
      const fixed = repository.read("pay/pay.go");
      expect(fixed).not.toContain("clock");
      repository.write({ "pay/pay.go": text });
      await lint(repository, fix);
      expect(repository.read("pay/pay.go")).toBe(fixed);
    });
  });
});
