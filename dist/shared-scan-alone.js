import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as d}from"./shared-facts-dialect.js";import{a as f,b as a,o as p,r as m,s}from"./shared-engine-transform.js";function O(t,u,r){let e=p(t,u,r);if(e.length===0||!a(r))return{findings:e,undeclared:[]};let i=d(t.root,r.dialect,m(e)),c=({subjects:n={}})=>f(r).every(o=>n[o.variable]?.every(g=>i(g,l=>l.passes(o)||!l.
canTell(o))));return{findings:e.filter(n=>s(n,i)),undeclared:e.filter(n=>!s(n,i)&&c(n))}}export{O as a};
