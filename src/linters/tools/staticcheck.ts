import type { Linter } from "../linter.ts";
import { setsOf } from "../table.ts";
import { listAt } from "../values.ts";

/** Whether a list of `checks`, such as `["all", "-S1*"]`, selects this one. Without a list, all that we name run. */
export function selects(checks: readonly string[], check: string): boolean {
  const last = checks.findLast((written) => {
    const pattern = written.replace(/^-/, "");
    // `S*` means the series `S`, and not `SA`.
    const isPrefix =
      pattern.endsWith("*") &&
      check.startsWith(pattern.slice(0, -1)) &&
      /^\d*$/.test(check.slice(pattern.length - 1));
    return isPrefix || ["all", "*", "inherit", check].includes(pattern);
  });
  return checks.length === 0 || (last !== undefined && !last.startsWith("-"));
}

export const staticcheck: Linter = {
  title: "Staticcheck",
  language: "go",
  key: "golangci",
  configs: { "staticcheck.conf": [] },
  command: /\bstaticcheck(@\S+)?( -\S+)* (\.\/|\$)|staticcheck-action/,
  async read({ data }) {
    const isOn = (rule: string): boolean | undefined => {
      // The quick fixes, `QF`, run only in golangci-lint and in editors.
      const check = /^staticcheck\/(S.*)/.exec(rule)?.[1];
      return check === undefined ? undefined : selects(listAt(data, "checks"), check);
    };
    return () => ({ isOn });
  },
  lineFor: (rule) => `\`"${rule.replace("staticcheck/", "")}"\` to \`checks\``,
};

export const vet: Linter = {
  title: "go vet",
  language: "go",
  key: "golangci",
  configs: {},
  // `go test` runs some of its analyzers too, so it counts in every repository.
  command: /^/,
  async read(_, { commands }) {
    const runs = commands.match(/\b(go|GO[)}]) vet\b.*/g) ?? [];
    const isOn = (rule: string): boolean | undefined => {
      const sets = setsOf("golangci", rule);
      if (!rule.startsWith("govet/") || sets.includes("optional")) return undefined;
      if (sets.includes("go-test")) return true;
      const flag = `-${rule.replace("govet/", "")}=false`;
      return runs.length === 0 ? undefined : runs.some((run) => !run.includes(flag));
    };
    return () => ({ isOn });
  },
  lineFor: (rule) => `\`-${rule.replace("govet/", "")}=true\` to the command \`go vet\``,
};
