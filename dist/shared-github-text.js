import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var a=new RegExp("[^\\P{Cc}\\n\\t]|[\\u2028-\\u202e\\u2066-\\u2069]|\\p{Cs}","gu"),$=/\b(clos|fi|resolv)(?=(?:e[sd]?|x|xe[sd])\b[\s:]{1,20}(?:[\w./-]{0,140}#\d|GH-\d|https?:\/\/))/gi;function s(n){return n.
replace(/\r\n?/g,`
`).replace(a,"\uFFFD").replace($,"$1\u2060")}function f(n){return n.replace(/(AD)(R)(?=[*_ ]{0,8}:)/gi,"$1\u2060$2")}function c(n){return f(s(n).replace(/\s+/g," "))}function d(n){return c(n).replace(
/@(?=\w)|#(?=\d)|\bGH-(?=\d)/gi,"$&\u2060").replace(/\[(?=(skip|no|ci|actions) (ci|skip|actions)\])/gi,"$&\u2060").replace(/:(?=\/\/)|\bwww(?=\.)/gi,"$&\u2060")}function o(n){return d(n).replace(/[\\`*_[\]|~$#!]/g,
"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;").replace(/:(?=[\w+\\-]{1,60}:)/g,":\u2060")}function g(n){return n.replace(/^[-+=]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"\
$1\\$2")}function m(n){return g(o(n).trim())}function I(n){let t=n.split(/(?<!`)`([^`]+)`(?!`)/),e=new RegExp("\\p{L}{2}","u").test(t[0]??"")?r=>u(s(r)):l;return g(t.map((r,i)=>i%2?e(r):o(r)).join("").
trim())}function p(n,t){let e=(n.match(/`+/g)??[]).reduce((r,i)=>Math.max(r,i.length),0);return"`".repeat(Math.max(t,e+1))}function l(n){return u(c(n))}function u(n){let t=n.replace(/\s+/g," ").trim()||
" ",e=p(t,1),r=t.includes("`")?" ":"";return`${e}${r}${t}${r}${e}`}function O(n){return l(n).replace(/\\(?=\|)/g,"\\\u2060").replaceAll("|","\\|")}function R(n,t=""){let e=s(n).replace(/\n$/,""),r=p(e,
3);return`${r}${t.replace(/[^\w+-]/g,"")}
${e}
${r}`}function b(n,t){let e=t.replace(/[^\w%:/?#=&.,;~+@-]/gu,r=>Buffer.from(r).toString("hex").toUpperCase().replace(/../g,"%$&"));return`[${n}](${e})`}function h(n,t){return`<details>
<summary>${n}</summary>

${t}

</details>`}function E(n,t){return n.length<=t?n:`${n.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}var x=n=>n.replace(/[%#?\\]/g,encodeURIComponent),N=(n,t,e)=>`${n}/blob/${t}/${x(e)}`;export{f as a,d as b,m as c,I as d,l as e,O as f,R as g,b as h,h as i,E as j,x as k,N as l};
