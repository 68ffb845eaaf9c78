import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as p}from"./shared-picocolors-picocolors.js";import{e as c}from"./shared-runtime.js";var s=c(p(),1),O=["auto","always","never"];function n(o){let{NO_COLOR:t,FORCE_COLOR:r,TERM:e}=process.env,C=r?r!=="0":process.stdout.isTTY===!0&&e!=="dumb";return s.default.createColors(o==="auto"?!t&&
C:o==="always")}export{O as a,n as b};
