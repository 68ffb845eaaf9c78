import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e=["error","warning","info","hint","off"];export{e as a};
