import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="3d58acdcfdcb";export{e as a};
