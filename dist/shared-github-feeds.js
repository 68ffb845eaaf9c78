import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as on,b as sn,c as Ie,d as rn,e as an}from"./shared-mine-quote.js";import{a as Yt}from"./shared-rule-draft.js";import{b as Ot,d as kt}from"./shared-evidence-snapshot.js";import{b as Nt}from"./shared-model-choice.js";
import{b as dn,c as mn,d as ln,e as un,f as pn,g as fn}from"./shared-learn-themes.js";import{d as nn}from"./shared-evidence-harm.js";import{a as Zt,b as Jt}from"./shared-rule-written.js";import{a as gn,
d as hn,e as yn,f as wn,g as bn,h as xn,j as ae,k as ce}from"./shared-learn-candidate.js";import{a as tn}from"./shared-evidence-security.js";import{a as cn}from"./shared-mine-pitch.js";import{b as Mt,c as Pt,
d as Et,g as re,k as K}from"./shared-evidence-known.js";import{c as X,f as Vt,g as zt,h as Xt,i as Kt}from"./shared-evidence-today.js";import{b as Ct,c as Rt}from"./shared-evidence-accounts.js";import{F as z,
b as _t,n as Bt,o as Ft,p as Wt,q as Gt,s as Ht,w as Re,y as Ut,z as qt}from"./shared-evidence-outcome.js";import{f as It,g as At,k as Lt,m as ie,n as Tt,o as Dt,p as jt}from"./shared-evidence-focus.js";import{
b as St,e as W}from"./shared-history-commit.js";import{k as Oe,l as _,m as ke,n as P,o as Ce,p as U,q as se,s as vt,z as $t}from"./shared-facts-anchor.js";import{a as Qt}from"./shared-sources-agent-run-budget.js";
import{a as ut}from"./shared-baseline-write.js";import{d as oe,f as F}from"./shared-lang-go-names.js";import{a as $e}from"./shared-lang-clauses.js";import{a as en}from"./shared-adr-location.js";import{
b as xt}from"./shared-adr-name.js";import{b as wt,c as bt}from"./shared-lang-roles.js";import{a as ht}from"./shared-adr-load.js";import{n as gt}from"./shared-adr-content.js";import{a as H,
g as ft}from"./shared-adr-markup-asciidoc.js";import{c as pt}from"./shared-adr-write.js";import{a as yt,b as Se}from"./shared-github-failure.js";import{a as it}from"./shared-scan-source.js";import{a as ve,
b as dt,e as ne,j as mt}from"./shared-rule-read.js";import{o as rt}from"./shared-facts-imports.js";import{e as ot}from"./shared-engine-engine.js";import{b as Ze,c as Je}from"./shared-adr-folders.js";
import{b as Ye}from"./shared-adr-markup-names.js";import{c as Qe,g as et,h as tt,i as nt}from"./shared-rule-paths.js";import{d as at}from"./shared-model-budget.js";import{a as Ao,c as st,d as be,g as xe}from"./shared-files-yaml.js";
import{G as y}from"./shared-zod-index.js";import{c as ee,d as T,e as G,h as we,j as D}from"./shared-github-text.js";import{c as ct}from"./shared-rule-rule.js";import{a as V}from"./shared-group.js";
import{f as J,h as Q,i as Ue,j as qe}from"./shared-lang-go-language.js";import{a as A,b as Ve}from"./shared-words.js";import{e as Ke}from"./shared-files-tree.js";import{a as ze,b as Xe}from"./shared-git-blobs.js";
import{d as te}from"./shared-git-repository.js";import{a as B,b as He}from"./shared-failure.js";import{a as lt}from"./shared-picomatch-index.js";import{d as ye}from"./shared-runtime.js";var vn=3,$n=({replay:e})=>e.replayed<e.relevant,Ae=e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`);function Sn(e,t,n,s){let{hits:o,backtest:i,fixes:r}=t,[a]=e.rule.documents,{severity:c,fix:l,message:m}=a,u=c==="error";return{context:Mo(e,t,n,s),decision:`${T(e.title)}. The rule ${G(e.rule.id)} \
enforces this with the severity ${c}, and ${l===void 0?"has no automatic fix":`${G(ct(a))} rewrites what it finds`}. It says:

