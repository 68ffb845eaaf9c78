import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-5O5IEVSV.js";import"./chunk-J4YCFESD.js";import"./chunk-SS2H7KHT.js";import"./chunk-LKTPMZ7G.js";import"./chunk-LIQVLJLB.js";import"./chunk-PW7GMVDA.js";
import"./chunk-ESIUMJI3.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";import"./chunk-7XMW3RXF.js";import"./chunk-BNPSSZLK.js";import"./chunk-GYEQSKIM.js";
import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as renderTests,b as testHeadline};
