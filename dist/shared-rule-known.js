import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function o(t,r){let e={};for(let{id:l,dialect:i}of t.documents){let d=r.filter(n=>n.id===l).flatMap(n=>n.invalid);e[i.name]=[...e[i.name]??[],...d]}return e}export{o as a};
