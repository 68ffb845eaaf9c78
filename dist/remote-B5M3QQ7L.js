import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-ZZJ2V6UZ.js";import"./chunk-4H6LPMEK.js";import"./chunk-PUUBOJSY.js";import"./chunk-M5F5VMEQ.js";import"./chunk-V4JPHGAM.js";import"./chunk-EWMOBCUM.js";
import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{b as localConnection,a as originOf};
