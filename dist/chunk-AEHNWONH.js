import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="0b78651ecbf0";export{e as a};
