import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as v,c as w}from"./shared-scan-fixtures.js";import{b as T}from"./shared-check-gaps.js";import{g as y}from"./shared-engine-transform.js";import{c as d,f as x,i as F,j as h,k as g}from"./shared-rule-read.js";
import{c as m}from"./shared-rule-rule.js";import{g as c}from"./shared-files-tree.js";import{m as R}from"./shared-engine-engine.js";async function B(t,{ids:i=[],mutate:p=!1}={}){await T(t);let a=await x(t),u=a.flatMap(({documents:s})=>s.map(({id:n})=>n)),l=i.map(s=>F(a,s)),o=[];for(let s of(await t.paths()).filter(d))o.push(...g(await c(
t,s)??"",s).map(n=>({...n,path:s})));let e=[];for(let s of i.length>0?new Set(l):a)e.push(await O(s,o,p));let r=o.filter(({id:s})=>i.length===0&&!u.includes(s)).map(({id:s,path:n})=>({path:n,message:h(
a,s)}));return{pass:r.length===0&&e.every(k),rules:e,strays:r}}var k=({failures:t,mutants:i})=>t.length===0&&!i?.survivors.length;async function I(t,i){return m(t)?(await import("./lazy-project-fixtures.js")).
runProjectFixtures(t,i):v(t,i)}async function O(t,i,p){y(t);let a=({valid:e,invalid:r,fixes:s,resolved:n,projects:f})=>[e,r,s,n?.valid,n?.invalid,f?.valid,f?.invalid].reduce((b,P)=>b+(P?.length??0),0),
u=i.filter(e=>a(e)>0&&t.documents.some(({id:r})=>r===e.id)),l=[];for(let e of u)l.push(...(await I(t,[e])).map(r=>({...r,path:e.path})));let o=p&&!m(t)&&l.length===0?w(t,u):void 0;return await R(),{rule:t.
id,fixtures:u.reduce((e,r)=>e+a(r),0),failures:l,untested:t.documents.map(({id:e})=>e).filter(e=>!u.some(r=>r.id===e)),mutants:o&&{killed:o.killed,survivors:o.survivors.map(({document:{id:e},description:r})=>({
id:e,description:r}))}}}export{B as a,k as b,I as c};
