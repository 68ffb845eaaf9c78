import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{s as a,t as b,u as c}from"./chunk-OSMNB427.js";import"./chunk-ZJMLPCYB.js";import"./chunk-THIR43OH.js";import"./chunk-WCY7422A.js";import"./chunk-GHLA6GZU.js";import"./chunk-V4JPHGAM.js";
import"./chunk-EYP7OQVY.js";export{b as intentOf,c as noteLine,a as openingOf};
