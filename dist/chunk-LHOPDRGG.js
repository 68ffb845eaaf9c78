import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-WMHYQ4I7.js";function g(s,n){let e=new Map;for(let t of s){let o=e.get(n(t));o?o.push(t):e.set(n(t),[t])}return e}r(g,"groupBy");export{g as a};
