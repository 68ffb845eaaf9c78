import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as An,b as no}from"./shared-evidence-receivers.js";import{b as rn,d as sn}from"./shared-engine-tuning.js";import{b as Gn,c as Hn,d as Un,e as Vn,f as oe,g as qn,h as zn}from"./shared-learn-themes.js";
import{a as Kn,c as Xn}from"./shared-learn-edit-index.js";import{d as Ln}from"./shared-evidence-harm.js";import{a as Yn,d as Zn,e as Jn,f as Qn,g as eo,h as to,j as $e,k as ke}from"./shared-learn-candidate.js";
import{a as En,b as Nn}from"./shared-rule-written.js";import{a as _n}from"./shared-evidence-security.js";import{a as Wn}from"./shared-mine-pitch.js";import{b as ln,c as un,d as fn,f as Ue,g as hn,k as Cn,
l as Mn,n as le}from"./shared-evidence-known.js";import{d as X,e as In,f as Pn,i as me,j as ze}from"./shared-evidence-today.js";import{b as an,c as cn}from"./shared-evidence-accounts.js";import{H as Rn,a as gn,
m as Se,n as vn,o as Oe,p as Ve,q as Sn,r as de,s as On,w as qe,y as $n,z as kn}from"./shared-evidence-outcome.js";import{a as nn,b as on,f as dn,g as mn,k as yn,m as ve,n as wn,o as bn,p as xn}from"./shared-evidence-focus.js";
import{a as Tn}from"./shared-sources-agent-run-budget.js";import{a as Dn,b as Fn,c as Ke,d as Bn,e as jn}from"./shared-mine-quote.js";import{b as He,e as F,f as Qt,h as en,i as tn}from"./shared-history-change.js";
import{B as Yt,C as ce,S as Zt,Z as Jt,j as Ge,k as E,l as D,m as A,n as te,o as U,q as V,s as Xt,u as _,v as ne}from"./shared-facts-anchor.js";import{b as pn}from"./shared-model-choice.js";import{a as zt}from"./shared-baseline-write.js";
import{a as Kt,b as We}from"./shared-github-failure.js";import{a as bt}from"./shared-adr-location.js";import{b as wt}from"./shared-adr-name.js";import{a as Ht}from"./shared-adr-load.js";import{
n as Gt}from"./shared-adr-content.js";import{a as Q,g as Wt}from"./shared-adr-markup-asciidoc.js";import{c as jt}from"./shared-adr-write.js";import{b as Ut,c as Vt,e as qt}from"./shared-lang-roles.js";
import{d as Ft}from"./shared-model-budget.js";import{a as Bt}from"./shared-picomatch-index.js";import{c as xe,d as G,e as ee,h as je,j as H}from"./shared-github-text.js";import{b as ht,c as yt}from"./shared-adr-folders.js";
import{b as gt}from"./shared-adr-markup-names.js";import{a as Lt,g as be,i as j}from"./shared-lang-c-nodes.js";import{a as ye,d as we,h as At,k as Et}from"./shared-rule-read.js";import{e as Pt}from"./shared-rule-rule.js";
import{a as ae}from"./shared-rule-documents.js";import{a as xt,b as vt}from"./shared-git-blobs.js";import{a as Tt}from"./shared-scan-source.js";import{c as _t}from"./shared-facts-imports.js";import{
a as Fe}from"./shared-lang-clauses.js";import{d as kt,j as Rt,l as Ct,m as Mt}from"./shared-rule-paths.js";import{a as Or,c as It,e as ie,j as Be}from"./shared-files-yaml.js";import{G as y}from"./shared-zod-index.js";
import{f as pt}from"./shared-files-tree.js";import{a as T,b as Dt}from"./shared-words.js";import{g as Nt}from"./shared-engine-engine.js";import{r as ge,u as St,v as he,x as Ot,y as $t}from"./shared-lang-c-language.js";
import{a as N}from"./shared-group.js";import{b as K}from"./shared-once.js";import{d as pe}from"./shared-git-repository.js";import{a as z,b as ft}from"./shared-failure.js";import{
e as De}from"./shared-runtime.js";var oo=3,ro=({replay:e})=>e.replayed<e.relevant,Xe=e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`);function so(e,t,n,r){let{hits:o,backtest:a,fixes:s}=t,[i]=e.rule.documents,{severity:d,fix:m,message:l}=i,u=d==="error";return{context:$r(e,t,n,r),decision:`${G(e.title)}. The rule ${ee(e.rule.id)}\
 enforces this with the severity ${d}, and ${m===void 0?"has no automatic fix":`${ee(Pt(i))} rewrites what it finds`}. It says:

