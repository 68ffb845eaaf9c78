import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as r}from"./shared-baseline-write.js";import{a as F}from"./shared-check-standing.js";import{b as x,c as S}from"./shared-check-adrs.js";import{e as b}from"./shared-check-project.js";import{a as h,
e as y}from"./shared-baseline-baseline.js";import{i as m}from"./shared-rule-paths.js";import{e as P}from"./shared-files-tree.js";import{b as B}from"./shared-files-inside.js";async function H(e,t,o){let l=await x(e),v=await F(e,t,await b(e,t.files),l),c=({path:n})=>o==="update"&&t.includes(n),d=[],u=new Set;for(let[n,{allowed:s,entries:M,fresh:O,gone:T,unseen:k}]of v.entries()){
let{rule:a}=s,A=[...M].map(([i,g])=>c(i)||i.fingerprint===g.fingerprint?i:g),J=[...k.files,...y(T,i=>!t.includes(i)).files],w=h(a,[...A,...[...O].filter(c)],{rule:a,files:new Map(J)}),p=l[n]?.path??m(
a),f=o==="update"?m(a):p;u.add(f),!(f===p&&r(w,"")===r(s,""))&&d.push({path:f,content:r(w,await P(e.tree,p)??"")})}let C=n=>!e.isNarrowed||l.some(s=>s.path===n);return{write:d,remove:(await S(e)).filter(
n=>!u.has(n)&&C(n))}}function I(e,{write:t,remove:o}){B(e,t,o)}export{H as a,I as b};
