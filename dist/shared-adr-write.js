import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function a(e){return`[TODO: ${e}]`}function x(e){return l(e,[],[])}function f(e){return l(e,[`- Rule: \`${e.ruleId}\``,`- Severity: ${e.severity}`],e.fence===void 0?[]:["## Examples",...d(e,"###")])}function d({
flagged:e,allowed:t,fence:n=""},r){let i=(s,o,c)=>[`${r} ${s}`,...o.length>0?o.map(g=>u(g,n)):[a(c)]];return[...i("Flagged",e,"add a code block that the rule reports."),...i("Allowed",t,"add a code bl\
ock that the rule leaves alone.")]}function l(e,t,n){return`${[`# ${e.title.replace(/\s+/g," ").trim()}`,["- Status: Proposed",`- Date: ${e.date}`,...t].join(`
`),"## Context",e.context.trim(),"## Decision",e.decision.trim(),"## Alternatives Considered",e.alternatives.trim(),"## Consequences",e.consequences.trim(),...n].join(`

`)}
`}function u(e,t){let n=(e.match(/`+/g)??[]).reduce((i,s)=>Math.max(i,s.length),2),r="`".repeat(n+1);return`${r}${t}
${e.replace(/\r\n?/g,`
`).trimEnd()}
${r}`}export{a,x as b,f as c,d,u as e};
