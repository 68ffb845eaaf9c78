import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-74SFKOFD.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";export{a as noCache,b as openCache};
