import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as f}from"./chunk-454CUEV4.js";import{b as n}from"./chunk-YSX7CYEA.js";import"./chunk-6GJBOZP5.js";import{c as r,d}from"./chunk-EWMOBCUM.js";import"./chunk-D2E3ZHZQ.js";
import{a as u}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";async function x(t,i,g){let e=await n(t,"HEAD"),c=await n(t,i),a=await r(t.root,["merge-base",c.commit,e.commit]);if(!a.ok){let m=t.shallow?"The clone is shallow: run `git fetch --unshallow`.":"Give t\
he branch that HEAD is to be merged into.";throw new u(`HEAD and "${i}" have no commit in common. ${m}`)}let s=await n(t,a.stdout.toString("utf8").trim()),b=["diff-tree","-r","-z","-M","-l0","--numsta\
t","--no-textconv",s.commit,e.commit],h=[...(await d(t.root,b)).matchAll(/(\d+|-)\t(?:\d+|-)\t(?:\0([^\0]+)\0)?([^\0]+)\0/g)].map(([,m,P,o=""])=>{let l=P??(s.blobs.has(o)?o:void 0);return{path:o,from:l,
isRemoved:!e.blobs.has(o),isEdited:s.blobs.get(l??o)!==e.blobs.get(o),addedLines:m==="-"?void 0:Number(m)}}),w=(await r(t.root,["config","--get-regexp","^remote\\..*\\.url$"])).stdout.toString("utf8").
match(/(?<= ).+/g)??[];return{...g,changes:h,base:c,start:s,head:e,addresses:w.map(f)}}export{x as localPull};
