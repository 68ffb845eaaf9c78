import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as s}from"./shared-words.js";import{y as l}from"./shared-lang-c-language.js";var w=n=>({...n,findings:n.findings.filter(({state:e})=>e==="new")}),$=({message:n,rule:e})=>n.trim()||`This breaks the rule ${e}.`;function b(n){let{rule:e,adr:t}=n;return`${$(n)} [${e}]${t?` (ADR: ${t}\
)`:""}`.replace(/\s+/g," ")}function y({findings:n,rules:e,files:t,base:o,exceededWarnings:d}){if(e.length===0)return"No rules are installed. `linter-miner mine` looks for some.";let r=i=>e.reduce((a,m)=>a+
m[i],0),u=n.filter(({state:i,severity:a})=>i==="new"&&a==="error").length,f=r("new")===0?"No new findings":`${s(r("new"),"new finding")} (${s(u,"error")})`,g=o?` since ${o.slice(0,7)}`:"",p=["fixed","\
baselined","suppressed"].filter(r).map(i=>`, ${r(i)} ${i}`),c=d===void 0?"":` There are more warnings than the ${d} that --max-warnings allows.`;return`${f}${g}${p.join("")}. Checked ${s(t,"file")} wi\
th ${s(e.length,"rule")}.${c}`}function R({findings:n}){let e=n.find(({state:o,document:d,endOffset:r})=>o==="new"&&r>0&&d.metadata?.suppressible!==!1);if(!e)return;let t=l(e.document.dialect).lineComment;
return`To suppress a finding, put \`${t} nolint:${e.rule} ${t} why\` on its line or above it.`}export{w as a,$ as b,b as c,y as d,R as e};
