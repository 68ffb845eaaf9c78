import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as W,c as G}from"./shared-cli-decided.js";import{f as S,h as X,i as K}from"./shared-cli-command.js";import{a as At,b as It,c as q}from"./shared-bot-commands-narrow.js";import{b as Ot}from"./shared-github-merges.js";
import"./shared-upkeep-landings.js";import{d as bt}from"./shared-github-feeds.js";import"./shared-evidence-receivers.js";import"./shared-engine-tuning.js";import"./shared-learn-themes.js";import"./shared-learn-edit-index.js";
import"./shared-evidence-harm.js";import"./shared-learn-candidate.js";import"./shared-rule-written.js";import"./shared-evidence-security.js";import"./shared-mine-pitch.js";import"./shared-evidence-known.js";
import"./shared-evidence-today.js";import"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";import{f as Rt}from"./shared-evidence-focus.js";import"./shared-sources-agent-run-budget.js";import"./shared-mine-quote.js";
import"./shared-rule-known.js";import"./shared-history-change.js";import{V as vt}from"./shared-facts-anchor.js";import"./shared-model-choice.js";import"./shared-bot-branch.js";import{b as k,c as wt,
e as yt,f as xt,g as Pt,h as Nt}from"./shared-adr-append.js";import{c as gt}from"./shared-rule-edit.js";import"./shared-scan-fires.js";import"./shared-adr-restate.js";import"./shared-check-baselines.js";
import"./shared-baseline-write.js";import"./shared-github-failure.js";import"./shared-adr-location.js";import"./shared-adr-examples.js";import"./shared-adr-rule.js";import"./shared-adr-name.js";
import"./shared-files-attributes.js";import"./shared-adr-load.js";import"./shared-adr-content.js";import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";
import"./shared-lang-roles.js";import{c as M}from"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-picomatch-index.js";import"./shared-scan-fixtures.js";
import"./shared-github-text.js";import{d as C}from"./shared-cli-terminal.js";import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-log.js";import{b as Ft}from"./shared-files-cache.js";
import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";import"./shared-check-standing.js";import{a as ut}from"./shared-check-adrs.js";import"./shared-check-analyses.js";import{g as $t}from"./shared-check-base.js";
import"./shared-git-ancestry.js";import"./shared-git-diff.js";import{g as lt,j as ht}from"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{j as ct}from"./shared-lang-c-nodes.js";
import{c as F,e as dt,f as ft}from"./shared-check-project.js";import{e as L}from"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";
import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import{n as pt}from"./shared-engine-transform.js";import{e as rt,f as E,i as D,l as st}from"./shared-rule-read.js";import{c as ot,f as it}from"./shared-rule-rule.js";
import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";
import"./shared-scan-template.js";import{g as j,h as tt}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";
import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";
import"./shared-files-lines.js";import"./shared-lang-clauses.js";import{j as et,n as $,o as nt}from"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-folders.js";
import{f as T,i as Z}from"./shared-files-tree.js";import{a as mt}from"./shared-words.js";import"./shared-lang-node.js";import{c as at}from"./shared-lang-host.js";import"./shared-engine-engine.js";
import"./shared-lang-c-language.js";import"./shared-group.js";import{a as Y}from"./shared-once.js";import{a as N}from"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";
import{a as x,e as Q}from"./shared-failure.js";import"./shared-runtime.js";import{isDeepStrictEqual as Gt}from"node:util";var qt=12;function Tt(n,t,e,o){let r=[e[0],...e[0].ancestors()].filter(d=>e.every(f=>v(d,f))),m=d=>o.some(f=>v(d,f)),c=[...new Set(r.map(d=>St(d,e,m)))].map(d=>q(n,t,d)),h=c.filter(d=>Array.isArray(d)),
a=h.at(-1);if(!a)return c.at(-1)??[];let p=Y(()=>{let d=Bt(r.at(-1)??e[0]),f=r.map(l=>St(l,e,u=>m(u)||d(u)));return[...new Set(f)].map(l=>q(n,t,l.replace(/\n+/g,`
`))).filter(l=>Array.isArray(l))});return a.map(d=>{let f=({query:y})=>Gt(y,d.query),l=h.flat().find(f)??d;return[...l.fixtures.values()].some(y=>y.split(`
`).length>qt)&&p().flat().find(f)||l})}function Bt(n){let[t,e]=[n.text().split(`
`),n.range().start.line];return o=>{let{start:r,end:m}=o.range();return o.isNamed()&&t.slice(r.line-e,m.line-e+1).join(`
`).trim()===o.text().trim()}}function v(n,t){let[e,o]=[n.range(),t.range()];return e.start.index<=o.start.index&&o.end.index<=e.end.index}function St(n,t,e){let o=a=>t.some(p=>v(p,a))?[]:t.some(p=>v(a,
p))?a.children().flatMap(o):e(a)?[a]:[],{start:r}=n.range(),m=o(n).reduceRight((a,p)=>{let{start:d,end:f}=p.range();return a.slice(0,d.index-r.index)+a.slice(f.index-r.index)},n.text()),s=n.ancestors().
at(-1)??n,[c=""]=/^[ \t]*/.exec(s.text().split(`
`)[r.line-s.range().start.line]??"")??[];return`${m.split(/\r?\n/).filter(a=>a===""||a.trim()!=="").map(a=>a.startsWith(c)?a.slice(c.length):a).join(`
`).trim()}
`}async function Dt(n,t,e,{reprove:o,date:r}){if(ot(t))return{reason:`${t.id} is a project rule. Suppress the finding with a comment, or add its file to \`ignores\` in ${t.path}.`};let{repository:m,tree:s}=n,
c=t.path??et(t.id),[h=nt(t)]=await wt(s,t),a={rule:await k(s,c),tests:await k(s,h)},p=i=>rt(i,c).find(({id:g})=>g===t.id)??t,d=async({rule:i,tests:g})=>{let w=await Q(()=>o({rule:Rt(p(i)),tests:g,adrPath:""}));
return w instanceof x?{id:t.id,reason:w.message}:w},f=await T(s,e.path)??"",l=({path:i,line:g})=>i===e.path&&g===e.line,u=await Et(n,t),y=u.find(l)?.document,R=new Set(u.flatMap(({path:i,offset:g})=>i===
e.path?g:[])),b=i=>R.has(i.range().start.index),B=(await at(e.path,f)).flatMap(({root:i,dialect:g})=>g===y?.dialect?pt({path:e.path,source:f,root:i},y).map(({node:w})=>w).filter(b):[]),[H,...Lt]=B.filter(
i=>i.range().start.line+1===e.line);if(!H){let i=u.filter(({path:w})=>w===e.path).map(({line:w})=>w),g=i.length>0?`Its lines in that file: ${i.join(", ")}.`:"`linter-miner check` lists its findings.";
throw new x(`${t.id} reports nothing at ${e.path}:${e.line}. ${g}`)}let _=B.filter(i=>i.range().start.line+1!==e.line),O=Tt(t,await _t(n,t,_),[H,...Lt],_);if("reason"in O)return O;let z=[];for(let i of O){
if(i.function&&await Ht(n,t,i.function,e.path))continue;(await L([p(At(a,t,i).rule)]).scanText(e.path,f,ft(n,s))).findings.some(l)||z.push(i)}let P=await It(a,t,z,d);if("reason"in P)return P;let{sentence:J,
allowed:Mt,isProved:kt}=P,A=await xt(n,t,{date:r,title:`Narrow \`${t.id}\``,what:`\`${t.id}\` is narrowed. ${J}`,why:`It gave a false report in \`${e.path}\`, on code that is right as it stands.`,allowed:Mt}),
I=[{path:c,content:gt(P.texts.rule,t,A.path)},{path:h,content:P.texts.tests},A],U=await F(m,Z(s,I),[t.id]),Ct=new Set((await Et(U,t)).map(jt)),V=u.filter(i=>!Ct.has(jt(i))),Wt=await Ot(U,V.map(({path:i})=>i));
return I.push(...Wt.filter(({path:i})=>i===$(t))),{files:I,adr:A.path,sentence:J,isProved:kt,silenced:V.filter(i=>!l(i))}}async function Ht({tree:n},t,e,o){for(let r of(await n.paths()).filter(L([t]).
covers)){let[m,s=""]=[ct(r),await T(n,r)];if(r!==o&&m&&s.includes(e)&&vt(m,s).includes(e))return!0}return!1}var jt=({path:n,line:t,column:e})=>`${n}:${t}:${e}`;async function Et(n,t){let e=(await n.tree.
paths()).filter(o=>!n.isIgnored(o));return(await dt(n,e)).findings.filter(o=>o.rule===t.id)}async function _t(n,t,e){let[o,r]=[await st(n.tree),await Pt(n,t)];return t.documents.flatMap(m=>{let{id:s}=m,
c=o.filter(p=>p.id===s),{flagged:h}=Nt(r?.adr,m),a=h.length===0&&c.every(({invalid:p})=>p.length===0);return[...c,{id:s,valid:[],invalid:a?e.map(p=>p.text()):h}]})}var zt=10;async function Le(n){let t=await tt(await N(n.repo)),e=await E(t),o=await ut({tree:t,config:await M(t)},e),r=await Promise.all(e.map(async c=>({id:c.id,severity:it(c),adr:o.get(c.id)??null,baselined:lt(
await ht(t,c.id,$(c)))})));if(n.json)return X({rules:r});let m=Math.max(...r.map(({id:c})=>c.length)),s=r.map(({id:c,severity:h,adr:a,baselined:p})=>`${c.padEnd(m)}  ${h.padEnd(7)} ${String(p).padStart(
5)} baselined  ${a??"no ADR"}`);S(C(s.join(`
`)||'No rules are installed. "linter-miner mine" proposes some.'))}async function Me(n,t,e,o){let[,r,m]=/^(.+?):(\d+)(?::\d+)?:?$/.exec(t)??[];if(!r)throw new x(`"${t}" names no line. Give the finding\
 as PATH:LINE, as check prints it.`);let s=await N(e.repo),c=await F(s,j(s),[n]),h={path:$t(s.root,r,[e.repo,".",s.root]),line:Number(m)},{reprove:a}=bt(s,{log:o,cache:Ft(s.gitDir,e,o)}),p=await Dt(c,
D(c.rules,n),h,{reprove:a,date:W()});if(o.progress(""),"reason"in p)return S(C(`Nothing was changed. ${p.reason}`)),K(!1);let{sentence:d,silenced:f,isProved:l}=p;l||o.warn("The rule does not pass `pro\
ve`, so the exception was tried on its fixtures and not on history.");let u=f.slice(0,zt).map(({path:R,line:b})=>`  ${R}:${b}`),y=`That also covers ${mt(f.length,"other finding")}${u.length<f.length?"\
, such as":""}:`;G(s.root,p,[d,...u.length>0?[y,...u]:[]])}async function ke(n,t){let e=t.reason.trim();if(!e)throw new x("--reason is empty. Say why the rule is no longer wanted: its ADR keeps that.");
let o=await N(t.repo),r=j(o),m=D(await E(r),n),s=await yt({tree:r,config:await M(r)},m,e,W());G(o.root,s,[`${m.id} is retired.`])}export{Me as allow,Le as listRules,ke as retire};
