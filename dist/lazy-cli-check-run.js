import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as g}from"./shared-check-formats-formats.js";import{b as O}from"./shared-cli-colours.js";import{c as S,e as v}from"./shared-cli-command.js";import{a as A,b as E}from"./shared-check-summary.js";import{
a as P}from"./shared-check-baseline-notes.js";import{c as N}from"./shared-check-notes.js";import{a as k,h as C}from"./shared-check-formats-excerpt.js";import"./shared-package.js";import"./shared-picocolors-picocolors.js";
import"./shared-check-standing.js";import"./shared-check-adrs.js";import{a as T,b,d as L}from"./shared-check-base.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import{c as w}from"./shared-check-project.js";
import"./shared-baseline-baseline.js";import"./shared-engine-files.js";import"./shared-scan-comments.js";import"./shared-scan-source.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";
import"./shared-rule-read.js";import"./shared-rule-coverage.js";import"./shared-rule-glob.js";import"./shared-facts-bindings.js";import"./shared-facts-imports.js";import"./shared-lang-host.js";
import"./shared-engine-engine.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-config-adr.js";import"./shared-rule-paths.js";import"./shared-config-gate.js";
import"./shared-model-budget.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-github-text.js";import{d as I}from"./shared-cli-terminal.js";import"./shared-rule-rule.js";
import"./shared-scan-replacement.js";import"./shared-files-lines.js";import"./shared-group.js";import"./shared-lang-go-language.js";import"./shared-words.js";import{h as j}from"./shared-files-tree.js";
import{f as B}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";
import{a as f,b as R}from"./shared-failure.js";import"./shared-runtime.js";import{appendFileSync as M}from"node:fs";import{buffer as V}from"node:stream/consumers";async function pe(o,i,t,e,a){let s=e.updateBaseline?"update":e.pruneBaseline?"prune":void 0;if(o.bare&&(s||e.fix))throw new f(`${o.root} has no work tree. Run this in a checkout.`);let p=await W(o,t,e),
[m]=p.edited??[],c=m===void 0?i:j(i,[{path:m,content:await V(process.stdin)}]),r=await w(o,c,e.rule),n=await b(r,p);if(e.staged&&n.notes.push(...await N(r)),e.fix){let{applyFixes:d,showFixes:$}=await import("./lazy-cli-check-write.js"),
{unsafe:x=!1}=e;if(e.dryRun)return $(r,n,x,a);let h=e.staged?B(o):c,D=new Set(await h.paths()),F=[];for(let l of n.files)D.has(l)&&await h.locate?.(l)&&F.push(l);let H=await d({...r,tree:h},{...n,files:F},
x,a);e.staged&&a.info("The verdict is on the index, so stage what was fixed."),n={...await b(r,p),notes:[...n.notes,...H]}}if(s){let{writeBaselines:d}=await import("./lazy-cli-check-write.js");await d(
r,n,s,a),r=await w(o,void 0,e.rule),n={...n,bases:[]}}let u=await P(r,n,e),y=g.find(({name:d})=>d===e.format)??C,U={colours:O(e.color),printable:I,context:e.context,all:e.all??!1};S(y.render(e.onlyNew?
k(u):u,U)),y.name==="github"&&_(u,a),v(u.pass)}async function W(o,i,t){let e=t.stdinFilename===void 0?[]:[t.stdinFilename];if(e.length>0&&i.some(c=>c!=="-"))throw new f("--stdin-filename checks standa\
rd input alone. Leave out the other paths.");if(e.length>0&&t.fix&&!t.dryRun)throw new f("Standard input cannot be fixed in place. Add --dry-run for a diff.");let a=e.length===0&&!t.staged,s=(e.length>
0?e:i).map(c=>L(o.root,c,[t.repo,"."],{mustExist:a})),p=t.changed??(t.staged&&!t.base&&s.length===0?"HEAD":void 0),m=p??t.base;return{paths:s,bases:m===void 0?[]:await T(o,m),changedOnly:p!==void 0,edited:e.
length>0?s:[]}}function _(o,i){let t=process.env.GITHUB_STEP_SUMMARY;try{t&&M(t,`${A(o,E(process.env)).join(`

`)}

`)}catch(e){i.warn(`The job summary cannot be written: ${R(e)}`)}}export{pe as runCheck};
