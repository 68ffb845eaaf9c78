import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{i as n}from"./shared-engine-engine.js";function s(r){return n(r,{rule:{any:[{kind:"ERROR"},{regex:"^$"}]}}).filter(e=>e.kind()==="ERROR"||e.parent()!==null).length}export{s as a};
