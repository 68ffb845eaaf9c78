import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as s}from"./chunk-BQY4EPGE.js";import{a as P,e as g,g as v}from"./chunk-4VM6Q53G.js";import{c as x}from"./chunk-TRU4FU3L.js";import{a as B}from"./chunk-LHOPDRGG.js";import{
a as h}from"./chunk-QA4GPKSN.js";import{a as y}from"./chunk-XLMO76PP.js";import{g as u}from"./chunk-ODKGJD55.js";import{b as d}from"./chunk-PZBXTCYE.js";import{a as w}from"./chunk-4HA7VHC7.js";
import{a as m}from"./chunk-WMHYQ4I7.js";import{rmSync as I}from"node:fs";import{join as O}from"node:path";async function U(e,n,a){let i=await P(e),b=await x(e,n.files),F=B(b.findings,({rule:o})=>o),f=[];for(let{allowed:o,...S}of i){let{rule:t}=o,l=F.get(t)??[],{fresh:C,renames:M}=await g(l,o,S),T=h(t,a===
"update"?l:l.filter(r=>!C.has(r))),k=new Set(M.values()),A=[...o.files].filter(([r])=>!n.includes(r)&&!k.has(r)),p=new Map([...A,...T.files]);if(s({rule:t,files:p},"")===s(o,""))continue;let c=u(t);f.
push({path:c,content:s({rule:t,files:p},await d(e.tree,c)??"")})}return{write:f,remove:await v(e)}}m(U,"planBaselines");function V(e,{write:n,remove:a}){y(e,n);for(let i of a)w(e,i)&&I(O(e,i))}m(V,"ap\
plyBaselines");export{U as a,V as b};
