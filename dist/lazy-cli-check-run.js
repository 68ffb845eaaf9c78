import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as E}from"./shared-check-formats-formats.js";import{b as H}from"./shared-cli-colours.js";import{g as v,i as C}from"./shared-cli-command.js";import{a as $,b as G}from"./shared-check-summary.js";import{
d as W}from"./shared-check-formats-excerpt.js";import"./shared-picocolors-picocolors.js";import"./shared-github-text.js";import{d as L}from"./shared-cli-terminal.js";import"./shared-package.js";import{a as I,
b as V}from"./shared-check-memos.js";import{b as J}from"./shared-files-cache.js";import{a as U}from"./shared-check-report.js";import{b as _}from"./shared-check-baseline-notes.js";import"./shared-check-standing.js";
import"./shared-check-adrs.js";import"./shared-check-analyses.js";import{c as N}from"./shared-check-notes.js";import{a as A,b as D,c as R,g as M}from"./shared-check-base.js";import"./shared-git-ancestry.js";
import"./shared-git-diff.js";import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{c as F}from"./shared-check-project.js";import"./shared-engine-files.js";
import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";
import{g as j}from"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";
import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import{f as T,g as B}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";
import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";
import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";
import"./shared-zod-index.js";import"./shared-files-folders.js";import{i as P}from"./shared-files-tree.js";import"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";
import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";
import"./shared-files-inside.js";import{a as x,b as S}from"./shared-failure.js";import"./shared-runtime.js";import{appendFileSync as X}from"node:fs";import{buffer as Z}from"node:stream/consumers";import{setFlagsFromString as ee}from"node:v8";var te="--interrupt-budget=1500000 --semi-space-growth-factor=32 --no-parallel-scavenge";async function ve(o,m,t,e,i){process.version.startsWith("v20.")&&ee(te);let c=e.updateBaseline?"update":e.pruneBaseline?
"prune":void 0;(c||e.fix)&&T(o);let p=await oe(o,t,e),[d]=e.stdinFilename===void 0?[]:p.paths??[],s=d===void 0?m:P(m,[{path:d,content:await Z(process.stdin)}]),h=J(o.gitDir,e,i),l=h.enabled?I(h):void 0,
Y=async()=>{let w=!e.staged&&!o.bare&&d===void 0?await j(o.root,l):void 0,f=l&&V(h,await s.paths(),l);return F(o,s,e.rule,f,w)},[q,r]=await Promise.all([Promise.all(p.bases.map(a=>A(o,s,a))),Y()]),{memos:O}=r,
n=await R(r,{...p,bases:q});if(e.staged&&n.notes.push(...await N(r)),e.fix){let{applyFixes:a,showFixes:w}=await import("./lazy-cli-check-write.js"),{unsafe:f=!1}=e;if(e.dryRun)return w(r,n,f,i);let b=e.
staged?B(o):s,K=new Set(await b.paths()),k=[];for(let y of n.files)K.has(y)&&await b.locate?.(y)&&k.push(y);let Q=await a({...r,tree:b},{...n,files:k},f,i);e.staged&&i.info("The verdict is on the inde\
x, so stage what was fixed."),n={...await R(r,p),notes:[...n.notes,...Q]}}if(c){let{writeBaselines:a}=await import("./lazy-cli-check-write.js");await a(r,n,c,i),r=await F(o,void 0,e.rule,O),n={...n,bases:[]}}
let u=await _(r,n,e),g=E.find(({name:a})=>a===e.format)??W,z={colours:H(e.color),printable:L,context:e.context,all:e.all??!1};v(g.render(e.onlyNew?U(u):u,z)),g.name==="github"&&ne(u,i),C(u.pass),O?.save()}
async function oe(o,m,t){let e=t.stdinFilename===void 0?[]:[t.stdinFilename];if(e.length>0&&m.some(s=>s!=="-"))throw new x("--stdin-filename checks standard input alone. Leave out the other paths.");if(e.
length>0&&t.fix&&!t.dryRun)throw new x("Standard input cannot be fixed in place. Add --dry-run for a diff.");let i=e.length===0&&!t.staged,c=(e.length>0?e:m).map(s=>M(o.root,s,[t.repo,"."],{mustExist:i})),
p=t.changed??(t.staged&&!t.base&&c.length===0?"HEAD":void 0),d=p??t.base;return{paths:c,bases:d===void 0?[]:await D(o,d),changedOnly:p!==void 0}}function ne(o,m){let t=process.env.GITHUB_STEP_SUMMARY;
try{t&&X(t,`${$(o,G(process.env)).join(`

`)}

`)}catch(e){m.warn(`The job summary cannot be written: ${S(e)}`)}}export{ve as runCheck};
