import { html, type Markup } from "./markup.ts";

export const STYLE: Markup = html`<style>
:root {
  --page: #f5f6f8; --card: #fff; --ink: #1b2029; --quiet: #596273; --line: #dfe3e9; --wash: #f1f3f6;
  --link: #1d5bc7; --good: #12713f; --bad: #bd2637; --warn: #8f5600; --plain: #7d8797;
  --mono: ui-monospace, "SF Mono", "Cascadia Mono", "JetBrains Mono", Menlo, Consolas, monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0f1217; --card: #181c23; --ink: #e4e8ee; --quiet: #9aa4b4; --line: #2c333e; --wash: #212630;
    --link: #7fb0ff; --good: #56cc8a; --bad: #ff8791; --warn: #e8b44f; --plain: #7d8797;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 60rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 Inter, system-ui, sans-serif; overflow-wrap: anywhere; text-size-adjust: 100%;
}
h1, h2, h3, h4, h5, p, ul, figure, pre { margin: 0; padding: 0; }
ul { list-style: none; }
h1 { font-size: 1.75rem; line-height: 1.2; letter-spacing: -0.02em; margin-bottom: 0.25rem; }
header p a { white-space: nowrap; }
h1 a, nav a { color: inherit; }
h2 { font-size: 1.25rem; margin: 2.25rem 0 0.25rem; letter-spacing: -0.01em; }
h2 span { color: var(--quiet); font-weight: 400; }
h3 { font-size: 1.125rem; font-weight: 600; }
article + h3 { margin-top: 1.5rem; }
h4 { font-size: 0.8125rem; font-weight: 600; color: var(--quiet); margin: 1.25rem 0 0.375rem; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
code, pre, .mono { font-family: var(--mono); font-variant-ligatures: none; }
code { font-size: 0.88em; padding: 0.1em 0.3em; border-radius: 4px; background: var(--wash); }
pre, .mono { font-size: 0.8125rem; }
pre { padding: 0.625rem 0.75rem; border-radius: 6px; background: var(--wash); white-space: pre-wrap; tab-size: 2; }
.quiet, .tags { color: var(--quiet); }
.good { color: var(--good); }
.bad { color: var(--bad); }
.warn { color: var(--warn); }

article, table { margin-top: 1rem; background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
article { padding: 1.25rem 1.5rem; scroll-margin-top: 1rem; }
article > p { margin-top: 0.5rem; }
article > footer { margin-top: 1.25rem; padding-top: 0.5rem; border-top: 1px solid var(--line); }
table { width: 100%; border-spacing: 0; font-variant-numeric: tabular-nums; }
th, td { padding: 0.45rem 1rem 0.45rem 0; text-align: right; }
th { font-size: 0.8125rem; font-weight: 600; color: var(--quiet); overflow-wrap: normal; }
td { border-top: 1px solid var(--line); }
th:first-child, td:first-child { padding-left: 1.5rem; text-align: left; }
th + th, td + td { width: 6.5rem; overflow-wrap: normal; }
th:last-child, td:last-child { padding-right: 1.5rem; }

.tags { font-size: 0.8125rem; }
.tag {
  --tone: var(--quiet); display: inline-block; padding: 0 0.5em; border-radius: 1em; color: var(--tone);
  font-size: 0.75rem; font-weight: 600; background: color-mix(in srgb, var(--tone) 11%, transparent);
}
.tags .tag { margin-right: 0.25rem; }
.tag.error, .retire, .before { --tone: var(--bad); }
.tag.warning, .narrow { --tone: var(--warn); }
.tag.accepted, .raise, .after { --tone: var(--good); }
.tag.proposed { --tone: var(--link); }
.need { padding: 0.625rem 0.875rem; border-radius: 6px; background: color-mix(in srgb, var(--tone) 11%, transparent); }
.need code { background: none; padding: 0; }

.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(7.5rem, 1fr)); gap: 0.75rem; margin-top: 1rem; }
.figures li { padding-left: 0.75rem; border-left: 2px solid var(--line); }
.figures b { display: block; font-size: 1.5rem; line-height: 1.2; font-weight: 600; }
.figures span { font-size: 0.8125rem; color: var(--quiet); }

figure > svg { display: block; width: 100%; min-width: 0; }
figure svg { overflow: visible; }
svg text { font-size: 12px; fill: var(--quiet); }
.grid { stroke: var(--line); stroke-dasharray: 2 3; }
.lane { stroke: var(--line); }
.timeline { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 1.5rem; padding-right: 1rem; }
.timeline li { display: flex; justify-content: space-between; gap: 0.75rem; font-size: 0.8125rem; line-height: 28px; white-space: nowrap; }
circle { fill: var(--plain); fill-opacity: 0.85; stroke: var(--card); }
circle.made { fill: var(--warn); }
circle.fixed { fill: var(--good); }
circle.came-back, circle.reversed { fill: var(--bad); }
.burn-down { padding: 0.5rem 1rem 0 2.5rem; }
.burn-down .open { color: var(--link); }
.burn-down .baseline { color: var(--plain); stroke-dasharray: 5 4; border-top-style: dashed; }
.burn-down .suppressed { color: var(--warn); stroke-dasharray: 2 2; border-top-style: dotted; }
path { fill: none; stroke: currentColor; stroke-width: 2; vector-effect: non-scaling-stroke; }
path.area { fill: var(--link); fill-opacity: 0.12; stroke: none; }
figcaption { display: flex; flex-wrap: wrap; gap: 0 1.25rem; font-size: 0.8125rem; color: var(--quiet); }
figcaption i { display: inline-block; width: 1.25rem; margin-right: 0.4rem; vertical-align: middle; border-top: 2px solid; }

.rows > li { padding: 0.3rem 0; }
.rows .quiet { font-size: 0.8125rem; }
#rejected .rows > li + li { border-top: 1px solid var(--line); }
#rejected .rows > li { padding: 0.5rem 0; }
.sides { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.5rem; margin-top: 0.375rem; }
.sides > div { border-radius: 6px; background: color-mix(in srgb, var(--tone) 8%, transparent); }
.sides span { display: block; padding: 0.375rem 0.75rem 0; font-size: 0.75rem; font-weight: 600; color: var(--tone); }
.sides pre { padding-top: 0.125rem; background: none; }
mark { color: inherit; border-radius: 3px; background: color-mix(in srgb, var(--tone) 24%, transparent); }
summary { padding: 0.25rem 0; font-size: 0.875rem; color: var(--link); cursor: pointer; }
details > pre { max-height: 28rem; overflow-y: auto; }
details[open] { padding-bottom: 0.5rem; }
.adr { padding: 0.25rem 0 0.25rem 1rem; border-left: 2px solid var(--line); font-size: 0.875rem; }
.adr > * + * { margin-top: 0.5rem; }
.adr h5 { font-size: 0.875rem; }
.adr .level-1 { font-size: 1rem; }
.adr ul { padding-left: 1.25rem; list-style: disc; }
.adr ul + ul { margin-top: 0; }

@media (max-width: 40rem) {
  body { padding: 1.25rem 0.625rem 3rem; font-size: 14px; }
  article { padding: 1rem 0.875rem; }
  th { font-size: 0.6875rem; }
  th, td, th:last-child, td:last-child { padding-right: 0.625rem; }
  th:first-child, td:first-child { padding-left: 0.875rem; }
  th + th, td + td { width: 1px; }
  .sides { grid-template-columns: minmax(0, 1fr); }
  .timeline { gap: 1rem; padding-right: 0.75rem; }
}
</style>`;
