import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./chunk-PDD6PNZJ.js";import{a as c}from"./chunk-GHLA6GZU.js";function R({id:o,language:n,candidate:t,proof:r,files:e},i){let{source:m,nature:p,title:d,mentions:u=[]}=t,$=u.map(s=>"url"in s?{url:s.url}:{commit:i,path:s.path,line:s.line});return{id:o,language:n,source:m,
nature:p,title:d,rule:e.rule.content,tests:e.tests.content,adr:e.adr.content,evidence:[...r.fixes.map(({commit:s,path:f,line:l})=>({commit:s,path:f,line:l})),...$],...b(r)}}function b({hits:o,conforming:n,
backtest:t,replay:r}){return{hits:o.map(({path:e,line:i})=>({path:e,line:i})),conforming:n,backtest:t,replay:r}}var j=3;function v({fixes:o,backtest:n,hits:t,conforming:r,replay:e,authors:i},{dim:m,red:p,
green:d},u=1){let $=[o.length>0?`Fixed at ${c(n.fixed,"site")} in ${c(o.length,"commit")} by ${c(i,"author")}`:"No fix found",n.cameBack>0&&`came back in ${c(n.cameBack,"commit")}`,n.reversed>0&&`undo\
ne in ${c(n.reversed,"commit")}`,e.replayed<e.relevant&&`${e.replayed} of ${e.relevant} changes replayed`],s=(l,h,g)=>g?g.split(`
`).slice(0,4).map(x=>h(`  ${l} ${a(x)}`)):[],f=t.slice(0,j).map(({path:l,line:h})=>a(`${l}:${h}`));return[`${$.filter(Boolean).join(", ")}.`,...o.slice(0,u).flatMap(({commit:l,date:h,subject:g,before:x,
after:P})=>[m(`${l.slice(0,10)} ${h} ${a(g.slice(0,80))}`),...s("-",p,x),...s("+",d,P)]),`Today: ${c(t.length,"hit")}, ${r} conforming.${f.length>0?m(` ${f.join(", ")}${t.length>j?", \u2026":""}`):""}`]}
function y({id:o,candidate:n,proof:t},r,e,i){let{nature:m,source:p,title:d,rule:{documents:[{severity:u,fix:$}]}}=n,s=[m,u,...$===void 0?[]:["has a fix"],`from ${p}`].join(", "),f=[a(d),...v(t,e,i)];return[
`${r}. ${e.bold(o)} ${e.dim(`(${s})`)}`,...f.map(l=>`   ${l}`)].join(`
`)}function T({proposals:o,summary:n},t,r){let e=t.length>0?`Wrote:
${t.map(i=>`  ${a(i)}`).join(`
`)}
Read the ADR draft, then commit the files and link it in the pull request.`:o.length>0&&r.dim('"mine --write" writes the files of the first, and "mine --explain ID" shows why one ranks as it does.');return[
...o.map((i,m)=>y(i,m+1,r)),n,e].filter(Boolean).join(`

`)}function w(o,n,t,r){let e=(n??t)?.facts??[];return[n?y(n,o,r,j):`${r.bold(t?.id??"")} is not proposed. ${a(t?.reason??"")}`,e.length>0&&`Its score is the product of:
${e.map(i=>`  ${a(i)}`).join(`
`)}`,n&&[...n.proof.remarks,...n.candidate.blindSpots].map(a).join(`
`),n&&a(n.files.rule.content)].filter(Boolean).join(`

`)}export{R as a,b,v as c,T as d,w as e};
