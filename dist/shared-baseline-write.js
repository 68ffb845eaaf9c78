import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as p,h as g}from"./shared-baseline-baseline.js";var o="";function O(e,n){return u(p(e,n),"")}function u({rule:e,files:n},t){let r=y(t.replaceAll(`\r
`,`
`)),l=[...[...new Set([...r.keys(),...n.keys()])].filter(s=>s!==o).sort(),o].map((s,f)=>{let c=n.get(s);return`
`.repeat(Math.max(r.get(s)??0,f===0?0:1))+(s===o?`    "": {}
`:c?m(s,c):"")}),a=`{
  "version": ${g},
  "rule": ${JSON.stringify(e)},
  "files": {${n.size===0?"":`
${l.join("")}  `}}
}
`;return t.includes(`\r
`)?a.replaceAll(`
`,`\r
`):a}function m(e,n){let t=[...n].map(([r,i])=>`${JSON.stringify(r)}: ${i}`);return`    ${JSON.stringify(e)}: { ${t.sort().join(", ")} },
`}function y(e){let n=new Map,t=0;for(let r of e.split(`
`)){let i=/^ {4}("(?:[^"\\]|\\.)*"): \{/.exec(r)?.[1];i&&n.set(JSON.parse(i),t),t=r===""?t+1:0}return n}export{O as a,u as b};
