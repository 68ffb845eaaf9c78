import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as y,c as T}from"./shared-scan-fixtures.js";import{b as R}from"./shared-check-gaps.js";import{f as c}from"./shared-engine-transform.js";import{d,g as x,h as g,i as h,j as F}from"./shared-rule-read.js";
import{j as f}from"./shared-engine-engine.js";import{f as m}from"./shared-files-tree.js";async function N(r,{ids:n=[],mutate:p=!1}={}){await R(r);let a=await x(r),u=a.flatMap(({documents:t})=>t.map(({id:i})=>i)),l=n.map(t=>g(a,t)),o=[];for(let t of(await r.paths()).filter(d))o.push(...F(await m(
r,t)??"",t).map(i=>({...i,path:t})));let e=[];for(let t of n.length>0?new Set(l):a)e.push(await k(t,o,p));let s=o.filter(({id:t})=>n.length===0&&!u.includes(t)).map(({id:t,path:i})=>({path:i,message:h(
a,t)}));return{pass:s.length===0&&e.every(b),rules:e,strays:s}}var b=({failures:r,mutants:n})=>r.length===0&&!n?.survivors.length;async function k(r,n,p){c(r);let a=({valid:e,invalid:s,fixes:t,resolved:i})=>[
e,s,t,i?.valid,i?.invalid].reduce((v,w)=>v+(w?.length??0),0),u=n.filter(e=>a(e)>0&&r.documents.some(({id:s})=>s===e.id)),l=u.flatMap(e=>y(r,[e]).map(s=>({...s,path:e.path}))),o=p&&l.length===0?T(r,u):
void 0;return await f(),{rule:r.id,fixtures:u.reduce((e,s)=>e+a(s),0),failures:l,untested:r.documents.map(({id:e})=>e).filter(e=>!u.some(s=>s.id===e)),mutants:o&&{killed:o.killed,survivors:o.survivors.
map(({document:{id:e},description:s})=>({id:e,description:s}))}}}export{N as a,b};
