import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as r}from"./chunk-ZZJ2V6UZ.js";import{c as i}from"./chunk-MZ5MCFG6.js";import{l as n}from"./chunk-OVJV2U4M.js";import"./chunk-OSMNB427.js";import"./chunk-ZJMLPCYB.js";
import"./chunk-THIR43OH.js";import"./chunk-GHJPF5OK.js";import"./chunk-Z6HQF6MG.js";import"./chunk-OLB6IKSU.js";import"./chunk-PZSXVJGW.js";import{b as e}from"./chunk-4H6LPMEK.js";
import"./chunk-PUUBOJSY.js";import"./chunk-WCY7422A.js";import"./chunk-ZI6I2AUY.js";import"./chunk-OL7GDLXT.js";import"./chunk-M5F5VMEQ.js";import"./chunk-7XMW3RXF.js";
import"./chunk-QCFO57RC.js";import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";
import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-YSX7CYEA.js";import"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";
import"./chunk-D2E3ZHZQ.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";async function a(o,p,t,m){let c=await r(process.env,o);return i(e(c,t),await n(o),p,{log:t,upkeep:m})}export{a as openPullRequest};
