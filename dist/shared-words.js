import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var i=(n,s)=>`${n} ${s}${n===1?"":"s"}`,o=/`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|([.!?])\s+/gi;function c(n){let s=[...n.matchAll(o)].filter(([,t])=>t).map(({index:t,0:{length:e}})=>t+e);return[0,...s].map(
(t,e)=>n.slice(t,s[e]))}var l=n=>n.slice(0,3).join(", ")+(n.length>3?` and ${n.length-3} more`:""),r=60;function g(...n){let t=(n.join(" ").match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g)??[]).join("\
-").toLowerCase();return t.length>r?t.slice(0,t.lastIndexOf("-",r)):t}export{i as a,c as b,l as c,g as d};
