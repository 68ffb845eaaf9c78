import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function o(t,e){let[u,...r]=t.rule.documents;return{...t,rule:{...t.rule,documents:[e(u),...r.map(e)]}}}var l=t=>t.replace(/[*?[\]{}!]/g,e=>e==="]"||e==="!"?"?":`[${e}]`);export{o as a,l as b};
