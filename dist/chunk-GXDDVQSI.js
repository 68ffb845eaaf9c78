import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as v}from"./chunk-KOINCEGM.js";import{a as w}from"./chunk-FKDJJLAA.js";import{f as x,q as F}from"./chunk-UZ6VMAKA.js";import{c as T,f as y,g as R}from"./chunk-TYNOJTB7.js";
import{e as h}from"./chunk-DLHUHZ3T.js";import{b as g}from"./chunk-PZBXTCYE.js";import{a as d}from"./chunk-X2J7SP7I.js";import{a as l}from"./chunk-WMHYQ4I7.js";async function S(r,{ids:o=[],mutate:f=!1}={}){let a=await y(r),n=a.flatMap(({documents:t})=>t.map(({id:i})=>i)),u=l(t=>n.length>0?h(t,n):"No rules are installed.","hint"),p=o.map(t=>{let i=a.find(c=>c.
id===t||c.documents.some(b=>b.id===t));if(!i)throw new d(`No rule has the id "${t}". ${u(t)}`);return i}),e=[];for(let t of(await r.paths()).filter(T))e.push(...R(await g(r,t)??"",t).map(i=>({...i,path:t})));
let s=[];for(let t of o.length>0?new Set(p):a)s.push(await $(t,e,f));let m=e.filter(({id:t})=>o.length===0&&!n.includes(t)).map(({id:t,path:i})=>({path:i,message:`No rule has the id "${t}". ${u(t)}`}));
return{pass:m.length===0&&s.every(k),rules:s,strays:m}}l(S,"testRules");var k=l(({failures:r,mutants:o})=>r.length===0&&!o?.survivors.length,"passes");async function $(r,o,f){F(r);let a=l(({valid:e,invalid:s,
fixes:m=[]})=>e.length+s.length+m.length,"size"),n=o.filter(e=>a(e)>0&&r.documents.some(({id:s})=>s===e.id)),u=n.flatMap(e=>w(r,[e]).map(s=>({...s,path:e.path}))),p=f&&u.length===0?v(r,n):void 0;return await x(),
{rule:r.id,fixtures:n.reduce((e,s)=>e+a(s),0),failures:u,untested:r.documents.map(({id:e})=>e).filter(e=>!n.some(s=>s.id===e)),mutants:p&&{killed:p.killed,survivors:p.survivors.map(({document:{id:e},description:s})=>({
id:e,description:s}))}}}l($,"testRule");export{S as a,k as b};
