import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a,d as b,e as c}from"./chunk-4HA7VHC7.js";import"./chunk-ZVSQCOML.js";import"./chunk-5Q2NL7GJ.js";import"./chunk-X2J7SP7I.js";import"./chunk-WMHYQ4I7.js";export{a as commitTree,c as currentTree,b as workTree};
