import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as n}from"./chunk-WMHYQ4I7.js";function e(i){return i.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,"\uFFFD")}n(e,"printable");function t(i){let s=!1,o=n(r=>{i.write(s?`\r\x1B[K${r}`:r),s=r!==""&&!r.endsWith(`
`)},"write");return{info:n(r=>o(`${e(r)}
`),"info"),warn:n(r=>o(`warning: ${e(r)}
`),"warn"),progress:n(r=>{i.isTTY&&o(e(r).slice(0,(i.columns||80)-1))},"progress")}}n(t,"terminalLog");export{e as a,t as b};
