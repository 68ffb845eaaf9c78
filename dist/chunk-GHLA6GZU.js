import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var n=(r,s)=>`${r} ${s}${r===1?"":"s"}`;export{n as a};
