import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as m}from"./shared-project-analyze.js";import"./shared-lang-roles.js";import"./shared-picomatch-index.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import{a as p}from"./shared-rule-documents.js";
import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-scan-source.js";import"./shared-scan-places.js";import"./shared-files-lines.js";
import"./shared-lang-clauses.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import{b as l,i as d}from"./shared-files-tree.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";
import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import{a as c}from"./shared-failure.js";import"./shared-runtime.js";var x="a project rule's fixtures are sets of files, under `projects`";async function $(a,u){let{id:i}=a,s=[];for(let f of u.filter(e=>e.id===i))for(let e of["valid","invalid"]){s.push(...f[e].map((n,r)=>({
id:i,list:e,number:r+1,code:n,reason:x})));for(let[n,r]of(f.projects?.[e]??[]).entries()){let t=await y(a,r,e==="invalid"),o=Object.entries(r).map(([h,g])=>`==> ${h} <==
${g.trimEnd()}`).join(`
`);t&&s.push({id:i,list:e,number:n+1,code:o,reason:t})}}return s}async function y(a,u,i){let s=d(l,Object.entries(u).map(([e,n])=>({path:e,content:n}))),f=p({rule:a},e=>{let{analysis:n}=e,r=n&&"schema"in
n.options&&{...n.options,schema:void 0};return{...e,files:void 0,ignores:void 0,analysis:r?Object.assign({},n,{options:r}):n}});try{let{findings:e,notes:n}=await m(s,f.rule,{isIgnored:()=>!1,installed:new Map}),
r=n.find(({code:o})=>o==="skipped-file");if(r)return`${r.path}: ${r.message}`;let t=e.find(({suppressed:o})=>!o);return i?t?void 0:"the rule does not fire":t&&`the rule fires on ${t.path}:${t.line}`}catch(e){
if(e instanceof c)return e.message;throw e}}export{$ as runProjectFixtures};
