import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-files-cache.js";import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{a as noCache,b as openCache};
