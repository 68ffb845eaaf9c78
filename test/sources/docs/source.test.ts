import { describe, expect, test } from "vitest";
import { openSnapshot } from "../../../src/evidence/snapshot.ts";
import { noCache } from "../../../src/files/cache.ts";
import { openRepository } from "../../../src/git/repository.ts";
import { silentLog } from "../../../src/log.ts";
import { mine } from "../../../src/mine/mine.ts";
import { runFixtures } from "../../../src/scan/fixtures.ts";
import { scan } from "../../../src/scan/scan.ts";
import { docs } from "../../../src/sources/docs/source.ts";
import { makeRepository } from "../../support/repository.ts";
import { treeOf } from "../../support/tree.ts";

async function suggest(files) {
  const warnings = [];
  const log = { ...silentLog, warn: (message) => warnings.push(message) };
  const snapshot = await openSnapshot(await openRepository(makeRepository(files).root), {
    cache: noCache,
    log,
  });
  return { ...(await docs.suggest({ snapshot, deadline: Number.POSITIVE_INFINITY })), warnings };
}

const flagged = async ({ rule }, files) =>
  (await scan(treeOf(files), [rule])).findings.map(({ path }) => path);

const goFile = (module, call) => `package app\n\nimport "${module}"\n\nfunc load(s string) {\n\t${call}\n}\n`;
const GO = {
  "go.mod": "module example.com/app\n",
  "clock/clock.go": "package clock\n\nfunc Parse(s string) {}\n",
  "app/good.go": goFile("example.com/app/clock", "clock.Parse(s)"),
  "app/bad.go": goFile("time", "time.ParseDuration(s)"),
};
const ADVICE = "Use `clock.Parse`, not `time.ParseDuration`.";
const adr = (status, decision, alternative = "None.") =>
  `# 1. Durations\n\n## Status\n\n${status}\n\n## Context\n\nPeople write days in their settings.\n\n## Decision\n\n${decision}\n\n## Alternatives\n\n${alternative}\n`;

