import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-YBGU37NP.js";import"./chunk-XVLNNQUZ.js";import"./chunk-LPFTS3DZ.js";import"./chunk-T7CPIJAM.js";import"./chunk-Y2VHO5BC.js";import"./chunk-KDA32WT6.js";
import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";
import"./chunk-UQYSLFGV.js";import"./chunk-HZCDSKJQ.js";import"./chunk-SNICRKJB.js";import"./chunk-EWMOBCUM.js";import"./chunk-ODE45ZMK.js";import"./chunk-KMUJEVWN.js";
import"./chunk-EYP7OQVY.js";export{a as locate,b as openAdr};
