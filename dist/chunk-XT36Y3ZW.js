import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as e}from"./chunk-WMHYQ4I7.js";function n(o,r,t){return o.command(r).description(t).option("--repo <dir>","the repository",".").option("--no-cache","neither read nor write the cache").option("--cache-dir <dir>","where the cache liv\
es (default: inside the git directory)")}e(n,"addCommand");function i(o){process.stdout.write(o.endsWith(`
`)?o:`${o}
`)}e(i,"print");function c(o){i(JSON.stringify({schema:1,...o},null,2))}e(c,"printJson");function d(o){process.exitCode=o?0:1}e(d,"setVerdict");export{n as a,i as b,c,d};
