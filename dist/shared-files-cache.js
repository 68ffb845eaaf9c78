import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as g}from"./shared-files-inside.js";import{b as h}from"./shared-failure.js";import{createHash as b}from"node:crypto";import{mkdirSync as B,readdirSync as y,readFileSync as O,renameSync as v,rmSync as S,writeFileSync as x}from"node:fs";import{join as u,resolve as C}from"node:path";
import{gunzipSync as $,gzipSync as j}from"node:zlib";var z={enabled:!1,names:()=>[],read(){},write(){},remove(){}},a=".json.gz",l=(r,n)=>`["${n.reduce((i,t)=>i.update(t),b("sha1").update(r)).digest("hex")}",`,N=32;function k(r){if(!Array.isArray(r)||r.length===
0)return[Buffer.from(JSON.stringify(r))];let n=Math.ceil(r.length/N),i=[];for(let t=0;t<r.length;t+=n){let c=Buffer.from(JSON.stringify(r.slice(t,t+n))).subarray(1,-1);i.push(Buffer.from(t===0?"[":","),
c)}return[...i,Buffer.from("]")]}function H(r,n,i){if(n.cache===!1)return z;let t=n.cacheDir?C(n.cacheDir):u(r,"linter-miner"),c=e=>u(t,e+a),m=!1,d=!1,p=e=>{try{e()}catch(s){m||i.warn(`The cache in ${t}\
 cannot be written: ${h(s)}`),m=!0}};return{enabled:!0,names(e){try{return y(t).filter(o=>o.startsWith(e)&&o.endsWith(a)).map(o=>o.slice(0,-a.length)).sort()}catch{return[]}},read(e){try{let s=$(O(c(e))),
o=s.indexOf(",")+1,f=s.subarray(o,-1);return s.toString("utf8",0,o)===l(e,[f])?JSON.parse(f.toString()):void 0}catch{return}},write:(e,s)=>p(()=>{B(t,{recursive:!0});let o=`${c(e)}.${process.pid}.tmp`;
d||D(t),d=!0;let f=k(s),w=Buffer.concat([Buffer.from(l(e,f)),...f,Buffer.from("]")]);x(o,j(w,{level:1})),v(o,c(e))}),remove:e=>p(()=>S(c(e),{force:!0}))}}function D(r){for(let n of y(r)){let i=/\.json\.gz\.(\d+)\.tmp$/.
exec(n)?.[1];i&&!g(Number(i))&&S(u(r,n),{force:!0})}}export{z as a,H as b};
