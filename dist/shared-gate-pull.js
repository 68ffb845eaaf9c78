import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function r(e){return e.trim().replace(/^[\w+]+:\/\/([^/]*@)?([^/:]*)(:\d+)?/,"$2").replace(/^([^/@]*@)?([^/:]+):\/?/,"$2/").replace(/^(www|ssh)\.|(\.git)?\/*$/g,"").toLowerCase()}export{r as a};
