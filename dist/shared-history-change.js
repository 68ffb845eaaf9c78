import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as q}from"./shared-history-text.js";import{a as z,f as V}from"./shared-history-commit.js";import{N as O,O as R,P as B,Q as _,S as F,e as N,g as H}from"./shared-facts-anchor.js";import{d as k,
f as P}from"./shared-lang-go-names.js";import{c as G,f as b}from"./shared-lang-roles.js";import{b as L}from"./shared-scan-source.js";import{j as E}from"./shared-engine-engine.js";import{a as A}from"./shared-group.js";var I={rewritten:30,inserted:10,removed:4};function U(e,{hunks:s,...o}){let t={...o,runs:[],words:"",declared:[],edits:[],remedies:[]},r=new Set,a=[];for(let{line:m,newLine:i,lines:n}of s){let l=p=>n.
flatMap(y=>y[0]===p?y.slice(1):[]),[f,c]=[l("-"),l("+")];if(i<=1&&b(c.slice(0,40).join(`
`)))return{change:{...t,generated:!0},small:[]};let w=[m,f.length,i,c.length],[u,g]=[D(e,f),D(e,c)],[h,S]=[O(u),O(g)];t.runs.push(w);for(let p of[h,S])for(let y of p)r.add(y);let C=[..._(e,u),..._(e,g)];
t.declared.push(...C.slice(0,500)),o.before&&o.after&&J(u,g,h,S)&&a.push({run:w,removed:h.filter(p=>!S.includes(p)),added:S.filter(p=>!h.includes(p))})}return{change:{...t,words:[...r].join(" "),declared:[
...new Set(t.declared)]},small:a}}function D({language:e},s){let o=t=>{let r=t.trimStart();return r!==""&&!r.startsWith(e.lineComment)&&!/^(?:\/\*|\*(?: |\/|$))/.test(r)};return s.filter(o).join(`
`)}var T=e=>e.split(`
`).length;function J(e,s,o,t){if(e===""||s===""){let i=e+s,n=e===""?I.inserted:I.removed;return/^\s/.test(i)&&T(i)<=n&&/[(,{}]|\b(?:if|return|raise|try|with|break|continue)\b|=/.test(i)&&!/^\s*(?:\w+ )?"[^"]*"$/.
test(i)}let[r,a]=[T(e),T(s)];if(Math.max(r,a)>I.rewritten&&(r!==a||r>100))return!1;let m=i=>B(i.replace(/(["'])[^"'\n%]*\w \w[^"'\n%]*\1/g,""));return m(e)===m(s)?!1:r<=2?R(o,t)>0||a<=4:R(o,t)>=.5}function W(e,{
change:s,small:o},t,r){let{words:a,...m}=F(e,{...s,...t},o.map(({run:n})=>n),r),i=new Set([...s.words.split(" "),...a]);return{...s,...m,remedies:[...new Set(m.remedies)],words:[...i].join(" ")}}var K=[...k.flatMap(({language:e})=>e.dialects.flatMap(({extensions:s})=>s.map(o=>`*.${o}`))),...["vendor/","Godeps/","node_modules/","test/","tests/"].map(e=>`:!${e}`),...["*/node_modules/*","*/__tes\
ts__/*","*/src/test/*","*_test.*","*.min.*"].map(e=>`:!${e}`)],j=new Map;function $(e){return j.has(e)||j.set(e,G(e)),j.get(e)}var x={lines:4,words:5,files:8,filesOfOneSweep:3,runs:3},Q=12;async function ge(e,s,o=!1){
let t=new Map,r=[],[a,m]=await Promise.all([N(e,s),H(e,s,K,{start(n){r=[],t.set(n,r)},file(n){let l=$(n.path)==="source"?P(n.path):void 0;l&&r.push(U(l,n))}})]);return await z(a,async({id:n,time:l,author:f,
message:c,paths:w})=>{let u=t.get(n)??[],g=u.flatMap(({change:d})=>d.runs).reduce((d,M)=>d+M[1]+M[3],0),[h="",...S]=c.trim().split(`
`),C=S.join(" ").trim().slice(0,400),p=o||g<=(V({subject:h,body:C})?80:Q),y=[];for(let d of p?u:X(u,g))y.push(await Z(e,d,p));let v=m.get(n)?.filter(d=>$(d)==="source").length;return{id:n,time:l,author:f,
size:g,changes:y,subject:h.slice(0,200),body:C,...w.slice(0,200).some(d=>$(d)==="test")&&{hasTest:!0},...w.some(d=>k.some(({names:M})=>M.manifests.test(d)))&&{hasManifest:!0},...v&&{skipped:v}}},8)}function X(e,s){
let o=({run:n,removed:l,added:f})=>Math.max(n[1],n[3])<=x.lines&&Math.max(l.length,f.length)<=x.words,t=({removed:n,added:l})=>`${n[0]} ${l[0]}`,r=A(e.flatMap(({small:n})=>n.filter(o)),t),a=new Map,m=s<=
80,i=0;return e.map(({change:n,small:l})=>{let f=l.filter(o).filter(c=>{let{run:w,removed:u,added:g}=c,h=(r.get(t(c))?.length??0)>(m?1:2)&&u.length>0,S=u.length===0&&g.length>0&&w[1]+w[3]<=2&&m;return(h||
S)&&(a.get(t(c))??0)<x.filesOfOneSweep});for(let c of new Set(f.map(t)))a.set(c,(a.get(c)??0)+1);return{change:n,small:f.length>0&&i++<x.files?f.slice(0,x.runs):[]}})}async function Z(e,s,o){let{change:t,
small:r}=s,a=P(t.path);if(r.length===0||!a)return t;let[m,i]=await Promise.all([t.before,t.after].map(n=>q(e,n)));return b(i??"",t.path)?{...t,generated:!0}:[m,i].some(n=>n&&L(t.path,n))?t:(await E(),
m&&i?W(a,s,{before:m,after:i},o):t)}export{ge as a};
