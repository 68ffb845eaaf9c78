import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Je,b as Ve}from"./shared-bot-disclosure.js";import{a as j}from"./shared-bot-checkout.js";import{a as Ke}from"./shared-bot-amend.js";import"./shared-upkeep-gone.js";import{b as Ce,c as Pe}from"./shared-files-shipped.js";
import"./shared-smol-toml-dist-date.js";import{b as ke}from"./shared-model-choice.js";import"./shared-evidence-security.js";import"./shared-evidence-accounts.js";import{a as xe,c as Te}from"./shared-evidence-snapshot.js";
import{b as be,d as ve}from"./shared-mine-pitch.js";import"./shared-shape-draft.js";import"./shared-history-commit.js";import"./shared-prove-inventory.js";import"./shared-prove-harden.js";import"./shared-rule-write.js";
import"./shared-sources-agent-run-budget.js";import{a as Ue,b as Xe}from"./shared-bot-bot.js";import{a as L,b as Ae,c as Ie,e as qe,g as De,h as _e,k as Fe,l as Ge,m as M,n as He,o as We,q as Be,r as Le,u as je}from"./shared-bot-body.js";
import"./shared-mine-proposal.js";import"./shared-mine-quote.js";import"./shared-files-memo.js";import"./shared-rule-known.js";import{b as Qe}from"./shared-bot-wanted.js";import{b as Ne,c as Ee,
e as Oe,m as Re,n as Me}from"./shared-bot-marker.js";import{d as Se}from"./shared-bot-branch.js";import"./shared-github-settings.js";import{b as $e}from"./shared-files-cache.js";import"./shared-history-align.js";
import"./shared-history-code.js";import"./shared-check-baselines.js";import"./shared-baseline-write.js";import"./shared-engine-errors.js";import{i as ae}from"./shared-diff-libesm-convert-dmp.js";import"./shared-adr-supersede.js";
import{a as A}from"./shared-github-kept-comment.js";import"./shared-adr-location.js";import"./shared-github-branches.js";import"./shared-gate-verdict.js";import{c as ye}from"./shared-adr-examples.js";import"./shared-files-attributes.js";
import"./shared-adr-rule.js";import"./shared-adr-name.js";import{a as de,b as me}from"./shared-gate-attempt.js";import"./shared-gate-pull.js";import"./shared-lang-roles.js";import"./shared-adr-load.js";
import{p as ue}from"./shared-adr-content.js";import{e as le}from"./shared-adr-markup-asciidoc.js";import{d as ce}from"./shared-adr-write.js";import{a as he,b as ge}from"./shared-github-client.js";import{
a as fe,c as pe}from"./shared-github-failure.js";import"./shared-octokit-auth-token-dist-bundle-index.js";import{a as Ze}from"./shared-action-workspace.js";import"./shared-scan-fixtures.js";import{b as we}from"./shared-git-remote.js";
import"./shared-check-standing.js";import"./shared-check-base.js";import"./shared-check-adrs.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import{a as I,c as ze,d as Ye}from"./shared-action-runner.js";
import"./shared-check-project.js";import"./shared-check-gaps.js";import"./shared-baseline-baseline.js";import"./shared-engine-files.js";import"./shared-facts-bindings.js";import{c as ne,h as re}from"./shared-engine-transform.js";
import{a as R,g as T,l as ie}from"./shared-rule-glob.js";import"./shared-lang-go-import-edits.js";import{e as P,g as Z,h as B,k as ee}from"./shared-engine-engine.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";
import"./shared-config-adr.js";import"./shared-model-budget.js";import"./shared-rule-paths.js";import{b as Rt,f as te}from"./shared-files-yaml.js";import"./shared-tunnel-index.js";import{G as O}from"./shared-zod-index.js";
import{d as x,e as k,g as W,h as z,i as E,j as C}from"./shared-github-text.js";import"./shared-cli-terminal.js";import"./shared-scan-template.js";import{a as se}from"./shared-rule-rule.js";import"./shared-group.js";
import"./shared-files-lines.js";import"./shared-lang-go-language.js";import{a as oe}from"./shared-words.js";import"./shared-files-tree.js";import"./shared-git-trees.js";import"./shared-git-blobs.js";
import"./shared-once.js";import{c as Y}from"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as g,b as K}from"./shared-failure.js";
import"./shared-picomatch-index.js";import{d as Ot}from"./shared-runtime.js";async function et({api:e,repo:t},n){return(await e.paginate(e.issues.listComments,{...t,issue_number:n,per_page:100})).flatMap(({id:o,body:s="",user:i})=>i?.type==="User"?[{id:o,body:s,author:i.login}]:
[])}async function tt({api:e,repo:t},n){let r=await pe(e.repos.getCollaboratorPermissionLevel({...t,username:n}));return r?.data.permission==="admin"||r?.data.permission==="write"}async function nt(e,t,n,r){
let o=()=>e.api.issues.createComment({...e.repo,issue_number:t,body:`${n}

${r}`});try{await o()}catch(s){if(!(s instanceof fe)||s.status<500)throw s;await e.pause(2),(await A(e,t,n)).length===0&&await o()}}var rt=10,ot=200,st=4e3,Mt=new RegExp(`^${L}(?![\\w/-])[^\\S\\n]*(\\S*)(.*)`,"i"),At=new le({html:!0,maxNesting:20}).disable("inline");function Q(e){let t=[];if(!e.toLowerCase().includes(L))return t;for(let{
type:n,level:r,content:o}of At.parse(e.replace(/^\ufeff/,""),{})){let s=t.at(-1);if(s&&r===0&&(n==="fence"||n==="code_block")&&(s.code??=o),n!=="inline"||r!==1)continue;let i;for(let d of o.replace(/<!--[\s\S]*?(-->|$)/g,
"").split(`
`)){let[,a,l=""]=Mt.exec(d.trim())??[];a!==void 0?(i={word:a.toLowerCase(),rest:l.trim(),more:""},t.push(i)):i&&(i.more+=`
${d}`)}}return t}function it(e){if(e.length>rt)throw new g(`A comment can hold at most ${rt} commands.`);return e.map(It)}function It({word:e,rest:t,more:n,code:r}){let o=t.replace(/^(`+|["'])\s*(.*?)\s*\1$/,
"$2"),s=(t+n).trim();if(e==="ignore")return{name:e,glob:qt(o)};if(e==="severity")return{name:e,level:Dt(o)};if(e==="allow")return{name:e,code:_t(r??(t.startsWith("`")?`${o}
`:""))};if(e==="reject")return{name:e,reason:s};if(e==="revise"&&(s||r))return{name:e,wish:[s,r].filter(Boolean).join(`

`)};if(e==="revise")throw new g("Say what to change, after `revise`.");let i=Object.keys(Ae);throw new g(e?`\`${e.slice(0,40)}\` is no command. ${te(e.slice(0,40),i)}`:`Name a command: ${i.join(", ")}\
.`)}function qt(e){let t=e.replace(/^\.?\/+/,"");if(t===""||t.length>ot)throw new g(`Give one glob of at most ${ot} characters, such as \`legacy/**\`.`);try{R(t)}catch(n){throw new g(`\`${t}\` is no va\
lid glob: ${K(n)}.`)}return t}function Dt(e){let t=e.toLowerCase().replace(/^warn$/,"warning"),n=se.filter(o=>o!=="off"),r=n.find(o=>o===t);if(r)return r;throw new g(`Give one of the severities ${n.join(
", ")}. To do without the rule, reject it.`)}function _t(e){if(e.trim()==="")throw new g("Put the false report in a code block below `allow`.");if(e.length>st)throw new g(`The code block has more than\
 ${st} characters. Cut it down to the false report.`);let t=Math.min(...(e.match(/^[ \t]*(?=\S)/gm)??[]).map(({length:n})=>n));return e.replace(new RegExp(`^[ \\t]{0,${t}}`,"gm"),"").replace(/^\n+/,"")}var Ft="## Changes in review",Gt=/^([ \t>*_|-]*Severity[*_]* *[:|][ *_`]*)(error|warning|info|hint|off)\b/gim,q=/^## Examples\n.*?(?=^## |$(?!.))/ms;function ct({id:e,files:t,authorship:n},r,o){let{path:s,
content:i}=t.adr;if(!/\.(md|markdown)$/i.test(s))throw new g(`\`${s}\` is not Markdown, so the bot cannot update it. Push the change instead.`);let d=(m,p)=>(ye(ue(m,s,o),[T(p,t.rule.path)]).get(e)??[]).
map(({message:f})=>f),a=r.after.files.adr.content,{severity:l}=T(r.rule,t.rule.path).documents[0],c=Ht(i.replaceAll(`\r
`,`
`),r.before?.files.adr.content??a,a);c=c.replace(Gt,`$1${l}`),d(c,r.rule).length>0&&n?.wrote(t.adr)&&(c=c.replace(q,m=>`${(q.exec(a)?.[0]??m).trimEnd()}

`));for(let{code:m,fence:p}of r.allowed)c.includes(m.trim())||(c=at(c,"### Allowed",ce(m,p)));c=at(c,Ft,r.sentences.map(m=>`- ${x(m)}`).join(`
`));let[u]=d(c,r.rule);if(u&&d(i,t.rule.content).length===0)throw new g(`The ADR would no longer agree with the rule. ${u}`);return i.includes(`\r
`)?c.replaceAll(`
`,`\r
`):c}function Ht(e,t,n){let r=ae(t.replace(q,""),n.replace(q,""));return r.reduce((o,{removed:s,value:i},d)=>{let a=r[d+1];return s&&a?.added&&i.trim()?o.replace(`
${i}`,()=>`
${a.value}`):o},e)}function at(e,t,n){let r=e.trimEnd().split(`
`),o="",s=r.map(c=>{let u=/^(`{3,}|~{3,})/.exec(c)?.[0]??"";return u&&(o=o===""?u:u.startsWith(o)?"":o),o===""&&/^#{1,6} /.test(c)}),i=r.findIndex((c,u)=>s[u]&&c.trim()===t);if(i<0)return`${r.join(`
`)}

${t}

${n}
`;let d=s.indexOf(!0,i+1),a=r.slice(0,d<0?void 0:d).join(`
`).trimEnd(),l=n.startsWith("- ")&&/\n- .*$/.test(a)?`
`:`

`;return`${a}${l}${n}
${d<0?"":`
${r.slice(d).join(`
`)}
`}`}var X=/string|number|integer|float|_literal$|^(true|false|null|nil|none|regex)$/,Wt=/spread|splat|variadic/,Bt=/function|method|constructor/,Lt=/^(try|try_with_resources|catch|except|finally|defer|go|await|with|unsafe|synchronized|assert|throw|raise|yield)(_(statement|clause|block|expression))?$/,
jt=["function","constructor","name"],Qt=["object","operand","value"];var y=e=>String(e.kind()),U=e=>y(e).replaceAll("_"," "),J=e=>e.children().filter(t=>t.isNamed()),S=e=>`^${e.text().replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}$`,b=e=>e.text().length<=80&&!/[\n`]/.test(e.text()),
lt=e=>b(e)&&!/^[a-z_]\w*$/.test(e.text());function ut(e){let t=dt(e),n=r=>t?r(t.node).map(({words:o,query:s})=>({words:o,query:t.reach(s)})):[];return[...n(Ut),...Kt(e),...n(Xt),...zt(e),...n(Jt),...Yt(
e),...t?[]:Vt(e)].map(({words:r,query:o})=>({words:r,query:{kind:y(e),...o}}))}function dt(e){if(e.field("arguments"))return{node:e,reach:o=>o};let[t,...n]=J(e),r=t&&n.length===0?dt(t):void 0;return r&&
{node:r.node,reach:o=>({has:r.reach(o)})}}function mt(e){let t=e.field("arguments"),n=t?J(t):[],r=n.find(s=>y(s).includes("comment")),o=s=>r?{position:s,ofRule:{not:{kind:y(r)}}}:s;return{list:n.filter(
s=>!y(s).includes("comment")),at:(s,i={})=>({has:{nthChild:o(s+1),...i}}),where:s=>({has:{field:"arguments",...s}})}}function Ut(e){let{list:t,at:n,where:r}=mt(e),o=t.flatMap(a=>{let l=/keyword/.test(
y(a))?a.field("name"):null;if(!l)return[];let c=r({has:{kind:y(a),has:{field:"name",regex:S(l)}}});return[{words:`to a call with the argument \`${l.text()}\``,query:c}]}),s=t.filter(a=>Wt.test(y(a))).
map(a=>({words:"to a call that spreads its arguments",query:r({has:{kind:y(a)}})})),i={words:`to a call with ${t.length||"no"} argument${t.length===1?"":"s"}`,query:r({...t.length>0&&n(t.length-1),not:n(
t.length)})},d=t.flatMap((a,l)=>X.test(y(a))?[{words:`where argument ${l+1} is a literal such as ${b(a)?`\`${a.text()}\``:`this ${U(a)}`}`,query:r(n(l,{kind:y(a)}))}]:[]);return[...o,...s,i,...d]}function Xt(e){
let{list:t,at:n,where:r}=mt(e);return t.flatMap((o,s)=>lt(o)||X.test(y(o))&&b(o)?[{words:`where argument ${s+1} is \`${o.text()}\``,query:r(n(s,{regex:S(o)}))}]:[])}function Jt(e){let t=e.field("funct\
ion"),n=ft(t??e,Qt);if(!n||!b(n.node))return[];let r={field:n.field,regex:S(n.node)};return[{words:`to a call on \`${n.node.text()}\``,query:{has:t?{field:"function",has:r}:r}}]}function Vt(e){return J(
e).flatMap((t,n)=>lt(t)||X.test(y(t))&&b(t)?[{words:`where its part ${n+1} is \`${t.text()}\``,query:{has:{nthChild:n+1,regex:S(t)}}}]:[])}function Kt(e){let t=e.ancestors();return t.filter(n=>Lt.test(
y(n))).map(n=>{let r=y(n);return n===t[0]?{words:`directly within the construct "${U(n)}"`,query:{inside:{kind:r}}}:{words:`within the construct "${U(n)}"`,query:{inside:{kind:r,stopBy:"end"}}}})}function zt(e){
return e.ancestors().flatMap(t=>{let n=t.field("name")?t:t.parent(),r=Bt.test(y(t))&&!t.field("arguments")&&n?.field("name");if(!n||!r||!b(r))return[];let o={field:"name",regex:S(r)};return[{words:`wi\
thin the function \`${r.text()}\``,query:{inside:{kind:y(n),has:o,stopBy:"end"}}}]})}function Yt(e){return e.ancestors().flatMap(t=>{let n=t.field("arguments")&&ft(t,jt);if(!n||!b(n.node))return[];let r={
field:n.field,regex:S(n.node)};return[{words:`within a call of \`${n.node.text()}\``,query:{inside:{kind:y(t),has:r,stopBy:"end"}}}]})}function ft(e,t){return t.flatMap(n=>{let r=e.field(n);return r?[
{field:n,node:r}]:[]})[0]}function pt(e,t,n){let r=({id:c})=>t.filter(u=>u.id===c).flatMap(({invalid:u,fixes:m=[]})=>[...u,...m.map(({before:p})=>p)]),o=e.documents.flatMap(c=>{let u=Zt(c,n,r(c));return u===void 0?[]:[{document:c,
source:u,root:P(c.dialect,u)}]}),s=o.filter(({root:c})=>!B(c)),[i]=s;if(!i)return{reason:o.length>0||e.documents.every(({dialect:u})=>B(P(u,n)))?"The code block does not parse. Give whole statements.":
"The rule does not fire on this code block. If it needs the imports or the function around it, add them."};let d=N(i.root,i.document),a=d.slice(0,1).flatMap(ut).flatMap(c=>{let u=e.documents.filter(({
dialect:f})=>ee(f,{rule:c.query})===void 0),m=s.every(({document:f,root:w})=>u.includes(f)&&N(w,f,c.query).length===0),p=f=>r(f).every(w=>{let $=P(f.dialect,w);return N($,f,c.query).length===N($,f).length});
if(!m||!u.every(p))return[];let h=new Map(s.map(({document:f,source:w})=>[f.id,w]));return[{...c,documents:u.map(({id:f})=>f),fixtures:h}]});return a.length>0?a:{reason:d.length>1?`The rule fires ${d.
length} times on this code block, and no one exception covers them all. Give one false report at a time.`:"Nothing tells this code from the rule's invalid fixtures: not its arguments, its receiver, no\
r the construct or function around it. Show more of what makes it right, or suppress the finding with a comment."}}function N(e,t,n){let r=ne(t);return Z(e,n?{...r,rule:{all:[r.rule,{not:n}]}}:r)}function Zt(e,t,n){
let r=s=>{let[i]=N(P(e.dialect,s),e),d=i&&[i,...i.ancestors()].at(-2);return s.slice(0,d?.range().start.index??0)};return[...new Set(["",...n.map(r).sort((s,i)=>s.length-i.length)])].map(s=>s+t).find(
s=>N(P(e.dialect,s),e).length>0)}var v=Ot(Rt(),1);function ht(e,t){return D(e,n=>n.set("severity",t))}function gt(e,t){return D(e,n=>V(n,["ignores"],t))}function wt(e,{query:t,documents:n}){let r=1;for(;e.includes(`allowed-${r}`);)r++;
let o=`allowed-${r}`;return D(e,(s,i)=>{i!==void 0&&!n.includes(i)||(V(s,["rule","all"],{not:{matches:o}}),s.get("utils")||s.delete("utils"),s.setIn(["utils",o],s.createNode(t)))})}function yt(e,t){return D(
e,(n,r="")=>{let o=t.get(r);o!==void 0&&V(n,["valid"],o)})}function V(e,t,n){let r=e.getIn(t),o=(0,v.isAlias)(r)?r.resolve(e)?.clone():r;(0,v.isSeq)(o)&&(o.add(e.createNode(n)),o.flow=!1),e.setIn(t,(0,v.isSeq)(
o)?o:e.createNode([n]))}function D(e,t){let n=(0,v.parseAllDocuments)(e.replaceAll(`\r
`,`
`)).filter(r=>r.toJS()!==null).map(r=>{let o=r.get("id");return t(r,o===void 0?void 0:String(o)),r.toString({lineWidth:0,singleQuote:!0})}).join("");return e.includes(`\r
`)?n.replaceAll(`
`,`\r
`):n}var en=6;async function $t(e,t,n,{reprove:r,revise:o}){let{rule:s,tests:i,adr:d}=t.files,a=new Map,l=f=>{let w=JSON.stringify(f),$=a.get(w)??r({...f,adrPath:d.path});return a.set(w,$),$},c={rule:s.content,
tests:i.content},u=[];for(let f of e){let w=await tn(f,u.at(-1)?.texts??c,{pending:t,paths:n,prove:l,revise:o});w&&u.push(w)}let m=u.at(-1)?.texts;if(!m)return;let p=await l(m);if("reason"in p)throw new g(
`With this change the rule fails its proof. ${p.reason}`);let h=await l(c);return{...m,after:p,before:"reason"in h?void 0:h,sentences:u.map(({sentence:f})=>f),allowed:u.flatMap(({allowed:f})=>f??[])}}
async function tn(e,t,n){let{documents:r}=T(t.rule,n.pending.files.rule.path);if(e.name==="allow")return nn(e.code,t,n);if(e.name==="revise")return rn(e.wish,t,n);if(e.name==="severity"){if(r.every(({
severity:c})=>c===e.level))return;let l=ht(t.rule,e.level);return{texts:{...t,rule:l},sentence:`The rule's severity is now ${e.level}.`}}let o=`${e.glob.replace(/\/+$/,"")}/`,i=e.glob===o||n.paths.some(
l=>l.startsWith(o))?`${o}**`:e.glob;if(r.every(({ignores:l})=>l?.includes(i)))return;let d=n.paths.some(R(i))?"":", which no file matches yet",a=gt(t.rule,i);return{texts:{...t,rule:a},sentence:`The r\
ule does not apply to \`${i}\`${d}.`}}async function nn(e,t,{pending:{files:n},prove:r}){let o=T(t.rule,n.rule.path);re(o);let s=pt(o,ie(t.tests,n.tests.path),e);if("reason"in s)throw new g(s.reason);
let i=await r(t),d="reason"in i?0:i.proof.backtest.fixed,a=[];for(let l of s.slice(0,en)){let c={rule:wt(t.rule,l),tests:yt(t.tests,l.fixtures)},u=await r(c);if("reason"in u||u.proof.backtest.fixed<d){
let f="reason"in u?u.reason:"It would miss code that the team has fixed.";a.push(`The rule could be made not to apply ${l.words}, but that fails its proof. ${f}`);continue}let{id:m,dialect:p}=o.documents.
find(f=>l.fixtures.has(f.id))??o.documents[0],h={code:l.fixtures.get(m)??e,fence:p.name};return{texts:c,sentence:`The rule does not apply ${l.words}.`,allowed:h}}throw new g(a[0])}async function rn(e,t,{
pending:n,revise:r}){if(!r)throw new g("`revise` needs a model. Set the repository's variable `LINTER_MINER_MODEL`, or push the change.");let o=await r({...t,wish:e});if("reason"in o)throw new g(o.reason);
if(T(o.rule,n.files.rule.path).id!==n.id)throw new g("The model gave the rule another id. Ask again, or push the change.");if(o.rule===t.rule&&o.tests===t.tests)return;let s=e.replace(/\s+/g," ").slice(
0,200);return{texts:{rule:o.rule,tests:o.tests},sentence:`A model revised the rule on this request: "${s}".`}}async function Tt(e,{comment:t,changes:n,branch:r,pending:o},s){let{tree:i,config:d}=e.checkout,{id:a,files:l,authorship:c}=o,u=$=>{let F=Le(e,r),G=_e($,F);G.parts.history=Ie($,F);let Et=H=>Ge(H,G)?M(
De(H),G):H;return{name:Be(a),branch:r,answers:t,edit:Et}};if(c?.answered(t)){let $=await s.reprove({rule:l.rule.content,tests:l.tests.content,adrPath:l.adr.path});return"reason"in $?{sentences:["The c\
hange is on the branch.",$.reason]}:{wanted:u({...$,files:{...l,baseline:$.files.baseline}}),sentences:["The change is on the branch.",xt]}}if(i.blobs.has(l.rule.path))throw new g("A rule with this id\
 is already installed.");let m=await $t(n,o,await i.paths(),s);if(!m)return{sentences:["The rule is like that already, so nothing was changed."]};let p={rule:{...l.rule,content:m.rule},tests:{...l.tests,
content:m.tests},baseline:m.after.files.baseline,adr:{...l.adr,content:ct(o,m,d.adr)}},{files:h,remark:f=[]}=We(o,p),w={subject:`Change the proposal ${a} as asked`,why:m.sentences.join(" ")};return{wanted:{
...u({...m.after,files:p}),content:{...w,files:h,over:"branch",decides:!0}},sentences:m.sentences.concat(on(m),f,xt)}}var xt="The box is unticked: read the ADR again, and tick it to agree.";function on({
before:e,after:t}){let n=r=>e&&r(e)!==r(t)?`${r(t)} (before: ${r(e)})`:String(r(t));return`It passes its proof. Fixed sites that it catches: ${n(({proof:r})=>r.backtest.fixed)}. Hits today: ${n(({proof:r})=>r.
hits.length)}.`}var bt="<!-- linter-miner:",vt=`${bt}answer `,sn=3,an=500;async function kt(e,t,n){let{github:r,survey:o}=e,s=[];for(let i of o.pulls.filter(Me)){if(i.state!=="open"&&i.number!==n||Ee(i.body))continue;
let d=async(c,u)=>{let m=`${vt}${c.map(({id:w})=>w).join(" ")} -->`,p=[...new Set(c.map(({author:w})=>w))].slice(0,10),h=u.map(w=>x(C(w,2e3))).join(" "),f=`[To ${p.map(k).join(", ")}](${i.url}#issueco\
mment-${c[0]?.id}):`;await nt(r,i.number,m,`${f} ${h}`),s.push({text:`Answered ${p.join(", ")}: ${u.join(" ")}`,url:i.url})},a=new Map,l=[];for(let c of await cn(r,i.number)){let{author:u}=c;a.set(u,a.
get(u)??await tt(r,u)),a.get(u)?await d([c],await ln(e,t,i.number,c)):l.push(c)}l.length>0&&await d(l.slice(0,an),_("Only people with write access can give commands."))}return s}async function cn(e,t){
let n=(await et(e,t)).filter(({body:s})=>!s.startsWith(bt)&&Q(s).length>0),o=(n.length>0?await A(e,t,vt):[]).flatMap(({body:s})=>s.slice(0,s.indexOf("-->")).match(/\d+/g)??[]);return n.filter(({id:s})=>!o.
includes(String(s)))}var _=e=>["Nothing was changed.",e];async function ln(e,t,n,r){let o=de(()=>it(Q(r.body)));if(o instanceof g)return _(o.message);for(let s=1;s<=sn;s++){let i=await Oe(e.github,n);
e.survey.record(i);let{wanted:d,sentences:a}=await un(e,t,i,r,o);if(!d||!(await je(e,d)).isOvertaken)return a;await e.github.pause(s**2)}return _("The branch kept moving while the bot worked on it. Co\
mment again.")}async function un(e,t,n,r,o){let s=h=>({sentences:_(h)}),{state:i,branch:d}=n;if(i==="merged")return s("This proposal is merged. Change the rule in a pull request.");let a=o.find(h=>h.name===
"reject");if(a){let h=Ne(n.body);return i==="open"&&h?.refusedBy===r.id?s("The proposal was reopened."):{wanted:{name:"the proposal",branch:d,edit:w=>h?M(w,Fe(h,r.id,r.author,a.reason)):w,isClosed:!0,
answers:r.id},sentences:["The proposal is refused, and will not be made again. Reopen it to change your mind."]}}if(i==="closed")return s("This proposal is closed. Reopen it, and comment again.");let l=Re(
n);if(!l)return s("This proposal changes an installed rule, and takes only `reject`. Push to its branch instead.");let c=await He(e,l,d);if(!c)return s("The rule, its fixtures or its ADR were moved or\
 deleted on the branch.");let u=o.filter(h=>h.name!=="reject"),m={comment:r.id,changes:u,branch:d,pending:c},p=await me(()=>Tt(e,m,t));return p instanceof g?s(p.message):p}var dn=50;function Pt({notes:e,mined:t},n){let r=e.map(({text:a,url:l})=>`- ${x(a)}${l?` ${z("View",l)}`:""}`),o=(t?.rejected??[]).slice(0,dn).map(({id:a,reason:l})=>`- ${k(a)}: ${x(C(l,500))}`),{recommended:s,
others:i}=ve(t?.proposals??[]),d={...n,notes:t?.notes};return["# linter-miner",r.join(`
`),...e.flatMap(({body:a})=>a?E("The body that it would write",W(a,"markdown")):[]),...s.map(a=>`## ${x(C(a.decision,200))} (${k(a.id)})

${Ct(a,d)}`),...i.length>0?[`## Not recommended

${be}`]:[],...i.map(a=>`${mn(a)}

${E("In full",Ct(a,d))}`),...o.length>0?[E(`Rejected candidates (${o.length} of ${t?.rejected.length})`,o.join(`
`))]:[]]}function Ct(e,t){return[qe(e,{...t,branch:Se(e)}),E("The ADR draft",W(e.files.adr.content,"markdown"))].join(`

`)}function mn({id:e,candidate:t,pitch:{says:n}}){return`${k(e)}: ${x(C(t.title,300))}. ${n.fixed} ${n.stands}`}var St=10;await ze(async e=>{let t=e.flag("dry-run"),n=e.input("shard")?xe(e.input("shard")):void 0,r=Ye(e);if(r&&ke(r),e.input("ask")&&!r)throw new g('The input "ask" needs a model. Set the input "mo\
del".');if(!e.token&&!t&&!n)throw new g('The input "token" is empty. Give a token, or set "dry-run" to true.');let o=fn(e.input("time-budget")),s=he(process.env,e.token),i=await pn(e,s.serverUrl),d=$e(
i.gitDir,{cacheDir:e.input("cache-dir")},e.log),a={job:e,repository:i,options:{log:e.log,cache:d,timeBudget:o,model:r}};if(n){let{read:p,unread:h}=await Pe(i,n,a.options);e.log.info(`The shard has ${oe(
p,"commit")} in the cache, and ${h} left to read.`),e.output("partial",h>0);return}let l=e.token?ge(s,e.log):void 0,u=I().name==="issue_comment"?await gn(a,t?void 0:l):await hn(a,l,t);for(let p of u.notes)
e.log.info(Qe(p));let m=`${s.serverUrl}/${s.repository}`;e.summary(...Pt(u,{url:m,head:await Y(i,"HEAD")})),e.output("partial",u.mined?.partial??!1)});function fn(e){if(e!==""){if(/^\d+(\.\d+)?$/.test(
e)&&Number(e)>0)return Number(e);throw new g(`The input "time-budget" is "${e}". Give a number of seconds, such as 1500.`)}}async function pn(e,t){let n=await Ze(e);return n.shallow?(e.log.info("The c\
heckout is shallow, so its history is fetched first."),we(n,{serverUrl:t,token:e.token})):n}function Nt(e,t,n){return Ve(Ce(e,t),Je(e,n,I().payload))}async function hn({job:e,repository:t,options:n},r,o){
let[s,i,d,a]=["focus","from-commit","ask","pick"].map(h=>e.input(h)||void 0),l=Nt(t,{...n,focus:s,fromCommit:i,ask:d,pick:a,github:r},r);if(!r){let h=await l.mine({max:St,known:[],takenAdrPaths:[]});return{
mined:h,notes:Xe(h)}}let c=!!(s??i??d??a),u=await j(r,t,{...n,dryRun:o}),m=await Ue(u,l,{pick:a,shown:o||c?St:0,upkeep:c?void 0:Ke}),[p]=m.opened;return p&&(e.output("pull-request-number",p.number),e.
output("pull-request-url",p.url)),m}async function gn({repository:e,options:t},n){if(!n)return{notes:[{text:"A dry run answers no commands."}]};let{reprove:r}=Nt(e,{...t,timeBudget:void 0},n),{model:o}=t,
s={reprove:r,revise:o&&(async a=>{let{reviseProposal:l}=await import("./lazy-sources-agent-revise.js");return l(o,await Te(e,t),a)})},{data:i}=O.object({issue:O.object({number:O.int()})}).safeParse(I().payload),
d=await kt(await j(n,e,t),s,i?.issue.number);return{notes:d.length>0?d:[{text:"No proposal has a command that waits for an answer."}]}}
