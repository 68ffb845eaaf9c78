import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as h}from"./shared-check-fix-text.js";import{A as x,B as F}from"./shared-diff-libesm-convert-dmp.js";import{e as p,f as m}from"./shared-check-project.js";import{d as u}from"./shared-files-tree.js";import{
m as d}from"./shared-engine-engine.js";async function N(t,f,n){let{scanner:a,tree:i}=t,{findings:o}=await p(t,f.files),B=m(t,i),r={files:[],fixed:0,notes:[]};for(let c of new Set(o.filter(({fix:e,suppressed:s})=>e&&!s).map(e=>e.path))){let e=await i.
read(c)??Buffer.alloc(0),s=u(e);if(!g(e,s).equals(e)){r.notes.push({code:"not-fixed",path:c,message:"Not fixed: it is not valid UTF-8, so other bytes would change."});continue}let{source:l,fixed:w,notes:P}=await h(
a,i,c,s,n,B);l!==s&&r.files.push({path:c,original:e,content:g(e,l)}),r.fixed+=w,r.notes.push(...P),await d()}return r}function g(t,f){let n=t.toString("hex",0,3);return n.startsWith("fffe")?Buffer.from(
`\uFEFF${f}`,"utf16le"):n.startsWith("feff")?Buffer.from(`\uFEFF${f}`,"utf16le").swap16():Buffer.from(n==="efbbbf"?`\uFEFF${f}`:f)}function k({path:t,original:f,content:n}){let a=o=>o[0]===239?o.toString(
"utf8"):u(o),i=x(`a/${t}`,`b/${t}`,a(f),a(n),void 0,void 0,{context:3});return F(i,{includeIndex:!1,includeUnderline:!1,includeFileHeaders:!0})}export{N as a,k as b};
