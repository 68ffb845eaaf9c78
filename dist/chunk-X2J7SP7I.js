import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as e}from"./chunk-WMHYQ4I7.js";var t=class extends Error{static{e(this,"Failure")}name="Failure"};function i(n){return n instanceof Error?n.message:String(n)}e(i,"messageOf");function o(n){return n instanceof Error&&"code"in n?String(
n.code):void 0}e(o,"codeOf");export{t as a,i as b,o as c};
