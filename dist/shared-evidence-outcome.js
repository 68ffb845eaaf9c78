import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as yt,h as ue}from"./shared-history-change.js";import{A as K,B as I,C as vt,D as ie,E as ae,F as N,G as ce,I as le,J as nt,K as me,L as fe,M as Ot,N as T,O as de,P as U,Q as pe,S as L,T as rt,
U as z,g as re,h as bt,j as se,k as xt,l as wt,m as P,n as tt,o as j,q as Mt,s as oe,t as et,u as C,v as O}from"./shared-facts-anchor.js";import{b as ne}from"./shared-scan-fixtures.js";import{a as q}from"./shared-scan-alone.js";
import{a as Kt}from"./shared-facts-dialect.js";import{a as B}from"./shared-engine-errors.js";import{c as $,h as Q,i as Z}from"./shared-lang-c-nodes.js";import{a as zt,d as qt,e as ee}from"./shared-engine-files.js";
import{a as ut}from"./shared-rule-coverage.js";import{a as Jt,b as W,c as Vt,e as Zt,l as Xt,n as gt,o as X,q as Yt,t as te}from"./shared-engine-transform.js";import{a as V}from"./shared-rule-documents.js";
import{a as Gt}from"./shared-scan-template.js";import{d as Ht}from"./shared-git-trees.js";import{j as Wt}from"./shared-lang-go-layout.js";import{a as Qt}from"./shared-files-memo.js";import{d as Bt}from"./shared-scan-replacement.js";
import{c as Ut}from"./shared-facts-imports.js";import{a as Lt}from"./shared-files-tree.js";import{d as Y}from"./shared-words.js";import{g as v,i as _t,m as ht}from"./shared-engine-engine.js";
import{d as pt,u as jt,v as Dt}from"./shared-lang-c-language.js";import{a as G}from"./shared-group.js";var De=({dialects:[e]},t)=>Ut(v(e,t),`example.${e.extensions[0]}`);function _e(e,t=!1){let s=Q(e),r=c=>`${c}
`;if(!s)return[r,c=>`a = ${c}
`];let n=c=>s.sample({imports:[],body:c,isAsync:t||/\bawait\b/.test(c)}),o=c=>De(e,c).length>0||s.functionHead.test(c);return[c=>o(c)?r(c):n(c||s.emptyBody),c=>n(c+s.terminator),c=>n(s.bind("a",c)),r,
...s.sampleAround("").map((c,a)=>l=>s.sampleAround(l)[a]??l)]}var he=e=>e.replace(Gt,(t,s,r)=>`${r.toLowerCase()}_`);function kn(e,{before:t,after:s}){let r=n=>B(v(e.dialects[0],n))===0;return _e(e,/\bawait\b/.
test(t+s)).map(n=>({before:n(he(t)),after:n(he(s))})).find(n=>r(n.before)&&r(n.after))}var st=e=>[e,...e.namedChildren().flatMap(st)],Qe=/call|invocation|binary|comparison|new_expression|creation/;function $n(e,t){
let s=[],[r,n]=[ge(e,t.before),ge(e,t.after)];for(let o of r.nodes){let{start:c,end:a}=o.range(),l=/(^|\n)[ \t]*$/.test(t.before.slice(0,c.index))&&/^;?[ \t]*(\n|$)/.test(t.before.slice(a.index));if(!l&&
!Qe.test(String(o.kind())))continue;let[i,m]=r.around(o);if(!n.text.startsWith(i)||!n.text.endsWith(m))continue;let f=n.nodes.find(d=>{let[p,u]=n.around(d);return p.length===i.length&&u.length===m.length});
l&&i+m===n.text?s.push({old:o}):f&&s.push({old:o,fresh:f})}return s}function ge(e,t){let s=v(e.dialects[0],t).namedChildren(),r=l=>!!Q(e)?.names.importKinds.includes(String(l.kind())),n=s.filter(r).map(
l=>{let{start:i,end:m}=l.range();return{start:i.index,end:m.index,text:" ".repeat(m.index-i.index)}}),o=Bt(t,n),c=o.replace(/\s/g,""),a=[0];for(let[l,i]of o.split("").entries())a.push((a[l]??0)+Number(
/\S/.test(i)));return{text:c,nodes:s.filter(l=>!r(l)).flatMap(st).reverse(),around(l){let{start:i,end:m}=l.range();return[c.slice(0,a[i.index]),c.slice(a[m.index])]}}}function _n(e,t,s=[]){let[r]=e.documents,n=ne(e,t),o=t.find(({id:a})=>a===r.id)?.invalid??[],c=[];for(let a of n.length>0?[...s,...Ke(r.dialect,o)]:[]){let l=v(r.dialect,a),i=f=>f.dialect===r.dialect&&
ye(f,a,l),m=n.filter(f=>!i(f.document));if(!(m.length===n.length||i(r)||B(l)>0)&&(c.push(a),n=m,n.length===0))break}return{fixtures:We(e,t,"valid",c),survivors:n.map(({description:a})=>a)}}function We(e,t,s,r){
return e.documents.map(n=>{let o=t.filter(({id:d})=>d===n.id),c=o.flatMap(d=>d.fixes??[]),a={id:n.id,valid:o.flatMap(({valid:d})=>d),invalid:o.flatMap(({invalid:d})=>d),...c.length>0&&{fixes:c}},l=r.filter(
d=>{let p=v(n.dialect,d);return B(p)>0?!1:ye(n,d,p)===(s==="invalid")}),i=d=>s==="valid"&&W(n)&&gt({path:"",source:d,root:v(n.dialect,d)},n).length>0,m=[...new Set([...o.flatMap(({resolved:d})=>d?.valid??
[]),...l.filter(i)])],f=o.flatMap(({resolved:d})=>d?.invalid??[]);return{...a,[s]:[...new Set([...a[s],...l.filter(d=>!m.includes(d))])],...m.length+f.length>0&&{resolved:{valid:m,...f.length>0&&{invalid:f}}}}})}
var Be=600;function Ke(e,t){let s=t.toSorted((r,n)=>r.length-n.length).flatMap(r=>{let n=st(v(e,r)).slice(1).reverse(),o=(i,m)=>r.slice(0,i.range().start.index)+m+r.slice(i.range().end.index),c=r.split(
`
`),a=n.filter(i=>/^\(.*\)$/s.test(i.text())&&/arguments?(?:_list)?$/.test(String(i.kind()))),l=a.flatMap(i=>i.namedChildren());return[...n.filter(i=>i.isLeaf()).map(i=>o(i,/^[A-Z]/.test(i.text())?"Oth\
er":"other")),...a.flatMap(i=>{let m=i.text().slice(1,-1).replace(/,\s*$/,"");return[m.trim()?`${m}, extra`:"extra",m.replace(/(?:^|,)[^,]*$/,"")].map(f=>o(i,`(${f})`))}),...l.flatMap(i=>['"text"',"ot\
her","1"].map(m=>o(i,m))),...c.map((i,m)=>c.toSpliced(m,1).join(`
`)),r.replace(/\basync /,""),r.replace("{}","{ other() }"),...[...r.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(({0:i,index:m})=>`${r.slice(0,m)}${i==="-"?"+":"-"}${r.slice(m+i.length)}`)]});return[
...new Set(s)].slice(0,Be)}var ye=(e,t,s)=>W(e)?Object.values(q({path:"",source:t,root:s},e.id,e)).flat().length>0:gt({path:"",source:t,root:s},e).length>0;function be(e,{type:t,name:s}){let{nodes:r}=e,n={},o=t==="call"?et(e,s)[1]:void 0,c=Object.values(r.members)[0]?.owner,a=f=>o?.list?$(o.list,f):f,l=f=>!!o&&!!r.argument&&Object.keys(f).some(d=>d!=="re\
gex"),i=(f,d)=>({has:{nthChild:o?{position:f,ofRule:{not:re(r.comments)}}:f,...l(d)?{has:{nthChild:{position:1,reverse:!0},...d}}:d}}),m=f=>{if(t==="subscript")return i(1,f);let d=$(o?.receiver??c,f);
return o&&!o.receiver?$(o.callee,d):d};return{nodes:r,utils:n,list:a,part(f,d={}){return f===0?m(d):t==="return"&&r.list?{has:{kind:r.list,...i(f,d)}}:a(i(f+ +(t==="subscript"),d))},util(f,d){let p=x=>!n[x]||
JSON.stringify(n[x])===JSON.stringify(d),u=Y(f);for(;!p(u);)u+="-too";return n[u]=d,{matches:u}}}}function St(e,t){let{kind:s,values:r}=K(t);return s.clause(e,r)}function xe(e,t){let{subject:s="",predicate:r}=ie(
t),n=St(e,t);return n.matches&&Object.keys(n).length===1?n:e.util(`${s} is ${/[a-z]/i.test(r)?r:"as in the fixes"}`,n)}var Ue=3,ze=.2;function it(e,t){let[s,r]=[O(e),O(t)];return s.kind===r.kind&&(s.values.length<2||s.values[0]===r.values[0])}var Je=/^(?:(?:Base)?Exception|Throwable|)$/,Ve=["operator","subscript","int\
erpolation","throw"];function At({anchor:e,replacement:t}){return t&&j(e)&&Ve.includes(t.type)||t?.type==="return"?void 0:t}function Ge(e){let[{anchor:t},s]=[e,At(e)];return s?t.type==="catch"&&!Je.test(
t.name)?.5:t.type==="operator"?s.type==="operator"?.6:.8:t.type==="member"&&xt(t)?.65:.85:j(t)||t.type==="keyword"?.6:.35}function Ze(e,{lost:t,gained:s}){let{kind:r,values:[n=""]}=O(e),o=a=>l=>l.startsWith(
C(a,n,"")),c=t.some(o("named"))||t.some(o("literal"))||t.some(o("through"));return s.includes(e)&&(r==="guarded"?c:r==="through"&&c&&s.some(o("named")))}var ot=e=>O(e).kind==="mentions"&&!vt(e),Xe=[C(
"used","tested"),C("used","chosen by")];function Ye(e){let{lost:t,gained:s}=e;if(e.isGone)return[{demand:{form:"ban",replacement:At(e)},clarity:Ge(e)}];let r=(i,m)=>(N(i)||ot(i))&&m.some(f=>it(i,f)&&ot(
i)===ot(f))||Ze(i,e)?.35:1,n=s.some(i=>ot(i)||O(i).kind==="option"),o=s.some(i=>O(i).kind==="compared"&&!/\|\||\bor\b/.test(i)),a=[...t.filter(i=>o||!Xe.includes(i)).map(i=>({demand:{form:"fault",fact:i},
clarity:(I(i).fault??0)*r(i,s)})),...s.map(i=>({demand:{form:"omission",fact:i},clarity:(I(i).remedy??0)*r(i,t)*(n&&O(i).kind==="given"?.5:1)}))].sort((i,m)=>m.clarity-i.clarity),l=Math.min(1,4/a.filter(
({clarity:i})=>i>=.5).length)*(e.isEcho?.5:1);return a.slice(0,Ue).map(({demand:i,clarity:m})=>({demand:i,clarity:m*l})).filter(({clarity:i})=>i>=ze)}var Me=e=>`${e.form} ${e.form==="ban"?e.replacement?.
name??"":ce(e.fact)}`,qn=(e,t)=>e.flatMap(s=>ue(s)?[]:s.changes.flatMap(r=>(t?.get(r)??r.edits).map(n=>({edit:n,change:r,commit:s})))),we=({name:e,from:t})=>[...t?[t.module,...t.path]:wt(e).slice(0,1),
...wt(e).slice(1)].join(".").replaceAll("::",".");function ve(e,t){if(e.name===t.name)return!0;if(P(e.name)!==P(t.name))return!1;let s=({name:n})=>/^(?:Self|self|super)::/.test(n);if(s(e)||s(t))return!0;
let r=n=>n.from!==void 0||n.name.includes("::");return e.type!=="import"&&r(e)&&r(t)&&we(e)===we(t)}var qe=(e,t)=>`${se(e)}
${Me(t)}`;function tr(e){let t=new Map,s=(r,n,o)=>{let{anchor:c}=r.edit,a=qe(c,n),l=t.get(a)?.edits??[];l.at(-1)?.edit!==r.edit&&l.push({...r,clarity:o}),t.set(a,{anchors:[c],demand:n,edits:l})};for(let r of e){
let{anchor:n,replacement:o}=r.edit,c=P(n.name);if(!(o&&ve(n,o))&&!(j(n)&&r.commit.changes.some(({declared:a})=>a.includes(c))&&!o)){for(let{demand:a,clarity:l}of Ye(r.edit))s(r,a,l);o&&(tn(n)||n.type===
"keyword")&&s(r,{form:"ban"},.6)}}return[...t.values()].filter(({demand:r,edits:n})=>{let c=[...G(n,({edit:a})=>At(a)?.name)].some(([a,{length:l}])=>a!==void 0&&l>=.7*n.length);return r.form!=="ban"||
r.replacement!==void 0||!c})}function tn(e){return e.type==="catch"?e.name!=="":j(e)&&(!xt(e)||/[a-z][A-Z_]/.test(e.name))}function Oe(e,t){let[s=[],r=[]]=[e,t].map(o=>o.split(/(?<=\.|::)/)),n=0;for(;n<
s.length-1&&s.at(-1-n)===r.at(-1-n);)n++;return n>0?[s.slice(0,-n).join(""),r.slice(0,-n).join("")]:void 0}function en({anchors:[e],demand:t}){let s=tt(e.name);if(!s||!j(e))return;if(t.form!=="ban")return vt(
t.fact)?void 0:`${e.type} ${s} ${Me(t)}`;let r=t.replacement?.name;if(r===void 0)return;let n=tt(r)===s?r:tt(r)||r;return`${e.type} ${Oe(e.name,r)?.join(" ")??`${s} ${n}`}`}function er(e,t=en){return[
...G(e,t)].flatMap(([s,r])=>{let[n,...o]=r.toSorted((d,p)=>p.edits.length-d.edits.length).slice(0,12);if(!s||!n||o.length===0)return[];let{anchors:c,demand:a}=n,l=[n,...o].flatMap(d=>d.edits).sort((d,p)=>d.
commit.time-p.commit.time),[,...i]=new Map([n,...o].map(({anchors:[d]})=>[d.name,d])).values(),m={anchors:[c[0],...i],demand:a,edits:l},f=a.form==="ban"&&Oe(c[0].name,a.replacement?.name??"");return!f||
o.length<2||c[0].type==="import"?[m]:[m,{...m,anchors:[{...c[0],name:f[0]+Mt}]}]})}var nn=3;function nr(e){let t=({name:r})=>/^(?:new )?((?:\w+::)+|[\w$]+\.)/.exec(r)?.[1]??"",s=e.filter(({edit:{anchor:r,
replacement:n}})=>n&&!ve(r,n)&&["call","member"].includes(r.type)&&!/^new |[!}]$/.test(r.name)&&t(r)!==""&&t(r)!==t(n));return[...G(s,({edit:r})=>t(r.anchor))].flatMap(([r,n])=>{let o=n.at(-1)?.edit.anchor;
if(!o||new Set(n.map(({edit:a})=>a.anchor.name)).size<nn)return[];let c=r.endsWith("::")||n.every(({edit:a})=>a.anchor.type==="call")?"call":"member";return[{anchors:[{...o,type:c,name:r+Mt}],demand:{
form:"ban"},edits:n.map(a=>({...a,clarity:.6}))}]})}function Ft(e,t){let s=new Map;for(let r of e)for(let n of r)s.set(n,(s.get(n)??0)+1);return[...s].flatMap(([r,n])=>n>=e.length*t?r:[])}var rn=["compared","chained","through","passed","used"];function sn({
lost:e,gained:t}){let s=t.map(N);return e.filter(n=>rn.includes(O(n).kind)&&!(N(n)&&s.includes(N(n)))).toSorted((n,o)=>(I(o).condition??0)-(I(n).condition??0))}function lr(e){let{demand:t}=e,s=e.edits.
map(({edit:p})=>p);if(t.form==="ban")return{...e,premises:[],conditions:Ft(s.map(sn),.9).slice(0,1)};let r=p=>Number(it(p,t.fact))+(I(p).remedy??0),n=t.form==="fault"?Ft(s.map(({gained:p})=>p),.6):[],
[o]=n.filter(p=>r(p)>=.4).sort((p,u)=>r(u)-r(p)),c=Ft(s.map(({facts:p})=>p),.7),{needs:a=[]}=t.form==="omission"?K(t.fact).kind:{},l=p=>s.filter(({facts:u})=>u.includes(p)).length,[i]=a.toSorted((p,u)=>l(
u)-l(p)),m=[t.fact,...o&&it(o,t.fact)?[o]:[]].flatMap(ae).filter(p=>p!==t.fact&&c.includes(p)),f=[...new Set([...m,...i?[i]:[]])],d=e.edits.filter(({edit:p})=>f.every(u=>p.facts.includes(u)));return{...e,
edits:d.length>0||i?d:e.edits,premises:f,conditions:[],instead:o}}var Se=({demand:e,edits:t},s)=>e.form!=="ban"&&t.filter(({edit:r})=>r.lost.includes(s)).length*2>t.length;function Ae({demand:e,instead:t}){
if(e.form==="ban")return e.replacement?.name;let s=e.form==="omission"?e.fact:t;return s&&N(s)}function mr(e){let t=P(Ae(e)??"");return e.edits.some(({edit:s})=>s.facts.includes(C("function",t)))?void 0:
t}function on(e){let{anchors:t,demand:s}=e,r=s.form==="ban"?[]:O(s.fact).values,n=[...t.map(({name:o})=>o),Ae(e)??"",...r];return[...new Set(n.map(P))].filter(o=>/^[A-Za-z_]\w{3,}$/.test(o))}function fr(e){
let{demand:t}=e,s=t.form==="ban"?void 0:K(t.fact),r=on(e).flatMap(n=>Y(n).split("-")).filter(n=>n.length>3&&!/^(?:error|with|from|string|value)$/.test(n)).map(n=>n.replace(/(?<=....)(?:ing|ed|e|s)$/,""));
return[...new Set(r),s?.kind.cue?.(s.values)??"(?!)"].join("|")}var an="imports-it",Fe="captures-for-the-fix";function br(e,t,s=[]){let{anchors:r,demand:n,premises:o,conditions:c}=t,a=be(e,r[0]),l=y=>xe(a,y),i=(y,A)=>A.length>1?[a.util(y,bt(A.map(H=>St(a,H))))]:A.
map(l),m=oe(e,r),{all:f=[],...d}=r[0].type==="import"?{all:[a.util(an,m)]}:m,p=y=>!Se(t,y),u=[...f,...i("is-in-question",o.filter(p)),...c.filter(p).map(l),...e.inlineTests?[{not:a.util("is-in-a-test",
e.inlineTests.query)}]:[],...s.length>0?[a.util(Fe,bt(s))]:[]],x=[...n.form==="fault"?[n.fact]:[],...[...o,...c].filter(y=>!p(y))],S=y=>O(y).kind==="used"&&x.includes(C("used","dropped")),M={...d,...u.
length>0&&{all:u},...i("is-as-before-the-fixes",x)[0],...n.form==="omission"&&!S(n.fact)&&{not:l(n.fact)}};return Object.keys(a.utils).length>0?{rule:M,utils:a.utils}:{rule:M}}function cn({all:e=[],...t}){
let s=e.filter(r=>r.matches!==Fe);return s.length>0?{...t,all:s}:t}function xr({rule:e,utils:t}){let{not:s,matches:r,...n}=cn(e);if(n.kind)return s?.matches?{rule:{...n,matches:s.matches},utils:t}:r&&
!s?{rule:{...n,not:{matches:r}},utils:t}:void 0}var Rt="RECEIVER",Re="captures-the-receiver";function ln(e,t,s,r){let[,{callee:n,receiver:o}]=et(t,s.name),c={pattern:`$${Rt}`},a=Object.entries(t.nodes.members).map(([i,{owner:m}])=>({kind:i,...$(m,c)})),
l=o?$(o,c):$(n,a.length>1?{any:a}:{...a[0]});return Vt({...e,rule:{...e.rule,all:[...e.rule.all??[],{matches:Re}]},utils:{...e.utils,[Re]:Kt(e.dialect,l)}},[{variable:Rt,types:r,qualities:[]}])}function kr(e,t,s,r){
let n=V(e,o=>ln(o,t,s,[r.name]));return{...n,problem:`${n.problem} The fixes were all on a \`${r.name}\`.`,fixtures:n.fixtures.map(o=>{let c=n.rule.documents.find(({id:l})=>l===o.id),[a]=o.invalid.flatMap(
l=>c?mn(l,c,t,r):[]);return a?{...o,resolved:a}:o}),blindSpots:[...n.blindSpots,"It passes over a receiver whose type the declarations do not tell."]}}function mn(e,t,{language:s},r){let n=m=>({path:"",
source:m,root:v(t.dialect,m)}),[o]=X(n(e),t.id,t)[0]?.subjects?.[Rt]??[],c=Wt[s.id]?.sample;if(!o||!c)return[];let a=e.slice(o.start,o.end),l=/^(?!this$|self$)\w+$/.test(a)?a:"receiver";return[[l,e.replaceAll(
a,l)],["receiver",`${e.slice(0,o.start)}receiver${e.slice(o.end)}`]].flatMap(([m,f])=>{let[d="",p=""]=[r.name,r.other].map(x=>c(f.trimEnd(),m,x.replace(/.*\./,""))),u=x=>q(n(x),t.id,t).findings.length>
0;return u(d)&&!u(p)?{valid:[p],invalid:[d]}:[]})}import{mkdtempSync as fn,rmSync as Te,writeFileSync as dn}from"node:fs";import{tmpdir as pn}from"node:os";import{join as Ee}from"node:path";var un=3;async function ke(e,t,s){let{dialect:r}=t;if(Xt(r,t.metadata).length>0)return s.map(c=>X({path:"",source:c,root:v(r,c)},e,t));let n=Zt(t),o=s.length<un?void 0:hn(s,r.extensions[0]??"");try{let c=o&&
await qt(r,o.paths,n);return s.map((a,l)=>(c?c.get(o.paths[l]??"")??[]:_t(v(r,a),n)).map(m=>Yt(m,{path:"",source:a},e,t)))}finally{o&&Te(o.path,{recursive:!0,force:!0})}}function hn(e,t){let s="";try{
s=fn(Ee(pn(),"linter-miner-"));let r=e.map((n,o)=>Ee(s,`${o}.${t}`));for(let[n,o]of r.entries())dn(o,e[n]??"");return{path:s,paths:r}}catch{s&&Te(s,{recursive:!0,force:!0});return}}var $e=new WeakMap;function gn({path:e,source:t,language:s},r){let n=Q(s);if(!n||!jt(e))return t;let o=t.split(`
`),c=me(t),a=r.map(({start:i})=>Lt(c,m=>m>i));return nt(n,t,(i,m,f)=>le(f)>0||a.some(d=>d<=m&&d>=i-yn),!0).map((i,m)=>i.padEnd(o[m]?.length??0)).join(`
`)}var yn=10;function J({repository:e,tree:t,memo:s},r){let n=c=>{let{about:a}=zt(c,(...l)=>s.slot(l));return{about:(l,i)=>a({...l,part:()=>gn(l,i.spans)},i)}};if(r)return n(Ht(e,r));let o=$e.get(t)??
n(t);return $e.set(t,o),o}var bn=300,xn=3,Ce=class{digest;focus;isTyped;#t;#n;#r=new Map;#s;#o=Promise.resolve();#e=new Map;constructor(t,s){this.#t=V({rule:t},r=>({...r,severity:"hint"})).rule,this.isTyped=t.documents.some(W),
this.focus=s,this.#n=t.documents.map(ut),this.digest=Qt([s.isLocal,t.documents.map(Jt),t.documents.map(({dialect:r,metadata:n,rule:o,utils:c,constraints:a,transform:l,fix:i,rewriters:m})=>[r.name,n?.suppressible,
n?.resolve,o,c,a,l,i,m])])}covers(t){let s=this.#r.get(t)??this.#n.some(r=>r(t));return this.#r.set(t,s),s}narrowed(t,s,r){let[n,{mayHold:o,isLocal:c}]=[Z(t),this.focus];if(!n||!o)return{text:s,mayMatch:!0,
unseen:[]};let a=[],l=nt(n,s,(f,d,p)=>{let u=!r||de(r,f,d);return!u&&c&&a.push([f,d]),u&&o(p)}),i=([f,d])=>l.slice(Math.max(f-2,0),f+d).some(Boolean),m=l.join(`
`);return{text:c?m:s,unseen:a,mayMatch:(r?.some(i)??!0)&&o(m)}}async matchesIn(t,s,r,n=s,o=()=>!0){let{documents:c}=this.#t,a=c.find(({dialect:d})=>d===Dt(t))??(pt(t)?c.find(d=>ut(d)(t)):void 0);if(!(a&&
this.focus.hasMatch(s)&&this.focus.hasAll(s)&&this.focus.fitsAll(s)))return[];let i=(await this.#i(a,s)).filter(o);if(!r||!this.isTyped||i.length===0)return Et(i,s);let m=fe(n,s),f=i.map(({subjects:d={},
...p})=>{let u=Object.entries(d).map(([x,S])=>[x,S.map(({start:M,end:y})=>({start:m(M),end:m(y)}))]);return{...p,path:t,subjects:Object.fromEntries(u)}});return Et(await te(f,()=>n,r),s)}#i(t,s){let r=this.#e.
get(t);if(!r){let o=[],c=this.#o.then(async()=>(await ht(),this.#e.delete(t),ke(this.#t.id,{...t,metadata:{where:t.metadata?.where}},o)));r={texts:o,results:c},this.#e.set(t,r),this.#o=c}let n=r.texts.
push(s)-1;return r.results.then(o=>o[n]??[])}async estimate(t){let{tree:s,sources:r,memo:n}=t,o=[...r].filter(([a,l])=>this.covers(a)&&this.focus.hasMatch(l)&&this.focus.hasAll(l));return(await yt(o,async([
a,l])=>{let i=[this.digest,"estimate",a,this.isTyped?s.commit:s.blobs.get(a)];return(await n.recall(i,()=>{let f=this.narrowed(a,l);return f.mayMatch?this.matchesIn(a,f.text,J(t),l):[]})).map(f=>({path:a,
...f}))})).flat()}async check(t){let{tree:s,sources:r,memo:n,textOf:o}=t;this.#s??=ee([this.#t],[],n);let c=this.#s,a=!this.#t.documents.some(({metadata:i})=>i?.resolve);return(await yt((await s.paths()).
filter(c.covers),async i=>{let m=s.blobs.get(i)??"",f=!pt(i)&&r.get(i)||await o(m);return f===void 0||!(a?this.focus.hasAll(f):c.mayFind(i,f))?[]:(await n.recall([this.digest,this.#t.id,i,this.isTyped?
s.commit:m],async()=>a&&!this.focus.fitsAll(f)?[]:(await ht(),Et((await c.scanText(i,f,J(t))).findings,f)))).map(p=>({path:i,...p}))},xn)).flat()}},Et=(e,t)=>e.map(({line:s,endLine:r,offset:n,endOffset:o,
fingerprint:c,suppressed:a,fix:l})=>{let i=o-n>bn?"":t.slice(n,o);return{line:s,endLine:r,fingerprint:c,code:i,suppressed:a,fix:l?.text}});var D=10,Pe=2;async function us(e,{searcher:t,twin:s,advises:r,isVouchedFor:n,isSparing:o,commit:c},a){let{textOf:l}=a,[i,m]=await Promise.all([e.before,e.after].map(h=>h?l(h,e.path):""));if(i===void 0||
m===void 0)return;let{runs:f,path:d}=e,p={fixed:[],deleted:[],made:[]};if(!t.focus.hasAll(i)&&!t.focus.hasAll(m))return p;let u=Ot(f),x=e.oldPath&&t.covers(e.oldPath)?e.oldPath:d,[S,M]=[i.split(`
`),m.split(`
`)],y=(h,g,w)=>{let b=h.slice(Math.max(g-1-Pe,0),g-1+w+Pe).join(`
`);return t.focus.hasMatch(b)&&t.focus.fitsMatch(b)},A=f.filter(([h,g,w,b])=>!o||y(S,h,g)||y(M,w,b));if(A.length===0)return p;let H=[t.narrowed(x,i,A),t.narrowed(d,m,Ot(A))];if(!H.some(({mayMatch:h})=>h))
return p;let[{text:Tt},{text:kt}]=H,$t=({unseen:h},g)=>w=>{let b=U(g,w.line);return T(g,w).length>0||!h.some(([F,k])=>F<=b&&b<=k)},[Ie,Ne]=await Promise.all([t.matchesIn(x,Tt),t.matchesIn(d,kt)]),Ct=Mn(
Ie,Ne,f),Pt=async(h,g,w,b,F)=>{if(!t.isTyped||h.length===0)return h;let k=({line:_,fingerprint:R})=>h.some(E=>E.line===_&&E.fingerprint===R);return t.matchesIn(w,b,J(a,g),F,k)},[ct,lt]=[await Pt(Ct.gone.
filter($t(H[1],f)),`${c}^`,x,Tt,i),await Pt(Ct.added.filter($t(H[0],u)),c,d,kt,m)];if(ct.length+lt.length===0)return p;let It=async(h,g,w,b)=>s&&h>0?s.matchesIn(g,s.narrowed(g,w,b).text):[],[Le,He]=await Promise.
all([It(lt.length,x,i,f),It(ct.length,d,m,u)]),Nt=(h,g,w,b,F)=>{let k=T(g,h),[_,R]=at(h,g),E=b.slice(_-1,R).join(`
`),mt=k.every(([,ft,,dt])=>Math.max(ft,dt)<=30),je=L(w.slice(h.line-1,Math.min(h.endLine,h.line+3)).join(`
`));return!mt||rt(je,L(E))<(s||r?.3:.6)?!1:s?F.some(({line:ft,endLine:dt})=>ft<=R&&dt>=_):r?.(E)??!0};for(let h of ct){let{line:g,fingerprint:w,code:b,fix:F}=h;if(!(!s&&!r&&b!==""&&f.some(([,,R,E])=>Math.
abs(R-g)<40&&z(M.slice(R-1,R-1+E).join(""))===z(b))||n&&wn(h,e,S,M))&&!Nt(h,f,S,M,He))p.deleted.push(w);else{let[R,E]=at(h,f),mt=F===void 0?void 0:z(M.slice(R-1,E).join("")).includes(z(F));p.fixed.push(
{line:g,fingerprint:w,code:b,agrees:mt,...On(h,f,S,M)})}}for(let h of lt){let[g,w]=at(h,u),b=L(S.slice(g-1,w).join(`
`)),F=w-g<30&&rt(L(M[h.line-1]??""),b)>=.5,k=!!(s??r)&&F&&Nt(h,u,M,S,Le);p.made.push({fingerprint:h.fingerprint,isUndoing:k,isEdited:F})}return p}function wn(e,{path:t,runs:s},r,n){let[o,c]=at(e,s),a=n.
slice(o-1,c).join(`
`),l=Z(t)?.comment,i=L(l?a.replace(new RegExp(l,"g"),""):a);return i.length>0&&(rt(L(r[e.line-1]??""),i)>=.3||T(s,e).every(([,m,,f])=>f>=m))}function at(e,t){let s=T(t,e).map(([,,r,n])=>r+n-1);return[
U(t,e.line),Math.max(U(t,e.endLine+1)-1,...s)]}function Mn(e,t,s){let r=new Set(t),n=[(c,a)=>T(s,c).length===0&&a.line===U(s,c.line),(c,a)=>T(s,c).some(([,,l,i])=>a.line<l+Math.max(i,1)&&a.endLine>=l-
+(i===0)),(c,a)=>T(s,c).length>0&&c.fingerprint===a.fingerprint],o=[...e];for(let c of n)o=o.filter(a=>{for(let l of r)if(c(a,l))return!r.delete(l);return!0});return{gone:o,added:[...r]}}var vn=e=>(e.
join("").match(/[([]/g)?.length??0)-(e.join("").match(/[)\]]/g)?.length??0);function On(e,t,s,r){let[n,o,c,a]=T(t,e)[0]??pe(t,e.line),l=o===a&&o>D/2&&n<=e.line,i=n-e.endLine>D-3||e.line-n-o>D-3,[m,f]=l?
[e.line,e.endLine]:i?[n,n+o-1]:[Math.min(e.line,n),Math.max(e.endLine,n+o-1)];for(;m>1&&f-m<D&&(/[(,[=+]\s*$|(?:&&|\|\|)$/.test(s[m-2]??"")||/^\s*[.?:]/.test(s[m-1]??""));)m--;for(;f-m<D&&vn(s.slice(m-
1,f))>0;)f++;let d=c+m-n,p=c+a-1+(f-(n+o-1)),u=[s.slice(m-1,f),r.slice(Math.max(d,1)-1,p)].map(y=>y.slice(0,D+4).map(A=>A.trimEnd().slice(0,200))),x=Math.min(...u.flat().filter(Boolean).map(y=>y.search(
/\S/))),[S="",M=""]=u.map(y=>y.map(A=>A.slice(x)).join(`
`));return{before:S,after:M}}export{De as a,_e as b,he as c,kn as d,st as e,$n as f,_n as g,We as h,J as i,us as j,be as k,St as l,Me as m,qn as n,tr as o,tn as p,Oe as q,er as r,nr as s,Ft as t,lr as u,Se as v,Ae as w,mr as x,on as y,
fr as z,an as A,Fe as B,br as C,cn as D,xr as E,Rt as F,ln as G,kr as H,Ce as I};
