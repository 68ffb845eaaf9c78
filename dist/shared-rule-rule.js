import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{s as r}from"./shared-lang-c-language.js";var i=["error","warning","info","hint","off"];function l(e,t){return{id:e,dialect:r.dialects[0],rule:{any:[]},severity:"error",message:"",analysis:t}}var p=({documents:[{analysis:e}]})=>e!==void 0,o=({
metadata:e})=>(e?.fixSafety??"safe")!=="safe",f=e=>`linter-miner check --fix${o(e)?" --unsafe":""}`;function s({documents:e}){return i.find(t=>e.some(({severity:n})=>n===t))??"off"}var c=e=>s(e)!=="of\
f";export{i as a,l as b,p as c,o as d,f as e,s as f,c as g};
