import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ot,d as W,e as it,f as oe,g as ie,h as st,i as at,j as U}from"./chunk-DON3BWZ3.js";import{a as et,b as _,e as tt,f as ne,g as nt,h as S,i as j,k as re,l as rt}from"./chunk-OVJV2U4M.js";
import{c as Ke,d as ze,j as I,k as Qe,n as ee,o as Ve,q as Ze,t as te}from"./chunk-OSMNB427.js";import{b,c as Z,f as G,g as q}from"./chunk-ZJMLPCYB.js";import{a as L}from"./chunk-7GP5ZO6R.js";
import{a as Oe}from"./chunk-EBYAHV3M.js";import{a as Ee}from"./chunk-H34MHG6X.js";import{a as E}from"./chunk-GHJPF5OK.js";import{a as Je,c as Ye}from"./chunk-ANMFRF5G.js";import{
a as Xe}from"./chunk-XYSGPLYK.js";import{b as H}from"./chunk-Z6HQF6MG.js";import{c as Ge,d as qe,e as Ie,g as M,i as _e,j as T,k as v,l as je,m as We,n as Ue}from"./chunk-OLB6IKSU.js";
import{a as F}from"./chunk-PZSXVJGW.js";import{b as D,c as Le}from"./chunk-PUUBOJSY.js";import{c as Me}from"./chunk-R3P54PKP.js";import{b as $e}from"./chunk-4MEOAZZM.js";import{
b as De}from"./chunk-NNUTIO6S.js";import{c as $,d as B,f as He,h as V,j as C}from"./chunk-WCY7422A.js";import{d as Se,f as z}from"./chunk-6OPFC3PF.js";import{d as ve,f as Q,g as Ne,h as Be,
i as Fe}from"./chunk-ZI6I2AUY.js";import{h as Ce,i as Te}from"./chunk-OL7GDLXT.js";import{g as Ae,i as N,k as O}from"./chunk-Y6O525WF.js";import{b as be,c as xe}from"./chunk-26CO3CFS.js";
import{b as Pe,c as Re,d as ke}from"./chunk-QCFO57RC.js";import{e as he,g as we}from"./chunk-BNPSSZLK.js";import{a as ye}from"./chunk-GHLA6GZU.js";import{b as Bt}from"./chunk-KGH6HLXD.js";
import{a as ge,b as P}from"./chunk-UQYSLFGV.js";import{a as k}from"./chunk-KMUJEVWN.js";import{d as Nt}from"./chunk-EYP7OQVY.js";async function ct(e,r,t,s,o){let{github:n,checkout:i,base:a}=e,m=s&&await dt(e,s.head);if(s&&!m?.isAlone)return{};let c=await lt(r,i,o),l=m?.provedAt===i.tree.commit&&m.named(c),u={url:n.url,head:i.tree.
commit,branch:t},{draft:d,labels:p}=i.config.bot,g=Qe(r,c,u);return{step:{kind:"open",id:r.id,pull:{branch:t,base:a,title:I(r),body:g,draft:d},labels:p,isResumed:s!==void 0,commit:l?void 0:await ut(r,
c,i,s?.head)},adr:c}}async function mt(e,r,t,s){let{github:o,checkout:n}=e,i=Ke(t.body),a=r?.id??i?.id??S(t.branch)??t.branch,m=await M(o,t,n.config.bot.labels),c=({commit:f,body:h}={})=>{let w={kind:"\
refresh",id:a,pull:t,labels:m,commit:f,unticks:f!==void 0};return h&&Ze(t.body,h)&&(w.body=h),{step:f||w.body||m.length>0?w:void 0,note:{text:`The proposal for \`${a}\` is pending.`,url:t.url},adr:h?.
marker.adr??i?.adr}};if(ze(t.body)||!i?.adr)return c();if(!r)return c({body:Ve(i,"The rule or its record has changed since.")});let l=await dt(e,t.head);if(!l?.isAlone)return c({body:ee(r,i.adr)});let d=await tt(
i.adr,n,s,t.number,!0)?await lt(r,n,s,t.number):i.adr,p=await n.changedSince(l.provedAt),g=!l.paths.includes(d)||l.paths.some(f=>p.includes(f));return c({commit:g?await ut(r,d,n,t.head):void 0,body:ee(
r,d)})}async function dt({github:e,base:r},t){let s=await T(e,r,t),o=s&&q(s.messages);if(!o)return;let n=s.files.map(({path:a})=>a),{isAlone:i}=o;for(let a of i?n:[]){let m=await v(e,t,a);i&&=m===void 0||
o.wrote({path:a,content:m})}return{...o,isAlone:i,paths:n}}function lt({title:e,date:r},{tree:t,config:s},o,n){return E(t,s.adr,H(e),{taken:o,date:r,pullRequest:n})}async function ut(e,r,{tree:t},s){let n=(await e.
files(r)).filter(({path:a,content:m})=>m!==null||t.blobs.has(a)),i=n.flatMap(({path:a,content:m})=>m===null?[]:[{path:a,content:m}]);return{message:G(e.title,e.problem,t.commit,i),parents:[...s?[s]:[],
t.commit],onto:t.commit,files:n}}async function pt(e,r,t,{log:s,dryRun:o=!1}){let n=await j(e,r.tree.commit,o),i={github:e,checkout:r,base:n.base},a=re(n.pending.map(({pull:f})=>f)),m=n.amendments.filter(({state:f})=>f==="open"),c=[],
l=async(f,h)=>{let{step:w,note:x,adr:A}=await mt(i,h,f,a);return A&&a.push(A),w?[o?te(w):await _(e,w,s)]:x?[x]:[]};n.isBehind&&a.push(...re(m));for(let f of n.isBehind?[]:m){let h=t.find(w=>ne(w)===S(
f.branch));c.push(...await l(f,h))}let u=await Ne(r.tree),d=(f="")=>f.split("/")[1],p=new Set(m.map(({branch:f})=>d(S(f)))),g=r.config.bot.maxPending-n.pending.length-m.length;for(let f of t){let h=ne(
f),w=u.filter(({id:R})=>R===f.id).map(L),x=nt(f,w);if(n.amendments.some(({branch:R,state:vt})=>R===x||vt==="closed"&&S(R)===h)||p.has(d(h)))continue;if(g<=0){c.push({text:`Waiting until \`bot.maxPendin\
g\` leaves room: ${f.title}.`});continue}let Y=n.branches.find(R=>R.name===x),{step:K,adr:pe}=await ct(i,f,x,Y,a);if(!K||!pe)continue;g--,p.add(d(h));let{note:Tt,pull:fe}=o?{note:te(K)}:await et(e,K,s);
c.push(Tt),fe&&r.config.adr.numbering==="pull-request"?await l(fe,f):a.push(pe)}return c}import{posix as J}from"node:path";import{isUtf8 as Ft}from"node:buffer";async function ft({api:e,repo:r},t,s){let{data:o}=await e.repos.listPullRequestsAssociatedWithCommit({...r,commit_sha:t}).catch(a=>{if(D(a,422,/no commit found/i))return{data:[]};throw a}),n=o.find(a=>a.
merged_at&&a.base.ref===s);if(!n?.merged_at)return;let{merged_by:i}=(await e.pulls.get({...r,pull_number:n.number})).data;return{number:n.number,date:n.merged_at.slice(0,10),by:i?.login}}var Dt=50;async function gt(e,r){let{checkout:t,project:s,log:o}=e,{tree:n,config:i}=t,{holds:a}=await Pe(n,i.adr),m=await W(s.repository,n.commit),c=s.rules.flatMap(({documents:u})=>u.map(({metadata:d})=>d?.
adr)),l=[];for(let u of(await n.paths()).filter(d=>a(d)&&!Re(d))){if(l.length>=r)break;let d=await se(n,u),p=d!==void 0&&N(d)?O(d,u,i.adr):void 0;if(d===void 0||p?.status!=="proposed"||p.isTemplate)continue;
let g=m.filter(({id:A})=>Xe(p,A));if(g.length===0&&!c.includes(u))continue;let f=await ot(s.repository,n.commit,{paths:[u]}),h=f.find(({commit:A})=>g.some(Y=>Y.commit===A))??(c.includes(u)?f.at(-1):void 0);
if(!h)continue;let w=await Mt(e,h),x=Ht(d,u,w,i.adr);x?l.push({path:u,content:x,status:w}):o.warn(`The status of ${u} cannot be rewritten. Change it to "${w}" by hand.`)}return l}async function se(e,r){
let t=await e.read(r);return t&&Ft(t)?t.toString("utf8"):void 0}async function Mt({github:e,base:r},{commit:t,date:s,author:o}){let n=await ft(e,t,r),i=(a="")=>a.replace(/[^\p{L}\p{M}\p{N}-]+/gu," ").
trim().replace(/^(?=.)/," by ");return n?`Accepted on ${n.date}, merged${i(n.by)} in pull request ${n.number}`:`Accepted on ${s}, committed${i(o)} as ${t.slice(0,7)}`}function Ht(e,r,t,s){let o=Ae(O(e,
r,s).passages,s),n=o&&new RegExp("\\p{L}(?:[\\p{L} ]*\\p{L})?","u").exec(o.text)?.[0];if(!n)return;let i=/[\p{L}\p{N}]/u.test(o.text.slice(o.text.indexOf(n)+n.length)),a=new RegExp("^\\p{Ll}","u").test(
n)?t.replace(/^A/,"a"):t,m=i?`${a}, formerly ${n}`:a,c=e.indexOf(n);for(let l=0;c>=0&&l<Dt;l++,c=e.indexOf(n,c+1)){let u=e.slice(0,c)+m+e.slice(c+n.length);if(O(u,r,s).status==="accepted")return u}}var y=Nt(Bt(),1);import{isDeepStrictEqual as Et}from"node:util";function ht(e,r,t,s){let o=Q(e,r),n=o.map(u=>u.id===t?Lt(u,s):u),i=o.flatMap(u=>u.id===t?u.documents:[]),m=wt(e).flatMap(u=>{let d=i.find(p=>p.id===(u.get("id")??t));return d?Gt(e,u,d,s):[]}).sort((u,d)=>d.
start-u.start).reduce((u,{start:d,end:p,text:g})=>u.slice(0,d)+g+u.slice(p),e),c=F(()=>Q(m,r));return!(c instanceof k)&&Et(c,n)?m:n.map(L).join(`---
`)}function ce(e,r,t=""){let s=wt(e),o=s.flatMap((n,i)=>r.includes(String(n.get("id")??t))?[]:e.slice(s[i-1]?.range[2]??0,n.range[2]));return o.length>0?o.join(""):null}function wt(e){return(0,y.parseAllDocuments)(
e,{merge:!0}).filter(({contents:r})=>(0,y.isMap)(r))}function Lt(e,{raise:r,ignore:t,adr:s}){let o=a=>({...a,...r&&a.severity==="warning"&&{severity:"error"},...t!==void 0&&{ignores:[...a.ignores??[],
t]},...a.metadata?.adr!==void 0&&{metadata:{...a.metadata,adr:s}}}),[n,...i]=e.documents;return{...e,documents:[o(n),...i.map(o)]}}function Gt(e,r,t,s){let o=(n,i)=>{let a=r.getIn(n,!0);return(0,y.isScalar)(
a)&&a.range?[{start:a.range[0],end:a.range[1],text:ae(i)}]:[]};return[...s.raise&&t.severity==="warning"?o(["severity"],"error"):[],...s.ignore===void 0?[]:qt(e,r,s.ignore),...o(["metadata","adr"],s.adr)]}
function qt(e,r,t){let s=(m,c)=>[{start:m,end:m,text:e.includes(`\r
`)?c.replaceAll(`
`,`\r
`):c}],o=r.get("ignores",!0);if(!(0,y.isSeq)(o)){let c=((0,y.isMap)(r.contents)?r.contents.items.map(({key:l})=>l):[]).find(l=>(0,y.isScalar)(l)&&l.value==="rule");return c?s(c.range[0],`ignores:
  - ${ae(t)}
`):[]}let n=o.items.at(-1);if(!(0,y.isNode)(n)||!n.range)return[];if(o.flow)return s(n.range[1],`, ${JSON.stringify(t)}`);let i=e.slice(e.lastIndexOf(`
`,n.range[0])+1,n.range[0]),a=n.range[1]+e.slice(n.range[1]).search(/\r?\n|$/);return s(a,`
${i}${ae(t)}`)}var ae=e=>(0,y.stringify)(e,{lineWidth:0,singleQuote:!0}).trimEnd();async function yt(e,r,t,s){let{id:o}=r.rule,n=r.burnDown.at(-1),i=oe(t,r),a=d=>It(e,r,t,d),m=await E(e.tree,e.config.adr,H(i.title)),[c]=await _t(e.tree,await a(m),`ADR: \`${m}\``);if(c){let d=/^(example-|adr-unfinished)/.
test(c.code);return{id:o,reason:`The gate would stay closed. ${d?"The new ADR needs a flagged and an allowed example. Give the rule fixtures that pass.":c.message}`}}let u=[ie(i.cited,(d,{path:p,line:g})=>V(
d,`${s}/blob/${n?.commit}/${p.replace(/[%#?]/g,encodeURIComponent)}#L${g}`)),`**Proposal:** ${i.decision}`,i.consequences].filter(Boolean).join(`

`);return{id:o,kind:t.kind,title:i.title,problem:i.reason,evidence:u,date:n?.date,files:a}}async function It(e,r,t,s){let{rule:o,burnDown:n}=r,i=oe(t,r),a=await jt(e,r,s),{message:m}=o.documents[0],c=[
a?.sentence,m.trim()&&`The rule says: ${B(C(m,500))}`,B(i.reason),ie(i.cited)],l={...i,title:B(i.title),date:n.at(-1)?.date??"",context:c.filter(Boolean).join(`

`)},u=o.path??he(o.id),d=await P(e.tree,u)??"",p=[];if(t.kind==="retire")p.push(...await Wt(e.tree,o,u,d),{path:s,content:be(l)});else{let g=t.kind==="raise"?{raise:!0}:{ignore:t.glob},f=t.kind==="rai\
se"?"error":r.severity,h=await Ut(e.tree,o,a?.adr);p.push({path:u,content:ht(d,u,o.id,{...g,adr:s})},{path:s,content:xe({...l,ruleId:o.id,severity:f,...h})})}return[...p,...a?.files??[]]}async function _t(e,r,t){
let s=new Map(r.map(({path:c,content:l})=>[c,l])),o=new Set(await e.paths()),n=[...new Set([...o,...s.keys()])].filter(c=>s.get(c)!==null).sort(),i={paths:async()=>n,read:async c=>{let l=s.get(c);return l===
void 0?e.read(c):l===null?void 0:Buffer.from(l)}},a=r.map(({path:c,content:l})=>({path:c,from:o.has(c)?c:void 0,isRemoved:l===null,isEdited:!0,addedLines:void 0})),{problems:m}=await Ye({body:t,labels:[],
changes:a,base:e,start:e,head:i,addresses:[]});return m}async function jt(e,{rule:r,adr:t},s){let o=t&&await se(e.tree,t);if(!t||!o||!N(o))return;let n=O(o,t,e.config.adr),i=J.relative(J.dirname(s),t).
replace(/[%#?]/g,encodeURIComponent),a=V($(J.basename(ke(t))),i);if([...await $e(e,e.rules)].filter(([,u])=>u===t).length>1)return{adr:n,sentence:`For ${$(r.id)} alone, this supersedes ${a}.`,files:[]};
let c=F(()=>Oe(o,t,s,e.config.adr)),l=c instanceof k||c===o?[]:[{path:t,content:c}];return{adr:n,sentence:`This supersedes ${a}.`,files:l}}async function Wt(e,r,t,s){let o=r.documents.map(({id:i})=>i),
n=[{path:t,content:ce(s,o,J.parse(t).name)}];for(let i of await e.paths()){i===we(r.id)&&n.push({path:i,content:null});let a=ve(i)?await P(e,i)??"":"";a&&Be(a,i).some(({id:m})=>o.includes(m))&&n.push(
{path:i,content:ce(a,o)})}return n}async function Ut(e,r,t){let s=await Fe(e),o=r.documents.flatMap(({id:i,dialect:a})=>{let m=p=>(Te(p)??Ce(`.${p}`))===a,c=Je(t?.passages??[],m).filter(({fence:p})=>m(
p)),l=p=>c.flatMap(g=>g.expectation===p?g.code:[]),{invalid:u=[],valid:d=[]}=s.find(p=>p.id===i)??{};return[{flagged:l("flagged"),allowed:l("allowed"),fence:a.name},{flagged:u.slice(0,1),allowed:d.slice(
0,1),fence:a.name}]}),n={flagged:[],allowed:[],fence:""};return o.find(({flagged:i,allowed:a})=>i.length>0&&a.length>0)??n}async function bt({api:e,repo:r},t,s){await e.pulls.update({...r,pull_number:t,state:"closed",body:s})}async function xt({api:e,repo:r},{name:t,head:s}){let o=`heads/${t}`,n=await Le(e.git.getRef({...r,
ref:o}));if(n&&n.data.object.sha!==s)return!1;try{n&&await e.git.deleteRef({...r,ref:o})}catch(i){if(!D(i,422,/does not exist/i))throw i}return!0}var me="Bring the baselines and the rules' ADRs up to date",de="This records what has already happened. It changes no rule and needs no ADR.";async function At(e,{head:r},t){let{github:s,checkout:o,base:n}=e,
i=await T(s,n,r),a=i?.messages.map(d=>q([d])).findLast(Boolean),m=d=>({head:r,start:a?.provedAt,state:d}),c=await T(s,o.tree.commit,r);if(!i||i.messages.length!==c?.messages.length)return m("later");let l=t.
filter(({path:d})=>a?.named(d));for(let d of new Set([...i.files,...l].map(p=>p.path))){let p=await v(s,r,d)??"";if(!a?.wrote({path:d,content:p}))return m("edited")}let u=a&&i.files.length===t.length&&
await Jt(e,a,t);return m(u?"current":"stale")}async function Jt({checkout:e},r,t){let s=new Set(await e.changedSince(r.provedAt));return t.every(o=>r.wrote(kt(o))&&!s.has(o.path))}async function Pt({github:e,
checkout:r,base:t},s){for(let{path:o}of s)if(await v(e,t,o)!==await P(r.tree,o))return!0;return!1}function Rt(e,r,t){let s=[...t?[t.head]:[],...t?.start===e?[]:[e]];return{message:G(me,de,e,r.map(kt)),
parents:[...new Set(s)],onto:e,files:r.map(({path:o,content:n})=>({path:o,content:n}))}}function kt({path:e,content:r}){return{path:e,content:ge(Buffer.from(r??""))}}var le=/^<!-- linter-miner:upkeep (\w+) -->.*?^<!-- \/linter-miner:upkeep -->/ms;function ue(e,r){return le.exec(e)?.[1]===Z(r)}function X(e,r){let t=r.map(({path:i,what:a})=>`| ${He(C(i,200))} | ${$(
C(a,200))} |`),s=[de,["| File | Change |","| --- | --- |",...t].join(`
`),"A finding that has left its baseline cannot come back unseen. Each run of the bot brings this pull request up to date, unless you push to it. `upkeep.pullRequest: false` in the config stops it."],
o=[`<!-- linter-miner:upkeep ${Z(r)} -->`,...r.length>0?s:["Nothing is left to do."],"<!-- /linter-miner:upkeep -->"].join(`

`),n=le.test(e)?e.replace(le,()=>o):`${o}

${e}`.trim();return n.length<=65536?n:e}var Ot=50;async function St(e){let{project:r}=e,{write:t,remove:s}=await Ee(r,await Me(r,{}),"prune"),o=s.map(i=>({path:i,content:null,what:"Deleted, as its rule is gone"}));for(let{path:i,content:a}of t){
let m=a.toString(),c=z(await P(r.tree,i)??"",i),l=z(m,i);if(Se(c,l))continue;let u=U(c)-U(l),d=u>0?`${ye(u,"finding")} gone, ${U(l)} left`:"Follows renamed files";o.push({path:i,content:m,what:d})}let n=await gt(
e,Ot-o.length);return o.push(...n.map(({path:i,content:a,status:m})=>({path:i,content:a,what:m}))),o.slice(0,Ot)}var $t="The upkeep is left for the next run: its files have changed on GitHub during this one.";async function Ct(e){let{github:r,dryRun:t}=e,s=await Yt(e);if(Array.isArray(s))return s;let{chores:o,open:n,
commit:i}=s;if(n&&o.length===0)return t||await bt(r,n.number,X(n.body,o)),[{text:`${t?"Would close":"Closed"} the upkeep pull request: nothing is left to do.`,url:n.url}];let a=t?n:await Kt(e,s);if(!t&&
!a)return[{text:$t,url:n?.url}];if(n&&!i)return[{text:"The upkeep pull request is pending.",url:n.url}];let m=t?`Would ${n?"refresh":"open"}`:n?"Refreshed":"Opened",c=o.map(({path:l})=>`\`${l}\``).join(
", ");return[{text:`${m} the upkeep pull request, which changes ${c}.`,url:a?.url}]}async function Yt(e){let{github:r,checkout:t}=e,s=await St(e),o=await Ge(r,b),n=o?.state==="open"?o:void 0;if(s.length===
0&&!n)return[];if(o?.state==="closed"&&ue(o.body,s))return[{text:"The upkeep pull request was closed, and there is nothing new for another.",url:o.url}];let i=(await _e(r,b)).find(({name:g})=>g===b),a=!n&&
i?.head===o?.head?i:void 0,m=a&&o?.state==="merged",c=i&&!m?await At(e,i,s):void 0,l=n?.url??`${r.url}/tree/${b}`;if(c?.state==="later")return[{text:`\`${b}\` is newer than this commit, so it is left a\
s it is.`,url:l}];if(c?.state==="edited")return[{text:`A person has changed \`${b}\`, so it is left as it is. ${`${n?"Merge or delete":"Delete"} it to let the upkeep go on.`}`,url:l}];let u=a?void 0:c,
d=u?.state==="current"?void 0:Rt(t.tree.commit,s,u);return!e.dryRun&&(d||!n)&&await Pt(e,s)?[{text:$t,url:n?.url}]:{chores:s,open:n,spent:a,hasBranch:u!==void 0,commit:d}}async function Kt(e,r){let{github:t,
checkout:s,base:o,log:n}=e,{chores:i,open:a,spent:m,hasBranch:c,commit:l}=r;if(m&&!await xt(t,m))return;if(l){let g={name:b,head:await je(t,l)};if(!await(c?Ue:We)(t,g))return}a&&!ue(a.body,i)&&await Ie(
t,a.number,g=>X(g,i));let u={branch:b,base:o,title:I({title:me}),body:X("",i),draft:!1},d=a??await qe(t,u);if(d.state!=="open")throw new k("GitHub did not open the upkeep pull request. Run again later\
.");let p=await M(t,d,s.config.bot.labels);return p.length>0&&await _(t,{kind:"refresh",id:b,pull:d,labels:p},n),d}var zt=18e4;async function qr(e,r,{log:t,cache:s,dryRun:o=!1}){let n=await rt(r),{tree:i,config:a}=n;if((await W(r,i.commit)).length===0)return[];let m=await De({...r,bare:!0}),c=[];if(a.upkeep.pullRequest){
let{base:p}=await j(e,i.commit,o);c.push(...await Ct({github:e,checkout:n,project:m,base:p,log:t,dryRun:o}))}let l=a.upkeep.propose.length>0?await at(m,i,{cache:s,log:t}):[],u=await st(m,l,{cache:s,log:t,
deadline:Date.now()+zt}),d=[];for(let p of l){let g=it(p,u.get(p.rule.id)??[],a.upkeep);if(!g)continue;let f=await yt(m,p,g,e.url);"reason"in f?c.push({text:`Cannot propose to ${g.kind} \`${f.id}\`. ${f.
reason}`}):d.push(f)}return d.sort((p,g)=>+(p.kind==="raise")-+(g.kind==="raise")),[...c,...await pt(e,n,d,{log:t,dryRun:o})]}export{bt as a,qr as b};
