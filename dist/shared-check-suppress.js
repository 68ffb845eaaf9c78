import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as O}from"./shared-check-fix.js";import{b as M}from"./shared-check-fix-text.js";import{a as C,b as x}from"./shared-check-baseline-notes.js";import{d as $}from"./shared-check-base.js";import{a as S}from"./shared-scan-places.js";
import{a as u}from"./shared-files-lines.js";import{c as P,d as k,f as y,i as h}from"./shared-files-tree.js";import{c as j}from"./shared-lang-host.js";import{y as b}from"./shared-lang-c-language.js";async function T(t,{path:n,rule:o,document:i,offset:s,line:c},p,r){if(i.metadata?.suppressible===!1)return;let m=b(i.dialect).lineComment,a=(await j(n,t)).flatMap(({root:e})=>S(e)(s).slice(1)),d=[s,...a.
reverse().map(e=>e.range().start.index)];for(let e of new Set(d.map(f=>u(t,f)))){if(/\\\r?\n$/.test(t.slice(Math.max(0,e-3),e)))continue;let g=`${/^[ \t]*/.exec(t.slice(e))?.[0]}${m} nolint:${o} ${m} ${p}${/\r?\n/.
exec(t)?.[0]??`
`}`,F=W(t,e,m),w=t.slice(0,F)+g+t.slice(F),J=l=>l.rule===o&&l.suppressed&&l.line===c+1;if((await r(w)).some(J))return w}}function W(t,n,o){let i=u(t,Math.max(0,n-1));return i>0&&t.slice(i,n).trimStart().
startsWith(o)?W(t,i,o):n}var B=new WeakMap;async function Q({project:t,path:n},o){let i=B.get(t)??C(t);B.set(t,i);let s={background:await i,findingsOnly:!0},c=$(t,n),p=e=>({...t,tree:h(t.tree,[{path:n,content:e}])}),r=o.replace(
/^\ufeff/,""),a=P(await t.tree.paths(),n)&&r===await y(t.tree,n)?t:p(r),d=await x(a,c,s);return{source:r,findings:d.findings.filter(({state:e})=>e!=="suppressed"),notes:d.notes,fixed:e=>M(a.tree,n,r,e),
async allFixed(){let[e]=(await O(a,c,!1)).files;return e?k(e.content):r},suppressed:(e,f)=>T(r,e,f,async g=>(await x(p(g),c,s)).findings)}}export{Q as a};
