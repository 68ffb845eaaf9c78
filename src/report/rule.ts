import { shorten } from "../github/text.ts";
import { wholeProject } from "../lang/languages.ts";
import type { Suppression } from "../upkeep/health.ts";
import { burnDownOf } from "./burn-down.ts";
import type { RuleEntry } from "./data.ts";
import { html, type Markup, prose } from "./markup.ts";
import {
  adrPart,
  commitLink,
  figure,
  type Home,
  list,
  nounFor,
  placeLink,
  siteItem,
  tag,
  yamlPart,
} from "./parts.ts";

export function ruleCard(home: Home, rule: RuleEntry, anchor: string): Markup {
  const { installed, burnDown, findings, suppressions, need, adr } = rule;
  const [start] = burnDown;
  const before = (start?.open ?? 0) + (start?.suppressed ?? 0);
  const added = findings.length + suppressions.length + rule.fixed.length - before;
  const fresh = findings.filter(({ state }) => state === "new");
  const since = installed
    ? html`installed ${installed.date} in ${commitLink(home, installed.commit)}`
    : "not committed yet";
  const hasPast =
    burnDown.length > 1 && burnDown.some((point) => point.open + point.suppressed + point.baseline > 0);
  const findingItem = (finding: RuleEntry["findings"][number]): Markup =>
    siteItem(home, finding, finding.state === "new" && tag("not in the baseline", "error"));
  return html`<article id="${anchor}">
<h3><code>${rule.id}</code></h3>
<p class="tags">${tag(rule.severity, rule.severity)} ${rule.languageTitle} · ${since}${!adr && " · no ADR"}</p>
${rule.message && html`<p>${prose(shorten(rule.message, 500))}</p>`}
${need && html`<p class="need ${need.kind}"><b>${prose(need.title)}?</b> ${prose(need.reason)}</p>`}
<ul class="figures">${[
    figure(before, `${nounFor(before, "finding")} ${rule.complete ? "at the start" : `on ${start?.date}`}`),
    figure(added, "added since", "bad"),
    figure(rule.fixed.length, "fixed or deleted", "good"),
    figure(suppressions.length, "suppressed"),
    figure(findings.length, `left today${fresh.length > 0 ? `, ${fresh.length} of them new` : ""}`, "warn"),
  ]}</ul>
${hasPast && html`<h4>Burn-down</h4>${burnDownOf(burnDown)}`}
${!rule.complete && html`<p class="quiet">The history before ${start?.date} was not replayed: ${rule.language === wholeProject.id ? "a project rule is judged only as it stands today" : "it is too long, or this clone lacks its files"}.</p>`}
${findings.length > 0 && html`<h4>Today's findings</h4>${list([...fresh, ...findings.filter(({ state }) => state !== "new")], 3, findingItem)}`}
${suppressions.length > 0 && html`<h4>Suppressions, and their reasons</h4>${list(suppressions, 3, (one) => suppressionItem(home, one))}`}
<footer>${yamlPart(rule.rule)}${adr && adrPart("The ADR", adr)}</footer>
</article>`;
}

function suppressionItem(home: Home, suppression: Suppression): Markup {
  const { added, reason } = suppression;
  const when = added && html` · ${added.date} in ${commitLink(home, added.commit)}`;
  return html`<li><div class="quiet">${placeLink(home, suppression)}${when}</div>${shorten(reason, 500)}</li>`;
}
