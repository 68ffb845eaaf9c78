import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as r}from"./shared-scan-source.js";import{a as n}from"./shared-git-blobs.js";async function d(i,e){let o=e?await n(i,e):void 0,t=o&&r(o);return t&&"source"in t?t.source:void 0}export{d as a};
