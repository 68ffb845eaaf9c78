import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as R}from"./chunk-2NVX4FDD.js";import{a as D,b as E,c as F,i as $,j as T,o as N,p as W,q as _}from"./chunk-NU22ON7S.js";import{k as M,l as C}from"./chunk-5ZQGDXVL.js";import{
a as I}from"./chunk-EV6ORKPH.js";import{d as P}from"./chunk-TVETSPMT.js";import{a as j}from"./chunk-YWJWGKVU.js";import{b as A,d as L,g as k}from"./chunk-UUDKN6CR.js";var z="is-in-test";function V(s,o,r,t){let{id:n,title:e,problem:i,blindSpots:m,apis:u,fix:l}=o,a=q(B(s,o.matcher)),{rule:p}=a,c=p.pattern?{all:[p,{pattern:"$CALL"}]}:{...p,pattern:"$CALL"},f=JSON.stringify(
l??"").includes("$CALL")?{...a,rule:c}:a,d=[],h=[],g={},b="The rule that the edits suggest does not fire on them.";for(let y of s.language.dialects){let S=k(y,f);S&&(b=`The edits give no pattern that \
compiles: ${S}`);let v=S?void 0:Z(s,y,f,o.samples);if(!v)continue;h.push({id:n+y.idSuffix,...v}),d.push({id:n+y.idSuffix,dialect:y,severity:"warning",message:o.message.replace(/\$(?=[A-Z_$])/g,"$\u200B"),
...f,...l&&{fix:l.template,...l.transform&&{transform:l.transform}},...l?.imports?.length&&{metadata:{imports:l.imports}}});let O=o.conforming&&q(B(s,o.conforming));O&&!k(y,O)&&(g[y.name]=O)}let[x,...w]=d;
if(!x)return{id:n,reason:b};let X={id:n,documents:[x,...w]};return{source:r,nature:t,rule:X,fixtures:h,title:e,problem:i,blindSpots:m,apis:u,...o.conforming&&{conforming:g}}}function B({inlineTests:s},o){
if(!s)return o;let r={not:{matches:z}},{rule:t}=o;return{...o,rule:t.not?{all:[t,r]}:{...t,...r},utils:{...o.utils,[z]:s.query}}}function q({rule:s,utils:o={},constraints:r={}}){let t={},n=e=>{for(let[
,i=""]of JSON.stringify(e).matchAll(/"matches":"([^"]+)"/g)){let m=o[i];!m||t[i]||(t[i]=m,n(m))}};return n(s),{rule:s,...Object.keys(r).length>0&&{constraints:r},...Object.keys(t).length>0&&{utils:t}}}
function Z({inlineTests:s},o,r,t){let n=(m,u)=>[...new Set(m)].filter(l=>{let a=A(o,l);return I(a)===0&&L(a,r).length>0===u}),e=n(t.invalid,!0),i=n([...t.valid,...s&&e[0]?[s.sample(e[0])]:[]],!1);return e.
length>0&&i.length>0?{valid:i,invalid:e}:void 0}function G(s,o,r){let t=i=>i.replace(/\r\n/g,`
`).replace(/\n?$/,`
`),{hunks:n}=P(s,s,t(o),t(r),"","",{context:E}),e=n.map(({oldStart:i,newStart:m,lines:u})=>({line:i,newLine:m,lines:u}));return F({path:s,before:"before",after:"after",hunks:e},_)}async function K(s){
let o=[];for(let t of j(s,({path:n})=>C(n)?.language.id??"").values()){let n=C(t[0]?.path??"");if(!n)continue;let e={id:"",time:0,author:"",subject:"",changes:[]},i=new Map,m=new Set;for(let{path:c,before:f,
after:d}of t){let h=G(c,f,d);if(!h)continue;let g={before:n.names.imports(f,c),after:n.names.imports(d,c)};i.set(h,g),e.changes.push(h);let b=g.before.length>0?[]:U(n,f,d);for(let x of[...g.before,...g.
after].map(({local:w})=>w).concat(b))m.add(x)}let u=e.changes.flatMap(c=>c.edits.map(f=>{let d=(h,g)=>i.get(c)?.[g].find(({local:b})=>b===T(h));return{edit:f,change:c,commit:e,from:d(f.form,"before"),
to:d(f.into,"after")}})),l={syntax:n,imported:m,isModule:c=>m.has(c),uses:()=>1,ownership:()=>"library",fewest:1},a=async({change:c},f)=>i.get(c)?.[f]??[],p=W.flatMap(c=>c.mistakes(u.filter(({edit:f})=>f.
shape===c.name),l));for(let c of p)o.push({size:c.witnesses.length+(Q(c)?.5:0),result:await J(c,a)})}let r=o.sort((t,n)=>n.size-t.size).map(({result:t})=>t);return[...r.filter(t=>"rule"in t),...r.filter(
t=>"reason"in t)]}var Q=({trait:s=""})=>/^(?:arguments|after|compared):/.test(s);function U(s,o,r){let t=e=>D(s,e).references.flatMap(({chain:i})=>/^(\w+)\.\w+$/.exec(i)?.[1]??[]),n=e=>e.length<2||t(o).
includes(e)&&t(r).includes(e)&&!s.names.isStandard(e)||new RegExp(`(?<![.\\w])${e}\\b(?!\\.)`).test(`${o}
${r}`);return[...t(o),...t(r)].filter(e=>!n(e)&&e!=="this"&&e!=="self")}async function J(s,o){let{shape:r,syntax:t,form:n}=s,e=await r.draft([s],o);return typeof e=="string"?{id:$("no",n),reason:e}:V(
t,e,"person",r.isBug?"bug":"convention")}var H=({title:s})=>({id:"example",reason:`No shape of mistake is known for ${s}.`});async function ut(s,o){let r=M(s);if(!r)return H(s);let t=`example.${s.dialects[0].
extensions[0]}`,n=(a,p)=>[a,p].some(c=>r.names.imports(c,t).length>0||c.split(`
`).some(f=>r.functionHead.test(f)))?a:r.sample({imports:[],body:a.trim(),isAsync:/\bawait\b/.test(a+p)}),e=o.map(({before:a,after:p})=>({path:t,before:n(a,p),after:n(p,a)})),i=await K(e),[{name:m}]=s.
dialects;return i.find(a=>"rule"in a&&e.every(({before:p,after:c})=>R(a.rule,{[m]:[p]})&&!R(a.rule,{[m]:[c]})))??i.find(a=>"reason"in a)??{id:"example",reason:"No shape of mistake tells the bad code f\
rom the good: see docs/mining.md for the shapes."}}async function dt(s,{banned:o,advised:r}){let t=M(s);if(!t)return H(s);let[n,e]=[o,r].map(a=>a&&Y(t,a));if(!n||!e)return{id:$("no",o.name),reason:"No\
thing says what to write instead."};let i={shape:N.name,form:n.form,into:e.form,traits:["call"],line:1,before:"",after:""},m={path:"",runs:[],terms:"",declared:[],imported:[],edits:[i]},u=[{edit:i,change:m,
from:n.imports[0],to:e.imports[0],commit:{id:"",time:0,author:"",subject:"",changes:[m]}}],l={shape:N,syntax:t,form:n.form,into:e.form,witnesses:u,undone:[],probes:[]};return J(l,async(a,p)=>(p==="bef\
ore"?n:e).imports)}function Y({names:s},{name:o,module:r}){if(r===void 0)return{form:o,imports:[]};let t=o.replace(/^new |!$/g,"").split(/\.|::/),[n]=s.ways({module:r,owners:t.slice(0,-1),names:t.slice(
-1)}).filter(({sample:m})=>m),e=n?.sample&&{...n.sample,local:n.head.startsWith("$")?n.sample.path.at(-1)??r.replace(/.*[/:]/,"").replace(/\W/g,"_"):n.local},i=[e?.local??r,...t.slice(n?.covers??0)].join(
s.separator);return{form:o.startsWith("new ")?`new ${i}`:i,imports:e?[e]:[]}}export{V as a,G as b,K as c,ut as d,dt as e};
