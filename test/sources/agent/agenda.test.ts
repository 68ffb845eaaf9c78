import { expect, test } from "vitest";
import { suggestions } from "../../../src/mine/suggestions.ts";
import { agendaOf } from "../../../src/sources/agent/agenda.ts";
import { lintersNote } from "../../../src/sources/agent/linters.ts";
import { noteTask } from "../../../src/sources/agent/memory.ts";
import { bugFixesIn, guessesAt } from "../../../src/sources/agent/tasks/bugs.ts";
import { fixTasks } from "../../../src/sources/agent/tasks/fixes.ts";
import { isBuiltIn } from "../../../src/sources/agent/tasks/themes.ts";
import { groundsOf } from "../../support/agent.ts";
import { makeRepository } from "../../support/repository.ts";

const code = (name, body) => `import json\nimport os\n\n\ndef ${name}(text):\n    ${body}\n`;
const THEME = ["os.stat(text)", "json.dumps(text)", "print(text)"];
const repository = makeRepository({
  "ruff.toml": "line-length = 100\n",
  "app/paths.py": 'def posixify(text):\n    """Turns backslashes into slashes."""\n    return text\n',
  ...Object.fromEntries(THEME.map((call, index) => [`app/link${index}.py`, code("link", `return ${call}`)])),
  ...Object.fromEntries(["a", "b"].map((name) => [`web/${name}.py`, code(name, "return json.loads(text)")])),
  "web/rest.py": Array.from({ length: 70 }, (_, index) => code(`f${index}`, "return json.loads(text)")).join(
    "",
  ),
  "app/total.py": code("total", "return 1 / len(text)"),
});
const fix = (subject, path, body, number) =>
  repository.commit(
    subject,
    { [path]: code(/\/([a-z]+)/.exec(path)[1], body) },
    { author: `dev${number}`, days: 35 },
  );
for (const [index, call] of THEME.entries())
  fix(
    `Fix link ${index} on Windows`,
    `app/link${index}.py`,
    `return ${call.replace("text", "posixify(text)")}`,
    index + 2,
  );
fix("Fix a crash on control characters", "web/a.py", "return json.loads(text, strict=False)", 5);
fix("Fix a crash on raw tabs", "web/b.py", "return json.loads(text, strict=False)", 6);
fix("Fix the total\n\nAn empty cart divided by zero.", "app/total.py", "return 1 / (len(text) + 1)", 7);

const snapshot = await groundsOf(repository);
const input = {
  snapshot,
  ...(await suggestions(snapshot, { sources: ["history"] }, Number.POSITIVE_INFINITY)),
};
const blank = () => ({ runs: 1, tasks: {}, rules: [] });

test("themes come first, then near misses, fixes, reviews, docs and folders, each with what is needed to start", async () => {
  const leads = ["docs", "review"].map((source) => ({ key: source, source, text: "Use `x`." }));
  const tasks = await agendaOf({ ...input, leads }, blank());
  expect(tasks.map(({ kind }) => kind)).toEqual([
    "theme",
    "near miss",
    "fixes",
    "review",
    "docs",
    "folder",
    "folder",
  ]);
  const [theme, nearMiss, fixes] = await Promise.all(tasks.map((task) => task.write()));
  expect(theme).toMatch(
    /posixify.*windows.*Turns backslashes.*\n-\s+return print\(text\)\n\+\s+return print\(posixify/s,
  );
  expect(nearMiss).toMatch(/too many hits.*raw tabs.*strict=False.*70 hits.*web\/rest.py:6.*and 64 more/s);
  expect(fixes).toMatch(/Fix the total\nAn empty cart divided by zero\.\n@ app\/total.py:6/);
  expect(fixes).not.toMatch(/Windows|raw tabs/);
  expect(await lintersNote(snapshot)).toBe("Linters: Ruff (ruff.toml).");
});

test("what is settled does not come up again, and a focus leaves out the rest", async () => {
  const memory = blank();
  for (const task of (await agendaOf(input, memory)).slice(0, 3)) noteTask(memory, task, true);
  expect((await agendaOf(input, memory)).map(({ kind }) => kind)).toEqual(["folder", "folder"]);
  expect((await agendaOf({ ...input, focus: "web" }, blank())).map(({ kind }) => kind)).toEqual([
    "near miss",
    "folder",
  ]);
});

test("a theme is passed over if its remedy is a built-in, or an earlier task had its fixes", async () => {
  const [theme] = input.themes;
  const themesIn = async (given, memory = blank()) =>
    (await agendaOf(given, memory)).filter(({ kind }) => kind === "theme").map(({ key }) => key);
  const twice = { ...input, themes: [theme, { ...theme, remedy: "unposixify" }] };
  expect(await themesIn(twice)).toEqual(["theme:posixify"]);
  const memory = blank();
  for (const { commit } of theme.commits) noteTask(memory, { key: `fix:${commit}`, version: "" }, true);
  expect(await themesIn(input, memory)).toEqual([]);

  const isGeneric = ([path, remedy]) => isBuiltIn({ remedy }, [{ changes: [{ path, remedies: [remedy] }] }]);
  const generic = [
    ["a.py", "hasattr"],
    ["a.go", "len"],
    ["a.rs", "Ok"],
    ["a.ts", "new RegExp"],
    ["a.ts", "Math.max"],
  ];
  expect([...generic, ["a.go", "hasattr"], ["a.py", "input.strip"]].filter(isGeneric)).toEqual(generic);
});

test("a linter is named once, however many crates it runs in", async () => {
  const crates = ["a", "b", "c"].flatMap((name) => [
    [`${name}/Cargo.toml`, '[lints.clippy]\nall = "warn"\n'],
    [`${name}/src/lib.rs`, "fn f() {}\n"],
  ]);
  const configs = "(a/Cargo.toml, b/Cargo.toml and others)";
  expect(await lintersNote(await groundsOf(makeRepository(Object.fromEntries(crates))))).toBe(
    `Linters: Clippy ${configs}, rustc ${configs}.`,
  );
});

test("a guess from one fix is not shown under it", async () => {
  const commit = snapshot.history.commits.at(-1);
  const [guess] = await guessesAt(bugFixesIn(snapshot, "web"), new Set(), [], snapshot);
  const textWith = (fixes) => {
    const rung = { ...guess.rung, hits: guess.rung.hits.slice(0, 2) };
    return fixTasks([commit], [{ ...guess, rung, fixes, standing: 1, promise: 1 }], snapshot)[0].write();
  };
  expect(await textWith([commit, ...guess.fixes])).toContain("guess");
  expect(await textWith([commit])).not.toContain("guess");
});