> ${T(m.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(g,p)=>`<${p.toLowerCase()}>`))}`,alternatives:Ae([`Leave it to review. ${i.cameBack>0?`The mistake got past review in ${$n(t)?"at least ":""}${A(i.cameBack,
"commit")} after its first fix.`:r.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,u?"Only warn. Nobody is blocked, but a new mista\
ke can be merged.":`Fail the check at once. ${i.cameBack>0||$n(t)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin\
 with."}`,o.length>0&&`Fix ${o.length===1?"today's hit":`today's ${o.length} hits`} first. The baseline lets the rule start without that.`]),consequences:Ae([u?"A change that makes the mistake anew fa\
ils the check.":"A change that makes the mistake anew gets a warning, and passes the check.",o.length>0?`The baseline holds ${A(o.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and\
 the rule keeps it so.",l!==void 0&&e.nature==="bug"&&"The fix is meant to change what the code does, so read what it writes before you merge it.",`An exception needs a comment with its reason: ${G(`n\
olint:${e.rule.id}`)}.`,...[...t.remarks,...e.blindSpots].map(T)])}}function Mo({problem:e,nature:t,mentions:n=[]},{fixes:s},{says:o},i){return[`${T(e)} This is a ${t}.`,...Po(i),[o.fixed,o.cameBack,o.
stands,o.side,o.forecast].filter(Boolean).join(" "),Ae([...s.slice(0,vn).map(({commit:r,date:a,subject:c})=>`${r.slice(0,10)} (${a}): ${ee(D(c,100))}`),...n.slice(0,vn).map(Eo)])].filter(Boolean).join(
`

`)}function Po(e){return e?sn(e)?[`What goes wrong, in the words of ${"url"in e.from?we(ee(Ie(e)),e.from.url):G(Ie(e))}:`,`> ${T(e.text)}`]:[]:[on]}function Eo(e){let t=ee(D(e.title,160));return"url"in
e?we(t,e.url):`${G(`${e.path}:${e.line}`)}: ${t}`}async function Me(e,t,n,s={}){let{id:o,documents:[i]}=e.rule,r=St(n.time),a=s.adrPath??await en(n.current,n.config.adr,xt(o),{taken:s.takenAdrPaths,date:r}),c=await nn(e,t.fixes,n),l=cn(t,n.sources),m=z(
{...e,title:rn(e.title,c)},d=>({...d,message:e.isWritten?d.message:an(d.message,c),metadata:{adr:a,...d===i&&!e.isWritten&&Zt(e,t),...d.metadata,...s.adrPath&&{adr:a}}})),{valid:u=[],invalid:g=[]}=m.fixtures.
find(d=>d.id===i.id)??{},p=pt({title:T(m.title),date:r,...Sn({...m,title:e.title},t,l,c),ruleId:o,severity:i.severity,flagged:g.slice(0,1),allowed:u.slice(0,1),fence:i.dialect.name});return{id:o,language:qe(
i.dialect).id,candidate:m,proof:t,decision:e.title,why:c,pitch:l,isSensitive:t.hits.length>0&&await tn(e,t.fixes,n),recommended:!0,files:{rule:{path:et(o),content:It(m.rule)},tests:{path:tt(o),content:At(
m.fixtures)},baseline:{path:nt(o),content:ut(o,t.hits)},adr:{path:a,content:p}}}}var On={each:5,more:30};async function Cn(e,t,n,{max:s,known:o,deadline:i,id:r,isBrief:a}){let c={chosen:[],rejected:[],waiting:[],isCutShort:!1},{chosen:l,rejected:m,waiting:u}=c,g=()=>(c.isCutShort||=
Date.now()>i&&n.memo.hasGrown(),c.isCutShort),p=(x,{candidate:O,rank:R},C)=>{x.push({id:O.rule.id,reason:C,facts:R.explain()})},d=[],h=new Map,f=async({write:x,score:O,places:R})=>{let C=await x("like\
ly");if("reason"in C)return void m.push(C);n.log.progress(`Proving ${C.rule.id}`);let I=await K(C,n,o,"likely"),E=fn(await un(I,n),O),M={...I,rank:E,recommended:E.isLikely||C.isAskedFor===!0,write:x};
if(I.proof.accepted?d.push(M):p(m,M,I.proof.reasons.join(" ")),I.proof.accepted||I.evidence.stock?.isOn||I.isKnown)for(let Io of R())h.set(Io,C.rule.id)},b=async x=>{let O=x.candidate.rule.id===r?void 0:
await No(x,l,n);if(O)return p(m,x,O);let R=a?void 0:await x.write("whole"),C=R&&"rule"in R?await K(R,n,o):x;C.proof.accepted?l.push({...x,...C}):p(m,x,C.proof.reasons.join(" "))},$=async x=>{d.sort((O,R)=>Pe(
R)-Pe(O));for(let O=d[0];O&&l.length<s&&Pe(O)>=x&&!g();O=d[0])d.shift(),await b(O)};for(let x of e)g()||await f({write:async()=>x,score:1,places:()=>[]});let S=t.toSorted((x,O)=>O.score-x.score),w=0;for(let x of S){
await $(x.score);let O=l.length<s&&w<On.more+On.each*l.length&&!g(),R=O?x.places():[],C=R.flatMap(I=>h.get(I)??[]);O?C.length*2>R.length?u.push({id:x.id,reason:Ee(C[0])}):(w++,await f(x)):u.push({id:x.
id,reason:"It ranks too low to have been proved."})}await $(0);let v=({candidate:x})=>x.rule.id===r,k=S.find(x=>x.id===r);k&&![...l,...d].some(v)&&!m.some(x=>x.id===r)&&await f(k);for(let x of d)v(x)&&
!l.some(v)?await b(x):p(u,x,`It holds, but ranks below the first ${s}.`);return c}var Pe=({candidate:e,rank:{score:t,isLikely:n}})=>t+(e.isAskedFor?2:Number(e.source==="agent"&&n)),Ee=(e="")=>`It stan\
ds for the same mistake as \`${e}\`, which ranks higher.`;async function No(e,t,{memo:n}){let{candidate:s}=e,o=({evidence:r})=>r.mended.map(({commit:a,path:c,line:l})=>`${a.id} ${c} ${l}`),i=o(e);for(let r of t){
let{rule:a,fixtures:c}=r.candidate;if(kn(r.candidate,s)||kn(s,r.candidate))return`It contradicts \`${a.id}\`, which ranks higher: one advises what the other bans.`;let l=new Set(o(r));if(i.filter(u=>l.
has(u)).length*2>i.length)return Ee(a.id);if(!_o(r.candidate,s))continue;let m=["same",...[r.candidate,s].map(u=>[u.rule.documents[0].rule,u.rule.documents[0].utils,u.fixtures])];if(await n.recall(m,()=>Et(
s,[Mt(a,c,"pending")])!==void 0))return Ee(a.id)}}function _o(e,{fixtures:t}){let{hasMatch:n}=Lt(e);return t.some(({invalid:s})=>s.some(o=>n(o)))}function kn({apis:e=[]},{apis:t=[],traits:n}){let s=o=>t.
some(({role:i,name:r,module:a})=>i==="banned"&&r===o.name&&a===o.module);return n?.form==="ban"&&n.chance===0&&e.some(o=>o.role==="advised"&&s(o))}import{posix as Or}from"node:path";var Rn={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./lazy-sources-agent-run.js");return t(e.model,e)}},In={name:"agent",async suggest({candidates:e,snapshot:t}){
if(e===void 0)return{candidates:[]};let{readFolder:n}=await import("./lazy-sources-agent-folder.js");return n(e,t)}};import{existsSync as Lo,readdirSync as To,readFileSync as An}from"node:fs";var Do=be({repo:y.string().regex(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"),commit:y.string().regex(/^[0-9a-f]{40}$/,"must be a full commit id"),path:y.string()}),jo=y.looseObject({title:y.string(),blindSpots:y.
array(y.string()),fixedIn:Do,conforming:be({rule:ve,utils:y.record(y.string(),ve).optional()}).optional()}),Bo=y.intersection(dt,y.object({dialects:y.array(y.string()).optional()}));function Mn(e){let t=re(
`rules/${e.id}`);return(Lo(t)?To(t).filter(s=>s.endsWith(".yml")):[]).sort().map(s=>Fo(e,s.replace(/\.yml$/,"")))}function Fo({id:e,dialects:t},n){let s=re(`rules/${e}/${n}.yml`),o=re(`tests/${e}/${n}\
-test.yml`),[i]=ne(An(s,"utf8"),s).documents,{title:r,blindSpots:a,fixedIn:c,conforming:l,...m}=xe(jo,i.metadata,s),u=st(An(o,"utf8"),o).map(h=>xe(Bo,h,o)),g=h=>({...i,id:n+h.idSuffix,dialect:h,metadata:Object.
keys(m).length>0?m:void 0}),[p,...d]=t;return{source:"catalogue",nature:i.severity==="error"?"bug":"convention",rule:{id:n,documents:[g(p),...d.map(g)]},fixtures:t.map(({name:h,idSuffix:f})=>{let b=u.
filter(w=>w.dialects?.includes(h)??!0),$=b.flatMap(w=>w.fixes??[]),S=b.find(w=>w.resolved)?.resolved;return{id:n+f,valid:b.flatMap(({valid:w=[]})=>w),invalid:b.flatMap(({invalid:w=[]})=>w),...$.length>
0&&{fixes:$},...S&&{resolved:S}}}),title:r,problem:i.note??"",blindSpots:a,publicFix:c,...l&&{conforming:Object.fromEntries(t.map(({name:h})=>[h,Wo(l,i.utils)]))},apis:[]}}function Wo({rule:e,utils:t},n){
let s={...n,...t},o={},i=r=>{for(let[,a=""]of JSON.stringify(r).matchAll(/"matches":"([\w-]+)"/g)){let c=s[a];!c||a in o||(o[a]=c,i(c))}};return i(e),Object.keys(o).length>0?{rule:e,utils:o}:{rule:e}}var Pn={name:"catalogue",async suggest({snapshot:{sourcePaths:e}}){let t=new Set(e.map(Q));return{candidates:J.filter(({dialects:s})=>s.some(o=>t.has(o))).flatMap(Mn)}}};import{createHash as Rs}from"node:crypto";var En=ye(lt(),1);var Go=2e3,Ne=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,Nn=new RegExp(`^(${Ne})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),Ho=new RegExp(`^(${Ne})(?:\\([^()]*\\))?$`),Uo=/^(?:#!?\[|@).*$/,
qo=new RegExp(`${Ne}(?=\\()`,"g");function _n(e,t){let{bad:n,good:s,info:o,scope:i}=e;if(n===s||Math.max(n.length,s.length)>Go)return;let r=(0,En.default)(i??"**",{dot:!0});for(let a of t){let c=Ue(o??
"");if(o&&!(c&&a.syntax.language.dialects.includes(c)))continue;let l=a.paths.filter(u=>r(u)),m=l.length>0&&(Xo(e,a)??Vo(e,a)??Ko(e,a));if(m)return l.length<a.paths.length?z(m,u=>({...u,files:i})):m}}
function Vo({bad:e,good:t},{syntax:n,lookUp:s}){let[o,i]=[Nn.exec(e)?.[1],Ho.exec(t)?.[1]];if(o===void 0||o===i||t!==""&&i===void 0)return;let[r,a]=[s(o),i===void 0?void 0:s(i)];if(!r||i&&!a||!(r.isInCode||
a?.isInCode||!i))return;let c=r.isValue||a?.isValue===!0&&!r.isInCode&&/^[A-Z]/.test(o),l=(d,{name:h,isValue:f})=>{let b=_({name:h})?`input${h}`:d;return c?b:`${b}${f?`${n.names.separator}member`:""}(\
input)`},m=(d,h)=>n.sample({imports:h?[n.names.print(h)]:[],body:n.bind("value",d)}),u=i&&a?m(l(i,a),a.import):m("input",void 0),g=r.short??{form:o,import:r.import},p=ce(n,[{before:m(l(g.form,r),g.import),
after:u}]);return p&&i&&a?.isValue&&!c?zo(p,i,n):p}function zo(e,t,n){let s=`${t}${n.names.separator}member()`,o=vt(n,[{type:"call",name:`${t}${n.names.separator}${se}`}]),{fixtures:i,...r}=z(e,({fix:a,
...c})=>({...c,message:c.message.replace(s,t)}));return{...r,fixtures:i.map(({fixes:a,...c})=>c),title:e.title.replace(s,t),apis:e.apis?.filter(({role:a})=>a!=="advised"),conforming:Object.fromEntries(
n.language.dialects.map(({name:a})=>[a,{rule:o}]))}}function Xo({bad:e,good:t},{syntax:n,module:s}){let[o,i]=[e,t].map(a=>/^[\w@./:-]+$/.test(a)?s(a):void 0);if(!o||!i)return;let r=a=>n.sample({imports:[
n.names.print(a)],body:n.emptyBody});return ce(n,[{before:r(o),after:r({...i,local:o.local})}])}function Ko({bad:e,good:t},n){let{syntax:s,lookUp:o}=n;if([e,t].some(f=>f===""||Nn.test(f)||Uo.test(f)))
return;let[i=[],r=[]]=[e,t].map(f=>(f.match(qo)??[]).filter(b=>!s.keywords.has(b))),a=f=>{let b=o(f);return f.includes(".")?b??o(f.replace(/.*(?=\.)/,"")):_({name:b?.name??""})?void 0:b},c=[...i,...r].
filter(f=>i.includes(f)!==r.includes(f)),l=(c.length>0?c:i).map(a);if(!(c.length===0||l.every(Boolean))||!l.some(f=>f?.isInCode))return;let u=[...i,...r].flatMap(f=>o(f)?.import??[]),g=[e,t].some(f=>_t(
s.language,f).length>0),[p="",d=""]=[e,t].map(f=>f.replace(/(?<=[(,] ?)(?:\.\.\.|…)(?=[,)])/g,"rest")),h=ae(s,{before:p,after:d},g?[]:u);return h&&ce(s,[h])}var Yo=20,Zo="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function Ln(e,t){return[...V([...e],([n])=>F(n)?.language.id??"").values()].sort((n,s)=>s.length-n.length).flatMap(n=>{let s=F(n[0]?.[0]??"");return s?Jo(
s,n,t):[]})}function Jo(e,t,n){let{names:s}=e,o=d=>t.filter(([,h])=>h.includes(d)),i=([d])=>n.get(d)?.imports??[],r=d=>o(d).flatMap(i),a=(d,h="")=>{let f=`${_({name:d})?"":"(?<![\\w$.:])"}${$e(d)}(?![\
\\w$])${h}`,b=new RegExp(f),$=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${f})`,"g"),S=[];for(let w of o(d))if(b.test(w[1])&&[...w[1].matchAll($)].some(({groups:v})=>v?.use)&&S.push(w),
S.length===Yo)break;return S},c=d=>a(d,`(?<!new ${$e(d)})${Zo}`).length,l=(d,h=d.path.at(-1)??"")=>o(h).some(([f,b])=>(d.module===void 0||s.holds(d,f))&&[...b.matchAll(e.declaration)].some($=>$.slice(
1).includes(h))),m=d=>{let[h="",...f]=d,b=s.unimported(d),$=f.length>0&&r(h).some(S=>S.module===h);return b.module===void 0&&$?{module:h,path:f}:b},u=(d,h)=>{let f=S=>`${Y(h)} `.startsWith(`${Y(S)} `),
b=_e(h.path.flatMap(r).filter(f));if(!b)return;let $=[b.local,...h.path.slice(b.path.length)].join(s.separator);return{form:d.replace(ke(d).join(s.separator),()=>$),import:b}},g=d=>{if(_({name:d}))return c(
d)>0?{name:d,isInCode:!0,isValue:!1}:void 0;let h=ke(d),[f="",...b]=h,$=a(d.replace(/^new /,"")),S=c(d);if(b.length===0&&!s.isBuiltIn(f)&&c(`.${d}`)>S)return g(`.${d}`);let w=_e(($.length>0?$:o(f)).flatMap(
i).filter(({local:M})=>M===f)),v=w?{module:w.module,path:[...w.path,...b]}:m(h),{module:k,path:x}=v,O=()=>w===void 0&&k!==void 0&&[-1,-2].some(M=>c(h.slice(M).join(s.separator))>0),R=$.length>0&&S===0&&
!O();if(k===void 0||x.length===0){let M=S>0||$.length>0&&(b.length>0||w!==void 0||s.isBuiltIn(f))||b.length===0&&l(v);return M||s.isBuiltIn(f)?{name:d,import:w,isInCode:M,isValue:R}:void 0}let C=$.length>
0||a(h.slice(-2).join(s.separator)).length>0||r(x.at(-1)??"").some(M=>Y(M)===Y(v))||l(v),I=`${/^new /.exec(d)?.[0]??""}${x.join(s.separator)}${/!$/.exec(d)?.[0]??""}`,E=w?void 0:u(d,v);return C||s.isStandard(
k)?{name:I,module:k,import:w,short:E,isInCode:C,isValue:R}:void 0},p=new Map;return{syntax:e,paths:t.map(([d])=>d),lookUp(d){return p.has(d)||p.set(d,g(d)),p.get(d)},module:d=>_e(r(d).filter(({module:h,
local:f,path:b})=>h===d||f===d&&b.length===0))}}var Y=({module:e,path:t})=>[e,...t].join(" ");function _e(e){return[...V(e,Y).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var Dn=ye(lt(),1);import{posix as ns}from"node:path";var Qo=500,es=6,Tn=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function Le(e,t){let s=t.replace(/<!--[\s\S]*?(?:-->|$)/g,a=>a.replace(/[^\n]/g,"")).split(`
`).map(Tn),o=0,i=a=>{for(let c=o;c<Math.min(s.length,o+Qo);c++)if(ts(s[c]??[],a))return c;return-1},r=a=>{let c=Tn(a).slice(0,es),l=c.length>0?i(c):-1;return l>=0&&(o=l+1),Math.max(o,1)};return e.map(
a=>({block:a,lines:H(a).split(`
`).map(r)}))}function ts(e,t){return e.reduce((n,s)=>s===t[n]?n+1:n,0)===t.length}var Te=500,os=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
ss=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,rs=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
is=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,as=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function jn({tree:e,config:t,sourcePaths:n,log:s}){let o=await Ze(e,
t.adr),i=J.flatMap(wt).flatMap(([,u])=>u),r=(0,Dn.default)([...new Set(i),...t.mine.ignore],{dot:!0}),a=u=>rs.test(u)||is.test(u)||Ye(u)&&os.test(u)&&!ss.test(u),c=(await e.paths()).filter(u=>(a(u)||o.
holds(u))&&!r(u)).sort((u,g)=>u.split("/").length-g.split("/").length);c.length>Te&&s.warn(`Only the first ${Te} of ${c.length} convention documents were read. Leave some out with mine.ignore.`);let l=async(u,g)=>{
if(Je(u)||g.includes(Qe))return[];let p=await ht(e,u,t.adr);if(p instanceof B||p.isTemplate||p.status!=="accepted")return[];let d=p.passages.map(({block:h})=>h);return Le(d,g).filter((h,f)=>p.passages[f]?.
sections.includes("decision"))},m=[];for(let u of c.slice(0,Te)){let g=(await Ke(e,u))?.replace(/\r\n?/g,`
`)??"";if(!gt(g)){s.warn(`${u} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=o.holds(u)?await l(u,g):Le(ft(g,u),g);m.push({path:u,blocks:p,scope:cs(u,g,n)})}return m}
function cs(e,t,n){let s=ns.dirname(e).replace(as,""),o=n.some(a=>a.startsWith(`${s}/`)),i=o?`${s.replace(/[*?{}[\]]/g,"[$&]")}/`:"",r=ds(t).map(a=>i+(a.includes("/")?a:`**/${a}`));return r.length>0?r:
o?[`${i}**`]:void 0}function ds(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.exec(t)?.[1]??
"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var Bn="\u27E6\\d+\u27E7",ms="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",ls="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",Fn=`${ms}${Bn}${ls}(?: from ${Bn})?`,Gn=`${Fn}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${Fn})*`,N=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${Gn})`,j=`(?:using |calling )?(?<good>${Gn})`,de="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|af\
ter|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",q="(?:use|prefer|call|import|favou?r)",me="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may) ?\
n[o'\u2019]t|stop|^no)(?: ever)?",le="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",Wn="\
(?: in (?:new|production|library|this) \\w+)?(?:\\s*(?:$|[.!:;\u2014\u2013]| -)|,? (?:because|since|as it|it) )",us=[[`${me}.*\u27E6.*${q}.*\u27E6`,`${me} ${N}${de}${q} ${j}`],[`${q}.*\u27E6.*(?:instead of\
|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${q} ${j}${de}(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${N}`],["(?:pref\
er|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${j} (?:over|to) ${N}`],["use .*\u27E7.* over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${j} over ${N}`],["(?:instead of|rath\
er than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${N}${de}${q} ${j}`],["replace .*\u27E6.*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\breplace ${N} (?:with|by) ${j}`],[le,`${N} ${le}${de}(?:in fav\
ou?r of|${q}) ${j}`],["preferred|be used",`${j} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:used|preferred) (?:instead of|rather than|over)) ${N}`],[`${me} .*\u27E6`,`${me} (?=using|call\
ing|importing|use|call|import|\u27E6)${N}${Wn}`],[le,`^\\W*${N} ${le}${Wn}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),ps=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function Hn(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(c,l)=>`\u27E6${t.push(l.trim())-1}\u27E7`);if(t.length===0)return[];let s=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=us.map(({cue:c,whole:l})=>c.test(s)?l.exec(s):null).find(Boolean);if(!o||ps.test(s.slice(0,o.index+o[0].length))||fs(n))return[];let i=(c="")=>[...c.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,l])=>t[Number(
l)]??""),{bad:r,good:a}=o.groups??{};return De(i(r),a===void 0?[""]:i(a))}var fs=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function De(e,t){return e.flatMap((n,s)=>{let o=t[t.
length===e.length?s:0];return o===void 0?[]:{bad:n,good:o}})}var Un=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var gs=80,hs=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
ys=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,ws=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function ue(e){if(!(e.length>gs))return hs.test(e)?"bad":ys.test(e)?"good":void 0}function bs(e=""){let[t,n]=[0,1].map(s=>e.split("`").filter((o,i)=>i%2===s));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function qn(e){let t=xs(e),n=[];for(let s=0;s<t.length-1;s++){let[o,i]=t.slice(s,s+2);if(!o||!i||o.verdict===i.verdict||o.section!==i.section)continue;let[r,a]=o.verdict==="bad"?
[o,i]:[i,o];n.push({bad:r.code,good:a.code,info:r.info||a.info,line:r.line,heading:r.heading}),s++}return n}function xs(e){let t=[],n=[],s,o=0,i=(r,a,c=1,l="")=>{a.trim()&&t.push({verdict:r,code:$s(a),
info:l,line:c,heading:s,section:o})};for(let{block:r,lines:a}of e)if(r.kind==="code"){let c=r.info.split(/[\s,{]/)[0]??"";for(let l of vs(r.text,n.shift()))i(l.verdict,l.code,a[l.row],c)}else if(r.kind===
"row"){let c=(r.header??r.cells).map(ue),l=m=>bs(r.cells[c.indexOf(m)]);n=c.filter(m=>m!==void 0),o++;for(let{bad:m,good:u}of De(l("bad"),l("good")))i("bad",m,a[0]),i("good",u,a[0])}else{let c=H(r).split(
`
`);for(let[m,u]of c.entries()){let[,g="",p]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(u)??[],d=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?ue(g):void 0;d&&p&&i(d,p,a[m])}let l=ue(c.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=l?[l]:[],r.kind==="heading"&&!(l&&r.text.split(" ").length<=2)&&(s=r.text,n=[],o++)}return t}function vs(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[s,o]of e.split(`
`).entries()){let i=ue(ws.exec(o)?.[1]??""),r=n.at(-1);i?n.push({verdict:i,code:"",row:s+1}):r&&(r.code+=`${o}
`)}return n}function $s(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var Ss=600,Os=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,ks=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;function Vn(e){let t=[];return e.flatMap(({block:n,
lines:s})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),i=H(n),r=[],a=0;for(let c of Ve(i)){let l=c.trim().replaceAll(`
`," "),m=r.at(-1);m&&Cs(l,m.text)?m.text+=` ${l}`:l&&r.push({text:l,line:s[a]??1,headings:o}),a+=c.split(`
`).length-1}return r.filter(c=>c.text.length<=Ss)})}function Cs(e,t){let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return Os.test(t)&&ks.test(e)&&!n}var Is=200,As=2e3,Ms=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,Ps=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
zn={name:"docs",async suggest({snapshot:e}){let t=await jn(e);if(t.length===0)return{candidates:[]};let n=Ln(e.sources,await ie(e,e.sourcePaths)),s=new Map,o=new Map;for(let i of t)for(let{mention:r,conventions:a,
text:c}of Ns(i)){let l=0;for(let u of a){let g=_n({...u,scope:i.scope},n);if(g){let p=JSON.stringify(g.rule),d=[...s.get(p)?.mentions??[],r];s.set(p,{...g,source:"docs",problem:Es(i,s.get(p)),mentions:d}),
l++}}if(c===void 0||l>0&&l===a.length)continue;let m=`docs:${Rs("sha256").update(c).digest("hex").slice(0,16)}`;o.has(m)||o.set(m,{key:m,source:"docs",text:c,mention:r})}return{candidates:[...s.values()],
leads:[...o.values()].slice(0,Is)}}},Es=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function Ns({path:e,blocks:t}){return[...Vn(t).map(n=>{let{text:s,
line:o,headings:i}=n,r=Hn(s),a=r.length>0||Un(s)&&_s(n);return{mention:{title:s,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(i.slice(1).join(" "))?[]:r,text:a?[...i.slice(-2),s].join(": "):void 0}}),
...qn(t).map(({heading:n,line:s,...o})=>{let i=n??"An example of what not to write",r=`${i}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:i,path:e,line:s},conventions:[o],text:r.slice(0,As)}})]}function _s({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(i=>Ps.test(i)))return!1;
let s=i=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(i);return[...e.matchAll(/`([^`]+)`/g)].map(([,i=""])=>i).some(s)||t.some(i=>Ms.test(i))}function Xn(e,t){let{input:{snapshot:n,fromCommit:s},undone:o}=t,{edits:i,hits:r,conforming:a}=e,c=gn(e),l=[...new Set(i.map(({commit:f})=>f))],m=X(new Set(o.map(({commit:f})=>f))).length,u=Ts(e,X(l).
length,m,t);if(u&&!(s&&u.startsWith("It was fixed once")))return{id:c,reason:u};let g=Ds(e,t),p=Bs(e,g),d=l.every(f=>t.reviewed.mentions.has(f))?"review":"history",h=pn({source:d,nature:p,traits:g,hits:r,
conforming:a,today:n.time,fixed:i.map(({commit:f,change:b})=>({commit:f,path:b.path})),undone:m,stopped:0,mentions:l.filter(f=>t.reviewed.mentions.has(f)).length,isKnownToLinters:!1,isExplained:l.some(
f=>W(f)||f.body!==""),sharedWord:ln(n,l)});return{id:c,score:h,places:()=>i.map(({commit:f,change:b,edit:$})=>Ls(f.id,b,$.line)),write:f=>Fs(e,{nature:p,traits:g},t,f)}}function Ls(e,{path:t,runs:n},s){
let o=n.map(([i,r])=>Math.max(i-s,s-i-r,0));return`${e} ${t} ${o.indexOf(Math.min(...o))}`}function Kn(e,{syntax:t,inventory:n}){let s=e.from&&(e.type==="import"?e.from:n.importToday(e.from)),{name:o,
module:i}=bn(t,{...e,from:s},"banned");return n.ownershipOf({module:i,path:o.split(/\.|::/)})}function Ts(e,t,n,s){let{anchors:o,demand:i,edits:r,hits:a,conforming:c}=e;if(o.every(g=>U(g)&&Kn(g,s)==="\
gone"))return"A finished rename: the old name no longer exists.";let l=g=>s.index.uses(g)===0&&s.inventory.hasRemoved(P(g.name));if(i.form==="ban"&&o.every(g=>!g.from&&U(g)&&l(g)))return"A finished re\
name: the old name no longer exists.";if(i.form==="ban"?i.replacement&&c===0:c+a.length===0)return"Today's code has nothing like what the fixes wrote.";if(n*2>t&&s.undone.length*3>r.length)return`The \
edit goes both ways: ${A(t,"commit")} made it, and ${n} undid it.`;if(a.length>Math.max(60,10*r.length,c))return`The old form is too common today: about ${A(a.length,"site")}, against ${r.length} ever\
 fixed.`;let m=t<2&&r.length<3&&!r.some(({commit:g})=>s.reviewed.mentions.has(g));if(m&&a.length===0)return"It was fixed once, and stands nowhere else.";if(m&&!r.some(({commit:g})=>W(g)))return"It was\
 fixed once, in a commit that names no bug.";if((r.every(({clarity:g})=>g<.7)||i.form==="ban"&&!i.replacement)&&t<3&&r.length<5&&!r.some(({commit:g})=>W(g)||s.reviewed.mentions.has(g)))return"It was f\
ixed once or twice, in ways that are often no fixes at all."}function Ds(e,t){let{anchors:n,demand:s,edits:o,chance:i}=e,r=Re(e),a=s.form==="ban"?s.replacement:void 0,c=n.length>1||n[0].name.endsWith(
se),l=o.filter(({edit:m})=>s.form==="ban"?c||m.replacement?.name===a?.name:!e.instead||m.gained.includes(e.instead));return{form:s.form,clarity:o.reduce((m,{clarity:u})=>m+u,0)/o.length,chance:i,conforming:e.
conforming,isSpecific:Gt(n[0])||n[0].type==="keyword",uses:t.index.uses(n[0]),isSwap:!!a?.name,unanimity:.7+.3*l.length/o.length,themeMonths:t.themeMonths.get(P(r??""))??0,names:Ut(e),cue:qt(e),share:Xt(
e,t.byAnchor)[0],files:e.files,isCommonplace:s.form==="fault"||s.form==="omission"&&$t(s.fact).kind.isCommonplace===!0,isOwn:U(n[0])&&Kn(n[0],t)==="own",...a&&{swap:js(n[0],a,t)}}}function js(e,t,{inventory:n}){
if(!(!U(e)||!U(t)))return n.wraps(P(t.name),P(e.name))?"wrapper":Ce(e.name)===Ce(t.name)&&_(e)===_(t)?"sibling":void 0}function Bs({edits:e},{form:t,clarity:n}){let s=[...new Set(e.map(({commit:i})=>i))],
o=s.filter(W).length;return t!=="ban"&&n>.9||o>s.length/2?"bug":"convention"}async function Fs(e,t,{input:{snapshot:n,remarks:s,fromCommit:o},syntax:i,inventory:r,reviewed:a},c){let{anchors:l,demand:m,
premises:u,conditions:g,edits:p}=e,d=[];for(let w of yn(e)){if(c==="likely"&&d.some(({cut:R})=>R))break;let{change:v,edit:k}=w,x=["lesson",l,Bt(m),u,g,Re(e),v.path,v.before,v.after,k.line],O=async()=>{
let[R,C]=a.texts.get(v)??await Promise.all([v.before,v.after].map(I=>n.textOf(I??"")));return R&&C?hn(i,e,w,{...v,before:R,after:C}):{}};d.push(await(a.texts.has(v)?O():n.memo.recall(x,O)))}let h=wn(i,
e,d,{mayNarrow:e.allHitsHave,today:w=>r.importToday(w)});if("reason"in h)return h;let f=[...new Set(p.map(({commit:w})=>w))],b=p.filter(({commit:w})=>!a.mentions.has(w)),$=s.incidents.filter(w=>f.some(
({id:v})=>w.commits.includes(v))),S=[...$.map(({url:w,title:v})=>({url:w,title:v})),...f.flatMap(w=>a.mentions.get(w)??[])];return{...h,...t,...$.length*2>f.length&&{nature:"bug"},source:b.length>0?"h\
istory":"review",citedFixes:b.map(({commit:w,change:v,edit:k})=>({commit:w.id,path:v.oldPath??v.path,line:k.line})),...S.length>0&&{mentions:S},...o&&{isAskedFor:!0}}}function Yn(e,t){let n=new Map,s=new Map;for(let{path:o,context:i,before:r,after:a,url:c,title:l,author:m,time:u}of e.toSorted((g,p)=>g.time-p.time)){let[g,p]=[F(o),Q(o)];if(!g||!p)continue;let d=rt(ot(
p,t.get(o)??""),o),h=ae(g,{before:r,after:a},d,i),f=h&&xn(g,o,h);!h||!f||(s.set(f,[h.before,h.after]),n.set({id:c,time:u,author:m,subject:"",body:l,size:2,changes:[f]},{url:c,title:l}))}return{commits:[
...n.keys()],mentions:n,texts:s}}var Gs=40,Zn={name:"history",async suggest(e){let{snapshot:t,remarks:n,explain:s}=e,o=Yn(n.corrections,t.sources),i=Ft([...t.history.commits,...o.commits]),r=V(i,({change:d})=>F(d.path)),a=[...t.sources.
values()],c=mn(t.history.commits,d=>a.some(h=>h.includes(`${P(d)}(`))),l=new Map(c.map(d=>[P(d.remedy),dn(d)])),m=Us(e),u=[],g=[];for(let d of oe){let[h=[],f]=[r.get(d),Tt(t,d)];if(f.length===0||h.length===
0)continue;t.log.progress(`Weighing the edits in ${d.language.title}`);let b=Wt(h),$=[...b,...Ht(b)].filter(k=>k.edits.some(m)&&(e.fromCommit||Hs(k,e))).sort((k,x)=>Oe(k.anchors[0])<Oe(x.anchors[0])?-1:
1),S=Dt(await ie(t,f,$.flatMap(({anchors:k})=>k))),w=await jt(d,t),v=zt(h);for(let k of $){let[x]=Vt(k,S,e.fromCommit!==void 0,1);if(!x)continue;let O=Kt(x,v),R=Xn(x,{input:e,syntax:d,index:S,inventory:w,
reviewed:o,themeMonths:l,undone:O,byAnchor:v});"reason"in R?g.push({...R,weight:new Set(x.edits.map(({commit:C})=>C)).size}):u.push(R)}}let p=g.sort((d,h)=>h.weight-d.weight).slice(0,s?void 0:Gs);return{
candidates:[],prospects:u,rejected:p.map(({id:d,reason:h})=>({id:d,reason:h})),themes:c}}};function Hs({edits:e},{remarks:t}){let n=o=>o.size<=80/2&&(W(o)||t.incidents.some(({commits:i})=>i.includes(o.
id))),s=Math.max(...e.slice(0,50).map(o=>o.clarity));return e.some(({commit:o})=>n(o))?s>=.5||e.length>1:s>=.5&&(e.length>=4||X(new Set(e.map(({commit:o})=>o))).length>1)}function Us({snapshot:e,focus:t,
fromCommit:n}){let s=t?qs(e,t):void 0;return({commit:o,change:i})=>(!n||o.id===n)&&(!s||s.has(i.path))}function qs({history:{commits:e}},t){let n=new Set;for(let{changes:s}of e.toReversed())for(let{path:o,
oldPath:i}of s)(o===t||o.startsWith(`${t}/`))&&n.add(o),i&&n.has(o)&&n.add(i);return n}var pe={corrections:[],incidents:[],leads:[],notes:[]};var je=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,Jn=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${je}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,Vs=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${Jn}`,"gi"),zs=new RegExp(String.raw`${je}/discussions/(?<id>\d{1,9})\b`,"gi"),Qn=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
Xs=new RegExp(Qn+Jn,"gi"),Ks=new RegExp(String.raw`${Qn}(?:${je}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function ge(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...fe(n,Vs,t),...fe(
n,zs,t)].map(Number))]}function eo(e,t){return{pulls:fe(e,Xs,t).map(Number),commits:fe(e,Ks,t)}}function fe(e,t,{owner:n,repo:s}){let o=`${n}/${s}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:i,inName:r,id:a}={}})=>a&&(i??r??o)===o?[a]:[])}var Ys=3e3,Zs=40,Js=99,to={id:y.number(),updated:y.number()},Be={...to,url:y.string(),body:y.string()},Z=e=>Math.floor(Date.parse(e)/1e3)||0,he=e=>D((e??"").replace(/\r\n?/g,`
`).trim(),Ys),Fe=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function We({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<Js?String(Number(t)+1):void 0}var Qs=y.
object({...to,author:y.string(),merge:y.string().optional(),settles:y.array(y.number())}),no={title:"pull requests",permission:"pull-requests",item:Qs,keeps:()=>!0,async read({api:e,repo:t},n){let{data:s,
headers:o}=await e.pulls.list({...t,state:"closed",...Fe(n)});return s.some(r=>r.merged_at&&!r.merge_commit_sha)&&e.log.warn("GitHub names no commit for some merged pull requests, so their fixes are n\
ot found."),{items:s.map(r=>({id:r.number,updated:Z(r.updated_at),author:r.user?.login??"",merge:r.merged_at&&r.merge_commit_sha||void 0,settles:r.user?.type==="Bot"?[]:ge(`${r.title}
${r.body??""}`,t)})),next:We(o,n)}}},er=y.object({...Be,pull:y.number(),path:y.string(),hunk:y.array(y.string()),lines:y.number(),author:y.string(),isBot:y.boolean(),isStranger:y.boolean(),isReply:y.boolean(),
time:y.number()}),oo={title:"review comments",permission:"pull-requests",item:er,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),get:({api:e,repo:t},n)=>e.pulls.getReviewComment({...t,comment_id:n}),
async read({api:e,repo:t},n){let{data:s,headers:o}=await e.pulls.listReviewCommentsForRepo({...t,...Fe(n)});return{items:s.map(r=>{let a=r.original_line??0,c=r.subject_type!=="file"&&r.side!=="LEFT";return{
id:Number(r.id),updated:Z(r.updated_at),url:r.html_url,body:he(r.body),pull:Number(r.pull_request_url.split("/").at(-1))||0,path:r.path,hunk:r.diff_hunk.split(/\r?\n/).slice(-Zs).map(l=>D(l,500)),lines:c&&
r.start_side!=="LEFT"?a-(r.original_start_line??a)+1:0,author:r.user?.login??"",isBot:r.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(r.author_association),isReply:!!r.
in_reply_to_id,time:Z(r.created_at)}}),next:We(o,n)}}},tr=y.object({...Be,title:y.string(),labels:y.array(y.string()),state:y.enum(["open","completed","dismissed","pull"])}),so={title:"issues",permission:"\
issues",item:tr,keeps:({state:e})=>e==="open"||e==="completed",get:({api:e,repo:t},n)=>e.issues.get({...t,issue_number:n}),async read({api:e,repo:t},n){let{data:s,headers:o}=await e.issues.listForRepo(
{...t,state:"all",...Fe(n)});return{items:s.map(r=>{let a=(r.state_reason??"completed")==="completed"?"completed":"dismissed";return{id:r.number,updated:Z(r.updated_at),url:r.html_url,title:r.title,body:he(
r.body),labels:[r.type,...r.labels].flatMap(c=>typeof c=="string"?c:c?.name??[]),state:r.pull_request?"pull":r.state==="open"?"open":a}}),next:We(o,n)}}},nr=y.object({...Be,title:y.string(),answer:y.string(),
fixes:y.object({pulls:y.array(y.number()),commits:y.array(y.string())})}),or=`query Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,sr=`query Discussion($owner: String!, $repo: String!, $id: Int!) {
  repository(owner: $owner, name: $repo) { discussion(number: $id) { number } }
}`,rr=y.object({number:y.number(),updatedAt:y.string(),url:y.string(),title:y.string(),body:y.string(),answer:y.object({body:y.string()}).nullable()}),ir=y.object({repository:y.object({discussions:y.object(
{pageInfo:y.object({hasNextPage:y.boolean(),endCursor:y.string().nullable()}),nodes:y.array(rr.nullable())})})}),ro={title:"discussions",permission:"discussions",item:nr,keeps:()=>!0,get:({api:e,repo:t},n)=>e.
graphql(sr,{...t,id:n}),async read({api:e,repo:t},n){let s=ir.parse(await e.graphql(or,{...t,cursor:n??null})),{nodes:o,pageInfo:i}=s.repository.discussions;return{items:o.filter(a=>a!==null).map(({number:a,
updatedAt:c,url:l,title:m,body:u,answer:g})=>({id:a,updated:Z(c),url:l,title:m,body:he(u),answer:he(g?.body),fixes:eo(g?.body??"",t)})),next:i.hasNextPage&&i.endCursor||void 0}}};var ar=1e4,cr=y.object({cursor:y.string().optional(),reached:y.number().optional(),until:y.number()});function io(e,t,n){let s=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=y.object({url:y.literal(t.
url),newest:y.number(),gaps:y.array(cr),items:y.array(e.item)}).safeParse(n.read(s)),i=o?.newest??0,r=[{until:i},...o?.gaps??[]],a=new Map(o?.items.map(m=>[m.id,m])),c=()=>[...a.values()].sort((m,u)=>u.
updated-m.updated||u.id-m.id).slice(0,ar),l=()=>n.write(s,{url:t.url,newest:i,gaps:r.filter(({cursor:m})=>m),items:c()});return{title:e.title,items:c,isBehind:()=>r.length>0,async advance(){let[m]=r;if(m)
try{let u=await e.read(t,m.cursor),g=m.cursor?m.reached??0:Number.POSITIVE_INFINITY;m.reached=u.next?u.items.at(-1)?.updated??g:0;for(let{id:p,updated:d}of a.values())d>m.reached&&d<g&&a.delete(p);for(let p of u.
items)e.keeps(p)?a.set(p.id,p):a.delete(p.id),i=Math.max(i,p.updated);m.cursor=u.next,(!u.next||u.items.some(({updated:p})=>p<m.until))&&r.shift();return}catch(u){return dr(u,e.permission)}},async confirm(m){
let u=[...a.values()].find(g=>g.url===m);try{return u&&await e.get?.(t,u.id),!0}catch(g){let p=ao.safeParse(g).data?.errors[0]?.type;return u&&(Se(g,404)||Se(g,410)||p==="NOT_FOUND")&&a.delete(u.id),l(),
!1}},save:l}}var ao=y.object({errors:y.array(y.object({type:y.string().optional(),message:y.string()}))});function dr(e,t){if(e instanceof yt)return e.message;let[n]=ao.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${He(e).split(`
`)[0]}).`;let s=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${s}`}async function co(e,t){let n=[],s=[...e];
for(let i=0;t(i);i++){let r=s.shift();if(!r)break;let a=await r.advance();a?n.push(`Went on without the unread ${r.title}. ${a}`):r.isBehind()&&s.push(r)}for(let i of e)i.save();if(s.length===0)return n;
let o=new Intl.ListFormat("en").format(s.map(({title:i})=>i).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var mo=20,mr=5;async function lo(e,t,n,s){let o=new Map,i=new Map,r=new Map,a=(p,d)=>{for(let h of p)r.set(h,[...r.get(h)??[],...d])};for(let{commit:p,parents:d,authorTime:h,commitTime:f,message:b}of await Ct(
e,t))o.set(p,d),f>h&&i.set(p,f),a(ge(b,n),[p]);let c=new Set([...s.values()].map(({merge:p})=>p)),l=({merge:p}={})=>{if(!p)return[];let d=f=>o.get(f)?.length===1&&Math.abs((i.get(f)??Number.NaN)-(i.get(
p)??Number.NaN))<=mr,h=[p];for(let f=o.get(p)?.[0];f&&!(c.has(f)||!d(p)||!d(f));f=o.get(f)?.[0])if(h.push(f)>mo)return[];return h};for(let p of s.values())a(p.settles,l(p));let m=new Set;for(let p=t;p;p=
o.get(p)?.[0])m.add(p);let u=p=>{let d=o.get(p);if(!d)return[];if(d.length<2)return[p];let h=[];for(let f=d[1];f&&!m.has(f);f=o.get(f)?.[0])if(h.push(f)>mo)return[];return h.filter(f=>o.get(f)?.length===
1)},g=p=>[...o.keys()].filter(d=>d.startsWith(p));return({id:p,fixes:d})=>{let h=[...r.get(p)??[],...d?.pulls.flatMap(f=>l(s.get(f)))??[],...d?.commits.flatMap(g)??[]];return[...new Set(h.flatMap(u))]}}var lr=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,ur=/`|\w\.\w+\(/,uo=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function po({labels:e,title:t},n){if(e.length===0)return lr.test(t);let s=n.map(uo),o=e.map(uo);return o.some(i=>/ not? (a )?bug /.test(i))?!1:o.some(i=>s.some(r=>i.includes(r)))}function fo(e,t,n){
let s=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:s.filter(({commits:o})=>o.length>0).map(({kind:o,url:i,title:r,commits:a})=>({kind:o,url:i,title:r,commits:a})),leads:s.filter(({commits:o,title:i,
body:r})=>o.length===0&&ur.test(i+r)).map(({kind:o,id:i,url:r,title:a,body:c})=>({key:`${o}:${i}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${a}

${c}`,mention:{title:a,url:r}}))}}var go=ye(Ao(),1),pr=12,fr=6,gr=8,hr=.5,yr=80;function ho({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(pr,n.length))return;let s={context:n.slice(0,-t),lines:n.slice(-t)};return L(s.lines)?s:void 0}function yo(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var L=e=>e.join("").replace(/\s+/g,"");function Ge(e,{context:t},n){let s=bo(e,t),o=s.map(i=>e.slice(i,i+n.length+yr));return(s.length>0?o:[e]).some(i=>wr(i,n))}function wr(e,t){
let n=s=>`
${s.map(o=>L([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function wo(e,t){if(Ge(e,t,t.lines))return;let[n,s]=bo(e,t.context);if(n===void 0||s!==void 0)return;let o=L(t.lines),[i]=Array.from({length:t.lines.length+3},(r,a)=>{let c=e.
slice(n,n+a+1),l=L(c);return{lines:c,after:l,likeness:1-(0,go.distance)(o,l)/Math.max(o.length,l.length)}}).sort((r,a)=>a.likeness-r.likeness);if(!(!i||i.after===o))return i.likeness>=hr||i.after.includes(
o)?i.lines:void 0}function bo(e,t){let n=t.map(r=>L([r])).filter(Boolean).slice(-fr).reverse(),s=e.map((r,a)=>({text:L([r]),index:a})).filter(({text:r})=>r),o=s.map((r,a)=>{let c=n.findIndex((l,m)=>s[a-
1-m]?.text!==l);return(c<0?n:n.slice(0,c)).join("").replace(/\W/g,"").length}),i=o.reduce((r,a)=>Math.max(r,a),gr);return s.filter((r,a)=>o[a]===i).map(({index:r})=>r)}var br=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function vo(e,t,n){let s=t.filter(({path:a})=>bt(a)==="source"&&!/[\n\r]/.test(a)),o=await vr(
e,s,n),i=new Map,r=[];for(let a of s){let{path:c,url:l,author:m,time:u,body:g}=a,p=n.get(a.pull),d=ho(a),h=d&&xr(a,d,p,await $r(e,o.get(a)));if(h){let f=d.lines.join(`
`),b=d.context.join(`
`),$=JSON.stringify([a.pull,c,b,f]);i.set($,{path:c,context:b,before:f,after:h.join(`
`),url:l,title:xo(g),author:m,time:u})}else if(!a.isBot&&!a.isReply&&m!==p?.author&&br.test(g)){let f=`A review comment on ${c}:
${a.hunk.slice(-8).join(`
`)}

${g}`;r.push({key:`review:${a.id}`,source:"review",text:f,mention:{title:xo(g),url:l}})}}return{corrections:[...i.values()],leads:r}}function xr({body:e,isBot:t,isStranger:n,author:s},o,i,r){let a=yo(
e),c=a&&![L(o.lines),""].includes(L(a))?a:void 0;return r?c&&Ge(r,o,c)?c:s===i?.author?void 0:wo(r,o):t||n?void 0:c}async function vr(e,t,n){let s=t.filter(({pull:i})=>n.get(i)?.merge),o=await Xe(e,s.
map(({pull:i,path:r})=>({commit:n.get(i)?.merge??"",path:r})));return new Map(s.map((i,r)=>[i,o[r]]))}async function $r(e,t){let n=t===void 0?void 0:await ze(e,t),s=n&&it(n);return s&&"source"in s?s.source.
split(/\r?\n/):void 0}function xo(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return D(t,120)||"A suggested change"}var Sr=.25;async function $o(e,t,n){let{repository:s,tree:o,cache:i,log:r}=t,a=t.config.remarks;if(!a.reviews&&!a.issues&&!a.discussions)return pe;let c=[],l=(w,v)=>{if(!v)return()=>[];let k=io(w,e,i);
return c.push(k),k.items},m={pulls:l(no,!0),comments:l(oo,a.reviews),issues:l(so,a.issues),discussions:l(ro,a.discussions)},u=Date.now()+(n-Date.now())*Sr;r.progress("Reading reviews, issues and discu\
ssions");let g=await co(c,w=>w<a.maxRequests&&Date.now()<u),p=new Map(m.pulls().map(w=>[w.id,w])),d=await vo(s,m.comments(),p),h=m.issues().filter(w=>po(w,a.bugLabels)),f=await lo(s,o.commit,e.repo,p),
{incidents:b,leads:$}=fo(h,m.discussions(),f),S=async w=>(await Promise.all(c.map(v=>v.confirm(w)))).every(Boolean);return{corrections:d.corrections,incidents:b,leads:[...d.leads,...$],notes:g,confirm:S}}var kr=[Zn,Pn,zn,Rn];async function So(e,t,n){let{github:s,model:o,ask:i,explain:r}=t,a=t.fromCommit?await te(e.repository,t.fromCommit):void 0;if(a&&e.history.unread===0&&!e.history.commits.some(({id:p})=>p===
a))throw new B(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let c=t.focus?Or.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,l=p=>!c||p===c||p.startsWith(`${c}/`);if(c&&!e.sourcePaths.some(l))throw new B(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let m=s?await $o(s,e,n):pe,u={candidates:[],
prospects:[],rejected:[],themes:[],leads:[...m.leads],notes:[...m.notes]},g=kr.filter(({name:p})=>a?p==="history":t.sources?.includes(p)??!0);for(let p of[In,...g]){let{candidates:d,prospects:h=[],rejected:f=[],
leads:b=[],themes:$=[],notes:S=[]}=await p.suggest({snapshot:e,github:s,remarks:m,leads:u.leads,themes:u.themes,prospects:u.prospects,focus:c,fromCommit:a,explain:r,model:o,ask:i,candidates:t.candidates,
deadline:n});u.candidates.push(...d),u.prospects=u.prospects.concat(h),u.rejected=u.rejected.concat(f),u.themes.push(...$),u.leads.push(...b),u.notes.push(...S)}return{...u,remarks:m}}function Oo({history:{commits:e,unread:t},sourcePaths:n},s,o,i){let r=t>0?`${e.length} of ${e.length+t} commits`:A(e.length,"commit"),a=s.filter(l=>l.recommended).length,c=a===0?" None is recommended,\
 so the bot would open no pull request.":` ${a} ${a===1?"is":"are"} recommended.`;return s.length>0?`${A(s.length,"proposal")} from ${r}.${a<s.length?c:""}`:i?`The time ran out after ${r}, before a pr\
oposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${oe.map(({language:l})=>l.title).join(", ")}.`:`Nothing to propose: no mistake recurs in ${r} that today's code av\
oids and a new rule could catch (${A(o.length,"candidate")} rejected).`}function ko({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:i=0})=>o+i,0);return n>0?[`This clone\
 lacks the content of ${A(n,"file change")} in ${A(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}function Co({history:{commits:e}}){
let t=e.flatMap(({changes:s})=>s.filter(({isUnparsed:o})=>o)),n=t.at(-1);return n?[`Nothing was learned from ${A(t.length,"file change")} in code that does not parse, the latest to ${n.path}.`]:[]}var Ro=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function Hc(e,t){let{max:n=10,known:s=[],takenAdrPaths:o=[]}=t;return Cr(e,t).mine({max:n,known:[...s],takenAdrPaths:[
...o]})}function Cr(e,t){t.model&&Nt(t.model);let n=Ro(t),s,o,i,r=()=>(s??=kt(e,{...t,deadline:n}),s);return{async mine({max:a,known:c,takenAdrPaths:l}){let m=await r(),u=[...await Pt(m),...c];o??=So(
m,t,n);let g=await o,p=w=>Cn(g.candidates,g.prospects,m,{max:w,id:t.pick??t.explain,known:u,deadline:n+Rr});if(t.model&&m.config.agent.secondOpinion){let{openConsult:w}=await import("./lazy-mine-opinion-consult.js");
i??=w(t.model,m,n,t.pick)}let d=await(i?.(p,a)??p(a));await Rt(d.chosen.flatMap(({proof:w})=>w.fixes),m);let h=[];for(let{candidate:w,proof:v,rank:k,recommended:x,opinion:O}of d.chosen){let C=[...u,...h].
some(({id:E})=>E===w.rule.id)?Yt(w,Ar(w.rule.id,[...u,...h,...d.chosen.map(E=>E.candidate.rule)])):w;if(t.pick!==void 0&&t.pick!==C.rule.id)continue;let I=[...l,...h.map(({files:E})=>E.adr.path)];h.push(
{...await Me(C,v,m,{takenAdrPaths:I}),recommended:x,opinion:O,facts:k.explain()})}let[f]=h,b=[...ko(m),...Co(m),...g.notes,...d.notes??[]];f&&t.model&&(h[0]=await(await import("./lazy-mine-reword.js")).
rewordAdr(t.model,f,m),b.push(`With the wording of the ADR, the model spent ${at(Qt(m))}.`)),m.memo.save(),t.log.progress("");let $=m.history.unread>0||d.isCutShort,S=Mr([...d.rejected,...t.explain?d.
waiting:[],...g.rejected],h);return{partial:$,proposals:h,rejected:S,themes:g.themes.slice(0,Ir).map(w=>{let v=({candidate:k})=>k.apis?.some(({role:x,name:O})=>x==="advised"&&P(O)===P(w.remedy))??!1;return{
...w,rule:h.find(v)?.id??null}}),summary:Oo(m,h,S,$),notes:b}},hasReadAll:async()=>(await r()).history.unread===0,async reprove({rule:a,tests:c,adrPath:l}){let m=await r(),u=ne(a,"the rule"),{candidate:g,
proof:p}=await K(Jt(u,mt(c,"the fixtures")),m);return m.memo.save(),p.accepted?Me(g,p,m,{adrPath:l}):{id:u.id,reason:p.reasons.join(" ")}}}}var Rr=5e3,Ir=10;function Ar(e,t){for(let n=2;;n++)if(!t.some(
s=>s.id===`${e}-${n}`))return`${e}-${n}`}function Mr(e,t){let n=new Set(t.map(({id:s})=>s));return e.filter(({id:s})=>!n.has(s)&&n.add(s))}async function Uc(e,t,n){if(!n.cache.enabled)throw new B("A s\
hard is read into the cache, so it cannot go with --no-cache.");let s=await te(e,"HEAD"),{commits:o,unread:i}=await Ot(e,s,{...n,shard:t,deadline:Ro(n)});return{read:o.length,unread:i}}export{Me as a,So as b,Hc as c,Cr as d,Uc as e};
