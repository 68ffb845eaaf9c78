import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as e}from"./chunk-WMHYQ4I7.js";var o=e(t=>({state:"ok",message:t}),"ok"),r=e(t=>({state:"note",message:t}),"note"),i=e(t=>({state:"problem",message:t}),"problem"),a='Settings \u2192 Actions \u2192 General: switch on "Allow GitHub Actions to \
create and approve pull requests".';function c(t){return`Settings \u2192 Rules \u2192 Rulesets: on the default branch, require ${t.map(s=>`"${s}"`).join(" and ")} under "Require status checks to pass"\
.`}e(c,"requiredChecksSetting");export{o as a,r as b,i as c,a as d,c as e};
