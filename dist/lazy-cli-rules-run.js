import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as v,d as G,e as H}from"./shared-cli-command.js";import{a as xt,b as $t,c as Pt}from"./shared-bot-commands-narrow.js";import{b as M,c as ft,e as ht,f as ut,g as wt,h as gt,k as yt}from"./shared-adr-append.js";
import"./shared-upkeep-landings.js";import{d as lt}from"./shared-github-feeds.js";import"./shared-mine-quote.js";import"./shared-rule-draft.js";import"./shared-evidence-snapshot.js";import"./shared-history-text.js";
import"./shared-model-choice.js";import"./shared-learn-themes.js";import"./shared-evidence-harm.js";import"./shared-rule-written.js";import"./shared-learn-candidate.js";import{c as dt}from"./shared-rule-edit.js";
import"./shared-evidence-security.js";import"./shared-mine-pitch.js";import"./shared-evidence-known.js";import"./shared-rule-known.js";import"./shared-evidence-today.js";import"./shared-evidence-accounts.js";
import"./shared-evidence-outcome.js";import{f as ct}from"./shared-evidence-focus.js";import"./shared-files-memo.js";import"./shared-history-commit.js";import"./shared-facts-anchor.js";import"./shared-sources-agent-run-budget.js";
import"./shared-bot-branch.js";import{b as mt}from"./shared-files-cache.js";import"./shared-check-baselines.js";import"./shared-baseline-write.js";import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";
import"./shared-lang-go-names.js";import"./shared-lang-clauses.js";import"./shared-adr-restate.js";import"./shared-adr-location.js";import"./shared-adr-examples.js";import"./shared-adr-name.js";
import"./shared-adr-rule.js";import"./shared-files-attributes.js";import{b as pt}from"./shared-gate-attempt.js";import"./shared-lang-roles.js";import"./shared-adr-load.js";import"./shared-adr-content.js";
import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-github-failure.js";import"./shared-scan-fixtures.js";import"./shared-check-standing.js";
import{a as Q}from"./shared-check-adrs.js";import{d as at}from"./shared-check-base.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import{c as R,e as st}from"./shared-check-project.js";
import{f as V,i as Z}from"./shared-baseline-baseline.js";import{c as nt}from"./shared-engine-files.js";import{e as tt}from"./shared-scan-comments.js";import"./shared-scan-source.js";import"./shared-check-gaps.js";
import"./shared-engine-transform.js";import{f as it,g as j,h as E,k as rt}from"./shared-rule-read.js";import"./shared-rule-coverage.js";import"./shared-rule-glob.js";import"./shared-facts-bindings.js";
import"./shared-facts-imports.js";import{c as et}from"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{c as T}from"./shared-config-adr.js";
import{g as U,h as X,i as Y}from"./shared-rule-paths.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-github-text.js";
import{d as A}from"./shared-cli-terminal.js";import{d as ot}from"./shared-rule-rule.js";import"./shared-scan-replacement.js";import"./shared-files-lines.js";import"./shared-group.js";import"./shared-lang-go-language.js";
import{a as B}from"./shared-words.js";import{e as _,h as K}from"./shared-files-tree.js";import{f as S,g as J}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-once.js";
import{a as N}from"./shared-git-repository.js";import"./shared-git-environment.js";import{b as z}from"./shared-files-inside.js";import{a as w}from"./shared-failure.js";import"./shared-picomatch-index.js";
import"./shared-runtime.js";import{isDeepStrictEqual as jt}from"node:util";function Ft(o,t,e,r){let m=[e[0],...e[0].ancestors()].filter(n=>e.every(s=>D(n,s))),i=[...new Set(m.map(n=>Et(n,e,r)))].map(n=>Pt(o,t,n)),p=i.filter(n=>Array.isArray(n)),d=p.at(-1);return d?d.map(n=>p.
flat().find(({query:s})=>jt(s,n.query))??n):i.at(-1)??[]}function D(o,t){let[e,r]=[o.range(),t.range()];return e.start.index<=r.start.index&&r.end.index<=e.end.index}function Et(o,t,e){let r=n=>!e.some(
s=>D(n,s))||t.some(s=>D(s,n))?[]:t.some(s=>D(n,s))?n.children().flatMap(r):[n],{start:m}=o.range(),c=r(o).reduceRight((n,s)=>{let{start:g,end:f}=s.range();return n.slice(0,g.index-m.index)+n.slice(f.index-
m.index)},o.text()),i=o.ancestors().at(-1)??o,[p=""]=/^[ \t]*/.exec(i.text().split(`
`)[m.line-i.range().start.line]??"")??[];return`${c.split(/\r?\n/).filter(n=>n===""||n.trim()!=="").map(n=>n.startsWith(p)?n.slice(p.length):n).join(`
`).trim()}
`}async function Rt(o,t,e,{reprove:r,date:m}){let{repository:c,tree:i}=o,p=t.path??U(t.id),[d=X(t.id)]=await ft(i,t),n={rule:await M(i,p),tests:await M(i,d)},s=a=>it(a,p).find(({id:l})=>l===t.id)??t,g=async({
rule:a,tests:l})=>{let h=await pt(()=>r({rule:ct(s(a)),tests:l,adrPath:""}));return h instanceof w?{id:t.id,reason:h.message}:h},f=await _(i,e.path)??"",y=({path:a,line:l})=>a===e.path&&l===e.line,u=await Nt(
o,t),$=u.find(y)?.document,P=(await et(e.path,f)).flatMap(({root:a,dialect:l})=>l===$?.dialect?tt({path:e.path,source:f,root:a},$).map(({node:h})=>h):[]),[F,...bt]=P.filter(a=>a.range().start.line+1===
e.line);if(!F){let a=u.filter(({path:h})=>h===e.path).map(({line:h})=>h),l=a.length>0?`Its lines in that file: ${a.join(", ")}.`:"`linter-miner check` lists its findings.";throw new w(`${t.id} reports\
 nothing at ${e.path}:${e.line}. ${l}`)}let W=P.filter(a=>a.range().start.line+1!==e.line),b=Ft(t,await Mt(o,t,W),[F,...bt],W);if("reason"in b)return b;let k=[];for(let a of b)(await nt([s(xt(n,t,a).rule)]).
scanText(e.path,f)).findings.some(y)||k.push(a);let x=await $t(n,t,k,g);if("reason"in x)return x;let{sentence:C,allowed:Ot,isProved:It}=x,O=await ut(o,t,{date:m,title:`Narrow \`${t.id}\``,what:`\`${t.
id}\` is narrowed. ${C}`,why:`It gave a false report in \`${e.path}\`, on code that is right as it stands.`,allowed:Ot}),I=[{path:p,content:dt(x.texts.rule,t,O.path)},{path:d,content:x.texts.tests},O],
L=await R(c,K(i,I),[t.id]),St=new Set((await Nt(L,t)).map(vt)),q=u.filter(a=>!St.has(vt(a))),Tt=await yt(L,q.map(({path:a})=>a));return I.push(...Tt.filter(({path:a})=>a===Y(t.id))),{files:I,adr:O.path,
sentence:C,isProved:It,silenced:q.filter(a=>!y(a))}}var vt=({path:o,line:t,column:e})=>`${o}:${t}:${e}`;async function Nt(o,t){let e=(await o.tree.paths()).filter(r=>!o.isIgnored(r));return(await st(o,
e)).findings.filter(r=>r.rule===t.id)}async function Mt(o,t,e){let[r,m]=[await rt(o.tree),await wt(o,t)];return t.documents.flatMap(({id:c,dialect:i})=>{let p=r.filter(s=>s.id===c),{flagged:d}=gt(m?.adr,
i),n=d.length===0&&p.every(({invalid:s})=>s.length===0);return[...p,{id:c,valid:[],invalid:n?e.map(s=>s.text()):d}]})}var Wt=10;async function Fe(o){let t=await J(await N(o.repo)),e=await j(t),r=await Q({tree:t,config:await T(t)},e),m=await Promise.all(e.map(async p=>({id:p.id,severity:ot(p),adr:r.get(p.id)??null,baselined:V(
await Z(t,p.id))})));if(o.json)return G({rules:m});let c=Math.max(...m.map(({id:p})=>p.length)),i=m.map(({id:p,severity:d,adr:n,baselined:s})=>`${p.padEnd(c)}  ${d.padEnd(7)} ${String(s).padStart(5)} \
baselined  ${n??"no ADR"}`);v(A(i.join(`
`)||'No rules are installed. "linter-miner mine" proposes some.'))}async function ve(o,t,e,r){let[,m,c]=/^(.+?):(\d+)(?::\d+)?:?$/.exec(t)??[];if(!m)throw new w(`"${t}" names no line. Give the finding\
 as PATH:LINE, as check prints it.`);let i=await N(e.repo),p=await R(i,S(i),[o]),d={path:at(i.root,m,[e.repo,".",i.root]),line:Number(c)},{reprove:n}=lt(i,{log:r,cache:mt(i.gitDir,e,r)}),s=await Rt(p,
E(p.rules,o),d,{reprove:n,date:At()});if(r.progress(""),"reason"in s)return v(A(`Nothing was changed. ${s.reason}`)),H(!1);let{sentence:g,silenced:f,isProved:y}=s;y||r.warn("The rule does not pass `pr\
ove`, so the exception was tried on its fixtures and not on history.");let u=f.slice(0,Wt).map(({path:P,line:F})=>`  ${P}:${F}`),$=`That also covers ${B(f.length,"other finding")}${u.length<f.length?"\
, such as":""}:`;Dt(i.root,s,[g,...u.length>0?[$,...u]:[]])}async function Ne(o,t){let e=t.reason.trim();if(!e)throw new w("--reason is empty. Say why the rule is no longer wanted: its ADR keeps that.");
let r=await N(t.repo),m=S(r),c=E(await j(m),o),i=await ht({tree:m,config:await T(m)},c,e,At());Dt(r.root,i,[`${c.id} is retired.`])}var At=()=>new Date().toISOString().slice(0,10);function Dt(o,{files:t,
adr:e},r){z(o,t.flatMap(({path:c,content:i})=>i===null?[]:{path:c,content:i}),t.flatMap(({path:c,content:i})=>i===null?c:[]));let m=t.map(({path:c,content:i})=>`${i===null?"Removed":"Wrote"} ${c}.`);v(
A([...r,...m,"Link the ADR in the pull request with this line:",`ADR: ${e}`].join(`
`)))}export{ve as allow,Fe as listRules,Ne as retire};
