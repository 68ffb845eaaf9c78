import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{g as N}from"./chunk-43NTYDUL.js";import{a as q}from"./chunk-KVKFENGR.js";import{j as x}from"./chunk-WCY7422A.js";import{f as _}from"./chunk-OL7GDLXT.js";import{a as L,g as B}from"./chunk-UBEEUVLS.js";
import"./chunk-26CO3CFS.js";import"./chunk-WNJ3A5MG.js";import"./chunk-EYP7OQVY.js";var z=class{text;constructor(t){this.text=t}},ie=new RegExp("[^\\P{Cc}\\n\\t]|[\\u202a-\\u202e\\u2066-\\u2069]|\\p{Cs}","gu");function r(e,...t){return new z(e.map((n,o)=>n+U(t[o])).join(""))}function U(e){
return e instanceof z?e.text:e===!1||e===null||e===void 0?"":typeof e=="object"?e.map(U).join(""):String(e).replace(/\r\n?/g,`
`).replace(ie,"\uFFFD").replace(/[&<>"']/g,t=>`&#${t.charCodeAt(0)};`)}function g(e){return r`${e.split(/`([^`]+)`/).map((t,n)=>n%2?r`<code>${t}</code>`:t)}`}var ae=200,$=e=>e.toLocaleString("en-US"),b=(e,t)=>e===1?t:`${t}s`;function w(e,t){return e&&/^https?:\/\//.test(e)?r`<a href="${e}">${t}</a>`:r`${t}`}function M({url:e},t){return r`<span class="mono">${w(
e&&`${e}/commit/${t}`,t.slice(0,7))}</span>`}function E({url:e,head:t},{path:n,line:o}){let s=e&&`${e}/blob/${t}/${n.replace(/[%#?\\]/g,encodeURIComponent)}#L${o}`;return r`<span class="mono">${w(s,`${n}\
:${o}`)}</span>`}function H(e,t,n){return r`<li><div class="quiet">${E(e,t)} ${n}</div><div class="mono">${t.code}</div></li>`}var v=(e,t="")=>r`<span class="tag ${t}">${e}</span>`,P=e=>_.find(t=>t.id===
e)?.title??e;function k(e,t,n=""){return r`<li><b class="${e>0&&n}">${$(e)}</b><span>${t}</span></li>`}function I(e,t){return r`<details><summary>${e}</summary>${t}</details>`}function y(e,t,n,o=ae){let s=(l,a)=>r`<ul class="rows">${e.
slice(l,a).map(n)}</ul>`,d=e.length>o&&r`<p class="quiet">${$(e.length-o)} more are in <code>linter-miner report --json</code>.</p>`;return r`${s(0,t)}${e.length>t?I(`${$(e.length-t)} more`,[s(t,o),d]):
d}`}var O=e=>I("The rule",r`<pre>${e.trimEnd()}</pre>`);function R(e,{path:t,status:n,text:o}){let s=r`${e} <span class="mono quiet">${t}</span> ${n&&v(n,n)}`,d=o===null?r`<p>This file is missing or cannot be read.</p>`:
B(o,t).map(se);return I(s,r`<div class="adr">${d}</div>`)}function se(e){if(e.kind==="code")return r`<pre>${e.text.trimEnd()}</pre>`;let t=g(L(e));return e.kind==="heading"?r`<h5 class="level-${e.level}">${t}</h5>`:
e.kind==="paragraph"&&e.depth>0?r`<ul><li>${t}</li></ul>`:r`<p>${t}</p>`}var D=864e5,Y=5,G=["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"];function j(e){let t=e.map(Date.parse).sort((d,l)=>d-l),n=t.at(-1)??0,o=Math.min(t[0]??0,n-D),s=d=>Math.round(
(d-o)/(n-o)*1e4)/100;return{at:d=>s(Date.parse(d)),ticks:le(o,n).map(({time:d,label:l})=>({at:s(d),label:l}))}}function le(e,t){let n=a=>new Date(a).getUTCFullYear()*12+new Date(a).getUTCMonth(),[o,s]=[
n(e-D)+1,n(t)];if(s-o<1)return J(e,t,Math.ceil((t-e+D)/D/Y)*D).map(a=>({time:a,label:`${G[new Date(a).getUTCMonth()]} ${new Date(a).getUTCDate()}`}));let d=s-o+1,l=[1,2,3,6,12,24,36,60].find(a=>d<=a*Y)??
Math.ceil(d/600)*120;return J(Math.ceil(o/l)*l,s,l).map(a=>{let i=Math.floor(a/12);return{time:Date.UTC(i,a%12),label:a%12===0?String(i):G[a%12]??""}})}function J(e,t,n){return Array.from({length:Math.
floor((t-e)/n)+1},(o,s)=>e+s*n)}function F({ticks:e},t){return r`${e.map(({at:n,label:o})=>r`<line class="grid" x1="${n}%" x2="${n}%" y2="${t+4}"/><text x="${n}%" y="${t+18}" text-anchor="middle">${o}</text>`)}`}var W=28,de=[{kind:"made",label:"Made"},{kind:"fixed",label:"Fixed"},{kind:"came-back",label:"Came back"},{kind:"reversed",label:"Fix undone"},{kind:"deleted",label:"Deleted"}],K=e=>e.reduce((t,{sites:n})=>t+
n,0);function V(e,t){let n=j([...t.map(({date:i})=>i),e.date]),o=q(t,({kind:i})=>i),s=de.map(i=>({...i,moments:o.get(i.kind)??[]})).filter(({moments:i})=>i.length>0),d=s.length*W,l=s.map(({kind:i,label:p,
moments:m},h)=>{let u=(h+.5)*W,C=[...q(m,({date:c})=>String(Math.round(n.at(c)))).values()];return r`<line class="lane" x2="100%" y1="${u}" y2="${u}"/>${C.flatMap(([c,...T])=>{if(!c)return[];let f=K([
c,...T]),te=Math.min(12,3+Math.sqrt(f)*1.6).toFixed(1),re=T.length>0?` and ${T.length} more`:"",ne=`${p}: ${f} ${b(f,"site")}, ${c.date}, ${c.commit.slice(0,7)}${re}`,oe=r`<circle class="${i}" cx="${n.
at(c.date)}%" cy="${u}" r="${te}"><title>${ne}</title></circle>`;return w(e.url&&`${e.url}/commit/${c.commit}`,oe)})}`}),a=s.map(({label:i,moments:p})=>r`<li>${i} <b>${$(K(p))}</b></li>`);return r`<figure class="timeline"><ul>${a}</ul><svg height="${d+
24}" role="group" aria-label="Timeline of the mistake">${F(n,d)}${l}</svg></figure>`}var pe=1200,me=20;function X(e,t,n){let{id:o,severity:s,backtest:d,fixes:l,hits:a,conforming:i,timeline:p,mentions:m,misses:h,blindSpots:u}=t,C=[...u.map(g),...h.map(c=>r`It misses the edit to ${c.path}:${c.
line} in ${M(e,c.commit)}.`)];return r`<article id="${n}">
<h3>${g(t.title)}</h3>
<p class="tags">${v(s,s)} <span class="mono">${o}</span> · ${P(t.language)} · ${t.nature} · from ${t.source}</p>
<p>${g(t.problem)}</p>
<ul class="figures">${[k(d.fixed,`${b(d.fixed,"site")} fixed${l.length>0?` in ${$(l.length)} ${b(l.length,"commit")}`:""}`,"good"),k(d.cameBack,`${b(d.cameBack,"commit")} brought it back`,"bad"),k(a.length,
`${b(a.length,"hit")} today`,"warn"),k(i,`conforming ${b(i,"site")}`)]}</ul>
${p.length>0&&r`<h4>The mistake over time, in sites</h4>${V(e,p)}`}
${l.length>0&&r`<h4>How it was fixed</h4>${y(l,1,c=>ce(e,c),me)}`}
${m.length>0&&r`<h4>What people said</h4>${y(m,3,c=>ue(e,c))}`}
${a.length>0&&r`<h4>Today's hits</h4>${y(a,3,c=>H(e,c))}`}
<footer>${O(t.rule)}${R("The ADR draft",{...t.adr,status:null})}${C.length>0&&I("What the rule cannot see",y(C,10,c=>r`<li>${c}</li>`))}</footer>
</article>`}function ce(e,t){let[n="",o=""]=[t.before,t.after].map(l=>x(l.trimEnd(),pe)),s=N(n,o),d=(l,a)=>{let i=s.filter(m=>!m[a]&&m.value!==""),p=i.map(({value:m,added:h,removed:u})=>h||u?r`<mark>${m}</mark>`:
m);return r`<div class="${l.toLowerCase()}"><span>${l}</span><pre>${i.length>0?p:r`<i>nothing</i>`}</pre></div>`};return r`<li class="fix"><div>${M(e,t.commit)} <span class="quiet">${t.date}</span> ${g(
x(t.subject,120))}</div>
<div class="mono quiet">${t.path}:${t.line}</div><div class="sides">${d("Before","added")}${d("After","removed")}</div></li>`}function ue(e,t){let n=g(x(t.title,300));return"url"in t?r`<li>${w(t.url,n)}</li>`:
r`<li><div class="quiet">${E(e,t)}</div>${n}</li>`}var S=120,ge=[{key:"open",label:"Findings"},{key:"baseline",label:"Baseline"},{key:"suppressed",label:"Suppressed"}];function Z(e){let t=j(e.map(({date:i})=>i)),n=ge.filter(({key:i})=>i==="open"||e.some(
p=>p[i]>0)),o=e.reduce((i,p)=>Math.max(i,...n.map(({key:m})=>p[m])),1),s=i=>{let p=u=>(100-(u?.[i]??0)/o*100).toFixed(1),m=0,h=e.map(u=>(m=Math.max(m,t.at(u.date)),`H${m}V${p(u)}`));return`M0 ${p(e[0])}${h.
join("")}H100`},[d,l]=[e[0],e.at(-1)],a=`Findings went from ${d?.open} on ${d?.date} to ${l?.open} on ${l?.date}`;return r`<figure class="burn-down"><svg height="${S+24}" role="img" aria-label="${a}">${F(
t,S)}
<line class="grid" x2="100%"/><line class="lane" x2="100%" y1="${S}" y2="${S}"/>
<text x="-8" y="4" text-anchor="end">${$(o)}</text><text x="-8" y="${S+4}" text-anchor="end">0</text>
<svg viewBox="0 0 100 100" preserveAspectRatio="none" height="${S}"><path class="area" d="${s("open")}V100H0Z"/>${n.toReversed().map(({key:i})=>r`<path class="${i}" d="${s(i)}"/>`)}</svg></svg>
<figcaption>${n.map(({key:i,label:p})=>r`<span><i class="${i}"></i>${p}</span>`)}</figcaption></figure>`}function Q(e,t,n){let{installed:o,burnDown:s,findings:d,suppressions:l,need:a,adr:i}=t,[p]=s,m=(p?.open??0)+(p?.suppressed??0),h=d.length+l.length+t.fixed.length-m,u=d.filter(({state:f})=>f==="new"),C=o?
r`installed ${o.date} in ${M(e,o.commit)}`:"not committed yet",c=s.length>1&&s.some(f=>f.open+f.suppressed+f.baseline>0),T=f=>H(e,f,f.state==="new"&&v("not in the baseline","error"));return r`<article id="${n}">
<h3><code>${t.id}</code></h3>
<p class="tags">${v(t.severity,t.severity)} ${P(t.language)} · ${C}${!i&&" \xB7 no ADR"}</p>
${t.message&&r`<p>${g(x(t.message,500))}</p>`}
${a&&r`<p class="need ${a.kind}"><b>${g(a.title)}?</b> ${g(a.reason)}</p>`}
<ul class="figures">${[k(m,`${b(m,"finding")} ${t.complete?"at the start":`on ${p?.date}`}`),k(h,"added since","bad"),k(t.fixed.length,"fixed or deleted","good"),k(l.length,"suppressed"),k(d.length,`l\
eft today${u.length>0?`, ${u.length} of them new`:""}`,"warn")]}</ul>
${c&&r`<h4>Burn-down</h4>${Z(s)}`}
${!t.complete&&r`<p class="quiet">The history before ${p?.date} was not replayed: it is too long, or this clone lacks its files.</p>`}
${d.length>0&&r`<h4>Today's findings</h4>${y([...u,...d.filter(({state:f})=>f!=="new")],3,T)}`}
${l.length>0&&r`<h4>Suppressions, and their reasons</h4>${y(l,3,f=>fe(e,f))}`}
<footer>${O(t.rule)}${i&&R("The ADR",i)}</footer>
</article>`}function fe(e,t){let{added:n,reason:o}=t,s=n&&r` · ${n.date} in ${M(e,n.commit)}`;return r`<li><div class="quiet">${E(e,t)}${s}</div>${x(o,500)}</li>`}var ee=r`<style>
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
</style>`;var he="default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";function rt(e){let{name:t,proposals:n,rules:o,rejected:s}=e,d=e.partial&&r`<p class="need retire">Mining was cut short, so there may be more.</p>`,
l="No rules are installed. `linter-miner mine --write` writes the files of the best proposal.",a=(p,m,h)=>r`<a href="#${p}">${$(m)} ${b(m,h)}</a>`,i=[a("proposals",n.length,"proposal"),", ",a("rules",
o.length,"installed rule"),s.length>0&&[", ",a("rejected",s.length,"rejected candidate")]];return r`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${he}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${t}: linter-miner report</title>
${ee}
</head>
<body>
<header>
<h1>${w(e.url,t)}</h1>
<p class="quiet">linter-miner report at ${M(e,e.head)} of ${e.date}: ${i}</p>
${be(e)}
</header>
<main>
${A("proposals","Proposals",n.length,[d,[e.summary,...e.notes].map(p=>r`<p class="quiet">${g(p)}</p>`),n.map((p,m)=>X(e,p,`proposal-${m+1}`))])}
${A("rules","Installed rules",o.length,[o.length===0&&r`<p class="quiet">${g(l)}</p>`,o.map((p,m)=>Q(e,p,`rule-${m+1}`))])}
${s.length>0&&A("rejected","Rejected candidates",s.length,[r`<p class="quiet">These were suggested, and are not proposed.</p>`,r`<article>${y([...q(s,({reason:p})=>p)],8,$e)}</article>`])}
</main>
</body>
</html>
`.text}function $e([e,t]){let n=t.map(({id:o})=>o).join(", ");return r`<li><div class="mono"><b>${n}</b></div>${g(x(e,1e3))}</li>`}function A(e,t,n,o){return r`<section id="${e}"><h2>${t} <span>${$(n)}</span></h2>${o}</section>`}
function be({proposals:e,rules:t}){let n=(l,a="")=>r`<td class="${l>0?a:"quiet"}">${$(l)}</td>`,o=(l,a)=>a.length>0&&r`<table><thead><tr>${l.map(i=>r`<th scope="col">${i}</th>`)}</tr></thead><tbody>${a}</tbody></table>`,
s=e.map(({title:l,backtest:a,hits:i},p)=>r`<tr><td><a href="#proposal-${p+1}">${g(l)}</a></td>${n(a.fixed,"good")}${n(a.cameBack,"bad")}${n(i.length)}</tr>`),d=t.map(({id:l,severity:a,need:i,fixed:p,suppressions:m,
findings:h},u)=>r`<tr><td><a href="#rule-${u+1}"><code>${l}</code></a> ${v(a,a)} ${i&&v(`${i.kind}?`,"proposed")}</td>${n(p.length,"good")}${n(m.length)}${n(h.length)}</tr>`);return r`<nav aria-label="Overview">${o(
["Proposal","Fixed","Came back","Today"],s)}${o(["Installed rule","Fixed","Suppressed","Today"],d)}</nav>`}export{rt as renderPage};
