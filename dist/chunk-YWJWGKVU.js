import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function s(r,n){let e=new Map;for(let t of r){let o=e.get(n(t));o?o.push(t):e.set(n(t),[t])}return e}export{s as a};
