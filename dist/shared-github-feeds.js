import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Cn,b as Jn,c as Qn,d as eo,e as to,f as no,h as Ve,i as oo}from"./shared-evidence-receivers.js";import{b as tn,d as nn}from"./shared-engine-tuning.js";import{b as Fn,c as Bn,d as jn,e as Wn,f as J,
g as Hn,h as Gn}from"./shared-learn-themes.js";import{a as Un,c as Vn}from"./shared-learn-edit-index.js";import{d as En}from"./shared-evidence-harm.js";import{a as qn,d as zn,e as Kn,f as Xn,g as Yn,h as Zn,
j as ve,k as Se}from"./shared-learn-candidate.js";import{a as In,b as Mn}from"./shared-rule-written.js";import{a as An}from"./shared-evidence-security.js";import{a as Dn}from"./shared-mine-pitch.js";import{
b as cn,c as dn,d as mn,i as On,j as $n,k as Rn,l as ie}from"./shared-evidence-known.js";import{b as je,f as q,g as kn,h as Ge,k as re}from"./shared-evidence-today.js";import{b as on,c as sn}from"./shared-evidence-accounts.js";
import{A as xn,B as vn,J as Sn,a as un,n as we,o as yn,p as xe,q as We,r as bn,s as se,t as wn,y as He}from"./shared-evidence-outcome.js";import{a as Qt,b as en,f as rn,g as an,k as fn,m as be,n as pn,o as gn,
p as hn}from"./shared-evidence-focus.js";import{a as Pn}from"./shared-sources-agent-run-budget.js";import{a as Nn,b as Tn,c as Ue,d as _n,e as Ln}from"./shared-mine-quote.js";import{b as Be,e as D,f as Yt,h as Zt,
i as Jt}from"./shared-history-change.js";import{B as zt,C as oe,S as Kt,Z as Xt,j as ne,k as E,l as Fe,m as A,n as ye,o as G,q as Z,s as Ut,u as Vt,v as qt}from"./shared-facts-anchor.js";import{b as ln}from"./shared-model-choice.js";
import{a as Ht}from"./shared-baseline-write.js";import{a as Gt,b as De}from"./shared-github-failure.js";import{a as gt}from"./shared-adr-location.js";import{b as pt}from"./shared-adr-name.js";import{
a as Ft}from"./shared-adr-load.js";import{n as Dt}from"./shared-adr-content.js";import{a as X,g as Lt}from"./shared-adr-markup-asciidoc.js";import{c as _t}from"./shared-adr-write.js";import{b as Bt,
c as jt,e as Wt}from"./shared-lang-roles.js";import{d as Nt}from"./shared-model-budget.js";import{a as Tt}from"./shared-picomatch-index.js";import{c as he,d as W,e as Y,h as Le,j as H}from"./shared-github-text.js";
import{b as ut,c as ft}from"./shared-adr-folders.js";import{b as lt}from"./shared-adr-markup-names.js";import{h as ge,j as B}from"./shared-lang-c-nodes.js";import{a as fe,d as pe,h as Ct,k as It}from"./shared-rule-read.js";
import{e as Rt}from"./shared-rule-rule.js";import{a as te}from"./shared-rule-documents.js";import{a as ht,b as yt}from"./shared-git-blobs.js";import{a as Pt}from"./shared-scan-source.js";import{
c as At}from"./shared-facts-imports.js";import{a as Ne}from"./shared-lang-clauses.js";import{d as vt,j as St,l as Ot,m as $t}from"./shared-rule-paths.js";import{a as vs,c as kt,e as Te,j as _e}from"./shared-files-yaml.js";
import{G as y}from"./shared-zod-index.js";import{f as mt}from"./shared-files-tree.js";import{a as N,b as Et}from"./shared-words.js";import{g as Mt}from"./shared-engine-engine.js";import{
r as le,u as bt,v as ue,x as wt,y as xt}from"./shared-lang-c-language.js";import{a as T}from"./shared-group.js";import{b as de}from"./shared-once.js";import{d as me}from"./shared-git-repository.js";
import{a as V,b as dt}from"./shared-failure.js";import{e as Ee}from"./shared-runtime.js";var so=3,ro=({replay:e})=>e.replayed<e.relevant,qe=e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`);function io(e,t,n,s){let{hits:o,backtest:a,fixes:r}=t,[i]=e.rule.documents,{severity:c,fix:m,message:l}=i,f=c==="error";return{context:Ss(e,t,n,s),decision:`${W(e.title)}. The rule ${Y(e.rule.id)} \
enforces this with the severity ${c}, and ${m===void 0?"has no automatic fix":`${Y(Rt(i))} rewrites what it finds`}. It says:

> ${W(l.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(g,d)=>`<${d.toLowerCase()}>`))}`,alternatives:qe([`Leave it to review. ${a.cameBack>0?`The mistake got past review in ${ro(t)?"at least ":""}${N(a.cameBack,
"commit")} after its first fix.`:r.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,f?"Only warn. Nobody is blocked, but a new mista\
ke can be merged.":`Fail the check at once. ${a.cameBack>0||ro(t)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin\
 with."}`,o.length>0&&`Fix ${o.length===1?"today's hit":`today's ${o.length} hits`} first. The baseline lets the rule start without that.`]),consequences:qe([f?"A change that makes the mistake anew fa\
ils the check.":"A change that makes the mistake anew gets a warning, and passes the check.",o.length>0?`The baseline holds ${N(o.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and\
 the rule keeps it so.",m!==void 0&&e.nature==="bug"&&"The fix is meant to change what the code does, so read what it writes before you merge it.",`An exception needs a comment with its reason: ${Y(`n\
olint:${e.rule.id}`)}.`,...[...t.remarks.filter(g=>!g.startsWith(Rn)),...e.blindSpots].map(W)])}}function Ss({problem:e,nature:t,traits:n,mentions:s=[]},{fixes:o},{says:a},r){return[`${W(e)} This is a\
 ${t}.`,...r||!n?.isPitfall?Os(r):[],[a.fixed,a.cameBack,a.stands,a.side,a.forecast].filter(Boolean).join(" "),qe([...o.slice(0,so).map(({commit:i,date:c,subject:m})=>`${i.slice(0,10)} (${c}): ${he(H(
m,100))}`),...s.slice(0,so).map($s)])].filter(Boolean).join(`

