import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as le}from"./shared-gate-merge.js";import{a as pe,b as ge,c as he}from"./shared-github-kept-comment.js";import{e as fe,g as ue}from"./shared-github-branches.js";import{a as ce,b as me}from"./shared-github-client.js";
import{c as de}from"./shared-github-failure.js";import"./shared-octokit-auth-token-dist-bundle-index.js";import{a as U}from"./shared-adr-location.js";import"./shared-node-diff3-dist-js-diff3.js";import{a as se}from"./shared-gate-verdict.js";
import{d as oe}from"./shared-adr-revision.js";import"./shared-adr-examples.js";import"./shared-adr-rule.js";import{b as j}from"./shared-adr-name.js";import"./shared-gate-source.js";import"./shared-files-attributes.js";
import{a as ie}from"./shared-gate-pull.js";import"./shared-adr-load.js";import{a as Q,e as Z,k as re}from"./shared-adr-content.js";import{a as J,e as ne}from"./shared-adr-markup-asciidoc.js";import{
a as v,b as ee,c as te}from"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-lang-roles.js";import"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";
import"./shared-picomatch-index.js";import{a as S,b as ye,c as we,d as be}from"./shared-action-runner.js";import"./shared-tunnel-index.js";import{d as O,e as $,g as q,i as ae,j as C}from"./shared-github-text.js";
import"./shared-cli-terminal.js";import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";
import"./shared-lang-c-nodes.js";import"./shared-check-project.js";import"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";
import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";import{k as z}from"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";
import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";
import"./shared-git-trees.js";import{c as K}from"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";
import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";
import"./shared-lang-clauses.js";import{a as Y,o as M}from"./shared-rule-paths.js";import"./shared-files-yaml.js";import{G as b}from"./shared-zod-index.js";import"./shared-files-folders.js";
import{f as x}from"./shared-files-tree.js";import"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";
import"./shared-group.js";import{a as X}from"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as p,b as I,
d as W,e as V}from"./shared-failure.js";import"./shared-runtime.js";var G=10,Ge=400,He=2e4,H="The gate only advises here (`gate.mode: advise`), so this fails nothing.";function ve({required:e,pass:n,mode:r,reasons:t,adrs:i,waiver:a,problems:s,notes:o}){let c=r==="advi\
se"?"The ADR gate would be closed":"The ADR gate is closed",m=(d,f)=>f.length>0?[d,Fe(f)]:[];return[`### ${n?e?"The ADR gate passes":"No ADR is required":c}`,...m("An ADR is required, because this pul\
l request",t),...m("Its description waives the ADR, with this reason:",a===void 0?[]:[a]),...m("It links",n?i.map(d=>`\`${d}\``):[]),...m("To open it:",s.map(({message:d})=>d)),...m("Please note:",o.map(
({message:d})=>d)),...n?[]:["The gate runs again when the description is edited or a commit is pushed."],...!n&&r==="advise"?[H]:[]].join(`

`)}function R(e){return`### The ADR gate cannot decide

${O(C(e,2e3))}`}function D({path:e,content:n},r){let i=[`${r?`A draft is committed to this branch as ${$(e)}. Pull it`:`Save the draft below as ${$(e)}`}, replace each ${$("[TODO: \u2026]")} with the \
answer, and add this line to the description:`,q(`ADR: ${e}`)],a=ae("A draft from the title, description and diff",q(C(n,He),"markdown"));return[...i,...r?[]:[a]].join(`

`)}function Fe(e){return[...e.slice(0,G).map(r=>`- ${O(C(r,Ge))}`),...e.length>G?[`- and ${e.length-G} more`]:[]].join(`
`)}var F=3e3;async function Ae({api:e,repo:n},r){let{data:t}=await e.pulls.get({...n,pull_number:r}),i=t.head.repo?.full_name??"";return{number:r,title:t.title,body:t.body??"",labels:t.labels.map(({name:a})=>a),
opened:t.created_at.slice(0,10),isOpen:t.state==="open",isByBot:t.user?.type==="Bot",baseBranch:t.base.ref,branch:t.head.ref,isFromDefaultBranch:t.head.ref===t.head.repo?.default_branch,head:t.head.sha,
fork:i===t.base.repo.full_name?void 0:i,fileCount:t.changed_files,commentCount:t.comments}}async function Pe({api:e,repo:n},r){let t=new p("This pull request changes more than the 3,000 files that Git\
Hub lists. Split it, or judge it with `linter-miner gate` and let an administrator merge it.");if(r.fileCount>F)throw t;let i=await e.paginate(e.pulls.listFiles,{...n,pull_number:r.number,per_page:100});
if(i.length>=F&&r.fileCount<F)throw t;if(i.length<r.fileCount)throw new p(`GitHub listed only ${i.length} of the ${r.fileCount} changed files. Run the job again.`);return i.map(({filename:a,previous_filename:s,
status:o,sha:c,additions:m,changes:d,patch:f})=>({path:a,previousPath:s,status:o,blob:c??void 0,additions:d>0?m:void 0,content:o==="added"?Le(f??"",c):void 0,patch:f}))}function Le(e,n){let t=e.split(
`
`).filter(i=>i.startsWith("+")).map(i=>`${i.slice(1)}
`).join("");return[t,t.slice(0,-1)].map(i=>Buffer.from(i)).find(i=>K(i)===n)}async function xe({api:e,repo:n},r){let t=`${r.baseBranch}...${r.head}`;return(await e.repos.compareCommitsWithBasehead({...n,
basehead:t,per_page:1})).data.merge_base_commit.sha}import{createHash as Ee}from"node:crypto";var Ne=3,ke=3;async function $e(e,{config:n,paths:r},t,i,a){try{let o=(await Promise.all(r.slice(0,ke).map(g=>x(e.head,g)))).join(`

`),c=e.changes.filter(({path:g,patch:w})=>w&&!r.includes(g)).map(({path:g,from:w,patch:_})=>`--- a/${w??g}
+++ b/${g}
${_}`).join(`
`),d=`<!-- advice ${Ee("sha256").update(JSON.stringify([o,c])).digest("hex").slice(0,16)} -->`,f=t.find(g=>g.includes(d));if(f)return f.slice(f.indexOf(d));let u={...n.agent,maxMinutes:Math.min(n.agent.
maxMinutes,Ne)},l=await i({adr:o,diff:c},u);return l?[d,"### Advice","A model compared the diff with the ADR. It may be wrong, and it has no say in the verdict.",l].join(`

`):void 0}catch(s){a.warn(`There is no advice, which does not change the verdict. ${I(s)}`);return}}var Ce=3e3,Ie=/^(summary|description|overview|about|purpose|why .*)$/,We=/^(changes?|what .*|implementation)$/,Ve=/^(\[[ x]\]|ADR ?:|(clos|fix|resolv)\w*:? \S*#\d+\W*$|(signed-off|co-authored)-by:)/i;
function Re(e,n){let{passages:r}=re(ne(`# Title: none

${e.replace(/\r\n?/g,`
`)}`),n),t=i=>{let a=r.flatMap(({block:o,sections:c,headings:m})=>{let d=Q(m[0]??"summary"),f=Ie.test(d)?"context":We.test(d)?"decision":void 0;if(o.kind!=="paragraph"||(c[0]??f)!==i)return[];let u={...o,
lines:o.lines.filter(({text:l})=>!Ve.test(l))};return Z([u],new Set)?[u]:[]}),s=Ce;return a.filter(o=>(s-=J(o).length,s>=0)).map(({lines:o,depth:c})=>`${c>0?"- ":""}${o.map(Xe).join(" ")}`).join(`

`).slice(0,3*Ce)};return{context:t("context"),decision:t("decision"),alternatives:t("alternatives"),consequences:t("consequences")}}function Xe({text:e,links:n}){let r=n.map(({href:t})=>t).filter(t=>/^https?:\/\/[^\s<>]+$/.
test(t)&&!e.includes(t));return[A(e),...r.map(t=>`(<${t}>)`)].join(" ")}function A(e){return e.replace(/\s+/g," ").replace(/(?<!`)`[^`]+`(?!`)|[\\`<[*~]|^[#>=+-]/g,n=>n.length>1?n:`\\${n}`)}var De=8,je=2e3;async function Te(e,n,{config:r,rules:t}){let i=e.title.replace(/^\s*(\[[^\]]*\]\s*)*([a-z]+(\([^)]*\))?!?:\s+)?/,"").trim()||e.title,a=A(i.charAt(0).toUpperCase()+i.slice(1)),s=Re(n.body,
r.adr),o={title:a,date:e.opened,context:s.context||v("what problem or force made this change necessary?"),decision:[s.decision||v("what was decided, and why?"),...t.slice(0,De).map(Ue),`Pull request ${e.
number} carries it out:`,Ke(n.changes)].join(`

`),alternatives:s.alternatives||v("what else was considered, and why was it not chosen?"),consequences:s.consequences||v("what becomes easier, and what becomes harder?")},c=t.find(m=>m.rule)?.rule;return{
path:await U(n.base,r.adr,j(i),{date:e.opened,pullRequest:e.number}),content:c?await Ye(o,c,n):ee(o)}}function Ue({id:e,verb:n,rule:r}){let t=r?`, with severity ${r.documents[0].severity}`:"";return A(
`It ${n} the rule \`${e}\`${t}.`)}function Ke(e){let n=e.toSorted((t,i)=>(i.addedLines??0)-(t.addedLines??0)).slice(0,De).map(({path:t,from:i,isRemoved:a,addedLines:s})=>`- ${A(`${a?"removes":i===void 0?
"adds":i===t?"changes":"moves a file to"} \`${t.slice(-200)}\``)}${s?` (+${s})`:""}`),r=e.length-n.length;return[...n,...r>0?[`- touches ${r} more`]:[]].join(`
`)}async function Ye(e,n,r){let[{id:t,severity:i,dialect:a,analysis:s}]=n.documents,o=await x(r.head,M(n))??"",c=W(()=>z(o,M(n))),m=c instanceof p?void 0:c.find(f=>f.id===t),d=(f=[])=>f.filter(u=>u.length<=
je).slice(0,1);return te({...e,ruleId:n.id,severity:i,fence:s?void 0:a.name,flagged:d(m?.invalid),allowed:d(m?.valid)})}var P="<!-- linter-miner:gate -->",Be="<!-- drafted -->";async function _e(e,n,r,t){await T("The comment",t,async()=>{let i=n.commentCount>0?await pe(e,n.number,P):[],a=await r.advise?.(i.map(({body:c})=>c)),
s=a?`${r.text}

${a}`:r.text,o=await Je(e,n,{...r,text:s},i,t);i.length>0?await ge(e,i,o):o&&(r.isUrgent||a)&&await he(e,n.number,P,o)})}async function Je(e,n,{text:r,draft:t,commitsDraft:i},a,s){if(r===void 0)return;
let o=a.some(({body:l})=>l.startsWith(P+Be)),c=n.fork===void 0&&!n.isFromDefaultBranch,d=(t&&i&&!o&&c&&await T("The draft",s,()=>Qe(e,n,t)))===!0,f=`${P}${o||d?Be:""}

${r}`,u=t?`${f}

${D(t,d)}`:f;return u.length<=65536?u:`${P}

The ADR gate's report is too long for a comment. Read it in the job summary.`}async function Qe(e,{branch:n,head:r},t){let i=await fe(e,{message:"Draft an ADR for this change",parents:[r],onto:r,files:[
t]});return ue(e,{name:n,head:i})}async function T(e,n,r){let t=await V(r);if(!(t instanceof p))return t;n.warn(`${e} was not written, which does not change the verdict. ${t.message}`)}function B(e,n,r,t=new Map){let i=X(async()=>Ze(e,await n())),a=async s=>{let{blobs:o,isCut:c,revision:m}=await i();if(o.has(s)||!c)return o.get(s);let d=(await de(e.api.repos.getContent({...e.repo,ref:m,
path:s})))?.data;return d&&!Array.isArray(d)&&d.type==="file"?d.sha:void 0};return{listing:async()=>(await i()).blobs,paths:async()=>[...(await i()).blobs.keys()].sort(),read:async s=>{let o=t.get(s)??
await a(s);if(o!==void 0)return r.has(o)||r.set(o,et(e,o)),r.get(o)}}}async function Ze({api:e,repo:n},r){let{data:t}=await e.git.getTree({...n,tree_sha:r,recursive:"1"}),i=t.tree.filter(({mode:a})=>a.
startsWith("100"));return{revision:r,blobs:new Map(i.map(({path:a,sha:s})=>[a,s])),isCut:t.truncated}}async function et({api:e,repo:n},r){return Buffer.from((await e.git.getBlob({...n,file_sha:r})).data.
content,"base64")}var tt=b.object({pull_request:b.object({number:b.int()}).optional(),merge_group:b.object({head_ref:b.string()}).optional()});function Me({name:e,payload:n}){let{pull_request:r,merge_group:t}=tt.safeParse(
n).data??{},i=/\/pr-(\d+)-[0-9a-f]+$/.exec(t?.head_ref??"")?.[1];if(r)return r.number;if(i)return Number(i);throw new p(t?`The merge queue's branch ${t.head_ref} names no pull request. Queue the pull \
request again.`:`The event "${e}" has no pull request to judge. Run the gate on pull_request and merge_group only.`)}function L(e,n,r){return B(e,async()=>n.baseBranch,r)}async function Oe(e,n,r=new Map,t=L(
e,n,r)){let i=await Pe(e,n),a=new Map;for(let{path:c,status:m,blob:d,content:f}of i)d&&f&&r.set(d,Promise.resolve(f)),d&&m!=="removed"&&!c.includes(Y)&&a.set(c,d);let s=ie(e.url),o=n.fork&&s.replace(/[^/]+\/[^/]+$/,
n.fork.toLowerCase());return{body:n.body,labels:n.labels,...await le({base:t,start:B(e,()=>xe(e,n),r),tip:B(e,async()=>n.head,r,a),changes:nt(i,await t.listing())}),addresses:o?[s,o]:[s]}}function nt(e,n){
let r=new Map;for(let{status:a,blob:s,path:o}of e)a==="removed"&&s&&r.set(s,[...r.get(s)??[],o]);let t=e.map(({path:a,previousPath:s,status:o,blob:c,additions:m,patch:d})=>{let f=o==="added"||o==="cop\
ied",u=f?r.get(c)?.pop():void 0,l=s!==void 0&&c!==void 0&&n.get(s)===c,y=u!==void 0||o==="renamed"&&l;return{path:a,from:f?u:s??a,isRemoved:o==="removed",isEdited:!y,addedLines:y?0:m,patch:d,blob:c}}),
i=new Set(t.filter(({isRemoved:a})=>!a).map(({from:a})=>a));return t.filter(({isRemoved:a,path:s})=>!(a&&i.has(s)))}async function qe(e,n,r,t){let i=await Ae(e,Me(n));if(!i.isOpen)return{summary:["### The pull request is closed, so there is nothing to judge"]};let a=new Map,s=L(e,i,a),o=async h=>{n.name!=="merge_gr\
oup"&&await _e(e,i,h,r)},c,m;try{c=await Oe(e,i,a,s),m=await se(c,{frugal:!0})}catch(h){if(!(h instanceof p))throw h;let N=R(h.message);await o({text:N,isUrgent:!1});let k=await oe(s);if(k instanceof p||
k.gate.mode!=="advise")throw h;return r.warn(h.message),{summary:[N,H]}}let{missing:d}=m,f=d&&!i.isByBot?d.config.gate.draft:"off",u=d&&f!=="off"?await T("The draft",r,()=>Te(i,c,d)):void 0,l=ve(m),{decided:y}=m,
g=!i.isByBot&&!i.branch.startsWith("linter-miner/"),w,_=async h=>(t&&y&&g&&(w=await $e(c,y,h,t,r)),w),E=!m.pass||m.waiver!==void 0||m.notes.length>0;await o({text:m.required||E?l:void 0,isUrgent:E,draft:u,
commitsDraft:f==="commit",advise:_});let Se=[l,...u?[D(u,!1)]:[],...w?[w]:[]];return{verdict:m,summary:Se}}await we(async e=>{try{let n=me({...ce(process.env,e.token),isFork:ye(S())},e.log),r=be(e),t=r&&(async(l,y)=>{let{adviseOnDiff:g}=await import("./lazy-model-advice.js");return g(r,l,e.log,y)}),{verdict:i,
summary:a}=await qe(n,S(),e.log,t);e.summary(...a);let{required:s=!1,pass:o=!0,mode:c,adrs:m=[],waiver:d,problems:f=[]}=i??{};e.output("required",s),e.output("pass",o),e.output("adrs",JSON.stringify(m));
let u=f.map(l=>l.message).join(`
`);o?e.log.info(s?`The gate passes: ${d??m.join(", ")}`:"No ADR is required."):c==="advise"?e.log.warn(u):e.fail(u)}catch(n){throw n instanceof p&&e.summary(R(n.message)),n}});
