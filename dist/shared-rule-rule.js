import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{s as r}from"./shared-lang-c-language.js";var n=["error","warning","info","hint","off"];function a(e,t){return{id:e,dialect:r.dialects[0],rule:{any:[]},severity:"error",message:"",analysis:t}}var l=({documents:[{analysis:e}]})=>e!==void 0,o=({
metadata:e})=>(e?.fixSafety??"safe")!=="safe",p=e=>`linter-miner check --fix${o(e)?" --unsafe":""}`;function g({documents:e}){return n.find(t=>e.some(({severity:i})=>i===t))??"off"}export{n as a,a as b,l as c,o as d,p as e,g as f};
