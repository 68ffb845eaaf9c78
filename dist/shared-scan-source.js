import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as r}from"./shared-files-tree.js";import{k as s}from"./shared-engine-engine.js";import{v as o}from"./shared-lang-c-language.js";import{isUtf8 as f}from"node:buffer";var c=2*1024*1024,l=1e3;function h(i){if(i.length>c)return{skipped:"it is larger than 2 MiB"};let t=r(i);return t.slice(0,8e3).includes("\0")?{skipped:"it is binary"}:p(t)?{skipped:"it is minified"}:{
source:t}}function p(i){let t=0;for(let n=0,e=0;n<i.length;n=e+1){if(e=(i.indexOf(`
`,n)+1||i.length+1)-1,e-n<l)continue;(i.slice(n,e).match(/[;(){}]/g)?.length??0)*50>e-n&&(t+=e-n)}return t*2>i.length}function k(i,t){let n=o(i);return n!==void 0&&s(n,t)}var x=i=>i[0]!==239&&f(i);export{h as a,k as b,x as c};
