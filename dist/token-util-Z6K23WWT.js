import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a}from"./chunk-M2WVUR5L.js";import"./chunk-EYP7OQVY.js";export default a();
