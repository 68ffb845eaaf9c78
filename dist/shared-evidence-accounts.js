import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{A as ne,E as oe,H as se,j as ee,k as te}from"./shared-evidence-outcome.js";import{c as E,d as Y,h as x,i as K,j as Q,l as Z,s as P}from"./shared-evidence-focus.js";import{a as J,b as O,e as $,h as V}from"./shared-history-commit.js";
import{F as U,d as X,l as q,s as b}from"./shared-facts-anchor.js";import{A as I}from"./shared-diff-libesm-convert-dmp.js";import{e as j,f as W}from"./shared-lang-go-names.js";import{a as _}from"./shared-lang-clauses.js";
import{c as G}from"./shared-lang-roles.js";import{a as L,b as z}from"./shared-git-diff.js";import{e as B}from"./shared-engine-transform.js";import{a as D}from"./shared-group.js";import{h as T,
j as H}from"./shared-lang-go-language.js";import{e as v}from"./shared-git-environment.js";async function re({root:e},m){if(m.length===0)return new Map;let a=[...L,"--no-renames","--diff-merges=first-parent","--format=%H%n%B"],s=await v(e,["log","--no-walk","--stdin","--ignore-missing",...a],
{input:`${m.join(`
`)}
`});return new Map(z(s).map(({heading:n,changes:i})=>{let[r="",...t]=n.split(/\r?\n/);return[r,{message:t.join(`
`),changes:i}]}))}async function ke({root:e},m){return[...(await v(e,["log","-z","--format=%H %at %ct %P%n%B",m,"--"])).matchAll(/([^\n]+)\n([^\0]*)\0/g)].map(([,s="",n=""])=>{let[i="",r,t,...d]=s.trim().
split(" ");return{commit:i,parents:d,authorTime:Number(r),commitTime:Number(t),message:n}})}var fe=/(?:^|\/)\.?(?:change(?:s|sets?|logs?)|news|history|release[-_]?notes)(?:[./][^/]*)*$/i,ie=6,ue=400,ae=4,me=200;function he(e,{repository:m,memo:a}){let s;return Promise.all(e.map(({commit:n})=>a.
recall(["described",n],async()=>{s??=re(m,[...new Set(e.map(t=>t.commit))]);let{message:i="",changes:r=[]}=(await s).get(n)??{};return{message:i,changes:r.length>me?[]:r}})))}async function Te(e,m){let a=await he(
e,m);return Promise.all(e.flatMap((s,n)=>{let i=a[n],r=["account",s.commit,s.path,s.line];return i?m.memo.recall(r,()=>ge(s,i,m.textOf)):[]}))}async function ge(e,{message:m,changes:a},s){let n=async({
before:o,after:p})=>{let[w,M]=await Promise.all([o?s(o):"",p?s(p):""]);return w===void 0||M===void 0?void 0:I("","",w,M,"","",{context:0,stripTrailingCr:!0,maxEditLength:ue})?.hunks.map(({oldStart:C,oldLines:f,
lines:u})=>({from:C,to:C+f,added:u.filter(y=>y.startsWith("+")).map(y=>y.slice(1)),size:u.filter(y=>/\w/.test(y)&&!E([y.slice(1)]).trim()).length}))},i=async o=>(o.length>ie?[]:await Promise.all(o.map(
n))).flatMap((w=[])=>w.flatMap(({added:M})=>[...M,""])),r=o=>a.filter(({path:p})=>G(p)===o),t=r("source"),d=t.length>ie?t.filter(({path:o})=>o===e.path):t,g=await Promise.all(d.map(n)),c=(g[d.findIndex(
({path:o})=>o===e.path)]??[]).filter(({from:o,to:p,size:w})=>o-ae<=e.line&&e.line<=p+1&&w<=4*ae),l=await i(r("test")),h=t.length>0&&d===t&&!g.includes(void 0);return{message:m,comment:E(c.flatMap(({added:o})=>[
...o,""])).trim(),releaseNote:(await i(r(void 0).filter(({path:o})=>fe.test(o)))).join(`
`),tests:Y(l),testComment:E(l).replace(/\n{3,}/g,`

`),size:{siteLines:Math.max(2,...c.map(({size:o})=>o)),files:t.length||me,lines:h?g.flatMap((o=[])=>o).reduce((o,{size:p})=>o+p,0):null}}}function A({rule:e},m){let[a,...s]=e.documents.flatMap(n=>{let{id:i,dialect:r,files:t,ignores:d}=n,g=m(n),c=g&&{id:i,dialect:r,files:t,ignores:d,severity:"hint",message:"",...g};return c&&!B(c)?c:[]});
return a&&new se({id:e.id,documents:[a,...s]},Z([a,...s],!0))}var F=e=>Q(e)&&!e.conforming?A(e,oe):void 0;function ye(e,{sources:m}){let a=e.slice(0,3).flatMap(({path:s,line:n,code:i})=>{let[r,t]=[W(s),
T(s)];return(r&&t?new U(r,t,s,m.get(s)??"").sites:[]).find(({node:g,anchor:c})=>c.type==="call"&&g.line>=n&&i.includes(g.text))?.anchor??[]});return a.every(({name:s})=>s===a[0]?.name)?a[0]:void 0}function we(e,m,a){
let s=F(e)??A(e,({dialect:o})=>e.conforming?.[o.name]);if(s)return{searcher:s,counts:"code in the form that it asks for",isExact:!0};let n=j(H(e.rule.documents[0].dialect));if(!n)return;let i=P(e),r=i.
filter(({role:o})=>o==="banned").map(x),t=i.find(o=>o.role==="advised"&&(e.apis||!r.includes(x(o)))),d=t?void 0:ye(m,a),c=(()=>{if(!t)return d&&{rule:b(n,[d])};if(t.name==="*"||e.rule.documents[0].utils?.[ne])
return{rule:n.names.importing({module:t.module,owners:[],names:[]})};let{fix:o}=e.rule.documents[0],p=new RegExp(`(?<![$\\w.])\\w+\\.${_(x(t))}(?=\\(|\\$ARGS)`),[w]=typeof o=="string"&&p.exec(o)||[];if(w)
return{rule:b(n,[{type:"call",name:w}])};let M=`.${x(t)}`,C=[M,...q(t)?[]:[M.slice(1),`new ${M.slice(1)}`]].map(y=>b(n,[{type:"call",name:y}])),f={...b(n,[{type:"member",name:M}]),not:{precedes:{regex:"\
^\\("}}},u=n.nodes.paths.map(y=>({kind:y,regex:`::${M.slice(1)}$`}));return{rule:{any:[...C,f,...u]}}})(),l=A(e,({dialect:o})=>c&&te(o,c)),h=t?`uses of \`${x(t)}\``:`calls of \`${d?.name}\` that it doe\
s not report`;return l&&{searcher:l,counts:h}}async function qe(e,m,a){let s=we(e,m,a),n=await s?.searcher.estimate(a)??[];return s?.isExact?n.length:n.filter(({path:i,line:r})=>!m.some(t=>t.path===i&&
t.line<=r&&r<=t.endLine)).length}var S={edited:16,recent:30,whole:4e3},Me=100,ce=new WeakMap;function xe(e){let m=ce.get(e);if(m)return m;let a=new Map;for(let{changes:n}of e.history.commits)for(let{path:i,oldPath:r,words:t}of n){let d=a.
get(i)??[];a.set(i,d),d.push(t,...(r&&a.get(r)||[]).slice(0,5e3))}let s=new Map([...a].map(([n,i])=>[n,i.join(" ")]));return ce.set(e,s),s}function de({citedFixes:e,fixedIn:m=[]},a,s){let{focus:n}=a,i=new Set(
e?.map(({commit:c,path:l})=>`${c} ${l}`)),r=new Set([...e?.map(({commit:c})=>c)??[],...m].map(c=>c.slice(0,10))),t=[];for(let c of s.history.commits){let l=r.size>0&&r.has(c.id.slice(0,10));for(let h of c.
changes){let o=l&&i.has(`${c.id} ${h.oldPath??h.path}`),p=l&&!e&&c.changes.length<=20;(o||p||n.hasMatch(h.words))&&a.covers(h.path)&&t.push({commit:c,change:h,isCited:o})}}if(t.length<Me)return t;let d=xe(
s),g=new Set([...new Set(t.map(({change:c})=>c.path))].filter(c=>n.hasAll(d.get(c)??"")));return t.filter(({change:c,isCited:l})=>l||g.has(c.path))}function le(e,m,a,s){let n=(t,d)=>e.filter(d).slice(
-t),i=({commit:t,change:d})=>t.size<=80&&d.edits.some(({anchor:g,replacement:c,facts:l})=>s.focus.hasMatch(`${g.name} ${c?.name} ${l}`)),r=new Set(m==="whole"?[...n(S.whole,()=>!0),...n(S.whole,({isCited:t})=>t)]:
[...n(S.edited,({isCited:t})=>t),...n(S.edited,i),...n(S.recent,({commit:t})=>a.has(t.id))]);return e.filter(t=>r.has(t))}var Ce=200;async function be(e,m,a,s){let n=F(e),i=P(e),t=i.filter(({role:o})=>o==="advised").map(x).filter(o=>!i.some(p=>p.role!=="advised"&&x(p)===o)),d=i.filter(({role:o})=>o==="banned").length<=1,
g={searcher:m,twin:n,advises:t.length>0&&d?K(t):void 0},c=!e.traits&&!n&&e.source!=="catalogue",l=new Set(e.fixedIn?.map(o=>o.slice(0,10))),h=await J(a,({commit:o,change:p,isCited:w})=>{let M=c&&o.size<=
80&&(w||l.has(o.id.slice(0,10)));return s.memo.recall([m.digest,n?.digest,t,p.path,p.before,p.after,M],()=>ee(p,{...g,isVouchedFor:M},s))});return a.flatMap((o,p)=>[h[p]??[]].flat().map(w=>({...o,outcome:w})))}
async function at(e,m,a,s){let{repository:n,tree:i,memo:r}=a,t=await r.recall(["merged",i.commit],()=>X(n,i.commit,Ce)),d=de(e,m,a),g=le(d,s,new Set(t.flat()),m),c=await be(e,m,g,a),l=[...D(c,({commit:f})=>f.
id).values()],h=Se(l),o=l.flatMap(f=>f.toSorted((u,y)=>Number(y.isCited)-Number(u.isCited)).find(({outcome:u})=>u.fixed.length>0)??[]),p=c.flatMap(({commit:f,change:u,outcome:y})=>y.fixed.map(k=>({...k,
commit:f,path:u.oldPath??u.path,blob:u.before??""}))),w=f=>h.filter(u=>u.kind===f).length,M={fixed:p.length,cameBack:w("came-back"),reversed:w("reversed")},R=c.filter(({isCited:f,outcome:u})=>f&&u.fixed.
length===0),C=new Set(o.map(({commit:f})=>f));return{fixes:o.toReversed().sort((f,u)=>pe(u)-pe(f)).flatMap(Ee),misses:R.flatMap(({commit:f,change:u})=>e.citedFixes?.find(y=>y.commit===f.id&&y.path===(u.
oldPath??u.path))??[]),backtest:M,forecast:Oe(t,h,c),timeline:h,authors:new Set(o.map(({commit:f})=>f.author)).size,replay:{replayed:c.length,relevant:d.length},mended:p,writtenByFixes:c.flatMap(({commit:f,
outcome:u})=>u.made.flatMap(({fingerprint:y,isEdited:k})=>k&&(C.size>0?C.has(f):$(f))?y:[]))}}function Se(e){let m=!1,a=new Set;return e.flatMap(s=>{let n=s[0]?.commit;if(!n)return[];let i=s.flatMap(({
change:l,outcome:h})=>h.made.map(({fingerprint:o,isUndoing:p,isEdited:w})=>({isUndoing:p||w&&a.has(`${l.path} ${o}`)})));for(let{change:l,outcome:h}of s)for(let{fingerprint:o}of h.fixed)a.add(`${l.path}\
 ${o}`);let r=s.flatMap(({outcome:l})=>l.fixed).length,t=s.flatMap(({outcome:l})=>l.deleted).length,d=m?i.filter(({isUndoing:l})=>l||V(n)).length:0,g=i.length-d-t,c=[["fixed",r],["reversed",d],[m?"cam\
e-back":"made",g],["deleted",-g]];return m||=r>0,c.flatMap(([l,h])=>h>0?{commit:n.id,date:O(n.time),kind:l,sites:h}:[])})}function Oe(e,m,a){let s=new Set(m.filter(({kind:r})=>r!=="fixed"&&r!=="delete\
d").map(({commit:r})=>r)),n=new Map(a.map(({commit:r})=>[r.id,r])),i=e.flatMap(r=>n.get(r.find(t=>s.has(t))??"")??[]);return{changes:e.length,stopped:i.map(({id:r,time:t,subject:d})=>({commit:r,date:O(
t),subject:d}))}}function pe({commit:e,isCited:m,outcome:a}){let s=a.fixed.some(({before:n,after:i})=>`${n}
${i}`.split(`
`).length<=6);return 2*Number(m)+Number(s)+2*Number($(e))+ +(e.size<=10)+ +(e.size<=60)}function Ee({commit:e,change:m,outcome:a}){return a.fixed.toSorted((n,i)=>n.before.length+n.after.length-i.before.
length-i.after.length).slice(0,1).map(({line:n,before:i,after:r})=>({commit:e.id,path:m.oldPath??m.path,line:n,date:O(e.time),subject:e.subject,before:i,after:r}))}export{re as a,ke as b,he as c,Te as d,we as e,qe as f,be as g,at as h};
