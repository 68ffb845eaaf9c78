import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as k}from"./chunk-ZZJ2V6UZ.js";import{a as S,b as T,c as j,e as H,f as v,h as C,i as M}from"./chunk-DON3BWZ3.js";import"./chunk-ZJMLPCYB.js";import{a as D}from"./chunk-TYKZA6TT.js";
import"./chunk-Z2ZSZY4D.js";import"./chunk-ND6E76IV.js";import"./chunk-247XIHHL.js";import"./chunk-5IURWVAM.js";import"./chunk-YTGVMLES.js";import"./chunk-7CMB4V6X.js";
import"./chunk-C3NLJ72L.js";import"./chunk-YPUSMARO.js";import"./chunk-FOPYBSLH.js";import"./chunk-7GP5ZO6R.js";import"./chunk-THIR43OH.js";import"./chunk-4NBPINPS.js";
import"./chunk-LR4ZZEU6.js";import"./chunk-CRCYS6NY.js";import"./chunk-JSOTUID4.js";import"./chunk-WT4GU6HD.js";import"./chunk-KTWMJICI.js";import"./chunk-43NTYDUL.js";
import"./chunk-GHJPF5OK.js";import"./chunk-Z6HQF6MG.js";import{a as y}from"./chunk-454CUEV4.js";import"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";import"./chunk-PZSXVJGW.js";
import"./chunk-4H6LPMEK.js";import"./chunk-PUUBOJSY.js";import"./chunk-CSXB6SQ4.js";import"./chunk-4MEOAZZM.js";import{b}from"./chunk-NNUTIO6S.js";import"./chunk-6A2TDYVN.js";
import"./chunk-SFNFQ4YD.js";import"./chunk-KVKFENGR.js";import{j as O}from"./chunk-WCY7422A.js";import"./chunk-6OPFC3PF.js";import"./chunk-7GOOGLEQ.js";import"./chunk-ZI6I2AUY.js";
import"./chunk-B6YAMD4M.js";import{j as R}from"./chunk-OL7GDLXT.js";import"./chunk-M5F5VMEQ.js";import"./chunk-7XMW3RXF.js";import"./chunk-LCXT7JWB.js";import{i as E,k as x}from"./chunk-Y6O525WF.js";
import"./chunk-UBEEUVLS.js";import"./chunk-26CO3CFS.js";import"./chunk-QCFO57RC.js";import{b as w}from"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import{e as P}from"./chunk-BNPSSZLK.js";
import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";import{b as c}from"./chunk-UQYSLFGV.js";import{b as h}from"./chunk-YSX7CYEA.js";
import"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import"./chunk-D2E3ZHZQ.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";import{basename as I}from"node:path";var $=200;async function N(e,r,{mined:t,healths:o,gone:n}){let[i]=await S(e.repository,r.commit,{limit:1}),s=[];for(let p of t.proposals)s.push(await U(r,p));let a=[];for(let p of o){let f=H(p,n.get(p.
rule.id)??[],e.config.upkeep);a.push(await B(e,r,p,f))}let{partial:l,summary:m,notes:d=[],rejected:u}=t;return{...await F(e),head:r.commit,date:i?.date??"",partial:l,summary:m,notes:d,proposals:s,rules:a,
rejected:u}}async function F({repository:e}){let r=y(await k(e)??""),[,t,o]=/^([\w-][\w.-]*)\/([\w.-]+\/[\w.-]+)$/.exec(r)??[];if(!o)return{name:I(e.root).replace(/(?<=.)\.git$/,""),url:null};let n=t===
"github.com"||t===y(process.env.GITHUB_SERVER_URL??"");return{name:o,url:n?`https://${r}`:null}}function L(e,r){let[{dialect:t,message:o}]=e.documents;return{id:e.id,language:R(t).id,severity:j(e),message:o,
rule:r}}async function U(e,{candidate:r,proof:t,files:o}){let{source:n,nature:i,title:s,problem:a,blindSpots:l,mentions:m=[]}=r,{backtest:d,conforming:u,timeline:g,fixes:p,misses:f}=t;return{...L(r.rule,
o.rule.content),source:n,nature:i,title:s,problem:a,blindSpots:l,mentions:m,backtest:d,conforming:u,timeline:g,fixes:p,misses:f,hits:await A(e,t.hits.map(({path:_,line:G})=>({path:_,line:G}))),adr:{path:o.
adr.path,status:"proposed",text:o.adr.content}}}async function B(e,r,t,o){let{rule:n,versions:i,burnDown:s,fixed:a,suppressions:l}=t,m=o&&v(o,t);return{...L(n,await c(e.tree,n.path??P(n.id))??""),installed:i[0]?
T(i[0]):null,complete:t.isComplete,burnDown:s,fixed:a,suppressions:l,findings:await A(r,t.findings),need:o&&m?{kind:o.kind,title:m.title,reason:m.reason}:null,adr:t.adr?await V(e,t.adr):null}}async function V({
tree:e,config:r},t){let n=w(t)&&(await e.paths()).includes(t)?await c(e,t):void 0;return n===void 0||!E(n)?{path:t,status:null,text:null}:{path:t,status:x(n,t,r.adr).status??null,text:n}}async function A(e,r){
let t=[],o=[];for(let n of r)n.path!==t.at(-1)?.path&&(o=(await c(e,n.path)??"").split(`
`)),t.push({...n,code:O((o[n.line-1]??"").trim(),$)});return t}var q={partial:!1,proposals:[],rejected:[],summary:"Nothing was mined for this report."};async function dt(e,{log:r,cache:t,max:o}){let n=await h(e,"HEAD"),i=await b(e),s=await M(i,n,{cache:t,log:r}),
a=o>0?await D(e,{log:r,cache:t,max:o}):q;return N(i,n,{mined:a,healths:s,gone:await C(i,s,{cache:t,log:r})})}export{dt as makeReport};
