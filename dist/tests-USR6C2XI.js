import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-NE2VQEKO.js";import"./chunk-3UOI3B66.js";import"./chunk-EBOKIQU7.js";import"./chunk-Q4PHBR45.js";import"./chunk-LIQVLJLB.js";import"./chunk-AB4QSA3L.js";
import"./chunk-ESIUMJI3.js";import"./chunk-UUDKN6CR.js";import"./chunk-OL7GDLXT.js";import"./chunk-7XMW3RXF.js";import"./chunk-BNPSSZLK.js";import"./chunk-GYEQSKIM.js";
import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as renderTests,b as testHeadline};
