import { html, type Markup } from "./markup.ts";

const DAY = 86_400_000;
/** As many labels as fit on a phone. */
const MOST_TICKS = 5;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** A stretch of time across a chart. Positions are percentages, so the labels keep their size at any width. */
export interface Axis {
  at(date: string): number;
  ticks: { at: number; label: string }[];
}

export function axisOf(dates: readonly string[]): Axis {
  const times = dates.map(Date.parse).sort((a, b) => a - b);
  const end = times.at(-1) ?? 0;
  const start = Math.min(times[0] ?? 0, end - DAY);
  const position = (time: number): number => Math.round(((time - start) / (end - start)) * 10_000) / 100;
  return {
    at: (date) => position(Date.parse(date)),
    ticks: ticksOf(start, end).map(({ time, label }) => ({ at: position(time), label })),
  };
}

/** On round years or months, or on days where the stretch holds fewer than two firsts of a month. */
function ticksOf(start: number, end: number): { time: number; label: string }[] {
  const monthOf = (time: number): number =>
    new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
  const [first, last] = [monthOf(start - DAY) + 1, monthOf(end)];
  if (last - first < 1) {
    return steps(start, end, Math.ceil((end - start + DAY) / DAY / MOST_TICKS) * DAY).map((time) => ({
      time,
      label: `${MONTHS[new Date(time).getUTCMonth()]} ${new Date(time).getUTCDate()}`,
    }));
  }
  const span = last - first + 1;
  const step =
    [1, 2, 3, 6, 12, 24, 36, 60].find((size) => span <= size * MOST_TICKS) ?? Math.ceil(span / 600) * 120;
  return steps(Math.ceil(first / step) * step, last, step).map((month) => {
    const year = Math.floor(month / 12);
    return {
      time: Date.UTC(year, month % 12),
      label: month % 12 === 0 ? String(year) : (MONTHS[month % 12] ?? ""),
    };
  });
}

function steps(from: number, to: number, size: number): number[] {
  return Array.from({ length: Math.floor((to - from) / size) + 1 }, (_, index) => from + index * size);
}

/** The lines and labels under a plot that is `height` pixels high. */
export function gridOf({ ticks }: Axis, height: number): Markup {
  return html`${ticks.map(
    ({ at, label }) =>
      html`<line class="grid" x1="${at}%" x2="${at}%" y2="${height + 4}"/><text x="${at}%" y="${height + 18}" text-anchor="middle">${label}</text>`,
  )}`;
}
