import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{A as se,E as re,G as ie,I as ae,j as oe}from"./shared-evidence-outcome.js";import{c as v,d as Z,h as C,i as ee,j as te,l as ne,s as k}from"./shared-evidence-focus.js";import{a as Y,d as F,g as Q}from"./shared-history-intent.js";
import{G as K,U as P,c as V,k as A,s as O}from"./shared-facts-anchor.js";import{c as j}from"./shared-lang-roles.js";import{h as W,i as G}from"./shared-lang-c-nodes.js";import{A as J}from"./shared-diff-libesm-convert-dmp.js";
import{a as B,b as I}from"./shared-git-diff.js";import{b as X,d as E,f as q,i as U}from"./shared-engine-transform.js";import{a as _}from"./shared-lang-clauses.js";import{v as D,y as z}from"./shared-lang-c-language.js";
import{a as L}from"./shared-group.js";import{e as $}from"./shared-git-environment.js";async function me({root:e},a){if(a.length===0)return new Map;let m=[...B,"--no-renames","--diff-merges=first-parent","--format=%H%n%B"],i=await $(e,["log","--no-walk","--stdin","--ignore-missing",...m],
{input:`${a.join(`
`)}
`});return new Map(I(i).map(({heading:n,changes:s})=>{let[r="",...t]=n.split(/\r?\n/);return[r,{message:t.join(`
`),changes:s}]}))}async function Ae({root:e},a){return[...(await $(e,["log","-z","--format=%H %at %ct %P%n%B",a,"--"])).matchAll(/([^\n]+)\n([^\0]*)\0/g)].map(([,i="",n=""])=>{let[s="",r,t,...p]=i.trim().
split(" ");return{commit:s,parents:p,authorTime:Number(r),commitTime:Number(t),message:n}})}var ge=/(?:^|\/)\.?(?:change(?:s|sets?|logs?)|news|history|release[-_]?notes)(?:[./][^/]*)*$/i,ce=6,ye=400,le=4,de=200;function we(e,{repository:a,memo:m}){let i;return Promise.all(e.map(({commit:n})=>m.
recall(["described",n],async()=>{i??=me(a,[...new Set(e.map(t=>t.commit))]);let{message:s="",changes:r=[]}=(await i).get(n)??{};return{message:s,changes:r.length>de?[]:r}})))}async function ze(e,a){let m=await we(
e,a);return Promise.all(e.flatMap((i,n)=>{let s=m[n],r=["account",i.commit,i.path,i.line];return s?a.memo.recall(r,()=>be(i,s,a.textOf)):[]}))}async function be(e,{message:a,changes:m},i){let n=async({
before:o,after:l})=>{let[y,b]=await Promise.all([o?i(o):"",l?i(l):""]);return y===void 0||b===void 0?void 0:J("","",y,b,"","",{context:0,stripTrailingCr:!0,maxEditLength:ye})?.hunks.map(({oldStart:S,oldLines:u,
lines:h})=>({from:S,to:S+u,added:h.filter(w=>w.startsWith("+")).map(w=>w.slice(1)),size:h.filter(w=>/\w/.test(w)&&!v([w.slice(1)]).trim()).length}))},s=async o=>(o.length>ce?[]:await Promise.all(o.map(
n))).flatMap((y=[])=>y.flatMap(({added:b})=>[...b,""])),r=o=>m.filter(({path:l})=>j(l)===o),t=r("source"),p=t.length>ce?t.filter(({path:o})=>o===e.path):t,g=await Promise.all(p.map(n)),c=(g[p.findIndex(
({path:o})=>o===e.path)]??[]).filter(({from:o,to:l,size:y})=>o-le<=e.line&&e.line<=l+1&&y<=4*le),d=await s(r("test")),f=t.length>0&&p===t&&!g.includes(void 0);return{message:a,comment:v(c.flatMap(({added:o})=>[
...o,""])).trim(),releaseNote:(await s(r(void 0).filter(({path:o})=>ge.test(o)))).join(`
`),tests:Z(d),testComment:v(d).replace(/\n{3,}/g,`

`),size:{siteLines:Math.max(2,...c.map(({size:o})=>o)),files:t.length||de,lines:f?g.flatMap((o=[])=>o).reduce((o,{size:l})=>o+l,0):null}}}function N({rule:e},a){let[m,...i]=e.documents.flatMap(n=>{let{id:s,dialect:r,files:t,ignores:p}=n,g=a(n),c=g&&{id:s,dialect:r,files:t,ignores:p,severity:"hint",message:"",...g};return(c?[q(c,E(n)),c]:
[]).slice(E(n).length>0?0:1).find(f=>!U(f))??[]});return m&&new ae({id:e.id,documents:[m,...i]},ne([m,...i],!0))}var T=e=>te(e)&&!e.conforming?N(e,re):void 0;function Me(e,{sources:a,tree:m,memo:i}){let n=e.
slice(0,3).flatMap(({path:s,line:r,endLine:t,code:p})=>i.now(["anchor",s,m.blobs.get(s),r,t,p],()=>{let[g,c]=[G(s),D(s)],d=g&&c&&new K(g,c,s,a.get(s)??""),f=({node:o,anchor:l})=>l.type==="call"&&o.line>=
r&&p.includes(o.text);return d?.sitesOn(r,t).find(f)?.anchor??[]}));return n.every(({name:s})=>s===n[0]?.name)?n[0]:void 0}function Ce(e,a,m){let i=T(e)??N(e,({dialect:l})=>e.conforming?.[l.name]);if(i)
return{searcher:i,counts:"code in the form that it asks for",isExact:!0};let n=W(z(e.rule.documents[0].dialect));if(!n)return;let s=k(e),r=s.filter(({role:l})=>l==="banned").map(C),t=s.find(l=>l.role===
"advised"&&(e.apis||!r.includes(C(l)))),p=t?void 0:Me(a,m),c=(()=>{if(!t)return p&&{rule:O(n,[p])};if(t.name==="*"||e.rule.documents[0].utils?.[se])return{rule:n.names.importing({module:t.module,owners:[],
names:[]})};let{fix:l}=e.rule.documents[0],y=new RegExp(`(?<![$\\w.])\\w+\\.${_(C(t))}(?=\\(|\\$ARGS)`),[b]=typeof l=="string"&&y.exec(l)||[];if(b)return{rule:O(n,[{type:"call",name:b}])};let M=`.${C(
t)}`,u=[M,...A(t)?[]:[M.slice(1),`new ${M.slice(1)}`]].map(x=>O(n,[{type:"call",name:x}])),h={...O(n,[{type:"member",name:M}]),not:{precedes:{regex:"^\\("}}},w=n.nodes.paths.map(x=>({kind:x,regex:`::${M.
slice(1)}$`}));return{rule:{any:[...u,h,...w]}}})(),d=t??p,f=N(e,l=>{let y=c&&X(l.dialect,c),{types:b=[]}=E(l).find(({variable:w})=>JSON.stringify(l.rule).includes(`$${w}.`))??{};if(!y||!d||!A(d)||b.length===
0)return y;let{id:M,dialect:S,severity:u,message:h}=l;return ie({id:M,dialect:S,severity:u,message:h,...y},n,{type:"call",name:d.name},b)}),o=t?`uses of \`${C(t)}\``:`calls of \`${p?.name}\` that it do\
es not report`;return f&&{searcher:f,counts:o}}async function Qe(e,a,m){let i=Ce(e,a,m),n=await i?.searcher.estimate(m)??[];return i?.isExact?n.length:n.filter(({path:s,line:r})=>!a.some(t=>t.path===s&&
t.line<=r&&r<=t.endLine)).length}var R={edited:16,recent:30,whole:4e3},Se=100,pe=new WeakMap;function xe(e){let a=pe.get(e);if(a)return a;let m=new Map;for(let{changes:i}of e.history.commits)for(let{path:n,oldPath:s,words:r}of i){let t=m.
get(n)??[];m.set(n,t),t.push(r,...(s&&m.get(s)||[]).slice(0,5e3))}return pe.set(e,m),m}function fe({citedFixes:e,fixedIn:a=[]},m,i){let{focus:n}=m,s=new Set(e?.map(({commit:c,path:d})=>`${c} ${d}`)),r=new Set(
[...e?.map(({commit:c})=>c)??[],...a].map(c=>c.slice(0,10))),t=[];for(let c of i.history.commits){let d=r.size>0&&r.has(c.id.slice(0,10));for(let f of c.changes){let o=d&&s.has(`${c.id} ${f.oldPath??f.
path}`),l=d&&!e&&c.changes.length<=20;(o||l||n.hasMatch(f.words))&&m.covers(f.path)&&t.push({commit:c,change:f,isCited:o})}}if(t.length<Se)return t;let p=xe(i),g=new Set([...new Set(t.map(({change:c})=>c.
path))].filter(c=>n.hasAll(p.get(c)?.join(" ")??"")));return t.filter(({change:c,isCited:d})=>d||g.has(c.path))}function ue(e,a,m,i){let n=(t,p)=>e.filter(p).slice(-t),s=({commit:t,change:p})=>t.size<=
80&&p.edits.some(({anchor:g,replacement:c,facts:d})=>i.focus.hasMatch(`${g.name} ${c?.name} ${d}`)),r=new Set(a==="whole"?[...n(R.whole,()=>!0),...n(R.whole,({isCited:t})=>t)]:[...n(R.edited,({isCited:t})=>t),
...n(R.edited,s),...n(R.recent,({commit:t})=>m.has(t.id))]);return e.filter(t=>r.has(t))}var Oe=200;async function Re(e,a,m,i){let n=T(e),s=k(e),t=s.filter(({role:o})=>o==="advised").map(C).filter(o=>!s.some(l=>l.role!=="advised"&&C(l)===o)),p=s.filter(({role:o})=>o==="banned").length<=1,
g={searcher:a,twin:n,advises:t.length>0&&p?ee(t):void 0},c=!e.traits&&!n&&e.source!=="catalogue",d=new Set(e.fixedIn?.map(o=>o.slice(0,10))),f=await Y(m,({commit:o,change:l,isCited:y})=>{let b=c&&o.size<=
80&&(y||d.has(o.id.slice(0,10)));return i.memo.recall([a.digest,n?.digest,t,l.path,l.before,l.after,b,a.isTyped&&o.id],()=>oe(l,{...g,isVouchedFor:b,commit:o.id},i))});return m.flatMap((o,l)=>[f[l]??[]].
flat().map(y=>({...o,outcome:y})))}async function pt(e,a,m,i){let{repository:n,tree:s,memo:r}=m,t=await r.recall(["merged",s.commit],()=>V(n,s.commit,Oe)),p=fe(e,a,m),g=ue(p,i,new Set(t.flat()),a),c=await Re(
e,a,g,m),d=[...L(c,({commit:u})=>u.id).values()],f=Ee(d),o=d.flatMap(u=>u.toSorted((h,w)=>Number(w.isCited)-Number(h.isCited)).find(({outcome:h})=>h.fixed.length>0)??[]),l=c.flatMap(({commit:u,change:h,
outcome:w})=>w.fixed.map(x=>({...x,commit:u,path:h.oldPath??h.path,blob:h.before??""}))),y=u=>f.filter(h=>h.kind===u).length,b={fixed:l.length,cameBack:y("came-back"),reversed:y("reversed")},M=c.filter(
({isCited:u,outcome:h})=>u&&h.fixed.length===0),S=new Set(o.map(({commit:u})=>u));return{fixes:o.toReversed().sort((u,h)=>he(h)-he(u)).flatMap(ve),misses:M.flatMap(({commit:u,change:h})=>e.citedFixes?.
find(w=>w.commit===u.id&&w.path===(h.oldPath??h.path))??[]),backtest:b,forecast:Pe(t,f,c),timeline:f,authors:new Set(o.map(({commit:u})=>m.people.get(u.author))).size,replay:{replayed:c.length,relevant:p.
length},mended:l,writtenByFixes:c.flatMap(({commit:u,outcome:h})=>h.made.flatMap(({fingerprint:w,isEdited:x})=>x&&(S.size>0?S.has(u):F(u))?w:[]))}}function Ee(e){let a=!1,m=new Set;return e.flatMap(i=>{
let n=i[0]?.commit;if(!n)return[];let s=i.flatMap(({change:d,outcome:f})=>f.made.map(({fingerprint:o,isUndoing:l,isEdited:y})=>({isUndoing:l||y&&m.has(`${d.path} ${o}`)})));for(let{change:d,outcome:f}of i)
for(let{fingerprint:o}of f.fixed)m.add(`${d.path} ${o}`);let r=i.flatMap(({outcome:d})=>d.fixed).length,t=i.flatMap(({outcome:d})=>d.deleted).length,p=a?s.filter(({isUndoing:d})=>d||Q(n)).length:0,g=s.
length-p-t,c=[["fixed",r],["reversed",p],[a?"came-back":"made",g],["deleted",-g]];return a||=r>0,c.flatMap(([d,f])=>f>0?{commit:n.id,date:P(n.time),subject:n.subject,kind:d,sites:f}:[])})}function Pe(e,a,m){
let i=new Set(a.filter(({kind:r})=>r!=="fixed"&&r!=="deleted").map(({commit:r})=>r)),n=new Map(m.map(({commit:r})=>[r.id,r])),s=e.flatMap(r=>n.get(r.find(t=>i.has(t))??"")??[]);return{changes:e.length,
stopped:s.map(({id:r,time:t,subject:p})=>({commit:r,date:P(t),subject:p}))}}function he({commit:e,isCited:a,outcome:m}){let i=m.fixed.some(({before:n,after:s})=>`${n}
${s}`.split(`
`).length<=6);return 2*Number(a)+Number(i)+2*Number(F(e))+ +(e.size<=10)+ +(e.size<=60)}function ve({commit:e,change:a,outcome:m}){return m.fixed.toSorted((n,s)=>n.before.length+n.after.length-s.before.
length-s.after.length).slice(0,1).map(({line:n,before:s,after:r})=>({commit:e.id,path:a.oldPath??a.path,line:n,date:P(e.time),subject:e.subject,before:s,after:r}))}export{me as a,Ae as b,we as c,ze as d,Ce as e,Qe as f,Re as g,pt as h};
