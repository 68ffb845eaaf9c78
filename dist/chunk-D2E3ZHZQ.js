import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as i}from"./chunk-KMUJEVWN.js";import{realpathSync as f}from"node:fs";import{basename as c,dirname as u,isAbsolute as m,join as d,relative as l,resolve as g,sep as a}from"node:path";function y(r,e){let o=g(r,e),t=s(o);if(t===o&&t.startsWith(r+a))return t;let n=l(s(r),t);return n===".."||n.startsWith(`..${a}`)||m(n)?void 0:t}function s(r){try{return f.native(r)}catch(e){if(i(e)!==
"ENOENT"&&i(e)!=="ENOTDIR")throw e;return d(s(u(r)),c(r))}}export{y as a};
