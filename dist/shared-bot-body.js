import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Ne}from"./shared-mine-opinion-opinion.js";import{a as Pe,b as Te}from"./shared-mine-quote.js";import{a as P,b as v,c as Re,d as W,e as Se,f as Ae,g as ve,h as Y,i as Ce,j as Q,k as Be,o as z,p as J}from"./shared-bot-marker.js";
import{a as ke}from"./shared-rule-known.js";import{c as A,d as he,g as ge}from"./shared-bot-branch.js";import{c as be,e as ye,f as we,g as $e,h as xe}from"./shared-github-branches.js";import{b as X}from"./shared-github-failure.js";
import{a as ce}from"./shared-adr-location.js";import{a as G}from"./shared-adr-name.js";import{a as fe,b as pe,c as q,d as $,e as x,g as V,h as R,i as S,j as p,l as I}from"./shared-github-text.js";
import{b as F,d as M}from"./shared-adr-folders.js";import{b as me}from"./shared-rule-read.js";import{j as le,l as de,m as ue}from"./shared-rule-paths.js";import{h as ae}from"./shared-files-tree.js";
import{a as E}from"./shared-words.js";import{a as U,e as se}from"./shared-failure.js";var ut="/linter-miner",mt={ignore:["<glob>","Leaves these files out of the rule"],severity:["<level>","Sets `error`, `warning`, `info` or `hint`"],allow:["","With a code block below it that is a false\
 report: narrows the rule, and keeps the block as a fixture"],revise:["<what>","Has the model change the rule, where one is set up"],reject:["<reason>","Closes the proposal for good"]},Le=["| Comment \
| What it does |","| --- | --- |",...Object.entries(mt).map(([e,[t,n]])=>`| \`${`${ut} ${e} ${t}`.trim()}\` | ${n} |`)].join(`
`);var Oe=3,ft=3,pt=3,Ee=3,ht=100,je=6,Z=160,gt=500,bt=2500,Ie=400,Fe=4e3,C=e=>$(p(e,gt));function We({candidate:e,why:t},n){let r=`**${e.nature==="bug"?"Bug":"Convention"}:** ${C(e.problem)}`;if(!t)return`${r}\
 ${Pe}`;if(!Te(t))return r;let o="commit"in t.from?B(t.from.commit,n):He(t.from,n);return`> ${C(t.text)}${o?` (${o})`:""}

${r}`}function _e({proof:{fixes:e,misses:t},pitch:n},r){let o=e.slice(Oe).map(s=>Me(s,r)),i=t.map(s=>`${B(s.commit,r)} ${D(s)}`),a=n.cameBack.slice(0,Ee).map(({commit:s})=>B(s,r)),c="`linter-miner min\
e --json` lists the evidence";return["### History",n.says.fixed,...e.slice(0,Oe).flatMap(s=>[Me(s,r),$t(s)]),...T(E(o.length,"more fixing commit"),o,c),...T(`${E(i.length,"edit")} that the rule misses`,
i,c),[n.says.cameBack,a.length>0?`(${a.join(", ")})`:""].join(" ").trim()].filter(Boolean).join(`

`)}function De({candidate:{mentions:e=[]}},t){if(e.length===0)return"";let n=e.map(o=>yt(o,t));return["### What people said",...K(n,ft,"more mention","`linter-miner mine --json` lists the evidence")].
join(`

`)}function yt(e,t){return[He(e,t),$(p(e.title,Z))].filter(Boolean).join(" \xB7 ")}function He(e,t){let n="url"in e?e.url:`${I(t.url,t.head,e.path)}?plain=1#L${e.line}`;return n.toLowerCase().startsWith(
`${t.url.toLowerCase()}/`)&&!/\/\.\.\//.test(n)&&n.length<=Ie?R("url"in e?wt(n):D(e),n):""}function wt(e){return/\/discussions\/\d/.test(e)?"Discussion":/\/pull\/\d/.test(e)?"Review":"Issue"}function Ue(e){
return T("About this run",e.map(C),"the job summary has them all").join("")}function Ge({candidate:e,proof:t,pitch:n,files:r},o){let[{severity:i,message:a}]=e.rule.documents,c=i==="error"?"fails the c\
heck with":`gets this ${i}, and passes the check`,s=l=>{let m=R(D(l),`${I(o.url,o.head,p(l.path,Ie))}#L${l.line}`);return l.code?`${m} ${x(p(l.code,ht))}`:m},d=`${_(r.baseline.path,o)} has them all`,u=t.
forecast.stopped.map(({commit:l,date:m,subject:f})=>`${B(l,o)} ${m} \xB7 ${q(p(f,100))}`);return["### Today",n.says.stands,...K(n.live.map(s),pt,"more hit",d),...T(n.says.side,n.side.map(s),d),n.says.
forecast,...K(u,Ee,"more change","`linter-miner mine --json` lists them"),`${t.hits.length>0?"The hits go into the baseline, so merging":"Merging"} breaks nothing. A new hit ${c}:`,`> ${C(a)}`].filter(
Boolean).join(`

`)}function qe({files:{rule:e}},t){let n=[V(p(e.content,Fe),"yaml")];return e.content.length>Fe&&n.push(`Shortened. The full text is in ${_(e.path,t)}.`),S("The rule",n.join(`

`))}function Ve({candidate:e,proof:t}){return T("What the rule leaves out",[...t.remarks,...e.blindSpots].map(C),"the ADR has them all").join("")}function _(e,t){return t.branch?R(x(e),I(t.url,t.branch,
e)):x(e)}function B(e,{url:t}){return R(x(e.slice(0,7)),`${t}/commit/${e}`)}function D({path:e,line:t}){return x(`${p(e,Z)}:${t}`)}function Me(e,t){return`${B(e.commit,t)} ${e.date} \xB7 ${q(p(e.subject,
100))} \xB7 ${D(e)}`}function $t({before:e,after:t}){let n=(o,i)=>{let a=i?i.trimEnd().split(/\r\n?|\n/):[],c=a.slice(0,je).map(s=>`${o} ${p(s,Z)}`);return a.length>je?[...c,"  \u2026"]:c},r=fe([...n(
"-",e),...n("+",t)].join(`
`));return V(r,"diff")}function K(e,t,n,r){let o=e.slice(0,t).map(a=>`- ${a}`),i=e.slice(t);return[o.join(`
`),...T(E(i.length,n),i,r)]}function T(e,t,n){if(t.length===0)return[];let r=bt,o=t.map(c=>`- ${c}`),i=o.findIndex(c=>(r-=c.length+1,r<0)),a=`- \u2026 and ${o.length-i} more, left out for length: ${n}\
.`;return[S(e,(i<0?o:[...o.slice(0,i),a]).join(`
`))]}function Xe({title:e}){return`[linter-miner] ${p(pe(e).trim(),200)}`}var kt=4e4,Pt=["Anybody with write access can comment with one of these. The bot proves the rule again, and updates its files.",Le].
join(`

`);function Ye(e,t){let{marker:n,parts:r}=te(e,t);return[P(n),k("notice"),We(e,t),k("history",_e(e,t)),De(e,t),k("today",r.today),e.opinion&&$(Ne(e.opinion)),k("rule",r.rule),Ve(e),Ue(t.notes??[]),S("\
To change the rule",Pt),Qe(e.files.adr.path,t)].filter(Boolean).join(`

`)}function Xt(e,t,n){let{marker:r,parts:o}=Nt(e,t),i=$(p(e.problem,500));return[P(r),k("notice"),i,k("today",o.today),Qe(t,n)].join(`

`)}function Qe(e,t){return["### To decide","To refuse it, close this pull request: it will not be proposed again. To accept it:",[`1. Read the ADR, ${_(e,t)}. Change it or the rule on this branch as y\
ou see fit.`,"2. If the checks wait for approval, as they do with the default token, approve the workflows to run.","3. Tick the box below. That links the ADR, and is the decision.","4. Mark the pull \
request ready for review, if it is a draft, and merge it."].join(`
`),`- [ ] ADR: ${Tt(e)}`].join(`

`)}function ee(e){return e.replace(/^([ \t]*(?:[-*+]|\d+[.)]) +)\[x\](?= +[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"$1[ ]").replace(/^(?:[-*+] +)?(?=[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"- [ ] ")}function Tt(e){return/^[\p{L}\p{N}./-]*(?:[\p{L}\p{N}]_[\p{L}\p{N}./-]*)*$/u.
test(e)?e:`\`${e}\``}function te(e,t){let{rule:n,tests:r,baseline:o,adr:i}=e.files;return{marker:{id:e.id,invalid:ke(e.candidate.rule,e.candidate.fixtures),rule:n.content,adr:i.path,shows:A([n.content,
r.content,o.content,i.path])},parts:{notice:"",today:Ge(e,t),rule:qe(e,t)},formerAdrs:[]}}function Nt({id:e,evidence:t},n){let r=t.length<=kt?t:"The evidence is too long to show. See the ADR.";return{
marker:{id:e,adr:n,shows:A(n)},parts:{notice:"",today:r},formerAdrs:[]}}function ze(e,t){let n=`> [!WARNING]
> This proposal no longer holds. ${$(p(t,500))}
> Mend it on this branch, or close it to make room for the next one.`,r=A(t.replace(/\d+/g,""));return{marker:{...e,shows:r},parts:{notice:n},formerAdrs:[]}}function Yt(e,t,n,r){let o=`> [!NOTE]
> Refused by ${x(n)}${r?`: ${$(p(r,500))}`:"."}`;return{marker:{...e,shows:A(t),refusedBy:t},parts:{notice:o},formerAdrs:[]}}function Rt(e,{marker:t}){return v(e)?.shows!==t.shows}function ne(e,t){if(!Rt(
e,t))return e;let{marker:n,parts:r,formerAdrs:o}=t,i=e;for(let s of new Set([...o,v(e)?.adr])){let{adr:d}=n;!s||!d||(i=i.replaceAll(`/${encodeURI(s)})`,()=>`/${encodeURI(d)})`).replaceAll(s,()=>d))}let a=Object.
entries(r).reduce((s,[d,u])=>St(s,d,u),i);return[W(a,P(n)),W(a,P(n,0)),W(i,P(n,0))].find(({length:s})=>s<=65536)??e}function k(e,t=""){return[`<!-- linter-miner:${e} -->`,t,`<!-- /linter-miner:${e} --\
>`].filter(Boolean).join(`

`)}function St(e,t,n){let r=new RegExp(`^<!-- linter-miner:${t} -->$.*?^<!-- /linter-miner:${t} -->$`,"ms");return e.replace(r,()=>k(t,n))}import{posix as At}from"node:path";async function Je({survey:e,checkout:{tree:t,config:n}},r,o){let i=await e.workOn(o),a=async f=>{let h=await i?.read(f);return h===void 0?void 0:{path:f,content:h}},c=await a(le(r)),s=await a(de(r));if(!i||
!c||!s)return;let{holds:d}=await F(t,n.adr),u=i.changes.filter(({isNew:f})=>f).map(({path:f})=>f),l=u.find(f=>d(f)&&c.content.includes(f))??u.find(d),m=l&&await a(l);if(m)return{id:r,files:{rule:c,tests:s,
adr:m,baseline:await a(ue(r))},authorship:i.authorship}}function Ke({files:e,authorship:t},n){let r=s=>!s||!t?.wrote(s),o=r(e.baseline)&&e.baseline?.content!==n.baseline.content,i={...n,baseline:o?e.baseline:
n.baseline},a=["rule","tests","baseline","adr"].flatMap(s=>i[s]?{...i[s],isTheirs:r(e[s])}:[]),c=e.adr.path===n.adr.path?[]:[{path:e.adr.path,content:null}];return{files:[...a,...c],remark:o?"A person\
 changed its baseline, so that stays. Run `linter-miner check --update-baseline` on the branch.":void 0}}var Ze=({checkout:e},t)=>[...e.tree.blobs.keys()].some(n=>me(n)&&At.parse(n).name===t);import{posix as H}from"node:path";async function et({checkout:{tree:e,config:t},survey:n},r,o,i){let a=z(n).find(g=>g.branch===r)?.number,c=z(n).filter(g=>g.branch!==r),s=c.filter(({number:g})=>a===void 0||g<a),{holds:d}=await F(e,t.adr),
u=[...(await e.paths()).filter(d),...J(s)],l=G(o);if(!(t.adr.numbering==="pull-request"?a!==void 0&&Number(l?.stamp)!==a&&i:u.some(g=>vt(g,o)))&&!u.includes(o))return o;let f=l?.slug||H.basename(M(o)),
h=l?.isDate?l.stamp.replace(/^(\d{4})\D?(\d\d)\D?/,"$1-$2-"):void 0;return(await ce(e,t.adr,f,{taken:J(c),date:h,pullRequest:a})).replace(/\.md$/,H.extname(o))}function vt(e,t){if(H.dirname(M(e))!==H.
dirname(M(t)))return!1;let[n,r]=[e,t].map(G);return!!n&&!!r&&!n.isDate&&n.prefix===r.prefix&&Number(n.stamp)===Number(r.stamp)}var tt=e=>`the proposal \`${e}\``;function nt({github:e,checkout:t},n){return{url:e.url,head:t.tree.commit,branch:n}}function pn(e,t,n){let r=he(t),{title:o,problem:i}=t.candidate;return{name:tt(t.id),
branch:r,opening:rt(e,t,{...nt(e,r),notes:n}),content:{subject:o,why:i,files:Object.values(t.files),over:"checkout"}}}async function hn(e,t,n,r){let o={name:tt(t),branch:n},{body:i=""}=await e.survey.
latest(n)??{};if(Re(i))return{...o,remark:"A later version of linter-miner looks after it."};let a=await Je(e,t,n);if(!a)return{...o,remark:"Its rule, fixtures or ADR were moved or deleted, so it is l\
eft as it is."};let{files:c,authorship:s}=a,d=Ze(e,t)?{reason:"A rule with this id is already installed."}:await se(()=>r({rule:c.rule.content,tests:c.tests.content,adrPath:c.adr.path}));if(d instanceof
U||"reason"in d){let w=d instanceof U?d.message:d.reason,L=ze(v(i)??{id:t},w);return{...o,edit:O=>ne(O,L),remark:`It no longer holds. ${w}`}}let u=await et(e,n,c.adr.path,s?.named(c.adr.path)??!1),l={
...c.rule,content:c.rule.content.replaceAll(c.adr.path,()=>u)},m={...d,candidate:{...d.candidate,...s&&{title:s.title,problem:s.problem}},files:{...d.files,rule:l,tests:c.tests,adr:{...c.adr,path:u}}},
f=nt(e,n),h={...te(m,f),formerAdrs:[c.adr.path]},{files:b,remark:g}=Ke(a,m.files),N=u===c.adr.path?"The baseline follows today's code.":"The ADR takes its proper number.";return{...o,opening:s&&rt(e,m,
f),edit:w=>ne(w,h),content:{subject:`Refresh the proposal ${t}`,why:N,files:b,over:"branch"},remark:g}}function rt({checkout:e},t,n){let{draft:r}=e.config.bot;return{title:Xe(t.candidate),body:Ye(t,n),
draft:r}}async function ot(e,t,n,r){let{tree:o}=n,i=(s,d,{subject:u,why:l}=e)=>({message:ge(u,l,o.commit,s.filter(({isTheirs:m})=>!m),r),parents:t?[t.head,...[t.head,t.start].includes(d)?[]:[d]]:[d],onto:d,files:s.
map(({path:m,content:f})=>({path:m,content:f,isExecutable:o.executables.has(m)}))}),a=[];for(let s of e.files){let d=o.blobs.has(s.path)?await ae(o,s.path):null;s.content!==d&&a.push(s)}if(!t||e.over===
"checkout")return t&&await Ct(t,a,e,n)?void 0:i(a,o.commit);if(Bt(t,e.files,n)){let s="Both branches added a file of the same name. The proposal's is kept.",d=a.filter(u=>u.content!==null);return i(d,
o.commit,{...e,subject:"Merge the base branch",why:s})}let c=await it(t,e.files);return c.length>0?i(c,t.head):void 0}async function Ct(e,t,{decides:n},r){let[o,i]=[e.changes.map(({path:a})=>a),await r.
changedSince(e.start)];return o.length!==t.length||t.some(({path:a})=>!o.includes(a)||i.includes(a))?!1:n||(await it(e,t)).length===0}function Bt({changes:e,isLater:t},n,{tree:r}){let o=i=>n.find(a=>a.
path===i)?.content;return!t&&e.some(({path:i,isNew:a})=>a&&r.blobs.has(i)&&o(i)!==null)&&e.every(({path:i})=>o(i)!==void 0)}async function it(e,t){let n=[];for(let r of t)await e.holds(r)||n.push(r);return n}async function Nn(e,t){let{github:n,survey:r,checkout:o}=e,{name:i,branch:a,content:c,opening:s,edit:d=y=>y}=t,u=await r.latest(a),l=u?.state==="open"?u:void 0,m=(y,dt=l?.url??`${n.url}/tree/${a}`)=>{
let ie=[y,t.remark].filter(Boolean).join(" ");return{text:ie.charAt(0).toUpperCase()+ie.slice(1),url:dt}};if(!l&&!s)return{note:m(`${i} is not opened.`)};let f=await r.workOn(a),h=!l&&f?.head===u?.head?
f:void 0,b=h&&u?.state==="merged"?void 0:f;if(b?.isLater&&t.answers===void 0)return{note:m(`${i} rests on a later commit than this one, so it is left as it is.`)};if(c?.over==="checkout"&&await b?.isEdited(
c.files))return{note:m(`A person has changed \`${a}\`, so it is left as it is. ${`${l?"Merge or delete":"Delete"} the branch to let the bot go on.`}`)};let g=h?void 0:b,N=c&&!t.isClosed?await ot(c,g,o,
t.answers):void 0,w=l?d(l.body):s?.body??"",L=N?.files.map(({path:y})=>`\`${y}\``).join(", "),O=`${i}${L?`, with a commit of ${L}`:""}.`,[ct,lt]=t.isClosed?["close","Closed"]:l?["refresh","Refreshed"]:
["open","Opened"];if(l&&!N&&!t.isClosed&&w===l.body)return e.dryRun||await re(e,l,await Q(n,l,o.config.bot.labels)),{note:m(`${i} is pending.`)};if(e.dryRun){let y={number:Number.POSITIVE_INFINITY,url:"",
labels:[],branch:a,head:"",isOwn:!0};return r.record({...l??y,body:w,state:t.isClosed?"closed":"open"}),{note:{...m(`Would ${ct} ${O}`),url:l?.url,body:w}}}let oe={wanted:t,last:u,spent:h,hasBranch:g!==
void 0,commit:N},j=l?await Ot(e,oe,l):await Lt(e,oe);if(!j){let y=`${i} is left for the next run: it or its files changed during this run.`;return{note:{...m(y),url:l?.url},isOvertaken:!0}}return r.record(
j),{note:m(`${lt} ${O}`,j.url),opened:l?void 0:j}}async function Lt(e,t){let{github:n,survey:r,checkout:o}=e,{wanted:i,last:a,spent:c,commit:s}=t,{branch:d,opening:u,content:l}=i;if(!u||(await Ae(n,d))?.
number!==a?.number||await st(e,l)||c&&!await xe(n,c)||s&&!await at(e,t,s))return;let m=await ve(n,{branch:d,base:r.base,...u});return re(e,m,o.config.bot.labels)}async function Ot(e,t,{number:n,branch:r}){
let{github:o,survey:i,checkout:a}=e,{commit:c}=t,{content:s,isClosed:d,edit:u=b=>b}=t.wanted,l=await Se(o,n);if(l.state!=="open"||l.head!==i.branches.get(r))return;if(d)return await Be(o,n,u(l.body)),
{...l,state:"closed"};if(c&&s?.over==="checkout"&&await st(e,s))return;let m=c&&s?.decides;m&&await Y(o,n,ee);let f=c?await at(e,t,c):l.head;if(!f)return;await Y(o,n,b=>u(m?ee(b):b));let h=await Q(o,l,
a.config.bot.labels);return re(e,{...l,head:f,body:u(l.body)},h)}async function st({github:e,survey:t,checkout:n},r){let o=await be(e,n.tree.commit,t.base);return!o||o.isCut||o.files.some(({path:i})=>r?.
files.some(a=>a.path===i))}async function at({github:e},{wanted:t,hasBranch:n},r){let o={name:t.branch,head:await ye(e,r)};return await(n?$e:we)(e,o)?o.head:void 0}async function re({github:e,log:t},n,r){
try{r.length>0&&await Ce(e,n.number,r)}catch(o){if(!X(o,403)&&!X(o,422))throw o;let i=o.status===403?jt:"The next run tries again.";t.warn(`The labels were not added (${r.join(", ")}): ${o.reason}. ${i}`)}
return{...n,labels:[...n.labels,...r]}}var jt='GitHub may refuse to add a label that does not exist yet. Create it once, or give the token "issues: write".';export{ut as a,mt as b,_e as c,Xe as d,Ye as e,Xt as f,ee as g,te as h,Nt as i,ze as j,Yt as k,Rt as l,ne as m,Je as n,Ke as o,Ze as p,et as q,tt as r,nt as s,pn as t,hn as u,Nn as v};
