import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as h}from"./shared-gate-local.js";import"./shared-gate-merge.js";import{c as C,d as r,f as P,g as y}from"./shared-adr-revision.js";import"./shared-adr-examples.js";import"./shared-adr-name.js";
import"./shared-adr-rule.js";import"./shared-gate-pull.js";import{c as b}from"./shared-gate-source.js";import"./shared-files-attributes.js";import"./shared-gate-attempt.js";import"./shared-lang-roles.js";
import"./shared-adr-load.js";import"./shared-adr-content.js";import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-git-remote.js";
import{f as l}from"./shared-git-ancestry.js";import"./shared-git-diff.js";import"./shared-check-project.js";import"./shared-baseline-baseline.js";import"./shared-engine-files.js";import"./shared-scan-comments.js";
import"./shared-scan-source.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";import"./shared-rule-read.js";import"./shared-rule-coverage.js";import"./shared-rule-glob.js";
import"./shared-facts-bindings.js";import"./shared-facts-imports.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";
import{b as u,c as w}from"./shared-config-adr.js";import"./shared-rule-paths.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";
import"./shared-rule-rule.js";import"./shared-scan-replacement.js";import"./shared-files-lines.js";import"./shared-group.js";import"./shared-lang-go-language.js";import"./shared-words.js";
import"./shared-files-tree.js";import{g}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-once.js";import{d}from"./shared-git-repository.js";import"./shared-git-environment.js";
import"./shared-files-inside.js";import{a as n}from"./shared-failure.js";import"./shared-picomatch-index.js";import"./shared-runtime.js";async function E(e,j,q){let o=await w(await g(e)),x=await d(e,j),s=[];for(let{commit:i,parent:D,subject:O}of await l(e,x,q)){let a={...await h(e,D,i),body:"",labels:[],addresses:[]},[m,c]=[await r(a.base),
await r(a.head)],f=m instanceof n?u(""):m,p=c instanceof n?f:c,{demands:t}=await P(a,{config:o,merged:p,demands:C(f,p),problems:[]});await b(a,o.gate)&&t.push(y(o)),s.push({commit:i,subject:O,required:t.
length>0,reasons:t.map(({reason:R})=>R)})}return s}export{E as replayGate};
