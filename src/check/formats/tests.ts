import { plural } from "../../words.ts";
import { passes, type RuleTest, type TestReport } from "../test.ts";
import type { Style } from "./format.ts";

type Look = Pick<Style, "colours" | "printable">;

const SURVIVORS =
  "No fixture tells the rule from a mutant that survived. Add one that does, or drop the part that the rule does not need.";

/** The result of `test` as text. */
export function renderTests(report: TestReport, look: Look): string {
  const { red, green, bold } = look.colours;
  const strays = report.strays.map(
    ({ path, message }) => `${red("FAIL")} ${look.printable(`${path}: ${message}`)}`,
  );
  const advice = report.rules.some(({ mutants }) => mutants?.survivors.length) ? ["", SURVIVORS] : [];
  const lines = [...report.rules.flatMap((rule) => describe(rule, look)), ...strays, ...advice];
  return [
    ...lines,
    ...(lines.length > 0 ? [""] : []),
    bold((report.pass ? green : red)(testHeadline(report))),
  ].join("\n");
}

export function testHeadline({ rules, strays }: TestReport): string {
  if (rules.length + strays.length === 0) return "No rules are installed.";
  const failed = rules.filter((rule) => !passes(rule)).length + strays.length;
  const passed = rules.filter((rule) => passes(rule) && rule.fixtures > 0).length;
  const untested = rules.filter((rule) => passes(rule) && rule.fixtures === 0).length;
  return `${plural(passed, "rule")} passed, ${failed} failed${untested > 0 ? `, ${untested} without fixtures` : ""}.`;
}

function describe(test: RuleTest, look: Look): string[] {
  const { rule, fixtures, failures, untested, mutants } = test;
  const { colours, printable } = look;
  const verdict = !passes(test)
    ? colours.red("FAIL")
    : fixtures > 0
      ? colours.green("pass")
      : colours.yellow("none");
  const gaps = fixtures > 0 && untested.length > 0 ? `, none for ${untested.join(" and ")}` : "";
  const { killed = 0, survivors = [] } = mutants ?? {};
  const score = mutants ? `, ${killed} of ${plural(killed + survivors.length, "mutant")} killed` : "";
  return [
    `${verdict} ${printable(`${rule} (${plural(fixtures, "fixture")}${gaps}${score})`)}`,
    ...survivors.map(({ id, description }) =>
      printable(`  survived${id === rule ? "" : ` in ${id}`}: ${description}`),
    ),
    ...failures.flatMap(({ path, id, list, number, code, line, reason, fix }) => [
      printable(`  ${path}: ${list} fixture ${number} of ${id}: ${reason}`),
      ...listing(code, look, line),
      ...(fix
        ? ["  expected:", ...listing(fix.expected, look), "  but got:", ...listing(fix.actual, look)]
        : []),
    ]),
  ];
}

function listing(code: string, { colours, printable }: Look, marked?: number): string[] {
  return code
    .trimEnd()
    .split(/\r?\n/)
    .map(
      (text, index) =>
        `  ${index + 1 === marked ? colours.red(">") : " "} ${colours.dim(`${String(index + 1).padStart(2)} |`)} ${printable(text)}`,
    );
}
