import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b,d as c}from"./chunk-YSX7CYEA.js";import"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import"./chunk-D2E3ZHZQ.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as commitTree,c as currentTree,b as workTree};
