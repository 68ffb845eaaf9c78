import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="d527485bd366";export{e as a};
