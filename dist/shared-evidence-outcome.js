import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ye,h as ut}from"./shared-history-change.js";import{A as K,B as I,C as ve,D as it,E as at,F as N,G as ct,I as lt,J as ne,K as mt,L as ft,M as Oe,N as T,O as dt,P as U,Q as pt,S as L,T as re,
U as z,g as rt,h as be,j as st,k as xe,l as we,m as P,n as ee,o as B,q as Me,s as ot,t as te,u as C,v as O}from"./shared-facts-anchor.js";import{b as nt}from"./shared-scan-fixtures.js";import{a as q}from"./shared-scan-alone.js";
import{a as Ke}from"./shared-facts-dialect.js";import{a as W}from"./shared-engine-errors.js";import{c as $,h as _,i as Z}from"./shared-lang-c-nodes.js";import{a as ze,d as qe,e as tt}from"./shared-engine-files.js";
import{a as ue}from"./shared-rule-coverage.js";import{a as Je,b as Q,c as Ve,e as Ze,l as Xe,n as ge,o as X,q as Ye,t as et}from"./shared-engine-transform.js";import{a as V}from"./shared-rule-documents.js";
import{a as Ge}from"./shared-scan-template.js";import{d as He}from"./shared-git-trees.js";import{j as We}from"./shared-lang-go-layout.js";import{a as Qe}from"./shared-files-memo.js";import{d as Be}from"./shared-scan-replacement.js";
import{c as Ue}from"./shared-facts-imports.js";import{a as Le}from"./shared-files-tree.js";import{d as Y}from"./shared-words.js";import{g as v,i as _e,m as he}from"./shared-engine-engine.js";
import{d as pe,u as je,v as De}from"./shared-lang-c-language.js";import{a as G}from"./shared-group.js";var Dt=({dialects:[t]},e)=>Ue(v(t,e),`example.${t.extensions[0]}`);function _t(t,e=!1){let r=_(t),n=c=>`${c}
`;if(!r)return[n,c=>`a = ${c}
`];let s=c=>r.sample({imports:[],body:c,isAsync:e||/\bawait\b/.test(c)}),o=c=>Dt(t,c).length>0||r.functionHead.test(c);return[c=>o(c)?n(c):s(c||r.emptyBody),c=>s(c+r.terminator),c=>s(r.bind("a",c)),n,
...r.sampleAround("").map((c,a)=>l=>r.sampleAround(l)[a]??l)]}var ht=t=>t.replace(Ge,(e,r,n)=>`${n.toLowerCase()}_`);function Tn(t,{before:e,after:r}){let n=s=>W(v(t.dialects[0],s))===0;return _t(t,/\bawait\b/.
test(e+r)).map(s=>({before:s(ht(e)),after:s(ht(r))})).find(s=>n(s.before)&&n(s.after))}var se=t=>[t,...t.namedChildren().flatMap(se)],Qt=/call|invocation|binary|comparison|new_expression|creation/;function kn(t,e){
let r=[],[n,s]=[gt(t,e.before),gt(t,e.after)];for(let o of n.nodes){let{start:c,end:a}=o.range(),l=/(^|\n)[ \t]*$/.test(e.before.slice(0,c.index))&&/^;?[ \t]*(\n|$)/.test(e.before.slice(a.index));if(!l&&
!Qt.test(String(o.kind())))continue;let[i,m]=n.around(o);if(!s.text.startsWith(i)||!s.text.endsWith(m))continue;let f=s.nodes.find(d=>{let[p,u]=s.around(d);return p.length===i.length&&u.length===m.length});
l&&i+m===s.text?r.push({old:o}):f&&r.push({old:o,fresh:f})}return r}function gt(t,e){let r=v(t.dialects[0],e).namedChildren(),n=l=>!!_(t)?.names.importKinds.includes(String(l.kind())),s=r.filter(n).map(
l=>{let{start:i,end:m}=l.range();return{start:i.index,end:m.index,text:" ".repeat(m.index-i.index)}}),o=Be(e,s),c=o.replace(/\s/g,""),a=[0];for(let[l,i]of o.split("").entries())a.push((a[l]??0)+Number(
/\S/.test(i)));return{text:c,nodes:r.filter(l=>!n(l)).flatMap(se).reverse(),around(l){let{start:i,end:m}=l.range();return[c.slice(0,a[i.index]),c.slice(a[m.index])]}}}function Dn(t,e,r=[]){let[n]=t.documents,s=nt(t,e),o=e.find(({id:a})=>a===n.id)?.invalid??[],c=[];for(let a of s.length>0?[...r,...Kt(n.dialect,o)]:[]){let l=v(n.dialect,a),i=f=>f.dialect===n.dialect&&
yt(f,a,l),m=s.filter(f=>!i(f.document));if(!(m.length===s.length||i(n)||W(l)>0)&&(c.push(a),s=m,s.length===0))break}return{fixtures:Wt(t,e,"valid",c),survivors:s.map(({description:a})=>a)}}function Wt(t,e,r,n){
return t.documents.map(s=>{let o=e.filter(({id:d})=>d===s.id),c=o.flatMap(d=>d.fixes??[]),a={id:s.id,valid:o.flatMap(({valid:d})=>d),invalid:o.flatMap(({invalid:d})=>d),...c.length>0&&{fixes:c}},l=n.filter(
d=>{let p=v(s.dialect,d);return W(p)>0?!1:yt(s,d,p)===(r==="invalid")}),i=d=>r==="valid"&&Q(s)&&ge({path:"",source:d,root:v(s.dialect,d)},s).length>0,m=[...new Set([...o.flatMap(({resolved:d})=>d?.valid??
[]),...l.filter(i)])],f=o.flatMap(({resolved:d})=>d?.invalid??[]);return{...a,[r]:[...new Set([...a[r],...l.filter(d=>!m.includes(d))])],...m.length+f.length>0&&{resolved:{valid:m,...f.length>0&&{invalid:f}}}}})}
var Bt=600;function Kt(t,e){let r=e.toSorted((n,s)=>n.length-s.length).flatMap(n=>{let s=se(v(t,n)).slice(1).reverse(),o=(i,m)=>n.slice(0,i.range().start.index)+m+n.slice(i.range().end.index),c=n.split(
`
`),a=s.filter(i=>/^\(.*\)$/s.test(i.text())&&/arguments?(?:_list)?$/.test(String(i.kind()))),l=a.flatMap(i=>i.namedChildren());return[...s.filter(i=>i.isLeaf()).map(i=>o(i,/^[A-Z]/.test(i.text())?"Oth\
er":"other")),...a.flatMap(i=>{let m=i.text().slice(1,-1).replace(/,\s*$/,"");return[m.trim()?`${m}, extra`:"extra",m.replace(/(?:^|,)[^,]*$/,"")].map(f=>o(i,`(${f})`))}),...l.flatMap(i=>['"text"',"ot\
her","1"].map(m=>o(i,m))),...c.map((i,m)=>c.toSpliced(m,1).join(`
`)),n.replace(/\basync /,""),n.replace("{}","{ other() }"),...[...n.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(({0:i,index:m})=>`${n.slice(0,m)}${i==="-"?"+":"-"}${n.slice(m+i.length)}`)]});return[
...new Set(r)].slice(0,Bt)}var yt=(t,e,r)=>Q(t)?Object.values(q({path:"",source:e,root:r},t.id,t)).flat().length>0:ge({path:"",source:e,root:r},t).length>0;function bt(t,{type:e,name:r}){let{nodes:n}=t,s={},o=e==="call"?te(t,r)[1]:void 0,c=Object.values(n.members)[0]?.owner,a=f=>o?.list?$(o.list,f):f,l=f=>!!o&&!!n.argument&&Object.keys(f).some(d=>d!=="re\
gex"),i=(f,d)=>({has:{nthChild:o?{position:f,ofRule:{not:rt(n.comments)}}:f,...l(d)?{has:{nthChild:{position:1,reverse:!0},...d}}:d}}),m=f=>{if(e==="subscript")return i(1,f);let d=$(o?.receiver??c,f);
return o&&!o.receiver?$(o.callee,d):d};return{nodes:n,utils:s,list:a,part(f,d={}){return f===0?m(d):e==="return"&&n.list?{has:{kind:n.list,...i(f,d)}}:a(i(f+ +(e==="subscript"),d))},util(f,d){let p=x=>!s[x]||
JSON.stringify(s[x])===JSON.stringify(d),u=Y(f);for(;!p(u);)u+="-too";return s[u]=d,{matches:u}}}}function Se(t,e){let{kind:r,values:n}=K(e);return r.clause(t,n)}function xt(t,e){let{subject:r="",predicate:n}=it(
e),s=Se(t,e);return s.matches&&Object.keys(s).length===1?s:t.util(`${r} is ${/[a-z]/i.test(n)?n:"as in the fixes"}`,s)}var Ut=3,zt=.2;function ie(t,e){let[r,n]=[O(t),O(e)];return r.kind===n.kind&&(r.values.length<2||r.values[0]===n.values[0])}var Jt=/^(?:(?:Base)?Exception|Throwable|)$/,Fe=({replacement:t})=>t?.type===
"return"?void 0:t;function Vt(t){let[{anchor:e},r]=[t,Fe(t)];return r?e.type==="catch"&&!Jt.test(e.name)?.5:e.type==="operator"?r.type==="operator"?.6:.8:e.type==="member"&&xe(e)?.65:.85:B(e)||e.type===
"keyword"?.6:.35}function Gt(t,{lost:e,gained:r}){let{kind:n,values:[s=""]}=O(t),o=a=>l=>l.startsWith(C(a,s,"")),c=e.some(o("named"))||e.some(o("literal"))||e.some(o("through"));return r.includes(t)&&
(n==="guarded"?c:n==="through"&&c&&r.some(o("named")))}var oe=t=>O(t).kind==="mentions"&&!ve(t),Zt=[C("used","tested"),C("used","chosen by")];function Xt(t){let{lost:e,gained:r}=t;if(t.isGone)return[{
demand:{form:"ban",replacement:Fe(t)},clarity:Vt(t)}];let n=(i,m)=>(N(i)||oe(i))&&m.some(f=>ie(i,f)&&oe(i)===oe(f))||Gt(i,t)?.35:1,s=r.some(i=>oe(i)||O(i).kind==="option"),o=r.some(i=>O(i).kind==="com\
pared"&&!/\|\||\bor\b/.test(i)),a=[...e.filter(i=>o||!Zt.includes(i)).map(i=>({demand:{form:"fault",fact:i},clarity:(I(i).fault??0)*n(i,r)})),...r.map(i=>({demand:{form:"omission",fact:i},clarity:(I(i).
remedy??0)*n(i,e)*(s&&O(i).kind==="given"?.5:1)}))].sort((i,m)=>m.clarity-i.clarity),l=Math.min(1,4/a.filter(({clarity:i})=>i>=.5).length)*(t.isEcho?.5:1);return a.slice(0,Ut).map(({demand:i,clarity:m})=>({
demand:i,clarity:m*l})).filter(({clarity:i})=>i>=zt)}var Mt=t=>`${t.form} ${t.form==="ban"?t.replacement?.name??"":ct(t.fact)}`,Yn=(t,e)=>t.flatMap(r=>ut(r)?[]:r.changes.flatMap(n=>(e?.get(n)??n.edits).
map(s=>({edit:s,change:n,commit:r})))),wt=({name:t,from:e})=>[...e?[e.module,...e.path]:we(t).slice(0,1),...we(t).slice(1)].join("::");function vt(t,e){if(!`${t.name}${e.name}`.includes("::")||P(t.name)!==
P(e.name))return!1;let r=({name:n})=>/^(?:Self|self|super)::/.test(n);return r(t)||r(e)||t.type!=="import"&&wt(t)===wt(e)}var Yt=(t,e)=>`${st(t)}
${Mt(e)}`;function qn(t){let e=new Map,r=(n,s,o)=>{let{anchor:c}=n.edit,a=Yt(c,s),l=e.get(a)?.edits??[];l.at(-1)?.edit!==n.edit&&l.push({...n,clarity:o}),e.set(a,{anchors:[c],demand:s,edits:l})};for(let n of t){
let{anchor:s,replacement:o}=n.edit,c=P(s.name);if(!(o&&vt(s,o))&&!(B(s)&&n.commit.changes.some(({declared:a})=>a.includes(c))&&!o)){for(let{demand:a,clarity:l}of Xt(n.edit))r(n,a,l);o&&(qt(s)||s.type===
"keyword")&&r(n,{form:"ban"},.6)}}return[...e.values()].filter(({demand:n,edits:s})=>{let c=[...G(s,({edit:a})=>Fe(a)?.name)].some(([a,{length:l}])=>a!==void 0&&l>=.7*s.length);return n.form!=="ban"||
n.replacement!==void 0||!c})}function qt(t){return t.type==="catch"?t.name!=="":B(t)&&(!xe(t)||/[a-z][A-Z_]/.test(t.name))}function Ot(t,e){let[r=[],n=[]]=[t,e].map(o=>o.split(/(?<=\.|::)/)),s=0;for(;s<
r.length-1&&r.at(-1-s)===n.at(-1-s);)s++;return s>0?[r.slice(0,-s).join(""),n.slice(0,-s).join("")]:void 0}function en({anchors:[t],demand:e}){let r=ee(t.name);if(!r||!B(t))return;if(e.form!=="ban")return ve(
e.fact)?void 0:`${t.type} ${r} ${Mt(e)}`;let n=e.replacement?.name;if(n===void 0)return;let s=ee(n)===r?n:ee(n)||n;return`${t.type} ${Ot(t.name,n)?.join(" ")??`${r} ${s}`}`}function er(t,e=en){return[
...G(t,e)].flatMap(([r,n])=>{let[s,...o]=n.toSorted((d,p)=>p.edits.length-d.edits.length).slice(0,12);if(!r||!s||o.length===0)return[];let{anchors:c,demand:a}=s,l=[s,...o].flatMap(d=>d.edits).sort((d,p)=>d.
commit.time-p.commit.time),[,...i]=new Map([s,...o].map(({anchors:[d]})=>[d.name,d])).values(),m={anchors:[c[0],...i],demand:a,edits:l},f=a.form==="ban"&&Ot(c[0].name,a.replacement?.name??"");return!f||
o.length<2||c[0].type==="import"?[m]:[m,{...m,anchors:[{...c[0],name:f[0]+Me}]}]})}var tn=3;function tr(t){let e=({name:n})=>/^(?:new )?((?:\w+::)+|[\w$]+\.)/.exec(n)?.[1]??"",r=t.filter(({edit:{anchor:n,
replacement:s}})=>s&&!vt(n,s)&&["call","member"].includes(n.type)&&!/^new |[!}]$/.test(n.name)&&e(n)!==""&&e(n)!==e(s));return[...G(r,({edit:n})=>e(n.anchor))].flatMap(([n,s])=>{let o=s.at(-1)?.edit.anchor;
if(!o||new Set(s.map(({edit:a})=>a.anchor.name)).size<tn)return[];let c=n.endsWith("::")||s.every(({edit:a})=>a.anchor.type==="call")?"call":"member";return[{anchors:[{...o,type:c,name:n+Me}],demand:{
form:"ban"},edits:s.map(a=>({...a,clarity:.6}))}]})}function Re(t,e){let r=new Map;for(let n of t)for(let s of n)r.set(s,(r.get(s)??0)+1);return[...r].flatMap(([n,s])=>s>=t.length*e?n:[])}var nn=["compared","chained","through","passed","used"];function rn({
lost:t,gained:e}){let r=e.map(N);return t.filter(s=>nn.includes(O(s).kind)&&!(N(s)&&r.includes(N(s)))).toSorted((s,o)=>(I(o).condition??0)-(I(s).condition??0))}function cr(t){let{demand:e}=t,r=t.edits.
map(({edit:p})=>p);if(e.form==="ban")return{...t,premises:[],conditions:Re(r.map(rn),.9).slice(0,1)};let n=p=>Number(ie(p,e.fact))+(I(p).remedy??0),s=e.form==="fault"?Re(r.map(({gained:p})=>p),.6):[],
[o]=s.filter(p=>n(p)>=.4).sort((p,u)=>n(u)-n(p)),c=Re(r.map(({facts:p})=>p),.7),{needs:a=[]}=e.form==="omission"?K(e.fact).kind:{},l=p=>r.filter(({facts:u})=>u.includes(p)).length,[i]=a.toSorted((p,u)=>l(
u)-l(p)),m=[e.fact,...o&&ie(o,e.fact)?[o]:[]].flatMap(at).filter(p=>p!==e.fact&&c.includes(p)),f=[...new Set([...m,...i?[i]:[]])],d=t.edits.filter(({edit:p})=>f.every(u=>p.facts.includes(u)));return{...t,
edits:d.length>0||i?d:t.edits,premises:f,conditions:[],instead:o}}var St=({demand:t,edits:e},r)=>t.form!=="ban"&&e.filter(({edit:n})=>n.lost.includes(r)).length*2>e.length;function Ft({demand:t,instead:e}){
if(t.form==="ban")return t.replacement?.name;let r=t.form==="omission"?t.fact:e;return r&&N(r)}function lr(t){let e=P(Ft(t)??"");return t.edits.some(({edit:r})=>r.facts.includes(C("function",e)))?void 0:
e}function sn(t){let{anchors:e,demand:r}=t,n=r.form==="ban"?[]:O(r.fact).values,s=[...e.map(({name:o})=>o),Ft(t)??"",...n];return[...new Set(s.map(P))].filter(o=>/^[A-Za-z_]\w{3,}$/.test(o))}function mr(t){
let{demand:e}=t,r=e.form==="ban"?void 0:K(e.fact),n=sn(t).flatMap(s=>Y(s).split("-")).filter(s=>s.length>3&&!/^(?:error|with|from|string|value)$/.test(s)).map(s=>s.replace(/(?<=....)(?:ing|ed|e|s)$/,""));
return[...new Set(n),r?.kind.cue?.(r.values)??"(?!)"].join("|")}var on="imports-it",Rt="captures-for-the-fix";function yr(t,e,r=[]){let{anchors:n,demand:s,premises:o,conditions:c}=e,a=bt(t,n[0]),l=y=>xt(a,y),i=(y,F)=>F.length>1?[a.util(y,be(F.map(H=>Se(a,H))))]:F.
map(l),m=ot(t,n),{all:f=[],...d}=n[0].type==="import"?{all:[a.util(on,m)]}:m,p=y=>!St(e,y),u=[...f,...i("is-in-question",o.filter(p)),...c.filter(p).map(l),...t.inlineTests?[{not:a.util("is-in-a-test",
t.inlineTests.query)}]:[],...r.length>0?[a.util(Rt,be(r))]:[]],x=[...s.form==="fault"?[s.fact]:[],...[...o,...c].filter(y=>!p(y))],S=y=>O(y).kind==="used"&&x.includes(C("used","dropped")),M={...d,...u.
length>0&&{all:u},...i("is-as-before-the-fixes",x)[0],...s.form==="omission"&&!S(s.fact)&&{not:l(s.fact)}};return Object.keys(a.utils).length>0?{rule:M,utils:a.utils}:{rule:M}}function an({all:t=[],...e}){
let r=t.filter(n=>n.matches!==Rt);return r.length>0?{...e,all:r}:e}function br({rule:t,utils:e}){let{not:r,matches:n,...s}=an(t);if(s.kind)return r?.matches?{rule:{...s,matches:r.matches},utils:e}:n&&
!r?{rule:{...s,not:{matches:n}},utils:e}:void 0}var Ae="RECEIVER",At="captures-the-receiver";function cn(t,e,r,n){let[,{callee:s,receiver:o}]=te(e,r.name),c={pattern:`$${Ae}`},a=Object.entries(e.nodes.members).map(([i,{owner:m}])=>({kind:i,...$(m,c)})),
l=o?$(o,c):$(s,a.length>1?{any:a}:{...a[0]});return Ve({...t,rule:{...t.rule,all:[...t.rule.all??[],{matches:At}]},utils:{...t.utils,[At]:Ke(t.dialect,l)}},[{variable:Ae,types:n,qualities:[]}])}function Tr(t,e,r,n){
let s=V(t,o=>cn(o,e,r,[n.name]));return{...s,problem:`${s.problem} The fixes were all on a \`${n.name}\`.`,fixtures:s.fixtures.map(o=>{let c=s.rule.documents.find(({id:l})=>l===o.id),[a]=o.invalid.flatMap(
l=>c?ln(l,c,e,n):[]);return a?{...o,resolved:a}:o}),blindSpots:[...s.blindSpots,"It passes over a receiver whose type the declarations do not tell."]}}function ln(t,e,{language:r},n){let s=m=>({path:"",
source:m,root:v(e.dialect,m)}),[o]=X(s(t),e.id,e)[0]?.subjects?.[Ae]??[],c=We[r.id]?.sample;if(!o||!c)return[];let a=t.slice(o.start,o.end),l=/^(?!this$|self$)\w+$/.test(a)?a:"receiver";return[[l,t.replaceAll(
a,l)],["receiver",`${t.slice(0,o.start)}receiver${t.slice(o.end)}`]].flatMap(([m,f])=>{let[d="",p=""]=[n.name,n.other].map(x=>c(f.trimEnd(),m,x.replace(/.*\./,""))),u=x=>q(s(x),e.id,e).findings.length>
0;return u(d)&&!u(p)?{valid:[p],invalid:[d]}:[]})}import{mkdtempSync as mn,rmSync as Tt,writeFileSync as fn}from"node:fs";import{tmpdir as dn}from"node:os";import{join as Et}from"node:path";var pn=3;async function kt(t,e,r){let{dialect:n}=e;if(Xe(n,e.metadata).length>0)return r.map(c=>X({path:"",source:c,root:v(n,c)},t,e));let s=Ze(e),o=r.length<pn?void 0:un(r,n.extensions[0]??"");try{let c=o&&
await qe(n,o.paths,s);return r.map((a,l)=>(c?c.get(o.paths[l]??"")??[]:_e(v(n,a),s)).map(m=>Ye(m,{path:"",source:a},t,e)))}finally{o&&Tt(o.path,{recursive:!0,force:!0})}}function un(t,e){let r="";try{
r=mn(Et(dn(),"linter-miner-"));let n=t.map((s,o)=>Et(r,`${o}.${e}`));for(let[s,o]of n.entries())fn(o,t[s]??"");return{path:r,paths:n}}catch{r&&Tt(r,{recursive:!0,force:!0});return}}var $t=new WeakMap;function hn({path:t,source:e,language:r},n){let s=_(r);if(!s||!je(t))return e;let o=e.split(`
`),c=mt(e),a=n.map(({start:i})=>Le(c,m=>m>i));return ne(s,e,(i,m,f)=>lt(f)>0||a.some(d=>d<=m&&d>=i-gn),!0).map((i,m)=>i.padEnd(o[m]?.length??0)).join(`
`)}var gn=10;function J({repository:t,tree:e,memo:r},n){let s=c=>{let{about:a}=ze(c,(...l)=>r.slot(l));return{about:(l,i)=>a({...l,part:()=>hn(l,i.spans)},i)}};if(n)return s(He(t,n));let o=$t.get(e)??
s(e);return $t.set(e,o),o}var yn=300,bn=3,Ct=class{digest;focus;isTyped;#e;#n;#r=new Map;#s;#o=Promise.resolve();#t=new Map;constructor(e,r){this.#e=V({rule:e},n=>({...n,severity:"hint"})).rule,this.isTyped=e.documents.some(Q),
this.focus=r,this.#n=e.documents.map(ue),this.digest=Qe([r.isLocal,e.documents.map(Je),e.documents.map(({dialect:n,metadata:s,rule:o,utils:c,constraints:a,transform:l,fix:i,rewriters:m})=>[n.name,s?.suppressible,
s?.resolve,o,c,a,l,i,m])])}covers(e){let r=this.#r.get(e)??this.#n.some(n=>n(e));return this.#r.set(e,r),r}narrowed(e,r,n){let[s,{mayHold:o,isLocal:c}]=[Z(e),this.focus];if(!s||!o)return{text:r,mayMatch:!0,
unseen:[]};let a=[],l=ne(s,r,(f,d,p)=>{let u=!n||dt(n,f,d);return!u&&c&&a.push([f,d]),u&&o(p)}),i=([f,d])=>l.slice(Math.max(f-2,0),f+d).some(Boolean),m=l.join(`
`);return{text:c?m:r,unseen:a,mayMatch:(n?.some(i)??!0)&&o(m)}}async matchesIn(e,r,n,s=r,o=()=>!0){let{documents:c}=this.#e,a=c.find(({dialect:d})=>d===De(e))??(pe(e)?c.find(d=>ue(d)(e)):void 0);if(!(a&&
this.focus.hasMatch(r)&&this.focus.hasAll(r)&&this.focus.fitsAll(r)))return[];let i=(await this.#i(a,r)).filter(o);if(!n||!this.isTyped||i.length===0)return Ee(i,r);let m=ft(s,r),f=i.map(({subjects:d={},
...p})=>{let u=Object.entries(d).map(([x,S])=>[x,S.map(({start:M,end:y})=>({start:m(M),end:m(y)}))]);return{...p,path:e,subjects:Object.fromEntries(u)}});return Ee(await et(f,()=>s,n),r)}#i(e,r){let n=this.#t.
get(e);if(!n){let o=[],c=this.#o.then(async()=>(await he(),this.#t.delete(e),kt(this.#e.id,{...e,metadata:{where:e.metadata?.where}},o)));n={texts:o,results:c},this.#t.set(e,n),this.#o=c}let s=n.texts.
push(r)-1;return n.results.then(o=>o[s]??[])}async estimate(e){let{tree:r,sources:n,memo:s}=e,o=[...n].filter(([a,l])=>this.covers(a)&&this.focus.hasMatch(l)&&this.focus.hasAll(l));return(await ye(o,async([
a,l])=>{let i=[this.digest,"estimate",a,this.isTyped?r.commit:r.blobs.get(a)];return(await s.recall(i,()=>{let f=this.narrowed(a,l);return f.mayMatch?this.matchesIn(a,f.text,J(e),l):[]})).map(f=>({path:a,
...f}))})).flat()}async check(e){let{tree:r,sources:n,memo:s,textOf:o}=e;this.#s??=tt([this.#e],[],s);let c=this.#s,a=!this.#e.documents.some(({metadata:i})=>i?.resolve);return(await ye((await r.paths()).
filter(c.covers),async i=>{let m=r.blobs.get(i)??"",f=!pe(i)&&n.get(i)||await o(m);return f===void 0||!(a?this.focus.hasAll(f):c.mayFind(i,f))?[]:(await s.recall([this.digest,this.#e.id,i,this.isTyped?
r.commit:m],async()=>a&&!this.focus.fitsAll(f)?[]:(await he(),Ee((await c.scanText(i,f,J(e))).findings,f)))).map(p=>({path:i,...p}))},bn)).flat()}},Ee=(t,e)=>t.map(({line:r,endLine:n,offset:s,endOffset:o,
fingerprint:c,suppressed:a,fix:l})=>{let i=o-s>yn?"":e.slice(s,o);return{line:r,endLine:n,fingerprint:c,code:i,suppressed:a,fix:l?.text}});var j=10,Pt=2;async function ps(t,{searcher:e,twin:r,advises:n,isVouchedFor:s,isSparing:o,commit:c},a){let{textOf:l}=a,[i,m]=await Promise.all([t.before,t.after].map(h=>h?l(h,t.path):""));if(i===void 0||
m===void 0)return;let{runs:f,path:d}=t,p={fixed:[],deleted:[],made:[]};if(!e.focus.hasAll(i)&&!e.focus.hasAll(m))return p;let u=Oe(f),x=t.oldPath&&e.covers(t.oldPath)?t.oldPath:d,[S,M]=[i.split(`
`),m.split(`
`)],y=(h,g,w)=>{let b=h.slice(Math.max(g-1-Pt,0),g-1+w+Pt).join(`
`);return e.focus.hasMatch(b)&&e.focus.fitsMatch(b)},F=f.filter(([h,g,w,b])=>!o||y(S,h,g)||y(M,w,b));if(F.length===0)return p;let H=[e.narrowed(x,i,F),e.narrowed(d,m,Oe(F))];if(!H.some(({mayMatch:h})=>h))
return p;let[{text:Te},{text:ke}]=H,$e=({unseen:h},g)=>w=>{let b=U(g,w.line);return T(g,w).length>0||!h.some(([R,k])=>R<=b&&b<=k)},[It,Nt]=await Promise.all([e.matchesIn(x,Te),e.matchesIn(d,ke)]),Ce=wn(
It,Nt,f),Pe=async(h,g,w,b,R)=>{if(!e.isTyped||h.length===0)return h;let k=({line:D,fingerprint:A})=>h.some(E=>E.line===D&&E.fingerprint===A);return e.matchesIn(w,b,J(a,g),R,k)},[ce,le]=[await Pe(Ce.gone.
filter($e(H[1],f)),`${c}^`,x,Te,i),await Pe(Ce.added.filter($e(H[0],u)),c,d,ke,m)];if(ce.length+le.length===0)return p;let Ie=async(h,g,w,b)=>r&&h>0?r.matchesIn(g,r.narrowed(g,w,b).text):[],[Lt,Ht]=await Promise.
all([Ie(le.length,x,i,f),Ie(ce.length,d,m,u)]),Ne=(h,g,w,b,R)=>{let k=T(g,h),[D,A]=ae(h,g),E=b.slice(D-1,A).join(`
`),me=k.every(([,fe,,de])=>Math.max(fe,de)<=30),jt=L(w.slice(h.line-1,Math.min(h.endLine,h.line+3)).join(`
`));return!me||re(jt,L(E))<(r||n?.3:.6)?!1:r?R.some(({line:fe,endLine:de})=>fe<=A&&de>=D):n?.(E)??!0};for(let h of ce){let{line:g,fingerprint:w,code:b,fix:R}=h;if(!(!r&&!n&&b!==""&&f.some(([,,A,E])=>Math.
abs(A-g)<40&&z(M.slice(A-1,A-1+E).join(""))===z(b))||s&&xn(h,t,S,M))&&!Ne(h,f,S,M,Ht))p.deleted.push(w);else{let[A,E]=ae(h,f),me=R===void 0?void 0:z(M.slice(A-1,E).join("")).includes(z(R));p.fixed.push(
{line:g,fingerprint:w,code:b,agrees:me,...vn(h,f,S,M)})}}for(let h of le){let[g,w]=ae(h,u),b=L(S.slice(g-1,w).join(`
`)),R=w-g<30&&re(L(M[h.line-1]??""),b)>=.5,k=!!(r??n)&&R&&Ne(h,u,M,S,Lt);p.made.push({fingerprint:h.fingerprint,isUndoing:k,isEdited:R})}return p}function xn(t,{path:e,runs:r},n,s){let[o,c]=ae(t,r),a=s.
slice(o-1,c).join(`
`),l=Z(e)?.comment,i=L(l?a.replace(new RegExp(l,"g"),""):a);return i.length>0&&(re(L(n[t.line-1]??""),i)>=.3||T(r,t).every(([,m,,f])=>f>=m))}function ae(t,e){let r=T(e,t).map(([,,n,s])=>n+s-1);return[
U(e,t.line),Math.max(U(e,t.endLine+1)-1,...r)]}function wn(t,e,r){let n=new Set(e),s=[(c,a)=>T(r,c).length===0&&a.line===U(r,c.line),(c,a)=>T(r,c).some(([,,l,i])=>a.line<l+Math.max(i,1)&&a.endLine>=l-
+(i===0)),(c,a)=>T(r,c).length>0&&c.fingerprint===a.fingerprint],o=[...t];for(let c of s)o=o.filter(a=>{for(let l of n)if(c(a,l))return!n.delete(l);return!0});return{gone:o,added:[...n]}}var Mn=t=>(t.
join("").match(/[([]/g)?.length??0)-(t.join("").match(/[)\]]/g)?.length??0);function vn(t,e,r,n){let[s,o,c,a]=T(e,t)[0]??pt(e,t.line),l=o===a&&o>j/2&&s<=t.line,i=s-t.endLine>j-3||t.line-s-o>j-3,[m,f]=l?
[t.line,t.endLine]:i?[s,s+o-1]:[Math.min(t.line,s),Math.max(t.endLine,s+o-1)];for(;m>1&&f-m<j&&(/[(,[=+]\s*$|(?:&&|\|\|)$/.test(r[m-2]??"")||/^\s*[.?:]/.test(r[m-1]??""));)m--;for(;f-m<j&&Mn(r.slice(m-
1,f))>0;)f++;let d=c+m-s,p=c+a-1+(f-(s+o-1)),u=[r.slice(m-1,f),n.slice(Math.max(d,1)-1,p)].map(y=>y.slice(0,j+4).map(F=>F.trimEnd().slice(0,200))),x=Math.min(...u.flat().filter(Boolean).map(y=>y.search(
/\S/))),[S="",M=""]=u.map(y=>y.map(F=>F.slice(x)).join(`
`));return{before:S,after:M}}export{Dt as a,_t as b,ht as c,Tn as d,se as e,kn as f,Dn as g,Wt as h,J as i,ps as j,bt as k,Se as l,Mt as m,Yn as n,qn as o,qt as p,Ot as q,er as r,tr as s,Re as t,cr as u,St as v,Ft as w,lr as x,sn as y,
mr as z,on as A,Rt as B,yr as C,an as D,br as E,Ae as F,cn as G,Tr as H,Ct as I};
