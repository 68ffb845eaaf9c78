import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as t}from"./shared-rule-known.js";function p({id:i,candidate:e,files:o},n){return{id:i,state:n,invalid:t(e.rule,e.fixtures),rule:o.rule.content}}export{p as a};
