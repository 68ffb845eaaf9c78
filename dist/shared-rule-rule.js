import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var i=["error","warning","info","hint","off"],n=({metadata:e})=>(e?.fixSafety??"safe")!=="safe",o=e=>`linter-miner check --fix${n(e)?" --unsafe":""}`;function s({documents:e}){return i.find(t=>e.some(
({severity:r})=>r===t))??"off"}export{i as a,n as b,o as c,s as d};
