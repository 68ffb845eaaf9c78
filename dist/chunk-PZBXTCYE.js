import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-WMHYQ4I7.js";function t(e){return e[0]===255&&e[1]===254?new TextDecoder("utf-16le").decode(e):e[0]===254&&e[1]===255?new TextDecoder("utf-16be").decode(e):e.toString("utf8",e[0]===239&&e[1]===187&&e[2]===191?3:0)}
r(t,"decode");async function i(e,f){let n=await e.read(f);return n&&t(n)}r(i,"readText");export{t as a,i as b};
