import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var t=s=>!/^[^/]*\./.test(s),e=s=>/^\s*module\s+"?([^\s"]+)/m.exec(s)?.[1]??"";export{t as a,e as b};
