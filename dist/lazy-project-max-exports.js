import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as m}from"./shared-lang-export-readers.js";import{a as y}from"./shared-project-code.js";import"./shared-lang-node.js";import{c as u}from"./shared-lang-host.js";import"./shared-engine-engine.js";
import{a as x}from"./shared-words.js";import{y as f}from"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import{a as c}from"./shared-failure.js";
import"./shared-runtime.js";import{posix as g}from"node:path";async function k(e,n){return(await u(e,n)).flatMap(({root:o,dialect:t})=>(m[f(t).id]?.read(o)??[]).map(r=>{let{start:i,end:p}=r.range();return{name:r.text(),start:i.index,end:p.index,dialect:t}}))}var F=async({
max:e,languages:n},o)=>{let t=Object.keys(m),r=n?.find(s=>!t.includes(s));if(r)throw new c(`max-exports does not read ${r}. It reads ${t.join(", ")}.`);let i=await o.read(await y(o,n??t),k);return{hits:[
...i].flatMap(([s,d])=>{let a=[...new Set(d.map(({name:h})=>h))],[l]=d;if(!l||a.length<=e)return[];let w=`This module has ${x(a.length,"export")}, and the limit is ${e}.`;return[{...l,path:s,detail:w,
name:g.parse(s).name,lineage:{words:a}}]}),covered:[...i.keys()]}};export{F as maxExports};
