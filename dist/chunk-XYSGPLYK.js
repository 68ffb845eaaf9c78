import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as c,e as x}from"./chunk-Y6O525WF.js";import{a}from"./chunk-UBEEUVLS.js";var l="(error|warning|warn|info|hint|off)s?",S={error:"error",warning:"warning",warn:"warning",info:"info",hint:"hint",off:"off"},y=/^(\d+ )?((rule|new|lint) )?(severity( level)?|level)$/,A=new RegExp(
`\\b${l} to (an? )?(?<level>${l})\\b`),E=new RegExp(`\\b(?<level>${l})\\b`),$=[new RegExp(`\\b(severity|level) ((is|of|be|will|set|to|stays|remains|becomes|an?|now) )*(?<level>${l})\\b(?! to (an? )?${l}\
\\b)`),new RegExp(`\\b(?<level>${l}) (severity|level)\\b`),new RegExp(`\\bseverity (\\S+ ){1,10}?(is|be|to) (an? )?(?<level>${l})\\b`),new RegExp(`\\b(rule|lint|findings?|violations?|enforced?|report(s\
|ed)?|flag(s|ged)?) (\\S+ ){0,12}?(as|is|are|be|at) (an? )?(?<level>${l})\\b`),new RegExp(`\\b(from|severity|rule) (\\S+ ){0,3}?to (an? )?(?<level>${l})\\b`)];function k(e,n){let i=e.passages.flatMap(
({block:t})=>t.kind==="paragraph"?t.lines.flatMap(s=>s.links.map(({href:o})=>o)):[]);return[e.title??"",...e.passages.map(({block:t})=>a(t)),...i].some(u(n))}function N(e,n,i){let[t,s]=[u(n),i.map(u)],
o=!0,v=e.passages.flatMap(h).filter(({block:r,sections:p})=>{let f=a(r);return(t(f)||s.some(g=>g(f)))&&(o=t(f)),o&&!p.includes("alternatives")}),m=v.flatMap(({block:r,headings:p})=>r.kind==="code"?/^severity:(.*)/m.
exec(r.text)?.[1]??[]:r.kind==="paragraph"&&y.test(c(p.at(-1)??""))?a(r):x(r).flatMap(({name:f,value:g})=>y.test(c(f))?g:[])),b=v.filter(({block:r,sections:p})=>r.kind!=="code"&&!p.includes("context")),
w=({block:r})=>a(r).replaceAll(n,"rule"),R=b.filter(({sections:r})=>r.includes("decision"));return d(m.slice(0,1),[A,E])??d(m,[E])??d(R.map(w),$)??d(b.map(w),$)}function d(e,n){let i=e.map(s=>c(s.replace(
/→|[-=]>/g," to "))),t=n.flatMap(s=>i.map(o=>s.exec(o)?.groups?.level)).find(Boolean);return t?S[t.replace(/s$/,"")]:void 0}function h(e){let{block:n}=e;return n.kind!=="paragraph"?[e]:a(n).split(/(?<=[.!?;])\s|\n(?=[^\n:]{1,30}:)/).
map(i=>{let t=i.replaceAll(`
`," "),s=n.lines[0]?.bold??"";return{...e,block:{...n,lines:[{text:t,bold:t.startsWith(s)?s:"",links:[]}]}}})}function u(e){let n=new RegExp(`(?<![\\w-])${e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}(?![\\\
w-])`,"i");return i=>n.test(i)}export{k as a,N as b};
