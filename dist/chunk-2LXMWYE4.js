import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as n}from"./chunk-NEMGYDRV.js";var d=.5,o=new WeakMap;function s(t,u=Number.POSITIVE_INFINITY){let r=Date.now()+(u-Date.now())*d,e=o.get(t)??n(t.config.agent,r);return o.set(t,e),e}export{s as a};
