import type { Point } from "../upkeep/health.ts";
import { axisOf, gridOf } from "./axis.ts";
import { html, type Markup } from "./markup.ts";
import { number } from "./parts.ts";

const HEIGHT = 120;
const SERIES = [
  { key: "open", label: "Findings" },
  { key: "baseline", label: "Baseline" },
  { key: "suppressed", label: "Suppressed" },
] as const;

/** A rule's counts over time, as steps. There must be two points or more. */
export function burnDownOf(points: readonly Point[]): Markup {
  const axis = axisOf(points.map(({ date }) => date));
  const series = SERIES.filter(({ key }) => key === "open" || points.some((point) => point[key] > 0));
  const top = points.reduce((most, point) => Math.max(most, ...series.map(({ key }) => point[key])), 1);
  const pathOf = (key: (typeof SERIES)[number]["key"]): string => {
    const y = (point: Point | undefined): string => (100 - ((point?.[key] ?? 0) / top) * 100).toFixed(1);
    let x = 0;
    const steps = points.map((point) => {
      // A commit may be dated before its parent.
      x = Math.max(x, axis.at(point.date));
      return `H${x}V${y(point)}`;
    });
    return `M0 ${y(points[0])}${steps.join("")}H100`;
  };
  const [first, last] = [points[0], points.at(-1)];
  const told = `Findings went from ${first?.open} on ${first?.date} to ${last?.open} on ${last?.date}`;
  return html`<figure class="burn-down"><svg height="${HEIGHT + 24}" role="img" aria-label="${told}">${gridOf(axis, HEIGHT)}
<line class="grid" x2="100%"/><line class="lane" x2="100%" y1="${HEIGHT}" y2="${HEIGHT}"/>
<text x="-8" y="4" text-anchor="end">${number(top)}</text><text x="-8" y="${HEIGHT + 4}" text-anchor="end">0</text>
<svg viewBox="0 0 100 100" preserveAspectRatio="none" height="${HEIGHT}"><path class="area" d="${pathOf("open")}V100H0Z"/>${series
    .toReversed()
    .map(({ key }) => html`<path class="${key}" d="${pathOf(key)}"/>`)}</svg></svg>
<figcaption>${series.map(({ key, label }) => html`<span><i class="${key}"></i>${label}</span>`)}</figcaption></figure>`;
}
