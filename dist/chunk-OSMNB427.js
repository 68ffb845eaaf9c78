import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as b,d as U,f as _}from"./chunk-ZJMLPCYB.js";import{a as I}from"./chunk-THIR43OH.js";import{a as B,b as E,c as O,d as p,e as h,g as M,h as k,i as y,j as d}from"./chunk-WCY7422A.js";
import{a as m}from"./chunk-GHLA6GZU.js";import{G as f}from"./chunk-V4JPHGAM.js";var nt="/linter-miner",rt={ignore:["<glob>","Leaves these files out of the rule"],severity:["<level>","Sets `error`, `warning`, `info` or `hint`"],allow:["","With a code block below it that is a false\
 report: narrows the rule, and keeps the block as a fixture"],revise:["<what>","Has the model change the rule, where one is set up"],reject:["<reason>","Closes the proposal for good"]},C=["| Comment |\
 What it does |","| --- | --- |",...Object.entries(rt).map(([t,[e,n]])=>`| \`${`${nt} ${t} ${e}`.trim()}\` | ${n} |`)].join(`
`);var ot=f.object({id:f.string(),invalid:f.record(f.string(),f.array(f.string())).optional(),rule:f.string().optional(),adr:f.string().optional(),shows:f.string().optional(),refusedBy:f.number().optional()}),
j=1,w=/^<!-- linter-miner:v(\d+) (\S*) -->(?=\r?$)/m,it=14e3;function $(t,e=it){let{id:n,invalid:r,rule:o,adr:i,shows:l,refusedBy:a}=t,s=u=>{let c=JSON.stringify({id:n,...u,adr:i,shows:l,refusedBy:a});
return`<!-- linter-miner:v${j} ${Buffer.from(c).toString("base64")} -->`};return[s({invalid:r,rule:o}),s({invalid:r})].find(({length:u})=>u<=e)??s({})}function R(t){let[,e,n=""]=w.exec(t)??[];if(Number(
e)===j)try{return ot.safeParse(JSON.parse(Buffer.from(n,"base64").toString("utf8"))).data}catch{return}}function wt(t){return Number(w.exec(t)?.[1])>j}function T(t,e){return w.test(t)?t.replace(w,()=>e):
`${e}

${t}`}var F=3,D=3,H=6,v=160,st=500,at=3500,ct=400,W=4e3,S=t=>p(d(t,st));function q({candidate:t}){return`**${t.nature==="bug"?"Bug":"Convention"}:** ${S(t.problem)}`}function z({proof:t},e){let{fixes:n,misses:r,
backtest:o,replay:i}=t;if(n.length===0)return`### History

No commit has fixed this mistake yet.`;let l=[`Fixed at **${m(o.fixed,"site")}** in ${m(n.length,"commit")}: the rule fires before each of these fixes and is silent after it.`,o.cameBack>0?`After its \
first fix, the mistake **came back in ${m(o.cameBack,"commit")}**.`:"The mistake has not come back since its first fix.",o.reversed>0&&`The fix was undone in ${m(o.reversed,"commit")}.`,r.length>0&&`T\
he rule misses ${m(r.length,"similar edit")}.`,i.replayed<i.relevant&&`${i.replayed} of the ${i.relevant} changes that could concern it were replayed.`],a=n.slice(F).map(c=>G(c,e)),s=r.map(c=>`${Q(c.commit,
e)} ${A(c)}`),u="`linter-miner mine --json` lists the evidence";return["### History",l.filter(Boolean).join(" "),...n.slice(0,F).flatMap(c=>[G(c,e),mt(c)]),...x(m(a.length,"more fixing commit"),a,u),...x(
`${m(s.length,"edit")} that the rule misses`,s,u)].join(`

`)}function J({candidate:{mentions:t=[]}},e){if(t.length===0)return"";let n=t.map(o=>lt(o,e)),r=n.slice(D);return["### What people said",n.slice(0,D).map(o=>`- ${o}`).join(`
`),...x(m(r.length,"more mention"),r,"`linter-miner mine --json` lists the evidence")].join(`

`)}function lt(t,e){let n=p(d(t.title,v)),r="url"in t?t.url:`${P(e,e.head,t.path)}?plain=1#L${t.line}`;return!r.toLowerCase().startsWith(`${e.url.toLowerCase()}/`)||/\/\.\.\//.test(r)||r.length>ct?n:`${k(
"url"in t?ut(r):A(t),r)} \xB7 ${n}`}function ut(t){return/\/discussions\/\d/.test(t)?"Discussion":/\/pull\/\d/.test(t)?"Review":"Issue"}function K(t){return x("About this run",t.map(S),"the job summar\
y has them all").join("")}function V({candidate:t,proof:e,files:n},r){let{hits:o,conforming:i}=e,[{severity:l,message:a}]=t.rule.documents,s=l==="error"?"fails the check with":`gets this ${l}, and pas\
ses the check`,u=o.map(c=>{let L=`${P(r,r.head,c.path)}#L${c.line}`;return k(A(c),L)});return["### Today",`The code has **${m(o.length,"hit")}** and ${m(i,"conforming site")}. ${o.length>0?"The hits g\
o into the baseline, so merging":"Merging"} breaks nothing. A new hit ${s}:`,`> ${S(a)}`,...x(m(o.length,"hit"),u,`${N(n.baseline.path,r)} has them all`)].join(`

