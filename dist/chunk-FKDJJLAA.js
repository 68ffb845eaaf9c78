import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as x,f as h,g as d}from"./chunk-DKXVGZIE.js";import{b as F,k as g}from"./chunk-UZ6VMAKA.js";import{b as p}from"./chunk-X2J7SP7I.js";import{a as l}from"./chunk-WMHYQ4I7.js";function T(t,r){return t.documents.flatMap(a=>r.filter(({id:n})=>n===a.id).flatMap(n=>[...$(a,n)]))}l(T,"runFixtures");function*$(t,r){for(let{faultsOf:a,...n}of b(t.dialect,r))for(let u of a(t))yield{
id:r.id,...n,...u}}l($,"failuresOf");function b(t,{id:r,valid:a,invalid:n,fixes:u=[]}){let c=l((e,i,s,m)=>{let o,f=l(w=>(o??={path:"",source:s,root:F(t,s)},m(x(o,r,w),o)),"faultsOf");return{list:e,number:i+
1,code:s,faultsOf:f}},"trial");return[...a.map((e,i)=>c("valid",i,e,y)),...n.map((e,i)=>c("invalid",i,e,R)),...u.map(({before:e,after:i},s)=>c("fixes",s,e,m=>O(m,e,i)))]}l(b,"trialsOf");function y(t){
return t.slice(0,1).map(({line:r})=>({line:r,reason:`the rule fires on line ${r}`}))}l(y,"validFaults");function R(t,{root:r,source:a}){let n=h(r,a,/want\s+["`]/g).filter(e=>/^want\s+["`]/.test(d(e))).
flatMap(e=>[...d(e).matchAll(/"((?:[^"\\]|\\.)*)"|`([^`]*)`/g)].map(([,i,s])=>({line:e.range().start.line+1,regex:i??s??""})));if(n.length===0)return t.length>0?[]:[{reason:"the rule does not fire"}];
let u=new Set(t);return[...n.flatMap(({line:e,regex:i})=>{let s;try{s=new RegExp(i)}catch(f){return[{line:e,reason:`the want on line ${e} cannot be read (${p(f)})`}]}let m=[...u].filter(f=>f.line===e),
o=m.find(({message:f})=>s.test(f))??m[0];return o?(u.delete(o),s.test(o.message)?[]:[{line:e,reason:`line ${e} wants "${i}", but the message is "${o.message}"`}]):[{line:e,reason:`line ${e} wants "${i}\
", but the rule does not fire there`}]}),...[...u].map(({line:e})=>({line:e,reason:`the rule fires on line ${e}, which has no want`}))]}l(R,"invalidFaults");function O(t,r,a){if(t.length===0)return[{reason:"\
the rule does not fire"}];let n=t.flatMap(({fix:c})=>c??[]);if(n.length===0)return[{reason:"the rule has no fix"}];let u=g(r,n);return u.trimEnd()===a.trimEnd()?[]:[{reason:"the fix writes other code",
fix:{expected:a,actual:u}}]}l(O,"fixFaults");export{T as a,b};
