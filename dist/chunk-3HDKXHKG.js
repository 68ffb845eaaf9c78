import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="823666db5e66";export{e as a};