`)}function X({files:{rule:t}},e){let n=[M(d(t.content,W),"yaml")];return t.content.length>W&&n.push(`Shortened. The full text is in ${N(t.path,e)}.`),y("The rule",n.join(`

`))}function Y({candidate:t,proof:e}){return x("What the rule leaves out",[...e.remarks,...t.blindSpots].map(S),"the ADR has them all").join("")}function N(t,e){return e.branch?k(h(t),P(e,e.branch,t)):
h(t)}function P({url:t},e,n){return`${t}/blob/${e}/${n.replace(/[%#?]/g,encodeURIComponent)}`}function Q(t,{url:e}){return k(h(t.slice(0,7)),`${e}/commit/${t}`)}function A({path:t,line:e}){return h(`${d(
t,v)}:${e}`)}function G(t,e){return`${Q(t.commit,e)} ${t.date} \xB7 ${O(d(t.subject,100))} \xB7 ${A(t)}`}function mt({before:t,after:e}){let n=(o,i)=>{let l=i?i.trimEnd().split(/\r\n?|\n/):[],a=l.slice(
0,H).map(s=>`${o} ${d(s,v)}`);return l.length>H?[...a,"  \u2026"]:a},r=B([...n("-",t),...n("+",e)].join(`
`));return M(r,"diff")}function x(t,e,n){if(e.length===0)return[];let r=at,o=e.map(a=>`- ${a}`),i=o.findIndex(a=>(r-=a.length+1,r<0)),l=`- \u2026 and ${o.length-i} more, left out for length: ${n}.`;return[
y(t,(i<0?o:[...o.slice(0,i),l]).join(`
`))]}function Z({title:t}){return`[linter-miner] ${d(E(t).trim(),200)}`}var ft=4e4,pt=["Anybody with write access can comment with one of these. The bot proves the rule again, and updates its files.",C].join(
`

`);function tt(t,e){let{marker:n,parts:r}=gt(t,e);return[$(n),g("notice"),q(t),g("history",z(t,e)),J(t,e),g("today",r.today),g("rule",r.rule),Y(t),K(e.notes??[]),y("To change the rule",pt),et(t.files.
adr.path,e)].filter(Boolean).join(`

`)}function Bt(t,e,n){let{marker:r,parts:o}=$t(t,e),i=p(d(t.problem,500));return[$(r),g("notice"),i,g("today",o.today),et(e,n)].join(`

`)}function et(t,e){return["### To decide","To refuse it, close this pull request: it will not be proposed again. To accept it:",[`1. Read the ADR, ${N(t,e)}. Change it or the rule on this branch as y\
ou see fit.`,"2. If the checks wait for approval, as they do with the default token, approve the workflows to run.","3. Tick the box below. That links the ADR, and is the decision.","4. Mark the pull \
request ready for review, if it is a draft, and merge it."].join(`
`),`- [ ] ADR: ${ht(t)}`].join(`

`)}function Et(t){return t.replace(/^([ \t]*(?:[-*+]|\d+[.)]) +)\[x\](?= +[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"$1[ ]").replace(/^(?:[-*+] +)?(?=[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"- [ ] ")}function ht(t){return/^[\p{L}\p{N}./-]*(?:[\p{L}\p{N}]_[\p{L}\p{N}./-]*)*$/u.
test(t)?t:`\`${t}\``}function gt(t,e){let{rule:n,tests:r,baseline:o,adr:i}=t.files;return{marker:{id:t.id,invalid:I(t.candidate.rule,t.candidate.fixtures),rule:n.content,adr:i.path,shows:b([n.content,
r.content,o.content,i.path])},parts:{notice:"",today:V(t,e),rule:X(t,e)},formerAdrs:[]}}function $t({id:t,evidence:e},n){let r=e.length<=ft?e:"The evidence is too long to show. See the ADR.";return{marker:{
id:t,adr:n,shows:b(n)},parts:{notice:"",today:r},formerAdrs:[]}}function Ot(t,e){let n=`> [!WARNING]
> This proposal no longer holds. ${p(d(e,500))}
> Mend it on this branch, or close it to make room for the next one.`,r=b(e.replace(/\d+/g,""));return{marker:{...t,shows:r},parts:{notice:n},formerAdrs:[]}}function It(t,e,n,r){let o=`> [!NOTE]
> Refused by ${h(n)}${r?`: ${p(d(r,500))}`:"."}`;return{marker:{...t,shows:b(e),refusedBy:e},parts:{notice:o},formerAdrs:[]}}function xt(t,{marker:e}){return R(t)?.shows!==e.shows}function Ut(t,e){if(!xt(
t,e))return t;let{marker:n,parts:r,formerAdrs:o}=e,i=t;for(let s of new Set([...o,R(t)?.adr])){let{adr:u}=n;!s||!u||(i=i.replaceAll(`/${encodeURI(s)})`,()=>`/${encodeURI(u)})`).replaceAll(s,()=>u))}let l=Object.
entries(r).reduce((s,[u,c])=>kt(s,u,c),i);return[T(l,$(n)),T(l,$(n,0)),T(i,$(n,0))].find(({length:s})=>s<=65536)??t}function g(t,e=""){return[`<!-- linter-miner:${t} -->`,e,`<!-- /linter-miner:${t} --\
>`].filter(Boolean).join(`

`)}function kt(t,e,n){let r=new RegExp(`^<!-- linter-miner:${e} -->$.*?^<!-- /linter-miner:${e} -->$`,"ms");return t.replace(r,()=>g(e,n))}function Dt(t,{tree:e,config:n},r,{url:o,branch:i=U(t),notes:l}){let a=e.commit,s=Object.values(t.files),{title:u,problem:c}=t.candidate,L=tt(t,{url:o,head:a,branch:i,notes:l});return{kind:"open",id:t.
id,proposal:t,pull:{branch:i,base:r,title:Z(t.candidate),body:L,draft:n.bot.draft},labels:n.bot.labels,isResumed:!1,commit:{message:_(u,c,a,s),parents:[a],onto:a,files:s}}}function Ht(t){let e=t.commit?.
files.map(({path:r})=>`\`${r}\``).join(", "),n=e?`, with a commit of ${e}`:"";return t.kind==="refresh"?{text:`Would refresh \`${t.id}\`${n}.`,url:t.pull.url}:{text:`Would open \`${t.id}\` from the bra\
nch \`${t.pull.branch}\`${n}.`}}function Wt({text:t,url:e}){return e?`${t} ${e}`:t}export{nt as a,rt as b,R as c,wt as d,q as e,z as f,J as g,V as h,X as i,Z as j,Bt as k,Et as l,gt as m,$t as n,Ot as o,It as p,xt as q,Ut as r,Dt as s,Ht as t,Wt as u};
