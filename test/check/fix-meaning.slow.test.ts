import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixFile } from "../support/check.ts";
import { isInstalled, outputOf, SEED } from "../support/programs.ts";

/*
 * A form is an expression with holes: `§i` takes a number, and `§b` a truth value. Each form is also a function of the
 * program, and a rule puts the form in place of a call of that function. Programs are made of forms and such calls,
 * nested at random, and must print the same after the fix. `tick()` counts its calls, so it shows a fix that runs code
 * twice, never, or out of order.
 */

const EXPRESSIONS = 120;

const typed = (type, forms) => forms.split(" ; ").map((text) => ({ type, text: text.trim() }));
const ARITHMETIC =
  "§i + §i ; §i - §i ; §i * §i ; §i % 7 ; -§i ; 9-§i ; §i & §i ; §i | §i ; §i ^ §i ; §i << 1 ; §i";
const COMPARISONS = "§i < §i ; §i == §i ; §b == §b ; §b != §b";
const LOGIC = "§b && §b ; §b || §b ; !§b";
const parameters = (holes, write) => holes.map((type, index) => write(`p${index}`, type)).join(", ");

const languages = [
  {
    language: "python",
    path: "main.py",
    forms: [
      ...typed(
        "i",
        `${ARITHMETIC} ; §i ** 2 ; ~§i ; §i.real ; §i if §b else §i ; §i or §i ; §i and §i ; [§i, §i][1] ; (lambda: 1)() + §i ; {1: §i}[1] ; len(f"{§i}")`,
      ),
      ...typed("b", `${COMPARISONS} ; §b and §b ; §b or §b ; not §b ; §i in [1, 2] ; §b is §b`),
    ],
    atoms: { i: ["(x\n + 1)", "x\n - y", "w := 2", "x if t else y"], b: ["x < y < 9"] },
    declare: (name, holes, _, body) => `def ${name}(${parameters(holes, (each) => each)}): return ${body}`,
    program: (functions, values) =>
      `x, y, t, u, n = 3, -2, True, False, 0\ndef tick():\n    global n\n    n += 1\n    return n\n${functions}\n${values
        .map((value) => `v = ${value}\nprint(v, n)`)
        .join("\n")}\n`,
    commands: [["python3", "-W", "ignore", "main.py"]],
  },
  {
    language: "javascript",
    path: "main.js",
    forms: [
      ...typed(
        "i",
        `${ARITHMETIC} ; §i ** 2 ; +§i ; §i.valueOf() ; §b ? §i : §i ; §i ?? §i ; §i || §i ; §i && §i ; [§i, §i][1] ; { k: §i }.k ; \`\${§i}\`.length ; new Number(§i).valueOf()`,
      ),
      ...typed("b", `${COMPARISONS} ; ${LOGIC} ; §i in [1, 2] ; typeof §i == "number"`),
    ],
    atoms: { i: ["w = 2", "o?.k", "x\n - y", "w++", "--w"], b: [] },
    declare: (name, holes, _, body) =>
      `function ${name}(${parameters(holes, (each) => each)}) { return ${body} }`,
    program: (functions, values) =>
      `let x = 3, y = -2, t = true, u = false, n = 0, w = 0, o = { k: 4 }\nconst tick = () => ++n\n${functions}\n${values
        .map((value) => `console.log((() => ${value.startsWith("{") ? `(${value})` : value})(), n, w)`)
        .join("\n")}\n`,
    commands: [[process.execPath, "main.js"]],
  },
  {
    language: "go",
    path: "main.go",
    pattern: (call) => ({ context: `func _() { _ = ${call} }`, selector: "call_expression" }),
    forms: [
      ...typed("i", `${ARITHMETIC} ; ^§i ; +§i ; §i&§i ; §i &^ §i ; []int{§i, §i}[1] ; box{§i}.k`),
      ...typed("b", `${COMPARISONS} ; ${LOGIC} ; §i<§i`),
    ],
    atoms: { i: ["*p", "x -\n y"], b: [] },
    declare: (name, holes, type, body) => {
      const types = { i: "int", b: "bool" };
      return `func ${name}(${parameters(holes, (each, of) => `${each} ${types[of]}`)}) ${types[type]} { return ${body} }`;
    },
    program: (functions, values) =>
      `package main\n\nimport "fmt"\n\ntype box struct{ k int }\n\nvar x, y, t, u, n = 3, -2, true, false, 0\nvar p = &x\n\nfunc tick() int { n++; return n }\n${functions}\nfunc main() {\n${values
        .map(
          (value) => `if v := ${value.includes("box{") ? `(${value})` : value}; true { fmt.Println(v, n) }`,
        )
        .join("\n")}\n}\n`,
    commands: [["go", "run", "main.go"]],
  },
  {
    language: "rust",
    path: "main.rs",
    forms: [
      ...typed(
        "i",
        `${ARITHMETIC} ; !§i ; §i.wrapping_abs() ; §b as i32 ; §i as i8 as i32 ; if §b { 1i32 } else { 2 } ; match §i { 0 => 1i32, k => k } ; [§i, §i][1] ; S { k: §i }.k ; *&§i ; vec![§i * 2][0]`,
      ),
      ...typed("b", `${COMPARISONS} ; ${LOGIC} ; (0..§i).contains(&1)`),
    ],
    number: "5i32",
    atoms: { i: ["{ x }"], b: [] },
    declare: (name, holes, type, body) => {
      const types = { i: "i32", b: "bool" };
      return `fn ${name}(${parameters(holes, (each, of) => `${each}: ${types[of]}`)}) -> ${types[type]} { ${body} }`;
    },
    program: (functions, values) =>
      `#![allow(warnings, arithmetic_overflow)]\nstruct S { k: i32 }\nstatic mut N: i32 = 0;\nfn tick() -> i32 { unsafe { N += 1; N } }\n${functions}\nfn show(v: impl std::fmt::Debug) { println!("{:?} {}", v, unsafe { N }); }\nfn main() {\nlet (x, y, t, u) = (3i32, -2i32, true, false);\n${values
        .map((value) => `show({ ${/^(if|match|\{)/.test(value) ? `(${value})` : value} });`)
        .join("\n")}\n}\n`,
    commands: [["rustc", "--edition=2021", "-Coverflow-checks=off", "main.rs"], ["./main"]],
  },
  {
    language: "java",
    path: "Main.java",
    forms: [
      ...typed(
        "i",
        `${ARITHMETIC} ; ~§i ; +§i ; §b ? §i : §i ;  (int) (Integer) §i ; new int[] {§i, §i}[1] ; ("" + §i).length()`,
      ),
      ...typed("b", `${COMPARISONS} ; ${LOGIC} ; §b ^ §b ; (Object) §i instanceof Integer`),
    ],
    atoms: { i: ["w = 2", "w++", "--w", "(int) 2.5"], b: [] },
    declare: (name, holes, type, body) => {
      const types = { i: "int", b: "boolean" };
      return `static ${types[type]} ${name}(${parameters(holes, (each, of) => `${types[of]} ${each}`)}) { return ${body}; }`;
    },
    program: (functions, values) =>
      `class Main {\nstatic int x = 3, y = -2, n, w;\nstatic boolean t = true, u;\nstatic int tick() { return ++n; }\n${functions}\nstatic void show(Object v) { System.out.println(v + " " + n + " " + w); }\npublic static void main(String[] args) {\n${values
        .map((value) => `show(${value});`)
        .join("\n")}\n}\n}\n`,
    commands: [["java", "Main.java"]],
  },
];

/** These use their operands twice, not at all, or in the other order. */
const RESHUFFLED = [
  { type: "i", text: "§0 * §0", holes: ["i"] },
  { type: "i", text: "§1 - §0", holes: ["i", "i"] },
  { type: "i", text: "§0", holes: ["i", "i"] },
];

function numbered({ type, text }) {
  const holes = [];
  return { type, holes, text: text.replace(/§([ib])/g, (_, of) => `§${holes.push(of) - 1}`) };
}

const filled = ({ text }, operands) => text.replace(/§(\d)/g, (_, index) => operands[index]);

function expressionsFrom(forms, { atoms, number = "5" }) {
  const plain = { i: ["x", "y", "x", "y", number, "tick()"], b: ["t", "u"] };
  const ofType = (type, depth) => {
    const fitting = forms.filter((form) => form.type === type);
    const atom = fc.constantFrom(...plain[type]);
    if (depth === 0)
      return { tight: atom, any: fc.oneof(atom, fc.constantFrom(...plain[type], ...atoms[type])) };
    const inner = { i: ofType("i", depth - 1), b: ofType("b", depth - 1) };
    const each = (pick, write) =>
      fc.oneof(
        ...fitting.map((form) =>
          fc.tuple(...form.holes.map((of) => pick(inner[of]))).map((all) => write(form, all)),
        ),
      );
    const call = each(
      ({ any }) => any,
      ({ name }, operands) => `${name}(${operands.join(", ")})`,
    );
    const written = each(({ tight }) => tight.map((code) => (code === number ? `(${code})` : code)), filled);
    return {
      tight: fc.oneof(
        call,
        call,
        atom,
        written.map((code) => `(${code})`),
      ),
      any: fc.oneof(call, written, written, inner[type].any),
    };
  };
  const [i, b] = [ofType("i", 3), ofType("b", 3)];
  return fc.oneof(i.tight, i.any, b.tight, b.any);
}

describe.each(languages)("$language", (each) => {
  const { language, path, pattern = (call) => call, declare, program, commands } = each;
  const forms = [...each.forms.map(numbered), ...RESHUFFLED].map((form, index) => ({
    ...form,
    name: `f${index}`,
  }));
  const rules = forms.map((form) => {
    const variables = form.holes.map((_, index) => `$P${index}`);
    return {
      id: form.name,
      language,
      rule: { pattern: pattern(`${form.name}(${variables.join(", ")})`) },
      fix: filled(form, variables),
    };
  });
  const functions = forms
    .map((form) =>
      declare(
        form.name,
        form.holes,
        form.type,
        filled(
          form,
          form.holes.map((_, index) => `p${index}`),
        ),
      ),
    )
    .join("\n");

  test.skipIf(!isInstalled(commands))("a program prints the same after its fixes", async () => {
    const values = fc.sample(expressionsFrom(forms, each), { seed: SEED, numRuns: EXPRESSIONS });
    const before = program(
      functions,
      values.map((value) => (/^[\w\s]*(:=|\n)/.test(value) ? `(${value})` : value)),
    );
    const { source, fixed, notes } = await fixFile({ [path]: before }, ...rules);
    const expected = await outputOf({ [path]: before }, commands);
    const actual = await outputOf({ [path]: source }, commands);
    const first = expected.findIndex((line, index) => line !== actual[index]);
    expect(actual[first], values[first]).toBe(expected[first]);
    expect(expected).toHaveLength(EXPRESSIONS);
    // Holding a fix back keeps the meaning too, so only a side effect may be the reason.
    const others = notes.filter(({ message }) => !/would (no longer |not )?run|f-string/.test(message));
    expect(others.map(({ line, message }) => `${message} ${source.split("\n")[line - 1]}`)).toEqual([]);
    expect(fixed).toBeGreaterThan(3 * notes.length + EXPRESSIONS / 2);
  });
});
