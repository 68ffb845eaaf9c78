import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./shared-picomatch-index.js";import"./shared-runtime.js";export default a();
