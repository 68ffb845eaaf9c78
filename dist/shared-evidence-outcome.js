import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ye,h as ht}from"./shared-history-change.js";import{A as U,B as I,C as Me,D as at,E as ct,F as N,G as lt,I as mt,J as ne,K as ft,L as dt,M as ve,N as k,O as pt,P as z,Q as ut,S as D,T as re,
U as J,g as rt,h as be,j as st,k as xe,l as ot,m as C,n as H,o as j,q as we,s as it,t as te,u as T,v}from"./shared-facts-anchor.js";import{b as nt}from"./shared-scan-fixtures.js";import{a as ee}from"./shared-scan-alone.js";
import{a as Be}from"./shared-facts-dialect.js";import{a as K}from"./shared-engine-errors.js";import{b as Ue,d as P,i as W,j as X}from"./shared-lang-c-nodes.js";import{a as ze,d as qe,e as tt}from"./shared-engine-files.js";
import{a as ue}from"./shared-rule-coverage.js";import{a as Je,b as B,c as Ve,e as Ze,l as Xe,n as ge,o as Y,q as Ye,t as et}from"./shared-engine-transform.js";import{a as G}from"./shared-rule-documents.js";
import{a as Ge}from"./shared-scan-template.js";import{d as De}from"./shared-git-trees.js";import{j as Qe}from"./shared-lang-go-layout.js";import{a as _e}from"./shared-files-memo.js";import{d as We}from"./shared-scan-replacement.js";
import{c as Ke}from"./shared-facts-imports.js";import{a as Ne}from"./shared-files-tree.js";import{d as q}from"./shared-words.js";import{g as O,i as je,m as he}from"./shared-engine-engine.js";
import{d as pe,u as Le,v as He}from"./shared-lang-c-language.js";import{a as Z}from"./shared-group.js";var Wt=({dialects:[t]},e)=>Ke(O(t,e),`example.${t.extensions[0]}`);function Bt(t,e=!1){let r=W(t),s=c=>`${c}
`;if(!r)return[s,c=>`a = ${c}
`];let n=c=>r.sample({imports:[],body:c,isAsync:e||/\bawait\b/.test(c)}),i=c=>Wt(t,c).length>0||r.functionHead.test(c);return[c=>i(c)?s(c):n(c||r.emptyBody),c=>n(c+r.terminator),c=>n(r.bind("a",c)),s,
...r.sampleAround("").map((c,a)=>m=>r.sampleAround(m)[a]??m)]}var gt=t=>t.replace(Ge,(e,r,s)=>`${s.toLowerCase()}_`);function Dn(t,{before:e,after:r}){let s=n=>K(O(t.dialects[0],n))===0;return Bt(t,/\bawait\b/.
test(e+r)).map(n=>({before:n(gt(e)),after:n(gt(r))})).find(n=>s(n.before)&&s(n.after))}var se=t=>[t,...t.namedChildren().flatMap(se)],Kt=/call|invocation|binary|comparison|new_expression|creation/;function Ln(t,e){
let r=[],[s,n]=[yt(t,e.before),yt(t,e.after)];for(let i of s.nodes){let{start:c,end:a}=i.range(),m=/(^|\n)[ \t]*$/.test(e.before.slice(0,c.index))&&/^;?[ \t]*(\n|$)/.test(e.before.slice(a.index));if(!m&&
!Kt.test(String(i.kind())))continue;let[o,l]=s.around(i);if(!n.text.startsWith(o)||!n.text.endsWith(l))continue;let f=n.nodes.find(d=>{let[p,u]=n.around(d);return p.length===o.length&&u.length===l.length});
m&&o+l===n.text?r.push({old:i}):f&&r.push({old:i,fresh:f})}return r}function yt(t,e){let r=O(t.dialects[0],e).namedChildren(),s=m=>!!W(t)?.names.importKinds.includes(String(m.kind())),n=r.filter(s).map(
m=>{let{start:o,end:l}=m.range();return{start:o.index,end:l.index,text:" ".repeat(l.index-o.index)}}),i=We(e,n),c=i.replace(/\s/g,""),a=[0];for(let[m,o]of i.split("").entries())a.push((a[m]??0)+Number(
/\S/.test(o)));return{text:c,nodes:r.filter(m=>!s(m)).flatMap(se).reverse(),around(m){let{start:o,end:l}=m.range();return[c.slice(0,a[o.index]),c.slice(a[l.index])]}}}function zn(t,e,r=[]){let[s]=t.documents,n=nt(t,e),i=e.find(({id:a})=>a===s.id)?.invalid??[],c=[];for(let a of n.length>0?[...r,...Jt(s.dialect,i)]:[]){let m=O(s.dialect,a),o=f=>f.dialect===s.dialect&&
bt(f,a,m),l=n.filter(f=>!o(f.document));if(!(l.length===n.length||o(s)||K(m)>0)&&(c.push(a),n=l,n.length===0))break}return{fixtures:Ut(t,e,"valid",c),survivors:n.map(({description:a})=>a)}}function Ut(t,e,r,s){
return t.documents.map(n=>{let i=e.filter(({id:d})=>d===n.id),c=i.flatMap(d=>d.fixes??[]),a={id:n.id,valid:i.flatMap(({valid:d})=>d),invalid:i.flatMap(({invalid:d})=>d),...c.length>0&&{fixes:c}},m=s.filter(
d=>{let p=O(n.dialect,d);return K(p)>0?!1:bt(n,d,p)===(r==="invalid")}),o=d=>r==="valid"&&B(n)&&ge({path:"",source:d,root:O(n.dialect,d)},n).length>0,l=[...new Set([...i.flatMap(({resolved:d})=>d?.valid??
[]),...m.filter(o)])],f=i.flatMap(({resolved:d})=>d?.invalid??[]);return{...a,[r]:[...new Set([...a[r],...m.filter(d=>!l.includes(d))])],...l.length+f.length>0&&{resolved:{valid:l,...f.length>0&&{invalid:f}}}}})}
var zt=600;function Jt(t,e){let r=e.toSorted((s,n)=>s.length-n.length).flatMap(s=>{let n=se(O(t,s)).slice(1).reverse(),i=(o,l)=>s.slice(0,o.range().start.index)+l+s.slice(o.range().end.index),c=s.split(
`
`),a=n.filter(o=>/^\(.*\)$/s.test(o.text())&&/arguments?(?:_list)?$/.test(String(o.kind()))),m=a.flatMap(o=>o.namedChildren());return[...n.filter(o=>o.isLeaf()).map(o=>i(o,/^[A-Z]/.test(o.text())?"Oth\
er":"other")),...a.flatMap(o=>{let l=o.text().slice(1,-1).replace(/,\s*$/,"");return[l.trim()?`${l}, extra`:"extra",l.replace(/(?:^|,)[^,]*$/,"")].map(f=>i(o,`(${f})`))}),...m.flatMap(o=>['"text"',"ot\
her","1"].map(l=>i(o,l))),...c.map((o,l)=>c.toSpliced(l,1).join(`
`)),s.replace(/\basync /,""),s.replace("{}","{ other() }"),...[...s.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(({0:o,index:l})=>`${s.slice(0,l)}${o==="-"?"+":"-"}${s.slice(l+o.length)}`)]});return[
...new Set(r)].slice(0,zt)}var bt=(t,e,r)=>B(t)?Object.values(ee({path:"",source:e,root:r},t.id,t)).flat().length>0:ge({path:"",source:e,root:r},t).length>0;function xt(t,{type:e,name:r}){let{nodes:s}=t,n={},i=e==="call"?te(t,r)[1]:void 0,c=Object.values(s.members)[0]?.owner,a=f=>i?.list?P(i.list,f):f,m=f=>!!i&&!!s.argument&&Object.keys(f).some(d=>d!=="re\
gex"),o=(f,d)=>({has:{nthChild:i?{position:f,ofRule:{not:rt(s.comments)}}:f,...m(d)?{has:{nthChild:{position:1,reverse:!0},...d}}:d}}),l=f=>{if(e==="subscript")return o(1,f);let d=P(i?.receiver??c,f);
return i&&!i.receiver?P(i.callee,d):d};return{nodes:s,utils:n,list:a,part(f,d={}){return f===0?l(d):e==="return"&&s.list?{has:{kind:s.list,...o(f,d)}}:a(o(f+ +(e==="subscript"),d))},util(f,d){let p=x=>!n[x]||
JSON.stringify(n[x])===JSON.stringify(d),u=q(f);for(;!p(u);)u+="-too";return n[u]=d,{matches:u}}}}function Oe(t,e){let{kind:r,values:s}=U(e);return r.clause(t,s)}function wt(t,e){let{subject:r="",predicate:s}=at(
e),n=Oe(t,e);return n.matches&&Object.keys(n).length===1?n:t.util(`${r} is ${/[a-z]/i.test(s)?s:"as in the fixes"}`,n)}var Vt=3,Gt=.2;function ie(t,e){let[r,s]=[v(t),v(e)];return r.kind===s.kind&&(r.values.length<2||r.values[0]===s.values[0])}var Zt=/^(?:(?:Base)?Exception|Throwable|)$/,Xt=["operator","subscript","int\
erpolation","throw"],Yt=[/^(?:[=!<>]=*|is|is not|in|not in|instanceof)$/,/^(?:&&|\|\||\?\?|and|or)$/],Mt=({name:t})=>Yt.findIndex(e=>e.test(t)&&t!=="!");function qt(t,e){return t.type!=="operator"?!1:
e.type==="operator"?Mt(t)!==Mt(e):/^(?:!|not)$/.test(t.name)}function Se({anchor:t,replacement:e}){return e&&j(t)&&Xt.includes(e.type)||e?.type==="return"?void 0:e}function en(t){let[{anchor:e},r]=[t,
Se(t)];return r?e.type==="catch"&&!Zt.test(e.name)?.5:e.type==="operator"?r.type==="operator"?.6:.8:e.type==="member"&&xe(e)?.65:.85:j(e)||e.type==="keyword"?.6:.35}function tn(t,{lost:e,gained:r}){let{
kind:s,values:[n=""]}=v(t),i=a=>m=>m.startsWith(T(a,n,"")),c=e.some(i("named"))||e.some(i("literal"))||e.some(i("through"));return r.includes(t)&&(s==="guarded"?c:s==="through"&&c&&r.some(i("named")))}
var oe=t=>v(t).kind==="mentions"&&!Me(t),nn=[T("used","tested"),T("used","chosen by")];function rn(t){let{lost:e,gained:r}=t;if(t.isGone)return[{demand:{form:"ban",replacement:Se(t)},clarity:en(t)}];let s=(o,l)=>(N(
o)||oe(o))&&l.some(f=>ie(o,f)&&oe(o)===oe(f))||tn(o,t)?.35:1,n=r.some(o=>oe(o)||v(o).kind==="option"),i=r.some(o=>v(o).kind==="compared"&&!/\|\||\bor\b/.test(o)),a=[...e.filter(o=>i||!nn.includes(o)).
map(o=>({demand:{form:"fault",fact:o},clarity:(I(o).fault??0)*s(o,r)})),...r.map(o=>({demand:{form:"omission",fact:o},clarity:(I(o).remedy??0)*s(o,e)*(n&&v(o).kind==="given"?.5:1)}))].sort((o,l)=>l.clarity-
o.clarity),m=Math.min(1,4/a.filter(({clarity:o})=>o>=.5).length)*(t.isEcho?.5:1);return a.slice(0,Vt).map(({demand:o,clarity:l})=>({demand:o,clarity:l*m})).filter(({clarity:o})=>o>=Gt)}var Ot=t=>`${t.
form} ${t.form==="ban"?t.replacement?.name??"":lt(t.fact)}`,or=(t,e)=>t.flatMap(r=>ht(r)?[]:r.changes.flatMap(s=>(e?.get(s)??s.edits).map(n=>({edit:n,change:s,commit:r}))));function vt({type:t,name:e,
from:r}){return(!r||t==="import"?e:[r.module,...r.path,...ot(e).slice(1)].join(".")).replace(/^\//,"").replace(/::|\//g,".")}function St(t,e){if(t.name===e.name)return!0;if(C(t.name)!==C(e.name))return!1;
let r=({name:n})=>/^(?:Self|self|super)::/.test(n);if(r(t)||r(e))return!0;let s=n=>n.from!==void 0||n.name.includes("::");return s(t)&&s(e)&&vt(t)===vt(e)}var At=({name:t})=>/^[A-Z]::/.test(t),sn=(t,e)=>`${st(
t)}
${Ot(e)}`;function ir(t){let e=new Map,r=(s,n,i)=>{let{anchor:c}=s.edit,a=sn(c,n),m=e.get(a)?.edits??[];m.at(-1)?.edit!==s.edit&&m.push({...s,clarity:i}),e.set(a,{anchors:[c],demand:n,edits:m})};for(let s of t){
let{anchor:n,replacement:i}=s.edit,c=C(n.name);if(!At(n)&&!(i&&(St(n,i)||qt(n,i)))&&!(j(n)&&s.commit.changes.some(({declared:a})=>a.includes(c))&&!i)){for(let{demand:a,clarity:m}of rn(s.edit))r(s,a,m);
i&&(on(n)||n.type==="keyword")&&r(s,{form:"ban"},.6)}}return[...e.values()].filter(({demand:s,edits:n})=>{let c=[...Z(n,({edit:a})=>Se(a)?.name)].some(([a,{length:m}])=>a!==void 0&&m>=.7*n.length);return s.
form!=="ban"||s.replacement!==void 0||!c})}function on(t){return t.type==="catch"?t.name!=="":j(t)&&(!xe(t)||/[a-z][A-Z_]/.test(t.name))}function Rt(t,e){let[r=[],s=[]]=[t,e].map(i=>i.split(/(?<=\.|::)/)),
n=0;for(;n<r.length-1&&r.at(-1-n)===s.at(-1-n);)n++;return n>0?[r.slice(0,-n).join(""),s.slice(0,-n).join("")]:void 0}function an({anchors:[t],demand:e}){let r=H(t.name);if(!r||!j(t))return;let s=`${t.
type}${/^new |[!}]$/.exec(t.name)??""}`;if(e.form!=="ban")return Me(e.fact)?void 0:`${s} ${r} ${Ot(e)}`;let n=e.replacement?.name;if(n===void 0)return;let i=H(n)===r?n:H(n)||n;return`${s} ${Rt(t.name,
n)?.join(" ")??`${r} ${i}`}`}function ar(t,e=an){return[...Z(t,e)].flatMap(([r,s])=>{let[n,...i]=s.toSorted((d,p)=>p.edits.length-d.edits.length).slice(0,12);if(!r||!n||i.length===0)return[];let{anchors:c,
demand:a}=n,m=[n,...i].flatMap(d=>d.edits).sort((d,p)=>d.commit.time-p.commit.time),[,...o]=new Map([n,...i].map(({anchors:[d]})=>[d.name,d])).values(),l={anchors:[c[0],...o],demand:a,edits:m},f=a.form===
"ban"&&Rt(c[0].name,a.replacement?.name??"");return!f||i.length<2||c[0].type==="import"?[l]:[l,{...l,anchors:[{...c[0],name:f[0]+we}]}]})}var cn=3;function cr(t){let e=({name:s})=>/^(?:new )?((?:\w+::)+|[\w$]+\.)/.
exec(s)?.[1]??"",r=t.filter(({edit:{anchor:s,replacement:n}})=>n&&!St(s,n)&&!At(s)&&["call","member"].includes(s.type)&&!/^new |[!}]$/.test(s.name)&&e(s)!==""&&e(s)!==e(n));return[...Z(r,({edit:s})=>e(
s.anchor))].flatMap(([s,n])=>{let i=n.at(-1)?.edit.anchor;if(!i||new Set(n.map(({edit:a})=>a.anchor.name)).size<cn)return[];let c=s.endsWith("::")||n.every(({edit:a})=>a.anchor.type==="call")?"call":"\
member";return[{anchors:[{...i,type:c,name:s+we}],demand:{form:"ban"},edits:n.map(a=>({...a,clarity:.6}))}]})}function Ae(t,e){let r=new Map;for(let s of t)for(let n of s)r.set(n,(r.get(n)??0)+1);return[...r].flatMap(([s,n])=>n>=t.length*e?s:[])}var ln=["compared","chained","through","passed","used","spread"],
mn=T("used","dropped");function fn({lost:t,gained:e,facts:r,replacement:s}){let n=e.map(N),i=t.filter(a=>ln.includes(v(a).kind)&&a!==mn&&!(N(a)&&n.includes(N(a)))),c=s&&H(s.name);return i.push(...r.filter(
a=>v(a).kind==="named"&&v(a).values[1]===c)),i.toSorted((a,m)=>(I(m).condition??0)-(I(a).condition??0))}function hr(t){let{demand:e}=t,r=t.edits.map(({edit:p})=>p);if(e.form==="ban")return{...t,premises:[],
conditions:Ae(r.map(fn),.9).slice(0,1)};let s=p=>Number(ie(p,e.fact))+(I(p).remedy??0),n=e.form==="fault"?Ae(r.map(({gained:p})=>p),.6):[],[i]=n.filter(p=>s(p)>=.4).sort((p,u)=>s(u)-s(p)),c=Ae(r.map(({
facts:p})=>p),.7),{needs:a=[]}=e.form==="omission"?U(e.fact).kind:{},m=p=>r.filter(({facts:u})=>u.includes(p)).length,[o]=a.toSorted((p,u)=>m(u)-m(p)),l=[e.fact,...i&&ie(i,e.fact)?[i]:[]].flatMap(ct).
filter(p=>p!==e.fact&&c.includes(p)),f=[...new Set([...l,...o?[o]:[]])],d=t.edits.filter(({edit:p})=>f.every(u=>p.facts.includes(u)));return{...t,edits:d.length>0||o?d:t.edits,premises:f,conditions:[],
instead:i}}var Ft=({demand:t,edits:e},r)=>t.form!=="ban"&&e.filter(({edit:s})=>s.lost.includes(r)).length*2>e.length;function Et({demand:t,instead:e}){if(t.form==="ban")return t.replacement?.name;let r=t.
form==="omission"?t.fact:e;return r&&N(r)}function gr(t){let e=C(Et(t)??"");return t.edits.some(({edit:r})=>r.facts.includes(T("function",e)))?void 0:e}function dn(t){let{anchors:e,demand:r}=t,s=r.form===
"ban"?[]:v(r.fact).values,n=[...e.map(({name:i})=>i),Et(t)??"",...s];return[...new Set(n.map(C))].filter(i=>/^[A-Za-z_]\w{3,}$/.test(i))}function yr(t){let{demand:e}=t,r=e.form==="ban"?void 0:U(e.fact),
s=dn(t).flatMap(n=>q(n).split("-")).filter(n=>n.length>3&&!/^(?:error|with|from|string|value)$/.test(n)).map(n=>n.replace(/(?<=....)(?:ing|ed|e|s)$/,""));return[...new Set(s),r?.kind.cue?.(r.values)??
"(?!)"].join("|")}var pn="imports-it",Tt="captures-for-the-fix";function Sr(t,e,r=[]){let{anchors:s,demand:n,premises:i,conditions:c}=e,a=xt(t,s[0]),m=y=>wt(a,y),o=(y,A)=>A.length>1?[a.util(y,be(A.map(L=>Oe(a,L))))]:A.
map(m),l=it(t,s),{all:f=[],...d}=s[0].type==="import"?{all:[a.util(pn,l)]}:l,p=y=>!Ft(e,y),u=[...f,...o("is-in-question",i.filter(p)),...c.filter(p).map(m),...t.inlineTests?[{not:a.util("is-in-a-test",
t.inlineTests.query)}]:[],...r.length>0?[a.util(Tt,be(r))]:[]],x=[...n.form==="fault"?[n.fact]:[],...[...i,...c].filter(y=>!p(y))],S=y=>v(y).kind==="used"&&x.includes(T("used","dropped")),M={...d,...u.
length>0&&{all:u},...o("is-as-before-the-fixes",x)[0],...n.form==="omission"&&!S(n.fact)&&{not:m(n.fact)}};return Object.keys(a.utils).length>0?{rule:M,utils:a.utils}:{rule:M}}function un({all:t=[],...e}){
let r=t.filter(s=>s.matches!==Tt);return r.length>0?{...e,all:r}:e}function Ar({rule:t,utils:e}){let{not:r,matches:s,...n}=un(t);if(n.kind)return r?.matches?{rule:{...n,matches:r.matches},utils:e}:s&&
!r?{rule:{...n,not:{matches:s}},utils:e}:void 0}var Re="RECEIVER",kt="captures-the-receiver";function hn(t,e,r,s){let[,{callee:n,receiver:i}]=te(e,r.name),c={pattern:`$${Re}`},a=Object.entries(e.nodes.members).map(([o,{owner:l}])=>({kind:o,...P(l,c)})),
m=i?P(i,c):P(n,a.length>1?{any:a}:{...a[0]});return Ve({...t,rule:{...t.rule,all:[...t.rule.all??[],{matches:kt}]},utils:{...t.utils,[kt]:Be(t.dialect,m)}},[{variable:Re,types:s,qualities:[]}])}function Dr(t,e,r,s){
let n=G(t,i=>hn(i,e,r,[s.name]));return{...n,problem:`${n.problem} The fixes were all on a \`${s.name}\`.`,fixtures:n.fixtures.map(i=>{let c=n.rule.documents.find(({id:m})=>m===i.id),[a]=i.invalid.flatMap(
m=>c?gn(m,c,e,s):[]);return a?{...i,resolved:a}:i}),blindSpots:[...n.blindSpots,"It passes over a receiver whose type the declarations do not tell."]}}function gn(t,e,{language:r},s){let n=l=>({path:"",
source:l,root:O(e.dialect,l)}),[i]=Y(n(t),e.id,e)[0]?.subjects?.[Re]??[],c=Qe[r.id]?.sample;if(!i||!c)return[];let a=t.slice(i.start,i.end),m=/^(?!this$|self$)\w+$/.test(a)?a:"receiver";return[[m,t.replaceAll(
a,m)],["receiver",`${t.slice(0,i.start)}receiver${t.slice(i.end)}`]].flatMap(([l,f])=>{let[d="",p=""]=[s.name,s.other].map(x=>c(f.trimEnd(),l,x.replace(/.*\./,""))),u=x=>ee(n(x),e.id,e).findings.length>
0;return u(d)&&!u(p)?{valid:[p],invalid:[d]}:[]})}import{mkdtempSync as yn,rmSync as Pt,writeFileSync as bn}from"node:fs";import{tmpdir as xn}from"node:os";import{join as $t}from"node:path";var wn=3;async function Ct(t,e,r){let{dialect:s}=e;if(Xe(s,e.metadata).length>0)return r.map(c=>Y({path:"",source:c,root:O(s,c)},t,e));let n=Ze(e),i=r.length<wn?void 0:Mn(r,s.extensions[0]??"");try{let c=i&&
await qe(s,i.paths,n);return r.map((a,m)=>(c?c.get(i.paths[m]??"")??[]:je(O(s,a),n)).map(l=>Ye(l,{path:"",source:a},t,e)))}finally{i&&Pt(i.path,{recursive:!0,force:!0})}}function Mn(t,e){let r="";try{
r=yn($t(xn(),"linter-miner-"));let s=t.map((n,i)=>$t(r,`${i}.${e}`));for(let[n,i]of s.entries())bn(i,t[n]??"");return{path:r,paths:s}}catch{r&&Pt(r,{recursive:!0,force:!0});return}}var It=new WeakMap;function vn({path:t,source:e,language:r},s){let n=W(r);if(!n||!Le(t))return e;let i=e.split(`
`),c=ft(e),a=s.map(({start:o})=>Ne(c,l=>l>o));return ne(n,e,(o,l,f)=>mt(f)>0||a.some(d=>d<=l&&d>=o-On),!0).map((o,l)=>o.padEnd(i[l]?.length??0)).join(`
`)}var On=10;function V({repository:t,tree:e,memo:r},s){let n=c=>{let{about:a}=ze(c,(...m)=>r.slot(m));return{about:(m,o)=>a({...m,part:()=>vn(m,o.spans)},o)}};if(s)return n(De(t,s));let i=It.get(e)??
n(e);return It.set(e,i),i}var Sn=300,An=3,Nt=class{digest;focus;isTyped;#e;#n;#r=new Map;#s;#o=Promise.resolve();#t=new Map;constructor(e,r){this.#e=G({rule:e},s=>({...s,severity:"hint"})).rule,this.isTyped=e.documents.some(B),
this.focus=r,this.#n=e.documents.map(ue),this.digest=_e([r.isLocal,e.documents.map(Je),e.documents.map(({dialect:s,metadata:n,rule:i,utils:c,constraints:a,transform:m,fix:o,rewriters:l})=>[s.name,n?.suppressible,
n?.resolve,i,c,a,m,o,l])])}covers(e){let r=this.#r.get(e)??this.#n.some(s=>s(e));return this.#r.set(e,r),r}narrowed(e,r,s){let[n,{mayHold:i,isLocal:c}]=[X(e),this.focus];if(!n||!i)return{text:r,mayMatch:!0,
unseen:[]};let a=[],m=ne(n,r,(f,d,p)=>{let u=!s||pt(s,f,d);return!u&&c&&a.push([f,d]),u&&i(p)}),o=([f,d])=>m.slice(Math.max(f-2,0),f+d).some(Boolean),l=m.join(`
`);return{text:c?l:r,unseen:a,mayMatch:(s?.some(o)??!0)&&i(l)}}async matchesIn(e,r,s,n=r,i=()=>!0){let{documents:c}=this.#e,a=c.find(({dialect:d})=>d===He(e))??(pe(e)?c.find(d=>ue(d)(e)):void 0);if(!(a&&
this.focus.hasMatch(r)&&this.focus.hasAll(r)&&this.focus.fitsAll(r)))return[];let o=(await this.#i(a,r)).filter(i);if(!s||!this.isTyped||o.length===0)return Fe(o,r);let l=dt(n,r),f=o.map(({subjects:d={},
...p})=>{let u=Object.entries(d).map(([x,S])=>[x,S.map(({start:M,end:y})=>({start:l(M),end:l(y)}))]);return{...p,path:e,subjects:Object.fromEntries(u)}});return Fe(await et(f,()=>n,s),r)}#i(e,r){let s=this.#t.
get(e);if(!s){let i=[],c=this.#o.then(async()=>(await he(),this.#t.delete(e),Ct(this.#e.id,{...e,metadata:{where:e.metadata?.where}},i)));s={texts:i,results:c},this.#t.set(e,s),this.#o=c}let n=s.texts.
push(r)-1;return s.results.then(i=>i[n]??[])}async estimate(e){let{tree:r,sources:s,memo:n}=e,i=Object.values(this.#e.documents[0].metadata?.resolve??{}).map(({module:o=""})=>Ue(o)?o:""),c=o=>i.length===
0||i.some(l=>o.includes(l)),a=[...s].filter(([o,l])=>this.covers(o)&&this.focus.hasMatch(l)&&this.focus.hasAll(l)&&c(l));return(await ye(a,async([o,l])=>{let f=[this.digest,"estimate",o,this.isTyped?r.
commit:r.blobs.get(o)];return(await n.recall(f,()=>{let p=this.narrowed(o,l);return p.mayMatch?this.matchesIn(o,p.text,V(e),l):[]})).map(p=>({path:o,...p}))})).flat()}async check(e){let{tree:r,sources:s,
memo:n,textOf:i}=e;this.#s??=tt([this.#e],[],n);let c=this.#s,a=!this.#e.documents.some(({metadata:o})=>o?.resolve);return(await ye((await r.paths()).filter(c.covers),async o=>{let l=r.blobs.get(o)??"",
f=!pe(o)&&s.get(o)||await i(l);return f===void 0||!(a?this.focus.hasAll(f):c.mayFind(o,f))?[]:(await n.recall([this.digest,this.#e.id,o,this.isTyped?r.commit:l],async()=>a&&!this.focus.fitsAll(f)?[]:(await he(),
Fe((await c.scanText(o,f,V(e))).findings,f)))).map(p=>({path:o,...p}))},An)).flat()}},Fe=(t,e)=>t.map(({line:r,endLine:s,offset:n,endOffset:i,fingerprint:c,suppressed:a,fix:m})=>{let o=i-n>Sn?"":e.slice(
n,i);return{line:r,endLine:s,fingerprint:c,code:o,suppressed:a,fix:m?.text}});var _=10,Dt=2;async function Ms(t,{searcher:e,twin:r,advises:s,isVouchedFor:n,isSparing:i,commit:c},a){let{textOf:m}=a,[o,l]=await Promise.all([t.before,t.after].map(h=>h?m(h,t.path):""));if(o===void 0||
l===void 0)return;let{runs:f,path:d}=t,p={fixed:[],deleted:[],made:[]};if(!e.focus.hasAll(o)&&!e.focus.hasAll(l))return p;let u=ve(f),x=t.oldPath&&e.covers(t.oldPath)?t.oldPath:d,[S,M]=[o.split(`
`),l.split(`
`)],y=(h,g,w)=>{let b=h.slice(Math.max(g-1-Dt,0),g-1+w+Dt).join(`
`);return e.focus.hasMatch(b)&&e.focus.fitsMatch(b)},A=f.filter(([h,g,w,b])=>!i||y(S,h,g)||y(M,w,b));if(A.length===0)return p;let L=[e.narrowed(x,o,A),e.narrowed(d,l,ve(A))];if(!L.some(({mayMatch:h})=>h))
return p;let[{text:Ee},{text:Te}]=L,ke=({unseen:h},g)=>w=>{let b=z(g,w.line);return k(g,w).length>0||!h.some(([R,$])=>R<=b&&b<=$)},[Lt,Ht]=await Promise.all([e.matchesIn(x,Ee),e.matchesIn(d,Te)]),$e=Fn(
Lt,Ht,f),Pe=async(h,g,w,b,R)=>{if(!e.isTyped||h.length===0)return h;let $=({line:Q,fingerprint:F})=>h.some(E=>E.line===Q&&E.fingerprint===F);return e.matchesIn(w,b,V(a,g),R,$)},[ce,le]=[await Pe($e.gone.
filter(ke(L[1],f)),`${c}^`,x,Ee,o),await Pe($e.added.filter(ke(L[0],u)),c,d,Te,l)];if(ce.length+le.length===0)return p;let Ce=async(h,g,w,b)=>r&&h>0?r.matchesIn(g,r.narrowed(g,w,b).text):[],[jt,_t]=await Promise.
all([Ce(le.length,x,o,f),Ce(ce.length,d,l,u)]),Ie=(h,g,w,b,R)=>{let $=k(g,h),[Q,F]=ae(h,g),E=b.slice(Q-1,F).join(`
`),me=$.every(([,fe,,de])=>Math.max(fe,de)<=30),Qt=D(w.slice(h.line-1,Math.min(h.endLine,h.line+3)).join(`
`));return!me||re(Qt,D(E))<(r||s?.3:.6)?!1:r?R.some(({line:fe,endLine:de})=>fe<=F&&de>=Q):s?.(E)??!0};for(let h of ce){let{line:g,fingerprint:w,code:b,fix:R}=h;if(!(!r&&!s&&b!==""&&f.some(([,,F,E])=>Math.
abs(F-g)<40&&J(M.slice(F-1,F-1+E).join(""))===J(b))||n&&Rn(h,t,S,M))&&!Ie(h,f,S,M,_t))p.deleted.push(w);else{let[F,E]=ae(h,f),me=R===void 0?void 0:J(M.slice(F-1,E).join("")).includes(J(R));p.fixed.push(
{line:g,fingerprint:w,code:b,agrees:me,...Tn(h,f,S,M)})}}for(let h of le){let[g,w]=ae(h,u),b=D(S.slice(g-1,w).join(`
`)),R=w-g<30&&re(D(M[h.line-1]??""),b)>=.5,$=!!(r??s)&&R&&Ie(h,u,M,S,jt);p.made.push({fingerprint:h.fingerprint,isUndoing:$,isEdited:R})}return p}function Rn(t,{path:e,runs:r},s,n){let[i,c]=ae(t,r),a=n.
slice(i-1,c).join(`
`),m=X(e)?.comment,o=D(m?a.replace(new RegExp(m,"g"),""):a);return o.length>0&&(re(D(s[t.line-1]??""),o)>=.3||k(r,t).every(([,l,,f])=>f>=l))}function ae(t,e){let r=k(e,t).map(([,,s,n])=>s+n-1);return[
z(e,t.line),Math.max(z(e,t.endLine+1)-1,...r)]}function Fn(t,e,r){let s=new Set(e),n=[(c,a)=>k(r,c).length===0&&a.line===z(r,c.line),(c,a)=>k(r,c).some(([,,m,o])=>a.line<m+Math.max(o,1)&&a.endLine>=m-
+(o===0)),(c,a)=>k(r,c).length>0&&c.fingerprint===a.fingerprint],i=[...t];for(let c of n)i=i.filter(a=>{for(let m of s)if(c(a,m))return!s.delete(m);return!0});return{gone:i,added:[...s]}}var En=t=>(t.
join("").match(/[([]/g)?.length??0)-(t.join("").match(/[)\]]/g)?.length??0);function Tn(t,e,r,s){let[n,i,c,a]=k(e,t)[0]??ut(e,t.line),m=i===a&&i>_/2&&n<=t.line,o=n-t.endLine>_-3||t.line-n-i>_-3,[l,f]=m?
[t.line,t.endLine]:o?[n,n+i-1]:[Math.min(t.line,n),Math.max(t.endLine,n+i-1)];for(;l>1&&f-l<_&&(/[(,[=+]\s*$|(?:&&|\|\|)$/.test(r[l-2]??"")||/^\s*[.?:]/.test(r[l-1]??""));)l--;for(;f-l<_&&En(r.slice(l-
1,f))>0;)f++;let d=c+l-n,p=c+a-1+(f-(n+i-1)),u=[r.slice(l-1,f),s.slice(Math.max(d,1)-1,p)].map(y=>y.slice(0,_+4).map(A=>A.trimEnd().slice(0,200))),x=Math.min(...u.flat().filter(Boolean).map(y=>y.search(
/\S/))),[S="",M=""]=u.map(y=>y.map(A=>A.slice(x)).join(`
`));return{before:S,after:M}}export{Wt as a,Bt as b,gt as c,Dn as d,se as e,Ln as f,zn as g,Ut as h,V as i,Ms as j,xt as k,Oe as l,ie as m,Ot as n,or as o,ir as p,on as q,Rt as r,ar as s,cr as t,Ae as u,hr as v,Ft as w,Et as x,gr as y,
dn as z,yr as A,pn as B,Tt as C,Sr as D,un as E,Ar as F,Re as G,hn as H,Dr as I,Nt as J};
