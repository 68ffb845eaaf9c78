import type { AdrText } from "../adr/write.ts";
import { code, shorten } from "../github/text.ts";
import { plural } from "../words.ts";
import type { Health, Suppression } from "./health.ts";
import { commitsOf, type Need } from "./need.ts";

const SHOWN_SUPPRESSIONS = 10;

/** An amendment in words. In `title` and `reason` code stands in backticks; the rest is Markdown. */
export interface Wording extends Omit<AdrText, "date" | "context"> {
  reason: string;
  /** The suppressions that speak for it. */
  cited: Suppression[];
}

export function wordingOf(need: Need, { rule, severity, fixed, findings }: Health): Wording {
  const id = `\`${rule.id}\``;
  const name = code(rule.id);
  const fixes = `${plural(fixed.length, "finding")} fixed or deleted`;
  if (need.kind === "raise") {
    return {
      title: `Raise ${id} to an error`,
      reason:
        `The warning ${id} has had no findings and no new suppressions for ${plural(need.days, "day")}, ` +
        `since ${need.cleanSince.date}.`,
      cited: [],
      decision: `Make ${name} an error. What it matches does not change.`,
      alternatives: "- Keep it a warning. The mistake could then be merged again without failing the check.",
      consequences:
        "A change that makes the mistake fails the check. Today's code has no findings, so nothing breaks.",
    };
  }
  const { suppressions } = need;
  const count = `${plural(commitsOf(suppressions), "commit")} suppressed ${id} at ${plural(suppressions.length, "site")}`;
  const leftovers = suppressions.length > 0 ? " The comments that suppress it can be deleted." : "";
  if (need.kind === "narrow") {
    const place = code(need.glob);
    return {
      title: `Exempt \`${need.glob}\` from ${id}`,
      reason: `Since the rule last changed, ${count} in \`${need.glob}\`.`,
      cited: suppressions,
      decision: `Add ${place} to the \`ignores\` of ${name}. Everywhere else it applies as before.`,
      alternatives: [
        "- Keep suppressing each site. Every exception then states its own reason.",
        "- Retire the rule. The rest of the code would lose it too.",
      ].join("\n"),
      consequences: `Nothing reports the mistake in ${place} any more.${leftovers}`,
    };
  }
  const isGone = need.gone.length > 0;
  const open = findings.length > 0 ? ` That includes today's ${plural(findings.length, "finding")}.` : "";
  return {
    title: `Retire ${id}`,
    reason: isGone
      ? `The subject of ${id} is gone. ${need.gone.join(" ")}`
      : `Since the rule last changed, ${count}. Its record on this branch shows ${fixes}.`,
    cited: suppressions,
    decision: `Remove the ${severity} ${name}, with its fixtures and its baseline.`,
    alternatives: isGone
      ? "- Keep the rule, in case its subject comes back.\n- Rewrite it for whatever took the subject's place."
      : "- Keep the rule. Mistakes that it stops before a merge leave no trace in these figures.\n" +
        "- Change what it matches, so that it allows the suppressed cases.",
    consequences: `Nothing reports the mistake any more.${open}${leftovers}`,
  };
}

/** Markdown. `placeOf` may link a site. */
export function suppressionList(
  cited: readonly Suppression[],
  placeOf: (label: string, suppression: Suppression) => string = (label) => label,
): string {
  const lines = cited.slice(0, SHOWN_SUPPRESSIONS).map((one) => {
    const place = placeOf(code(`${shorten(one.path, 160)}:${one.line}`), one);
    return `- ${one.added?.date}, ${place}: ${code(shorten(one.reason, 200))}`;
  });
  if (cited.length > lines.length) lines.push(`- … and ${cited.length - lines.length} more`);
  return lines.join("\n");
}
