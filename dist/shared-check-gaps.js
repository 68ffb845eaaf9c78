import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as s,c as o}from"./shared-rule-paths.js";import{a as i}from"./shared-failure.js";var r={link:{cause:"is a symbolic link",cure:"Put what it leads to in its place."},submodule:{cause:"is a repository of its own",cure:"Commit a copy of its files in its place."},"not-fetched":{cause:"\
lies outside the sparse checkout, and was never fetched",cure:`Run \`git sparse-checkout add ${s}\`.`},"bad-name":{cause:"has a name that is not UTF-8",cure:"Rename it."},forbidden:{cause:"may not be \
read by this user",cure:"Change its permissions."}};async function d(a){for(let[e,t]of await a.gaps?.()??[]){if(!`${e}/`.startsWith(`${s}/`))continue;if(e===s||`${e}/`.startsWith(`${o}/`)&&!e.endsWith(
".md")||t!=="link"||/\.(ya?ml|json)$/.test(e)&&!await a.read(e))throw new i(`The rules cannot be read: ${e} ${r[t].cause}. ${r[t].cure}`)}}export{r as a,d as b};
