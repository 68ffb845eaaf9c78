import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as y}from"./shared-node-diff3-dist-js-diff3.js";import{c as m}from"./shared-rule-paths.js";async function C(r){let{base:i,start:f,tip:c}=r,a=await i.listing(),h=[];for(let{blob:e,...t}of r.changes){let{path:n,from:s=n,isRemoved:o}=t,u=o?!a.has(n)&&(await f.listing()).has(n):a.has(n)&&a.get(
n)===e&&(s===n||!a.has(s)),g=t.from===void 0&&a.has(n);u||h.push(g?{...t,from:s,addedLines:void 0}:t)}let d=new Map(r.changes.filter(({isRemoved:e})=>!e).map(({path:e,from:t})=>[e,t])),p=new Set(r.changes.
map(({from:e})=>e)),b=[...new Set([...a.keys()].filter(e=>!p.has(e)).concat([...d.keys()]))].sort(),w=async(e,t)=>{let[n,s]=[await i.read(e),await c.read(t)],o=a.get(e)===(await f.listing()).get(e)?void 0:
await f.read(e);if(!o||!n||!s)return{before:n,after:s};let{conflict:u,result:g}=y(l(n),l(o),l(s));return u?{before:m.includes(e)?n:o,after:s}:{before:n,after:Buffer.from(g.join(""),"latin1")}},T=new Map(
[...d].map(([e,t])=>[t,e]));return{base:{paths:i.paths,read:async e=>{let t=T.get(e);return t===void 0?i.read(e):(await w(e,t)).before}},head:{paths:async()=>b,read:async e=>{let t=d.get(e);return t!==
void 0?(await w(t,e)).after:d.has(e)?c.read(e):p.has(e)?void 0:i.read(e)}},tip:c,changes:h}}function l(r){return r.toString("latin1").split(/(?<=\n)/)}export{C as a};
