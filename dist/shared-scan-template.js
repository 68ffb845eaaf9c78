import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as A}from"./shared-scan-replacement.js";import{b as x}from"./shared-files-lines.js";var V=/(\${1,3})([A-Z_][A-Z_0-9]*)/g,F=/(?<![\p{L}\d_$>!\])])\(/u,b=n=>[...JSON.stringify(n).matchAll(V)].map(([,,r=""])=>r);function k(n,r,i,t){let s=n.includes(`
`)&&i.includes(`\r
`)?`\r
`:`
`,e=n.replace(/\n(\n?)/g,(p,c)=>(c?s:"")+s+t),g=[],o=[],u=0;return{text:e.replace(V,(p,c,$,d)=>{let l=r($,c.length===3),f=x(t+e,t.length+d),a=typeof l=="string"?l.replaceAll(`
`,`
${f}`):I(l,i,f),m=d+u;typeof l!="string"&&l[0]&&g.push({start:m,end:m+a.length,origin:A(l[0],l.at(-1))});let y=/^,[ \t]*/.exec(e.slice(d+p.length))?.[0];if(y&&c.length===3&&(a?a.endsWith(","):!F.test(
e.slice(0,d)))){let N=m+a.length;o.push({start:N,end:N+(a?1:y.length)})}return u+=a.length-p.length,a}),captures:g,spareCommas:o}}function I(n,r,i){let t=n[0]?.range().start.index??0,s=r.slice(t,n.at(
-1)?.range().end.index??0);if(!s.includes(`
`))return s;let e=x(r,t);if(e===i)return s;let g=n.flatMap(L).map(o=>o.range());return s.replace(/\n([ \t]*)(?=[^ \t\r\n])/g,(o,u,h)=>{let p=t+h;return g.some(c=>c.start.index<=p&&p<c.end.index)?o:u.startsWith(
e)?`
${i}${u.slice(e.length)}`:o})}function L(n){let r=[],i=[n];for(let t of i){let{start:s,end:e}=t.range();if(s.line!==e.line)if(/string|heredoc/.test(String(t.kind())))r.push(t);else for(let g of t.children())
i.push(g)}return r}export{V as a,F as b,b as c,k as d,I as e};
