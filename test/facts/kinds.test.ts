import { describe, expect, test } from "vitest";
import { inPhp } from "../../bench/generator/writers.ts";
import { findAll, parse } from "../../src/engine/engine.ts";
import { countSyntaxErrors } from "../../src/engine/errors.ts";
import { lastName } from "../../src/facts/anchor.ts";
import { Code } from "../../src/facts/code.ts";
import { inDialect } from "../../src/facts/dialect.ts";
import { fact } from "../../src/facts/fact.ts";
import { factKinds, factsOf } from "../../src/facts/kinds.ts";
import { clauseOf, writerFor } from "../../src/facts/writer.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";

// A row is a fact, code whose site has it, code whose site lacks it, and the site's anchor if that is not `run`.
// The code is a function's body. `if A then B end` and `let a = B;` are spelt as each language does.
const COMMON = [
  [["count", 2], "run(a, b);", "run(a);"],
  [["count", 0], "run();", "run(a);"],
  [["given", 2], "run(a, b);", "run(a);"],
  [["sort", 1, "string"], 'run("a");', "run(a);"],
  [["sort", 1, "number"], "run(1);", 'run("1");'],
  [["sort", 1, "computed"], "run(a.b);", 'run("a");'],
  [["sort", 1, "variable"], "run(a);", "run(a.b);"],
  [["sort", 1, "constant"], "run(LIMIT);", "run(limit);"],
  [["sort", 1, "operation"], "run(a + b);", "run(a);"],
  [["literal", 1, '"Vary"'], 'run("Vary");', 'run("Varying");'],
  [["literal", 2, "0"], "run(1, 0);", "run(0, 1);"],
  [["named", 1, "path"], "run(a.path);", "run(subpath);"],
  [["named", 0, "pool"], "pool.run();", "queue.run();"],
  [["piece", "%s"], 'run("a: %s", a);', 'run("a: %d", a);'],
  [["through", 1, "clean"], "run(clean(a));", "run(a, clean(b));"],
  [["through", 1, "clean"], "let a = clean(b);\nrun(a);", "let c = clean(b);\nrun(a);"],
  [["mentions", "limit"], "run(a + limit);", "run(a + limits);"],
  [["used", "dropped"], "run();", "let a = run();"],
  [["used", "returned"], "return run();", "return wrap(run());"],
  [["used", "tested"], "if run() then show(); end", "if a then run(); end"],
  [["compared", "==", "0"], "return run() == 0;", "return run() == 1;"],
  [["compared", "<", ""], "return run() < a;", "return run() > a;"],
  [["chained", "trim"], "return run().trim();", "return a.trim().run();"],
  [["passed", "clean"], "clean(run());", "run(clean());"],
  [["passed", "clean"], "let a = run();\nclean(a);", "let a = run();\nclean(b);"],
  [["stored", "total"], "let total = run();", "let other = run(total);"],
  [["bound"], "let a = run();", "run();"],
  [["kept"], "let a = run();\nshow(a);", "let a = run();\nreturn a;"],
  [["handled", "close"], "let a = run();\na.close();", "let a = run();\nb.close();"],
  [["tested"], "let a = run();\nif a == b then stop(); end", "let a = run();\nif a.c == b then stop(); end"],
  [["guarded", 1], "if a != b then run(a); end", "if c != b then run(a); end"],
  [["guarded", 0], "if a == b then return; end\na.run();", "a.run();\nif a == b then return; end"],
  [["guarded", "self"], "if a.user != b then show(a.user.id); end", "show(a.user.id);", "user"],
  [["dereferenced"], "return run().id;", "return run();"],
  [["checked", "ready"], "if ready then stop(); end\nrun();", "show(ready);\nrun();"],
  [["under", "a != b"], "if a != b then run(); end", "if a != b then stop(); end\nrun();"],
  [["exits"], "if a then run();\nreturn; end", "if a then run(); end\nreturn;"],
  [["branch"], "if a then run(); end\nshow();", "if a then run(); end"],
  [["function", "f"], "run();"],
  [["before", ".open"], "a.open();\na.run();", "a.run();\na.open();"],
  [["after", ".close"], "a.run();\na.close();", "a.close();\na.run();"],
  [
    ["taken", "lock", "unlock"],
    "m.lock();\nif a then return; end\nm.unlock();",
    "if a then return; end\nm.lock();\nm.unlock();",
    "return",
  ],
  [
    ["held", "lock", "unlock"],
    "m.lock();\nif a then return; end\nm.unlock();",
    "m.lock();\nif a then m.unlock();\nreturn; end\nm.unlock();",
    "return",
  ],
];

