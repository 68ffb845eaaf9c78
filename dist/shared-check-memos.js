import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as i}from"./shared-types-store.js";import{b as n,e as m}from"./shared-files-memo.js";var f=3,l=1/50;function c(o,e){let t=n(o,"rules",f*e.filter(m).length),s=n(o,"findings",f*e.length),r=i(o,e.length);return{rules:t,types:r.store,findings:p=>p>=l*e.length?s:void 0,save(){t.save(),s.save(),
r.save()}}}export{c as a};
