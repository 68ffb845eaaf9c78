import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as q,b as k,c as z}from"./shared-model-converse.js";import{a as U}from"./shared-evidence-security.js";import{a as W}from"./shared-mine-pitch.js";import{l as D}from"./shared-evidence-known.js";import"./shared-evidence-today.js";
import{o as Y,t as G}from"./shared-git-search.js";import{c as B}from"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";import{f as v}from"./shared-evidence-focus.js";import{a as J}from"./shared-sources-agent-run-budget.js";
import{c as K}from"./shared-sources-agent-words.js";import{a as R}from"./shared-model-claims.js";import{a as X}from"./shared-mine-opinion-opinion.js";import"./shared-rule-known.js";import"./shared-history-change.js";
import"./shared-facts-anchor.js";import"./shared-model-secrets.js";import{b as H,d as M}from"./shared-rule-edit.js";import{a as L}from"./shared-scan-fires.js";import"./shared-dom-serializer-dist-foreign-names.js";
import"./shared-lang-roles.js";import{b as N,d as I}from"./shared-model-budget.js";import"./shared-picomatch-index.js";import"./shared-scan-fixtures.js";import{j as b}from"./shared-github-text.js";
import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-log.js";import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";import"./shared-git-ancestry.js";
import"./shared-git-diff.js";import"./shared-lang-c-nodes.js";import"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";
import"./shared-rule-coverage.js";import{f as j}from"./shared-engine-transform.js";import{d as T}from"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";import"./shared-rule-documents.js";
import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import"./shared-git-trees.js";
import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";
import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";
import"./shared-rule-paths.js";import{c as _,j as F}from"./shared-files-yaml.js";import{G as f}from"./shared-zod-index.js";import"./shared-files-folders.js";import"./shared-files-tree.js";
import{a as $}from"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";
import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as y,e as A}from"./shared-failure.js";import"./shared-runtime.js";import{createHash as ue}from"node:crypto";var Q=f.object({unless:f.string().max(4e3).optional().describe("An ast-grep rule object as YAML, such as `inside: { kind: K, stopBy: end }`. A hit that it matches is spared."),valid:f.array(f.string().
min(1).max(4e3)).max(10).optional().describe("With unless: code, with its imports, that the rule reports now and must spare"),ignores:f.array(f.string().min(1).max(200)).max(10).optional().describe("G\
lobs of the files to spare")});function V(t,{unless:e,valid:o=[],ignores:s=[]}){let{rule:n}=t,r=s.reduce((h,c)=>H(h,n,c),v(n));if(!e?.trim())return{...t,rule:T(r,n.id)};let d=ae(r,n,e),p=d.documents.flatMap(
({id:h,dialect:c})=>{let l=(i,a=d)=>L(a,{[c.name]:[i]}),u=o.filter(i=>l(i,n)&&!l(i));return t.fixtures.filter(i=>i.id===h).map(i=>({...i,valid:[...new Set([...i.valid,...u])],invalid:i.invalid.filter(
a=>l(a)),...i.fixes&&{fixes:i.fixes.filter(({before:a})=>l(a))}}))});if(p.some(({invalid:h})=>h.length===0))throw new y("That spares the mistake itself: the rule reports none of its invalid fixtures.");
let m=h=>p.some(c=>c.valid.includes(h));if(o.length===0||!o.every(m))throw new y('"valid" needs code that the rule reports now, and that "unless" spares.');return{...t,rule:d,fixtures:p}}function ae(t,{
id:e,documents:o},s){let n=f.custom(m=>m instanceof Object&&!Array.isArray(m),"give a mapping."),r=F(n,_(s,"unless")[0],"unless"),d=T(M(t,{documents:o},r),e).documents.map(j),p=o.filter((m,h)=>!d[h]);
if(p.length===0)throw new y(`"unless" cannot run: ${d[0]}`);return T(M(t,{documents:p},r),e)}async function Z(t,e,o){let s=await D({...t,citedHits:void 0},o),[n,r]=[e.proof,s.proof];if(!r.accepted)throw new y(
`The proof refuses it. ${r.reasons.join(" ")}`);if(r.hits.length>=n.hits.length)throw new y("That spares none of today's hits.");if(r.backtest.fixed*2<n.backtest.fixed){let d=$(n.backtest.fixed,"fixed\
 site");throw new y(`That spares the mistake itself: of ${d}, the rule catches ${r.backtest.fixed}.`)}return{...s,proof:{...r,remarks:[...new Set([...n.remarks,...r.remarks])]}}}var O=`A lint rule is about to be proposed to this repository's maintainers. Its figures are proved, but no one has read the code behind them. Read its hits and its fixes, and ask only this:

1. legitimate-hits: Is the code at the hits right as it stands, so that a maintainer would not change it?
2. unrelated-fixes: Did the fixes mend different things, and only share a name or a shape by chance?
3. one-spot: Does the rule only restate one spot, so that nobody would make the mistake elsewhere?
4. cannot-compile: Would the old form no longer compile, so that a rule adds nothing? If there is no hit, look at today's declarations.

Call veto_rule only for a fault that you have seen in the code. If only some hits are legitimate, and their syntax or their files tell them from the others, call narrow_rule. Otherwise, and when in do\
ubt, call keep_rule. Taste and wording are no faults. Look further with the other tools where you need to.
${z}`,ce=12,de=6,ee=6,le=200,te=1e3,pe=8e3;async function oe({candidate:t,proof:e},o){let{says:s}=W(e,o.sources),n=e.fixes.slice(0,de),r=await B(n,o),d=Math.ceil(e.hits.length/ce),p=e.hits.filter((c,l)=>l%
d===0),m=(c,l)=>l&&b(l.trimEnd(),te).replace(/^/gm,`${c} `);return[k("claim",`${t.title}
${t.problem}`),k("rule",b(v(t.rule),pe)),`${s.fixed} ${s.cameBack}`.trim(),n.length<e.fixes.length&&`These are ${n.length} of the fixes.`,...n.map(({commit:c,date:l,path:u,line:i,before:a,after:g},x)=>{
let w=b(r[x]?.message.trim()??"",te),P=[`${c.slice(0,12)} ${l}`,w,`${u}:${i}`];return k("fix",[...P,m("-",a),m("+",g)].filter(Boolean).join(`
`))}),`${s.stands} ${s.side}`.trim(),p.length<e.hits.length&&`These are ${p.length} of the hits.`,...p.map(c=>k("hit",me(c,o)))].filter(Boolean).join(`

`)}function me({path:t,line:e},{sources:o}){let s=Math.max(1,e-ee),r=(o.get(t)??"").trimEnd().split(/\r?\n/).slice(s-1,e+ee).map((d,p)=>`${s+p===e?">":" "} ${b(d,le)}`);return[`${t}:${e}`,...r].join(`\

`)}var fe=8,ne="opinions",he=200,C=f.string().trim().min(10).max(300).describe("For the maintainers: one sentence on what you saw, with no count or link, and code in backticks"),ge=f.enum(["legitimate-hi\
ts","unrelated-fixes","one-spot","cannot-compile"]),S={keep:f.object({reason:C}),narrow:Q.extend({reason:C}),veto:f.object({fault:ge,reason:C})},we=f.discriminatedUnion("verdict",[S.keep.extend({verdict:f.
literal("keep")}),S.narrow.extend({verdict:f.literal("narrow")}),S.veto.extend({verdict:f.literal("veto")})]),ye=f.array(f.tuple([f.string(),we]));async function ie(t,e,o,s){let n=new Map(ye.safeParse(
o.cache.read(ne)).data),r=xe(t,e),d=n.get(r),p=d&&await A(()=>re(t,d,e,o));if(p&&!(p instanceof y))return p;if(s.hasFailed)return{failure:"It had failed before."};let m,h=async g=>(m=await re(t,g,e,o),
o.cache.write(ne,[...n.set(r,g)].slice(-he)),"Taken."),c=async()=>o,l=[...ve(h),...Y(c),...G(c)],u=await oe(e,o);o.log.progress(`Asking ${t.name} about ${e.candidate.rule.id}`);let a=await q(t,{system:O,
prompt:u,tools:l,maxSteps:fe,isDone:()=>m!==void 0},s);return m??{failure:a.kind==="done"?"It gave no verdict.":a.reason}}function xe({name:t},{candidate:e,proof:o}){let s=o.hits.map(({fingerprint:d})=>d).
sort(),n=o.fixes.map(({commit:d})=>d).sort(),r=[t,O,v(e.rule),s,n];return ue("sha256").update(JSON.stringify(r)).digest("hex")}function ve(t){return[R({name:"keep_rule",description:"Lets the rule be p\
roposed as it is.",input:S.keep},e=>t({...e,verdict:"keep"})),R({name:"narrow_rule",description:"Spares the legitimate hits. The narrower rule is proposed if the proof accepts it.",input:S.narrow},e=>t(
{...e,verdict:"narrow"})),R({name:"veto_rule",description:"Keeps the rule from being proposed.",input:S.veto},e=>t({...e,verdict:"veto"}))]}async function re(t,e,o,s){let{candidate:n,proof:r}=o,d=e.verdict===
"narrow"?V(n,e):n,p=[v(n.rule),...n.fixtures.flatMap(({valid:c,invalid:l,fixes:u=[]})=>[...c,...l,...u.flatMap(({before:i,after:a})=>[i,a])]),...r.fixes.map(({commit:c,path:l,line:u})=>`${c} ${l}:${u}`),
...r.hits.map(({path:c,line:l})=>`${c}:${l}`)];await K(e.reason,d,s,p.join(`
`));let m={model:t.name,verdict:e.verdict,reason:e.reason.replace(/\s+/g," ")};if(e.verdict==="keep")return{...o,opinion:m};if(e.verdict==="narrow"){let c=[...d.blindSpots,`A model narrowed it: ${m.reason}`];
return{...await Z({...d,blindSpots:c},o,s),opinion:m}}let h={"legitimate-hits":r.hits.length===0&&"The rule has no hit.","unrelated-fixes":r.fixes.length<2&&"The rule has fewer than two fixes.","one-s\
pot":!1,"cannot-compile":r.hits.length>0&&"The old form stands in today's code, at the hits."}[e.fault];if(h)throw new y(`That cannot be its fault. ${h}`);return{...o,opinion:{...m,fault:e.fault}}}var Se=.2,be=.5;function st(t,e,o,s){let{agent:n}=e.config,r=J(e,o),d=n.maxTokens-r.read-r.written,p=N({...n,maxTokens:Math.max(d,n.maxTokens*Se)},Date.now()+(o-Date.now())*be);p.hasFailed=r.hasFailed;
let m=new Map,h=({candidate:{rule:l},recommended:u})=>s===void 0?u:[s,s.replace(/-\d+$/,"")].includes(l.id),c=async({chosen:l},u)=>{let i={standing:[],vetoed:[],surplus:[],failures:[]};for(let a of l)
if(s===void 0&&i.vetoed.length>0&&i.standing.length>=u)i.surplus.push(a);else if(!h(a))i.standing.push(a);else{let g=v(a.candidate.rule),x=m.get(g)??ie(t,a,e,p);m.set(g,x);let w=await x;"failure"in w?
(i.failures.push(w.failure),i.standing.push(a)):w.opinion.verdict==="veto"&&!a.candidate.isAskedFor?i.vetoed.push({...a,...w,recommended:!1}):i.standing.push({...a,...w})}return i};return async(l,u)=>{
for(let i=u;;){let a=await l(i);if(i===u&&(a.isCutShort||e.history.unread>0))return a;let g=await c(a,u),x=a.chosen.length>=i&&!a.isCutShort;if(s===void 0&&x&&g.standing.length<u&&g.vetoed.length>0){i=
u+2*g.vetoed.length;continue}r.hasFailed||=p.hasFailed;let{notes:w,...P}=await ke(a,g,s===void 0?u:1/0,e),{failures:E}=g,se=[...new Set(E)].join(" ");return E.length>0&&w.push(`${t.name} gave no secon\
d opinion on ${$(E.length,"proposal")}. ${se}`),p.steps>0&&w.push(`On second opinions, the model spent ${I(p)}.`),{...P,notes:w}}}}async function ke(t,{standing:e,vetoed:o,surplus:s},n,r){let d=[...e,
...o.slice(0,Math.max(0,n-e.length))],[p,m]=[[],[]];for(let c of o){let{candidate:l,proof:u,opinion:i,rank:a}=c;if(u.hits.length>0&&await U(l,u.fixes,r))continue;let[{id:g},x]=[l.rule,X(i)];p.push(`\`${g}\
\` is not recommended. ${x}`),d.includes(c)||m.push({id:g,reason:x,facts:a.explain()})}let h=s.map(({candidate:{rule:c}})=>({id:c.id,reason:`It holds, but ranks below the first ${n}.`}));return{...t,chosen:d,
rejected:[...m,...t.rejected],waiting:[...h,...t.waiting],notes:p}}export{st as openConsult};