const NEGATED = [["used", "negated"], "return !run();", "return !wrap(run());"];
const TRY = (head) => [
  [["inside", "try"], `try { run(); } catch (${head}) {}`, `try {} catch (${head}) { run(); }`],
  [["inside", "catch"], `try {} catch (${head}) { run(); }`, `try { run(); } catch (${head}) {}`],
  [["inside", "finally"], "try {} finally { run(); }", "try { run(); } finally {}"],
  [["inside", "loop"], "while (a) { run(); }", "while (run()) {}"],
  [["used", "thrown"], "throw run();", "run();"],
  [["used", "chosen by"], "return run() ? a : b;", "return a ? run() : b;"],
  [["used", "assigned to"], "a.run = b;", "b = a.run;"],
  [
    ["handling", ".warn"],
    `try {} catch (${head}) {\n  log.warn(e);\n}`,
    `try {} catch (${head}) {}`,
    "catch",
  ],
];

/** The common rows that a language spells in its own way, or whose fact it lacks. */
const REPLACED = {
  rb: ["used dropped", "used returned"],
  php: ["named 0", "stored total", "under a != b"],
  kt: ["used dropped", "under a != b"],
};

const OWN = {
  rb: [
    NEGATED,
    [["used", "dropped"], "run()\nshow()", "show()\nrun()\n# The value."],
    [["option", "timeout"], "a.run b, timeout: 1", "a.run b, retries: 1"],
    [["setting", "shell", "true"], "run(:shell => true)", "run(shell: false)"],
    [["guarded", 0], "a&.run", "a.run"],
    [["guarded", 0], "a.run if a", "a.run if b"],
    [["guarded", 0], "return if a.nil?\na.run", "return if a.b\na.run"],
    [["handled", "close!"], "a = run()\na.close!", "a = run()\nb.close!"],
    [["through", 1, ".to_s"], "run a.to_s", "run a"],
    [["count", 0], "a.run { b }", "a.run(b) { b }"],
    [["caught", "IOError"], "run()\nrescue IOError\nb", "run()\nrescue KeyError\nb"],
    [["inside", "finally"], "a\nensure\nrun()", "run()\nensure\na"],
    [["lead", "/"], '"a/#{b}"', '"a #{b}"', "interpolation"],
  ],
  php: [
    NEGATED,
    [["named", 0, "$pool"], "$pool->run();", "$queue->run();"],
    [["stored", "$total"], "$total = run();", "$other = run($total);"],
    [["option", "timeout"], "A::run($a, timeout: 1);", "A::run($a, retries: 1);"],
    [["setting", "shell", "true"], "\\run($a, ['shell' => true]);", "\\run($a, ['shell' => false]);"],
    [["spread"], "run(...$a);", "run($a);"],
    [["guarded", 0], "$a?->run();", "$a->run();"],
    [["count", 1], "new \\run($a);", "new run($a, $b);"],
    [["caught", "A"], "try { run(); } catch (\\A | B $e) {}", "try { run(); } catch (B $e) {}"],
  ],
  cs: [
    NEGATED,
    ...TRY("A e"),
    [["option", "timeout"], "run<A>(a, timeout: 1);", "run<A>(a, retries: 1);"],
    [["used", "awaited"], "await run();", "await wrap(run());"],
    [["used", "discarded"], "_ = run();", "a = run();"],
    [["inside", "using"], "using var a = run();", "var a = run();"],
    [["guarded", 0], "a?.run();", "a.run();"],
  ],
  kt: [
    NEGATED,
    [["used", "dropped"], "run()\nshow()", "show()\nrun()"],
    [["used", "thrown"], "throw run()", "return run()"],
    [["option", "timeout"], "run(a, timeout = 1)", "run(a, retries = 1)"],
    [["literal", 1, "true"], "run(true)", "run(false)"],
    [["guarded", 0], "a?.run()", "a.run()"],
    [["handled", "use"], "val a = run()\na.use { b }", "val a = run()\nb.use { b }"],
    [["caught", "A"], "try { run() } catch (e: A) {}", "try { run() } catch (e: B) {}"],
  ],
  c: [NEGATED, [["tested"], "char *a = run();\nif (!a) return;", "char *a = run();\nif (a->b) return;"]],
  cpp: [NEGATED, ...TRY("A e").filter(([[, name]]) => name !== "finally")],
  go: [
    NEGATED,
    [["option", "Timeout"], "run(Options{Timeout: 1})", "run(Options{Retries: 1})"],
    [["setting", "Skip", "true"], "run(Options{Skip: true})", "run(Options{Skip: false})"],
    [["spread"], "run(a...)", "run(a)"],
    [["sort", 1, "function"], "run(func() {})", "run(a)"],
    [["used", "discarded"], "a, _ := run()", "_, err := run()"],
    [["used", "deferred"], "defer run()", "defer wrap(run())"],
    [["used", "spawned"], "go run()", "run()"],
    [["used", "iterated"], "for a := range run() {}", "for a := range b { run() }"],
    [["used", "assigned to"], "a.run = b", "b = a.run"],
    [["inside", "loop"], "for { run() }", "for { wrap(func() { run() }) }"],
    [["inside", "defer"], "defer wrap(run())", "wrap(run())"],
    [["inside", "go"], "go wrap(run())", "wrap(run())"],
    [["function", "g"], undefined, "run()"],
  ],
  ts: [
    NEGATED,
    ...TRY("e"),
    [["option", "timeout"], "run(a, { timeout })", "run(a, { retries: 1 })"],
    [["setting", "shell", "true"], "run({ shell: true })", "run({ shell: false })"],
    [["spread"], "run(...a)", "run([...a])"],
    [["sort", 1, "function"], "run(() => a)", "run(a)"],
    [["literal", 1, '"a"'], "run('a')", "run('b')"],
    [["used", "awaited"], "await run()", "await wrap(run())"],
    [["used", "iterated"], "for (const a of run()) {}", "for (const a of b) run()"],
    [["used", "interpolated"], "return `\x24{run()}`", "return run()"],
    [["lead", "/"], "return `a/\x24{b}`", "return `a \x24{b}`", "interpolation"],
    [["async"], "wrap(async () => { run() })", "await wrap(() => { run() })"],
    [["guarded", 0], "a?.run()", "a.run()"],
    [["function", "g"], "const g = () => { run() }", "const g = run()"],
  ],
  py: [
    [["used", "negated"], "return not run()", "return run()"],
    [["option", "timeout"], "run(a, timeout=1)", "run(a, retries=1)"],
    [["setting", "shell", "True"], "run(shell=True)", "run(shell=False)"],
    [["spread"], "run(**a)", "run(a)"],
    [["guarded", 0], "return str(a.run()) if b and a else c", "return str(a.run()) if b else c"],
    [["through", 1, "make"], 'run(f"{make()}")', "run(b)"],
    [["through", 1, "make"], "a = make(b)\nrun(a)", "a = make(b)\nrun(b)"],
    [["sort", 1, "function"], "run(lambda: a)", "run(a)"],
    [["used", "awaited"], "await run()", "await wrap(run())"],
    [["used", "thrown"], "raise run()", "run()"],
    [["used", "iterated"], "return [a for a in run()]", "return [run() for a in b]"],
    [["used", "assigned to"], "a.run = b", "b = a.run"],
    [["used", "interpolated"], 'return f"{run()}"', "return run()"],
    [["lead", "/"], 'return f"a/{b}"', 'return f"a {b}"', "interpolation"],
    [["async"], "await wait()\nrun()", "run()"],
    [["inside", "try"], "try:\n    run()\nfinally:\n    pass", "try:\n    pass\nfinally:\n    run()"],
    [["inside", "finally"], "try:\n    pass\nfinally:\n    run()", "try:\n    run()\nfinally:\n    pass"],
    [["inside", "catch"], "try:\n    pass\nexcept A:\n    run()", "try:\n    run()\nexcept A:\n    pass"],
    [["inside", "with"], "with run() as a:\n    pass", "a = run()"],
    [["inside", "loop"], "for a in b:\n    run()", "for a in run():\n    pass"],
    [
      ["caught", "OSError"],
      "try:\n    run()\nexcept (A, OSError):\n    pass",
      "try:\n    run()\nexcept A:\n    raise OSError",
    ],
    [
      ["handling", ".warn"],
      "try:\n    pass\nexcept A:\n    log.warn(a)",
      "try:\n    log.warn(a)\nexcept A:\n    pass",
      "catch",
    ],
    [["function", "g"], "def g():\n    run()", "g = run()"],
  ],
  rs: [
    NEGATED,
    [["sort", 1, "function"], "run(|| a);", "run(a);"],
    [["used", "discarded"], "let _ = run();", "let a = run();"],
    [["used", "awaited"], "run().await;", "run();"],
    [["used", "propagated"], "run()?;", "run();"],
    [["used", "iterated"], "for a in run() {}", "for a in b { run(); }"],
    [["used", "assigned to"], "a.run = b;", "b = a.run;"],
    [["async"], "wait().await;\nrun();", "run();"],
    [["inside", "loop"], "loop { run(); }", "for a in run() {}"],
    [["inside", "unsafe"], "unsafe { run(); }", "run();"],
    [["function", "g"], "fn g() { run(); }", "run();"],
  ],
  java: [
    NEGATED,
    ...TRY("Failure e"),
    [["sort", 1, "function"], "run(A::b);", "run(a);"],
    [["used", "iterated"], "for (A a : run()) {}", "for (A a : b) { run(); }"],
    [["inside", "try-with-resources"], "try (A a = run()) {}", "try (A a = b()) { run(); }"],
    [["inside", "synchronized"], "synchronized (a) { run(); }", "synchronized (run()) {}"],
    [
      ["caught", "Failure"],
      "try { run(); } catch (A | Failure e) {}",
      "try { run(); } catch (A e) { throw new Failure(); }",
    ],
    [["function", "g"], undefined, "run();"],
  ],
};

