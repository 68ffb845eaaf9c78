import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-BSHOPJ7E.js";import"./chunk-VXYDNPLR.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-KMUJEVWN.js";
import"./chunk-EYP7OQVY.js";export{a as planInstall,b as publishedAction};
