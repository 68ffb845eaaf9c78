import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as He,b as Qe,c as We}from"./chunk-MZ5MCFG6.js";import{a as Ue,b as Xe}from"./chunk-WC3ACKQV.js";import"./chunk-DON3BWZ3.js";import{c as Ge,h as je,j,l as Q}from"./chunk-OVJV2U4M.js";
import{a as L,b as Re,c as Oe,d as Ae,e as Me,f as I,g as Ie,h as qe,i as Fe,m as _e,p as De,r as Be,u as Le}from"./chunk-OSMNB427.js";import{a as Ee,f as Ne}from"./chunk-ZJMLPCYB.js";import{
a as Pe,b as H,c as Se}from"./chunk-TYKZA6TT.js";import"./chunk-Z2ZSZY4D.js";import{b as Ce}from"./chunk-ND6E76IV.js";import"./chunk-247XIHHL.js";import"./chunk-5IURWVAM.js";
import"./chunk-YTGVMLES.js";import"./chunk-7CMB4V6X.js";import"./chunk-C3NLJ72L.js";import{a as ke,d as ve}from"./chunk-YPUSMARO.js";import"./chunk-FOPYBSLH.js";import"./chunk-7GP5ZO6R.js";
import"./chunk-THIR43OH.js";import{b as Te}from"./chunk-74SFKOFD.js";import"./chunk-4NBPINPS.js";import"./chunk-LR4ZZEU6.js";import"./chunk-CRCYS6NY.js";import"./chunk-EBYAHV3M.js";
import"./chunk-H34MHG6X.js";import"./chunk-JSOTUID4.js";import"./chunk-WT4GU6HD.js";import"./chunk-KTWMJICI.js";import{i as se}from"./chunk-43NTYDUL.js";import{a as q}from"./chunk-XFOX55XV.js";
import"./chunk-GHJPF5OK.js";import{b as xe}from"./chunk-ANMFRF5G.js";import"./chunk-XYSGPLYK.js";import"./chunk-Z6HQF6MG.js";import"./chunk-454CUEV4.js";import"./chunk-DPCGUTNG.js";
import"./chunk-5MPY54DN.js";import{a as ye,b as be,h as $e}from"./chunk-OLB6IKSU.js";import{b as G}from"./chunk-PZSXVJGW.js";import{a as ge,b as we}from"./chunk-4H6LPMEK.js";import{
a as pe,c as he}from"./chunk-PUUBOJSY.js";import{a as Je}from"./chunk-OT7UXG2S.js";import"./chunk-CSXB6SQ4.js";import"./chunk-R3P54PKP.js";import"./chunk-ZRJYXDQJ.js";import"./chunk-4MEOAZZM.js";
import"./chunk-NNUTIO6S.js";import"./chunk-6A2TDYVN.js";import"./chunk-SFNFQ4YD.js";import"./chunk-LIQVLJLB.js";import"./chunk-KVKFENGR.js";import{a as W,b as Ve,c as Ke}from"./chunk-VIBRVOVG.js";
import{d as T,e as N,g as de,h as fe,i as B,j as R}from"./chunk-WCY7422A.js";import"./chunk-6OPFC3PF.js";import{d as ce,h as le}from"./chunk-7GOOGLEQ.js";import{a as M,e as k,h as me}from"./chunk-ZI6I2AUY.js";
import{b as P,d as ie,e as D,g as ae}from"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";import"./chunk-M5F5VMEQ.js";import"./chunk-PDD6PNZJ.js";import{a as ue}from"./chunk-7XMW3RXF.js";
import"./chunk-LCXT7JWB.js";import{k as oe}from"./chunk-Y6O525WF.js";import{c as re}from"./chunk-UBEEUVLS.js";import{d as ne}from"./chunk-26CO3CFS.js";import"./chunk-QCFO57RC.js";
import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import{a as Z}from"./chunk-GHLA6GZU.js";import{b as Nt,e as Y}from"./chunk-KGH6HLXD.js";
import{G as A}from"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-YSX7CYEA.js";import{a as ee,c as te}from"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";
import"./chunk-UMQYFPNI.js";import"./chunk-D2E3ZHZQ.js";import{a as h,b as z}from"./chunk-KMUJEVWN.js";import{d as Et}from"./chunk-EYP7OQVY.js";async function ze({api:e,repo:t},n){return(await e.paginate(e.issues.listComments,{...t,issue_number:n,per_page:100})).flatMap(({id:o,body:s="",user:i})=>i?.type==="User"?[{id:o,body:s,author:i.login}]:
[])}async function Ye({api:e,repo:t},n){let r=await he(e.repos.getCollaboratorPermissionLevel({...t,username:n}));return r?.data.permission==="admin"||r?.data.permission==="write"}async function Ze(e,t,n,r){
let o=()=>e.api.issues.createComment({...e.repo,issue_number:t,body:`${n}

${r}`});try{await o()}catch(s){if(!(s instanceof pe)||s.status<500)throw s;await e.pause(2),(await q(e,t,n)).length===0&&await o()}}var et=10,tt=200,nt=4e3,Rt=new RegExp(`^${L}(?![\\w/-])[^\\S\\n]*(\\S*)(.*)`,"i"),Ot=new re({html:!0,maxNesting:20}).disable("inline");function U(e){let t=[];if(!e.toLowerCase().includes(L))return t;for(let{
type:n,level:r,content:o}of Ot.parse(e.replace(/^\ufeff/,""),{})){let s=t.at(-1);if(s&&r===0&&(n==="fence"||n==="code_block")&&(s.code??=o),n!=="inline"||r!==1)continue;let i;for(let m of o.replace(/<!--[\s\S]*?(-->|$)/g,
"").split(`
`)){let[,u,c=""]=Rt.exec(m.trim())??[];u!==void 0?(i={word:u.toLowerCase(),rest:c.trim(),more:""},t.push(i)):i&&(i.more+=`
${m}`)}}return t}function rt(e){if(e.length>et)throw new h(`A comment can hold at most ${et} commands.`);return e.map(At)}function At({word:e,rest:t,more:n,code:r}){let o=t.replace(/^(`+|["'])\s*(.*?)\s*\1$/,
"$2"),s=(t+n).trim();if(e==="ignore")return{name:e,glob:Mt(o)};if(e==="severity")return{name:e,level:It(o)};if(e==="allow")return{name:e,code:qt(r??(t.startsWith("`")?`${o}
`:""))};if(e==="reject")return{name:e,reason:s};if(e==="revise"&&(s||r))return{name:e,wish:[s,r].filter(Boolean).join(`

`)};if(e==="revise")throw new h("Say what to change, after `revise`.");let i=Object.keys(Re);throw new h(e?`\`${e.slice(0,40)}\` is no command. ${Y(e.slice(0,40),i)}`:`Name a command: ${i.join(", ")}.`)}
function Mt(e){let t=e.replace(/^\.?\/+/,"");if(t===""||t.length>tt)throw new h(`Give one glob of at most ${tt} characters, such as \`legacy/**\`.`);try{M(t)}catch(n){throw new h(`\`${t}\` is no valid \
glob: ${z(n)}.`)}return t}function It(e){let t=e.toLowerCase().replace(/^warn$/,"warning"),n=ue.filter(o=>o!=="off"),r=n.find(o=>o===t);if(r)return r;throw new h(`Give one of the severities ${n.join("\
, ")}. To do without the rule, reject it.`)}function qt(e){if(e.trim()==="")throw new h("Put the false report in a code block below `allow`.");if(e.length>nt)throw new h(`The code block has more than ${nt}\
 characters. Cut it down to the false report.`);let t=Math.min(...(e.match(/^[ \t]*(?=\S)/gm)??[]).map(({length:n})=>n));return e.replace(new RegExp(`^[ \\t]{0,${t}}`,"gm"),"").replace(/^\n+/,"")}var Ft="## Changes in review",_t=/^([ \t>*_|-]*Severity[*_]* *[:|][ *_`]*)(error|warning|info|hint|off)\b/gim,F=/^## Examples\n.*?(?=^## |$(?!.))/ms;function st({id:e,files:t,authorship:n},r,o){let{path:s,
content:i}=t.adr;if(!/\.(md|markdown)$/i.test(s))throw new h(`\`${s}\` is not Markdown, so the bot cannot update it. Push the change instead.`);let m=(f,p)=>{let g={id:e,verb:"adds",rule:k(p,t.rule.path)};
return xe(g,[g],[oe(f,s,o)]).map(({message:d})=>d)},u=r.after.files.adr.content,{severity:c}=k(r.rule,t.rule.path).documents[0],a=Dt(i.replaceAll(`\r
`,`
`),r.before?.files.adr.content??u,u);a=a.replace(_t,`$1${c}`),m(a,r.rule).length>0&&n?.wrote(t.adr)&&(a=a.replace(F,f=>`${(F.exec(u)?.[0]??f).trimEnd()}

`));for(let{code:f,fence:p}of r.allowed)a.includes(f.trim())||(a=ot(a,"### Allowed",ne(f,p)));a=ot(a,Ft,r.sentences.map(f=>`- ${T(f)}`).join(`
`));let[l]=m(a,r.rule);if(l&&m(i,t.rule.content).length===0)throw new h(`The ADR would no longer agree with the rule. ${l}`);return i.includes(`\r
`)?a.replaceAll(`
`,`\r
`):a}function Dt(e,t,n){let r=se(t.replace(F,""),n.replace(F,""));return r.reduce((o,{removed:s,value:i},m)=>{let u=r[m+1];return s&&u?.added&&i.trim()?o.replace(`
${i}`,()=>`
${u.value}`):o},e)}function ot(e,t,n){let r=e.trimEnd().split(`
`),o="",s=r.map(a=>{let l=/^(`{3,}|~{3,})/.exec(a)?.[0]??"";return l&&(o=o===""?l:l.startsWith(o)?"":o),o===""&&/^#{1,6} /.test(a)}),i=r.findIndex((a,l)=>s[l]&&a.trim()===t);if(i<0)return`${r.join(`
`)}

${t}

${n}
`;let m=s.indexOf(!0,i+1),u=r.slice(0,m<0?void 0:m).join(`
`).trimEnd(),c=n.startsWith("- ")&&/\n- .*$/.test(u)?`
`:`

`;return`${u}${c}${n}
${m<0?"":`
${r.slice(m).join(`
`)}
`}`}var J=/string|number|integer|float|_literal$|^(true|false|null|nil|none|regex)$/,Bt=/spread|splat|variadic/,Gt=/function|method|constructor/,Ht=/^(try|try_with_resources|catch|except|finally|defer|go|await|with|unsafe|synchronized|assert|throw|raise|yield)(_(statement|clause|block|expression))?$/,
Lt=["function","constructor","name"],jt=["object","operand","value"];var y=e=>String(e.kind()),X=e=>y(e).replaceAll("_"," "),V=e=>e.children().filter(t=>t.isNamed()),S=e=>`^${e.text().replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}$`,v=e=>e.text().length<=80&&!/[\n`]/.test(e.text()),
it=e=>v(e)&&!/^[a-z_]\w*$/.test(e.text());function at(e){let t=ct(e),n=r=>t?r(t.node).map(({words:o,query:s})=>({words:o,query:t.reach(s)})):[];return[...n(Qt),...Jt(e),...n(Wt),...Vt(e),...n(Ut),...Kt(
e),...t?[]:Xt(e)].map(({words:r,query:o})=>({words:r,query:{kind:y(e),...o}}))}function ct(e){if(e.field("arguments"))return{node:e,reach:o=>o};let[t,...n]=V(e),r=t&&n.length===0?ct(t):void 0;return r&&
{node:r.node,reach:o=>({has:r.reach(o)})}}function lt(e){let t=e.field("arguments"),n=t?V(t):[],r=n.find(s=>y(s).includes("comment")),o=s=>r?{position:s,ofRule:{not:{kind:y(r)}}}:s;return{list:n.filter(
s=>!y(s).includes("comment")),at:(s,i={})=>({has:{nthChild:o(s+1),...i}}),where:s=>({has:{field:"arguments",...s}})}}function Qt(e){let{list:t,at:n,where:r}=lt(e),o=t.flatMap(u=>{let c=/keyword/.test(
y(u))?u.field("name"):null;if(!c)return[];let a=r({has:{kind:y(u),has:{field:"name",regex:S(c)}}});return[{words:`to a call with the argument \`${c.text()}\``,query:a}]}),s=t.filter(u=>Bt.test(y(u))).
map(u=>({words:"to a call that spreads its arguments",query:r({has:{kind:y(u)}})})),i={words:`to a call with ${t.length||"no"} argument${t.length===1?"":"s"}`,query:r({...t.length>0&&n(t.length-1),not:n(
t.length)})},m=t.flatMap((u,c)=>J.test(y(u))?[{words:`where argument ${c+1} is a literal such as ${v(u)?`\`${u.text()}\``:`this ${X(u)}`}`,query:r(n(c,{kind:y(u)}))}]:[]);return[...o,...s,i,...m]}function Wt(e){
let{list:t,at:n,where:r}=lt(e);return t.flatMap((o,s)=>it(o)||J.test(y(o))&&v(o)?[{words:`where argument ${s+1} is \`${o.text()}\``,query:r(n(s,{regex:S(o)}))}]:[])}function Ut(e){let t=e.field("funct\
ion"),n=ut(t??e,jt);if(!n||!v(n.node))return[];let r={field:n.field,regex:S(n.node)};return[{words:`to a call on \`${n.node.text()}\``,query:{has:t?{field:"function",has:r}:r}}]}function Xt(e){return V(
e).flatMap((t,n)=>it(t)||J.test(y(t))&&v(t)?[{words:`where its part ${n+1} is \`${t.text()}\``,query:{has:{nthChild:n+1,regex:S(t)}}}]:[])}function Jt(e){let t=e.ancestors();return t.filter(n=>Ht.test(
y(n))).map(n=>{let r=y(n);return n===t[0]?{words:`directly within the construct "${X(n)}"`,query:{inside:{kind:r}}}:{words:`within the construct "${X(n)}"`,query:{inside:{kind:r,stopBy:"end"}}}})}function Vt(e){
return e.ancestors().flatMap(t=>{let n=t.field("name")?t:t.parent(),r=Gt.test(y(t))&&!t.field("arguments")&&n?.field("name");if(!n||!r||!v(r))return[];let o={field:"name",regex:S(r)};return[{words:`wi\
thin the function \`${r.text()}\``,query:{inside:{kind:y(n),has:o,stopBy:"end"}}}]})}function Kt(e){return e.ancestors().flatMap(t=>{let n=t.field("arguments")&&ut(t,Lt);if(!n||!v(n.node))return[];let r={
field:n.field,regex:S(n.node)};return[{words:`within a call of \`${n.node.text()}\``,query:{inside:{kind:y(t),has:r,stopBy:"end"}}}]})}function ut(e,t){return t.flatMap(n=>{let r=e.field(n);return r?[
{field:n,node:r}]:[]})[0]}function mt(e,t,n){let r=({id:a})=>t.filter(l=>l.id===a).flatMap(({invalid:l,fixes:f=[]})=>[...l,...f.map(({before:p})=>p)]),o=e.documents.flatMap(a=>{let l=zt(a,n,r(a));return l===void 0?[]:[{document:a,
source:l,root:P(a.dialect,l)}]}),s=o.filter(({root:a})=>!D(a)),[i]=s;if(!i)return{reason:o.length>0||e.documents.every(({dialect:l})=>D(P(l,n)))?"The code block does not parse. Give whole statements.":
"The rule does not fire on this code block. If it needs the imports or the function around it, add them."};let m=E(i.root,i.document),u=m.slice(0,1).flatMap(at).flatMap(a=>{let l=e.documents.filter(({
dialect:d})=>ae(d,{rule:a.query})===void 0),f=s.every(({document:d,root:w})=>l.includes(d)&&E(w,d,a.query).length===0),p=d=>r(d).every(w=>{let x=P(d.dialect,w);return E(x,d,a.query).length===E(x,d).length});
if(!f||!l.every(p))return[];let g=new Map(s.map(({document:d,source:w})=>[d.id,w]));return[{...a,documents:l.map(({id:d})=>d),fixtures:g}]});return u.length>0?u:{reason:m.length>1?`The rule fires ${m.
length} times on this code block, and no one exception covers them all. Give one false report at a time.`:"Nothing tells this code from the rule's invalid fixtures: not its arguments, its receiver, no\
r the construct or function around it. Show more of what makes it right, or suppress the finding with a comment."}}function E(e,t,n){let r=ce(t);return ie(e,n?{...r,rule:{all:[r.rule,{not:n}]}}:r)}function zt(e,t,n){
let r=s=>{let[i]=E(P(e.dialect,s),e),m=i&&[i,...i.ancestors()].at(-2);return s.slice(0,m?.range().start.index??0)};return[...new Set(["",...n.map(r).sort((s,i)=>s.length-i.length)])].map(s=>s+t).find(
s=>E(P(e.dialect,s),e).length>0)}var C=Et(Nt(),1);function dt(e,t){return _(e,n=>n.set("severity",t))}function ft(e,t){return _(e,n=>K(n,["ignores"],t))}function pt(e,{query:t,documents:n}){let r=1;for(;e.includes(`allowed-${r}`);)r++;
let o=`allowed-${r}`;return _(e,(s,i)=>{i!==void 0&&!n.includes(i)||(K(s,["rule","all"],{not:{matches:o}}),s.get("utils")||s.delete("utils"),s.setIn(["utils",o],s.createNode(t)))})}function ht(e,t){return _(
e,(n,r="")=>{let o=t.get(r);o!==void 0&&K(n,["valid"],o)})}function K(e,t,n){let r=e.getIn(t),o=(0,C.isAlias)(r)?r.resolve(e)?.clone():r;(0,C.isSeq)(o)&&(o.add(e.createNode(n)),o.flow=!1),e.setIn(t,(0,C.isSeq)(
o)?o:e.createNode([n]))}function _(e,t){let n=(0,C.parseAllDocuments)(e.replaceAll(`\r
`,`
`)).filter(r=>r.toJS()!==null).map(r=>{let o=r.get("id");return t(r,o===void 0?void 0:String(o)),r.toString({lineWidth:0,singleQuote:!0})}).join("");return e.includes(`\r
`)?n.replaceAll(`
`,`\r
`):n}var Yt=6;async function gt(e,t,n,{reprove:r,revise:o}){let{rule:s,tests:i,adr:m}=t.files,u=new Map,c=d=>{let w=JSON.stringify(d),x=u.get(w)??r({...d,adrPath:m.path});return u.set(w,x),x},a={rule:s.content,
tests:i.content},l=[];for(let d of e){let w=await Zt(d,l.at(-1)?.texts??a,{pending:t,paths:n,prove:c,revise:o});w&&l.push(w)}let f=l.at(-1)?.texts;if(!f)return;let p=await c(f);if("reason"in p)throw new h(
`With this change the rule fails its proof. ${p.reason}`);let g=await c(a);return{...f,after:p,before:"reason"in g?void 0:g,sentences:l.map(({sentence:d})=>d),allowed:l.flatMap(({allowed:d})=>d??[])}}
async function Zt(e,t,n){let{documents:r}=k(t.rule,n.pending.files.rule.path);if(e.name==="allow")return en(e.code,t,n);if(e.name==="revise")return tn(e.wish,t,n);if(e.name==="severity"){if(r.every(({
severity:a})=>a===e.level))return;let c=dt(t.rule,e.level);return{texts:{...t,rule:c},sentence:`The rule's severity is now ${e.level}.`}}let o=`${e.glob.replace(/\/+$/,"")}/`,i=e.glob===o||n.paths.some(
c=>c.startsWith(o))?`${o}**`:e.glob;if(r.every(({ignores:c})=>c?.includes(i)))return;let m=n.paths.some(M(i))?"":", which no file matches yet",u=ft(t.rule,i);return{texts:{...t,rule:u},sentence:`The r\
ule does not apply to \`${i}\`${m}.`}}async function en(e,t,{pending:{files:n},prove:r}){let o=k(t.rule,n.rule.path);le(o);let s=mt(o,me(t.tests,n.tests.path),e);if("reason"in s)throw new h(s.reason);
let i=await r(t),m="reason"in i?0:i.proof.backtest.fixed,u=[];for(let c of s.slice(0,Yt)){let a={rule:pt(t.rule,c),tests:ht(t.tests,c.fixtures)},l=await r(a);if("reason"in l||l.proof.backtest.fixed<m){
let d="reason"in l?l.reason:"It would miss code that the team has fixed.";u.push(`The rule could be made not to apply ${c.words}, but that fails its proof. ${d}`);continue}let{id:f,dialect:p}=o.documents.
find(d=>c.fixtures.has(d.id))??o.documents[0],g={code:c.fixtures.get(f)??e,fence:p.name};return{texts:a,sentence:`The rule does not apply ${c.words}.`,allowed:g}}throw new h(u[0])}async function tn(e,t,{
pending:n,revise:r}){if(!r)throw new h("`revise` needs a model. Set the repository's variable `LINTER_MINER_MODEL`, or push the change.");let o=await r({...t,wish:e});if("reason"in o)throw new h(o.reason);
if(k(o.rule,n.files.rule.path).id!==n.id)throw new h("The model gave the rule another id. Ask again, or push the change.");if(o.rule===t.rule&&o.tests===t.tests)return;let s=e.replace(/\s+/g," ").slice(
0,200);return{texts:{rule:o.rule,tests:o.tests},sentence:`A model revised the rule on this request: "${s}".`}}async function bt({comment:e,changes:t,pull:n,pending:r},{tree:o,config:s},i,m){let{id:u,files:c,authorship:a}=r,l={url:i,head:o.commit,branch:n.branch},f={kind:"refresh",id:u,pull:n,unticks:!0};if(a?.
answered(e)){let b=await m.reprove({rule:c.rule.content,tests:c.tests.content,adrPath:c.adr.path});if("reason"in b)return{sentences:["The change is on the branch.",b.reason]};let O=yt({...b,files:{...b.
files,...c,baseline:b.files.baseline}},l);return{step:{...f,labels:[],body:O},sentences:["The change is on the branch.",wt]}}if(o.blobs.has(c.rule.path))throw new h("A rule with this id is already ins\
talled.");let p=await gt(t,r,await o.paths(),m);if(!p)return{sentences:["The rule is like that already, so nothing was changed."]};let{baseline:g}=p.after.files,d={rule:{...c.rule,content:p.rule},tests:{
...c.tests,content:p.tests},baseline:g,adr:{...c.adr,content:st(r,p,s.adr)}},w=c.baseline?.content!==g.content&&!(c.baseline&&a?.wrote(c.baseline)),x=Object.values(d).filter(b=>!(w&&b===g)),Ct=x.filter(
({path:b})=>Object.values(c).some(O=>O?.path===b&&a?.wrote(O))),Pt=`Change the proposal ${u} as asked`,St={message:Ne(Pt,p.sentences.join(" "),o.commit,Ct,e),parents:[n.head],onto:n.head,files:x};return{
step:{...f,labels:[],commit:St,body:yt({...p.after,files:d},l)},sentences:[...p.sentences,rn(p),...w?[nn]:[],wt]}}var wt="The box is unticked: read the ADR again, and tick it to agree.",nn="A person c\
hanged the baseline, so it stays. Run `linter-miner check --update-baseline` on the branch.";function yt(e,t){let n=_e(e,t);return{...n,parts:{...n.parts,history:I(e,t)}}}function rn({before:e,after:t}){
let n=r=>e&&r(e)!==r(t)?`${r(t)} (before: ${r(e)})`:String(r(t));return`It passes its proof. Fixed sites that it catches: ${n(({proof:r})=>r.backtest.fixed)}. Hits today: ${n(({proof:r})=>r.hits.length)}\
.`}var $t="<!-- linter-miner:",xt=`${$t}answer `,on=3,sn=500;async function Tt(e,t){let{github:n}=e,r=[];for(let o of await be(n,Ee)){if(!(j(o)??je(o.branch))||o.state!=="open"&&o.number!==t||Ae(o.body))
continue;let i=async(c,a)=>{let l=`${xt}${c.map(({id:d})=>d).join(" ")} -->`,f=[...new Set(c.map(({author:d})=>d))].slice(0,10),p=a.map(d=>T(R(d,2e3))).join(" "),g=`[To ${f.map(N).join(", ")}](${o.url}\
#issuecomment-${c[0]?.id}):`;await Ze(n,o.number,l,`${g} ${p}`),r.push({text:`Answered ${f.join(", ")}: ${a.join(" ")}`,url:o.url})},m=new Map,u=[];for(let c of await an(n,o.number)){let{author:a}=c;m.
set(a,m.get(a)??await Ye(n,a)),m.get(a)?await i([c],await cn(e,o.number,c)):u.push(c)}u.length>0&&await i(u.slice(0,sn),$("Only people with write access can give commands."))}return r}async function an(e,t){
let n=(await ze(e,t)).filter(({body:s})=>!s.startsWith($t)&&U(s).length>0),o=(n.length>0?await q(e,t,xt):[]).flatMap(({body:s})=>s.slice(0,s.indexOf("-->")).match(/\d+/g)??[]);return n.filter(({id:s})=>!o.
includes(String(s)))}var $=e=>["Nothing was changed.",e];async function cn(e,t,n){let{github:r,checkout:o,tools:s,log:i}=e,m=await G(async()=>rt(U(n.body)));if(m instanceof h)return $(m.message);let u=m.
filter(a=>a.name!=="reject"),c=m.find(a=>a.name==="reject");for(let a=1;a<=on;a++){let l=await ye(r,t);if(l.state==="merged")return $("This proposal is merged. Change the rule in a pull request.");if(c)
return ln(r,l,n,c);if(l.state==="closed")return $("This proposal is closed. Reopen it, and comment again.");let f=j(l);if(!f)return $("This proposal changes an installed rule, and takes only `reject`.\
 Push to its branch instead.");let p={name:l.branch,head:l.head},g=await He(r,o,await $e(r),f,p);if(!g)return $("The rule, its fixtures or its ADR were moved or deleted on the branch.");let d={comment:n.
id,changes:u,pull:l,pending:g},w=await G(()=>bt(d,o,r.url,s));if(w instanceof h)return $(w.message);if(!w.step||await Ge(r,w.step,i))return w.sentences;await r.pause(a**2)}return $("The branch kept mo\
ving while the bot worked on it. Comment again.")}async function ln(e,t,{id:n,author:r},{reason:o}){let s=Oe(t.body);if(t.state==="open"&&s?.refusedBy===n)return $("The proposal was reopened.");if(t.state===
"open"){let i=s?Be(t.body,De(s,n,r,o)):t.body;await Ue(e,t.number,i)}return["The proposal is refused, and will not be made again. Reopen it to change your mind."]}var un=50;function kt({notes:e,mined:t},n){let r=e.map(({text:s,url:i})=>`- ${T(s)}${i?` ${fe("View",i)}`:""}`),o=(t?.rejected??[]).slice(0,un).map(({id:s,reason:i})=>`- ${N(s)}: ${T(R(i,500))}`);return[
"# linter-miner",r.join(`
`),...(t?.proposals??[]).map(s=>mn(s,n)),...o.length>0?[B(`Rejected candidates (${o.length} of ${t?.rejected.length})`,o.join(`
`))]:[]]}function mn(e,t){return[`## ${T(R(e.candidate.title,200))} (${N(e.id)})`,Me(e),I(e,t),Ie(e,t),qe(e,t),Fe(e,t),B("The ADR draft",de(e.files.adr.content,"markdown"))].filter(Boolean).join(`

`)}var vt=10;await Ve(async e=>{let t=e.flag("dry-run"),n=e.input("shard")?ke(e.input("shard")):void 0,r=Ke(e);if(r&&Ce(r),e.input("ask")&&!r)throw new h('The input "ask" needs a model. Set the input "mo\
del".');if(!e.token&&!t&&!n)throw new h('The input "token" is empty. Give a token, or set "dry-run" to true.');let o=dn(e.input("time-budget")),s=ge(process.env,e.token),i=await fn(e,s.serverUrl),m=Te(
i.gitDir,{cacheDir:e.input("cache-dir")},e.log),u={job:e,repository:i,options:{log:e.log,cache:m,timeBudget:o,model:r}};if(n){let{read:p,unread:g}=await Se(i,n,u.options);e.log.info(`The shard has ${Z(
p,"commit")} in the cache, and ${g} left to read.`),e.output("partial",g>0);return}let c=e.token?we(s,e.log):void 0,l=W().name==="issue_comment"?await hn(u,t?void 0:c):await pn(u,c,t);for(let p of l.notes)
e.log.info(Le(p));let f=`${s.serverUrl}/${s.repository}`;e.summary(...kt(l,{url:f,head:await te(i,"HEAD")})),e.output("partial",l.mined?.partial??!1)});function dn(e){if(e!==""){if(/^\d+(\.\d+)?$/.test(
e)&&Number(e)>0)return Number(e);throw new h(`The input "time-budget" is "${e}". Give a number of seconds, such as 1500.`)}}async function fn(e,t){let n=await ee(e.workspace).catch(r=>{throw!(r instanceof
h)||!/not a (git repository|folder)/.test(r.message)?r:new h("The workspace holds no repository. Run actions/checkout before this step.")});return n.shallow?(e.log.info("The checkout is shallow, so it\
s history is fetched first."),Je(n,{serverUrl:t,token:e.token})):n}async function pn({job:e,repository:t,options:n},r,o){let[s,i,m]=["focus","from-commit","ask"].map(f=>e.input(f)||void 0),u={...n,focus:s,
fromCommit:i,ask:m,github:r};if(!r){let f=await Pe(t,{...u,max:vt});return{mined:f,notes:Qe(f)}}let c=!!(s??i??m),a=await We(r,await Q(t),H(t,u),{log:e.log,dryRun:o,shown:o||c?vt:0,upkeep:c?void 0:()=>Xe(
r,t,{...n,dryRun:o})}),[l]=a.opened;return l&&(e.output("pull-request-number",l.number),e.output("pull-request-url",l.url)),a}async function hn({job:e,repository:t,options:n},r){if(!r)return{notes:[{text:"\
A dry run answers no commands."}]};let{reprove:o}=H(t,{...n,timeBudget:void 0}),{model:s}=n,i={reprove:o,revise:s&&(async a=>{let{reviseProposal:l}=await import("./revise-OZEL5W4X.js");return l(s,
await ve(t,n),a)})},{data:m}=A.object({issue:A.object({number:A.int()})}).safeParse(W().payload),u=await Q(t),c=await Tt({github:r,checkout:u,tools:i,log:e.log},m?.issue.number);return{notes:c.length>
0?c:[{text:"No proposal has a command that waits for an answer."}]}}
