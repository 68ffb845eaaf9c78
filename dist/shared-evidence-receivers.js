import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as z}from"./shared-learn-candidate.js";import{g as W}from"./shared-evidence-today.js";import{F as k,G as V,i as q,u as K}from"./shared-evidence-outcome.js";import{J as B,L as F,k as A,m as _,s as C,
w as j}from"./shared-facts-anchor.js";import{a as L,b as R,r as $}from"./shared-engine-transform.js";import{a as D}from"./shared-rule-documents.js";import{c as H}from"./shared-lang-host.js";import{d as E}from"./shared-lang-c-language.js";
import{a as O}from"./shared-group.js";function ae(s,o){let r=new Map(s.rule.documents.map(m=>[m.id,o+m.dialect.idSuffix])),i=m=>({...m,id:r.get(m.id)??m.id}),{rule:f}=D(s,i);return{...s,rule:{...f,id:o},fixtures:s.fixtures.map(i)}}var te=8,G=6,ne=30,x=({name:s,path:o,spellings:r})=>`${s} ${o??r[0]}`;async function J(s,o,r,i,f=""){let m=await s.memo.recall(["receivers",r.name,i,f,s.tree.commit],async()=>{let c=await s.textOf(f)??
"",n=_(r.name),t=E(i)?c:B(o,c,(p,l,d)=>j(d,n)).join(`
`),h=(await H(i,t)).flatMap(({root:p,dialect:l})=>{let d={id:"",dialect:l,severity:"hint",message:"",rule:R(l,C(o,[r]))};return $({path:i,source:t,root:p},"",V(d,o,r,[k]))}),w=F(c,t),M=h.flatMap(({line:p,
endLine:l,subjects:d})=>(d?.[k]??[]).map(({start:y,end:g})=>({line:p,endLine:l,span:{start:w(y),end:w(g)}}))),u={path:i,source:c,language:o.language};return q(s).about(u,{spans:M.map(({span:p})=>p),items:M,
key:"receivers",answer:({line:p,endLine:l,span:d},y)=>({line:p,endLine:l,names:N(y(d,g=>g.types())??[])})})});return c=>m.findLast(n=>n.line<=c&&c<=n.endLine)?.names??[]}var N=([s=[],...o])=>s.filter(
r=>o.every(i=>i.some(f=>x(f)===x(r))));async function se(s,o,r,i){let{anchors:f,demand:m}=s,[c]=f,n=[];for(let{change:e,edit:a}of z(K(s)))if(n.push((await J(i,o,c,e.oldPath??e.path,e.before))(a.line)),
N(n).length===0)return;let t=N(n).find(({name:e,path:a,spellings:S})=>/^\w+$/.test(e)&&(a||(S[0]?.length??0)>1));if(!t)return;let h=async(e,a)=>{let S=[];for(let[I,ee]of[...O(e,b=>b.path)].slice(0,a)){
let b=await J(i,o,c,I,i.tree.blobs.get(I));S.push(...ee.map(v=>({...v,names:b(v.line)})))}return S},w=({names:e})=>e.some(a=>x(a)===x(t)),M=e=>e.names.length>0&&!w(e),u=r.tableOf(f),p=u.under(),l=m.form===
"ban"?p:u.having(m.fact),d=m.form==="omission"?p.without(l):l,y=await h(u.placesOf(d),G),g=y.filter(M),[Q]=g[0]?.names??[];if(!Q||g.length<y.filter(({names:e})=>e.length===0).length||(m.form==="omissi\
on"?await h(u.placesOf(l),G):[]).filter(M).length>=g.length)return;let P=({path:e})=>Number(i.sources.get(e)?.includes(t.name)),T=await h(u.placesOf(p).sort((e,a)=>P(a)-P(e)),ne),U=new Set([...y,...T].
filter(w).map(({path:e,line:a})=>`${e}:${a}`)),X=u.only(({path:e,line:a})=>U.has(`${e}:${a}`)),Y=[...y,...T].some(({names:e})=>e.some(a=>a.name===t.name&&x(a)!==x(t)))||!t.path?(t.spellings[0]??[]).slice(
-2).join("."):t.name,Z=g.flatMap(({names:e})=>e[0]?.name??[]).find(e=>e!==t.name);return{type:{name:Y,other:Z??"Other"},index:{...r,tableOf:()=>X}}}async function Oe(s,o,r,i){let f=({edits:n})=>[...O(
n,({commit:t})=>t)].reduce((t,[h,[w]])=>t+W(h)*(w?.clarity??0),0),m=(L[o.language.id]?s:[]).filter(({anchors:[n,t]})=>!t&&n.type==="call"&&A(n)&&r.uses(n)>0).sort((n,t)=>f(t)-f(n)).slice(0,te),c=new Map;
for(let n of m){let t=await se(n,o,r,i);t&&c.set(n,t)}return c}export{ae as a,Oe as b};
