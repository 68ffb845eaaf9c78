import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as F}from"./chunk-AULN457Z.js";import{a as I,b as k,c as _,d as g,e as $,g as M,h as w,i as T,j as f}from"./chunk-OVBMYWUH.js";import{c as p}from"./chunk-WC3VKWDR.js";import{
a as r}from"./chunk-WMHYQ4I7.js";import{createHash as ct}from"node:crypto";var P="linter-miner/",Et=`${P}upkeep`,U="Linter-Miner-Proved-At",C="Linter-Miner-Answers",W="Linter-Miner-Wrote";function x(t){return ct("sha256").update(JSON.stringify(t)).digest("hex").slice(0,16)}r(
x,"digest");function D({id:t,candidate:e}){let n=e.rule.documents.map(({rule:o,constraints:i,utils:s})=>[o,i,s]);return`${P}${t}-${x(n).slice(0,8)}`}r(D,"branchOf");function Mt(t){return new RegExp(`^${P}\
([^/]+)-[0-9a-f]{8}$`).exec(t)?.[1]}r(Mt,"idOfBranch");function H(t,e,n,o,i){let s=[`${U}: ${n}`,...o.map(G)];return i!==void 0&&s.push(`${C}: ${i}`),[f(k(t).trim(),200),f(k(e).trim(),1e3),s.join(`
`)].join(`

`)}r(H,"commitMessage");function G({path:t,content:e}){return`${W}: ${x(e)} ${t}`}r(G,"trailerOf");function Pt(t){let e=r((a="")=>new RegExp(`^${U}: (\\w+)$`,"m").exec(a)?.[1],"headOf"),n=t.filter(a=>e(
a)),o=e(n.at(-1));if(!o)return;let[i="",s=""]=n[0]?.split(`

`)??[],l=n.flatMap(a=>a.split(`
`)).filter(a=>a.startsWith(W));return{title:i,problem:s,provedAt:o,isAlone:n.length===t.length,wrote:r(a=>l.includes(G(a)),"wrote"),answered:r(a=>n.some(c=>c.split(`
`).includes(`${C}: ${a}`)),"answered"),named:r(a=>l.some(c=>c.endsWith(` ${a}`)),"named")}}r(Pt,"authorshipOf");var lt="/linter-miner",ut={ignore:["<glob>","Leaves these files out of the rule"],severity:["<level>","Sets `error`, `warning`, `info` or `hint`"],allow:["","With a code block below it that is a false\
 report: narrows the rule, and keeps the block as a fixture"],revise:["<what>","Has the model change the rule, where one is set up"],reject:["<reason>","Closes the proposal for good"]},X=["| Comment |\
 What it does |","| --- | --- |",...Object.entries(ut).map(([t,[e,n]])=>`| \`${`${lt} ${t} ${e}`.trim()}\` | ${n} |`)].join(`
`);var J=3,K=3,q=6,v=160,dt=500,ft=3500,pt=400,z=4e3,m=r((t,e)=>`${t} ${e}${t===1?"":"s"}`,"count"),S=r(t=>g(f(t,dt)),"sentence");function Y({candidate:t}){return`**${t.nature==="bug"?"Bug":"Convention"}\
:** ${S(t.problem)}`}r(Y,"problemText");function Q({proof:t},e){let{fixes:n,misses:o,backtest:i,replay:s}=t;if(n.length===0)return`### History

No commit has fixed this mistake yet.`;let l=[`Fixed at **${m(i.fixed,"site")}** in ${m(n.length,"commit")}: the rule fires before each of these fixes and is silent after it.`,i.cameBack>0?`After its \
first fix, the mistake **came back in ${m(i.cameBack,"commit")}**.`:"The mistake has not come back since its first fix.",i.reversed>0&&`The fix was undone in ${m(i.reversed,"commit")}.`,o.length>0&&`T\
he rule misses ${m(o.length,"similar edit")}.`,s.replayed<s.relevant&&`${s.replayed} of the ${s.relevant} changes that could concern it were replayed.`],a=n.slice(J).map(u=>V(u,e)),c=o.map(u=>`${ot(u.
commit,e)} ${N(u)}`),d="`linter-miner mine --json` lists the evidence";return["### History",l.filter(Boolean).join(" "),...n.slice(0,J).flatMap(u=>[V(u,e),gt(u)]),...b(m(a.length,"more fixing commit"),
a,d),...b(`${m(c.length,"edit")} that the rule misses`,c,d)].join(`

`)}r(Q,"historyText");function Z({candidate:{mentions:t=[]}},e){if(t.length===0)return"";let n=t.map(i=>mt(i,e)),o=n.slice(K);return["### What people said",n.slice(0,K).map(i=>`- ${i}`).join(`
`),...b(m(o.length,"more mention"),o,"`linter-miner mine --json` lists the evidence")].join(`

`)}r(Z,"mentionsText");function mt(t,e){let n=g(f(t.title,v)),o="url"in t?t.url:`${j(e,e.head,t.path)}?plain=1#L${t.line}`;return!o.toLowerCase().startsWith(`${e.url.toLowerCase()}/`)||/\/\.\.\//.test(
o)||o.length>pt?n:`${w("url"in t?ht(o):N(t),o)} \xB7 ${n}`}r(mt,"mentionLine");function ht(t){return/\/discussions\/\d/.test(t)?"Discussion":/\/pull\/\d/.test(t)?"Review":"Issue"}r(ht,"kindOfUrl");function tt(t){
return b("About this run",t.map(S),"the job summary has them all").join("")}r(tt,"runNotesText");function et({candidate:t,proof:e,files:n},o){let{hits:i,conforming:s}=e,[{severity:l,message:a}]=t.rule.
documents,c=l==="error"?"fails the check with":`gets this ${l}, and passes the check`,d=i.map(u=>{let E=`${j(o,o.head,u.path)}#L${u.line}`;return w(N(u),E)});return["### Today",`The code has **${m(i.length,
"hit")}** and ${m(s,"conforming site")}. ${i.length>0?"The hits go into the baseline, so merging":"Merging"} breaks nothing. A new hit ${c}:`,`> ${S(a)}`,...b(m(i.length,"hit"),d,`${A(n.baseline.path,
o)} has them all`)].join(`

`)}r(et,"todayText");function nt({files:{rule:t}},e){let n=[M(f(t.content,z),"yaml")];return t.content.length>z&&n.push(`Shortened. The full text is in ${A(t.path,e)}.`),T("The rule",n.join(`

`))}r(nt,"ruleText");function rt({candidate:t}){return b("What the rule cannot see",t.blindSpots.map(S),"the ADR has them all").join("")}r(rt,"blindSpotsText");function A(t,e){return e.branch?w($(t),j(
e,e.branch,t)):$(t)}r(A,"fileLink");function j({url:t},e,n){return`${t}/blob/${e}/${n.replace(/[%#?]/g,encodeURIComponent)}`}r(j,"fileUrl");function ot(t,{url:e}){return w($(t.slice(0,7)),`${e}/commit\
/${t}`)}r(ot,"commitLink");function N({path:t,line:e}){return $(`${f(t,v)}:${e}`)}r(N,"placeName");function V(t,e){return`${ot(t.commit,e)} ${t.date} \xB7 ${_(f(t.subject,100))} \xB7 ${N(t)}`}r(V,"fix\
Line");function gt({before:t,after:e}){let n=r((i,s)=>{let l=s?s.trimEnd().split(/\r\n?|\n/):[],a=l.slice(0,q).map(c=>`${i} ${f(c,v)}`);return l.length>q?[...a,"  \u2026"]:a},"side"),o=I([...n("-",t),
...n("+",e)].join(`
`));return M(o,"diff")}r(gt,"diffOf");function b(t,e,n){if(e.length===0)return[];let o=ft,i=e.map(a=>`- ${a}`),s=i.findIndex(a=>(o-=a.length+1,o<0)),l=`- \u2026 and ${i.length-s} more, left out for le\
ngth: ${n}.`;return[T(t,(s<0?i:[...i.slice(0,s),l]).join(`
`))]}r(b,"foldedList");var $t=p.object({id:p.string(),invalid:p.record(p.string(),p.array(p.string())).optional(),rule:p.string().optional(),adr:p.string().optional(),shows:p.string().optional(),refusedBy:p.number().optional()}),
O=1,R=/^<!-- linter-miner:v(\d+) (\S*) -->(?=\r?$)/m,xt=14e3;function y(t,e=xt){let{id:n,invalid:o,rule:i,adr:s,shows:l,refusedBy:a}=t,c=r(d=>{let u=JSON.stringify({id:n,...d,adr:s,shows:l,refusedBy:a});
return`<!-- linter-miner:v${O} ${Buffer.from(u).toString("base64")} -->`},"line");return[c({invalid:o,rule:i}),c({invalid:o})].find(({length:d})=>d<=e)??c({})}r(y,"formatMarker");function B(t){let[,e,
n=""]=R.exec(t)??[];if(Number(e)===O)try{return $t.safeParse(JSON.parse(Buffer.from(n,"base64").toString("utf8"))).data}catch{return}}r(B,"parseMarker");function Ut(t){return Number(R.exec(t)?.[1])>O}
r(Ut,"hasLaterMarker");function L(t,e){return R.test(t)?t.replace(R,()=>e):`${e}

${t}`}r(L,"withMarker");function it({title:t}){return`[linter-miner] ${f(k(t).trim(),200)}`}r(it,"titleOf");var yt=4e4,kt=["Anybody with write access can comment with one of these. The bot proves the rule again, and updates \
its files.",X].join(`

`);function st(t,e){let{marker:n,parts:o}=Tt(t,e);return[y(n),h("notice"),Y(t),h("history",Q(t,e)),Z(t,e),h("today",o.today),h("rule",o.rule),rt(t),tt(e.notes??[]),T("To change the rule",kt),at(t.files.
adr.path,e)].filter(Boolean).join(`

`)}r(st,"formatBody");function qt(t,e,n){let{marker:o,parts:i}=St(t,e),s=g(f(t.problem,500));return[y(o),h("notice"),s,h("today",i.today),at(e,n)].join(`

`)}r(qt,"formatAmendmentBody");function at(t,e){return["### To decide","To refuse it, close this pull request: it will not be proposed again. To accept it:",[`1. Read the ADR, ${A(t,e)}. Change it or \
the rule on this branch as you see fit.`,"2. If the checks wait for approval, as they do with the default token, approve the workflows to run.","3. Tick the box below. That links the ADR, and is the d\
ecision.","4. Mark the pull request ready for review, if it is a draft, and merge it."].join(`
`),`- [ ] ADR: ${wt(t)}`].join(`

`)}r(at,"decisionText");function zt(t){return t.replace(/^([ \t]*(?:[-*+]|\d+[.)]) +)\[x\](?= +[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"$1[ ]").replace(/^(?:[-*+] +)?(?=[*_]{0,3}ADR[*_]{0,3} ?:)/gim,"- [ ] ")}r(
zt,"untick");function wt(t){return/^[\p{L}\p{N}./-]*(?:[\p{L}\p{N}]_[\p{L}\p{N}./-]*)*$/u.test(t)?t:`\`${t}\``}r(wt,"linkedPath");function Tt(t,e){let{rule:n,tests:o,baseline:i,adr:s}=t.files;return{marker:{
id:t.id,invalid:F(t.candidate.rule,t.candidate.fixtures),rule:n.content,adr:s.path,shows:x([n.content,o.content,i.content,s.path])},parts:{notice:"",today:et(t,e),rule:nt(t,e)},formerAdrs:[]}}r(Tt,"up\
dateFor");function St({id:t,evidence:e},n){let o=e.length<=yt?e:"The evidence is too long to show. See the ADR.";return{marker:{id:t,adr:n,shows:x(n)},parts:{notice:"",today:o},formerAdrs:[]}}r(St,"up\
dateForAmendment");function Vt(t,e){let n=`> [!WARNING]
> This proposal no longer holds. ${g(f(e,500))}
> Mend it on this branch, or close it to make room for the next one.`,o=x(e.replace(/\d+/g,""));return{marker:{...t,shows:o},parts:{notice:n},formerAdrs:[]}}r(Vt,"noticeFor");function At(t,{marker:e}){return B(t)?.shows!==e.shows}r(At,"needsUpdate");function Yt(t,e){if(!At(t,e))return t;let{marker:n,parts:o,formerAdrs:i}=e,s=t;for(let c of new Set([...i,B(t)?.adr])){let{adr:d}=n;
!c||!d||(s=s.replaceAll(`/${encodeURI(c)})`,()=>`/${encodeURI(d)})`).replaceAll(c,()=>d))}let l=Object.entries(o).reduce((c,[d,u])=>Nt(c,d,u),s);return[L(l,y(n)),L(l,y(n,0)),L(s,y(n,0))].find(({length:c})=>c<=
65536)??t}r(Yt,"updateBody");function h(t,e=""){return[`<!-- linter-miner:${t} -->`,e,`<!-- /linter-miner:${t} -->`].filter(Boolean).join(`

`)}r(h,"part");function Nt(t,e,n){let o=new RegExp(`^<!-- linter-miner:${e} -->$.*?^<!-- /linter-miner:${e} -->$`,"ms");return t.replace(o,()=>h(e,n))}r(Nt,"withPart");function ne(t,{tree:e,config:n},o,{url:i,branch:s=D(t),notes:l}){let a=e.commit,c=Object.values(t.files),{title:d,problem:u}=t.candidate,E=st(t,{url:i,head:a,branch:s,notes:l});return{kind:"open",id:t.
id,proposal:t,pull:{branch:s,base:o,title:it(t.candidate),body:E,draft:n.bot.draft},labels:n.bot.labels,isResumed:!1,commit:{message:H(d,u,a,c),parents:[a],onto:a,files:c}}}r(ne,"openingOf");function re(t){
let e=t.commit?.files.map(({path:o})=>`\`${o}\``).join(", "),n=e?`, with a commit of ${e}`:"";return t.kind==="refresh"?{text:`Would refresh \`${t.id}\`${n}.`,url:t.pull.url}:{text:`Would open \`${t.id}\
\` from the branch \`${t.pull.branch}\`${n}.`}}r(re,"intentOf");function oe({text:t,url:e}){return e?`${t} ${e}`:t}r(oe,"noteLine");export{P as a,Et as b,x as c,D as d,Mt as e,H as f,Pt as g,B as h,Ut as i,it as j,qt as k,zt as l,Tt as m,St as n,Vt as o,At as p,Yt as q,ne as r,re as s,oe as t};
