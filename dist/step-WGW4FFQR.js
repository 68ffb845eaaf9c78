import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{r as a,s as b,t as c}from"./chunk-MMNWZMNI.js";import"./chunk-AULN457Z.js";import"./chunk-OVBMYWUH.js";import"./chunk-WC3VKWDR.js";import"./chunk-WMHYQ4I7.js";export{b as intentOf,c as noteLine,a as openingOf};
