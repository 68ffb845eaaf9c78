import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as O}from"./chunk-PYCNQRZ2.js";import{a as s,e as p}from"./chunk-WMHYQ4I7.js";var t=p(O(),1);var n=["auto","always","never"];function u(o){let{NO_COLOR:e,FORCE_COLOR:r,TERM:C}=process.env,c=r?r!=="0":process.stdout.isTTY===!0&&C!=="dumb";return t.default.createColors(o==="auto"?!e&&c:o==="alw\
ays")}s(u,"coloursFor");export{n as a,u as b};
