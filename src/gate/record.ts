import { SECTION_TITLES, type Section } from "../adr/headings.ts";
import type { Adr } from "../adr/read.ts";
import type { Problem } from "./pull.ts";

/** What the pull request does to an ADR. */
export type Touch = "added" | "changed" | "none";

/** Why the ADR cannot stand behind a change. `required` are the sections that a new one needs. */
export function recordProblems(adr: Adr, touch: Touch, required: readonly Section[]): Problem[] {
  const name = `\`${adr.path}\``;
  if (adr.isTemplate) {
    const message = `${name} is a template. Write the decision in a copy with a number and a title, and link that.`;
    return [{ code: "adr-template", message }];
  }
  if (adr.status === "rejected" || adr.status === "deprecated" || adr.status === "superseded") {
    const message = `${name} is ${adr.status}. Link the ADR that is in force, or write one.`;
    return [{ code: `adr-${adr.status}`, message }];
  }
  const problems: Problem[] = [];
  const [mark] = touch === "none" ? [] : adr.marks;
  if (mark !== undefined) {
    const count = adr.marks.length === 1 ? "a mark" : `${adr.marks.length} marks`;
    const message = `${name} is still a draft with ${count}. Replace each \`[TODO: …]\` with the answer.`;
    problems.push({ code: "adr-unfinished", message });
  }
  const needed: readonly Section[] = touch === "added" ? required : ["decision"];
  const missing = needed
    .filter((section) => !adr.sections[section])
    .map((section) => SECTION_TITLES[section]);
  if (missing.length > 0) {
    const message = `${name} has no real content under ${missing.join(", ")}. Write a sentence or two under ${missing.length === 1 ? "that heading" : "each of those headings"}.`;
    problems.push({ code: "missing-section", message });
  }
  return problems;
}
