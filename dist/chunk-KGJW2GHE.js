import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{h as d}from"./chunk-KDA32WT6.js";import{b as l}from"./chunk-UQYSLFGV.js";import{posix as t}from"node:path";var h="docs/adr",_=/^[._]?(\d+[-_. ])?(m?adrs?|(.+[-_ ])adrs?|((architect(ure|ural)|design|tech(nical)?|arch)[-_ ]?)?decisions?([-_ ]?(records?|logs?))?)$/i,p=/(^|\/)(node_modules|vendor|third_party|testdata|fixtures|__fixtures__)\//,
f=/^_?(readme|index|toc|summary|contributing|changelog|license)(\.[a-z-]{2,5})?\.\w+$/i,u={".adr-dir":/^[ \t]*(\S.*)/gm,".log4brains.yml":/^[ \t-]*adrFolder:[ \t]*["']?([^"'#\r\n]+)/gm,".adr.json":/"path"\s*:\s*"([^"]+)"/g},
y=Object.keys(u);async function F(r,o){let n=(e,i)=>e.some(c=>i.startsWith(`${c}/`));if(o.folders.length>0)return{named:o.folders,holds:e=>d(e)&&n(o.folders,e)};let s=await x(r),a=new Set((await r.paths()).
filter(m).map(e=>t.dirname(e))),g=e=>{let i=t.dirname(e);return a.has(i)&&m(e)?!0:i.split("/").some(c=>_.test(c))};return{named:s,holds:e=>d(e)&&(n(s,e)||!p.test(e)&&g(e))}}function m(r){return d(r)&&
/(^|\/)(adr[-_ ]?\d|architecture\/\d{3,4}[-_])[^/]*$/i.test(r)}function O(r){return f.test(t.basename(r))&&!/\d{3}/.test(t.basename(t.dirname(r)))}function R(r){return f.test(t.basename(r))?t.dirname(
r):r.replace(/\.\w+$/,"")}async function x(r){let o=[];for(let[n,s]of Object.entries(u))for(let[,a=""]of(await l(r,n)??"").matchAll(s))o.push(t.normalize(a.trim().replaceAll("\\","/")).replace(/\/$/,""));
return o.filter(n=>!/^(\.\.?(\/|$)|\/|$)/.test(n))}export{h as a,F as b,O as c,R as d};
