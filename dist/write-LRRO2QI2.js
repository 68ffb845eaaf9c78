import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./chunk-K4AGD36J.js";import"./chunk-ODE45ZMK.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as writeFiles};
