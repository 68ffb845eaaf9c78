import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b,d as c}from"./chunk-HZCDSKJQ.js";import"./chunk-SNICRKJB.js";import"./chunk-EWMOBCUM.js";import"./chunk-ODE45ZMK.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as commitTree,c as currentTree,b as workTree};
