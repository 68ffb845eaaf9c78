import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as xe,g as it}from"./shared-history-intent.js";import{A as C,B as Se,C as et,D as tt,E as P,F as nt,H as rt,J as st,K as F,L as K,M as ot,O as I,P as ne,Q as U,g as Ye,h as ve,j as Xe,k as we,
l as Me,m as $,n as ee,o as W,q as Oe,s as qe,t as te,u as E,v as M,z as B}from"./shared-facts-anchor.js";import{b as Ze}from"./shared-scan-fixtures.js";import{a as Q}from"./shared-engine-errors.js";
import{c as A,h as ye,i as G}from"./shared-lang-c-nodes.js";import{c as Je,d as Ge}from"./shared-engine-files.js";import{a as _e,b as je,c as Z,d as We,e as j,f as Be,h as Ke,o as Ue,q as be,r as Y,
t as ze,u as Ve,v as X}from"./shared-engine-transform.js";import{c as Qe}from"./shared-facts-imports.js";import{a as De}from"./shared-files-memo.js";import{a as q}from"./shared-rule-documents.js";import{
d as Le}from"./shared-git-trees.js";import{a as he}from"./shared-rule-coverage.js";import{f as v,h as He,k as ge}from"./shared-engine-engine.js";import{d as Ie,e as Ne}from"./shared-scan-replacement.js";
import{d as J}from"./shared-words.js";import{f as ue,v as Pe}from"./shared-lang-c-language.js";import{a as V}from"./shared-group.js";var Tt=({dialects:[t]},e)=>Qe(v(t,e),`example.${t.extensions[0]}`);function $t(t,e=!1){let s=ye(t),n=c=>`${c}
`;if(!s)return[n,c=>`a = ${c}
`];let r=c=>s.sample({imports:[],body:c,isAsync:e||/\bawait\b/.test(c)}),o=c=>Tt(t,c).length>0||s.functionHead.test(c);return[c=>o(c)?n(c):r(c||s.emptyBody),c=>r(c+s.terminator),c=>r(s.bind("a",c)),n,
...s.sampleAround("").map((c,a)=>l=>s.sampleAround(l)[a]??l)]}var at=t=>t.replace(Ne,(e,s,n)=>`${n.toLowerCase()}_`);function bn(t,{before:e,after:s}){let n=r=>Q(v(t.dialects[0],r))===0;return $t(t,/\bawait\b/.
test(e+s)).map(r=>({before:r(at(e)),after:r(at(s))})).find(r=>n(r.before)&&n(r.after))}var re=t=>[t,...t.namedChildren().flatMap(re)],Ct=/call|invocation|binary|comparison|new_expression|creation/;function xn(t,e){
let s=[],[n,r]=[ct(t,e.before),ct(t,e.after)];for(let o of n.nodes){let{start:c,end:a}=o.range(),l=/(^|\n)[ \t]*$/.test(e.before.slice(0,c.index))&&/^;?[ \t]*(\n|$)/.test(e.before.slice(a.index));if(!l&&
!Ct.test(String(o.kind())))continue;let[i,m]=n.around(o);if(!r.text.startsWith(i)||!r.text.endsWith(m))continue;let f=r.nodes.find(d=>{let[p,u]=r.around(d);return p.length===i.length&&u.length===m.length});
l&&i+m===r.text?s.push({old:o}):f&&s.push({old:o,fresh:f})}return s}function ct(t,e){let s=v(t.dialects[0],e).namedChildren(),n=l=>!!ye(t)?.names.importKinds.includes(String(l.kind())),r=s.filter(n).map(
l=>{let{start:i,end:m}=l.range();return{start:i.index,end:m.index,text:" ".repeat(m.index-i.index)}}),o=Ie(e,r),c=o.replace(/\s/g,""),a=[0];for(let[l,i]of o.split("").entries())a.push((a[l]??0)+Number(
/\S/.test(i)));return{text:c,nodes:s.filter(l=>!n(l)).flatMap(re).reverse(),around(l){let{start:i,end:m}=l.range();return[c.slice(0,a[i.index]),c.slice(a[m.index])]}}}function En(t,e,s=[]){let[n]=t.documents,r=Ze(t,e),o=e.find(({id:a})=>a===n.id)?.invalid??[],c=[];for(let a of r.length>0?[...s,...Nt(n.dialect,o)]:[]){let l=v(n.dialect,a),i=f=>f.dialect===n.dialect&&
lt(f,a,l),m=r.filter(f=>!i(f.document));if(!(m.length===r.length||i(n)||Q(l)>0)&&(c.push(a),r=m,r.length===0))break}return{fixtures:Pt(t,e,"valid",c),survivors:r.map(({description:a})=>a)}}function Pt(t,e,s,n){
return t.documents.map(r=>{let o=e.filter(({id:d})=>d===r.id),c=o.flatMap(d=>d.fixes??[]),a={id:r.id,valid:o.flatMap(({valid:d})=>d),invalid:o.flatMap(({invalid:d})=>d),...c.length>0&&{fixes:c}},l=n.filter(
d=>{let p=v(r.dialect,d);return Q(p)>0?!1:lt(r,d,p)===(s==="invalid")}),i=d=>s==="valid"&&j(r)&&be({path:"",source:d,root:v(r.dialect,d)},r).length>0,m=[...new Set([...o.flatMap(({resolved:d})=>d?.valid??
[]),...l.filter(i)])],f=o.flatMap(({resolved:d})=>d?.invalid??[]);return{...a,[s]:[...new Set([...a[s],...l.filter(d=>!m.includes(d))])],...m.length+f.length>0&&{resolved:{valid:m,...f.length>0&&{invalid:f}}}}})}
var It=600;function Nt(t,e){let s=e.toSorted((n,r)=>n.length-r.length).flatMap(n=>{let r=re(v(t,n)).slice(1).reverse(),o=(i,m)=>n.slice(0,i.range().start.index)+m+n.slice(i.range().end.index),c=n.split(
`
`),a=r.filter(i=>/^\(.*\)$/s.test(i.text())&&/arguments?(?:_list)?$/.test(String(i.kind()))),l=a.flatMap(i=>i.namedChildren());return[...r.filter(i=>i.isLeaf()).map(i=>o(i,/^[A-Z]/.test(i.text())?"Oth\
er":"other")),...a.flatMap(i=>{let m=i.text().slice(1,-1).replace(/,\s*$/,"");return[m.trim()?`${m}, extra`:"extra",m.replace(/(?:^|,)[^,]*$/,"")].map(f=>o(i,`(${f})`))}),...l.flatMap(i=>['"text"',"ot\
her","1"].map(m=>o(i,m))),...c.map((i,m)=>c.toSpliced(m,1).join(`
`)),n.replace(/\basync /,""),n.replace("{}","{ other() }"),...[...n.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(({0:i,index:m})=>`${n.slice(0,m)}${i==="-"?"+":"-"}${n.slice(m+i.length)}`)]});return[
...new Set(s)].slice(0,It)}var lt=(t,e,s)=>j(t)?Object.values(X({path:"",source:e,root:s},t.id,t)).flat().length>0:be({path:"",source:e,root:s},t).length>0;function mt(t,{type:e,name:s}){let{nodes:n}=t,r={},o=e==="call"?te(t,s)[1]:void 0,c=Object.values(n.members)[0]?.owner,a=f=>o?.list?A(o.list,f):f,l=f=>!!o&&!!n.argument&&Object.keys(f).some(d=>d!=="re\
gex"),i=(f,d)=>({has:{nthChild:o?{position:f,ofRule:{not:Ye(n.comments)}}:f,...l(d)?{has:{nthChild:{position:1,reverse:!0},...d}}:d}}),m=f=>{if(e==="subscript")return i(1,f);let d=A(o?.receiver??c,f);
return o&&!o.receiver?A(o.callee,d):d};return{nodes:n,utils:r,list:a,part(f,d={}){return f===0?m(d):e==="return"&&n.list?{has:{kind:n.list,...i(f,d)}}:a(i(f+ +(e==="subscript"),d))},util(f,d){let p=b=>!r[b]||
JSON.stringify(r[b])===JSON.stringify(d),u=J(f);for(;!p(u);)u+="-too";return r[u]=d,{matches:u}}}}function Fe(t,e){let{kind:s,values:n}=B(e);return s.clause(t,n)}function ft(t,e){let{subject:s="",predicate:n}=et(
e),r=Fe(t,e);return r.matches&&Object.keys(r).length===1?r:t.util(`${s} is ${/[a-z]/i.test(n)?n:"as in the fixes"}`,r)}var Lt=3,Ht=.2;function oe(t,e){let[s,n]=[M(t),M(e)];return s.kind===n.kind&&(s.values.length<2||s.values[0]===n.values[0])}var Dt=/^(?:(?:Base)?Exception|Throwable|)$/,Re=({replacement:t})=>t?.type===
"return"?void 0:t;function _t(t){let[{anchor:e},s]=[t,Re(t)];return s?e.type==="catch"&&!Dt.test(e.name)?.5:e.type==="operator"?s.type==="operator"?.6:.8:e.type==="member"&&we(e)?.65:.85:W(e)||e.type===
"keyword"?.6:.35}function jt(t,{lost:e,gained:s}){let{kind:n,values:[r=""]}=M(t),o=a=>l=>l.startsWith(E(a,r,"")),c=e.some(o("named"))||e.some(o("literal"))||e.some(o("through"));return s.includes(t)&&
(n==="guarded"?c:n==="through"&&c&&s.some(o("named")))}var se=t=>M(t).kind==="mentions"&&!Se(t),Qt=[E("used","tested"),E("used","chosen by")];function Wt(t){let{lost:e,gained:s}=t;if(t.isGone)return[{
demand:{form:"ban",replacement:Re(t)},clarity:_t(t)}];let n=(i,m)=>(P(i)||se(i))&&m.some(f=>oe(i,f)&&se(i)===se(f))||jt(i,t)?.35:1,r=s.some(i=>se(i)||M(i).kind==="option"),o=s.some(i=>M(i).kind==="com\
pared"&&!/\|\||\bor\b/.test(i)),a=[...e.filter(i=>o||!Qt.includes(i)).map(i=>({demand:{form:"fault",fact:i},clarity:(C(i).fault??0)*n(i,s)})),...s.map(i=>({demand:{form:"omission",fact:i},clarity:(C(i).
remedy??0)*n(i,e)*(r&&M(i).kind==="given"?.5:1)}))].sort((i,m)=>m.clarity-i.clarity),l=Math.min(1,4/a.filter(({clarity:i})=>i>=.5).length)*(t.isEcho?.5:1);return a.slice(0,Lt).map(({demand:i,clarity:m})=>({
demand:i,clarity:m*l})).filter(({clarity:i})=>i>=Ht)}var pt=t=>`${t.form} ${t.form==="ban"?t.replacement?.name??"":nt(t.fact)}`,Qn=(t,e)=>t.flatMap(s=>it(s)?[]:s.changes.flatMap(n=>(e?.get(n)??n.edits).
map(r=>({edit:r,change:n,commit:s})))),dt=({name:t,from:e})=>[...e?[e.module,...e.path]:Me(t).slice(0,1),...Me(t).slice(1)].join("::");function ut(t,e){if(!`${t.name}${e.name}`.includes("::")||$(t.name)!==
$(e.name))return!1;let s=({name:n})=>/^(?:Self|self|super)::/.test(n);return s(t)||s(e)||t.type!=="import"&&dt(t)===dt(e)}var Bt=(t,e)=>`${Xe(t)}
${pt(e)}`;function Wn(t){let e=new Map,s=(n,r,o)=>{let{anchor:c}=n.edit,a=Bt(c,r),l=e.get(a)?.edits??[];l.at(-1)?.edit!==n.edit&&l.push({...n,clarity:o}),e.set(a,{anchors:[c],demand:r,edits:l})};for(let n of t){
let{anchor:r,replacement:o}=n.edit,c=$(r.name);if(!(o&&ut(r,o))&&!(W(r)&&n.commit.changes.some(({declared:a})=>a.includes(c))&&!o)){for(let{demand:a,clarity:l}of Wt(n.edit))s(n,a,l);o&&(Kt(r)||r.type===
"keyword")&&s(n,{form:"ban"},.6)}}return[...e.values()].filter(({demand:n,edits:r})=>{let c=[...V(r,({edit:a})=>Re(a)?.name)].some(([a,{length:l}])=>a!==void 0&&l>=.7*r.length);return n.form!=="ban"||
n.replacement!==void 0||!c})}function Kt(t){return t.type==="catch"?t.name!=="":W(t)&&(!we(t)||/[a-z][A-Z_]/.test(t.name))}function ht(t,e){let[s=[],n=[]]=[t,e].map(o=>o.split(/(?<=\.|::)/)),r=0;for(;r<
s.length-1&&s.at(-1-r)===n.at(-1-r);)r++;return r>0?[s.slice(0,-r).join(""),n.slice(0,-r).join("")]:void 0}function Ut({anchors:[t],demand:e}){let s=ee(t.name);if(!s||!W(t))return;if(e.form!=="ban")return Se(
e.fact)?void 0:`${t.type} ${s} ${pt(e)}`;let n=e.replacement?.name;if(n===void 0)return;let r=ee(n)===s?n:ee(n)||n;return`${t.type} ${ht(t.name,n)?.join(" ")??`${s} ${r}`}`}function Bn(t){return[...V(
t,Ut)].flatMap(([e,s])=>{let[n,...r]=s.toSorted((m,f)=>f.edits.length-m.edits.length).slice(0,12);if(!e||!n||r.length===0)return[];let{anchors:o,demand:c}=n,a=[n,...r].flatMap(m=>m.edits).sort((m,f)=>m.
commit.time-f.commit.time),l={anchors:[o[0],...r.map(m=>m.anchors[0])],demand:c,edits:a},i=c.form==="ban"&&ht(o[0].name,c.replacement?.name??"");return!i||r.length<2||o[0].type==="import"?[l]:[l,{...l,
anchors:[{...o[0],name:i[0]+Oe}]}]})}var zt=3;function Kn(t){let e=({name:n})=>/^(?:new )?((?:\w+::)+|[\w$]+\.)/.exec(n)?.[1]??"",s=t.filter(({edit:{anchor:n,replacement:r}})=>r&&!ut(n,r)&&["call","me\
mber"].includes(n.type)&&!/^new |[!}]$/.test(n.name)&&e(n)!==""&&e(n)!==e(r));return[...V(s,({edit:n})=>e(n.anchor))].flatMap(([n,r])=>{let o=r.at(-1)?.edit.anchor;if(!o||new Set(r.map(({edit:a})=>a.anchor.
name)).size<zt)return[];let c=n.endsWith("::")||r.every(({edit:a})=>a.anchor.type==="call")?"call":"member";return[{anchors:[{...o,type:c,name:n+Oe}],demand:{form:"ban"},edits:r.map(a=>({...a,clarity:.6}))}]})}function Ae(t,e){let s=new Map;for(let n of t)for(let r of n)s.set(r,(s.get(r)??0)+1);return[...s].flatMap(([n,r])=>r>=t.length*e?n:[])}var Jt=["compared","chained","through","passed","used"];function Vt({
lost:t,gained:e}){let s=e.map(P);return t.filter(r=>Jt.includes(M(r).kind)&&!(P(r)&&s.includes(P(r)))).toSorted((r,o)=>(C(o).condition??0)-(C(r).condition??0))}function Yn(t){let{demand:e}=t,s=t.edits.
map(({edit:p})=>p);if(e.form==="ban")return{...t,premises:[],conditions:Ae(s.map(Vt),.9).slice(0,1)};let n=p=>Number(oe(p,e.fact))+(C(p).remedy??0),r=e.form==="fault"?Ae(s.map(({gained:p})=>p),.6):[],
[o]=r.filter(p=>n(p)>=.4).sort((p,u)=>n(u)-n(p)),c=Ae(s.map(({facts:p})=>p),.7),{needs:a=[]}=e.form==="omission"?B(e.fact).kind:{},l=p=>s.filter(({facts:u})=>u.includes(p)).length,[i]=a.toSorted((p,u)=>l(
u)-l(p)),m=[e.fact,...o&&oe(o,e.fact)?[o]:[]].flatMap(tt).filter(p=>p!==e.fact&&c.includes(p)),f=[...new Set([...m,...i?[i]:[]])],d=t.edits.filter(({edit:p})=>f.every(u=>p.facts.includes(u)));return{...t,
edits:d.length>0||i?d:t.edits,premises:f,conditions:[],instead:o}}var gt=({demand:t,edits:e},s)=>t.form!=="ban"&&e.filter(({edit:n})=>n.lost.includes(s)).length*2>e.length;function yt({demand:t,instead:e}){
if(t.form==="ban")return t.replacement?.name;let s=t.form==="omission"?t.fact:e;return s&&P(s)}function Xn(t){let e=$(yt(t)??"");return t.edits.some(({edit:s})=>s.facts.includes(E("function",e)))?void 0:
e}function Gt(t){let{anchors:e,demand:s}=t,n=s.form==="ban"?[]:M(s.fact).values,r=[...e.map(({name:o})=>o),yt(t)??"",...n];return[...new Set(r.map($))].filter(o=>/^[A-Za-z_]\w{3,}$/.test(o))}function qn(t){
let{demand:e}=t,s=e.form==="ban"?void 0:B(e.fact),n=Gt(t).flatMap(r=>J(r).split("-")).filter(r=>r.length>3&&!/^(?:error|with|from|string|value)$/.test(r)).map(r=>r.replace(/(?<=....)(?:ing|ed|e|s)$/,""));
return[...new Set(n),s?.kind.cue?.(s.values)??"(?!)"].join("|")}var Zt="imports-it",bt="captures-for-the-fix";function ir(t,e,s=[]){let{anchors:n,demand:r,premises:o,conditions:c}=e,a=mt(t,n[0]),l=g=>ft(a,g),i=(g,O)=>O.length>1?[a.util(g,ve(O.map(ae=>Fe(a,ae))))]:
O.map(l),m=qe(t,n),{all:f=[],...d}=n[0].type==="import"?{all:[a.util(Zt,m)]}:m,p=g=>!gt(e,g),u=[...f,...i("is-in-question",o.filter(p)),...c.filter(p).map(l),...t.inlineTests?[{not:a.util("is-in-a-tes\
t",t.inlineTests.query)}]:[],...s.length>0?[a.util(bt,ve(s))]:[]],b=[...r.form==="fault"?[r.fact]:[],...[...o,...c].filter(g=>!p(g))],N=g=>M(g).kind==="used"&&b.includes(E("used","dropped")),k={...d,...u.
length>0&&{all:u},...i("is-as-before-the-fixes",b)[0],...r.form==="omission"&&!N(r.fact)&&{not:l(r.fact)}};return Object.keys(a.utils).length>0?{rule:k,utils:a.utils}:{rule:k}}function Yt({all:t=[],...e}){
let s=t.filter(n=>n.matches!==bt);return s.length>0?{...e,all:s}:e}function ar({rule:t,utils:e}){let{not:s,matches:n,...r}=Yt(t);if(r.kind)return s?.matches?{rule:{...r,matches:s.matches},utils:e}:n&&
!s?{rule:{...r,not:{matches:n}},utils:e}:void 0}var Ee="RECEIVER",xt="captures-the-receiver";function Xt(t,e,s,n){let[,{callee:r,receiver:o}]=te(e,s.name),c={pattern:`$${Ee}`},a=Object.entries(e.nodes.members).map(([i,{owner:m}])=>({kind:i,...A(m,c)})),
l=o?A(o,c):A(r,a.length>1?{any:a}:{...a[0]});return Be({...t,rule:{...t.rule,all:[...t.rule.all??[],{matches:xt}]},utils:{...t.utils,[xt]:je(t.dialect,l)}},[{variable:Ee,types:n,qualities:[]}])}function br(t,e,s,n){
let r=q(t,o=>Xt(o,e,s,[n.name]));return{...r,problem:`${r.problem} The fixes were all on a \`${n.name}\`.`,fixtures:r.fixtures.map(o=>{let c=r.rule.documents.find(({id:l})=>l===o.id),[a]=o.invalid.flatMap(
l=>c?qt(l,c,e,n):[]);return a?{...o,resolved:a}:o}),blindSpots:[...r.blindSpots,"It passes over a receiver whose type the declarations do not tell."]}}function qt(t,e,{language:s},n){let r=m=>({path:"",
source:m,root:v(e.dialect,m)}),[o]=Y(r(t),e.id,e)[0]?.subjects?.[Ee]??[],c=_e[s.id]?.sample;if(!o||!c)return[];let a=t.slice(o.start,o.end),l=/^(?!this$|self$)\w+$/.test(a)?a:"receiver";return[[l,t.replaceAll(
a,l)],["receiver",`${t.slice(0,o.start)}receiver${t.slice(o.end)}`]].flatMap(([m,f])=>{let[d="",p=""]=[n.name,n.other].map(b=>c(f.trimEnd(),m,b.replace(/.*\./,""))),u=b=>X(r(b),e.id,e).findings.length>
0;return u(d)&&!u(p)?{valid:[p],invalid:[d]}:[]})}import{mkdtempSync as en,rmSync as wt,writeFileSync as tn}from"node:fs";import{tmpdir as nn}from"node:os";import{join as vt}from"node:path";var rn=3;async function Mt(t,e,s){let{dialect:n}=e;if(Ue(n,e.metadata).length>0)return s.map(c=>Y({path:"",source:c,root:v(n,c)},t,e));let r=Ke(e),o=s.length<rn?void 0:sn(s,n.extensions[0]??"");try{let c=o&&
await Je(n,o.paths,r);return s.map((a,l)=>(c?c.get(o.paths[l]??"")??[]:He(v(n,a),r)).map(m=>ze(m,{path:"",source:a},t,e)))}finally{o&&wt(o.path,{recursive:!0,force:!0})}}function sn(t,e){let s="";try{
s=en(vt(nn(),"linter-miner-"));let n=t.map((r,o)=>vt(s,`${o}.${e}`));for(let[r,o]of n.entries())tn(o,t[r]??"");return{path:s,paths:n}}catch{s&&wt(s,{recursive:!0,force:!0});return}}var Ot=new WeakMap;function H({repository:t,tree:e,memo:s},n){let r=c=>Z(c,(...a)=>s.slot(a));if(n)return r(Le(t,n));let o=Ot.get(e)??r(e);return Ot.set(e,o),o}var on=300,an=3,St=class{digest;focus;isTyped;#e;#n;#r=new Map;#s;#o=Promise.resolve();#t=new Map;constructor(e,s){this.#e=q({rule:e},n=>({...n,severity:"hint"})).rule,this.isTyped=e.documents.some(j),
this.focus=this.isTyped?{...s,isLocal:!1}:s,this.#n=e.documents.map(he),this.digest=De([s.isLocal,e.documents.map(We),e.documents.map(({dialect:n,metadata:r,rule:o,utils:c,constraints:a,transform:l,fix:i,
rewriters:m})=>[n.name,r?.suppressible,r?.resolve,o,c,a,l,i,m])])}covers(e){let s=this.#r.get(e)??this.#n.some(n=>n(e));return this.#r.set(e,s),s}narrowed(e,s,n=()=>!0){let r=G(e);if(!r||!this.focus.isLocal)
return s;let{hasMatch:o,fitsMatch:c}=this.focus;return rt(r,s,(a,l,i)=>n(a,l)&&o(i)&&c(i))}async matchesIn(e,s,n=Z()){let{documents:r}=this.#e,o=r.find(({dialect:l})=>l===Pe(e))??(ue(e)?r.find(l=>he(l)(
e)):void 0);if(!(o&&this.focus.hasMatch(s)&&this.focus.hasAll(s)&&this.focus.fitsAll(s)))return[];let a=(await this.#i(o,s)).map(l=>({...l,path:e}));return Ft(await Ve(a,()=>s,n),s)}#i(e,s){let n=this.#t.
get(e);if(!n){let o=[],c=this.#o.then(async()=>(await ge(),this.#t.delete(e),Mt(this.#e.id,{...e,metadata:{where:e.metadata?.where}},o)));n={texts:o,results:c},this.#t.set(e,n),this.#o=c}let r=n.texts.
push(s)-1;return n.results.then(o=>o[r]??[])}async estimate(e){let{tree:s,sources:n,memo:r}=e,o=[...n].filter(([a,l])=>this.covers(a)&&this.focus.hasMatch(l)&&this.focus.hasAll(l));return(await xe(o,async([
a,l])=>{let i=[this.digest,"estimate",a,this.isTyped?s.commit:s.blobs.get(a)];return(await r.recall(i,()=>this.matchesIn(a,this.narrowed(a,l),H(e)))).map(f=>({path:a,...f}))})).flat()}async check(e){let{
tree:s,sources:n,memo:r,textOf:o}=e;this.#s??=Ge([this.#e],[],r);let c=this.#s,a=!this.#e.documents.some(({metadata:i})=>i?.resolve);return(await xe((await s.paths()).filter(c.covers),async i=>{let m=s.
blobs.get(i)??"",f=!ue(i)&&n.get(i)||await o(m);return f===void 0||!c.mayFind(i,f)?[]:a&&!this.focus.fitsAll(f)?[]:(await r.recall([this.digest,this.#e.id,i,this.isTyped?s.commit:m],async()=>(await ge(),
Ft((await c.scanText(i,f,H(e))).findings,f)))).map(p=>({path:i,...p}))},an)).flat()}},Ft=(t,e)=>t.map(({line:s,endLine:n,offset:r,endOffset:o,fingerprint:c,suppressed:a,fix:l})=>{let i=o-r>on?"":e.slice(
r,o);return{line:s,endLine:n,fingerprint:c,code:i,suppressed:a,fix:l?.text}});var D=10;async function Xr(t,{searcher:e,twin:s,advises:n,isVouchedFor:r,commit:o},c){let{textOf:a}=c,[l,i]=await Promise.all([t.before,t.after].map(h=>h?a(h,t.path):""));if(l===void 0||i===void 0)return;
let{runs:m,path:f}=t,d={fixed:[],deleted:[],made:[]};if(!e.focus.hasAll(l)&&!e.focus.hasAll(i))return d;let p=st(m),u=t.oldPath&&e.covers(t.oldPath)?t.oldPath:f,b=h=>(y,x)=>h.some(([w,S])=>w<=x&&w+S>=
y),[N,k]=[e.narrowed(u,l,b(m)),e.narrowed(f,i,b(p))],[g,O]=e.isTyped?[H(c,`${o}^`),H(c,o)]:[],[ae,Rt]=await Promise.all([e.matchesIn(u,N,g),e.matchesIn(f,k,O)]),ke=ln(ae,Rt,m),Te=(h,y)=>x=>F(y,x).length>
0||h.split(`
`)[K(y,x.line)-1]?.trim()!=="",[ce,le]=[ke.gone.filter(Te(k,m)),ke.added.filter(Te(N,p))];if(ce.length+le.length===0)return d;let[_,T]=[l.split(`
`),i.split(`
`)],$e=async(h,y,x,w)=>s&&h>0?s.matchesIn(y,s.narrowed(y,x,b(w)),w===m?g:O):[],[At,Et]=await Promise.all([$e(le.length,u,l,m),$e(ce.length,f,i,p)]),Ce=(h,y,x,w,S)=>{let z=F(y,h),[me,R]=ie(h,y),L=w.slice(
me-1,R).join(`
`),fe=z.every(([,de,,pe])=>Math.max(de,pe)<=30),kt=I(x.slice(h.line-1,Math.min(h.endLine,h.line+3)).join(`
`));return!fe||ne(kt,I(L))<(s||n?.3:.6)?!1:s?S.some(({line:de,endLine:pe})=>de<=R&&pe>=me):n?.(L)??!0};for(let h of ce){let{line:y,fingerprint:x,code:w,fix:S}=h;if(!(!s&&!n&&w!==""&&m.some(([,,R,L])=>Math.
abs(R-y)<40&&U(T.slice(R-1,R-1+L).join(""))===U(w))||r&&cn(h,t,_,T))&&!Ce(h,m,_,T,Et))d.deleted.push(x);else{let[R,L]=ie(h,m),fe=S===void 0?void 0:U(T.slice(R-1,L).join("")).includes(U(S));d.fixed.push(
{line:y,fingerprint:x,code:w,agrees:fe,...fn(h,m,_,T)})}}for(let h of le){let[y,x]=ie(h,p),w=I(_.slice(y-1,x).join(`
`)),S=x-y<30&&ne(I(T[h.line-1]??""),w)>=.5,z=!!(s??n)&&S&&Ce(h,p,T,_,At);d.made.push({fingerprint:h.fingerprint,isUndoing:z,isEdited:S})}return d}function cn(t,{path:e,runs:s},n,r){let[o,c]=ie(t,s),a=r.
slice(o-1,c).join(`
`),l=G(e)?.comment,i=I(l?a.replace(new RegExp(l,"g"),""):a);return i.length>0&&(ne(I(n[t.line-1]??""),i)>=.3||F(s,t).every(([,m,,f])=>f>=m))}function ie(t,e){let s=F(e,t).map(([,,n,r])=>n+r-1);return[
K(e,t.line),Math.max(K(e,t.endLine+1)-1,...s)]}function ln(t,e,s){let n=new Set(e),r=[(c,a)=>F(s,c).length===0&&a.line===K(s,c.line),(c,a)=>F(s,c).some(([,,l,i])=>a.line<l+Math.max(i,1)&&a.endLine>=l-
+(i===0)),(c,a)=>F(s,c).length>0&&c.fingerprint===a.fingerprint],o=[...t];for(let c of r)o=o.filter(a=>{for(let l of n)if(c(a,l))return!n.delete(l);return!0});return{gone:o,added:[...n]}}var mn=t=>(t.
join("").match(/[([]/g)?.length??0)-(t.join("").match(/[)\]]/g)?.length??0);function fn(t,e,s,n){let[r,o,c,a]=F(e,t)[0]??ot(e,t.line),l=o===a&&o>D/2&&r<=t.line,i=r-t.endLine>D-3||t.line-r-o>D-3,[m,f]=l?
[t.line,t.endLine]:i?[r,r+o-1]:[Math.min(t.line,r),Math.max(t.endLine,r+o-1)];for(;m>1&&f-m<D&&(/[(,[=+]\s*$|(?:&&|\|\|)$/.test(s[m-2]??"")||/^\s*[.?:]/.test(s[m-1]??""));)m--;for(;f-m<D&&mn(s.slice(m-
1,f))>0;)f++;let d=c+m-r,p=c+a-1+(f-(r+o-1)),u=[s.slice(m-1,f),n.slice(Math.max(d,1)-1,p)].map(g=>g.slice(0,D+4).map(O=>O.trimEnd().slice(0,200))),b=Math.min(...u.flat().filter(Boolean).map(g=>g.search(
/\S/))),[N="",k=""]=u.map(g=>g.map(O=>O.slice(b)).join(`
`));return{before:N,after:k}}export{Tt as a,$t as b,at as c,bn as d,re as e,xn as f,En as g,Pt as h,H as i,Xr as j,mt as k,Fe as l,pt as m,Qn as n,Wn as o,Kt as p,ht as q,Bn as r,Kn as s,Ae as t,Yn as u,gt as v,yt as w,Xn as x,Gt as y,
qn as z,Zt as A,bt as B,ir as C,Yt as D,ar as E,Ee as F,Xt as G,br as H,St as I};
