import { groupBy } from "../group.ts";
import type { Moment } from "../prove/proof.ts";
import { axisOf, gridOf } from "./axis.ts";
import { html, type Markup } from "./markup.ts";
import { type Home, linked, nounFor, number } from "./parts.ts";

const LANE_HEIGHT = 28;
const LANES: { kind: Moment["kind"]; label: string }[] = [
  { kind: "made", label: "Made" },
  { kind: "fixed", label: "Fixed" },
  { kind: "came-back", label: "Came back" },
  { kind: "reversed", label: "Fix undone" },
  { kind: "deleted", label: "Deleted" },
];

const sitesOf = (moments: readonly Moment[]): number => moments.reduce((sum, { sites }) => sum + sites, 0);

/** One lane for each thing that happened to the mistake, from its first commit until today. */
export function timelineOf(home: Home, timeline: readonly Moment[]): Markup {
  const axis = axisOf([...timeline.map(({ date }) => date), home.date]);
  const byKind = groupBy(timeline, ({ kind }) => kind);
  const lanes = LANES.map((lane) => ({ ...lane, moments: byKind.get(lane.kind) ?? [] })).filter(
    ({ moments }) => moments.length > 0,
  );
  const height = lanes.length * LANE_HEIGHT;
  const rows = lanes.map(({ kind, label, moments }, index) => {
    const y = (index + 0.5) * LANE_HEIGHT;
    // Commits that would cover each other share a dot, which also bounds the page's size.
    const dots = [...groupBy(moments, ({ date }) => String(Math.round(axis.at(date)))).values()];
    return html`<line class="lane" x2="100%" y1="${y}" y2="${y}"/>${dots.flatMap(([first, ...others]) => {
      if (!first) return [];
      const sites = sitesOf([first, ...others]);
      const radius = Math.min(12, 3 + Math.sqrt(sites) * 1.6).toFixed(1);
      const more = others.length > 0 ? ` and ${others.length} more` : "";
      const tip = `${label}: ${sites} ${nounFor(sites, "site")}, ${first.date}, ${first.commit.slice(0, 7)}${more}`;
      const dot = html`<circle class="${kind}" cx="${axis.at(first.date)}%" cy="${y}" r="${radius}"><title>${tip}</title></circle>`;
      return linked(home.url && `${home.url}/commit/${first.commit}`, dot);
    })}`;
  });
  const labels = lanes.map(
    ({ label, moments }) => html`<li>${label} <b>${number(sitesOf(moments))}</b></li>`,
  );
  return html`<figure class="timeline"><ul>${labels}</ul><svg height="${height + 24}" role="group" aria-label="Timeline of the mistake">${gridOf(axis, height)}${rows}</svg></figure>`;
}
