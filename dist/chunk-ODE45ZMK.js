import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as t}from"./chunk-KMUJEVWN.js";import{realpathSync as s}from"node:fs";import{basename as a,dirname as f,isAbsolute as c,join as m,relative as u,resolve as d,sep as l}from"node:path";function h(r,e){let o=i(d(r,e)),n=u(i(r),o);return n===".."||n.startsWith(`..${l}`)||c(n)?void 0:o}function i(r){try{return s.native(r)}catch(e){if(t(e)!=="ENOENT"&&t(e)!=="ENOTDIR")throw e;return m(i(
f(r)),a(r))}}export{h as a};
