import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="69f67830a01f";export{e as a};
