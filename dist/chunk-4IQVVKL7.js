import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as e}from"./chunk-WMHYQ4I7.js";function t(r){return r.trim().replace(/^[\w+]+:\/\/([^/]*@)?([^/:]*)(:\d+)?/,"$2").replace(/^([^/@]*@)?([^/:]+):\/?/,"$2/").replace(/^(www|ssh)\.|(\.git)?\/*$/g,"").toLowerCase()}e(t,"addressOf");export{t as a};
