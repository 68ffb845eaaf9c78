import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-WMHYQ4I7.js";function a(o,l){let n={};for(let{id:r,dialect:i}of o.documents){let u=l.filter(e=>e.id===r).flatMap(e=>e.invalid);n[i.name]=[...n[i.name]??[],...u]}return n}t(a,"invalidFixtures");export{a};
