import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{f as o}from"./shared-cli-command.js";import{d as s}from"./shared-cli-terminal.js";import{c as l}from"./shared-files-inside.js";var g=()=>new Date().toISOString().slice(0,10),h=n=>[n.length>1?"Link the ADRs in the pull request with these lines:":"Link the ADR in the pull request with this line:",...n.map(e=>`ADR: ${e}`)];function c(n,{
files:e,adr:r},p){l(n,e.flatMap(({path:i,content:t})=>t===null?[]:{path:i,content:t}),e.flatMap(({path:i,content:t})=>t===null?i:[]));let a=e.map(({path:i,content:t})=>`${t===null?"Removed":"Wrote"} ${i}\
.`),m=r?h([r]):[];o(s([...p,...a,...m].join(`
`)))}export{g as a,h as b,c};
