import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as N}from"./chunk-7CMB4V6X.js";import{a as E,b as F,c as T,i as w,j as W,o as $,p as _,q as z}from"./chunk-4NBPINPS.js";import{k as C,l as R}from"./chunk-CRCYS6NY.js";import{
a as D}from"./chunk-WT4GU6HD.js";import{A}from"./chunk-43NTYDUL.js";import{a as P}from"./chunk-KVKFENGR.js";import{b as I,d as L,g as M}from"./chunk-B6YAMD4M.js";var B="is-in-test";function J(r,o,s,t){let{id:n,title:e,problem:i,blindSpots:c,apis:u,fix:l}=o,a=V(q(r,o.matcher)),{rule:p}=a,m=p.pattern?{all:[p,{pattern:"$CALL"}]}:{...p,pattern:"$CALL"},f=JSON.stringify(
l??"").includes("$CALL")?{...a,rule:m}:a,d=[],h=[],g={},b="The rule that the edits suggest does not fire on them.";for(let y of r.language.dialects){let O=M(y,f);O&&(b=`The edits give no pattern that \
compiles: ${O}`);let v=O?void 0:G(r,y,f,o.samples);if(!v)continue;h.push({id:n+y.idSuffix,...v}),d.push({id:n+y.idSuffix,dialect:y,severity:"warning",message:o.message.replace(/\$(?=[A-Z_$])/g,"$\u200B"),
...f,...l&&{fix:l.template,...l.transform&&{transform:l.transform}},...l?.imports?.length&&{metadata:{imports:l.imports}}});let k=o.conforming&&V(q(r,o.conforming));k&&!M(y,k)&&(g[y.name]=k)}let[x,...S]=d;
if(!x)return{id:n,reason:b};let Z={id:n,documents:[x,...S]};return{source:s,nature:t,rule:Z,fixtures:h,title:e,problem:i,blindSpots:c,apis:u,...o.conforming&&{conforming:g}}}function q({inlineTests:r},o){
if(!r)return o;let s={not:{matches:B}},{rule:t}=o;return{...o,rule:t.not?{all:[t,s]}:{...t,...s},utils:{...o.utils,[B]:r.query}}}function V({rule:r,utils:o={},constraints:s={}}){let t={},n=e=>{for(let[
,i=""]of JSON.stringify(e).matchAll(/"matches":"([^"]+)"/g)){let c=o[i];!c||t[i]||(t[i]=c,n(c))}};return n(r),{rule:r,...Object.keys(s).length>0&&{constraints:s},...Object.keys(t).length>0&&{utils:t}}}
function G({inlineTests:r},o,s,t){let n=(c,u)=>[...new Set(c)].filter(l=>{let a=I(o,l);return D(a)===0&&L(a,s).length>0===u}),e=n(t.invalid,!0),i=n([...t.valid,...r&&e[0]?[r.sample(e[0])]:[]],!1);return e.
length>0&&i.length>0?{valid:i,invalid:e}:void 0}function K(r,o,s){let t=i=>i.replace(/\r\n/g,`
`).replace(/\n?$/,`
`),{hunks:n}=A(r,r,t(o),t(s),"","",{context:F}),e=n.map(({oldStart:i,newStart:c,lines:u})=>({line:i,newLine:c,lines:u}));return T({path:r,before:"before",after:"after",hunks:e},z)}async function H(r){
let o=[];for(let t of P(r,({path:n})=>R(n)?.language.id??"").values()){let n=R(t[0]?.path??"");if(!n)continue;let e={id:"",time:0,author:"",subject:"",changes:[]},i=new Map,c=new Set;for(let{path:m,before:f,
after:d}of t){let h=K(m,f,d);if(!h)continue;let g={before:n.names.imports(f,m),after:n.names.imports(d,m)};i.set(h,g),e.changes.push(h);let b=g.before.length>0?[]:U(n,f,d);for(let x of[...g.before,...g.
after].map(({local:S})=>S).concat(b))c.add(x)}let u=e.changes.flatMap(m=>m.edits.map(f=>{let d=(h,g)=>i.get(m)?.[g].find(({local:b})=>b===W(h));return{edit:f,change:m,commit:e,from:d(f.form,"before"),
to:d(f.into,"after")}})),l={syntax:n,imported:c,isModule:m=>c.has(m),uses:()=>1,ownership:()=>"library",fewest:1},a=async({change:m},f)=>i.get(m)?.[f]??[],p=_.flatMap(m=>m.mistakes(u.filter(({edit:f})=>f.
shape===m.name),l));for(let m of p)o.push({size:m.witnesses.length+(Q(m)?.5:0),result:await j(m,a)})}let s=o.sort((t,n)=>n.size-t.size).map(({result:t})=>t);return[...s.filter(t=>"rule"in t),...s.filter(
t=>"reason"in t)]}var Q=({trait:r=""})=>/^(?:arguments|after|compared):/.test(r);function U(r,o,s){let t=e=>E(r,e).references.flatMap(({chain:i})=>/^(\w+)\.\w+$/.exec(i)?.[1]??[]),n=e=>e.length<2||e.length<
3&&[o,s].every(i=>t(i).includes(e))&&!r.names.isStandard(e)||new RegExp(`(?<![.\\w])${e}\\b(?!\\.)`).test(`${o}
${s}`);return[...t(o),...t(s)].filter(e=>!n(e)&&e!=="this"&&e!=="self")}async function j(r,o){let{shape:s,syntax:t,form:n}=r,e=await s.draft([r],o);return typeof e=="string"?{id:w("no",n),reason:e}:J(
t,e,"person",s.isBug?"bug":"convention")}var X=({title:r})=>({id:"example",reason:`No shape of mistake is known for ${r}.`});async function yt(r,o){let s=C(r);if(!s)return X(r);let t=`example.${r.dialects[0].extensions[0]}`,n=(a,p)=>[a,p].some(
m=>s.names.imports(m,t).length>0||m.split(`
`).some(f=>s.functionHead.test(f)))?a:s.sample({imports:[],body:a.trim(),isAsync:/\bawait\b/.test(a+p)}),e=o.map(({before:a,after:p})=>({path:t,before:n(a,p),after:n(p,a)})),i=await H(e),[{name:c}]=r.
dialects;return i.find(a=>"rule"in a&&e.every(({before:p,after:m})=>N(a.rule,{[c]:[p]})&&!N(a.rule,{[c]:[m]})))??i.find(a=>"reason"in a)??{id:"example",reason:"No shape of mistake tells the bad code f\
rom the good: see docs/mining.md for the shapes."}}async function bt(r,{banned:o,advised:s}){let t=C(r);if(!t)return X(r);let[n,e]=[o,s].map(a=>a&&Y(t,a));if(!n||!e)return{id:w("no",o.name),reason:"No\
thing says what to write instead."};let i={shape:$.name,form:n.form,into:e.form,traits:["call"],line:1,before:"",after:""},c={path:"",runs:[],terms:"",declared:[],imported:[],edits:[i]},u=[{edit:i,change:c,
from:n.imports[0],to:e.imports[0],commit:{id:"",time:0,author:"",subject:"",changes:[c]}}],l={shape:$,syntax:t,form:n.form,into:e.form,witnesses:u,undone:[],probes:[]};return j(l,async(a,p)=>(p==="bef\
ore"?n:e).imports)}function Y({names:r},{name:o,module:s}){if(s===void 0)return{form:o,imports:[]};let t=o.replace(/^new |!$/g,"").split(/\.|::/),[n]=r.ways({module:s,owners:t.slice(0,-1),names:t.slice(
-1)}).filter(({sample:c})=>c),e=n?.sample&&{...n.sample,local:n.head.startsWith("$")?n.sample.path.at(-1)??s.replace(/.*[/:]/,"").replace(/\W/g,"_"):n.local},i=[e?.local??s,...t.slice(n?.covers??0)].join(
r.separator);return{form:o.startsWith("new ")?`new ${i}`:i,imports:e?[e]:[]}}export{J as a,K as b,H as c,yt as d,bt as e};
