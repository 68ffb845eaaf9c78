import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as s}from"./shared-files-tree.js";function m(e){let t=new Map;return o=>{let d=[];for(let n=e;n;){d.push(n);let r=t.get(n.id())??n.children();t.set(n.id(),r),n=i(r,o)}return d}}function i(e,t){let o=e[s(e,d=>d.range().end.index>t)];return o&&
o.range().start.index<=t?o:void 0}var l=e=>String(e.kind()).includes("comment"),u=e=>/^(?:statement_)?block$|(?:^|_)body(?:_statement)?$|(?:statement|declaration)_list$|^(?:compound_statement|statements|colon_block|then|else|do|begin|ensure)$/.
test(String(e.kind()));export{m as a,l as b,u as c};
