import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{j as c,k as d,l as g,m as n}from"./chunk-W4MA7PY5.js";import{g as u}from"./chunk-S6WBCYPN.js";import{b as m}from"./chunk-PZBXTCYE.js";import{a as p}from"./chunk-X2J7SP7I.js";
import{a}from"./chunk-WMHYQ4I7.js";import{posix as A}from"node:path";async function h(t,e,o){let i=await m(t,e);if(i===void 0)return new p(`${e} is not a file of this repository. Check the path.`);if(!d(i))return g(e);let[s]=(await t.paths()).filter(r=>r!==e&&y(r,e)&&u(
r)&&c(r)).sort((r,l)=>l.split("/").length-r.split("/").length||r.length-l.length);if(s===void 0)return n(i,e,o);let f=await m(t,s)??"";return n(i,e,o,d(f)?n(f,s,o):void 0)}a(h,"loadAdr");function y(t,e){
return e.startsWith(`${A.dirname(t).replace(/\/templates?$/,"")}/`)}a(y,"isAbove");export{h as a};