function spelt(extension, syntax, code) {
  const branch = (_, condition, body) => {
    const block = body.replace(/^/gm, "    ");
    if (extension === "py") return `if ${condition}:\n${block}`;
    if (extension === "rb") return `if ${condition}\n${block}\nend`;
    return `if ${["go", "rs"].includes(extension) ? condition : `(${condition})`} {\n${block}\n}`;
  };
  const body = code
    .replace(/^let ([a-z]+) = (.*);/gm, (_, name, value) => syntax.bind(name, value))
    .replace(/if (.*?) then (.*?) end/gs, branch);
  return syntax.sample({
    imports: [],
    body: ["go", "py", "rb", "kt"].includes(extension)
      ? body.replace(/;$/gm, "")
      : extension === "php" && !code.includes("$")
        ? inPhp(body)
        : body,
  });
}

/** Whether the fact is stated of the site, and whether its clause matches there. */
function verdicts(extension, one, code, anchor) {
  const syntax = syntaxOfPath(`a.${extension}`);
  const [dialect] = syntax.language.dialects;
  const text = spelt(extension, syntax, code);
  const root = parse(dialect, text);
  expect(countSyntaxErrors(root), text).toBe(0);
  const site = new Code(syntax, dialect, `a.${extension}`, text).sites.findLast(
    (each) => each.anchor.type === anchor || lastName(each.anchor.name) === anchor,
  );
  const writer = writerFor(syntax, site.anchor);
  const rule = { kind: site.node.kind, all: [clauseOf(writer, one)] };
  const matches = findAll(root, inDialect(dialect, { rule, utils: writer.utils })).map((node) =>
    node.range(),
  );
  return {
    stated: factsOf(site).includes(one),
    matched: matches.some(({ start, end }) => start.index === site.node.start && end.index === site.node.end),
  };
}