describe("makes a rule that tells the bad file from the good one", () => {
  const java = (name, call) => `import ${name};\n\nclass A {\n  void run() {\n    ${call};\n  }\n}\n`;
  test.each([
    ["in Go", ADVICE, GO],
    [
      "for a whole module",
      "Use `log/slog` instead of `log`.",
      { "good.go": goFile("log/slog", "slog.Info(s)"), "bad.go": goFile("log", "log.Print(s)") },
    ],
    [
      "in TypeScript",
      "Never call `console.log()`. Use `report` instead.",
      {
        "log.ts": "export function report(text: string) {}\n",
        "good.ts": 'import { report } from "./log.ts";\nreport("a");\n',
        "bad.ts": 'console.log("a");\n',
      },
    ],
    [
      "in Python, where the code imports the name itself",
      "Prefer `shutil.move` over `os.rename`.",
      {
        "good.py": "import shutil\nshutil.move(a, b)\n",
        "bad.py": "import os\nfrom os import rename\nrename(a, b)\n",
      },
    ],
    [
      "in Rust, from full paths",
      "Use `crate::run::command` instead of `std::process::Command::new`.",
      {
        "src/run.rs": "pub fn command(name: &str) {}\n",
        "src/good.rs": 'use crate::run::command;\nfn a() { command("git"); }\n',
        "src/bad.rs": 'use std::process::Command;\nfn b() { Command::new("git"); }\n',
      },
    ],
    [
      "in Rust, where the full path stands only in an import",
      "Use `crate::run::stop` instead of `std::process::exit`.",
      {
        "src/good.rs": "use crate::run::stop;\nfn a() { stop(1); }\n",
        "src/bad.rs": "use std::process::exit;\nfn b() { exit(1); }\n",
      },
    ],
    [
      "from a ban with no replacement",
      "Never call `console.log()`.",
      { "good.ts": 'console.warn("a");\n', "bad.ts": 'console.log("a");\n' },
    ],
    [
      "from a ban of a method with no replacement",
      "`unwrap` is forbidden.",
      { "src/good.rs": "fn a() { get()?; }\n", "src/bad.rs": "fn b() { get().unwrap(); }\n" },
    ],
    [
      "for a macro",
      "Use `eprintln!` rather than `dbg!`.",
      { "src/good.rs": 'fn a() { eprintln!("a"); }\n', "src/bad.rs": "fn b() { dbg!(1); }\n" },
    ],
    [
      "for a method",
      "Instead of `unwrap`, use `expect`.",
      { "src/good.rs": 'fn a() { get().expect("a"); }\n', "src/bad.rs": "fn b() { get().unwrap(); }\n" },
    ],
    [
      "for a value",
      "No `http.DefaultClient` — Use `web.Client` in source code.",
      {
        "good.go": goFile("example.com/app/web", "use(web.Client)"),
        "bad.go": goFile("net/http", "use(http.DefaultClient)"),
      },
    ],
    ["where only the advice shows its arguments", "Use `clock.Parse(text)`, not `time.ParseDuration`.", GO],
    [
      "in Java",
      "`Arrays.asList` is discouraged in favor of `List.of`.",
      {
        "good.java": java("java.util.List", "List.of(1)"),
        "bad.java": java("java.util.Arrays", "Arrays.asList(1)"),
      },
    ],
    [
      "from examples, with the imports that they leave out",
      "Bad:\n```python\nwarn(text)\n```\nGood:\n```python\nwarn(text, stacklevel=2)\n```\n",
      {
        "good.py": 'from warnings import warn\nwarn("a", stacklevel=2)\n',
        "bad.py": 'import warnings\nwarnings.warn("a")\n',
      },
    ],
    [
      "from code in a sentence",
      "Write it so: use `open(path, encoding=name)`, not `open(path)`.",
      { "good.py": 'open("a", encoding="utf-8")\n', "bad.py": 'open("a")\n' },
    ],
  ])("%s", async (_, text, files) => {
    const { candidates, leads } = await suggest({ ...files, "CONTRIBUTING.md": text });
    expect({ count: candidates.length, leads }).toEqual({ count: 1, leads: [] });
    expect(runFixtures(candidates[0].rule, candidates[0].fixtures)).toEqual([]);
    expect(JSON.stringify(candidates[0].conforming ?? {})).not.toContain("$MEMBER($$$)");
    expect(await flagged(candidates[0], files)).toEqual(
      Object.keys(files).filter((path) => path.includes("bad.")),
    );
  });
});

test("takes no attribute for a call", async () => {
  const { candidates, leads } = await suggest({
    "AGENTS.md": "Prefer `#[expect(a)]` over `#[allow(a)]`.",
    "src/a.rs": "#[expect(unused)]\nfn a() {}\n#[allow(unused)]\nfn b() {}\n",
  });
  expect({ candidates, leads: leads.length }).toEqual({ candidates: [], leads: 1 });
});

test("counts the calls on an advised object as conforming", async () => {
  const { root } = makeRepository({
    "CLAUDE.md": "Use the project `logger` instead of `console.log`.",
    "log.ts": "const logger = make();\nexport default logger;\n",
    "good.ts": 'import logger from "./log.ts";\nlogger.info("a");\nlogger.warn("b");\n',
    "bad.ts": 'console.log("a");\n',
  });
  const { proposals } = await mine(await openRepository(root), { cache: noCache, log: silentLog });
  expect(proposals).toMatchObject([{ proof: { hits: [{ path: "bad.ts" }], conforming: 2 } }]);
});

test("cites every line that asks for it, however the file was saved", async () => {
  const wrapped = `# Style\n\n<!-- ${ADVICE} -->\n\nDays matter\nto [us](https://example.com). **Use** \`clock.Parse\`,\nnot \`time.ParseDuration\`.\n`;
  const { candidates } = await suggest({
    ...GO,
    "AGENTS.md": `\ufeff${wrapped.replaceAll("\n", "\r\n")}`,
    ".cursorrules": Buffer.from(`\ufeff- ${ADVICE}\n`, "utf16le"),
    "docs/adr/0001-durations.md": adr("Accepted", ADVICE, "Use `time.ParseDuration`, not `clock.Parse`."),
    "docs/style-guide.rst": "Style\n=====\n\nUse ``clock.Parse``, not :func:`time.ParseDuration`.\n",
  });
  expect(candidates).toMatchObject([{ source: "docs", nature: "convention" }]);
  expect(candidates[0].mentions.map(({ path, line }) => `${path}:${line}`)).toEqual([
    ".cursorrules:1",
    "AGENTS.md:6",
    "docs/style-guide.rst:4",
    "docs/adr/0001-durations.md:13",
  ]);
  expect(candidates[0].mentions[1].title).toBe(ADVICE);
});

