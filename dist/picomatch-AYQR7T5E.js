import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./chunk-5MPY54DN.js";import"./chunk-EYP7OQVY.js";export default a();
