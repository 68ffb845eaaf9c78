import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Sn,b as zn}from"./shared-evidence-receivers.js";import{b as Zt,d as Jt}from"./shared-engine-tuning.js";import{a as Rn}from"./shared-evidence-security.js";import{a as An}from"./shared-mine-pitch.js";
import{a as In,b as Mn,c as We,d as Pn,e as En}from"./shared-mine-quote.js";import{b as an}from"./shared-model-choice.js";import{b as Nn,c as Tn,d as _n,e as Ln,f as Y,g as Dn,h as Fn}from"./shared-learn-themes.js";
import{a as Bn,c as jn}from"./shared-learn-edit-index.js";import{d as Cn}from"./shared-evidence-harm.js";import{a as Wn,d as Hn,e as Gn,f as Un,g as qn,h as Vn,j as he,k as ye}from"./shared-learn-candidate.js";
import{a as $n,b as On}from"./shared-rule-written.js";import{b as on,c as sn,d as rn,f as De,j as bn,k as xn,m as te}from"./shared-evidence-known.js";import{d as q,e as vn,h as ge,i as je}from"./shared-evidence-today.js";
import{b as Qt,c as en}from"./shared-evidence-accounts.js";import{H as wn,a as cn,m as pn,n as fn,o as pe,p as Fe,r as fe,s as gn,w as Be,y as hn,z as yn}from"./shared-evidence-outcome.js";import{a as Xt,b as Yt,
f as tn,g as nn,k as dn,m as ue,n as mn,o as ln,p as un}from"./shared-evidence-focus.js";import{a as kn}from"./shared-sources-agent-run-budget.js";import{b as Le,e as _,f as Vt,h as zt,i as Kt}from"./shared-history-change.js";
import{B as Gt,C as ee,S as Ut,Z as qt,j as Te,k as N,l as _e,m as M,n as le,o as W,q as X,s as Wt,v as Ht}from"./shared-facts-anchor.js";import{a as Bt}from"./shared-baseline-write.js";import{a as jt,
b as Ne}from"./shared-github-failure.js";import{a as ut}from"./shared-adr-location.js";import{b as lt}from"./shared-adr-name.js";import{a as _t}from"./shared-adr-load.js";import{n as Tt}from"./shared-adr-content.js";
import{a as z,g as Nt}from"./shared-adr-markup-asciidoc.js";import{c as At}from"./shared-adr-write.js";import{b as Lt,c as Dt,e as Ft}from"./shared-lang-roles.js";import{d as Pt}from"./shared-model-budget.js";
import{a as Et}from"./shared-picomatch-index.js";import{c as me,d as B,e as K,h as Ae,j}from"./shared-github-text.js";import{b as dt,c as mt}from"./shared-adr-folders.js";import{b as ct}from"./shared-adr-markup-names.js";
import{a as ae,d as ce,h as Ot,k as kt}from"./shared-files-memo.js";import{e as $t}from"./shared-rule-rule.js";import{a as Q}from"./shared-rule-documents.js";import{a as Ct}from"./shared-scan-source.js";
import{c as It}from"./shared-facts-imports.js";import{r as de,t as U}from"./shared-lang-c-nodes.js";import{a as Me}from"./shared-lang-clauses.js";import{a as pt,b as ft}from"./shared-git-blobs.js";
import{d as wt,j as bt,l as xt,m as vt}from"./shared-rule-paths.js";import{a as cs,c as St,e as Pe,j as Ee}from"./shared-files-yaml.js";import{G as w}from"./shared-zod-index.js";import{f as at}from"./shared-files-tree.js";
import{a as E,b as Mt}from"./shared-words.js";import{g as Rt}from"./shared-engine-engine.js";import{r as re,u as gt,v as ie,x as ht,y as yt}from"./shared-lang-c-language.js";import{a as A}from"./shared-group.js";
import{b as it}from"./shared-once.js";import{d as se}from"./shared-git-repository.js";import{a as G,b as rt}from"./shared-failure.js";import{e as Ie}from"./shared-runtime.js";var Kn=3,Xn=({replay:e})=>e.replayed<e.relevant,He=e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`);function Yn(e,t,o,s){let{hits:n,backtest:i,fixes:r}=t,[a]=e.rule.documents,{severity:c,fix:m,message:l}=a,f=c==="error";return{context:ds(e,t,o,s),decision:`${B(e.title)}. The rule ${K(e.rule.id)} \
enforces this with the severity ${c}, and ${m===void 0?"has no automatic fix":`${K($t(a))} rewrites what it finds`}. It says:

