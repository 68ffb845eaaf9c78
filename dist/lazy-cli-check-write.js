import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{i as d}from"./shared-cli-command.js";import{a as x,b as y}from"./shared-check-baselines.js";import"./shared-baseline-write.js";import{c,d as h}from"./shared-cli-terminal.js";import{a as m,b as $}from"./shared-check-fix.js";
import"./shared-check-fix-text.js";import"./shared-diff-libesm-convert-dmp.js";import"./shared-check-fix-comments.js";import"./shared-lang-expressions.js";import"./shared-engine-errors.js";import{b as g}from"./shared-check-baseline-notes.js";
import"./shared-check-standing.js";import{b as w}from"./shared-check-adrs.js";import"./shared-check-analyses.js";import"./shared-check-notes.js";import"./shared-check-base.js";import"./shared-git-ancestry.js";
import"./shared-git-diff.js";import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-lang-c-nodes.js";import"./shared-check-project.js";
import"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-check-gaps.js";
import"./shared-engine-transform.js";import"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";
import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import"./shared-git-trees.js";import"./shared-git-blobs.js";
import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";
import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";import"./shared-rule-paths.js";
import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-folders.js";import"./shared-files-tree.js";import{a}from"./shared-words.js";import"./shared-lang-node.js";
import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import"./shared-git-repository.js";
import"./shared-git-environment.js";import{c as u}from"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";async function A(o,t,r,n){await w(o);let{files:e,fixed:s,notes:i}=await m(o,t,r);return u(o.repository.root,e),n.info(o.rules.some(({documents:p})=>p.some(({fix:f})=>f!==void 0))?`Fixed ${a(s,"finding")}\
 in ${a(e.length,"file")}.`:"None of the rules has a fix, so nothing was changed."),i}async function j(o,t,r,n){let{files:e,fixed:s,notes:i}=await m(o,t,r),p=e.map($).join("");process.stdout.write(process.
stdout.isTTY?h(p.replaceAll(`\r
`,`
`)):c(p,!!process.env.GITHUB_ACTIONS));for(let{path:f,line:l,message:P}of i)n.warn(`${f}${l?`:${l}`:""}: ${P}`);n.info(`--fix would fix ${a(s,"finding")} in ${a(e.length,"file")}.`),d((await g(o,t)).pass)}
async function I(o,t,r,n){let e=await x(o,t,r);y(o.repository.root,e);let s=[...e.write.map(({path:i})=>`Wrote ${i}.`),...e.remove.map(i=>`Removed ${i}.`)];n.info(s.join(`
`)||"The baselines are up to date.")}export{A as applyFixes,j as showFixes,I as writeBaselines};
