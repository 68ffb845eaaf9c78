import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./chunk-PDD6PNZJ.js";import{a as c}from"./chunk-GHLA6GZU.js";function R({id:o,language:e,candidate:t,proof:r,files:n}){let{source:i,nature:l,title:d,mentions:u=[]}=t,$=u.map(s=>"url"in s?{url:s.url}:{path:s.path,line:s.line});return{id:o,language:e,source:i,nature:l,
title:d,rule:n.rule.content,tests:n.tests.content,adr:n.adr.content,evidence:[...r.fixes.map(({commit:s,path:m,line:f})=>({commit:s,path:m,line:f})),...$],...v(r)}}function v({hits:o,conforming:e,backtest:t,
replay:r}){return{hits:o.map(({path:n,line:i})=>({path:n,line:i})),conforming:e,backtest:t,replay:r}}var j=3;function b({fixes:o,backtest:e,hits:t,conforming:r,replay:n,authors:i},{dim:l,red:d,green:u},$=1){
let s=[o.length>0?`Fixed at ${c(e.fixed,"site")} in ${c(o.length,"commit")} by ${c(i,"author")}`:"Never fixed",e.cameBack>0&&`came back in ${c(e.cameBack,"commit")}`,e.reversed>0&&`undone in ${c(e.reversed,
"commit")}`,n.replayed<n.relevant&&`${n.replayed} of ${n.relevant} changes replayed`],m=(p,h,g)=>g?g.split(`
`).slice(0,4).map(x=>h(`  ${p} ${a(x)}`)):[],f=t.slice(0,j).map(({path:p,line:h})=>a(`${p}:${h}`));return[`${s.filter(Boolean).join(", ")}.`,...o.slice(0,$).flatMap(({commit:p,date:h,subject:g,before:x,
after:P})=>[l(`${p.slice(0,10)} ${h} ${a(g.slice(0,80))}`),...m("-",d,x),...m("+",u,P)]),`Today: ${c(t.length,"hit")}, ${r} conforming.${f.length>0?l(` ${f.join(", ")}${t.length>j?", \u2026":""}`):""}`]}
function y({id:o,candidate:e,proof:t},r,n,i){let{nature:l,source:d,title:u,rule:{documents:[{severity:$,fix:s}]}}=e,m=[l,$,...s===void 0?[]:["has a fix"],`from ${d}`].join(", "),f=[a(u),...b(t,n,i)];return[
`${r}. ${n.bold(o)} ${n.dim(`(${m})`)}`,...f.map(p=>`   ${p}`)].join(`
`)}function T({proposals:o,summary:e},t,r){let n=t.length>0?`Wrote:
${t.map(i=>`  ${a(i)}`).join(`
`)}
Read the ADR draft, then commit the files and link it in the pull request.`:o.length>0&&r.dim('"mine --write" writes the files of the first, and "mine --explain ID" shows why one ranks as it does.');return[
...o.map((i,l)=>y(i,l+1,r)),e,n].filter(Boolean).join(`

`)}function w(o,e,t,r){let n=(e??t)?.facts??[];return[e?y(e,o,r,j):`${r.bold(t?.id??"")} is not proposed. ${a(t?.reason??"")}`,n.length>0&&`Its score is the product of:
${n.map(i=>`  ${a(i)}`).join(`
`)}`,e&&[...e.proof.remarks,...e.candidate.blindSpots].map(a).join(`
`),e&&a(e.files.rule.content)].filter(Boolean).join(`

`)}export{R as a,v as b,b as c,T as d,w as e};
