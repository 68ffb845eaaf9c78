import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as $e}from"./shared-files-memo.js";import{a as ae}from"./shared-history-commit.js";import{A as E,B as Ne,C as He,D as P,E as Te,G as De,I as Ce,J as F,K as W,L as _e,N as I,O as z,P as K,h as Ae,
i as ce,k as Ee,l as le,n as Q,o as G,p as B,q as Pe,s as Ie,t as Le,u as R,v as O,z as A}from"./shared-facts-anchor.js";import{a as j}from"./shared-engine-errors.js";import{e as ie,f as V}from"./shared-lang-go-names.js";
import{b as je}from"./shared-scan-fixtures.js";import{b as Re,c as ke}from"./shared-engine-files.js";import{a as Oe,e as _,f as Fe,h as Se}from"./shared-scan-comments.js";import{a as Me}from"./shared-engine-transform.js";
import{a as we}from"./shared-rule-coverage.js";import{o as ve}from"./shared-facts-imports.js";import{e as x,g as be,j as se,k as xe}from"./shared-engine-engine.js";import{d as ge,e as ye}from"./shared-scan-replacement.js";
import{a as oe}from"./shared-group.js";import{h as he}from"./shared-lang-go-language.js";import{d as U}from"./shared-words.js";function Qe(e,t){let[n,...r]=e.rule.documents;return{...e,rule:{...e.rule,documents:[t(n),...r.map(t)]}}}var Tt=e=>e.replace(/[*?[\]{}!]/g,t=>t==="]"||t==="!"?"?":`[${t}]`);function jt({documents:e},t){return e.some(n=>t[n.dialect.name]?.some(r=>_({path:"",source:r,root:x(n.dialect,r)},n).length>0))}var st=({dialects:[e]},t)=>ve(x(e,t),`example.${e.extensions[0]}`);function it(e,t=!1){let n=ie(e),r=a=>`${a}
`;if(!n)return[r,a=>`a = ${a}
`];let o=a=>n.sample({imports:[],body:a,isAsync:t||/\bawait\b/.test(a)}),i=a=>st(e,a).length>0||n.functionHead.test(a);return[a=>i(a)?r(a):o(a||n.emptyBody),a=>o(a+n.terminator),a=>o(n.bind("a",a)),r,
...n.sampleAround("").map((a,c)=>m=>n.sampleAround(m)[c]??m)]}var Be=e=>e.replace(ye,(t,n,r)=>`${r.toLowerCase()}_`);function Gt(e,{before:t,after:n}){let r=o=>j(x(e.dialects[0],o))===0;return it(e,/\bawait\b/.
test(t+n)).map(o=>({before:o(Be(t)),after:o(Be(n))})).find(o=>r(o.before)&&r(o.after))}var Z=e=>[e,...e.namedChildren().flatMap(Z)],at=/call|invocation|binary|comparison|new_expression|creation/;function zt(e,t){
let n=[],[r,o]=[We(e,t.before),We(e,t.after)];for(let i of r.nodes){let{start:a,end:c}=i.range(),m=/(^|\n)[ \t]*$/.test(t.before.slice(0,a.index))&&/^;?[ \t]*(\n|$)/.test(t.before.slice(c.index));if(!m&&
!at.test(String(i.kind())))continue;let[s,l]=r.around(i);if(!o.text.startsWith(s)||!o.text.endsWith(l))continue;let f=o.nodes.find(y=>{let[d,p]=o.around(y);return d.length===s.length&&p.length===l.length});
m&&s+l===o.text?n.push({old:i}):f&&n.push({old:i,fresh:f})}return n}function We(e,t){let n=x(e.dialects[0],t).namedChildren(),r=m=>!!ie(e)?.names.importKinds.includes(String(m.kind())),o=n.filter(r).map(
m=>{let{start:s,end:l}=m.range();return{start:s.index,end:l.index,text:" ".repeat(l.index-s.index)}}),i=ge(t,o),a=i.replace(/\s/g,""),c=[0];for(let[m,s]of i.split("").entries())c.push((c[m]??0)+Number(
/\S/.test(s)));return{text:a,nodes:n.filter(m=>!r(m)).flatMap(Z).reverse(),around(m){let{start:s,end:l}=m.range();return[a.slice(0,c[s.index]),a.slice(c[l.index])]}}}function nn(e,t,n=[]){let[r]=e.documents,o=je(e,t),i=t.find(({id:c})=>c===r.id)?.invalid??[],a=[];for(let c of o.length>0?[...n,...mt(r.dialect,i)]:[]){let m=x(r.dialect,c),s=f=>f.dialect===r.dialect&&
_({path:"",source:c,root:m},f).length>0,l=o.filter(f=>!s(f.document));if(!(l.length===o.length||s(r)||j(m)>0)&&(a.push(c),o=l,o.length===0))break}return{fixtures:ct(e,t,"valid",a),survivors:o.map(({description:c})=>c)}}
function ct(e,t,n,r){return e.documents.map(o=>{let i=t.filter(({id:s})=>s===o.id),a=i.flatMap(s=>s.fixes??[]),c={id:o.id,valid:i.flatMap(({valid:s})=>s),invalid:i.flatMap(({invalid:s})=>s),...a.length>
0&&{fixes:a}},m=r.filter(s=>{let l=x(o.dialect,s);return j(l)>0?!1:_({path:"",source:s,root:l},o).length>0===(n==="invalid")});return{...c,[n]:[...new Set([...c[n],...m])]}})}var lt=600;function mt(e,t){
let n=t.toSorted((r,o)=>r.length-o.length).flatMap(r=>{let o=Z(x(e,r)).slice(1).reverse(),i=(s,l)=>r.slice(0,s.range().start.index)+l+r.slice(s.range().end.index),a=r.split(`
`),c=o.filter(s=>/^\(.*\)$/s.test(s.text())&&/arguments?(?:_list)?$/.test(String(s.kind()))),m=c.flatMap(s=>s.namedChildren());return[...o.filter(s=>s.isLeaf()).map(s=>i(s,/^[A-Z]/.test(s.text())?"Oth\
er":"other")),...c.flatMap(s=>{let l=s.text().slice(1,-1).replace(/,\s*$/,"");return[l.trim()?`${l}, extra`:"extra",l.replace(/(?:^|,)[^,]*$/,"")].map(f=>i(s,`(${f})`))}),...m.flatMap(s=>['"text"',"ot\
her","1"].map(l=>i(s,l))),...a.map((s,l)=>a.toSpliced(l,1).join(`
`)),r.replace(/\basync /,""),r.replace("{}","{ other() }"),...[...r.matchAll(/[=!<>]==?|[-+*<>!&]|\bis\b|\bin\b/g)].map(({0:s,index:l})=>`${r.slice(0,l)}${s==="-"?"+":"-"}${r.slice(l+s.length)}`)]});return[
...new Set(n)].slice(0,lt)}function Ke(e,{type:t,name:n}){let{nodes:r}=e,o={},i=t==="call"?Le(e,n)[1]:void 0,a=Object.values(r.members)[0]?.owner,c=l=>i?.list?{has:{field:i.list,...l}}:l,m=(l,f)=>({has:{nthChild:i?{position:l,ofRule:{
not:Ae(r.comments)}}:l,...f}}),s=l=>{if(t==="subscript")return m(1,l);let f={field:i?.receiver??a,...l};return i&&!i.receiver?{has:{field:i.callee,has:f}}:{has:f}};return{nodes:r,utils:o,list:c,part(l,f={}){
return l===0?s(f):t==="return"&&r.list?{has:{kind:r.list,...m(l,f)}}:c(m(l+ +(t==="subscript"),f))},util(l,f){let y=p=>!o[p]||JSON.stringify(o[p])===JSON.stringify(f),d=U(l);for(;!y(d);)d+="-too";return o[d]=
f,{matches:d}}}}function me(e,t){let{kind:n,values:r}=A(t);return n.clause(e,r)}function Je(e,t){let{subject:n="",predicate:r}=Ne(t),o=me(e,t);return o.matches&&Object.keys(o).length===1?o:e.util(`${n}\
 is ${/[a-z]/i.test(r)?r:"as in the fixes"}`,o)}var ft=3,dt=.2;function Y(e,t){let[n,r]=[O(e),O(t)];return n.kind===r.kind&&(n.values.length<2||n.values[0]===r.values[0])}var ut=/^(?:(?:Base)?Exception|Throwable|)$/;function pt({anchor:e,replacement:t}){
return t?e.type==="catch"&&!ut.test(e.name)?.5:e.type==="operator"?t.type==="operator"?.6:.8:e.type==="member"&&le(e)?.65:.85:B(e)||e.type==="keyword"?.6:.35}function ht(e,{lost:t,gained:n}){let{kind:r,
values:[o=""]}=O(e),i=c=>m=>m.startsWith(R(c,o,"")),a=t.some(i("named"))||t.some(i("literal"))||t.some(i("through"));return n.includes(e)&&(r==="guarded"?a:r==="through"&&a&&n.some(i("named")))}var gt=[
R("used","tested"),R("used","chosen by")];function yt(e){let{lost:t,gained:n,replacement:r}=e;if(e.isGone)return[{demand:{form:"ban",replacement:r},clarity:pt(e)}];let o=(s,l)=>P(s)&&l.some(f=>Y(s,f))||
ht(s,e)?.35:1,i=n.some(s=>O(s).kind==="compared"&&!/\|\||\bor\b/.test(s)),c=[...t.filter(s=>i||!gt.includes(s)).map(s=>({demand:{form:"fault",fact:s},clarity:(E(s).fault??0)*o(s,n)})),...n.map(s=>({demand:{
form:"omission",fact:s},clarity:(E(s).remedy??0)*o(s,t)}))].sort((s,l)=>l.clarity-s.clarity),m=Math.min(1,4/c.filter(({clarity:s})=>s>=.5).length)*(e.isEcho?.5:1);return c.slice(0,ft).map(({demand:s,clarity:l})=>({
demand:s,clarity:l*m})).filter(({clarity:s})=>s>=dt)}var Ue=e=>`${e.form} ${e.form==="ban"?e.replacement?.name??"":Te(e.fact)}`;function pn(e){let t=new Map,n=(r,o,i)=>{let{anchor:a}=r.edit,c=`${Ee(a)}\

${Ue(o)}`,m=t.get(c)?.edits??[];m.at(-1)?.edit!==r.edit&&m.push({...r,clarity:i}),t.set(c,{anchors:[a],demand:o,edits:m})};for(let r of e){let{anchor:o,replacement:i}=r.edit,a=Q(o.name);if(!(B(o)&&r.commit.
changes.some(({declared:c})=>c.includes(a))&&!i)){for(let{demand:c,clarity:m}of yt(r.edit))n(r,c,m);i&&(bt(o)||o.type==="keyword")&&n(r,{form:"ban"},.6)}}return[...t.values()].filter(({demand:r,edits:o})=>{
let a=[...oe(o,({edit:c})=>c.replacement?.name)].some(([c,{length:m}])=>c!==void 0&&m>=.7*o.length);return r.form!=="ban"||r.replacement!==void 0||!a})}function bt(e){return e.type==="catch"?e.name!==
"":B(e)&&(!le(e)||/[a-z][A-Z_]/.test(e.name))}function Ve(e,t){let[n=[],r=[]]=[e,t].map(i=>i.split(/(?<=\.|::)/)),o=0;for(;o<n.length-1&&n.at(-1-o)===r.at(-1-o);)o++;return o>0?[n.slice(0,-o).join(""),
r.slice(0,-o).join("")]:void 0}function xt({anchors:[e],demand:t}){let n=G(e.name);if(!n||!B(e)||t.form==="ban"&&!t.replacement)return;if(t.form!=="ban")return A(t.fact).kind.isCommonplace?void 0:`${e.
type} ${n} ${Ue(t)}`;let r=t.replacement?.name??"",o=G(r)===n?r:G(r)||r;return`${e.type} ${Ve(e.name,r)?.join(" ")??`${n} ${o}`}`}function hn(e){return[...oe(e,xt)].flatMap(([t,n])=>{let[r,...o]=n.toSorted(
(l,f)=>f.edits.length-l.edits.length).slice(0,12);if(!t||!r||o.length===0)return[];let{anchors:i,demand:a}=r,c=[r,...o].flatMap(l=>l.edits).sort((l,f)=>l.commit.time-f.commit.time),m={anchors:[i[0],...o.
map(l=>l.anchors[0])],demand:a,edits:c},s=a.form==="ban"&&Ve(i[0].name,a.replacement?.name??"");return!s||o.length<2||i[0].type==="import"?[m]:[m,{...m,anchors:[{...i[0],name:s[0]+Pe}]}]})}function fe(e,t){let n=new Map;for(let r of e)for(let o of r)n.set(o,(n.get(o)??0)+1);return[...n].flatMap(([r,o])=>o>=e.length*t?r:[])}var wt=["compared","chained","through","passed","used"];function Mt({
lost:e,gained:t}){let n=t.map(P);return e.filter(o=>wt.includes(O(o).kind)&&!(P(o)&&n.includes(P(o)))).toSorted((o,i)=>(E(i).condition??0)-(E(o).condition??0))}function On(e){let{demand:t}=e,n=e.edits.
map(({edit:d})=>d);if(t.form==="ban")return{...e,premises:[],conditions:fe(n.map(Mt),.9).slice(0,1)};let r=d=>Number(Y(d,t.fact))+(E(d).remedy??0),o=t.form==="fault"?fe(n.map(({gained:d})=>d),.6):[],[
i]=o.filter(d=>r(d)>=.4).sort((d,p)=>r(p)-r(d)),a=fe(n.map(({facts:d})=>d),.7),{needs:c=[]}=t.form==="omission"?A(t.fact).kind:{},m=d=>n.filter(({facts:p})=>p.includes(d)).length,[s]=c.toSorted((d,p)=>m(
p)-m(d)),l=[t.fact,...i&&Y(i,t.fact)?[i]:[]].flatMap(He).filter(d=>d!==t.fact&&a.includes(d)),f=[...new Set([...l,...s?[s]:[]])],y=e.edits.filter(({edit:d})=>f.every(p=>d.facts.includes(p)));return{...e,
edits:y.length>0||s?y:e.edits,premises:f,conditions:[],instead:i}}var Ge=({demand:e,edits:t},n)=>e.form!=="ban"&&t.filter(({edit:r})=>r.lost.includes(n)).length*2>t.length;function ze({demand:e,instead:t}){
if(e.form==="ban")return e.replacement?.name;let n=e.form==="omission"?e.fact:t;return n&&P(n)}function vn(e){let t=Q(ze(e)??"");return e.edits.some(({edit:n})=>n.facts.includes(R("function",t)))?void 0:
t}function Ot(e){let{anchors:t,demand:n}=e,r=n.form==="ban"?[]:O(n.fact).values,o=[...t.map(({name:i})=>i),ze(e)??"",...r];return[...new Set(o.map(Q))].filter(i=>/^[A-Za-z_]\w{3,}$/.test(i))}function Fn(e){
let{demand:t}=e,n=t.form==="ban"?void 0:A(t.fact),r=Ot(e).flatMap(o=>U(o).split("-")).filter(o=>o.length>3&&!/^(?:error|with|from|string|value)$/.test(o)).map(o=>o.replace(/(?<=....)(?:ing|ed|e|s)$/,""));
return[...new Set(r),n?.kind.cue?.(n.values)??"(?!)"].join("|")}var vt="imports-it",Ze="captures-for-the-fix";function Pn(e,t,n=[]){let{anchors:r,demand:o,premises:i,conditions:a}=t,c=Ke(e,r[0]),m=h=>Je(c,h),s=(h,M)=>M.length>1?[c.util(h,ce(M.map(D=>me(c,D))))]:M.
map(m),l=Ie(e,r),{all:f=[],...y}=r[0].type==="import"?{all:[c.util(vt,l)]}:l,d=h=>!Ge(t,h),p=[...f,...s("is-in-question",i.filter(d)),...a.filter(d).map(m),...e.inlineTests?[{not:c.util("is-in-a-test",
e.inlineTests.query)}]:[],...n.length>0?[c.util(Ze,ce(n))]:[]],k=[...o.form==="fault"?[o.fact]:[],...[...i,...a].filter(h=>!d(h))],T=h=>O(h).kind==="used"&&k.includes(R("used","dropped")),L={...y,...p.
length>0&&{all:p},...s("is-as-before-the-fixes",k)[0],...o.form==="omission"&&!T(o.fact)&&{not:m(o.fact)}};return Object.keys(c.utils).length>0?{rule:L,utils:c.utils}:{rule:L}}function Ft({all:e=[],...t}){
let n=e.filter(r=>r.matches!==Ze);return n.length>0?{...t,all:n}:t}function In({rule:e,utils:t}){let{not:n,matches:r,...o}=Ft(e);if(o.kind)return n?.matches?{rule:{...o,matches:n.matches},utils:t}:r&&
!n?{rule:{...o,not:{matches:r}},utils:t}:void 0}var de=new Map;function St(e,t){let n=`${e.name} ${t}`;return de.has(n)||de.set(n,xe(e,{rule:{kind:t}})===void 0),de.get(n)===!0}function Hn(e,t){let n=r=>r.split(", ").filter(o=>St(e,o)).join(", ")||
r;return JSON.parse(JSON.stringify(t,(r,o)=>r==="kind"&&o.includes(",")?n(o):o))}import{mkdtempSync as Rt,rmSync as qe,writeFileSync as kt}from"node:fs";import{tmpdir as $t}from"node:os";import{join as Ye}from"node:path";var At=3;async function Xe(e,t,n){let{dialect:r}=t;if(Oe(r,t.metadata).length>0)return n.map(a=>Fe({path:"",source:a,root:x(r,a)},e,t));let o=Me(t),i=n.length<At?void 0:Et(n,r.extensions[0]??"");try{let a=i&&
await Re(r,i.paths,o);return n.map((c,m)=>(a?a.get(i.paths[m]??"")??[]:be(x(r,c),o)).map(l=>Se(l,{path:"",source:c},e,t)))}finally{i&&qe(i.path,{recursive:!0,force:!0})}}function Et(e,t){let n="";try{
n=Rt(Ye($t(),"linter-miner-"));let r=e.map((o,i)=>Ye(n,`${i}.${t}`));for(let[o,i]of r.entries())kt(i,e[o]??"");return{path:n,paths:r}}catch{n&&qe(n,{recursive:!0,force:!0});return}}var Pt=300,et=class{digest;focus;#e;#n;#r=new Map;#o;#s=Promise.resolve();#t=new Map;constructor(t,n){this.#e=Qe({rule:t},r=>({...r,severity:"hint"})).rule,this.focus=n,this.#n=t.documents.map(we),this.
digest=$e([n.isLocal,t.documents.map(({dialect:r,metadata:o,rule:i,utils:a,constraints:c,transform:m,fix:s,rewriters:l})=>[r.name,o?.suppressible,o?.resolve,i,a,c,m,s,l])])}covers(t){let n=this.#r.get(
t)??this.#n.some(r=>r(t));return this.#r.set(t,n),n}narrowed(t,n,r=()=>!0){let o=V(t);return!o||!this.focus.isLocal?n:De(o,n,(i,a,c)=>r(i,a)&&this.focus.hasMatch(c))}async matchesIn(t,n){let r=this.#e.
documents.find(({dialect:i})=>i===he(t));return r&&this.focus.hasMatch(n)&&this.focus.hasAll(n)?tt(await this.#i(r,n),n):[]}#i(t,n){let r=this.#t.get(t);if(!r){let i=[],a=this.#s.then(async()=>(await se(),
this.#t.delete(t),Xe(this.#e.id,{...t,metadata:void 0},i)));r={texts:i,results:a},this.#t.set(t,r),this.#s=a}let o=r.texts.push(n)-1;return r.results.then(i=>i[o]??[])}async estimate({tree:t,sources:n,
memo:r}){let o=[...n].filter(([a,c])=>this.covers(a)&&this.focus.hasMatch(c)&&this.focus.hasAll(c));return(await ae(o,async([a,c])=>{let m=[this.digest,"estimate",a,t.blobs.get(a)];return(await r.recall(
m,()=>this.matchesIn(a,this.narrowed(a,c)))).map(l=>({path:a,...l}))})).flat()}async check({tree:t,sources:n,memo:r,textOf:o}){this.#o??=ke([this.#e]);let i=this.#o;return(await ae((await t.paths()).filter(
i.covers),async c=>{let m=t.blobs.get(c)??"",s=n.get(c)??await o(m);return s===void 0||!i.mayFind(c,s)?[]:(await r.recall([this.digest,this.#e.id,c,m],async()=>(await se(),tt((await i.scanText(c,s)).findings,
s)))).map(f=>({path:c,...f}))},8)).flat()}},tt=(e,t)=>e.map(({line:n,endLine:r,offset:o,endOffset:i,fingerprint:a,suppressed:c,fix:m})=>{let s=i-o>Pt?"":t.slice(o,i);return{line:n,endLine:r,fingerprint:a,
code:s,suppressed:c,fix:m?.text}});var H=10;async function ir(e,{searcher:t,twin:n,advises:r,isVouchedFor:o},{textOf:i}){let[a,c]=await Promise.all([e.before,e.after].map(u=>u?i(u):""));if(a===void 0||c===void 0)return;let{runs:m,path:s}=e,
l={fixed:[],deleted:[],made:[]};if(!t.focus.hasAll(a)&&!t.focus.hasAll(c))return l;let f=Ce(m),y=e.oldPath&&t.covers(e.oldPath)?e.oldPath:s,d=u=>(g,b)=>u.some(([w,v])=>w<=b&&w+v>=g),[p,k]=[t.narrowed(
y,a,d(m)),t.narrowed(s,c,d(f))],[T,L]=await Promise.all([t.matchesIn(y,p),t.matchesIn(s,k)]),h=Lt(T,L,m),M=(u,g)=>b=>F(g,b).length>0||u.split(`
`)[W(g,b.line)-1]?.trim()!=="",[D,X]=[h.gone.filter(M(k,m)),h.added.filter(M(p,f))];if(D.length+X.length===0)return l;let[C,$]=[a.split(`
`),c.split(`
`)],ue=async(u,g,b,w)=>n&&u>0?n.matchesIn(g,n.narrowed(g,b,d(w))):[],[nt,rt]=await Promise.all([ue(X.length,y,a,m),ue(D.length,s,c,f)]),pe=(u,g,b,w,v)=>{let J=F(g,u),[ee,S]=q(u,g),N=w.slice(ee-1,S).join(
`
`),te=J.every(([,ne,,re])=>Math.max(ne,re)<=30),ot=I(b.slice(u.line-1,Math.min(u.endLine,u.line+3)).join(`
`));return!te||z(ot,I(N))<(n||r?.3:.6)?!1:n?v.some(({line:ne,endLine:re})=>ne<=S&&re>=ee):r?.(N)??!0};for(let u of D){let{line:g,fingerprint:b,code:w,fix:v}=u;if(!(!n&&!r&&w!==""&&m.some(([,,S,N])=>Math.
abs(S-g)<40&&K($.slice(S-1,S-1+N).join(""))===K(w))||o&&It(u,e,C,$))&&!pe(u,m,C,$,rt))l.deleted.push(b);else{let[S,N]=q(u,m),te=v===void 0?void 0:K($.slice(S-1,N).join("")).includes(K(v));l.fixed.push(
{line:g,fingerprint:b,code:w,agrees:te,...Ht(u,m,C,$)})}}for(let u of X){let[g,b]=q(u,f),w=I(C.slice(g-1,b).join(`
`)),v=b-g<30&&z(I($[u.line-1]??""),w)>=.5,J=!!(n??r)&&v&&pe(u,f,$,C,nt);l.made.push({fingerprint:u.fingerprint,isUndoing:J,isEdited:v})}return l}function It(e,{path:t,runs:n},r,o){let[i,a]=q(e,n),c=o.
slice(i-1,a).join(`
`),m=V(t)?.comment,s=I(m?c.replace(new RegExp(m,"g"),""):c);return s.length>0&&(z(I(r[e.line-1]??""),s)>=.3||F(n,e).every(([,l,,f])=>f>=l))}function q(e,t){let n=F(t,e).map(([,,r,o])=>r+o-1);return[W(
t,e.line),Math.max(W(t,e.endLine+1)-1,...n)]}function Lt(e,t,n){let r=new Set(t),o=[(a,c)=>F(n,a).length===0&&c.line===W(n,a.line),(a,c)=>F(n,a).some(([,,m,s])=>c.line<m+Math.max(s,1)&&c.endLine>=m-+(s===
0)),(a,c)=>F(n,a).length>0&&a.fingerprint===c.fingerprint],i=[...e];for(let a of o)i=i.filter(c=>{for(let m of r)if(a(c,m))return!r.delete(m);return!0});return{gone:i,added:[...r]}}var Nt=e=>(e.join("").
match(/[([]/g)?.length??0)-(e.join("").match(/[)\]]/g)?.length??0);function Ht(e,t,n,r){let[o,i,a,c]=F(t,e)[0]??_e(t,e.line),m=i===c&&i>H/2&&o<=e.line,s=o-e.endLine>H-3||e.line-o-i>H-3,[l,f]=m?[e.line,
e.endLine]:s?[o,o+i-1]:[Math.min(e.line,o),Math.max(e.endLine,o+i-1)];for(;l>1&&f-l<H&&(/[(,[=+]\s*$|(?:&&|\|\|)$/.test(n[l-2]??"")||/^\s*[.?:]/.test(n[l-1]??""));)l--;for(;f-l<H&&Nt(n.slice(l-1,f))>0;)
f++;let y=a+l-o,d=a+c-1+(f-(o+i-1)),p=[n.slice(l-1,f),r.slice(Math.max(y,1)-1,d)].map(h=>h.slice(0,H+4).map(M=>M.trimEnd().slice(0,200))),k=Math.min(...p.flat().filter(Boolean).map(h=>h.search(/\S/))),
[T="",L=""]=p.map(h=>h.map(M=>M.slice(k)).join(`
`));return{before:T,after:L}}export{jt as a,st as b,it as c,Be as d,Gt as e,Z as f,zt as g,nn as h,ct as i,ir as j,Hn as k,Ke as l,me as m,Ue as n,pn as o,bt as p,Ve as q,hn as r,fe as s,On as t,Ge as u,ze as v,vn as w,Ot as x,Fn as y,
vt as z,Ze as A,Pn as B,Ft as C,In as D,Qe as E,Tt as F,et as G};
