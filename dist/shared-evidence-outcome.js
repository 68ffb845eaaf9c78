import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as bt,h as he}from"./shared-history-change.js";import{A as U,B as I,C as vt,D as ae,E as ce,F as N,G as le,I as me,J as rt,K as fe,L as de,M as Ot,N as k,O as pe,P as z,Q as ue,S as D,T as st,
U as G,g as re,h as xt,j as se,k as wt,l as oe,m as C,n as H,o as j,q as Mt,s as ie,t as nt,u as T,v}from"./shared-facts-anchor.js";import{b as ne}from"./shared-scan-fixtures.js";import{a as et}from"./shared-scan-alone.js";
import{a as Kt}from"./shared-facts-dialect.js";import{a as K}from"./shared-engine-errors.js";import{b as zt,d as P,i as W,j as X}from"./shared-lang-c-nodes.js";import{a as Gt,d as qt,e as ee}from"./shared-engine-files.js";
import{a as ht}from"./shared-rule-coverage.js";import{a as Jt,b as B,c as Vt,e as Xt,l as Y,n as yt,o as q,q as Yt,t as te}from"./shared-engine-transform.js";import{a as V}from"./shared-rule-documents.js";
import{a as Zt}from"./shared-scan-template.js";import{d as Lt}from"./shared-git-trees.js";import{j as Wt}from"./shared-lang-go-layout.js";import{a as Qt}from"./shared-files-memo.js";import{d as Bt}from"./shared-scan-replacement.js";
import{c as Ut}from"./shared-facts-imports.js";import{a as Dt}from"./shared-files-tree.js";import{d as tt}from"./shared-words.js";import{g as O,i as _t,m as gt}from"./shared-engine-engine.js";
import{d as ut,u as Ht,v as jt}from"./shared-lang-c-language.js";import{a as Z}from"./shared-group.js";var Be=({dialects:[e]},t)=>Ut(O(e,t),`example.${e.extensions[0]}`);function Ke(e,t=!1){let r=W(e),s=c=>`${c}
`;if(!r)return[s,c=>`a = ${c}
`];let n=c=>r.sample({imports:[],body:c,isAsync:t||/\bawait\b/.test(c)}),o=c=>Be(e,c).length>0||r.functionHead.test(c);return[c=>o(c)?s(c):n(c||r.emptyBody),c=>n(c+r.terminator),c=>n(r.bind("a",c)),s,
...r.sampleAround("").map((c,a)=>f=>r.sampleAround(f)[a]??f)]}var ge=e=>e.replace(Zt,(t,r,s)=>`${s.toLowerCase()}_`);function Hn(e,{before:t,after:r}){let s=n=>K(O(e.dialects[0],n))===0;return Ke(e,/\bawait\b/.
test(t+r)).map(n=>({before:n(ge(t)),after:n(ge(r))})).find(n=>s(n.before)&&s(n.after))}var ot=e=>[e,...e.namedChildren().flatMap(ot)],Ue=/call|invocation|binary|comparison|new_expression|creation/;function jn(e,t){
let r=[],[s,n]=[ye(e,t.before),ye(e,t.after)];for(let o of s.nodes){let{start:c,end:a}=o.range(),f=/(^|\n)[ \t]*$/.test(t.before.slice(0,c.index))&&/^;?[ \t]*(\n|$)/.test(t.before.slice(a.index));if(!f&&
!Ue.test(String(o.kind())))continue;let[i,m]=s.around(o);if(!n.text.startsWith(i)||!n.text.endsWith(m))continue;let l=n.nodes.find(d=>{let[p,u]=n.around(d);return p.length===i.length&&u.length===m.length});
f&&i+m===n.text?r.push({old:o}):l&&r.push({old:o,fresh:l})}return r}function ye(e,t){let r=O(e.dialects[0],t).namedChildren(),s=f=>!!W(e)?.names.importKinds.includes(String(f.kind())),n=r.filter(s).map(
f=>{let{start:i,end:m}=f.range();return{start:i.index,end:m.index,text:" ".repeat(m.index-i.index)}}),o=Bt(t,n),c=o.replace(/\s/g,""),a=[0];for(let[f,i]of o.split("").entries())a.push((a[f]??0)+Number(
/\S/.test(i)));return{text:c,nodes:r.filter(f=>!s(f)).flatMap(ot).reverse(),around(f){let{start:i,end:m}=f.range();return[c.slice(0,a[i.index]),c.slice(a[m.index])]}}}function Jn(e,t,r=[]){let[s]=e.documents,n=ne(e,t),o=t.find(({id:a})=>a===s.id)?.invalid??[],c=[];for(let a of n.length>0?[...r,...Je(s.dialect,o)]:[]){let f=O(s.dialect,a),i=l=>l.dialect===s.dialect&&
be(l,a,f),m=n.filter(l=>!i(l.document));if(!(m.length===n.length||i(s)||K(f)>0)&&(c.push(a),n=m,n.length===0))break}return{fixtures:ze(e,t,"valid",c),survivors:n.map(({description:a})=>a)}}function ze(e,t,r,s){
return e.documents.map(n=>{let o=t.filter(({id:d})=>d===n.id),c=o.flatMap(d=>d.fixes??[]),a={id:n.id,valid:o.flatMap(({valid:d})=>d),invalid:o.flatMap(({invalid:d})=>d),...c.length>0&&{fixes:c}},f=s.filter(
d=>{let p=O(n.dialect,d);return K(p)>0?!1:be(n,d,p)===(r==="invalid")}),i=d=>r==="valid"&&B(n)&&yt({path:"",source:d,root:O(n.dialect,d)},n).length>0,m=[...new Set([...o.flatMap(({resolved:d})=>d?.valid??
[]),...f.filter(i)])],l=o.flatMap(({resolved:d})=>d?.invalid??[]);return{...a,[r]:[...new Set([...a[r],...f.filter(d=>!m.includes(d))])],...m.length+l.length>0&&{resolved:{valid:m,...l.length>0&&{invalid:l}}}}})}
var Ge=600;function Je(e,t){let r=t.toSorted((s,n)=>s.length-n.length).flatMap(s=>{let n=ot(O(e,s)).slice(1).reverse(),o=(i,m)=>s.slice(0,i.range().start.index)+m+s.slice(i.range().end.index),c=s.split(
`
`),a=n.filter(i=>/^\(.*\)$/s.test(i.text())&&/arguments?(?:_list)?$/.test(String(i.kind()))),f=a.flatMap(i=>i.namedChildren());return[...n.filter(i=>i.isLeaf()).map(i=>o(i,/^[A-Z]/.test(i.text())?"Oth\
er":"other")),...a.flatMap(i=>{let m=i.text().slice(1,-1).replace(/,\s*$/,"");return[m.trim()?`${m}, extra`:"extra",m.replace(/(?:^|,)[^,]*$/,"")].map(l=>o(i,`(${l})`))}),...f.flatMap(i=>['"text"',"ot\
her","1"].map(m=>o(i,m))),...c.map((i,m)=>c.toSpliced(m,1).join(`
`)),s.replace(/\basync /,""),s.replace("{}","{ other() }"),...[...s.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(({0:i,index:m})=>`${s.slice(0,m)}${i==="-"?"+":"-"}${s.slice(m+i.length)}`)]});return[
...new Set(r)].slice(0,Ge)}var be=(e,t,r)=>B(e)?Object.values(et({path:"",source:t,root:r},e.id,e)).flat().length>0:yt({path:"",source:t,root:r},e).length>0;function xe(e,{type:t,name:r}){let{nodes:s}=e,n={},o=t==="call"?nt(e,r)[1]:void 0,c=Object.values(s.members)[0]?.owner,a=l=>o?.list?P(o.list,l):l,f=l=>!!o&&!!s.argument&&Object.keys(l).some(d=>d!=="re\
gex"),i=(l,d)=>({has:{nthChild:o?{position:l,ofRule:{not:re(s.comments)}}:l,...f(d)?{has:{nthChild:{position:1,reverse:!0},...d}}:d}}),m=l=>{if(t==="subscript")return i(1,l);let d=P(o?.receiver??c,l);
return o&&!o.receiver?P(o.callee,d):d};return{nodes:s,utils:n,list:a,part(l,d={}){return l===0?m(d):t==="return"&&s.list?{has:{kind:s.list,...i(l,d)}}:a(i(l+ +(t==="subscript"),d))},util(l,d){let p=g=>!n[g]||
JSON.stringify(n[g])===JSON.stringify(d),u=tt(l);for(;!p(u);)u+="-too";return n[u]=d,{matches:u}}}}function St(e,t){let{kind:r,values:s}=U(t);return r.clause(e,s)}function we(e,t){let{subject:r="",predicate:s}=ae(
t),n=St(e,t);return n.matches&&Object.keys(n).length===1?n:e.util(`${r} is ${/[a-z]/i.test(s)?s:"as in the fixes"}`,n)}var Ve=3,Ze=.2;function at(e,t){let[r,s]=[v(e),v(t)];return r.kind===s.kind&&(r.values.length<2||r.values[0]===s.values[0])}var Xe=/^(?:(?:Base)?Exception|Throwable|)$/,Ye=["operator","subscript","int\
erpolation","throw"],qe=[/^(?:[=!<>]=*|not|is|is not|in|not in|instanceof)$/,/^(?:&&|\|\||\?\?|and|or)$/],Me=({name:e})=>qe.findIndex(t=>t.test(e));function tn(e,t){return e.type!=="operator"?!1:t.type===
"operator"?Me(e)!==Me(t):/^(?:!|not)$/.test(e.name)}function At({anchor:e,replacement:t}){return t&&j(e)&&Ye.includes(t.type)||t?.type==="return"?void 0:t}function en(e){let[{anchor:t},r]=[e,At(e)];return r?
t.type==="catch"&&!Xe.test(t.name)?.5:t.type==="operator"?r.type==="operator"?.6:.8:t.type==="member"&&wt(t)?.65:.85:j(t)||t.type==="keyword"?.6:.35}function nn(e,{lost:t,gained:r}){let{kind:s,values:[
n=""]}=v(e),o=a=>f=>f.startsWith(T(a,n,"")),c=t.some(o("named"))||t.some(o("literal"))||t.some(o("through"));return r.includes(e)&&(s==="guarded"?c:s==="through"&&c&&r.some(o("named")))}var it=e=>v(e).
kind==="mentions"&&!vt(e),rn=[T("used","tested"),T("used","chosen by")];function sn(e){let{lost:t,gained:r}=e;if(e.isGone)return[{demand:{form:"ban",replacement:At(e)},clarity:en(e)}];let s=(i,m)=>(N(
i)||it(i))&&m.some(l=>at(i,l)&&it(i)===it(l))||nn(i,e)?.35:1,n=r.some(i=>it(i)||v(i).kind==="option"),o=r.some(i=>v(i).kind==="compared"&&!/\|\||\bor\b/.test(i)),a=[...t.filter(i=>o||!rn.includes(i)).
map(i=>({demand:{form:"fault",fact:i},clarity:(I(i).fault??0)*s(i,r)})),...r.map(i=>({demand:{form:"omission",fact:i},clarity:(I(i).remedy??0)*s(i,t)*(n&&v(i).kind==="given"?.5:1)}))].sort((i,m)=>m.clarity-
i.clarity),f=Math.min(1,4/a.filter(({clarity:i})=>i>=.5).length)*(e.isEcho?.5:1);return a.slice(0,Ve).map(({demand:i,clarity:m})=>({demand:i,clarity:m*f})).filter(({clarity:i})=>i>=Ze)}var Oe=e=>`${e.
form} ${e.form==="ban"?e.replacement?.name??"":le(e.fact)}`,ar=(e,t)=>e.flatMap(r=>he(r)?[]:r.changes.flatMap(s=>(t?.get(s)??s.edits).map(n=>({edit:n,change:s,commit:r}))));function ve({type:e,name:t,
from:r}){return(!r||e==="import"?t:[r.module,...r.path,...oe(t).slice(1)].join(".")).replace(/^\//,"").replace(/::|\//g,".")}function Se(e,t){if(e.name===t.name)return!0;if(C(e.name)!==C(t.name))return!1;
let r=({name:n})=>/^(?:Self|self|super)::/.test(n);if(r(e)||r(t))return!0;let s=n=>n.from!==void 0||n.name.includes("::");return s(e)&&s(t)&&ve(e)===ve(t)}var Ae=({name:e})=>/^[A-Z]::/.test(e),on=(e,t)=>`${se(
e)}
${Oe(t)}`;function cr(e){let t=new Map,r=(s,n,o)=>{let{anchor:c}=s.edit,a=on(c,n),f=t.get(a)?.edits??[];f.at(-1)?.edit!==s.edit&&f.push({...s,clarity:o}),t.set(a,{anchors:[c],demand:n,edits:f})};for(let s of e){
let{anchor:n,replacement:o}=s.edit,c=C(n.name);if(!Ae(n)&&!(o&&(Se(n,o)||tn(n,o)))&&!(j(n)&&s.commit.changes.some(({declared:a})=>a.includes(c))&&!o)){for(let{demand:a,clarity:f}of sn(s.edit))r(s,a,f);
o&&(an(n)||n.type==="keyword")&&r(s,{form:"ban"},.6)}}return[...t.values()].filter(({demand:s,edits:n})=>{let c=[...Z(n,({edit:a})=>At(a)?.name)].some(([a,{length:f}])=>a!==void 0&&f>=.7*n.length);return s.
form!=="ban"||s.replacement!==void 0||!c})}function an(e){return e.type==="catch"?e.name!=="":j(e)&&(!wt(e)||/[a-z][A-Z_]/.test(e.name))}function Re(e,t){let[r=[],s=[]]=[e,t].map(o=>o.split(/(?<=\.|::)/)),
n=0;for(;n<r.length-1&&r.at(-1-n)===s.at(-1-n);)n++;return n>0?[r.slice(0,-n).join(""),s.slice(0,-n).join("")]:void 0}var Fe=/^new |[!}]$/;function cn({anchors:[e],demand:t}){let r=H(e.name);if(!r||!j(
e))return;let s=`${e.type}${Fe.exec(e.name)??""}`;if(t.form!=="ban")return vt(t.fact)?void 0:`${s} ${r} ${Oe(t)}`;let n=t.replacement?.name;if(n===void 0)return;let o=H(n)===r?n:H(n)||n;return`${s} ${Re(
e.name,n)?.join(" ")??`${r} ${o}`}`}function lr(e,t=cn){return[...Z(e,t)].flatMap(([r,s])=>{let[n,...o]=s.toSorted((d,p)=>p.edits.length-d.edits.length).slice(0,12);if(!r||!n||o.length===0)return[];let{
anchors:c,demand:a}=n,f=[n,...o].flatMap(d=>d.edits).sort((d,p)=>d.commit.time-p.commit.time),[,...i]=new Map([n,...o].map(({anchors:[d]})=>[d.name,d])).values(),m={anchors:[c[0],...i],demand:a,edits:f},
l=a.form==="ban"&&Re(c[0].name,a.replacement?.name??"");return!l||o.length<2||c[0].type==="import"?[m]:[m,{...m,anchors:[{...c[0],name:l[0]+Mt}]}]})}var ln=3;function mr(e){let t=({name:s})=>/^(?:new )?((?:\w+::)+|[\w$]+\.)/.
exec(s)?.[1]??"",r=e.filter(({edit:{anchor:s,replacement:n}})=>n&&!Se(s,n)&&!Ae(s)&&["call","member"].includes(s.type)&&!Fe.test(s.name)&&t(s)!==""&&t(s)!==t(n));return[...Z(r,({edit:s})=>t(s.anchor))].
flatMap(([s,n])=>{let o=n.at(-1)?.edit.anchor;if(!o||new Set(n.map(({edit:a})=>a.anchor.name)).size<ln)return[];let c=s.endsWith("::")||n.every(({edit:a})=>a.anchor.type==="call")?"call":"member";return[
{anchors:[{...o,type:c,name:s+Mt}],demand:{form:"ban"},edits:n.map(a=>({...a,clarity:.6}))}]})}function Rt(e,t){let r=new Map;for(let s of e)for(let n of s)r.set(n,(r.get(n)??0)+1);return[...r].flatMap(([s,n])=>n>=e.length*t?s:[])}var mn=e=>Rt(e.map(({edit:t})=>t.gained),.6),fn=["compared","cha\
ined","through","passed","used","spread"],dn=T("used","dropped");function pn({lost:e,gained:t,facts:r,replacement:s}){let n=t.map(N),o=e.filter(a=>fn.includes(v(a).kind)&&a!==dn&&!(N(a)&&n.includes(N(
a)))),c=s&&H(s.name);return o.push(...r.filter(a=>v(a).kind==="named"&&v(a).values[1]===c)),o.toSorted((a,f)=>(I(f).condition??0)-(I(a).condition??0))}function yr(e){let{demand:t}=e,r=e.edits.map(({edit:p})=>p);
if(t.form==="ban")return{...e,premises:[],conditions:Rt(r.map(pn),.9).slice(0,1)};let s=p=>Number(at(p,t.fact))+(I(p).remedy??0),n=t.form==="fault"?mn(e.edits):[],[o]=n.filter(p=>s(p)>=.4).sort((p,u)=>s(
u)-s(p)),c=Rt(r.map(({facts:p})=>p),.7),{needs:a=[]}=t.form==="omission"?U(t.fact).kind:{},f=p=>r.filter(({facts:u})=>u.includes(p)).length,[i]=a.toSorted((p,u)=>f(u)-f(p)),m=[t.fact,...o&&at(o,t.fact)?
[o]:[]].flatMap(ce).filter(p=>p!==t.fact&&c.includes(p)),l=[...new Set([...m,...i?[i]:[]])],d=e.edits.filter(({edit:p})=>l.every(u=>p.facts.includes(u)));return{...e,edits:d.length>0||i?d:e.edits,premises:l,
conditions:[],instead:o}}var Ee=({demand:e,edits:t},r)=>e.form!=="ban"&&t.filter(({edit:s})=>s.lost.includes(r)).length*2>t.length;function Te({demand:e,instead:t}){if(e.form==="ban")return e.replacement?.
name;let r=e.form==="omission"?e.fact:t;return r&&N(r)}function br(e){let t=C(Te(e)??"");return e.edits.some(({edit:r})=>r.facts.includes(T("function",t)))?void 0:t}function un(e){let{anchors:t,demand:r}=e,
s=r.form==="ban"?[]:v(r.fact).values,n=[...t.map(({name:o})=>o),Te(e)??"",...s];return[...new Set(n.map(C))].filter(o=>/^[A-Za-z_]\w{3,}$/.test(o))}function xr(e){let{demand:t}=e,r=t.form==="ban"?void 0:
U(t.fact),s=un(e).flatMap(n=>tt(n).split("-")).filter(n=>n.length>3&&!/^(?:error|with|from|string|value)$/.test(n)).map(n=>n.replace(/(?<=....)(?:ing|ed|e|s)$/,""));return[...new Set(s),r?.kind.cue?.(
r.values)??"(?!)"].join("|")}var hn="imports-it",ke="captures-for-the-fix";function Rr(e,t,r=[]){let{anchors:s,demand:n,premises:o,conditions:c}=t,a=xe(e,s[0]),f=b=>we(a,b),i=(b,A)=>A.length>1?[a.util(b,xt(A.map(L=>St(a,L))))]:A.
map(f),m=ie(e,s),{all:l=[],...d}=s[0].type==="import"?{all:[a.util(hn,m)]}:m,p=b=>!Ee(t,b),u=[...l,...i("is-in-question",o.filter(p)),...c.filter(p).map(f),...e.inlineTests?[{not:a.util("is-in-a-test",
e.inlineTests.query)}]:[],...r.length>0?[a.util(ke,xt(r))]:[]],g=[...n.form==="fault"?[n.fact]:[],...[...o,...c].filter(b=>!p(b))],S=b=>v(b).kind==="used"&&g.includes(T("used","dropped")),M={...d,...u.
length>0&&{all:u},...i("is-as-before-the-fixes",g)[0],...n.form==="omission"&&!S(n.fact)&&{not:f(n.fact)}};return Object.keys(a.utils).length>0?{rule:M,utils:a.utils}:{rule:M}}function gn({all:e=[],...t}){
let r=e.filter(s=>s.matches!==ke);return r.length>0?{...t,all:r}:t}function Fr({rule:e,utils:t}){let{not:r,matches:s,...n}=gn(e);if(n.kind)return r?.matches?{rule:{...n,matches:r.matches},utils:t}:s&&
!r?{rule:{...n,not:{matches:s}},utils:t}:void 0}var Ft="RECEIVER",$e="captures-the-receiver";function yn(e,t,r,s){let[,{callee:n,receiver:o}]=nt(t,r.name),c={pattern:`$${Ft}`},a=Object.entries(t.nodes.members).map(([i,{owner:m}])=>({kind:i,...P(m,c)})),
f=o?P(o,c):P(n,a.length>1?{any:a}:{...a[0]});return Vt({...e,rule:{...e.rule,all:[...e.rule.all??[],{matches:$e}]},utils:{...e.utils,[$e]:Kt(e.dialect,f)}},[{variable:Ft,types:s,qualities:[]}])}function Hr(e,t,r,s){
let n=V(e,o=>yn(o,t,r,[s.name]));return{...n,problem:`${n.problem} The fixes were all on a \`${s.name}\`.`,fixtures:n.fixtures.map(o=>{let c=n.rule.documents.find(({id:f})=>f===o.id),[a]=o.invalid.flatMap(
f=>c?bn(f,c,t,s):[]);return a?{...o,resolved:a}:o}),blindSpots:[...n.blindSpots,"It passes over a receiver whose type the declarations do not tell."]}}function bn(e,t,{language:r},s){let n=m=>({path:"",
source:m,root:O(t.dialect,m)}),[o]=q(n(e),t.id,t)[0]?.subjects?.[Ft]??[],c=Wt[r.id]?.sample;if(!o||!c)return[];let a=e.slice(o.start,o.end),f=/^(?!this$|self$)\w+$/.test(a)?a:"receiver";return[[f,e.replaceAll(
a,f)],["receiver",`${e.slice(0,o.start)}receiver${e.slice(o.end)}`]].flatMap(([m,l])=>{let[d="",p=""]=[s.name,s.other].map(g=>c(l.trimEnd(),m,g.replace(/.*\./,""))),u=g=>et(n(g),t.id,t).findings.length>
0;return u(d)&&!u(p)?{valid:[p],invalid:[d]}:[]})}import{mkdtempSync as xn,rmSync as Ce,writeFileSync as wn}from"node:fs";import{tmpdir as Mn}from"node:os";import{join as Pe}from"node:path";var vn=3;async function Ie(e,t,r){let{dialect:s}=t;if(Y(s,t.metadata).length>0)return r.map(c=>q({path:"",source:c,root:O(s,c)},e,t));let n=Xt(t),o=r.length<vn?void 0:On(r,s.extensions[0]??"");try{let c=o&&
await qt(s,o.paths,n);return r.map((a,f)=>(c?c.get(o.paths[f]??"")??[]:_t(O(s,a),n)).map(m=>Yt(m,{path:"",source:a},e,t)))}finally{o&&Ce(o.path,{recursive:!0,force:!0})}}function On(e,t){let r="";try{
r=xn(Pe(Mn(),"linter-miner-"));let s=e.map((n,o)=>Pe(r,`${o}.${t}`));for(let[n,o]of s.entries())wn(o,e[n]??"");return{path:r,paths:s}}catch{r&&Ce(r,{recursive:!0,force:!0});return}}var Ne=new WeakMap;function Sn({path:e,source:t,language:r},s){let n=W(r);if(!n||!Ht(e))return t;let o=t.split(`
`),c=fe(t),a=s.map(({start:i})=>Dt(c,m=>m>i));return rt(n,t,(i,m,l)=>me(l)>0||a.some(d=>d<=m&&d>=i-An),!0).map((i,m)=>i.padEnd(o[m]?.length??0)).join(`
`)}var An=10;function J({repository:e,tree:t,memo:r},s){let n=c=>{let{about:a}=Gt(c,(...f)=>r.slot(f));return{about:(f,i)=>a({...f,part:()=>Sn(f,i.spans)},i)}};if(s)return n(Lt(e,s));let o=Ne.get(t)??
n(t);return Ne.set(t,o),o}var Rn=300,Fn=3,De=class{digest;focus;isTyped;#t;#n;#r=new Map;#s;#o=Promise.resolve();#e=new Map;constructor(t,r){this.#t=V({rule:t},s=>({...s,severity:"hint"})).rule,this.isTyped=t.documents.some(B),
this.focus=r,this.#n=t.documents.map(ht),this.digest=Qt([r.isLocal,t.documents.map(Jt),t.documents.map(({dialect:s,metadata:n,rule:o,utils:c,constraints:a,transform:f,fix:i,rewriters:m})=>[s.name,n?.suppressible,
n?.resolve,o,c,a,f,i,m])])}covers(t){let r=this.#r.get(t)??this.#n.some(s=>s(t));return this.#r.set(t,r),r}narrowed(t,r,s){let[n,{mayHold:o,isLocal:c}]=[X(t),this.focus];if(!n||!o)return{text:r,mayMatch:!0,
unseen:[]};let a=[],f=rt(n,r,(l,d,p)=>{let u=!s||pe(s,l,d);return!u&&c&&a.push([l,d]),u&&o(p)}),i=([l,d])=>f.slice(Math.max(l-2,0),l+d).some(Boolean),m=f.join(`
`);return{text:c?m:r,unseen:a,mayMatch:(s?.some(i)??!0)&&o(m)}}async matchesIn(t,r,s,n=r,o=()=>!0){let{documents:c}=this.#t,a=c.find(({dialect:d})=>d===jt(t))??(ut(t)?c.find(d=>ht(d)(t)):void 0);if(!(a&&
this.focus.hasMatch(r)&&this.focus.hasAll(r)&&this.focus.fitsAll(r)))return[];let i=(await this.#i(a,r)).filter(o);if(!s||!this.isTyped||i.length===0)return Et(i,r);let m=de(n,r),l=i.map(({subjects:d={},
...p})=>{let u=Object.entries(d).map(([g,S])=>[g,S.map(({start:M,end:b})=>({start:m(M),end:m(b)}))]);return{...p,path:t,subjects:Object.fromEntries(u)}});return Et(await te(l,()=>n,s),r)}#i(t,r){let s=this.#e.
get(t);if(!s){let o=[],c=this.#o.then(async()=>(await gt(),this.#e.delete(t),Ie(this.#t.id,{...t,metadata:{where:t.metadata?.where}},o)));s={texts:o,results:c},this.#e.set(t,s),this.#o=c}let n=s.texts.
push(r)-1;return s.results.then(o=>o[n]??[])}async estimate(t){let{tree:r,sources:s,memo:n}=t,[{dialect:o,metadata:c}]=this.#t.documents,a=Y(o,c).map(({module:l=""})=>zt(l)?l:""),f=l=>a.length===0||a.
some(d=>l.includes(d)),i=[...s].filter(([l,d])=>this.covers(l)&&this.focus.hasMatch(d)&&this.focus.hasAll(d)&&f(d));return(await bt(i,async([l,d])=>{let p=[this.digest,"estimate",l,this.isTyped?r.commit:
r.blobs.get(l)];return(await n.recall(p,()=>{let g=this.narrowed(l,d);return g.mayMatch?this.matchesIn(l,g.text,J(t),d):[]})).map(g=>({path:l,...g}))})).flat()}async check(t){let{tree:r,sources:s,memo:n,
textOf:o}=t;this.#s??=ee([this.#t],[],n);let c=this.#s,a=!this.#t.documents.some(({metadata:i})=>i?.resolve);return(await bt((await r.paths()).filter(c.covers),async i=>{let m=r.blobs.get(i)??"",l=!ut(
i)&&s.get(i)||await o(m);return l===void 0||!(a?this.focus.hasAll(l):c.mayFind(i,l))?[]:(await n.recall([this.digest,this.#t.id,i,this.isTyped?r.commit:m],async()=>a&&!this.focus.fitsAll(l)?[]:(await gt(),
Et((await c.scanText(i,l,J(t))).findings,l)))).map(p=>({path:i,...p}))},Fn)).flat()}},Et=(e,t)=>e.map(({line:r,endLine:s,offset:n,endOffset:o,fingerprint:c,suppressed:a,fix:f})=>{let i=o-n>Rn?"":t.slice(
n,o);return{line:r,endLine:s,fingerprint:c,code:i,suppressed:a,fix:f?.text}});var _=10,Le=2;async function Ss(e,{searcher:t,twin:r,advises:s,isVouchedFor:n,isSparing:o,commit:c},a){let{textOf:f}=a,[i,m]=await Promise.all([e.before,e.after].map(h=>h?f(h,e.path):""));if(i===void 0||
m===void 0)return;let{runs:l,path:d}=e,p={fixed:[],deleted:[],made:[]};if(!t.focus.hasAll(i)&&!t.focus.hasAll(m))return p;let u=Ot(l),g=e.oldPath&&t.covers(e.oldPath)?e.oldPath:d,[S,M]=[i.split(`
`),m.split(`
`)],b=(h,y,w)=>{let x=h.slice(Math.max(y-1-Le,0),y-1+w+Le).join(`
`);return t.focus.hasMatch(x)&&t.focus.fitsMatch(x)},A=l.filter(([h,y,w,x])=>!o||b(S,h,y)||b(M,w,x));if(A.length===0)return p;let L=[t.narrowed(g,i,A),t.narrowed(d,m,Ot(A))];if(!L.some(({mayMatch:h})=>h))
return p;let[{text:Tt},{text:kt}]=L,$t=({unseen:h},y)=>w=>{let x=z(y,w.line);return k(y,w).length>0||!h.some(([R,$])=>R<=x&&x<=$)},[He,je]=await Promise.all([t.matchesIn(g,Tt),t.matchesIn(d,kt)]),Pt=Tn(
He,je,l),Ct=async(h,y,w,x,R)=>{if(!t.isTyped||h.length===0)return h;let $=({line:Q,fingerprint:F})=>h.some(E=>E.line===Q&&E.fingerprint===F);return t.matchesIn(w,x,J(a,y),R,$)},[lt,mt]=[await Ct(Pt.gone.
filter($t(L[1],l)),`${c}^`,g,Tt,i),await Ct(Pt.added.filter($t(L[0],u)),c,d,kt,m)];if(lt.length+mt.length===0)return p;let It=async(h,y,w,x)=>r&&h>0?r.matchesIn(y,r.narrowed(y,w,x).text):[],[_e,Qe]=await Promise.
all([It(mt.length,g,i,l),It(lt.length,d,m,u)]),Nt=(h,y,w,x,R)=>{let $=k(y,h),[Q,F]=ct(h,y),E=x.slice(Q-1,F).join(`
`),ft=$.every(([,dt,,pt])=>Math.max(dt,pt)<=30),We=D(w.slice(h.line-1,Math.min(h.endLine,h.line+3)).join(`
`));return!ft||st(We,D(E))<(r||s?.3:.6)?!1:r?R.some(({line:dt,endLine:pt})=>dt<=F&&pt>=Q):s?.(E)??!0};for(let h of lt){let{line:y,fingerprint:w,code:x,fix:R}=h;if(!(!r&&!s&&x!==""&&l.some(([,,F,E])=>Math.
abs(F-y)<40&&G(M.slice(F-1,F-1+E).join(""))===G(x))||n&&En(h,e,S,M))&&!Nt(h,l,S,M,Qe))p.deleted.push(w);else{let[F,E]=ct(h,l),ft=R===void 0?void 0:G(M.slice(F-1,E).join("")).includes(G(R));p.fixed.push(
{line:y,fingerprint:w,code:x,agrees:ft,...$n(h,l,S,M)})}}for(let h of mt){let[y,w]=ct(h,u),x=D(S.slice(y-1,w).join(`
`)),R=w-y<30&&st(D(M[h.line-1]??""),x)>=.5,$=!!(r??s)&&R&&Nt(h,u,M,S,_e);p.made.push({fingerprint:h.fingerprint,isUndoing:$,isEdited:R})}return p}function En(e,{path:t,runs:r},s,n){let[o,c]=ct(e,r),a=n.
slice(o-1,c).join(`
`),f=X(t)?.comment,i=D(f?a.replace(new RegExp(f,"g"),""):a);return i.length>0&&(st(D(s[e.line-1]??""),i)>=.3||k(r,e).every(([,m,,l])=>l>=m))}function ct(e,t){let r=k(t,e).map(([,,s,n])=>s+n-1);return[
z(t,e.line),Math.max(z(t,e.endLine+1)-1,...r)]}function Tn(e,t,r){let s=new Set(t),n=[(c,a)=>k(r,c).length===0&&a.line===z(r,c.line),(c,a)=>k(r,c).some(([,,f,i])=>a.line<f+Math.max(i,1)&&a.endLine>=f-
+(i===0)),(c,a)=>k(r,c).length>0&&c.fingerprint===a.fingerprint],o=[...e];for(let c of n)o=o.filter(a=>{for(let f of s)if(c(a,f))return!s.delete(f);return!0});return{gone:o,added:[...s]}}var kn=e=>(e.
join("").match(/[([]/g)?.length??0)-(e.join("").match(/[)\]]/g)?.length??0);function $n(e,t,r,s){let[n,o,c,a]=k(t,e)[0]??ue(t,e.line),f=o===a&&o>_/2&&n<=e.line,i=n-e.endLine>_-3||e.line-n-o>_-3,[m,l]=f?
[e.line,e.endLine]:i?[n,n+o-1]:[Math.min(e.line,n),Math.max(e.endLine,n+o-1)];for(;m>1&&l-m<_&&(/[(,[=+]\s*$|(?:&&|\|\|)$/.test(r[m-2]??"")||/^\s*[.?:]/.test(r[m-1]??""));)m--;for(;l-m<_&&kn(r.slice(m-
1,l))>0;)l++;let d=c+m-n,p=c+a-1+(l-(n+o-1)),u=[r.slice(m-1,l),s.slice(Math.max(d,1)-1,p)].map(b=>b.slice(0,_+4).map(A=>A.trimEnd().slice(0,200))),g=Math.min(...u.flat().filter(Boolean).map(b=>b.search(
/\S/))),[S="",M=""]=u.map(b=>b.map(A=>A.slice(g)).join(`
`));return{before:S,after:M}}export{Be as a,Ke as b,ge as c,Hn as d,ot as e,jn as f,Jn as g,ze as h,J as i,Ss as j,xe as k,St as l,at as m,Oe as n,ar as o,cr as p,an as q,Re as r,lr as s,mr as t,Rt as u,mn as v,yr as w,Ee as x,Te as y,
br as z,un as A,xr as B,hn as C,ke as D,Rr as E,gn as F,Fr as G,Ft as H,yn as I,Hr as J,De as K};
