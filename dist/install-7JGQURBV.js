import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-I7J6HEIH.js";import"./chunk-GW3KKT4G.js";import"./chunk-GYEQSKIM.js";import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-KMUJEVWN.js";
import"./chunk-EYP7OQVY.js";export{a as planInstall,b as publishedAction};
