import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as se}from"./shared-gate-merge.js";import{a as ue,b as le,c as pe}from"./shared-github-kept-comment.js";import{a as fe}from"./shared-adr-location.js";import{e as ie,g as oe}from"./shared-github-branches.js";
import{a as me}from"./shared-gate-verdict.js";import{d as ce}from"./shared-adr-revision.js";import"./shared-adr-examples.js";import{b as de}from"./shared-adr-name.js";import"./shared-adr-rule.js";
import{a as ae}from"./shared-gate-pull.js";import"./shared-gate-source.js";import"./shared-files-attributes.js";import{a as ee}from"./shared-gate-attempt.js";import"./shared-lang-roles.js";import"./shared-adr-load.js";
import{a as K,e as Y,i as Z}from"./shared-adr-content.js";import{a as U,e as Q}from"./shared-adr-markup-asciidoc.js";import{a as v,b as z,c as J}from"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";
import{a as ne,b as re}from"./shared-github-client.js";import{c as te}from"./shared-github-failure.js";import"./shared-octokit-auth-token-dist-bundle-index.js";import{a as S,b as ge,c as he,d as ye}from"./shared-action-runner.js";
import"./shared-check-project.js";import"./shared-baseline-baseline.js";import"./shared-engine-files.js";import"./shared-scan-comments.js";import"./shared-scan-source.js";import"./shared-check-gaps.js";
import"./shared-engine-transform.js";import{j}from"./shared-rule-read.js";import"./shared-rule-coverage.js";import"./shared-rule-glob.js";import"./shared-facts-bindings.js";import"./shared-facts-imports.js";
import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-config-adr.js";import{a as X,h as q}from"./shared-rule-paths.js";
import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-files-yaml.js";import"./shared-tunnel-index.js";import{G as b}from"./shared-zod-index.js";import{d as M,e as x,
g as O,i as W,j as $}from"./shared-github-text.js";import"./shared-cli-terminal.js";import"./shared-rule-rule.js";import"./shared-scan-replacement.js";import"./shared-files-lines.js";import"./shared-group.js";
import"./shared-lang-go-language.js";import"./shared-words.js";import{e as C}from"./shared-files-tree.js";import"./shared-git-trees.js";import{c as V}from"./shared-git-blobs.js";import"./shared-once.js";
import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as p,b as I}from"./shared-failure.js";import"./shared-picomatch-index.js";import"./shared-runtime.js";var L=10,qe=400,Se=2e4,G="The gate only advises here (`gate.mode: advise`), so this fails nothing.";function we({required:e,pass:n,mode:r,reasons:t,adrs:i,waiver:s,problems:a,notes:o}){let d=r==="advi\
se"?"The ADR gate would be closed":"The ADR gate is closed",m=(c,f)=>f.length>0?[c,Le(f)]:[];return[`### ${n?e?"The ADR gate passes":"No ADR is required":d}`,...m("An ADR is required, because this pul\
l request",t),...m("Its description waives the ADR, with this reason:",s===void 0?[]:[s]),...m("It links",n?i.map(c=>`\`${c}\``):[]),...m("To open it:",a.map(({message:c})=>c)),...m("Please note:",o.map(
({message:c})=>c)),...n?[]:["The gate runs again when the description is edited or a commit is pushed."],...!n&&r==="advise"?[G]:[]].join(`

`)}function R(e){return`### The ADR gate cannot decide

${M($(e,2e3))}`}function D({path:e,content:n},r){let i=[`${r?`A draft is committed to this branch as ${x(e)}. Pull it`:`Save the draft below as ${x(e)}`}, replace each ${x("[TODO: \u2026]")} with the \
answer, and add this line to the description:`,O(`ADR: ${e}`)],s=W("A draft from the title, description and diff",O($(n,Se),"markdown"));return[...i,...r?[]:[s]].join(`

`)}function Le(e){return[...e.slice(0,L).map(r=>`- ${M($(r,qe))}`),...e.length>L?[`- and ${e.length-L} more`]:[]].join(`
`)}var H=3e3;async function be({api:e,repo:n},r){let{data:t}=await e.pulls.get({...n,pull_number:r}),i=t.head.repo?.full_name??"";return{number:r,title:t.title,body:t.body??"",labels:t.labels.map(({name:s})=>s),
opened:t.created_at.slice(0,10),isOpen:t.state==="open",isByBot:t.user?.type==="Bot",baseBranch:t.base.ref,branch:t.head.ref,isFromDefaultBranch:t.head.ref===t.head.repo?.default_branch,head:t.head.sha,
fork:i===t.base.repo.full_name?void 0:i,fileCount:t.changed_files,commentCount:t.comments}}async function ve({api:e,repo:n},r){let t=new p("This pull request changes more than the 3,000 files that Git\
Hub lists. Split it, or judge it with `linter-miner gate` and let an administrator merge it.");if(r.fileCount>H)throw t;let i=await e.paginate(e.pulls.listFiles,{...n,pull_number:r.number,per_page:100});
if(i.length>=H&&r.fileCount<H)throw t;if(i.length<r.fileCount)throw new p(`GitHub listed only ${i.length} of the ${r.fileCount} changed files. Run the job again.`);return i.map(({filename:s,previous_filename:a,
status:o,sha:d,additions:m,changes:c,patch:f})=>({path:s,previousPath:a,status:o,blob:d??void 0,additions:c>0?m:void 0,content:o==="added"?Ge(f??"",d):void 0,patch:f}))}function Ge(e,n){let t=e.split(
`
`).filter(i=>i.startsWith("+")).map(i=>`${i.slice(1)}
`).join("");return[t,t.slice(0,-1)].map(i=>Buffer.from(i)).find(i=>V(i)===n)}async function Ae({api:e,repo:n},r){let t=`${r.baseBranch}...${r.head}`;return(await e.repos.compareCommitsWithBasehead({...n,
basehead:t,per_page:1})).data.merge_base_commit.sha}import{createHash as He}from"node:crypto";var Fe=3,Ee=3;async function Pe(e,{config:n,paths:r},t,i,s){try{let o=(await Promise.all(r.slice(0,Ee).map(g=>C(e.head,g)))).join(`

`),d=e.changes.filter(({path:g,patch:w})=>w&&!r.includes(g)).map(({path:g,from:w,patch:_})=>`--- a/${w??g}
+++ b/${g}
${_}`).join(`
`),c=`<!-- advice ${He("sha256").update(JSON.stringify([o,d])).digest("hex").slice(0,16)} -->`,f=t.find(g=>g.includes(c));if(f)return f.slice(f.indexOf(c));let u={...n.agent,maxMinutes:Math.min(n.agent.
maxMinutes,Fe)},l=await i({adr:o,diff:d},u);return l?[c,"### Advice","A model compared the diff with the ADR. It may be wrong, and it has no say in the verdict.",l].join(`

`):void 0}catch(a){s.warn(`There is no advice, which does not change the verdict. ${I(a)}`);return}}var xe=3e3,Ne=/^(summary|description|overview|about|purpose|why .*)$/,ke=/^(changes?|what .*|implementation)$/,Ie=/^(\[[ x]\]|ADR ?:|(clos|fix|resolv)\w*:? \S*#\d+\W*$|(signed-off|co-authored)-by:)/i;
function $e(e,n){let{passages:r}=Z(Q(`# Title: none

${e.replace(/\r\n?/g,`
`)}`),n),t=i=>{let s=r.flatMap(({block:o,sections:d,headings:m})=>{let c=K(m[0]??"summary"),f=Ne.test(c)?"context":ke.test(c)?"decision":void 0;if(o.kind!=="paragraph"||(d[0]??f)!==i)return[];let u={...o,
lines:o.lines.filter(({text:l})=>!Ie.test(l))};return Y([u],new Set)?[u]:[]}),a=xe;return s.filter(o=>(a-=U(o).length,a>=0)).map(({lines:o,depth:d})=>`${d>0?"- ":""}${o.map(We).join(" ")}`).join(`

`).slice(0,3*xe)};return{context:t("context"),decision:t("decision"),alternatives:t("alternatives"),consequences:t("consequences")}}function We({text:e,links:n}){let r=n.map(({href:t})=>t).filter(t=>/^https?:\/\/[^\s<>]+$/.
test(t)&&!e.includes(t));return[A(e),...r.map(t=>`(<${t}>)`)].join(" ")}function A(e){return e.replace(/\s+/g," ").replace(/(?<!`)`[^`]+`(?!`)|[\\`<[*~]|^[#>=+-]/g,n=>n.length>1?n:`\\${n}`)}var Ce=8,Ve=2e3;async function Re(e,n,{config:r,rules:t}){let i=e.title.replace(/^\s*(\[[^\]]*\]\s*)*([a-z]+(\([^)]*\))?!?:\s+)?/,"").trim()||e.title,s=A(i.charAt(0).toUpperCase()+i.slice(1)),a=$e(n.body,
r.adr),o={title:s,date:e.opened,context:a.context||v("what problem or force made this change necessary?"),decision:[a.decision||v("what was decided, and why?"),...t.slice(0,Ce).map(Xe),`Pull request ${e.
number} carries it out:`,je(n.changes)].join(`

`),alternatives:a.alternatives||v("what else was considered, and why was it not chosen?"),consequences:a.consequences||v("what becomes easier, and what becomes harder?")},d=t.find(m=>m.rule)?.rule;return{
path:await fe(n.base,r.adr,de(i),{date:e.opened,pullRequest:e.number}),content:d?await Ue(o,d,n):z(o)}}function Xe({id:e,verb:n,rule:r}){let t=r?`, with severity ${r.documents[0].severity}`:"";return A(
`It ${n} the rule \`${e}\`${t}.`)}function je(e){let n=e.toSorted((t,i)=>(i.addedLines??0)-(t.addedLines??0)).slice(0,Ce).map(({path:t,from:i,isRemoved:s,addedLines:a})=>`- ${A(`${s?"removes":i===void 0?
"adds":i===t?"changes":"moves a file to"} \`${t.slice(-200)}\``)}${a?` (+${a})`:""}`),r=e.length-n.length;return[...n,...r>0?[`- touches ${r} more`]:[]].join(`
`)}async function Ue(e,n,r){let[{id:t,severity:i,dialect:s}]=n.documents,a=await C(r.head,q(n.id))??"",o=ee(()=>j(a,q(n.id))),d=o instanceof p?void 0:o.find(c=>c.id===t),m=(c=[])=>c.filter(f=>f.length<=
Ve).slice(0,1);return J({...e,ruleId:n.id,severity:i,fence:s.name,flagged:m(d?.invalid),allowed:m(d?.valid)})}var P="<!-- linter-miner:gate -->",De="<!-- drafted -->";async function Te(e,n,r,t){await T("The comment",t,async()=>{let i=n.commentCount>0?await ue(e,n.number,P):[],s=await r.advise?.(i.map(({body:d})=>d)),
a=s?`${r.text}

${s}`:r.text,o=await Ye(e,n,{...r,text:a},i,t);i.length>0?await le(e,i,o):o&&(r.isUrgent||s)&&await pe(e,n.number,P,o)})}async function Ye(e,n,{text:r,draft:t,commitsDraft:i},s,a){if(r===void 0)return;
let o=s.some(({body:l})=>l.startsWith(P+De)),d=n.fork===void 0&&!n.isFromDefaultBranch,c=(t&&i&&!o&&d&&await T("The draft",a,()=>ze(e,n,t)))===!0,f=`${P}${o||c?De:""}

${r}`,u=t?`${f}

${D(t,c)}`:f;return u.length<=65536?u:`${P}

The ADR gate's report is too long for a comment. Read it in the job summary.`}async function ze(e,{branch:n,head:r},t){let i=await ie(e,{message:"Draft an ADR for this change",parents:[r],onto:r,files:[
t]});return oe(e,{name:n,head:i})}async function T(e,n,r){try{return await r()}catch(t){if(!(t instanceof p))throw t;n.warn(`${e} was not written, which does not change the verdict. ${t.message}`);return}}function B(e,n,r,t=new Map){let i,s=()=>(i??=n().then(o=>Je(e,o)),i),a=async o=>{let{blobs:d,isCut:m,revision:c}=await s();if(d.has(o)||!m)return d.get(o);let f=(await te(e.api.repos.getContent({...e.
repo,ref:c,path:o})))?.data;return f&&!Array.isArray(f)&&f.type==="file"?f.sha:void 0};return{listing:async()=>(await s()).blobs,paths:async()=>[...(await s()).blobs.keys()].sort(),read:async o=>{let d=t.
get(o)??await a(o);if(d!==void 0)return r.has(d)||r.set(d,Qe(e,d)),r.get(d)}}}async function Je({api:e,repo:n},r){let{data:t}=await e.git.getTree({...n,tree_sha:r,recursive:"1"}),i=t.tree.filter(({mode:s})=>s.
startsWith("100"));return{revision:r,blobs:new Map(i.map(({path:s,sha:a})=>[s,a])),isCut:t.truncated}}async function Qe({api:e,repo:n},r){return Buffer.from((await e.git.getBlob({...n,file_sha:r})).data.
content,"base64")}var Ze=b.object({pull_request:b.object({number:b.int()}).optional(),merge_group:b.object({head_ref:b.string()}).optional()});function Be({name:e,payload:n}){let{pull_request:r,merge_group:t}=Ze.safeParse(
n).data??{},i=/\/pr-(\d+)-[0-9a-f]+$/.exec(t?.head_ref??"")?.[1];if(r)return r.number;if(i)return Number(i);throw new p(t?`The merge queue's branch ${t.head_ref} names no pull request. Queue the pull \
request again.`:`The event "${e}" has no pull request to judge. Run the gate on pull_request and merge_group only.`)}function F(e,n,r){return B(e,async()=>n.baseBranch,r)}async function _e(e,n,r=new Map,t=F(
e,n,r)){let i=await ve(e,n),s=new Map;for(let{path:d,status:m,blob:c,content:f}of i)c&&f&&r.set(c,Promise.resolve(f)),c&&m!=="removed"&&!d.startsWith(X)&&s.set(d,c);let a=ae(e.url),o=n.fork&&a.replace(
/[^/]+\/[^/]+$/,n.fork.toLowerCase());return{body:n.body,labels:n.labels,...await se({base:t,start:B(e,()=>Ae(e,n),r),tip:B(e,async()=>n.head,r,s),changes:et(i,await t.listing())}),addresses:o?[a,o]:[
a]}}function et(e,n){let r=new Map;for(let{status:s,blob:a,path:o}of e)s==="removed"&&a&&r.set(a,[...r.get(a)??[],o]);let t=e.map(({path:s,previousPath:a,status:o,blob:d,additions:m,patch:c})=>{let f=o===
"added"||o==="copied",u=f?r.get(d)?.pop():void 0,l=a!==void 0&&d!==void 0&&n.get(a)===d,y=u!==void 0||o==="renamed"&&l;return{path:s,from:f?u:a??s,isRemoved:o==="removed",isEdited:!y,addedLines:y?0:m,
patch:c,blob:d}}),i=new Set(t.filter(({isRemoved:s})=>!s).map(({from:s})=>s));return t.filter(({isRemoved:s,path:a})=>!(s&&i.has(a)))}async function Me(e,n,r,t){let i=await be(e,Be(n));if(!i.isOpen)return{summary:["### The pull request is closed, so there is nothing to judge"]};let s=new Map,a=F(e,i,s),o=async h=>{n.name!=="merge_gr\
oup"&&await Te(e,i,h,r)},d,m;try{d=await _e(e,i,s,a),m=await me(d,{frugal:!0})}catch(h){if(!(h instanceof p))throw h;let N=R(h.message);await o({text:N,isUrgent:!1});let k=await ce(a);if(k instanceof p||
k.gate.mode!=="advise")throw h;return r.warn(h.message),{summary:[N,G]}}let{missing:c}=m,f=c&&!i.isByBot?c.config.gate.draft:"off",u=c&&f!=="off"?await T("The draft",r,()=>Re(i,d,c)):void 0,l=we(m),{decided:y}=m,
g=!i.isByBot&&!i.branch.startsWith("linter-miner/"),w,_=async h=>(t&&y&&g&&(w=await Pe(d,y,h,t,r)),w),E=!m.pass||m.waiver!==void 0||m.notes.length>0;await o({text:m.required||E?l:void 0,isUrgent:E,draft:u,
commitsDraft:f==="commit",advise:_});let Oe=[l,...u?[D(u,!1)]:[],...w?[w]:[]];return{verdict:m,summary:Oe}}await he(async e=>{try{let n=re({...ne(process.env,e.token),isFork:ge(S())},e.log),r=ye(e),t=r&&(async(l,y)=>{let{adviseOnDiff:g}=await import("./lazy-model-advice.js");return g(r,l,e.log,y)}),{verdict:i,
summary:s}=await Me(n,S(),e.log,t);e.summary(...s);let{required:a=!1,pass:o=!0,mode:d,adrs:m=[],waiver:c,problems:f=[]}=i??{};e.output("required",a),e.output("pass",o),e.output("adrs",JSON.stringify(m));
let u=f.map(l=>l.message).join(`
`);o?e.log.info(a?`The gate passes: ${c??m.join(", ")}`:"No ADR is required."):d==="advise"?e.log.warn(u):e.fail(u)}catch(n){throw n instanceof p&&e.summary(R(n.message)),n}});
