import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function f(e){return e[0]===255&&e[1]===254?new TextDecoder("utf-16le").decode(e):e[0]===254&&e[1]===255?new TextDecoder("utf-16be").decode(e):e.toString("utf8",e[0]===239&&e[1]===187&&e[2]===191?3:0)}
async function t(e,n){let r=await e.read(n);return r&&f(r)}export{f as a,t as b};
