import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="c464273f1ec7";export{e as a};
