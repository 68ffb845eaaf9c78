import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as O}from"./shared-check-adrs.js";import{b as F}from"./shared-check-analyses.js";import{f as R}from"./shared-check-base.js";import{b as p,c as A,d as B,f as c}from"./shared-baseline-baseline.js";
import{e as P}from"./shared-check-project.js";import{c as x}from"./shared-rule-rule.js";import{c as h}from"./shared-files-tree.js";import{a as b}from"./shared-group.js";async function N(e,t,s,i,o=()=>!0){let{tree:a}=e,g=await a.paths(),d=g.filter(n=>!t.includes(n)&&o(n)&&!e.isIgnored(n)),u=new Set(e.rules.filter(x).map(({id:n})=>n)),C=i.filter(({allowed:n})=>!u.has(n.
rule)),y=await P(e,d.length>0?d.filter(j(t,s,C)):[]),M=new Set(y.scanned),S=new Set([...s.skipped,...(await a.gaps?.())?.keys()??[]]),v=(n,r)=>h(g,r)?u.has(n)||M.has(r)||t.includes(r)&&!S.has(r):!R(r).
some(l=>S.has(l)),I=m([...s.findings,...y.findings,...await F(e)]),w=[];for(let{allowed:n,earlier:r}of i){let l=f=>v(n.rule,f),L=await O(I.get(n.rule)??[],c(n,l),{now:a,earlier:r});w.push({...L,allowed:n,
earlier:r,unseen:c(n,f=>!l(f))})}return w}var m=e=>b(e,({rule:t})=>t),k=(e,t)=>[...e.files].some(([s,i])=>B(i,t.files.get(s))<A(i));function T(e,t){let s=m(e.findings),i=new Set(t.filter(({allowed:o})=>k(
p(o.rule,s.get(o.rule)??[]),o)).flatMap(({allowed:o})=>[...o.files.keys()]));return o=>i.has(o)}function j(e,t,s){let i=m(t.findings),o=({allowed:a})=>k(c(a,e.includes),p(a.rule,i.get(a.rule)??[]));return s.
some(o)?()=>!0:T(t,s)}export{N as a,T as b};
