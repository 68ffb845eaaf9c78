import { expect, test } from "vitest";
import { fact } from "../../src/facts/fact.ts";
import { editIndexOf, undoingsOf } from "../../src/learn/edit-index.ts";
import { ladderOf, sharedFolder } from "../../src/learn/ladder.ts";
import { mistakesIn } from "../../src/learn/mistakes.ts";
import { messageOf } from "../../src/learn/words.ts";
import { editsOf, indexOfBodies } from "../support/learning.ts";

const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

function ladder(fixes, today, isMeant) {
  const mistake = mistakesIn(editsOf(fixes)).find(({ demand }) => isMeant(demand));
  return ladderOf(mistake, indexOfBodies(today), { most: 10 });
}

const pathsOf = ({ hits }) => hits.map(({ path }) => path);
const TIMEOUTS = ["a", "b"].map((name) => [`net/${name}.py`, `fetch(${name})`, `fetch(${name}, timeout=5)`]);
const isTimeout = (demand) => demand.fact === fact("option", "timeout");

test("where most sites obey, the widest rung is the best", () => {
  const today = { "net/a.py": lines(8, () => "fetch(a, timeout=1)"), "web/live.py": "fetch(url)" };
  const [best] = ladder(TIMEOUTS, today, isTimeout);
  expect(best).toMatchObject({ conditions: [], folder: undefined, conforming: 8, chance: 0 });
  expect(pathsOf(best)).toEqual(["web/live.py"]);
});

test("a literal that the fixes share narrows a swap that is too common without it", () => {
  const fixes = ["a", "b"].map((name) => [
    `${name}.go`,
    `${name}.Set("Vary", ${name}Key)`,
    `${name}.Add("Vary", ${name}Key)`,
  ]);
  const today = {
    "a.go": `h.Add("Vary", a)\n${lines(40, (index) => `h.Set("K${index}", a)`)}`,
    "live.go": 'h.Set("Vary", "Origin")',
  };
  const rungs = ladder(fixes, today, ({ replacement }) => replacement?.name === ".Add");
  expect(rungs[0].conditions).toEqual([fact("literal", 1, '"Vary"')]);
  expect(pathsOf(rungs[0])).toEqual(["live.go"]);
  expect(rungs.find(({ conditions }) => conditions.length === 0).hits).toHaveLength(41);
});

test("a folder narrows a rule that only its code obeys", () => {
  const today = {
    "net/a.py": lines(6, () => "fetch(a, timeout=1)"),
    "net/live.py": "fetch(url)",
    "web/a.py": lines(40, () => "fetch(url)"),
  };
  const [best] = ladder(TIMEOUTS, today, isTimeout);
  expect([best.folder, best.conforming, pathsOf(best)]).toEqual(["net/", 6, ["net/live.py"]]);
});

test("the body of the advised function is no hit", () => {
  const fixes = ["a", "b"].map((name) => [
    `${name}.py`,
    `return parse(${name})`,
    `return safe_parse(${name})`,
  ]);
  const today = { "lib.py": "def safe_parse(a):\n    return parse(a)", "live.py": "parse(a)" };
  expect(pathsOf(ladder(fixes, today, ({ form }) => form === "ban")[0])).toEqual(["live.py"]);
});

test("only a later edit the other way undoes a fix", () => {
  const back = ["net/c.py", "fetch(c, timeout=5)", "fetch(c)"];
  const edits = editsOf([back, ...TIMEOUTS, back]);
  const mistake = mistakesIn(edits).find(({ demand }) => demand.form === "omission" && isTimeout(demand));
  const [rung] = ladderOf(mistake, indexOfBodies({}), { most: 1 });
  expect(undoingsOf(rung, editIndexOf(edits)).map(({ commit }) => commit.author)).toEqual(["dev-3"]);
});

test.each([
  [["a/b/c.go", "a/b/d/e.go"], "a/b/"],
  [["a/bc/d.go", "a/b/d.go"], "a/"],
  [["a/b.go", "c.go"], ""],
  [[], ""],
])("%j share the folder %j", (paths, folder) => {
  expect(sharedFolder(paths)).toBe(folder);
});

test("a folder that is gone narrows nothing", () => {
  const rungs = ladder(TIMEOUTS, { "src/net/a.py": lines(9, () => "fetch(a)") }, isTimeout);
  expect(rungs.length).toBeGreaterThan(0);
  expect(rungs.filter(({ folder }) => folder)).toEqual([]);
});

test("a missing exit is reported only where more code follows", () => {
  const [old, fixed] = ["", "\n  return"].map((exit) => `if (a) {\n  fail(a)${exit}\n}\nsave(a)`);
  const fixes = [
    ["a.ts", old, fixed],
    ["b.ts", "fail(b)\nsave(b)", "fail(b)\nreturn"],
  ];
  const [best] = ladder(fixes, { "last.ts": "fail(a)", "live.ts": old }, ({ fact }) => fact === "exits");
  expect(pathsOf(best)).toEqual(["live.ts"]);
});

test("a plain ban says what several fixes wrote", () => {
  const fixes = ["info", "warn", "info", "warn", "fail"].map((name) => [
    "a.py",
    "show(text)",
    `${name}(text)`,
  ]);
  const [rung] = ladder(fixes, {}, ({ form, replacement }) => form === "ban" && !replacement);
  expect(messageOf(rung)).toBe("Do not use `show()`. Earlier fixes wrote `info()` or `warn()`.");
});
