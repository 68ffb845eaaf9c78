import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-23W7J2MF.js";import"./chunk-CSXB6SQ4.js";import"./chunk-SFNFQ4YD.js";import"./chunk-7GOOGLEQ.js";import"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";
import"./chunk-OL7GDLXT.js";import"./chunk-7XMW3RXF.js";import"./chunk-BNPSSZLK.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";
import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{b as passes,a as testRules};
