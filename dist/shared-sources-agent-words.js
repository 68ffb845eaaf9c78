import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as m,c as x,d as s}from"./shared-model-claims.js";import{j as k}from"./shared-github-text.js";import{a as w}from"./shared-lang-clauses.js";import{v as h}from"./shared-lang-c-language.js";import{
a as g}from"./shared-failure.js";var F=/^\w+:\/\/((www\.)?example\.(com|org|net)|localhost)(:\d+)?(\/|$)/,i=class extends g{},H="Its words hold a number, path or link that nothing confirms.",I=600;function M(t){return t instanceof i?
H:k(x(typeof t=="string"?t:t.message),I)}var u=t=>h(t)!==void 0;async function T(t,{rule:c,fixtures:a},{tree:e,sources:o},r){let y=await e.paths(),f=d(c.documents.map(({rule:n,utils:p,constraints:C,transform:E,
fix:N,rewriters:O,metadata:j})=>[n,p,C,E,N,O,j?.imports])).join(`
`),$=n=>new RegExp("[./]\\p{L}","u").test(n)&&y.some(p=>`/${p}/`.includes(`/${n}/`)),b=[...s(R([...o.values()],t),`${r}
${f}`,u),...s(t.replace(/`[^`\n]+`/g," "),r,u).filter(n=>!n.includes("/"))].filter(n=>!$(n)),L=m([f,...d(a)].join(`
`)).filter(n=>/^\w+(:\/\/|\.)\w/.test(n)&&!F.test(n)&&!r.includes(n)),l=[...new Set([...b,...L])];if(l.length!==0)throw new i(`Nothing confirms ${l.map(n=>`\`${n}\``).join(", ")}. Leave counts, paths \
and links to the proof, put code in backticks, and use example.com in fixtures.`)}function R(t,c){let a=e=>{let o=new RegExp(`(?<!\\w)${w(e)}(?!\\w)`);return t.some(r=>o.test(r))};return c.replace(/(?<![`\\])`[^`\n]+`(?!`)/g,
e=>new RegExp("\\p{L}","u").test(e)&&s(e,"",u).every(o=>m(o).length===0&&a(o))?"`code`":e)}function d(t){return typeof t=="string"?[t]:typeof t=="object"&&t!==null?Object.values(t).flatMap(d):[]}export{M as a,u as b,T as c};
