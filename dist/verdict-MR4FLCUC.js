import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a}from"./chunk-ANMFRF5G.js";import"./chunk-XYSGPLYK.js";import"./chunk-Z6HQF6MG.js";import"./chunk-454CUEV4.js";import"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";
import"./chunk-PZSXVJGW.js";import"./chunk-6OPFC3PF.js";import"./chunk-7GOOGLEQ.js";import"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";
import"./chunk-7XMW3RXF.js";import"./chunk-LCXT7JWB.js";import"./chunk-Y6O525WF.js";import"./chunk-UBEEUVLS.js";import"./chunk-26CO3CFS.js";import"./chunk-QCFO57RC.js";
import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";
import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as judge};