`)}function Os(e){return e?Tn(e)?[`What goes wrong, in the words of ${"url"in e.from?Le(he(Ue(e)),e.from.url):Y(Ue(e))}:`,`> ${W(e.text)}`]:[]:[Nn]}function $s(e){let t=he(H(e.title,160));return"url"in
e?Le(t,e.url):`${Y(`${e.path}:${e.line}`)}: ${t}`}async function ze(e,t,n,s={}){let{id:o,documents:[a]}=e.rule,r=Xt(n.time),i=s.adrPath??await gt(n.current,n.config.adr,pt(o),{taken:s.takenAdrPaths,date:r}),c=await En(e,t.fixes,n),m=e.traits?.isPitfall?
` ${e.problem}`:"",l=Dn(t,n.sources),f=te({...e,title:_n(e.title,c)},S=>({...S,message:e.isWritten?S.message:Ln(S.message+m,c),metadata:{adr:i,...S===a&&!e.isWritten&&In(e,t),...S.metadata,...s.adrPath&&
{adr:i}}})),g=new Set([...t.fixes,...t.hits].map(({path:S})=>bt(S))),d=({id:S})=>f.fixtures.some(O=>O.id===S&&O.valid.length>0&&O.invalid.length>0),p=e.rule.documents.find(S=>g.has(S.dialect)&&d(S))??
a,{valid:h=[],invalid:u=[]}=f.fixtures.find(S=>S.id===p.id)??{},b=_t({title:W(f.title),date:r,...io({...f,title:e.title},t,l,c),ruleId:o,severity:a.severity,flagged:u.slice(0,1),allowed:h.slice(0,1),fence:p.
dialect.name});return{id:o,language:xt(a.dialect).id,candidate:f,proof:t,decision:e.title,why:c,pitch:l,isSensitive:t.hits.length>0&&await An(e,t.fixes,n),recommended:!0,files:{rule:{path:St(o),content:rn(
f.rule)},tests:{path:Ot(o),content:an(f.fixtures)},baseline:{path:$t(o),content:Ht(o,t.hits)},adr:{path:i,content:b}}}}var ao=(e,t)=>J(t.promise)-J(e.promise);var co={each:5,more:30};async function lo(e,t,n,{max:s,known:o,deadline:a,id:r,isBrief:i}){let c={chosen:[],rejected:[],waiting:[],isCutShort:!1},{chosen:m,rejected:l,waiting:f}=c,g=()=>(c.isCutShort||=
Date.now()>a&&n.memo.hasGrown(),c.isCutShort),d=(v,{candidate:k,rank:C},I)=>{v.push({id:k.rule.id,reason:I,facts:C.explain()})},p=[],h=new Map,u=(v=[])=>{let k=v.flatMap(C=>h.get(C)??[]);return k.length*
2>v.length?Xe(k[0]):void 0},b=async({write:v,promise:k,places:C})=>{let I=await v("likely");if("reason"in I)return void l.push(I);n.log.progress(`Proving ${I.rule.id}`);let M=await ie(I,n,o,"likely"),
P=Gn(await Wn(M,n),k),_={...M,rank:P,recommended:P.isLikely||I.isAskedFor===!0,write:v,places:C};if(M.proof.accepted?p.push(_):d(l,_,M.proof.reasons.join(" ")),M.evidence.stock?.isOn||M.isKnown)for(let R of C?.()??
[])h.set(R,I.rule.id)},S=async v=>{let k=v.candidate.rule.id===r?void 0:u(v.places?.())??await ks(v,m,n);if(k)return d(l,v,k);let C=i?void 0:await v.write("whole"),I=C&&"rule"in C?await ie(C,n,o):v;if(!I.
proof.accepted)return d(l,v,I.proof.reasons.join(" "));m.push({...v,...I});for(let M of v.places?.()??[])h.set(M,v.candidate.rule.id)},O=async v=>{p.sort((k,C)=>Ke(C)-Ke(k));for(let k=p[0];k&&m.length<
s&&Ke(k)>=v&&!g();k=p[0])p.shift(),await S(k)};for(let v of e)g()||await b({write:async()=>v});let $=t.toSorted(ao),w=new Set;for(let v of $){await O(J(v.promise));let C=m.length<s&&w.size<co.more+co.
each*m.length&&!g()?u(v.places()):"It ranks too low to have been proved.";C?f.push({id:v.id,reason:C}):(w.add(v),await b(v))}await O(0);let x=({candidate:v})=>v.rule.id===r;for(let v of $)v.id===r&&!w.
has(v)&&![...m,...p].some(x)&&await b(v);for(let v of p)x(v)&&!m.some(x)?await S(v):d(f,v,`It holds, but ranks below the first ${s}.`);return c}var Ke=({candidate:e,rank:t})=>J(t)+(e.isAskedFor?4:Number(
e.source==="agent"&&t.isLikely)),Xe=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;async function ks(e,t,{memo:n}){let{candidate:s}=e,o=({evidence:r})=>r.mended.map(({commit:i,
path:c,line:m})=>`${i.id} ${c} ${m}`),a=o(e);for(let r of t){let{rule:i,fixtures:c}=r.candidate;if(mo(r.candidate,s)||mo(s,r.candidate))return`It contradicts \`${i.id}\`, which ranks higher: one advise\
s what the other bans.`;let m=new Set(o(r));if(a.filter(f=>m.has(f)).length*2>a.length)return Xe(i.id);if(!Rs(r.candidate,s))continue;let l=["same",...[r.candidate,s].map(f=>[f.rule.documents[0].rule,
f.rule.documents[0].utils,f.fixtures])];if(await n.recall(l,()=>mn(s,[cn(i,c,"pending")])!==void 0))return Xe(i.id)}}function Rs(e,{fixtures:t}){let{hasMatch:n}=fn(e);return t.some(({invalid:s})=>s.some(
o=>n(o)))}function mo({apis:e=[]},{apis:t=[],traits:n}){let s=o=>t.some(({role:a,name:r,module:i})=>a==="banned"&&r===o.name&&i===o.module);return n?.form==="ban"&&n.chance===0&&e.some(o=>o.role==="ad\
vised"&&s(o))}import{posix as Li}from"node:path";var uo={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./lazy-sources-agent-run.js");return t(e.model,e)}},fo={name:"agent",async suggest({candidates:e,snapshot:t}){
if(e===void 0)return{candidates:[]};let{readFolder:n}=await import("./lazy-sources-agent-folder.js");return n(e,t)}};import{existsSync as Cs,readdirSync as Is,readFileSync as Ms}from"node:fs";var Ps=Te({repo:y.string().regex(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"),commit:y.string().regex(/^[0-9a-f]{40}$/,"must be a full commit id"),path:y.string()}),As=y.looseObject({title:y.string(),blindSpots:y.
array(y.string()),fixedIn:Ps,mootWith:y.string().optional(),minor:y.boolean().optional(),conforming:Te({rule:fe().query,utils:y.record(y.string(),fe().query).optional()}).optional()}),Es=y.intersection(
fe().fixtures,y.object({dialects:y.array(y.string()).optional()}));function go(e,t){let n=je(`rules/${e.id}`);return(Cs(n)?Is(n).filter(o=>o.endsWith(".yml")):[]).sort().map(o=>{let a=o.replace(/\.yml$/,
""),[r,i]=[po(`rules/${e.id}/${o}`),po(`tests/${e.id}/${a}-test.yml`)],c=()=>Ns(e,a,r,i),m=t?.now(["entry",a,r.text,i.text],c)??c();return{...m,rule:Ct(m.rule)}})}function ho({mootWith:e},t){if(!e)return!1;
let n=new RegExp(e);return[...t].some(([s,o])=>n.test(o)&&!Wt(s))}function po(e){let t=je(e);return{path:t,text:Ms(t,"utf8")}}function Ns({dialects:e},t,n,s){let[o]=pe(n.text,n.path).documents,{title:a,
blindSpots:r,fixedIn:i,minor:c,mootWith:m,conforming:l,...f}=_e(As,o.metadata,n.path),g=kt(s.text,s.path).map(u=>_e(Es,u,s.path)),d=u=>({...o,id:t+u.idSuffix,dialect:u,metadata:Object.keys(f).length>0?
f:void 0}),[p,...h]=e;return{source:"catalogue",nature:o.severity==="error"?"bug":"convention",rule:{id:t,documents:[d(p),...h.map(d)]},fixtures:e.map(({name:u,idSuffix:b})=>{let S=g.filter(w=>w.dialects?.
includes(u)??!0),O=S.flatMap(w=>w.fixes??[]),$=S.find(w=>w.resolved)?.resolved;return{id:t+b,valid:S.flatMap(({valid:w=[]})=>w),invalid:S.flatMap(({invalid:w=[]})=>w),...O.length>0&&{fixes:O},...$&&{resolved:$}}}),
title:a,problem:o.note??"",blindSpots:r,publicFix:i,...m&&{mootWith:m},...c&&{isMinor:!0},...l&&{conforming:Object.fromEntries(e.map(({name:u})=>[u,Ts(l,o.utils)]))},apis:[]}}function Ts({rule:e,utils:t},n){
let s={...n,...t},o={},a=r=>{for(let[,i=""]of JSON.stringify(r).matchAll(/"matches":"([\w-]+)"/g)){let c=s[i];!c||i in o||(o[i]=c,a(c))}};return a(e),Object.keys(o).length>0?{rule:e,utils:o}:{rule:e}}var yo={name:"catalogue",async suggest({snapshot:e,deadline:t}){let n=new Set(e.sourcePaths.map(ue)),o=le.filter(({dialects:a})=>a.some(r=>n.has(r))).flatMap(a=>go(a,e.memo)).filter(a=>!ho(a,e.sources));
return On(o,e,t),{candidates:o}}};import{createHash as xr}from"node:crypto";var bo=Ee(Tt(),1);var _s=2e3,Ye=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,wo=new RegExp(`^(${Ye})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),Ls=new RegExp(`^(${Ye})(?:\\([^()]*\\))?$`),Ds=/^(?:#!?\[|@).*$/,
Fs=new RegExp(`${Ye}(?=\\()`,"g");function xo(e,t){let{bad:n,good:s,info:o,scope:a}=e;if(n===s||Math.max(n.length,s.length)>_s)return;let r=(0,bo.default)(a??"**",{dot:!0});for(let i of t){let c=wt(o??
"");if(o&&!(c&&i.syntax.language.dialects.includes(c)))continue;let m=i.paths.filter(f=>r(f)),l=m.length>0&&(Ws(e,i)??Bs(e,i)??Hs(e,i));if(l)return m.length<i.paths.length?te(l,f=>({...f,files:a})):l}}
function Bs({bad:e,good:t},{syntax:n,lookUp:s}){let[o,a]=[wo.exec(e)?.[1],Ls.exec(t)?.[1]];if(o===void 0||o===a||t!==""&&a===void 0)return;let[r,i]=[s(o),a===void 0?void 0:s(a)];if(!r||a&&!i||!(r.isInCode||
i?.isInCode||!a))return;let c=r.isValue||i?.isValue===!0&&!r.isInCode&&/^[A-Z]/.test(o),m=(p,{name:h,isValue:u})=>{let b=E({name:h})?`input${h}`:p;return c?b:`${b}${u?`${n.names.separator}member`:""}(\
input)`},l=(p,h)=>n.sample({imports:h?[n.names.print(h)]:[],body:n.bind("value",p)}),f=a&&i?l(m(a,i),i.import):l("input",void 0),g=r.short??{form:o,import:r.import},d=Se(n,[{before:l(m(g.form,r),g.import),
after:f}]);return d&&a&&i?.isValue&&!c?js(d,a,n):d}function js(e,t,n){let s=`${t}${n.names.separator}member()`,o=Ut(n,[{type:"call",name:`${t}${n.names.separator}${Z}`}]),{fixtures:a,...r}=te(e,({fix:i,
...c})=>({...c,message:c.message.replace(s,t)}));return{...r,fixtures:a.map(({fixes:i,...c})=>c),title:e.title.replace(s,t),apis:e.apis?.filter(({role:i})=>i!=="advised"),conforming:Object.fromEntries(
n.language.dialects.map(({name:i})=>[i,{rule:o}]))}}function Ws({bad:e,good:t},{syntax:n,module:s}){let[o,a]=[e,t].map(i=>/^[\w@./:-]+$/.test(i)?s(i):void 0);if(!o||!a)return;let r=i=>n.sample({imports:[
n.names.print(i)],body:n.emptyBody});return Se(n,[{before:r(o),after:r({...a,local:o.local})}])}function Hs({bad:e,good:t},n){let{syntax:s,lookUp:o}=n;if([e,t].some(u=>u===""||wo.test(u)||Ds.test(u)))
return;let[a=[],r=[]]=[e,t].map(u=>(u.match(Fs)??[]).filter(b=>!s.keywords.has(b))),i=u=>{let b=o(u);return u.includes(".")?b??o(u.replace(/.*(?=\.)/,"")):E({name:b?.name??""})?void 0:b},c=[...a,...r].
filter(u=>a.includes(u)!==r.includes(u)),m=(c.length>0?c:a).map(i);if(!(c.length===0||m.every(Boolean))||!m.some(u=>u?.isInCode))return;let f=[...a,...r].flatMap(u=>o(u)?.import??[]),g=[e,t].some(u=>un(
s.language,u).length>0),[d="",p=""]=[e,t].map(u=>u.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g,"rest")),h=ve(s,{before:d,after:p},g?[]:f);return h&&Se(s,[h])}var Gs=20,Us="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function vo(e,t){return[...T([...e],([n])=>B(n)?.language.id??"").values()].sort((n,s)=>s.length-n.length).flatMap(n=>{let s=B(n[0]?.[0]??"");return s?Vs(
s,n,t):[]})}function Vs(e,t,n){let{names:s}=e,o=d=>t.filter(([,p])=>p.includes(d)),a=([d])=>n.get(d)?.imports??[],r=d=>o(d).flatMap(a),i=(d,p="")=>{let h=`${E({name:d})?"":"(?<![\\w$.:])"}${Ne(d)}(?![\
\\w$])${p}`,u=new RegExp(h),b=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${h})`,"g"),S=[];for(let O of o(d))if(u.test(O[1])&&[...O[1].matchAll(b)].some(({groups:$})=>$?.use)&&S.push(O),
S.length===Gs)break;return S},c=d=>i(d,`(?<!new ${Ne(d)})${Us}`).length,m=(d,p=d.path.at(-1)??"")=>o(p).some(([h,u])=>(d.module===void 0||s.holds(d,h))&&[...u.matchAll(e.declaration)].some(b=>b.slice(
1).includes(p))),l=d=>{let[p="",...h]=d,u=s.unimported(d),b=h.length>0&&r(p).some(S=>S.module===p);return u.module===void 0&&b?{module:p,path:h}:u},f=(d,p)=>{let h=S=>`${ae(p)} `.startsWith(`${ae(S)} `),
u=Ze(p.path.flatMap(r).filter(h));if(!u)return;let b=[u.local,...p.path.slice(u.path.length)].join(s.separator);return{form:d.replace(Fe(d).join(s.separator),()=>b),import:u}},g=d=>{if(E({name:d}))return c(
d)>0?{name:d,isInCode:!0,isValue:!1}:void 0;let p=Fe(d),[h="",...u]=p,b=i(d.replace(/^new /,"")),S=c(d);if(u.length===0&&!s.isBuiltIn(h)&&c(`.${d}`)>S)return g(`.${d}`);let O=Ze((b.length>0?b:o(h)).flatMap(
a).filter(({local:P})=>P===h)),$=O?{module:O.module,path:[...O.path,...u]}:l(p),{module:w,path:x}=$,v=()=>O===void 0&&w!==void 0&&[-1,-2].some(P=>c(p.slice(P).join(s.separator))>0),k=b.length>0&&S===0&&
!v();if(w===void 0||x.length===0){let P=S>0||b.length>0&&(u.length>0||O!==void 0||s.isBuiltIn(h))||u.length===0&&m($);return P||s.isBuiltIn(h)?{name:d,import:O,isInCode:P,isValue:k}:void 0}let C=b.length>
0||i(p.slice(-2).join(s.separator)).length>0||r(x.at(-1)??"").some(P=>ae(P)===ae($))||m($),I=`${/^new /.exec(d)?.[0]??""}${x.join(s.separator)}${/!$/.exec(d)?.[0]??""}`,M=O?void 0:f(d,$);return C||s.isStandard(
w)?{name:I,module:w,import:O,short:M,isInCode:C,isValue:k}:void 0};return{syntax:e,paths:t.map(([d])=>d),lookUp:de(g),module:d=>Ze(r(d).filter(({module:p,local:h,path:u})=>p===d||h===d&&u.length===0))}}
var ae=({module:e,path:t})=>[e,...t].join(" ");function Ze(e){return[...T(e,ae).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var Oo=Ee(Tt(),1);import{posix as Xs}from"node:path";var qs=500,zs=6,So=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function Je(e,t){let s=t.replace(/<!--[\s\S]*?(?:-->|$)/g,i=>i.replace(/[^\n]/g,"")).split(`
`).map(So),o=0,a=i=>{for(let c=o;c<Math.min(s.length,o+qs);c++)if(Ks(s[c]??[],i))return c;return-1},r=i=>{let c=So(i).slice(0,zs),m=c.length>0?a(c):-1;return m>=0&&(o=m+1),Math.max(o,1)};return e.map(
i=>({block:i,lines:X(i).split(`
`).map(r)}))}function Ks(e,t){return e.reduce((n,s)=>s===t[n]?n+1:n,0)===t.length}var Qe=500,Ys=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Zs=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,Js=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
Qs=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,er=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function $o({tree:e,config:t,sourcePaths:n,log:s,memo:o}){let a=await ut(
e,t.adr),r=le.flatMap(Bt).flatMap(([,g])=>g),i=(0,Oo.default)([...new Set(r),...t.mine.ignore],{dot:!0}),c=g=>Js.test(g)||Qs.test(g)||lt(g)&&Ys.test(g)&&!Zs.test(g),m=(await e.paths()).filter(g=>(c(g)||
a.holds(g))&&!i(g)).sort((g,d)=>g.split("/").length-d.split("/").length);m.length>Qe&&s.warn(`Only the first ${Qe} of ${m.length} convention documents were read. Leave some out with mine.ignore.`);let l=async(g,d)=>{
if(ft(g)||d.includes(vt))return[];let p=await Ft(e,g,t.adr);if(p instanceof V||p.isTemplate||p.status!=="accepted")return[];let h=p.passages.map(({block:u})=>u);return Je(h,d).filter((u,b)=>p.passages[b]?.
sections.includes("decision"))},f=[];for(let g of m.slice(0,Qe)){let d=(await mt(e,g))?.replace(/\r\n?/g,`
`)??"";if(!Dt(d)){s.warn(`${g} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=a.holds(g)?await l(g,d):o.now(["guide",g,d],()=>Je(Lt(d,g),d));f.push({path:g,blocks:p,
scope:tr(g,d,n)})}return f}function tr(e,t,n){let s=Xs.dirname(e).replace(er,""),o=n.some(i=>i.startsWith(`${s}/`)),a=o?`${s.replace(/[*?{}[\]]/g,"[$&]")}/`:"",r=nr(t).map(i=>a+(i.includes("/")?i:`**/${i}`));
return r.length>0?r:o?[`${a}**`]:void 0}function nr(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.
exec(t)?.[1]??"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var ko="\u27E6\\d+\u27E7",or="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",sr="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",Ro=`${or}${ko}${sr}(?: from ${ko})?`,Io=`${Ro}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${Ro})*`,F=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${Io})`,U=`(?:using |calling )?(?<good>${Io})`,Oe="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|af\
ter|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",Q="(?:use|prefer|call|import|favou?r)",$e="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may) ?\
n[o'\u2019]t|stop|^no)(?: ever)?",ke="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",Co="\
(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;\u2014\u2013]| -)|,? (?:because|since|as it|it) )",rr=[[`${$e}.*\u27E6.*${Q}.*\u27E6`,`${$e} ${F}${Oe}${Q} ${U}`],[`${Q}.*\u27E6.*(?:instead of\
|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${Q} ${U}${Oe}(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${F}`],["(?:pref\
er|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${U} (?:over|to) ${F}`],["use .*\u27E7.* over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${U} over ${F}`],["(?:instead of|rath\
er than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${F}${Oe}${Q} ${U}`],["replace .*\u27E6.*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\breplace ${F} (?:with|by) ${U}`],[ke,`${F} ${ke}${Oe}(?:in fav\
ou?r of|${Q}) ${U}`],["preferred|be used",`${U} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${F}`],[`${$e} .*\u27E6`,`${$e} (?=using|call\
ing|importing|use|call|import|\u27E6)${F}${Co}`],[ke,`^\\W*${F} ${ke}${Co}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),ir=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function Mo(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(c,m)=>`\u27E6${t.push(m.trim())-1}\u27E7`);if(t.length===0)return[];let s=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=rr.map(({cue:c,whole:m})=>c.test(s)?m.exec(s):null).find(Boolean);if(!o||ir.test(s.slice(0,o.index+o[0].length))||ar(n))return[];let a=(c="")=>[...c.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,m])=>t[Number(
m)]??""),{bad:r,good:i}=o.groups??{};return et(a(r),i===void 0?[""]:a(i))}var ar=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function et(e,t){return e.flatMap((n,s)=>{let o=t[t.
length===e.length?s:0];return o===void 0?[]:{bad:n,good:o}})}var Po=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var cr=80,dr=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
mr=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,lr=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function Re(e){if(!(e.length>cr))return dr.test(e)?"bad":mr.test(e)?"good":void 0}function ur(e=""){let[t,n]=[0,1].map(s=>e.split("`").filter((o,a)=>a%2===s));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function Ao(e){let t=fr(e),n=[];for(let s=0;s<t.length-1;s++){let[o,a]=t.slice(s,s+2);if(!o||!a||o.verdict===a.verdict||o.section!==a.section)continue;let[r,i]=o.verdict==="bad"?
[o,a]:[a,o];n.push({bad:r.code,good:i.code,info:r.info||i.info,line:r.line,heading:r.heading}),s++}return n}function fr(e){let t=[],n=[],s,o=0,a=(r,i,c=1,m="")=>{i.trim()&&t.push({verdict:r,code:gr(i),
info:m,line:c,heading:s,section:o})};for(let{block:r,lines:i}of e)if(r.kind==="code"){let c=r.info.split(/[\s,{]/)[0]??"";for(let m of pr(r.text,n.shift()))a(m.verdict,m.code,i[m.row],c)}else if(r.kind===
"row"){let c=(r.header??r.cells).map(Re),m=l=>ur(r.cells[c.indexOf(l)]);n=c.filter(l=>l!==void 0),o++;for(let{bad:l,good:f}of et(m("bad"),m("good")))a("bad",l,i[0]),a("good",f,i[0])}else{let c=X(r).split(
`
`);for(let[l,f]of c.entries()){let[,g="",d]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(f)??[],p=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?Re(g):void 0;p&&d&&a(p,d,i[l])}let m=Re(c.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=m?[m]:[],r.kind==="heading"&&!(m&&r.text.split(" ").length<=2)&&(s=r.text,n=[],o++)}return t}function pr(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[s,o]of e.split(`
`).entries()){let a=Re(lr.exec(o)?.[1]??""),r=n.at(-1);a?n.push({verdict:a,code:"",row:s+1}):r&&(r.code+=`${o}
`)}return n}function gr(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var hr=600,yr=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,br=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;function Eo(e){let t=[];return e.flatMap(({block:n,
lines:s})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),a=X(n),r=[],i=0;for(let c of Et(a)){let m=c.trim().replaceAll(`
`," "),l=r.at(-1);l&&wr(m,l.text)?l.text+=` ${m}`:m&&r.push({text:m,line:s[i]??1,headings:o}),i+=c.split(`
`).length-1}return r.filter(c=>c.text.length<=hr)})}function wr(e,t){let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return yr.test(t)&&br.test(e)&&!n}var vr=200,Sr=2e3,Or=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,$r=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
No={name:"docs",async suggest({snapshot:e}){let t=await $o(e);if(t.length===0)return{candidates:[]};let n=vo(e.sources,await be(e,e.sourcePaths)),s=new Map,o=new Map;for(let a of t)for(let{mention:r,conventions:i,
text:c}of Rr(a)){let m=0;for(let f of i){let g=xo({...f,scope:a.scope},n);if(g){let d=JSON.stringify(g.rule),p=[...s.get(d)?.mentions??[],r];s.set(d,{...g,source:"docs",problem:kr(a,s.get(d)),mentions:p}),
m++}}if(c===void 0||m>0&&m===i.length)continue;let l=`docs:${xr("sha256").update(c).digest("hex").slice(0,16)}`;o.has(l)||o.set(l,{key:l,source:"docs",text:c,mention:r})}return{candidates:[...s.values()],
leads:[...o.values()].slice(0,vr)}}},kr=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function Rr({path:e,blocks:t}){return[...Eo(t).map(n=>{let{text:s,
line:o,headings:a}=n,r=Mo(s),i=r.length>0||Po(s)&&Cr(n);return{mention:{title:s,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(a.slice(1).join(" "))?[]:r,text:i?[...a.slice(-2),s].join(": "):void 0}}),
...Ao(t).map(({heading:n,line:s,...o})=>{let a=n??"An example of what not to write",r=`${a}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:a,path:e,line:s},conventions:[o],text:r.slice(0,Sr)}})]}function Cr({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(a=>$r.test(a)))return!1;
let s=a=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(a);return[...e.matchAll(/`([^`]+)`/g)].map(([,a=""])=>a).some(s)||t.some(a=>Or.test(a))}var ee={files:250,moreByCommit:.06,ever:1e3,atFirst:3,ofOneTrend:14,runsOfOneFile:12},Ir=4;function Mr({path:e},t,n){let s=B(e)?.language;return s!==void 0&&eo(s,t,n)}var Pr=1.5;function Ar(e,{isVariable:t}){
let[n,s]=[new Map,new Map];for(let o of e.filter(a=>!Zt(a))){let a=new Set(o.changes.flatMap(r=>r.declared));for(let r of o.changes)for(let[i,c,m,...l]of Be(r.touches)){let f={commit:o,change:r,run:l},
g=c.split(" ").filter(d=>!i||!t(d));for(let d of(i||m).split(" ").filter(p=>!a.has(p)&&!t(p)))for(let p of g.length>0?g:[""]){let h=`${d}${i?">":"+"}${p}`;n.get(h)?.sightings.push(f)??n.set(h,{went:i&&
d,came:p,isCure:Mr(r,d,p),earlier:s.get(d)??0,sightings:[f]})}for(let d of`${i} ${c}`.split(" "))s.set(d,(s.get(d)??0)+1)}}return{byKey:n,moves:s}}function Er({went:e,came:t,earlier:n,sightings:s},{byKey:o,
moves:a},r,i){let c=T(s,({commit:w})=>w),m=q(c.keys());if(e?m.length<2&&s.length<Ir:!m.some(D))return 0;let l=m[0]?.time??0,f=new Set(o.get(`${t}>${e}`)?.sightings.flatMap(({commit:w})=>w.time>l?w:[])),
g=(r-(s.at(-1)?.commit.time??0))/31536e3,d=m.reduce((w,x)=>w+1+Math.log2(c.get(x)?.length??1)/2+Number(D(x))/2,0),p=w=>w&&a.get(w)||Number.POSITIVE_INFINITY,h=Math.min(p(e)-n,p(t)),u=e?i.countOf(e):1,
b=s.length/(h+2+(t?0:u)),S=u===0&&(m.length<2||g>1),O=m.length/(m.length+2*f.size),$=(S?.3:1)*(i.isOwn(e)?.6:1)*(t?1:.6);return Math.sqrt(d*b)*O*$/(1+Math.max(g,0)/(e?4:8))}function To(e,t,n){let s=Ar(
e,n),o=[...s.byKey.values()].filter(({went:c,came:m,isCure:l,sightings:f})=>(f.length>1||l)&&!(n.isOwn(c)&&n.countOf(c)===0)&&(m===""||n.countOf(m)>0)).map(c=>({...c,strength:Er(c,s,t,n)+(c.isCure?Pr:
0)})).filter(({strength:c})=>c>0).sort((c,m)=>m.strength-c.strength),a=Math.min(ee.files+ee.moreByCommit*e.length,ee.ever),r=new Map,i=o.slice(0,a).map(Nr);for(let[c,m]of[[ee.atFirst,.7*a],[ee.ofOneTrend,
a]])for(let l of i)for(let[f,[g,d]]of l.entries())(r.has(g)||f<c&&r.size<m)&&r.set(g,[...new Set([...r.get(g)??[],...d])].slice(0,ee.runsOfOneFile));return r}function Nr({sightings:e}){let t=e.filter(
({commit:n})=>!Jt(n)).reverse();return[...T(t,({commit:n})=>n).values()].flatMap(n=>[...T(n,({change:s})=>s)].map(([s,o],a)=>({change:s,seen:o,turn:a}))).sort((n,s)=>n.turn-s.turn).map(({change:n,seen:s})=>[
n,s.map(({run:o})=>o)])}function _o(e){let t=new Map;for(let{time:n,changes:s}of e){let o=new Map;for(let[a,r]of s.flatMap(({touches:i})=>Be(i)))for(let[i,c]of[[a,-1],[r,1]])for(let m of i.split(" "))
o.set(m,(o.get(m)??0)+c);for(let[a,r]of o){let i={time:n,isGone:r<0};r!==0&&(t.get(a)?.push(i)??t.set(a,[i]))}}return(n,s)=>{let o=(t.get(n)??[]).filter(({time:a})=>a>=s);return(o.filter(({isGone:a})=>a).
length+1)/(o.length+1)}}var Tr=25;function Lo(e,t){let n=e.filter(({commit:s})=>t-s.time<31536e3&&s.size<=80/2&&Yt(s));return[...T(n,({commit:s})=>s).values()].slice(-Tr).reverse().map(s=>{let o=xe(s);return[...o,...se(o)]})}
function Do(e,t){let n=e.flatMap(o=>re(o,t,{most:1,isIncident:!0})),[s]=n.sort((o,a)=>Ve(a)-Ve(o));return s&&s.hits.length>0?s:void 0}var _r=32;async function Fo(e){let{repository:t,history:n,time:s,memo:o,log:a}=e;a.progress("Reading the edits that recur in larger commits");let r=new Map,i=[...To(n.commits,s,Fr(e))].flatMap(([c,m])=>{
let{path:l,oldPath:f,before:g,after:d,runs:p}=c,h=m.toSorted((S,O)=>S[0]-O[0]),{kept:u,keep:b}=o.slot(["in passing",l,f,g,d,h]);return r.set(c,u?.[0]??[]),u?[]:{change:c,keep:b,job:{path:l,oldPath:f,before:g,
after:d,runs:p,small:h}}});return await Qt(t,en(i,_r),async(c,m)=>{let l=await c.edits(m.map(({job:f})=>f));for(let[f,{change:g,keep:d}]of m.entries())r.set(g,l[f]??[]),d(l[f]??[]);return!0}),r}var Lr=/^[ \t]+(?:\w+ ){0,2}([a-z_]\w*) :?= /gm,
Dr=/\b(\w+)\(/g;function Fr({sources:e,history:t}){let n=new Map,[s,o]=[new Set,new Set];for(let r of e.values()){for(let i of Kt(r))n.set(i,(n.get(i)??0)+1);for(let[,i=""]of r.matchAll(Lr))s.add(i);for(let[
,i=""]of r.matchAll(Dr))o.add(i)}let a=new Set(t.commits.flatMap(({changes:r})=>r.flatMap(i=>i.declared)));return{countOf:r=>n.get(r)??n.get(A(r))??0,isOwn:r=>a.has(r),isVariable:r=>s.has(r)&&!o.has(r)}}function Bo(e,t){let{input:{snapshot:n,fromCommit:s},undone:o}=t,{edits:a,hits:r,conforming:i}=e,c=qn(e),m=[...new Set(a.map(({commit:x})=>x))],[l,f]=[q(m),q(new Set(o.map(({commit:x})=>x)))],g=[...l,
...f].sort((x,v)=>x.time-v.time).map(x=>!f.includes(x)),[d,p]=[l.length,kn(g)?0:f.length],h=no(t.syntax.language,e,x=>Wo(x,e.anchors[0],t)),u=s!==void 0||t.laterIncidents!==void 0||h!==void 0,b=Ur(e,d,
p,t)??(u?void 0:Vr(e,d,t)??qr(e,d,t));if(b)return{id:c,reason:b};let S={...zr(e,t),isPitfall:h!==void 0},O=Xr(e,S),$=m.every(x=>t.reviewed.mentions.has(x))?"review":"history",w=()=>({source:$,nature:O,
traits:S,hits:r,conforming:i,today:n.time,fixed:a.map(({commit:x,change:v})=>({commit:x,path:v.path})),undone:p,stopped:0,mentions:m.filter(x=>t.reviewed.mentions.has(x)).length,isKnownToLinters:!1,isExplained:m.
some(x=>D(x)||x.body!==""),sharedWord:jn(n,m)});return{id:c,promise:Hn(w()),estimates:w,hypothesis:e,places:()=>a.map(({commit:x,change:v,edit:k})=>Br(x.id,v,k.line)),write:x=>Yr(e,{nature:O,traits:S,
...h&&{problem:h.harm}},t,x)}}function Br(e,{path:t,runs:n},s){let o=n.map(([a,r])=>Math.max(a-s,s-a-r,0));return`${e} ${t} ${o.indexOf(Math.min(...o))}`}function jo(e,{syntax:t,inventory:n}){let s=e.
from&&(e.type==="import"?e.from:n.importToday(e.from)),{name:o,module:a}=Yn(t,{...e,from:s},"banned");return n.ownershipOf({module:a,path:o.split(/\.|::/)})}var jr=.65,Wr=.75;function Hr({anchors:[{name:e}],
edits:t},n){let s=e.endsWith(Z)?A(ye(e)):e==="?."?e:A(e);return s===""?1:n.retreatOf(s,t[0]?.commit.time??0)}function Gr({edits:e,hits:t},{index:n}){return e.filter(({edit:a})=>A(a.anchor.name)===A(a.
replacement?.name??"")).length*2>e.length?!1:[...new Map(e.map(({edit:a})=>[ne(a.anchor),a.anchor])).values()].reduce((a,r)=>a+n.uses(r),0)<.8*t.length}function Ur(e,t,n,s){let{anchors:o,demand:a,edits:r,
hits:i,conforming:c}=e;if(o.every(b=>G(b)&&jo(b,s)==="gone"))return"A finished rename: the old name no longer exists.";let m=b=>s.index.uses(b)===0&&s.inventory.hasRemoved(A(b.name));if(a.form==="ban"&&
o.every(b=>!b.from&&G(b)&&m(b)))return"A finished rename: the old name no longer exists.";if(a.form==="ban"?a.replacement&&c===0:c+i.length===0)return"Today's code has nothing like what the fixes wrot\
e.";if(n*2>t&&s.undone.length*3>r.length)return`The edit goes both ways: ${N(t,"commit")} made it, and ${n} undid it.`;if(i.length>Math.max(60,10*r.length,c))return`The old form is too common today: a\
bout ${N(i.length,"site")}, against ${r.length} ever fixed.`;let l=a.form==="ban"&&!a.replacement,[{type:f,name:g,from:d}]=o;if(l&&f==="call"&&!d&&i.length>0&&s.inventory.isLocal(g))return"It would ba\
n the name of a variable, which means something else in each function.";if(oo(e,s.input.snapshot.sources))return"It asks for a variable of the code that was fixed, which most of its hits do not have.";
if(l&&g.endsWith(Z)&&(e.conditions.length>0||Gr(e,s)))return"The fixes left several members of one owner, but today's code keeps others.";if(l&&e.conditions.length===0&&i.length>0&&Hr(e,s)<jr)return"T\
he name comes about as often as it goes, so the team is not leaving it.";let p=!We(o[0])&&o[0].type!=="keyword";if((p||E(o[0]))&&a.form==="ban"&&!a.replacement&&o[0].type!=="call")return"A field or an\
 operator went, and the fixes do not agree on what to write instead.";let h=E(o[0])||!o[0].from&&s.syntax.names.isBuiltIn(o[0].name);if(l&&h&&o[0].type==="call"&&i.length>r.length)return"An everyday c\
all went in different ways, and most of its uses stay.";let u=h&&!E(o[0]);if(a.form==="ban"&&u&&i.length>Math.max(Ge,3*r.length))return"A built-in gave way at a few sites, and most of its uses stay.";
if(p&&i.length>Math.max(Ge,r.length,c/10))return`Its anchor has many meanings, and about ${N(i.length,"site")} would break it today.`;if(!G(o[0])&&a.form!=="ban"&&oe(a.fact)&&!e.conditions.some(b=>(zt(
b).condition??0)>=Wr))return"Such code gets such a change for many reasons, and the fixed sites share nothing that tells which."}function Vr({demand:e,edits:t,hits:n},s,o){let a=s<2&&t.length<3&&!t.some(
({commit:i})=>o.reviewed.mentions.has(i));if(a&&n.length===0)return"It was fixed once, and stands nowhere else.";if(a&&!t.some(({commit:i})=>D(i)))return"It was fixed once, in a commit that names no b\
ug.";if((t.every(({clarity:i})=>i<.7)||e.form==="ban"&&!e.replacement)&&t.length<(s<2?5:3)&&!t.some(({commit:i})=>D(i)||o.reviewed.mentions.has(i)))return"It was fixed once or twice, in ways that are \
often no fixes at all."}function qr({anchors:e,demand:t,hits:n},s,o){if(t.form!=="ban"&&t.fact===Vt("used","negated")&&n.length>0)return"A test was turned around, and today's code has a use for both w\
ays.";let[a,r]=[e[0],t.form==="ban"?t.replacement:void 0];if(!r||n.length===0||bn(a.name,r.name))return;let i=Ho(a,r,o);if(i!=="wrapper")return e.length>1?"Several members gave way to other names, and\
 today's code still has a use for them.":a.type==="type"||a.type==="member"&&!E(a)?"One type or constant gave way to another, and today's code has a use for both.":i==="sibling"&&s<2?"One commit swapp\
ed two functions of one owner, and today's code has a use for both.":void 0}function zr(e,t){let{anchors:n,demand:s,edits:o,chance:a}=e,r=He(e),i=s.form==="ban"?s.replacement:void 0,c=n.length>1||n[0].
name.endsWith(Z),m=o.filter(({edit:l})=>s.form==="ban"?c||l.replacement?.name===i?.name:!e.instead||l.gained.includes(e.instead));return{form:s.form,clarity:o.reduce((l,{clarity:f})=>l+f,0)/o.length,chance:a,
conforming:e.conforming,isSpecific:We(n[0])||n[0].type==="keyword",uses:n.reduce((l,f)=>l+t.index.uses(f),0),isSwap:!!i?.name,isFamily:n.length>1,laterIncidents:t.laterIncidents,unanimity:.7+.3*m.length/
o.length,themeMonths:t.themeMonths.get(A(r??""))??0,names:xn(e),cue:vn(e),files:s.form==="ban"?Kr(i,o,t):e.files,isCommonplace:s.form==="fault"||s.form==="omission"&&(oe(s.fact)||qt(s.fact).kind==="gi\
ven"),isOwn:G(n[0])&&jo(n[0],t)==="own",...i&&{swap:Ho(n[0],i,t)}}}function Kr(e,t,{index:n}){let s=e?[e]:t.flatMap(({edit:i})=>i.replacement??[]),[o,...a]=[...T(s,({name:i})=>i).values()].sort((i,c)=>c.
length-i.length),r=[o,...a.filter(({length:i})=>i>1)].flatMap(i=>i?.at(-1)??[]);return r.length>0&&r.every(G)?Math.max(...r.map(n.filesWith)):void 0}var Wo=(e,t,{inventory:n,index:s})=>s.uses(t)>0&&n.
wraps(A(e.name),A(t.name));function Ho(e,t,n){if(!(!G(e)||!G(t)))return Wo(t,e,n)?"wrapper":ye(e.name)===ye(t.name)&&E(e)===E(t)?"sibling":void 0}function Xr({edits:e},{form:t,clarity:n,isPitfall:s}){
let o=[...new Set(e.map(({commit:r})=>r))],a=o.filter(D).length;return s||t!=="ban"&&n>.9||a>o.length/2?"bug":"convention"}async function Yr(e,t,{input:{snapshot:n,remarks:s,fromCommit:o},syntax:a,inventory:r,
reviewed:i,receiver:c},m){let{anchors:l,demand:f,premises:g,conditions:d,edits:p}=e,h=[];for(let w of Kn(e)){if(m==="likely"&&h.some(({cut:I})=>I))break;let{change:x,edit:v}=w,k=["lesson",l,we(f),g,d,
He(e),x.path,x.before,x.after,v.line],C=async()=>{let[I,M]=i.texts.get(x)??await Promise.all([x.before,x.after].map(P=>n.textOf(P??"",x.path)));return I&&M?zn(a,e,w,{...x,before:I,after:M}):{}};h.push(
await(i.texts.has(x)?C():n.memo.recall(k,C)))}let u=Xn(a,e,h,{mayNarrow:e.allHitsHave,today:w=>r.importToday(w)});if("reason"in u)return u;let b=[...new Set(p.map(({commit:w})=>w))],S=p.filter(({commit:w})=>!i.
mentions.has(w)),O=s.incidents.filter(w=>b.some(({id:x})=>w.commits.includes(x))),$=[...O.map(({url:w,title:x})=>({url:w,title:x})),...b.flatMap(w=>i.mentions.get(w)??[])];return{...c?Sn(u,a,l[0],c):u,
...t,...O.length*2>b.length&&{nature:"bug"},source:S.length>0?"history":"review",citedFixes:S.map(({commit:w,change:x,edit:v})=>({commit:w.id,path:x.oldPath??x.path,line:v.line})),...$.length>0&&{mentions:$},
...o&&{isAskedFor:!0}}}function Go(e,t){let n=new Map,s=new Map;for(let{path:o,context:a,before:r,after:i,url:c,title:m,author:l,time:f}of e.toSorted((g,d)=>g.time-d.time)){let[g,d]=[B(o),ue(o)];if(!g||!d)continue;let p=At(
Mt(d,t.get(o)??""),o),h=ve(g,{before:r,after:i},p,a),u=h&&Zn(g,o,h);!h||!u||(s.set(u,[h.before,h.after]),n.set({id:c,time:f,author:l,subject:"",body:m,size:2,changes:[u]},{url:c,title:m}))}return{commits:[
...n.keys()],mentions:n,texts:s}}var Zr=40,Jr=12,Qr=(e,t)=>t.promise.score-e.promise.score,Uo={name:"history",async suggest(e){let{snapshot:t,remarks:n,explain:s}=e,o=Go(n.corrections,t.sources),a=yn([...t.history.commits,...o.commits],
await Fo(t)),r=T(a,({change:h})=>B(h.path)),i=new Map;for(let h of t.sources.values())for(let u of h.match(/(?<![\w$])[\w$]+[?!]?(?=\()/g)??[])i.set(u,(i.get(u)??0)+1);let c=Bn(t.history.commits,h=>i.
get(A(h))??0),m=new Map(c.map(h=>[A(h.remedy),Fn(h)])),l=ni(e),f=_o(t.history.commits),g=[],d=[];for(let h of ge){let[u=[],b]=[r.get(h),pn(t,h)];if(b.length===0||u.length===0)continue;t.log.progress(`\
Weighing the edits in ${h.language.title}`);let S=xe(u),O=de(R=>Qn(h.language,R,()=>!0)?.harm),$=se(S,R=>{let L=E(R.anchors[0])?O(R):void 0;return L&&R.demand.form!=="ban"?`${L} ${we(R.demand)}`:void 0}),
w=[...S,...se(S),...$,...wn(u)].filter(R=>R.edits.some(l)&&(e.fromCommit||ti(R,e)||O(R))).sort((R,L)=>ne(R.anchors[0])<ne(L.anchors[0])?-1:1),x=e.fromCommit?[]:Lo(u.filter(l),t.time),v=gn(await be(t,b,
[...w,...x.flat()].flatMap(({anchors:R})=>R))),k=await hn(h,t),C=Un(u),I=await Jn(w,h,v,t),M={input:e,syntax:h,index:v,inventory:k,reviewed:o,themeMonths:m,retreatOf:f},P=(R,L)=>Bo(R,{...M,...L,undone:Vn(
R,C)}),_=0;for(let R of x){let L=_<Jr?Do(R,v):void 0,z=L&&P(L,{laterIncidents:_});!z||"reason"in z||(g.push(z),_++)}for(let R of w){await $n(t);let z=ei(R,I.get(R)?.index??v,{isIncident:e.fromCommit!==
void 0,isPitfall:O(R)!==void 0}).map(K=>P(K,{receiver:I.get(R)?.type})),xs=R.demand.form!=="ban"&&oe(R.demand.fact),ct=z.flatMap(K=>"reason"in K?[]:K).sort(Qr);g.push(...ct.slice(0,xs?1:void 0));let[Ae]=z;
ct.length===0&&Ae&&"reason"in Ae&&d.push({...Ae,weight:new Set(R.edits.map(({commit:K})=>K)).size})}}let p=d.sort((h,u)=>u.weight-h.weight).slice(0,s?void 0:Zr);return{candidates:[],prospects:g,rejected:p.
map(({id:h,reason:u})=>({id:h,reason:u})),themes:c}}};function ei(e,t,{isIncident:n,isPitfall:s}){let o=re(e,t,{most:1,isIncident:n,withWidest:s||e.edits.length>1}),a=s?re(e,t,{most:1,isIncident:n,allows:to}):
[],r=({conditions:i,folder:c})=>`${i} ${c}`;return[...new Map([...o,...a].map(i=>[r(i),i])).values()]}function ti({edits:e},{remarks:t}){let n=o=>o.size<=80/2&&(D(o)||t.incidents.some(({commits:a})=>a.
includes(o.id))),s=Math.max(...e.slice(0,50).map(o=>o.clarity));return e.some(({commit:o})=>n(o))?s>=.5||e.length>1:s>=.5&&(e.length>=4||q(new Set(e.map(({commit:o})=>o))).length>1)}function ni({snapshot:e,
focus:t,fromCommit:n}){let s=t?oi(e,t):void 0;return({commit:o,change:a})=>(!n||o.id===n)&&(!s||s.has(a.path))}function oi({history:{commits:e}},t){let n=new Set;for(let{changes:s}of e.toReversed())for(let{
path:o,oldPath:a}of s)(o===t||o.startsWith(`${t}/`))&&n.add(o),a&&n.has(o)&&n.add(a);return n}var Ce={corrections:[],incidents:[],leads:[],notes:[]};var ot=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,Vo=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${ot}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,si=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${Vo}`,"gi"),ri=new RegExp(String.raw`${ot}/discussions/(?<id>\d{1,9})\b`,"gi"),qo=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
ii=new RegExp(qo+Vo,"gi"),ai=new RegExp(String.raw`${qo}(?:${ot}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function Me(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...Ie(n,si,t),...Ie(
n,ri,t)].map(Number))]}function zo(e,t){return{pulls:Ie(e,ii,t).map(Number),commits:Ie(e,ai,t)}}function Ie(e,t,{owner:n,repo:s}){let o=`${n}/${s}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:a,inName:r,id:i}={}})=>i&&(a??r??o)===o?[i]:[])}var ci=3e3,di=40,mi=99,Ko={id:y.number(),updated:y.number()},st={...Ko,url:y.string(),body:y.string()},ce=e=>Math.floor(Date.parse(e)/1e3)||0,Pe=e=>H((e??"").replace(/\r\n?/g,`
`).trim(),ci),rt=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function it({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<mi?String(Number(t)+1):void 0}var li=y.
object({...Ko,author:y.string(),merge:y.string().optional(),settles:y.array(y.number())}),Xo={title:"pull requests",permission:"pull-requests",item:li,keeps:()=>!0,async read({api:e,repo:t},n){let{data:s,
headers:o}=await e.pulls.list({...t,state:"closed",...rt(n)});return s.some(r=>r.merged_at&&!r.merge_commit_sha)&&e.log.warn("GitHub names no commit for some merged pull requests, so their fixes are n\
ot found."),{items:s.map(r=>({id:r.number,updated:ce(r.updated_at),author:r.user?.login??"",merge:r.merged_at&&r.merge_commit_sha||void 0,settles:r.user?.type==="Bot"?[]:Me(`${r.title}
${r.body??""}`,t)})),next:it(o,n)}}},ui=y.object({...st,pull:y.number(),path:y.string(),hunk:y.array(y.string()),lines:y.number(),author:y.string(),isBot:y.boolean(),isStranger:y.boolean(),isReply:y.boolean(),
time:y.number()}),Yo={title:"review comments",permission:"pull-requests",item:ui,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),get:({api:e,repo:t},n)=>e.pulls.getReviewComment({...t,comment_id:n}),
async read({api:e,repo:t},n){let{data:s,headers:o}=await e.pulls.listReviewCommentsForRepo({...t,...rt(n)});return{items:s.map(r=>{let i=r.original_line??0,c=r.subject_type!=="file"&&r.side!=="LEFT";return{
id:Number(r.id),updated:ce(r.updated_at),url:r.html_url,body:Pe(r.body),pull:Number(r.pull_request_url.split("/").at(-1))||0,path:r.path,hunk:r.diff_hunk.split(/\r?\n/).slice(-di).map(m=>H(m,500)),lines:c&&
r.start_side!=="LEFT"?i-(r.original_start_line??i)+1:0,author:r.user?.login??"",isBot:r.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(r.author_association),isReply:!!r.
in_reply_to_id,time:ce(r.created_at)}}),next:it(o,n)}}},fi=y.object({...st,title:y.string(),labels:y.array(y.string()),state:y.enum(["open","completed","dismissed","pull"])}),Zo={title:"issues",permission:"\
issues",item:fi,keeps:({state:e})=>e==="open"||e==="completed",get:({api:e,repo:t},n)=>e.issues.get({...t,issue_number:n}),async read({api:e,repo:t},n){let{data:s,headers:o}=await e.issues.listForRepo(
{...t,state:"all",...rt(n)});return{items:s.map(r=>{let i=(r.state_reason??"completed")==="completed"?"completed":"dismissed";return{id:r.number,updated:ce(r.updated_at),url:r.html_url,title:r.title,body:Pe(
r.body),labels:[r.type,...r.labels].flatMap(c=>typeof c=="string"?c:c?.name??[]),state:r.pull_request?"pull":r.state==="open"?"open":i}}),next:it(o,n)}}},pi=y.object({...st,title:y.string(),answer:y.string(),
fixes:y.object({pulls:y.array(y.number()),commits:y.array(y.string())})}),gi=`query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,hi=`query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`,yi=y.object({number:y.number(),updatedAt:y.string(),url:y.string(),title:y.string(),body:y.string(),answer:y.object({body:y.string()}).nullable()}),bi=y.object({repository:y.object({discussions:y.object(
{pageInfo:y.object({hasNextPage:y.boolean(),endCursor:y.string().nullable()}),nodes:y.array(yi.nullable())})})}),Jo={title:"discussions",permission:"discussions",item:pi,keeps:()=>!0,get:({api:e,repo:t},n)=>e.
graphql(hi,{...t,id:n}),async read({api:e,repo:t},n){let s=bi.parse(await e.graphql(gi,{...t,cursor:n??null})),{nodes:o,pageInfo:a}=s.repository.discussions;return{items:o.filter(i=>i!==null).map(({number:i,
updatedAt:c,url:m,title:l,body:f,answer:g})=>({id:i,updated:ce(c),url:m,title:l,body:Pe(f),answer:Pe(g?.body),fixes:zo(g?.body??"",t)})),next:a.hasNextPage&&a.endCursor||void 0}}};var wi=1e4,xi=y.object({cursor:y.string().optional(),reached:y.number().optional(),until:y.number()});function Qo(e,t,n){let s=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=y.object({url:y.literal(t.
url),newest:y.number(),gaps:y.array(xi),items:y.array(e.item)}).safeParse(n.read(s)),a=o?.newest??0,r=[{until:a},...o?.gaps??[]],i=new Map(o?.items.map(l=>[l.id,l])),c=()=>[...i.values()].sort((l,f)=>f.
updated-l.updated||f.id-l.id).slice(0,wi),m=()=>n.write(s,{url:t.url,newest:a,gaps:r.filter(({cursor:l})=>l),items:c()});return{title:e.title,items:c,isBehind:()=>r.length>0,async advance(){let[l]=r;if(l)
try{let f=await e.read(t,l.cursor),g=l.cursor?l.reached??0:Number.POSITIVE_INFINITY;l.reached=f.next?f.items.at(-1)?.updated??g:0;for(let{id:d,updated:p}of i.values())p>l.reached&&p<g&&i.delete(d);for(let d of f.
items)e.keeps(d)?i.set(d.id,d):i.delete(d.id),a=Math.max(a,d.updated);l.cursor=f.next,(!f.next||f.items.some(({updated:d})=>d<l.until))&&r.shift();return}catch(f){return vi(f,e.permission)}},async confirm(l){
let f=[...i.values()].find(g=>g.url===l);try{return f&&await e.get?.(t,f.id),!0}catch(g){let d=es.safeParse(g).data?.errors[0]?.type;return f&&(De(g,404)||De(g,410)||d==="NOT_FOUND")&&i.delete(f.id),m(),
!1}},save:m}}var es=y.object({errors:y.array(y.object({type:y.string().optional(),message:y.string()}))});function vi(e,t){if(e instanceof Gt)return e.message;let[n]=es.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${dt(e).split(`
`)[0]}).`;let s=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${s}`}async function ts(e,t){let n=[],s=[...e];
for(let a=0;t(a);a++){let r=s.shift();if(!r)break;let i=await r.advance();i?n.push(`Went on without the unread ${r.title}. ${i}`):r.isBehind()&&s.push(r)}for(let a of e)a.save();if(s.length===0)return n;
let o=new Intl.ListFormat("en").format(s.map(({title:a})=>a).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var ns=20,Si=5;async function os(e,t,n,s){let o=new Map,a=new Map,r=new Map,i=(d,p)=>{for(let h of d)r.set(h,[...r.get(h)??[],...p])};for(let{commit:d,parents:p,authorTime:h,commitTime:u,message:b}of await on(
e,t))o.set(d,p),u>h&&a.set(d,u),i(Me(b,n),[d]);let c=new Set([...s.values()].map(({merge:d})=>d)),m=({merge:d}={})=>{if(!d)return[];let p=u=>o.get(u)?.length===1&&Math.abs((a.get(u)??Number.NaN)-(a.get(
d)??Number.NaN))<=Si,h=[d];for(let u=o.get(d)?.[0];u&&!(c.has(u)||!p(d)||!p(u));u=o.get(u)?.[0])if(h.push(u)>ns)return[];return h};for(let d of s.values())i(d.settles,m(d));let l=new Set;for(let d=t;d;d=
o.get(d)?.[0])l.add(d);let f=d=>{let p=o.get(d);if(!p)return[];if(p.length<2)return[d];let h=[];for(let u=p[1];u&&!l.has(u);u=o.get(u)?.[0])if(h.push(u)>ns)return[];return h.filter(u=>o.get(u)?.length===
1)},g=d=>[...o.keys()].filter(p=>p.startsWith(d));return({id:d,fixes:p})=>{let h=[...r.get(d)??[],...p?.pulls.flatMap(u=>m(s.get(u)))??[],...p?.commits.flatMap(g)??[]];return[...new Set(h.flatMap(f))]}}var Oi=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,$i=/`|\w\.\w+\(/,ss=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function rs({labels:e,title:t},n){if(e.length===0)return Oi.test(t);let s=n.map(ss),o=e.map(ss);return o.some(a=>/ not? (a )?bug /.test(a))?!1:o.some(a=>s.some(r=>a.includes(r)))}function is(e,t,n){
let s=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:s.filter(({commits:o})=>o.length>0).map(({kind:o,url:a,title:r,commits:i})=>({kind:o,url:a,title:r,commits:i})),leads:s.filter(({commits:o,title:a,
body:r})=>o.length===0&&$i.test(a+r)).map(({kind:o,id:a,url:r,title:i,body:c})=>({key:`${o}:${a}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${i}

${c}`,mention:{title:i,url:r}}))}}var as=Ee(vs(),1),ki=12,Ri=6,Ci=8,Ii=.5,Mi=80;function cs({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(ki,n.length))return;let s={context:n.slice(0,-t),lines:n.slice(-t)};return j(s.lines)?s:void 0}function ds(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var j=e=>e.join("").replace(/\s+/g,"");function at(e,{context:t},n){let s=ls(e,t),o=s.map(a=>e.slice(a,a+n.length+Mi));return(s.length>0?o:[e]).some(a=>Pi(a,n))}function Pi(e,t){
let n=s=>`
${s.map(o=>j([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function ms(e,t){if(at(e,t,t.lines))return;let[n,s]=ls(e,t.context);if(n===void 0||s!==void 0)return;let o=j(t.lines),[a]=Array.from({length:t.lines.length+3},(r,i)=>{let c=e.
slice(n,n+i+1),m=j(c);return{lines:c,after:m,likeness:1-(0,as.distance)(o,m)/Math.max(o.length,m.length)}}).sort((r,i)=>i.likeness-r.likeness);if(!(!a||a.after===o))return a.likeness>=Ii||a.after.includes(
o)?a.lines:void 0}function ls(e,t){let n=t.map(r=>j([r])).filter(Boolean).slice(-Ri).reverse(),s=e.map((r,i)=>({text:j([r]),index:i})).filter(({text:r})=>r),o=s.map((r,i)=>{let c=n.findIndex((m,l)=>s[i-
1-l]?.text!==m);return(c<0?n:n.slice(0,c)).join("").replace(/\W/g,"").length}),a=o.reduce((r,i)=>Math.max(r,i),Ci);return s.filter((r,i)=>o[i]===a).map(({index:r})=>r)}var Ai=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function fs(e,t,n){let s=t.filter(({path:i})=>jt(i)==="source"&&!/[\n\r]/.test(i)),o=await Ni(
e,s,n),a=new Map,r=[];for(let i of s){let{path:c,url:m,author:l,time:f,body:g}=i,d=n.get(i.pull),p=cs(i),h=p&&Ei(i,p,d,await Ti(e,o.get(i)));if(h){let u=p.lines.join(`
`),b=p.context.join(`
`),S=JSON.stringify([i.pull,c,b,u]);a.set(S,{path:c,context:b,before:u,after:h.join(`
`),url:m,title:us(g),author:l,time:f})}else if(!i.isBot&&!i.isReply&&l!==d?.author&&Ai.test(g)){let u=`A review comment on ${c}:
${i.hunk.slice(-8).join(`
`)}

${g}`;r.push({key:`review:${i.id}`,source:"review",text:u,mention:{title:us(g),url:m}})}}return{corrections:[...a.values()],leads:r}}function Ei({body:e,isBot:t,isStranger:n,author:s},o,a,r){let i=ds(
e),c=i&&![j(o.lines),""].includes(j(i))?i:void 0;return r?c&&at(r,o,c)?c:s===a?.author?void 0:ms(r,o):t||n?void 0:c}async function Ni(e,t,n){let s=t.filter(({pull:a})=>n.get(a)?.merge),o=await yt(e,s.
map(({pull:a,path:r})=>({commit:n.get(a)?.merge??"",path:r})));return new Map(s.map((a,r)=>[a,o[r]]))}async function Ti(e,t){let n=t===void 0?void 0:await ht(e,t),s=n&&Pt(n);return s&&"source"in s?s.source.
split(/\r?\n/):void 0}function us(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return H(t,120)||"A suggested change"}var _i=.25;async function ps(e,t,n){let{repository:s,tree:o,cache:a,log:r}=t,i=t.config.remarks;if(!i.reviews&&!i.issues&&!i.discussions)return Ce;let c=[],m=($,w)=>{if(!w)return()=>[];let x=Qo($,e,a);
return c.push(x),x.items},l={pulls:m(Xo,!0),comments:m(Yo,i.reviews),issues:m(Zo,i.issues),discussions:m(Jo,i.discussions)},f=Date.now()+(n-Date.now())*_i;r.progress("Reading reviews, issues and discu\
ssions");let g=await ts(c,$=>$<i.maxRequests&&Date.now()<f),d=new Map(l.pulls().map($=>[$.id,$])),p=await fs(s,l.comments(),d),h=l.issues().filter($=>rs($,i.bugLabels)),u=await os(s,o.commit,e.repo,d),
{incidents:b,leads:S}=is(h,l.discussions(),u),O=async $=>(await Promise.all(c.map(w=>w.confirm($)))).every(Boolean);return{corrections:p.corrections,incidents:b,leads:[...p.leads,...S],notes:g,confirm:O}}var Di=[yo,Uo,No,uo];async function gs(e,t,n){let{github:s,model:o,ask:a,explain:r}=t,i=t.fromCommit?await me(e.repository,t.fromCommit):void 0;if(i&&e.history.unread===0&&!e.history.commits.some(({id:d})=>d===
i))throw new V(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let c=t.focus?Li.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=d=>!c||d===c||d.startsWith(`${c}/`);if(c&&!e.sourcePaths.some(m))throw new V(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let l=s?await ps(s,e,n):Ce,f={candidates:[],
prospects:[],rejected:[],themes:[],leads:[...l.leads],notes:[...l.notes]},g=Di.filter(({name:d})=>i?d==="history":t.sources?.includes(d)??!0);for(let d of[fo,...g]){let{candidates:p,prospects:h=[],rejected:u=[],
leads:b=[],themes:S=[],notes:O=[]}=await d.suggest({snapshot:e,github:s,remarks:l,leads:f.leads,themes:f.themes,prospects:f.prospects,focus:c,fromCommit:i,explain:r,model:o,ask:a,candidates:t.candidates,
deadline:n});f.candidates.push(...p),f.prospects=f.prospects.concat(h),f.rejected=f.rejected.concat(u),f.themes.push(...S),f.leads.push(...b),f.notes.push(...O)}return{...f,remarks:l}}function hs({history:{commits:e,unread:t},sourcePaths:n},s,o,a){let r=t>0?`${e.length} of ${e.length+t} commits`:N(e.length,"commit"),i=s.filter(m=>m.recommended).length,c=i===0?" None is recommended,\
 so the bot would open no pull request.":` ${i} ${i===1?"is":"are"} recommended.`;return s.length>0?`${N(s.length,"proposal")} from ${r}.${i<s.length?c:""}`:a?`The time ran out after ${r}, before a pr\
oposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${ge.map(({language:m})=>m.title).join(", ")}.`:`Nothing to propose: no mistake recurs in ${r} that today's code av\
oids and a new rule could catch (${N(o.length,"candidate")} rejected).`}function ys({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:a=0})=>o+a,0);return n>0?[`This clone\
 lacks the content of ${N(n,"file change")} in ${N(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}function bs({history:{commits:e}}){
let t=e.flatMap(({changes:s})=>s.filter(({isUnparsed:o})=>o)),n=t.at(-1);return n?[`Skipped ${N(t.length,"past change")} whose lines did not parse, the latest in ${n.path}.`]:[]}var ws=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function Gm(e,t){let{max:n=10,known:s=[],takenAdrPaths:o=[]}=t;return Fi(e,t).mine({max:n,known:[...s],takenAdrPaths:[
...o]})}function Fi(e,t){t.model&&ln(t.model);let n=ws(t),s,o,a,r=()=>(s??=nn(e,{...t,deadline:n}),s);return{async mine({max:i,known:c,takenAdrPaths:m}){let l=await r(),f=[...await dn(l),...c];o??=gs(
l,t,n);let g=await o,d=w=>lo(g.candidates,g.prospects,l,{max:w,id:t.pick??t.explain,known:f,deadline:n+Bi});if(t.model&&l.config.agent.secondOpinion){let{openConsult:w}=await import("./lazy-mine-opinion-consult.js");
a??=w(t.model,l,n,t.pick)}let p=await(a?.(d,i)??d(i));await sn(p.chosen.flatMap(({proof:w})=>w.fixes),l);let[h,u]=[[],[]];for(let{candidate:w,proof:x,rank:v,recommended:k,opinion:C}of p.chosen){let M=[
...f,...h].some(({id:_})=>_===w.rule.id)?Cn(w,Wi(w.rule.id,[...f,...h,...p.chosen.map(_=>_.candidate.rule)])):w;if(t.pick!==void 0&&t.pick!==M.rule.id){u.push(M.rule.id);continue}let P=[...m,...h.map(
({files:_})=>_.adr.path)];h.push({...await ze(M,x,l,{takenAdrPaths:P}),recommended:k,opinion:C,facts:v.explain()})}let[b]=h,S=[...ys(l),...bs(l),...g.notes,...p.notes??[]];b&&t.model&&(h[0]=await(await import("./lazy-mine-reword.js")).
rewordAdr(t.model,b,l),S.push(`With the wording of the ADR, the model spent ${Nt(Pn(l))}.`)),l.memo.save(),t.log.progress("");let O=l.history.unread>0||p.isCutShort,$=Hi([...p.rejected,...t.explain?p.
waiting:[],...g.rejected],h);return{partial:O,proposals:h,others:u,rejected:$,themes:g.themes.slice(0,ji).map(w=>{let x=({candidate:v})=>v.apis?.some(({role:k,name:C})=>k==="advised"&&A(C)===A(w.remedy))??
!1;return{...w,rule:h.find(x)?.id??null}}),summary:hs(l,h,$,O),notes:S}},hasReadAll:async()=>(await r()).history.unread===0,async reprove({rule:i,tests:c,adrPath:m}){let l=await r(),f=pe(i,"the rule"),
{candidate:g,proof:d}=await ie(Mn(f,It(c,"the fixtures")),l);return l.memo.save(),d.accepted?ze(g,d,l,{adrPath:m}):{id:f.id,reason:d.reasons.join(" ")}}}}var Bi=5e3,ji=10;function Wi(e,t){for(let n=2;;n++)
if(!t.some(s=>s.id===`${e}-${n}`))return`${e}-${n}`}function Hi(e,t){let n=new Set(t.map(({id:s})=>s));return e.filter(({id:s})=>!n.has(s)&&n.add(s))}async function Um(e,t,n){if(!n.cache.enabled)throw new V(
"A shard is read into the cache, so it cannot go with --no-cache.");let s=await me(e,"HEAD"),{commits:o,unread:a}=await tn(e,s,{...n,shard:t,deadline:ws(n)});return{read:o.length,unread:a}}export{ze as a,gs as b,Gm as c,Fi as d,Um as e};
