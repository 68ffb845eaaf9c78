import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as In,b as eo}from"./shared-evidence-receivers.js";import{b as rn,d as sn}from"./shared-engine-tuning.js";import{b as jn,c as Wn,d as Gn,e as Hn,f as ne,g as Un,h as qn}from"./shared-learn-themes.js";
import{a as Vn,c as zn}from"./shared-learn-edit-index.js";import{d as Tn}from"./shared-evidence-harm.js";import{a as Kn,d as Xn,e as Yn,f as Zn,g as Jn,h as Qn,j as $e,k as ke}from"./shared-learn-candidate.js";
import{a as Pn,b as An}from"./shared-rule-written.js";import{a as Nn}from"./shared-evidence-security.js";import{a as Bn}from"./shared-mine-pitch.js";import{b as ln,c as un,d as fn,f as Ue,g as hn,k as Rn,
l as Cn,n as le}from"./shared-evidence-known.js";import{d as K,e as Mn,h as me,i as ze}from"./shared-evidence-today.js";import{b as an,c as cn}from"./shared-evidence-accounts.js";import{H as kn,a as gn,m as Se,
n as vn,o as Oe,p as qe,r as de,s as Sn,w as Ve,y as On,z as $n}from"./shared-evidence-outcome.js";import{a as nn,b as on,f as dn,g as mn,k as yn,m as ve,n as wn,o as bn,p as xn}from"./shared-evidence-focus.js";
import{a as En}from"./shared-sources-agent-run-budget.js";import{a as _n,b as Ln,c as Ke,d as Dn,e as Fn}from"./shared-mine-quote.js";import{b as He,e as F,f as Qt,h as en,i as tn}from"./shared-history-change.js";
import{B as Yt,C as ce,S as Zt,Z as Jt,j as Ge,k as N,l as D,m as P,n as ee,o as U,q,s as Xt,u as _,v as te}from"./shared-facts-anchor.js";import{b as pn}from"./shared-model-choice.js";import{a as zt}from"./shared-baseline-write.js";
import{a as Kt,b as We}from"./shared-github-failure.js";import{a as bt}from"./shared-adr-location.js";import{b as wt}from"./shared-adr-name.js";import{a as Ht}from"./shared-adr-load.js";import{
n as Gt}from"./shared-adr-content.js";import{a as J,g as Wt}from"./shared-adr-markup-asciidoc.js";import{c as jt}from"./shared-adr-write.js";import{b as Ut,c as qt,e as Vt}from"./shared-lang-roles.js";
import{d as Ft}from"./shared-model-budget.js";import{a as Bt}from"./shared-picomatch-index.js";import{c as xe,d as G,e as Q,h as je,j as H}from"./shared-github-text.js";import{b as ht,c as yt}from"./shared-adr-folders.js";
import{b as gt}from"./shared-adr-markup-names.js";import{a as Lt,g as be,i as j}from"./shared-lang-c-nodes.js";import{a as ye,d as we,h as At,k as Et}from"./shared-rule-read.js";import{e as Pt}from"./shared-rule-rule.js";
import{a as ae}from"./shared-rule-documents.js";import{a as xt,b as vt}from"./shared-git-blobs.js";import{a as Tt}from"./shared-scan-source.js";import{c as _t}from"./shared-facts-imports.js";import{
a as Fe}from"./shared-lang-clauses.js";import{d as kt,j as Rt,l as Ct,m as Mt}from"./shared-rule-paths.js";import{a as xr,c as It,e as ie,j as Be}from"./shared-files-yaml.js";import{G as y}from"./shared-zod-index.js";
import{f as pt}from"./shared-files-tree.js";import{a as T,b as Dt}from"./shared-words.js";import{g as Nt}from"./shared-engine-engine.js";import{r as ge,u as St,v as he,x as Ot,y as $t}from"./shared-lang-c-language.js";
import{a as E}from"./shared-group.js";import{b as se}from"./shared-once.js";import{d as pe}from"./shared-git-repository.js";import{a as z,b as ft}from"./shared-failure.js";import{
e as De}from"./shared-runtime.js";var to=3,no=({replay:e})=>e.replayed<e.relevant,Xe=e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`);function oo(e,t,n,r){let{hits:o,backtest:s,fixes:i}=t,[a]=e.rule.documents,{severity:c,fix:m,message:l}=a,u=c==="error";return{context:vr(e,t,n,r),decision:`${G(e.title)}. The rule ${Q(e.rule.id)} \
enforces this with the severity ${c}, and ${m===void 0?"has no automatic fix":`${Q(Pt(a))} rewrites what it finds`}. It says:

