import { diffWordsWithSpace } from "diff";
import { shorten } from "../github/text.ts";
import { isQuoted, labelOf, NO_REASON } from "../mine/quote.ts";
import type { Fix } from "../prove/proof.ts";
import type { Mention } from "../rule/candidate.ts";
import { plural } from "../words.ts";
import type { ProposalEntry, ReportData } from "./data.ts";
import { html, type Markup, prose } from "./markup.ts";
import {
  adrPart,
  commitLink,
  figure,
  folded,
  type Home,
  linked,
  list,
  nounFor,
  number,
  placeLink,
  siteItem,
  tag,
  yamlPart,
} from "./parts.ts";
import { timelineOf } from "./timeline.ts";

const SNIPPET_LENGTH = 1200;
const LISTED_FIXES = 20;

export function proposalCard(home: Home, proposal: ProposalEntry, anchor: string): Markup {
  const {
    id,
    severity,
    backtest,
    fixes,
    pitch,
    forecast,
    conforming,
    timeline,
    mentions,
    misses,
    blindSpots,
  } = proposal;
  const { says, live, side } = pitch;
  const limits = [
    ...blindSpots.map(prose),
    ...misses.map(
      (miss) => html`It misses the edit to ${miss.path}:${miss.line} in ${commitLink(home, miss.commit)}.`,
    ),
  ];
  return html`<article id="${anchor}">
<h3>${prose(proposal.decision)}</h3>
<p class="tags">${tag(severity, severity)} <span class="mono">${id}</span> · ${proposal.languageTitle} · ${proposal.nature} · from ${proposal.source}</p>
${reasonPart(home, proposal)}
<ul class="figures">${[
    figure(
      backtest.fixed,
      `${nounFor(backtest.fixed, "site")} fixed${fixes.length > 0 ? ` in ${number(fixes.length)} ${nounFor(fixes.length, "commit")}` : ""}`,
      "good",
    ),
    figure(backtest.cameBack, `${nounFor(backtest.cameBack, "commit")} brought it back`, "bad"),
    figure(live.length, `${nounFor(live.length, "hit")} today`, "warn"),
    figure(conforming, `conforming ${nounFor(conforming, "site")}`),
  ]}</ul>
<h4>${says.fixed}</h4>${fixes.length > 0 && list(fixes, 2, (fix) => fixItem(home, fix), LISTED_FIXES)}
${says.cameBack && html`<h4>${says.cameBack}</h4>`}${pitch.cameBack.length > 0 && commitList(home, pitch.cameBack)}
${timeline.length > 0 && html`<h4>The mistake over time, in sites</h4>${timelineOf(home, timeline)}`}
<h4>${says.stands}</h4>${live.length > 0 && list(live, 3, (hit) => siteItem(home, hit))}
${
  side.length > 0 &&
  folded(
    says.side,
    list(side, 10, (hit) => siteItem(home, hit)),
  )
}
${says.forecast && html`<h4>${says.forecast}</h4>`}${forecast.stopped.length > 0 && commitList(home, forecast.stopped)}
${mentions.length > 0 && html`<h4>What people said</h4>${list(mentions, 3, (one) => mentionItem(home, one))}`}
<footer>${yamlPart(proposal.rule)}${adrPart("The ADR draft", { ...proposal.adr, status: null })}${
    limits.length > 0 &&
    folded(
      "What the rule cannot see",
      list(limits, 10, (limit) => html`<li>${limit}</li>`),
    )
  }</footer>
</article>`;
}

function reasonPart(home: Home, { why, problem }: ProposalEntry): Markup {
  if (!why || !isQuoted(why))
    return html`<p>${prose(problem)} ${!why && html`<span class="quiet">${NO_REASON}</span>`}</p>`;
  const { from } = why;
  const source =
    "commit" in from
      ? commitLink(home, from.commit)
      : "url" in from
        ? linked(from.url, labelOf(why))
        : placeLink(home, from);
  return html`<p><b>“${prose(why.text)}”</b> ${source}</p><p>${prose(problem)}</p>`;
}

/** One that is not recommended takes a line, and opens into its card. */
export function briefCard(home: Home, proposal: ProposalEntry, anchor: string): Markup {
  const summary = html`${prose(proposal.decision)} <span class="quiet">· ${plural(proposal.pitch.live.length, "hit")} · <span class="mono">${proposal.id}</span></span>`;
  return html`<div id="${anchor}">${folded(summary, proposalCard(home, proposal, `${anchor}-card`))}</div>`;
}

export function themeCard(home: Home, { remedy, words, commits }: ReportData["themes"][number]): Markup {
  const about = words.length > 0 && `, about ${words.join(", ")}`;
  return html`<article><h3><code>${remedy}</code></h3><p class="tags">Added in ${plural(commits.length, "commit")}${about}</p>${commitList(home, commits)}</article>`;
}

function commitList(
  home: Home,
  commits: readonly { commit: string; date: string; subject?: string }[],
): Markup {
  return list(
    commits,
    3,
    ({ commit, date, subject = "" }) =>
      html`<li>${commitLink(home, commit)} <span class="quiet">${date}</span> ${prose(shorten(subject, 120))}</li>`,
    LISTED_FIXES,
  );
}

function fixItem(home: Home, fix: Fix): Markup {
  const [before = "", after = ""] = [fix.before, fix.after].map((code) =>
    shorten(code.trimEnd(), SNIPPET_LENGTH),
  );
  const words = diffWordsWithSpace(before, after);
  const side = (name: string, absent: "added" | "removed"): Markup => {
    const kept = words.filter((word) => !word[absent] && word.value !== "");
    const code = kept.map(({ value, added, removed }) =>
      added || removed ? html`<mark>${value}</mark>` : value,
    );
    return html`<div class="${name.toLowerCase()}"><span>${name}</span><pre>${kept.length > 0 ? code : html`<i>nothing</i>`}</pre></div>`;
  };
  return html`<li class="fix"><div>${commitLink(home, fix.commit)} <span class="quiet">${fix.date}</span> ${prose(shorten(fix.subject, 120))}</div>
<div class="mono quiet">${fix.path}:${fix.line}</div><div class="sides">${side("Before", "added")}${side("After", "removed")}</div></li>`;
}

function mentionItem(home: Home, mention: Mention): Markup {
  const title = prose(shorten(mention.title, 300));
  if ("url" in mention) return html`<li>${linked(mention.url, title)}</li>`;
  return html`<li><div class="quiet">${placeLink(home, mention)}</div>${title}</li>`;
}
