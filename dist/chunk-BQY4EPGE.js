import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as g,e as l}from"./chunk-QA4GPKSN.js";import{a as o}from"./chunk-WMHYQ4I7.js";var a="";function x(e,n){return m(g(e,n),"")}o(x,"formatBaseline");function m({rule:e,files:n},t){let r=S(t.replaceAll(`\r
`,`
`)),f=[...[...new Set([...r.keys(),...n.keys()])].filter(s=>s!==a).sort(),a].map((s,u)=>{let p=n.get(s);return`
`.repeat(Math.max(r.get(s)??0,u===0?0:1))+(s===a?`    "": {}
`:p?y(s,p):"")}),c=`{
  "version": ${l},
  "rule": ${JSON.stringify(e)},
  "files": {${n.size===0?"":`
${f.join("")}  `}}
}
`;return t.includes(`\r
`)?c.replaceAll(`
`,`\r
`):c}o(m,"reformatBaseline");function y(e,n){let t=[...n].map(([r,i])=>`${JSON.stringify(r)}: ${i}`);return`    ${JSON.stringify(e)}: { ${t.sort().join(", ")} },
`}o(y,"formatEntry");function S(e){let n=new Map,t=0;for(let r of e.split(`
`)){let i=/^ {4}("(?:[^"\\]|\\.)*"): \{/.exec(r)?.[1];i&&n.set(JSON.parse(i),t),t=r===""?t+1:0}return n}o(S,"gapsIn");export{x as a,m as b};
