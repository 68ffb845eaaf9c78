import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as fn,b as Fn}from"./shared-evidence-receivers.js";import{a as wn}from"./shared-evidence-security.js";import{a as On}from"./shared-mine-pitch.js";import{b as jt,d as Wt}from"./shared-evidence-snapshot.js";
import{a as xn,b as vn,c as Te,d as $n,e as Sn}from"./shared-mine-quote.js";import{a as Pe,b as Dt}from"./shared-history-change.js";import{b as Xt}from"./shared-model-choice.js";import{b as kn,c as Rn,
d as Cn,e as In,f as K,g as Mn,h as Pn}from"./shared-learn-themes.js";import{d as bn}from"./shared-evidence-harm.js";import{a as An,c as En}from"./shared-learn-edit-index.js";import{b as Vt,c as zt,d as Kt,
g as Ae,k as mn,l as ln,n as J}from"./shared-evidence-known.js";import{d as U,e as un,h as pn}from"./shared-evidence-today.js";import{a as yn}from"./shared-sources-agent-run-budget.js";import{a as Nn,d as Tn,e as _n,
f as Ln,g as Dn,h as Bn,j as de,k as me}from"./shared-learn-candidate.js";import{b as Ht,c as Gt}from"./shared-evidence-accounts.js";import{H as dn,a as Yt,m as tn,n as nn,o as on,p as Ee,r as sn,s as rn,w as Ne,
y as an,z as cn}from"./shared-evidence-outcome.js";import{a as gn,b as hn}from"./shared-rule-written.js";import{a as Bt,b as Ft,f as Ut,g as qt,k as Zt,m as ce,n as Jt,o as Qt,p as en}from"./shared-evidence-focus.js";
import{d as _,g as Lt}from"./shared-history-intent.js";import{A as Nt,B as Me,O as Tt,U as _t,j as Ce,k as T,l as Ie,m as P,n as ae,o as j,q as z,s as At,v as Et}from"./shared-facts-anchor.js";import{
a as St}from"./shared-baseline-write.js";import{a as kt}from"./shared-adr-location.js";import{b as Ot}from"./shared-adr-name.js";import{a as Mt}from"./shared-adr-load.js";import{n as It}from"./shared-adr-content.js";
import{a as V,g as Ct}from"./shared-adr-markup-asciidoc.js";import{c as Rt}from"./shared-adr-write.js";import{a as Pt,b as Re}from"./shared-github-failure.js";import{b as gt,c as ht}from"./shared-lang-roles.js";
import{a as ft}from"./shared-picomatch-index.js";import{c as oe,d as B,e as q,h as ve,j as F}from"./shared-github-text.js";import{g as re,i as G}from"./shared-lang-c-nodes.js";import{b as rt,c as it}from"./shared-adr-folders.js";
import{b as st}from"./shared-adr-markup-names.js";import{d as bt}from"./shared-model-budget.js";import{a as yt}from"./shared-scan-source.js";import{c as wt}from"./shared-facts-imports.js";import{c as ke,
d as xt,g as ie,j as vt,m as $t}from"./shared-files-memo.js";import{a as Z}from"./shared-rule-documents.js";import{c as at,i as ct,k as dt,l as mt}from"./shared-rule-paths.js";import{a as nt,b as ot}from"./shared-git-blobs.js";
import{a as Zo,c as pt,e as Se,i as Oe}from"./shared-files-yaml.js";import{G as y}from"./shared-zod-index.js";import{a as $e}from"./shared-lang-clauses.js";import{f as ut}from"./shared-engine-engine.js";
import{e as lt}from"./shared-rule-rule.js";import{a as A,b as Qe}from"./shared-words.js";import{f as tt}from"./shared-files-tree.js";import{r as te,u as Ye,v as ne,x as Ze,y as Je}from"./shared-lang-c-language.js";
import{a as E}from"./shared-group.js";import{b as et}from"./shared-once.js";import{d as se}from"./shared-git-repository.js";import{a as H,b as Xe}from"./shared-failure.js";import{
e as xe}from"./shared-runtime.js";var jn=3,Wn=({replay:e})=>e.replayed<e.relevant,_e=e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`);function Hn(e,t,n,s){let{hits:o,backtest:i,fixes:r}=t,[a]=e.rule.documents,{severity:c,fix:m,message:l}=a,g=c==="error";return{context:Jo(e,t,n,s),decision:`${B(e.title)}. The rule ${q(e.rule.id)} \
enforces this with the severity ${c}, and ${m===void 0?"has no automatic fix":`${q(lt(a))} rewrites what it finds`}. It says:

