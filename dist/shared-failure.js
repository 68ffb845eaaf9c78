import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var t=class extends Error{name="Failure"};function r(e){return e instanceof Error?e.message:String(e)}function o(e){return e instanceof Error&&"code"in e?String(e.code):void 0}function a(e){try{return e()}catch(n){
if(n instanceof t)return n;throw n}}async function i(e){try{return await e()}catch(n){if(n instanceof t)return n;throw n}}export{t as a,r as b,o as c,a as d,i as e};
