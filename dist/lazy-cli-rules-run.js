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
import{a as x,e as Q}from"./shared-failure.js";import"./shared-runtime.js";import{isDeepStrictEqual as Gt}from"node:util";var qt=12;function Tt(n,t,e,o){let c=[e[0],...e[0].ancestors()].filter(d=>e.every(f=>v(d,f))),m=d=>o.some(f=>v(d,f)),i=[...new Set(c.map(d=>St(d,e,m)))].map(d=>q(n,t,d)),l=i.filter(d=>Array.isArray(d)),
a=l.at(-1);if(!a)return i.at(-1)??[];let p=Y(()=>{let d=Bt(c.at(-1)??e[0]),f=c.map(h=>St(h,e,u=>m(u)||d(u)));return[...new Set(f)].map(h=>q(n,t,h.replace(/\n+/g,`
`))).filter(h=>Array.isArray(h))});return a.map(d=>{let f=({query:y})=>Gt(y,d.query),h=l.flat().find(f)??d;return[...h.fixtures.values()].some(y=>y.split(`
`).length>qt)&&p().flat().find(f)||h})}function Bt(n){let[t,e]=[n.text().split(`
`),n.range().start.line];return o=>{let{start:c,end:m}=o.range();return o.isNamed()&&t.slice(c.line-e,m.line-e+1).join(`
`).trim()===o.text().trim()}}function v(n,t){let[e,o]=[n.range(),t.range()];return e.start.index<=o.start.index&&o.end.index<=e.end.index}function St(n,t,e){let o=a=>t.some(p=>v(p,a))?[]:t.some(p=>v(a,
p))?a.children().flatMap(o):e(a)?[a]:[],{start:c}=n.range(),m=o(n).reduceRight((a,p)=>{let{start:d,end:f}=p.range();return a.slice(0,d.index-c.index)+a.slice(f.index-c.index)},n.text()),s=n.ancestors().
at(-1)??n,[i=""]=/^[ \t]*/.exec(s.text().split(`
`)[c.line-s.range().start.line]??"")??[];return`${m.split(/\r?\n/).filter(a=>a===""||a.trim()!=="").map(a=>a.startsWith(i)?a.slice(i.length):a).join(`
`).trim()}
`}async function Dt(n,t,e,{reprove:o,date:c}){if(ot(t))return{reason:`${t.id} is a project rule. Suppress the finding with a comment, or add its file to \`ignores\` in ${t.path}.`};let{repository:m,tree:s}=n,
i=t.path??et(t.id),[l=nt(t)]=await wt(s,t),a={rule:await k(s,i),tests:await k(s,l)},p=r=>rt(r,i).find(({id:g})=>g===t.id)??t,d=async({rule:r,tests:g})=>{let w=await Q(()=>o({rule:Rt(p(r)),tests:g,adrPath:""}));
return w instanceof x?{id:t.id,reason:w.message}:w},f=await T(s,e.path)??"",h=({path:r,line:g})=>r===e.path&&g===e.line,u=await Et(n,t),y=u.find(h)?.document,R=new Set(u.flatMap(({path:r,offset:g})=>r===
e.path?g:[])),b=r=>R.has(r.range().start.index),B=(await at(e.path,f)).flatMap(({root:r,dialect:g})=>g===y?.dialect?pt({path:e.path,source:f,root:r},y).map(({node:w})=>w).filter(b):[]),[H,...Lt]=B.filter(
r=>r.range().start.line+1===e.line);if(!H){let r=u.filter(({path:w})=>w===e.path).map(({line:w})=>w),g=r.length>0?`Its lines in that file: ${r.join(", ")}.`:"`linter-miner check` lists its findings.";
throw new x(`${t.id} reports nothing at ${e.path}:${e.line}. ${g}`)}let _=B.filter(r=>r.range().start.line+1!==e.line),O=Tt(t,await _t(n,t,_),[H,...Lt],_);if("reason"in O)return O;let z=[];for(let r of O){
if(r.function&&await Ht(n,t,r.function,e.path))continue;(await L([p(At(a,t,r).rule)]).scanText(e.path,f,ft(n,s))).findings.some(h)||z.push(r)}let P=await It(a,t,z,d);if("reason"in P)return P;let{sentence:J,
allowed:Mt,isProved:kt}=P,A=await xt(n,t,{date:c,title:`Narrow \`${t.id}\``,what:`\`${t.id}\` is narrowed. ${J}`,why:`It gave a false report in \`${e.path}\`, on code that is right as it stands.`,allowed:Mt}),
I=[{path:i,content:gt(P.texts.rule,t,A.path)},{path:l,content:P.texts.tests},A],U=await F(m,Z(s,I),[t.id]),Ct=new Set((await Et(U,t)).map(jt)),V=u.filter(r=>!Ct.has(jt(r))),Wt=await Ot(U,V.map(({path:r})=>r));
return I.push(...Wt.filter(({path:r})=>r===$(t))),{files:I,adr:A.path,sentence:J,isProved:kt,silenced:V.filter(r=>!h(r))}}async function Ht({tree:n,isIgnored:t},e,o,c){let{covers:m}=L([e]);for(let s of(await n.
paths()).filter(i=>m(i)&&!t(i))){let[i,l=""]=[ct(s),await T(n,s)];if(s!==c&&i&&l.includes(o)&&vt(i,l).includes(o))return!0}return!1}var jt=({path:n,line:t,column:e})=>`${n}:${t}:${e}`;async function Et(n,t){
let e=(await n.tree.paths()).filter(o=>!n.isIgnored(o));return(await dt(n,e)).findings.filter(o=>o.rule===t.id)}async function _t(n,t,e){let[o,c]=[await st(n.tree),await Pt(n,t)];return t.documents.flatMap(
m=>{let{id:s}=m,i=o.filter(p=>p.id===s),{flagged:l}=Nt(c?.adr,m),a=l.length===0&&i.every(({invalid:p})=>p.length===0);return[...i,{id:s,valid:[],invalid:a?e.map(p=>p.text()):l}]})}var zt=10;async function Le(n){let t=await tt(await N(n.repo)),e=await E(t),o=await ut({tree:t,config:await M(t)},e),c=await Promise.all(e.map(async i=>({id:i.id,severity:it(i),adr:o.get(i.id)??null,baselined:lt(
await ht(t,i.id,$(i)))})));if(n.json)return X({rules:c});let m=Math.max(...c.map(({id:i})=>i.length)),s=c.map(({id:i,severity:l,adr:a,baselined:p})=>`${i.padEnd(m)}  ${l.padEnd(7)} ${String(p).padStart(
5)} baselined  ${a??"no ADR"}`);S(C(s.join(`
`)||'No rules are installed. "linter-miner mine" proposes some.'))}async function Me(n,t,e,o){let[,c,m]=/^(.+?):(\d+)(?::\d+)?:?$/.exec(t)??[];if(!c)throw new x(`"${t}" names no line. Give the finding\
 as PATH:LINE, as check prints it.`);let s=await N(e.repo),i=await F(s,j(s),[n]),l={path:$t(s.root,c,[e.repo,".",s.root]),line:Number(m)},{reprove:a}=bt(s,{log:o,cache:Ft(s.gitDir,e,o)}),p=await Dt(i,
D(i.rules,n),l,{reprove:a,date:W()});if(o.progress(""),"reason"in p)return S(C(`Nothing was changed. ${p.reason}`)),K(!1);let{sentence:d,silenced:f,isProved:h}=p;h||o.warn("The rule does not pass `pro\
ve`, so the exception was tried on its fixtures and not on history.");let u=f.slice(0,zt).map(({path:R,line:b})=>`  ${R}:${b}`),y=`That also covers ${mt(f.length,"other finding")}${u.length<f.length?"\
, such as":""}:`;G(s.root,p,[d,...u.length>0?[y,...u]:[]])}async function ke(n,t){let e=t.reason.trim();if(!e)throw new x("--reason is empty. Say why the rule is no longer wanted: its ADR keeps that.");
let o=await N(t.repo),c=j(o),m=D(await E(c),n),s=await yt({tree:c,config:await M(c)},m,e,W());G(o.root,s,[`${m.id} is retired.`])}export{Me as allow,Le as listRules,ke as retire};
