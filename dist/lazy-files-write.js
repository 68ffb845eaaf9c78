import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b,d as c}from"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{b as finishWrites,c as isRunning,a as writeFiles};
