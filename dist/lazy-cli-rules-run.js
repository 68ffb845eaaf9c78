import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as C,c as W}from"./shared-cli-decided.js";import{f as I,h as U,i as V}from"./shared-cli-command.js";import{a as bt,b as At,c as k}from"./shared-bot-commands-narrow.js";import{b as Rt}from"./shared-github-merges.js";
import"./shared-upkeep-landings.js";import{d as vt}from"./shared-github-feeds.js";import"./shared-evidence-receivers.js";import"./shared-engine-tuning.js";import"./shared-learn-themes.js";import"./shared-learn-edit-index.js";
import"./shared-evidence-harm.js";import"./shared-learn-candidate.js";import"./shared-rule-written.js";import"./shared-evidence-security.js";import"./shared-mine-pitch.js";import"./shared-evidence-known.js";
import"./shared-evidence-today.js";import"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";import{f as Ft}from"./shared-evidence-focus.js";import"./shared-sources-agent-run-budget.js";import"./shared-mine-quote.js";
import"./shared-rule-known.js";import"./shared-history-change.js";import"./shared-facts-anchor.js";import"./shared-model-choice.js";import"./shared-bot-branch.js";import{b as L,c as gt,e as wt,
f as yt,g as xt,h as Nt}from"./shared-adr-append.js";import{c as ut}from"./shared-rule-edit.js";import"./shared-scan-fires.js";import"./shared-adr-restate.js";import"./shared-check-baselines.js";
import"./shared-baseline-write.js";import"./shared-github-failure.js";import"./shared-adr-location.js";import"./shared-adr-examples.js";import"./shared-adr-rule.js";import"./shared-adr-name.js";
import"./shared-files-attributes.js";import"./shared-adr-load.js";import"./shared-adr-content.js";import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";
import"./shared-lang-roles.js";import{c as D}from"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-picomatch-index.js";import"./shared-scan-fixtures.js";
import"./shared-github-text.js";import{d as M}from"./shared-cli-terminal.js";import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-log.js";import{b as $t}from"./shared-files-cache.js";
import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";import"./shared-check-standing.js";import{a as ht}from"./shared-check-adrs.js";import"./shared-check-analyses.js";import{g as Pt}from"./shared-check-base.js";
import"./shared-git-ancestry.js";import"./shared-git-diff.js";import{g as lt,j as ft}from"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-lang-c-nodes.js";
import{c as F,e as mt,f as dt}from"./shared-check-project.js";import{e as pt}from"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";
import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import{n as at}from"./shared-engine-transform.js";import{e as it,f as j,i as E,l as rt}from"./shared-rule-read.js";import{c as nt,f as ot}from"./shared-rule-rule.js";
import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";
import"./shared-scan-template.js";import{g as T,h as Z}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";
import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";
import"./shared-files-lines.js";import"./shared-lang-clauses.js";import{j as tt,n as $,o as et}from"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-folders.js";
import{f as Q,i as Y}from"./shared-files-tree.js";import{a as ct}from"./shared-words.js";import"./shared-lang-node.js";import{c as st}from"./shared-lang-host.js";import"./shared-engine-engine.js";
import"./shared-lang-c-language.js";import"./shared-group.js";import{a as K}from"./shared-once.js";import{a as P}from"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";
import{a as x,e as X}from"./shared-failure.js";import"./shared-runtime.js";import{isDeepStrictEqual as Wt}from"node:util";var kt=12;function St(n,t,e,o){let p=[e[0],...e[0].ancestors()].filter(m=>e.every(l=>v(m,l))),d=m=>o.some(l=>v(m,l)),a=[...new Set(p.map(m=>Ot(m,e,d)))].map(m=>k(n,t,m)),h=a.filter(m=>Array.isArray(m)),
r=h.at(-1);if(!r)return a.at(-1)??[];let c=K(()=>{let m=Gt(p.at(-1)??e[0]),l=p.map(f=>Ot(f,e,u=>d(u)||m(u)));return[...new Set(l)].map(f=>k(n,t,f.replace(/\n+/g,`
`))).filter(f=>Array.isArray(f))});return r.map(m=>{let l=({query:y})=>Wt(y,m.query),f=h.flat().find(l)??m;return[...f.fixtures.values()].some(y=>y.split(`
`).length>kt)&&c().flat().find(l)||f})}function Gt(n){let[t,e]=[n.text().split(`
`),n.range().start.line];return o=>{let{start:p,end:d}=o.range();return o.isNamed()&&t.slice(p.line-e,d.line-e+1).join(`
`).trim()===o.text().trim()}}function v(n,t){let[e,o]=[n.range(),t.range()];return e.start.index<=o.start.index&&o.end.index<=e.end.index}function Ot(n,t,e){let o=r=>t.some(c=>v(c,r))?[]:t.some(c=>v(r,
c))?r.children().flatMap(o):e(r)?[r]:[],{start:p}=n.range(),d=o(n).reduceRight((r,c)=>{let{start:m,end:l}=c.range();return r.slice(0,m.index-p.index)+r.slice(l.index-p.index)},n.text()),s=n.ancestors().
at(-1)??n,[a=""]=/^[ \t]*/.exec(s.text().split(`
`)[p.line-s.range().start.line]??"")??[];return`${d.split(/\r?\n/).filter(r=>r===""||r.trim()!=="").map(r=>r.startsWith(a)?r.slice(a.length):r).join(`
`).trim()}
`}async function jt(n,t,e,{reprove:o,date:p}){if(nt(t))return{reason:`${t.id} is a project rule. Suppress the finding with a comment, or add its file to \`ignores\` in ${t.path}.`};let{repository:d,tree:s}=n,
a=t.path??tt(t.id),[h=et(t)]=await gt(s,t),r={rule:await L(s,a),tests:await L(s,h)},c=i=>it(i,a).find(({id:g})=>g===t.id)??t,m=async({rule:i,tests:g})=>{let w=await X(()=>o({rule:Ft(c(i)),tests:g,adrPath:""}));
return w instanceof x?{id:t.id,reason:w.message}:w},l=await Q(s,e.path)??"",f=({path:i,line:g})=>i===e.path&&g===e.line,u=await Tt(n,t),y=u.find(f)?.document,R=new Set(u.flatMap(({path:i,offset:g})=>i===
e.path?g:[])),b=i=>R.has(i.range().start.index),G=(await st(e.path,l)).flatMap(({root:i,dialect:g})=>g===y?.dialect?at({path:e.path,source:l,root:i},y).map(({node:w})=>w).filter(b):[]),[q,...Et]=G.filter(
i=>i.range().start.line+1===e.line);if(!q){let i=u.filter(({path:w})=>w===e.path).map(({line:w})=>w),g=i.length>0?`Its lines in that file: ${i.join(", ")}.`:"`linter-miner check` lists its findings.";
throw new x(`${t.id} reports nothing at ${e.path}:${e.line}. ${g}`)}let B=G.filter(i=>i.range().start.line+1!==e.line),A=St(t,await qt(n,t,B),[q,...Et],B);if("reason"in A)return A;let H=[];for(let i of A)
(await pt([c(bt(r,t,i).rule)]).scanText(e.path,l,dt(n,s))).findings.some(f)||H.push(i);let N=await At(r,t,H,m);if("reason"in N)return N;let{sentence:_,allowed:Dt,isProved:Lt}=N,O=await yt(n,t,{date:p,
title:`Narrow \`${t.id}\``,what:`\`${t.id}\` is narrowed. ${_}`,why:`It gave a false report in \`${e.path}\`, on code that is right as it stands.`,allowed:Dt}),S=[{path:a,content:ut(N.texts.rule,t,O.path)},
{path:h,content:N.texts.tests},O],z=await F(d,Y(s,S),[t.id]),Mt=new Set((await Tt(z,t)).map(It)),J=u.filter(i=>!Mt.has(It(i))),Ct=await Rt(z,J.map(({path:i})=>i));return S.push(...Ct.filter(({path:i})=>i===
$(t))),{files:S,adr:O.path,sentence:_,isProved:Lt,silenced:J.filter(i=>!f(i))}}var It=({path:n,line:t,column:e})=>`${n}:${t}:${e}`;async function Tt(n,t){let e=(await n.tree.paths()).filter(o=>!n.isIgnored(
o));return(await mt(n,e)).findings.filter(o=>o.rule===t.id)}async function qt(n,t,e){let[o,p]=[await rt(n.tree),await xt(n,t)];return t.documents.flatMap(d=>{let{id:s}=d,a=o.filter(c=>c.id===s),{flagged:h}=Nt(
p?.adr,d),r=h.length===0&&a.every(({invalid:c})=>c.length===0);return[...a,{id:s,valid:[],invalid:r?e.map(c=>c.text()):h}]})}var Bt=10;async function Ie(n){let t=await Z(await P(n.repo)),e=await j(t),o=await ht({tree:t,config:await D(t)},e),p=await Promise.all(e.map(async a=>({id:a.id,severity:ot(a),adr:o.get(a.id)??null,baselined:lt(
await ft(t,a.id,$(a)))})));if(n.json)return U({rules:p});let d=Math.max(...p.map(({id:a})=>a.length)),s=p.map(({id:a,severity:h,adr:r,baselined:c})=>`${a.padEnd(d)}  ${h.padEnd(7)} ${String(c).padStart(
5)} baselined  ${r??"no ADR"}`);I(M(s.join(`
`)||'No rules are installed. "linter-miner mine" proposes some.'))}async function Te(n,t,e,o){let[,p,d]=/^(.+?):(\d+)(?::\d+)?:?$/.exec(t)??[];if(!p)throw new x(`"${t}" names no line. Give the finding\
 as PATH:LINE, as check prints it.`);let s=await P(e.repo),a=await F(s,T(s),[n]),h={path:Pt(s.root,p,[e.repo,".",s.root]),line:Number(d)},{reprove:r}=vt(s,{log:o,cache:$t(s.gitDir,e,o)}),c=await jt(a,
E(a.rules,n),h,{reprove:r,date:C()});if(o.progress(""),"reason"in c)return I(M(`Nothing was changed. ${c.reason}`)),V(!1);let{sentence:m,silenced:l,isProved:f}=c;f||o.warn("The rule does not pass `pro\
ve`, so the exception was tried on its fixtures and not on history.");let u=l.slice(0,Bt).map(({path:R,line:b})=>`  ${R}:${b}`),y=`That also covers ${ct(l.length,"other finding")}${u.length<l.length?"\
, such as":""}:`;W(s.root,c,[m,...u.length>0?[y,...u]:[]])}async function je(n,t){let e=t.reason.trim();if(!e)throw new x("--reason is empty. Say why the rule is no longer wanted: its ADR keeps that.");
let o=await P(t.repo),p=T(o),d=E(await j(p),n),s=await wt({tree:p,config:await D(p)},d,e,C());W(o.root,s,[`${d.id} is retired.`])}export{Te as allow,Ie as listRules,je as retire};
