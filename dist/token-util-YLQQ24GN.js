import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a}from"./chunk-DKEUG5NM.js";import"./chunk-WMHYQ4I7.js";export default a();
