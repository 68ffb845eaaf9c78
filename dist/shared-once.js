import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function l(n){let e;return()=>(e??=[n()],e[0])}function a(n){let e=new Map;return u=>{let t=e.get(u);return t||(t=[n(u)],e.set(u,t)),t[0]}}function r(n){let e;return u=>((!e||e.key!==u)&&(e={key:u,value:n(
u)}),e.value)}export{l as a,a as b,r as c};
