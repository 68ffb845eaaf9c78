import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function l(e){return`[TODO: ${e}]`}function c(e){return o(e,[],[])}function a(e){let t=(r,n,i)=>[`### ${r}`,...n.length>0?n.map(s=>g(s,e.fence)):[l(i)]];return o(e,[`- Rule: \`${e.ruleId}\``,`- Severi\
ty: ${e.severity}`],["## Examples",...t("Flagged",e.flagged,"add a code block that the rule reports."),...t("Allowed",e.allowed,"add a code block that the rule leaves alone.")])}function o(e,t,r){return`${[
`# ${e.title.replace(/\s+/g," ").trim()}`,["- Status: Proposed",`- Date: ${e.date}`,...t].join(`
`),"## Context",e.context.trim(),"## Decision",e.decision.trim(),"## Alternatives Considered",e.alternatives.trim(),"## Consequences",e.consequences.trim(),...r].join(`

`)}
`}function g(e,t){let r=(e.match(/`+/g)??[]).reduce((i,s)=>Math.max(i,s.length),2),n="`".repeat(r+1);return`${n}${t}
${e.replace(/\r\n?/g,`
`).trimEnd()}
${n}`}export{l as a,c as b,a as c,g as d};
