import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ne,b as re,c as ie}from"./chunk-XFOX55XV.js";import{a as te}from"./chunk-GHJPF5OK.js";import{c as ee}from"./chunk-ANMFRF5G.js";import"./chunk-XYSGPLYK.js";import{b as Z}from"./chunk-Z6HQF6MG.js";
import{a as Q}from"./chunk-454CUEV4.js";import"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";import{l as z,n as J}from"./chunk-OLB6IKSU.js";import{a as V}from"./chunk-PZSXVJGW.js";
import{a as K,b as Y}from"./chunk-4H6LPMEK.js";import{c as U}from"./chunk-PUUBOJSY.js";import{a as oe,b as se,c as ae}from"./chunk-VIBRVOVG.js";import{d as M,e as $,g as q,i as j,j as C}from"./chunk-WCY7422A.js";
import"./chunk-6OPFC3PF.js";import"./chunk-7GOOGLEQ.js";import{h as X}from"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";import"./chunk-M5F5VMEQ.js";
import"./chunk-PDD6PNZJ.js";import"./chunk-7XMW3RXF.js";import"./chunk-LCXT7JWB.js";import{a as L,b as N,f as W}from"./chunk-Y6O525WF.js";import{a as E,e as I}from"./chunk-UBEEUVLS.js";
import{a as v,b as F,c as k}from"./chunk-26CO3CFS.js";import"./chunk-QCFO57RC.js";import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import{f as B}from"./chunk-BNPSSZLK.js";
import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import{G as y}from"./chunk-V4JPHGAM.js";import{b as x}from"./chunk-UQYSLFGV.js";import{
a as l,b as S}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";var O=10,Ae=400,xe=2e4;function de({required:e,pass:n,reasons:i,adrs:t,problems:r}){if(!e&&n)return"### No ADR is required";let s=e?["An ADR is required, because this pull request",G(i)]:[];return n?[
"### The ADR gate passes",...s,"It links",G(t.map(a=>`\`${a}\``))].join(`

`):["### The ADR gate is closed",...s,"To open it:",G(r.map(({message:a})=>a)),"The gate runs again when the description is edited or a commit is pushed."].join(`

`)}function R(e){return`### The ADR gate cannot decide

${M(C(e,2e3))}`}function D({path:e,content:n},i){let r=[`${i?`A draft is committed to this branch as ${$(e)}. Pull it`:`Save the draft below as ${$(e)}`}, replace each ${$("[TODO: \u2026]")} with the \
answer, and add this line to the description:`,q(`ADR: ${e}`)],s=j("A draft from the title, description and diff",q(C(n,xe),"markdown"));return[...r,...i?[]:[s]].join(`

`)}function G(e){return[...e.slice(0,O).map(i=>`- ${M(C(i,Ae))}`),...e.length>O?[`- and ${e.length-O} more`]:[]].join(`
`)}import{createHash as $e}from"node:crypto";var H=3e3;async function ce({api:e,repo:n},i){let{data:t}=await e.pulls.get({...n,pull_number:i}),r=t.head.repo?.full_name??"";return{number:i,title:t.title,body:t.body??"",labels:t.labels.map(({name:s})=>s),
opened:t.created_at.slice(0,10),isOpen:t.state==="open",isByBot:t.user?.type==="Bot",baseBranch:t.base.ref,branch:t.head.ref,isFromDefaultBranch:t.head.ref===t.head.repo?.default_branch,head:t.head.sha,
fork:r===t.base.repo.full_name?void 0:r,fileCount:t.changed_files,commentCount:t.comments}}async function me({api:e,repo:n},i){let t=new l("This pull request changes more than the 3,000 files that Git\
Hub lists. Split it, or judge it with `linter-miner gate` and let an administrator merge it.");if(i.fileCount>H)throw t;let r=await e.paginate(e.pulls.listFiles,{...n,pull_number:i.number,per_page:100});
if(r.length>=H&&i.fileCount<H)throw t;if(r.length<i.fileCount)throw new l(`GitHub listed only ${r.length} of the ${i.fileCount} changed files. Run the job again.`);return r.map(({filename:s,previous_filename:a,
status:o,sha:d,additions:f,changes:c,patch:m})=>({path:s,previousPath:a,status:o,blob:d??void 0,additions:c>0?f:void 0,content:o==="added"?Ce(m??"",d):void 0,patch:m}))}function Ce(e,n){let t=e.split(
`
`).filter(r=>r.startsWith("+")).map(r=>`${r.slice(1)}
`).join("");return[t,t.slice(0,-1)].map(r=>Buffer.from(r)).find(r=>$e("sha1").update(`blob ${r.length}\0`).update(r).digest("hex")===n)}async function fe({api:e,repo:n},i){let t=`${i.baseBranch}...${i.
head}`;return(await e.repos.compareCommitsWithBasehead({...n,basehead:t,per_page:1})).data.merge_base_commit.sha}import{createHash as Re}from"node:crypto";var De=3,_e=3;async function ue(e,{config:n,paths:i},t,r,s){try{let o=(await Promise.all(i.slice(0,_e).map(p=>x(e.head,p)))).join(`

`),d=e.changes.filter(({path:p,patch:w})=>w&&!i.includes(p)).map(({path:p,from:w,patch:g})=>`--- a/${w??p}
+++ b/${p}
${g}`).join(`
`),c=`<!-- advice ${Re("sha256").update(JSON.stringify([o,d])).digest("hex").slice(0,16)} -->`,m=t.find(p=>p.includes(c));if(m)return m.slice(m.indexOf(c));let u={...n.agent,maxMinutes:Math.min(n.agent.
maxMinutes,De)},h=await r({adr:o,diff:d},u);return h?[c,"### Advice","A model compared the diff with the ADR. It may be wrong, and it has no say in the verdict.",h].join(`

`):void 0}catch(a){s.warn(`There is no advice, which does not change the verdict. ${S(a)}`);return}}var le=3e3,Te=/^(summary|description|overview|about|purpose|why .*)$/,Be=/^(changes?|what .*|implementation)$/,Me=/^(\[[ x]\]|ADR ?:|(clos|fix|resolv)\w*:? \S*#\d+\W*$|(signed-off|co-authored)-by:)/i;
function pe(e,n){let{passages:i}=W(I(`# Title: none

${e.replace(/\r\n?/g,`
`)}`),n),t=r=>{let s=i.flatMap(({block:o,sections:d,headings:f})=>{let c=L(f[0]??"summary"),m=Te.test(c)?"context":Be.test(c)?"decision":void 0;if(o.kind!=="paragraph"||(d[0]??m)!==r)return[];let u={...o,
lines:o.lines.filter(({text:h})=>!Me.test(h))};return N([u],new Set)?[u]:[]}),a=le;return s.filter(o=>(a-=E(o).length,a>=0)).map(({lines:o,depth:d})=>`${d>0?"- ":""}${o.map(qe).join(" ")}`).join(`

`).slice(0,3*le)};return{context:t("context"),decision:t("decision"),alternatives:t("alternatives"),consequences:t("consequences")}}function qe({text:e,links:n}){let i=n.map(({href:t})=>t).filter(t=>/^https?:\/\/[^\s<>]+$/.
test(t)&&!e.includes(t));return[P(e),...i.map(t=>`(<${t}>)`)].join(" ")}function P(e){return e.replace(/\s+/g," ").replace(/(?<!`)`[^`]+`(?!`)|[\\`<[*~]|^[#>=+-]/g,n=>n.length>1?n:`\\${n}`)}var ge=8,Oe=2e3;async function he(e,n,{config:i,rules:t}){let r=e.title.replace(/^\s*(\[[^\]]*\]\s*)*([a-z]+(\([^)]*\))?!?:\s+)?/,"").trim()||e.title,s=P(r.charAt(0).toUpperCase()+r.slice(1)),a=pe(n.body,
i.adr),o={title:s,date:e.opened,context:a.context||v("what problem or force made this change necessary?"),decision:[a.decision||v("what was decided, and why?"),...t.slice(0,ge).map(Ge),`Pull request ${e.
number} carries it out:`,He(n.changes)].join(`

`),alternatives:a.alternatives||v("what else was considered, and why was it not chosen?"),consequences:a.consequences||v("what becomes easier, and what becomes harder?")},d=t.find(f=>f.rule)?.rule;return{
path:await te(n.base,i.adr,Z(r),{date:e.opened,pullRequest:e.number}),content:d?await Se(o,d,n):F(o)}}function Ge({id:e,verb:n,rule:i}){let t=i?`, with severity ${i.documents[0].severity}`:"";return P(
`It ${n} the rule \`${e}\`${t}.`)}function He(e){let n=e.toSorted((t,r)=>(r.addedLines??0)-(t.addedLines??0)).slice(0,ge).map(({path:t,from:r,isRemoved:s,addedLines:a})=>`- ${P(`${s?"removes":r===void 0?
"adds":r===t?"changes":"moves a file to"} \`${t.slice(-200)}\``)}${a?` (+${a})`:""}`),i=e.length-n.length;return[...n,...i>0?[`- touches ${i} more`]:[]].join(`
`)}async function Se(e,n,i){let[{id:t,severity:r,dialect:s}]=n.documents,a=await x(i.head,B(n.id))??"",o=V(()=>X(a,B(n.id))),d=o instanceof l?void 0:o.find(c=>c.id===t),f=(c=[])=>c.filter(m=>m.length<=
Oe).slice(0,1);return k({...e,ruleId:n.id,severity:r,fence:s.name,flagged:f(d?.invalid),allowed:f(d?.valid)})}var A="<!-- linter-miner:gate -->",ye="<!-- drafted -->";async function be(e,n,i,t){await _("The comment",t,async()=>{let r=n.commentCount>0?await ne(e,n.number,A):[],s=await i.advise?.(r.map(({body:d})=>d)),
a=s?`${i.text}

${s}`:i.text,o=await Le(e,n,{...i,text:a},r,t);r.length>0?await re(e,r,o):o&&(i.isUrgent||s)&&await ie(e,n.number,A,o)})}async function Le(e,n,{text:i,draft:t,commitsDraft:r},s,a){if(i===void 0)return;
let o=s.some(({body:h})=>h.startsWith(A+ye)),d=n.isOpen&&n.fork===void 0&&!n.isFromDefaultBranch,c=(t&&r&&!o&&d&&await _("The draft",a,()=>Ne(e,n,t)))===!0,m=`${A}${o||c?ye:""}

${i}`,u=t?`${m}

${D(t,c)}`:m;return u.length<=65536?u:`${A}

The ADR gate's report is too long for a comment. Read it in the job summary.`}async function Ne(e,{branch:n,head:i},t){let r=await z(e,{message:"Draft an ADR for this change",parents:[i],onto:i,files:[
t]});return J(e,{name:n,head:r})}async function _(e,n,i){try{return await i()}catch(t){if(!(t instanceof l))throw t;n.warn(`${e} was not written, which does not change the verdict. ${t.message}`);return}}function T(e,n,i,t=new Map){let r,s=()=>(r??=n().then(o=>Fe(e,o)),r),a=async o=>{let{blobs:d,isCut:f,revision:c}=await s();if(d.has(o)||!f)return d.get(o);let m=(await U(e.api.repos.getContent({...e.repo,
ref:c,path:o})))?.data;return m&&!Array.isArray(m)&&m.type==="file"?m.sha:void 0};return{paths:async()=>[...(await s()).blobs.keys()].sort(),read:async o=>{let d=t.get(o)??await a(o);if(d!==void 0)return i.
has(d)||i.set(d,ke(e,d)),i.get(d)}}}async function Fe({api:e,repo:n},i){let{data:t}=await e.git.getTree({...n,tree_sha:i,recursive:"1"}),r=t.tree.filter(({mode:s})=>s.startsWith("100"));return{revision:i,
blobs:new Map(r.map(({path:s,sha:a})=>[s,a])),isCut:t.truncated}}async function ke({api:e,repo:n},i){return Buffer.from((await e.git.getBlob({...n,file_sha:i})).data.content,"base64")}var Ie=y.object({pull_request:y.object({number:y.int()}).optional(),merge_group:y.object({head_ref:y.string()}).optional()});function we({name:e,payload:n}){let{pull_request:i,merge_group:t}=Ie.safeParse(
n).data??{},r=/\/pr-(\d+)-[0-9a-f]+$/.exec(t?.head_ref??"")?.[1];if(i)return i.number;if(r)return Number(r);throw new l(t?`The merge queue's branch ${t.head_ref} names no pull request. Queue the pull \
request again.`:`The event "${e}" has no pull request to judge. Run the gate on pull_request and merge_group only.`)}async function ve(e,n){let i=await me(e,n),t=new Map,r=new Map;for(let{path:o,status:d,
blob:f,content:c}of i)f&&c&&t.set(f,Promise.resolve(c)),f&&d!=="removed"&&r.set(o,f);let s=Q(e.url),a=n.fork&&s.replace(/[^/]+\/[^/]+$/,n.fork.toLowerCase());return{body:n.body,labels:n.labels,changes:We(
i),base:T(e,async()=>n.baseBranch,t),start:T(e,()=>fe(e,n),t),head:T(e,async()=>n.head,t,r),addresses:a?[s,a]:[s]}}function We(e){let n=new Map;for(let{status:r,blob:s,path:a}of e)r==="removed"&&s&&n.
set(s,[...n.get(s)??[],a]);let i=e.map(({path:r,previousPath:s,status:a,blob:o,additions:d,patch:f})=>{let c=a==="added"||a==="copied",m=c?n.get(o)?.pop():void 0,u=m!==void 0||a==="renamed"&&d===void 0;
return{path:r,from:c?m:s??r,isRemoved:a==="removed",isEdited:!u,addedLines:u?0:d,patch:f}}),t=new Set(i.filter(({isRemoved:r})=>!r).map(({from:r})=>r));return i.filter(({isRemoved:r,path:s})=>!(r&&t.has(
s)))}async function Pe(e,n,i,t){let r=await ce(e,we(n)),s=async g=>{n.name!=="merge_group"&&await be(e,r,g,i)},a,o;try{a=await ve(e,r),o=await ee(a,{frugal:!0})}catch(g){throw g instanceof l&&await s({text:R(
g.message),isUrgent:!1}),g}let{missing:d}=o,f=d&&!r.isByBot?d.config.gate.draft:"off",c=d&&f!=="off"?await _("The draft",i,()=>he(r,a,d)):void 0,m=de(o),{decided:u}=o,h=!r.isByBot&&!r.branch.startsWith(
"linter-miner/"),b,p=async g=>(t&&u&&h&&(b=await ue(a,u,g,t,i)),b);await s({text:o.required?m:void 0,isUrgent:!o.pass,draft:c,commitsDraft:f==="commit",advise:p});let w=[m,...c?[D(c,!1)]:[],...b?[b]:[]];
return{verdict:o,summary:w}}await se(async e=>{try{let n=Y(K(process.env,e.token),e.log),i=ae(e),t=i&&(async(a,o)=>{let{adviseOnDiff:d}=await import("./advice-BSL6LQF2.js");return d(i,a,e.log,o)}),{verdict:r,summary:s}=await Pe(
n,oe(),e.log,t);e.summary(...s),e.output("required",r.required),e.output("pass",r.pass),e.output("adrs",JSON.stringify(r.adrs)),r.pass?e.log.info(r.required?`The gate passes: ${r.adrs.join(", ")}`:"No\
 ADR is required."):e.fail(r.problems.map(({message:a})=>a).join(`
`))}catch(n){throw n instanceof l&&e.summary(R(n.message)),n}});
