import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
function i(o,e,r){return o.command(e).description(r).option("--repo <dir>","the repository",".").option("--no-cache","neither read nor write the cache").option("--cache-dir <dir>","where the cache liv\
es (default: inside the git directory)")}function t(o){process.stdout.write(o.endsWith(`
`)?o:`${o}
`)}function n(o){t(JSON.stringify({schema:1,...o},null,2))}function s(o){process.exitCode=o?0:1}async function c(){for(let o of[process.stdout,process.stderr])await new Promise(e=>o.write("",e));process.
exit()}export{i as a,t as b,n as c,s as d,c as e};
