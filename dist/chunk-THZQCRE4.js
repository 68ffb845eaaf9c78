import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as p,c as d,g as y}from"./chunk-W4MA7PY5.js";import{a as o}from"./chunk-WMHYQ4I7.js";var l="(error|warning|warn|info|hint|off)s?",A={error:"error",warning:"warning",warn:"warning",info:"info",hint:"hint",off:"off"},E=/^(\d+ )?((rule|new|lint) )?(severity( level)?|level)$/,h=new RegExp(
`\\b${l} to (an? )?(?<level>${l})\\b`),$=new RegExp(`\\b(?<level>${l})\\b`),R=[new RegExp(`\\b(severity|level) ((is|of|be|will|set|to|stays|remains|becomes|an?|now) )*(?<level>${l})\\b(?! to (an? )?${l}\
\\b)`),new RegExp(`\\b(?<level>${l}) (severity|level)\\b`),new RegExp(`\\bseverity (\\S+ ){1,10}?(is|be|to) (an? )?(?<level>${l})\\b`),new RegExp(`\\b(rule|lint|findings?|violations?|enforced?|report(s\
|ed)?|flag(s|ged)?) (\\S+ ){0,12}?(as|is|are|be|at) (an? )?(?<level>${l})\\b`),new RegExp(`\\b(from|severity|rule) (\\S+ ){0,3}?to (an? )?(?<level>${l})\\b`)];function N(e,n){let i=e.passages.flatMap(
({block:t})=>t.kind==="paragraph"?t.lines.flatMap(s=>s.links.map(({href:a})=>a)):[]);return[e.title??"",...e.passages.map(({block:t})=>p(t)),...i].some(v(n))}o(N,"namesRule");function P(e,n,i){let[t,s]=[
v(n),i.map(v)],a=!0,m=e.passages.flatMap(L).filter(({block:r,sections:f})=>{let c=p(r);return(t(c)||s.some(u=>u(c)))&&(a=t(c)),a&&!f.includes("alternatives")}),b=m.flatMap(({block:r,headings:f})=>r.kind===
"code"?/^severity:(.*)/m.exec(r.text)?.[1]??[]:r.kind==="paragraph"&&E.test(d(f.at(-1)??""))?p(r):y(r).flatMap(({name:c,value:u})=>E.test(d(c))?u:[])),w=m.filter(({block:r,sections:f})=>r.kind!=="code"&&
!f.includes("context")),x=o(({block:r})=>p(r).replaceAll(n,"rule"),"wordsOf"),S=w.filter(({sections:r})=>r.includes("decision"));return g(b.slice(0,1),[h,$])??g(b,[$])??g(S.map(x),R)??g(w.map(x),R)}o(
P,"statedSeverity");function g(e,n){let i=e.map(s=>d(s.replace(/→|[-=]>/g," to "))),t=n.flatMap(s=>i.map(a=>s.exec(a)?.groups?.level)).find(Boolean);return t?A[t.replace(/s$/,"")]:void 0}o(g,"levelI\
n");function L(e){let{block:n}=e;return n.kind!=="paragraph"?[e]:p(n).split(/(?<=[.!?;])\s|\n(?=[^\n:]{1,30}:)/).map(i=>{let t=i.replaceAll(`
`," "),s=n.lines[0]?.bold??"";return{...e,block:{...n,lines:[{text:t,bold:t.startsWith(s)?s:"",links:[]}]}}})}o(L,"sentencesOf");function v(e){let n=new RegExp(`(?<![\\w-])${e.replace(/[\\^$.*+?()[\]{}|]/g,
"\\$&")}(?![\\w-])`,"i");return i=>n.test(i)}o(v,"mentionOf");export{N as a,P as b};