test("reads no other documents, and says which it cannot read", async () => {
  expect(
    await suggest({
      ...GO,
      "CHANGELOG.md": ADVICE,
      "vendor/other/CONTRIBUTING.md": ADVICE,
      "docs/adr/0001-durations.md": adr("Superseded by 2", ADVICE),
      "docs/adr/0002-durations.md": adr("Proposed", ADVICE),
      "old/STYLE.md": ADVICE,
      ".linter-miner/config.yml": "mine: { ignore: [old/**] }\n",
      "CONTRIBUTING.md": `${ADVICE}\0`,
    }),
  ).toEqual({ candidates: [], leads: [], warnings: [expect.stringMatching(/^CONTRIBUTING.md is not text/)] });
});

test.each([
  ["app/AGENTS.md", ADVICE, ["app/**"]],
  [".cursor/rules/go.mdc", `---\nglobs: app/*.go, *.{ts,js}\n---\n${ADVICE}`, ["app/*.go", "**/*.{ts,js}"]],
  [".claude/rules/go.md", `--- \npaths: \n  - "app/**"\n---\n${ADVICE}`, ["app/**"]],
  [".github/instructions/go.instructions.md", `---\napplyTo: "**/*.go"\n---\n${ADVICE}`, undefined],
])("limits the rule to the code that %s speaks of", async (path, text, files) => {
  const { candidates } = await suggest({ ...GO, [path]: text });
  expect(candidates.map(({ rule }) => rule.documents[0].files)).toEqual([files]);
});

test("leaves to the agent what gives no rule, and drops what is not about code", async () => {
  const leads = [
    "Use `clock.Invented`, not `time.ParseDuration`.",
    "Use `clock.Parse`, not `legacy.Parse`.",
    "Use `clock.Parse`, not `commented`.",
    "Use `#[clock.Parse()]`, not `[load()]`.",
    "Never store a `Context` in a struct.",
  ];
  const guide = (intro) =>
    `${intro}\n\n${leads.map((lead) => `- ${lead}\n`).join("")}\nAlways run \`make check\`. Please don't be rude.\n\n## Commits\n\nNever start with \`WIP\`.\n\n## Tests\n\n${ADVICE}\n`;
  const code = { ...GO, "app/note.go": "package app\n\n// commented(s) is gone.\n" };
  const first = await suggest({ ...code, "CONTRIBUTING.md": guide("# Guide") });
  expect(first.candidates).toEqual([]);
  expect(first.leads.map(({ mention }) => mention.title)).toEqual([...leads, ADVICE]);
  expect(first.leads[4]).toMatchObject({ source: "docs", text: `Guide: ${leads[4]}`, mention: { line: 7 } });

  const moved = await suggest({ ...code, "CONTRIBUTING.md": guide("# Guide\n\nWelcome.") });
  expect(moved.leads.map(({ key }) => key)).toEqual(first.leads.map(({ key }) => key));
});

test("mine proposes a convention that the code follows, and refuses one that it does not", async () => {
  const copies = (path) => Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`app/copy${n}.go`, GO[path]]));
  const run = async (files) => {
    const repository = await openRepository(
      makeRepository({ ...GO, ...files, "CONTRIBUTING.md": `# Style\n\n${ADVICE}\n` }).root,
    );
    return mine(repository, { cache: noCache, log: silentLog });
  };
  const { proposals } = await run(copies("app/good.go"));
  expect(proposals).toMatchObject([
    { candidate: { source: "docs" }, proof: { hits: [{ path: "app/bad.go", line: 6 }] } },
  ]);
  expect(proposals[0].files.adr.content).toContain("CONTRIBUTING.md");
  expect(await run(copies("app/bad.go"))).toMatchObject({
    proposals: [],
    rejected: expect.arrayContaining([expect.objectContaining({ id: proposals[0].id })]),
  });
});
