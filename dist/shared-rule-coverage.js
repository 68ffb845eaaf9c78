import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as s}from"./shared-rule-glob.js";import{h as a}from"./shared-lang-go-language.js";function m(t){let e=c(t);return n=>a(n)===t.dialect&&e(n)}function c({files:t,ignores:e}){let n=t?.map(s),o=e?.map(s)??[];return i=>(n?.some(r=>r(i))??!0)&&!o.some(r=>r(i))}function f(){let t=new Map;
return e=>{let n=JSON.stringify([e.files,e.ignores]),o=t.get(n)??c(e);return t.set(n,o),o}}function p(t){return/(?:^|\/)\.[^/]*\//.test(t)}export{m as a,c as b,f as c,p as d};
