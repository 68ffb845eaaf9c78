import { stringify } from "yaml";

const FUNCTIONS = ["function_declaration", "function_expression", "arrow_function", "method_definition"].map(
  (kind) => ({ kind }),
);
const LOOPS = ["for_statement", "for_in_statement", "while_statement"].map((kind) => ({ kind }));

/** A mix like a team's: banned calls, rules about context, and rules that name no word and so meet every file. */
const MIXED = {
  "no-console-log": { rule: { pattern: "console.log($$$ARGS)" }, fix: "logger.info($$$ARGS)" },
  "no-process-exit": { rule: { pattern: "process.exit($$$)" } },
  "no-process-cwd": { rule: { pattern: "process.cwd()" } },
  "no-sync-read": { rule: { pattern: "fs.readFileSync($$$)", inside: { stopBy: "end", any: FUNCTIONS } } },
  "no-json-clone": { rule: { pattern: "JSON.parse(JSON.stringify($A))" }, fix: "structuredClone($A)" },
  "prefer-includes": {
    rule: { any: [{ pattern: "$A.indexOf($B) !== -1" }, { pattern: "$A.indexOf($B) > -1" }] },
    fix: "$A.includes($B)",
  },
  "prefer-spread": { rule: { pattern: "Object.assign({}, $$$)" } },
  "prefer-for-of": { rule: { pattern: "$A.forEach($F)" } },
  "no-substr": { rule: { pattern: "$A.$M($$$)" }, constraints: { M: { regex: "^(substr|substring)$" } } },
  "parse-int-radix": { rule: { pattern: "parseInt($A)" }, fix: "parseInt($A, 10)" },
  "node-prefix": {
    rule: { kind: "import_statement", has: { field: "source", regex: "^.(fs|path|os|url).$" } },
  },
  "no-dynamic-regexp": {
    rule: { pattern: "new RegExp($A)" },
    constraints: { A: { not: { kind: "string" } } },
  },
  "no-await-in-loop": { rule: { pattern: "await $A", inside: { any: LOOPS, stopBy: { any: FUNCTIONS } } } },
  "no-async-executor": { rule: { pattern: "new Promise($F)" }, constraints: { F: { regex: "^async" } } },
  "no-throw-literal": { rule: { kind: "throw_statement", has: { kind: "string" } } },
  "no-empty-catch": { rule: { kind: "catch_clause", has: { field: "body", regex: "^\\{\\s*\\}$" } } },
  "no-nested-ternary": { rule: { kind: "ternary_expression", inside: { kind: "ternary_expression" } } },
  "no-loose-equality": { rule: { pattern: "$A == $B" }, constraints: { B: { not: { kind: "null" } } } },
  "no-self-compare": { rule: { pattern: "$A === $A" } },
  "max-parameters": { rule: { kind: "formal_parameters", has: { nthChild: 6 } } },
};

/** Bans of named calls in one line each, which follow no import. */
const CALLS = Object.fromEntries(
  [
    "console.log",
    "console.warn",
    "process.exit",
    "process.cwd",
    "fs.readFileSync",
    "fs.writeFileSync",
    "fs.existsSync",
    "path.join",
    "path.resolve",
    "JSON.parse",
    "Object.assign",
    "Date.now",
    "Promise.all",
    "parseInt",
    "setTimeout",
    "require",
    "$A.forEach",
    "$A.indexOf",
    "$A.match",
    "$A.substring",
  ].map((callee) => [
    `no-${callee.replace("$A.", "").replace(".", "-")}`,
    { rule: { pattern: `${callee}($$$ARGS)` } },
  ]),
);

const DIALECTS = { typescript: "", tsx: "-tsx", javascript: "-js" };

/** Rule id → its file, with a document for each dialect. */
const filesOf = (rules: Record<string, object>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(rules).map(([id, keys]) => [
      id,
      Object.entries(DIALECTS)
        .map(([language, suffix]) =>
          stringify({ id: id + suffix, language, severity: "warning", message: id, ...keys }),
        )
        .join("---\n"),
    ]),
  );

export const ruleSets = { mixed: filesOf(MIXED), calls: filesOf(CALLS) };
