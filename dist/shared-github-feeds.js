import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Mn,b as eo,c as Oe,d as to,e as $e,g as ze,h as no}from"./shared-evidence-receivers.js";import{b as on,d as rn}from"./shared-engine-tuning.js";import{b as jn,c as Wn,d as Gn,e as Hn,f as J,g as Un,
h as Vn}from"./shared-learn-themes.js";import{a as qn,c as zn}from"./shared-learn-edit-index.js";import{d as Tn}from"./shared-evidence-harm.js";import{a as Kn,d as Xn,e as Yn,f as Zn,g as Jn,h as Qn,j as ve,
k as Se}from"./shared-learn-candidate.js";import{a as Pn,b as An}from"./shared-rule-written.js";import{a as Nn}from"./shared-evidence-security.js";import{a as Bn}from"./shared-mine-pitch.js";import{b as mn,
c as ln,d as un,i as kn,j as Rn,k as In,l as ie}from"./shared-evidence-known.js";import{b as Ge,f as V,g as Cn,h as Ve,k as se}from"./shared-evidence-today.js";import{b as sn,c as an}from"./shared-evidence-accounts.js";
import{A as On,I as $n,a as pn,n as we,o as wn,p as xe,q as He,r as xn,s as re,t as vn,x as Ue,z as Sn}from"./shared-evidence-outcome.js";import{a as tn,b as nn,f as cn,g as dn,k as gn,m as be,n as hn,o as yn,
p as bn}from"./shared-evidence-focus.js";import{a as En}from"./shared-sources-agent-run-budget.js";import{a as _n,b as Ln,c as qe,d as Dn,e as Fn}from"./shared-mine-quote.js";import{b as We,e as L,f as Jt,h as Qt,
i as en}from"./shared-history-change.js";import{B as Xt,C as oe,S as Yt,Z as Zt,j as ne,k as E,l as je,m as A,n as ye,o as G,q as Z,s as qt,u as zt,v as Kt}from"./shared-facts-anchor.js";import{b as fn}from"./shared-model-choice.js";
import{a as Ut}from"./shared-baseline-write.js";import{a as Vt,b as Be}from"./shared-github-failure.js";import{a as yt}from"./shared-adr-location.js";import{b as ht}from"./shared-adr-name.js";import{
a as jt}from"./shared-adr-load.js";import{n as Bt}from"./shared-adr-content.js";import{a as X,g as Ft}from"./shared-adr-markup-asciidoc.js";import{c as Dt}from"./shared-adr-write.js";import{b as Wt,
c as Gt,e as Ht}from"./shared-lang-roles.js";import{d as _t}from"./shared-model-budget.js";import{a as Lt}from"./shared-picomatch-index.js";import{c as he,d as j,e as Y,h as Fe,j as W}from"./shared-github-text.js";
import{b as pt,c as gt}from"./shared-adr-folders.js";import{b as ft}from"./shared-adr-markup-names.js";import{h as ge,j as F}from"./shared-lang-c-nodes.js";import{a as fe,d as pe,h as Mt,k as Pt}from"./shared-rule-read.js";
import{e as It}from"./shared-rule-rule.js";import{a as te}from"./shared-rule-documents.js";import{a as bt,b as wt}from"./shared-git-blobs.js";import{a as Et}from"./shared-scan-source.js";import{
c as Nt}from"./shared-facts-imports.js";import{a as _e}from"./shared-lang-clauses.js";import{d as Ot,j as $t,l as kt,m as Rt}from"./shared-rule-paths.js";import{a as xr,c as Ct,e as Le,j as De}from"./shared-files-yaml.js";
import{G as y}from"./shared-zod-index.js";import{f as ut}from"./shared-files-tree.js";import{a as N,b as Tt}from"./shared-words.js";import{g as At}from"./shared-engine-engine.js";import{
r as le,u as xt,v as ue,x as vt,y as St}from"./shared-lang-c-language.js";import{a as T}from"./shared-group.js";import{b as de}from"./shared-once.js";import{d as me}from"./shared-git-repository.js";
import{a as U,b as lt}from"./shared-failure.js";import{e as Te}from"./shared-runtime.js";var oo=3,ro=({replay:e})=>e.replayed<e.relevant,Ke=e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`);function so(e,t,n,r){let{hits:o,backtest:i,fixes:s}=t,[a]=e.rule.documents,{severity:c,fix:m,message:l}=a,f=c==="error";return{context:vr(e,t,n,r),decision:`${j(e.title)}. The rule ${Y(e.rule.id)} \
enforces this with the severity ${c}, and ${m===void 0?"has no automatic fix":`${Y(It(a))} rewrites what it finds`}. It says:

> ${j(l.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(g,d)=>`<${d.toLowerCase()}>`))}`,alternatives:Ke([`Leave it to review. ${i.cameBack>0?`The mistake got past review in ${ro(t)?"at least ":""}${N(i.cameBack,
"commit")} after its first fix.`:s.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,f?"Only warn. Nobody is blocked, but a new mista\
ke can be merged.":`Fail the check at once. ${i.cameBack>0||ro(t)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin\
 with."}`,o.length>0&&`Fix ${o.length===1?"today's hit":`today's ${o.length} hits`} first. The baseline lets the rule start without that.`]),consequences:Ke([f?"A change that makes the mistake anew fa\
ils the check.":"A change that makes the mistake anew gets a warning, and passes the check.",o.length>0?`The baseline holds ${N(o.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and\
 the rule keeps it so.",m!==void 0&&e.nature==="bug"&&"The fix is meant to change what the code does, so read what it writes before you merge it.",`An exception needs a comment with its reason: ${Y(`n\
olint:${e.rule.id}`)}.`,...[...t.remarks.filter(g=>!g.startsWith(In)),...e.blindSpots].map(j)])}}function vr({problem:e,nature:t,traits:n,mentions:r=[]},{fixes:o},{says:i},s){return[`${j(e)} This is a\
 ${t}.`,...s||!n?.isPitfall?Sr(s):[],[i.fixed,i.cameBack,i.stands,i.side,i.forecast].filter(Boolean).join(" "),Ke([...o.slice(0,oo).map(({commit:a,date:c,subject:m})=>`${a.slice(0,10)} (${c}): ${he(W(
m,100))}`),...r.slice(0,oo).map(Or)])].filter(Boolean).join(`

