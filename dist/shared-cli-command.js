import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as t,b as r}from"./shared-cli-terminal.js";function c(o,e,n){return o.command(e).description(n).option("--repo <dir>","the repository",".").option("--no-cache","neither read nor write the cache").option("--cache-dir <dir>","where the cache liv\
es (default: inside the git directory)")}function m(o){i(t(o))}function i(o){process.stdout.write(o.endsWith(`
`)?o:`${o}
`)}function p(o){i(r({schema:1,...o}))}function d(o){process.exitCode=o?0:1}async function a(){for(let o of[process.stdout,process.stderr])await new Promise(e=>o.write("",e));process.exit()}export{c as a,m as b,i as c,p as d,d as e,a as f};
