import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ie,b as oe,c as se}from"./chunk-GMD5ZHII.js";import{a as ne}from"./chunk-VA3TMH5P.js";import{l as J,n as Q}from"./chunk-BCA6YRLB.js";import{c as te}from"./chunk-KIXPBEU4.js";
import"./chunk-AZTLHEAL.js";import"./chunk-ZCB353GV.js";import{b as ee}from"./chunk-EELT7SD6.js";import{a as U}from"./chunk-Z45JAPV3.js";import{a as Z}from"./chunk-4IQVVKL7.js";
import{a as Y,b as z}from"./chunk-TGCZ27DP.js";import{c as K}from"./chunk-75T4BA4E.js";import{a as re,b as ae,c as de}from"./chunk-JQZNCSDS.js";import{d as q,e as C,g as O,i as V,j as R}from"./chunk-OVBMYWUH.js";
import"./chunk-QA4GPKSN.js";import"./chunk-7NPIMJKL.js";import"./chunk-UZ6VMAKA.js";import{g as j}from"./chunk-TYNOJTB7.js";import"./chunk-TNLDH4C7.js";import"./chunk-ZIU6CE2R.js";
import"./chunk-OCDWPLS5.js";import"./chunk-7XMW3RXF.js";import"./chunk-LAP5V2XD.js";import{a as k,c as I,d as W,h as X}from"./chunk-B7PZMN25.js";import{a as P,b as L,c as N,g as F}from"./chunk-CRA6AUAQ.js";
import"./chunk-R4ATCHY6.js";import{f as M}from"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";import"./chunk-DLHUHZ3T.js";import{c as b}from"./chunk-WC3VKWDR.js";import{
b as $}from"./chunk-PZBXTCYE.js";import{a as p,b as E}from"./chunk-X2J7SP7I.js";import{a as d}from"./chunk-WMHYQ4I7.js";var G=10,xe=400,$e=2e4;function ce({required:e,pass:n,reasons:i,adrs:t,problems:r}){if(!e&&n)return"### No ADR is required";let s=e?["An ADR is required, because this pull request",H(i)]:[];return n?[
"### The ADR gate passes",...s,"It links",H(t.map(a=>`\`${a}\``))].join(`

`):["### The ADR gate is closed",...s,"To open it:",H(r.map(({message:a})=>a)),"The gate runs again when the description is edited or a commit is pushed."].join(`

`)}d(ce,"describeVerdict");function D(e){return`### The ADR gate cannot decide

${q(R(e,2e3))}`}d(D,"describeFailure");function _({path:e,content:n},i){let r=[`${i?`A draft is committed to this branch as ${C(e)}. Pull it`:`Save the draft below as ${C(e)}`}, replace each ${C("[TOD\
O: \u2026]")} with the answer, and add this line to the description:`,O(`ADR: ${e}`)],s=V("A draft from the title, description and diff",O(R(n,$e),"markdown"));return[...r,...i?[]:[s]].join(`

`)}d(_,"describeDraft");function H(e){return[...e.slice(0,G).map(i=>`- ${q(R(i,xe))}`),...e.length>G?[`- and ${e.length-G} more`]:[]].join(`
`)}d(H,"list");import{createHash as Ce}from"node:crypto";var S=3e3;async function me({api:e,repo:n},i){let{data:t}=await e.pulls.get({...n,pull_number:i}),r=t.head.repo?.full_name??"";return{number:i,title:t.title,body:t.body??"",labels:t.labels.map(({name:s})=>s),
opened:t.created_at.slice(0,10),isOpen:t.state==="open",isByBot:t.user?.type==="Bot",baseBranch:t.base.ref,branch:t.head.ref,isFromDefaultBranch:t.head.ref===t.head.repo?.default_branch,head:t.head.sha,
fork:r===t.base.repo.full_name?void 0:r,fileCount:t.changed_files,commentCount:t.comments}}d(me,"currentPull");async function fe({api:e,repo:n},i){let t=new p("This pull request changes more than the \
3,000 files that GitHub lists. Split it, or judge it with `linter-miner gate` and let an administrator merge it.");if(i.fileCount>S)throw t;let r=await e.paginate(e.pulls.listFiles,{...n,pull_number:i.
number,per_page:100});if(r.length>=S&&i.fileCount<S)throw t;if(r.length<i.fileCount)throw new p(`GitHub listed only ${r.length} of the ${i.fileCount} changed files. Run the job again.`);return r.map(({
filename:s,previous_filename:a,status:o,sha:c,additions:u,changes:m,patch:f})=>({path:s,previousPath:a,status:o,blob:c??void 0,additions:m>0?u:void 0,content:o==="added"?Re(f??"",c):void 0,patch:f}))}
d(fe,"changedFiles");function Re(e,n){let t=e.split(`
`).filter(r=>r.startsWith("+")).map(r=>`${r.slice(1)}
`).join("");return[t,t.slice(0,-1)].map(r=>Buffer.from(r)).find(r=>Ce("sha1").update(`blob ${r.length}\0`).update(r).digest("hex")===n)}d(Re,"contentOf");async function ue({api:e,repo:n},i){let t=`${i.
baseBranch}...${i.head}`;return(await e.repos.compareCommitsWithBasehead({...n,basehead:t,per_page:1})).data.merge_base_commit.sha}d(ue,"mergeBase");import{createHash as De}from"node:crypto";var _e=3,Te=3;async function le(e,{config:n,paths:i},t,r,s){try{let o=(await Promise.all(i.slice(0,Te).map(g=>$(e.head,g)))).join(`

`),c=e.changes.filter(({path:g,patch:v})=>v&&!i.includes(g)).map(({path:g,from:v,patch:h})=>`--- a/${v??g}
+++ b/${g}
${h}`).join(`
`),m=`<!-- advice ${De("sha256").update(JSON.stringify([o,c])).digest("hex").slice(0,16)} -->`,f=t.find(g=>g.includes(m));if(f)return f.slice(f.indexOf(m));let l={...n.agent,maxMinutes:Math.min(n.agent.
maxMinutes,_e)},y=await r({adr:o,diff:c},l);return y?[m,"### Advice","A model compared the diff with the ADR. It may be wrong, and it has no say in the verdict.",y].join(`

`):void 0}catch(a){s.warn(`There is no advice, which does not change the verdict. ${E(a)}`);return}}d(le,"adviceOn");var pe=3e3,Be=/^(summary|description|overview|about|purpose|why .*)$/,Me=/^(changes?|what .*|implementation)$/,qe=/^(\[[ x]\]|ADR ?:|(clos|fix|resolv)\w*:? \S*#\d+\W*$|(signed-off|co-authored)-by:)/i;
function ge(e,n){let{passages:i}=X(F(`# Title: none

${e.replace(/\r\n?/g,`
`)}`),n),t=d(r=>{let s=i.flatMap(({block:o,sections:c,headings:u})=>{let m=I(u[0]??"summary"),f=Be.test(m)?"context":Me.test(m)?"decision":void 0;if(o.kind!=="paragraph"||(c[0]??f)!==r)return[];let l={
...o,lines:o.lines.filter(({text:y})=>!qe.test(y))};return W([l],new Set)?[l]:[]}),a=pe;return s.filter(o=>(a-=k(o).length,a>=0)).map(({lines:o,depth:c})=>`${c>0?"- ":""}${o.map(Oe).join(" ")}`).join(
`

`).slice(0,3*pe)},"gather");return{context:t("context"),decision:t("decision"),alternatives:t("alternatives"),consequences:t("consequences")}}d(ge,"sectionsOfDescription");function Oe({text:e,links:n}){
let i=n.map(({href:t})=>t).filter(t=>/^https?:\/\/[^\s<>]+$/.test(t)&&!e.includes(t));return[A(e),...i.map(t=>`(<${t}>)`)].join(" ")}d(Oe,"markdownOf");function A(e){return e.replace(/\s+/g," ").replace(
/(?<!`)`[^`]+`(?!`)|[\\`<[*~]|^[#>=+-]/g,n=>n.length>1?n:`\\${n}`)}d(A,"inert");var he=8,Ge=2e3;async function ye(e,n,{config:i,rules:t}){let r=e.title.replace(/^\s*(\[[^\]]*\]\s*)*([a-z]+(\([^)]*\))?!?:\s+)?/,"").trim()||e.title,s=A(r.charAt(0).toUpperCase()+r.slice(1)),a=ge(n.body,
i.adr),o={title:s,date:e.opened,context:a.context||P("what problem or force made this change necessary?"),decision:[a.decision||P("what was decided, and why?"),...t.slice(0,he).map(He),`Pull request ${e.
number} carries it out:`,Se(n.changes)].join(`

`),alternatives:a.alternatives||P("what else was considered, and why was it not chosen?"),consequences:a.consequences||P("what becomes easier, and what becomes harder?")},c=t.find(u=>u.rule)?.rule;return{
path:await ne(n.base,i.adr,ee(r),{date:e.opened,pullRequest:e.number}),content:c?await Ee(o,c,n):L(o)}}d(ye,"draftAdr");function He({id:e,verb:n,rule:i}){let t=i?`, with severity ${i.documents[0].severity}`:
"";return A(`It ${n} the rule \`${e}\`${t}.`)}d(He,"describeRule");function Se(e){let n=e.toSorted((t,r)=>(r.addedLines??0)-(t.addedLines??0)).slice(0,he).map(({path:t,from:r,isRemoved:s,addedLines:a})=>`\
- ${A(`${s?"removes":r===void 0?"adds":r===t?"changes":"moves a file to"} \`${t.slice(-200)}\``)}${a?` (+${a})`:""}`),i=e.length-n.length;return[...n,...i>0?[`- touches ${i} more`]:[]].join(`
`)}d(Se,"describeChanges");async function Ee(e,n,i){let[{id:t,severity:r,dialect:s}]=n.documents,a=await $(i.head,M(n.id))??"",o=U(()=>j(a,M(n.id))),c=o instanceof p?void 0:o.find(m=>m.id===t),u=d((m=[])=>m.
filter(f=>f.length<=Ge).slice(0,1),"first");return N({...e,ruleId:n.id,severity:r,fence:s.name,flagged:u(c?.invalid),allowed:u(c?.valid)})}d(Ee,"withRule");var x="<!-- linter-miner:gate -->",be="<!-- drafted -->";async function we(e,n,i,t){await T("The comment",t,async()=>{let r=n.commentCount>0?await ie(e,n.number,x):[],s=await i.advise?.(r.map(({body:c})=>c)),
a=s?`${i.text}

${s}`:i.text,o=await Ne(e,n,{...i,text:a},r,t);r.length>0?await oe(e,r,o):o&&(i.isUrgent||s)&&await se(e,n.number,x,o)})}d(we,"publish");async function Ne(e,n,{text:i,draft:t,commitsDraft:r},s,a){if(i===
void 0)return;let o=s.some(({body:y})=>y.startsWith(x+be)),c=n.isOpen&&n.fork===void 0&&!n.isFromDefaultBranch,m=(t&&r&&!o&&c&&await T("The draft",a,()=>Fe(e,n,t)))===!0,f=`${x}${o||m?be:""}

${i}`,l=t?`${f}

${_(t,m)}`:f;return l.length<=65536?l:`${x}

The ADR gate's report is too long for a comment. Read it in the job summary.`}d(Ne,"bodyOf");async function Fe(e,{branch:n,head:i},t){let r=await J(e,{message:"Draft an ADR for this change",parents:[i],
onto:i,files:[t]});return Q(e,{name:n,head:r})}d(Fe,"commitDraft");async function T(e,n,i){try{return await i()}catch(t){if(!(t instanceof p))throw t;n.warn(`${e} was not written, which does not chang\
e the verdict. ${t.message}`);return}}d(T,"orWarn");function B(e,n,i,t=new Map){let r,s=d(()=>(r??=n().then(o=>ke(e,o)),r),"listing"),a=d(async o=>{let{blobs:c,isCut:u,revision:m}=await s();if(c.has(o)||!u)return c.get(o);let f=(await K(e.api.repos.getContent(
{...e.repo,ref:m,path:o})))?.data;return f&&!Array.isArray(f)&&f.type==="file"?f.sha:void 0},"find");return{paths:d(async()=>[...(await s()).blobs.keys()].sort(),"paths"),read:d(async o=>{let c=t.get(
o)??await a(o);if(c!==void 0)return i.has(c)||i.set(c,Ie(e,c)),i.get(c)},"read")}}d(B,"listedTree");async function ke({api:e,repo:n},i){let{data:t}=await e.git.getTree({...n,tree_sha:i,recursive:"1"}),
r=t.tree.filter(({mode:s})=>s.startsWith("100"));return{revision:i,blobs:new Map(r.map(({path:s,sha:a})=>[s,a])),isCut:t.truncated}}d(ke,"list");async function Ie({api:e,repo:n},i){return Buffer.from(
(await e.git.getBlob({...n,file_sha:i})).data.content,"base64")}d(Ie,"fetchBlob");var We=b.object({pull_request:b.object({number:b.int()}).optional(),merge_group:b.object({head_ref:b.string()}).optional()});function ve({name:e,payload:n}){let{pull_request:i,merge_group:t}=We.safeParse(
n).data??{},r=/\/pr-(\d+)-[0-9a-f]+$/.exec(t?.head_ref??"")?.[1];if(i)return i.number;if(r)return Number(r);throw new p(t?`The merge queue's branch ${t.head_ref} names no pull request. Queue the pull \
request again.`:`The event "${e}" has no pull request to judge. Run the gate on pull_request and merge_group only.`)}d(ve,"pullNumberOf");async function Pe(e,n){let i=await fe(e,n),t=new Map,r=new Map;
for(let{path:o,status:c,blob:u,content:m}of i)u&&m&&t.set(u,Promise.resolve(m)),u&&c!=="removed"&&r.set(o,u);let s=Z(e.url),a=n.fork&&s.replace(/[^/]+\/[^/]+$/,n.fork.toLowerCase());return{body:n.body,
labels:n.labels,changes:Xe(i),base:B(e,async()=>n.baseBranch,t),start:B(e,()=>ue(e,n),t),head:B(e,async()=>n.head,t,r),addresses:a?[s,a]:[s]}}d(Pe,"remotePull");function Xe(e){let n=new Map;for(let{status:r,
blob:s,path:a}of e)r==="removed"&&s&&n.set(s,[...n.get(s)??[],a]);let i=e.map(({path:r,previousPath:s,status:a,blob:o,additions:c,patch:u})=>{let m=a==="added"||a==="copied",f=m?n.get(o)?.pop():void 0,
l=f!==void 0||a==="renamed"&&c===void 0;return{path:r,from:m?f:s??r,isRemoved:a==="removed",isEdited:!l,addedLines:l?0:c,patch:u}}),t=new Set(i.filter(({isRemoved:r})=>!r).map(({from:r})=>r));return i.
filter(({isRemoved:r,path:s})=>!(r&&t.has(s)))}d(Xe,"changesOf");async function Ae(e,n,i,t){let r=await me(e,ve(n)),s=d(async h=>{n.name!=="merge_group"&&await we(e,r,h,i)},"tell"),a,o;try{a=await Pe(e,r),o=await te(a,{frugal:!0})}catch(h){throw h instanceof p&&await s(
{text:D(h.message),isUrgent:!1}),h}let{missing:c}=o,u=c&&!r.isByBot?c.config.gate.draft:"off",m=c&&u!=="off"?await T("The draft",i,()=>ye(r,a,c)):void 0,f=ce(o),{decided:l}=o,y=!r.isByBot&&!r.branch.startsWith(
"linter-miner/"),w,g=d(async h=>(t&&l&&y&&(w=await le(a,l,h,t,i)),w),"advise");await s({text:o.required?f:void 0,isUrgent:!o.pass,draft:m,commitsDraft:u==="commit",advise:g});let v=[f,...m?[_(m,!1)]:[],
...w?[w]:[]];return{verdict:o,summary:v}}d(Ae,"runGate");await ae(async e=>{try{let n=z(Y(process.env,e.token),e.log),i=de(e),t=i&&(async(a,o)=>{let{adviseOnDiff:c}=await import("./advice-3OC4YTBB.js");return c(i,a,e.log,o)}),{verdict:r,summary:s}=await Ae(
n,re(),e.log,t);e.summary(...s),e.output("required",r.required),e.output("pass",r.pass),e.output("adrs",JSON.stringify(r.adrs)),r.pass?e.log.info(r.required?`The gate passes: ${r.adrs.join(", ")}`:"No\
 ADR is required."):e.fail(r.problems.map(({message:a})=>a).join(`
`))}catch(n){throw n instanceof p&&e.summary(D(n.message)),n}});
