import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./chunk-UMQYFPNI.js";import"./chunk-D2E3ZHZQ.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as writeFiles};
