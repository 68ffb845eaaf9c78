import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as l}from"./shared-lang-go-modules.js";import{c as s}from"./shared-files-inside.js";import{a as i,b as a}from"./shared-failure.js";import"./shared-runtime.js";import{existsSync as p,mkdirSync as u,readdirSync as h,readFileSync as d,realpathSync as y,statSync as w}from"node:fs";import{join as r}from"node:path";import{fileURLToPath as S}from"node:url";var m=e=>S(new URL(e,import.meta.url));function C(e){let t=m("golangci"),o=h(t,{recursive:!0,encoding:"utf8"}).filter(n=>w(r(t,n)).isFile()).map(n=>({path:n,content:d(r(t,n))})),g=[process.execPath,m(
"cli.js")].map(n=>JSON.stringify(n)).join(", ");o.push({path:"local.go",content:`package linterminer

func init() { exporter = []string{${g}} }
`},{path:".gitignore",content:`/local.go
/linterminer-vet
/custom-gcl
`});try{u(e,{recursive:!0})}catch(n){throw new i(`Cannot make the folder ${e}: ${a(n)}. Give --out another place.`)}let c=o.find(({path:n})=>p(r(e,n)));if(c&&f(e)!==f(t))throw new i(`${r(e,c.path)} is\
 not from an earlier export. Give --out a folder of its own.`);s(y(e),o)}function f(e){let t=r(e,"go.mod");return p(t)?l(d(t,"utf8")):void 0}export{C as writeGoModule};
