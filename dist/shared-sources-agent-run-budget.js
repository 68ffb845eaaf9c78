import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as n}from"./shared-model-budget.js";var d=.5,o=new WeakMap;function r(t,u=Number.POSITIVE_INFINITY){let g=Date.now()+(u-Date.now())*d,e=o.get(t)??n(t.config.agent,g);return o.set(t,e),e}export{r as a};
