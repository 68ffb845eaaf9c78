import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e="daded5690890";export{e as a};