describe.each(Object.entries(OWN))("in %s", (extension, own) => {
  const common = COMMON.filter(([parts]) => !REPLACED[extension]?.includes(parts.slice(0, 2).join(" ")));
  test.each([...common, ...own].map(([parts, has, lacks, anchor = "run"]) => [parts, has, lacks, anchor]))(
    "%j holds of %j, and not of %j",
    (parts, has, lacks, anchor) => {
      // In Java and Ruby a call without a receiver is a method's too.
      const one = fact(
        ...parts.map((part) => (["java", "rb"].includes(extension) && part === "clean" ? ".clean" : part)),
      );
      if (has) expect(verdicts(extension, one, has, anchor)).toEqual({ stated: true, matched: true });
      if (lacks) expect(verdicts(extension, one, lacks, anchor)).toEqual({ stated: false, matched: false });
    },
  );
});

test.each(["go", "ts", "py"])("in %s, a method that is handed on counts as called", (extension) => {
  const matched = (code) => verdicts(extension, fact("handled", "close"), code, "run").matched;
  expect(matched("let a = run();\nreturn a.close;")).toBe(true);
  expect(matched("let a = run();\nreturn a.closed;")).toBe(false);
});

test("a site has facts though the parser had to assume one of its operands", () => {
  const syntax = syntaxOfPath("a.cpp");
  const { sites } = new Code(
    syntax,
    syntax.language.dialects[0],
    "a.cpp",
    "void f() {\n  g(1);\n  if (b == ) g(2);\n}\n",
  );
  const site = sites.find(({ anchor }) => anchor.name === "==");
  expect(site.parts.map(({ text }) => text)).toEqual(["b", ""]);
  expect(factsOf(site)).toContain(fact("named", 1, "b"));
});

test("every kind of fact has a row", () => {
  const kinds = new Set([COMMON, ...Object.values(OWN)].flat().map(([[kind]]) => kind));
  expect([...kinds].sort()).toEqual(factKinds.map(({ name }) => name).sort());
});
