import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="b099b8a1b329";export{e as a};
