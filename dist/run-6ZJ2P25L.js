import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as At,b as de,d as vt,e as xe,f as Ct,g as j,h as me,i as Pe,j as Mt}from"./chunk-34EPJ3SB.js";import{b as $,c as M,f as ce,g as pe,h as kt,i as St,j as fe,k as Rt,n as we,o as $t,p as Ot,
s as be}from"./chunk-MMNWZMNI.js";import{a as ae}from"./chunk-LPZNWBU5.js";import"./chunk-AULN457Z.js";import{a as ct}from"./chunk-T657TQ6J.js";import"./chunk-BQY4EPGE.js";
import{a as se}from"./chunk-ZVIANGL4.js";import{c as mt,d as lt,e as ut,g as oe,i as gt,j as X,k as ye,l as ht,m as yt,n as wt}from"./chunk-BCA6YRLB.js";import{a as bt,b as Pt}from"./chunk-AWTW2NWF.js";
import{a as xt}from"./chunk-THZQCRE4.js";import"./chunk-ZCB353GV.js";import{b as ie}from"./chunk-XYVSXAJQ.js";import{a as C}from"./chunk-Z45JAPV3.js";import"./chunk-4IQVVKL7.js";
import{b as re,c as dt}from"./chunk-75T4BA4E.js";import{a as Ze,e as et,j as te,k as pt}from"./chunk-4VM6Q53G.js";import{a as Qe,b as at}from"./chunk-TRU4FU3L.js";import"./chunk-QJPLB6GF.js";
import{g as Je}from"./chunk-DWTC4DFH.js";import"./chunk-DKXVGZIE.js";import{a as A}from"./chunk-4NLVHFRL.js";import{a as D}from"./chunk-LHOPDRGG.js";import{c as z,d as ne,e as K,
f as ft,h as he,j as v}from"./chunk-OVBMYWUH.js";import{b as qe,d as Ue,f as U}from"./chunk-QA4GPKSN.js";import"./chunk-7NPIMJKL.js";import{f as Xe}from"./chunk-UZ6VMAKA.js";import{
a as Ye,b as nt,c as rt,e as V,f as ot,g as it,h as st}from"./chunk-TYNOJTB7.js";import{h as Ve,i as ze,j as Ke}from"./chunk-TNLDH4C7.js";import{a as tt}from"./chunk-7XMW3RXF.js";import{
a as We}from"./chunk-I3IWEKL4.js";import"./chunk-XLMO76PP.js";import"./chunk-E6L2RF5X.js";import{i as je,k as ee,m as E}from"./chunk-W4MA7PY5.js";import{b as Ee,c as De,k as _e,
l as Ie,m as Ge}from"./chunk-S6WBCYPN.js";import"./chunk-R4ATCHY6.js";import{b as Be,e as He,g as Q}from"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";import{b as an}from"./chunk-DLHUHZ3T.js";
import{c as x}from"./chunk-WC3VKWDR.js";import{a as H,b as F}from"./chunk-PZBXTCYE.js";import{b as L,c as Le}from"./chunk-4HA7VHC7.js";import"./chunk-ZVSQCOML.js";import{d as Z}from"./chunk-5Q2NL7GJ.js";
import{a as R}from"./chunk-X2J7SP7I.js";import{a as f,e as sn}from"./chunk-WMHYQ4I7.js";async function Tt(e,n,t,o,i){let{github:r,checkout:s,base:a}=e,p=o&&await Nt(e,o.head);if(o&&!p?.isAlone)return{};let c=await Bt(n,s,i),d=p?.provedAt===s.tree.commit&&p.named(c),l={url:r.url,head:s.tree.
commit,branch:t},{draft:m,labels:u}=s.config.bot,g=Rt(n,c,l);return{step:{kind:"open",id:n.id,pull:{branch:t,base:a,title:fe(n),body:g,draft:m},labels:u,isResumed:o!==void 0,commit:d?void 0:await Ht(n,
c,s,o?.head)},adr:c}}f(Tt,"planAmendment");async function Ft(e,n,t,o){let{github:i,checkout:r}=e,s=kt(t.body),a=n?.id??s?.id??j(t.branch)??t.branch,p=await oe(i,t,r.config.bot.labels),c=f(({commit:h,body:w}={})=>{
let y={kind:"refresh",id:a,pull:t,labels:p,commit:h,unticks:h!==void 0};return w&&Ot(t.body,w)&&(y.body=w),{step:h||y.body||p.length>0?y:void 0,note:{text:`The proposal for \`${a}\` is pending.`,url:t.
url},adr:w?.marker.adr??s?.adr}},"planned");if(St(t.body)||!s?.adr)return c();if(!n)return c({body:$t(s,"The rule or its record has changed since.")});let d=await Nt(e,t.head);if(!d?.isAlone)return c(
{body:we(n,s.adr)});let m=await vt(s.adr,r,o,t.number,!0)?await Bt(n,r,o,t.number):s.adr,u=await r.changedSince(d.provedAt),g=!d.paths.includes(m)||d.paths.some(h=>u.includes(h));return c({commit:g?await Ht(
n,m,r,t.head):void 0,body:we(n,m)})}f(Ft,"planAmendmentRefresh");async function Nt({github:e,base:n},t){let o=await X(e,n,t),i=o&&pe(o.messages);return i&&{...i,paths:o.files.map(({path:r})=>r)}}f(Nt,
"workOn");function Bt({title:e,date:n},{tree:t,config:o},i,r){return se(t,o.adr,ie(e),{taken:i,date:n,pullRequest:r})}f(Bt,"adrPathFor");async function Ht(e,n,{tree:t},o){let r=(await e.files(n)).filter(
({path:a,content:p})=>p!==null||t.blobs.has(a)),s=r.flatMap(({path:a,content:p})=>p===null?[]:[{path:a,content:p}]);return{message:ce(e.title,e.problem,t.commit,s),parents:[...o?[o]:[],t.commit],onto:t.
commit,files:r}}f(Ht,"commitOf");async function Lt(e,n,t,{log:o,dryRun:i=!1}){let r=await me(e,n.tree.commit,i),s={github:e,checkout:n,base:r.base},a=Pe(r.pending.map(({pull:h})=>h)),p=r.amendments.filter(({state:h})=>h==="open"),c=[],
d=f(async(h,w)=>{let{step:y,note:P,adr:S}=await Ft(s,w,h,a);return S&&a.push(S),y?[i?be(y):await de(e,y,o)]:P?[P]:[]},"refresh");r.isBehind&&a.push(...Pe(p));for(let h of r.isBehind?[]:p){let w=t.find(
y=>xe(y)===j(h.branch));c.push(...await d(h,w))}let l=await ot(n.tree),m=f((h="")=>h.split("/")[1],"ruleOf"),u=new Set(p.map(({branch:h})=>m(j(h)))),g=n.config.bot.maxPending-r.pending.length-p.length;
for(let h of t){let w=xe(h),y=l.filter(({id:b})=>b===h.id).map(ae),P=Ct(h,y);if(r.amendments.some(({branch:b,state:ge})=>b===P||ge==="closed"&&j(b)===w)||u.has(m(w)))continue;if(g<=0){c.push({text:`Wa\
iting until \`bot.maxPending\` leaves room: ${h.title}.`});continue}let q=r.branches.find(b=>b.name===P),{step:O,adr:B}=await Tt(s,h,P,q,a);if(!O||!B)continue;g--,u.add(m(w));let{note:T,pull:J}=i?{note:be(
O)}:await At(e,O,o);c.push(T),J&&n.config.adr.numbering==="pull-request"?await d(J,h):a.push(B)}return c}f(Lt,"proposeAmendments");import{posix as le}from"node:path";import{isUtf8 as fn}from"node:buffer";async function Et({api:e,repo:n},t,o){let{data:i}=await e.repos.listPullRequestsAssociatedWithCommit({...n,commit_sha:t}).catch(a=>{if(re(a,422,/no commit found/i))return{data:[]};throw a}),r=i.find(a=>a.
merged_at&&a.base.ref===o);if(!r?.merged_at)return;let{merged_by:s}=(await e.pulls.get({...n,pull_number:r.number})).data;return{number:r.number,date:r.merged_at.slice(0,10),by:s?.login}}f(Et,"mergeOf");var cn=["log","--first-parent","--diff-merges=first-parent","--root","--no-follow","--no-renames"],pn=["--raw","--no-abbrev","-z","--format=%H %ct %an"];async function _({root:e},n,{paths:t=[],limit:o=-1}={}){
let i=t.map(p=>`:(top,literal)${p}`),r=await Z(e,[...cn,...pn,`--max-count=${o}`,n,"--",...i]),s=[],a=r.split("\0").values();for(let p of a){let[,c,d,l,m]=/^\n?:(\d+) (\d+) (\w+) (\w+) /.exec(p)??[];c&&
d&&s.at(-1)?.changes.push({path:a.next().value??"",before:c.startsWith("100")?l:void 0,after:d.startsWith("100")?m:void 0});let[,u,g,h=""]=/^\n?(\w+) (\d*) (.*)/s.exec(p)??[];if(!u)continue;let w=new Date(
Number(g)*1e3).toISOString().slice(0,10);s.push({commit:u,date:w,author:h,changes:[]})}return s}f(_,"landingsOf");var N=f(({commit:e,date:n})=>({commit:e,date:n}),"momentOf");function Dt(e,n){return Math.
max(0,(Date.parse(n.date)-Date.parse(e.date))/864e5)}f(Dt,"daysBetween");function ke({documents:e}){return tt.find(n=>e.some(({severity:t})=>t===n))??"off"}f(ke,"severityOf");async function I(e,n){if(e.shallow)throw new R("The clone is shallow, so the rules' past is not kn\
own. Run `git fetch --unshallow`.");let t=[],o=new Map,i=new Map;for(let r of(await _(e,n,{paths:[Be]})).reverse()){for(let{path:a,after:p}of r.changes.filter(({path:c})=>nt(c))){let c=p&&await L(e,p),
d=c?C(()=>V(H(c),a)):[];d instanceof R||o.set(a,d)}let s=new Map([...o.values()].flat().map(a=>[a.id,a]));for(let a of new Set([...i.keys(),...s.keys()])){let p=s.get(a);M(p?.documents??null)!==M(i.get(
a)?.documents??null)&&t.push({id:a,...N(r),severity:p?ke(p):"removed"})}i=s}return t}f(I,"ruleHistory");function Se(e,n){let t=e.filter(o=>o.id===n);return t.slice(t.findLastIndex(({severity:o})=>o===
"removed")+1)}f(Se,"versionsOf");var dn=50;async function jt(e,n){let{checkout:t,project:o,log:i}=e,{tree:r,config:s}=t,{holds:a}=await _e(r,s.adr),p=await I(o.repository,r.commit),c=o.rules.flatMap(({documents:l})=>l.map(({metadata:m})=>m?.
adr)),d=[];for(let l of(await r.paths()).filter(m=>a(m)&&!Ie(m))){if(d.length>=n)break;let m=await Re(r,l),u=m!==void 0&&ee(m)?E(m,l,s.adr):void 0;if(m===void 0||u?.status!=="proposed"||u.isTemplate)continue;
let g=p.filter(({id:S})=>xt(u,S));if(g.length===0&&!c.includes(l))continue;let h=await _(o.repository,r.commit,{paths:[l]}),w=h.find(({commit:S})=>g.some(q=>q.commit===S))??(c.includes(l)?h.at(-1):void 0);
if(!w)continue;let y=await mn(e,w),P=ln(m,l,y,s.adr);P?d.push({path:l,content:P,status:y}):i.warn(`The status of ${l} cannot be rewritten. Change it to "${y}" by hand.`)}return d}f(jt,"acceptances");async function Re(e,n){
let t=await e.read(n);return t&&fn(t)?t.toString("utf8"):void 0}f(Re,"editableText");async function mn({github:e,base:n},{commit:t,date:o,author:i}){let r=await Et(e,t,n),s=f((a="")=>a.replace(/[^\p{L}\p{M}\p{N}-]+/gu,
" ").trim().replace(/^(?=.)/," by "),"by");return r?`Accepted on ${r.date}, merged${s(r.by)} in pull request ${r.number}`:`Accepted on ${o}, committed${s(i)} as ${t.slice(0,7)}`}f(mn,"statusFor");function ln(e,n,t,o){
let i=je(E(e,n,o).passages,o),r=i&&new RegExp("\\p{L}(?:[\\p{L} ]*\\p{L})?","u").exec(i.text)?.[0];if(!r)return;let s=/[\p{L}\p{N}]/u.test(i.text.slice(i.text.indexOf(r)+r.length)),a=new RegExp("^\\p{L\
l}","u").test(r)?t.replace(/^A/,"a"):t,p=s?`${a}, formerly ${r}`:a,c=e.indexOf(r);for(let d=0;c>=0&&d<dn;d++,c=e.indexOf(r,c+1)){let l=e.slice(0,c)+p+e.slice(c+r.length);if(E(l,n,o).status==="accepted")
return l}}f(ln,"accept");var k=sn(an(),1);import{isDeepStrictEqual as un}from"node:util";function _t(e,n,t,o){let i=V(e,n),r=i.map(l=>l.id===t?gn(l,o):l),s=i.flatMap(l=>l.id===t?l.documents:[]),p=It(e).flatMap(l=>{let m=s.find(u=>u.id===(l.get("id")??t));return m?hn(e,l,m,o):[]}).sort((l,m)=>m.
start-l.start).reduce((l,{start:m,end:u,text:g})=>l.slice(0,m)+g+l.slice(u),e),c=C(()=>V(p,n));return!(c instanceof R)&&un(c,r)?p:r.map(ae).join(`---
`)}f(_t,"editRule");function Oe(e,n,t=""){let o=It(e),i=o.flatMap((r,s)=>n.includes(String(r.get("id")??t))?[]:e.slice(o[s-1]?.range[2]??0,r.range[2]));return i.length>0?i.join(""):null}f(Oe,"withoutD\
ocuments");function It(e){return(0,k.parseAllDocuments)(e,{merge:!0}).filter(({contents:n})=>(0,k.isMap)(n))}f(It,"documentsOf");function gn(e,{raise:n,ignore:t,adr:o}){let i=f(a=>({...a,...n&&a.severity===
"warning"&&{severity:"error"},...t!==void 0&&{ignores:[...a.ignores??[],t]},...a.metadata?.adr!==void 0&&{metadata:{...a.metadata,adr:o}}}),"edited"),[r,...s]=e.documents;return{...e,documents:[i(r),...s.
map(i)]}}f(gn,"editedRule");function hn(e,n,t,o){let i=f((r,s)=>{let a=n.getIn(r,!0);return(0,k.isScalar)(a)&&a.range?[{start:a.range[0],end:a.range[1],text:$e(s)}]:[]},"replacing");return[...o.raise&&
t.severity==="warning"?i(["severity"],"error"):[],...o.ignore===void 0?[]:yn(e,n,o.ignore),...i(["metadata","adr"],o.adr)]}f(hn,"splicesFor");function yn(e,n,t){let o=f((p,c)=>[{start:p,end:p,text:e.includes(
`\r
`)?c.replaceAll(`
`,`\r
`):c}],"at"),i=n.get("ignores",!0);if(!(0,k.isSeq)(i)){let c=((0,k.isMap)(n.contents)?n.contents.items.map(({key:d})=>d):[]).find(d=>(0,k.isScalar)(d)&&d.value==="rule");return c?o(c.range[0],`ignores\
:
  - ${$e(t)}
`):[]}let r=i.items.at(-1);if(!(0,k.isNode)(r)||!r.range)return[];if(i.flow)return o(r.range[1],`, ${JSON.stringify(t)}`);let s=e.slice(e.lastIndexOf(`
`,r.range[0])+1,r.range[0]),a=r.range[1]+e.slice(r.range[1]).search(/\r?\n|$/);return o(a,`
${s}${$e(t)}`)}f(yn,"ignoring");var $e=f(e=>(0,k.stringify)(e,{lineWidth:0,singleQuote:!0}).trimEnd(),"scalar");function Gt(e,n,t){if(e.versions.length===0)return;let o=wn(e),i=Y(o)>=t.retireAfterCommits&&o.length>e.fixed.length,s=(n.length>0?[{kind:"retire",gone:[...n],suppressions:[]}]:[bn(e,o,t),i?{kind:"ret\
ire",gone:[],suppressions:o}:void 0]).filter(a=>a!==void 0);return(s.length>0?s:[Pn(e,t)]).find(a=>a&&t.propose.includes(a.kind))}f(Gt,"needOf");function Y(e){return new Set(e.map(({added:n})=>n?.commit)).
size}f(Y,"commitsOf");function wn({suppressions:e,versions:n,burnDown:t}){let o=n.at(-1),i=f(r=>t.findIndex(({commit:s})=>s===r?.commit),"ageOf");return e.filter(({added:r})=>r&&i(r)>i(o))}f(wn,"undec\
idedSuppressions");function bn(e,n,t){if(Y(n)<t.narrowAfterCommits)return;let{rule:o,covered:i,fixed:r}=e,s=o.documents.flatMap(({dialect:c})=>Ke(c).testGlobs),a=[...new Set([...n.flatMap(({path:c})=>xn(
c)),...s])].flatMap(c=>{let d=Ye(c),l=n.filter(({path:g})=>d(g));if(Y(l)<t.narrowAfterCommits)return[];if(l.length<=r.filter(({path:g})=>d(g)).length)return[];let m=i.filter(d).length;return(s.includes(
c)?m<i.length:m*2<=i.length)?{glob:c,suppressions:l,files:m}:[]}),[p]=a.sort((c,d)=>d.suppressions.length-c.suppressions.length||c.files-d.files);return p&&{kind:"narrow",glob:p.glob,suppressions:p.suppressions}}
f(bn,"narrowing");function xn(e){let n=e.replace(/[\\*?[\]{}]/g,"\\$&"),t=[...n.matchAll(/\//g)].map(({index:o})=>`${n.slice(0,o)}/**`);return[n,...t.reverse()]}f(xn,"globsAround");function Pn({severity:e,
versions:n,burnDown:t,covered:o},i){if(e!=="warning"||o.length===0||n.some(l=>l.severity==="error"))return;let r=f(l=>{let[m,u]=[t[l-1],t[l]];return!m||!u?!0:m.open>0||u.suppressed>m.suppressed||u.commit===
n.at(-1)?.commit},"isNewStart"),[s,a]=[t.findLast((l,m)=>r(m)),t.at(-1)];if(!s||!a||a.open>0)return;let p=Dt(s,a),{commit:c,date:d}=s;return p>=i.raiseAfterDays?{kind:"raise",cleanSince:{commit:c,date:d},
days:p}:void 0}f(Pn,"raising");var kn=10;function Ae(e,{rule:n,severity:t,fixed:o,findings:i}){let r=`\`${n.id}\``,s=K(n.id),a=`${A(o.length,"finding")} fixed or deleted`;if(e.kind==="raise")return{title:`Raise ${r} to an error`,reason:`\
The warning ${r} has had no findings and no new suppressions for ${A(e.days,"day")}, since ${e.cleanSince.date}.`,cited:[],decision:`Make ${s} an error. What it matches does not change.`,alternatives:"\
- Keep it a warning. The mistake could then be merged again without failing the check.",consequences:"A change that makes the mistake fails the check. Today's code has no findings, so nothing breaks."};
let{suppressions:p}=e,c=`${A(Y(p),"commit")} suppressed ${r} at ${A(p.length,"site")}`,d=p.length>0?" The comments that suppress it can be deleted.":"";if(e.kind==="narrow"){let u=K(e.glob);return{title:`\
Exempt \`${e.glob}\` from ${r}`,reason:`Since the rule last changed, ${c} in \`${e.glob}\`.`,cited:p,decision:`Add ${u} to the \`ignores\` of ${s}. Everywhere else it applies as before.`,alternatives:[
"- Keep suppressing each site. Every exception then states its own reason.","- Retire the rule. The rest of the code would lose it too."].join(`
`),consequences:`Nothing reports the mistake in ${u} any more.${d}`}}let l=e.gone.length>0,m=i.length>0?` That includes today's ${A(i.length,"finding")}.`:"";return{title:`Retire ${r}`,reason:l?`The s\
ubject of ${r} is gone. ${e.gone.join(" ")}`:`Since the rule last changed, ${c}. Its record on this branch shows ${a}.`,cited:p,decision:`Remove the ${t} ${s}, with its fixtures and its baseline.`,alternatives:l?
`- Keep the rule, in case its subject comes back.
- Rewrite it for whatever took the subject's place.`:`- Keep the rule. Mistakes that it stops before a merge leave no trace in these figures.
- Change what it matches, so that it allows the suppressed cases.`,consequences:`Nothing reports the mistake any more.${m}${d}`}}f(Ae,"wordingOf");function ve(e,n=t=>t){let t=e.slice(0,kn).map(o=>{let i=n(
K(`${v(o.path,160)}:${o.line}`),o);return`- ${o.added?.date}, ${i}: ${K(v(o.reason,200))}`});return e.length>t.length&&t.push(`- \u2026 and ${e.length-t.length} more`),t.join(`
`)}f(ve,"suppressionList");async function Wt(e,n,t,o){let{id:i}=n.rule,r=n.burnDown.at(-1),s=Ae(t,n),a=f(m=>Sn(e,n,t,m),"files"),p=await se(e.tree,e.config.adr,ie(s.title)),[c]=await Rn(e.tree,await a(p),`ADR: \`${p}\``);if(c){
let m=/^(example-|adr-unfinished)/.test(c.code);return{id:i,reason:`The gate would stay closed. ${m?"The new ADR needs a flagged and an allowed example. Give the rule fixtures that pass.":c.message}`}}
let l=[ve(s.cited,(m,{path:u,line:g})=>he(m,`${o}/blob/${r?.commit}/${u.replace(/[%#?]/g,encodeURIComponent)}#L${g}`)),`**Proposal:** ${s.decision}`,s.consequences].filter(Boolean).join(`

`);return{id:i,kind:t.kind,title:s.title,problem:s.reason,evidence:l,date:r?.date,files:a}}f(Wt,"amendmentOf");async function Sn(e,n,t,o){let{rule:i,burnDown:r}=n,s=Ae(t,n),a=await $n(e,n,o),{message:p}=i.
documents[0],c=[a?.sentence,p.trim()&&`The rule says: ${ne(v(p,500))}`,ne(s.reason),ve(s.cited)],d={...s,title:ne(s.title),date:r.at(-1)?.date??"",context:c.filter(Boolean).join(`

`)},l=i.path??He(i.id),m=await F(e.tree,l)??"",u=[];if(t.kind==="retire")u.push(...await On(e.tree,i,l,m),{path:o,content:Ee(d)});else{let g=t.kind==="raise"?{raise:!0}:{ignore:t.glob},h=t.kind==="rai\
se"?"error":n.severity,w=await An(e.tree,i,a?.adr);u.push({path:l,content:_t(m,l,i.id,{...g,adr:o})},{path:o,content:De({...d,ruleId:i.id,severity:h,...w})})}return[...u,...a?.files??[]]}f(Sn,"filesOf");
async function Rn(e,n,t){let o=new Map(n.map(({path:c,content:d})=>[c,d])),i=new Set(await e.paths()),r=[...new Set([...i,...o.keys()])].filter(c=>o.get(c)!==null).sort(),s={paths:f(async()=>r,"paths"),
read:f(async c=>{let d=o.get(c);return d===void 0?e.read(c):d===null?void 0:Buffer.from(d)},"read")},a=n.map(({path:c,content:d})=>({path:c,from:i.has(c)?c:void 0,isRemoved:d===null,isEdited:!0,addedLines:void 0})),
{problems:p}=await Pt({body:t,labels:[],changes:a,base:e,start:e,head:s,addresses:[]});return p}f(Rn,"gateProblems");async function $n(e,{rule:n,adr:t},o){let i=t&&await Re(e.tree,t);if(!t||!i||!ee(i))
return;let r=E(i,t,e.config.adr),s=le.relative(le.dirname(o),t).replace(/[%#?]/g,encodeURIComponent),a=he(z(le.basename(Ge(t))),s);if([...await te(e,e.rules)].filter(([,l])=>l===t).length>1)return{adr:r,
sentence:`For ${z(n.id)} alone, this supersedes ${a}.`,files:[]};let c=C(()=>We(i,t,o,e.config.adr)),d=c instanceof R||c===i?[]:[{path:t,content:c}];return{adr:r,sentence:`This supersedes ${a}.`,files:d}}
f($n,"oldAdr");async function On(e,n,t,o){let i=n.documents.map(({id:s})=>s),r=[{path:t,content:Oe(o,i,le.parse(t).name)}];for(let s of await e.paths()){s===Q(n.id)&&r.push({path:s,content:null});let a=rt(
s)?await F(e,s)??"":"";a&&it(a,s).some(({id:p})=>i.includes(p))&&r.push({path:s,content:Oe(a,i)})}return r}f(On,"removalOf");async function An(e,n,t){let o=await st(e),i=n.documents.flatMap(({id:s,dialect:a})=>{
let p=f(u=>(ze(u)??Ve(`.${u}`))===a,"isOwn"),c=bt(t?.passages??[],p).filter(({fence:u})=>p(u)),d=f(u=>c.flatMap(g=>g.expectation===u?g.code:[]),"of"),{invalid:l=[],valid:m=[]}=o.find(u=>u.id===s)??{};
return[{flagged:d("flagged"),allowed:d("allowed"),fence:a.name},{flagged:l.slice(0,1),allowed:m.slice(0,1),fence:a.name}]}),r={flagged:[],allowed:[],fence:""};return i.find(({flagged:s,allowed:a})=>s.
length>0&&a.length>0)??r}f(An,"examplesOf");var vn=5e4,qt="health",Cn=x.object({rule:x.string(),open:x.int(),suppressed:x.int(),fixed:x.array(x.string()),suppressions:x.array(x.object({path:x.string(),reason:x.string()}))}),Mn=x.object({key:x.string(),
effects:x.record(x.string(),x.array(Cn))});async function Vt(e,n,{cache:t,log:o}){let i=M([e.rules,e.config.check]),r=Mn.safeParse(t.read(qt)).data,s=r?.key===i?r.effects:{},a=Tn(e),p=[],c=vn;for(let d of n){
let l=d.changes.filter(({path:u})=>G(e,u).length>0);if(c-=l.length,c<0)break;o.progress(`Replaying the installed rules: commit ${p.length+1} of ${n.length}`);let m=s[d.commit]??await Fn(l,a);if(!m)break;
p.push({...d,effects:m})}if(o.progress(""),p.some(({commit:d})=>!s[d])){let d=Object.fromEntries(p.map(({commit:l,effects:m})=>[l,m]));t.write(qt,{key:i,effects:d})}return p}f(Vt,"replay");function G({
scanner:e,isIgnored:n},t){return n(t)?[]:e.rulesFor(t)}f(G,"rulesFor");function Tn({repository:e,scanner:n}){let t=new Map;return async(o,i)=>{if(!i)return[];if(t.get(o)?.blob!==i){let r=await L(e,i);
if(!r)return;let s=Je(r),a="source"in s?(await n.scanText(o,s.source)).findings:[];t.set(o,{blob:i,findings:a}),await Xe()}return t.get(o)?.findings}}f(Tn,"blobScanner");async function Fn(e,n){let t={
after:[],before:[]};for(let r of e)for(let s of["after","before"]){let a=await n(r.path,r[s]);if(!a)return;t[s].push(a)}let o=D(t.before.flat(),({rule:r})=>r),i=D(t.after.flat(),({rule:r})=>r);return[
...new Set([...o.keys(),...i.keys()])].map(r=>Nn(r,o.get(r)??[],i.get(r)??[])).filter(({open:r,suppressed:s})=>r!==0||s!==0)}f(Fn,"effectsOf");function Nn(e,n,t){let o=f(a=>a.filter(({suppressed:p})=>p),
"hidden"),i=o(t).length-o(n).length,r=Ut(n,t,({path:a})=>a),s=Ut(o(t),o(n),({reason:a=""})=>a);return{rule:e,open:t.length-n.length-i,suppressed:i,fixed:r.slice(0,Math.max(0,n.length-t.length)).map(({
path:a})=>a),suppressions:s.slice(0,Math.max(0,i)).map(({path:a,reason:p=""})=>({path:a,reason:p}))}}f(Nn,"effectOf");function Ut(e,n,t){let o=D(n,t);return e.filter(i=>!o.get(t(i))?.pop())}f(Ut,"surp\
lus");async function zt(e,n){let t=new Map;for(let o of n)t.set(o.rule.id,await Bn(e,o));return t}f(zt,"goneSubjects");async function Bn(e,{rule:n,covered:t,versions:o}){let i=o.at(-1);return t.length>0||!i?
[]:(await(await Le(e.repository,i.commit)).paths()).some(a=>G(e,a).includes(n.id))?["None of the files that it covered is left."]:[]}f(Bn,"goneFiles");var Hn=1e4;async function Kt(e,n,t){let{repository:o,rules:i}=e;if(i.length===0)return[];let r=await I(o,n.commit),s=i.flatMap(({id:g})=>Se(r,g)[0]??[]),a=await Ln(o,n.commit,s),p=await Vt(e,a.slice(0,
-1),t),c=(await n.paths()).filter(g=>G(e,g).length>0),d=D((await Qe(e.scanner,n,{paths:c})).findings,({rule:g})=>g),l=await te(e,i),m=await Ze(e),u=[];for(let[g,{allowed:h,earlier:w}]of m.entries()){let y=i[g];
if(!y)continue;let P=d.get(y.id)??[],S=P.filter(({suppressed:b})=>!b),{fresh:q}=await et(P,h,{now:n,earlier:w}),O=Se(r,y.id),B=O[0]?a.findIndex(({commit:b})=>b===O[0]?.commit):0,T=p.slice(0,B<0?void 0:
B),J={open:S.length,suppressed:P.length-S.length,baseline:W(h)};u.push({rule:y,severity:ke(y),adr:l.get(y.id),versions:O,burnDown:await En(o,y.id,O,J,T,a[T.length]),isComplete:T.length===B,fixed:T.flatMap(
b=>(Ce(y.id,b)?.fixed??[]).map(ge=>({...N(b),path:ge}))),findings:S.map(b=>({path:b.path,line:b.line,state:q.has(b)?"new":"baselined"})),suppressions:jn(y.id,P,T),covered:c.filter(b=>G(e,b).includes(y.
id))})}return u}f(Kt,"readHealth");async function Ln(e,n,t){let i=(await Z(e.root,["rev-list","--first-parent",`--max-count=${Hn}`,n])).trim().split(`
`),r=t.map(({commit:s})=>i.indexOf(s)+1||i.length);return _(e,n,{limit:Math.max(1,...r)})}f(Ln,"landingsSince");function Ce(e,{effects:n}){return n.find(({rule:t})=>t===e)}f(Ce,"effectOn");function W({
files:e}){return[...e.values()].reduce((n,t)=>n+qe(t),0)}f(W,"sizeOf");async function En(e,n,t,o,i,r){let s=[],a=o;for(let p of i){let c=Ce(n,p),d=p.changes.find(({path:u})=>u===Q(n)),l=(d&&await Dn(e,
d.before))??a.baseline,m=t.some(({commit:u})=>u===p.commit);(s.length===0||c||m||l!==a.baseline)&&s.push({...N(p),...a}),a={open:a.open-(c?.open??0),suppressed:a.suppressed-(c?.suppressed??0),baseline:l}}
return r&&s.push({...N(r),...a}),s.reverse()}f(En,"burnDownOf");async function Dn(e,n){if(!n)return 0;let t=await L(e,n),o=t&&C(()=>U(H(t),n));return o&&!(o instanceof R)?W(o):void 0}f(Dn,"baselineSiz\
e");function jn(e,n,t){let o=n.filter(({suppressed:r})=>r).map(({path:r,line:s,reason:a=""})=>({path:r,line:s,reason:a})),i=t.flatMap(r=>(Ce(e,r)?.suppressions??[]).map(s=>({...s,added:N(r)})));for(let r of[
["path","reason"],["reason"],["path"]])i=i.filter(s=>{let a=o.findLast(p=>!p.added&&r.every(c=>p[c]===s[c]));return a&&(a.added=s.added),!a});return o}f(jn,"suppressionsOf");async function Xt({api:e,repo:n},t,o){await e.pulls.update({...n,pull_number:t,state:"closed",body:o})}f(Xt,"closePull");async function Yt({api:e,repo:n},{name:t,head:o}){let i=`heads/${t}`,r=await dt(
e.git.getRef({...n,ref:i}));if(r&&r.data.object.sha!==o)return!1;try{r&&await e.git.deleteRef({...n,ref:i})}catch(s){if(!re(s,422,/does not exist/i))throw s}return!0}f(Yt,"deleteBranch");var Me="Bring the baselines and the rules' ADRs up to date",Te="This records what has already happened. It changes no rule and needs no ADR.";async function Jt(e,{head:n},t){let{github:o,checkout:i,base:r}=e,
s=await X(o,r,n),a=s?.messages.map(m=>pe([m])).findLast(Boolean),p=f(m=>({head:n,start:a?.provedAt,state:m}),"standing"),c=await X(o,i.tree.commit,n);if(!s||s.messages.length!==c?.messages.length)return p(
"later");let d=t.filter(({path:m})=>a?.named(m));for(let m of new Set([...s.files,...d].map(u=>u.path))){let u=await ye(o,n,m)??"";if(!a?.wrote({path:m,content:u}))return p("edited")}let l=a&&s.files.
length===t.length&&await _n(e,a,t);return p(l?"current":"stale")}f(Jt,"readStanding");async function _n({checkout:e},n,t){let o=new Set(await e.changedSince(n.provedAt));return t.every(i=>n.wrote(en(i))&&
!o.has(i.path))}f(_n,"stillMerges");async function Qt({github:e,checkout:n,base:t},o){for(let{path:i}of o)if(await ye(e,t,i)!==await F(n.tree,i))return!0;return!1}f(Qt,"isOvertaken");function Zt(e,n,t){
let o=[...t?[t.head]:[],...t?.start===e?[]:[e]];return{message:ce(Me,Te,e,n.map(en)),parents:[...new Set(o)],onto:e,files:n.map(({path:i,content:r})=>({path:i,content:r}))}}f(Zt,"commitOf");function en({
path:e,content:n}){return{path:e,content:H(Buffer.from(n??""))}}f(en,"claimOf");var Fe=/^<!-- linter-miner:upkeep (\w+) -->.*?^<!-- \/linter-miner:upkeep -->/ms;function Ne(e,n){return Fe.exec(e)?.[1]===M(n)}f(Ne,"isDescribed");function ue(e,n){let t=n.map(({path:s,what:a})=>`| ${ft(
v(s,200))} | ${z(v(a,200))} |`),o=[Te,["| File | Change |","| --- | --- |",...t].join(`
`),"A finding that has left its baseline cannot come back unseen. Each run of the bot brings this pull request up to date, unless you push to it. `upkeep.pullRequest: false` in the config stops it."],
i=[`<!-- linter-miner:upkeep ${M(n)} -->`,...n.length>0?o:["Nothing is left to do."],"<!-- /linter-miner:upkeep -->"].join(`

`),r=Fe.test(e)?e.replace(Fe,()=>i):`${i}

${e}`.trim();return r.length<=65536?r:e}f(ue,"bodyWith");var tn=50;async function nn(e){let{project:n}=e,{write:t,remove:o}=await ct(n,await pt(n,{}),"prune"),i=o.map(s=>({path:s,content:null,what:"Deleted, as its rule is gone"}));for(let{path:s,content:a}of t){
let p=a.toString(),c=U(await F(n.tree,s)??"",s),d=U(p,s);if(Ue(c,d))continue;let l=W(c)-W(d),m=l>0?`${A(l,"finding")} gone, ${W(d)} left`:"Follows renamed files";i.push({path:s,content:p,what:m})}let r=await jt(
e,tn-i.length);return i.push(...r.map(({path:s,content:a,status:p})=>({path:s,content:a,what:p}))),i.slice(0,tn)}f(nn,"choresOf");var rn="The upkeep is left for the next run: its files have changed on GitHub during this one.";async function on(e){let{github:n,dryRun:t}=e,o=await Gn(e);if(Array.isArray(o))return o;let{chores:i,open:r,
commit:s}=o;if(r&&i.length===0)return t||await Xt(n,r.number,ue(r.body,i)),[{text:`${t?"Would close":"Closed"} the upkeep pull request: nothing is left to do.`,url:r.url}];let a=t?r:await Wn(e,o);if(!t&&
!a)return[{text:rn,url:r?.url}];if(r&&!s)return[{text:"The upkeep pull request is pending.",url:r.url}];let p=t?`Would ${r?"refresh":"open"}`:r?"Refreshed":"Opened",c=i.map(({path:d})=>`\`${d}\``).join(
", ");return[{text:`${p} the upkeep pull request, which changes ${c}.`,url:a?.url}]}f(on,"tidy");async function Gn(e){let{github:n,checkout:t}=e,o=await nn(e),i=await mt(n,$),r=i?.state==="open"?i:void 0;
if(o.length===0&&!r)return[];if(i?.state==="closed"&&Ne(i.body,o))return[{text:"The upkeep pull request was closed, and there is nothing new for another.",url:i.url}];let s=(await gt(n,$)).find(({name:g})=>g===
$),a=!r&&s?.head===i?.head?s:void 0,p=a&&i?.state==="merged",c=s&&!p?await Jt(e,s,o):void 0,d=r?.url??`${n.url}/tree/${$}`;if(c?.state==="later")return[{text:`\`${$}\` is newer than this commit, so it \
is left as it is.`,url:d}];if(c?.state==="edited")return[{text:`A person has changed \`${$}\`, so it is left as it is. ${`${r?"Merge or delete":"Delete"} it to let the upkeep go on.`}`,url:d}];let l=a?
void 0:c,m=l?.state==="current"?void 0:Zt(t.tree.commit,o,l);return!e.dryRun&&(m||!r)&&await Qt(e,o)?[{text:rn,url:r?.url}]:{chores:o,open:r,spent:a,hasBranch:l!==void 0,commit:m}}f(Gn,"planTidying");
async function Wn(e,n){let{github:t,checkout:o,base:i,log:r}=e,{chores:s,open:a,spent:p,hasBranch:c,commit:d}=n;if(p&&!await Yt(t,p))return;if(d){let g={name:$,head:await ht(t,d)};if(!await(c?wt:yt)(t,
g))return}a&&!Ne(a.body,s)&&await ut(t,a.number,g=>ue(g,s));let l={branch:$,base:i,title:fe({title:Me}),body:ue("",s),draft:!1},m=a??await lt(t,l);if(m.state!=="open")throw new R("GitHub did not open \
the upkeep pull request. Run again later.");let u=await oe(t,m,o.config.bot.labels);return u.length>0&&await de(t,{kind:"refresh",id:$,pull:m,labels:u},r),m}f(Wn,"applyTidying");async function qi(e,n,{log:t,cache:o,dryRun:i=!1}){let r=await Mt(n),{tree:s,config:a}=r;if((await I(n,s.commit)).length===0)return[];let p=await at({...n,bare:!0}),c=[];if(a.upkeep.pullRequest){let{base:u}=await me(
e,s.commit,i);c.push(...await on({github:e,checkout:r,project:p,base:u,log:t,dryRun:i}))}let d=a.upkeep.propose.length>0?await Kt(p,s,{cache:o,log:t}):[],l=await zt(p,d),m=[];for(let u of d){let g=Gt(
u,l.get(u.rule.id)??[],a.upkeep);if(!g)continue;let h=await Wt(p,u,g,e.url);"reason"in h?c.push({text:`Cannot propose to ${g.kind} \`${h.id}\`. ${h.reason}`}):m.push(h)}return m.sort((u,g)=>+(u.kind===
"raise")-+(g.kind==="raise")),[...c,...await Lt(e,r,m,{log:t,dryRun:i})]}f(qi,"runUpkeep");export{qi as runUpkeep};
