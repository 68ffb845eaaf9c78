import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-WMHYQ4I7.js";var $=new RegExp("[^\\P{Cc}\\n\\t]|[\\u2028-\\u202e\\u2066-\\u2069]|\\p{Cs}","gu"),f=/\b(clos|fi|resolv)(?=(?:e[sd]?|x|xe[sd])\b[\s:]{1,20}(?:[\w./-]{0,140}#\d|GH-\d|https?:\/\/))/gi;function c(n){return n.
replace(/\r\n?/g,`
`).replace($,"\uFFFD").replace(f,"$1\u2060")}r(c,"visible");function d(n){return n.replace(/(AD)(R)(?=[*_ ]{0,8}:)/gi,"$1\u2060$2")}r(d,"withoutAdrLine");function o(n){return d(c(n).replace(/\s+/g," "))}
r(o,"oneLine");function x(n){return o(n).replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)/gi,"$&\u2060").replace(/\[(?=(skip|no|ci|actions) (ci|skip|actions)\])/gi,"$&\u2060").replace(/:(?=\/\/)|\bwww(?=\.)/gi,"$\
&\u2060")}r(x,"plain");function g(n){return x(n).replace(/[\\`*_[\]|~$#!]/g,"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;").replace(/:(?=[\w+\\-]{1,60}:)/g,":\u2060")}r(g,
"escaped");function u(n){return n.replace(/^[-+=]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}r(u,"unmarked");function m(n){return u(g(n).trim())}r(m,"text");function I(n){let t=n.split(/(?<!`)`([^`]+)`(?!`)/),
i=new RegExp("\\p{L}{2}","u").test(t[0]??"")?e=>a(c(e)):l;return u(t.map((e,s)=>s%2?i(e):g(e)).join("").trim())}r(I,"prose");function p(n,t){let i=(n.match(/`+/g)??[]).reduce((e,s)=>Math.max(e,s.length),
0);return"`".repeat(Math.max(t,i+1))}r(p,"fenceFor");function l(n){return a(o(n))}r(l,"code");function a(n){let t=n.replace(/\s+/g," ").trim()||" ",i=p(t,1),e=t.includes("`")?" ":"";return`${i}${e}${t}${e}${i}`}
r(a,"span");function O(n){return l(n).replace(/\\(?=\|)/g,"\\\u2060").replaceAll("|","\\|")}r(O,"codeCell");function E(n,t=""){let i=c(n).replace(/\n$/,""),e=p(i,3);return`${e}${t.replace(/[^\w+-]/g,"")}\

${i}
${e}`}r(E,"codeBlock");function N(n,t){let i=t.replace(/[^\w%:/?#=&.,;~+@-]/gu,e=>Buffer.from(e).toString("hex").toUpperCase().replace(/../g,"%$&"));return`[${n}](${i})`}r(N,"link");function R(n,t){return`\
<details>
<summary>${n}</summary>

${t}

</details>`}r(R,"folded");function h(n,t){return n.length<=t?n:`${n.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}r(h,"shorten");export{d as a,x as b,m as c,I as d,l as e,O as f,E as g,N as h,R as i,h as j};
