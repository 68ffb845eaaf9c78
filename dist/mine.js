import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as He,b as Qe,c as We}from"./chunk-OIMNFIR5.js";import{a as Xe,b as Ve}from"./chunk-LKTQU76P.js";import{c as Le,h as Ue,j as W,l as X}from"./chunk-ZBLGBVF3.js";import{B as je,
a as Ee,f as Re,h as Q,i as Oe,j as Ae,k as G,l as Ie,m as _e,n as Me,o as Fe,p as Ge,t as qe,w as De,y as Be}from"./chunk-7F6R2NS5.js";import{a as Ne,b as U,c as Se}from"./chunk-UE7W3V23.js";
import"./chunk-ZRBLGI3O.js";import{a as ke,b as Ce}from"./chunk-QCP46SS2.js";import{b as ve}from"./chunk-DEK2HWQR.js";import"./chunk-LPZNWBU5.js";import{a as Pe}from"./chunk-TDPE7L6W.js";
import"./chunk-367MBS2C.js";import"./chunk-MMVYYNBD.js";import"./chunk-BQY4EPGE.js";import{a as q}from"./chunk-GMD5ZHII.js";import"./chunk-VA3TMH5P.js";import{a as be,b as $e,
h as xe}from"./chunk-BCA6YRLB.js";import{b as Te}from"./chunk-KIXPBEU4.js";import"./chunk-AZTLHEAL.js";import"./chunk-ZCB353GV.js";import"./chunk-EELT7SD6.js";import{b as j}from"./chunk-Z45JAPV3.js";
import"./chunk-4IQVVKL7.js";import{a as we,b as ye}from"./chunk-TGCZ27DP.js";import{a as he,c as ge}from"./chunk-75T4BA4E.js";import"./chunk-KOINCEGM.js";import"./chunk-FKDJJLAA.js";
import"./chunk-PYC3XHXQ.js";import"./chunk-TRU4FU3L.js";import{a as ue}from"./chunk-OPSHKMJO.js";import"./chunk-DWTC4DFH.js";import"./chunk-DKXVGZIE.js";import"./chunk-4NLVHFRL.js";
import"./chunk-LHOPDRGG.js";import{a as V,b as Je,c as Ke}from"./chunk-JQZNCSDS.js";import{d as k,e as R,g as fe,h as pe,i as H,j as O}from"./chunk-OVBMYWUH.js";import"./chunk-QA4GPKSN.js";
import"./chunk-7NPIMJKL.js";import{b as P,d as ie,e as L,g as ae,m as ce,q as le}from"./chunk-UZ6VMAKA.js";import{a as F,d as C,g as de}from"./chunk-TYNOJTB7.js";import"./chunk-TNLDH4C7.js";
import"./chunk-ZIU6CE2R.js";import"./chunk-OCDWPLS5.js";import{a as me}from"./chunk-7XMW3RXF.js";import"./chunk-PNETCWSR.js";import"./chunk-XLMO76PP.js";import"./chunk-LAP5V2XD.js";
import{m as se}from"./chunk-B7PZMN25.js";import{d as re,e as oe}from"./chunk-CRA6AUAQ.js";import"./chunk-R4ATCHY6.js";import"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";
import{b as Rt,e as te}from"./chunk-DLHUHZ3T.js";import{c as I}from"./chunk-WC3VKWDR.js";import"./chunk-PZBXTCYE.js";import"./chunk-4HA7VHC7.js";import{a as _,c as M}from"./chunk-ZVSQCOML.js";
import{c as ne}from"./chunk-5Q2NL7GJ.js";import{a as h,b as ee}from"./chunk-X2J7SP7I.js";import{a as i,e as Et}from"./chunk-WMHYQ4I7.js";async function ze(e,t){let n=["fetch","--quiet","--no-tags","--no-recurse-submodules","--unshallow","origin",await M(e,"HEAD")],{ok:o,stderr:s}=await ne(e.root,n,{env:Ot(t)}),a=await _(e.root);if(o&&!a.
shallow)return a;throw new h(`The checkout is shallow, and its history cannot be fetched (${s.split(`
`)[0]||"the remote is shallow too"}). Check out with \`fetch-depth: 0\`.`)}i(ze,"deepen");function Ot({serverUrl:e,token:t}){if(!t)return{};let r=`http.${e.replace(/\/$/,"")}/.extraheader`,n=Number(process.
env.GIT_CONFIG_COUNT??0);return{GIT_CONFIG_COUNT:String(n+2),[`GIT_CONFIG_KEY_${n}`]:r,[`GIT_CONFIG_VALUE_${n}`]:"",[`GIT_CONFIG_KEY_${n+1}`]:r,[`GIT_CONFIG_VALUE_${n+1}`]:`Authorization: Basic ${btoa(
`x-access-token:${t}`)}`}}i(Ot,"credentials");async function Ye({api:e,repo:t},r){return(await e.paginate(e.issues.listComments,{...t,issue_number:r,per_page:100})).flatMap(({id:o,body:s="",user:a})=>a?.type==="User"?[{id:o,body:s,author:a.login}]:
[])}i(Ye,"commentsByPeople");async function Ze({api:e,repo:t},r){let n=await ge(e.repos.getCollaboratorPermissionLevel({...t,username:r}));return n?.data.permission==="admin"||n?.data.permission==="wr\
ite"}i(Ze,"mayWrite");async function et(e,t,r,n){let o=i(()=>e.api.issues.createComment({...e.repo,issue_number:t,body:`${r}

${n}`}),"post");try{await o()}catch(s){if(!(s instanceof he)||s.status<500)throw s;await e.pause(2),(await q(e,t,r)).length===0&&await o()}}i(et,"postOnce");var tt=10,nt=200,rt=4e3,At=new RegExp(`^${Q}(?![\\w/-])[^\\S\\n]*(\\S*)(.*)`,"i"),It=new oe({html:!0,maxNesting:20}).disable("inline");function J(e){let t=[];if(!e.toLowerCase().includes(Q))return t;for(let{
type:r,level:n,content:o}of It.parse(e.replace(/^\ufeff/,""),{})){let s=t.at(-1);if(s&&n===0&&(r==="fence"||r==="code_block")&&(s.code??=o),r!=="inline"||n!==1)continue;let a;for(let d of o.replace(/<!--[\s\S]*?(-->|$)/g,
"").split(`
`)){let[,u,l=""]=At.exec(d.trim())??[];u!==void 0?(a={word:u.toLowerCase(),rest:l.trim(),more:""},t.push(a)):a&&(a.more+=`
${d}`)}}return t}i(J,"saidIn");function ot(e){if(e.length>tt)throw new h(`A comment can hold at most ${tt} commands.`);return e.map(_t)}i(ot,"commandsOf");function _t({word:e,rest:t,more:r,code:n}){let o=t.
replace(/^(`+|["'])\s*(.*?)\s*\1$/,"$2"),s=(t+r).trim();if(e==="ignore")return{name:e,glob:Mt(o)};if(e==="severity")return{name:e,level:Ft(o)};if(e==="allow")return{name:e,code:Gt(n??(t.startsWith("`")?
`${o}
`:""))};if(e==="reject")return{name:e,reason:s};if(e==="revise"&&(s||n))return{name:e,wish:[s,n].filter(Boolean).join(`

`)};if(e==="revise")throw new h("Say what to change, after `revise`.");let a=Object.keys(Oe);throw new h(e?`\`${e.slice(0,40)}\` is no command. ${te(e.slice(0,40),a)}`:`Name a command: ${a.join(", ")}\
.`)}i(_t,"commandOf");function Mt(e){let t=e.replace(/^\.?\/+/,"");if(t===""||t.length>nt)throw new h(`Give one glob of at most ${nt} characters, such as \`legacy/**\`.`);try{F(t)}catch(r){throw new h(
`\`${t}\` is no valid glob: ${ee(r)}.`)}return t}i(Mt,"globOf");function Ft(e){let t=e.toLowerCase().replace(/^warn$/,"warning"),r=me.filter(o=>o!=="off"),n=r.find(o=>o===t);if(n)return n;throw new h(
`Give one of the severities ${r.join(", ")}. To do without the rule, reject it.`)}i(Ft,"levelOf");function Gt(e){if(e.trim()==="")throw new h("Put the false report in a code block below `allow`.");if(e.
length>rt)throw new h(`The code block has more than ${rt} characters. Cut it down to the false report.`);let t=Math.min(...(e.match(/^[ \t]*(?=\S)/gm)??[]).map(({length:r})=>r));return e.replace(new RegExp(
`^[ \\t]{0,${t}}`,"gm"),"").replace(/^\n+/,"")}i(Gt,"codeOf");var qt="## Changes in review",Dt=/^([ \t>*_|-]*Severity[*_]* *[:|][ *_`]*)(error|warning|info|hint|off)\b/gim,D=/^## Examples\n.*?(?=^## |$(?!.))/ms;function it({id:e,files:t,authorship:r},n,o){let{path:s,
content:a}=t.adr;if(!/\.(md|markdown)$/i.test(s))throw new h(`\`${s}\` is not Markdown, so the bot cannot update it. Push the change instead.`);let d=i((p,g)=>{let w={id:e,verb:"adds",rule:C(g,t.rule.
path)};return Te(w,[w],[se(p,s,o)]).map(({message:f})=>f)},"problemsOf"),u=n.after.files.adr.content,{severity:l}=C(n.rule,t.rule.path).documents[0],c=Bt(a.replaceAll(`\r
`,`
`),n.before?.files.adr.content??u,u);c=c.replace(Dt,`$1${l}`),d(c,n.rule).length>0&&r?.wrote(t.adr)&&(c=c.replace(D,p=>`${(D.exec(u)?.[0]??p).trimEnd()}

`));for(let{code:p,fence:g}of n.allowed)c.includes(p.trim())||(c=st(c,"### Allowed",re(p,g)));c=st(c,qt,n.sentences.map(p=>`- ${k(p)}`).join(`
`));let[m]=d(c,n.rule);if(m&&d(a,t.rule.content).length===0)throw new h(`The ADR would no longer agree with the rule. ${m}`);return a.includes(`\r
`)?c.replaceAll(`
`,`\r
`):c}i(it,"amendedAdr");function Bt(e,t,r){let n=ue(t.replace(D,""),r.replace(D,""));return n.reduce((o,{removed:s,value:a},d)=>{let u=n[d+1];return s&&u?.added&&a.trim()?o.replace(`
${a}`,()=>`
${u.value}`):o},e)}i(Bt,"followDraft");function st(e,t,r){let n=e.trimEnd().split(`
`),o="",s=n.map(c=>{let m=/^(`{3,}|~{3,})/.exec(c)?.[0]??"";return m&&(o=o===""?m:m.startsWith(o)?"":o),o===""&&/^#{1,6} /.test(c)}),a=n.findIndex((c,m)=>s[m]&&c.trim()===t);if(a<0)return`${n.join(`
`)}

${t}

${r}
`;let d=s.indexOf(!0,a+1),u=n.slice(0,d<0?void 0:d).join(`
`).trimEnd(),l=r.startsWith("- ")&&/\n- .*$/.test(u)?`
`:`

`;return`${u}${l}${r}
${d<0?"":`
${n.slice(d).join(`
`)}
`}`}i(st,"appendUnder");var z=/string|number|integer|float|_literal$|^(true|false|null|nil|none|regex)$/,Lt=/spread|splat|variadic/,Ht=/function|method|constructor/,jt=/^(try|try_with_resources|catch|except|finally|defer|go|await|with|unsafe|synchronized|assert|throw|raise|yield)(_(statement|clause|block|expression))?$/,
Ut=["function","constructor","name"],Qt=["object","operand","value"];var b=i(e=>String(e.kind()),"kindOf"),K=i(e=>b(e).replaceAll("_"," "),"nameOfKind"),Y=i(e=>e.children().filter(t=>t.isNamed()),"partsOf"),N=i(e=>`^${e.text().replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}$`,"\
exactly"),S=i(e=>e.text().length<=80&&!/[\n`]/.test(e.text()),"isQuotable"),at=i(e=>S(e)&&!/^[a-z_]\w*$/.test(e.text()),"isTelling");function ct(e){let t=lt(e),r=i(n=>t?n(t.node).map(({words:o,query:s})=>({
words:o,query:t.reach(s)})):[],"ofCall");return[...r(Wt),...Kt(e),...r(Xt),...zt(e),...r(Vt),...Yt(e),...t?[]:Jt(e)].map(({words:n,query:o})=>({words:n,query:{kind:b(e),...o}}))}i(ct,"traitsOf");function lt(e){
if(e.field("arguments"))return{node:e,reach:i(o=>o,"reach")};let[t,...r]=Y(e),n=t&&r.length===0?lt(t):void 0;return n&&{node:n.node,reach:i(o=>({has:n.reach(o)}),"reach")}}i(lt,"callIn");function ut(e){
let t=e.field("arguments"),r=t?Y(t):[],n=r.find(s=>b(s).includes("comment")),o=i(s=>n?{position:s,ofRule:{not:{kind:b(n)}}}:s,"placeOf");return{list:r.filter(s=>!b(s).includes("comment")),at:i((s,a={})=>({
has:{nthChild:o(s+1),...a}}),"at"),where:i(s=>({has:{field:"arguments",...s}}),"where")}}i(ut,"argumentsOf");function Wt(e){let{list:t,at:r,where:n}=ut(e),o=t.flatMap(u=>{let l=/keyword/.test(b(u))?u.
field("name"):null;if(!l)return[];let c=n({has:{kind:b(u),has:{field:"name",regex:N(l)}}});return[{words:`to a call with the argument \`${l.text()}\``,query:c}]}),s=t.filter(u=>Lt.test(b(u))).map(u=>({
words:"to a call that spreads its arguments",query:n({has:{kind:b(u)}})})),a={words:`to a call with ${t.length||"no"} argument${t.length===1?"":"s"}`,query:n({...t.length>0&&r(t.length-1),not:r(t.length)})},
d=t.flatMap((u,l)=>z.test(b(u))?[{words:`where argument ${l+1} is a literal of the kind "${K(u)}"`,query:n(r(l,{kind:b(u)}))}]:[]);return[...o,...s,a,...d]}i(Wt,"argumentShapes");function Xt(e){let{list:t,
at:r,where:n}=ut(e);return t.flatMap((o,s)=>at(o)||z.test(b(o))&&S(o)?[{words:`where argument ${s+1} is \`${o.text()}\``,query:n(r(s,{regex:N(o)}))}]:[])}i(Xt,"argumentTexts");function Vt(e){let t=e.field(
"function"),r=mt(t??e,Qt);if(!r||!S(r.node))return[];let n={field:r.field,regex:N(r.node)};return[{words:`to a call on \`${r.node.text()}\``,query:{has:t?{field:"function",has:n}:n}}]}i(Vt,"receiver");
function Jt(e){return Y(e).flatMap((t,r)=>at(t)||z.test(b(t))&&S(t)?[{words:`where its part ${r+1} is \`${t.text()}\``,query:{has:{nthChild:r+1,regex:N(t)}}}]:[])}i(Jt,"operands");function Kt(e){let t=e.
ancestors();return t.filter(r=>jt.test(b(r))).map(r=>{let n=b(r);return r===t[0]?{words:`directly within the construct "${K(r)}"`,query:{inside:{kind:n}}}:{words:`within the construct "${K(r)}"`,query:{
inside:{kind:n,stopBy:"end"}}}})}i(Kt,"constructs");function zt(e){return e.ancestors().flatMap(t=>{let r=t.field("name")?t:t.parent(),n=Ht.test(b(t))&&!t.field("arguments")&&r?.field("name");if(!r||!n||
!S(n))return[];let o={field:"name",regex:N(n)};return[{words:`within the function \`${n.text()}\``,query:{inside:{kind:b(r),has:o,stopBy:"end"}}}]})}i(zt,"enclosingFunction");function Yt(e){return e.ancestors().
flatMap(t=>{let r=t.field("arguments")&&mt(t,Ut);if(!r||!S(r.node))return[];let n={field:r.field,regex:N(r.node)};return[{words:`within a call of \`${r.node.text()}\``,query:{inside:{kind:b(t),has:n,stopBy:"\
end"}}}]})}i(Yt,"enclosingCall");function mt(e,t){return t.flatMap(r=>{let n=e.field(r);return n?[{field:r,node:n}]:[]})[0]}i(mt,"fieldOf");function dt(e,t,r){let n=i(({id:c})=>t.filter(m=>m.id===c).flatMap(({invalid:m,fixes:p=[]})=>[...m,...p.map(({before:g})=>g)]),"invalidOf"),o=e.documents.flatMap(c=>{let m=Zt(c,r,n(c));return m===void 0?
[]:[{document:c,source:m,root:P(c.dialect,m)}]}),s=o.filter(({root:c})=>!L(c)),[a]=s;if(!a){let c=o.length>0||e.documents.every(({dialect:m})=>L(P(m,r)))?"The code block does not parse. Give whole sta\
tements.":"The rule does not fire on this code block. If it needs the imports or the function around it, add them.";return{id:e.id,reason:c}}let d=E(a.root,a.document),u=d.slice(0,1).flatMap(ct).flatMap(
c=>{let m=e.documents.filter(({dialect:f})=>ae(f,{rule:c.query})===void 0),p=s.every(({document:f,root:y})=>m.includes(f)&&E(y,f,c.query).length===0),g=i(f=>n(f).every(y=>{let T=P(f.dialect,y);return E(
T,f,c.query).length===E(T,f).length}),"keeps");if(!p||!m.every(g))return[];let w=new Map(s.map(({document:f,source:y})=>[f.id,y]));return[{...c,documents:m.map(({id:f})=>f),fixtures:w}]});if(u.length>
0)return u;let l=d.length>1?`The rule fires ${d.length} times on this code block, and no one exception covers them all. Give one false report at a time.`:"Nothing tells this code from the rule's inval\
id fixtures: not its arguments, its receiver, nor the construct or function around it. Show more of what makes it right, or suppress the finding with a comment.";return{id:e.id,reason:l}}i(dt,"excepti\
onsFor");function E(e,t,r){let n=ce(t);return ie(e,r?{...n,rule:{all:[n.rule,{not:r}]}}:n)}i(E,"matchesIn");function Zt(e,t,r){let n=i(s=>{let[a]=E(P(e.dialect,s),e),d=a&&[a,...a.ancestors()].at(-2);return s.
slice(0,d?.range().start.index??0)},"preambleOf");return[...new Set(["",...r.map(n).sort((s,a)=>s.length-a.length)])].map(s=>s+t).find(s=>E(P(e.dialect,s),e).length>0)}i(Zt,"completed");var v=Et(Rt(),1);function ft(e,t){return B(e,r=>r.set("severity",t))}i(ft,"withSeverity");function pt(e,t){return B(e,r=>Z(r,["ignores"],t))}i(pt,"withIgnored");function ht(e,{query:t,documents:r}){let n=1;for(;e.includes(
`allowed-${n}`);)n++;let o=`allowed-${n}`;return B(e,(s,a)=>{a!==void 0&&!r.includes(a)||(Z(s,["rule","all"],{not:{matches:o}}),s.get("utils")||s.delete("utils"),s.setIn(["utils",o],s.createNode(t)))})}
i(ht,"withException");function gt(e,t){return B(e,(r,n="")=>{let o=t.get(n);o!==void 0&&Z(r,["valid"],o)})}i(gt,"withValid");function Z(e,t,r){let n=e.getIn(t),o=(0,v.isAlias)(n)?n.resolve(e)?.clone():
n;(0,v.isSeq)(o)&&(o.add(e.createNode(r)),o.flow=!1),e.setIn(t,(0,v.isSeq)(o)?o:e.createNode([r]))}i(Z,"append");function B(e,t){let r=(0,v.parseAllDocuments)(e.replaceAll(`\r
`,`
`)).filter(n=>n.toJS()!==null).map(n=>{let o=n.get("id");return t(n,o===void 0?void 0:String(o)),n.toString({lineWidth:0,singleQuote:!0})}).join("");return e.includes(`\r
`)?r.replaceAll(`
`,`\r
`):r}i(B,"edited");var en=6;async function wt(e,t,r,{reprove:n,revise:o}){let{rule:s,tests:a,adr:d}=t.files,u=new Map,l=i(f=>{let y=JSON.stringify(f),T=u.get(y)??n({...f,adrPath:d.path});return u.set(y,T),T},"prove"),c={
rule:s.content,tests:a.content},m=[];for(let f of e){let y=await tn(f,m.at(-1)?.texts??c,{pending:t,paths:r,prove:l,revise:o});y&&m.push(y)}let p=m.at(-1)?.texts;if(!p)return;let g=await l(p);if("reas\
on"in g)throw new h(`With this change the rule fails its proof. ${g.reason}`);let w=await l(c);return{...p,after:g,before:"reason"in w?void 0:w,sentences:m.map(({sentence:f})=>f),allowed:m.flatMap(({allowed:f})=>f??
[])}}i(wt,"makeChanges");async function tn(e,t,r){let{documents:n}=C(t.rule,r.pending.files.rule.path);if(e.name==="allow")return nn(e.code,t,r);if(e.name==="revise")return rn(e.wish,t,r);if(e.name===
"severity"){if(n.every(({severity:c})=>c===e.level))return;let l=ft(t.rule,e.level);return{texts:{...t,rule:l},sentence:`The rule's severity is now ${e.level}.`}}let o=`${e.glob.replace(/\/+$/,"")}/`,
a=e.glob===o||r.paths.some(l=>l.startsWith(o))?`${o}**`:e.glob;if(n.every(({ignores:l})=>l?.includes(a)))return;let d=r.paths.some(F(a))?"":", which no file matches yet",u=pt(t.rule,a);return{texts:{...t,
rule:u},sentence:`The rule does not apply to \`${a}\`${d}.`}}i(tn,"editFor");async function nn(e,t,{pending:{files:r},prove:n}){let o=C(t.rule,r.rule.path);le(o);let s=dt(o,de(t.tests,r.tests.path),e);
if("reason"in s)throw new h(s.reason);let a=await n(t),d="reason"in a?0:a.proof.backtest.fixed,u=[];for(let l of s.slice(0,en)){let c={rule:ht(t.rule,l),tests:gt(t.tests,l.fixtures)},m=await n(c);if("\
reason"in m||m.proof.backtest.fixed<d){let f="reason"in m?m.reason:"It would miss code that the team has fixed.";u.push(`The rule could be made not to apply ${l.words}, but that fails its proof. ${f}`);
continue}let{id:p,dialect:g}=o.documents.find(f=>l.fixtures.has(f.id))??o.documents[0],w={code:l.fixtures.get(p)??e,fence:g.name};return{texts:c,sentence:`The rule does not apply ${l.words}.`,allowed:w}}
throw new h(u[0])}i(nn,"allow");async function rn(e,t,{pending:r,revise:n}){if(!n)throw new h("`revise` needs a model. Set the repository's variable `LINTER_MINER_MODEL`, or push the change.");let o=await n(
{...t,wish:e});if("reason"in o)throw new h(o.reason);if(C(o.rule,r.files.rule.path).id!==r.id)throw new h("The model gave the rule another id. Ask again, or push the change.");if(o.rule===t.rule&&o.tests===
t.tests)return;let s=e.replace(/\s+/g," ").slice(0,200);return{texts:{rule:o.rule,tests:o.tests},sentence:`A model revised the rule on this request: "${s}".`}}i(rn,"revised");async function $t({comment:e,changes:t,pull:r,pending:n},{tree:o,config:s},a,d){let{id:u,files:l,authorship:c}=n,m={url:a,head:o.commit,branch:r.branch},p={kind:"refresh",id:u,pull:r,unticks:!0};if(c?.
answered(e)){let $=await d.reprove({rule:l.rule.content,tests:l.tests.content,adrPath:l.adr.path});if("reason"in $)return{sentences:["The change is on the branch.",$.reason]};let A=bt({...$,files:{...$.
files,...l,baseline:$.files.baseline}},m);return{step:{...p,labels:[],body:A},sentences:["The change is on the branch.",yt]}}if(o.blobs.has(l.rule.path))throw new h("A rule with this id is already ins\
talled.");let g=await wt(t,n,await o.paths(),d);if(!g)return{sentences:["The rule is like that already, so nothing was changed."]};let{baseline:w}=g.after.files,f={rule:{...l.rule,content:g.rule},tests:{
...l.tests,content:g.tests},baseline:w,adr:{...l.adr,content:it(n,g,s.adr)}},y=l.baseline?.content!==w.content&&!(l.baseline&&c?.wrote(l.baseline)),T=Object.values(f).filter($=>!(y&&$===w)),Pt=T.filter(
({path:$})=>Object.values(l).some(A=>A?.path===$&&c?.wrote(A))),Nt=`Change the proposal ${u} as asked`,St={message:Re(Nt,g.sentences.join(" "),o.commit,Pt,e),parents:[r.head],onto:r.head,files:T};return{
step:{...p,labels:[],commit:St,body:bt({...g.after,files:f},m)},sentences:[...g.sentences,sn(g),...y?[on]:[],yt]}}i($t,"planChanges");var yt="The box is unticked: read the ADR again, and tick it to ag\
ree.",on="A person changed the baseline, so it stays. Run `linter-miner check --update-baseline` on the branch.";function bt(e,t){let r=qe(e,t);return{...r,parts:{...r.parts,history:G(e,t)}}}i(bt,"bod\
yFor");function sn({before:e,after:t}){let r=i(n=>e&&n(e)!==n(t)?`${n(t)} (before: ${n(e)})`:String(n(t)),"figure");return`It passes its proof. Fixed sites that it catches: ${r(({proof:n})=>n.backtest.
fixed)}. Hits today: ${r(({proof:n})=>n.hits.length)}.`}i(sn,"figuresOf");var xt="<!-- linter-miner:",Tt=`${xt}answer `,an=3,cn=500;async function kt(e,t){let{github:r}=e,n=[];for(let o of await $e(r,Ee)){if(!(W(o)??Ue(o.branch))||o.state!=="open"&&o.number!==t||Ge(o.body))
continue;let a=i(async(l,c)=>{let m=`${Tt}${l.map(({id:f})=>f).join(" ")} -->`,p=[...new Set(l.map(({author:f})=>f))].slice(0,10),g=c.map(f=>k(O(f,2e3))).join(" "),w=`[To ${p.map(R).join(", ")}](${o.url}\
#issuecomment-${l[0]?.id}):`;await et(r,o.number,m,`${w} ${g}`),n.push({text:`Answered ${p.join(", ")}: ${c.join(" ")}`,url:o.url})},"reply"),d=new Map,u=[];for(let l of await ln(r,o.number)){let{author:c}=l;
d.set(c,d.get(c)??await Ze(r,c)),d.get(c)?await a([l],await un(e,o.number,l)):u.push(l)}u.length>0&&await a(u.slice(0,cn),x("Only people with write access can give commands."))}return n}i(kt,"answerCo\
mmands");async function ln(e,t){let r=(await Ye(e,t)).filter(({body:s})=>!s.startsWith(xt)&&J(s).length>0),o=(r.length>0?await q(e,t,Tt):[]).flatMap(({body:s})=>s.slice(0,s.indexOf("-->")).match(/\d+/g)??
[]);return r.filter(({id:s})=>!o.includes(String(s)))}i(ln,"unanswered");var x=i(e=>["Nothing was changed.",e],"cannot");async function un(e,t,r){let{github:n,checkout:o,tools:s,log:a}=e,d=await j(async()=>ot(
J(r.body)));if(d instanceof h)return x(d.message);let u=d.filter(c=>c.name!=="reject"),l=d.find(c=>c.name==="reject");for(let c=1;c<=an;c++){let m=await be(n,t);if(m.state==="merged")return x("This pr\
oposal is merged. Change the rule in a pull request.");if(l)return mn(n,m,r,l);if(m.state==="closed")return x("This proposal is closed. Reopen it, and comment again.");let p=W(m);if(!p)return x("This \
proposal changes an installed rule, and takes only `reject`. Push to its branch instead.");let g={name:m.branch,head:m.head},w=await He(n,o,await xe(n),p,g);if(!w)return x("The rule, its fixtures or i\
ts ADR were moved or deleted on the branch.");let f={comment:r.id,changes:u,pull:m,pending:w},y=await j(()=>$t(f,o,n.url,s));if(y instanceof h)return x(y.message);if(!y.step||await Le(n,y.step,a))return y.
sentences;await n.pause(c**2)}return x("The branch kept moving while the bot worked on it. Comment again.")}i(un,"obey");async function mn(e,t,{id:r,author:n},{reason:o}){let s=Fe(t.body);if(t.state===
"open"&&s?.refusedBy===r)return x("The proposal was reopened.");if(t.state==="open"){let a=s?Be(t.body,De(s,r,n,o)):t.body;await Xe(e,t.number,a)}return["The proposal is refused, and will not be made \
again. Reopen it to change your mind."]}i(mn,"reject");var dn=50;function Ct({notes:e,mined:t},r){let n=e.map(({text:s,url:a})=>`- ${k(s)}${a?` ${pe("View",a)}`:""}`),o=(t?.rejected??[]).slice(0,dn).map(({id:s,reason:a})=>`- ${R(s)}: ${k(O(a,500))}`);return[
"# linter-miner",n.join(`
`),...(t?.proposals??[]).map(s=>fn(s,r)),...o.length>0?[H(`Rejected candidates (${o.length} of ${t?.rejected.length})`,o.join(`
`))]:[]]}i(Ct,"summaryOf");function fn(e,t){return[`## ${k(O(e.candidate.title,200))} (${R(e.id)})`,Ae(e),G(e,t),Ie(e,t),_e(e,t),Me(e,t),H("The ADR draft",fe(e.files.adr.content,"markdown"))].filter(Boolean).
join(`

`)}i(fn,"proposalText");var vt=10;await Je(async e=>{let t=e.flag("dry-run"),r=e.input("shard")?Ce(e.input("shard")):void 0,n=Ke(e);if(n&&ve(n),e.input("ask")&&!n)throw new h('The input "ask" needs a model. Set the input "mo\
del".');if(!e.token&&!t&&!r)throw new h('The input "token" is empty. Give a token, or set "dry-run" to true.');let o=pn(e.input("time-budget")),s=we(process.env,e.token),a=await hn(e,s.serverUrl),d=ke(
a.gitDir,{cacheDir:e.input("cache-dir")},e.log),u={job:e,repository:a,options:{log:e.log,cache:d,timeBudget:o,model:n}};if(r){let{read:g,unread:w}=await Se(a,r,u.options);e.log.info(`The shard has ${Pe(
g,"commit")} in the cache, and ${w} left to read.`),e.output("partial",w>0);return}let l=e.token?ye(s,e.log):void 0,m=V().name==="issue_comment"?await wn(u,t?void 0:l):await gn(u,l,t);for(let g of m.notes)
e.log.info(je(g));let p=`${s.serverUrl}/${s.repository}`;e.summary(...Ct(m,{url:p,head:await M(a,"HEAD")})),e.output("partial",m.mined?.partial??!1)});function pn(e){if(e!==""){if(/^\d+(\.\d+)?$/.test(
e)&&Number(e)>0)return Number(e);throw new h(`The input "time-budget" is "${e}". Give a number of seconds, such as 1500.`)}}i(pn,"secondsOf");async function hn(e,t){let r=await _(e.workspace).catch(n=>{
throw!(n instanceof h)||!/not a (git repository|folder)/.test(n.message)?n:new h("The workspace holds no repository. Run actions/checkout before this step.")});return r.shallow?(e.log.info("The checko\
ut is shallow, so its history is fetched first."),ze(r,{serverUrl:t,token:e.token})):r}i(hn,"wholeHistory");async function gn({job:e,repository:t,options:r},n,o){let[s,a,d]=["focus","from-commit","ask"].
map(p=>e.input(p)||void 0),u={...r,focus:s,fromCommit:a,ask:d,github:n};if(!n){let p=await Ne(t,{...u,max:vt});return{mined:p,notes:Qe(p)}}let l=!!(s??a??d),c=await We(n,await X(t),U(t,u),{log:e.log,dryRun:o,
shown:o||l?vt:0,upkeep:l?void 0:()=>Ve(n,t,{...r,dryRun:o})}),[m]=c.opened;return m&&(e.output("pull-request-number",m.number),e.output("pull-request-url",m.url)),c}i(gn,"propose");async function wn({
job:e,repository:t,options:r},n){if(!n)return{notes:[{text:"A dry run answers no commands."}]};let{reprove:o}=U(t,{...r,timeBudget:void 0}),s={reprove:o},{data:a}=I.object({issue:I.object({number:I.int()})}).
safeParse(V().payload),d=await X(t),u=await kt({github:n,checkout:d,tools:s,log:e.log},a?.issue.number);return{notes:u.length>0?u:[{text:"No proposal has a command that waits for an answer."}]}}i(wn,"\
answer");
