import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function e(r,n){return n===0?0:r.lastIndexOf(`
`,n-1)+1}function t(r,n){return/^[ \t]*/.exec(r.slice(e(r,n),n))?.[0]??""}function i(r,n,u=e(r,n)){return n-u+1-(r.slice(u,n).match(/[\udc00-\udfff]/g)?.length??0)}export{e as a,t as b,i as c};
