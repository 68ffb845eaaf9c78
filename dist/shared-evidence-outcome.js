import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as bt,h as he}from"./shared-history-change.js";import{A as U,B as I,C as vt,D as ae,E as ce,F as N,G as le,I as me,J as rt,K as fe,L as de,M as Ot,N as k,O as pe,P as z,Q as ue,S as D,T as ot,
U as J,g as re,h as xt,j as oe,k as wt,l as se,m as C,n as H,o as j,q as Mt,s as ie,t as nt,u as T,v}from"./shared-facts-anchor.js";import{b as ne}from"./shared-scan-fixtures.js";import{a as et}from"./shared-scan-alone.js";
import{a as Kt}from"./shared-facts-dialect.js";import{a as K}from"./shared-engine-errors.js";import{b as zt,d as P,i as W,j as X}from"./shared-lang-c-nodes.js";import{a as Jt,d as qt,e as ee}from"./shared-engine-files.js";
import{a as ht}from"./shared-rule-coverage.js";import{a as Vt,b as B,c as Gt,e as Xt,l as Y,n as yt,o as q,q as Yt,t as te}from"./shared-engine-transform.js";import{a as G}from"./shared-rule-documents.js";
import{a as Zt}from"./shared-scan-template.js";import{d as Lt}from"./shared-git-trees.js";import{j as Wt}from"./shared-lang-go-layout.js";import{a as Qt}from"./shared-files-memo.js";import{d as Bt}from"./shared-scan-replacement.js";
import{c as Ut}from"./shared-facts-imports.js";import{a as Dt}from"./shared-files-tree.js";import{d as tt}from"./shared-words.js";import{g as O,i as _t,m as gt}from"./shared-engine-engine.js";
import{d as ut,u as Ht,v as jt}from"./shared-lang-c-language.js";import{a as Z}from"./shared-group.js";var Be=({dialects:[e]},t)=>Ut(O(e,t),`example.${e.extensions[0]}`);function Ke(e,t=!1){let r=W(e),o=c=>`${c}
`;if(!r)return[o,c=>`a = ${c}
`];let n=c=>r.sample({imports:[],body:c,isAsync:t||/\bawait\b/.test(c)}),s=c=>Be(e,c).length>0||r.functionHead.test(c);return[c=>s(c)?o(c):n(c||r.emptyBody),c=>n(c+r.terminator),c=>n(r.bind("a",c)),o,
...r.sampleAround("").map((c,a)=>f=>r.sampleAround(f)[a]??f)]}var ge=e=>e.replace(Zt,(t,r,o)=>`${o.toLowerCase()}_`);function Ln(e,{before:t,after:r}){let o=n=>K(O(e.dialects[0],n))===0;return Ke(e,/\bawait\b/.
test(t+r)).map(n=>({before:n(ge(t)),after:n(ge(r))})).find(n=>o(n.before)&&o(n.after))}var st=e=>[e,...e.namedChildren().flatMap(st)],Ue=/call|invocation|binary|comparison|new_expression|creation/;function Hn(e,t){
let r=[],[o,n]=[ye(e,t.before),ye(e,t.after)];for(let s of o.nodes){let{start:c,end:a}=s.range(),f=/(^|\n)[ \t]*$/.test(t.before.slice(0,c.index))&&/^;?[ \t]*(\n|$)/.test(t.before.slice(a.index));if(!f&&
!Ue.test(String(s.kind())))continue;let[i,m]=o.around(s);if(!n.text.startsWith(i)||!n.text.endsWith(m))continue;let l=n.nodes.find(d=>{let[p,u]=n.around(d);return p.length===i.length&&u.length===m.length});
f&&i+m===n.text?r.push({old:s}):l&&r.push({old:s,fresh:l})}return r}function ye(e,t){let r=O(e.dialects[0],t).namedChildren(),o=f=>!!W(e)?.names.importKinds.includes(String(f.kind())),n=r.filter(o).map(
f=>{let{start:i,end:m}=f.range();return{start:i.index,end:m.index,text:" ".repeat(m.index-i.index)}}),s=Bt(t,n),c=s.replace(/\s/g,""),a=[0];for(let[f,i]of s.split("").entries())a.push((a[f]??0)+Number(
/\S/.test(i)));return{text:c,nodes:r.filter(f=>!o(f)).flatMap(st).reverse(),around(f){let{start:i,end:m}=f.range();return[c.slice(0,a[i.index]),c.slice(a[m.index])]}}}function Jn(e,t,r=[]){let[o]=e.documents,n=ne(e,t),s=t.find(({id:a})=>a===o.id)?.invalid??[],c=[];for(let a of n.length>0?[...r,...Ve(o.dialect,s)]:[]){let f=O(o.dialect,a),i=l=>l.dialect===o.dialect&&
be(l,a,f),m=n.filter(l=>!i(l.document));if(!(m.length===n.length||i(o)||K(f)>0)&&(c.push(a),n=m,n.length===0))break}return{fixtures:ze(e,t,"valid",c),survivors:n.map(({description:a})=>a)}}function ze(e,t,r,o){
return e.documents.map(n=>{let s=t.filter(({id:d})=>d===n.id),c=s.flatMap(d=>d.fixes??[]),a={id:n.id,valid:s.flatMap(({valid:d})=>d),invalid:s.flatMap(({invalid:d})=>d),...c.length>0&&{fixes:c}},f=o.filter(
d=>{let p=O(n.dialect,d);return K(p)>0?!1:be(n,d,p)===(r==="invalid")}),i=d=>r==="valid"&&B(n)&&yt({path:"",source:d,root:O(n.dialect,d)},n).length>0,m=[...new Set([...s.flatMap(({resolved:d})=>d?.valid??
[]),...f.filter(i)])],l=s.flatMap(({resolved:d})=>d?.invalid??[]);return{...a,[r]:[...new Set([...a[r],...f.filter(d=>!m.includes(d))])],...m.length+l.length>0&&{resolved:{valid:m,...l.length>0&&{invalid:l}}}}})}
var Je=600;function Ve(e,t){let r=t.toSorted((o,n)=>o.length-n.length).flatMap(o=>{let n=st(O(e,o)).slice(1).reverse(),s=(i,m)=>o.slice(0,i.range().start.index)+m+o.slice(i.range().end.index),c=o.split(
`
`),a=n.filter(i=>/^\(.*\)$/s.test(i.text())&&/arguments?(?:_list)?$/.test(String(i.kind()))),f=a.flatMap(i=>i.namedChildren());return[...n.filter(i=>i.isLeaf()).map(i=>s(i,/^[A-Z]/.test(i.text())?"Oth\
er":"other")),...a.flatMap(i=>{let m=i.text().slice(1,-1).replace(/,\s*$/,"");return[m.trim()?`${m}, extra`:"extra",m.replace(/(?:^|,)[^,]*$/,"")].map(l=>s(i,`(${l})`))}),...f.flatMap(i=>['"text"',"ot\
her","1"].map(m=>s(i,m))),...c.map((i,m)=>c.toSpliced(m,1).join(`
`)),o.replace(/\basync /,""),o.replace("{}","{ other() }"),...[...o.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(({0:i,index:m})=>`${o.slice(0,m)}${i==="-"?"+":"-"}${o.slice(m+i.length)}`)]});return[
...new Set(r)].slice(0,Je)}var be=(e,t,r)=>B(e)?Object.values(et({path:"",source:t,root:r},e.id,e)).flat().length>0:yt({path:"",source:t,root:r},e).length>0;function xe(e,{type:t,name:r}){let{nodes:o}=e,n={},s=t==="call"?nt(e,r)[1]:void 0,c=Object.values(o.members)[0]?.owner,a=l=>s?.list?P(s.list,l):l,f=l=>!!s&&!!o.argument&&Object.keys(l).some(d=>d!=="re\
gex"),i=(l,d)=>({has:{nthChild:s?{position:l,ofRule:{not:re(o.comments)}}:l,...f(d)?{has:{nthChild:{position:1,reverse:!0},...d}}:d}}),m=l=>{if(t==="subscript")return i(1,l);let d=P(s?.receiver??c,l);
return s&&!s.receiver?P(s.callee,d):d};return{nodes:o,utils:n,list:a,part(l,d={}){return l===0?m(d):t==="return"&&o.list?{has:{kind:o.list,...i(l,d)}}:a(i(l+ +(t==="subscript"),d))},util(l,d){let p=g=>!n[g]||
JSON.stringify(n[g])===JSON.stringify(d),u=tt(l);for(;!p(u);)u+="-too";return n[u]=d,{matches:u}}}}function St(e,t){let{kind:r,values:o}=U(t);return r.clause(e,o)}function we(e,t){let{subject:r="",predicate:o}=ae(
t),n=St(e,t);return n.matches&&Object.keys(n).length===1?n:e.util(`${r} is ${/[a-z]/i.test(o)?o:"as in the fixes"}`,n)}var Ge=3,Ze=.2;function at(e,t){let[r,o]=[v(e),v(t)];return r.kind===o.kind&&(r.values.length<2||r.values[0]===o.values[0])}var Xe=/^(?:(?:Base)?Exception|Throwable|)$/,Ye=["operator","subscript","int\
erpolation","throw"],qe=[/^(?:[=!<>]=*|not|is|is not|in|not in|instanceof)$/,/^(?:&&|\|\||\?\?|and|or)$/],Me=({name:e})=>qe.findIndex(t=>t.test(e));function tn(e,t){return e.type!=="operator"?!1:t.type===
"operator"?Me(e)!==Me(t):/^(?:!|not)$/.test(e.name)}function At({anchor:e,replacement:t}){return t&&j(e)&&Ye.includes(t.type)||t?.type==="return"?void 0:t}function en(e){let[{anchor:t},r]=[e,At(e)];return r?
t.type==="catch"&&!Xe.test(t.name)?.5:t.type==="operator"?r.type==="operator"?.6:.8:t.type==="member"&&wt(t)?.65:.85:j(t)||t.type==="keyword"?.6:.35}function nn(e,{lost:t,gained:r}){let{kind:o,values:[
n=""]}=v(e),s=a=>f=>f.startsWith(T(a,n,"")),c=t.some(s("named"))||t.some(s("literal"))||t.some(s("through"));return r.includes(e)&&(o==="guarded"?c:o==="through"&&c&&r.some(s("named")))}var it=e=>v(e).
kind==="mentions"&&!vt(e),rn=[T("used","tested"),T("used","chosen by")];function on(e){let{lost:t,gained:r}=e;if(e.isGone)return[{demand:{form:"ban",replacement:At(e)},clarity:en(e)}];let o=(i,m)=>(N(
i)||it(i))&&m.some(l=>at(i,l)&&it(i)===it(l))||nn(i,e)?.35:1,n=r.some(i=>it(i)||v(i).kind==="option"),s=r.some(i=>v(i).kind==="compared"&&!/\|\||\bor\b/.test(i)),a=[...t.filter(i=>s||!rn.includes(i)).
map(i=>({demand:{form:"fault",fact:i},clarity:(I(i).fault??0)*o(i,r)})),...r.map(i=>({demand:{form:"omission",fact:i},clarity:(I(i).remedy??0)*o(i,t)*(n&&v(i).kind==="given"?.5:1)}))].sort((i,m)=>m.clarity-
i.clarity),f=Math.min(1,4/a.filter(({clarity:i})=>i>=.5).length)*(e.isEcho?.5:1);return a.slice(0,Ge).map(({demand:i,clarity:m})=>({demand:i,clarity:m*f})).filter(({clarity:i})=>i>=Ze)}var Oe=e=>`${e.
form} ${e.form==="ban"?e.replacement?.name??"":le(e.fact)}`,ir=(e,t)=>e.flatMap(r=>he(r)?[]:r.changes.flatMap(o=>(t?.get(o)??o.edits).map(n=>({edit:n,change:o,commit:r}))));function ve({type:e,name:t,
from:r}){return(!r||e==="import"?t:[r.module,...r.path,...se(t).slice(1)].join(".")).replace(/^\//,"").replace(/::|\//g,".")}function Se(e,t){if(e.name===t.name)return!0;if(C(e.name)!==C(t.name))return!1;
let r=({name:n})=>/^(?:Self|self|super)::/.test(n);if(r(e)||r(t))return!0;let o=n=>n.from!==void 0||n.name.includes("::");return o(e)&&o(t)&&ve(e)===ve(t)}var Ae=({name:e})=>/^[A-Z]::/.test(e),sn=(e,t)=>`${oe(
e)}
${Oe(t)}`;function ar(e){let t=new Map,r=(o,n,s)=>{let{anchor:c}=o.edit,a=sn(c,n),f=t.get(a)?.edits??[];f.at(-1)?.edit!==o.edit&&f.push({...o,clarity:s}),t.set(a,{anchors:[c],demand:n,edits:f})};for(let o of e){
let{anchor:n,replacement:s}=o.edit,c=C(n.name);if(!Ae(n)&&!(s&&(Se(n,s)||tn(n,s)))&&!(j(n)&&o.commit.changes.some(({declared:a})=>a.includes(c))&&!s)){for(let{demand:a,clarity:f}of on(o.edit))r(o,a,f);
s&&(an(n)||n.type==="keyword")&&r(o,{form:"ban"},.6)}}return[...t.values()].filter(({demand:o,edits:n})=>{let c=[...Z(n,({edit:a})=>At(a)?.name)].some(([a,{length:f}])=>a!==void 0&&f>=.7*n.length);return o.
form!=="ban"||o.replacement!==void 0||!c})}function an(e){return e.type==="catch"?e.name!=="":j(e)&&(!wt(e)||/[a-z][A-Z_]/.test(e.name))}function Re(e,t){let[r=[],o=[]]=[e,t].map(s=>s.split(/(?<=\.|::)/)),
n=0;for(;n<r.length-1&&r.at(-1-n)===o.at(-1-n);)n++;return n>0?[r.slice(0,-n).join(""),o.slice(0,-n).join("")]:void 0}var Fe=/^new |[!}]$/;function cn({anchors:[e],demand:t}){let r=H(e.name);if(!r||!j(
e))return;let o=`${e.type}${Fe.exec(e.name)??""}`;if(t.form!=="ban")return vt(t.fact)?void 0:`${o} ${r} ${Oe(t)}`;let n=t.replacement?.name;if(n===void 0)return;let s=H(n)===r?n:H(n)||n;return`${o} ${Re(
e.name,n)?.join(" ")??`${r} ${s}`}`}function cr(e,t=cn){return[...Z(e,t)].flatMap(([r,o])=>{let[n,...s]=o.toSorted((d,p)=>p.edits.length-d.edits.length).slice(0,12);if(!r||!n||s.length===0)return[];let{
anchors:c,demand:a}=n,f=[n,...s].flatMap(d=>d.edits).sort((d,p)=>d.commit.time-p.commit.time),[,...i]=new Map([n,...s].map(({anchors:[d]})=>[d.name,d])).values(),m={anchors:[c[0],...i],demand:a,edits:f},
l=a.form==="ban"&&Re(c[0].name,a.replacement?.name??"");return!l||s.length<2||c[0].type==="import"?[m]:[m,{...m,anchors:[{...c[0],name:l[0]+Mt}]}]})}var ln=3;function lr(e){let t=({name:o})=>/^(?:new )?((?:\w+::)+|[\w$]+\.)/.
exec(o)?.[1]??"",r=e.filter(({edit:{anchor:o,replacement:n}})=>n&&!Se(o,n)&&!Ae(o)&&["call","member"].includes(o.type)&&!Fe.test(o.name)&&t(o)!==""&&t(o)!==t(n));return[...Z(r,({edit:o})=>t(o.anchor))].
flatMap(([o,n])=>{let s=n.at(-1)?.edit.anchor;if(!s||new Set(n.map(({edit:a})=>a.anchor.name)).size<ln)return[];let c=o.endsWith("::")||n.every(({edit:a})=>a.anchor.type==="call")?"call":"member";return[
{anchors:[{...s,type:c,name:o+Mt}],demand:{form:"ban"},edits:n.map(a=>({...a,clarity:.6}))}]})}function Rt(e,t){let r=new Map;for(let o of e)for(let n of o)r.set(n,(r.get(n)??0)+1);return[...r].flatMap(([o,n])=>n>=e.length*t?o:[])}var mn=["compared","chained","through","passed","used","spread"],
fn=T("used","dropped");function dn({lost:e,gained:t,facts:r,replacement:o}){let n=t.map(N),s=e.filter(a=>mn.includes(v(a).kind)&&a!==fn&&!(N(a)&&n.includes(N(a)))),c=o&&H(o.name);return s.push(...r.filter(
a=>v(a).kind==="named"&&v(a).values[1]===c)),s.toSorted((a,f)=>(I(f).condition??0)-(I(a).condition??0))}function gr(e){let{demand:t}=e,r=e.edits.map(({edit:p})=>p);if(t.form==="ban")return{...e,premises:[],
conditions:Rt(r.map(dn),.9).slice(0,1)};let o=p=>Number(at(p,t.fact))+(I(p).remedy??0),n=t.form==="fault"?Rt(r.map(({gained:p})=>p),.6):[],[s]=n.filter(p=>o(p)>=.4).sort((p,u)=>o(u)-o(p)),c=Rt(r.map(({
facts:p})=>p),.7),{needs:a=[]}=t.form==="omission"?U(t.fact).kind:{},f=p=>r.filter(({facts:u})=>u.includes(p)).length,[i]=a.toSorted((p,u)=>f(u)-f(p)),m=[t.fact,...s&&at(s,t.fact)?[s]:[]].flatMap(ce).
filter(p=>p!==t.fact&&c.includes(p)),l=[...new Set([...m,...i?[i]:[]])],d=e.edits.filter(({edit:p})=>l.every(u=>p.facts.includes(u)));return{...e,edits:d.length>0||i?d:e.edits,premises:l,conditions:[],
instead:s}}var Ee=({demand:e,edits:t},r)=>e.form!=="ban"&&t.filter(({edit:o})=>o.lost.includes(r)).length*2>t.length;function Te({demand:e,instead:t}){if(e.form==="ban")return e.replacement?.name;let r=e.
form==="omission"?e.fact:t;return r&&N(r)}function yr(e){let t=C(Te(e)??"");return e.edits.some(({edit:r})=>r.facts.includes(T("function",t)))?void 0:t}function pn(e){let{anchors:t,demand:r}=e,o=r.form===
"ban"?[]:v(r.fact).values,n=[...t.map(({name:s})=>s),Te(e)??"",...o];return[...new Set(n.map(C))].filter(s=>/^[A-Za-z_]\w{3,}$/.test(s))}function br(e){let{demand:t}=e,r=t.form==="ban"?void 0:U(t.fact),
o=pn(e).flatMap(n=>tt(n).split("-")).filter(n=>n.length>3&&!/^(?:error|with|from|string|value)$/.test(n)).map(n=>n.replace(/(?<=....)(?:ing|ed|e|s)$/,""));return[...new Set(o),r?.kind.cue?.(r.values)??
"(?!)"].join("|")}var un="imports-it",ke="captures-for-the-fix";function Ar(e,t,r=[]){let{anchors:o,demand:n,premises:s,conditions:c}=t,a=xe(e,o[0]),f=b=>we(a,b),i=(b,A)=>A.length>1?[a.util(b,xt(A.map(L=>St(a,L))))]:A.
map(f),m=ie(e,o),{all:l=[],...d}=o[0].type==="import"?{all:[a.util(un,m)]}:m,p=b=>!Ee(t,b),u=[...l,...i("is-in-question",s.filter(p)),...c.filter(p).map(f),...e.inlineTests?[{not:a.util("is-in-a-test",
e.inlineTests.query)}]:[],...r.length>0?[a.util(ke,xt(r))]:[]],g=[...n.form==="fault"?[n.fact]:[],...[...s,...c].filter(b=>!p(b))],S=b=>v(b).kind==="used"&&g.includes(T("used","dropped")),M={...d,...u.
length>0&&{all:u},...i("is-as-before-the-fixes",g)[0],...n.form==="omission"&&!S(n.fact)&&{not:f(n.fact)}};return Object.keys(a.utils).length>0?{rule:M,utils:a.utils}:{rule:M}}function hn({all:e=[],...t}){
let r=e.filter(o=>o.matches!==ke);return r.length>0?{...t,all:r}:t}function Rr({rule:e,utils:t}){let{not:r,matches:o,...n}=hn(e);if(n.kind)return r?.matches?{rule:{...n,matches:r.matches},utils:t}:o&&
!r?{rule:{...n,not:{matches:o}},utils:t}:void 0}var Ft="RECEIVER",$e="captures-the-receiver";function gn(e,t,r,o){let[,{callee:n,receiver:s}]=nt(t,r.name),c={pattern:`$${Ft}`},a=Object.entries(t.nodes.members).map(([i,{owner:m}])=>({kind:i,...P(m,c)})),
f=s?P(s,c):P(n,a.length>1?{any:a}:{...a[0]});return Gt({...e,rule:{...e.rule,all:[...e.rule.all??[],{matches:$e}]},utils:{...e.utils,[$e]:Kt(e.dialect,f)}},[{variable:Ft,types:o,qualities:[]}])}function Lr(e,t,r,o){
let n=G(e,s=>gn(s,t,r,[o.name]));return{...n,problem:`${n.problem} The fixes were all on a \`${o.name}\`.`,fixtures:n.fixtures.map(s=>{let c=n.rule.documents.find(({id:f})=>f===s.id),[a]=s.invalid.flatMap(
f=>c?yn(f,c,t,o):[]);return a?{...s,resolved:a}:s}),blindSpots:[...n.blindSpots,"It passes over a receiver whose type the declarations do not tell."]}}function yn(e,t,{language:r},o){let n=m=>({path:"",
source:m,root:O(t.dialect,m)}),[s]=q(n(e),t.id,t)[0]?.subjects?.[Ft]??[],c=Wt[r.id]?.sample;if(!s||!c)return[];let a=e.slice(s.start,s.end),f=/^(?!this$|self$)\w+$/.test(a)?a:"receiver";return[[f,e.replaceAll(
a,f)],["receiver",`${e.slice(0,s.start)}receiver${e.slice(s.end)}`]].flatMap(([m,l])=>{let[d="",p=""]=[o.name,o.other].map(g=>c(l.trimEnd(),m,g.replace(/.*\./,""))),u=g=>et(n(g),t.id,t).findings.length>
0;return u(d)&&!u(p)?{valid:[p],invalid:[d]}:[]})}import{mkdtempSync as bn,rmSync as Ce,writeFileSync as xn}from"node:fs";import{tmpdir as wn}from"node:os";import{join as Pe}from"node:path";var Mn=3;async function Ie(e,t,r){let{dialect:o}=t;if(Y(o,t.metadata).length>0)return r.map(c=>q({path:"",source:c,root:O(o,c)},e,t));let n=Xt(t),s=r.length<Mn?void 0:vn(r,o.extensions[0]??"");try{let c=s&&
await qt(o,s.paths,n);return r.map((a,f)=>(c?c.get(s.paths[f]??"")??[]:_t(O(o,a),n)).map(m=>Yt(m,{path:"",source:a},e,t)))}finally{s&&Ce(s.path,{recursive:!0,force:!0})}}function vn(e,t){let r="";try{
r=bn(Pe(wn(),"linter-miner-"));let o=e.map((n,s)=>Pe(r,`${s}.${t}`));for(let[n,s]of o.entries())xn(s,e[n]??"");return{path:r,paths:o}}catch{r&&Ce(r,{recursive:!0,force:!0});return}}var Ne=new WeakMap;function On({path:e,source:t,language:r},o){let n=W(r);if(!n||!Ht(e))return t;let s=t.split(`
`),c=fe(t),a=o.map(({start:i})=>Dt(c,m=>m>i));return rt(n,t,(i,m,l)=>me(l)>0||a.some(d=>d<=m&&d>=i-Sn),!0).map((i,m)=>i.padEnd(s[m]?.length??0)).join(`
`)}var Sn=10;function V({repository:e,tree:t,memo:r},o){let n=c=>{let{about:a}=Jt(c,(...f)=>r.slot(f));return{about:(f,i)=>a({...f,part:()=>On(f,i.spans)},i)}};if(o)return n(Lt(e,o));let s=Ne.get(t)??
n(t);return Ne.set(t,s),s}var An=300,Rn=3,De=class{digest;focus;isTyped;#t;#n;#r=new Map;#o;#s=Promise.resolve();#e=new Map;constructor(t,r){this.#t=G({rule:t},o=>({...o,severity:"hint"})).rule,this.isTyped=t.documents.some(B),
this.focus=r,this.#n=t.documents.map(ht),this.digest=Qt([r.isLocal,t.documents.map(Vt),t.documents.map(({dialect:o,metadata:n,rule:s,utils:c,constraints:a,transform:f,fix:i,rewriters:m})=>[o.name,n?.suppressible,
n?.resolve,s,c,a,f,i,m])])}covers(t){let r=this.#r.get(t)??this.#n.some(o=>o(t));return this.#r.set(t,r),r}narrowed(t,r,o){let[n,{mayHold:s,isLocal:c}]=[X(t),this.focus];if(!n||!s)return{text:r,mayMatch:!0,
unseen:[]};let a=[],f=rt(n,r,(l,d,p)=>{let u=!o||pe(o,l,d);return!u&&c&&a.push([l,d]),u&&s(p)}),i=([l,d])=>f.slice(Math.max(l-2,0),l+d).some(Boolean),m=f.join(`
`);return{text:c?m:r,unseen:a,mayMatch:(o?.some(i)??!0)&&s(m)}}async matchesIn(t,r,o,n=r,s=()=>!0){let{documents:c}=this.#t,a=c.find(({dialect:d})=>d===jt(t))??(ut(t)?c.find(d=>ht(d)(t)):void 0);if(!(a&&
this.focus.hasMatch(r)&&this.focus.hasAll(r)&&this.focus.fitsAll(r)))return[];let i=(await this.#i(a,r)).filter(s);if(!o||!this.isTyped||i.length===0)return Et(i,r);let m=de(n,r),l=i.map(({subjects:d={},
...p})=>{let u=Object.entries(d).map(([g,S])=>[g,S.map(({start:M,end:b})=>({start:m(M),end:m(b)}))]);return{...p,path:t,subjects:Object.fromEntries(u)}});return Et(await te(l,()=>n,o),r)}#i(t,r){let o=this.#e.
get(t);if(!o){let s=[],c=this.#s.then(async()=>(await gt(),this.#e.delete(t),Ie(this.#t.id,{...t,metadata:{where:t.metadata?.where}},s)));o={texts:s,results:c},this.#e.set(t,o),this.#s=c}let n=o.texts.
push(r)-1;return o.results.then(s=>s[n]??[])}async estimate(t){let{tree:r,sources:o,memo:n}=t,[{dialect:s,metadata:c}]=this.#t.documents,a=Y(s,c).map(({module:l=""})=>zt(l)?l:""),f=l=>a.length===0||a.
some(d=>l.includes(d)),i=[...o].filter(([l,d])=>this.covers(l)&&this.focus.hasMatch(d)&&this.focus.hasAll(d)&&f(d));return(await bt(i,async([l,d])=>{let p=[this.digest,"estimate",l,this.isTyped?r.commit:
r.blobs.get(l)];return(await n.recall(p,()=>{let g=this.narrowed(l,d);return g.mayMatch?this.matchesIn(l,g.text,V(t),d):[]})).map(g=>({path:l,...g}))})).flat()}async check(t){let{tree:r,sources:o,memo:n,
textOf:s}=t;this.#o??=ee([this.#t],[],n);let c=this.#o,a=!this.#t.documents.some(({metadata:i})=>i?.resolve);return(await bt((await r.paths()).filter(c.covers),async i=>{let m=r.blobs.get(i)??"",l=!ut(
i)&&o.get(i)||await s(m);return l===void 0||!(a?this.focus.hasAll(l):c.mayFind(i,l))?[]:(await n.recall([this.digest,this.#t.id,i,this.isTyped?r.commit:m],async()=>a&&!this.focus.fitsAll(l)?[]:(await gt(),
Et((await c.scanText(i,l,V(t))).findings,l)))).map(p=>({path:i,...p}))},Rn)).flat()}},Et=(e,t)=>e.map(({line:r,endLine:o,offset:n,endOffset:s,fingerprint:c,suppressed:a,fix:f})=>{let i=s-n>An?"":t.slice(
n,s);return{line:r,endLine:o,fingerprint:c,code:i,suppressed:a,fix:f?.text}});var _=10,Le=2;async function So(e,{searcher:t,twin:r,advises:o,isVouchedFor:n,isSparing:s,commit:c},a){let{textOf:f}=a,[i,m]=await Promise.all([e.before,e.after].map(h=>h?f(h,e.path):""));if(i===void 0||
m===void 0)return;let{runs:l,path:d}=e,p={fixed:[],deleted:[],made:[]};if(!t.focus.hasAll(i)&&!t.focus.hasAll(m))return p;let u=Ot(l),g=e.oldPath&&t.covers(e.oldPath)?e.oldPath:d,[S,M]=[i.split(`
`),m.split(`
`)],b=(h,y,w)=>{let x=h.slice(Math.max(y-1-Le,0),y-1+w+Le).join(`
`);return t.focus.hasMatch(x)&&t.focus.fitsMatch(x)},A=l.filter(([h,y,w,x])=>!s||b(S,h,y)||b(M,w,x));if(A.length===0)return p;let L=[t.narrowed(g,i,A),t.narrowed(d,m,Ot(A))];if(!L.some(({mayMatch:h})=>h))
return p;let[{text:Tt},{text:kt}]=L,$t=({unseen:h},y)=>w=>{let x=z(y,w.line);return k(y,w).length>0||!h.some(([R,$])=>R<=x&&x<=$)},[He,je]=await Promise.all([t.matchesIn(g,Tt),t.matchesIn(d,kt)]),Pt=En(
He,je,l),Ct=async(h,y,w,x,R)=>{if(!t.isTyped||h.length===0)return h;let $=({line:Q,fingerprint:F})=>h.some(E=>E.line===Q&&E.fingerprint===F);return t.matchesIn(w,x,V(a,y),R,$)},[lt,mt]=[await Ct(Pt.gone.
filter($t(L[1],l)),`${c}^`,g,Tt,i),await Ct(Pt.added.filter($t(L[0],u)),c,d,kt,m)];if(lt.length+mt.length===0)return p;let It=async(h,y,w,x)=>r&&h>0?r.matchesIn(y,r.narrowed(y,w,x).text):[],[_e,Qe]=await Promise.
all([It(mt.length,g,i,l),It(lt.length,d,m,u)]),Nt=(h,y,w,x,R)=>{let $=k(y,h),[Q,F]=ct(h,y),E=x.slice(Q-1,F).join(`
`),ft=$.every(([,dt,,pt])=>Math.max(dt,pt)<=30),We=D(w.slice(h.line-1,Math.min(h.endLine,h.line+3)).join(`
`));return!ft||ot(We,D(E))<(r||o?.3:.6)?!1:r?R.some(({line:dt,endLine:pt})=>dt<=F&&pt>=Q):o?.(E)??!0};for(let h of lt){let{line:y,fingerprint:w,code:x,fix:R}=h;if(!(!r&&!o&&x!==""&&l.some(([,,F,E])=>Math.
abs(F-y)<40&&J(M.slice(F-1,F-1+E).join(""))===J(x))||n&&Fn(h,e,S,M))&&!Nt(h,l,S,M,Qe))p.deleted.push(w);else{let[F,E]=ct(h,l),ft=R===void 0?void 0:J(M.slice(F-1,E).join("")).includes(J(R));p.fixed.push(
{line:y,fingerprint:w,code:x,agrees:ft,...kn(h,l,S,M)})}}for(let h of mt){let[y,w]=ct(h,u),x=D(S.slice(y-1,w).join(`
`)),R=w-y<30&&ot(D(M[h.line-1]??""),x)>=.5,$=!!(r??o)&&R&&Nt(h,u,M,S,_e);p.made.push({fingerprint:h.fingerprint,isUndoing:$,isEdited:R})}return p}function Fn(e,{path:t,runs:r},o,n){let[s,c]=ct(e,r),a=n.
slice(s-1,c).join(`
`),f=X(t)?.comment,i=D(f?a.replace(new RegExp(f,"g"),""):a);return i.length>0&&(ot(D(o[e.line-1]??""),i)>=.3||k(r,e).every(([,m,,l])=>l>=m))}function ct(e,t){let r=k(t,e).map(([,,o,n])=>o+n-1);return[
z(t,e.line),Math.max(z(t,e.endLine+1)-1,...r)]}function En(e,t,r){let o=new Set(t),n=[(c,a)=>k(r,c).length===0&&a.line===z(r,c.line),(c,a)=>k(r,c).some(([,,f,i])=>a.line<f+Math.max(i,1)&&a.endLine>=f-
+(i===0)),(c,a)=>k(r,c).length>0&&c.fingerprint===a.fingerprint],s=[...e];for(let c of n)s=s.filter(a=>{for(let f of o)if(c(a,f))return!o.delete(f);return!0});return{gone:s,added:[...o]}}var Tn=e=>(e.
join("").match(/[([]/g)?.length??0)-(e.join("").match(/[)\]]/g)?.length??0);function kn(e,t,r,o){let[n,s,c,a]=k(t,e)[0]??ue(t,e.line),f=s===a&&s>_/2&&n<=e.line,i=n-e.endLine>_-3||e.line-n-s>_-3,[m,l]=f?
[e.line,e.endLine]:i?[n,n+s-1]:[Math.min(e.line,n),Math.max(e.endLine,n+s-1)];for(;m>1&&l-m<_&&(/[(,[=+]\s*$|(?:&&|\|\|)$/.test(r[m-2]??"")||/^\s*[.?:]/.test(r[m-1]??""));)m--;for(;l-m<_&&Tn(r.slice(m-
1,l))>0;)l++;let d=c+m-n,p=c+a-1+(l-(n+s-1)),u=[r.slice(m-1,l),o.slice(Math.max(d,1)-1,p)].map(b=>b.slice(0,_+4).map(A=>A.trimEnd().slice(0,200))),g=Math.min(...u.flat().filter(Boolean).map(b=>b.search(
/\S/))),[S="",M=""]=u.map(b=>b.map(A=>A.slice(g)).join(`
`));return{before:S,after:M}}export{Be as a,Ke as b,ge as c,Ln as d,st as e,Hn as f,Jn as g,ze as h,V as i,So as j,xe as k,St as l,at as m,Oe as n,ir as o,ar as p,an as q,Re as r,cr as s,lr as t,Rt as u,gr as v,Ee as w,Te as x,yr as y,
pn as z,br as A,un as B,ke as C,Ar as D,hn as E,Rr as F,Ft as G,gn as H,Lr as I,De as J};
