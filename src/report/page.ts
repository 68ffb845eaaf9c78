import { shorten } from "../github/text.ts";
import { groupBy } from "../group.ts";
import { byAdvice, HOW_TO_PICK, THEMES_ARE } from "../mine/pitch.ts";
import type { Rejection } from "../rule/candidate.ts";
import type { ReportData } from "./data.ts";
import { type Content, html, type Markup, prose } from "./markup.ts";
import { commitLink, linked, list, nounFor, number, tag } from "./parts.ts";
import { briefCard, proposalCard, themeCard } from "./proposal.ts";
import { ruleCard } from "./rule.ts";
import { STYLE } from "./style.ts";

/** The page has no script and loads nothing. The policy makes the browser hold it to that. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

/** The whole report as one HTML file. */
export function renderPage(data: ReportData): string {
  const { name, proposals, rules, rejected } = data;
  const { recommended, others } = byAdvice(proposals);
  const themes = data.themes.filter(({ rule }) => rule === null);
  const cutShort =
    data.partial && html`<p class="need retire">Mining was cut short, so there may be more.</p>`;
  const noRules =
    "No rules are installed. `linter-miner mine --write` writes the files of the best proposal.";
  const jump = (id: string, count: number, noun: string): Markup =>
    html`<a href="#${id}">${number(count)} ${nounFor(count, noun)}</a>`;
  const counts = [
    jump("proposals", proposals.length, "proposal"),
    ", ",
    jump("rules", rules.length, "installed rule"),
    rejected.length > 0 && [", ", jump("rejected", rejected.length, "rejected candidate")],
  ];
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${name}: linter-miner report</title>
${STYLE}
</head>
<body>
<header>
<h1>${linked(data.url, name)}</h1>
<p class="quiet">linter-miner report at ${commitLink(data, data.head)} of ${data.date}: ${counts}</p>
${overview(data)}
</header>
<main>
${section("proposals", "Proposals", proposals.length, [
  cutShort,
  [data.summary, ...data.notes].map((note) => html`<p class="quiet">${prose(note)}</p>`),
  recommended.map((proposal, index) => proposalCard(data, proposal, `proposal-${index + 1}`)),
  others.length > 0 && html`<h3>Not recommended</h3><p class="quiet">${prose(HOW_TO_PICK)}</p>`,
  others.map((proposal, index) => briefCard(data, proposal, `proposal-${recommended.length + index + 1}`)),
])}
${
  themes.length > 0 &&
  section("themes", "Themes with no rule yet", themes.length, [
    html`<p class="quiet">${THEMES_ARE}</p>`,
    themes.map((theme) => themeCard(data, theme)),
  ])
}
${section("rules", "Installed rules", rules.length, [
  rules.length === 0 && html`<p class="quiet">${prose(noRules)}</p>`,
  rules.map((rule, index) => ruleCard(data, rule, `rule-${index + 1}`)),
])}
${
  rejected.length > 0 &&
  section("rejected", "Rejected candidates", rejected.length, [
    html`<p class="quiet">These were suggested, and are not proposed.</p>`,
    html`<article>${list([...groupBy(rejected, ({ reason }) => reason)], 8, rejectionItem)}</article>`,
  ])
}
</main>
</body>
</html>
`.text;
}

/** Candidates that fell for the same reason share a line. */
function rejectionItem([reason, rejections]: [string, Rejection[]]): Markup {
  const ids = rejections.map(({ id }) => id).join(", ");
  return html`<li><div class="mono"><b>${ids}</b></div>${prose(shorten(reason, 1000))}</li>`;
}

function section(id: string, title: string, count: number, content: Content): Markup {
  return html`<section id="${id}"><h2>${title} <span>${number(count)}</span></h2>${content}</section>`;
}

/** One line for each proposal and rule, which leads to its card. */
function overview({ proposals, rules }: ReportData): Markup {
  const cell = (value: number, tone = ""): Markup =>
    html`<td class="${value > 0 ? tone : "quiet"}">${number(value)}</td>`;
  const table = (heads: string[], rows: Markup[]): Content =>
    rows.length > 0 &&
    html`<table><thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`;
  const proposed = byAdvice(proposals).recommended.map(
    ({ decision, backtest, pitch }, index) =>
      html`<tr><td><a href="#proposal-${index + 1}">${prose(decision)}</a></td>${cell(backtest.fixed, "good")}${cell(backtest.cameBack, "bad")}${cell(pitch.live.length)}</tr>`,
  );
  const installed = rules.map(
    ({ id, severity, need, fixed, suppressions, findings }, index) =>
      html`<tr><td><a href="#rule-${index + 1}"><code>${id}</code></a> ${tag(severity, severity)} ${need && tag(`${need.kind}?`, "proposed")}</td>${cell(fixed.length, "good")}${cell(suppressions.length)}${cell(findings.length)}</tr>`,
  );
  return html`<nav aria-label="Overview">${table(["Proposal", "Fixed", "Came back", "Today"], proposed)}${table(["Installed rule", "Fixed", "Suppressed", "Today"], installed)}</nav>`;
}
