import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="ef0a4336067d";export{e as a};
