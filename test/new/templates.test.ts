import { describe, expect, test } from "vitest";
import { openProject } from "../../src/check/project.ts";
import { testRules } from "../../src/check/test.ts";
import { parse } from "../../src/engine/engine.ts";
import { countSyntaxErrors } from "../../src/engine/errors.ts";
import { writeFiles } from "../../src/files/write.ts";
import { openRepository } from "../../src/git/repository.ts";
import { workTree } from "../../src/git/trees.ts";
import { dialectNamed, languages } from "../../src/lang/languages.ts";
import { templateFormsOf } from "../../src/lang/templates.ts";
import { planScaffold } from "../../src/new/files.ts";
import { draftFor } from "../../src/new/request.ts";
import { survivingMutants } from "../../src/scan/mutants.ts";
import { astGrep, cli, SGCONFIG } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";

const MODULES = {
  go: "io/ioutil",
  typescript: "node:fs",
  python: "os.path",
  rust: "std::sync::Mutex",
  java: "java.util.Date",
  ruby: "net/http",
  php: "Acme\\Legacy",
  csharp: "System.Web",
  kotlin: "java.util.Date",
  c: "sys/time.h",
  cpp: "regex",
  hcl: "acme/vpc/aws",
};

const requestsFor = (lang) => [
  { template: "empty" },
  { template: "forbidden-import", module: [MODULES[lang], "legacy"] },
  { template: "dependency-direction", from: ["src/core"], to: ["src/web", "src/io/db"] },
  { template: "max-nesting" },
  lang === "hcl" ? { bad: ["a = old(b)"], good: ["a = fresh(b)"] } : { bad: ["old(b)"], good: ["fresh(b)"] },
  { template: "max-file-length" },
  { template: "undocumented-api" },
  ...(lang === "hcl" ? [] : [{ template: "max-parameters" }, { template: "max-function-length" }]),
  ...Object.keys(templateFormsOf(dialectNamed(lang)).names).map((kind) => ({ template: "naming", kind })),
];

describe.each(languages.map(({ id }) => id))("%s", (lang) => {
  test("every kind of new rule passes its fixtures here and in stock ast-grep, and its filled ADR the gate", async () => {
    const repository = makeRepository({
      "sgconfig.yml": SGCONFIG,
      "go.mod": "module example.com/shop\n",
      ...Object.fromEntries(["core", "web", "io/db"].map((folder) => [`src/${folder}/notes.txt`, ""])),
    });
    repository.git("checkout", "-qb", "rules");
    const opened = await openRepository(repository.root);
    const adrs = [];
    let documents = 0;
    for (const request of requestsFor(lang)) {
      const project = await openProject(opened);
      const id = [request.template ?? "example", request.kind].filter(Boolean).join("-");
      const draft = await draftFor(id, { lang, ...request }, project);
      const { files, adrPath } = await planScaffold(project, draft, { date: "2025-01-01", baseline: true });
      writeFiles(repository.root, files);
      adrs.push(adrPath);
      documents += draft.rule.documents.length;
      for (const [index, { dialect }] of draft.rule.documents.entries()) {
        const { valid, invalid } = draft.fixtures[index];
        expect(
          [...valid, ...invalid].filter((code) => countSyntaxErrors(parse(dialect, `${code}\n`))),
        ).toEqual([]);
      }
      expect
        .soft(survivingMutants(draft.rule, draft.fixtures).map(({ description }) => `${id}: ${description}`))
        .toEqual([]);
    }
    expect((await testRules(workTree(opened))).pass).toBe(true);
    const stock = await astGrep(repository.root, "test", "--skip-snapshot-tests", "--color=never");
    expect(stock.stdout + stock.stderr).toContain(`${documents} passed; 0 failed`);

    const gate = async () => {
      repository.commit("Add rules", { "body.txt": adrs.map((path) => `ADR: ${path}`).join("\n") });
      const { stdout } = await cli(
        repository.root,
        "gate",
        "--base",
        "main",
        "--body-file",
        "body.txt",
        "--json",
      );
      return JSON.parse(stdout);
    };
    expect((await gate()).pass).toBe(false);
    for (const path of adrs)
      repository.write({
        [path]: repository.read(path).replace(/\[TODO:.*?\]/g, "The team talked it over at length."),
      });
    expect(await gate()).toMatchObject({ pass: true, problems: [] });
  });
});
