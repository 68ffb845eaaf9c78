import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function r(e,u){let[t,...o]=e.rule.documents;return{...e,rule:{...e.rule,documents:[u(t),...o.map(u)]}}}export{r as a};
