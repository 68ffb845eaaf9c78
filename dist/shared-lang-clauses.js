import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var r=n=>n.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&"),t=n=>n.length===1?r(n[0]??""):`(${n.map(r).join("|")})`,y=(...n)=>({regex:`^${t(n)}$`});function s(n){let[e,o]=n;return e&&!o?e:{any:[...n]}}var i=n=>s(
n.map(e=>({kind:e}))),a=n=>({stopBy:"end",...n}),p=n=>({any:[n,{has:a(n)}]});export{r as a,t as b,y as c,i as d,a as e,p as f};
