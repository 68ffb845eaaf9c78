import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as s}from"./shared-lang-clauses.js";var t=e=>s(e.trim().split(/\s+/)),o=(e,r,i)=>({all:[e,{inside:{...t(r),field:i}}]}),p=(e,r)=>({kind:e,has:{field:"operator",regex:`^(${r})$`}}),g=(e,r)=>({all:[{inside:t(r)},{follows:{stopBy:"end",regex:`\
^(${e})$`}}]}),y=e=>({all:[{inside:t(e)},{nthChild:1}]});export{t as a,o as b,p as c,g as d,y as e};
