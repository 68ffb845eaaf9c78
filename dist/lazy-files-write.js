import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a,d as b,e as c}from"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{b as finishWrites,c as isRunning,a as writeFiles};