> ${B(l.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(f,d)=>`<${d.toLowerCase()}>`))}`,alternatives:_e([`Leave it to review. ${i.cameBack>0?`The mistake got past review in ${Wn(t)?"at least ":""}${A(i.cameBack,
"commit")} after its first fix.`:r.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,g?"Only warn. Nobody is blocked, but a new mista\
ke can be merged.":`Fail the check at once. ${i.cameBack>0||Wn(t)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin\
 with."}`,o.length>0&&`Fix ${o.length===1?"today's hit":`today's ${o.length} hits`} first. The baseline lets the rule start without that.`]),consequences:_e([g?"A change that makes the mistake anew fa\
ils the check.":"A change that makes the mistake anew gets a warning, and passes the check.",o.length>0?`The baseline holds ${A(o.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and\
 the rule keeps it so.",m!==void 0&&e.nature==="bug"&&"The fix is meant to change what the code does, so read what it writes before you merge it.",`An exception needs a comment with its reason: ${q(`n\
olint:${e.rule.id}`)}.`,...[...t.remarks,...e.blindSpots].map(B)])}}function Jo({problem:e,nature:t,mentions:n=[]},{fixes:s},{says:o},i){return[`${B(e)} This is a ${t}.`,...Qo(i),[o.fixed,o.cameBack,o.
stands,o.side,o.forecast].filter(Boolean).join(" "),_e([...s.slice(0,jn).map(({commit:r,date:a,subject:c})=>`${r.slice(0,10)} (${a}): ${oe(F(c,100))}`),...n.slice(0,jn).map(es)])].filter(Boolean).join(
`

`)}function Qo(e){return e?vn(e)?[`What goes wrong, in the words of ${"url"in e.from?ve(oe(Te(e)),e.from.url):q(Te(e))}:`,`> ${B(e.text)}`]:[]:[xn]}function es(e){let t=oe(F(e.title,160));return"url"in
e?ve(t,e.url):`${q(`${e.path}:${e.line}`)}: ${t}`}async function Le(e,t,n,s={}){let{id:o,documents:[i]}=e.rule,r=_t(n.time),a=s.adrPath??await kt(n.current,n.config.adr,Ot(o),{taken:s.takenAdrPaths,date:r}),c=await bn(e,t.fixes,n),m=On(t,n.sources),l=Z(
{...e,title:$n(e.title,c)},w=>({...w,message:e.isWritten?w.message:Sn(w.message,c),metadata:{adr:a,...w===i&&!e.isWritten&&gn(e,t),...w.metadata,...s.adrPath&&{adr:a}}})),g=new Set([...t.fixes,...t.hits].
map(({path:w})=>Ye(w))),f=({id:w})=>l.fixtures.some($=>$.id===w&&$.valid.length>0&&$.invalid.length>0),d=e.rule.documents.find(w=>g.has(w.dialect)&&f(w))??i,{valid:p=[],invalid:h=[]}=l.fixtures.find(w=>w.
id===d.id)??{},u=Rt({title:B(l.title),date:r,...Hn({...l,title:e.title},t,m,c),ruleId:o,severity:i.severity,flagged:h.slice(0,1),allowed:p.slice(0,1),fence:d.dialect.name});return{id:o,language:Je(i.dialect).
id,candidate:l,proof:t,decision:e.title,why:c,pitch:m,isSensitive:t.hits.length>0&&await wn(e,t.fixes,n),recommended:!0,files:{rule:{path:ct(o),content:Ut(l.rule)},tests:{path:dt(o),content:qt(l.fixtures)},
baseline:{path:mt(o),content:St(o,t.hits)},adr:{path:a,content:u}}}}var le=(e,t)=>K(t.promise)-K(e.promise);var Gn={each:5,more:30};async function qn(e,t,n,{max:s,known:o,deadline:i,id:r,isBrief:a}){let c={chosen:[],rejected:[],waiting:[],isCutShort:!1},{chosen:m,rejected:l,waiting:g}=c,f=()=>(c.isCutShort||=
Date.now()>i&&n.memo.hasGrown(),c.isCutShort),d=(x,{candidate:S,rank:C},R)=>{x.push({id:S.rule.id,reason:R,facts:C.explain()})},p=[],h=new Map,u=async({write:x,promise:S,places:C})=>{let R=await x("li\
kely");if("reason"in R)return void l.push(R);n.log.progress(`Proving ${R.rule.id}`);let M=await J(R,n,o,"likely"),I=Pn(await In(M,n),S),N={...M,rank:I,recommended:I.isLikely||R.isAskedFor===!0,write:x,
places:C};if(M.proof.accepted?p.push(N):d(l,N,M.proof.reasons.join(" ")),M.evidence.stock?.isOn||M.isKnown)for(let Yo of C?.()??[])h.set(Yo,R.rule.id)},w=async x=>{let S=x.candidate.rule.id===r?void 0:
await ts(x,m,n);if(S)return d(l,x,S);let C=a?void 0:await x.write("whole"),R=C&&"rule"in C?await J(C,n,o):x;if(!R.proof.accepted)return d(l,x,R.proof.reasons.join(" "));m.push({...x,...R});for(let M of x.
places?.()??[])h.set(M,x.candidate.rule.id)},$=async x=>{p.sort((S,C)=>De(C)-De(S));for(let S=p[0];S&&m.length<s&&De(S)>=x&&!f();S=p[0])p.shift(),await w(S)};for(let x of e)f()||await u({write:async()=>x});
let v=t.toSorted(le),b=0;for(let x of v){await $(K(x.promise));let S=m.length<s&&b<Gn.more+Gn.each*m.length&&!f(),C=S?x.places():[],R=C.flatMap(M=>h.get(M)??[]);S?R.length*2>C.length?g.push({id:x.id,reason:Be(
R[0])}):(b++,await u(x)):g.push({id:x.id,reason:"It ranks too low to have been proved."})}await $(0);let O=({candidate:x})=>x.rule.id===r,k=v.find(x=>x.id===r);k&&![...m,...p].some(O)&&!l.some(x=>x.id===
r)&&await u(k);for(let x of p)O(x)&&!m.some(O)?await w(x):d(g,x,`It holds, but ranks below the first ${s}.`);return c}var De=({candidate:e,rank:t})=>K(t)+(e.isAskedFor?4:Number(e.source==="agent"&&t.isLikely)),
Be=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;async function ts(e,t,{memo:n}){let{candidate:s}=e,o=({evidence:r})=>r.mended.map(({commit:a,path:c,line:m})=>`${a.id} ${c}\
 ${m}`),i=o(e);for(let r of t){let{rule:a,fixtures:c}=r.candidate;if(Un(r.candidate,s)||Un(s,r.candidate))return`It contradicts \`${a.id}\`, which ranks higher: one advises what the other bans.`;let m=new Set(
o(r));if(i.filter(g=>m.has(g)).length*2>i.length)return Be(a.id);if(!ns(r.candidate,s))continue;let l=["same",...[r.candidate,s].map(g=>[g.rule.documents[0].rule,g.rule.documents[0].utils,g.fixtures])];
if(await n.recall(l,()=>Kt(s,[Vt(a,c,"pending")])!==void 0))return Be(a.id)}}function ns(e,{fixtures:t}){let{hasMatch:n}=Zt(e);return t.some(({invalid:s})=>s.some(o=>n(o)))}function Un({apis:e=[]},{apis:t=[],
traits:n}){let s=o=>t.some(({role:i,name:r,module:a})=>i==="banned"&&r===o.name&&a===o.module);return n?.form==="ban"&&n.chance===0&&e.some(o=>o.role==="advised"&&s(o))}import{posix as si}from"node:path";var Vn={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./lazy-sources-agent-run.js");return t(e.model,e)}},zn={name:"agent",async suggest({candidates:e,snapshot:t}){
if(e===void 0)return{candidates:[]};let{readFolder:n}=await import("./lazy-sources-agent-folder.js");return n(e,t)}};import{existsSync as os,readdirSync as ss,readFileSync as rs}from"node:fs";var is=Se({repo:y.string().regex(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"),commit:y.string().regex(/^[0-9a-f]{40}$/,"must be a full commit id"),path:y.string()}),as=y.looseObject({title:y.string(),blindSpots:y.
array(y.string()),fixedIn:is,oftenHarmless:y.boolean().optional(),conforming:Se({rule:ke,utils:y.record(y.string(),ke).optional()}).optional()}),cs=y.intersection(xt,y.object({dialects:y.array(y.string()).
optional()}));function Xn(e,t){let n=Ae(`rules/${e.id}`);return(os(n)?ss(n).filter(o=>o.endsWith(".yml")):[]).sort().map(o=>{let i=o.replace(/\.yml$/,""),[r,a]=[Kn(`rules/${e.id}/${o}`),Kn(`tests/${e.
id}/${i}-test.yml`)],c=()=>ds(e,i,r,a),m=t?.now(["entry",i,r.text,a.text],c)??c();return{...m,rule:vt(m.rule)}})}function Kn(e){let t=Ae(e);return{path:t,text:rs(t,"utf8")}}function ds({dialects:e},t,n,s){
let[o]=ie(n.text,n.path).documents,{title:i,blindSpots:r,fixedIn:a,oftenHarmless:c,conforming:m,...l}=Oe(as,o.metadata,n.path),g=pt(s.text,s.path).map(h=>Oe(cs,h,s.path)),f=h=>({...o,id:t+h.idSuffix,dialect:h,
metadata:Object.keys(l).length>0?l:void 0}),[d,...p]=e;return{source:"catalogue",nature:o.severity==="error"?"bug":"convention",rule:{id:t,documents:[f(d),...p.map(f)]},fixtures:e.map(({name:h,idSuffix:u})=>{
let w=g.filter(b=>b.dialects?.includes(h)??!0),$=w.flatMap(b=>b.fixes??[]),v=w.find(b=>b.resolved)?.resolved;return{id:t+u,valid:w.flatMap(({valid:b=[]})=>b),invalid:w.flatMap(({invalid:b=[]})=>b),...$.
length>0&&{fixes:$},...v&&{resolved:v}}}),title:i,problem:o.note??"",blindSpots:r,publicFix:a,...c&&{isOftenHarmless:!0},...m&&{conforming:Object.fromEntries(e.map(({name:h})=>[h,ms(m,o.utils)]))},apis:[]}}
function ms({rule:e,utils:t},n){let s={...n,...t},o={},i=r=>{for(let[,a=""]of JSON.stringify(r).matchAll(/"matches":"([\w-]+)"/g)){let c=s[a];!c||a in o||(o[a]=c,i(c))}};return i(e),Object.keys(o).length>
0?{rule:e,utils:o}:{rule:e}}var Yn={name:"catalogue",async suggest({snapshot:e,deadline:t}){let n=new Set(e.sourcePaths.map(ne)),o=te.filter(({dialects:i})=>i.some(r=>n.has(r))).flatMap(i=>Xn(i,e.memo));return mn(o,e,t),{candidates:o}}};import{createHash as Ys}from"node:crypto";var Zn=xe(ft(),1);var ls=2e3,Fe=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,Jn=new RegExp(`^(${Fe})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),us=new RegExp(`^(${Fe})(?:\\([^()]*\\))?$`),ps=/^(?:#!?\[|@).*$/,
fs=new RegExp(`${Fe}(?=\\()`,"g");function Qn(e,t){let{bad:n,good:s,info:o,scope:i}=e;if(n===s||Math.max(n.length,s.length)>ls)return;let r=(0,Zn.default)(i??"**",{dot:!0});for(let a of t){let c=Ze(o??
"");if(o&&!(c&&a.syntax.language.dialects.includes(c)))continue;let m=a.paths.filter(g=>r(g)),l=m.length>0&&(ys(e,a)??gs(e,a)??ws(e,a));if(l)return m.length<a.paths.length?Z(l,g=>({...g,files:i})):l}}
function gs({bad:e,good:t},{syntax:n,lookUp:s}){let[o,i]=[Jn.exec(e)?.[1],us.exec(t)?.[1]];if(o===void 0||o===i||t!==""&&i===void 0)return;let[r,a]=[s(o),i===void 0?void 0:s(i)];if(!r||i&&!a||!(r.isInCode||
a?.isInCode||!i))return;let c=r.isValue||a?.isValue===!0&&!r.isInCode&&/^[A-Z]/.test(o),m=(p,{name:h,isValue:u})=>{let w=T({name:h})?`input${h}`:p;return c?w:`${w}${u?`${n.names.separator}member`:""}(\
input)`},l=(p,h)=>n.sample({imports:h?[n.names.print(h)]:[],body:n.bind("value",p)}),g=i&&a?l(m(i,a),a.import):l("input",void 0),f=r.short??{form:o,import:r.import},d=me(n,[{before:l(m(f.form,r),f.import),
after:g}]);return d&&i&&a?.isValue&&!c?hs(d,i,n):d}function hs(e,t,n){let s=`${t}${n.names.separator}member()`,o=At(n,[{type:"call",name:`${t}${n.names.separator}${z}`}]),{fixtures:i,...r}=Z(e,({fix:a,
...c})=>({...c,message:c.message.replace(s,t)}));return{...r,fixtures:i.map(({fixes:a,...c})=>c),title:e.title.replace(s,t),apis:e.apis?.filter(({role:a})=>a!=="advised"),conforming:Object.fromEntries(
n.language.dialects.map(({name:a})=>[a,{rule:o}]))}}function ys({bad:e,good:t},{syntax:n,module:s}){let[o,i]=[e,t].map(a=>/^[\w@./:-]+$/.test(a)?s(a):void 0);if(!o||!i)return;let r=a=>n.sample({imports:[
n.names.print(a)],body:n.emptyBody});return me(n,[{before:r(o),after:r({...i,local:o.local})}])}function ws({bad:e,good:t},n){let{syntax:s,lookUp:o}=n;if([e,t].some(u=>u===""||Jn.test(u)||ps.test(u)))
return;let[i=[],r=[]]=[e,t].map(u=>(u.match(fs)??[]).filter(w=>!s.keywords.has(w))),a=u=>{let w=o(u);return u.includes(".")?w??o(u.replace(/.*(?=\.)/,"")):T({name:w?.name??""})?void 0:w},c=[...i,...r].
filter(u=>i.includes(u)!==r.includes(u)),m=(c.length>0?c:i).map(a);if(!(c.length===0||m.every(Boolean))||!m.some(u=>u?.isInCode))return;let g=[...i,...r].flatMap(u=>o(u)?.import??[]),f=[e,t].some(u=>Yt(
s.language,u).length>0),[d="",p=""]=[e,t].map(u=>u.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g,"rest")),h=de(s,{before:d,after:p},f?[]:g);return h&&me(s,[h])}var bs=20,xs="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function eo(e,t){return[...E([...e],([n])=>G(n)?.language.id??"").values()].sort((n,s)=>s.length-n.length).flatMap(n=>{let s=G(n[0]?.[0]??"");return s?vs(
s,n,t):[]})}function vs(e,t,n){let{names:s}=e,o=d=>t.filter(([,p])=>p.includes(d)),i=([d])=>n.get(d)?.imports??[],r=d=>o(d).flatMap(i),a=(d,p="")=>{let h=`${T({name:d})?"":"(?<![\\w$.:])"}${$e(d)}(?![\
\\w$])${p}`,u=new RegExp(h),w=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${h})`,"g"),$=[];for(let v of o(d))if(u.test(v[1])&&[...v[1].matchAll(w)].some(({groups:b})=>b?.use)&&$.push(v),
$.length===bs)break;return $},c=d=>a(d,`(?<!new ${$e(d)})${xs}`).length,m=(d,p=d.path.at(-1)??"")=>o(p).some(([h,u])=>(d.module===void 0||s.holds(d,h))&&[...u.matchAll(e.declaration)].some(w=>w.slice(
1).includes(p))),l=d=>{let[p="",...h]=d,u=s.unimported(d),w=h.length>0&&r(p).some($=>$.module===p);return u.module===void 0&&w?{module:p,path:h}:u},g=(d,p)=>{let h=$=>`${Q(p)} `.startsWith(`${Q($)} `),
u=je(p.path.flatMap(r).filter(h));if(!u)return;let w=[u.local,...p.path.slice(u.path.length)].join(s.separator);return{form:d.replace(Ie(d).join(s.separator),()=>w),import:u}},f=d=>{if(T({name:d}))return c(
d)>0?{name:d,isInCode:!0,isValue:!1}:void 0;let p=Ie(d),[h="",...u]=p,w=a(d.replace(/^new /,"")),$=c(d);if(u.length===0&&!s.isBuiltIn(h)&&c(`.${d}`)>$)return f(`.${d}`);let v=je((w.length>0?w:o(h)).flatMap(
i).filter(({local:I})=>I===h)),b=v?{module:v.module,path:[...v.path,...u]}:l(p),{module:O,path:k}=b,x=()=>v===void 0&&O!==void 0&&[-1,-2].some(I=>c(p.slice(I).join(s.separator))>0),S=w.length>0&&$===0&&
!x();if(O===void 0||k.length===0){let I=$>0||w.length>0&&(u.length>0||v!==void 0||s.isBuiltIn(h))||u.length===0&&m(b);return I||s.isBuiltIn(h)?{name:d,import:v,isInCode:I,isValue:S}:void 0}let C=w.length>
0||a(p.slice(-2).join(s.separator)).length>0||r(k.at(-1)??"").some(I=>Q(I)===Q(b))||m(b),R=`${/^new /.exec(d)?.[0]??""}${k.join(s.separator)}${/!$/.exec(d)?.[0]??""}`,M=v?void 0:g(d,b);return C||s.isStandard(
O)?{name:R,module:O,import:v,short:M,isInCode:C,isValue:S}:void 0};return{syntax:e,paths:t.map(([d])=>d),lookUp:et(f),module:d=>je(r(d).filter(({module:p,local:h,path:u})=>p===d||h===d&&u.length===0))}}
var Q=({module:e,path:t})=>[e,...t].join(" ");function je(e){return[...E(e,Q).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var no=xe(ft(),1);import{posix as ks}from"node:path";var $s=500,Ss=6,to=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function We(e,t){let s=t.replace(/<!--[\s\S]*?(?:-->|$)/g,a=>a.replace(/[^\n]/g,"")).split(`
`).map(to),o=0,i=a=>{for(let c=o;c<Math.min(s.length,o+$s);c++)if(Os(s[c]??[],a))return c;return-1},r=a=>{let c=to(a).slice(0,Ss),m=c.length>0?i(c):-1;return m>=0&&(o=m+1),Math.max(o,1)};return e.map(
a=>({block:a,lines:V(a).split(`
`).map(r)}))}function Os(e,t){return e.reduce((n,s)=>s===t[n]?n+1:n,0)===t.length}var He=500,Rs=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Cs=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,Is=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
Ms=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Ps=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function oo({tree:e,config:t,sourcePaths:n,log:s,memo:o}){let i=await rt(
e,t.adr),r=te.flatMap(gt).flatMap(([,f])=>f),a=(0,no.default)([...new Set(r),...t.mine.ignore],{dot:!0}),c=f=>Is.test(f)||Ms.test(f)||st(f)&&Rs.test(f)&&!Cs.test(f),m=(await e.paths()).filter(f=>(c(f)||
i.holds(f))&&!a(f)).sort((f,d)=>f.split("/").length-d.split("/").length);m.length>He&&s.warn(`Only the first ${He} of ${m.length} convention documents were read. Leave some out with mine.ignore.`);let l=async(f,d)=>{
if(it(f)||d.includes(at))return[];let p=await Mt(e,f,t.adr);if(p instanceof H||p.isTemplate||p.status!=="accepted")return[];let h=p.passages.map(({block:u})=>u);return We(h,d).filter((u,w)=>p.passages[w]?.
sections.includes("decision"))},g=[];for(let f of m.slice(0,He)){let d=(await tt(e,f))?.replace(/\r\n?/g,`
`)??"";if(!It(d)){s.warn(`${f} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=i.holds(f)?await l(f,d):o.now(["guide",f,d],()=>We(Ct(d,f),d));g.push({path:f,blocks:p,
scope:As(f,d,n)})}return g}function As(e,t,n){let s=ks.dirname(e).replace(Ps,""),o=n.some(a=>a.startsWith(`${s}/`)),i=o?`${s.replace(/[*?{}[\]]/g,"[$&]")}/`:"",r=Es(t).map(a=>i+(a.includes("/")?a:`**/${a}`));
return r.length>0?r:o?[`${i}**`]:void 0}function Es(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.
exec(t)?.[1]??"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var so="\u27E6\\d+\u27E7",Ns="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",Ts="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",ro=`${Ns}${so}${Ts}(?: from ${so})?`,ao=`${ro}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${ro})*`,L=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${ao})`,W=`(?:using |calling )?(?<good>${ao})`,ue="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|af\
ter|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",X="(?:use|prefer|call|import|favou?r)",pe="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may) ?\
n[o'\u2019]t|stop|^no)(?: ever)?",fe="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",io="\
(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;\u2014\u2013]| -)|,? (?:because|since|as it|it) )",_s=[[`${pe}.*\u27E6.*${X}.*\u27E6`,`${pe} ${L}${ue}${X} ${W}`],[`${X}.*\u27E6.*(?:instead of\
|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${X} ${W}${ue}(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${L}`],["(?:pref\
er|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${W} (?:over|to) ${L}`],["use .*\u27E7.* over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${W} over ${L}`],["(?:instead of|rath\
er than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${L}${ue}${X} ${W}`],["replace .*\u27E6.*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\breplace ${L} (?:with|by) ${W}`],[fe,`${L} ${fe}${ue}(?:in fav\
ou?r of|${X}) ${W}`],["preferred|be used",`${W} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${L}`],[`${pe} .*\u27E6`,`${pe} (?=using|call\
ing|importing|use|call|import|\u27E6)${L}${io}`],[fe,`^\\W*${L} ${fe}${io}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),Ls=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function co(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(c,m)=>`\u27E6${t.push(m.trim())-1}\u27E7`);if(t.length===0)return[];let s=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=_s.map(({cue:c,whole:m})=>c.test(s)?m.exec(s):null).find(Boolean);if(!o||Ls.test(s.slice(0,o.index+o[0].length))||Ds(n))return[];let i=(c="")=>[...c.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,m])=>t[Number(
m)]??""),{bad:r,good:a}=o.groups??{};return Ge(i(r),a===void 0?[""]:i(a))}var Ds=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function Ge(e,t){return e.flatMap((n,s)=>{let o=t[t.
length===e.length?s:0];return o===void 0?[]:{bad:n,good:o}})}var mo=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var Bs=80,Fs=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
js=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,Ws=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function ge(e){if(!(e.length>Bs))return Fs.test(e)?"bad":js.test(e)?"good":void 0}function Hs(e=""){let[t,n]=[0,1].map(s=>e.split("`").filter((o,i)=>i%2===s));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function lo(e){let t=Gs(e),n=[];for(let s=0;s<t.length-1;s++){let[o,i]=t.slice(s,s+2);if(!o||!i||o.verdict===i.verdict||o.section!==i.section)continue;let[r,a]=o.verdict==="bad"?
[o,i]:[i,o];n.push({bad:r.code,good:a.code,info:r.info||a.info,line:r.line,heading:r.heading}),s++}return n}function Gs(e){let t=[],n=[],s,o=0,i=(r,a,c=1,m="")=>{a.trim()&&t.push({verdict:r,code:qs(a),
info:m,line:c,heading:s,section:o})};for(let{block:r,lines:a}of e)if(r.kind==="code"){let c=r.info.split(/[\s,{]/)[0]??"";for(let m of Us(r.text,n.shift()))i(m.verdict,m.code,a[m.row],c)}else if(r.kind===
"row"){let c=(r.header??r.cells).map(ge),m=l=>Hs(r.cells[c.indexOf(l)]);n=c.filter(l=>l!==void 0),o++;for(let{bad:l,good:g}of Ge(m("bad"),m("good")))i("bad",l,a[0]),i("good",g,a[0])}else{let c=V(r).split(
`
`);for(let[l,g]of c.entries()){let[,f="",d]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(g)??[],p=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(f)?ge(f):void 0;p&&d&&i(p,d,a[l])}let m=ge(c.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=m?[m]:[],r.kind==="heading"&&!(m&&r.text.split(" ").length<=2)&&(s=r.text,n=[],o++)}return t}function Us(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[s,o]of e.split(`
`).entries()){let i=ge(Ws.exec(o)?.[1]??""),r=n.at(-1);i?n.push({verdict:i,code:"",row:s+1}):r&&(r.code+=`${o}
`)}return n}function qs(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var Vs=600,zs=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,Ks=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;function uo(e){let t=[];return e.flatMap(({block:n,
lines:s})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),i=V(n),r=[],a=0;for(let c of Qe(i)){let m=c.trim().replaceAll(`
`," "),l=r.at(-1);l&&Xs(m,l.text)?l.text+=` ${m}`:m&&r.push({text:m,line:s[a]??1,headings:o}),a+=c.split(`
`).length-1}return r.filter(c=>c.text.length<=Vs)})}function Xs(e,t){let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return zs.test(t)&&Ks.test(e)&&!n}var Zs=200,Js=2e3,Qs=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,er=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
po={name:"docs",async suggest({snapshot:e}){let t=await oo(e);if(t.length===0)return{candidates:[]};let n=eo(e.sources,await ce(e,e.sourcePaths)),s=new Map,o=new Map;for(let i of t)for(let{mention:r,conventions:a,
text:c}of nr(i)){let m=0;for(let g of a){let f=Qn({...g,scope:i.scope},n);if(f){let d=JSON.stringify(f.rule),p=[...s.get(d)?.mentions??[],r];s.set(d,{...f,source:"docs",problem:tr(i,s.get(d)),mentions:p}),
m++}}if(c===void 0||m>0&&m===a.length)continue;let l=`docs:${Ys("sha256").update(c).digest("hex").slice(0,16)}`;o.has(l)||o.set(l,{key:l,source:"docs",text:c,mention:r})}return{candidates:[...s.values()],
leads:[...o.values()].slice(0,Zs)}}},tr=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function nr({path:e,blocks:t}){return[...uo(t).map(n=>{let{text:s,
line:o,headings:i}=n,r=co(s),a=r.length>0||mo(s)&&or(n);return{mention:{title:s,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(i.slice(1).join(" "))?[]:r,text:a?[...i.slice(-2),s].join(": "):void 0}}),
...lo(t).map(({heading:n,line:s,...o})=>{let i=n??"An example of what not to write",r=`${i}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:i,path:e,line:s},conventions:[o],text:r.slice(0,Js)}})]}function or({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(i=>er.test(i)))return!1;
let s=i=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(i);return[...e.matchAll(/`([^`]+)`/g)].map(([,i=""])=>i).some(s)||t.some(i=>Qs.test(i))}var Y={files:250,moreByCommit:.06,ever:1e3,atFirst:3,ofOneTrend:14,runsOfOneFile:12},rr=4;function ir(e){let[t,n]=[new Map,new Map];for(let s of e.filter(o=>!Lt(o))){let o=new Set(s.changes.flatMap(i=>i.
declared));for(let i of s.changes)for(let[r,a,c,...m]of Pe(i.touches)){let l={commit:s,change:i,run:m};for(let g of`${r} ${a}`.split(" "))n.set(g,(n.get(g)??0)+1);for(let g of(r||c).split(" ").filter(
f=>!o.has(f)))for(let f of a.split(" ")){let d=`${g}${r?">":"+"}${f}`;t.get(d)?.sightings.push(l)??t.set(d,{went:r&&g,came:f,sightings:[l]})}}}return{byKey:t,moves:n}}function ar({went:e,came:t,sightings:n},{
byKey:s,moves:o},i,r){let a=E(n,({commit:v})=>v),c=U(a.keys());if(e?c.length<2&&n.length<rr:!c.some(_))return 0;let m=c[0]?.time??0,l=new Set(s.get(`${t}>${e}`)?.sightings.flatMap(({commit:v})=>v.time>
m?v:[])),g=(i-(n.at(-1)?.commit.time??0))/31536e3,f=c.reduce((v,b)=>v+1+Math.log2(a.get(b)?.length??1)/2+Number(_(b))/2,0),d=Math.min(...[e,t].map(v=>v&&o.get(v)||Number.POSITIVE_INFINITY)),p=e?r.countOf(
e):1,h=n.length/(d+2+(t?0:p)),u=p===0&&c.length<2,w=c.length/(c.length+2*l.size),$=(u?.3:1)*(r.isOwn(e)?.6:1)*(t?1:.6);return Math.sqrt(f*h)*w*$/(1+Math.max(g,0)/8)}function fo(e,t,n){let s=ir(e),o=[...s.
byKey.values()].filter(({went:c,came:m,sightings:l})=>l.length>1&&!(n.isOwn(c)&&n.countOf(c)===0)&&(m===""||n.countOf(m)>0)).map(c=>({...c,strength:ar(c,s,t,n)})).filter(({strength:c})=>c>0).sort((c,m)=>m.
strength-c.strength),i=Math.min(Y.files+Y.moreByCommit*e.length,Y.ever),r=new Map,a=o.slice(0,i).map(cr);for(let[c,m]of[[Y.atFirst,.7*i],[Y.ofOneTrend,i]])for(let l of a)for(let[g,[f,d]]of l.entries())
(r.has(f)||g<c&&r.size<m)&&r.set(f,[...new Set([...r.get(f)??[],...d])].slice(0,Y.runsOfOneFile));return r}function cr({sightings:e}){let t=e.filter(({commit:n})=>!Dt(n)).reverse();return[...E(t,({commit:n})=>n).
values()].flatMap(n=>[...E(n,({change:s})=>s)].map(([s,o],i)=>({change:s,seen:o,turn:i}))).sort((n,s)=>n.turn-s.turn).map(({change:n,seen:s})=>[n,s.map(({run:o})=>o)])}function go(e){let t=new Map;for(let{
time:n,changes:s}of e){let o=new Map;for(let[i,r]of s.flatMap(({touches:a})=>Pe(a)))for(let[a,c]of[[i,-1],[r,1]])for(let m of a.split(" "))o.set(m,(o.get(m)??0)+c);for(let[i,r]of o){let a={time:n,isGone:r<
0};r!==0&&(t.get(i)?.push(a)??t.set(i,[a]))}}return(n,s)=>{let o=(t.get(n)??[]).filter(({time:i})=>i>=s);return(o.filter(({isGone:i})=>i).length+1)/(o.length+1)}}var dr=32;async function ho(e){let{repository:t,history:n,time:s,memo:o,log:i}=e;i.progress("Reading the edits that recur in larger commits");let r=new Map,a=[...fo(n.commits,s,mr(e))].flatMap(([c,m])=>{
let{path:l,oldPath:g,before:f,after:d,runs:p}=c,h=m.toSorted(($,v)=>$[0]-v[0]),{kept:u,keep:w}=o.slot(["in passing",l,g,f,d,h]);return r.set(c,u?.[0]??[]),u?[]:{change:c,keep:w,job:{path:l,oldPath:g,before:f,
after:d,runs:p,small:h}}});return await Bt(t,Ft(a,dr),async(c,m)=>{let l=await c.edits(m.map(({job:g})=>g));for(let[g,{change:f,keep:d}]of m.entries())r.set(f,l[g]??[]),d(l[g]??[]);return!0}),r}function mr({
sources:e,history:t}){let n=new Map;for(let o of e.values())for(let i of Tt(o))n.set(i,(n.get(i)??0)+1);let s=new Set(t.commits.flatMap(({changes:o})=>o.flatMap(i=>i.declared)));return{countOf:o=>n.get(
o)??n.get(P(o))??0,isOwn:o=>s.has(o)}}function yo(e,t){let{input:{snapshot:n,fromCommit:s},undone:o}=t,{edits:i,hits:r,conforming:a}=e,c=Nn(e),m=[...new Set(i.map(({commit:u})=>u))],l=U(new Set(o.map(({commit:u})=>u))).length,g=gr(e,U(m).
length,l,t);if(g&&!(s&&g.startsWith("It was fixed once")))return{id:c,reason:g};let f=hr(e,t),d=br(e,f),p=m.every(u=>t.reviewed.mentions.has(u))?"review":"history",h=()=>({source:p,nature:d,traits:f,hits:r,
conforming:a,today:n.time,fixed:i.map(({commit:u,change:w})=>({commit:u,path:w.path})),undone:l,stopped:0,mentions:m.filter(u=>t.reviewed.mentions.has(u)).length,isKnownToLinters:!1,isExplained:m.some(
u=>_(u)||u.body!==""),sharedWord:Cn(n,m)});return{id:c,promise:Mn(h()),estimates:h,hypothesis:e,places:()=>i.map(({commit:u,change:w,edit:$})=>lr(u.id,w,$.line)),write:u=>xr(e,{nature:d,traits:f},t,u)}}
function lr(e,{path:t,runs:n},s){let o=n.map(([i,r])=>Math.max(i-s,s-i-r,0));return`${e} ${t} ${o.indexOf(Math.min(...o))}`}function wo(e,{syntax:t,inventory:n}){let s=e.from&&(e.type==="import"?e.from:
n.importToday(e.from)),{name:o,module:i}=Dn(t,{...e,from:s},"banned");return n.ownershipOf({module:i,path:o.split(/\.|::/)})}var ur=.65,pr=.75;function fr({anchors:[{name:e}],edits:t},n){let s=e.endsWith(
z)?P(ae(e)):e==="?."?e:P(e);return s===""?1:n.retreatOf(s,t[0]?.commit.time??0)}function gr(e,t,n,s){let{anchors:o,demand:i,edits:r,hits:a,conforming:c}=e;if(o.every(p=>j(p)&&wo(p,s)==="gone"))return"\
A finished rename: the old name no longer exists.";let m=p=>s.index.uses(p)===0&&s.inventory.hasRemoved(P(p.name));if(i.form==="ban"&&o.every(p=>!p.from&&j(p)&&m(p)))return"A finished rename: the old \
name no longer exists.";if(i.form==="ban"?i.replacement&&c===0:c+a.length===0)return"Today's code has nothing like what the fixes wrote.";if(n*2>t&&s.undone.length*3>r.length)return`The edit goes both\
 ways: ${A(t,"commit")} made it, and ${n} undid it.`;if(a.length>Math.max(60,10*r.length,c))return`The old form is too common today: about ${A(a.length,"site")}, against ${r.length} ever fixed.`;let l=i.
form==="ban"&&!i.replacement;if(l&&o[0].name.endsWith(z)&&e.conditions.length>0)return"The fixes left several members of one owner, but today's code keeps others.";if(l&&e.conditions.length===0&&a.length>
0&&fr(e,s)<ur)return"The name comes about as often as it goes, so the team is not leaving it.";let g=!Ee(o[0])&&o[0].type!=="keyword";if((g||T(o[0]))&&i.form==="ban"&&!i.replacement&&o[0].type!=="call")
return"A field or an operator went, and the fixes do not agree on what to write instead.";if(g&&a.length>Math.max(un,r.length,c/10))return`Its anchor has many meanings, and about ${A(a.length,"site")}\
 would break it today.`;if(!j(o[0])&&i.form!=="ban"&&Me(i.fact)&&!e.conditions.some(p=>(Nt(p).condition??0)>=pr))return"Such code gets such a change for many reasons, and the fixed sites share nothing\
 that tells which.";let f=t<2&&r.length<3&&!r.some(({commit:p})=>s.reviewed.mentions.has(p));if(f&&a.length===0)return"It was fixed once, and stands nowhere else.";if(f&&!r.some(({commit:p})=>_(p)))return"\
It was fixed once, in a commit that names no bug.";if((r.every(({clarity:p})=>p<.7)||i.form==="ban"&&!i.replacement)&&t<3&&r.length<5&&!r.some(({commit:p})=>_(p)||s.reviewed.mentions.has(p)))return"It\
 was fixed once or twice, in ways that are often no fixes at all."}function hr(e,t){let{anchors:n,demand:s,edits:o,chance:i}=e,r=Ne(e),a=s.form==="ban"?s.replacement:void 0,c=s.form==="ban"?a??yr(o):void 0,
m=n.length>1||n[0].name.endsWith(z),l=o.filter(({edit:g})=>s.form==="ban"?m||g.replacement?.name===a?.name:!e.instead||g.gained.includes(e.instead));return{form:s.form,clarity:o.reduce((g,{clarity:f})=>g+
f,0)/o.length,chance:i,conforming:e.conforming,isSpecific:Ee(n[0])||n[0].type==="keyword",uses:t.index.uses(n[0]),isSwap:!!a?.name,unanimity:.7+.3*l.length/o.length,themeMonths:t.themeMonths.get(P(r??
""))??0,names:an(e),cue:cn(e),files:s.form!=="ban"?e.files:c&&j(c)?t.index.filesWith(c):void 0,isCommonplace:s.form==="fault"||s.form==="omission"&&(Me(s.fact)||Et(s.fact).kind==="given"),isOwn:j(n[0])&&
wo(n[0],t)==="own",...a&&{swap:wr(n[0],a,t)}}}function yr(e){return[...E(e.flatMap(({edit:n})=>n.replacement??[]),({name:n})=>n).values()].sort((n,s)=>s.length-n.length)[0]?.at(-1)}function wr(e,t,{inventory:n}){
if(!(!j(e)||!j(t)))return n.wraps(P(t.name),P(e.name))?"wrapper":ae(e.name)===ae(t.name)&&T(e)===T(t)?"sibling":void 0}function br({edits:e},{form:t,clarity:n}){let s=[...new Set(e.map(({commit:i})=>i))],
o=s.filter(_).length;return t!=="ban"&&n>.9||o>s.length/2?"bug":"convention"}async function xr(e,t,{input:{snapshot:n,remarks:s,fromCommit:o},syntax:i,inventory:r,reviewed:a,receiver:c},m){let{anchors:l,
demand:g,premises:f,conditions:d,edits:p}=e,h=[];for(let O of _n(e)){if(m==="likely"&&h.some(({cut:R})=>R))break;let{change:k,edit:x}=O,S=["lesson",l,tn(g),f,d,Ne(e),k.path,k.before,k.after,x.line],C=async()=>{
let[R,M]=a.texts.get(k)??await Promise.all([k.before,k.after].map(I=>n.textOf(I??"",k.path)));return R&&M?Tn(i,e,O,{...k,before:R,after:M}):{}};h.push(await(a.texts.has(k)?C():n.memo.recall(S,C)))}let u=Ln(
i,e,h,{mayNarrow:e.allHitsHave,today:O=>r.importToday(O)});if("reason"in u)return u;let w=[...new Set(p.map(({commit:O})=>O))],$=p.filter(({commit:O})=>!a.mentions.has(O)),v=s.incidents.filter(O=>w.some(
({id:k})=>O.commits.includes(k))),b=[...v.map(({url:O,title:k})=>({url:O,title:k})),...w.flatMap(O=>a.mentions.get(O)??[])];return{...c?dn(u,i,l[0],c):u,...t,...v.length*2>w.length&&{nature:"bug"},source:$.
length>0?"history":"review",citedFixes:$.map(({commit:O,change:k,edit:x})=>({commit:O.id,path:k.oldPath??k.path,line:x.line})),...b.length>0&&{mentions:b},...o&&{isAskedFor:!0}}}function bo(e,t){let n=new Map,s=new Map;for(let{path:o,context:i,before:r,after:a,url:c,title:m,author:l,time:g}of e.toSorted((f,d)=>f.time-d.time)){let[f,d]=[G(o),ne(o)];if(!f||!d)continue;let p=wt(
ut(d,t.get(o)??""),o),h=de(f,{before:r,after:a},p,i),u=h&&Bn(f,o,h);!h||!u||(s.set(u,[h.before,h.after]),n.set({id:c,time:g,author:l,subject:"",body:m,size:2,changes:[u]},{url:c,title:m}))}return{commits:[
...n.keys()],mentions:n,texts:s}}var $r=40,xo={name:"history",async suggest(e){let{snapshot:t,remarks:n,explain:s}=e,o=bo(n.corrections,t.sources),i=nn([...t.history.commits,...o.commits],await ho(t)),r=E(i,({change:h})=>G(h.path)),a=[
...t.sources.values()],c=Rn(t.history.commits,h=>a.some(u=>u.includes(`${P(h)}(`))),m=new Map(c.map(h=>[P(h.remedy),kn(h)])),l=Or(e),g=go(t.history.commits),f=[],d=[];for(let h of re){let[u=[],w]=[r.get(
h),Jt(t,h)];if(w.length===0||u.length===0)continue;t.log.progress(`Weighing the edits in ${h.language.title}`);let $=on(u),v=[...$,...sn($),...rn(u)].filter(S=>S.edits.some(l)&&(e.fromCommit||Sr(S,e))).
sort((S,C)=>Ce(S.anchors[0])<Ce(C.anchors[0])?-1:1),b=Qt(await ce(t,w,v.flatMap(({anchors:S})=>S))),O=await en(h,t),k=An(u),x=await Fn(v,h,b,t);for(let S of v){await ln(t);let R=pn(S,x.get(S)?.index??
b,e.fromCommit!==void 0,1,!0).map(N=>yo(N,{input:e,syntax:h,index:b,inventory:O,reviewed:o,themeMonths:m,undone:En(N,k),retreatOf:g,receiver:x.get(S)?.type})),[M]=R.flatMap(N=>"reason"in N?[]:N).sort(
le),[I]=R;M?f.push(M):I&&"reason"in I&&d.push({...I,weight:new Set(S.edits.map(({commit:N})=>N)).size})}}let p=d.sort((h,u)=>u.weight-h.weight).slice(0,s?void 0:$r);return{candidates:[],prospects:f,rejected:p.
map(({id:h,reason:u})=>({id:h,reason:u})),themes:c}}};function Sr({edits:e},{remarks:t}){let n=o=>o.size<=80/2&&(_(o)||t.incidents.some(({commits:i})=>i.includes(o.id))),s=Math.max(...e.slice(0,50).map(
o=>o.clarity));return e.some(({commit:o})=>n(o))?s>=.5||e.length>1:s>=.5&&(e.length>=4||U(new Set(e.map(({commit:o})=>o))).length>1)}function Or({snapshot:e,focus:t,fromCommit:n}){let s=t?kr(e,t):void 0;
return({commit:o,change:i})=>(!n||o.id===n)&&(!s||s.has(i.path))}function kr({history:{commits:e}},t){let n=new Set;for(let{changes:s}of e.toReversed())for(let{path:o,oldPath:i}of s)(o===t||o.startsWith(
`${t}/`))&&n.add(o),i&&n.has(o)&&n.add(i);return n}var he={corrections:[],incidents:[],leads:[],notes:[]};var Ue=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,vo=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${Ue}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,Rr=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${vo}`,"gi"),Cr=new RegExp(String.raw`${Ue}/discussions/(?<id>\d{1,9})\b`,"gi"),$o=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
Ir=new RegExp($o+vo,"gi"),Mr=new RegExp(String.raw`${$o}(?:${Ue}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function we(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...ye(n,Rr,t),...ye(
n,Cr,t)].map(Number))]}function So(e,t){return{pulls:ye(e,Ir,t).map(Number),commits:ye(e,Mr,t)}}function ye(e,t,{owner:n,repo:s}){let o=`${n}/${s}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:i,inName:r,id:a}={}})=>a&&(i??r??o)===o?[a]:[])}var Pr=3e3,Ar=40,Er=99,Oo={id:y.number(),updated:y.number()},qe={...Oo,url:y.string(),body:y.string()},ee=e=>Math.floor(Date.parse(e)/1e3)||0,be=e=>F((e??"").replace(/\r\n?/g,`
`).trim(),Pr),Ve=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function ze({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<Er?String(Number(t)+1):void 0}var Nr=y.
object({...Oo,author:y.string(),merge:y.string().optional(),settles:y.array(y.number())}),ko={title:"pull requests",permission:"pull-requests",item:Nr,keeps:()=>!0,async read({api:e,repo:t},n){let{data:s,
headers:o}=await e.pulls.list({...t,state:"closed",...Ve(n)});return s.some(r=>r.merged_at&&!r.merge_commit_sha)&&e.log.warn("GitHub names no commit for some merged pull requests, so their fixes are n\
ot found."),{items:s.map(r=>({id:r.number,updated:ee(r.updated_at),author:r.user?.login??"",merge:r.merged_at&&r.merge_commit_sha||void 0,settles:r.user?.type==="Bot"?[]:we(`${r.title}
${r.body??""}`,t)})),next:ze(o,n)}}},Tr=y.object({...qe,pull:y.number(),path:y.string(),hunk:y.array(y.string()),lines:y.number(),author:y.string(),isBot:y.boolean(),isStranger:y.boolean(),isReply:y.boolean(),
time:y.number()}),Ro={title:"review comments",permission:"pull-requests",item:Tr,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),get:({api:e,repo:t},n)=>e.pulls.getReviewComment({...t,comment_id:n}),
async read({api:e,repo:t},n){let{data:s,headers:o}=await e.pulls.listReviewCommentsForRepo({...t,...Ve(n)});return{items:s.map(r=>{let a=r.original_line??0,c=r.subject_type!=="file"&&r.side!=="LEFT";return{
id:Number(r.id),updated:ee(r.updated_at),url:r.html_url,body:be(r.body),pull:Number(r.pull_request_url.split("/").at(-1))||0,path:r.path,hunk:r.diff_hunk.split(/\r?\n/).slice(-Ar).map(m=>F(m,500)),lines:c&&
r.start_side!=="LEFT"?a-(r.original_start_line??a)+1:0,author:r.user?.login??"",isBot:r.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(r.author_association),isReply:!!r.
in_reply_to_id,time:ee(r.created_at)}}),next:ze(o,n)}}},_r=y.object({...qe,title:y.string(),labels:y.array(y.string()),state:y.enum(["open","completed","dismissed","pull"])}),Co={title:"issues",permission:"\
issues",item:_r,keeps:({state:e})=>e==="open"||e==="completed",get:({api:e,repo:t},n)=>e.issues.get({...t,issue_number:n}),async read({api:e,repo:t},n){let{data:s,headers:o}=await e.issues.listForRepo(
{...t,state:"all",...Ve(n)});return{items:s.map(r=>{let a=(r.state_reason??"completed")==="completed"?"completed":"dismissed";return{id:r.number,updated:ee(r.updated_at),url:r.html_url,title:r.title,body:be(
r.body),labels:[r.type,...r.labels].flatMap(c=>typeof c=="string"?c:c?.name??[]),state:r.pull_request?"pull":r.state==="open"?"open":a}}),next:ze(o,n)}}},Lr=y.object({...qe,title:y.string(),answer:y.string(),
fixes:y.object({pulls:y.array(y.number()),commits:y.array(y.string())})}),Dr=`query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,Br=`query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`,Fr=y.object({number:y.number(),updatedAt:y.string(),url:y.string(),title:y.string(),body:y.string(),answer:y.object({body:y.string()}).nullable()}),jr=y.object({repository:y.object({discussions:y.object(
{pageInfo:y.object({hasNextPage:y.boolean(),endCursor:y.string().nullable()}),nodes:y.array(Fr.nullable())})})}),Io={title:"discussions",permission:"discussions",item:Lr,keeps:()=>!0,get:({api:e,repo:t},n)=>e.
graphql(Br,{...t,id:n}),async read({api:e,repo:t},n){let s=jr.parse(await e.graphql(Dr,{...t,cursor:n??null})),{nodes:o,pageInfo:i}=s.repository.discussions;return{items:o.filter(a=>a!==null).map(({number:a,
updatedAt:c,url:m,title:l,body:g,answer:f})=>({id:a,updated:ee(c),url:m,title:l,body:be(g),answer:be(f?.body),fixes:So(f?.body??"",t)})),next:i.hasNextPage&&i.endCursor||void 0}}};var Wr=1e4,Hr=y.object({cursor:y.string().optional(),reached:y.number().optional(),until:y.number()});function Mo(e,t,n){let s=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=y.object({url:y.literal(t.
url),newest:y.number(),gaps:y.array(Hr),items:y.array(e.item)}).safeParse(n.read(s)),i=o?.newest??0,r=[{until:i},...o?.gaps??[]],a=new Map(o?.items.map(l=>[l.id,l])),c=()=>[...a.values()].sort((l,g)=>g.
updated-l.updated||g.id-l.id).slice(0,Wr),m=()=>n.write(s,{url:t.url,newest:i,gaps:r.filter(({cursor:l})=>l),items:c()});return{title:e.title,items:c,isBehind:()=>r.length>0,async advance(){let[l]=r;if(l)
try{let g=await e.read(t,l.cursor),f=l.cursor?l.reached??0:Number.POSITIVE_INFINITY;l.reached=g.next?g.items.at(-1)?.updated??f:0;for(let{id:d,updated:p}of a.values())p>l.reached&&p<f&&a.delete(d);for(let d of g.
items)e.keeps(d)?a.set(d.id,d):a.delete(d.id),i=Math.max(i,d.updated);l.cursor=g.next,(!g.next||g.items.some(({updated:d})=>d<l.until))&&r.shift();return}catch(g){return Gr(g,e.permission)}},async confirm(l){
let g=[...a.values()].find(f=>f.url===l);try{return g&&await e.get?.(t,g.id),!0}catch(f){let d=Po.safeParse(f).data?.errors[0]?.type;return g&&(Re(f,404)||Re(f,410)||d==="NOT_FOUND")&&a.delete(g.id),m(),
!1}},save:m}}var Po=y.object({errors:y.array(y.object({type:y.string().optional(),message:y.string()}))});function Gr(e,t){if(e instanceof Pt)return e.message;let[n]=Po.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${Xe(e).split(`
`)[0]}).`;let s=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${s}`}async function Ao(e,t){let n=[],s=[...e];
for(let i=0;t(i);i++){let r=s.shift();if(!r)break;let a=await r.advance();a?n.push(`Went on without the unread ${r.title}. ${a}`):r.isBehind()&&s.push(r)}for(let i of e)i.save();if(s.length===0)return n;
let o=new Intl.ListFormat("en").format(s.map(({title:i})=>i).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var Eo=20,Ur=5;async function No(e,t,n,s){let o=new Map,i=new Map,r=new Map,a=(d,p)=>{for(let h of d)r.set(h,[...r.get(h)??[],...p])};for(let{commit:d,parents:p,authorTime:h,commitTime:u,message:w}of await Ht(
e,t))o.set(d,p),u>h&&i.set(d,u),a(we(w,n),[d]);let c=new Set([...s.values()].map(({merge:d})=>d)),m=({merge:d}={})=>{if(!d)return[];let p=u=>o.get(u)?.length===1&&Math.abs((i.get(u)??Number.NaN)-(i.get(
d)??Number.NaN))<=Ur,h=[d];for(let u=o.get(d)?.[0];u&&!(c.has(u)||!p(d)||!p(u));u=o.get(u)?.[0])if(h.push(u)>Eo)return[];return h};for(let d of s.values())a(d.settles,m(d));let l=new Set;for(let d=t;d;d=
o.get(d)?.[0])l.add(d);let g=d=>{let p=o.get(d);if(!p)return[];if(p.length<2)return[d];let h=[];for(let u=p[1];u&&!l.has(u);u=o.get(u)?.[0])if(h.push(u)>Eo)return[];return h.filter(u=>o.get(u)?.length===
1)},f=d=>[...o.keys()].filter(p=>p.startsWith(d));return({id:d,fixes:p})=>{let h=[...r.get(d)??[],...p?.pulls.flatMap(u=>m(s.get(u)))??[],...p?.commits.flatMap(f)??[]];return[...new Set(h.flatMap(g))]}}var qr=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,Vr=/`|\w\.\w+\(/,To=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function _o({labels:e,title:t},n){if(e.length===0)return qr.test(t);let s=n.map(To),o=e.map(To);return o.some(i=>/ not? (a )?bug /.test(i))?!1:o.some(i=>s.some(r=>i.includes(r)))}function Lo(e,t,n){
let s=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:s.filter(({commits:o})=>o.length>0).map(({kind:o,url:i,title:r,commits:a})=>({kind:o,url:i,title:r,commits:a})),leads:s.filter(({commits:o,title:i,
body:r})=>o.length===0&&Vr.test(i+r)).map(({kind:o,id:i,url:r,title:a,body:c})=>({key:`${o}:${i}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${a}

${c}`,mention:{title:a,url:r}}))}}var Do=xe(Zo(),1),zr=12,Kr=6,Xr=8,Yr=.5,Zr=80;function Bo({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(zr,n.length))return;let s={context:n.slice(0,-t),lines:n.slice(-t)};return D(s.lines)?s:void 0}function Fo(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var D=e=>e.join("").replace(/\s+/g,"");function Ke(e,{context:t},n){let s=Wo(e,t),o=s.map(i=>e.slice(i,i+n.length+Zr));return(s.length>0?o:[e]).some(i=>Jr(i,n))}function Jr(e,t){
let n=s=>`
${s.map(o=>D([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function jo(e,t){if(Ke(e,t,t.lines))return;let[n,s]=Wo(e,t.context);if(n===void 0||s!==void 0)return;let o=D(t.lines),[i]=Array.from({length:t.lines.length+3},(r,a)=>{let c=e.
slice(n,n+a+1),m=D(c);return{lines:c,after:m,likeness:1-(0,Do.distance)(o,m)/Math.max(o.length,m.length)}}).sort((r,a)=>a.likeness-r.likeness);if(!(!i||i.after===o))return i.likeness>=Yr||i.after.includes(
o)?i.lines:void 0}function Wo(e,t){let n=t.map(r=>D([r])).filter(Boolean).slice(-Kr).reverse(),s=e.map((r,a)=>({text:D([r]),index:a})).filter(({text:r})=>r),o=s.map((r,a)=>{let c=n.findIndex((m,l)=>s[a-
1-l]?.text!==m);return(c<0?n:n.slice(0,c)).join("").replace(/\W/g,"").length}),i=o.reduce((r,a)=>Math.max(r,a),Xr);return s.filter((r,a)=>o[a]===i).map(({index:r})=>r)}var Qr=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function Go(e,t,n){let s=t.filter(({path:a})=>ht(a)==="source"&&!/[\n\r]/.test(a)),o=await ti(
e,s,n),i=new Map,r=[];for(let a of s){let{path:c,url:m,author:l,time:g,body:f}=a,d=n.get(a.pull),p=Bo(a),h=p&&ei(a,p,d,await ni(e,o.get(a)));if(h){let u=p.lines.join(`
`),w=p.context.join(`
`),$=JSON.stringify([a.pull,c,w,u]);i.set($,{path:c,context:w,before:u,after:h.join(`
`),url:m,title:Ho(f),author:l,time:g})}else if(!a.isBot&&!a.isReply&&l!==d?.author&&Qr.test(f)){let u=`A review comment on ${c}:
${a.hunk.slice(-8).join(`
`)}

${f}`;r.push({key:`review:${a.id}`,source:"review",text:u,mention:{title:Ho(f),url:m}})}}return{corrections:[...i.values()],leads:r}}function ei({body:e,isBot:t,isStranger:n,author:s},o,i,r){let a=Fo(
e),c=a&&![D(o.lines),""].includes(D(a))?a:void 0;return r?c&&Ke(r,o,c)?c:s===i?.author?void 0:jo(r,o):t||n?void 0:c}async function ti(e,t,n){let s=t.filter(({pull:i})=>n.get(i)?.merge),o=await ot(e,s.
map(({pull:i,path:r})=>({commit:n.get(i)?.merge??"",path:r})));return new Map(s.map((i,r)=>[i,o[r]]))}async function ni(e,t){let n=t===void 0?void 0:await nt(e,t),s=n&&yt(n);return s&&"source"in s?s.source.
split(/\r?\n/):void 0}function Ho(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return F(t,120)||"A suggested change"}var oi=.25;async function Uo(e,t,n){let{repository:s,tree:o,cache:i,log:r}=t,a=t.config.remarks;if(!a.reviews&&!a.issues&&!a.discussions)return he;let c=[],m=(b,O)=>{if(!O)return()=>[];let k=Mo(b,e,i);
return c.push(k),k.items},l={pulls:m(ko,!0),comments:m(Ro,a.reviews),issues:m(Co,a.issues),discussions:m(Io,a.discussions)},g=Date.now()+(n-Date.now())*oi;r.progress("Reading reviews, issues and discu\
ssions");let f=await Ao(c,b=>b<a.maxRequests&&Date.now()<g),d=new Map(l.pulls().map(b=>[b.id,b])),p=await Go(s,l.comments(),d),h=l.issues().filter(b=>_o(b,a.bugLabels)),u=await No(s,o.commit,e.repo,d),
{incidents:w,leads:$}=Lo(h,l.discussions(),u),v=async b=>(await Promise.all(c.map(O=>O.confirm(b)))).every(Boolean);return{corrections:p.corrections,incidents:w,leads:[...p.leads,...$],notes:f,confirm:v}}var ri=[Yn,xo,po,Vn];async function qo(e,t,n){let{github:s,model:o,ask:i,explain:r}=t,a=t.fromCommit?await se(e.repository,t.fromCommit):void 0;if(a&&e.history.unread===0&&!e.history.commits.some(({id:d})=>d===
a))throw new H(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let c=t.focus?si.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=d=>!c||d===c||d.startsWith(`${c}/`);if(c&&!e.sourcePaths.some(m))throw new H(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let l=s?await Uo(s,e,n):he,g={candidates:[],
prospects:[],rejected:[],themes:[],leads:[...l.leads],notes:[...l.notes]},f=ri.filter(({name:d})=>a?d==="history":t.sources?.includes(d)??!0);for(let d of[zn,...f]){let{candidates:p,prospects:h=[],rejected:u=[],
leads:w=[],themes:$=[],notes:v=[]}=await d.suggest({snapshot:e,github:s,remarks:l,leads:g.leads,themes:g.themes,prospects:g.prospects,focus:c,fromCommit:a,explain:r,model:o,ask:i,candidates:t.candidates,
deadline:n});g.candidates.push(...p),g.prospects=g.prospects.concat(h),g.rejected=g.rejected.concat(u),g.themes.push(...$),g.leads.push(...w),g.notes.push(...v)}return{...g,remarks:l}}function Vo({history:{commits:e,unread:t},sourcePaths:n},s,o,i){let r=t>0?`${e.length} of ${e.length+t} commits`:A(e.length,"commit"),a=s.filter(m=>m.recommended).length,c=a===0?" None is recommended,\
 so the bot would open no pull request.":` ${a} ${a===1?"is":"are"} recommended.`;return s.length>0?`${A(s.length,"proposal")} from ${r}.${a<s.length?c:""}`:i?`The time ran out after ${r}, before a pr\
oposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${re.map(({language:m})=>m.title).join(", ")}.`:`Nothing to propose: no mistake recurs in ${r} that today's code av\
oids and a new rule could catch (${A(o.length,"candidate")} rejected).`}function zo({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:i=0})=>o+i,0);return n>0?[`This clone\
 lacks the content of ${A(n,"file change")} in ${A(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}function Ko({history:{commits:e}}){
let t=e.flatMap(({changes:s})=>s.filter(({isUnparsed:o})=>o)),n=t.at(-1);return n?[`Nothing was learned from ${A(t.length,"file change")} in code that does not parse, the latest to ${n.path}.`]:[]}var Xo=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function Xd(e,t){let{max:n=10,known:s=[],takenAdrPaths:o=[]}=t;return ii(e,t).mine({max:n,known:[...s],takenAdrPaths:[
...o]})}function ii(e,t){t.model&&Xt(t.model);let n=Xo(t),s,o,i,r=()=>(s??=Wt(e,{...t,deadline:n}),s);return{async mine({max:a,known:c,takenAdrPaths:m}){let l=await r(),g=[...await zt(l),...c];o??=qo(
l,t,n);let f=await o,d=b=>qn(f.candidates,f.prospects,l,{max:b,id:t.pick??t.explain,known:g,deadline:n+ai});if(t.model&&l.config.agent.secondOpinion){let{openConsult:b}=await import("./lazy-mine-opinion-consult.js");
i??=b(t.model,l,n,t.pick)}let p=await(i?.(d,a)??d(a));await Gt(p.chosen.flatMap(({proof:b})=>b.fixes),l);let h=[];for(let{candidate:b,proof:O,rank:k,recommended:x,opinion:S}of p.chosen){let R=[...g,...h].
some(({id:I})=>I===b.rule.id)?fn(b,di(b.rule.id,[...g,...h,...p.chosen.map(I=>I.candidate.rule)])):b;if(t.pick!==void 0&&t.pick!==R.rule.id)continue;let M=[...m,...h.map(({files:I})=>I.adr.path)];h.push(
{...await Le(R,O,l,{takenAdrPaths:M}),recommended:x,opinion:S,facts:k.explain()})}let[u]=h,w=[...zo(l),...Ko(l),...f.notes,...p.notes??[]];u&&t.model&&(h[0]=await(await import("./lazy-mine-reword.js")).
rewordAdr(t.model,u,l),w.push(`With the wording of the ADR, the model spent ${bt(yn(l))}.`)),l.memo.save(),t.log.progress("");let $=l.history.unread>0||p.isCutShort,v=mi([...p.rejected,...t.explain?p.
waiting:[],...f.rejected],h);return{partial:$,proposals:h,rejected:v,themes:f.themes.slice(0,ci).map(b=>{let O=({candidate:k})=>k.apis?.some(({role:x,name:S})=>x==="advised"&&P(S)===P(b.remedy))??!1;return{
...b,rule:h.find(O)?.id??null}}),summary:Vo(l,h,v,$),notes:w}},hasReadAll:async()=>(await r()).history.unread===0,async reprove({rule:a,tests:c,adrPath:m}){let l=await r(),g=ie(a,"the rule"),{candidate:f,
proof:d}=await J(hn(g,$t(c,"the fixtures")),l);return l.memo.save(),d.accepted?Le(f,d,l,{adrPath:m}):{id:g.id,reason:d.reasons.join(" ")}}}}var ai=5e3,ci=10;function di(e,t){for(let n=2;;n++)if(!t.some(
s=>s.id===`${e}-${n}`))return`${e}-${n}`}function mi(e,t){let n=new Set(t.map(({id:s})=>s));return e.filter(({id:s})=>!n.has(s)&&n.add(s))}async function Yd(e,t,n){if(!n.cache.enabled)throw new H("A s\
hard is read into the cache, so it cannot go with --no-cache.");let s=await se(e,"HEAD"),{commits:o,unread:i}=await jt(e,s,{...n,shard:t,deadline:Xo(n)});return{read:o.length,unread:i}}export{Le as a,qo as b,Xd as c,ii as d,Yd as e};