> ${G(l.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(p,c)=>`<${c.toLowerCase()}>`))}`,alternatives:Xe([`Leave it to review. ${a.cameBack>0?`The mistake got past review in ${ro(t)?"at least ":""}${T(a.cameBack,
"commit")} after its first fix.`:s.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,u?"Only warn. Nobody is blocked, but a new mista\
ke can be merged.":`Fail the check at once. ${a.cameBack>0||ro(t)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin\
 with."}`,o.length>0&&`Fix ${o.length===1?"today's hit":`today's ${o.length} hits`} first. The baseline lets the rule start without that.`]),consequences:Xe([u?"A change that makes the mistake anew fa\
ils the check.":"A change that makes the mistake anew gets a warning, and passes the check.",o.length>0?`The baseline holds ${T(o.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and\
 the rule keeps it so.",m!==void 0&&e.nature==="bug"&&"The fix is meant to change what the code does, so read what it writes before you merge it.",`An exception needs a comment with its reason: ${ee(`\
nolint:${e.rule.id}`)}.`,...[...t.remarks,...e.blindSpots].map(G)])}}function $r({problem:e,nature:t,mentions:n=[]},{fixes:r},{says:o},a){return[`${G(e)} This is a ${t}.`,...kr(a),[o.fixed,o.cameBack,
o.stands,o.side,o.forecast].filter(Boolean).join(" "),Xe([...r.slice(0,oo).map(({commit:s,date:i,subject:d})=>`${s.slice(0,10)} (${i}): ${xe(H(d,100))}`),...n.slice(0,oo).map(Rr)])].filter(Boolean).join(
`

`)}function kr(e){return e?Fn(e)?[`What goes wrong, in the words of ${"url"in e.from?je(xe(Ke(e)),e.from.url):ee(Ke(e))}:`,`> ${G(e.text)}`]:[]:[Dn]}function Rr(e){let t=xe(H(e.title,160));return"url"in
e?je(t,e.url):`${ee(`${e.path}:${e.line}`)}: ${t}`}async function Ye(e,t,n,r={}){let{id:o,documents:[a]}=e.rule,s=Jt(n.time),i=r.adrPath??await bt(n.current,n.config.adr,wt(o),{taken:r.takenAdrPaths,date:s}),d=await Ln(e,t.fixes,n),m=e.traits?.isPitfall?
` ${e.problem}`:"",l=Wn(t,n.sources),u=ae({...e,title:Bn(e.title,d)},v=>({...v,message:e.isWritten?v.message:jn(v.message+m,d),metadata:{adr:i,...v===a&&!e.isWritten&&En(e,t),...v.metadata,...r.adrPath&&
{adr:i}}})),p=new Set([...t.fixes,...t.hits].map(({path:v})=>St(v))),c=({id:v})=>u.fixtures.some($=>$.id===v&&$.valid.length>0&&$.invalid.length>0),g=e.rule.documents.find(v=>p.has(v.dialect)&&c(v))??
a,{valid:h=[],invalid:f=[]}=u.fixtures.find(v=>v.id===g.id)??{},w=jt({title:G(u.title),date:s,...so({...u,title:e.title},t,l,d),ruleId:o,severity:a.severity,flagged:f.slice(0,1),allowed:h.slice(0,1),fence:g.
dialect.name});return{id:o,language:$t(a.dialect).id,candidate:u,proof:t,decision:e.title,why:d,pitch:l,isSensitive:t.hits.length>0&&await _n(e,t.fixes,n),recommended:!0,files:{rule:{path:Rt(o),content:dn(
u.rule)},tests:{path:Ct(o),content:mn(u.fixtures)},baseline:{path:Mt(o),content:zt(o,t.hits)},adr:{path:i,content:w}}}}var io=(e,t)=>oe(t.promise)-oe(e.promise);var ao={each:5,more:30};async function mo(e,t,n,{max:r,known:o,deadline:a,id:s,isBrief:i}){let d={chosen:[],rejected:[],waiting:[],isCutShort:!1},{chosen:m,rejected:l,waiting:u}=d,p=()=>(d.isCutShort||=
Date.now()>a&&n.memo.hasGrown(),d.isCutShort),c=(S,{candidate:M,rank:R},P)=>{S.push({id:M.rule.id,reason:P,facts:R.explain()})},g=[],h=new Map,f=(S=[])=>{let M=S.flatMap(R=>h.get(R)??[]);return M.length*
2>S.length?Je(M[0]):void 0},w=async({write:S,promise:M,places:R})=>{let P=await S("likely");if("reason"in P)return void l.push(P);n.log.progress(`Proving ${P.rule.id}`);let C=await le(P,n,o,"likely"),
Y=zn(await Vn(C,n),M),k={...C,rank:Y,recommended:Y.isLikely||P.isAskedFor===!0,write:S,places:R};if(C.proof.accepted?g.push(k):c(l,k,C.proof.reasons.join(" ")),C.evidence.stock?.isOn||C.isKnown)for(let L of R?.()??
[])h.set(L,P.rule.id)},v=async S=>{let M=S.candidate.rule.id===s?void 0:f(S.places?.())??await Cr(S,m,n);if(M)return c(l,S,M);let R=i?void 0:await S.write("whole"),P=R&&"rule"in R?await le(R,n,o):S;if(!P.
proof.accepted)return c(l,S,P.proof.reasons.join(" "));m.push({...S,...P});for(let C of S.places?.()??[])h.set(C,S.candidate.rule.id)},$=async S=>{g.sort((M,R)=>Ze(R)-Ze(M));for(let M=g[0];M&&m.length<
r&&Ze(M)>=S&&!p();M=g[0])g.shift(),await v(M)};for(let S of e)p()||await w({write:async()=>S});let O=t.toSorted(io),x=0;for(let S of O){await $(oe(S.promise));let R=m.length<r&&x<ao.more+ao.each*m.length&&
!p()?f(S.places()):"It ranks too low to have been proved.";R?u.push({id:S.id,reason:R}):(x++,await w(S))}await $(0);let b=({candidate:S})=>S.rule.id===s,I=O.find(S=>S.id===s);I&&![...m,...g].some(b)&&
!l.some(S=>S.id===s)&&await w(I);for(let S of g)b(S)&&!m.some(b)?await v(S):c(u,S,`It holds, but ranks below the first ${r}.`);return d}var Ze=({candidate:e,rank:t})=>oe(t)+(e.isAskedFor?4:Number(e.source===
"agent"&&t.isLikely)),Je=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;async function Cr(e,t,{memo:n}){let{candidate:r}=e,o=({evidence:s})=>s.mended.map(({commit:i,path:d,line:m})=>`${i.
id} ${d} ${m}`),a=o(e);for(let s of t){let{rule:i,fixtures:d}=s.candidate;if(co(s.candidate,r)||co(r,s.candidate))return`It contradicts \`${i.id}\`, which ranks higher: one advises what the other bans.`;
let m=new Set(o(s));if(a.filter(u=>m.has(u)).length*2>a.length)return Je(i.id);if(!Mr(s.candidate,r))continue;let l=["same",...[s.candidate,r].map(u=>[u.rule.documents[0].rule,u.rule.documents[0].utils,
u.fixtures])];if(await n.recall(l,()=>fn(r,[ln(i,d,"pending")])!==void 0))return Je(i.id)}}function Mr(e,{fixtures:t}){let{hasMatch:n}=yn(e);return t.some(({invalid:r})=>r.some(o=>n(o)))}function co({
apis:e=[]},{apis:t=[],traits:n}){let r=o=>t.some(({role:a,name:s,module:i})=>a==="banned"&&s===o.name&&i===o.module);return n?.form==="ban"&&n.chance===0&&e.some(o=>o.role==="advised"&&r(o))}import{posix as zi}from"node:path";var lo={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./lazy-sources-agent-run.js");return t(e.model,e)}},uo={name:"agent",async suggest({candidates:e,snapshot:t}){
if(e===void 0)return{candidates:[]};let{readFolder:n}=await import("./lazy-sources-agent-folder.js");return n(e,t)}};import{existsSync as Ir,readdirSync as Pr,readFileSync as Ar}from"node:fs";var Er=ie({repo:y.string().regex(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"),commit:y.string().regex(/^[0-9a-f]{40}$/,"must be a full commit id"),path:y.string()}),Nr=y.looseObject({title:y.string(),blindSpots:y.
array(y.string()),fixedIn:Er,mootWith:y.string().optional(),minor:y.boolean().optional(),conforming:ie({rule:ye().query,utils:y.record(y.string(),ye().query).optional()}).optional()}),Tr=y.intersection(
ye().fixtures,y.object({dialects:y.array(y.string()).optional()}));function po(e,t){let n=Ue(`rules/${e.id}`);return(Ir(n)?Pr(n).filter(o=>o.endsWith(".yml")):[]).sort().map(o=>{let a=o.replace(/\.yml$/,
""),[s,i]=[fo(`rules/${e.id}/${o}`),fo(`tests/${e.id}/${a}-test.yml`)],d=()=>_r(e,a,s,i),m=t?.now(["entry",a,s.text,i.text],d)??d();return{...m,rule:At(m.rule)}})}function go({mootWith:e},t){if(!e)return!1;
let n=new RegExp(e);return[...t].some(([r,o])=>n.test(o)&&!qt(r))}function fo(e){let t=Ue(e);return{path:t,text:Ar(t,"utf8")}}function _r({dialects:e},t,n,r){let[o]=we(n.text,n.path).documents,{title:a,
blindSpots:s,fixedIn:i,minor:d,mootWith:m,conforming:l,...u}=Be(Nr,o.metadata,n.path),p=It(r.text,r.path).map(f=>Be(Tr,f,r.path)),c=f=>({...o,id:t+f.idSuffix,dialect:f,metadata:Object.keys(u).length>0?
u:void 0}),[g,...h]=e;return{source:"catalogue",nature:o.severity==="error"?"bug":"convention",rule:{id:t,documents:[c(g),...h.map(c)]},fixtures:e.map(({name:f,idSuffix:w})=>{let v=p.filter(x=>x.dialects?.
includes(f)??!0),$=v.flatMap(x=>x.fixes??[]),O=v.find(x=>x.resolved)?.resolved;return{id:t+w,valid:v.flatMap(({valid:x=[]})=>x),invalid:v.flatMap(({invalid:x=[]})=>x),...$.length>0&&{fixes:$},...O&&{resolved:O}}}),
title:a,problem:o.note??"",blindSpots:s,publicFix:i,...m&&{mootWith:m},...d&&{isMinor:!0},...l&&{conforming:Object.fromEntries(e.map(({name:f})=>[f,Lr(l,o.utils)]))},apis:[]}}function Lr({rule:e,utils:t},n){
let r={...n,...t},o={},a=s=>{for(let[,i=""]of JSON.stringify(s).matchAll(/"matches":"([\w-]+)"/g)){let d=r[i];!d||i in o||(o[i]=d,a(d))}};return a(e),Object.keys(o).length>0?{rule:e,utils:o}:{rule:e}}var ho={name:"catalogue",async suggest({snapshot:e,deadline:t}){let n=new Set(e.sourcePaths.map(he)),o=ge.filter(({dialects:a})=>a.some(s=>n.has(s))).flatMap(a=>po(a,e.memo)).filter(a=>!go(a,e.sources));
return Cn(o,e,t),{candidates:o}}};import{createHash as Ss}from"node:crypto";var yo=De(Bt(),1);var Dr=2e3,Qe=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,wo=new RegExp(`^(${Qe})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),Fr=new RegExp(`^(${Qe})(?:\\([^()]*\\))?$`),Br=/^(?:#!?\[|@).*$/,
jr=new RegExp(`${Qe}(?=\\()`,"g");function bo(e,t){let{bad:n,good:r,info:o,scope:a}=e;if(n===r||Math.max(n.length,r.length)>Dr)return;let s=(0,yo.default)(a??"**",{dot:!0});for(let i of t){let d=Ot(o??
"");if(o&&!(d&&i.syntax.language.dialects.includes(d)))continue;let m=i.paths.filter(u=>s(u)),l=m.length>0&&(Hr(e,i)??Wr(e,i)??Ur(e,i));if(l)return m.length<i.paths.length?ae(l,u=>({...u,files:a})):l}}
function Wr({bad:e,good:t},{syntax:n,lookUp:r}){let[o,a]=[wo.exec(e)?.[1],Fr.exec(t)?.[1]];if(o===void 0||o===a||t!==""&&a===void 0)return;let[s,i]=[r(o),a===void 0?void 0:r(a)];if(!s||a&&!i||!(s.isInCode||
i?.isInCode||!a))return;let d=s.isValue||i?.isValue===!0&&!s.isInCode&&/^[A-Z]/.test(o),m=(g,{name:h,isValue:f})=>{let w=E({name:h})?`input${h}`:g;return d?w:`${w}${f?`${n.names.separator}member`:""}(\
input)`},l=(g,h)=>n.sample({imports:h?[n.names.print(h)]:[],body:n.bind("value",g)}),u=a&&i?l(m(a,i),i.import):l("input",void 0),p=s.short??{form:o,import:s.import},c=ke(n,[{before:l(m(p.form,s),p.import),
after:u}]);return c&&a&&i?.isValue&&!d?Gr(c,a,n):c}function Gr(e,t,n){let r=`${t}${n.names.separator}member()`,o=Xt(n,[{type:"call",name:`${t}${n.names.separator}${V}`}]),{fixtures:a,...s}=ae(e,({fix:i,
...d})=>({...d,message:d.message.replace(r,t)}));return{...s,fixtures:a.map(({fixes:i,...d})=>d),title:e.title.replace(r,t),apis:e.apis?.filter(({role:i})=>i!=="advised"),conforming:Object.fromEntries(
n.language.dialects.map(({name:i})=>[i,{rule:o}]))}}function Hr({bad:e,good:t},{syntax:n,module:r}){let[o,a]=[e,t].map(i=>/^[\w@./:-]+$/.test(i)?r(i):void 0);if(!o||!a)return;let s=i=>n.sample({imports:[
n.names.print(i)],body:n.emptyBody});return ke(n,[{before:s(o),after:s({...a,local:o.local})}])}function Ur({bad:e,good:t},n){let{syntax:r,lookUp:o}=n;if([e,t].some(f=>f===""||wo.test(f)||Br.test(f)))
return;let[a=[],s=[]]=[e,t].map(f=>(f.match(jr)??[]).filter(w=>!r.keywords.has(w))),i=f=>{let w=o(f);return f.includes(".")?w??o(f.replace(/.*(?=\.)/,"")):E({name:w?.name??""})?void 0:w},d=[...a,...s].
filter(f=>a.includes(f)!==s.includes(f)),m=(d.length>0?d:a).map(i);if(!(d.length===0||m.every(Boolean))||!m.some(f=>f?.isInCode))return;let u=[...a,...s].flatMap(f=>o(f)?.import??[]),p=[e,t].some(f=>gn(
r.language,f).length>0),[c="",g=""]=[e,t].map(f=>f.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g,"rest")),h=$e(r,{before:c,after:g},p?[]:u);return h&&ke(r,[h])}var Vr=20,qr="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function xo(e,t){return[...N([...e],([n])=>j(n)?.language.id??"").values()].sort((n,r)=>r.length-n.length).flatMap(n=>{let r=j(n[0]?.[0]??"");return r?zr(
r,n,t):[]})}function zr(e,t,n){let{names:r}=e,o=c=>t.filter(([,g])=>g.includes(c)),a=([c])=>n.get(c)?.imports??[],s=c=>o(c).flatMap(a),i=(c,g="")=>{let h=`${E({name:c})?"":"(?<![\\w$.:])"}${Fe(c)}(?![\
\\w$])${g}`,f=new RegExp(h),w=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${h})`,"g"),v=[];for(let $ of o(c))if(f.test($[1])&&[...$[1].matchAll(w)].some(({groups:O})=>O?.use)&&v.push($),
v.length===Vr)break;return v},d=c=>i(c,`(?<!new ${Fe(c)})${qr}`).length,m=(c,g=c.path.at(-1)??"")=>o(g).some(([h,f])=>(c.module===void 0||r.holds(c,h))&&[...f.matchAll(e.declaration)].some(w=>w.slice(
1).includes(g))),l=c=>{let[g="",...h]=c,f=r.unimported(c),w=h.length>0&&s(g).some(v=>v.module===g);return f.module===void 0&&w?{module:g,path:h}:f},u=(c,g)=>{let h=v=>`${ue(g)} `.startsWith(`${ue(v)} `),
f=et(g.path.flatMap(s).filter(h));if(!f)return;let w=[f.local,...g.path.slice(f.path.length)].join(r.separator);return{form:c.replace(D(c).join(r.separator),()=>w),import:f}},p=c=>{if(E({name:c}))return d(
c)>0?{name:c,isInCode:!0,isValue:!1}:void 0;let g=D(c),[h="",...f]=g,w=i(c.replace(/^new /,"")),v=d(c);if(f.length===0&&!r.isBuiltIn(h)&&d(`.${c}`)>v)return p(`.${c}`);let $=et((w.length>0?w:o(h)).flatMap(
a).filter(({local:C})=>C===h)),O=$?{module:$.module,path:[...$.path,...f]}:l(g),{module:x,path:b}=O,I=()=>$===void 0&&x!==void 0&&[-1,-2].some(C=>d(g.slice(C).join(r.separator))>0),S=w.length>0&&v===0&&
!I();if(x===void 0||b.length===0){let C=v>0||w.length>0&&(f.length>0||$!==void 0||r.isBuiltIn(h))||f.length===0&&m(O);return C||r.isBuiltIn(h)?{name:c,import:$,isInCode:C,isValue:S}:void 0}let M=w.length>
0||i(g.slice(-2).join(r.separator)).length>0||s(b.at(-1)??"").some(C=>ue(C)===ue(O))||m(O),R=`${/^new /.exec(c)?.[0]??""}${b.join(r.separator)}${/!$/.exec(c)?.[0]??""}`,P=$?void 0:u(c,O);return M||r.isStandard(
x)?{name:R,module:x,import:$,short:P,isInCode:M,isValue:S}:void 0};return{syntax:e,paths:t.map(([c])=>c),lookUp:K(p),module:c=>et(s(c).filter(({module:g,local:h,path:f})=>g===c||h===c&&f.length===0))}}
var ue=({module:e,path:t})=>[e,...t].join(" ");function et(e){return[...N(e,ue).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var So=De(Bt(),1);import{posix as Zr}from"node:path";var Kr=500,Xr=6,vo=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function tt(e,t){let r=t.replace(/<!--[\s\S]*?(?:-->|$)/g,i=>i.replace(/[^\n]/g,"")).split(`
`).map(vo),o=0,a=i=>{for(let d=o;d<Math.min(r.length,o+Kr);d++)if(Yr(r[d]??[],i))return d;return-1},s=i=>{let d=vo(i).slice(0,Xr),m=d.length>0?a(d):-1;return m>=0&&(o=m+1),Math.max(o,1)};return e.map(
i=>({block:i,lines:Q(i).split(`
`).map(s)}))}function Yr(e,t){return e.reduce((n,r)=>r===t[n]?n+1:n,0)===t.length}var nt=500,Jr=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Qr=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,es=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
ts=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,ns=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function Oo({tree:e,config:t,sourcePaths:n,log:r,memo:o}){let a=await ht(
e,t.adr),s=ge.flatMap(Ut).flatMap(([,p])=>p),i=(0,So.default)([...new Set(s),...t.mine.ignore],{dot:!0}),d=p=>es.test(p)||ts.test(p)||gt(p)&&Jr.test(p)&&!Qr.test(p),m=(await e.paths()).filter(p=>(d(p)||
a.holds(p))&&!i(p)).sort((p,c)=>p.split("/").length-c.split("/").length);m.length>nt&&r.warn(`Only the first ${nt} of ${m.length} convention documents were read. Leave some out with mine.ignore.`);let l=async(p,c)=>{
if(yt(p)||c.includes(kt))return[];let g=await Ht(e,p,t.adr);if(g instanceof z||g.isTemplate||g.status!=="accepted")return[];let h=g.passages.map(({block:f})=>f);return tt(h,c).filter((f,w)=>g.passages[w]?.
sections.includes("decision"))},u=[];for(let p of m.slice(0,nt)){let c=(await pt(e,p))?.replace(/\r\n?/g,`
`)??"";if(!Gt(c)){r.warn(`${p} is not text of at most 512 KiB, so its conventions were not read.`);continue}let g=a.holds(p)?await l(p,c):o.now(["guide",p,c],()=>tt(Wt(c,p),c));u.push({path:p,blocks:g,
scope:os(p,c,n)})}return u}function os(e,t,n){let r=Zr.dirname(e).replace(ns,""),o=n.some(i=>i.startsWith(`${r}/`)),a=o?`${r.replace(/[*?{}[\]]/g,"[$&]")}/`:"",s=rs(t).map(i=>a+(i.includes("/")?i:`**/${i}`));
return s.length>0?s:o?[`${a}**`]:void 0}function rs(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.
exec(t)?.[1]??"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var $o="\u27E6\\d+\u27E7",ss="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",is="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",ko=`${ss}${$o}${is}(?: from ${$o})?`,Co=`${ko}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${ko})*`,B=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${Co})`,q=`(?:using |calling )?(?<good>${Co})`,Re="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|af\
ter|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",re="(?:use|prefer|call|import|favou?r)",Ce="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may) \
?n[o'\u2019]t|stop|^no)(?: ever)?",Me="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",Ro="\
(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;\u2014\u2013]| -)|,? (?:because|since|as it|it) )",as=[[`${Ce}.*\u27E6.*${re}.*\u27E6`,`${Ce} ${B}${Re}${re} ${q}`],[`${re}.*\u27E6.*(?:instead\
 of|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${re} ${q}${Re}(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${B}`],["(?:\
prefer|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${q} (?:over|to) ${B}`],["use .*\u27E7.* over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${q} over ${B}`],["(?:instead of|\
rather than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${B}${Re}${re} ${q}`],["replace .*\u27E6.*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\breplace ${B} (?:with|by) ${q}`],[Me,`${B} ${Me}${Re}(?:i\
n favou?r of|${re}) ${q}`],["preferred|be used",`${q} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${B}`],[`${Ce} .*\u27E6`,`${Ce} (?=usin\
g|calling|importing|use|call|import|\u27E6)${B}${Ro}`],[Me,`^\\W*${B} ${Me}${Ro}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),cs=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function Mo(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(d,m)=>`\u27E6${t.push(m.trim())-1}\u27E7`);if(t.length===0)return[];let r=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=as.map(({cue:d,whole:m})=>d.test(r)?m.exec(r):null).find(Boolean);if(!o||cs.test(r.slice(0,o.index+o[0].length))||ds(n))return[];let a=(d="")=>[...d.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,m])=>t[Number(
m)]??""),{bad:s,good:i}=o.groups??{};return ot(a(s),i===void 0?[""]:a(i))}var ds=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function ot(e,t){return e.flatMap((n,r)=>{let o=t[t.
length===e.length?r:0];return o===void 0?[]:{bad:n,good:o}})}var Io=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var ms=80,ls=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
us=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,fs=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function Ie(e){if(!(e.length>ms))return ls.test(e)?"bad":us.test(e)?"good":void 0}function ps(e=""){let[t,n]=[0,1].map(r=>e.split("`").filter((o,a)=>a%2===r));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function Po(e){let t=gs(e),n=[];for(let r=0;r<t.length-1;r++){let[o,a]=t.slice(r,r+2);if(!o||!a||o.verdict===a.verdict||o.section!==a.section)continue;let[s,i]=o.verdict==="bad"?
[o,a]:[a,o];n.push({bad:s.code,good:i.code,info:s.info||i.info,line:s.line,heading:s.heading}),r++}return n}function gs(e){let t=[],n=[],r,o=0,a=(s,i,d=1,m="")=>{i.trim()&&t.push({verdict:s,code:ys(i),
info:m,line:d,heading:r,section:o})};for(let{block:s,lines:i}of e)if(s.kind==="code"){let d=s.info.split(/[\s,{]/)[0]??"";for(let m of hs(s.text,n.shift()))a(m.verdict,m.code,i[m.row],d)}else if(s.kind===
"row"){let d=(s.header??s.cells).map(Ie),m=l=>ps(s.cells[d.indexOf(l)]);n=d.filter(l=>l!==void 0),o++;for(let{bad:l,good:u}of ot(m("bad"),m("good")))a("bad",l,i[0]),a("good",u,i[0])}else{let d=Q(s).split(
`
`);for(let[l,u]of d.entries()){let[,p="",c]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(u)??[],g=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(p)?Ie(p):void 0;g&&c&&a(g,c,i[l])}let m=Ie(d.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=m?[m]:[],s.kind==="heading"&&!(m&&s.text.split(" ").length<=2)&&(r=s.text,n=[],o++)}return t}function hs(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[r,o]of e.split(`
`).entries()){let a=Ie(fs.exec(o)?.[1]??""),s=n.at(-1);a?n.push({verdict:a,code:"",row:r+1}):s&&(s.code+=`${o}
`)}return n}function ys(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var ws=600,bs=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,xs=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;function Ao(e){let t=[];return e.flatMap(({block:n,
lines:r})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),a=Q(n),s=[],i=0;for(let d of Dt(a)){let m=d.trim().replaceAll(`
`," "),l=s.at(-1);l&&vs(m,l.text)?l.text+=` ${m}`:m&&s.push({text:m,line:r[i]??1,headings:o}),i+=d.split(`
`).length-1}return s.filter(d=>d.text.length<=ws)})}function vs(e,t){let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return bs.test(t)&&xs.test(e)&&!n}var Os=200,$s=2e3,ks=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,Rs=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
Eo={name:"docs",async suggest({snapshot:e}){let t=await Oo(e);if(t.length===0)return{candidates:[]};let n=xo(e.sources,await ve(e,e.sourcePaths)),r=new Map,o=new Map;for(let a of t)for(let{mention:s,conventions:i,
text:d}of Ms(a)){let m=0;for(let u of i){let p=bo({...u,scope:a.scope},n);if(p){let c=JSON.stringify(p.rule),g=[...r.get(c)?.mentions??[],s];r.set(c,{...p,source:"docs",problem:Cs(a,r.get(c)),mentions:g}),
m++}}if(d===void 0||m>0&&m===i.length)continue;let l=`docs:${Ss("sha256").update(d).digest("hex").slice(0,16)}`;o.has(l)||o.set(l,{key:l,source:"docs",text:d,mention:s})}return{candidates:[...r.values()],
leads:[...o.values()].slice(0,Os)}}},Cs=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function Ms({path:e,blocks:t}){return[...Ao(t).map(n=>{let{text:r,
line:o,headings:a}=n,s=Mo(r),i=s.length>0||Io(r)&&Is(n);return{mention:{title:r,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(a.slice(1).join(" "))?[]:s,text:i?[...a.slice(-2),r].join(": "):void 0}}),
...Po(t).map(({heading:n,line:r,...o})=>{let a=n??"An example of what not to write",s=`${a}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:a,path:e,line:r},conventions:[o],text:s.slice(0,$s)}})]}function Is({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(a=>Rs.test(a)))return!1;
let r=a=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(a);return[...e.matchAll(/`([^`]+)`/g)].map(([,a=""])=>a).some(r)||t.some(a=>ks.test(a))}var Ps=y.enum(["try","with","tested","awaited","deferred","exit","kept"]),As={try:[_("inside","try"),_("caught")],with:[_("inside","with"),_("inside","try-with-resources")],tested:[_("tested")],awaited:[
_("used","awaited")],deferred:[_("used","deferred"),_("inside","finally"),_("inside","defer")],exit:[_("exits")],kept:[_("used","dropped"),_("used","discarded")]},rt=y.array(y.string()).default([]),Es=ie(
{at:y.array(y.string()).min(1),instead:rt,with:rt,without:rt,guard:y.array(Ps).default([]),harm:y.string()}),Ns="wrapper",Ts=K(({id:e})=>hn(`pitfalls/${e}`,y.array(Es))),_s=e=>A(e.replace(/^catch /,"")),
To=K(e=>N(Ts(e).flatMap(t=>t.at.map(n=>({name:n,pitfall:t}))),({name:t})=>_s(t)));function Ls({name:e,from:t}){let[n="",...r]=D(e);return[...t?[Lt(t.module.replace(/^node:/,"")),...t.path]:[n],...r]}var Ds=(e,t)=>`\
 ${e.join(" ")}`.endsWith(` ${t.join(" ")}`);function Fs(e,t,{edits:n}){return t.type==="catch"?e===`catch ${t.name}`:e===t.name?!0:t.type!=="call"&&t.type!=="member"?!1:E(t)?n.some(({edit:r})=>r.facts.
includes(_("named",0,te(e)))):D(e).length>1&&Ds(Ls(t),D(e))}var No=(e,t)=>e.includes(A(ne(t).values.at(-1)?.replaceAll('"',"")??""));function Bs(e,{demand:t,edits:n},r){if(t.form==="ban"){let{replacement:m}=t,
l=(u,p)=>u.endsWith(V)?D(p.name).at(-2)===D(u)[0]:u===Ns?r(p):u===A(p.name);return m!==void 0&&e.instead.some(u=>l(u,m))}let o=t.form==="fault";if(e.guard.some(m=>m==="kept"===o&&As[m].some(l=>t.fact.
startsWith(l)))||No(o?e.without:e.with,t.fact))return!0;let{kind:s,values:i}=ne(t.fact);if(o||s!=="given")return!1;let d=n.filter(({edit:m})=>m.gained.some(l=>No(e.with,l)));return e.with.includes(`ar\
gument ${i[0]}`)||d.length*2>n.length}function Pe(e,t,n){let r=o=>(To(e).get(A(o.name))??[]).flatMap(({name:a,pitfall:s})=>Fs(a,o,t)?s:[]);return r(t.anchors[0]).find(o=>t.anchors.every(a=>r(a).includes(
o))&&Bs(o,t,n))}function _o(e,t,n){return(To(e).get(A(t))??[]).some(({pitfall:r})=>r.with.includes(n)||r.instead.some(o=>D(o)[0]===n))}function Ae(e){let{kind:t,values:n}=ne(e);return t==="literal"?!/^["'].*\w{3}/.
test(n[1]??""):["piece","count","sort","setting","async"].includes(t)}var se={files:250,moreByCommit:.06,ever:1e3,atFirst:3,ofOneTrend:14,runsOfOneFile:12},js=4;function Ws({path:e},t,n){let r=j(e)?.language;return r!==void 0&&_o(r,t,n)}var Gs=1.5;function Hs(e,{isVariable:t}){
let[n,r]=[new Map,new Map];for(let o of e.filter(a=>!en(a))){let a=new Set(o.changes.flatMap(s=>s.declared));for(let s of o.changes)for(let[i,d,m,...l]of He(s.touches)){let u={commit:o,change:s,run:l},
p=d.split(" ").filter(c=>!i||!t(c));for(let c of(i||m).split(" ").filter(g=>!a.has(g)&&!t(g)))for(let g of p.length>0?p:[""]){let h=`${c}${i?">":"+"}${g}`;n.get(h)?.sightings.push(u)??n.set(h,{went:i&&
c,came:g,isCure:Ws(s,c,g),earlier:r.get(c)??0,sightings:[u]})}for(let c of`${i} ${d}`.split(" "))r.set(c,(r.get(c)??0)+1)}}return{byKey:n,moves:r}}function Us({went:e,came:t,earlier:n,sightings:r},{byKey:o,
moves:a},s,i){let d=N(r,({commit:x})=>x),m=X(d.keys());if(e?m.length<2&&r.length<js:!m.some(F))return 0;let l=m[0]?.time??0,u=new Set(o.get(`${t}>${e}`)?.sightings.flatMap(({commit:x})=>x.time>l?x:[])),
p=(s-(r.at(-1)?.commit.time??0))/31536e3,c=m.reduce((x,b)=>x+1+Math.log2(d.get(b)?.length??1)/2+Number(F(b))/2,0),g=x=>x&&a.get(x)||Number.POSITIVE_INFINITY,h=Math.min(g(e)-n,g(t)),f=e?i.countOf(e):1,
w=r.length/(h+2+(t?0:f)),v=f===0&&(m.length<2||p>1),$=m.length/(m.length+2*u.size),O=(v?.3:1)*(i.isOwn(e)?.6:1)*(t?1:.6);return Math.sqrt(c*w)*$*O/(1+Math.max(p,0)/(e?4:8))}function Lo(e,t,n){let r=Hs(
e,n),o=[...r.byKey.values()].filter(({went:d,came:m,isCure:l,sightings:u})=>(u.length>1||l)&&!(n.isOwn(d)&&n.countOf(d)===0)&&(m===""||n.countOf(m)>0)).map(d=>({...d,strength:Us(d,r,t,n)+(d.isCure?Gs:
0)})).filter(({strength:d})=>d>0).sort((d,m)=>m.strength-d.strength),a=Math.min(se.files+se.moreByCommit*e.length,se.ever),s=new Map,i=o.slice(0,a).map(Vs);for(let[d,m]of[[se.atFirst,.7*a],[se.ofOneTrend,
a]])for(let l of i)for(let[u,[p,c]]of l.entries())(s.has(p)||u<d&&s.size<m)&&s.set(p,[...new Set([...s.get(p)??[],...c])].slice(0,se.runsOfOneFile));return s}function Vs({sightings:e}){let t=e.filter(
({commit:n})=>!tn(n)).reverse();return[...N(t,({commit:n})=>n).values()].flatMap(n=>[...N(n,({change:r})=>r)].map(([r,o],a)=>({change:r,seen:o,turn:a}))).sort((n,r)=>n.turn-r.turn).map(({change:n,seen:r})=>[
n,r.map(({run:o})=>o)])}function Do(e){let t=new Map;for(let{time:n,changes:r}of e){let o=new Map;for(let[a,s]of r.flatMap(({touches:i})=>He(i)))for(let[i,d]of[[a,-1],[s,1]])for(let m of i.split(" "))
o.set(m,(o.get(m)??0)+d);for(let[a,s]of o){let i={time:n,isGone:s<0};s!==0&&(t.get(a)?.push(i)??t.set(a,[i]))}}return(n,r)=>{let o=(t.get(n)??[]).filter(({time:a})=>a>=r);return(o.filter(({isGone:a})=>a).
length+1)/(o.length+1)}}var qs=25;function Fo(e,t){let n=e.filter(({commit:r})=>t-r.time<31536e3&&r.size<=80/2&&Qt(r));return[...N(n,({commit:r})=>r).values()].slice(-qs).reverse().map(r=>{let o=Oe(r);return[...o,...de(o)]})}
function Bo(e,t){let n=e.flatMap(o=>me(o,t,{most:1,isIncident:!0})),[r]=n.sort((o,a)=>ze(a)-ze(o));return r&&r.hits.length>0?r:void 0}var zs=32;async function jo(e){let{repository:t,history:n,time:r,memo:o,log:a}=e;a.progress("Reading the edits that recur in larger commits");let s=new Map,i=[...Lo(n.commits,r,Ys(e))].flatMap(([d,m])=>{
let{path:l,oldPath:u,before:p,after:c,runs:g}=d,h=m.toSorted((v,$)=>v[0]-$[0]),{kept:f,keep:w}=o.slot(["in passing",l,u,p,c,h]);return s.set(d,f?.[0]??[]),f?[]:{change:d,keep:w,job:{path:l,oldPath:u,before:p,
after:c,runs:g,small:h}}});return await nn(t,on(i,zs),async(d,m)=>{let l=await d.edits(m.map(({job:u})=>u));for(let[u,{change:p,keep:c}]of m.entries())s.set(p,l[u]??[]),c(l[u]??[]);return!0}),s}var Ks=/^[ \t]+(?:\w+ ){0,2}([a-z_]\w*) :?= /gm,
Xs=/\b(\w+)\(/g;function Ys({sources:e,history:t}){let n=new Map,[r,o]=[new Set,new Set];for(let s of e.values()){for(let i of Zt(s))n.set(i,(n.get(i)??0)+1);for(let[,i=""]of s.matchAll(Ks))r.add(i);for(let[
,i=""]of s.matchAll(Xs))o.add(i)}let a=new Set(t.commits.flatMap(({changes:s})=>s.flatMap(i=>i.declared)));return{countOf:s=>n.get(s)??n.get(A(s))??0,isOwn:s=>a.has(s),isVariable:s=>r.has(s)&&!o.has(s)}}function Wo(e,t){let{input:{snapshot:n,fromCommit:r},undone:o}=t,{edits:a,hits:s,conforming:i}=e,d=Yn(e),m=[...new Set(a.map(({commit:b})=>b))],[l,u]=[X(m),X(new Set(o.map(({commit:b})=>b)))],p=[...l,
...u].sort((b,I)=>b.time-I.time).map(b=>!u.includes(b)),[c,g]=[l.length,In(p)?0:u.length],h=e.conditions.every(Ae)?Pe(t.syntax.language,e,b=>Ho(b,e.anchors[0],t)):void 0,f=r!==void 0||t.laterIncidents!==
void 0||h!==void 0,w=ti(e,c,g,t)??(f?void 0:ni(e,c,t)??oi(e,c,t));if(w)return{id:d,reason:w};let v={...ri(e,t),isPitfall:h!==void 0},$=ii(e,v),O=m.every(b=>t.reviewed.mentions.has(b))?"review":"histor\
y",x=()=>({source:O,nature:$,traits:v,hits:s,conforming:i,today:n.time,fixed:a.map(({commit:b,change:I})=>({commit:b,path:I.path})),undone:g,stopped:0,mentions:m.filter(b=>t.reviewed.mentions.has(b)).
length,isKnownToLinters:!1,isExplained:m.some(b=>F(b)||b.body!==""),sharedWord:Un(n,m)});return{id:d,promise:qn(x()),estimates:x,hypothesis:e,places:()=>a.map(({commit:b,change:I,edit:S})=>Zs(b.id,I,S.
line)),write:b=>ai(e,{nature:$,traits:v,...h&&{problem:h.harm}},t,b)}}function Zs(e,{path:t,runs:n},r){let o=n.map(([a,s])=>Math.max(a-r,r-a-s,0));return`${e} ${t} ${o.indexOf(Math.min(...o))}`}function Go(e,{
syntax:t,inventory:n}){let r=e.from&&(e.type==="import"?e.from:n.importToday(e.from)),{name:o,module:a}=eo(t,{...e,from:r},"banned");return n.ownershipOf({module:a,path:o.split(/\.|::/)})}var Js=.65,Qs=.75;
function ei({anchors:[{name:e}],edits:t},n){let r=e.endsWith(V)?A(te(e)):e==="?."?e:A(e);return r===""?1:n.retreatOf(r,t[0]?.commit.time??0)}function ti(e,t,n,r){let{anchors:o,demand:a,edits:s,hits:i,
conforming:d}=e;if(o.every(c=>U(c)&&Go(c,r)==="gone"))return"A finished rename: the old name no longer exists.";let m=c=>r.index.uses(c)===0&&r.inventory.hasRemoved(A(c.name));if(a.form==="ban"&&o.every(
c=>!c.from&&U(c)&&m(c)))return"A finished rename: the old name no longer exists.";if(a.form==="ban"?a.replacement&&d===0:d+i.length===0)return"Today's code has nothing like what the fixes wrote.";if(n*
2>t&&r.undone.length*3>s.length)return`The edit goes both ways: ${T(t,"commit")} made it, and ${n} undid it.`;if(i.length>Math.max(60,10*s.length,d))return`The old form is too common today: about ${T(
i.length,"site")}, against ${s.length} ever fixed.`;let l=a.form==="ban"&&!a.replacement;if(l&&o[0].name.endsWith(V)&&e.conditions.length>0)return"The fixes left several members of one owner, but toda\
y's code keeps others.";if(l&&e.conditions.length===0&&i.length>0&&ei(e,r)<Js)return"The name comes about as often as it goes, so the team is not leaving it.";let u=!Ve(o[0])&&o[0].type!=="keyword";if((u||
E(o[0]))&&a.form==="ban"&&!a.replacement&&o[0].type!=="call")return"A field or an operator went, and the fixes do not agree on what to write instead.";let p=E(o[0])||!o[0].from&&r.syntax.names.isBuiltIn(
o[0].name);if(l&&p&&o[0].type==="call"&&i.length>s.length)return"An everyday call went in different ways, and most of its uses stay.";if(u&&i.length>Math.max(Pn,s.length,d/10))return`Its anchor has ma\
ny meanings, and about ${T(i.length,"site")} would break it today.`;if(!U(o[0])&&a.form!=="ban"&&ce(a.fact)&&!e.conditions.some(c=>(Yt(c).condition??0)>=Qs))return"Such code gets such a change for man\
y reasons, and the fixed sites share nothing that tells which."}function ni({demand:e,edits:t,hits:n},r,o){let a=r<2&&t.length<3&&!t.some(({commit:i})=>o.reviewed.mentions.has(i));if(a&&n.length===0)return"\
It was fixed once, and stands nowhere else.";if(a&&!t.some(({commit:i})=>F(i)))return"It was fixed once, in a commit that names no bug.";if((t.every(({clarity:i})=>i<.7)||e.form==="ban"&&!e.replacement)&&
t.length<(r<2?5:3)&&!t.some(({commit:i})=>F(i)||o.reviewed.mentions.has(i)))return"It was fixed once or twice, in ways that are often no fixes at all."}function oi({anchors:e,demand:t,hits:n},r,o){let[
a,s]=[e[0],t.form==="ban"?t.replacement:void 0];if(!s||n.length===0||Sn(a.name,s.name))return;let i=Uo(a,s,o);if(i!=="wrapper")return e.length>1?"Several members gave way to other names, and today's c\
ode still has a use for them.":a.type==="type"||a.type==="member"&&!E(a)?"One type or constant gave way to another, and today's code has a use for both.":i==="sibling"&&r<2?"One commit swapped two fun\
ctions of one owner, and today's code has a use for both.":void 0}function ri(e,t){let{anchors:n,demand:r,edits:o,chance:a}=e,s=qe(e),i=r.form==="ban"?r.replacement:void 0,d=n.length>1||n[0].name.endsWith(
V),m=o.filter(({edit:l})=>r.form==="ban"?d||l.replacement?.name===i?.name:!e.instead||l.gained.includes(e.instead));return{form:r.form,clarity:o.reduce((l,{clarity:u})=>l+u,0)/o.length,chance:a,conforming:e.
conforming,isSpecific:Ve(n[0])||n[0].type==="keyword",uses:n.reduce((l,u)=>l+t.index.uses(u),0),isSwap:!!i?.name,isFamily:n.length>1,laterIncidents:t.laterIncidents,unanimity:.7+.3*m.length/o.length,themeMonths:t.
themeMonths.get(A(s??""))??0,names:$n(e),cue:kn(e),files:r.form==="ban"?si(i,o,t):e.files,isCommonplace:r.form==="fault"||r.form==="omission"&&(ce(r.fact)||ne(r.fact).kind==="given"),isOwn:U(n[0])&&Go(
n[0],t)==="own",...i&&{swap:Uo(n[0],i,t)}}}function si(e,t,{index:n}){let r=e?[e]:t.flatMap(({edit:i})=>i.replacement??[]),[o,...a]=[...N(r,({name:i})=>i).values()].sort((i,d)=>d.length-i.length),s=[o,
...a.filter(({length:i})=>i>1)].flatMap(i=>i?.at(-1)??[]);return s.length>0&&s.every(U)?Math.max(...s.map(n.filesWith)):void 0}var Ho=(e,t,{inventory:n,index:r})=>r.uses(t)>0&&n.wraps(A(e.name),A(t.name));
function Uo(e,t,n){if(!(!U(e)||!U(t)))return Ho(t,e,n)?"wrapper":te(e.name)===te(t.name)&&E(e)===E(t)?"sibling":void 0}function ii({edits:e},{form:t,clarity:n,isPitfall:r}){let o=[...new Set(e.map(({commit:s})=>s))],
a=o.filter(F).length;return r||t!=="ban"&&n>.9||a>o.length/2?"bug":"convention"}async function ai(e,t,{input:{snapshot:n,remarks:r,fromCommit:o},syntax:a,inventory:s,reviewed:i,receiver:d},m){let{anchors:l,
demand:u,premises:p,conditions:c,edits:g}=e,h=[];for(let x of Jn(e)){if(m==="likely"&&h.some(({cut:R})=>R))break;let{change:b,edit:I}=x,S=["lesson",l,Se(u),p,c,qe(e),b.path,b.before,b.after,I.line],M=async()=>{
let[R,P]=i.texts.get(b)??await Promise.all([b.before,b.after].map(C=>n.textOf(C??"",b.path)));return R&&P?Zn(a,e,x,{...b,before:R,after:P}):{}};h.push(await(i.texts.has(b)?M():n.memo.recall(S,M)))}let f=Qn(
a,e,h,{mayNarrow:e.allHitsHave,today:x=>s.importToday(x)});if("reason"in f)return f;let w=[...new Set(g.map(({commit:x})=>x))],v=g.filter(({commit:x})=>!i.mentions.has(x)),$=r.incidents.filter(x=>w.some(
({id:b})=>x.commits.includes(b))),O=[...$.map(({url:x,title:b})=>({url:x,title:b})),...w.flatMap(x=>i.mentions.get(x)??[])];return{...d?Rn(f,a,l[0],d):f,...t,...$.length*2>w.length&&{nature:"bug"},source:v.
length>0?"history":"review",citedFixes:v.map(({commit:x,change:b,edit:I})=>({commit:x.id,path:b.oldPath??b.path,line:I.line})),...O.length>0&&{mentions:O},...o&&{isAskedFor:!0}}}function Vo(e,t){let n=new Map,r=new Map;for(let{path:o,context:a,before:s,after:i,url:d,title:m,author:l,time:u}of e.toSorted((p,c)=>p.time-c.time)){let[p,c]=[j(o),he(o)];if(!p||!c)continue;let g=_t(
Nt(c,t.get(o)??""),o),h=$e(p,{before:s,after:i},g,a),f=h&&to(p,o,h);!h||!f||(r.set(f,[h.before,h.after]),n.set({id:d,time:u,author:l,subject:"",body:m,size:2,changes:[f]},{url:d,title:m}))}return{commits:[
...n.keys()],mentions:n,texts:r}}var ci=40,di=12,mi=(e,t)=>t.promise.score-e.promise.score,qo={name:"history",async suggest(e){let{snapshot:t,remarks:n,explain:r}=e,o=Vo(n.corrections,t.sources),a=vn([...t.history.commits,...o.commits],
await jo(t)),s=N(a,({change:h})=>j(h.path)),i=[...t.sources.values()],d=Hn(t.history.commits,h=>i.reduce((f,w)=>f+w.split(`${A(h)}(`).length-1,0)),m=new Map(d.map(h=>[A(h.remedy),Gn(h)])),l=fi(e),u=Do(
t.history.commits),p=[],c=[];for(let h of be){let[f=[],w]=[s.get(h),wn(t,h)];if(w.length===0||f.length===0)continue;t.log.progress(`Weighing the edits in ${h.language.title}`);let v=Oe(f),$=K(k=>Pe(h.
language,k,()=>!0)?.harm),O=de(v,k=>{let L=E(k.anchors[0])?$(k):void 0;return L&&k.demand.form!=="ban"?`${L} ${Se(k.demand)}`:void 0}),x=[...v,...de(v),...O,...On(f)].filter(k=>k.edits.some(l)&&(e.fromCommit||
ui(k,e)||$(k))).sort((k,L)=>Ge(k.anchors[0])<Ge(L.anchors[0])?-1:1),b=e.fromCommit?[]:Fo(f.filter(l),t.time),I=bn(await ve(t,w,[...x,...b.flat()].flatMap(({anchors:k})=>k))),S=await xn(h,t),M=Kn(f),R=await no(
x,h,I,t),P={input:e,syntax:h,index:I,inventory:S,reviewed:o,themeMonths:m,retreatOf:u},C=(k,L)=>Wo(k,{...P,...L,undone:Xn(k,M)}),Y=0;for(let k of b){let L=Y<di?Bo(k,I):void 0,Z=L&&C(L,{laterIncidents:Y});
!Z||"reason"in Z||(p.push(Z),Y++)}for(let k of x){await Mn(t);let Z=li(k,R.get(k)?.index??I,{isIncident:e.fromCommit!==void 0,isPitfall:$(k)!==void 0}).map(J=>C(J,{receiver:R.get(k)?.type})),Sr=k.demand.
form!=="ban"&&ce(k.demand.fact),ut=Z.flatMap(J=>"reason"in J?[]:J).sort(mi);p.push(...ut.slice(0,Sr?1:void 0));let[Le]=Z;ut.length===0&&Le&&"reason"in Le&&c.push({...Le,weight:new Set(k.edits.map(({commit:J})=>J)).
size})}}let g=c.sort((h,f)=>f.weight-h.weight).slice(0,r?void 0:ci);return{candidates:[],prospects:p,rejected:g.map(({id:h,reason:f})=>({id:h,reason:f})),themes:d}}};function li(e,t,{isIncident:n,isPitfall:r}){
let o=me(e,t,{most:1,isIncident:n,withWidest:r||e.edits.length>1}),a=r?me(e,t,{most:1,isIncident:n,allows:Ae}):[],s=({conditions:i,folder:d})=>`${i} ${d}`;return[...new Map([...o,...a].map(i=>[s(i),i])).
values()]}function ui({edits:e},{remarks:t}){let n=o=>o.size<=80/2&&(F(o)||t.incidents.some(({commits:a})=>a.includes(o.id))),r=Math.max(...e.slice(0,50).map(o=>o.clarity));return e.some(({commit:o})=>n(
o))?r>=.5||e.length>1:r>=.5&&(e.length>=4||X(new Set(e.map(({commit:o})=>o))).length>1)}function fi({snapshot:e,focus:t,fromCommit:n}){let r=t?pi(e,t):void 0;return({commit:o,change:a})=>(!n||o.id===n)&&
(!r||r.has(a.path))}function pi({history:{commits:e}},t){let n=new Set;for(let{changes:r}of e.toReversed())for(let{path:o,oldPath:a}of r)(o===t||o.startsWith(`${t}/`))&&n.add(o),a&&n.has(o)&&n.add(a);
return n}var Ee={corrections:[],incidents:[],leads:[],notes:[]};var at=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,zo=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${at}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,gi=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${zo}`,"gi"),hi=new RegExp(String.raw`${at}/discussions/(?<id>\d{1,9})\b`,"gi"),Ko=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
yi=new RegExp(Ko+zo,"gi"),wi=new RegExp(String.raw`${Ko}(?:${at}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function Te(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...Ne(n,gi,t),...Ne(
n,hi,t)].map(Number))]}function Xo(e,t){return{pulls:Ne(e,yi,t).map(Number),commits:Ne(e,wi,t)}}function Ne(e,t,{owner:n,repo:r}){let o=`${n}/${r}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:a,inName:s,id:i}={}})=>i&&(a??s??o)===o?[i]:[])}var bi=3e3,xi=40,vi=99,Yo={id:y.number(),updated:y.number()},ct={...Yo,url:y.string(),body:y.string()},fe=e=>Math.floor(Date.parse(e)/1e3)||0,_e=e=>H((e??"").replace(/\r\n?/g,`
`).trim(),bi),dt=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function mt({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<vi?String(Number(t)+1):void 0}var Si=y.
object({...Yo,author:y.string(),merge:y.string().optional(),settles:y.array(y.number())}),Zo={title:"pull requests",permission:"pull-requests",item:Si,keeps:()=>!0,async read({api:e,repo:t},n){let{data:r,
headers:o}=await e.pulls.list({...t,state:"closed",...dt(n)});return r.some(s=>s.merged_at&&!s.merge_commit_sha)&&e.log.warn("GitHub names no commit for some merged pull requests, so their fixes are n\
ot found."),{items:r.map(s=>({id:s.number,updated:fe(s.updated_at),author:s.user?.login??"",merge:s.merged_at&&s.merge_commit_sha||void 0,settles:s.user?.type==="Bot"?[]:Te(`${s.title}
${s.body??""}`,t)})),next:mt(o,n)}}},Oi=y.object({...ct,pull:y.number(),path:y.string(),hunk:y.array(y.string()),lines:y.number(),author:y.string(),isBot:y.boolean(),isStranger:y.boolean(),isReply:y.boolean(),
time:y.number()}),Jo={title:"review comments",permission:"pull-requests",item:Oi,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),get:({api:e,repo:t},n)=>e.pulls.getReviewComment({...t,comment_id:n}),
async read({api:e,repo:t},n){let{data:r,headers:o}=await e.pulls.listReviewCommentsForRepo({...t,...dt(n)});return{items:r.map(s=>{let i=s.original_line??0,d=s.subject_type!=="file"&&s.side!=="LEFT";return{
id:Number(s.id),updated:fe(s.updated_at),url:s.html_url,body:_e(s.body),pull:Number(s.pull_request_url.split("/").at(-1))||0,path:s.path,hunk:s.diff_hunk.split(/\r?\n/).slice(-xi).map(m=>H(m,500)),lines:d&&
s.start_side!=="LEFT"?i-(s.original_start_line??i)+1:0,author:s.user?.login??"",isBot:s.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(s.author_association),isReply:!!s.
in_reply_to_id,time:fe(s.created_at)}}),next:mt(o,n)}}},$i=y.object({...ct,title:y.string(),labels:y.array(y.string()),state:y.enum(["open","completed","dismissed","pull"])}),Qo={title:"issues",permission:"\
issues",item:$i,keeps:({state:e})=>e==="open"||e==="completed",get:({api:e,repo:t},n)=>e.issues.get({...t,issue_number:n}),async read({api:e,repo:t},n){let{data:r,headers:o}=await e.issues.listForRepo(
{...t,state:"all",...dt(n)});return{items:r.map(s=>{let i=(s.state_reason??"completed")==="completed"?"completed":"dismissed";return{id:s.number,updated:fe(s.updated_at),url:s.html_url,title:s.title,body:_e(
s.body),labels:[s.type,...s.labels].flatMap(d=>typeof d=="string"?d:d?.name??[]),state:s.pull_request?"pull":s.state==="open"?"open":i}}),next:mt(o,n)}}},ki=y.object({...ct,title:y.string(),answer:y.string(),
fixes:y.object({pulls:y.array(y.number()),commits:y.array(y.string())})}),Ri=`query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,Ci=`query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`,Mi=y.object({number:y.number(),updatedAt:y.string(),url:y.string(),title:y.string(),body:y.string(),answer:y.object({body:y.string()}).nullable()}),Ii=y.object({repository:y.object({discussions:y.object(
{pageInfo:y.object({hasNextPage:y.boolean(),endCursor:y.string().nullable()}),nodes:y.array(Mi.nullable())})})}),er={title:"discussions",permission:"discussions",item:ki,keeps:()=>!0,get:({api:e,repo:t},n)=>e.
graphql(Ci,{...t,id:n}),async read({api:e,repo:t},n){let r=Ii.parse(await e.graphql(Ri,{...t,cursor:n??null})),{nodes:o,pageInfo:a}=r.repository.discussions;return{items:o.filter(i=>i!==null).map(({number:i,
updatedAt:d,url:m,title:l,body:u,answer:p})=>({id:i,updated:fe(d),url:m,title:l,body:_e(u),answer:_e(p?.body),fixes:Xo(p?.body??"",t)})),next:a.hasNextPage&&a.endCursor||void 0}}};var Pi=1e4,Ai=y.object({cursor:y.string().optional(),reached:y.number().optional(),until:y.number()});function tr(e,t,n){let r=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=y.object({url:y.literal(t.
url),newest:y.number(),gaps:y.array(Ai),items:y.array(e.item)}).safeParse(n.read(r)),a=o?.newest??0,s=[{until:a},...o?.gaps??[]],i=new Map(o?.items.map(l=>[l.id,l])),d=()=>[...i.values()].sort((l,u)=>u.
updated-l.updated||u.id-l.id).slice(0,Pi),m=()=>n.write(r,{url:t.url,newest:a,gaps:s.filter(({cursor:l})=>l),items:d()});return{title:e.title,items:d,isBehind:()=>s.length>0,async advance(){let[l]=s;if(l)
try{let u=await e.read(t,l.cursor),p=l.cursor?l.reached??0:Number.POSITIVE_INFINITY;l.reached=u.next?u.items.at(-1)?.updated??p:0;for(let{id:c,updated:g}of i.values())g>l.reached&&g<p&&i.delete(c);for(let c of u.
items)e.keeps(c)?i.set(c.id,c):i.delete(c.id),a=Math.max(a,c.updated);l.cursor=u.next,(!u.next||u.items.some(({updated:c})=>c<l.until))&&s.shift();return}catch(u){return Ei(u,e.permission)}},async confirm(l){
let u=[...i.values()].find(p=>p.url===l);try{return u&&await e.get?.(t,u.id),!0}catch(p){let c=nr.safeParse(p).data?.errors[0]?.type;return u&&(We(p,404)||We(p,410)||c==="NOT_FOUND")&&i.delete(u.id),m(),
!1}},save:m}}var nr=y.object({errors:y.array(y.object({type:y.string().optional(),message:y.string()}))});function Ei(e,t){if(e instanceof Kt)return e.message;let[n]=nr.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${ft(e).split(`
`)[0]}).`;let r=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${r}`}async function or(e,t){let n=[],r=[...e];
for(let a=0;t(a);a++){let s=r.shift();if(!s)break;let i=await s.advance();i?n.push(`Went on without the unread ${s.title}. ${i}`):s.isBehind()&&r.push(s)}for(let a of e)a.save();if(r.length===0)return n;
let o=new Intl.ListFormat("en").format(r.map(({title:a})=>a).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var rr=20,Ni=5;async function sr(e,t,n,r){let o=new Map,a=new Map,s=new Map,i=(c,g)=>{for(let h of c)s.set(h,[...s.get(h)??[],...g])};for(let{commit:c,parents:g,authorTime:h,commitTime:f,message:w}of await an(
e,t))o.set(c,g),f>h&&a.set(c,f),i(Te(w,n),[c]);let d=new Set([...r.values()].map(({merge:c})=>c)),m=({merge:c}={})=>{if(!c)return[];let g=f=>o.get(f)?.length===1&&Math.abs((a.get(f)??Number.NaN)-(a.get(
c)??Number.NaN))<=Ni,h=[c];for(let f=o.get(c)?.[0];f&&!(d.has(f)||!g(c)||!g(f));f=o.get(f)?.[0])if(h.push(f)>rr)return[];return h};for(let c of r.values())i(c.settles,m(c));let l=new Set;for(let c=t;c;c=
o.get(c)?.[0])l.add(c);let u=c=>{let g=o.get(c);if(!g)return[];if(g.length<2)return[c];let h=[];for(let f=g[1];f&&!l.has(f);f=o.get(f)?.[0])if(h.push(f)>rr)return[];return h.filter(f=>o.get(f)?.length===
1)},p=c=>[...o.keys()].filter(g=>g.startsWith(c));return({id:c,fixes:g})=>{let h=[...s.get(c)??[],...g?.pulls.flatMap(f=>m(r.get(f)))??[],...g?.commits.flatMap(p)??[]];return[...new Set(h.flatMap(u))]}}var Ti=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,_i=/`|\w\.\w+\(/,ir=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function ar({labels:e,title:t},n){if(e.length===0)return Ti.test(t);let r=n.map(ir),o=e.map(ir);return o.some(a=>/ not? (a )?bug /.test(a))?!1:o.some(a=>r.some(s=>a.includes(s)))}function cr(e,t,n){
let r=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:r.filter(({commits:o})=>o.length>0).map(({kind:o,url:a,title:s,commits:i})=>({kind:o,url:a,title:s,commits:i})),leads:r.filter(({commits:o,title:a,
body:s})=>o.length===0&&_i.test(a+s)).map(({kind:o,id:a,url:s,title:i,body:d})=>({key:`${o}:${a}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${i}

${d}`,mention:{title:i,url:s}}))}}var dr=De(Or(),1),Li=12,Di=6,Fi=8,Bi=.5,ji=80;function mr({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(Li,n.length))return;let r={context:n.slice(0,-t),lines:n.slice(-t)};return W(r.lines)?r:void 0}function lr(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var W=e=>e.join("").replace(/\s+/g,"");function lt(e,{context:t},n){let r=fr(e,t),o=r.map(a=>e.slice(a,a+n.length+ji));return(r.length>0?o:[e]).some(a=>Wi(a,n))}function Wi(e,t){
let n=r=>`
${r.map(o=>W([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function ur(e,t){if(lt(e,t,t.lines))return;let[n,r]=fr(e,t.context);if(n===void 0||r!==void 0)return;let o=W(t.lines),[a]=Array.from({length:t.lines.length+3},(s,i)=>{let d=e.
slice(n,n+i+1),m=W(d);return{lines:d,after:m,likeness:1-(0,dr.distance)(o,m)/Math.max(o.length,m.length)}}).sort((s,i)=>i.likeness-s.likeness);if(!(!a||a.after===o))return a.likeness>=Bi||a.after.includes(
o)?a.lines:void 0}function fr(e,t){let n=t.map(s=>W([s])).filter(Boolean).slice(-Di).reverse(),r=e.map((s,i)=>({text:W([s]),index:i})).filter(({text:s})=>s),o=r.map((s,i)=>{let d=n.findIndex((m,l)=>r[i-
1-l]?.text!==m);return(d<0?n:n.slice(0,d)).join("").replace(/\W/g,"").length}),a=o.reduce((s,i)=>Math.max(s,i),Fi);return r.filter((s,i)=>o[i]===a).map(({index:s})=>s)}var Gi=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function gr(e,t,n){let r=t.filter(({path:i})=>Vt(i)==="source"&&!/[\n\r]/.test(i)),o=await Ui(
e,r,n),a=new Map,s=[];for(let i of r){let{path:d,url:m,author:l,time:u,body:p}=i,c=n.get(i.pull),g=mr(i),h=g&&Hi(i,g,c,await Vi(e,o.get(i)));if(h){let f=g.lines.join(`
`),w=g.context.join(`
`),v=JSON.stringify([i.pull,d,w,f]);a.set(v,{path:d,context:w,before:f,after:h.join(`
`),url:m,title:pr(p),author:l,time:u})}else if(!i.isBot&&!i.isReply&&l!==c?.author&&Gi.test(p)){let f=`A review comment on ${d}:
${i.hunk.slice(-8).join(`
`)}

${p}`;s.push({key:`review:${i.id}`,source:"review",text:f,mention:{title:pr(p),url:m}})}}return{corrections:[...a.values()],leads:s}}function Hi({body:e,isBot:t,isStranger:n,author:r},o,a,s){let i=lr(
e),d=i&&![W(o.lines),""].includes(W(i))?i:void 0;return s?d&&lt(s,o,d)?d:r===a?.author?void 0:ur(s,o):t||n?void 0:d}async function Ui(e,t,n){let r=t.filter(({pull:a})=>n.get(a)?.merge),o=await vt(e,r.
map(({pull:a,path:s})=>({commit:n.get(a)?.merge??"",path:s})));return new Map(r.map((a,s)=>[a,o[s]]))}async function Vi(e,t){let n=t===void 0?void 0:await xt(e,t),r=n&&Tt(n);return r&&"source"in r?r.source.
split(/\r?\n/):void 0}function pr(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return H(t,120)||"A suggested change"}var qi=.25;async function hr(e,t,n){let{repository:r,tree:o,cache:a,log:s}=t,i=t.config.remarks;if(!i.reviews&&!i.issues&&!i.discussions)return Ee;let d=[],m=(O,x)=>{if(!x)return()=>[];let b=tr(O,e,a);
return d.push(b),b.items},l={pulls:m(Zo,!0),comments:m(Jo,i.reviews),issues:m(Qo,i.issues),discussions:m(er,i.discussions)},u=Date.now()+(n-Date.now())*qi;s.progress("Reading reviews, issues and discu\
ssions");let p=await or(d,O=>O<i.maxRequests&&Date.now()<u),c=new Map(l.pulls().map(O=>[O.id,O])),g=await gr(r,l.comments(),c),h=l.issues().filter(O=>ar(O,i.bugLabels)),f=await sr(r,o.commit,e.repo,c),
{incidents:w,leads:v}=cr(h,l.discussions(),f),$=async O=>(await Promise.all(d.map(x=>x.confirm(O)))).every(Boolean);return{corrections:g.corrections,incidents:w,leads:[...g.leads,...v],notes:p,confirm:$}}var Ki=[ho,qo,Eo,lo];async function yr(e,t,n){let{github:r,model:o,ask:a,explain:s}=t,i=t.fromCommit?await pe(e.repository,t.fromCommit):void 0;if(i&&e.history.unread===0&&!e.history.commits.some(({id:c})=>c===
i))throw new z(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let d=t.focus?zi.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=c=>!d||c===d||c.startsWith(`${d}/`);if(d&&!e.sourcePaths.some(m))throw new z(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let l=r?await hr(r,e,n):Ee,u={candidates:[],
prospects:[],rejected:[],themes:[],leads:[...l.leads],notes:[...l.notes]},p=Ki.filter(({name:c})=>i?c==="history":t.sources?.includes(c)??!0);for(let c of[uo,...p]){let{candidates:g,prospects:h=[],rejected:f=[],
leads:w=[],themes:v=[],notes:$=[]}=await c.suggest({snapshot:e,github:r,remarks:l,leads:u.leads,themes:u.themes,prospects:u.prospects,focus:d,fromCommit:i,explain:s,model:o,ask:a,candidates:t.candidates,
deadline:n});u.candidates.push(...g),u.prospects=u.prospects.concat(h),u.rejected=u.rejected.concat(f),u.themes.push(...v),u.leads.push(...w),u.notes.push(...$)}return{...u,remarks:l}}function wr({history:{commits:e,unread:t},sourcePaths:n},r,o,a){let s=t>0?`${e.length} of ${e.length+t} commits`:T(e.length,"commit"),i=r.filter(m=>m.recommended).length,d=i===0?" None is recommended,\
 so the bot would open no pull request.":` ${i} ${i===1?"is":"are"} recommended.`;return r.length>0?`${T(r.length,"proposal")} from ${s}.${i<r.length?d:""}`:a?`The time ran out after ${s}, before a pr\
oposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${be.map(({language:m})=>m.title).join(", ")}.`:`Nothing to propose: no mistake recurs in ${s} that today's code av\
oids and a new rule could catch (${T(o.length,"candidate")} rejected).`}function br({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:a=0})=>o+a,0);return n>0?[`This clone\
 lacks the content of ${T(n,"file change")} in ${T(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}function xr({history:{commits:e}}){
let t=e.flatMap(({changes:r})=>r.filter(({isUnparsed:o})=>o)),n=t.at(-1);return n?[`Nothing was learned from ${T(t.length,"file change")} in code that does not parse, the latest to ${n.path}.`]:[]}var vr=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function il(e,t){let{max:n=10,known:r=[],takenAdrPaths:o=[]}=t;return Xi(e,t).mine({max:n,known:[...r],takenAdrPaths:[
...o]})}function Xi(e,t){t.model&&pn(t.model);let n=vr(t),r,o,a,s=()=>(r??=sn(e,{...t,deadline:n}),r);return{async mine({max:i,known:d,takenAdrPaths:m}){let l=await s(),u=[...await un(l),...d];o??=yr(
l,t,n);let p=await o,c=O=>mo(p.candidates,p.prospects,l,{max:O,id:t.pick??t.explain,known:u,deadline:n+Yi});if(t.model&&l.config.agent.secondOpinion){let{openConsult:O}=await import("./lazy-mine-opinion-consult.js");
a??=O(t.model,l,n,t.pick)}let g=await(a?.(c,i)??c(i));await cn(g.chosen.flatMap(({proof:O})=>O.fixes),l);let h=[];for(let{candidate:O,proof:x,rank:b,recommended:I,opinion:S}of g.chosen){let R=[...u,...h].
some(({id:C})=>C===O.rule.id)?An(O,Ji(O.rule.id,[...u,...h,...g.chosen.map(C=>C.candidate.rule)])):O;if(t.pick!==void 0&&t.pick!==R.rule.id)continue;let P=[...m,...h.map(({files:C})=>C.adr.path)];h.push(
{...await Ye(R,x,l,{takenAdrPaths:P}),recommended:I,opinion:S,facts:b.explain()})}let[f]=h,w=[...br(l),...xr(l),...p.notes,...g.notes??[]];f&&t.model&&(h[0]=await(await import("./lazy-mine-reword.js")).
rewordAdr(t.model,f,l),w.push(`With the wording of the ADR, the model spent ${Ft(Tn(l))}.`)),l.memo.save(),t.log.progress("");let v=l.history.unread>0||g.isCutShort,$=Qi([...g.rejected,...t.explain?g.
waiting:[],...p.rejected],h);return{partial:v,proposals:h,rejected:$,themes:p.themes.slice(0,Zi).map(O=>{let x=({candidate:b})=>b.apis?.some(({role:I,name:S})=>I==="advised"&&A(S)===A(O.remedy))??!1;return{
...O,rule:h.find(x)?.id??null}}),summary:wr(l,h,$,v),notes:w}},hasReadAll:async()=>(await s()).history.unread===0,async reprove({rule:i,tests:d,adrPath:m}){let l=await s(),u=we(i,"the rule"),{candidate:p,
proof:c}=await le(Nn(u,Et(d,"the fixtures")),l);return l.memo.save(),c.accepted?Ye(p,c,l,{adrPath:m}):{id:u.id,reason:c.reasons.join(" ")}}}}var Yi=5e3,Zi=10;function Ji(e,t){for(let n=2;;n++)if(!t.some(
r=>r.id===`${e}-${n}`))return`${e}-${n}`}function Qi(e,t){let n=new Set(t.map(({id:r})=>r));return e.filter(({id:r})=>!n.has(r)&&n.add(r))}async function al(e,t,n){if(!n.cache.enabled)throw new z("A s\
hard is read into the cache, so it cannot go with --no-cache.");let r=await pe(e,"HEAD"),{commits:o,unread:a}=await rn(e,r,{...n,shard:t,deadline:vr(n)});return{read:o.length,unread:a}}export{Ye as a,yr as b,il as c,Xi as d,al as e};
