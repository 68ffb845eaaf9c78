import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{C as le,G as de,I as fe,K as pe,j as ce}from"./shared-evidence-outcome.js";import{c as $,d as re,h as x,i as ie,j as ae,l as me,s as A}from"./shared-evidence-focus.js";import{a as te,e as H,h as oe,
i as se}from"./shared-history-change.js";import{H as ne,Z as k,c as ee,k as T,s as E}from"./shared-facts-anchor.js";import{c as Y}from"./shared-lang-roles.js";import{a as J}from"./shared-facts-dialect.js";
import{A as K}from"./shared-diff-libesm-convert-dmp.js";import{a as Q,b as Z}from"./shared-git-diff.js";import{i as X,j as q}from"./shared-lang-c-nodes.js";import{a as v,c as U,f as V}from"./shared-engine-transform.js";
import{a as W}from"./shared-lang-clauses.js";import{v as j,y as _}from"./shared-lang-c-language.js";import{a as G}from"./shared-group.js";import{b as I}from"./shared-once.js";import{e as N}from"./shared-git-environment.js";async function ue({root:e},s){if(s.length===0)return new Map;let a=[...Q,"--no-renames","--diff-merges=first-parent","--format=%H%n%B"],r=await N(e,["log","--no-walk","--stdin","--ignore-missing",...a],
{input:`${s.join(`
`)}
`});return new Map(Z(r).map(({heading:t,changes:o})=>{let[n="",...i]=t.split(/\r?\n/);return[n,{message:i.join(`
`),changes:o}]}))}async function Le({root:e},s){return[...(await N(e,["log","-z","--format=%H %at %ct %P%n%B",s,"--"])).matchAll(/([^\n]+)\n([^\0]*)\0/g)].map(([,r="",t=""])=>{let[o="",n,i,...d]=r.trim().
split(" ");return{commit:o,parents:d,authorTime:Number(n),commitTime:Number(i),message:t}})}var xe=/(?:^|\/)\.?(?:change(?:s|sets?|logs?)|news|history|release[-_]?notes)(?:[./][^/]*)*$/i,he=6,Oe=400,ge=4,ye=200;function Re(e,{repository:s,memo:a}){let r;return Promise.all(e.map(({commit:t})=>a.
recall(["described",t],async()=>{r??=ue(s,[...new Set(e.map(i=>i.commit))]);let{message:o="",changes:n=[]}=(await r).get(t)??{};return{message:o,changes:n.length>ye?[]:n}})))}async function Ge(e,s){let a=await Re(
e,s);return Promise.all(e.flatMap((r,t)=>{let o=a[t],n=["account",r.commit,r.path,r.line];return o?s.memo.recall(n,()=>Ee(r,o,s.textOf)):[]}))}async function Ee(e,{message:s,changes:a},r){let t=async({
before:m,after:l})=>{let[f,g]=await Promise.all([m?r(m):"",l?r(l):""]);return f===void 0||g===void 0?void 0:K("","",f,g,"","",{context:0,stripTrailingCr:!0,maxEditLength:Oe})?.hunks.map(({oldStart:S,oldLines:M,
lines:O})=>({from:S,to:S+M,added:O.filter(b=>b.startsWith("+")).map(b=>b.slice(1)),size:O.filter(b=>/\w/.test(b)&&!$([b.slice(1)]).trim()).length}))},o=async m=>(m.length>he?[]:await Promise.all(m.map(
t))).flatMap((f=[])=>f.flatMap(({added:g})=>[...g,""])),n=m=>a.filter(({path:l})=>Y(l)===m),i=n("source"),d=i.length>he?i.filter(({path:m})=>m===e.path):i,y=await Promise.all(d.map(t)),h=(y[d.findIndex(
({path:m})=>m===e.path)]??[]).filter(({from:m,to:l,size:f})=>m-ge<=e.line&&e.line<=l+1&&f<=4*ge),c=await o(n("test")),u=i.length>0&&d===i&&!y.includes(void 0);return{message:s,comment:$(h.flatMap(({added:m})=>[
...m,""])).trim(),releaseNote:(await o(n(void 0).filter(({path:m})=>xe.test(m)))).join(`
`),tests:re(c),testComment:$(c).replace(/\n{3,}/g,`

`),size:{siteLines:Math.max(2,...h.map(({size:m})=>m)),files:i.length||ye,lines:u?y.flatMap((m=[])=>m).reduce((m,{size:l})=>m+l,0):null}}}function D({rule:e},s){let[a,...r]=e.documents.flatMap(t=>{let{id:o,dialect:n,files:i,ignores:d}=t,y=s(t),h=y&&{id:o,dialect:n,files:i,ignores:d,severity:"hint",message:"",...y};return(h?[U(h,v(t)),h]:
[]).slice(v(t).length>0?0:1).find(u=>!V(u))??[]});return a&&new pe({id:e.id,documents:[a,...r]},me([a,...r],!0))}var z=e=>ae(e)&&!e.conforming?D(e,de):void 0;function Pe(e,{sources:s,tree:a,memo:r}){let t=e.
slice(0,3).flatMap(({path:o,line:n,endLine:i,code:d})=>r.now(["anchor",o,a.blobs.get(o),n,i,d],()=>{let[y,h]=[q(o),j(o)],c=y&&h&&new ne(y,h,o,s.get(o)??""),u=({node:m,anchor:l})=>l.type==="call"&&m.line>=
n&&d.includes(m.text);return c?.sitesOn(n,i).find(u)?.anchor??[]}));return t.every(({name:o})=>o===t[0]?.name)?t[0]:void 0}function ve(e,s,a){let r=z(e)??D(e,({dialect:l})=>e.conforming?.[l.name]);if(r)
return{searcher:r,counts:"code in the form that it asks for",isExact:!0};let t=X(_(e.rule.documents[0].dialect));if(!t)return;let o=A(e),n=o.filter(({role:l})=>l==="banned").map(x),i=o.find(l=>l.role===
"advised"&&(e.apis||!n.includes(x(l)))),d=i?void 0:Pe(s,a),h=(()=>{if(!i)return d&&{rule:E(t,[d])};if(i.name==="*"||e.rule.documents[0].utils?.[le])return{rule:t.names.importing({module:i.module,owners:[],
names:[]})};let{fix:l}=e.rule.documents[0],f=new RegExp(`(?<![$\\w.])\\w+\\.${W(x(i))}(?=\\(|\\$ARGS)`),[g]=typeof l=="string"&&f.exec(l)||[];if(g)return{rule:E(t,[{type:"call",name:g}])};let C=`.${x(
i)}`,M=[C,...T(i)?[]:[C.slice(1),`new ${C.slice(1)}`]].map(p=>E(t,[{type:"call",name:p}])),O={...E(t,[{type:"member",name:C}]),not:{precedes:{regex:"^\\("}}},b=t.nodes.paths.map(p=>({kind:p,regex:`::${C.
slice(1)}$`}));return{rule:{any:[...M,O,...b]}}})(),c=i??d,u=D(e,l=>{let f=h&&J(l.dialect,h),{types:g=[]}=v(l).find(({variable:b})=>JSON.stringify(l.rule).includes(`$${b}.`))??{};if(!f||!c||!T(c)||g.length===
0)return f;let{id:C,dialect:S,severity:M,message:O}=l;return fe({id:C,dialect:S,severity:M,message:O,...f},t,{type:"call",name:c.name},g)}),m=i?`uses of \`${x(i)}\``:`calls of \`${d?.name}\` that it do\
es not report`;return u&&{searcher:u,counts:m}}async function rt(e,s,a){let r=ve(e,s,a),t=await r?.searcher.estimate(a)??[];return r?.isExact?t.length:t.filter(({path:o,line:n})=>!s.some(i=>i.path===o&&
i.line<=n&&n<=i.endLine)).length}var P={edited:16,recent:30,whole:4e3},ke=30,we=new WeakMap;function $e(e){let s=we.get(e);if(s)return s;let a=new Map;for(let{changes:t}of e.history.commits)for(let{path:o,oldPath:n,words:i}of t){let d=a.
get(o)??[];a.set(o,d),d.push(i,...(n&&a.get(n)||[]).slice(0,5e3))}let r=I(t=>[...new Set(a.get(t)?.join(" ").split(" "))].join(" "));return we.set(e,r),r}function Ce({citedFixes:e,fixedIn:s=[]},a,r,t=()=>!0){
let{focus:o}=a,n=new Set(e?.map(({commit:c,path:u})=>`${c} ${u}`)),i=new Set([...e?.map(({commit:c})=>c)??[],...s].map(c=>c.slice(0,10))),d=[];for(let c of r.history.commits){let u=i.size>0&&i.has(c.id.
slice(0,10));for(let m of c.changes){if(!u&&!t(c,m))continue;let l=u&&n.has(`${c.id} ${m.oldPath??m.path}`),f=u&&!e&&c.changes.length<=20;(l||f||o.hasMatch(m.words))&&a.covers(m.path)&&d.push({commit:c,
change:m,isCited:l})}}if(d.length<ke)return d;let y=$e(r),h=new Set([...new Set(d.map(({change:c})=>c.path))].filter(c=>o.hasAll(y(c))));return d.filter(({change:c,isCited:u})=>u||h.has(c.path))}var B=({
commit:e,change:s},{focus:a})=>e.size<=80&&s.edits.some(({anchor:r,replacement:t,facts:o})=>a.hasMatch(`${r.name} ${t?.name} ${o}`));function be(e,s,a,r){let t=(n,i)=>e.filter(i).slice(-n),o=new Set(s===
"whole"?[...t(P.whole,()=>!0),...t(P.whole,({isCited:n})=>n)]:[...t(P.edited,({isCited:n})=>n),...t(P.edited,n=>B(n,r)),...t(P.recent,({commit:n})=>a.has(n.id))]);return e.filter(n=>o.has(n))}var Ae=200,Fe=200;async function Se(e,s,a,r){let t=z(e),o=A(e),i=o.filter(({role:l})=>l==="advised").map(x).filter(l=>!o.some(f=>f.role!=="advised"&&x(f)===l)),d=o.filter(({role:l})=>l==="banned").length<=
1,y={searcher:s,twin:t,advises:i.length>0&&d?ie(i):void 0},h=!e.traits&&!t&&e.source!=="catalogue",c=new Set(e.fixedIn?.map(l=>l.slice(0,10))),u=a.length>Fe&&s.focus.mayHold!==void 0,m=await te(a,l=>{
let{commit:f,change:g,isCited:C}=l,S=u&&!C&&!c.has(f.id.slice(0,10))&&!B(l,s),M=h&&f.size<=80&&(C||c.has(f.id.slice(0,10)));return r.memo.recall([s.digest,t?.digest,i,g.path,g.before,g.after,M,S,s.isTyped&&
f.id],()=>ce(g,{...y,isVouchedFor:M,isSparing:S,commit:f.id},r))});return a.flatMap((l,f)=>[m[f]??[]].flat().map(g=>({...l,outcome:g})))}async function St(e,s,a,r,t=!1){let{repository:o,tree:n,memo:i}=a,
d=await i.recall(["merged",n.commit],()=>ee(o,n.commit,Ae)),y=new Set(d.flat()),h=Ce(e,s,a,({id:p},{edits:w})=>r==="whole"||w.length>0||y.has(p)),c=be(h,r,y,s),u=t?c.filter(({commit:p})=>se(p)):c,m=await Se(
e,s,u,a);t&&m.some(({outcome:p})=>p.fixed.length>0)&&(m=await Se(e,s,c,a));let l=[...G(m,({commit:p})=>p.id).values()],f=Ne(l),g=l.flatMap(p=>p.toSorted((w,R)=>Number(R.isCited)-Number(w.isCited)).find(
({outcome:w})=>w.fixed.length>0)??[]),C=m.flatMap(({commit:p,change:w,outcome:R})=>R.fixed.map(F=>({...F,commit:p,path:w.oldPath??w.path,blob:w.before??""}))),S=p=>f.filter(w=>w.kind===p).length,M={fixed:C.
length,cameBack:S("came-back"),reversed:S("reversed")},O=m.filter(({isCited:p,outcome:w})=>p&&w.fixed.length===0),b=new Set(g.map(({commit:p})=>p));return{fixes:g.toReversed().sort((p,w)=>Me(w)-Me(p)).
flatMap(He),misses:O.flatMap(({commit:p,change:w})=>e.citedFixes?.find(R=>R.commit===p.id&&R.path===(w.oldPath??w.path))??[]),backtest:M,forecast:Te(d,f,m),timeline:f,authors:new Set(g.map(({commit:p})=>a.
people.get(p.author))).size,replay:{replayed:m.length,relevant:h.length},mended:C,writtenByFixes:m.flatMap(({commit:p,outcome:w})=>w.made.flatMap(({fingerprint:R,isEdited:F})=>F&&(b.size>0?b.has(p):H(
p))?R:[]))}}function Ne(e){let s=!1,a=new Set;return e.flatMap(r=>{let t=r[0]?.commit;if(!t)return[];let o=r.flatMap(({change:c,outcome:u})=>u.made.map(({fingerprint:m,isUndoing:l,isEdited:f})=>({isUndoing:l||
f&&a.has(`${c.path} ${m}`)})));for(let{change:c,outcome:u}of r)for(let{fingerprint:m}of u.fixed)a.add(`${c.path} ${m}`);let n=r.flatMap(({outcome:c})=>c.fixed).length,i=r.flatMap(({outcome:c})=>c.deleted).
length,d=s?o.filter(({isUndoing:c})=>c||oe(t)).length:0,y=o.length-d-i,h=[["fixed",n],["reversed",d],[s?"came-back":"made",y],["deleted",-y]];return s||=n>0,h.flatMap(([c,u])=>u>0?{commit:t.id,date:k(
t.time),subject:t.subject,kind:c,sites:u}:[])})}function Te(e,s,a){let r=new Set(s.filter(({kind:n})=>n!=="fixed"&&n!=="deleted").map(({commit:n})=>n)),t=new Map(a.map(({commit:n})=>[n.id,n])),o=e.flatMap(
n=>t.get(n.find(i=>r.has(i))??"")??[]);return{changes:e.length,stopped:o.map(({id:n,time:i,subject:d})=>({commit:n,date:k(i),subject:d}))}}function Me({commit:e,isCited:s,outcome:a}){let r=a.fixed.some(
({before:t,after:o})=>`${t}
${o}`.split(`
`).length<=6);return 2*Number(s)+Number(r)+2*Number(H(e))+ +(e.size<=10)+ +(e.size<=60)}function He({commit:e,change:s,outcome:a}){return a.fixed.toSorted((t,o)=>t.before.length+t.after.length-o.before.
length-o.after.length).slice(0,1).map(({line:t,before:o,after:n})=>({commit:e.id,path:s.oldPath??s.path,line:t,date:k(e.time),subject:e.subject,before:o,after:n}))}export{ue as a,Le as b,Re as c,Ge as d,ve as e,rt as f,Se as g,St as h};
