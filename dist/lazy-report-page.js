import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as Z,c as ee,d as _}from"./shared-mine-pitch.js";import{a as V,b as Q,c as X}from"./shared-mine-quote.js";import{a as Y,g as G}from"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";
import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-lang-roles.js";import"./shared-picomatch-index.js";import{j as M,l as K}from"./shared-github-text.js";import{g as J}from"./shared-diff-libesm-convert-dmp.js";
import"./shared-adr-markup-names.js";import{a as B}from"./shared-words.js";import{s as W}from"./shared-lang-c-language.js";import{a as P}from"./shared-group.js";import"./shared-runtime.js";var j=class{text;constructor(t){this.text=t}},he=new RegExp("[^\\P{Cc}\\n\\t]|[\\u202a-\\u202e\\u2066-\\u2069]|\\p{Cs}","gu");function r(e,...t){return new j(e.map((n,o)=>n+te(t[o])).join(""))}function te(e){
return e instanceof j?e.text:e===!1||e===null||e===void 0?"":typeof e=="object"?e.map(te).join(""):String(e).replace(/\r\n?/g,`
`).replace(he,"\uFFFD").replace(/[&<>"']/g,t=>`&#${t.charCodeAt(0)};`)}function u(e){return r`${e.split(/`([^`]+)`/).map((t,n)=>n%2?r`<code>${t}</code>`:t)}`}var $e=200,k=e=>e.toLocaleString("en-US"),y=(e,t)=>e===1?t:`${t}s`;function S(e,t){return e&&/^https?:\/\//.test(e)?r`<a href="${e}">${t}</a>`:r`${t}`}function C({url:e},t){return r`<span class="mono">${S(
e&&`${e}/commit/${t}`,t.slice(0,7))}</span>`}function q({url:e,head:t},{path:n,line:o}){let i=e&&`${K(e,t,n)}#L${o}`;return r`<span class="mono">${S(i,`${n}:${o}`)}</span>`}function D(e,t,n){return r`<li><div class="quiet">${q(
e,t)} ${n}</div><div class="mono">${t.code}</div></li>`}var T=(e,t="")=>r`<span class="tag ${t}">${e}</span>`;function v(e,t,n=""){return r`<li><b class="${e>0&&n}">${k(e)}</b><span>${t}</span></li>`}
function E(e,t){return r`<details><summary>${e}</summary>${t}</details>`}function x(e,t,n,o=$e){let i=(l,s)=>r`<ul class="rows">${e.slice(l,s).map(n)}</ul>`,d=e.length>o&&r`<p class="quiet">${k(e.length-
o)} more are in <code>linter-miner report --json</code>.</p>`;return r`${i(0,t)}${e.length>t?E(`${k(e.length-t)} more`,[i(t,o),d]):d}`}var z=e=>E("The rule",r`<pre>${e.trimEnd()}</pre>`);function R(e,{
path:t,status:n,text:o}){let i=r`${e} <span class="mono quiet">${t}</span> ${n&&T(n,n)}`,d=o===null?r`<p>This file is missing or cannot be read.</p>`:G(o,t).map(be);return E(i,r`<div class="adr">${d}</div>`)}
function be(e){if(e.kind==="code")return r`<pre>${e.text.trimEnd()}</pre>`;let t=u(Y(e));return e.kind==="heading"?r`<h5 class="level-${e.level}">${t}</h5>`:e.kind==="paragraph"&&e.depth>0?r`<ul><li>${t}</li></ul>`:
r`<p>${t}</p>`}var I=864e5,re=5,ne=["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"];function A(e){let t=e.map(Date.parse).sort((d,l)=>d-l),n=t.at(-1)??0,o=Math.min(t[0]??0,n-I),i=d=>Math.round(
(d-o)/(n-o)*1e4)/100;return{at:d=>i(Date.parse(d)),ticks:ke(o,n).map(({time:d,label:l})=>({at:i(d),label:l}))}}function ke(e,t){let n=s=>new Date(s).getUTCFullYear()*12+new Date(s).getUTCMonth(),[o,i]=[
n(e-I)+1,n(t)];if(i-o<1)return oe(e,t,Math.ceil((t-e+I)/I/re)*I).map(s=>({time:s,label:`${ne[new Date(s).getUTCMonth()]} ${new Date(s).getUTCDate()}`}));let d=i-o+1,l=[1,2,3,6,12,24,36,60].find(s=>d<=
s*re)??Math.ceil(d/600)*120;return oe(Math.ceil(o/l)*l,i,l).map(s=>{let a=Math.floor(s/12);return{time:Date.UTC(a,s%12),label:s%12===0?String(a):ne[s%12]??""}})}function oe(e,t,n){return Array.from({length:Math.
floor((t-e)/n)+1},(o,i)=>e+i*n)}function F({ticks:e},t){return r`${e.map(({at:n,label:o})=>r`<line class="grid" x1="${n}%" x2="${n}%" y2="${t+4}"/><text x="${n}%" y="${t+18}" text-anchor="middle">${o}</text>`)}`}var ie=28,ye=[{kind:"made",label:"Made"},{kind:"fixed",label:"Fixed"},{kind:"came-back",label:"Came back"},{kind:"reversed",label:"Fix undone"},{kind:"deleted",label:"Deleted"}],ae=e=>e.reduce((t,{sites:n})=>t+
n,0);function se(e,t){let n=A([...t.map(({date:a})=>a),e.date]),o=P(t,({kind:a})=>a),i=ye.map(a=>({...a,moments:o.get(a.kind)??[]})).filter(({moments:a})=>a.length>0),d=i.length*ie,l=i.map(({kind:a,label:m,
moments:c},$)=>{let p=($+.5)*ie,b=[...P(c,({date:g})=>String(Math.round(n.at(g)))).values()];return r`<line class="lane" x2="100%" y1="${p}" y2="${p}"/>${b.flatMap(([g,...w])=>{if(!g)return[];let f=ae(
[g,...w]),O=Math.min(12,3+Math.sqrt(f)*1.6).toFixed(1),h=w.length>0?` and ${w.length} more`:"",ge=`${m}: ${f} ${y(f,"site")}, ${g.date}, ${g.commit.slice(0,7)}${h}`,fe=r`<circle class="${a}" cx="${n.at(
g.date)}%" cy="${p}" r="${O}"><title>${ge}</title></circle>`;return S(e.url&&`${e.url}/commit/${g.commit}`,fe)})}`}),s=i.map(({label:a,moments:m})=>r`<li>${a} <b>${k(ae(m))}</b></li>`);return r`<figure class="timeline"><ul>${s}</ul><svg height="${d+
24}" role="group" aria-label="Timeline of the mistake">${F(n,d)}${l}</svg></figure>`}var xe=1200,le=20;function U(e,t,n){let{id:o,severity:i,backtest:d,fixes:l,pitch:s,forecast:a,conforming:m,timeline:c,mentions:$,misses:p,blindSpots:b}=t,{says:g,live:w,side:f}=s,O=[...b.map(u),...p.map(
h=>r`It misses the edit to ${h.path}:${h.line} in ${C(e,h.commit)}.`)];return r`<article id="${n}">
<h3>${u(t.decision)}</h3>
<p class="tags">${T(i,i)} <span class="mono">${o}</span> · ${t.languageTitle} · ${t.nature} · from ${t.source}</p>
${ve(e,t)}
<ul class="figures">${[v(d.fixed,`${y(d.fixed,"site")} fixed${l.length>0?` in ${k(l.length)} ${y(l.length,"commit")}`:""}`,"good"),v(d.cameBack,`${y(d.cameBack,"commit")} brought it back`,"bad"),v(w.length,
`${y(w.length,"hit")} today`,"warn"),v(m,`conforming ${y(m,"site")}`)]}</ul>
<h4>${g.fixed}</h4>${l.length>0&&x(l,2,h=>we(e,h),le)}
${g.cameBack&&r`<h4>${g.cameBack}</h4>`}${s.cameBack.length>0&&N(e,s.cameBack)}
${c.length>0&&r`<h4>The mistake over time, in sites</h4>${se(e,c)}`}
<h4>${g.stands}</h4>${w.length>0&&x(w,3,h=>D(e,h))}
${f.length>0&&E(g.side,x(f,10,h=>D(e,h)))}
${g.forecast&&r`<h4>${g.forecast}</h4>`}${a.stopped.length>0&&N(e,a.stopped)}
${$.length>0&&r`<h4>What people said</h4>${x($,3,h=>Me(e,h))}`}
<footer>${z(t.rule)}${R("The ADR draft",{...t.adr,status:null})}${O.length>0&&E("What the rule cannot see",x(O,10,h=>r`<li>${h}</li>`))}</footer>
</article>`}function ve(e,{why:t,problem:n}){if(!t||!Q(t))return r`<p>${u(n)} ${!t&&r`<span class="quiet">${V}</span>`}</p>`;let{from:o}=t,i="commit"in o?C(e,o.commit):"url"in o?S(o.url,X(t)):q(e,o);return r`<p><b>“${u(
t.text)}”</b> ${i}</p><p>${u(n)}</p>`}function de(e,t,n){let o=r`${u(t.decision)} <span class="quiet">· ${B(t.pitch.live.length,"hit")} · <span class="mono">${t.id}</span></span>`;return r`<div id="${n}">${E(
o,U(e,t,`${n}-card`))}</div>`}function pe(e,{remedy:t,words:n,commits:o}){let i=n.length>0&&`, about ${n.join(", ")}`;return r`<article><h3><code>${t}</code></h3><p class="tags">Added in ${B(o.length,
"commit")}${i}</p>${N(e,o)}</article>`}function N(e,t){return x(t,3,({commit:n,date:o,subject:i=""})=>r`<li>${C(e,n)} <span class="quiet">${o}</span> ${u(M(i,120))}</li>`,le)}function we(e,t){let[n="",
o=""]=[t.before,t.after].map(l=>M(l.trimEnd(),xe)),i=J(n,o),d=(l,s)=>{let a=i.filter(c=>!c[s]&&c.value!==""),m=a.map(({value:c,added:$,removed:p})=>$||p?r`<mark>${c}</mark>`:c);return r`<div class="${l.
toLowerCase()}"><span>${l}</span><pre>${a.length>0?m:r`<i>nothing</i>`}</pre></div>`};return r`<li class="fix"><div>${C(e,t.commit)} <span class="quiet">${t.date}</span> ${u(M(t.subject,120))}</div>
<div class="mono quiet">${t.path}:${t.line}</div><div class="sides">${d("Before","added")}${d("After","removed")}</div></li>`}function Me(e,t){let n=u(M(t.title,300));return"url"in t?r`<li>${S(t.url,n)}</li>`:
r`<li><div class="quiet">${q(e,t)}</div>${n}</li>`}var H=120,Ce=[{key:"open",label:"Findings"},{key:"baseline",label:"Baseline"},{key:"suppressed",label:"Suppressed"}];function me(e){let t=A(e.map(({date:a})=>a)),n=Ce.filter(({key:a})=>a==="open"||e.some(
m=>m[a]>0)),o=e.reduce((a,m)=>Math.max(a,...n.map(({key:c})=>m[c])),1),i=a=>{let m=p=>(100-(p?.[a]??0)/o*100).toFixed(1),c=0,$=e.map(p=>(c=Math.max(c,t.at(p.date)),`H${c}V${m(p)}`));return`M0 ${m(e[0])}${$.
join("")}H100`},[d,l]=[e[0],e.at(-1)],s=`Findings went from ${d?.open} on ${d?.date} to ${l?.open} on ${l?.date}`;return r`<figure class="burn-down"><svg height="${H+24}" role="img" aria-label="${s}">${F(
t,H)}
<line class="grid" x2="100%"/><line class="lane" x2="100%" y1="${H}" y2="${H}"/>
<text x="-8" y="4" text-anchor="end">${k(o)}</text><text x="-8" y="${H+4}" text-anchor="end">0</text>
<svg viewBox="0 0 100 100" preserveAspectRatio="none" height="${H}"><path class="area" d="${i("open")}V100H0Z"/>${n.toReversed().map(({key:a})=>r`<path class="${a}" d="${i(a)}"/>`)}</svg></svg>
<figcaption>${n.map(({key:a,label:m})=>r`<span><i class="${a}"></i>${m}</span>`)}</figcaption></figure>`}function ce(e,t,n){let{installed:o,burnDown:i,findings:d,suppressions:l,need:s,adr:a}=t,[m]=i,c=(m?.open??0)+(m?.suppressed??0),$=d.length+l.length+t.fixed.length-c,p=d.filter(({state:f})=>f==="new"),
b=o?r`installed ${o.date} in ${C(e,o.commit)}`:"not committed yet",g=i.length>1&&i.some(f=>f.open+f.suppressed+f.baseline>0),w=f=>D(e,f,f.state==="new"&&T("not in the baseline","error"));return r`<article id="${n}">
<h3><code>${t.id}</code></h3>
<p class="tags">${T(t.severity,t.severity)} ${t.languageTitle} · ${b}${!a&&" \xB7 no ADR"}</p>
${t.message&&r`<p>${u(M(t.message,500))}</p>`}
${s&&r`<p class="need ${s.kind}"><b>${u(s.title)}?</b> ${u(s.reason)}</p>`}
<ul class="figures">${[v(c,`${y(c,"finding")} ${t.complete?"at the start":`on ${m?.date}`}`),v($,"added since","bad"),v(t.fixed.length,"fixed or deleted","good"),v(l.length,"suppressed"),v(d.length,`l\
eft today${p.length>0?`, ${p.length} of them new`:""}`,"warn")]}</ul>
${g&&r`<h4>Burn-down</h4>${me(i)}`}
${!t.complete&&r`<p class="quiet">The history before ${m?.date} was not replayed: ${t.language===W.id?"a project rule is judged only as it stands today":"it is too long, or this clone lacks its files"}.</p>`}
${d.length>0&&r`<h4>Today's findings</h4>${x([...p,...d.filter(({state:f})=>f!=="new")],3,w)}`}
${l.length>0&&r`<h4>Suppressions, and their reasons</h4>${x(l,3,f=>Se(e,f))}`}
<footer>${z(t.rule)}${a&&R("The ADR",a)}</footer>
</article>`}function Se(e,t){let{added:n,reason:o}=t,i=n&&r` · ${n.date} in ${C(e,n.commit)}`;return r`<li><div class="quiet">${q(e,t)}${i}</div>${M(o,500)}</li>`}var ue=r`<style>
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
</style>`;var Te="default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";function $t(e){let{name:t,proposals:n,rules:o,rejected:i}=e,{recommended:d,others:l}=_(n),s=e.
themes.filter(({rule:p})=>p===null),a=e.partial&&r`<p class="need retire">Mining was cut short, so there may be more.</p>`,m="No rules are installed. `linter-miner mine --write` writes the files of th\
e best proposal.",c=(p,b,g)=>r`<a href="#${p}">${k(b)} ${y(b,g)}</a>`,$=[c("proposals",n.length,"proposal"),", ",c("rules",o.length,"installed rule"),i.length>0&&[", ",c("rejected",i.length,"rejected \
candidate")]];return r`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${Te}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${t}: linter-miner report</title>
${ue}
</head>
<body>
<header>
<h1>${S(e.url,t)}</h1>
<p class="quiet">linter-miner report at ${C(e,e.head)} of ${e.date}: ${$}</p>
${qe(e)}
</header>
<main>
${L("proposals","Proposals",n.length,[a,[e.summary,...e.notes].map(p=>r`<p class="quiet">${u(p)}</p>`),d.map((p,b)=>U(e,p,`proposal-${b+1}`)),l.length>0&&r`<h3>Not recommended</h3><p class="quiet">${u(
Z)}</p>`,l.map((p,b)=>de(e,p,`proposal-${d.length+b+1}`))])}
${s.length>0&&L("themes","Themes with no rule yet",s.length,[r`<p class="quiet">${ee}</p>`,s.map(p=>pe(e,p))])}
${L("rules","Installed rules",o.length,[o.length===0&&r`<p class="quiet">${u(m)}</p>`,o.map((p,b)=>ce(e,p,`rule-${b+1}`))])}
${i.length>0&&L("rejected","Rejected candidates",i.length,[r`<p class="quiet">These were suggested, and are not proposed.</p>`,r`<article>${x([...P(i,({reason:p})=>p)],8,Ee)}</article>`])}
</main>
</body>
</html>
`.text}function Ee([e,t]){let n=t.map(({id:o})=>o).join(", ");return r`<li><div class="mono"><b>${n}</b></div>${u(M(e,1e3))}</li>`}function L(e,t,n,o){return r`<section id="${e}"><h2>${t} <span>${k(n)}</span></h2>${o}</section>`}
function qe({proposals:e,rules:t}){let n=(l,s="")=>r`<td class="${l>0?s:"quiet"}">${k(l)}</td>`,o=(l,s)=>s.length>0&&r`<table><thead><tr>${l.map(a=>r`<th scope="col">${a}</th>`)}</tr></thead><tbody>${s}</tbody></table>`,
i=_(e).recommended.map(({decision:l,backtest:s,pitch:a},m)=>r`<tr><td><a href="#proposal-${m+1}">${u(l)}</a></td>${n(s.fixed,"good")}${n(s.cameBack,"bad")}${n(a.live.length)}</tr>`),d=t.map(({id:l,severity:s,
need:a,fixed:m,suppressions:c,findings:$},p)=>r`<tr><td><a href="#rule-${p+1}"><code>${l}</code></a> ${T(s,s)} ${a&&T(`${a.kind}?`,"proposed")}</td>${n(m.length,"good")}${n(c.length)}${n($.length)}</tr>`);
return r`<nav aria-label="Overview">${o(["Proposal","Fixed","Came back","Today"],i)}${o(["Installed rule","Fixed","Suppressed","Today"],d)}</nav>`}export{$t as renderPage};
