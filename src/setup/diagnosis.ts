/** One thing that `doctor` looked at. Only a `problem` fails it. */
export interface Diagnosis {
  state: "ok" | "note" | "problem";
  message: string;
}

export const ok = (message: string): Diagnosis => ({ state: "ok", message });
export const note = (message: string): Diagnosis => ({ state: "note", message });
export const problem = (message: string): Diagnosis => ({ state: "problem", message });

export const OPEN_PULLS_SETTING =
  'Settings → Actions → General: switch on "Allow GitHub Actions to create and approve pull requests".';

export function requiredChecksSetting(names: readonly string[]): string {
  const list = names.map((name) => `"${name}"`).join(" and ");
  return `Settings → Rules → Rulesets: on the default branch, require ${list} under "Require status checks to pass".`;
}

export const SHARDS_LIMIT =
  "Shards hand their work over as artifacts, which GitHub Enterprise Server refuses. There, use --shards 1.";

export function labelsCure(labels: readonly string[]): string {
  const list = labels.map((label) => `"${label}"`).join(" and ");
  return `The bot may not create its labels. Create ${list} once under Issues → Labels, or give its job "issues: write".`;
}
