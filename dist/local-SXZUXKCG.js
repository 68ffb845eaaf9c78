import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as g}from"./chunk-4IQVVKL7.js";import{c as n}from"./chunk-4HA7VHC7.js";import"./chunk-ZVSQCOML.js";import{c as r,d as f}from"./chunk-5Q2NL7GJ.js";import{a as d}from"./chunk-X2J7SP7I.js";
import{a as u}from"./chunk-WMHYQ4I7.js";async function y(t,i,b){let e=await n(t,"HEAD"),c=await n(t,i),a=await r(t.root,["merge-base",c.commit,e.commit]);if(!a.ok){let m=t.shallow?"The clone is shallow: run `git fetch --unshallow`.":"Give t\
he branch that HEAD is to be merged into.";throw new d(`HEAD and "${i}" have no commit in common. ${m}`)}let s=await n(t,a.stdout.toString("utf8").trim()),h=["diff-tree","-r","-z","-M","-l0","--numsta\
t","--no-textconv",s.commit,e.commit],w=[...(await f(t.root,h)).matchAll(/(\d+|-)\t(?:\d+|-)\t(?:\0([^\0]+)\0)?([^\0]+)\0/g)].map(([,m,R,o=""])=>{let l=R??(s.blobs.has(o)?o:void 0);return{path:o,from:l,
isRemoved:!e.blobs.has(o),isEdited:s.blobs.get(l??o)!==e.blobs.get(o),addedLines:m==="-"?void 0:Number(m)}}),P=(await r(t.root,["config","--get-regexp","^remote\\..*\\.url$"])).stdout.toString("utf8").
match(/(?<= ).+/g)??[];return{...b,changes:w,base:c,start:s,head:e,addresses:P.map(g)}}u(y,"localPull");export{y as localPull};
