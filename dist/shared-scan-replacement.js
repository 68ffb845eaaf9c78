import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function o(t,n){let{start:r,end:e}=t.range();return{start:r.index,end:(n?.range().end??e).index}}var s=(t,n)=>t.start<=n.start&&n.end<=t.end;function p(t){let n=0;return t.toSorted((r,e)=>r.start-e.start||
e.end-r.end).filter(({start:r,end:e})=>r<n?!1:(n=e,!0))}function d(t,n){let r="",e=0;for(let a of p(n))r+=t.slice(e,a.start)+a.text,e=a.end;return r+t.slice(e)}export{o as a,s as b,p as c,d};
