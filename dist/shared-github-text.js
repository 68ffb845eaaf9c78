import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var a=new RegExp("[^\\P{Cc}\\n\\t]|[\\u2028-\\u202e\\u2066-\\u2069]|\\p{Cs}","gu"),$=/\b(clos|fi|resolv)(?=(?:e[sd]?|x|xe[sd])\b[\s:]{1,20}(?:[\w./-]{0,140}#\d|GH-\d|https?:\/\/))/gi;function s(n){return n.
replace(/\r\n?/g,`
`).replace(a,"\uFFFD").replace($,"$1\u2060")}function f(n){return n.replace(/(AD)(R)(?=[*_ ]{0,8}:)/gi,"$1\u2060$2")}function c(n){return f(s(n).replace(/\s+/g," "))}function d(n){return c(n).replace(
/@(?=\w)|#(?=\d)|\bGH-(?=\d)/gi,"$&\u2060").replace(/\[(?=(skip|no|ci|actions) (ci|skip|actions)\])/gi,"$&\u2060").replace(/:(?=\/\/)|\bwww(?=\.)/gi,"$&\u2060")}function o(n){return d(n).replace(/[\\`*_[\]|~$#!]/g,
"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;").replace(/:(?=[\w+\\-]{1,60}:)/g,":\u2060")}function g(n){return n.replace(/^[-+=]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"\
$1\\$2")}function x(n){return g(o(n).trim())}function m(n){let t=n.split(/(?<!`)`([^`]+)`(?!`)/),e=new RegExp("\\p{L}{2}","u").test(t[0]??"")?r=>l(s(r)):p;return g(t.map((r,i)=>i%2?e(r):o(r)).join("").
trim())}function u(n,t){let e=(n.match(/`+/g)??[]).reduce((r,i)=>Math.max(r,i.length),0);return"`".repeat(Math.max(t,e+1))}function p(n){return l(c(n))}function l(n){let t=n.replace(/\s+/g," ").trim()||
" ",e=u(t,1),r=t.includes("`")?" ":"";return`${e}${r}${t}${r}${e}`}function I(n){return p(n).replace(/\\(?=\|)/g,"\\\u2060").replaceAll("|","\\|")}function O(n,t=""){let e=s(n).replace(/\n$/,""),r=u(e,
3);return`${r}${t.replace(/[^\w+-]/g,"")}
${e}
${r}`}function E(n,t){let e=t.replace(/[^\w%:/?#=&.,;~+@-]/gu,r=>Buffer.from(r).toString("hex").toUpperCase().replace(/../g,"%$&"));return`[${n}](${e})`}function N(n,t){return`<details>
<summary>${n}</summary>

${t}

</details>`}function R(n,t){return n.length<=t?n:`${n.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}export{f as a,d as b,x as c,m as d,p as e,I as f,O as g,E as h,N as i,R as j};