`)}function Sr(e){return e?Ln(e)?[`What goes wrong, in the words of ${"url"in e.from?Fe(he(qe(e)),e.from.url):Y(qe(e))}:`,`> ${j(e.text)}`]:[]:[_n]}function Or(e){let t=he(W(e.title,160));return"url"in
e?Fe(t,e.url):`${Y(`${e.path}:${e.line}`)}: ${t}`}async function Xe(e,t,n,r={}){let{id:o,documents:[i]}=e.rule,s=Zt(n.time),a=r.adrPath??await yt(n.current,n.config.adr,ht(o),{taken:r.takenAdrPaths,date:s}),c=await Tn(e,t.fixes,n),m=e.traits?.isPitfall?
` ${e.problem}`:"",l=Bn(t,n.sources),f=te({...e,title:Dn(e.title,c)},S=>({...S,message:e.isWritten?S.message:Fn(S.message+m,c),metadata:{adr:a,...S===i&&!e.isWritten&&Pn(e,t),...S.metadata,...r.adrPath&&
{adr:a}}})),g=new Set([...t.fixes,...t.hits].map(({path:S})=>xt(S))),d=({id:S})=>f.fixtures.some($=>$.id===S&&$.valid.length>0&&$.invalid.length>0),p=e.rule.documents.find(S=>g.has(S.dialect)&&d(S))??
i,{valid:h=[],invalid:u=[]}=f.fixtures.find(S=>S.id===p.id)??{},b=Dt({title:j(f.title),date:s,...so({...f,title:e.title},t,l,c),ruleId:o,severity:i.severity,flagged:u.slice(0,1),allowed:h.slice(0,1),fence:p.
dialect.name});return{id:o,language:St(i.dialect).id,candidate:f,proof:t,decision:e.title,why:c,pitch:l,isSensitive:t.hits.length>0&&await Nn(e,t.fixes,n),recommended:!0,files:{rule:{path:$t(o),content:cn(
f.rule)},tests:{path:kt(o),content:dn(f.fixtures)},baseline:{path:Rt(o),content:Ut(o,t.hits)},adr:{path:a,content:b}}}}var io=(e,t)=>J(t.promise)-J(e.promise);var ao={each:5,more:30};async function mo(e,t,n,{max:r,known:o,deadline:i,id:s,isBrief:a}){let c={chosen:[],rejected:[],waiting:[],isCutShort:!1},{chosen:m,rejected:l,waiting:f}=c,g=()=>(c.isCutShort||=
Date.now()>i&&n.memo.hasGrown(),c.isCutShort),d=(v,{candidate:k,rank:I},C)=>{v.push({id:k.rule.id,reason:C,facts:I.explain()})},p=[],h=new Map,u=(v=[])=>{let k=v.flatMap(I=>h.get(I)??[]);return k.length*
2>v.length?Ze(k[0]):void 0},b=async({write:v,promise:k,places:I})=>{let C=await v("likely");if("reason"in C)return void l.push(C);n.log.progress(`Proving ${C.rule.id}`);let P=await ie(C,n,o,"likely"),
M=Vn(await Hn(P,n),k),q={...P,rank:M,recommended:M.isLikely||C.isAskedFor===!0,write:v,places:I};if(P.proof.accepted?p.push(q):d(l,q,P.proof.reasons.join(" ")),P.evidence.stock?.isOn||P.isKnown)for(let R of I?.()??
[])h.set(R,C.rule.id)},S=async v=>{let k=v.candidate.rule.id===s?void 0:u(v.places?.())??await $r(v,m,n);if(k)return d(l,v,k);let I=a?void 0:await v.write("whole"),C=I&&"rule"in I?await ie(I,n,o):v;if(!C.
proof.accepted)return d(l,v,C.proof.reasons.join(" "));m.push({...v,...C});for(let P of v.places?.()??[])h.set(P,v.candidate.rule.id)},$=async v=>{p.sort((k,I)=>Ye(I)-Ye(k));for(let k=p[0];k&&m.length<
r&&Ye(k)>=v&&!g();k=p[0])p.shift(),await S(k)};for(let v of e)g()||await b({write:async()=>v});let O=t.toSorted(io),w=new Set;for(let v of O){await $(J(v.promise));let I=m.length<r&&w.size<ao.more+ao.
each*m.length&&!g()?u(v.places()):"It ranks too low to have been proved.";I?f.push({id:v.id,reason:I}):(w.add(v),await b(v))}await $(0);let x=({candidate:v})=>v.rule.id===s;for(let v of O)v.id===s&&!w.
has(v)&&![...m,...p].some(x)&&await b(v);for(let v of p)x(v)&&!m.some(x)?await S(v):d(f,v,`It holds, but ranks below the first ${r}.`);return c}var Ye=({candidate:e,rank:t})=>J(t)+(e.isAskedFor?4:Number(
e.source==="agent"&&t.isLikely)),Ze=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;async function $r(e,t,{memo:n}){let{candidate:r}=e,o=({evidence:s})=>s.mended.map(({commit:a,
path:c,line:m})=>`${a.id} ${c} ${m}`),i=o(e);for(let s of t){let{rule:a,fixtures:c}=s.candidate;if(co(s.candidate,r)||co(r,s.candidate))return`It contradicts \`${a.id}\`, which ranks higher: one advise\
s what the other bans.`;let m=new Set(o(s));if(i.filter(f=>m.has(f)).length*2>i.length)return Ze(a.id);if(!kr(s.candidate,r))continue;let l=["same",...[s.candidate,r].map(f=>[f.rule.documents[0].rule,
f.rule.documents[0].utils,f.fixtures])];if(await n.recall(l,()=>un(r,[mn(a,c,"pending")])!==void 0))return Ze(a.id)}}function kr(e,{fixtures:t}){let{hasMatch:n}=gn(e);return t.some(({invalid:r})=>r.some(
o=>n(o)))}function co({apis:e=[]},{apis:t=[],traits:n}){let r=o=>t.some(({role:i,name:s,module:a})=>i==="banned"&&s===o.name&&a===o.module);return n?.form==="ban"&&n.chance===0&&e.some(o=>o.role==="ad\
vised"&&r(o))}import{posix as _i}from"node:path";var lo={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./lazy-sources-agent-run.js");return t(e.model,e)}},uo={name:"agent",async suggest({candidates:e,snapshot:t}){
if(e===void 0)return{candidates:[]};let{readFolder:n}=await import("./lazy-sources-agent-folder.js");return n(e,t)}};import{existsSync as Rr,readdirSync as Cr,readFileSync as Ir}from"node:fs";var Mr=Le({repo:y.string().regex(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"),commit:y.string().regex(/^[0-9a-f]{40}$/,"must be a full commit id"),path:y.string()}),Pr=y.looseObject({title:y.string(),blindSpots:y.
array(y.string()),fixedIn:Mr,mootWith:y.string().optional(),minor:y.boolean().optional(),conforming:Le({rule:fe().query,utils:y.record(y.string(),fe().query).optional()}).optional()}),Ar=y.intersection(
fe().fixtures,y.object({dialects:y.array(y.string()).optional()}));function po(e,t){let n=Ge(`rules/${e.id}`);return(Rr(n)?Cr(n).filter(o=>o.endsWith(".yml")):[]).sort().map(o=>{let i=o.replace(/\.yml$/,
""),[s,a]=[fo(`rules/${e.id}/${o}`),fo(`tests/${e.id}/${i}-test.yml`)],c=()=>Er(e,i,s,a),m=t?.now(["entry",i,s.text,a.text],c)??c();return{...m,rule:Mt(m.rule)}})}function go({mootWith:e},t){if(!e)return!1;
let n=new RegExp(e);return[...t].some(([r,o])=>n.test(o)&&!Ht(r))}function fo(e){let t=Ge(e);return{path:t,text:Ir(t,"utf8")}}function Er({dialects:e},t,n,r){let[o]=pe(n.text,n.path).documents,{title:i,
blindSpots:s,fixedIn:a,minor:c,mootWith:m,conforming:l,...f}=De(Pr,o.metadata,n.path),g=Ct(r.text,r.path).map(u=>De(Ar,u,r.path)),d=u=>({...o,id:t+u.idSuffix,dialect:u,metadata:Object.keys(f).length>0?
f:void 0}),[p,...h]=e;return{source:"catalogue",nature:o.severity==="error"?"bug":"convention",rule:{id:t,documents:[d(p),...h.map(d)]},fixtures:e.map(({name:u,idSuffix:b})=>{let S=g.filter(w=>w.dialects?.
includes(u)??!0),$=S.flatMap(w=>w.fixes??[]),O=S.find(w=>w.resolved)?.resolved;return{id:t+b,valid:S.flatMap(({valid:w=[]})=>w),invalid:S.flatMap(({invalid:w=[]})=>w),...$.length>0&&{fixes:$},...O&&{resolved:O}}}),
title:i,problem:o.note??"",blindSpots:s,publicFix:a,...m&&{mootWith:m},...c&&{isMinor:!0},...l&&{conforming:Object.fromEntries(e.map(({name:u})=>[u,Nr(l,o.utils)]))},apis:[]}}function Nr({rule:e,utils:t},n){
let r={...n,...t},o={},i=s=>{for(let[,a=""]of JSON.stringify(s).matchAll(/"matches":"([\w-]+)"/g)){let c=r[a];!c||a in o||(o[a]=c,i(c))}};return i(e),Object.keys(o).length>0?{rule:e,utils:o}:{rule:e}}var ho={name:"catalogue",async suggest({snapshot:e,deadline:t}){let n=new Set(e.sourcePaths.map(ue)),o=le.filter(({dialects:i})=>i.some(s=>n.has(s))).flatMap(i=>po(i,e.memo)).filter(i=>!go(i,e.sources));
return kn(o,e,t),{candidates:o}}};import{createHash as ws}from"node:crypto";var yo=Te(Lt(),1);var Tr=2e3,Je=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,bo=new RegExp(`^(${Je})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),_r=new RegExp(`^(${Je})(?:\\([^()]*\\))?$`),Lr=/^(?:#!?\[|@).*$/,
Dr=new RegExp(`${Je}(?=\\()`,"g");function wo(e,t){let{bad:n,good:r,info:o,scope:i}=e;if(n===r||Math.max(n.length,r.length)>Tr)return;let s=(0,yo.default)(i??"**",{dot:!0});for(let a of t){let c=vt(o??
"");if(o&&!(c&&a.syntax.language.dialects.includes(c)))continue;let m=a.paths.filter(f=>s(f)),l=m.length>0&&(jr(e,a)??Fr(e,a)??Wr(e,a));if(l)return m.length<a.paths.length?te(l,f=>({...f,files:i})):l}}
function Fr({bad:e,good:t},{syntax:n,lookUp:r}){let[o,i]=[bo.exec(e)?.[1],_r.exec(t)?.[1]];if(o===void 0||o===i||t!==""&&i===void 0)return;let[s,a]=[r(o),i===void 0?void 0:r(i)];if(!s||i&&!a||!(s.isInCode||
a?.isInCode||!i))return;let c=s.isValue||a?.isValue===!0&&!s.isInCode&&/^[A-Z]/.test(o),m=(p,{name:h,isValue:u})=>{let b=E({name:h})?`input${h}`:p;return c?b:`${b}${u?`${n.names.separator}member`:""}(\
input)`},l=(p,h)=>n.sample({imports:h?[n.names.print(h)]:[],body:n.bind("value",p)}),f=i&&a?l(m(i,a),a.import):l("input",void 0),g=s.short??{form:o,import:s.import},d=Se(n,[{before:l(m(g.form,s),g.import),
after:f}]);return d&&i&&a?.isValue&&!c?Br(d,i,n):d}function Br(e,t,n){let r=`${t}${n.names.separator}member()`,o=qt(n,[{type:"call",name:`${t}${n.names.separator}${Z}`}]),{fixtures:i,...s}=te(e,({fix:a,
...c})=>({...c,message:c.message.replace(r,t)}));return{...s,fixtures:i.map(({fixes:a,...c})=>c),title:e.title.replace(r,t),apis:e.apis?.filter(({role:a})=>a!=="advised"),conforming:Object.fromEntries(
n.language.dialects.map(({name:a})=>[a,{rule:o}]))}}function jr({bad:e,good:t},{syntax:n,module:r}){let[o,i]=[e,t].map(a=>/^[\w@./:-]+$/.test(a)?r(a):void 0);if(!o||!i)return;let s=a=>n.sample({imports:[
n.names.print(a)],body:n.emptyBody});return Se(n,[{before:s(o),after:s({...i,local:o.local})}])}function Wr({bad:e,good:t},n){let{syntax:r,lookUp:o}=n;if([e,t].some(u=>u===""||bo.test(u)||Lr.test(u)))
return;let[i=[],s=[]]=[e,t].map(u=>(u.match(Dr)??[]).filter(b=>!r.keywords.has(b))),a=u=>{let b=o(u);return u.includes(".")?b??o(u.replace(/.*(?=\.)/,"")):E({name:b?.name??""})?void 0:b},c=[...i,...s].
filter(u=>i.includes(u)!==s.includes(u)),m=(c.length>0?c:i).map(a);if(!(c.length===0||m.every(Boolean))||!m.some(u=>u?.isInCode))return;let f=[...i,...s].flatMap(u=>o(u)?.import??[]),g=[e,t].some(u=>pn(
r.language,u).length>0),[d="",p=""]=[e,t].map(u=>u.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g,"rest")),h=ve(r,{before:d,after:p},g?[]:f);return h&&Se(r,[h])}var Gr=20,Hr="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function xo(e,t){return[...T([...e],([n])=>F(n)?.language.id??"").values()].sort((n,r)=>r.length-n.length).flatMap(n=>{let r=F(n[0]?.[0]??"");return r?Ur(
r,n,t):[]})}function Ur(e,t,n){let{names:r}=e,o=d=>t.filter(([,p])=>p.includes(d)),i=([d])=>n.get(d)?.imports??[],s=d=>o(d).flatMap(i),a=(d,p="")=>{let h=`${E({name:d})?"":"(?<![\\w$.:])"}${_e(d)}(?![\
\\w$])${p}`,u=new RegExp(h),b=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${h})`,"g"),S=[];for(let $ of o(d))if(u.test($[1])&&[...$[1].matchAll(b)].some(({groups:O})=>O?.use)&&S.push($),
S.length===Gr)break;return S},c=d=>a(d,`(?<!new ${_e(d)})${Hr}`).length,m=(d,p=d.path.at(-1)??"")=>o(p).some(([h,u])=>(d.module===void 0||r.holds(d,h))&&[...u.matchAll(e.declaration)].some(b=>b.slice(
1).includes(p))),l=d=>{let[p="",...h]=d,u=r.unimported(d),b=h.length>0&&s(p).some(S=>S.module===p);return u.module===void 0&&b?{module:p,path:h}:u},f=(d,p)=>{let h=S=>`${ae(p)} `.startsWith(`${ae(S)} `),
u=Qe(p.path.flatMap(s).filter(h));if(!u)return;let b=[u.local,...p.path.slice(u.path.length)].join(r.separator);return{form:d.replace(je(d).join(r.separator),()=>b),import:u}},g=d=>{if(E({name:d}))return c(
d)>0?{name:d,isInCode:!0,isValue:!1}:void 0;let p=je(d),[h="",...u]=p,b=a(d.replace(/^new /,"")),S=c(d);if(u.length===0&&!r.isBuiltIn(h)&&c(`.${d}`)>S)return g(`.${d}`);let $=Qe((b.length>0?b:o(h)).flatMap(
i).filter(({local:M})=>M===h)),O=$?{module:$.module,path:[...$.path,...u]}:l(p),{module:w,path:x}=O,v=()=>$===void 0&&w!==void 0&&[-1,-2].some(M=>c(p.slice(M).join(r.separator))>0),k=b.length>0&&S===0&&
!v();if(w===void 0||x.length===0){let M=S>0||b.length>0&&(u.length>0||$!==void 0||r.isBuiltIn(h))||u.length===0&&m(O);return M||r.isBuiltIn(h)?{name:d,import:$,isInCode:M,isValue:k}:void 0}let I=b.length>
0||a(p.slice(-2).join(r.separator)).length>0||s(x.at(-1)??"").some(M=>ae(M)===ae(O))||m(O),C=`${/^new /.exec(d)?.[0]??""}${x.join(r.separator)}${/!$/.exec(d)?.[0]??""}`,P=$?void 0:f(d,O);return I||r.isStandard(
w)?{name:C,module:w,import:$,short:P,isInCode:I,isValue:k}:void 0};return{syntax:e,paths:t.map(([d])=>d),lookUp:de(g),module:d=>Qe(s(d).filter(({module:p,local:h,path:u})=>p===d||h===d&&u.length===0))}}
var ae=({module:e,path:t})=>[e,...t].join(" ");function Qe(e){return[...T(e,ae).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var So=Te(Lt(),1);import{posix as Kr}from"node:path";var Vr=500,qr=6,vo=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function et(e,t){let r=t.replace(/<!--[\s\S]*?(?:-->|$)/g,a=>a.replace(/[^\n]/g,"")).split(`
`).map(vo),o=0,i=a=>{for(let c=o;c<Math.min(r.length,o+Vr);c++)if(zr(r[c]??[],a))return c;return-1},s=a=>{let c=vo(a).slice(0,qr),m=c.length>0?i(c):-1;return m>=0&&(o=m+1),Math.max(o,1)};return e.map(
a=>({block:a,lines:X(a).split(`
`).map(s)}))}function zr(e,t){return e.reduce((n,r)=>r===t[n]?n+1:n,0)===t.length}var tt=500,Xr=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Yr=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,Zr=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
Jr=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Qr=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function Oo({tree:e,config:t,sourcePaths:n,log:r,memo:o}){let i=await pt(
e,t.adr),s=le.flatMap(Wt).flatMap(([,g])=>g),a=(0,So.default)([...new Set(s),...t.mine.ignore],{dot:!0}),c=g=>Zr.test(g)||Jr.test(g)||ft(g)&&Xr.test(g)&&!Yr.test(g),m=(await e.paths()).filter(g=>(c(g)||
i.holds(g))&&!a(g)).sort((g,d)=>g.split("/").length-d.split("/").length);m.length>tt&&r.warn(`Only the first ${tt} of ${m.length} convention documents were read. Leave some out with mine.ignore.`);let l=async(g,d)=>{
if(gt(g)||d.includes(Ot))return[];let p=await jt(e,g,t.adr);if(p instanceof U||p.isTemplate||p.status!=="accepted")return[];let h=p.passages.map(({block:u})=>u);return et(h,d).filter((u,b)=>p.passages[b]?.
sections.includes("decision"))},f=[];for(let g of m.slice(0,tt)){let d=(await ut(e,g))?.replace(/\r\n?/g,`
`)??"";if(!Bt(d)){r.warn(`${g} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=i.holds(g)?await l(g,d):o.now(["guide",g,d],()=>et(Ft(d,g),d));f.push({path:g,blocks:p,
scope:es(g,d,n)})}return f}function es(e,t,n){let r=Kr.dirname(e).replace(Qr,""),o=n.some(a=>a.startsWith(`${r}/`)),i=o?`${r.replace(/[*?{}[\]]/g,"[$&]")}/`:"",s=ts(t).map(a=>i+(a.includes("/")?a:`**/${a}`));
return s.length>0?s:o?[`${i}**`]:void 0}function ts(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.
exec(t)?.[1]??"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var $o="\u27E6\\d+\u27E7",ns="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",os="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",ko=`${ns}${$o}${os}(?: from ${$o})?`,Co=`${ko}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${ko})*`,D=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${Co})`,H=`(?:using |calling )?(?<good>${Co})`,ke="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|af\
ter|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",Q="(?:use|prefer|call|import|favou?r)",Re="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may) ?\
n[o'\u2019]t|stop|^no)(?: ever)?",Ce="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",Ro="\
(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;\u2014\u2013]| -)|,? (?:because|since|as it|it) )",rs=[[`${Re}.*\u27E6.*${Q}.*\u27E6`,`${Re} ${D}${ke}${Q} ${H}`],[`${Q}.*\u27E6.*(?:instead of\
|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${Q} ${H}${ke}(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${D}`],["(?:pref\
er|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${H} (?:over|to) ${D}`],["use .*\u27E7.* over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${H} over ${D}`],["(?:instead of|rath\
er than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${D}${ke}${Q} ${H}`],["replace .*\u27E6.*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\breplace ${D} (?:with|by) ${H}`],[Ce,`${D} ${Ce}${ke}(?:in fav\
ou?r of|${Q}) ${H}`],["preferred|be used",`${H} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${D}`],[`${Re} .*\u27E6`,`${Re} (?=using|call\
ing|importing|use|call|import|\u27E6)${D}${Ro}`],[Ce,`^\\W*${D} ${Ce}${Ro}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),ss=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function Io(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(c,m)=>`\u27E6${t.push(m.trim())-1}\u27E7`);if(t.length===0)return[];let r=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=rs.map(({cue:c,whole:m})=>c.test(r)?m.exec(r):null).find(Boolean);if(!o||ss.test(r.slice(0,o.index+o[0].length))||is(n))return[];let i=(c="")=>[...c.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,m])=>t[Number(
m)]??""),{bad:s,good:a}=o.groups??{};return nt(i(s),a===void 0?[""]:i(a))}var is=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function nt(e,t){return e.flatMap((n,r)=>{let o=t[t.
length===e.length?r:0];return o===void 0?[]:{bad:n,good:o}})}var Mo=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var as=80,cs=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
ds=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,ms=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function Ie(e){if(!(e.length>as))return cs.test(e)?"bad":ds.test(e)?"good":void 0}function ls(e=""){let[t,n]=[0,1].map(r=>e.split("`").filter((o,i)=>i%2===r));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function Po(e){let t=us(e),n=[];for(let r=0;r<t.length-1;r++){let[o,i]=t.slice(r,r+2);if(!o||!i||o.verdict===i.verdict||o.section!==i.section)continue;let[s,a]=o.verdict==="bad"?
[o,i]:[i,o];n.push({bad:s.code,good:a.code,info:s.info||a.info,line:s.line,heading:s.heading}),r++}return n}function us(e){let t=[],n=[],r,o=0,i=(s,a,c=1,m="")=>{a.trim()&&t.push({verdict:s,code:ps(a),
info:m,line:c,heading:r,section:o})};for(let{block:s,lines:a}of e)if(s.kind==="code"){let c=s.info.split(/[\s,{]/)[0]??"";for(let m of fs(s.text,n.shift()))i(m.verdict,m.code,a[m.row],c)}else if(s.kind===
"row"){let c=(s.header??s.cells).map(Ie),m=l=>ls(s.cells[c.indexOf(l)]);n=c.filter(l=>l!==void 0),o++;for(let{bad:l,good:f}of nt(m("bad"),m("good")))i("bad",l,a[0]),i("good",f,a[0])}else{let c=X(s).split(
`
`);for(let[l,f]of c.entries()){let[,g="",d]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(f)??[],p=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?Ie(g):void 0;p&&d&&i(p,d,a[l])}let m=Ie(c.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=m?[m]:[],s.kind==="heading"&&!(m&&s.text.split(" ").length<=2)&&(r=s.text,n=[],o++)}return t}function fs(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[r,o]of e.split(`
`).entries()){let i=Ie(ms.exec(o)?.[1]??""),s=n.at(-1);i?n.push({verdict:i,code:"",row:r+1}):s&&(s.code+=`${o}
`)}return n}function ps(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var gs=600,hs=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,ys=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;function Ao(e){let t=[];return e.flatMap(({block:n,
lines:r})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),i=X(n),s=[],a=0;for(let c of Tt(i)){let m=c.trim().replaceAll(`
`," "),l=s.at(-1);l&&bs(m,l.text)?l.text+=` ${m}`:m&&s.push({text:m,line:r[a]??1,headings:o}),a+=c.split(`
`).length-1}return s.filter(c=>c.text.length<=gs)})}function bs(e,t){let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return hs.test(t)&&ys.test(e)&&!n}var xs=200,vs=2e3,Ss=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,Os=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
Eo={name:"docs",async suggest({snapshot:e}){let t=await Oo(e);if(t.length===0)return{candidates:[]};let n=xo(e.sources,await be(e,e.sourcePaths)),r=new Map,o=new Map;for(let i of t)for(let{mention:s,conventions:a,
text:c}of ks(i)){let m=0;for(let f of a){let g=wo({...f,scope:i.scope},n);if(g){let d=JSON.stringify(g.rule),p=[...r.get(d)?.mentions??[],s];r.set(d,{...g,source:"docs",problem:$s(i,r.get(d)),mentions:p}),
m++}}if(c===void 0||m>0&&m===a.length)continue;let l=`docs:${ws("sha256").update(c).digest("hex").slice(0,16)}`;o.has(l)||o.set(l,{key:l,source:"docs",text:c,mention:s})}return{candidates:[...r.values()],
leads:[...o.values()].slice(0,xs)}}},$s=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function ks({path:e,blocks:t}){return[...Ao(t).map(n=>{let{text:r,
line:o,headings:i}=n,s=Io(r),a=s.length>0||Mo(r)&&Rs(n);return{mention:{title:r,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(i.slice(1).join(" "))?[]:s,text:a?[...i.slice(-2),r].join(": "):void 0}}),
...Po(t).map(({heading:n,line:r,...o})=>{let i=n??"An example of what not to write",s=`${i}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:i,path:e,line:r},conventions:[o],text:s.slice(0,vs)}})]}function Rs({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(i=>Os.test(i)))return!1;
let r=i=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(i);return[...e.matchAll(/`([^`]+)`/g)].map(([,i=""])=>i).some(r)||t.some(i=>Ss.test(i))}var ee={files:250,moreByCommit:.06,ever:1e3,atFirst:3,ofOneTrend:14,runsOfOneFile:12},Cs=4;function Is({path:e},t,n){let r=F(e)?.language;return r!==void 0&&to(r,t,n)}var Ms=1.5;function Ps(e,{isVariable:t}){
let[n,r]=[new Map,new Map];for(let o of e.filter(i=>!Qt(i))){let i=new Set(o.changes.flatMap(s=>s.declared));for(let s of o.changes)for(let[a,c,m,...l]of We(s.touches)){let f={commit:o,change:s,run:l},
g=c.split(" ").filter(d=>!a||!t(d));for(let d of(a||m).split(" ").filter(p=>!i.has(p)&&!t(p)))for(let p of g.length>0?g:[""]){let h=`${d}${a?">":"+"}${p}`;n.get(h)?.sightings.push(f)??n.set(h,{went:a&&
d,came:p,isCure:Is(s,d,p),earlier:r.get(d)??0,sightings:[f]})}for(let d of`${a} ${c}`.split(" "))r.set(d,(r.get(d)??0)+1)}}return{byKey:n,moves:r}}function As({went:e,came:t,earlier:n,sightings:r},{byKey:o,
moves:i},s,a){let c=T(r,({commit:w})=>w),m=V(c.keys());if(e?m.length<2&&r.length<Cs:!m.some(L))return 0;let l=m[0]?.time??0,f=new Set(o.get(`${t}>${e}`)?.sightings.flatMap(({commit:w})=>w.time>l?w:[])),
g=(s-(r.at(-1)?.commit.time??0))/31536e3,d=m.reduce((w,x)=>w+1+Math.log2(c.get(x)?.length??1)/2+Number(L(x))/2,0),p=w=>w&&i.get(w)||Number.POSITIVE_INFINITY,h=Math.min(p(e)-n,p(t)),u=e?a.countOf(e):1,
b=r.length/(h+2+(t?0:u)),S=u===0&&(m.length<2||g>1),$=m.length/(m.length+2*f.size),O=(S?.3:1)*(a.isOwn(e)?.6:1)*(t?1:.6);return Math.sqrt(d*b)*$*O/(1+Math.max(g,0)/(e?4:8))}function No(e,t,n){let r=Ps(
e,n),o=[...r.byKey.values()].filter(({went:c,came:m,isCure:l,sightings:f})=>(f.length>1||l)&&!(n.isOwn(c)&&n.countOf(c)===0)&&(m===""||n.countOf(m)>0)).map(c=>({...c,strength:As(c,r,t,n)+(c.isCure?Ms:
0)})).filter(({strength:c})=>c>0).sort((c,m)=>m.strength-c.strength),i=Math.min(ee.files+ee.moreByCommit*e.length,ee.ever),s=new Map,a=o.slice(0,i).map(Es);for(let[c,m]of[[ee.atFirst,.7*i],[ee.ofOneTrend,
i]])for(let l of a)for(let[f,[g,d]]of l.entries())(s.has(g)||f<c&&s.size<m)&&s.set(g,[...new Set([...s.get(g)??[],...d])].slice(0,ee.runsOfOneFile));return s}function Es({sightings:e}){let t=e.filter(
({commit:n})=>!en(n)).reverse();return[...T(t,({commit:n})=>n).values()].flatMap(n=>[...T(n,({change:r})=>r)].map(([r,o],i)=>({change:r,seen:o,turn:i}))).sort((n,r)=>n.turn-r.turn).map(({change:n,seen:r})=>[
n,r.map(({run:o})=>o)])}function To(e){let t=new Map;for(let{time:n,changes:r}of e){let o=new Map;for(let[i,s]of r.flatMap(({touches:a})=>We(a)))for(let[a,c]of[[i,-1],[s,1]])for(let m of a.split(" "))
o.set(m,(o.get(m)??0)+c);for(let[i,s]of o){let a={time:n,isGone:s<0};s!==0&&(t.get(i)?.push(a)??t.set(i,[a]))}}return(n,r)=>{let o=(t.get(n)??[]).filter(({time:i})=>i>=r);return(o.filter(({isGone:i})=>i).
length+1)/(o.length+1)}}var Ns=25;function _o(e,t){let n=e.filter(({commit:r})=>t-r.time<31536e3&&r.size<=80/2&&Jt(r));return[...T(n,({commit:r})=>r).values()].slice(-Ns).reverse().map(r=>{let o=xe(r);return[...o,...re(o)]})}
function Lo(e,t){let n=e.flatMap(o=>se(o,t,{most:1,isIncident:!0})),[r]=n.sort((o,i)=>ze(i)-ze(o));return r&&r.hits.length>0?r:void 0}var Ts=32;async function Do(e){let{repository:t,history:n,time:r,memo:o,log:i}=e;i.progress("Reading the edits that recur in larger commits");let s=new Map,a=[...No(n.commits,r,Ds(e))].flatMap(([c,m])=>{
let{path:l,oldPath:f,before:g,after:d,runs:p}=c,h=m.toSorted((S,$)=>S[0]-$[0]),{kept:u,keep:b}=o.slot(["in passing",l,f,g,d,h]);return s.set(c,u?.[0]??[]),u?[]:{change:c,keep:b,job:{path:l,oldPath:f,before:g,
after:d,runs:p,small:h}}});return await tn(t,nn(a,Ts),async(c,m)=>{let l=await c.edits(m.map(({job:f})=>f));for(let[f,{change:g,keep:d}]of m.entries())s.set(g,l[f]??[]),d(l[f]??[]);return!0}),s}var _s=/^[ \t]+(?:\w+ ){0,2}([a-z_]\w*) :?= /gm,
Ls=/\b(\w+)\(/g;function Ds({sources:e,history:t}){let n=new Map,[r,o]=[new Set,new Set];for(let s of e.values()){for(let a of Yt(s))n.set(a,(n.get(a)??0)+1);for(let[,a=""]of s.matchAll(_s))r.add(a);for(let[
,a=""]of s.matchAll(Ls))o.add(a)}let i=new Set(t.commits.flatMap(({changes:s})=>s.flatMap(a=>a.declared)));return{countOf:s=>n.get(s)??n.get(A(s))??0,isOwn:s=>i.has(s),isVariable:s=>r.has(s)&&!o.has(s)}}function Fo(e,t){let{input:{snapshot:n,fromCommit:r},undone:o}=t,{edits:i,hits:s,conforming:a}=e,c=Kn(e),m=[...new Set(i.map(({commit:x})=>x))],[l,f]=[V(m),V(new Set(o.map(({commit:x})=>x)))],g=[...l,
...f].sort((x,v)=>x.time-v.time).map(x=>!f.includes(x)),[d,p]=[l.length,Cn(g)?0:f.length],h=e.conditions.every($e)?Oe(t.syntax.language,e,x=>jo(x,e.anchors[0],t)):void 0,u=r!==void 0||t.laterIncidents!==
void 0||h!==void 0,b=Hs(e,d,p,t)??(u?void 0:Us(e,d,t)??Vs(e,d,t));if(b)return{id:c,reason:b};let S={...qs(e,t),isPitfall:h!==void 0},$=Ks(e,S),O=m.every(x=>t.reviewed.mentions.has(x))?"review":"histor\
y",w=()=>({source:O,nature:$,traits:S,hits:s,conforming:a,today:n.time,fixed:i.map(({commit:x,change:v})=>({commit:x,path:v.path})),undone:p,stopped:0,mentions:m.filter(x=>t.reviewed.mentions.has(x)).
length,isKnownToLinters:!1,isExplained:m.some(x=>L(x)||x.body!==""),sharedWord:Gn(n,m)});return{id:c,promise:Un(w()),estimates:w,hypothesis:e,places:()=>i.map(({commit:x,change:v,edit:k})=>Fs(x.id,v,k.
line)),write:x=>Xs(e,{nature:$,traits:S,...h&&{problem:h.harm}},t,x)}}function Fs(e,{path:t,runs:n},r){let o=n.map(([i,s])=>Math.max(i-r,r-i-s,0));return`${e} ${t} ${o.indexOf(Math.min(...o))}`}function Bo(e,{
syntax:t,inventory:n}){let r=e.from&&(e.type==="import"?e.from:n.importToday(e.from)),{name:o,module:i}=Jn(t,{...e,from:r},"banned");return n.ownershipOf({module:i,path:o.split(/\.|::/)})}var Bs=.65,js=.75;
function Ws({anchors:[{name:e}],edits:t},n){let r=e.endsWith(Z)?A(ye(e)):e==="?."?e:A(e);return r===""?1:n.retreatOf(r,t[0]?.commit.time??0)}function Gs({edits:e,hits:t},{index:n}){return e.filter(({edit:i})=>A(
i.anchor.name)===A(i.replacement?.name??"")).length*2>e.length?!1:[...new Map(e.map(({edit:i})=>[ne(i.anchor),i.anchor])).values()].reduce((i,s)=>i+n.uses(s),0)<.8*t.length}function Hs(e,t,n,r){let{anchors:o,
demand:i,edits:s,hits:a,conforming:c}=e;if(o.every(b=>G(b)&&Bo(b,r)==="gone"))return"A finished rename: the old name no longer exists.";let m=b=>r.index.uses(b)===0&&r.inventory.hasRemoved(A(b.name));
if(i.form==="ban"&&o.every(b=>!b.from&&G(b)&&m(b)))return"A finished rename: the old name no longer exists.";if(i.form==="ban"?i.replacement&&c===0:c+a.length===0)return"Today's code has nothing like \
what the fixes wrote.";if(n*2>t&&r.undone.length*3>s.length)return`The edit goes both ways: ${N(t,"commit")} made it, and ${n} undid it.`;if(a.length>Math.max(60,10*s.length,c))return`The old form is \
too common today: about ${N(a.length,"site")}, against ${s.length} ever fixed.`;let l=i.form==="ban"&&!i.replacement,[{type:f,name:g,from:d}]=o;if(l&&f==="call"&&!d&&a.length>0&&r.inventory.isLocal(g))
return"It would ban the name of a variable, which means something else in each function.";if(no(e,r.input.snapshot.sources))return"It asks for a variable of the code that was fixed, which most of its \
hits do not have.";if(l&&g.endsWith(Z)&&(e.conditions.length>0||Gs(e,r)))return"The fixes left several members of one owner, but today's code keeps others.";if(l&&e.conditions.length===0&&a.length>0&&
Ws(e,r)<Bs)return"The name comes about as often as it goes, so the team is not leaving it.";let p=!He(o[0])&&o[0].type!=="keyword";if((p||E(o[0]))&&i.form==="ban"&&!i.replacement&&o[0].type!=="call")return"\
A field or an operator went, and the fixes do not agree on what to write instead.";let h=E(o[0])||!o[0].from&&r.syntax.names.isBuiltIn(o[0].name);if(l&&h&&o[0].type==="call"&&a.length>s.length)return"\
An everyday call went in different ways, and most of its uses stay.";let u=h&&!E(o[0]);if(i.form==="ban"&&u&&a.length>Math.max(Ve,3*s.length))return"A built-in gave way at a few sites, and most of its\
 uses stay.";if(p&&a.length>Math.max(Ve,s.length,c/10))return`Its anchor has many meanings, and about ${N(a.length,"site")} would break it today.`;if(!G(o[0])&&i.form!=="ban"&&oe(i.fact)&&!e.conditions.
some(b=>(Xt(b).condition??0)>=js))return"Such code gets such a change for many reasons, and the fixed sites share nothing that tells which."}function Us({demand:e,edits:t,hits:n},r,o){let i=r<2&&t.length<
3&&!t.some(({commit:a})=>o.reviewed.mentions.has(a));if(i&&n.length===0)return"It was fixed once, and stands nowhere else.";if(i&&!t.some(({commit:a})=>L(a)))return"It was fixed once, in a commit that\
 names no bug.";if((t.every(({clarity:a})=>a<.7)||e.form==="ban"&&!e.replacement)&&t.length<(r<2?5:3)&&!t.some(({commit:a})=>L(a)||o.reviewed.mentions.has(a)))return"It was fixed once or twice, in way\
s that are often no fixes at all."}function Vs({anchors:e,demand:t,hits:n},r,o){if(t.form!=="ban"&&t.fact===zt("used","negated")&&n.length>0)return"A test was turned around, and today's code has a use\
 for both ways.";let[i,s]=[e[0],t.form==="ban"?t.replacement:void 0];if(!s||n.length===0||xn(i.name,s.name))return;let a=Wo(i,s,o);if(a!=="wrapper")return e.length>1?"Several members gave way to other\
 names, and today's code still has a use for them.":i.type==="type"||i.type==="member"&&!E(i)?"One type or constant gave way to another, and today's code has a use for both.":a==="sibling"&&r<2?"One c\
ommit swapped two functions of one owner, and today's code has a use for both.":void 0}function qs(e,t){let{anchors:n,demand:r,edits:o,chance:i}=e,s=Ue(e),a=r.form==="ban"?r.replacement:void 0,c=n.length>
1||n[0].name.endsWith(Z),m=o.filter(({edit:l})=>r.form==="ban"?c||l.replacement?.name===a?.name:!e.instead||l.gained.includes(e.instead));return{form:r.form,clarity:o.reduce((l,{clarity:f})=>l+f,0)/o.
length,chance:i,conforming:e.conforming,isSpecific:He(n[0])||n[0].type==="keyword",uses:n.reduce((l,f)=>l+t.index.uses(f),0),isSwap:!!a?.name,isFamily:n.length>1,laterIncidents:t.laterIncidents,unanimity:.7+
.3*m.length/o.length,themeMonths:t.themeMonths.get(A(s??""))??0,names:Sn(e),cue:On(e),files:r.form==="ban"?zs(a,o,t):e.files,isCommonplace:r.form==="fault"||r.form==="omission"&&(oe(r.fact)||Kt(r.fact).
kind==="given"),isOwn:G(n[0])&&Bo(n[0],t)==="own",...a&&{swap:Wo(n[0],a,t)}}}function zs(e,t,{index:n}){let r=e?[e]:t.flatMap(({edit:a})=>a.replacement??[]),[o,...i]=[...T(r,({name:a})=>a).values()].sort(
(a,c)=>c.length-a.length),s=[o,...i.filter(({length:a})=>a>1)].flatMap(a=>a?.at(-1)??[]);return s.length>0&&s.every(G)?Math.max(...s.map(n.filesWith)):void 0}var jo=(e,t,{inventory:n,index:r})=>r.uses(
t)>0&&n.wraps(A(e.name),A(t.name));function Wo(e,t,n){if(!(!G(e)||!G(t)))return jo(t,e,n)?"wrapper":ye(e.name)===ye(t.name)&&E(e)===E(t)?"sibling":void 0}function Ks({edits:e},{form:t,clarity:n,isPitfall:r}){
let o=[...new Set(e.map(({commit:s})=>s))],i=o.filter(L).length;return r||t!=="ban"&&n>.9||i>o.length/2?"bug":"convention"}async function Xs(e,t,{input:{snapshot:n,remarks:r,fromCommit:o},syntax:i,inventory:s,
reviewed:a,receiver:c},m){let{anchors:l,demand:f,premises:g,conditions:d,edits:p}=e,h=[];for(let w of Yn(e)){if(m==="likely"&&h.some(({cut:C})=>C))break;let{change:x,edit:v}=w,k=["lesson",l,we(f),g,d,
Ue(e),x.path,x.before,x.after,v.line],I=async()=>{let[C,P]=a.texts.get(x)??await Promise.all([x.before,x.after].map(M=>n.textOf(M??"",x.path)));return C&&P?Xn(i,e,w,{...x,before:C,after:P}):{}};h.push(
await(a.texts.has(x)?I():n.memo.recall(k,I)))}let u=Zn(i,e,h,{mayNarrow:e.allHitsHave,today:w=>s.importToday(w)});if("reason"in u)return u;let b=[...new Set(p.map(({commit:w})=>w))],S=p.filter(({commit:w})=>!a.
mentions.has(w)),$=r.incidents.filter(w=>b.some(({id:x})=>w.commits.includes(x))),O=[...$.map(({url:w,title:x})=>({url:w,title:x})),...b.flatMap(w=>a.mentions.get(w)??[])];return{...c?$n(u,i,l[0],c):u,
...t,...$.length*2>b.length&&{nature:"bug"},source:S.length>0?"history":"review",citedFixes:S.map(({commit:w,change:x,edit:v})=>({commit:w.id,path:x.oldPath??x.path,line:v.line})),...O.length>0&&{mentions:O},
...o&&{isAskedFor:!0}}}function Go(e,t){let n=new Map,r=new Map;for(let{path:o,context:i,before:s,after:a,url:c,title:m,author:l,time:f}of e.toSorted((g,d)=>g.time-d.time)){let[g,d]=[F(o),ue(o)];if(!g||!d)continue;let p=Nt(
At(d,t.get(o)??""),o),h=ve(g,{before:s,after:a},p,i),u=h&&Qn(g,o,h);!h||!u||(r.set(u,[h.before,h.after]),n.set({id:c,time:f,author:l,subject:"",body:m,size:2,changes:[u]},{url:c,title:m}))}return{commits:[
...n.keys()],mentions:n,texts:r}}var Ys=40,Zs=12,Js=(e,t)=>t.promise.score-e.promise.score,Ho={name:"history",async suggest(e){let{snapshot:t,remarks:n,explain:r}=e,o=Go(n.corrections,t.sources),i=wn([...t.history.commits,...o.commits],
await Do(t)),s=T(i,({change:h})=>F(h.path)),a=[...t.sources.values()],c=Wn(t.history.commits,h=>a.reduce((u,b)=>u+b.split(`${A(h)}(`).length-1,0)),m=new Map(c.map(h=>[A(h.remedy),jn(h)])),l=ti(e),f=To(
t.history.commits),g=[],d=[];for(let h of ge){let[u=[],b]=[s.get(h),hn(t,h)];if(b.length===0||u.length===0)continue;t.log.progress(`Weighing the edits in ${h.language.title}`);let S=xe(u),$=de(R=>Oe(h.
language,R,()=>!0)?.harm),O=re(S,R=>{let _=E(R.anchors[0])?$(R):void 0;return _&&R.demand.form!=="ban"?`${_} ${we(R.demand)}`:void 0}),w=[...S,...re(S),...O,...vn(u)].filter(R=>R.edits.some(l)&&(e.fromCommit||
ei(R,e)||$(R))).sort((R,_)=>ne(R.anchors[0])<ne(_.anchors[0])?-1:1),x=e.fromCommit?[]:_o(u.filter(l),t.time),v=yn(await be(t,b,[...w,...x.flat()].flatMap(({anchors:R})=>R))),k=await bn(h,t),I=qn(u),C=await eo(
w,h,v,t),P={input:e,syntax:h,index:v,inventory:k,reviewed:o,themeMonths:m,retreatOf:f},M=(R,_)=>Fo(R,{...P,..._,undone:zn(R,I)}),q=0;for(let R of x){let _=q<Zs?Lo(R,v):void 0,z=_&&M(_,{laterIncidents:q});
!z||"reason"in z||(g.push(z),q++)}for(let R of w){await Rn(t);let z=Qs(R,C.get(R)?.index??v,{isIncident:e.fromCommit!==void 0,isPitfall:$(R)!==void 0}).map(K=>M(K,{receiver:C.get(R)?.type})),wr=R.demand.
form!=="ban"&&oe(R.demand.fact),mt=z.flatMap(K=>"reason"in K?[]:K).sort(Js);g.push(...mt.slice(0,wr?1:void 0));let[Ne]=z;mt.length===0&&Ne&&"reason"in Ne&&d.push({...Ne,weight:new Set(R.edits.map(({commit:K})=>K)).
size})}}let p=d.sort((h,u)=>u.weight-h.weight).slice(0,r?void 0:Ys);return{candidates:[],prospects:g,rejected:p.map(({id:h,reason:u})=>({id:h,reason:u})),themes:c}}};function Qs(e,t,{isIncident:n,isPitfall:r}){
let o=se(e,t,{most:1,isIncident:n,withWidest:r||e.edits.length>1}),i=r?se(e,t,{most:1,isIncident:n,allows:$e}):[],s=({conditions:a,folder:c})=>`${a} ${c}`;return[...new Map([...o,...i].map(a=>[s(a),a])).
values()]}function ei({edits:e},{remarks:t}){let n=o=>o.size<=80/2&&(L(o)||t.incidents.some(({commits:i})=>i.includes(o.id))),r=Math.max(...e.slice(0,50).map(o=>o.clarity));return e.some(({commit:o})=>n(
o))?r>=.5||e.length>1:r>=.5&&(e.length>=4||V(new Set(e.map(({commit:o})=>o))).length>1)}function ti({snapshot:e,focus:t,fromCommit:n}){let r=t?ni(e,t):void 0;return({commit:o,change:i})=>(!n||o.id===n)&&
(!r||r.has(i.path))}function ni({history:{commits:e}},t){let n=new Set;for(let{changes:r}of e.toReversed())for(let{path:o,oldPath:i}of r)(o===t||o.startsWith(`${t}/`))&&n.add(o),i&&n.has(o)&&n.add(i);
return n}var Me={corrections:[],incidents:[],leads:[],notes:[]};var st=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,Uo=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${st}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,oi=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${Uo}`,"gi"),ri=new RegExp(String.raw`${st}/discussions/(?<id>\d{1,9})\b`,"gi"),Vo=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
si=new RegExp(Vo+Uo,"gi"),ii=new RegExp(String.raw`${Vo}(?:${st}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function Ae(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...Pe(n,oi,t),...Pe(
n,ri,t)].map(Number))]}function qo(e,t){return{pulls:Pe(e,si,t).map(Number),commits:Pe(e,ii,t)}}function Pe(e,t,{owner:n,repo:r}){let o=`${n}/${r}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:i,inName:s,id:a}={}})=>a&&(i??s??o)===o?[a]:[])}var ai=3e3,ci=40,di=99,zo={id:y.number(),updated:y.number()},it={...zo,url:y.string(),body:y.string()},ce=e=>Math.floor(Date.parse(e)/1e3)||0,Ee=e=>W((e??"").replace(/\r\n?/g,`
`).trim(),ai),at=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function ct({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<di?String(Number(t)+1):void 0}var mi=y.
object({...zo,author:y.string(),merge:y.string().optional(),settles:y.array(y.number())}),Ko={title:"pull requests",permission:"pull-requests",item:mi,keeps:()=>!0,async read({api:e,repo:t},n){let{data:r,
headers:o}=await e.pulls.list({...t,state:"closed",...at(n)});return r.some(s=>s.merged_at&&!s.merge_commit_sha)&&e.log.warn("GitHub names no commit for some merged pull requests, so their fixes are n\
ot found."),{items:r.map(s=>({id:s.number,updated:ce(s.updated_at),author:s.user?.login??"",merge:s.merged_at&&s.merge_commit_sha||void 0,settles:s.user?.type==="Bot"?[]:Ae(`${s.title}
${s.body??""}`,t)})),next:ct(o,n)}}},li=y.object({...it,pull:y.number(),path:y.string(),hunk:y.array(y.string()),lines:y.number(),author:y.string(),isBot:y.boolean(),isStranger:y.boolean(),isReply:y.boolean(),
time:y.number()}),Xo={title:"review comments",permission:"pull-requests",item:li,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),get:({api:e,repo:t},n)=>e.pulls.getReviewComment({...t,comment_id:n}),
async read({api:e,repo:t},n){let{data:r,headers:o}=await e.pulls.listReviewCommentsForRepo({...t,...at(n)});return{items:r.map(s=>{let a=s.original_line??0,c=s.subject_type!=="file"&&s.side!=="LEFT";return{
id:Number(s.id),updated:ce(s.updated_at),url:s.html_url,body:Ee(s.body),pull:Number(s.pull_request_url.split("/").at(-1))||0,path:s.path,hunk:s.diff_hunk.split(/\r?\n/).slice(-ci).map(m=>W(m,500)),lines:c&&
s.start_side!=="LEFT"?a-(s.original_start_line??a)+1:0,author:s.user?.login??"",isBot:s.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(s.author_association),isReply:!!s.
in_reply_to_id,time:ce(s.created_at)}}),next:ct(o,n)}}},ui=y.object({...it,title:y.string(),labels:y.array(y.string()),state:y.enum(["open","completed","dismissed","pull"])}),Yo={title:"issues",permission:"\
issues",item:ui,keeps:({state:e})=>e==="open"||e==="completed",get:({api:e,repo:t},n)=>e.issues.get({...t,issue_number:n}),async read({api:e,repo:t},n){let{data:r,headers:o}=await e.issues.listForRepo(
{...t,state:"all",...at(n)});return{items:r.map(s=>{let a=(s.state_reason??"completed")==="completed"?"completed":"dismissed";return{id:s.number,updated:ce(s.updated_at),url:s.html_url,title:s.title,body:Ee(
s.body),labels:[s.type,...s.labels].flatMap(c=>typeof c=="string"?c:c?.name??[]),state:s.pull_request?"pull":s.state==="open"?"open":a}}),next:ct(o,n)}}},fi=y.object({...it,title:y.string(),answer:y.string(),
fixes:y.object({pulls:y.array(y.number()),commits:y.array(y.string())})}),pi=`query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,gi=`query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`,hi=y.object({number:y.number(),updatedAt:y.string(),url:y.string(),title:y.string(),body:y.string(),answer:y.object({body:y.string()}).nullable()}),yi=y.object({repository:y.object({discussions:y.object(
{pageInfo:y.object({hasNextPage:y.boolean(),endCursor:y.string().nullable()}),nodes:y.array(hi.nullable())})})}),Zo={title:"discussions",permission:"discussions",item:fi,keeps:()=>!0,get:({api:e,repo:t},n)=>e.
graphql(gi,{...t,id:n}),async read({api:e,repo:t},n){let r=yi.parse(await e.graphql(pi,{...t,cursor:n??null})),{nodes:o,pageInfo:i}=r.repository.discussions;return{items:o.filter(a=>a!==null).map(({number:a,
updatedAt:c,url:m,title:l,body:f,answer:g})=>({id:a,updated:ce(c),url:m,title:l,body:Ee(f),answer:Ee(g?.body),fixes:qo(g?.body??"",t)})),next:i.hasNextPage&&i.endCursor||void 0}}};var bi=1e4,wi=y.object({cursor:y.string().optional(),reached:y.number().optional(),until:y.number()});function Jo(e,t,n){let r=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=y.object({url:y.literal(t.
url),newest:y.number(),gaps:y.array(wi),items:y.array(e.item)}).safeParse(n.read(r)),i=o?.newest??0,s=[{until:i},...o?.gaps??[]],a=new Map(o?.items.map(l=>[l.id,l])),c=()=>[...a.values()].sort((l,f)=>f.
updated-l.updated||f.id-l.id).slice(0,bi),m=()=>n.write(r,{url:t.url,newest:i,gaps:s.filter(({cursor:l})=>l),items:c()});return{title:e.title,items:c,isBehind:()=>s.length>0,async advance(){let[l]=s;if(l)
try{let f=await e.read(t,l.cursor),g=l.cursor?l.reached??0:Number.POSITIVE_INFINITY;l.reached=f.next?f.items.at(-1)?.updated??g:0;for(let{id:d,updated:p}of a.values())p>l.reached&&p<g&&a.delete(d);for(let d of f.
items)e.keeps(d)?a.set(d.id,d):a.delete(d.id),i=Math.max(i,d.updated);l.cursor=f.next,(!f.next||f.items.some(({updated:d})=>d<l.until))&&s.shift();return}catch(f){return xi(f,e.permission)}},async confirm(l){
let f=[...a.values()].find(g=>g.url===l);try{return f&&await e.get?.(t,f.id),!0}catch(g){let d=Qo.safeParse(g).data?.errors[0]?.type;return f&&(Be(g,404)||Be(g,410)||d==="NOT_FOUND")&&a.delete(f.id),m(),
!1}},save:m}}var Qo=y.object({errors:y.array(y.object({type:y.string().optional(),message:y.string()}))});function xi(e,t){if(e instanceof Vt)return e.message;let[n]=Qo.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${lt(e).split(`
`)[0]}).`;let r=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${r}`}async function er(e,t){let n=[],r=[...e];
for(let i=0;t(i);i++){let s=r.shift();if(!s)break;let a=await s.advance();a?n.push(`Went on without the unread ${s.title}. ${a}`):s.isBehind()&&r.push(s)}for(let i of e)i.save();if(r.length===0)return n;
let o=new Intl.ListFormat("en").format(r.map(({title:i})=>i).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var tr=20,vi=5;async function nr(e,t,n,r){let o=new Map,i=new Map,s=new Map,a=(d,p)=>{for(let h of d)s.set(h,[...s.get(h)??[],...p])};for(let{commit:d,parents:p,authorTime:h,commitTime:u,message:b}of await sn(
e,t))o.set(d,p),u>h&&i.set(d,u),a(Ae(b,n),[d]);let c=new Set([...r.values()].map(({merge:d})=>d)),m=({merge:d}={})=>{if(!d)return[];let p=u=>o.get(u)?.length===1&&Math.abs((i.get(u)??Number.NaN)-(i.get(
d)??Number.NaN))<=vi,h=[d];for(let u=o.get(d)?.[0];u&&!(c.has(u)||!p(d)||!p(u));u=o.get(u)?.[0])if(h.push(u)>tr)return[];return h};for(let d of r.values())a(d.settles,m(d));let l=new Set;for(let d=t;d;d=
o.get(d)?.[0])l.add(d);let f=d=>{let p=o.get(d);if(!p)return[];if(p.length<2)return[d];let h=[];for(let u=p[1];u&&!l.has(u);u=o.get(u)?.[0])if(h.push(u)>tr)return[];return h.filter(u=>o.get(u)?.length===
1)},g=d=>[...o.keys()].filter(p=>p.startsWith(d));return({id:d,fixes:p})=>{let h=[...s.get(d)??[],...p?.pulls.flatMap(u=>m(r.get(u)))??[],...p?.commits.flatMap(g)??[]];return[...new Set(h.flatMap(f))]}}var Si=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,Oi=/`|\w\.\w+\(/,or=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function rr({labels:e,title:t},n){if(e.length===0)return Si.test(t);let r=n.map(or),o=e.map(or);return o.some(i=>/ not? (a )?bug /.test(i))?!1:o.some(i=>r.some(s=>i.includes(s)))}function sr(e,t,n){
let r=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:r.filter(({commits:o})=>o.length>0).map(({kind:o,url:i,title:s,commits:a})=>({kind:o,url:i,title:s,commits:a})),leads:r.filter(({commits:o,title:i,
body:s})=>o.length===0&&Oi.test(i+s)).map(({kind:o,id:i,url:s,title:a,body:c})=>({key:`${o}:${i}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${a}

${c}`,mention:{title:a,url:s}}))}}var ir=Te(xr(),1),$i=12,ki=6,Ri=8,Ci=.5,Ii=80;function ar({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min($i,n.length))return;let r={context:n.slice(0,-t),lines:n.slice(-t)};return B(r.lines)?r:void 0}function cr(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var B=e=>e.join("").replace(/\s+/g,"");function dt(e,{context:t},n){let r=mr(e,t),o=r.map(i=>e.slice(i,i+n.length+Ii));return(r.length>0?o:[e]).some(i=>Mi(i,n))}function Mi(e,t){
let n=r=>`
${r.map(o=>B([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function dr(e,t){if(dt(e,t,t.lines))return;let[n,r]=mr(e,t.context);if(n===void 0||r!==void 0)return;let o=B(t.lines),[i]=Array.from({length:t.lines.length+3},(s,a)=>{let c=e.
slice(n,n+a+1),m=B(c);return{lines:c,after:m,likeness:1-(0,ir.distance)(o,m)/Math.max(o.length,m.length)}}).sort((s,a)=>a.likeness-s.likeness);if(!(!i||i.after===o))return i.likeness>=Ci||i.after.includes(
o)?i.lines:void 0}function mr(e,t){let n=t.map(s=>B([s])).filter(Boolean).slice(-ki).reverse(),r=e.map((s,a)=>({text:B([s]),index:a})).filter(({text:s})=>s),o=r.map((s,a)=>{let c=n.findIndex((m,l)=>r[a-
1-l]?.text!==m);return(c<0?n:n.slice(0,c)).join("").replace(/\W/g,"").length}),i=o.reduce((s,a)=>Math.max(s,a),Ri);return r.filter((s,a)=>o[a]===i).map(({index:s})=>s)}var Pi=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function ur(e,t,n){let r=t.filter(({path:a})=>Gt(a)==="source"&&!/[\n\r]/.test(a)),o=await Ei(
e,r,n),i=new Map,s=[];for(let a of r){let{path:c,url:m,author:l,time:f,body:g}=a,d=n.get(a.pull),p=ar(a),h=p&&Ai(a,p,d,await Ni(e,o.get(a)));if(h){let u=p.lines.join(`
`),b=p.context.join(`
`),S=JSON.stringify([a.pull,c,b,u]);i.set(S,{path:c,context:b,before:u,after:h.join(`
`),url:m,title:lr(g),author:l,time:f})}else if(!a.isBot&&!a.isReply&&l!==d?.author&&Pi.test(g)){let u=`A review comment on ${c}:
${a.hunk.slice(-8).join(`
`)}

${g}`;s.push({key:`review:${a.id}`,source:"review",text:u,mention:{title:lr(g),url:m}})}}return{corrections:[...i.values()],leads:s}}function Ai({body:e,isBot:t,isStranger:n,author:r},o,i,s){let a=cr(
e),c=a&&![B(o.lines),""].includes(B(a))?a:void 0;return s?c&&dt(s,o,c)?c:r===i?.author?void 0:dr(s,o):t||n?void 0:c}async function Ei(e,t,n){let r=t.filter(({pull:i})=>n.get(i)?.merge),o=await wt(e,r.
map(({pull:i,path:s})=>({commit:n.get(i)?.merge??"",path:s})));return new Map(r.map((i,s)=>[i,o[s]]))}async function Ni(e,t){let n=t===void 0?void 0:await bt(e,t),r=n&&Et(n);return r&&"source"in r?r.source.
split(/\r?\n/):void 0}function lr(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return W(t,120)||"A suggested change"}var Ti=.25;async function fr(e,t,n){let{repository:r,tree:o,cache:i,log:s}=t,a=t.config.remarks;if(!a.reviews&&!a.issues&&!a.discussions)return Me;let c=[],m=(O,w)=>{if(!w)return()=>[];let x=Jo(O,e,i);
return c.push(x),x.items},l={pulls:m(Ko,!0),comments:m(Xo,a.reviews),issues:m(Yo,a.issues),discussions:m(Zo,a.discussions)},f=Date.now()+(n-Date.now())*Ti;s.progress("Reading reviews, issues and discu\
ssions");let g=await er(c,O=>O<a.maxRequests&&Date.now()<f),d=new Map(l.pulls().map(O=>[O.id,O])),p=await ur(r,l.comments(),d),h=l.issues().filter(O=>rr(O,a.bugLabels)),u=await nr(r,o.commit,e.repo,d),
{incidents:b,leads:S}=sr(h,l.discussions(),u),$=async O=>(await Promise.all(c.map(w=>w.confirm(O)))).every(Boolean);return{corrections:p.corrections,incidents:b,leads:[...p.leads,...S],notes:g,confirm:$}}var Li=[ho,Ho,Eo,lo];async function pr(e,t,n){let{github:r,model:o,ask:i,explain:s}=t,a=t.fromCommit?await me(e.repository,t.fromCommit):void 0;if(a&&e.history.unread===0&&!e.history.commits.some(({id:d})=>d===
a))throw new U(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let c=t.focus?_i.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=d=>!c||d===c||d.startsWith(`${c}/`);if(c&&!e.sourcePaths.some(m))throw new U(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let l=r?await fr(r,e,n):Me,f={candidates:[],
prospects:[],rejected:[],themes:[],leads:[...l.leads],notes:[...l.notes]},g=Li.filter(({name:d})=>a?d==="history":t.sources?.includes(d)??!0);for(let d of[uo,...g]){let{candidates:p,prospects:h=[],rejected:u=[],
leads:b=[],themes:S=[],notes:$=[]}=await d.suggest({snapshot:e,github:r,remarks:l,leads:f.leads,themes:f.themes,prospects:f.prospects,focus:c,fromCommit:a,explain:s,model:o,ask:i,candidates:t.candidates,
deadline:n});f.candidates.push(...p),f.prospects=f.prospects.concat(h),f.rejected=f.rejected.concat(u),f.themes.push(...S),f.leads.push(...b),f.notes.push(...$)}return{...f,remarks:l}}function gr({history:{commits:e,unread:t},sourcePaths:n},r,o,i){let s=t>0?`${e.length} of ${e.length+t} commits`:N(e.length,"commit"),a=r.filter(m=>m.recommended).length,c=a===0?" None is recommended,\
 so the bot would open no pull request.":` ${a} ${a===1?"is":"are"} recommended.`;return r.length>0?`${N(r.length,"proposal")} from ${s}.${a<r.length?c:""}`:i?`The time ran out after ${s}, before a pr\
oposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${ge.map(({language:m})=>m.title).join(", ")}.`:`Nothing to propose: no mistake recurs in ${s} that today's code av\
oids and a new rule could catch (${N(o.length,"candidate")} rejected).`}function hr({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:i=0})=>o+i,0);return n>0?[`This clone\
 lacks the content of ${N(n,"file change")} in ${N(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}function yr({history:{commits:e}}){
let t=e.flatMap(({changes:r})=>r.filter(({isUnparsed:o})=>o)),n=t.at(-1);return n?[`Skipped ${N(t.length,"past change")} whose lines did not parse, the latest in ${n.path}.`]:[]}var br=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function Gm(e,t){let{max:n=10,known:r=[],takenAdrPaths:o=[]}=t;return Di(e,t).mine({max:n,known:[...r],takenAdrPaths:[
...o]})}function Di(e,t){t.model&&fn(t.model);let n=br(t),r,o,i,s=()=>(r??=rn(e,{...t,deadline:n}),r);return{async mine({max:a,known:c,takenAdrPaths:m}){let l=await s(),f=[...await ln(l),...c];o??=pr(
l,t,n);let g=await o,d=O=>mo(g.candidates,g.prospects,l,{max:O,id:t.pick??t.explain,known:f,deadline:n+Fi});if(t.model&&l.config.agent.secondOpinion){let{openConsult:O}=await import("./lazy-mine-opinion-consult.js");
i??=O(t.model,l,n,t.pick)}let p=await(i?.(d,a)??d(a));await an(p.chosen.flatMap(({proof:O})=>O.fixes),l);let h=[];for(let{candidate:O,proof:w,rank:x,recommended:v,opinion:k}of p.chosen){let C=[...f,...h].
some(({id:M})=>M===O.rule.id)?Mn(O,ji(O.rule.id,[...f,...h,...p.chosen.map(M=>M.candidate.rule)])):O;if(t.pick!==void 0&&t.pick!==C.rule.id)continue;let P=[...m,...h.map(({files:M})=>M.adr.path)];h.push(
{...await Xe(C,w,l,{takenAdrPaths:P}),recommended:v,opinion:k,facts:x.explain()})}let[u]=h,b=[...hr(l),...yr(l),...g.notes,...p.notes??[]];u&&t.model&&(h[0]=await(await import("./lazy-mine-reword.js")).
rewordAdr(t.model,u,l),b.push(`With the wording of the ADR, the model spent ${_t(En(l))}.`)),l.memo.save(),t.log.progress("");let S=l.history.unread>0||p.isCutShort,$=Wi([...p.rejected,...t.explain?p.
waiting:[],...g.rejected],h);return{partial:S,proposals:h,...t.pick!==void 0&&{others:p.chosen.map(({candidate:O})=>O.rule.id)},rejected:$,themes:g.themes.slice(0,Bi).map(O=>{let w=({candidate:x})=>x.
apis?.some(({role:v,name:k})=>v==="advised"&&A(k)===A(O.remedy))??!1;return{...O,rule:h.find(w)?.id??null}}),summary:gr(l,h,$,S),notes:b}},hasReadAll:async()=>(await s()).history.unread===0,async reprove({
rule:a,tests:c,adrPath:m}){let l=await s(),f=pe(a,"the rule"),{candidate:g,proof:d}=await ie(An(f,Pt(c,"the fixtures")),l);return l.memo.save(),d.accepted?Xe(g,d,l,{adrPath:m}):{id:f.id,reason:d.reasons.
join(" ")}}}}var Fi=5e3,Bi=10;function ji(e,t){for(let n=2;;n++)if(!t.some(r=>r.id===`${e}-${n}`))return`${e}-${n}`}function Wi(e,t){let n=new Set(t.map(({id:r})=>r));return e.filter(({id:r})=>!n.has(
r)&&n.add(r))}async function Hm(e,t,n){if(!n.cache.enabled)throw new U("A shard is read into the cache, so it cannot go with --no-cache.");let r=await me(e,"HEAD"),{commits:o,unread:i}=await on(e,r,{...n,
shard:t,deadline:br(n)});return{read:o.length,unread:i}}export{Xe as a,pr as b,Gm as c,Di as d,Hm as e};
