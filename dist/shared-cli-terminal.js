import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{randomUUID as s}from"node:crypto";function i(r){return r.replace(/^([^\S\n]*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}function l(r){return JSON.stringify(r,null,2).replaceAll("##[","##\\u005b")}
function c(r,o){let t=r.replace(/^ ([^\S\n]*::[^\n]*\n(?:\\[^\n]*\n)?)/gm,"-$1+$1");if(!o||!t.includes("##["))return t;let n=s();return`::stop-commands::${n}
${t}::${n}::
`}function e(r){return r.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,"\uFFFD")}function p(r){let o=!1,t=n=>{r.write((o?"\r\x1B[K":"")+i(n)),o=n!==""&&!n.endsWith(`
`)};return{info:n=>t(`${e(n)}
`),warn:n=>t(`warning: ${e(n)}
`),progress:n=>{r.isTTY&&t(e(n).slice(0,(r.columns||80)-1))}}}export{i as a,l as b,c,e as d,p as e};
