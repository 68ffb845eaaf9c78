import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-BXJQY6YZ.js";import"./chunk-N2M5UXEP.js";import"./chunk-ZJ5Y5HKK.js";import"./chunk-T7CPIJAM.js";import"./chunk-KGJW2GHE.js";import"./chunk-KDA32WT6.js";
import"./chunk-SXQUGCTQ.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-GYEQSKIM.js";import"./chunk-V4JPHGAM.js";
import"./chunk-UQYSLFGV.js";import"./chunk-HZCDSKJQ.js";import"./chunk-SNICRKJB.js";import"./chunk-EWMOBCUM.js";import"./chunk-ODE45ZMK.js";import"./chunk-KMUJEVWN.js";
import"./chunk-EYP7OQVY.js";export{a as locate,b as openAdr};
