import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as r}from"./shared-lang-host.js";import{x as t,y as n}from"./shared-lang-c-language.js";async function m({tree:o,admits:a},s){let d=e=>{let i=t(e);return i!==void 0&&s.includes(n(i).id)};return(await o.paths()).filter(e=>r(e).some(d)&&a(e))}export{m as a};
