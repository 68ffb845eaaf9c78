import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as x}from"./shared-files-lines.js";function N(e,n){let{start:r,end:t}=e.range();return{start:r.index,end:(n?.range().end??t).index}}var V=(e,n)=>e.start<=n.start&&n.end<=e.end;function C(e){let n=0;return e.toSorted((r,t)=>r.start-t.start||
t.end-r.end).filter(({start:r,end:t})=>r<n?!1:(n=t,!0))}function $(e,n){let r="",t=0;for(let s of C(n))r+=e.slice(t,s.start)+s.text,t=s.end;return r+e.slice(t)}var I=/(\${1,3})([A-Z_][A-Z_0-9]*)/g,R=/(?<![\p{L}\d_$>!\])])\(/u,k=e=>[...JSON.stringify(e).matchAll(I)].map(([,,n=""])=>n);function v(e,n,r,t){let s=e.includes(`
`)&&r.includes(`\r
`)?`\r
`:`
`,o=e.replace(/\n(\n?)/g,(d,a)=>(a?s:"")+s+t),l=[],i=[],g=0;return{text:o.replace(I,(d,a,A,u)=>{let p=n(A,a.length===3),h=x(t+o,t.length+u),c=typeof p=="string"?p.replaceAll(`
`,`
${h}`):F(p,r,h),m=u+g;typeof p!="string"&&p[0]&&l.push({start:m,end:m+c.length,origin:N(p[0],p.at(-1))});let y=/^,[ \t]*/.exec(o.slice(u+d.length))?.[0];if(y&&a.length===3&&(c?c.endsWith(","):!R.test(
o.slice(0,u)))){let S=m+c.length;i.push({start:S,end:S+(c?1:y.length)})}return g+=c.length-d.length,c}),captures:l,spareCommas:i}}function F(e,n,r){let t=e[0]?.range().start.index??0,s=n.slice(t,e.at(
-1)?.range().end.index??0);if(!s.includes(`
`))return s;let o=x(n,t);if(o===r)return s;let l=e.flatMap(O).map(i=>i.range());return s.replace(/\n([ \t]*)(?=[^ \t\r\n])/g,(i,g,f)=>{let d=t+f;return l.some(a=>a.start.index<=d&&d<a.end.index)?i:g.startsWith(
o)?`
${r}${g.slice(o.length)}`:i})}function O(e){let n=[],r=[e];for(let t of r){let{start:s,end:o}=t.range();if(s.line!==o.line)if(/string|heredoc/.test(String(t.kind())))n.push(t);else for(let l of t.children())
r.push(l)}return n}export{N as a,V as b,C as c,$ as d,I as e,R as f,k as g,v as h,F as i};
