import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function a(u){let e;return()=>(e??=[u()],e[0])}function l(u){let e=new Map;return n=>{let t=e.get(n)??a(()=>u(n));return e.set(n,t),t()}}export{a,l as b};
