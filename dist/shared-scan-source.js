import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as o}from"./shared-files-tree.js";import{k as f}from"./shared-engine-engine.js";import{v as r}from"./shared-lang-c-language.js";import{isUtf8 as l}from"node:buffer";var c=2*1024*1024,s=1e3;function h(n){if(n.length>c)return{skipped:"it is larger than 2 MiB"};let t=o(n);return t.slice(0,8e3).includes("\0")?{skipped:"it is binary"}:p(t)?{skipped:"it is minified"}:{
source:t}}function p(n){let t=0;for(let i=0,e=0;i<n.length;i=e+1){if(e=n.lastIndexOf(`
`,i+s-1),e>=i||(e=(n.indexOf(`
`,i)+1||n.length+1)-1,e-i<s))continue;(n.slice(i,e).match(/[;(){}]/g)?.length??0)*50>e-i&&(t+=e-i)}return t*2>n.length}function k(n,t){let i=r(n);return i!==void 0&&f(i,t)}var x=n=>n[0]!==239&&l(n);export{h as a,k as b,x as c};
