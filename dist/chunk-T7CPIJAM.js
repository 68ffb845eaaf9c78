import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function t(e){return e.kind==="paragraph"?e.lines.map(n=>n.text).join(`
`):e.kind==="row"?e.cells.join(" | "):e.text}function r(e){return e.replace(/`[^`\n]*`/g,"code")}export{t as a,r as b};
