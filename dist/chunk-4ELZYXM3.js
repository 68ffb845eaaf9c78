import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var n=t=>({state:"ok",message:t}),o=t=>({state:"note",message:t}),r=t=>({state:"problem",message:t}),i='Settings \u2192 Actions \u2192 General: switch on "Allow GitHub Actions to create and approve pull request\
s".';function a(t){return`Settings \u2192 Rules \u2192 Rulesets: on the default branch, require ${t.map(e=>`"${e}"`).join(" and ")} under "Require status checks to pass".`}export{n as a,o as b,r as c,i as d,a as e};
