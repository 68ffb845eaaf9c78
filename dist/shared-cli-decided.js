import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{f as n}from"./shared-cli-command.js";import{d as l}from"./shared-cli-terminal.js";import{c as o}from"./shared-files-inside.js";var c=()=>new Date().toISOString().slice(0,10);function g(p,{files:e,adr:r},s){o(p,e.flatMap(({path:i,content:t})=>t===null?[]:{path:i,content:t}),e.flatMap(({path:i,content:t})=>t===null?i:[]));let a=e.
map(({path:i,content:t})=>`${t===null?"Removed":"Wrote"} ${i}.`),m=r?["Link the ADR in the pull request with this line:",`ADR: ${r}`]:[];n(l([...s,...a,...m].join(`
`)))}export{c as a,g as b};
