import type { Colors } from "picocolors/types.js";
import type { JudgedFinding, Report } from "../report.ts";

/** How text is shown to a person. */
export interface Style {
  colours: Colors;
  /** Makes text from the repository safe for where it goes. */
  printable(text: string): string;
  /** Lines of source before and after each finding. */
  context: number;
  /** Baselined and suppressed findings too. */
  all: boolean;
}

export interface Format {
  name: string;
  render(report: Report, style: Style): string;
}

export function shownFindings({ findings }: Report, { all }: Pick<Style, "all">): JudgedFinding[] {
  return findings.filter(({ state }) => all || state === "new");
}
