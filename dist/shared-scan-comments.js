import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./shared-scan-places.js";function f(e,i,m){let s=o(e),n=new Map;for(let{index:c}of i.matchAll(m)){let t=s(c).find(r);t&&n.set(t.id(),t)}return[...n.values()]}function p(e){return e.text().replace(/^[/*#!]+/,"").replace(/\*\/$/,
"").trim()}export{f as a,p as b};
