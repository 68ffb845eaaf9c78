import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b,c}from"./chunk-ZVSQCOML.js";import"./chunk-5Q2NL7GJ.js";import"./chunk-X2J7SP7I.js";import"./chunk-WMHYQ4I7.js";export{b as findCommit,a as openRepository,c as resolveCommit};
