import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var E=/(^|[_-])(TOKEN|KEY|SECRET|PASSWORD)$/i;function n(r){return Object.entries(process.env).flatMap(([t,e=""])=>E.test(t)?e.trim():[]).filter(({length:t})=>t>=12).reduce((t,e)=>t.replaceAll(e,"***"),r)}export{n as a};
