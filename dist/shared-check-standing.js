import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as x}from"./shared-check-adrs.js";import{c as B}from"./shared-check-base.js";import{e as A}from"./shared-check-project.js";import{a as w,b as S,c as h,e as p}from"./shared-baseline-baseline.js";
import{a as y}from"./shared-group.js";import{b}from"./shared-files-tree.js";async function q(o,t,a,l,c=()=>!0){let{tree:i}=o,e=await i.paths(),s=e.filter(n=>!t.includes(n)&&c(n)&&!o.isIgnored(n)),r=await A(o,s.length>0?s.filter(R(t,a,l)):[]),d=new Set(r.scanned),m=new Set([...a.
skipped,...(await i.gaps?.())?.keys()??[]]),g=n=>b(e,n)?d.has(n)||t.includes(n)&&!m.has(n):!B(n).some(f=>m.has(f)),P=F([...a.findings,...r.findings]),u=[];for(let{allowed:n,earlier:f}of l){let k=await x(
P.get(n.rule)??[],p(n,g),{now:i,earlier:f});u.push({...k,allowed:n,earlier:f,unseen:p(n,O=>!g(O))})}return u}var F=o=>y(o,({rule:t})=>t);function R(o,t,a){let l=F(t.findings),c=new Set,i=(e,s)=>[...e.
files].some(([r,d])=>h(d,s.files.get(r))<S(d));for(let{allowed:e}of a){let s=w(e.rule,l.get(e.rule)??[]);if(i(p(e,o.includes),s))return()=>!0;if(i(s,e))for(let r of e.files.keys())c.add(r)}return e=>c.
has(e)}export{q as a};
