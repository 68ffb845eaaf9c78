import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as h}from"./shared-adr-name.js";import{a as N,b as $,c as p,d as x}from"./shared-adr-folders.js";import{posix as g}from"node:path";var C={prefix:"",stamp:"0000",isDate:!1,separator:"-",slug:"a-b"};async function S(t,r,s,a={}){let o=await $(t,r),n=(await t.paths()).filter(o.holds),l=I(o,n),e=[...n,...a.taken??[]],m=e.filter(c=>!p(
c)&&b(c)===l),u=O(m,r.numbering,s,a),A=new Set(e.map(c=>x(c).toLowerCase())),f=g.join(l,u);for(let c=2;A.has(f.toLowerCase());c++)f=g.join(l,`${u}-${c}`);return`${f}.md`}function b(t){return p(t)?g.dirname(
t):g.dirname(x(t))}function I(t,r){if(t.named[0])return t.named[0];let s=r.filter(e=>!p(e)&&h(e)),a=r.filter(e=>e.split("/").length<=4),o=(s.length>0?s:a).map(b),n=e=>e.split("/").length-(/^\.?docs?\//i.
test(e)?1:0),l=o.reduce((e,m)=>Math.min(e,n(m)),Number.POSITIVE_INFINITY);return y(o.filter(e=>n(e)===l))??N}function O(t,r,s,{date:a,pullRequest:o}){let n=t.flatMap(i=>h(i)??[]),l=r==="auto",m=(l?y(n.
map(i=>i.isDate)):r==="date")===!0&&a!==void 0,u=n.filter(i=>i.isDate===m),A=y(u.map(i=>i.prefix)),d=u.filter(i=>i.prefix===A).toSorted((i,L)=>i.stamp.localeCompare(L.stamp,"en",{numeric:!0})).at(-1)??
C,w=/_/.test(d.slug)&&!/-/.test(d.slug)?s.replaceAll("-","_"):s,D=`${d.separator||"-"}${w}`;if(m)return`${a.slice(0,10).replaceAll("-",/\D/.exec(d.stamp)?.[0]??"")}${D}`;if(l&&n.length===0&&t.length>1)
return s;let F=(r==="pull-request"?o:void 0)??Number(d.stamp)+1;return`${d.prefix}${String(F).padStart(d.stamp.length,"0")}${D}`}function y(t){let r=new Map,s,a=0;for(let o of t){let n=(r.get(o)??0)+1;
r.set(o,n),n>=a&&([s,a]=[o,n])}return s}export{S as a};
