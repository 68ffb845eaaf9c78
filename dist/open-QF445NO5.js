import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-EOEVG63C.js";import"./chunk-LCXT7JWB.js";import"./chunk-Y6O525WF.js";import"./chunk-UBEEUVLS.js";import"./chunk-26CO3CFS.js";import"./chunk-QCFO57RC.js";
import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";
import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-YSX7CYEA.js";import"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import"./chunk-D2E3ZHZQ.js";
import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as locate,b as openAdr};
