import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as k}from"./shared-bot-checkout.js";import{a as qe}from"./shared-bot-amend.js";import"./shared-upkeep-gone.js";import{b as Ue,c as Ke}from"./shared-bot-commands-narrow.js";import"./shared-github-merges.js";
import"./shared-upkeep-landings.js";import{c as we,d as ye,e as $e}from"./shared-github-feeds.js";import"./shared-evidence-receivers.js";import{a as le,d as de}from"./shared-engine-tuning.js";import"./shared-learn-themes.js";
import"./shared-learn-edit-index.js";import"./shared-evidence-harm.js";import{d as ge}from"./shared-sources-agent-folder.js";import"./shared-sources-agent-cited.js";import"./shared-learn-candidate.js";import"./shared-rule-written.js";
import"./shared-evidence-security.js";import{b as ue,d as he}from"./shared-mine-pitch.js";import"./shared-evidence-known.js";import"./shared-evidence-today.js";import"./shared-git-search.js";import"./shared-evidence-accounts.js";
import"./shared-evidence-outcome.js";import"./shared-evidence-focus.js";import"./shared-sources-agent-run-budget.js";import"./shared-sources-agent-words.js";import"./shared-model-claims.js";import{a as We,b as Be}from"./shared-bot-bot.js";
import{a as _,b as be,c as Se,e as xe,g as Oe,h as Re,k as Ae,l as Ee,m as O,n as Me,o as Ne,p as Fe,r as Ie,s as Ge,v as He}from"./shared-bot-body.js";import"./shared-mine-opinion-opinion.js";import"./shared-mine-quote.js";
import{a as _e,b as De}from"./shared-bot-wanted.js";import{b as ve,c as Te,e as Pe,m as Ce,n as ke}from"./shared-bot-marker.js";import{a as Le,b as Je}from"./shared-bot-disclosure.js";import"./shared-mine-proposal.js";
import"./shared-rule-known.js";import"./shared-history-change.js";import"./shared-facts-anchor.js";import{b as fe}from"./shared-model-choice.js";import"./shared-model-secrets.js";import{d as pe}from"./shared-bot-branch.js";
import"./shared-github-settings.js";import"./shared-gate-writes.js";import{a as G}from"./shared-adr-append.js";import{a as ne,b as re}from"./shared-rule-edit.js";import"./shared-scan-fires.js";
import"./shared-adr-supersede.js";import"./shared-adr-restate.js";import"./shared-check-baselines.js";import"./shared-baseline-write.js";import{a as R}from"./shared-github-kept-comment.js";import"./shared-github-branches.js";
import{a as me,b as ce}from"./shared-github-client.js";import{a as ie,c as ae}from"./shared-github-failure.js";import"./shared-octokit-auth-token-dist-bundle-index.js";import"./shared-adr-location.js";import"./shared-node-diff3-dist-js-diff3.js";
import"./shared-gate-verdict.js";import{b as Z}from"./shared-adr-revision.js";import"./shared-adr-examples.js";import"./shared-adr-rule.js";import"./shared-adr-name.js";import"./shared-gate-source.js";
import"./shared-files-attributes.js";import"./shared-gate-pull.js";import"./shared-adr-load.js";import{p as Q}from"./shared-adr-content.js";import{c as z}from"./shared-adr-markup-asciidoc.js";import{
e as Y}from"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-lang-roles.js";import"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";
import"./shared-picomatch-index.js";import{a as Ve}from"./shared-action-workspace.js";import{d as te}from"./shared-git-remote.js";import"./shared-check-test.js";import"./shared-scan-fixtures.js";import{
a as A,c as Xe,d as je}from"./shared-action-runner.js";import"./shared-tunnel-index.js";import{d as $,e as T,g as H,h as oe,i as C,j as P}from"./shared-github-text.js";import"./shared-cli-terminal.js";
import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-log.js";import"./shared-check-fix.js";import"./shared-check-fix-text.js";import{b as se}from"./shared-files-cache.js";
import{i as ee}from"./shared-diff-libesm-convert-dmp.js";import"./shared-check-fix-comments.js";import"./shared-lang-expressions.js";import"./shared-engine-errors.js";import"./shared-check-baseline-notes.js";import"./shared-check-standing.js";
import"./shared-check-adrs.js";import"./shared-check-analyses.js";import"./shared-check-notes.js";import"./shared-check-base.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";
import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import{a as J}from"./shared-adr-markup-names.js";import"./shared-lang-c-nodes.js";import"./shared-check-project.js";import"./shared-engine-files.js";
import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import{g as j}from"./shared-engine-transform.js";
import{d as v,k as X}from"./shared-rule-read.js";import{a as K}from"./shared-rule-rule.js";import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";
import"./shared-scan-comments.js";import{a as S}from"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import"./shared-git-trees.js";import"./shared-git-blobs.js";
import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";
import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";import"./shared-rule-paths.js";
import{h as U}from"./shared-files-yaml.js";import{G as x}from"./shared-zod-index.js";import"./shared-files-folders.js";import"./shared-files-tree.js";import{a as V}from"./shared-words.js";
import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";
import{d as q}from"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as f,b as W,d as B,e as L}from"./shared-failure.js";import"./shared-runtime.js";import{existsSync as Xt}from"node:fs";async function ze({api:e,repo:t},r){return(await e.paginate(e.issues.listComments,{...t,issue_number:r,per_page:100})).flatMap(({id:o,body:s="",user:i})=>i?.type==="User"?[{id:o,body:s,author:i.login}]:
[])}async function Ye({api:e,repo:t},r){let n=await ae(e.repos.getCollaboratorPermissionLevel({...t,username:r}));return n?.data.permission==="admin"||n?.data.permission==="write"}async function Qe(e,t,r,n){
let o=()=>e.api.issues.createComment({...e.repo,issue_number:t,body:`${r}

${n}`});try{await o()}catch(s){if(!(s instanceof ie)||s.status<500)throw s;await e.pause(2),(await R(e,t,r)).length===0&&await o()}}var Ze=10,et=200,tt=4e3,yt=new RegExp(`^${_}(?![\\w/-])[^\\S\\n]*(\\S*)(.*)`,"i"),$t=new z({html:!0,maxNesting:20}).disable("inline");function D(e){let t=[];if(!e.toLowerCase().includes(_))return t;for(let{
type:r,level:n,content:o}of $t.parse(e.replace(/^\ufeff/,""),{})){let s=t.at(-1);if(s&&n===0&&(r==="fence"||r==="code_block")&&(s.code??=o),r!=="inline"||n!==1)continue;let i;for(let m of o.replace(/<!--[\s\S]*?(-->|$)/g,
"").split(`
`)){let[,a,p=""]=yt.exec(m.trim())??[];a!==void 0?(i={word:a.toLowerCase(),rest:p.trim(),more:""},t.push(i)):i&&(i.more+=`
${m}`)}}return t}function nt(e){if(e.length>Ze)throw new f(`A comment can hold at most ${Ze} commands.`);return e.map(vt)}function vt({word:e,rest:t,more:r,code:n}){let o=t.replace(/^(`+|["'])\s*(.*?)\s*\1$/,
"$2"),s=(t+r).trim();if(e==="ignore")return{name:e,glob:Tt(o)};if(e==="severity")return{name:e,level:Pt(o)};if(e==="allow")return{name:e,code:Ct(n??(t.startsWith("`")?`${o}
`:""))};if(e==="reject")return{name:e,reason:s};if(e==="revise"&&(s||n))return{name:e,wish:[s,n].filter(Boolean).join(`

`)};if(e==="revise")throw new f("Say what to change, after `revise`.");let i=Object.keys(be);throw new f(e?`\`${e.slice(0,40)}\` is no command. ${U(e.slice(0,40),i)}`:`Name a command: ${i.join(", ")}.`)}
function Tt(e){let t=e.replace(/^\.?\/+/,"");if(t===""||t.length>et)throw new f(`Give one glob of at most ${et} characters, such as \`legacy/**\`.`);try{S(t)}catch(r){throw new f(`\`${t}\` is no valid \
glob: ${W(r)}.`)}return t}function Pt(e){let t=e.toLowerCase().replace(/^warn$/,"warning"),r=K.filter(o=>o!=="off"),n=r.find(o=>o===t);if(n)return n;throw new f(`Give one of the severities ${r.join(",\
 ")}. To do without the rule, reject it.`)}function Ct(e){if(e.trim()==="")throw new f("Put the false report in a code block below `allow`.");if(e.length>tt)throw new f(`The code block has more than ${tt}\
 characters. Cut it down to the false report.`);let t=Math.min(...(e.match(/^[ \t]*(?=\S)/gm)??[]).map(({length:r})=>r));return e.replace(new RegExp(`^[ \\t]{0,${t}}`,"gm"),"").replace(/^\n+/,"")}var kt="## Changes in review",bt=/^([ \t>*_|-]*Severity[*_]* *[:|][ *_`]*)(error|warning|info|hint|off)\b/gim,E=/^## Examples\n.*?(?=^## |$(?!.))/ms;function rt({id:e,files:t,authorship:r},n,o){let{path:s,
content:i}=t.adr;if(!J.markdown.test(s))throw new f(`\`${s}\` is not Markdown, so the bot cannot update it. Push the change instead.`);let m=(l,g)=>(Z(Q(l,s,o),[v(g,t.rule.path)]).get(e)??[]).map(({message:h})=>h),
a=n.after.files.adr.content,{severity:p}=v(n.rule,t.rule.path).documents[0],c=St(i.replaceAll(`\r
`,`
`),n.before?.files.adr.content??a,a);c=c.replace(bt,`$1${p}`),m(c,n.rule).length>0&&r?.wrote(t.adr)&&(c=c.replace(E,l=>`${(E.exec(a)?.[0]??l).trimEnd()}

`));for(let{code:l,fence:g}of n.allowed)c.includes(l.trim())||(c=G(c,"### Allowed",Y(l,g)));c=G(c,kt,n.sentences.map(l=>`- ${$(l)}`).join(`
`));let[d]=m(c,n.rule);if(d&&m(i,t.rule.content).length===0)throw new f(`The ADR would no longer agree with the rule. ${d}`);return i.includes(`\r
`)?c.replaceAll(`
`,`\r
`):c}function St(e,t,r){let n=ee(t.replace(E,""),r.replace(E,""));return n.reduce((o,{removed:s,value:i},m)=>{let a=n[m+1];return s&&a?.added&&i.trim()?o.replace(`
${i}`,()=>`
${a.value}`):o},e)}async function ot(e,t,r,{reprove:n,revise:o}){let{rule:s,tests:i,adr:m}=t.files,a=new Map,p=h=>{let w=JSON.stringify(h),y=a.get(w)??n({...h,adrPath:m.path});return a.set(w,y),y},c={rule:s.content,tests:i.
content},d=[];for(let h of e){let w=await xt(h,d.at(-1)?.texts??c,{pending:t,paths:r,prove:p,revise:o});w&&d.push(w)}let l=d.at(-1)?.texts;if(!l)return;let g=await p(l);if("reason"in g)throw new f(`Wi\
th this change the rule fails its proof. ${g.reason}`);let u=await p(c);return{...l,after:g,before:"reason"in u?void 0:u,sentences:d.map(({sentence:h})=>h),allowed:d.flatMap(({allowed:h})=>h??[])}}async function xt(e,t,r){
let n=v(t.rule,r.pending.files.rule.path),{documents:o}=n;if(e.name==="allow")return Ot(e.code,t,r);if(e.name==="revise")return Rt(e.wish,t,r);if(e.name==="severity"){if(o.every(({severity:d})=>d===e.
level))return;let c=ne(t.rule,n,e.level);return{texts:{...t,rule:c},sentence:`The rule's severity is now ${e.level}.`}}let s=`${e.glob.replace(/\/+$/,"")}/`,m=e.glob===s||r.paths.some(c=>c.startsWith(
s))?`${s}**`:e.glob;if(o.every(({ignores:c})=>c?.includes(m)))return;let a=r.paths.some(S(m))?"":", which no file matches yet",p=re(t.rule,n,m);return{texts:{...t,rule:p},sentence:`The rule does not a\
pply to \`${m}\`${a}.`}}async function Ot(e,t,{pending:{files:r},prove:n}){let o=v(t.rule,r.rule.path);j(o);let s=Ke(o,X(t.tests,r.tests.path),e),i="reason"in s?s:await Ue(t,o,s,n);if("reason"in i)throw new f(
i.reason);return i}async function Rt(e,t,{pending:r,revise:n}){if(!n)throw new f("`revise` needs a model. Set the repository's variable `LINTER_MINER_MODEL`, or push the change.");let o=await n({...t,
wish:e});if("reason"in o)throw new f(o.reason);if(v(o.rule,r.files.rule.path).id!==r.id)throw new f("The model gave the rule another id. Ask again, or push the change.");if(o.rule===t.rule&&o.tests===
t.tests)return;let s=e.replace(/\s+/g," ").slice(0,200);return{texts:{rule:o.rule,tests:o.tests},sentence:`A model revised the rule on this request: "${s}".`}}async function it(e,{comment:t,changes:r,branch:n,pending:o},s){let{tree:i,config:m}=e.checkout,{id:a,files:p,authorship:c}=o,d=y=>{let N=Ge(e,n),F=Re(y,N);F.parts.history=Se(y,N);let wt=I=>Ee(I,F)?O(
Oe(I),F):I;return{name:Ie(a),branch:n,answers:t,edit:wt}};if(c?.answered(t)){let y=await s.reprove({rule:p.rule.content,tests:p.tests.content,adrPath:p.adr.path});return"reason"in y?{sentences:["The c\
hange is on the branch.",y.reason]}:{wanted:d({...y,files:{...p,baseline:y.files.baseline}}),sentences:["The change is on the branch.",st]}}if(Fe(e,a))throw new f("A rule with this id is already insta\
lled.");let l=await ot(r,o,await i.paths(),s);if(!l)return{sentences:["The rule is like that already, so nothing was changed."]};let g={rule:{...p.rule,content:l.rule},tests:{...p.tests,content:l.tests},
baseline:l.after.files.baseline,adr:{...p.adr,content:rt(o,l,m.adr)}},{files:u,remark:h=[]}=Ne(o,g),w={subject:`Change the proposal ${a} as asked`,why:l.sentences.join(" ")};return{wanted:{...d({...l.
after,files:g}),content:{...w,files:u,over:"branch",decides:!0}},sentences:l.sentences.concat(At(l),h,st)}}var st="The box is unticked: read the ADR again, and tick it to agree.";function At({before:e,
after:t}){let r=n=>e&&n(e)!==n(t)?`${n(t)} (before: ${n(e)})`:String(n(t));return`It passes its proof. Fixed sites that it catches: ${r(({proof:n})=>n.backtest.fixed)}. Hits today: ${r(({proof:n})=>n.
hits.length)}.`}var at="<!-- linter-miner:",mt=`${at}answer `,Et=3,Mt=500;async function ct(e,t,r){let{github:n,survey:o}=e,s=[];for(let i of o.pulls.filter(ke)){if(i.state!=="open"&&i.number!==r||Te(i.body))continue;
let m=async(c,d)=>{let l=`${mt}${c.map(({id:w})=>w).join(" ")} -->`,g=[...new Set(c.map(({author:w})=>w))].slice(0,10),u=d.map(w=>$(P(w,2e3))).join(" "),h=`[To ${g.map(T).join(", ")}](${i.url}#issueco\
mment-${c[0]?.id}):`;await Qe(n,i.number,l,`${h} ${u}`),s.push({text:`Answered ${g.join(", ")}: ${d.join(" ")}`,url:i.url})},a=new Map,p=[];for(let c of await Nt(n,i.number)){let{author:d}=c;a.set(d,a.
get(d)??await Ye(n,d)),a.get(d)?await m([c],await Ft(e,t,i.number,c)):p.push(c)}p.length>0&&await m(p.slice(0,Mt),M("Only people with write access can give commands."))}return s}async function Nt(e,t){
let r=(await ze(e,t)).filter(({body:s})=>!s.startsWith(at)&&D(s).length>0),o=(r.length>0?await R(e,t,mt):[]).flatMap(({body:s})=>s.slice(0,s.indexOf("-->")).match(/\d+/g)??[]);return r.filter(({id:s})=>!o.
includes(String(s)))}var M=e=>["Nothing was changed.",e];async function Ft(e,t,r,n){let o=B(()=>nt(D(n.body)));if(o instanceof f)return M(o.message);for(let s=1;s<=Et;s++){let i=await Pe(e.github,r);e.
survey.record(i);let{wanted:m,sentences:a}=await It(e,t,i,n,o);if(!m||!(await He(e,m)).isOvertaken)return a;await e.github.pause(s**2)}return M("The branch kept moving while the bot worked on it. Comm\
ent again.")}async function It(e,t,r,n,o){let s=u=>({sentences:M(u)}),{state:i,branch:m}=r;if(i==="merged")return s("This proposal is merged. Change the rule in a pull request.");let a=o.find(u=>u.name===
"reject");if(a){let u=ve(r.body);return i==="open"&&u?.refusedBy===n.id?s("The proposal was reopened."):{wanted:{name:"the proposal",branch:m,edit:w=>u?O(w,Ae(u,n.id,n.author,a.reason)):w,isClosed:!0,
answers:n.id},sentences:["The proposal is refused, and will not be made again. Reopen it to change your mind."]}}if(i==="closed")return s("This proposal is closed. Reopen it, and comment again.");let p=Ce(
r);if(!p)return s("This proposal changes an installed rule, and takes only `reject`. Push to its branch instead.");let c=await Me(e,p,m);if(!c)return s("The rule, its fixtures or its ADR were moved or\
 deleted on the branch.");let d=o.filter(u=>u.name!=="reject"),l={comment:n.id,changes:d,branch:m,pending:c},g=await L(()=>it(e,l,t));return g instanceof f?s(g.message):g}var Gt=50;function lt({notes:e,mined:t},r){let n=e.map(({text:a,url:p})=>`- ${$(a)}${p?` ${oe("View",p)}`:""}`),o=(t?.rejected??[]).slice(0,Gt).map(({id:a,reason:p})=>`- ${T(a)}: ${$(P(p,500))}`),{recommended:s,
others:i}=he(t?.proposals??[]),m={...r,notes:t?.notes};return["# linter-miner",n.join(`
`),...e.flatMap(({body:a})=>a?C("The body that it would write",H(a,"markdown")):[]),...s.map(a=>`## ${$(P(a.decision,200))} (${T(a.id)})

${pt(a,m)}`),...i.length>0?[`## Not recommended

${ue}`]:[],...i.map(a=>`${Ht(a)}

${C("In full",pt(a,m))}`),...o.length>0?[C(`Rejected candidates (${o.length} of ${t?.rejected.length})`,o.join(`
`))]:[]]}function pt(e,t){return[xe(e,{...t,branch:pe(e)}),C("The ADR draft",H(e.files.adr.content,"markdown"))].join(`

`)}function Ht({id:e,candidate:t,pitch:{says:r}}){return`${T(e)}: ${$(P(t.title,300))}. ${r.fixed} ${r.stands}`}import{mkdtempSync as _t,readdirSync as Dt,rmSync as Wt,statSync as Bt,writeFileSync as Lt}from"node:fs";import{tmpdir as Jt}from"node:os";import{dirname as qt,join as b,resolve as dt}from"node:path";var Ut=20;async function ft(e,t,{log:r,cache:n,timeBudget:o,github:s}){let i=dt(e.input("candidates"));if(ge(i),Kt(i),s&&!e.flag("dry-run")){let l=await k(s,t,{log:r,cache:n,dryRun:!0});if(_e(l)===0)return"\
The assistant is not started: `bot.maxPending` leaves no room for a proposal."}let{partial:m}=await we(t,{log:r,cache:n,timeBudget:o,github:s});if(e.output("partial",m),m)return"The assistant is not s\
tarted: the time ran out. The next run goes on from here.";let a=e.input("cache-dir"),p=[b(qt(process.argv[1]??""),"cli.js"),"mcp","--repo",t.root,"--candidates",i,...s?["--github"]:[],...a?["--cache-\
dir",dt(a)]:[]],c={mcpServers:{"linter-miner":{command:process.execPath,args:p}}},d=b(_t(b(process.env.RUNNER_TEMP||Jt(),"linter-miner-mcp-")),"config.json");return Lt(d,`${JSON.stringify(c,null,2)}
`),e.output("mcp-config",d),"The MCP server is ready for the assistant."}function ut(e){if(!e.input("candidates"))throw new f('The input "assistant" needs a folder for the accepted rules. Set the inpu\
t "candidates".');let t=["shard","model","focus","from-commit","pick"].find(r=>e.input(r));if(t)throw new f(`The input "${t}" cannot go with "assistant". Give it to the job that proposes.`)}function Kt(e){
let t=Dt(e),r=t.filter(n=>n.endsWith(".yml")&&t.includes(n.replace(/\.yml$/,"-test.yml"))).map(n=>({id:n.slice(0,-4),time:Bt(b(e,n)).mtimeMs})).sort((n,o)=>o.time-n.time);for(let{id:n}of r.slice(Ut))for(let o of[
`${n}.yml`,`${n}-test.yml`])Wt(b(e,o),{force:!0})}var ht=10;await Xe(async e=>{let t=e.flag("dry-run"),r=e.input("shard")?le(e.input("shard")):void 0,n=je(e);if(n&&fe(n),e.input("ask")&&!n)throw new f('The input "ask" needs a model. Set the input "mo\
del".');let o=e.flag("assistant");if(o&&ut(e),!e.token&&!t&&!r&&!o)throw new f('The input "token" is empty. Give a token, or set "dry-run" to true.');let s=jt(e.input("time-budget")),i=me(process.env,
e.token),m=await Vt(e,i.serverUrl),a=se(m.gitDir,{cacheDir:e.input("cache-dir")},e.log),p={job:e,repository:m,options:{log:e.log,cache:a,timeBudget:s,model:n}};if(r){let{read:u,unread:h}=await $e(m,r,
p.options);e.log.info(`The shard has ${V(u,"commit")} in the cache, and ${h} left to read.`),e.output("partial",h>0);return}let c=e.token?ce(i,e.log):void 0;if(o){let u=await ft(e,m,{...p.options,github:c});
return e.log.info(u),e.summary(u)}let l=A().name==="issue_comment"?await Qt(p,t?void 0:c):await Yt(p,c,t);for(let u of l.notes)e.log.info(De(u));let g=`${i.serverUrl}/${i.repository}`;e.summary(...lt(
l,{url:g,head:await q(m,"HEAD")})),e.output("partial",l.mined?.partial??!1)});function jt(e){if(e!==""){if(/^\d+(\.\d+)?$/.test(e)&&Number(e)>0)return Number(e);throw new f(`The input "time-budget" is\
 "${e}". Give a number of seconds, such as 1500.`)}}async function Vt(e,t){let r=await Ve(e);return r.shallow?(e.log.info("The checkout is shallow, so its history is fetched first."),te(r,{serverUrl:t,
token:e.token})):r}function gt(e,t,r){return Je(ye(e,t),Le(e,r,A().payload))}function zt(e){let t=e.input("candidates");if(t&&Xt(t))return t;t&&e.log.info(`There are no candidates: the folder ${t} doe\
s not exist.`)}async function Yt({job:e,repository:t,options:r},n,o){let[s,i,m,a]=["focus","from-commit","ask","pick"].map(h=>e.input(h)||void 0),p=zt(e),c=gt(t,{...r,focus:s,fromCommit:i,ask:m,pick:a,
candidates:p,github:n},n);if(!n){let h=await c.mine({max:ht,known:[],takenAdrPaths:[]});return{mined:h,notes:Be(h)}}let d=!!(s??i??m??a),l=await k(n,t,{...r,dryRun:o}),g=await We(l,c,{pick:a,shown:o||
d?ht:0,upkeep:d?void 0:qe}),[u]=g.opened;return u&&(e.output("pull-request-number",u.number),e.output("pull-request-url",u.url)),g}async function Qt({repository:e,options:t},r){if(!r)return{notes:[{text:"\
A dry run answers no commands."}]};let{reprove:n}=gt(e,{...t,timeBudget:void 0},r),{model:o}=t,s={reprove:n,revise:o&&(async a=>{let{reviseProposal:p}=await import("./lazy-sources-agent-revise.js");return p(
o,await de(e,t),a)})},{data:i}=x.object({issue:x.object({number:x.int()})}).safeParse(A().payload),m=await ct(await k(r,e,t),s,i?.issue.number);return{notes:m.length>0?m:[{text:"No proposal has a comm\
and that waits for an answer."}]}}
