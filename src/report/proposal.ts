import { diffWordsWithSpace } from "diff";
import { shorten } from "../github/text.ts";
import type { Fix } from "../prove/proof.ts";
import type { Mention } from "../rule/candidate.ts";
import type { ProposalEntry } from "./data.ts";
import { html, type Markup, prose } from "./markup.ts";
import {
  adrPart,
  commitLink,
  figure,
  folded,
  type Home,
  languageTitle,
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
  const { id, severity, backtest, fixes, hits, conforming, timeline, mentions, misses, blindSpots } =
    proposal;
  const limits = [
    ...blindSpots.map(prose),
    ...misses.map(
      (miss) => html`It misses the edit to ${miss.path}:${miss.line} in ${commitLink(home, miss.commit)}.`,
    ),
  ];
  return html`<article id="${anchor}">
<h3>${prose(proposal.title)}</h3>
<p class="tags">${tag(severity, severity)} <span class="mono">${id}</span> · ${languageTitle(proposal.language)} · ${proposal.nature} · from ${proposal.source}</p>
<p>${prose(proposal.problem)}</p>
<ul class="figures">${[
    figure(
      backtest.fixed,
      `${nounFor(backtest.fixed, "site")} fixed${fixes.length > 0 ? ` in ${number(fixes.length)} ${nounFor(fixes.length, "commit")}` : ""}`,
      "good",
    ),
    figure(backtest.cameBack, `${nounFor(backtest.cameBack, "commit")} brought it back`, "bad"),
    figure(hits.length, `${nounFor(hits.length, "hit")} today`, "warn"),
    figure(conforming, `conforming ${nounFor(conforming, "site")}`),
  ]}</ul>
${timeline.length > 0 && html`<h4>The mistake over time, in sites</h4>${timelineOf(home, timeline)}`}
${fixes.length > 0 && html`<h4>How it was fixed</h4>${list(fixes, 1, (fix) => fixItem(home, fix), LISTED_FIXES)}`}
${mentions.length > 0 && html`<h4>What people said</h4>${list(mentions, 3, (one) => mentionItem(home, one))}`}
${hits.length > 0 && html`<h4>Today's hits</h4>${list(hits, 3, (hit) => siteItem(home, hit))}`}
<footer>${yamlPart(proposal.rule)}${adrPart("The ADR draft", { ...proposal.adr, status: null })}${
    limits.length > 0 &&
    folded(
      "What the rule cannot see",
      list(limits, 10, (limit) => html`<li>${limit}</li>`),
    )
  }</footer>
</article>`;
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
