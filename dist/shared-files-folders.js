import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{f as o}from"./shared-files-tree.js";import{a as s}from"./shared-group.js";import{posix as a}from"node:path";var f=new WeakMap;async function m(e,r){let t=f.get(e)??s(await e.paths(),a.dirname);return f.set(e,t),t.get(r)??[]}var g=e=>[...[...e.matchAll(/\//g)].map(({index:r})=>e.slice(0,r)).reverse(),"."];async function l(e,r,t){
for(let n of g(r)){let i=await o(e,a.join(n,t));if(i!==void 0)return{folder:n,text:i}}}export{m as a,g as b,l as c};
