import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b,c}from"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{b as findCommit,a as openRepository,c as resolveCommit};
