import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-WHN3GXET.js";import"./chunk-K45MBTAX.js";import"./chunk-DLHUHZ3T.js";import"./chunk-WC3VKWDR.js";import"./chunk-PZBXTCYE.js";import"./chunk-X2J7SP7I.js";
import"./chunk-WMHYQ4I7.js";export{a as planInstall,b as publishedAction};