> ${G(l.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(f,d)=>`<${d.toLowerCase()}>`))}`,alternatives:Xe([`Leave it to review. ${s.cameBack>0?`The mistake got past review in ${no(t)?"at least ":""}${T(s.cameBack,
"commit")} after its first fix.`:i.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,u?"Only warn. Nobody is blocked, but a new mista\
ke can be merged.":`Fail the check at once. ${s.cameBack>0||no(t)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin\
 with."}`,o.length>0&&`Fix ${o.length===1?"today's hit":`today's ${o.length} hits`} first. The baseline lets the rule start without that.`]),consequences:Xe([u?"A change that makes the mistake anew fa\
ils the check.":"A change that makes the mistake anew gets a warning, and passes the check.",o.length>0?`The baseline holds ${T(o.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and\
 the rule keeps it so.",m!==void 0&&e.nature==="bug"&&"The fix is meant to change what the code does, so read what it writes before you merge it.",`An exception needs a comment with its reason: ${Q(`n\
olint:${e.rule.id}`)}.`,...[...t.remarks,...e.blindSpots].map(G)])}}function vr({problem:e,nature:t,mentions:n=[]},{fixes:r},{says:o},s){return[`${G(e)} This is a ${t}.`,...Sr(s),[o.fixed,o.cameBack,o.
stands,o.side,o.forecast].filter(Boolean).join(" "),Xe([...r.slice(0,to).map(({commit:i,date:a,subject:c})=>`${i.slice(0,10)} (${a}): ${xe(H(c,100))}`),...n.slice(0,to).map(Or)])].filter(Boolean).join(
`

`)}function Sr(e){return e?Ln(e)?[`What goes wrong, in the words of ${"url"in e.from?je(xe(Ke(e)),e.from.url):Q(Ke(e))}:`,`> ${G(e.text)}`]:[]:[_n]}function Or(e){let t=xe(H(e.title,160));return"url"in
e?je(t,e.url):`${Q(`${e.path}:${e.line}`)}: ${t}`}async function Ye(e,t,n,r={}){let{id:o,documents:[s]}=e.rule,i=Jt(n.time),a=r.adrPath??await bt(n.current,n.config.adr,wt(o),{taken:r.takenAdrPaths,date:i}),c=await Tn(e,t.fixes,n),m=e.traits?.isPitfall?
` ${e.problem}`:"",l=Bn(t,n.sources),u=ae({...e,title:Dn(e.title,c)},x=>({...x,message:e.isWritten?x.message:Fn(x.message+m,c),metadata:{adr:a,...x===s&&!e.isWritten&&Pn(e,t),...x.metadata,...r.adrPath&&
{adr:a}}})),f=new Set([...t.fixes,...t.hits].map(({path:x})=>St(x))),d=({id:x})=>u.fixtures.some(w=>w.id===x&&w.valid.length>0&&w.invalid.length>0),g=e.rule.documents.find(x=>f.has(x.dialect)&&d(x))??
s,{valid:h=[],invalid:p=[]}=u.fixtures.find(x=>x.id===g.id)??{},b=jt({title:G(u.title),date:i,...oo({...u,title:e.title},t,l,c),ruleId:o,severity:s.severity,flagged:p.slice(0,1),allowed:h.slice(0,1),fence:g.
dialect.name});return{id:o,language:$t(s.dialect).id,candidate:u,proof:t,decision:e.title,why:c,pitch:l,isSensitive:t.hits.length>0&&await Nn(e,t.fixes,n),recommended:!0,files:{rule:{path:Rt(o),content:dn(
u.rule)},tests:{path:Ct(o),content:mn(u.fixtures)},baseline:{path:Mt(o),content:zt(o,t.hits)},adr:{path:a,content:b}}}}var ro=(e,t)=>ne(t.promise)-ne(e.promise);var so={each:5,more:30};async function ao(e,t,n,{max:r,known:o,deadline:s,id:i,isBrief:a}){let c={chosen:[],rejected:[],waiting:[],isCutShort:!1},{chosen:m,rejected:l,waiting:u}=c,f=()=>(c.isCutShort||=
Date.now()>s&&n.memo.hasGrown(),c.isCutShort),d=(O,{candidate:M,rank:R},I)=>{O.push({id:M.rule.id,reason:I,facts:R.explain()})},g=[],h=new Map,p=(O=[])=>{let M=O.flatMap(R=>h.get(R)??[]);return M.length*
2>O.length?Je(M[0]):void 0},b=async({write:O,promise:M,places:R})=>{let I=await O("likely");if("reason"in I)return void l.push(I);n.log.progress(`Proving ${I.rule.id}`);let C=await le(I,n,o,"likely"),
X=qn(await Hn(C,n),M),k={...C,rank:X,recommended:X.isLikely||I.isAskedFor===!0,write:O,places:R};if(C.proof.accepted?g.push(k):d(l,k,C.proof.reasons.join(" ")),C.evidence.stock?.isOn||C.isKnown)for(let L of R?.()??
[])h.set(L,I.rule.id)},x=async O=>{let M=O.candidate.rule.id===i?void 0:p(O.places?.())??await $r(O,m,n);if(M)return d(l,O,M);let R=a?void 0:await O.write("whole"),I=R&&"rule"in R?await le(R,n,o):O;if(!I.
proof.accepted)return d(l,O,I.proof.reasons.join(" "));m.push({...O,...I});for(let C of O.places?.()??[])h.set(C,O.candidate.rule.id)},w=async O=>{g.sort((M,R)=>Ze(R)-Ze(M));for(let M=g[0];M&&m.length<
r&&Ze(M)>=O&&!f();M=g[0])g.shift(),await x(M)};for(let O of e)f()||await b({write:async()=>O});let v=t.toSorted(ro),S=0;for(let O of v){await w(ne(O.promise));let R=m.length<r&&S<so.more+so.each*m.length&&
!f()?p(O.places()):"It ranks too low to have been proved.";R?u.push({id:O.id,reason:R}):(S++,await b(O))}await w(0);let $=({candidate:O})=>O.rule.id===i,A=v.find(O=>O.id===i);A&&![...m,...g].some($)&&
!l.some(O=>O.id===i)&&await b(A);for(let O of g)$(O)&&!m.some($)?await x(O):d(u,O,`It holds, but ranks below the first ${r}.`);return c}var Ze=({candidate:e,rank:t})=>ne(t)+(e.isAskedFor?4:Number(e.source===
"agent"&&t.isLikely)),Je=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;async function $r(e,t,{memo:n}){let{candidate:r}=e,o=({evidence:i})=>i.mended.map(({commit:a,path:c,line:m})=>`${a.
id} ${c} ${m}`),s=o(e);for(let i of t){let{rule:a,fixtures:c}=i.candidate;if(io(i.candidate,r)||io(r,i.candidate))return`It contradicts \`${a.id}\`, which ranks higher: one advises what the other bans.`;
let m=new Set(o(i));if(s.filter(u=>m.has(u)).length*2>s.length)return Je(a.id);if(!kr(i.candidate,r))continue;let l=["same",...[i.candidate,r].map(u=>[u.rule.documents[0].rule,u.rule.documents[0].utils,
u.fixtures])];if(await n.recall(l,()=>fn(r,[ln(a,c,"pending")])!==void 0))return Je(a.id)}}function kr(e,{fixtures:t}){let{hasMatch:n}=yn(e);return t.some(({invalid:r})=>r.some(o=>n(o)))}function io({
apis:e=[]},{apis:t=[],traits:n}){let r=o=>t.some(({role:s,name:i,module:a})=>s==="banned"&&i===o.name&&a===o.module);return n?.form==="ban"&&n.chance===0&&e.some(o=>o.role==="advised"&&r(o))}import{posix as Gi}from"node:path";var co={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./lazy-sources-agent-run.js");return t(e.model,e)}},mo={name:"agent",async suggest({candidates:e,snapshot:t}){
if(e===void 0)return{candidates:[]};let{readFolder:n}=await import("./lazy-sources-agent-folder.js");return n(e,t)}};import{existsSync as Rr,readdirSync as Cr,readFileSync as Mr}from"node:fs";var Ir=ie({repo:y.string().regex(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"),commit:y.string().regex(/^[0-9a-f]{40}$/,"must be a full commit id"),path:y.string()}),Pr=y.looseObject({title:y.string(),blindSpots:y.
array(y.string()),fixedIn:Ir,mootWith:y.string().optional(),minor:y.boolean().optional(),conforming:ie({rule:ye().query,utils:y.record(y.string(),ye().query).optional()}).optional()}),Ar=y.intersection(
ye().fixtures,y.object({dialects:y.array(y.string()).optional()}));function uo(e,t){let n=Ue(`rules/${e.id}`);return(Rr(n)?Cr(n).filter(o=>o.endsWith(".yml")):[]).sort().map(o=>{let s=o.replace(/\.yml$/,
""),[i,a]=[lo(`rules/${e.id}/${o}`),lo(`tests/${e.id}/${s}-test.yml`)],c=()=>Er(e,s,i,a),m=t?.now(["entry",s,i.text,a.text],c)??c();return{...m,rule:At(m.rule)}})}function fo({mootWith:e},t){if(!e)return!1;
let n=new RegExp(e);return[...t].some(([r,o])=>n.test(o)&&!Vt(r))}function lo(e){let t=Ue(e);return{path:t,text:Mr(t,"utf8")}}function Er({dialects:e},t,n,r){let[o]=we(n.text,n.path).documents,{title:s,
blindSpots:i,fixedIn:a,minor:c,mootWith:m,conforming:l,...u}=Be(Pr,o.metadata,n.path),f=It(r.text,r.path).map(p=>Be(Ar,p,r.path)),d=p=>({...o,id:t+p.idSuffix,dialect:p,metadata:Object.keys(u).length>0?
u:void 0}),[g,...h]=e;return{source:"catalogue",nature:o.severity==="error"?"bug":"convention",rule:{id:t,documents:[d(g),...h.map(d)]},fixtures:e.map(({name:p,idSuffix:b})=>{let x=f.filter(S=>S.dialects?.
includes(p)??!0),w=x.flatMap(S=>S.fixes??[]),v=x.find(S=>S.resolved)?.resolved;return{id:t+b,valid:x.flatMap(({valid:S=[]})=>S),invalid:x.flatMap(({invalid:S=[]})=>S),...w.length>0&&{fixes:w},...v&&{resolved:v}}}),
title:s,problem:o.note??"",blindSpots:i,publicFix:a,...m&&{mootWith:m},...c&&{isMinor:!0},...l&&{conforming:Object.fromEntries(e.map(({name:p})=>[p,Nr(l,o.utils)]))},apis:[]}}function Nr({rule:e,utils:t},n){
let r={...n,...t},o={},s=i=>{for(let[,a=""]of JSON.stringify(i).matchAll(/"matches":"([\w-]+)"/g)){let c=r[a];!c||a in o||(o[a]=c,s(c))}};return s(e),Object.keys(o).length>0?{rule:e,utils:o}:{rule:e}}var po={name:"catalogue",async suggest({snapshot:e,deadline:t}){let n=new Set(e.sourcePaths.map(he)),o=ge.filter(({dialects:s})=>s.some(i=>n.has(i))).flatMap(s=>uo(s,e.memo)).filter(s=>!fo(s,e.sources));
return Rn(o,e,t),{candidates:o}}};import{createHash as bs}from"node:crypto";var go=De(Bt(),1);var Tr=2e3,Qe=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,ho=new RegExp(`^(${Qe})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),_r=new RegExp(`^(${Qe})(?:\\([^()]*\\))?$`),Lr=/^(?:#!?\[|@).*$/,
Dr=new RegExp(`${Qe}(?=\\()`,"g");function yo(e,t){let{bad:n,good:r,info:o,scope:s}=e;if(n===r||Math.max(n.length,r.length)>Tr)return;let i=(0,go.default)(s??"**",{dot:!0});for(let a of t){let c=Ot(o??
"");if(o&&!(c&&a.syntax.language.dialects.includes(c)))continue;let m=a.paths.filter(u=>i(u)),l=m.length>0&&(jr(e,a)??Fr(e,a)??Wr(e,a));if(l)return m.length<a.paths.length?ae(l,u=>({...u,files:s})):l}}
function Fr({bad:e,good:t},{syntax:n,lookUp:r}){let[o,s]=[ho.exec(e)?.[1],_r.exec(t)?.[1]];if(o===void 0||o===s||t!==""&&s===void 0)return;let[i,a]=[r(o),s===void 0?void 0:r(s)];if(!i||s&&!a||!(i.isInCode||
a?.isInCode||!s))return;let c=i.isValue||a?.isValue===!0&&!i.isInCode&&/^[A-Z]/.test(o),m=(g,{name:h,isValue:p})=>{let b=N({name:h})?`input${h}`:g;return c?b:`${b}${p?`${n.names.separator}member`:""}(\
input)`},l=(g,h)=>n.sample({imports:h?[n.names.print(h)]:[],body:n.bind("value",g)}),u=s&&a?l(m(s,a),a.import):l("input",void 0),f=i.short??{form:o,import:i.import},d=ke(n,[{before:l(m(f.form,i),f.import),
after:u}]);return d&&s&&a?.isValue&&!c?Br(d,s,n):d}function Br(e,t,n){let r=`${t}${n.names.separator}member()`,o=Xt(n,[{type:"call",name:`${t}${n.names.separator}${q}`}]),{fixtures:s,...i}=ae(e,({fix:a,
...c})=>({...c,message:c.message.replace(r,t)}));return{...i,fixtures:s.map(({fixes:a,...c})=>c),title:e.title.replace(r,t),apis:e.apis?.filter(({role:a})=>a!=="advised"),conforming:Object.fromEntries(
n.language.dialects.map(({name:a})=>[a,{rule:o}]))}}function jr({bad:e,good:t},{syntax:n,module:r}){let[o,s]=[e,t].map(a=>/^[\w@./:-]+$/.test(a)?r(a):void 0);if(!o||!s)return;let i=a=>n.sample({imports:[
n.names.print(a)],body:n.emptyBody});return ke(n,[{before:i(o),after:i({...s,local:o.local})}])}function Wr({bad:e,good:t},n){let{syntax:r,lookUp:o}=n;if([e,t].some(p=>p===""||ho.test(p)||Lr.test(p)))
return;let[s=[],i=[]]=[e,t].map(p=>(p.match(Dr)??[]).filter(b=>!r.keywords.has(b))),a=p=>{let b=o(p);return p.includes(".")?b??o(p.replace(/.*(?=\.)/,"")):N({name:b?.name??""})?void 0:b},c=[...s,...i].
filter(p=>s.includes(p)!==i.includes(p)),m=(c.length>0?c:s).map(a);if(!(c.length===0||m.every(Boolean))||!m.some(p=>p?.isInCode))return;let u=[...s,...i].flatMap(p=>o(p)?.import??[]),f=[e,t].some(p=>gn(
r.language,p).length>0),[d="",g=""]=[e,t].map(p=>p.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g,"rest")),h=$e(r,{before:d,after:g},f?[]:u);return h&&ke(r,[h])}var Gr=20,Hr="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function wo(e,t){return[...E([...e],([n])=>j(n)?.language.id??"").values()].sort((n,r)=>r.length-n.length).flatMap(n=>{let r=j(n[0]?.[0]??"");return r?Ur(
r,n,t):[]})}function Ur(e,t,n){let{names:r}=e,o=d=>t.filter(([,g])=>g.includes(d)),s=([d])=>n.get(d)?.imports??[],i=d=>o(d).flatMap(s),a=(d,g="")=>{let h=`${N({name:d})?"":"(?<![\\w$.:])"}${Fe(d)}(?![\
\\w$])${g}`,p=new RegExp(h),b=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${h})`,"g"),x=[];for(let w of o(d))if(p.test(w[1])&&[...w[1].matchAll(b)].some(({groups:v})=>v?.use)&&x.push(w),
x.length===Gr)break;return x},c=d=>a(d,`(?<!new ${Fe(d)})${Hr}`).length,m=(d,g=d.path.at(-1)??"")=>o(g).some(([h,p])=>(d.module===void 0||r.holds(d,h))&&[...p.matchAll(e.declaration)].some(b=>b.slice(
1).includes(g))),l=d=>{let[g="",...h]=d,p=r.unimported(d),b=h.length>0&&i(g).some(x=>x.module===g);return p.module===void 0&&b?{module:g,path:h}:p},u=(d,g)=>{let h=x=>`${ue(g)} `.startsWith(`${ue(x)} `),
p=et(g.path.flatMap(i).filter(h));if(!p)return;let b=[p.local,...g.path.slice(p.path.length)].join(r.separator);return{form:d.replace(D(d).join(r.separator),()=>b),import:p}},f=d=>{if(N({name:d}))return c(
d)>0?{name:d,isInCode:!0,isValue:!1}:void 0;let g=D(d),[h="",...p]=g,b=a(d.replace(/^new /,"")),x=c(d);if(p.length===0&&!r.isBuiltIn(h)&&c(`.${d}`)>x)return f(`.${d}`);let w=et((b.length>0?b:o(h)).flatMap(
s).filter(({local:C})=>C===h)),v=w?{module:w.module,path:[...w.path,...p]}:l(g),{module:S,path:$}=v,A=()=>w===void 0&&S!==void 0&&[-1,-2].some(C=>c(g.slice(C).join(r.separator))>0),O=b.length>0&&x===0&&
!A();if(S===void 0||$.length===0){let C=x>0||b.length>0&&(p.length>0||w!==void 0||r.isBuiltIn(h))||p.length===0&&m(v);return C||r.isBuiltIn(h)?{name:d,import:w,isInCode:C,isValue:O}:void 0}let M=b.length>
0||a(g.slice(-2).join(r.separator)).length>0||i($.at(-1)??"").some(C=>ue(C)===ue(v))||m(v),R=`${/^new /.exec(d)?.[0]??""}${$.join(r.separator)}${/!$/.exec(d)?.[0]??""}`,I=w?void 0:u(d,v);return M||r.isStandard(
S)?{name:R,module:S,import:w,short:I,isInCode:M,isValue:O}:void 0};return{syntax:e,paths:t.map(([d])=>d),lookUp:se(f),module:d=>et(i(d).filter(({module:g,local:h,path:p})=>g===d||h===d&&p.length===0))}}
var ue=({module:e,path:t})=>[e,...t].join(" ");function et(e){return[...E(e,ue).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var xo=De(Bt(),1);import{posix as Kr}from"node:path";var qr=500,Vr=6,bo=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function tt(e,t){let r=t.replace(/<!--[\s\S]*?(?:-->|$)/g,a=>a.replace(/[^\n]/g,"")).split(`
`).map(bo),o=0,s=a=>{for(let c=o;c<Math.min(r.length,o+qr);c++)if(zr(r[c]??[],a))return c;return-1},i=a=>{let c=bo(a).slice(0,Vr),m=c.length>0?s(c):-1;return m>=0&&(o=m+1),Math.max(o,1)};return e.map(
a=>({block:a,lines:J(a).split(`
`).map(i)}))}function zr(e,t){return e.reduce((n,r)=>r===t[n]?n+1:n,0)===t.length}var nt=500,Xr=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Yr=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,Zr=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
Jr=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Qr=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function vo({tree:e,config:t,sourcePaths:n,log:r,memo:o}){let s=await ht(
e,t.adr),i=ge.flatMap(Ut).flatMap(([,f])=>f),a=(0,xo.default)([...new Set(i),...t.mine.ignore],{dot:!0}),c=f=>Zr.test(f)||Jr.test(f)||gt(f)&&Xr.test(f)&&!Yr.test(f),m=(await e.paths()).filter(f=>(c(f)||
s.holds(f))&&!a(f)).sort((f,d)=>f.split("/").length-d.split("/").length);m.length>nt&&r.warn(`Only the first ${nt} of ${m.length} convention documents were read. Leave some out with mine.ignore.`);let l=async(f,d)=>{
if(yt(f)||d.includes(kt))return[];let g=await Ht(e,f,t.adr);if(g instanceof z||g.isTemplate||g.status!=="accepted")return[];let h=g.passages.map(({block:p})=>p);return tt(h,d).filter((p,b)=>g.passages[b]?.
sections.includes("decision"))},u=[];for(let f of m.slice(0,nt)){let d=(await pt(e,f))?.replace(/\r\n?/g,`
`)??"";if(!Gt(d)){r.warn(`${f} is not text of at most 512 KiB, so its conventions were not read.`);continue}let g=s.holds(f)?await l(f,d):o.now(["guide",f,d],()=>tt(Wt(d,f),d));u.push({path:f,blocks:g,
scope:es(f,d,n)})}return u}function es(e,t,n){let r=Kr.dirname(e).replace(Qr,""),o=n.some(a=>a.startsWith(`${r}/`)),s=o?`${r.replace(/[*?{}[\]]/g,"[$&]")}/`:"",i=ts(t).map(a=>s+(a.includes("/")?a:`**/${a}`));
return i.length>0?i:o?[`${s}**`]:void 0}function ts(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.
exec(t)?.[1]??"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var So="\u27E6\\d+\u27E7",ns="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",os="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",Oo=`${ns}${So}${os}(?: from ${So})?`,ko=`${Oo}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${Oo})*`,B=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${ko})`,V=`(?:using |calling )?(?<good>${ko})`,Re="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|af\
ter|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",oe="(?:use|prefer|call|import|favou?r)",Ce="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may) \
?n[o'\u2019]t|stop|^no)(?: ever)?",Me="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",$o="\
(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;\u2014\u2013]| -)|,? (?:because|since|as it|it) )",rs=[[`${Ce}.*\u27E6.*${oe}.*\u27E6`,`${Ce} ${B}${Re}${oe} ${V}`],[`${oe}.*\u27E6.*(?:instead\
 of|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${oe} ${V}${Re}(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${B}`],["(?:\
prefer|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${V} (?:over|to) ${B}`],["use .*\u27E7.* over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${V} over ${B}`],["(?:instead of|\
rather than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${B}${Re}${oe} ${V}`],["replace .*\u27E6.*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\breplace ${B} (?:with|by) ${V}`],[Me,`${B} ${Me}${Re}(?:i\
n favou?r of|${oe}) ${V}`],["preferred|be used",`${V} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${B}`],[`${Ce} .*\u27E6`,`${Ce} (?=usin\
g|calling|importing|use|call|import|\u27E6)${B}${$o}`],[Me,`^\\W*${B} ${Me}${$o}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),ss=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function Ro(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(c,m)=>`\u27E6${t.push(m.trim())-1}\u27E7`);if(t.length===0)return[];let r=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=rs.map(({cue:c,whole:m})=>c.test(r)?m.exec(r):null).find(Boolean);if(!o||ss.test(r.slice(0,o.index+o[0].length))||is(n))return[];let s=(c="")=>[...c.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,m])=>t[Number(
m)]??""),{bad:i,good:a}=o.groups??{};return ot(s(i),a===void 0?[""]:s(a))}var is=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function ot(e,t){return e.flatMap((n,r)=>{let o=t[t.
length===e.length?r:0];return o===void 0?[]:{bad:n,good:o}})}var Co=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var as=80,cs=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
ds=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,ms=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function Ie(e){if(!(e.length>as))return cs.test(e)?"bad":ds.test(e)?"good":void 0}function ls(e=""){let[t,n]=[0,1].map(r=>e.split("`").filter((o,s)=>s%2===r));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function Mo(e){let t=us(e),n=[];for(let r=0;r<t.length-1;r++){let[o,s]=t.slice(r,r+2);if(!o||!s||o.verdict===s.verdict||o.section!==s.section)continue;let[i,a]=o.verdict==="bad"?
[o,s]:[s,o];n.push({bad:i.code,good:a.code,info:i.info||a.info,line:i.line,heading:i.heading}),r++}return n}function us(e){let t=[],n=[],r,o=0,s=(i,a,c=1,m="")=>{a.trim()&&t.push({verdict:i,code:ps(a),
info:m,line:c,heading:r,section:o})};for(let{block:i,lines:a}of e)if(i.kind==="code"){let c=i.info.split(/[\s,{]/)[0]??"";for(let m of fs(i.text,n.shift()))s(m.verdict,m.code,a[m.row],c)}else if(i.kind===
"row"){let c=(i.header??i.cells).map(Ie),m=l=>ls(i.cells[c.indexOf(l)]);n=c.filter(l=>l!==void 0),o++;for(let{bad:l,good:u}of ot(m("bad"),m("good")))s("bad",l,a[0]),s("good",u,a[0])}else{let c=J(i).split(
`
`);for(let[l,u]of c.entries()){let[,f="",d]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(u)??[],g=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(f)?Ie(f):void 0;g&&d&&s(g,d,a[l])}let m=Ie(c.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=m?[m]:[],i.kind==="heading"&&!(m&&i.text.split(" ").length<=2)&&(r=i.text,n=[],o++)}return t}function fs(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[r,o]of e.split(`
`).entries()){let s=Ie(ms.exec(o)?.[1]??""),i=n.at(-1);s?n.push({verdict:s,code:"",row:r+1}):i&&(i.code+=`${o}
`)}return n}function ps(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var gs=600,hs=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,ys=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;function Io(e){let t=[];return e.flatMap(({block:n,
lines:r})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),s=J(n),i=[],a=0;for(let c of Dt(s)){let m=c.trim().replaceAll(`
`," "),l=i.at(-1);l&&ws(m,l.text)?l.text+=` ${m}`:m&&i.push({text:m,line:r[a]??1,headings:o}),a+=c.split(`
`).length-1}return i.filter(c=>c.text.length<=gs)})}function ws(e,t){let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return hs.test(t)&&ys.test(e)&&!n}var xs=200,vs=2e3,Ss=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,Os=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
Po={name:"docs",async suggest({snapshot:e}){let t=await vo(e);if(t.length===0)return{candidates:[]};let n=wo(e.sources,await ve(e,e.sourcePaths)),r=new Map,o=new Map;for(let s of t)for(let{mention:i,conventions:a,
text:c}of ks(s)){let m=0;for(let u of a){let f=yo({...u,scope:s.scope},n);if(f){let d=JSON.stringify(f.rule),g=[...r.get(d)?.mentions??[],i];r.set(d,{...f,source:"docs",problem:$s(s,r.get(d)),mentions:g}),
m++}}if(c===void 0||m>0&&m===a.length)continue;let l=`docs:${bs("sha256").update(c).digest("hex").slice(0,16)}`;o.has(l)||o.set(l,{key:l,source:"docs",text:c,mention:i})}return{candidates:[...r.values()],
leads:[...o.values()].slice(0,xs)}}},$s=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function ks({path:e,blocks:t}){return[...Io(t).map(n=>{let{text:r,
line:o,headings:s}=n,i=Ro(r),a=i.length>0||Co(r)&&Rs(n);return{mention:{title:r,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(s.slice(1).join(" "))?[]:i,text:a?[...s.slice(-2),r].join(": "):void 0}}),
...Mo(t).map(({heading:n,line:r,...o})=>{let s=n??"An example of what not to write",i=`${s}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:s,path:e,line:r},conventions:[o],text:i.slice(0,vs)}})]}function Rs({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(s=>Os.test(s)))return!1;
let r=s=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(s);return[...e.matchAll(/`([^`]+)`/g)].map(([,s=""])=>s).some(r)||t.some(s=>Ss.test(s))}var Cs=y.enum(["try","with","tested","awaited","deferred","exit","kept"]),Ms={try:[_("inside","try"),_("caught")],with:[_("inside","with")],tested:[_("tested")],awaited:[_("used","awaited")],deferred:[
_("used","deferred"),_("inside","finally"),_("inside","defer")],exit:[_("exits")],kept:[_("used","dropped"),_("used","discarded")]},rt=y.array(y.string()).default([]),Is=ie({at:y.array(y.string()).min(
1),instead:rt,with:rt,without:rt,guard:y.array(Cs).default([]),harm:y.string()}),Ps="wrapper",As=se(({id:e})=>hn(`pitfalls/${e}`,y.array(Is))),Es=e=>P(e.replace(/^catch /,"")),Eo=se(e=>E(As(e).flatMap(
t=>t.at.map(n=>({name:n,pitfall:t}))),({name:t})=>Es(t)));function Ns({name:e,from:t}){let[n="",...r]=D(e);return[...t?[Lt(t.module.replace(/^node:/,"")),...t.path]:[n],...r]}var Ts=(e,t)=>` ${e.join(
" ")}`.endsWith(` ${t.join(" ")}`);function _s(e,t,{edits:n}){return t.type==="catch"?e===`catch ${t.name}`:e===t.name?!0:t.type!=="call"&&t.type!=="member"?!1:N(t)?n.some(({edit:r})=>r.facts.includes(
_("named",0,ee(e)))):D(e).length>1&&Ts(Ns(t),D(e))}var Ao=(e,t)=>e.includes(P(te(t).values.at(-1)?.replaceAll('"',"")??""));function Ls(e,{demand:t,edits:n},r){if(t.form==="ban"){let{replacement:m}=t,
l=(u,f)=>u.endsWith(q)?D(f.name).at(-2)===D(u)[0]:u===Ps?r(f):u===P(f.name);return m!==void 0&&e.instead.some(u=>l(u,m))}let o=t.form==="fault";if(e.guard.some(m=>m==="kept"===o&&Ms[m].some(l=>t.fact.
startsWith(l)))||Ao(o?e.without:e.with,t.fact))return!0;let{kind:i,values:a}=te(t.fact);if(o||i!=="given")return!1;let c=n.filter(({edit:m})=>m.gained.some(l=>Ao(e.with,l)));return e.with.includes(`ar\
gument ${a[0]}`)||c.length*2>n.length}function Pe(e,t,n){let r=o=>(Eo(e).get(P(o.name))??[]).flatMap(({name:s,pitfall:i})=>_s(s,o,t)?i:[]);return r(t.anchors[0]).find(o=>t.anchors.every(s=>r(s).includes(
o))&&Ls(o,t,n))}function No(e,t,n){return(Eo(e).get(P(t))??[]).some(({pitfall:r})=>r.with.includes(n)||r.instead.some(o=>D(o)[0]===n))}function Ae(e){let{kind:t,values:n}=te(e);return t==="literal"?!/^["'].*\w{3}/.
test(n[1]??""):["piece","count","sort","setting","async"].includes(t)}var re={files:250,moreByCommit:.06,ever:1e3,atFirst:3,ofOneTrend:14,runsOfOneFile:12},Ds=4;function Fs({path:e},t,n){let r=j(e)?.language;return r!==void 0&&No(r,t,n)}var Bs=1.5;function js(e){let[t,n]=[
new Map,new Map];for(let r of e.filter(o=>!en(o))){let o=new Set(r.changes.flatMap(s=>s.declared));for(let s of r.changes)for(let[i,a,c,...m]of He(s.touches)){let l={commit:r,change:s,run:m};for(let u of`${i}\
 ${a}`.split(" "))n.set(u,(n.get(u)??0)+1);for(let u of(i||c).split(" ").filter(f=>!o.has(f)))for(let f of a.split(" ")){let d=`${u}${i?">":"+"}${f}`;t.get(d)?.sightings.push(l)??t.set(d,{went:i&&u,came:f,
isCure:Fs(s,u,f),sightings:[l]})}}}return{byKey:t,moves:n}}function Ws({went:e,came:t,sightings:n},{byKey:r,moves:o},s,i){let a=E(n,({commit:w})=>w),c=K(a.keys());if(e?c.length<2&&n.length<Ds:!c.some(
F))return 0;let m=c[0]?.time??0,l=new Set(r.get(`${t}>${e}`)?.sightings.flatMap(({commit:w})=>w.time>m?w:[])),u=(s-(n.at(-1)?.commit.time??0))/31536e3,f=c.reduce((w,v)=>w+1+Math.log2(a.get(v)?.length??
1)/2+Number(F(v))/2,0),d=Math.min(...[e,t].map(w=>w&&o.get(w)||Number.POSITIVE_INFINITY)),g=e?i.countOf(e):1,h=n.length/(d+2+(t?0:g)),p=g===0&&c.length<2,b=c.length/(c.length+2*l.size),x=(p?.3:1)*(i.isOwn(
e)?.6:1)*(t?1:.6);return Math.sqrt(f*h)*b*x/(1+Math.max(u,0)/8)}function To(e,t,n){let r=js(e),o=[...r.byKey.values()].filter(({went:c,came:m,isCure:l,sightings:u})=>(u.length>1||l)&&!(n.isOwn(c)&&n.countOf(
c)===0)&&(m===""||n.countOf(m)>0)).map(c=>({...c,strength:Ws(c,r,t,n)+(c.isCure?Bs:0)})).filter(({strength:c})=>c>0).sort((c,m)=>m.strength-c.strength),s=Math.min(re.files+re.moreByCommit*e.length,re.
ever),i=new Map,a=o.slice(0,s).map(Gs);for(let[c,m]of[[re.atFirst,.7*s],[re.ofOneTrend,s]])for(let l of a)for(let[u,[f,d]]of l.entries())(i.has(f)||u<c&&i.size<m)&&i.set(f,[...new Set([...i.get(f)??[],
...d])].slice(0,re.runsOfOneFile));return i}function Gs({sightings:e}){let t=e.filter(({commit:n})=>!tn(n)).reverse();return[...E(t,({commit:n})=>n).values()].flatMap(n=>[...E(n,({change:r})=>r)].map(
([r,o],s)=>({change:r,seen:o,turn:s}))).sort((n,r)=>n.turn-r.turn).map(({change:n,seen:r})=>[n,r.map(({run:o})=>o)])}function _o(e){let t=new Map;for(let{time:n,changes:r}of e){let o=new Map;for(let[s,
i]of r.flatMap(({touches:a})=>He(a)))for(let[a,c]of[[s,-1],[i,1]])for(let m of a.split(" "))o.set(m,(o.get(m)??0)+c);for(let[s,i]of o){let a={time:n,isGone:i<0};i!==0&&(t.get(s)?.push(a)??t.set(s,[a]))}}
return(n,r)=>{let o=(t.get(n)??[]).filter(({time:s})=>s>=r);return(o.filter(({isGone:s})=>s).length+1)/(o.length+1)}}var Hs=25;function Lo(e,t){let n=e.filter(({commit:r})=>t-r.time<31536e3&&r.size<=80/2&&Qt(r));return[...E(n,({commit:r})=>r).values()].slice(-Hs).reverse().map(r=>{let o=Oe(r);return[...o,...de(o)]})}
function Do(e,t){let n=e.flatMap(o=>me(o,t,{most:1,isIncident:!0})),[r]=n.sort((o,s)=>ze(s)-ze(o));return r&&r.hits.length>0?r:void 0}var Us=32;async function Fo(e){let{repository:t,history:n,time:r,memo:o,log:s}=e;s.progress("Reading the edits that recur in larger commits");let i=new Map,a=[...To(n.commits,r,qs(e))].flatMap(([c,m])=>{
let{path:l,oldPath:u,before:f,after:d,runs:g}=c,h=m.toSorted((x,w)=>x[0]-w[0]),{kept:p,keep:b}=o.slot(["in passing",l,u,f,d,h]);return i.set(c,p?.[0]??[]),p?[]:{change:c,keep:b,job:{path:l,oldPath:u,before:f,
after:d,runs:g,small:h}}});return await nn(t,on(a,Us),async(c,m)=>{let l=await c.edits(m.map(({job:u})=>u));for(let[u,{change:f,keep:d}]of m.entries())i.set(f,l[u]??[]),d(l[u]??[]);return!0}),i}function qs({
sources:e,history:t}){let n=new Map;for(let o of e.values())for(let s of Zt(o))n.set(s,(n.get(s)??0)+1);let r=new Set(t.commits.flatMap(({changes:o})=>o.flatMap(s=>s.declared)));return{countOf:o=>n.get(
o)??n.get(P(o))??0,isOwn:o=>r.has(o)}}function Bo(e,t){let{input:{snapshot:n,fromCommit:r},undone:o}=t,{edits:s,hits:i,conforming:a}=e,c=Kn(e),m=[...new Set(s.map(({commit:w})=>w))],l=K(new Set(o.map(({commit:w})=>w))).length,u=K(m).length,
f=e.conditions.every(Ae)?Pe(t.syntax.language,e,w=>Wo(w,e.anchors[0],t)):void 0,d=r!==void 0||t.laterIncidents!==void 0||f!==void 0,g=Ys(e,u,l,t)??(d?void 0:Zs(e,u,t));if(g)return{id:c,reason:g};let h={
...Js(e,t),isPitfall:f!==void 0},p=ti(e,h),b=m.every(w=>t.reviewed.mentions.has(w))?"review":"history",x=()=>({source:b,nature:p,traits:h,hits:i,conforming:a,today:n.time,fixed:s.map(({commit:w,change:v})=>({
commit:w,path:v.path})),undone:l,stopped:0,mentions:m.filter(w=>t.reviewed.mentions.has(w)).length,isKnownToLinters:!1,isExplained:m.some(w=>F(w)||w.body!==""),sharedWord:Gn(n,m)});return{id:c,promise:Un(
x()),estimates:x,hypothesis:e,places:()=>s.map(({commit:w,change:v,edit:S})=>Vs(w.id,v,S.line)),write:w=>ni(e,{nature:p,traits:h,...f&&{problem:f.harm}},t,w)}}function Vs(e,{path:t,runs:n},r){let o=n.
map(([s,i])=>Math.max(s-r,r-s-i,0));return`${e} ${t} ${o.indexOf(Math.min(...o))}`}function jo(e,{syntax:t,inventory:n}){let r=e.from&&(e.type==="import"?e.from:n.importToday(e.from)),{name:o,module:s}=Jn(
t,{...e,from:r},"banned");return n.ownershipOf({module:s,path:o.split(/\.|::/)})}var zs=.65,Ks=.75;function Xs({anchors:[{name:e}],edits:t},n){let r=e.endsWith(q)?P(ee(e)):e==="?."?e:P(e);return r===""?
1:n.retreatOf(r,t[0]?.commit.time??0)}function Ys(e,t,n,r){let{anchors:o,demand:s,edits:i,hits:a,conforming:c}=e;if(o.every(d=>U(d)&&jo(d,r)==="gone"))return"A finished rename: the old name no longer \
exists.";let m=d=>r.index.uses(d)===0&&r.inventory.hasRemoved(P(d.name));if(s.form==="ban"&&o.every(d=>!d.from&&U(d)&&m(d)))return"A finished rename: the old name no longer exists.";if(s.form==="ban"?
s.replacement&&c===0:c+a.length===0)return"Today's code has nothing like what the fixes wrote.";if(n*2>t&&r.undone.length*3>i.length)return`The edit goes both ways: ${T(t,"commit")} made it, and ${n} \
undid it.`;if(a.length>Math.max(60,10*i.length,c))return`The old form is too common today: about ${T(a.length,"site")}, against ${i.length} ever fixed.`;let l=s.form==="ban"&&!s.replacement;if(l&&o[0].
name.endsWith(q)&&e.conditions.length>0)return"The fixes left several members of one owner, but today's code keeps others.";if(l&&e.conditions.length===0&&a.length>0&&Xs(e,r)<zs)return"The name comes \
about as often as it goes, so the team is not leaving it.";let u=!qe(o[0])&&o[0].type!=="keyword";if((u||N(o[0]))&&s.form==="ban"&&!s.replacement&&o[0].type!=="call")return"A field or an operator went\
, and the fixes do not agree on what to write instead.";let f=N(o[0])||!o[0].from&&r.syntax.names.isBuiltIn(o[0].name);if(l&&f&&o[0].type==="call"&&a.length>i.length)return"An everyday call went in di\
fferent ways, and most of its uses stay.";if(u&&a.length>Math.max(Mn,i.length,c/10))return`Its anchor has many meanings, and about ${T(a.length,"site")} would break it today.`;if(!U(o[0])&&s.form!=="b\
an"&&ce(s.fact)&&!e.conditions.some(d=>(Yt(d).condition??0)>=Ks))return"Such code gets such a change for many reasons, and the fixed sites share nothing that tells which."}function Zs({demand:e,edits:t,
hits:n},r,o){let s=r<2&&t.length<3&&!t.some(({commit:a})=>o.reviewed.mentions.has(a));if(s&&n.length===0)return"It was fixed once, and stands nowhere else.";if(s&&!t.some(({commit:a})=>F(a)))return"It\
 was fixed once, in a commit that names no bug.";if((t.every(({clarity:a})=>a<.7)||e.form==="ban"&&!e.replacement)&&t.length<(r<2?5:3)&&!t.some(({commit:a})=>F(a)||o.reviewed.mentions.has(a)))return"I\
t was fixed once or twice, in ways that are often no fixes at all."}function Js(e,t){let{anchors:n,demand:r,edits:o,chance:s}=e,i=Ve(e),a=r.form==="ban"?r.replacement:void 0,c=r.form==="ban"?a??Qs(o):
void 0,m=n.length>1||n[0].name.endsWith(q),l=o.filter(({edit:u})=>r.form==="ban"?m||u.replacement?.name===a?.name:!e.instead||u.gained.includes(e.instead));return{form:r.form,clarity:o.reduce((u,{clarity:f})=>u+
f,0)/o.length,chance:s,conforming:e.conforming,isSpecific:qe(n[0])||n[0].type==="keyword",uses:n.reduce((u,f)=>u+t.index.uses(f),0),isSwap:!!a?.name,isFamily:n.length>1,laterIncidents:t.laterIncidents,
unanimity:.7+.3*l.length/o.length,themeMonths:t.themeMonths.get(P(i??""))??0,names:On(e),cue:$n(e),files:r.form!=="ban"?e.files:c&&U(c)?t.index.filesWith(c):void 0,isCommonplace:r.form==="fault"||r.form===
"omission"&&(ce(r.fact)||te(r.fact).kind==="given"),isOwn:U(n[0])&&jo(n[0],t)==="own",...a&&{swap:ei(n[0],a,t)}}}function Qs(e){return[...E(e.flatMap(({edit:n})=>n.replacement??[]),({name:n})=>n).values()].
sort((n,r)=>r.length-n.length)[0]?.at(-1)}var Wo=(e,t,{inventory:n,index:r})=>r.uses(t)>0&&n.wraps(P(e.name),P(t.name));function ei(e,t,n){if(!(!U(e)||!U(t)))return Wo(t,e,n)?"wrapper":ee(e.name)===ee(
t.name)&&N(e)===N(t)?"sibling":void 0}function ti({edits:e},{form:t,clarity:n,isPitfall:r}){let o=[...new Set(e.map(({commit:i})=>i))],s=o.filter(F).length;return r||t!=="ban"&&n>.9||s>o.length/2?"bug":
"convention"}async function ni(e,t,{input:{snapshot:n,remarks:r,fromCommit:o},syntax:s,inventory:i,reviewed:a,receiver:c},m){let{anchors:l,demand:u,premises:f,conditions:d,edits:g}=e,h=[];for(let S of Yn(
e)){if(m==="likely"&&h.some(({cut:R})=>R))break;let{change:$,edit:A}=S,O=["lesson",l,Se(u),f,d,Ve(e),$.path,$.before,$.after,A.line],M=async()=>{let[R,I]=a.texts.get($)??await Promise.all([$.before,$.
after].map(C=>n.textOf(C??"",$.path)));return R&&I?Xn(s,e,S,{...$,before:R,after:I}):{}};h.push(await(a.texts.has($)?M():n.memo.recall(O,M)))}let p=Zn(s,e,h,{mayNarrow:e.allHitsHave,today:S=>i.importToday(
S)});if("reason"in p)return p;let b=[...new Set(g.map(({commit:S})=>S))],x=g.filter(({commit:S})=>!a.mentions.has(S)),w=r.incidents.filter(S=>b.some(({id:$})=>S.commits.includes($))),v=[...w.map(({url:S,
title:$})=>({url:S,title:$})),...b.flatMap(S=>a.mentions.get(S)??[])];return{...c?kn(p,s,l[0],c):p,...t,...w.length*2>b.length&&{nature:"bug"},source:x.length>0?"history":"review",citedFixes:x.map(({commit:S,
change:$,edit:A})=>({commit:S.id,path:$.oldPath??$.path,line:A.line})),...v.length>0&&{mentions:v},...o&&{isAskedFor:!0}}}function Go(e,t){let n=new Map,r=new Map;for(let{path:o,context:s,before:i,after:a,url:c,title:m,author:l,time:u}of e.toSorted((f,d)=>f.time-d.time)){let[f,d]=[j(o),he(o)];if(!f||!d)continue;let g=_t(
Nt(d,t.get(o)??""),o),h=$e(f,{before:i,after:a},g,s),p=h&&Qn(f,o,h);!h||!p||(r.set(p,[h.before,h.after]),n.set({id:c,time:u,author:l,subject:"",body:m,size:2,changes:[p]},{url:c,title:m}))}return{commits:[
...n.keys()],mentions:n,texts:r}}var oi=40,ri=12,si=(e,t)=>t.promise.score-e.promise.score,Ho={name:"history",async suggest(e){let{snapshot:t,remarks:n,explain:r}=e,o=Go(n.corrections,t.sources),s=vn([...t.history.commits,...o.commits],
await Fo(t)),i=E(s,({change:h})=>j(h.path)),a=[...t.sources.values()],c=Wn(t.history.commits,h=>a.some(p=>p.includes(`${P(h)}(`))),m=new Map(c.map(h=>[P(h.remedy),jn(h)])),l=ci(e),u=_o(t.history.commits),
f=[],d=[];for(let h of be){let[p=[],b]=[i.get(h),wn(t,h)];if(b.length===0||p.length===0)continue;t.log.progress(`Weighing the edits in ${h.language.title}`);let x=Oe(p),w=k=>Pe(h.language,k,()=>!0)?.harm,
v=de(x,k=>{let L=N(k.anchors[0])?w(k):void 0;return L&&k.demand.form!=="ban"?`${L} ${Se(k.demand)}`:void 0}),S=[...x,...de(x),...v,...Sn(p)].filter(k=>k.edits.some(l)&&(e.fromCommit||ai(k,e)||w(k))).sort(
(k,L)=>Ge(k.anchors[0])<Ge(L.anchors[0])?-1:1),$=e.fromCommit?[]:Lo(p.filter(l),t.time),A=bn(await ve(t,b,[...S,...$.flat()].flatMap(({anchors:k})=>k))),O=await xn(h,t),M=Vn(p),R=await eo(S,h,A,t),I={
input:e,syntax:h,index:A,inventory:O,reviewed:o,themeMonths:m,retreatOf:u},C=(k,L)=>Bo(k,{...I,...L,undone:zn(k,M)}),X=0;for(let k of $){let L=X<ri?Do(k,A):void 0,Y=L&&C(L,{laterIncidents:X});!Y||"rea\
son"in Y||(f.push(Y),X++)}for(let k of S){await Cn(t);let Y=ii(k,R.get(k)?.index??A,{isIncident:e.fromCommit!==void 0,isPitfall:w(k)!==void 0}).map(Z=>C(Z,{receiver:R.get(k)?.type})),br=k.demand.form!==
"ban"&&ce(k.demand.fact),ut=Y.flatMap(Z=>"reason"in Z?[]:Z).sort(si);f.push(...ut.slice(0,br?1:void 0));let[Le]=Y;ut.length===0&&Le&&"reason"in Le&&d.push({...Le,weight:new Set(k.edits.map(({commit:Z})=>Z)).
size})}}let g=d.sort((h,p)=>p.weight-h.weight).slice(0,r?void 0:oi);return{candidates:[],prospects:f,rejected:g.map(({id:h,reason:p})=>({id:h,reason:p})),themes:c}}};function ii(e,t,{isIncident:n,isPitfall:r}){
let o=me(e,t,{most:1,isIncident:n,withWidest:r||e.edits.length>1}),s=r?me(e,t,{most:1,isIncident:n,allows:Ae}):[],i=({conditions:a,folder:c})=>`${a} ${c}`;return[...new Map([...o,...s].map(a=>[i(a),a])).
values()]}function ai({edits:e},{remarks:t}){let n=o=>o.size<=80/2&&(F(o)||t.incidents.some(({commits:s})=>s.includes(o.id))),r=Math.max(...e.slice(0,50).map(o=>o.clarity));return e.some(({commit:o})=>n(
o))?r>=.5||e.length>1:r>=.5&&(e.length>=4||K(new Set(e.map(({commit:o})=>o))).length>1)}function ci({snapshot:e,focus:t,fromCommit:n}){let r=t?di(e,t):void 0;return({commit:o,change:s})=>(!n||o.id===n)&&
(!r||r.has(s.path))}function di({history:{commits:e}},t){let n=new Set;for(let{changes:r}of e.toReversed())for(let{path:o,oldPath:s}of r)(o===t||o.startsWith(`${t}/`))&&n.add(o),s&&n.has(o)&&n.add(s);
return n}var Ee={corrections:[],incidents:[],leads:[],notes:[]};var at=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,Uo=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${at}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,mi=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${Uo}`,"gi"),li=new RegExp(String.raw`${at}/discussions/(?<id>\d{1,9})\b`,"gi"),qo=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
ui=new RegExp(qo+Uo,"gi"),fi=new RegExp(String.raw`${qo}(?:${at}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function Te(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...Ne(n,mi,t),...Ne(
n,li,t)].map(Number))]}function Vo(e,t){return{pulls:Ne(e,ui,t).map(Number),commits:Ne(e,fi,t)}}function Ne(e,t,{owner:n,repo:r}){let o=`${n}/${r}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:s,inName:i,id:a}={}})=>a&&(s??i??o)===o?[a]:[])}var pi=3e3,gi=40,hi=99,zo={id:y.number(),updated:y.number()},ct={...zo,url:y.string(),body:y.string()},fe=e=>Math.floor(Date.parse(e)/1e3)||0,_e=e=>H((e??"").replace(/\r\n?/g,`
`).trim(),pi),dt=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function mt({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<hi?String(Number(t)+1):void 0}var yi=y.
object({...zo,author:y.string(),merge:y.string().optional(),settles:y.array(y.number())}),Ko={title:"pull requests",permission:"pull-requests",item:yi,keeps:()=>!0,async read({api:e,repo:t},n){let{data:r,
headers:o}=await e.pulls.list({...t,state:"closed",...dt(n)});return r.some(i=>i.merged_at&&!i.merge_commit_sha)&&e.log.warn("GitHub names no commit for some merged pull requests, so their fixes are n\
ot found."),{items:r.map(i=>({id:i.number,updated:fe(i.updated_at),author:i.user?.login??"",merge:i.merged_at&&i.merge_commit_sha||void 0,settles:i.user?.type==="Bot"?[]:Te(`${i.title}
${i.body??""}`,t)})),next:mt(o,n)}}},wi=y.object({...ct,pull:y.number(),path:y.string(),hunk:y.array(y.string()),lines:y.number(),author:y.string(),isBot:y.boolean(),isStranger:y.boolean(),isReply:y.boolean(),
time:y.number()}),Xo={title:"review comments",permission:"pull-requests",item:wi,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),get:({api:e,repo:t},n)=>e.pulls.getReviewComment({...t,comment_id:n}),
async read({api:e,repo:t},n){let{data:r,headers:o}=await e.pulls.listReviewCommentsForRepo({...t,...dt(n)});return{items:r.map(i=>{let a=i.original_line??0,c=i.subject_type!=="file"&&i.side!=="LEFT";return{
id:Number(i.id),updated:fe(i.updated_at),url:i.html_url,body:_e(i.body),pull:Number(i.pull_request_url.split("/").at(-1))||0,path:i.path,hunk:i.diff_hunk.split(/\r?\n/).slice(-gi).map(m=>H(m,500)),lines:c&&
i.start_side!=="LEFT"?a-(i.original_start_line??a)+1:0,author:i.user?.login??"",isBot:i.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(i.author_association),isReply:!!i.
in_reply_to_id,time:fe(i.created_at)}}),next:mt(o,n)}}},bi=y.object({...ct,title:y.string(),labels:y.array(y.string()),state:y.enum(["open","completed","dismissed","pull"])}),Yo={title:"issues",permission:"\
issues",item:bi,keeps:({state:e})=>e==="open"||e==="completed",get:({api:e,repo:t},n)=>e.issues.get({...t,issue_number:n}),async read({api:e,repo:t},n){let{data:r,headers:o}=await e.issues.listForRepo(
{...t,state:"all",...dt(n)});return{items:r.map(i=>{let a=(i.state_reason??"completed")==="completed"?"completed":"dismissed";return{id:i.number,updated:fe(i.updated_at),url:i.html_url,title:i.title,body:_e(
i.body),labels:[i.type,...i.labels].flatMap(c=>typeof c=="string"?c:c?.name??[]),state:i.pull_request?"pull":i.state==="open"?"open":a}}),next:mt(o,n)}}},xi=y.object({...ct,title:y.string(),answer:y.string(),
fixes:y.object({pulls:y.array(y.number()),commits:y.array(y.string())})}),vi=`query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,Si=`query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`,Oi=y.object({number:y.number(),updatedAt:y.string(),url:y.string(),title:y.string(),body:y.string(),answer:y.object({body:y.string()}).nullable()}),$i=y.object({repository:y.object({discussions:y.object(
{pageInfo:y.object({hasNextPage:y.boolean(),endCursor:y.string().nullable()}),nodes:y.array(Oi.nullable())})})}),Zo={title:"discussions",permission:"discussions",item:xi,keeps:()=>!0,get:({api:e,repo:t},n)=>e.
graphql(Si,{...t,id:n}),async read({api:e,repo:t},n){let r=$i.parse(await e.graphql(vi,{...t,cursor:n??null})),{nodes:o,pageInfo:s}=r.repository.discussions;return{items:o.filter(a=>a!==null).map(({number:a,
updatedAt:c,url:m,title:l,body:u,answer:f})=>({id:a,updated:fe(c),url:m,title:l,body:_e(u),answer:_e(f?.body),fixes:Vo(f?.body??"",t)})),next:s.hasNextPage&&s.endCursor||void 0}}};var ki=1e4,Ri=y.object({cursor:y.string().optional(),reached:y.number().optional(),until:y.number()});function Jo(e,t,n){let r=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=y.object({url:y.literal(t.
url),newest:y.number(),gaps:y.array(Ri),items:y.array(e.item)}).safeParse(n.read(r)),s=o?.newest??0,i=[{until:s},...o?.gaps??[]],a=new Map(o?.items.map(l=>[l.id,l])),c=()=>[...a.values()].sort((l,u)=>u.
updated-l.updated||u.id-l.id).slice(0,ki),m=()=>n.write(r,{url:t.url,newest:s,gaps:i.filter(({cursor:l})=>l),items:c()});return{title:e.title,items:c,isBehind:()=>i.length>0,async advance(){let[l]=i;if(l)
try{let u=await e.read(t,l.cursor),f=l.cursor?l.reached??0:Number.POSITIVE_INFINITY;l.reached=u.next?u.items.at(-1)?.updated??f:0;for(let{id:d,updated:g}of a.values())g>l.reached&&g<f&&a.delete(d);for(let d of u.
items)e.keeps(d)?a.set(d.id,d):a.delete(d.id),s=Math.max(s,d.updated);l.cursor=u.next,(!u.next||u.items.some(({updated:d})=>d<l.until))&&i.shift();return}catch(u){return Ci(u,e.permission)}},async confirm(l){
let u=[...a.values()].find(f=>f.url===l);try{return u&&await e.get?.(t,u.id),!0}catch(f){let d=Qo.safeParse(f).data?.errors[0]?.type;return u&&(We(f,404)||We(f,410)||d==="NOT_FOUND")&&a.delete(u.id),m(),
!1}},save:m}}var Qo=y.object({errors:y.array(y.object({type:y.string().optional(),message:y.string()}))});function Ci(e,t){if(e instanceof Kt)return e.message;let[n]=Qo.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${ft(e).split(`
`)[0]}).`;let r=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${r}`}async function er(e,t){let n=[],r=[...e];
for(let s=0;t(s);s++){let i=r.shift();if(!i)break;let a=await i.advance();a?n.push(`Went on without the unread ${i.title}. ${a}`):i.isBehind()&&r.push(i)}for(let s of e)s.save();if(r.length===0)return n;
let o=new Intl.ListFormat("en").format(r.map(({title:s})=>s).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var tr=20,Mi=5;async function nr(e,t,n,r){let o=new Map,s=new Map,i=new Map,a=(d,g)=>{for(let h of d)i.set(h,[...i.get(h)??[],...g])};for(let{commit:d,parents:g,authorTime:h,commitTime:p,message:b}of await an(
e,t))o.set(d,g),p>h&&s.set(d,p),a(Te(b,n),[d]);let c=new Set([...r.values()].map(({merge:d})=>d)),m=({merge:d}={})=>{if(!d)return[];let g=p=>o.get(p)?.length===1&&Math.abs((s.get(p)??Number.NaN)-(s.get(
d)??Number.NaN))<=Mi,h=[d];for(let p=o.get(d)?.[0];p&&!(c.has(p)||!g(d)||!g(p));p=o.get(p)?.[0])if(h.push(p)>tr)return[];return h};for(let d of r.values())a(d.settles,m(d));let l=new Set;for(let d=t;d;d=
o.get(d)?.[0])l.add(d);let u=d=>{let g=o.get(d);if(!g)return[];if(g.length<2)return[d];let h=[];for(let p=g[1];p&&!l.has(p);p=o.get(p)?.[0])if(h.push(p)>tr)return[];return h.filter(p=>o.get(p)?.length===
1)},f=d=>[...o.keys()].filter(g=>g.startsWith(d));return({id:d,fixes:g})=>{let h=[...i.get(d)??[],...g?.pulls.flatMap(p=>m(r.get(p)))??[],...g?.commits.flatMap(f)??[]];return[...new Set(h.flatMap(u))]}}var Ii=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,Pi=/`|\w\.\w+\(/,or=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function rr({labels:e,title:t},n){if(e.length===0)return Ii.test(t);let r=n.map(or),o=e.map(or);return o.some(s=>/ not? (a )?bug /.test(s))?!1:o.some(s=>r.some(i=>s.includes(i)))}function sr(e,t,n){
let r=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:r.filter(({commits:o})=>o.length>0).map(({kind:o,url:s,title:i,commits:a})=>({kind:o,url:s,title:i,commits:a})),leads:r.filter(({commits:o,title:s,
body:i})=>o.length===0&&Pi.test(s+i)).map(({kind:o,id:s,url:i,title:a,body:c})=>({key:`${o}:${s}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${a}

${c}`,mention:{title:a,url:i}}))}}var ir=De(xr(),1),Ai=12,Ei=6,Ni=8,Ti=.5,_i=80;function ar({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(Ai,n.length))return;let r={context:n.slice(0,-t),lines:n.slice(-t)};return W(r.lines)?r:void 0}function cr(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var W=e=>e.join("").replace(/\s+/g,"");function lt(e,{context:t},n){let r=mr(e,t),o=r.map(s=>e.slice(s,s+n.length+_i));return(r.length>0?o:[e]).some(s=>Li(s,n))}function Li(e,t){
let n=r=>`
${r.map(o=>W([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function dr(e,t){if(lt(e,t,t.lines))return;let[n,r]=mr(e,t.context);if(n===void 0||r!==void 0)return;let o=W(t.lines),[s]=Array.from({length:t.lines.length+3},(i,a)=>{let c=e.
slice(n,n+a+1),m=W(c);return{lines:c,after:m,likeness:1-(0,ir.distance)(o,m)/Math.max(o.length,m.length)}}).sort((i,a)=>a.likeness-i.likeness);if(!(!s||s.after===o))return s.likeness>=Ti||s.after.includes(
o)?s.lines:void 0}function mr(e,t){let n=t.map(i=>W([i])).filter(Boolean).slice(-Ei).reverse(),r=e.map((i,a)=>({text:W([i]),index:a})).filter(({text:i})=>i),o=r.map((i,a)=>{let c=n.findIndex((m,l)=>r[a-
1-l]?.text!==m);return(c<0?n:n.slice(0,c)).join("").replace(/\W/g,"").length}),s=o.reduce((i,a)=>Math.max(i,a),Ni);return r.filter((i,a)=>o[a]===s).map(({index:i})=>i)}var Di=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function ur(e,t,n){let r=t.filter(({path:a})=>qt(a)==="source"&&!/[\n\r]/.test(a)),o=await Bi(
e,r,n),s=new Map,i=[];for(let a of r){let{path:c,url:m,author:l,time:u,body:f}=a,d=n.get(a.pull),g=ar(a),h=g&&Fi(a,g,d,await ji(e,o.get(a)));if(h){let p=g.lines.join(`
`),b=g.context.join(`
`),x=JSON.stringify([a.pull,c,b,p]);s.set(x,{path:c,context:b,before:p,after:h.join(`
`),url:m,title:lr(f),author:l,time:u})}else if(!a.isBot&&!a.isReply&&l!==d?.author&&Di.test(f)){let p=`A review comment on ${c}:
${a.hunk.slice(-8).join(`
`)}

${f}`;i.push({key:`review:${a.id}`,source:"review",text:p,mention:{title:lr(f),url:m}})}}return{corrections:[...s.values()],leads:i}}function Fi({body:e,isBot:t,isStranger:n,author:r},o,s,i){let a=cr(
e),c=a&&![W(o.lines),""].includes(W(a))?a:void 0;return i?c&&lt(i,o,c)?c:r===s?.author?void 0:dr(i,o):t||n?void 0:c}async function Bi(e,t,n){let r=t.filter(({pull:s})=>n.get(s)?.merge),o=await vt(e,r.
map(({pull:s,path:i})=>({commit:n.get(s)?.merge??"",path:i})));return new Map(r.map((s,i)=>[s,o[i]]))}async function ji(e,t){let n=t===void 0?void 0:await xt(e,t),r=n&&Tt(n);return r&&"source"in r?r.source.
split(/\r?\n/):void 0}function lr(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return H(t,120)||"A suggested change"}var Wi=.25;async function fr(e,t,n){let{repository:r,tree:o,cache:s,log:i}=t,a=t.config.remarks;if(!a.reviews&&!a.issues&&!a.discussions)return Ee;let c=[],m=(v,S)=>{if(!S)return()=>[];let $=Jo(v,e,s);
return c.push($),$.items},l={pulls:m(Ko,!0),comments:m(Xo,a.reviews),issues:m(Yo,a.issues),discussions:m(Zo,a.discussions)},u=Date.now()+(n-Date.now())*Wi;i.progress("Reading reviews, issues and discu\
ssions");let f=await er(c,v=>v<a.maxRequests&&Date.now()<u),d=new Map(l.pulls().map(v=>[v.id,v])),g=await ur(r,l.comments(),d),h=l.issues().filter(v=>rr(v,a.bugLabels)),p=await nr(r,o.commit,e.repo,d),
{incidents:b,leads:x}=sr(h,l.discussions(),p),w=async v=>(await Promise.all(c.map(S=>S.confirm(v)))).every(Boolean);return{corrections:g.corrections,incidents:b,leads:[...g.leads,...x],notes:f,confirm:w}}var Hi=[po,Ho,Po,co];async function pr(e,t,n){let{github:r,model:o,ask:s,explain:i}=t,a=t.fromCommit?await pe(e.repository,t.fromCommit):void 0;if(a&&e.history.unread===0&&!e.history.commits.some(({id:d})=>d===
a))throw new z(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let c=t.focus?Gi.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=d=>!c||d===c||d.startsWith(`${c}/`);if(c&&!e.sourcePaths.some(m))throw new z(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let l=r?await fr(r,e,n):Ee,u={candidates:[],
prospects:[],rejected:[],themes:[],leads:[...l.leads],notes:[...l.notes]},f=Hi.filter(({name:d})=>a?d==="history":t.sources?.includes(d)??!0);for(let d of[mo,...f]){let{candidates:g,prospects:h=[],rejected:p=[],
leads:b=[],themes:x=[],notes:w=[]}=await d.suggest({snapshot:e,github:r,remarks:l,leads:u.leads,themes:u.themes,prospects:u.prospects,focus:c,fromCommit:a,explain:i,model:o,ask:s,candidates:t.candidates,
deadline:n});u.candidates.push(...g),u.prospects=u.prospects.concat(h),u.rejected=u.rejected.concat(p),u.themes.push(...x),u.leads.push(...b),u.notes.push(...w)}return{...u,remarks:l}}function gr({history:{commits:e,unread:t},sourcePaths:n},r,o,s){let i=t>0?`${e.length} of ${e.length+t} commits`:T(e.length,"commit"),a=r.filter(m=>m.recommended).length,c=a===0?" None is recommended,\
 so the bot would open no pull request.":` ${a} ${a===1?"is":"are"} recommended.`;return r.length>0?`${T(r.length,"proposal")} from ${i}.${a<r.length?c:""}`:s?`The time ran out after ${i}, before a pr\
oposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${be.map(({language:m})=>m.title).join(", ")}.`:`Nothing to propose: no mistake recurs in ${i} that today's code av\
oids and a new rule could catch (${T(o.length,"candidate")} rejected).`}function hr({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:s=0})=>o+s,0);return n>0?[`This clone\
 lacks the content of ${T(n,"file change")} in ${T(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}function yr({history:{commits:e}}){
let t=e.flatMap(({changes:r})=>r.filter(({isUnparsed:o})=>o)),n=t.at(-1);return n?[`Nothing was learned from ${T(t.length,"file change")} in code that does not parse, the latest to ${n.path}.`]:[]}var wr=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function el(e,t){let{max:n=10,known:r=[],takenAdrPaths:o=[]}=t;return Ui(e,t).mine({max:n,known:[...r],takenAdrPaths:[
...o]})}function Ui(e,t){t.model&&pn(t.model);let n=wr(t),r,o,s,i=()=>(r??=sn(e,{...t,deadline:n}),r);return{async mine({max:a,known:c,takenAdrPaths:m}){let l=await i(),u=[...await un(l),...c];o??=pr(
l,t,n);let f=await o,d=v=>ao(f.candidates,f.prospects,l,{max:v,id:t.pick??t.explain,known:u,deadline:n+qi});if(t.model&&l.config.agent.secondOpinion){let{openConsult:v}=await import("./lazy-mine-opinion-consult.js");
s??=v(t.model,l,n,t.pick)}let g=await(s?.(d,a)??d(a));await cn(g.chosen.flatMap(({proof:v})=>v.fixes),l);let h=[];for(let{candidate:v,proof:S,rank:$,recommended:A,opinion:O}of g.chosen){let R=[...u,...h].
some(({id:C})=>C===v.rule.id)?In(v,zi(v.rule.id,[...u,...h,...g.chosen.map(C=>C.candidate.rule)])):v;if(t.pick!==void 0&&t.pick!==R.rule.id)continue;let I=[...m,...h.map(({files:C})=>C.adr.path)];h.push(
{...await Ye(R,S,l,{takenAdrPaths:I}),recommended:A,opinion:O,facts:$.explain()})}let[p]=h,b=[...hr(l),...yr(l),...f.notes,...g.notes??[]];p&&t.model&&(h[0]=await(await import("./lazy-mine-reword.js")).
rewordAdr(t.model,p,l),b.push(`With the wording of the ADR, the model spent ${Ft(En(l))}.`)),l.memo.save(),t.log.progress("");let x=l.history.unread>0||g.isCutShort,w=Ki([...g.rejected,...t.explain?g.
waiting:[],...f.rejected],h);return{partial:x,proposals:h,rejected:w,themes:f.themes.slice(0,Vi).map(v=>{let S=({candidate:$})=>$.apis?.some(({role:A,name:O})=>A==="advised"&&P(O)===P(v.remedy))??!1;return{
...v,rule:h.find(S)?.id??null}}),summary:gr(l,h,w,x),notes:b}},hasReadAll:async()=>(await i()).history.unread===0,async reprove({rule:a,tests:c,adrPath:m}){let l=await i(),u=we(a,"the rule"),{candidate:f,
proof:d}=await le(An(u,Et(c,"the fixtures")),l);return l.memo.save(),d.accepted?Ye(f,d,l,{adrPath:m}):{id:u.id,reason:d.reasons.join(" ")}}}}var qi=5e3,Vi=10;function zi(e,t){for(let n=2;;n++)if(!t.some(
r=>r.id===`${e}-${n}`))return`${e}-${n}`}function Ki(e,t){let n=new Set(t.map(({id:r})=>r));return e.filter(({id:r})=>!n.has(r)&&n.add(r))}async function tl(e,t,n){if(!n.cache.enabled)throw new z("A s\
hard is read into the cache, so it cannot go with --no-cache.");let r=await pe(e,"HEAD"),{commits:o,unread:s}=await rn(e,r,{...n,shard:t,deadline:wr(n)});return{read:o.length,unread:s}}export{Ye as a,pr as b,el as c,Ui as d,tl as e};
