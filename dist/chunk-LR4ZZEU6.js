import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="751acf319915";export{e as a};
