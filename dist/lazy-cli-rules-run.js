import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as W,b as k}from"./shared-cli-decided.js";import{f as S,h as K,i as Q}from"./shared-cli-command.js";import{a as vt,b as Rt,c as At}from"./shared-bot-commands-narrow.js";import{d as Ft}from"./shared-github-feeds.js";
import"./shared-evidence-receivers.js";import"./shared-evidence-security.js";import"./shared-mine-pitch.js";import{b as Nt}from"./shared-github-merges.js";import"./shared-upkeep-landings.js";import"./shared-evidence-snapshot.js";
import"./shared-mine-quote.js";import"./shared-history-change.js";import"./shared-history-text.js";import"./shared-model-choice.js";import"./shared-learn-themes.js";import"./shared-evidence-harm.js";
import"./shared-learn-edit-index.js";import"./shared-evidence-known.js";import"./shared-evidence-today.js";import"./shared-sources-agent-run-budget.js";import"./shared-rule-known.js";import"./shared-learn-candidate.js";
import"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";import"./shared-rule-written.js";import{f as $t}from"./shared-evidence-focus.js";import"./shared-history-intent.js";import"./shared-facts-anchor.js";
import"./shared-bot-branch.js";import{b as C,c as wt,e as gt,f as yt,g as xt,h as Pt}from"./shared-adr-append.js";import{c as ut}from"./shared-rule-edit.js";import"./shared-scan-fires.js";
import"./shared-adr-restate.js";import"./shared-check-baselines.js";import"./shared-baseline-write.js";import"./shared-adr-location.js";import"./shared-adr-examples.js";import"./shared-adr-rule.js";
import"./shared-adr-name.js";import"./shared-files-attributes.js";import"./shared-adr-load.js";import"./shared-adr-content.js";import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";
import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-github-failure.js";import"./shared-lang-roles.js";import"./shared-picomatch-index.js";import"./shared-scan-fixtures.js";import"./shared-github-text.js";
import{d as M}from"./shared-cli-terminal.js";import"./shared-engine-errors.js";import{b as ht}from"./shared-files-cache.js";import"./shared-lang-c-nodes.js";import"./shared-diff-libesm-convert-dmp.js";import"./shared-check-standing.js";
import{a as tt}from"./shared-check-adrs.js";import"./shared-check-analyses.js";import{g as lt}from"./shared-check-base.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import{
g as Z,j as ot}from"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{c as N,e as dt,f as ft}from"./shared-check-project.js";import{d as pt}from"./shared-engine-files.js";
import"./shared-check-gaps.js";import{q as at}from"./shared-engine-transform.js";import{c as j}from"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-scan-finding.js";
import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-facts-imports.js";import"./shared-types-store.js";import{h as mt,i as D,k as E,n as ct}from"./shared-files-memo.js";
import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-rule-documents.js";import{i as et,m as F,n as nt}from"./shared-rule-paths.js";import{g as T,h as Y}from"./shared-git-trees.js";import"./shared-git-blobs.js";
import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-rule-analysis.js";import"./shared-files-folders.js";import"./shared-lang-node.js";import"./shared-scan-suppressions.js";
import"./shared-rule-coverage.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-scan-places.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";
import"./shared-lang-clauses.js";import{c as st}from"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-scan-replacement.js";import{c as it,f as rt}from"./shared-rule-rule.js";
import{a as _}from"./shared-words.js";import"./shared-files-lines.js";import{f as U,i as X}from"./shared-files-tree.js";import"./shared-lang-c-language.js";import"./shared-group.js";
import"./shared-once.js";import{a as $}from"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as w,e as V}from"./shared-failure.js";
import"./shared-runtime.js";import{isDeepStrictEqual as Ct}from"node:util";function bt(o,t,e,a){let m=[e[0],...e[0].ancestors()].filter(n=>e.every(s=>v(n,s))),r=[...new Set(m.map(n=>Wt(n,e,a)))].map(n=>At(o,t,n)),p=r.filter(n=>Array.isArray(n)),d=p.at(-1);return d?d.map(n=>p.
flat().find(({query:s})=>Ct(s,n.query))??n):r.at(-1)??[]}function v(o,t){let[e,a]=[o.range(),t.range()];return e.start.index<=a.start.index&&a.end.index<=e.end.index}function Wt(o,t,e){let a=n=>!e.some(
s=>v(n,s))||t.some(s=>v(s,n))?[]:t.some(s=>v(n,s))?n.children().flatMap(a):[n],{start:m}=o.range(),c=a(o).reduceRight((n,s)=>{let{start:g,end:l}=s.range();return n.slice(0,g.index-m.index)+n.slice(l.index-
m.index)},o.text()),r=o.ancestors().at(-1)??o,[p=""]=/^[ \t]*/.exec(r.text().split(`
`)[m.line-r.range().start.line]??"")??[];return`${c.split(/\r?\n/).filter(n=>n===""||n.trim()!=="").map(n=>n.startsWith(p)?n.slice(p.length):n).join(`
`).trim()}
`}async function St(o,t,e,{reprove:a,date:m}){if(it(t))return{reason:`${t.id} is a project rule. Suppress the finding with a comment, or add its file to \`ignores\` in ${t.path}.`};let{repository:c,tree:r}=o,
p=t.path??et(t.id),[d=nt(t)]=await wt(r,t),n={rule:await C(r,p),tests:await C(r,d)},s=i=>mt(i,p).find(({id:f})=>f===t.id)??t,g=async({rule:i,tests:f})=>{let h=await V(()=>a({rule:$t(s(i)),tests:f,adrPath:""}));
return h instanceof w?{id:t.id,reason:h.message}:h},l=await U(r,e.path)??"",y=({path:i,line:f})=>i===e.path&&f===e.line,u=await It(o,t),P=u.find(y)?.document,R=new Set(u.flatMap(({path:i,offset:f})=>i===
e.path?f:[])),A=i=>R.has(i.range().start.index),L=(await st(e.path,l)).flatMap(({root:i,dialect:f})=>f===P?.dialect?at({path:e.path,source:l,root:i},P).map(({node:h})=>h).filter(A):[]),[q,...Tt]=L.filter(
i=>i.range().start.line+1===e.line);if(!q){let i=u.filter(({path:h})=>h===e.path).map(({line:h})=>h),f=i.length>0?`Its lines in that file: ${i.join(", ")}.`:"`linter-miner check` lists its findings.";
throw new w(`${t.id} reports nothing at ${e.path}:${e.line}. ${f}`)}let B=L.filter(i=>i.range().start.line+1!==e.line),b=bt(t,await kt(o,t,B),[q,...Tt],B);if("reason"in b)return b;let G=[];for(let i of b)
(await pt([s(vt(n,t,i).rule)]).scanText(e.path,l,ft(o,r))).findings.some(y)||G.push(i);let x=await Rt(n,t,G,g);if("reason"in x)return x;let{sentence:H,allowed:jt,isProved:Dt}=x,O=await yt(o,t,{date:m,
title:`Narrow \`${t.id}\``,what:`\`${t.id}\` is narrowed. ${H}`,why:`It gave a false report in \`${e.path}\`, on code that is right as it stands.`,allowed:jt}),I=[{path:p,content:ut(x.texts.rule,t,O.path)},
{path:d,content:x.texts.tests},O],z=await N(c,X(r,I),[t.id]),Et=new Set((await It(z,t)).map(Ot)),J=u.filter(i=>!Et.has(Ot(i))),Mt=await Nt(z,J.map(({path:i})=>i));return I.push(...Mt.filter(({path:i})=>i===
F(t))),{files:I,adr:O.path,sentence:H,isProved:Dt,silenced:J.filter(i=>!y(i))}}var Ot=({path:o,line:t,column:e})=>`${o}:${t}:${e}`;async function It(o,t){let e=(await o.tree.paths()).filter(a=>!o.isIgnored(
a));return(await dt(o,e)).findings.filter(a=>a.rule===t.id)}async function kt(o,t,e){let[a,m]=[await ct(o.tree),await xt(o,t)];return t.documents.flatMap(c=>{let{id:r}=c,p=a.filter(s=>s.id===r),{flagged:d}=Pt(
m?.adr,c),n=d.length===0&&p.every(({invalid:s})=>s.length===0);return[...p,{id:r,valid:[],invalid:n?e.map(s=>s.text()):d}]})}var Lt=10;async function Ae(o){let t=await Y(await $(o.repo)),e=await D(t),a=await tt({tree:t,config:await j(t)},e),m=await Promise.all(e.map(async p=>({id:p.id,severity:rt(p),adr:a.get(p.id)??null,baselined:Z(
await ot(t,p.id,F(p)))})));if(o.json)return K({rules:m});let c=Math.max(...m.map(({id:p})=>p.length)),r=m.map(({id:p,severity:d,adr:n,baselined:s})=>`${p.padEnd(c)}  ${d.padEnd(7)} ${String(s).padStart(
5)} baselined  ${n??"no ADR"}`);S(M(r.join(`
`)||'No rules are installed. "linter-miner mine" proposes some.'))}async function be(o,t,e,a){let[,m,c]=/^(.+?):(\d+)(?::\d+)?:?$/.exec(t)??[];if(!m)throw new w(`"${t}" names no line. Give the finding\
 as PATH:LINE, as check prints it.`);let r=await $(e.repo),p=await N(r,T(r),[o]),d={path:lt(r.root,m,[e.repo,".",r.root]),line:Number(c)},{reprove:n}=Ft(r,{log:a,cache:ht(r.gitDir,e,a)}),s=await St(p,
E(p.rules,o),d,{reprove:n,date:W()});if(a.progress(""),"reason"in s)return S(M(`Nothing was changed. ${s.reason}`)),Q(!1);let{sentence:g,silenced:l,isProved:y}=s;y||a.warn("The rule does not pass `pro\
ve`, so the exception was tried on its fixtures and not on history.");let u=l.slice(0,Lt).map(({path:R,line:A})=>`  ${R}:${A}`),P=`That also covers ${_(l.length,"other finding")}${u.length<l.length?",\
 such as":""}:`;k(r.root,s,[g,...u.length>0?[P,...u]:[]])}async function Oe(o,t){let e=t.reason.trim();if(!e)throw new w("--reason is empty. Say why the rule is no longer wanted: its ADR keeps that.");
let a=await $(t.repo),m=T(a),c=E(await D(m),o),r=await gt({tree:m,config:await j(m)},c,e,W());k(a.root,r,[`${c.id} is retired.`])}export{be as allow,Ae as listRules,Oe as retire};
