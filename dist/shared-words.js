import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var a=(n,o)=>`${n} ${o}${n===1?"":"s"}`,s=/`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|([.!?])\s+/gi;function c(n){let o=[...n.matchAll(s)].filter(([,t])=>t).map(({index:t,0:{length:e}})=>t+e);return[0,...o].map(
(t,e)=>n.slice(t,o[e]))}var l=n=>n.slice(0,3).join(", ")+(n.length>3?` and ${n.length-3} more`:""),r=60,i=/(?:-(?:after|and|as|at|before|by|for|from|if|in|into|is|of|on|or|to|with|without))+$/;function g(...n){
let t=(n.join(" ").match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g)??[]).join("-").toLowerCase();return t.length>r?t.slice(0,t.lastIndexOf("-",r)).replace(i,""):t}export{a,c as b,l as c,g as d};
