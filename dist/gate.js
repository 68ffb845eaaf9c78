import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as se}from"./chunk-ZVIANGL4.js";import{l as te,n as ne}from"./chunk-BCA6YRLB.js";import{b as oe}from"./chunk-AWTW2NWF.js";import"./chunk-THZQCRE4.js";import"./chunk-ZCB353GV.js";
import{b as ie}from"./chunk-XYVSXAJQ.js";import{a as z}from"./chunk-Z45JAPV3.js";import{a as re}from"./chunk-4IQVVKL7.js";import{a as Z,b as ee}from"./chunk-TGCZ27DP.js";import{
a as J,b as Q,c as C}from"./chunk-75T4BA4E.js";import{a as ae,b as ce,c as de}from"./chunk-JQZNCSDS.js";import{d as H,e as R,g as q,i as Y,j as _}from"./chunk-OVBMYWUH.js";import"./chunk-QA4GPKSN.js";
import"./chunk-7NPIMJKL.js";import"./chunk-UZ6VMAKA.js";import{g as U}from"./chunk-TYNOJTB7.js";import"./chunk-TNLDH4C7.js";import"./chunk-ZIU6CE2R.js";import"./chunk-OCDWPLS5.js";
import"./chunk-7XMW3RXF.js";import"./chunk-E6L2RF5X.js";import{a as K,c as X,d as j,h as V}from"./chunk-W4MA7PY5.js";import{a as P,b as k,c as I,f as W}from"./chunk-S6WBCYPN.js";
import"./chunk-R4ATCHY6.js";import{f as G}from"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";import"./chunk-DLHUHZ3T.js";import{c as b}from"./chunk-WC3VKWDR.js";import{
b as $}from"./chunk-PZBXTCYE.js";import{a as p,b as N}from"./chunk-X2J7SP7I.js";import{a as c}from"./chunk-WMHYQ4I7.js";var O=10,$e=400,Re=2e4;function me({required:e,pass:n,reasons:i,adrs:t,problems:r}){if(!e&&n)return"### No ADR is required";let s=e?["An ADR is required, because this pull request",S(i)]:[];return n?[
"### The ADR gate passes",...s,"It links",S(t.map(a=>`\`${a}\``))].join(`

`):["### The ADR gate is closed",...s,"To open it:",S(r.map(({message:a})=>a)),"The gate runs again when the description is edited or a commit is pushed."].join(`

`)}c(me,"describeVerdict");function D(e){return`### The ADR gate cannot decide

${H(_(e,2e3))}`}c(D,"describeFailure");function B({path:e,content:n},i){let r=[`${i?`A draft is committed to this branch as ${R(e)}. Pull it`:`Save the draft below as ${R(e)}`}, replace each ${R("[TOD\
O: \u2026]")} with the answer, and add this line to the description:`,q(`ADR: ${e}`)],s=Y("A draft from the title, description and diff",q(_(n,Re),"markdown"));return[...r,...i?[]:[s]].join(`

`)}c(B,"describeDraft");function S(e){return[...e.slice(0,O).map(i=>`- ${H(_(i,$e))}`),...e.length>O?[`- and ${e.length-O} more`]:[]].join(`
`)}c(S,"list");import{createHash as _e}from"node:crypto";var E=3e3;async function fe({api:e,repo:n},i){let{data:t}=await e.pulls.get({...n,pull_number:i}),r=t.head.repo?.full_name??"";return{number:i,title:t.title,body:t.body??"",labels:t.labels.map(({name:s})=>s),
opened:t.created_at.slice(0,10),isOpen:t.state==="open",isByBot:t.user?.type==="Bot",baseBranch:t.base.ref,branch:t.head.ref,isFromDefaultBranch:t.head.ref===t.head.repo?.default_branch,head:t.head.sha,
fork:r===t.base.repo.full_name?void 0:r,fileCount:t.changed_files,commentCount:t.comments}}c(fe,"currentPull");async function ue({api:e,repo:n},i){let t=new p("This pull request changes more than the \
3,000 files that GitHub lists. Split it, or judge it with `linter-miner gate` and let an administrator merge it.");if(i.fileCount>E)throw t;let r=await e.paginate(e.pulls.listFiles,{...n,pull_number:i.
number,per_page:100});if(r.length>=E&&i.fileCount<E)throw t;if(r.length<i.fileCount)throw new p(`GitHub listed only ${r.length} of the ${i.fileCount} changed files. Run the job again.`);return r.map(({
filename:s,previous_filename:a,status:o,sha:d,additions:u,changes:m,patch:f})=>({path:s,previousPath:a,status:o,blob:d??void 0,additions:m>0?u:void 0,content:o==="added"?De(f??"",d):void 0,patch:f}))}
c(ue,"changedFiles");function De(e,n){let t=e.split(`
`).filter(r=>r.startsWith("+")).map(r=>`${r.slice(1)}
`).join("");return[t,t.slice(0,-1)].map(r=>Buffer.from(r)).find(r=>_e("sha1").update(`blob ${r.length}\0`).update(r).digest("hex")===n)}c(De,"contentOf");async function le({api:e,repo:n},i){let t=`${i.
baseBranch}...${i.head}`;return(await e.repos.compareCommitsWithBasehead({...n,basehead:t,per_page:1})).data.merge_base_commit.sha}c(le,"mergeBase");import{createHash as Be}from"node:crypto";var Te=3,Me=3;async function pe(e,{config:n,paths:i},t,r,s){try{let o=(await Promise.all(i.slice(0,Me).map(g=>$(e.head,g)))).join(`

`),d=e.changes.filter(({path:g,patch:v})=>v&&!i.includes(g)).map(({path:g,from:v,patch:h})=>`--- a/${v??g}
+++ b/${g}
${h}`).join(`
`),m=`<!-- advice ${Be("sha256").update(JSON.stringify([o,d])).digest("hex").slice(0,16)} -->`,f=t.find(g=>g.includes(m));if(f)return f.slice(f.indexOf(m));let l={...n.agent,maxMinutes:Math.min(n.agent.
maxMinutes,Te)},y=await r({adr:o,diff:d},l);return y?[m,"### Advice","A model compared the diff with the ADR. It may be wrong, and it has no say in the verdict.",y].join(`

`):void 0}catch(a){s.warn(`There is no advice, which does not change the verdict. ${N(a)}`);return}}c(pe,"adviceOn");var ge=3e3,Ge=/^(summary|description|overview|about|purpose|why .*)$/,He=/^(changes?|what .*|implementation)$/,qe=/^(\[[ x]\]|ADR ?:|(clos|fix|resolv)\w*:? \S*#\d+\W*$|(signed-off|co-authored)-by:)/i;
function he(e,n){let{passages:i}=V(W(`# Title: none

${e.replace(/\r\n?/g,`
`)}`),n),t=c(r=>{let s=i.flatMap(({block:o,sections:d,headings:u})=>{let m=X(u[0]??"summary"),f=Ge.test(m)?"context":He.test(m)?"decision":void 0;if(o.kind!=="paragraph"||(d[0]??f)!==r)return[];let l={
...o,lines:o.lines.filter(({text:y})=>!qe.test(y))};return j([l],new Set)?[l]:[]}),a=ge;return s.filter(o=>(a-=K(o).length,a>=0)).map(({lines:o,depth:d})=>`${d>0?"- ":""}${o.map(Oe).join(" ")}`).join(
`

`).slice(0,3*ge)},"gather");return{context:t("context"),decision:t("decision"),alternatives:t("alternatives"),consequences:t("consequences")}}c(he,"sectionsOfDescription");function Oe({text:e,links:n}){
let i=n.map(({href:t})=>t).filter(t=>/^https?:\/\/[^\s<>]+$/.test(t)&&!e.includes(t));return[x(e),...i.map(t=>`(<${t}>)`)].join(" ")}c(Oe,"markdownOf");function x(e){return e.replace(/\s+/g," ").replace(
/(?<!`)`[^`]+`(?!`)|[\\`<[*~]|^[#>=+-]/g,n=>n.length>1?n:`\\${n}`)}c(x,"inert");var ye=8,Se=2e3;async function be(e,n,{config:i,rules:t}){let r=e.title.replace(/^\s*(\[[^\]]*\]\s*)*([a-z]+(\([^)]*\))?!?:\s+)?/,"").trim()||e.title,s=x(r.charAt(0).toUpperCase()+r.slice(1)),a=he(n.body,
i.adr),o={title:s,date:e.opened,context:a.context||P("what problem or force made this change necessary?"),decision:[a.decision||P("what was decided, and why?"),...t.slice(0,ye).map(Ee),`Pull request ${e.
number} carries it out:`,Fe(n.changes)].join(`

`),alternatives:a.alternatives||P("what else was considered, and why was it not chosen?"),consequences:a.consequences||P("what becomes easier, and what becomes harder?")},d=t.find(u=>u.rule)?.rule;return{
path:await se(n.base,i.adr,ie(r),{date:e.opened,pullRequest:e.number}),content:d?await Le(o,d,n):k(o)}}c(be,"draftAdr");function Ee({id:e,verb:n,rule:i}){let t=i?`, with severity ${i.documents[0].severity}`:
"";return x(`It ${n} the rule \`${e}\`${t}.`)}c(Ee,"describeRule");function Fe(e){let n=e.toSorted((t,r)=>(r.addedLines??0)-(t.addedLines??0)).slice(0,ye).map(({path:t,from:r,isRemoved:s,addedLines:a})=>`\
- ${x(`${s?"removes":r===void 0?"adds":r===t?"changes":"moves a file to"} \`${t.slice(-200)}\``)}${a?` (+${a})`:""}`),i=e.length-n.length;return[...n,...i>0?[`- touches ${i} more`]:[]].join(`
`)}c(Fe,"describeChanges");async function Le(e,n,i){let[{id:t,severity:r,dialect:s}]=n.documents,a=await $(i.head,G(n.id))??"",o=z(()=>U(a,G(n.id))),d=o instanceof p?void 0:o.find(m=>m.id===t),u=c((m=[])=>m.
filter(f=>f.length<=Se).slice(0,1),"first");return I({...e,ruleId:n.id,severity:r,fence:s.name,flagged:u(d?.invalid),allowed:u(d?.valid)})}c(Le,"withRule");async function F({api:e,repo:n},i,t){let s=(await e.paginate(e.issues.listComments,{...n,issue_number:i,per_page:100})).filter(({body:o})=>o?.startsWith(t)),a=s.some(({user:o})=>o?.type!=="Bot")?await e.
users.getAuthenticated().catch(o=>{if(!Q(o,403))throw o}):void 0;return s.filter(({user:o})=>o?.type==="Bot"||a&&o?.login===a.data.login).map(({id:o,body:d=""})=>({id:o,body:d}))}c(F,"findKept");async function L({
api:e,repo:n},i,t){for(let[r,{id:s,body:a}]of i.entries()){let o={...n,comment_id:s};t===void 0||r>0?await C(e.issues.deleteComment(o)):a!==t&&await C(e.issues.updateComment({...o,body:t}))}}c(L,"revi\
seKept");async function we(e,n,i,t){let r=c(()=>e.api.issues.createComment({...e.repo,issue_number:n,body:t}),"create"),s=!1;try{await r()}catch(o){if(s=o instanceof J&&o.status>=500,!s)throw o}let a=await F(
e,n,i);s&&a.length===0?await r():await L(e,a,t)}c(we,"createKept");var A="<!-- linter-miner:gate -->",ve="<!-- drafted -->";async function Pe(e,n,i,t){await T("The comment",t,async()=>{let r=n.commentCount>0?await F(e,n.number,A):[],s=await i.advise?.(r.map(({body:d})=>d)),
a=s?`${i.text}

${s}`:i.text,o=await ke(e,n,{...i,text:a},r,t);r.length>0?await L(e,r,o):o&&(i.isUrgent||s)&&await we(e,n.number,A,o)})}c(Pe,"publish");async function ke(e,n,{text:i,draft:t,commitsDraft:r},s,a){if(i===
void 0)return;let o=s.some(({body:y})=>y.startsWith(A+ve)),d=n.isOpen&&n.fork===void 0&&!n.isFromDefaultBranch,m=(t&&r&&!o&&d&&await T("The draft",a,()=>Ie(e,n,t)))===!0,f=`${A}${o||m?ve:""}

${i}`,l=t?`${f}

${B(t,m)}`:f;return l.length<=65536?l:`${A}

The ADR gate's report is too long for a comment. Read it in the job summary.`}c(ke,"bodyOf");async function Ie(e,{branch:n,head:i},t){let r=await te(e,{message:"Draft an ADR for this change",parents:[
i],onto:i,files:[t]});return ne(e,{name:n,head:r})}c(Ie,"commitDraft");async function T(e,n,i){try{return await i()}catch(t){if(!(t instanceof p))throw t;n.warn(`${e} was not written, which does not c\
hange the verdict. ${t.message}`);return}}c(T,"orWarn");function M(e,n,i,t=new Map){let r,s=c(()=>(r??=n().then(o=>We(e,o)),r),"listing"),a=c(async o=>{let{blobs:d,isCut:u,revision:m}=await s();if(d.has(o)||!u)return d.get(o);let f=(await C(e.api.repos.getContent(
{...e.repo,ref:m,path:o})))?.data;return f&&!Array.isArray(f)&&f.type==="file"?f.sha:void 0},"find");return{paths:c(async()=>[...(await s()).blobs.keys()].sort(),"paths"),read:c(async o=>{let d=t.get(
o)??await a(o);if(d!==void 0)return i.has(d)||i.set(d,Ke(e,d)),i.get(d)},"read")}}c(M,"listedTree");async function We({api:e,repo:n},i){let{data:t}=await e.git.getTree({...n,tree_sha:i,recursive:"1"}),
r=t.tree.filter(({mode:s})=>s.startsWith("100"));return{revision:i,blobs:new Map(r.map(({path:s,sha:a})=>[s,a])),isCut:t.truncated}}c(We,"list");async function Ke({api:e,repo:n},i){return Buffer.from(
(await e.git.getBlob({...n,file_sha:i})).data.content,"base64")}c(Ke,"fetchBlob");var Xe=b.object({pull_request:b.object({number:b.int()}).optional(),merge_group:b.object({head_ref:b.string()}).optional()});function Ce({name:e,payload:n}){let{pull_request:i,merge_group:t}=Xe.safeParse(
n).data??{},r=/\/pr-(\d+)-[0-9a-f]+$/.exec(t?.head_ref??"")?.[1];if(i)return i.number;if(r)return Number(r);throw new p(t?`The merge queue's branch ${t.head_ref} names no pull request. Queue the pull \
request again.`:`The event "${e}" has no pull request to judge. Run the gate on pull_request and merge_group only.`)}c(Ce,"pullNumberOf");async function xe(e,n){let i=await ue(e,n),t=new Map,r=new Map;
for(let{path:o,status:d,blob:u,content:m}of i)u&&m&&t.set(u,Promise.resolve(m)),u&&d!=="removed"&&r.set(o,u);let s=re(e.url),a=n.fork&&s.replace(/[^/]+\/[^/]+$/,n.fork.toLowerCase());return{body:n.body,
labels:n.labels,changes:je(i),base:M(e,async()=>n.baseBranch,t),start:M(e,()=>le(e,n),t),head:M(e,async()=>n.head,t,r),addresses:a?[s,a]:[s]}}c(xe,"remotePull");function je(e){let n=new Map;for(let{status:r,
blob:s,path:a}of e)r==="removed"&&s&&n.set(s,[...n.get(s)??[],a]);let i=e.map(({path:r,previousPath:s,status:a,blob:o,additions:d,patch:u})=>{let m=a==="added"||a==="copied",f=m?n.get(o)?.pop():void 0,
l=f!==void 0||a==="renamed"&&d===void 0;return{path:r,from:m?f:s??r,isRemoved:a==="removed",isEdited:!l,addedLines:l?0:d,patch:u}}),t=new Set(i.filter(({isRemoved:r})=>!r).map(({from:r})=>r));return i.
filter(({isRemoved:r,path:s})=>!(r&&t.has(s)))}c(je,"changesOf");async function Ae(e,n,i,t){let r=await fe(e,Ce(n)),s=c(async h=>{n.name!=="merge_group"&&await Pe(e,r,h,i)},"tell"),a,o;try{a=await xe(e,r),o=await oe(a,{frugal:!0})}catch(h){throw h instanceof p&&await s(
{text:D(h.message),isUrgent:!1}),h}let{missing:d}=o,u=d&&!r.isByBot?d.config.gate.draft:"off",m=d&&u!=="off"?await T("The draft",i,()=>be(r,a,d)):void 0,f=me(o),{decided:l}=o,y=!r.isByBot&&!r.branch.startsWith(
"linter-miner/"),w,g=c(async h=>(t&&l&&y&&(w=await pe(a,l,h,t,i)),w),"advise");await s({text:o.required?f:void 0,isUrgent:!o.pass,draft:m,commitsDraft:u==="commit",advise:g});let v=[f,...m?[B(m,!1)]:[],
...w?[w]:[]];return{verdict:o,summary:v}}c(Ae,"runGate");await ce(async e=>{try{let n=ee(Z(process.env,e.token),e.log),i=de(e),t=i&&(async(a,o)=>{let{adviseOnDiff:d}=await import("./advice-3OC4YTBB.js");return d(i,a,e.log,o)}),{verdict:r,summary:s}=await Ae(
n,ae(),e.log,t);e.summary(...s),e.output("required",r.required),e.output("pass",r.pass),e.output("adrs",JSON.stringify(r.adrs)),r.pass?e.log.info(r.required?`The gate passes: ${r.adrs.join(", ")}`:"No\
 ADR is required."):e.fail(r.problems.map(({message:a})=>a).join(`
`))}catch(n){throw n instanceof p&&e.summary(D(n.message)),n}});
