import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-TGCZ27DP.js";import"./chunk-75T4BA4E.js";import"./chunk-ZIU6CE2R.js";import"./chunk-WC3VKWDR.js";import"./chunk-X2J7SP7I.js";import"./chunk-WMHYQ4I7.js";export{b as connect,a as connectionFrom};
