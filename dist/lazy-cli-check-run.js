import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as O}from"./shared-check-formats-formats.js";import{b as S}from"./shared-cli-colours.js";import{g as B,i as T}from"./shared-cli-command.js";import{a as M,b as U}from"./shared-check-summary.js";import{
d as k}from"./shared-check-formats-excerpt.js";import"./shared-picocolors-picocolors.js";import"./shared-github-text.js";import{d as V}from"./shared-cli-terminal.js";import"./shared-package.js";import{a as I}from"./shared-check-memos.js";
import{b as H}from"./shared-files-cache.js";import{a as g}from"./shared-check-report.js";import{b as E}from"./shared-check-baseline-notes.js";import"./shared-check-standing.js";import"./shared-check-adrs.js";
import"./shared-check-analyses.js";import{c as D}from"./shared-check-notes.js";import{a as N,b as W,c as y,g as A}from"./shared-check-base.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";
import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{c as b}from"./shared-check-project.js";import"./shared-engine-files.js";import"./shared-check-gaps.js";
import"./shared-engine-transform.js";import"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-scan-finding.js";import"./shared-scan-source.js";
import"./shared-facts-bindings.js";import"./shared-facts-imports.js";import"./shared-types-store.js";import"./shared-files-memo.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-rule-documents.js";
import"./shared-rule-paths.js";import{f as j,g as L}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-rule-analysis.js";
import"./shared-files-folders.js";import"./shared-lang-node.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";
import"./shared-scan-places.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-lang-clauses.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";
import"./shared-scan-replacement.js";import"./shared-rule-rule.js";import"./shared-words.js";import"./shared-files-lines.js";import{i as P}from"./shared-files-tree.js";import"./shared-lang-c-language.js";
import"./shared-group.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as w,b as v}from"./shared-failure.js";
import"./shared-runtime.js";import{appendFileSync as q}from"node:fs";import{buffer as z}from"node:stream/consumers";import{setFlagsFromString as K}from"node:v8";async function xe(o,a,t,e,i){process.version.startsWith("v20.")&&K("--interrupt-budget=1500000");let c=e.updateBaseline?"update":e.pruneBaseline?"prune":void 0;(c||e.fix)&&j(o);let p=await Q(o,t,e),[d]=e.
stdinFilename===void 0?[]:p.paths??[],r=d===void 0?a:P(a,[{path:d,content:await z(process.stdin)}]),x=H(o.gitDir,e,i),f=x.enabled?I(x,await r.paths()):void 0,[_,s]=await Promise.all([Promise.all(p.bases.
map(m=>N(o,r,m))),b(o,r,e.rule,f)]),n=await y(s,{...p,bases:_});if(e.staged&&n.notes.push(...await D(s)),e.fix){let{applyFixes:m,showFixes:G}=await import("./lazy-cli-check-write.js"),{unsafe:C=!1}=e;
if(e.dryRun)return G(s,n,C,i);let h=e.staged?L(o):r,J=new Set(await h.paths()),R=[];for(let l of n.files)J.has(l)&&await h.locate?.(l)&&R.push(l);let Y=await m({...s,tree:h},{...n,files:R},C,i);e.staged&&
i.info("The verdict is on the index, so stage what was fixed."),n={...await y(s,p),notes:[...n.notes,...Y]}}if(c){let{writeBaselines:m}=await import("./lazy-cli-check-write.js");await m(s,n,c,i),s=await b(
o,void 0,e.rule,f),n={...n,bases:[]}}let u=await E(s,n,e),F=O.find(({name:m})=>m===e.format)??k,$={colours:S(e.color),printable:V,context:e.context,all:e.all??!1};B(F.render(e.onlyNew?g(u):u,$)),F.name===
"github"&&X(u,i),T(u.pass),f?.save()}async function Q(o,a,t){let e=t.stdinFilename===void 0?[]:[t.stdinFilename];if(e.length>0&&a.some(r=>r!=="-"))throw new w("--stdin-filename checks standard input a\
lone. Leave out the other paths.");if(e.length>0&&t.fix&&!t.dryRun)throw new w("Standard input cannot be fixed in place. Add --dry-run for a diff.");let i=e.length===0&&!t.staged,c=(e.length>0?e:a).map(
r=>A(o.root,r,[t.repo,"."],{mustExist:i})),p=t.changed??(t.staged&&!t.base&&c.length===0?"HEAD":void 0),d=p??t.base;return{paths:c,bases:d===void 0?[]:await W(o,d),changedOnly:p!==void 0}}function X(o,a){
let t=process.env.GITHUB_STEP_SUMMARY;try{t&&q(t,`${M(o,U(process.env)).join(`

`)}

`)}catch(e){a.warn(`The job summary cannot be written: ${v(e)}`)}}export{xe as runCheck};
