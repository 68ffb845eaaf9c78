import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="b65a4bd85b91";export{e as a};
