import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as f}from"./shared-types-store.js";import{b as m}from"./shared-rule-read.js";import{b as n}from"./shared-files-memo.js";import{r as i}from"./shared-rule-paths.js";var p=3,l=1/50,M=e=>n(e,"rules");function y(e,o,t=M(e)){let r=n(e,"findings",p*o.length),s=f(e,o.length);return{rules:t,types:s.store,findings:d=>d>=l*o.length?r:void 0,save(){t.save(p*(1+i(o).filter(
m).length)),r.save(),s.save()}}}export{M as a,y as b};
