import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as P,b as C,c as Ne,d as I,e as Re,f as Se,g as Ae,h as X,i as Ce,j as Y,k as ve,o as Q,p as z}from"./shared-bot-marker.js";import{a as ke,b as Pe}from"./shared-mine-quote.js";import{a as Te}from"./shared-mine-opinion-opinion.js";
import{a as $e}from"./shared-rule-known.js";import{c as A,d as fe,g as pe}from"./shared-bot-branch.js";import{a as xe}from"./shared-adr-location.js";import{c as he,e as ge,f as be,g as we,h as ye}from"./shared-github-branches.js";
import{a as V}from"./shared-adr-name.js";import{b as me}from"./shared-gate-attempt.js";import{b as q}from"./shared-github-failure.js";import{b as M,d as E}from"./shared-adr-folders.js";import{g as le,
h as de,i as ue}from"./shared-rule-paths.js";import{a as se,b as ae,c as H,d as $,e as x,g as G,h as R,i as S,j as p}from"./shared-github-text.js";import{a as F}from"./shared-words.js";import{
g as ce}from"./shared-files-tree.js";import{a as U}from"./shared-failure.js";var lt="/linter-miner",dt={ignore:["<glob>","Leaves these files out of the rule"],severity:["<level>","Sets `error`, `warning`, `info` or `hint`"],allow:["","With a code block below it that is a false\
 report: narrows the rule, and keeps the block as a fixture"],revise:["<what>","Has the model change the rule, where one is set up"],reject:["<reason>","Closes the proposal for good"]},Be=["| Comment \
| What it does |","| --- | --- |",...Object.entries(dt).map(([e,[t,n]])=>`| \`${`${lt} ${e} ${t}`.trim()}\` | ${n} |`)].join(`
`);var Le=3,ut=3,mt=3,Me=3,ft=100,Oe=6,K=160,pt=500,ht=2500,Ee=400,je=4e3,v=e=>$(p(e,pt));function Ie({candidate:e,why:t},n){let r=`**${e.nature==="bug"?"Bug":"Convention"}:** ${v(e.problem)}`;if(!t)return`${r}\
 ${ke}`;if(!Pe(t))return r;let o="commit"in t.from?B(t.from.commit,n):De(t.from,n);return`> ${v(t.text)}${o?` (${o})`:""}

${r}`}function We({proof:{fixes:e,misses:t},pitch:n},r){let o=e.slice(Le).map(s=>Fe(s,r)),i=t.map(s=>`${B(s.commit,r)} ${_(s)}`),a=n.cameBack.slice(0,Me).map(({commit:s})=>B(s,r)),c="`linter-miner min\
e --json` lists the evidence";return["### History",n.says.fixed,...e.slice(0,Le).flatMap(s=>[Fe(s,r),wt(s)]),...T(F(o.length,"more fixing commit"),o,c),...T(`${F(i.length,"edit")} that the rule misses`,
i,c),[n.says.cameBack,a.length>0?`(${a.join(", ")})`:""].join(" ").trim()].filter(Boolean).join(`

`)}function _e({candidate:{mentions:e=[]}},t){if(e.length===0)return"";let n=e.map(o=>gt(o,t));return["### What people said",...J(n,ut,"more mention","`linter-miner mine --json` lists the evidence")].
join(`

`)}function gt(e,t){return[De(e,t),$(p(e.title,K))].filter(Boolean).join(" \xB7 ")}function De(e,t){let n="url"in e?e.url:`${Z(t,t.head,e.path)}?plain=1#L${e.line}`;return n.toLowerCase().startsWith(`${t.
url.toLowerCase()}/`)&&!/\/\.\.\//.test(n)&&n.length<=Ee?R("url"in e?bt(n):_(e),n):""}function bt(e){return/\/discussions\/\d/.test(e)?"Discussion":/\/pull\/\d/.test(e)?"Review":"Issue"}function Ue(e){
return T("About this run",e.map(v),"the job summary has them all").join("")}function He({candidate:e,proof:t,pitch:n,files:r},o){let[{severity:i,message:a}]=e.rule.documents,c=i==="error"?"fails the c\
heck with":`gets this ${i}, and passes the check`,s=l=>{let m=R(_(l),`${Z(o,o.head,p(l.path,Ee))}#L${l.line}`);return l.code?`${m} ${x(p(l.code,ft))}`:m},d=`${W(r.baseline.path,o)} has them all`,u=t.forecast.
stopped.map(({commit:l,date:m,subject:f})=>`${B(l,o)} ${m} \xB7 ${H(p(f,100))}`);return["### Today",n.says.stands,...J(n.live.map(s),mt,"more hit",d),...T(n.says.side,n.side.map(s),d),n.says.forecast,
...J(u,Me,"more change","`linter-miner mine --json` lists them"),`${t.hits.length>0?"The hits go into the baseline, so merging":"Merging"} breaks nothing. A new hit ${c}:`,`> ${v(a)}`].filter(Boolean).
join(`

`)}function Ge({files:{rule:e}},t){let n=[G(p(e.content,je),"yaml")];return e.content.length>je&&n.push(`Shortened. The full text is in ${W(e.path,t)}.`),S("The rule",n.join(`

`))}function qe({candidate:e,proof:t}){return T("What the rule leaves out",[...t.remarks,...e.blindSpots].map(v),"the ADR has them all").join("")}function W(e,t){return t.branch?R(x(e),Z(t,t.branch,e)):
x(e)}function Z({url:e},t,n){return`${e}/blob/${t}/${n.replace(/[%#?]/g,encodeURIComponent)}`}function B(e,{url:t}){return R(x(e.slice(0,7)),`${t}/commit/${e}`)}function _({path:e,line:t}){return x(`${p(
e,K)}:${t}`)}function Fe(e,t){return`${B(e.commit,t)} ${e.date} \xB7 ${H(p(e.subject,100))} \xB7 ${_(e)}`}function wt({before:e,after:t}){let n=(o,i)=>{let a=i?i.trimEnd().split(/\r\n?|\n/):[],c=a.slice(
0,Oe).map(s=>`${o} ${p(s,K)}`);return a.length>Oe?[...c,"  \u2026"]:c},r=se([...n("-",e),...n("+",t)].join(`
`));return G(r,"diff")}function J(e,t,n,r){let o=e.slice(0,t).map(a=>`- ${a}`),i=e.slice(t);return[o.join(`
`),...T(F(i.length,n),i,r)]}function T(e,t,n){if(t.length===0)return[];let r=ht,o=t.map(c=>`- ${c}`),i=o.findIndex(c=>(r-=c.length+1,r<0)),a=`- \u2026 and ${o.length-i} more, left out for length: ${n}\
.`;return[S(e,(i<0?o:[...o.slice(0,i),a]).join(`
`))]}function Ve({title:e}){return`[linter-miner] ${p(ae(e).trim(),200)}`}var $t=4e4,xt=["Anybody with write access can comment with one of these. The bot proves the rule again, and updates its files.",Be].
join(`

`);function Xe(e,t){let{marker:n,parts:r}=te(e,t);return[P(n),k("notice"),Ie(e,t),k("history",We(e,t)),_e(e,t),k("today",r.today),e.opinion&&$(Te(e.opinion)),k("rule",r.rule),qe(e),Ue(t.notes??[]),S("\
To change the rule",xt),Ye(e.files.adr.path,t)].filter(Boolean).join(`

`)}function Gt(e,t,n){let{marker:r,parts:o}=Pt(e,t),i=$(p(e.problem,500));return[P(r),k("notice"),i,k("today",o.today),Ye(t,n)].join(`

`)}function Ye(e,t){return["### To decide","To refuse it, close this pull request: it will not be proposed again. To accept it:",[`1. Read the ADR, ${W(e,t)}. Change it or the rule on this branch as y\
ou see fit.`,"2. If the checks wait for approval, as they do with the default token, approve the workflows to run.","3. Tick the box below. That links the ADR, and is the decision.","4. Mark the pull \
request ready for review, if it is a draft, and merge it."].join(`
`),`- [ ] ADR: ${kt(e)}`].join(`

`)}function ee(e){return e.replace(/^([ \t]*(?:[-*+]|\d+[.)]) +)\[x\](?= +[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"$1[ ]").replace(/^(?:[-*+] +)?(?=[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"- [ ] ")}function kt(e){return/^[\p{L}\p{N}./-]*(?:[\p{L}\p{N}]_[\p{L}\p{N}./-]*)*$/u.
test(e)?e:`\`${e}\``}function te(e,t){let{rule:n,tests:r,baseline:o,adr:i}=e.files;return{marker:{id:e.id,invalid:$e(e.candidate.rule,e.candidate.fixtures),rule:n.content,adr:i.path,shows:A([n.content,
r.content,o.content,i.path])},parts:{notice:"",today:He(e,t),rule:Ge(e,t)},formerAdrs:[]}}function Pt({id:e,evidence:t},n){let r=t.length<=$t?t:"The evidence is too long to show. See the ADR.";return{
marker:{id:e,adr:n,shows:A(n)},parts:{notice:"",today:r},formerAdrs:[]}}function Qe(e,t){let n=`> [!WARNING]
> This proposal no longer holds. ${$(p(t,500))}
> Mend it on this branch, or close it to make room for the next one.`,r=A(t.replace(/\d+/g,""));return{marker:{...e,shows:r},parts:{notice:n},formerAdrs:[]}}function qt(e,t,n,r){let o=`> [!NOTE]
> Refused by ${x(n)}${r?`: ${$(p(r,500))}`:"."}`;return{marker:{...e,shows:A(t),refusedBy:t},parts:{notice:o},formerAdrs:[]}}function Tt(e,{marker:t}){return C(e)?.shows!==t.shows}function ne(e,t){if(!Tt(
e,t))return e;let{marker:n,parts:r,formerAdrs:o}=t,i=e;for(let s of new Set([...o,C(e)?.adr])){let{adr:d}=n;!s||!d||(i=i.replaceAll(`/${encodeURI(s)})`,()=>`/${encodeURI(d)})`).replaceAll(s,()=>d))}let a=Object.
entries(r).reduce((s,[d,u])=>Nt(s,d,u),i);return[I(a,P(n)),I(a,P(n,0)),I(i,P(n,0))].find(({length:s})=>s<=65536)??e}function k(e,t=""){return[`<!-- linter-miner:${e} -->`,t,`<!-- /linter-miner:${e} --\
>`].filter(Boolean).join(`

`)}function Nt(e,t,n){let r=new RegExp(`^<!-- linter-miner:${t} -->$.*?^<!-- /linter-miner:${t} -->$`,"ms");return e.replace(r,()=>k(t,n))}async function ze({survey:e,checkout:{tree:t,config:n}},r,o){let i=await e.workOn(o),a=async f=>{let h=await i?.read(f);return h===void 0?void 0:{path:f,content:h}},c=await a(le(r)),s=await a(de(r));if(!i||
!c||!s)return;let{holds:d}=await M(t,n.adr),u=i.changes.filter(({isNew:f})=>f).map(({path:f})=>f),l=u.find(f=>d(f)&&c.content.includes(f))??u.find(d),m=l&&await a(l);if(m)return{id:r,files:{rule:c,tests:s,
adr:m,baseline:await a(ue(r))},authorship:i.authorship}}function Je({files:e,authorship:t},n){let r=s=>!s||!t?.wrote(s),o=r(e.baseline)&&e.baseline?.content!==n.baseline.content,i={...n,baseline:o?e.baseline:
n.baseline},a=["rule","tests","baseline","adr"].flatMap(s=>i[s]?{...i[s],isTheirs:r(e[s])}:[]),c=e.adr.path===n.adr.path?[]:[{path:e.adr.path,content:null}];return{files:[...a,...c],remark:o?"A person\
 changed its baseline, so that stays. Run `linter-miner check --update-baseline` on the branch.":void 0}}import{posix as D}from"node:path";async function Ke({checkout:{tree:e,config:t},survey:n},r,o,i){let a=Q(n).find(g=>g.branch===r)?.number,c=Q(n).filter(g=>g.branch!==r),s=c.filter(({number:g})=>a===void 0||g<a),{holds:d}=await M(e,t.adr),
u=[...(await e.paths()).filter(d),...z(s)],l=V(o);if(!(t.adr.numbering==="pull-request"?a!==void 0&&Number(l?.stamp)!==a&&i:u.some(g=>Rt(g,o)))&&!u.includes(o))return o;let f=l?.slug||D.basename(E(o)),
h=l?.isDate?l.stamp.replace(/^(\d{4})\D?(\d\d)\D?/,"$1-$2-"):void 0;return(await xe(e,t.adr,f,{taken:z(c),date:h,pullRequest:a})).replace(/\.md$/,D.extname(o))}function Rt(e,t){if(D.dirname(E(e))!==D.
dirname(E(t)))return!1;let[n,r]=[e,t].map(V);return!!n&&!!r&&!n.isDate&&n.prefix===r.prefix&&Number(n.stamp)===Number(r.stamp)}var Ze=e=>`the proposal \`${e}\``;function et({github:e,checkout:t},n){return{url:e.url,head:t.tree.commit,branch:n}}function dn(e,t,n){let r=fe(t),{title:o,problem:i}=t.candidate;return{name:Ze(t.id),
branch:r,opening:tt(e,t,{...et(e,r),notes:n}),content:{subject:o,why:i,files:Object.values(t.files),over:"checkout"}}}async function un(e,t,n,r){let o={name:Ze(t),branch:n},{body:i=""}=await e.survey.
latest(n)??{};if(Ne(i))return{...o,remark:"A later version of linter-miner looks after it."};let a=await ze(e,t,n);if(!a)return{...o,remark:"Its rule, fixtures or ADR were moved or deleted, so it is l\
eft as it is."};let{files:c,authorship:s}=a,d=e.checkout.tree.blobs.has(c.rule.path)?{reason:"A rule with this id is already installed."}:await me(()=>r({rule:c.rule.content,tests:c.tests.content,adrPath:c.
adr.path}));if(d instanceof U||"reason"in d){let y=d instanceof U?d.message:d.reason,L=Qe(C(i)??{id:t},y);return{...o,edit:O=>ne(O,L),remark:`It no longer holds. ${y}`}}let u=await Ke(e,n,c.adr.path,s?.
named(c.adr.path)??!1),l={...c.rule,content:c.rule.content.replaceAll(c.adr.path,()=>u)},m={...d,candidate:{...d.candidate,...s&&{title:s.title,problem:s.problem}},files:{...d.files,rule:l,tests:c.tests,
adr:{...c.adr,path:u}}},f=et(e,n),h={...te(m,f),formerAdrs:[c.adr.path]},{files:b,remark:g}=Je(a,m.files),N=u===c.adr.path?"The baseline follows today's code.":"The ADR takes its proper number.";return{
...o,opening:s&&tt(e,m,f),edit:y=>ne(y,h),content:{subject:`Refresh the proposal ${t}`,why:N,files:b,over:"branch"},remark:g}}function tt({checkout:e},t,n){let{draft:r}=e.config.bot;return{title:Ve(t.
candidate),body:Xe(t,n),draft:r}}async function nt(e,t,n,r){let{tree:o}=n,i=(s,d,{subject:u,why:l}=e)=>({message:pe(u,l,o.commit,s.filter(({isTheirs:m})=>!m),r),parents:t?[t.head,...[t.head,t.start].includes(d)?[]:[d]]:[d],onto:d,files:s.
map(({path:m,content:f})=>({path:m,content:f,isExecutable:o.executables.has(m)}))}),a=[];for(let s of e.files){let d=o.blobs.has(s.path)?await ce(o,s.path):null;s.content!==d&&a.push(s)}if(!t||e.over===
"checkout")return t&&await St(t,a,e,n)?void 0:i(a,o.commit);if(At(t,e.files,n)){let s="Both branches added a file of the same name. The proposal's is kept.",d=a.filter(u=>u.content!==null);return i(d,
o.commit,{...e,subject:"Merge the base branch",why:s})}let c=await rt(t,e.files);return c.length>0?i(c,t.head):void 0}async function St(e,t,{decides:n},r){let[o,i]=[e.changes.map(({path:a})=>a),await r.
changedSince(e.start)];return o.length!==t.length||t.some(({path:a})=>!o.includes(a)||i.includes(a))?!1:n||(await rt(e,t)).length===0}function At({changes:e,isLater:t},n,{tree:r}){let o=i=>n.find(a=>a.
path===i)?.content;return!t&&e.some(({path:i,isNew:a})=>a&&r.blobs.has(i)&&o(i)!==null)&&e.every(({path:i})=>o(i)!==void 0)}async function rt(e,t){let n=[];for(let r of t)await e.holds(r)||n.push(r);return n}async function xn(e,t){let{github:n,survey:r,checkout:o}=e,{name:i,branch:a,content:c,opening:s,edit:d=w=>w}=t,u=await r.latest(a),l=u?.state==="open"?u:void 0,m=(w,ct=l?.url??`${n.url}/tree/${a}`)=>{
let ie=[w,t.remark].filter(Boolean).join(" ");return{text:ie.charAt(0).toUpperCase()+ie.slice(1),url:ct}};if(!l&&!s)return{note:m(`${i} is not opened.`)};let f=await r.workOn(a),h=!l&&f?.head===u?.head?
f:void 0,b=h&&u?.state==="merged"?void 0:f;if(b?.isLater&&t.answers===void 0)return{note:m(`${i} rests on a later commit than this one, so it is left as it is.`)};if(c?.over==="checkout"&&await b?.isEdited(
c.files))return{note:m(`A person has changed \`${a}\`, so it is left as it is. ${`${l?"Merge or delete":"Delete"} the branch to let the bot go on.`}`)};let g=h?void 0:b,N=c&&!t.isClosed?await nt(c,g,o,
t.answers):void 0,y=l?d(l.body):s?.body??"",L=N?.files.map(({path:w})=>`\`${w}\``).join(", "),O=`${i}${L?`, with a commit of ${L}`:""}.`,[st,at]=t.isClosed?["close","Closed"]:l?["refresh","Refreshed"]:
["open","Opened"];if(l&&!N&&!t.isClosed&&y===l.body)return e.dryRun||await re(e,l,await Y(n,l,o.config.bot.labels)),{note:m(`${i} is pending.`)};if(e.dryRun){let w={number:Number.POSITIVE_INFINITY,url:"",
labels:[],branch:a,head:"",isOwn:!0};return r.record({...l??w,body:y,state:t.isClosed?"closed":"open"}),{note:{...m(`Would ${st} ${O}`),url:l?.url,body:y}}}let oe={wanted:t,last:u,spent:h,hasBranch:g!==
void 0,commit:N},j=l?await vt(e,oe,l):await Ct(e,oe);if(!j){let w=`${i} is left for the next run: it or its files changed during this run.`;return{note:{...m(w),url:l?.url},isOvertaken:!0}}return r.record(
j),{note:m(`${at} ${O}`,j.url),opened:l?void 0:j}}async function Ct(e,t){let{github:n,survey:r,checkout:o}=e,{wanted:i,last:a,spent:c,commit:s}=t,{branch:d,opening:u,content:l}=i;if(!u||(await Se(n,d))?.
number!==a?.number||await ot(e,l)||c&&!await ye(n,c)||s&&!await it(e,t,s))return;let m=await Ae(n,{branch:d,base:r.base,...u});return re(e,m,o.config.bot.labels)}async function vt(e,t,{number:n,branch:r}){
let{github:o,survey:i,checkout:a}=e,{commit:c}=t,{content:s,isClosed:d,edit:u=b=>b}=t.wanted,l=await Re(o,n);if(l.state!=="open"||l.head!==i.branches.get(r))return;if(d)return await ve(o,n,u(l.body)),
{...l,state:"closed"};if(c&&s?.over==="checkout"&&await ot(e,s))return;let m=c&&s?.decides;m&&await X(o,n,ee);let f=c?await it(e,t,c):l.head;if(!f)return;await X(o,n,b=>u(m?ee(b):b));let h=await Y(o,l,
a.config.bot.labels);return re(e,{...l,head:f,body:u(l.body)},h)}async function ot({github:e,survey:t,checkout:n},r){let o=await he(e,n.tree.commit,t.base);return!o||o.isCut||o.files.some(({path:i})=>r?.
files.some(a=>a.path===i))}async function it({github:e},{wanted:t,hasBranch:n},r){let o={name:t.branch,head:await ge(e,r)};return await(n?we:be)(e,o)?o.head:void 0}async function re({github:e,log:t},n,r){
try{r.length>0&&await Ce(e,n.number,r)}catch(o){if(!q(o,403)&&!q(o,422))throw o;let i=o.status===403?Bt:"The next run tries again.";t.warn(`The labels were not added (${r.join(", ")}): ${o.reason}. ${i}`)}
return{...n,labels:[...n.labels,...r]}}var Bt='GitHub may refuse to add a label that does not exist yet. Create it once, or give the token "issues: write".';export{lt as a,dt as b,We as c,Ve as d,Xe as e,Gt as f,ee as g,te as h,Pt as i,Qe as j,qt as k,Tt as l,ne as m,ze as n,Je as o,Ke as p,Ze as q,et as r,dn as s,un as t,xn as u};
