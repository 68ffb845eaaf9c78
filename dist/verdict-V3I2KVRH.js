import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a}from"./chunk-B6TZ7DVT.js";import"./chunk-TEN5VS4G.js";import"./chunk-7VULRE4R.js";import"./chunk-DJ6EB27H.js";import"./chunk-PZSXVJGW.js";import"./chunk-454CUEV4.js";
import"./chunk-6OPFC3PF.js";import"./chunk-67EAVW3U.js";import"./chunk-7GOOGLEQ.js";import"./chunk-VH5453TT.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";
import"./chunk-7XMW3RXF.js";import"./chunk-XVLNNQUZ.js";import"./chunk-LPFTS3DZ.js";import"./chunk-T7CPIJAM.js";import"./chunk-Y2VHO5BC.js";import"./chunk-KDA32WT6.js";
import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";
import"./chunk-UQYSLFGV.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as judge};
