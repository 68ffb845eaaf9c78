import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a}from"./chunk-EU3XCBTA.js";import"./chunk-XK4JLDIR.js";import"./chunk-T3PPNP34.js";import"./chunk-45PVXHNV.js";import"./chunk-PZSXVJGW.js";import"./chunk-454CUEV4.js";
import"./chunk-6OPFC3PF.js";import"./chunk-67EAVW3U.js";import"./chunk-AB4QSA3L.js";import"./chunk-EOQIAYLH.js";import"./chunk-UUDKN6CR.js";import"./chunk-OL7GDLXT.js";
import"./chunk-7XMW3RXF.js";import"./chunk-N2M5UXEP.js";import"./chunk-ZJ5Y5HKK.js";import"./chunk-T7CPIJAM.js";import"./chunk-KGJW2GHE.js";import"./chunk-KDA32WT6.js";
import"./chunk-SXQUGCTQ.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-GYEQSKIM.js";import"./chunk-V4JPHGAM.js";
import"./chunk-UQYSLFGV.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as judge};