> ${B(l.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(g,d)=>`<${d.toLowerCase()}>`))}`,alternatives:He([`Leave it to review. ${i.cameBack>0?`The mistake got past review in ${Xn(t)?"at least ":""}${E(i.cameBack,
"commit")} after its first fix.`:r.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,f?"Only warn. Nobody is blocked, but a new mista\
ke can be merged.":`Fail the check at once. ${i.cameBack>0||Xn(t)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin\
 with."}`,n.length>0&&`Fix ${n.length===1?"today's hit":`today's ${n.length} hits`} first. The baseline lets the rule start without that.`]),consequences:He([f?"A change that makes the mistake anew fa\
ils the check.":"A change that makes the mistake anew gets a warning, and passes the check.",n.length>0?`The baseline holds ${E(n.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and\
 the rule keeps it so.",m!==void 0&&e.nature==="bug"&&"The fix is meant to change what the code does, so read what it writes before you merge it.",`An exception needs a comment with its reason: ${K(`n\
olint:${e.rule.id}`)}.`,...[...t.remarks,...e.blindSpots].map(B)])}}function ds({problem:e,nature:t,mentions:o=[]},{fixes:s},{says:n},i){return[`${B(e)} This is a ${t}.`,...ms(i),[n.fixed,n.cameBack,n.
stands,n.side,n.forecast].filter(Boolean).join(" "),He([...s.slice(0,Kn).map(({commit:r,date:a,subject:c})=>`${r.slice(0,10)} (${a}): ${me(j(c,100))}`),...o.slice(0,Kn).map(ls)])].filter(Boolean).join(
`

`)}function ms(e){return e?Mn(e)?[`What goes wrong, in the words of ${"url"in e.from?Ae(me(We(e)),e.from.url):K(We(e))}:`,`> ${B(e.text)}`]:[]:[In]}function ls(e){let t=me(j(e.title,160));return"url"in
e?Ae(t,e.url):`${K(`${e.path}:${e.line}`)}: ${t}`}async function Ge(e,t,o,s={}){let{id:n,documents:[i]}=e.rule,r=qt(o.time),a=s.adrPath??await ut(o.current,o.config.adr,lt(n),{taken:s.takenAdrPaths,date:r}),c=await Cn(e,t.fixes,o),m=An(t,o.sources),l=Q(
{...e,title:Pn(e.title,c)},y=>({...y,message:e.isWritten?y.message:En(y.message,c),metadata:{adr:a,...y===i&&!e.isWritten&&$n(e,t),...y.metadata,...s.adrPath&&{adr:a}}})),f=new Set([...t.fixes,...t.hits].
map(({path:y})=>gt(y))),g=({id:y})=>l.fixtures.some(S=>S.id===y&&S.valid.length>0&&S.invalid.length>0),d=e.rule.documents.find(y=>f.has(y.dialect)&&g(y))??i,{valid:h=[],invalid:u=[]}=l.fixtures.find(y=>y.
id===d.id)??{},p=At({title:B(l.title),date:r,...Yn({...l,title:e.title},t,m,c),ruleId:n,severity:i.severity,flagged:u.slice(0,1),allowed:h.slice(0,1),fence:d.dialect.name});return{id:n,language:yt(i.dialect).
id,candidate:l,proof:t,decision:e.title,why:c,pitch:m,isSensitive:t.hits.length>0&&await Rn(e,t.fixes,o),recommended:!0,files:{rule:{path:bt(n),content:tn(l.rule)},tests:{path:xt(n),content:nn(l.fixtures)},
baseline:{path:vt(n),content:Bt(n,t.hits)},adr:{path:a,content:p}}}}var Zn=(e,t)=>Y(t.promise)-Y(e.promise);var Jn={each:5,more:30};async function eo(e,t,o,{max:s,known:n,deadline:i,id:r,isBrief:a}){let c={chosen:[],rejected:[],waiting:[],isCutShort:!1},{chosen:m,rejected:l,waiting:f}=c,g=()=>(c.isCutShort||=
Date.now()>i&&o.memo.hasGrown(),c.isCutShort),d=(b,{candidate:C,rank:R},I)=>{b.push({id:C.rule.id,reason:I,facts:R.explain()})},h=[],u=new Map,p=(b=[])=>{let C=b.flatMap(R=>u.get(R)??[]);return C.length*
2>b.length?qe(C[0]):void 0},y=async({write:b,promise:C,places:R})=>{let I=await b("likely");if("reason"in I)return void l.push(I);o.log.progress(`Proving ${I.rule.id}`);let O=await te(I,o,n,"likely"),
T=Fn(await Ln(O,o),C),D={...O,rank:T,recommended:T.isLikely||I.isAskedFor===!0,write:b,places:R};if(O.proof.accepted?h.push(D):d(l,D,O.proof.reasons.join(" ")),O.evidence.stock?.isOn||O.isKnown)for(let Re of R?.()??
[])u.set(Re,I.rule.id)},S=async b=>{let C=b.candidate.rule.id===r?void 0:p(b.places?.())??await us(b,m,o);if(C)return d(l,b,C);let R=a?void 0:await b.write("whole"),I=R&&"rule"in R?await te(R,o,n):b;if(!I.
proof.accepted)return d(l,b,I.proof.reasons.join(" "));m.push({...b,...I});for(let O of b.places?.()??[])u.set(O,b.candidate.rule.id)},$=async b=>{h.sort((C,R)=>Ue(R)-Ue(C));for(let C=h[0];C&&m.length<
s&&Ue(C)>=b&&!g();C=h[0])h.shift(),await S(C)};for(let b of e)g()||await y({write:async()=>b});let x=t.toSorted(Zn),v=0;for(let b of x){await $(Y(b.promise));let R=m.length<s&&v<Jn.more+Jn.each*m.length&&
!g()?p(b.places()):"It ranks too low to have been proved.";R?f.push({id:b.id,reason:R}):(v++,await y(b))}await $(0);let k=({candidate:b})=>b.rule.id===r,P=x.find(b=>b.id===r);P&&![...m,...h].some(k)&&
!l.some(b=>b.id===r)&&await y(P);for(let b of h)k(b)&&!m.some(k)?await S(b):d(f,b,`It holds, but ranks below the first ${s}.`);return c}var Ue=({candidate:e,rank:t})=>Y(t)+(e.isAskedFor?4:Number(e.source===
"agent"&&t.isLikely)),qe=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;async function us(e,t,{memo:o}){let{candidate:s}=e,n=({evidence:r})=>r.mended.map(({commit:a,path:c,line:m})=>`${a.
id} ${c} ${m}`),i=n(e);for(let r of t){let{rule:a,fixtures:c}=r.candidate;if(Qn(r.candidate,s)||Qn(s,r.candidate))return`It contradicts \`${a.id}\`, which ranks higher: one advises what the other bans.`;
let m=new Set(n(r));if(i.filter(f=>m.has(f)).length*2>i.length)return qe(a.id);if(!ps(r.candidate,s))continue;let l=["same",...[r.candidate,s].map(f=>[f.rule.documents[0].rule,f.rule.documents[0].utils,
f.fixtures])];if(await o.recall(l,()=>rn(s,[on(a,c,"pending")])!==void 0))return qe(a.id)}}function ps(e,{fixtures:t}){let{hasMatch:o}=dn(e);return t.some(({invalid:s})=>s.some(n=>o(n)))}function Qn({
apis:e=[]},{apis:t=[],traits:o}){let s=n=>t.some(({role:i,name:r,module:a})=>i==="banned"&&r===n.name&&a===n.module);return o?.form==="ban"&&o.chance===0&&e.some(n=>n.role==="advised"&&s(n))}import{posix as hi}from"node:path";var to={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./lazy-sources-agent-run.js");return t(e.model,e)}},no={name:"agent",async suggest({candidates:e,snapshot:t}){
if(e===void 0)return{candidates:[]};let{readFolder:o}=await import("./lazy-sources-agent-folder.js");return o(e,t)}};import{existsSync as fs,readdirSync as gs,readFileSync as hs}from"node:fs";var ys=Pe({repo:w.string().regex(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"),commit:w.string().regex(/^[0-9a-f]{40}$/,"must be a full commit id"),path:w.string()}),ws=w.looseObject({title:w.string(),blindSpots:w.
array(w.string()),fixedIn:ys,mootWith:w.string().optional(),minor:w.boolean().optional(),conforming:Pe({rule:ae().query,utils:w.record(w.string(),ae().query).optional()}).optional()}),bs=w.intersection(
ae().fixtures,w.object({dialects:w.array(w.string()).optional()}));function so(e,t){let o=De(`rules/${e.id}`);return(fs(o)?gs(o).filter(n=>n.endsWith(".yml")):[]).sort().map(n=>{let i=n.replace(/\.yml$/,
""),[r,a]=[oo(`rules/${e.id}/${n}`),oo(`tests/${e.id}/${i}-test.yml`)],c=()=>xs(e,i,r,a),m=t?.now(["entry",i,r.text,a.text],c)??c();return{...m,rule:Ot(m.rule)}})}function ro({mootWith:e},t){if(!e)return!1;
let o=new RegExp(e);return[...t].some(([s,n])=>o.test(n)&&!Ft(s))}function oo(e){let t=De(e);return{path:t,text:hs(t,"utf8")}}function xs({dialects:e},t,o,s){let[n]=ce(o.text,o.path).documents,{title:i,
blindSpots:r,fixedIn:a,minor:c,mootWith:m,conforming:l,...f}=Ee(ws,n.metadata,o.path),g=St(s.text,s.path).map(p=>Ee(bs,p,s.path)),d=p=>({...n,id:t+p.idSuffix,dialect:p,metadata:Object.keys(f).length>0?
f:void 0}),[h,...u]=e;return{source:"catalogue",nature:n.severity==="error"?"bug":"convention",rule:{id:t,documents:[d(h),...u.map(d)]},fixtures:e.map(({name:p,idSuffix:y})=>{let S=g.filter(v=>v.dialects?.
includes(p)??!0),$=S.flatMap(v=>v.fixes??[]),x=S.find(v=>v.resolved)?.resolved;return{id:t+y,valid:S.flatMap(({valid:v=[]})=>v),invalid:S.flatMap(({invalid:v=[]})=>v),...$.length>0&&{fixes:$},...x&&{resolved:x}}}),
title:i,problem:n.note??"",blindSpots:r,publicFix:a,...m&&{mootWith:m},...c&&{isMinor:!0},...l&&{conforming:Object.fromEntries(e.map(({name:p})=>[p,vs(l,n.utils)]))},apis:[]}}function vs({rule:e,utils:t},o){
let s={...o,...t},n={},i=r=>{for(let[,a=""]of JSON.stringify(r).matchAll(/"matches":"([\w-]+)"/g)){let c=s[a];!c||a in n||(n[a]=c,i(c))}};return i(e),Object.keys(n).length>0?{rule:e,utils:n}:{rule:e}}var io={name:"catalogue",async suggest({snapshot:e,deadline:t}){let o=new Set(e.sourcePaths.map(ie)),n=re.filter(({dialects:i})=>i.some(r=>o.has(r))).flatMap(i=>so(i,e.memo)).filter(i=>!ro(i,e.sources));
return bn(n,e,t),{candidates:n}}};import{createHash as ar}from"node:crypto";var ao=Ie(Et(),1);var Ss=2e3,Ve=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,co=new RegExp(`^(${Ve})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),$s=new RegExp(`^(${Ve})(?:\\([^()]*\\))?$`),Os=/^(?:#!?\[|@).*$/,
ks=new RegExp(`${Ve}(?=\\()`,"g");function mo(e,t){let{bad:o,good:s,info:n,scope:i}=e;if(o===s||Math.max(o.length,s.length)>Ss)return;let r=(0,ao.default)(i??"**",{dot:!0});for(let a of t){let c=ht(n??
"");if(n&&!(c&&a.syntax.language.dialects.includes(c)))continue;let m=a.paths.filter(f=>r(f)),l=m.length>0&&(Is(e,a)??Rs(e,a)??Ms(e,a));if(l)return m.length<a.paths.length?Q(l,f=>({...f,files:i})):l}}
function Rs({bad:e,good:t},{syntax:o,lookUp:s}){let[n,i]=[co.exec(e)?.[1],$s.exec(t)?.[1]];if(n===void 0||n===i||t!==""&&i===void 0)return;let[r,a]=[s(n),i===void 0?void 0:s(i)];if(!r||i&&!a||!(r.isInCode||
a?.isInCode||!i))return;let c=r.isValue||a?.isValue===!0&&!r.isInCode&&/^[A-Z]/.test(n),m=(h,{name:u,isValue:p})=>{let y=N({name:u})?`input${u}`:h;return c?y:`${y}${p?`${o.names.separator}member`:""}(\
input)`},l=(h,u)=>o.sample({imports:u?[o.names.print(u)]:[],body:o.bind("value",h)}),f=i&&a?l(m(i,a),a.import):l("input",void 0),g=r.short??{form:n,import:r.import},d=ye(o,[{before:l(m(g.form,r),g.import),
after:f}]);return d&&i&&a?.isValue&&!c?Cs(d,i,o):d}function Cs(e,t,o){let s=`${t}${o.names.separator}member()`,n=Wt(o,[{type:"call",name:`${t}${o.names.separator}${X}`}]),{fixtures:i,...r}=Q(e,({fix:a,
...c})=>({...c,message:c.message.replace(s,t)}));return{...r,fixtures:i.map(({fixes:a,...c})=>c),title:e.title.replace(s,t),apis:e.apis?.filter(({role:a})=>a!=="advised"),conforming:Object.fromEntries(
o.language.dialects.map(({name:a})=>[a,{rule:n}]))}}function Is({bad:e,good:t},{syntax:o,module:s}){let[n,i]=[e,t].map(a=>/^[\w@./:-]+$/.test(a)?s(a):void 0);if(!n||!i)return;let r=a=>o.sample({imports:[
o.names.print(a)],body:o.emptyBody});return ye(o,[{before:r(n),after:r({...i,local:n.local})}])}function Ms({bad:e,good:t},o){let{syntax:s,lookUp:n}=o;if([e,t].some(p=>p===""||co.test(p)||Os.test(p)))
return;let[i=[],r=[]]=[e,t].map(p=>(p.match(ks)??[]).filter(y=>!s.keywords.has(y))),a=p=>{let y=n(p);return p.includes(".")?y??n(p.replace(/.*(?=\.)/,"")):N({name:y?.name??""})?void 0:y},c=[...i,...r].
filter(p=>i.includes(p)!==r.includes(p)),m=(c.length>0?c:i).map(a);if(!(c.length===0||m.every(Boolean))||!m.some(p=>p?.isInCode))return;let f=[...i,...r].flatMap(p=>n(p)?.import??[]),g=[e,t].some(p=>cn(
s.language,p).length>0),[d="",h=""]=[e,t].map(p=>p.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g,"rest")),u=he(s,{before:d,after:h},g?[]:f);return u&&ye(s,[u])}var Ps=20,Es="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function lo(e,t){return[...A([...e],([o])=>U(o)?.language.id??"").values()].sort((o,s)=>s.length-o.length).flatMap(o=>{let s=U(o[0]?.[0]??"");return s?As(
s,o,t):[]})}function As(e,t,o){let{names:s}=e,n=d=>t.filter(([,h])=>h.includes(d)),i=([d])=>o.get(d)?.imports??[],r=d=>n(d).flatMap(i),a=(d,h="")=>{let u=`${N({name:d})?"":"(?<![\\w$.:])"}${Me(d)}(?![\
\\w$])${h}`,p=new RegExp(u),y=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${u})`,"g"),S=[];for(let $ of n(d))if(p.test($[1])&&[...$[1].matchAll(y)].some(({groups:x})=>x?.use)&&S.push($),
S.length===Ps)break;return S},c=d=>a(d,`(?<!new ${Me(d)})${Es}`).length,m=(d,h=d.path.at(-1)??"")=>n(h).some(([u,p])=>(d.module===void 0||s.holds(d,u))&&[...p.matchAll(e.declaration)].some(y=>y.slice(
1).includes(h))),l=d=>{let[h="",...u]=d,p=s.unimported(d),y=u.length>0&&r(h).some(S=>S.module===h);return p.module===void 0&&y?{module:h,path:u}:p},f=(d,h)=>{let u=S=>`${ne(h)} `.startsWith(`${ne(S)} `),
p=ze(h.path.flatMap(r).filter(u));if(!p)return;let y=[p.local,...h.path.slice(p.path.length)].join(s.separator);return{form:d.replace(_e(d).join(s.separator),()=>y),import:p}},g=d=>{if(N({name:d}))return c(
d)>0?{name:d,isInCode:!0,isValue:!1}:void 0;let h=_e(d),[u="",...p]=h,y=a(d.replace(/^new /,"")),S=c(d);if(p.length===0&&!s.isBuiltIn(u)&&c(`.${d}`)>S)return g(`.${d}`);let $=ze((y.length>0?y:n(u)).flatMap(
i).filter(({local:O})=>O===u)),x=$?{module:$.module,path:[...$.path,...p]}:l(h),{module:v,path:k}=x,P=()=>$===void 0&&v!==void 0&&[-1,-2].some(O=>c(h.slice(O).join(s.separator))>0),b=y.length>0&&S===0&&
!P();if(v===void 0||k.length===0){let O=S>0||y.length>0&&(p.length>0||$!==void 0||s.isBuiltIn(u))||p.length===0&&m(x);return O||s.isBuiltIn(u)?{name:d,import:$,isInCode:O,isValue:b}:void 0}let C=y.length>
0||a(h.slice(-2).join(s.separator)).length>0||r(k.at(-1)??"").some(O=>ne(O)===ne(x))||m(x),R=`${/^new /.exec(d)?.[0]??""}${k.join(s.separator)}${/!$/.exec(d)?.[0]??""}`,I=$?void 0:f(d,x);return C||s.isStandard(
v)?{name:R,module:v,import:$,short:I,isInCode:C,isValue:b}:void 0};return{syntax:e,paths:t.map(([d])=>d),lookUp:it(g),module:d=>ze(r(d).filter(({module:h,local:u,path:p})=>h===d||u===d&&p.length===0))}}
var ne=({module:e,path:t})=>[e,...t].join(" ");function ze(e){return[...A(e,ne).values()].sort((t,o)=>o.length-t.length)[0]?.[0]}var po=Ie(Et(),1);import{posix as Ls}from"node:path";var Ns=500,Ts=6,uo=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function Ke(e,t){let s=t.replace(/<!--[\s\S]*?(?:-->|$)/g,a=>a.replace(/[^\n]/g,"")).split(`
`).map(uo),n=0,i=a=>{for(let c=n;c<Math.min(s.length,n+Ns);c++)if(_s(s[c]??[],a))return c;return-1},r=a=>{let c=uo(a).slice(0,Ts),m=c.length>0?i(c):-1;return m>=0&&(n=m+1),Math.max(n,1)};return e.map(
a=>({block:a,lines:z(a).split(`
`).map(r)}))}function _s(e,t){return e.reduce((o,s)=>s===t[o]?o+1:o,0)===t.length}var Xe=500,Ds=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Fs=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,Bs=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
js=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Ws=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function fo({tree:e,config:t,sourcePaths:o,log:s,memo:n}){let i=await dt(
e,t.adr),r=re.flatMap(Lt).flatMap(([,g])=>g),a=(0,po.default)([...new Set(r),...t.mine.ignore],{dot:!0}),c=g=>Bs.test(g)||js.test(g)||ct(g)&&Ds.test(g)&&!Fs.test(g),m=(await e.paths()).filter(g=>(c(g)||
i.holds(g))&&!a(g)).sort((g,d)=>g.split("/").length-d.split("/").length);m.length>Xe&&s.warn(`Only the first ${Xe} of ${m.length} convention documents were read. Leave some out with mine.ignore.`);let l=async(g,d)=>{
if(mt(g)||d.includes(wt))return[];let h=await _t(e,g,t.adr);if(h instanceof G||h.isTemplate||h.status!=="accepted")return[];let u=h.passages.map(({block:p})=>p);return Ke(u,d).filter((p,y)=>h.passages[y]?.
sections.includes("decision"))},f=[];for(let g of m.slice(0,Xe)){let d=(await at(e,g))?.replace(/\r\n?/g,`
`)??"";if(!Tt(d)){s.warn(`${g} is not text of at most 512 KiB, so its conventions were not read.`);continue}let h=i.holds(g)?await l(g,d):n.now(["guide",g,d],()=>Ke(Nt(d,g),d));f.push({path:g,blocks:h,
scope:Hs(g,d,o)})}return f}function Hs(e,t,o){let s=Ls.dirname(e).replace(Ws,""),n=o.some(a=>a.startsWith(`${s}/`)),i=n?`${s.replace(/[*?{}[\]]/g,"[$&]")}/`:"",r=Gs(t).map(a=>i+(a.includes("/")?a:`**/${a}`));
return r.length>0?r:n?[`${i}**`]:void 0}function Gs(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.
exec(t)?.[1]??"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(n=>n.replace(/^\.?\//,""))}var go="\u27E6\\d+\u27E7",Us="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",qs="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",ho=`${Us}${go}${qs}(?: from ${go})?`,wo=`${ho}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${ho})*`,L=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${wo})`,H=`(?:using |calling )?(?<good>${wo})`,we="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|af\
ter|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",Z="(?:use|prefer|call|import|favou?r)",be="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may) ?\
n[o'\u2019]t|stop|^no)(?: ever)?",xe="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",yo="\
(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;\u2014\u2013]| -)|,? (?:because|since|as it|it) )",Vs=[[`${be}.*\u27E6.*${Z}.*\u27E6`,`${be} ${L}${we}${Z} ${H}`],[`${Z}.*\u27E6.*(?:instead of\
|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${Z} ${H}${we}(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${L}`],["(?:pref\
er|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${H} (?:over|to) ${L}`],["use .*\u27E7.* over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${H} over ${L}`],["(?:instead of|rath\
er than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${L}${we}${Z} ${H}`],["replace .*\u27E6.*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\breplace ${L} (?:with|by) ${H}`],[xe,`${L} ${xe}${we}(?:in fav\
ou?r of|${Z}) ${H}`],["preferred|be used",`${H} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${L}`],[`${be} .*\u27E6`,`${be} (?=using|call\
ing|importing|use|call|import|\u27E6)${L}${yo}`],[xe,`^\\W*${L} ${xe}${yo}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),zs=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function bo(e){let t=[],o=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(c,m)=>`\u27E6${t.push(m.trim())-1}\u27E7`);if(t.length===0)return[];let s=o.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),n=Vs.map(({cue:c,whole:m})=>c.test(s)?m.exec(s):null).find(Boolean);if(!n||zs.test(s.slice(0,n.index+n[0].length))||Ks(o))return[];let i=(c="")=>[...c.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,m])=>t[Number(
m)]??""),{bad:r,good:a}=n.groups??{};return Ye(i(r),a===void 0?[""]:i(a))}var Ks=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function Ye(e,t){return e.flatMap((o,s)=>{let n=t[t.
length===e.length?s:0];return n===void 0?[]:{bad:o,good:n}})}var xo=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var Xs=80,Ys=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
Zs=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,Js=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function ve(e){if(!(e.length>Xs))return Ys.test(e)?"bad":Zs.test(e)?"good":void 0}function Qs(e=""){let[t,o]=[0,1].map(s=>e.split("`").filter((n,i)=>i%2===s));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?o??[]:[]}function vo(e){let t=er(e),o=[];for(let s=0;s<t.length-1;s++){let[n,i]=t.slice(s,s+2);if(!n||!i||n.verdict===i.verdict||n.section!==i.section)continue;let[r,a]=n.verdict==="bad"?
[n,i]:[i,n];o.push({bad:r.code,good:a.code,info:r.info||a.info,line:r.line,heading:r.heading}),s++}return o}function er(e){let t=[],o=[],s,n=0,i=(r,a,c=1,m="")=>{a.trim()&&t.push({verdict:r,code:nr(a),
info:m,line:c,heading:s,section:n})};for(let{block:r,lines:a}of e)if(r.kind==="code"){let c=r.info.split(/[\s,{]/)[0]??"";for(let m of tr(r.text,o.shift()))i(m.verdict,m.code,a[m.row],c)}else if(r.kind===
"row"){let c=(r.header??r.cells).map(ve),m=l=>Qs(r.cells[c.indexOf(l)]);o=c.filter(l=>l!==void 0),n++;for(let{bad:l,good:f}of Ye(m("bad"),m("good")))i("bad",l,a[0]),i("good",f,a[0])}else{let c=z(r).split(
`
`);for(let[l,f]of c.entries()){let[,g="",d]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(f)??[],h=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?ve(g):void 0;h&&d&&i(h,d,a[l])}let m=ve(c.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");o=m?[m]:[],r.kind==="heading"&&!(m&&r.text.split(" ").length<=2)&&(s=r.text,o=[],n++)}return t}function tr(e,t){let o=t?[{verdict:t,code:"",row:0}]:[];for(let[s,n]of e.split(`
`).entries()){let i=ve(Js.exec(n)?.[1]??""),r=o.at(-1);i?o.push({verdict:i,code:"",row:s+1}):r&&(r.code+=`${n}
`)}return o}function nr(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var or=600,sr=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,rr=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;function So(e){let t=[];return e.flatMap(({block:o,
lines:s})=>{if(o.kind==="code")return[];o.kind==="heading"&&(t.length=o.level,t[o.level-1]=o.text);let n=t.filter(Boolean),i=z(o),r=[],a=0;for(let c of Mt(i)){let m=c.trim().replaceAll(`
`," "),l=r.at(-1);l&&ir(m,l.text)?l.text+=` ${m}`:m&&r.push({text:m,line:s[a]??1,headings:n}),a+=c.split(`
`).length-1}return r.filter(c=>c.text.length<=or)})}function ir(e,t){let o=/\b(instead of|rather than|over|not|never) `/i.test(e);return sr.test(t)&&rr.test(e)&&!o}var cr=200,dr=2e3,mr=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,lr=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
$o={name:"docs",async suggest({snapshot:e}){let t=await fo(e);if(t.length===0)return{candidates:[]};let o=lo(e.sources,await ue(e,e.sourcePaths)),s=new Map,n=new Map;for(let i of t)for(let{mention:r,conventions:a,
text:c}of pr(i)){let m=0;for(let f of a){let g=mo({...f,scope:i.scope},o);if(g){let d=JSON.stringify(g.rule),h=[...s.get(d)?.mentions??[],r];s.set(d,{...g,source:"docs",problem:ur(i,s.get(d)),mentions:h}),
m++}}if(c===void 0||m>0&&m===a.length)continue;let l=`docs:${ar("sha256").update(c).digest("hex").slice(0,16)}`;n.has(l)||n.set(l,{key:l,source:"docs",text:c,mention:r})}return{candidates:[...s.values()],
leads:[...n.values()].slice(0,cr)}}},ur=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function pr({path:e,blocks:t}){return[...So(t).map(o=>{let{text:s,
line:n,headings:i}=o,r=bo(s),a=r.length>0||xo(s)&&fr(o);return{mention:{title:s,path:e,line:n},conventions:/\btest(s|ing)?\b/i.test(i.slice(1).join(" "))?[]:r,text:a?[...i.slice(-2),s].join(": "):void 0}}),
...vo(t).map(({heading:o,line:s,...n})=>{let i=o??"An example of what not to write",r=`${i}
Not:
${n.bad}
But:
${n.good}`;return{mention:{title:i,path:e,line:s},conventions:[n],text:r.slice(0,dr)}})]}function fr({text:e,headings:t}){let o=e.split(" ",3).join(" ");if([...t.slice(1),o].some(i=>lr.test(i)))return!1;
let s=i=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(i);return[...e.matchAll(/`([^`]+)`/g)].map(([,i=""])=>i).some(s)||t.some(i=>mr.test(i))}var J={files:250,moreByCommit:.06,ever:1e3,atFirst:3,ofOneTrend:14,runsOfOneFile:12},gr=4;function hr(e){let[t,o]=[new Map,new Map];for(let s of e.filter(n=>!zt(n))){let n=new Set(s.changes.flatMap(i=>i.
declared));for(let i of s.changes)for(let[r,a,c,...m]of Le(i.touches)){let l={commit:s,change:i,run:m};for(let f of`${r} ${a}`.split(" "))o.set(f,(o.get(f)??0)+1);for(let f of(r||c).split(" ").filter(
g=>!n.has(g)))for(let g of a.split(" ")){let d=`${f}${r?">":"+"}${g}`;t.get(d)?.sightings.push(l)??t.set(d,{went:r&&f,came:g,sightings:[l]})}}}return{byKey:t,moves:o}}function yr({went:e,came:t,sightings:o},{
byKey:s,moves:n},i,r){let a=A(o,({commit:$})=>$),c=q(a.keys());if(e?c.length<2&&o.length<gr:!c.some(_))return 0;let m=c[0]?.time??0,l=new Set(s.get(`${t}>${e}`)?.sightings.flatMap(({commit:$})=>$.time>
m?$:[])),f=(i-(o.at(-1)?.commit.time??0))/31536e3,g=c.reduce(($,x)=>$+1+Math.log2(a.get(x)?.length??1)/2+Number(_(x))/2,0),d=Math.min(...[e,t].map($=>$&&n.get($)||Number.POSITIVE_INFINITY)),h=e?r.countOf(
e):1,u=o.length/(d+2+(t?0:h)),p=h===0&&c.length<2,y=c.length/(c.length+2*l.size),S=(p?.3:1)*(r.isOwn(e)?.6:1)*(t?1:.6);return Math.sqrt(g*u)*y*S/(1+Math.max(f,0)/8)}function Oo(e,t,o){let s=hr(e),n=[...s.
byKey.values()].filter(({went:c,came:m,sightings:l})=>l.length>1&&!(o.isOwn(c)&&o.countOf(c)===0)&&(m===""||o.countOf(m)>0)).map(c=>({...c,strength:yr(c,s,t,o)})).filter(({strength:c})=>c>0).sort((c,m)=>m.
strength-c.strength),i=Math.min(J.files+J.moreByCommit*e.length,J.ever),r=new Map,a=n.slice(0,i).map(wr);for(let[c,m]of[[J.atFirst,.7*i],[J.ofOneTrend,i]])for(let l of a)for(let[f,[g,d]]of l.entries())
(r.has(g)||f<c&&r.size<m)&&r.set(g,[...new Set([...r.get(g)??[],...d])].slice(0,J.runsOfOneFile));return r}function wr({sightings:e}){let t=e.filter(({commit:o})=>!Kt(o)).reverse();return[...A(t,({commit:o})=>o).
values()].flatMap(o=>[...A(o,({change:s})=>s)].map(([s,n],i)=>({change:s,seen:n,turn:i}))).sort((o,s)=>o.turn-s.turn).map(({change:o,seen:s})=>[o,s.map(({run:n})=>n)])}function ko(e){let t=new Map;for(let{
time:o,changes:s}of e){let n=new Map;for(let[i,r]of s.flatMap(({touches:a})=>Le(a)))for(let[a,c]of[[i,-1],[r,1]])for(let m of a.split(" "))n.set(m,(n.get(m)??0)+c);for(let[i,r]of n){let a={time:o,isGone:r<
0};r!==0&&(t.get(i)?.push(a)??t.set(i,[a]))}}return(o,s)=>{let n=(t.get(o)??[]).filter(({time:i})=>i>=s);return(n.filter(({isGone:i})=>i).length+1)/(n.length+1)}}var br=25;function Ro(e,t){let o=e.filter(({commit:s})=>t-s.time<31536e3&&s.size<=80/2&&Vt(s));return[...A(o,({commit:s})=>s).values()].slice(-br).reverse().map(s=>{let n=pe(s);return[...n,...fe(n)]})}
function Co(e,t){let o=e.flatMap(n=>ge(n,t,!0,1)),[s]=o.sort((n,i)=>je(i)-je(n));return s&&s.hits.length>0?s:void 0}var xr=32;async function Io(e){let{repository:t,history:o,time:s,memo:n,log:i}=e;i.progress("Reading the edits that recur in larger commits");let r=new Map,a=[...Oo(o.commits,s,vr(e))].flatMap(([c,m])=>{
let{path:l,oldPath:f,before:g,after:d,runs:h}=c,u=m.toSorted((S,$)=>S[0]-$[0]),{kept:p,keep:y}=n.slot(["in passing",l,f,g,d,u]);return r.set(c,p?.[0]??[]),p?[]:{change:c,keep:y,job:{path:l,oldPath:f,before:g,
after:d,runs:h,small:u}}});return await Xt(t,Yt(a,xr),async(c,m)=>{let l=await c.edits(m.map(({job:f})=>f));for(let[f,{change:g,keep:d}]of m.entries())r.set(g,l[f]??[]),d(l[f]??[]);return!0}),r}function vr({
sources:e,history:t}){let o=new Map;for(let n of e.values())for(let i of Ut(n))o.set(i,(o.get(i)??0)+1);let s=new Set(t.commits.flatMap(({changes:n})=>n.flatMap(i=>i.declared)));return{countOf:n=>o.get(
n)??o.get(M(n))??0,isOwn:n=>s.has(n)}}function Mo(e,t){let{input:{snapshot:o,fromCommit:s},undone:n}=t,{edits:i,hits:r,conforming:a}=e,c=Wn(e),m=[...new Set(i.map(({commit:y})=>y))],l=q(new Set(n.map(({commit:y})=>y))).length,f=Rr(e,q(m).
length,l,t),g=s!==void 0||t.laterIncidents!==void 0;if(f&&!(g&&f.startsWith("It was fixed once")))return{id:c,reason:f};let d=Cr(e,t),h=Pr(e,d),u=m.every(y=>t.reviewed.mentions.has(y))?"review":"histo\
ry",p=()=>({source:u,nature:h,traits:d,hits:r,conforming:a,today:o.time,fixed:i.map(({commit:y,change:S})=>({commit:y,path:S.path})),undone:l,stopped:0,mentions:m.filter(y=>t.reviewed.mentions.has(y)).
length,isKnownToLinters:!1,isExplained:m.some(y=>_(y)||y.body!==""),sharedWord:_n(o,m)});return{id:c,promise:Dn(p()),estimates:p,hypothesis:e,places:()=>i.map(({commit:y,change:S,edit:$})=>Sr(y.id,S,$.
line)),write:y=>Er(e,{nature:h,traits:d},t,y)}}function Sr(e,{path:t,runs:o},s){let n=o.map(([i,r])=>Math.max(i-s,s-i-r,0));return`${e} ${t} ${n.indexOf(Math.min(...n))}`}function Po(e,{syntax:t,inventory:o}){
let s=e.from&&(e.type==="import"?e.from:o.importToday(e.from)),{name:n,module:i}=qn(t,{...e,from:s},"banned");return o.ownershipOf({module:i,path:n.split(/\.|::/)})}var $r=.65,Or=.75;function kr({anchors:[
{name:e}],edits:t},o){let s=e.endsWith(X)?M(le(e)):e==="?."?e:M(e);return s===""?1:o.retreatOf(s,t[0]?.commit.time??0)}function Rr(e,t,o,s){let{anchors:n,demand:i,edits:r,hits:a,conforming:c}=e;if(n.every(
u=>W(u)&&Po(u,s)==="gone"))return"A finished rename: the old name no longer exists.";let m=u=>s.index.uses(u)===0&&s.inventory.hasRemoved(M(u.name));if(i.form==="ban"&&n.every(u=>!u.from&&W(u)&&m(u)))
return"A finished rename: the old name no longer exists.";if(i.form==="ban"?i.replacement&&c===0:c+a.length===0)return"Today's code has nothing like what the fixes wrote.";if(o*2>t&&s.undone.length*3>
r.length)return`The edit goes both ways: ${E(t,"commit")} made it, and ${o} undid it.`;if(a.length>Math.max(60,10*r.length,c))return`The old form is too common today: about ${E(a.length,"site")}, agai\
nst ${r.length} ever fixed.`;let l=i.form==="ban"&&!i.replacement;if(l&&n[0].name.endsWith(X)&&e.conditions.length>0)return"The fixes left several members of one owner, but today's code keeps others.";
if(l&&e.conditions.length===0&&a.length>0&&kr(e,s)<$r)return"The name comes about as often as it goes, so the team is not leaving it.";let f=!Fe(n[0])&&n[0].type!=="keyword";if((f||N(n[0]))&&i.form===
"ban"&&!i.replacement&&n[0].type!=="call")return"A field or an operator went, and the fixes do not agree on what to write instead.";let g=N(n[0])||!n[0].from&&s.syntax.names.isBuiltIn(n[0].name);if(l&&
g&&n[0].type==="call"&&a.length>r.length)return"An everyday call went in different ways, and most of its uses stay.";if(f&&a.length>Math.max(vn,r.length,c/10))return`Its anchor has many meanings, and \
about ${E(a.length,"site")} would break it today.`;if(!W(n[0])&&i.form!=="ban"&&ee(i.fact)&&!e.conditions.some(u=>(Gt(u).condition??0)>=Or))return"Such code gets such a change for many reasons, and th\
e fixed sites share nothing that tells which.";let d=t<2&&r.length<3&&!r.some(({commit:u})=>s.reviewed.mentions.has(u));if(d&&a.length===0)return"It was fixed once, and stands nowhere else.";if(d&&!r.
some(({commit:u})=>_(u)))return"It was fixed once, in a commit that names no bug.";if((r.every(({clarity:u})=>u<.7)||i.form==="ban"&&!i.replacement)&&r.length<(t<2?5:3)&&!r.some(({commit:u})=>_(u)||s.
reviewed.mentions.has(u)))return"It was fixed once or twice, in ways that are often no fixes at all."}function Cr(e,t){let{anchors:o,demand:s,edits:n,chance:i}=e,r=Be(e),a=s.form==="ban"?s.replacement:
void 0,c=s.form==="ban"?a??Ir(n):void 0,m=o.length>1||o[0].name.endsWith(X),l=n.filter(({edit:f})=>s.form==="ban"?m||f.replacement?.name===a?.name:!e.instead||f.gained.includes(e.instead));return{form:s.
form,clarity:n.reduce((f,{clarity:g})=>f+g,0)/n.length,chance:i,conforming:e.conforming,isSpecific:Fe(o[0])||o[0].type==="keyword",uses:o.reduce((f,g)=>f+t.index.uses(g),0),isSwap:!!a?.name,isFamily:o.
length>1,laterIncidents:t.laterIncidents,unanimity:.7+.3*l.length/n.length,themeMonths:t.themeMonths.get(M(r??""))??0,names:hn(e),cue:yn(e),files:s.form!=="ban"?e.files:c&&W(c)?t.index.filesWith(c):void 0,
isCommonplace:s.form==="fault"||s.form==="omission"&&(ee(s.fact)||Ht(s.fact).kind==="given"),isOwn:W(o[0])&&Po(o[0],t)==="own",...a&&{swap:Mr(o[0],a,t)}}}function Ir(e){return[...A(e.flatMap(({edit:o})=>o.
replacement??[]),({name:o})=>o).values()].sort((o,s)=>s.length-o.length)[0]?.at(-1)}function Mr(e,t,{inventory:o,index:s}){if(!(!W(e)||!W(t)))return s.uses(e)>0&&o.wraps(M(t.name),M(e.name))?"wrapper":
le(e.name)===le(t.name)&&N(e)===N(t)?"sibling":void 0}function Pr({edits:e},{form:t,clarity:o}){let s=[...new Set(e.map(({commit:i})=>i))],n=s.filter(_).length;return t!=="ban"&&o>.9||n>s.length/2?"bu\
g":"convention"}async function Er(e,t,{input:{snapshot:o,remarks:s,fromCommit:n},syntax:i,inventory:r,reviewed:a,receiver:c},m){let{anchors:l,demand:f,premises:g,conditions:d,edits:h}=e,u=[];for(let v of Gn(
e)){if(m==="likely"&&u.some(({cut:R})=>R))break;let{change:k,edit:P}=v,b=["lesson",l,pn(f),g,d,Be(e),k.path,k.before,k.after,P.line],C=async()=>{let[R,I]=a.texts.get(k)??await Promise.all([k.before,k.
after].map(O=>o.textOf(O??"",k.path)));return R&&I?Hn(i,e,v,{...k,before:R,after:I}):{}};u.push(await(a.texts.has(k)?C():o.memo.recall(b,C)))}let p=Un(i,e,u,{mayNarrow:e.allHitsHave,today:v=>r.importToday(
v)});if("reason"in p)return p;let y=[...new Set(h.map(({commit:v})=>v))],S=h.filter(({commit:v})=>!a.mentions.has(v)),$=s.incidents.filter(v=>y.some(({id:k})=>v.commits.includes(k))),x=[...$.map(({url:v,
title:k})=>({url:v,title:k})),...y.flatMap(v=>a.mentions.get(v)??[])];return{...c?wn(p,i,l[0],c):p,...t,...$.length*2>y.length&&{nature:"bug"},source:S.length>0?"history":"review",citedFixes:S.map(({commit:v,
change:k,edit:P})=>({commit:v.id,path:k.oldPath??k.path,line:P.line})),...x.length>0&&{mentions:x},...n&&{isAskedFor:!0}}}function Eo(e,t){let o=new Map,s=new Map;for(let{path:n,context:i,before:r,after:a,url:c,title:m,author:l,time:f}of e.toSorted((g,d)=>g.time-d.time)){let[g,d]=[U(n),ie(n)];if(!g||!d)continue;let h=It(
Rt(d,t.get(n)??""),n),u=he(g,{before:r,after:a},h,i),p=u&&Vn(g,n,u);!u||!p||(s.set(p,[u.before,u.after]),o.set({id:c,time:f,author:l,subject:"",body:m,size:2,changes:[p]},{url:c,title:m}))}return{commits:[
...o.keys()],mentions:o,texts:s}}var Ar=40,Nr=12,Tr=(e,t)=>t.promise.score-e.promise.score,Ao={name:"history",async suggest(e){let{snapshot:t,remarks:o,explain:s}=e,n=Eo(o.corrections,t.sources),i=fn([...t.history.commits,...n.commits],
await Io(t)),r=A(i,({change:u})=>U(u.path)),a=[...t.sources.values()],c=Tn(t.history.commits,u=>a.some(p=>p.includes(`${M(u)}(`))),m=new Map(c.map(u=>[M(u.remedy),Nn(u)])),l=Lr(e),f=ko(t.history.commits),
g=[],d=[];for(let u of de){let[p=[],y]=[r.get(u),mn(t,u)];if(y.length===0||p.length===0)continue;t.log.progress(`Weighing the edits in ${u.language.title}`);let S=pe(p),$=[...S,...fe(S),...gn(p)].filter(
O=>O.edits.some(l)&&(e.fromCommit||_r(O,e))).sort((O,T)=>Te(O.anchors[0])<Te(T.anchors[0])?-1:1),x=e.fromCommit?[]:Ro(p.filter(l),t.time),v=ln(await ue(t,y,[...$,...x.flat()].flatMap(({anchors:O})=>O))),
k=await un(u,t),P=Bn(p),b=await zn($,u,v,t),C={input:e,syntax:u,index:v,inventory:k,reviewed:n,themeMonths:m,retreatOf:f},R=(O,T)=>Mo(O,{...C,...T,undone:jn(O,P)}),I=0;for(let O of x){let T=I<Nr?Co(O,
v):void 0,D=T&&R(T,{laterIncidents:I});!D||"reason"in D||(g.push(D),I++)}for(let O of $){await xn(t);let D=ge(O,b.get(O)?.index??v,e.fromCommit!==void 0,1,!0).map(V=>R(V,{receiver:b.get(O)?.type})),Re=O.
demand.form!=="ban"&&ee(O.demand.fact),st=D.flatMap(V=>"reason"in V?[]:V).sort(Tr);g.push(...st.slice(0,Re?1:void 0));let[Ce]=D;st.length===0&&Ce&&"reason"in Ce&&d.push({...Ce,weight:new Set(O.edits.map(
({commit:V})=>V)).size})}}let h=d.sort((u,p)=>p.weight-u.weight).slice(0,s?void 0:Ar);return{candidates:[],prospects:g,rejected:h.map(({id:u,reason:p})=>({id:u,reason:p})),themes:c}}};function _r({edits:e},{
remarks:t}){let o=n=>n.size<=80/2&&(_(n)||t.incidents.some(({commits:i})=>i.includes(n.id))),s=Math.max(...e.slice(0,50).map(n=>n.clarity));return e.some(({commit:n})=>o(n))?s>=.5||e.length>1:s>=.5&&(e.
length>=4||q(new Set(e.map(({commit:n})=>n))).length>1)}function Lr({snapshot:e,focus:t,fromCommit:o}){let s=t?Dr(e,t):void 0;return({commit:n,change:i})=>(!o||n.id===o)&&(!s||s.has(i.path))}function Dr({
history:{commits:e}},t){let o=new Set;for(let{changes:s}of e.toReversed())for(let{path:n,oldPath:i}of s)(n===t||n.startsWith(`${t}/`))&&o.add(n),i&&o.has(n)&&o.add(i);return o}var Se={corrections:[],incidents:[],leads:[],notes:[]};var Qe=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,No=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${Qe}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,Fr=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${No}`,"gi"),Br=new RegExp(String.raw`${Qe}/discussions/(?<id>\d{1,9})\b`,"gi"),To=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
jr=new RegExp(To+No,"gi"),Wr=new RegExp(String.raw`${To}(?:${Qe}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function Oe(e,t){let o=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...$e(o,Fr,t),...$e(
o,Br,t)].map(Number))]}function _o(e,t){return{pulls:$e(e,jr,t).map(Number),commits:$e(e,Wr,t)}}function $e(e,t,{owner:o,repo:s}){let n=`${o}/${s}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:i,inName:r,id:a}={}})=>a&&(i??r??n)===n?[a]:[])}var Hr=3e3,Gr=40,Ur=99,Lo={id:w.number(),updated:w.number()},et={...Lo,url:w.string(),body:w.string()},oe=e=>Math.floor(Date.parse(e)/1e3)||0,ke=e=>j((e??"").replace(/\r\n?/g,`
`).trim(),Hr),tt=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function nt({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<Ur?String(Number(t)+1):void 0}var qr=w.
object({...Lo,author:w.string(),merge:w.string().optional(),settles:w.array(w.number())}),Do={title:"pull requests",permission:"pull-requests",item:qr,keeps:()=>!0,async read({api:e,repo:t},o){let{data:s,
headers:n}=await e.pulls.list({...t,state:"closed",...tt(o)});return s.some(r=>r.merged_at&&!r.merge_commit_sha)&&e.log.warn("GitHub names no commit for some merged pull requests, so their fixes are n\
ot found."),{items:s.map(r=>({id:r.number,updated:oe(r.updated_at),author:r.user?.login??"",merge:r.merged_at&&r.merge_commit_sha||void 0,settles:r.user?.type==="Bot"?[]:Oe(`${r.title}
${r.body??""}`,t)})),next:nt(n,o)}}},Vr=w.object({...et,pull:w.number(),path:w.string(),hunk:w.array(w.string()),lines:w.number(),author:w.string(),isBot:w.boolean(),isStranger:w.boolean(),isReply:w.boolean(),
time:w.number()}),Fo={title:"review comments",permission:"pull-requests",item:Vr,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),get:({api:e,repo:t},o)=>e.pulls.getReviewComment({...t,comment_id:o}),
async read({api:e,repo:t},o){let{data:s,headers:n}=await e.pulls.listReviewCommentsForRepo({...t,...tt(o)});return{items:s.map(r=>{let a=r.original_line??0,c=r.subject_type!=="file"&&r.side!=="LEFT";return{
id:Number(r.id),updated:oe(r.updated_at),url:r.html_url,body:ke(r.body),pull:Number(r.pull_request_url.split("/").at(-1))||0,path:r.path,hunk:r.diff_hunk.split(/\r?\n/).slice(-Gr).map(m=>j(m,500)),lines:c&&
r.start_side!=="LEFT"?a-(r.original_start_line??a)+1:0,author:r.user?.login??"",isBot:r.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(r.author_association),isReply:!!r.
in_reply_to_id,time:oe(r.created_at)}}),next:nt(n,o)}}},zr=w.object({...et,title:w.string(),labels:w.array(w.string()),state:w.enum(["open","completed","dismissed","pull"])}),Bo={title:"issues",permission:"\
issues",item:zr,keeps:({state:e})=>e==="open"||e==="completed",get:({api:e,repo:t},o)=>e.issues.get({...t,issue_number:o}),async read({api:e,repo:t},o){let{data:s,headers:n}=await e.issues.listForRepo(
{...t,state:"all",...tt(o)});return{items:s.map(r=>{let a=(r.state_reason??"completed")==="completed"?"completed":"dismissed";return{id:r.number,updated:oe(r.updated_at),url:r.html_url,title:r.title,body:ke(
r.body),labels:[r.type,...r.labels].flatMap(c=>typeof c=="string"?c:c?.name??[]),state:r.pull_request?"pull":r.state==="open"?"open":a}}),next:nt(n,o)}}},Kr=w.object({...et,title:w.string(),answer:w.string(),
fixes:w.object({pulls:w.array(w.number()),commits:w.array(w.string())})}),Xr=`query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,Yr=`query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`,Zr=w.object({number:w.number(),updatedAt:w.string(),url:w.string(),title:w.string(),body:w.string(),answer:w.object({body:w.string()}).nullable()}),Jr=w.object({repository:w.object({discussions:w.object(
{pageInfo:w.object({hasNextPage:w.boolean(),endCursor:w.string().nullable()}),nodes:w.array(Zr.nullable())})})}),jo={title:"discussions",permission:"discussions",item:Kr,keeps:()=>!0,get:({api:e,repo:t},o)=>e.
graphql(Yr,{...t,id:o}),async read({api:e,repo:t},o){let s=Jr.parse(await e.graphql(Xr,{...t,cursor:o??null})),{nodes:n,pageInfo:i}=s.repository.discussions;return{items:n.filter(a=>a!==null).map(({number:a,
updatedAt:c,url:m,title:l,body:f,answer:g})=>({id:a,updated:oe(c),url:m,title:l,body:ke(f),answer:ke(g?.body),fixes:_o(g?.body??"",t)})),next:i.hasNextPage&&i.endCursor||void 0}}};var Qr=1e4,ei=w.object({cursor:w.string().optional(),reached:w.number().optional(),until:w.number()});function Wo(e,t,o){let s=`feed-${e.title.replaceAll(" ","-")}`,{data:n}=w.object({url:w.literal(t.
url),newest:w.number(),gaps:w.array(ei),items:w.array(e.item)}).safeParse(o.read(s)),i=n?.newest??0,r=[{until:i},...n?.gaps??[]],a=new Map(n?.items.map(l=>[l.id,l])),c=()=>[...a.values()].sort((l,f)=>f.
updated-l.updated||f.id-l.id).slice(0,Qr),m=()=>o.write(s,{url:t.url,newest:i,gaps:r.filter(({cursor:l})=>l),items:c()});return{title:e.title,items:c,isBehind:()=>r.length>0,async advance(){let[l]=r;if(l)
try{let f=await e.read(t,l.cursor),g=l.cursor?l.reached??0:Number.POSITIVE_INFINITY;l.reached=f.next?f.items.at(-1)?.updated??g:0;for(let{id:d,updated:h}of a.values())h>l.reached&&h<g&&a.delete(d);for(let d of f.
items)e.keeps(d)?a.set(d.id,d):a.delete(d.id),i=Math.max(i,d.updated);l.cursor=f.next,(!f.next||f.items.some(({updated:d})=>d<l.until))&&r.shift();return}catch(f){return ti(f,e.permission)}},async confirm(l){
let f=[...a.values()].find(g=>g.url===l);try{return f&&await e.get?.(t,f.id),!0}catch(g){let d=Ho.safeParse(g).data?.errors[0]?.type;return f&&(Ne(g,404)||Ne(g,410)||d==="NOT_FOUND")&&a.delete(f.id),m(),
!1}},save:m}}var Ho=w.object({errors:w.array(w.object({type:w.string().optional(),message:w.string()}))});function ti(e,t){if(e instanceof jt)return e.message;let[o]=Ho.safeParse(e).data?.errors??[];if(!o)
return`GitHub's answer could not be understood (${rt(e).split(`
`)[0]}).`;let s=/FORBIDDEN|SCOPES/.test(o.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${o.message.replace(/\.$/,"")}.${s}`}async function Go(e,t){let o=[],s=[...e];
for(let i=0;t(i);i++){let r=s.shift();if(!r)break;let a=await r.advance();a?o.push(`Went on without the unread ${r.title}. ${a}`):r.isBehind()&&s.push(r)}for(let i of e)i.save();if(s.length===0)return o;
let n=new Intl.ListFormat("en").format(s.map(({title:i})=>i).sort());return[...o,`Some ${n} are unread for want of budget. With the cache, the next run goes on.`]}var Uo=20,ni=5;async function qo(e,t,o,s){let n=new Map,i=new Map,r=new Map,a=(d,h)=>{for(let u of d)r.set(u,[...r.get(u)??[],...h])};for(let{commit:d,parents:h,authorTime:u,commitTime:p,message:y}of await Qt(
e,t))n.set(d,h),p>u&&i.set(d,p),a(Oe(y,o),[d]);let c=new Set([...s.values()].map(({merge:d})=>d)),m=({merge:d}={})=>{if(!d)return[];let h=p=>n.get(p)?.length===1&&Math.abs((i.get(p)??Number.NaN)-(i.get(
d)??Number.NaN))<=ni,u=[d];for(let p=n.get(d)?.[0];p&&!(c.has(p)||!h(d)||!h(p));p=n.get(p)?.[0])if(u.push(p)>Uo)return[];return u};for(let d of s.values())a(d.settles,m(d));let l=new Set;for(let d=t;d;d=
n.get(d)?.[0])l.add(d);let f=d=>{let h=n.get(d);if(!h)return[];if(h.length<2)return[d];let u=[];for(let p=h[1];p&&!l.has(p);p=n.get(p)?.[0])if(u.push(p)>Uo)return[];return u.filter(p=>n.get(p)?.length===
1)},g=d=>[...n.keys()].filter(h=>h.startsWith(d));return({id:d,fixes:h})=>{let u=[...r.get(d)??[],...h?.pulls.flatMap(p=>m(s.get(p)))??[],...h?.commits.flatMap(g)??[]];return[...new Set(u.flatMap(f))]}}var oi=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,si=/`|\w\.\w+\(/,Vo=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function zo({labels:e,title:t},o){if(e.length===0)return oi.test(t);let s=o.map(Vo),n=e.map(Vo);return n.some(i=>/ not? (a )?bug /.test(i))?!1:n.some(i=>s.some(r=>i.includes(r)))}function Ko(e,t,o){
let s=[...e.map(n=>({...n,kind:"issue",commits:n.state==="open"?[]:o(n)})),...t.map(n=>({...n,kind:"discussion",body:n.answer?`${n.body}

Its answer:
${n.answer}`:n.body,commits:o(n)}))];return{incidents:s.filter(({commits:n})=>n.length>0).map(({kind:n,url:i,title:r,commits:a})=>({kind:n,url:i,title:r,commits:a})),leads:s.filter(({commits:n,title:i,
body:r})=>n.length===0&&si.test(i+r)).map(({kind:n,id:i,url:r,title:a,body:c})=>({key:`${n}:${i}`,source:n,text:`${n==="issue"?"A bug report":"A discussion"}: ${a}

${c}`,mention:{title:a,url:r}}))}}var Xo=Ie(cs(),1),ri=12,ii=6,ai=8,ci=.5,di=80;function Yo({hunk:e,lines:t}){if(e.findLast(n=>/^[-+ ]/.test(n))?.startsWith("-"))return;let o=e.filter(n=>/^[+ ]/.test(n)).map(n=>n.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(ri,o.length))return;let s={context:o.slice(0,-t),lines:o.slice(-t)};return F(s.lines)?s:void 0}function Zo(e){let[t,o]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!o?(t[2]??"").split(`
`).slice(0,-1):void 0}var F=e=>e.join("").replace(/\s+/g,"");function ot(e,{context:t},o){let s=Qo(e,t),n=s.map(i=>e.slice(i,i+o.length+di));return(s.length>0?n:[e]).some(i=>mi(i,o))}function mi(e,t){
let o=s=>`
${s.map(n=>F([n])).filter(Boolean).join(`
`)}
`;return o(e).includes(o(t))}function Jo(e,t){if(ot(e,t,t.lines))return;let[o,s]=Qo(e,t.context);if(o===void 0||s!==void 0)return;let n=F(t.lines),[i]=Array.from({length:t.lines.length+3},(r,a)=>{let c=e.
slice(o,o+a+1),m=F(c);return{lines:c,after:m,likeness:1-(0,Xo.distance)(n,m)/Math.max(n.length,m.length)}}).sort((r,a)=>a.likeness-r.likeness);if(!(!i||i.after===n))return i.likeness>=ci||i.after.includes(
n)?i.lines:void 0}function Qo(e,t){let o=t.map(r=>F([r])).filter(Boolean).slice(-ii).reverse(),s=e.map((r,a)=>({text:F([r]),index:a})).filter(({text:r})=>r),n=s.map((r,a)=>{let c=o.findIndex((m,l)=>s[a-
1-l]?.text!==m);return(c<0?o:o.slice(0,c)).join("").replace(/\W/g,"").length}),i=n.reduce((r,a)=>Math.max(r,a),ai);return s.filter((r,a)=>n[a]===i).map(({index:r})=>r)}var li=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function ts(e,t,o){let s=t.filter(({path:a})=>Dt(a)==="source"&&!/[\n\r]/.test(a)),n=await pi(
e,s,o),i=new Map,r=[];for(let a of s){let{path:c,url:m,author:l,time:f,body:g}=a,d=o.get(a.pull),h=Yo(a),u=h&&ui(a,h,d,await fi(e,n.get(a)));if(u){let p=h.lines.join(`
`),y=h.context.join(`
`),S=JSON.stringify([a.pull,c,y,p]);i.set(S,{path:c,context:y,before:p,after:u.join(`
`),url:m,title:es(g),author:l,time:f})}else if(!a.isBot&&!a.isReply&&l!==d?.author&&li.test(g)){let p=`A review comment on ${c}:
${a.hunk.slice(-8).join(`
`)}

${g}`;r.push({key:`review:${a.id}`,source:"review",text:p,mention:{title:es(g),url:m}})}}return{corrections:[...i.values()],leads:r}}function ui({body:e,isBot:t,isStranger:o,author:s},n,i,r){let a=Zo(
e),c=a&&![F(n.lines),""].includes(F(a))?a:void 0;return r?c&&ot(r,n,c)?c:s===i?.author?void 0:Jo(r,n):t||o?void 0:c}async function pi(e,t,o){let s=t.filter(({pull:i})=>o.get(i)?.merge),n=await ft(e,s.
map(({pull:i,path:r})=>({commit:o.get(i)?.merge??"",path:r})));return new Map(s.map((i,r)=>[i,n[r]]))}async function fi(e,t){let o=t===void 0?void 0:await pt(e,t),s=o&&Ct(o);return s&&"source"in s?s.source.
split(/\r?\n/):void 0}function es(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return j(t,120)||"A suggested change"}var gi=.25;async function ns(e,t,o){let{repository:s,tree:n,cache:i,log:r}=t,a=t.config.remarks;if(!a.reviews&&!a.issues&&!a.discussions)return Se;let c=[],m=(x,v)=>{if(!v)return()=>[];let k=Wo(x,e,i);
return c.push(k),k.items},l={pulls:m(Do,!0),comments:m(Fo,a.reviews),issues:m(Bo,a.issues),discussions:m(jo,a.discussions)},f=Date.now()+(o-Date.now())*gi;r.progress("Reading reviews, issues and discu\
ssions");let g=await Go(c,x=>x<a.maxRequests&&Date.now()<f),d=new Map(l.pulls().map(x=>[x.id,x])),h=await ts(s,l.comments(),d),u=l.issues().filter(x=>zo(x,a.bugLabels)),p=await qo(s,n.commit,e.repo,d),
{incidents:y,leads:S}=Ko(u,l.discussions(),p),$=async x=>(await Promise.all(c.map(v=>v.confirm(x)))).every(Boolean);return{corrections:h.corrections,incidents:y,leads:[...h.leads,...S],notes:g,confirm:$}}var yi=[io,Ao,$o,to];async function os(e,t,o){let{github:s,model:n,ask:i,explain:r}=t,a=t.fromCommit?await se(e.repository,t.fromCommit):void 0;if(a&&e.history.unread===0&&!e.history.commits.some(({id:d})=>d===
a))throw new G(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let c=t.focus?hi.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=d=>!c||d===c||d.startsWith(`${c}/`);if(c&&!e.sourcePaths.some(m))throw new G(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let l=s?await ns(s,e,o):Se,f={candidates:[],
prospects:[],rejected:[],themes:[],leads:[...l.leads],notes:[...l.notes]},g=yi.filter(({name:d})=>a?d==="history":t.sources?.includes(d)??!0);for(let d of[no,...g]){let{candidates:h,prospects:u=[],rejected:p=[],
leads:y=[],themes:S=[],notes:$=[]}=await d.suggest({snapshot:e,github:s,remarks:l,leads:f.leads,themes:f.themes,prospects:f.prospects,focus:c,fromCommit:a,explain:r,model:n,ask:i,candidates:t.candidates,
deadline:o});f.candidates.push(...h),f.prospects=f.prospects.concat(u),f.rejected=f.rejected.concat(p),f.themes.push(...S),f.leads.push(...y),f.notes.push(...$)}return{...f,remarks:l}}function ss({history:{commits:e,unread:t},sourcePaths:o},s,n,i){let r=t>0?`${e.length} of ${e.length+t} commits`:E(e.length,"commit"),a=s.filter(m=>m.recommended).length,c=a===0?" None is recommended,\
 so the bot would open no pull request.":` ${a} ${a===1?"is":"are"} recommended.`;return s.length>0?`${E(s.length,"proposal")} from ${r}.${a<s.length?c:""}`:i?`The time ran out after ${r}, before a pr\
oposal was found.`:o.length===0?`Nothing to propose: the repository has no source in ${de.map(({language:m})=>m.title).join(", ")}.`:`Nothing to propose: no mistake recurs in ${r} that today's code av\
oids and a new rule could catch (${E(n.length,"candidate")} rejected).`}function rs({history:{commits:e}}){let t=e.filter(({skipped:n})=>n),o=t.reduce((n,{skipped:i=0})=>n+i,0);return o>0?[`This clone\
 lacks the content of ${E(o,"file change")} in ${E(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}function is({history:{commits:e}}){
let t=e.flatMap(({changes:s})=>s.filter(({isUnparsed:n})=>n)),o=t.at(-1);return o?[`Nothing was learned from ${E(t.length,"file change")} in code that does not parse, the latest to ${o.path}.`]:[]}var as=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function gm(e,t){let{max:o=10,known:s=[],takenAdrPaths:n=[]}=t;return wi(e,t).mine({max:o,known:[...s],takenAdrPaths:[
...n]})}function wi(e,t){t.model&&an(t.model);let o=as(t),s,n,i,r=()=>(s??=Jt(e,{...t,deadline:o}),s);return{async mine({max:a,known:c,takenAdrPaths:m}){let l=await r(),f=[...await sn(l),...c];n??=os(
l,t,o);let g=await n,d=x=>eo(g.candidates,g.prospects,l,{max:x,id:t.pick??t.explain,known:f,deadline:o+bi});if(t.model&&l.config.agent.secondOpinion){let{openConsult:x}=await import("./lazy-mine-opinion-consult.js");
i??=x(t.model,l,o,t.pick)}let h=await(i?.(d,a)??d(a));await en(h.chosen.flatMap(({proof:x})=>x.fixes),l);let u=[];for(let{candidate:x,proof:v,rank:k,recommended:P,opinion:b}of h.chosen){let R=[...f,...u].
some(({id:O})=>O===x.rule.id)?Sn(x,vi(x.rule.id,[...f,...u,...h.chosen.map(O=>O.candidate.rule)])):x;if(t.pick!==void 0&&t.pick!==R.rule.id)continue;let I=[...m,...u.map(({files:O})=>O.adr.path)];u.push(
{...await Ge(R,v,l,{takenAdrPaths:I}),recommended:P,opinion:b,facts:k.explain()})}let[p]=u,y=[...rs(l),...is(l),...g.notes,...h.notes??[]];p&&t.model&&(u[0]=await(await import("./lazy-mine-reword.js")).
rewordAdr(t.model,p,l),y.push(`With the wording of the ADR, the model spent ${Pt(kn(l))}.`)),l.memo.save(),t.log.progress("");let S=l.history.unread>0||h.isCutShort,$=Si([...h.rejected,...t.explain?h.
waiting:[],...g.rejected],u);return{partial:S,proposals:u,rejected:$,themes:g.themes.slice(0,xi).map(x=>{let v=({candidate:k})=>k.apis?.some(({role:P,name:b})=>P==="advised"&&M(b)===M(x.remedy))??!1;return{
...x,rule:u.find(v)?.id??null}}),summary:ss(l,u,$,S),notes:y}},hasReadAll:async()=>(await r()).history.unread===0,async reprove({rule:a,tests:c,adrPath:m}){let l=await r(),f=ce(a,"the rule"),{candidate:g,
proof:d}=await te(On(f,kt(c,"the fixtures")),l);return l.memo.save(),d.accepted?Ge(g,d,l,{adrPath:m}):{id:f.id,reason:d.reasons.join(" ")}}}}var bi=5e3,xi=10;function vi(e,t){for(let o=2;;o++)if(!t.some(
s=>s.id===`${e}-${o}`))return`${e}-${o}`}function Si(e,t){let o=new Set(t.map(({id:s})=>s));return e.filter(({id:s})=>!o.has(s)&&o.add(s))}async function hm(e,t,o){if(!o.cache.enabled)throw new G("A s\
hard is read into the cache, so it cannot go with --no-cache.");let s=await se(e,"HEAD"),{commits:n,unread:i}=await Zt(e,s,{...o,shard:t,deadline:as(o)});return{read:n.length,unread:i}}export{Ge as a,os as b,gm as c,wi as d,hm as e};
