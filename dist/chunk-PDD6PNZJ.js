import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function o(n){return n.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,"\uFFFD")}function s(n){let e=!1,i=r=>{n.write(e?`\r\x1B[K${r}`:r),e=r!==""&&!r.endsWith(`
`)};return{info:r=>i(`${o(r)}
`),warn:r=>i(`warning: ${o(r)}
`),progress:r=>{n.isTTY&&i(o(r).slice(0,(n.columns||80)-1))}}}export{o as a,s as b};
