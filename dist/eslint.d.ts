import type { Linter, Rule } from "eslint";

export interface Plugin {
  meta: { name: string; version: string };
  rules: Record<"errors" | "warnings", Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

declare const plugin: Plugin;
export default plugin;
